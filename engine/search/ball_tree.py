"""A balanced tree of bounding balls, held in arrays so that many nodes are visited in one step."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array, expand_ranges
from ..runtime.progress import checkpoint
from .vectors import length


class BallTree:
    """Node 1 holds every point, and node n is halved into 2n and 2n + 1, down to one point a leaf.

    `order` gives each leaf's point. Points are repeated to fill a power of two of leaves, and `counts` leaves
    the repeats out. `centres` are columns.
    """

    def __init__(self, points: Array) -> None:
        self.depth = (len(points) - 1).bit_length()
        self.leaves = 1 << self.depth
        columns = np.ascontiguousarray(points.T)
        self.order = _halving_order(columns, np.arange(self.leaves, dtype=np.int64) * len(points) // self.leaves)
        self.is_original = np.zeros(self.leaves, dtype=bool)
        self.is_original[np.unique(self.order, return_index=True)[1]] = True
        self.counts = self._upward(np.add, self.is_original.astype(np.intp))
        low, high = self.reduced(np.minimum, columns), self.reduced(np.maximum, columns)
        self.centres, self.radii = (low + high) / 2, length(high - low) / 2

    def reduced(self, operation: np.ufunc, values: Array) -> Array:
        """Combine the points' values, along the last axis, for every node."""
        return self._upward(operation, values.take(self.order, axis=-1))

    def cut(self, widest: float, most: int) -> Array:
        """The largest nodes with a radius of at most `widest` and at most `most` points, in the tree's order."""
        nodes, found = np.ones(1, dtype=np.intp), []
        while len(nodes):
            is_small = (self.radii[nodes] <= widest) & (self.counts[nodes] <= most)
            found.append(nodes[is_small & (self.counts[nodes] > 0)])
            nodes = (2 * nodes[~is_small, None] + (0, 1)).ravel()
        nodes = np.concatenate(found)
        return nodes[np.argsort(np.frexp(nodes)[0])]

    def members(self, nodes: Array) -> tuple[Array, Array]:
        """Every point of these nodes, as (its place in `nodes`, its row)."""
        sizes = self.leaves >> (np.frexp(nodes)[1].astype(np.intp) - 1)
        place, leaf = expand_ranges(nodes * sizes - self.leaves, sizes)
        original = self.is_original.take(leaf)
        return place[original], self.order.take(leaf[original])

    def _upward(self, operation: np.ufunc, of_leaves: Array) -> Array:
        values = np.concatenate([of_leaves, of_leaves], axis=-1)
        for level in reversed(range(self.depth)):
            children = values[..., 2 << level : 4 << level]
            values[..., 1 << level : 2 << level] = operation(children[..., ::2], children[..., 1::2])
        return values


def _halving_order(columns: Array, order: Array) -> Array:
    """Order a power of two of points so that each half, quarter and so on is split along its longest side."""
    size = len(order)
    while size > 2:
        checkpoint()
        order = order.reshape(-1, size)
        # numpy reduces short rows slowly, so small nodes go with the node as the last axis.
        spans = np.ptp(columns.take(order, axis=1), axis=2) if size > 64 else np.ptp(columns.take(order.T, axis=1), 1)
        along = columns.ravel().take(order + (spans.argmax(axis=0) * columns.shape[1])[:, None])
        halves = np.argpartition(along, size // 2, axis=1)
        order = order.take(halves + np.arange(0, order.size, size)[:, None])
        size //= 2
    return order.ravel()
