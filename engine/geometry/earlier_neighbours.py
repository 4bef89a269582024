"""The neighbours of Vecchia's approximation: for each point, the nearest among those that come before it."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, slices
from ..runtime.parallel import parallel_map

_ROWS_AT_ONCE = 3000


def nearest_earlier(points: Array, rows: Array, count: int) -> Array:
    """For each of the sorted `rows`, the `count` nearest points before it, nearest first; the last few may be -1."""
    found, end = np.full((len(rows), count), -1), len(points)
    while end > 0:
        # Most of a tree's points come before each row that asks it, except in the last, small one.
        start = end * 2 // 3 if end > 6 * count else 0
        asking = np.arange(*np.searchsorted(rows, [start, end]))
        if len(asking):
            tree = cKDTree(points[:end], balanced_tree=False, compact_nodes=False)
            if len(asking) > _ROWS_AT_ONCE:  # neighbours in turn, for the processor's cache
                asking = asking[np.argsort(np.argsort(tree.indices)[rows[asking]])]
            tried = count * 8 // 5 if start else end
            while len(asking):
                _fill(found, tree, rows, asking, min(tried, end))
                # A cluster that comes later may hide all the earlier points.
                asking, tried = asking[(found[asking, count * 4 // 5] < 0) & (tried < end)], tried * 4
        end = start
    return found


def _fill(found: Array, tree: cKDTree, rows: Array, asking: Array, tried: int) -> None:
    def fill(some: slice) -> None:
        own = rows[asking[some]]
        near = tree.query(tree.data[own], range(1, tried + 1))[1]
        is_earlier = near < own[:, None]
        picks = np.argsort(~is_earlier, axis=1, kind="stable")[:, : found.shape[1]]
        found[asking[some], : picks.shape[1]] = np.take_along_axis(np.where(is_earlier, near, -1), picks, axis=1)

    list(parallel_map(fill, slices(len(asking), _ROWS_AT_ONCE)))
