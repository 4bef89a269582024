"""Which points lie in a set of polygons."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..common.arrays import Array, expand_ranges

Polygon = Sequence[Array]  # closed rings of (vertices, 2): the outline, then any holes


class Polygons:
    """The union of polygons, which may overlap or cross themselves.

    A point on a west or south edge is inside and one on an east or north edge is not, so that adjoining
    polygons neither share nor lose a point.
    """

    def __init__(self, polygons: Sequence[Polygon]) -> None:
        self._edges = [np.vstack([np.hstack([ring[:-1], ring[1:]]) for ring in polygon]) for polygon in polygons]
        self.low = np.array([edges[:, :2].min(axis=0) for edges in self._edges]).reshape(-1, 2)
        self.high = np.array([edges[:, :2].max(axis=0) for edges in self._edges]).reshape(-1, 2)

    def contains(self, points: Array) -> Array:
        inside = np.zeros(len(points), dtype=bool)
        for _, rows in self.members(points):
            inside[rows] = True
        return inside

    def members(self, points: Array) -> Iterator[tuple[int, Array]]:
        """The number of each polygon that may hold any of the points, and the rows of those it does."""
        usable = np.flatnonzero(np.isfinite(points[:, 0] + points[:, 1]))
        if not len(usable):
            return
        x, y = points[usable, 0], points[usable, 1]
        near = np.flatnonzero(((self.low <= (x.max(), y.max())) & (self.high >= (x.min(), y.min()))).all(axis=1))
        if not len(near):
            return
        order = np.argsort(y, kind="stable")
        x, y, usable = x[order], y[order], usable[order]
        for index in near.tolist():
            start, stop = np.searchsorted(y, (self.low[index, 1], self.high[index, 1]))
            rows = start + np.flatnonzero((x[start:stop] >= self.low[index, 0]) & (x[start:stop] < self.high[index, 0]))
            if len(rows):
                yield index, usable[rows[_crosses_oddly(self._edges[index], x[rows], y[rows])]]


def _crosses_oddly(edges: Array, x: Array, y: Array) -> Array:
    """The even-odd rule for a ray to the west of each point; `y` ascends, so an edge spans a run of points."""
    first = np.searchsorted(y, np.minimum(edges[:, 1], edges[:, 3]))
    last = np.searchsorted(y, np.maximum(edges[:, 1], edges[:, 3]))
    wholly_west = np.maximum(edges[:, 0], edges[:, 2]) < x.min()
    steps = np.bincount(first[wholly_west], minlength=len(y) + 1) - np.bincount(last[wholly_west], minlength=len(y) + 1)
    crossings = np.cumsum(steps)[:-1]
    lengths = (last - first) * (~wholly_west & (np.minimum(edges[:, 0], edges[:, 2]) <= x.max()))
    edge, point = expand_ranges(first, lengths)
    x0, y0, x1, y1 = edges[edge].T
    crossed = x0 + (y[point] - y0) / (y1 - y0) * (x1 - x0) <= x[point]
    return (crossings + np.bincount(point[crossed], minlength=len(y))) % 2 == 1


def densified(line: Array, longest: float) -> Array:
    """Add vertices until no segment is longer than `longest`, so that the line bends with a change of CRS.

    Any columns after x and y are carried along.
    """
    pieces = np.maximum(1, np.ceil(np.linalg.norm(np.diff(line[:, :2], axis=0), axis=1) / longest))
    at_vertices = np.r_[0, np.cumsum(pieces)]
    return np.column_stack([np.interp(np.arange(at_vertices[-1] + 1), at_vertices, axis) for axis in line.T])
