"""The ground to be sampled: random points and lattices inside polygons."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..common.arrays import Array, expand_ranges
from ..common.errors import VariogridError
from ..common.wording import tr
from ..geometry.polygons import Polygon, Polygons
from ..runtime.progress import checkpoint

_MOST_TRIED = 20_000_000  # points in the polygons' boxes
_DRAWS_AT_ONCE = 500_000
_COVER_POINTS = 10_000


class Region:
    """The union of polygons in a plane. Points are tried in each polygon's own box, so far islands cost nothing."""

    def __init__(self, polygons: Sequence[Polygon]) -> None:
        polygons = sorted(polygons, key=lambda rings: (*rings[0].min(axis=0), *rings[0].max(axis=0)))
        self.rings = [ring for polygon in polygons for ring in polygon]
        self._polygons = Polygons(polygons)
        self._low, self._high = self._polygons.low, self._polygons.high
        self._box_areas = (self._high - self._low).prod(axis=1)
        if not self._box_areas.sum() > 0:
            raise _too_thin()
        self.low, self.high = self._low.min(axis=0), self._high.max(axis=0)
        self.centre = (self.low + self.high) / 2
        self._summed_area = sum(_area(rings[0]) - sum(map(_area, rings[1:])) for rings in polygons)

    @cached_property
    def area(self) -> float:
        """Exact for valid polygons apart; measured where they overlap or cross themselves."""
        spacing = math.sqrt(max(self._summed_area, self._box_areas.sum() / 100) / _COVER_POINTS)
        # Slanted, so that no row of points runs along an edge.
        measured = len(self.lattice(lattice_basis(spacing, spacing, 31.7), self.centre)) * spacing**2
        if not measured:
            raise _too_thin()
        is_close = abs(measured - self._summed_area) <= 0.005 * measured + 30 * spacing**2
        return self._summed_area if is_close and self._summed_area > 0 else measured

    def contains(self, points: Array) -> Array:
        return self._polygons.contains(points)

    def random(self, count: int, generator: np.random.Generator) -> Array:
        """Independent and uniform. A point counts only for the first polygon that holds it, so overlaps get no more."""
        fill, found = self.area / self._box_areas.sum(), [np.empty((0, 2))]
        while (missing := count - sum(map(len, found))) > 0:
            checkpoint()
            draws = min(_DRAWS_AT_ONCE, 20 + round(1.2 * missing / fill))
            boxes = generator.choice(len(self._low), draws, p=self._box_areas / self._box_areas.sum())
            points = self._low[boxes] + generator.random((draws, 2)) * (self._high - self._low)[boxes]
            first = np.full(draws, len(self._low))
            for polygon, rows in self._polygons.members(points):
                first[rows] = np.minimum(first[rows], polygon)
            found.append(points[first == boxes])
        return np.vstack(found)[:count]

    def cover(self, count: int, azimuth: float = 0.0) -> Array:
        """About `count` points that stand for equal areas."""
        spacing = math.sqrt(self.area / count)
        basis = lattice_basis(spacing, spacing, azimuth)
        points = self.lattice(basis, self.centre + np.array([0.47, 0.46]) @ basis)
        # Polygons narrower than the spacing can slip between the rows, or lie along one.
        return points if 0.8 < len(points) / count < 1.25 else self.random(count, np.random.default_rng(0))

    def lattice(self, basis: Array, origin: Array) -> Array:
        """The points `origin + (i, j) @ basis` that are inside, for whole i and j, in order of j and then i."""
        checkpoint()
        corners = np.stack([np.where(high, self._high, self._low) for high in np.ndindex(2, 2)])
        steps = (corners - origin) @ np.linalg.inv(basis)
        first = np.ceil(steps.min(axis=0))
        sizes = np.floor(steps.max(axis=0)) - first + 1
        if sizes.prod(axis=1).sum() > _MOST_TRIED:
            raise VariogridError(
                tr("The sites would be too many or too close for this area; ask for fewer, or a wider spacing.")
            )
        first, sizes = first.astype(np.int64), sizes.astype(np.int64)
        counts = sizes.prod(axis=1)
        box, places = expand_ranges(np.zeros_like(counts), counts)
        j, i = np.divmod(places, sizes[box, 0])
        indices = first[box] + np.column_stack([i, j])
        indices = indices[self.contains(origin + indices @ basis)]
        if len(counts) > 1:
            indices = np.unique(indices[:, ::-1], axis=0)[:, ::-1]
        return origin + indices @ basis


def lattice_basis(along: float, across: float, azimuth: float, stagger: float = 0.0) -> Array:
    """The step along `azimuth`, and the step to the next line on its right, which is shifted by `stagger` steps."""
    sine, cosine = math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))
    return np.array([[along, 0.0], [stagger * along, across]]) @ np.array([[sine, cosine], [cosine, -sine]])


def _area(ring: Array) -> float:
    x, y = (ring - ring[0]).T
    return abs(float(x[:-1] @ y[1:] - x[1:] @ y[:-1])) / 2


def _too_thin() -> VariogridError:
    return VariogridError(tr("The polygons enclose almost no area; check them, or buffer them first."))
