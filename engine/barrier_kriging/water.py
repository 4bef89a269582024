"""Where a field may live: on one side of some shores, and cut by any faults."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..geometry.polygons import Polygons
from ..search.barriers.visibility import Barriers


class Water:
    """The side of the `shores` on which most of the `points` lie, unless `is_inside` says which.

    Shores are rings that do not cross each other. With none, the water is everywhere.
    """

    def __init__(self, shores: Iterable[Any], faults: Iterable[Any], points: Array, is_inside: bool | None) -> None:
        rings = [ring if (ring[0] == ring[-1]).all() else np.vstack([ring, ring[:1]]) for ring in _lines(shores, 3)]
        # The widest first, so that the last to hold a point is the innermost.
        self.shores = sorted(rings, key=lambda ring: -np.prod(np.ptp(ring, axis=0)))
        self.faults = _lines(faults, 2)
        self._rings = Polygons([[ring] for ring in self.shores])
        self.walls = Barriers(self.shores + self.faults) if self.shores or self.faults else None
        self.is_inside = self._holds_most(points) if is_inside is None else is_inside and bool(self.shores)

    def bodies(self, points: Array) -> Array:
        """For each point a number that it shares with the rest of its lake, or -1 on land."""
        innermost, is_inside = self._enclosing(points)
        return np.where(is_inside == self.is_inside, innermost, -1)

    def is_on_a_barrier(self, points: Array) -> Array:
        if self.walls is None or not len(points):
            return np.zeros(len(points), dtype=bool)
        return self.walls.may_touch(points, np.full(len(points), 1e3 * self.walls.tolerance))

    @property
    def bounds(self) -> Array:
        """The lowest and the highest x and y."""
        if not self.is_inside:
            return np.array([[-np.inf, -np.inf], [np.inf, np.inf]])
        return np.array([self._rings.low.min(axis=0), self._rings.high.max(axis=0)])

    def _holds_most(self, points: Array) -> bool:
        """Points along the shore itself tell neither side."""
        is_inside = self._enclosing(points[~self.is_on_a_barrier(points)])[1]
        return bool(self.shores) and 2 * int(is_inside.sum()) >= len(is_inside)

    def _enclosing(self, points: Array) -> tuple[Array, Array]:
        innermost, is_inside = np.zeros(len(points), dtype=np.intp), np.zeros(len(points), dtype=bool)
        for ring, rows in self._rings.members(points):
            innermost[rows] = ring + 1
            is_inside[rows] ^= True
        return innermost, is_inside


def _lines(given: Iterable[Any], fewest: int) -> list[Array]:
    lines = [np.asarray(line, dtype=float) for line in given]
    if any(line.ndim != 2 or line.shape[1] < 2 or not np.isfinite(line[:, :2]).all() for line in lines):
        raise VariogridError(tr("Each barrier needs a row of finite coordinates for each vertex."))
    return [line[:, :2] for line in lines if len(line) >= fewest and np.ptp(line[:, :2], axis=0).any()]
