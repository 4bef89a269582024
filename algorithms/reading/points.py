"""A point layer as arrays."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any, Callable

import numpy as np
from qgis.core import QgsPoint, QgsWkbTypes

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.samples import Targets
from ..framework.names import safe_name
from .columnar import read_columns
from .features import field_index, read_rows

NOWHERE = (np.nan, np.nan, np.nan)


@dataclass(frozen=True, eq=False)
class PointTable:
    """One row a point. A multipoint gives one for each part, and a feature with no geometry gives one of NaN.

    `features` counts each row's feature from 0, in reading order. `cells` holds each field's raw values.
    `source` is what they were read from, if that is one layer. With `uses_heights`, the places have three coordinates.
    """

    xyz: Array
    features: Array
    cells: dict[str, list[Any]]
    source: Any = None
    uses_heights: bool = False

    def __len__(self) -> int:
        return len(self.xyz)

    @property
    def is_solid(self) -> bool:
        """Whether its maps have levels."""
        return self.uses_heights

    @property
    def xy(self) -> Array:
        return self.xyz[:, :2]

    def outline(self, rows: Array) -> Array:
        """x, y and z of points that together reach as far as these rows do."""
        return self.xyz[rows]

    def places(self, rows: Array, locate: Callable[[Array], Array]) -> Targets:
        """Of these rows, with their supports. `locate` turns x and y into those of the samples' space."""
        located = locate(self.xy[rows])
        return Targets(np.column_stack([located, self.xyz[rows, 2]]) if self.uses_heights else located)

    def covariates(self, at: Callable[[Array], Array]) -> Array:
        """A row for each, from a function of x, y and any z that is used."""
        return at(self.xyz if self.is_solid else self.xy)


class TimedTable(PointTable):
    """Its third coordinate is a time."""

    @property
    def is_solid(self) -> bool:
        return False


def read_points(source: Any, field_names: Iterable[str] = ()) -> PointTable:
    """Empty names are passed over."""
    table = _read_table(source, named_fields(source, field_names))
    getattr(source, "tables_read", []).append(table)
    return replace(table, source=source)


def named_fields(source: Any, names: Iterable[str]) -> list[str]:
    """Each name once, without the empty ones; all must be fields of the layer."""
    return [name for name in dict.fromkeys(names) if name and field_index(source, name) >= 0]


def no_geometry(source: Any) -> VariogridError:
    return VariogridError(
        tr(
            'The layer "{name}" is a table with no points; use Import points to make them from its x and y fields, '
            "or Import drill holes for assays.",
            name=safe_name(source.sourceName()),
        )
    )


def _read_table(source: Any, field_names: Sequence[str]) -> PointTable:
    if source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        raise no_geometry(source)
    whole = read_columns(getattr(source, "whole_layer", None), field_names)
    if whole is not None:
        return PointTable(whole[0], np.arange(len(whole[0])), whole[1])
    parts, cells = read_rows(source, field_names, lambda feature: _places(feature.geometry(), source))
    xyz = np.fromiter(chain.from_iterable(parts), float).reshape(-1, 3)
    features = np.repeat(np.arange(len(parts)), np.fromiter(map(len, parts), np.intp) // 3)
    if len(xyz) > len(parts):
        cells = {name: [column[number] for number in features.tolist()] for name, column in cells.items()}
    return PointTable(xyz, features, cells)


def _places(geometry: Any, source: Any) -> tuple[float, ...]:
    """x, y and z of each part, one after another."""
    if isinstance(shape := geometry.constGet(), QgsPoint):
        return shape.x(), shape.y(), shape.z()
    if geometry.isEmpty():
        return NOWHERE
    parts = list(geometry.constParts())
    if not all(isinstance(part, QgsPoint) for part in parts):
        raise VariogridError(
            tr(
                'The layer "{name}" holds lines or polygons; turn them into points first, with Extract vertices for '
                "contour lines or with Centroids for polygons.",
                name=source.sourceName(),
            )
        )
    return tuple(value for part in parts for value in (part.x(), part.y(), part.z()))
