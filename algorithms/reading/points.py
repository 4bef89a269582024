"""A point layer as arrays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsPoint, QgsWkbTypes

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from .columnar import read_columns
from .features import features_of, field_index

_NOWHERE = (np.nan, np.nan, np.nan)


@dataclass(frozen=True, eq=False)
class PointTable:
    """One row a point. A multipoint gives one for each part, and a feature with no geometry gives one of NaN.

    `features` counts each row's feature from 0, in reading order. `cells` holds each field's raw values.
    `source` is what they were read from, if that is one layer.
    """

    xyz: Array
    features: Array
    cells: dict[str, list[Any]]
    source: Any = None

    def __len__(self) -> int:
        return len(self.xyz)

    @property
    def xy(self) -> Array:
        return self.xyz[:, :2]


def read_points(source: Any, field_names: Sequence[str] = ()) -> PointTable:
    table = _read_table(source, field_names)
    getattr(source, "tables_read", []).append(table)
    return replace(table, source=source)


def _read_table(source: Any, field_names: Sequence[str]) -> PointTable:
    indices = [field_index(source, name) for name in field_names]
    if source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        raise VariogridError(
            tr(
                'The layer "{name}" is a table with no points; use Import points to make them from its x and y fields.',
                name=source.sourceName(),
            )
        )
    whole = read_columns(getattr(source, "whole_layer", None), field_names)
    if whole is not None:
        return PointTable(whole[0], np.arange(len(whole[0])), whole[1])
    coordinates: list[float] = []
    features: list[int] = []
    columns: list[list[Any]] = [[] for _ in indices]
    for number, feature in enumerate(features_of(source, indices)):
        geometry = feature.geometry()  # kept in a name: it owns the parts read below
        shape = geometry.constGet()
        places = [(shape.x(), shape.y(), shape.z())] if isinstance(shape, QgsPoint) else _places(geometry, source)
        for place in places:
            coordinates += place
            features.append(number)
            for column, index in zip(columns, indices):
                column.append(feature[index])
    xyz = np.array(coordinates, dtype=float).reshape(-1, 3)
    return PointTable(xyz, np.array(features, dtype=np.intp), dict(zip(field_names, columns)))


def _places(geometry: Any, source: Any) -> list[tuple[float, float, float]]:
    if geometry.isEmpty():
        return [_NOWHERE]
    parts = list(geometry.constParts())
    if not all(isinstance(part, QgsPoint) for part in parts):
        raise VariogridError(
            tr(
                'The layer "{name}" holds lines or polygons; turn them into points first, with Extract vertices for '
                "contour lines or with Centroids for polygons.",
                name=source.sourceName(),
            )
        )
    return [(part.x(), part.y(), part.z()) for part in parts]
