"""Points sorted by the cells of a quadtree (an octree in 3D), which thins them evenly at every scale at once."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array

# The root is a little too large and off centre, so that no lattice lies on the edges of cells.
_SLACK, _LEAD = 1.01371, 0.00531
_KEY_BITS = 52  # a float holds them exactly


class Quadtree:
    """`order` sorts the points so that every cell is a stretch of them. A cell at depth d has the side `side` / 2^d.

    `depths`, in that order, is the least depth at which each point is the first of its cell. So those with
    `depths <= d` are one a cell at depth d.
    """

    def __init__(self, points: Array) -> None:
        dimensions, extent = points.shape[1], float(np.ptp(points, axis=0).max()) or 1.0
        self.side, bits = extent * _SLACK, _KEY_BITS // dimensions
        cells = ((points - points.min(axis=0) + _LEAD * extent) * (2**bits / self.side)).astype(np.int64)
        spaced = sum((np.arange(256, dtype=np.int64) >> bit & 1) << bit * dimensions for bit in range(8))
        keys = np.zeros(len(points), dtype=np.int64)
        for axis, column in enumerate(cells.T):
            for shift in range(0, bits, 8):
                keys |= np.take(spaced, column >> shift & 255) << shift * dimensions + axis
        self.order = np.argsort(keys, kind="stable")
        keys = keys[self.order]
        differing_bits = np.frexp((keys[1:] ^ keys[:-1]).astype(float))[1]
        self.depths = np.r_[0, bits + 1 - (differing_bits + dimensions - 1) // dimensions]

    def spacings(self) -> Array:
        """For each point, in its own order: the side of the largest cell that it stands for."""
        spacings = np.empty(len(self.order))
        spacings[self.order] = self.side * 0.5**self.depths
        return spacings


def thinnings(spacings: Array, widest: float, ratio: float) -> list[Array]:
    """The rows of the points whose `spacings` are `widest` or more; then of ever more of them, ending with all."""
    levels = [np.flatnonzero(spacings >= widest)]
    while len(levels[-1]) < len(spacings):
        widest /= ratio
        rows = np.flatnonzero(spacings >= widest)
        if len(rows) > 0.6 * len(spacings):
            levels.append(np.arange(len(spacings)))
        elif len(rows) > 1.5 * len(levels[-1]):
            levels.append(rows)
    return levels


def thinned(points: Array, spacing: float, fewest: int = 0) -> Array:
    """The sorted rows of points that are `spacing` apart; or closer, if that leaves under `fewest`."""
    sides = Quadtree(points).spacings()
    while True:
        rows = np.flatnonzero(sides >= spacing / 4)
        rows = rows[np.argsort(-sides[rows], kind="stable")]
        pairs = cKDTree(points[rows], balanced_tree=False).query_pairs(spacing * 0.99731, output_type="ndarray")
        is_kept, is_open = np.zeros(len(rows), dtype=bool), np.ones(len(rows), dtype=bool)
        while is_open.any():
            # Those with no open point before them are kept, and shut out their neighbours.
            is_first = is_open.copy()
            is_first[pairs[:, 1]] = False
            is_kept |= is_first
            is_open &= ~is_first
            is_open[pairs[is_first[pairs[:, 0]], 1]] = False
            pairs = pairs[is_open[pairs].all(axis=1)]
        if is_kept.sum() >= min(fewest, len(points)):
            return np.sort(rows[is_kept])
        spacing /= 1.5
