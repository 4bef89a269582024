"""Making fields and features from columns."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from datetime import date, datetime
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsFeature, QgsField, QgsFields
from qgis.PyQt.QtCore import QDate, QDateTime

from ...engine.common.arrays import Array
from ...engine.io.tables.table import unique_names


def make_field(name: str, kind: type = float) -> Any:
    """A field for Python's float, int, str, date or datetime."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        from qgis.PyQt.QtCore import QMetaType

        types, text = QMetaType.Type, "Q"
    else:
        from qgis.PyQt.QtCore import QVariant  # noqa: QGS402

        types, text = QVariant, ""
    names = {float: "Double", int: "LongLong", str: f"{text}String", date: f"{text}Date", datetime: f"{text}DateTime"}
    return QgsField(name, getattr(types, names[kind]))


def extended_fields(fields: Any, columns: Mapping[str, Array]) -> Any:
    """`fields` (None for none), then one for each column; a name already taken gets _2, _3 and so on."""
    extended = QgsFields() if fields is None else QgsFields(fields)
    names = unique_names(columns, [name.lower() for name in extended.names()])
    for name, column in zip(names, columns.values()):
        kind = {"f": float, "i": int, "u": int, "b": int}.get(column.dtype.kind, str)
        if column.dtype.kind == "M":
            kind = date if column.dtype == "datetime64[D]" else datetime
        extended.append(make_field(name, kind))
    return extended


def attribute_rows(columns: Mapping[str, Array]) -> Iterator[tuple[Any, ...]]:
    """The columns row by row as Python values, with NULL for NaN."""

    def cells(column: Array) -> list[Any]:
        if column.dtype.kind == "f":
            return np.where(np.isfinite(column), column.astype(object), np.array(None)).tolist()
        if column.dtype.kind == "M":
            kind = QDate if column.dtype == "datetime64[D]" else QDateTime
            return [None if cell is None else kind(cell) for cell in column.tolist()]
        return (column.astype(int) if column.dtype.kind == "b" else column).tolist()

    return zip(*map(cells, columns.values()))


def make_feature(attributes: Sequence[Any], geometry: Any = None) -> Any:
    feature = QgsFeature()
    feature.setAttributes(list(attributes))
    if geometry is not None:
        feature.setGeometry(geometry)
    return feature
