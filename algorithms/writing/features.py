"""Making fields and features from columns."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsFeature, QgsField, QgsFields

from ...engine.common.arrays import Array
from ...engine.io.tables.table import unique_names


def make_field(name: str, kind: type = float) -> Any:
    """A field for Python's float, int or str."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        from qgis.PyQt.QtCore import QMetaType

        types = {float: QMetaType.Type.Double, int: QMetaType.Type.LongLong, str: QMetaType.Type.QString}
    else:
        from qgis.PyQt.QtCore import QVariant  # noqa: QGS402

        types = {float: QVariant.Double, int: QVariant.LongLong, str: QVariant.String}  # noqa: QGS402
    return QgsField(name, types[kind])


def extended_fields(fields: Any, columns: Mapping[str, Array]) -> Any:
    """`fields` (None for none), then one for each column; a name already taken gets _2, _3 and so on."""
    extended = QgsFields() if fields is None else QgsFields(fields)
    names = unique_names(columns, [name.lower() for name in extended.names()])
    for name, column in zip(names, columns.values()):
        kind = {"f": float, "i": int, "u": int, "b": int}.get(column.dtype.kind, str)
        extended.append(make_field(name, kind))
    return extended


def attribute_rows(columns: Mapping[str, Array]) -> Iterator[tuple[Any, ...]]:
    """The columns row by row as Python values, with NULL for NaN."""

    def cells(column: Array) -> list[Any]:
        if column.dtype.kind == "f":
            return np.where(np.isfinite(column), column.astype(object), np.array(None)).tolist()
        return (column.astype(int) if column.dtype.kind == "b" else column).tolist()

    return zip(*map(cells, columns.values()))


def make_feature(attributes: Sequence[Any], geometry: Any = None) -> Any:
    feature = QgsFeature()
    feature.setAttributes(list(attributes))
    if geometry is not None:
        feature.setGeometry(geometry)
    return feature
