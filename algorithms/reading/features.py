"""Reading features, and making new ones."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsFeature, QgsFeatureRequest, QgsField, QgsFields, QgsProcessingFeatureSource

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr
from ...engine.io.tables.table import unique_names
from ...engine.runtime.progress import advance


def features_of(source: Any, attributes: Sequence[int] | None = None) -> Iterator[Any]:
    """Every feature, with progress and cancelling. Invalid geometries are kept: readers deal with them."""
    request = QgsFeatureRequest()
    if attributes is not None:
        request.setSubsetOfAttributes(list(attributes))
    total = max(1, source.featureCount())
    features = source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    for count, feature in enumerate(features):
        if count % 5000 == 0:
            advance(min(1.0, count / total))
        yield feature


def field_index(source: Any, name: str) -> int:
    index = int(source.fields().lookupField(name))
    if index < 0:
        names = shorten(", ".join(source.fields().names()), 200)
        raise VariogridError(tr('The layer has no field "{name}"; choose one of: {names}.', name=name, names=names))
    return index


def make_field(name: str, kind: type = float, alias: str = "") -> Any:
    """A field for Python's float, int or str."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        from qgis.PyQt.QtCore import QMetaType

        types = {float: QMetaType.Type.Double, int: QMetaType.Type.LongLong, str: QMetaType.Type.QString}
    else:
        from qgis.PyQt.QtCore import QVariant  # noqa: QGS402

        types = {float: QVariant.Double, int: QVariant.LongLong, str: QVariant.String}  # noqa: QGS402
    field = QgsField(name, types[kind])
    field.setAlias(alias)
    return field


def extended_fields(fields: Any, columns: Mapping[str, Array], aliases: Mapping[str, str] | None = None) -> Any:
    """`fields` (None for none), then one for each column; a name already taken gets _2, _3 and so on."""
    extended = QgsFields() if fields is None else QgsFields(fields)
    names = unique_names(columns, [name.lower() for name in extended.names()])
    for name, column in zip(names, columns.values()):
        kind = {"f": float, "i": int, "u": int, "b": int}.get(column.dtype.kind, str)
        extended.append(make_field(name, kind, (aliases or {}).get(name, "")))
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
