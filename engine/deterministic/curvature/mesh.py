"""The nodes that minimum curvature is solved on, the links between them, and values between the nodes."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...common.arrays import Array
from ...core.grid import Grid
from ...search.barriers.visibility import Barriers

_NUDGE = np.array([1.3137e-4, 0.7319e-4])  # in cells; it puts a node that lies on a barrier on one side of it
_HALF = 0.5 + 1e-6  # a point midway between nodes goes the same way in any units
_REACH = 3.6  # cells from a node to the farthest that the cubic of a point beside it uses
_BLOCK = 8
_CORNERS = np.array([(0, 0), (0, 1), (1, 0), (1, 1)])


class Mesh:
    """The centres of a grid's square cells, numbered in reading order. A place is a row and a column, in cells.

    `down` and `right` say whether each node's link to the next is whole; barriers cut the others. `compartments` has,
    for each node, the number of the area that they shut it into.
    """

    def __init__(self, grid: Grid, barriers: Barriers | None) -> None:
        self.grid, self.barriers = grid, barriers
        self.down, self.right = np.ones((2, *grid.shape), dtype=bool)
        self.down[-1] = self.right[:, -1] = False
        self._is_near_barrier = np.zeros(grid.cells, dtype=bool)
        if barriers is not None:
            self._cut(barriers)
        self.is_cut = not (self.down[:-1].all() and self.right[:, :-1].all())
        self.compartments = np.zeros(grid.cells, dtype=np.int8)
        if self.is_cut:
            self.compartments = connected_components(self.links(), directed=False)[1]

    def places(self, coordinates: Array) -> Array:
        grid = self.grid
        return np.column_stack([grid.north - coordinates[:, 1], coordinates[:, 0] - grid.west]) / grid.cell_width - 0.5

    def coordinates(self, places: Array) -> Array:
        offsets = (places + 0.5) * self.grid.cell_width
        return np.column_stack([self.grid.west + offsets[:, 1], self.grid.north - offsets[:, 0]])

    def node_places(self, nodes: Array) -> Array:
        return np.column_stack(np.divmod(nodes, self.grid.columns))

    def links(self) -> sparse.csr_matrix:
        """Each whole link, once."""
        down, right = np.flatnonzero(self.down), np.flatnonzero(self.right)
        ends = np.r_[down, right], np.r_[down + self.grid.columns, right + 1]
        return sparse.csr_matrix((np.ones(len(ends[0]), dtype=bool), ends), shape=(self.grid.cells,) * 2)

    def homes(self, places: Array) -> Array:
        """The nearest node that no barrier hides from each place, among the four around it; otherwise -1."""
        last = np.array(self.grid.shape) - 1
        places = np.clip(places, -0.5, last + 0.5)
        homes = np.clip(np.floor(places + _HALF), 0, last).astype(np.intp) @ (self.grid.columns, 1)
        near = np.flatnonzero(self._is_near_barrier[homes])
        if self.barriers is not None and len(near):
            corners = np.clip(np.floor(places[near, None] + _HALF - 0.5) + _CORNERS, 0, last)
            starts = np.repeat(self.coordinates(places[near]), 4, axis=0)
            is_hidden = self.barriers.hides(starts, self.coordinates(corners.reshape(-1, 2) + _NUDGE)).reshape(-1, 4)
            distances = np.where(is_hidden, np.inf, ((corners + _NUDGE - places[near, None]) ** 2).sum(axis=2))
            nearest = corners[np.arange(len(near)), distances.argmin(axis=1)].astype(np.intp)
            homes[near] = np.where(is_hidden.all(axis=1), -1, nearest @ (self.grid.columns, 1))
        return homes

    def sampling(self, places: Array, homes: Array) -> sparse.csr_matrix:
        """From values at the nodes to those at `places`: cubic, or beside a barrier the tangent plane at the home."""
        (rows, by_row), (columns, by_column) = (_cubic(places[:, axis], self.grid.shape[axis]) for axis in (0, 1))
        nodes = (rows[:, :, None] * self.grid.columns + columns[:, None]).reshape(-1, 16)
        weights = (by_row[:, :, None] * by_column[:, None]).reshape(-1, 16)
        near = np.flatnonzero(self._is_near_barrier[homes])
        homes = homes[near]
        nodes[near], weights[near] = homes[:, None], np.eye(16)[0]
        offsets = places[near] - self.node_places(homes)
        for axis, (is_whole, stride) in enumerate(((self.down.ravel(), self.grid.columns), (self.right.ravel(), 1))):
            ahead, behind = is_whole[homes].astype(np.intp), is_whole[homes - stride].astype(np.intp)
            slope = offsets[:, axis] / np.maximum(ahead + behind, 1)
            nodes[near, 1 + axis], weights[near, 1 + axis] = homes + ahead * stride, slope
            nodes[near, 3 + axis], weights[near, 3 + axis] = homes - behind * stride, -slope
        starts = np.arange(0, nodes.size + 1, 16)
        return sparse.csr_matrix((weights.ravel(), nodes.ravel(), starts), shape=(len(places), self.grid.cells))

    def _cut(self, barriers: Barriers) -> None:
        """Narrow down from blocks of nodes to the links that may meet a barrier."""

        def may_touch(places: Array, reach: float) -> Array:
            return barriers.may_touch(self.coordinates(places), np.full(len(places), reach * self.grid.cell_width))

        blocks = np.indices(self.grid.coarsened(_BLOCK).shape).reshape(2, -1).T * _BLOCK
        blocks = blocks[may_touch(blocks + (_BLOCK - 1) / 2, 0.71 * _BLOCK + _REACH)]
        places = (blocks[:, None] + np.indices((_BLOCK, _BLOCK)).reshape(2, -1).T).reshape(-1, 2)
        places = places[(places < self.grid.shape).all(axis=1)]
        places = places[may_touch(places, _REACH)]
        self._is_near_barrier[places @ (self.grid.columns, 1)] = True
        for is_whole, step in ((self.down, (1, 0)), (self.right, (0, 1))):
            is_hidden = barriers.hides(self.coordinates(places + _NUDGE), self.coordinates(places + step + _NUDGE))
            is_whole[tuple(places[is_hidden].T)] = False


def _cubic(places: Array, count: int) -> tuple[Array, Array]:
    """Four nodes along one axis and their Catmull-Rom weights. Past its ends the values run straight on."""
    first = np.clip(np.floor(places), 0, count - 2).astype(np.intp)
    t = np.clip(places - first, 0, 1)
    before, after = -0.5 * t * (1 - t) ** 2, -0.5 * t * t * (1 - t)
    inner_before, inner_after = before * (first > 0), after * (first < count - 2)
    start, end = 1 - (places - first), places - first
    weights = [inner_before, start - 2 * inner_before + inner_after, end + inner_before - 2 * inner_after, inner_after]
    return np.clip(first[:, None] + np.arange(-1, 3), 0, count - 1), np.column_stack(weights)
