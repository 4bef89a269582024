"""A polygon layer as a test of which cells to compute."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.common.arrays import Array, diagonal
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.grid import Bounds
from ...engine.geometry.polygons import Polygons, densified
from ...engine.runtime.progress import silenced
from ..framework.crs import crs_of
from .features import features_of
from .projection import Projector, bounds_of
from .shapes import polygons_in


def read_polygons(source: Any) -> list[list[list[Array]]]:
    """The polygons of each feature, in reading order."""
    with silenced():
        return [polygons_in(feature.geometry()) for feature in features_of(source, [])]


class Mask:
    """Points are tested in the polygons' own CRS, where their edges are straight and nothing wraps."""

    def __init__(self, source: Any, crs: Any, context: Any) -> None:
        """`crs` is that of the points to be tested."""
        features = read_polygons(source)
        polygons = [polygon for feature in features for polygon in feature]
        if not polygons:
            raise VariogridError(tr("The mask has no polygon; check its filter and selection, or leave it empty."))
        self.features = len(features)
        self._owners = np.repeat(np.arange(len(features), dtype=np.int64), [len(feature) for feature in features])
        self._outlines = [polygon[0] for polygon in polygons]
        self._polygons = Polygons(polygons)
        self._own_crs, self._crs, self._context = crs_of(source), crs, context
        self._project = Projector(crs, self._own_crs, context)

    def contains(self, points: Array) -> Array:
        return np.logical_or.reduce([self._polygons.contains(places) for places in self._places(points)])

    def memberships(self, points: Array) -> tuple[Array, Array]:
        """Each pair of a feature's number and the row of a point inside it, once; features may overlap."""
        pairs = [
            self._owners[polygon] * len(points) + rows
            for places in self._places(points)
            for polygon, rows in self._polygons.members(places)
        ]
        return np.divmod(np.unique(np.concatenate([np.empty(0, dtype=np.int64), *pairs])), max(1, len(points)))

    def _places(self, points: Array) -> list[Array]:
        points = self._project(points)
        return [points + np.array([turn, 0]) for turn in ((0, -360, 360) if self._own_crs.isGeographic() else (0,))]

    def bounds(self) -> Bounds:
        return outline_bounds(self._outlines, self._own_crs, self._crs, self._context)


def outline_bounds(outlines: list[Array], source: Any, destination: Any, context: Any) -> Bounds:
    """The bounds in `destination` of lines that are straight in `source`."""
    longest = diagonal(np.vstack(outlines)) / 200 or 1.0
    vertices = np.vstack([densified(outline, longest) for outline in outlines])
    return bounds_of(Projector(source, destination, context)(vertices), destination)
