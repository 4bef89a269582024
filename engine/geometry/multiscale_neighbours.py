"""Neighbours at every scale, from the next point on a track to the next track.

Each sample stands for the largest quadtree cell that it is the first of, up to the width of the survey's gaps. Samples
are ranked by their distance in sides of that cell, so that near ones count singly and far ones only a few to a cell.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array


def spread_among(
    candidates: Array, targets: Array, points: Array, sides: Array, widest: float, count: int, hole: Array | float = 0.0
) -> Array:
    """The best `count` of each target's `candidates`, which may repeat: rows of `points`, ascending and padded.

    `sides` count up to `widest`. Around a `hole` of this radius, distances count from near its rim.
    """
    total, hole = len(points), np.reshape(hole, (-1, 1))
    candidates = np.sort(candidates, axis=1)
    squares = np.zeros(candidates.shape)
    for axis, own in zip(points.T, targets.T):
        squares += (axis.take(candidates, mode="clip") - own[:, None]) ** 2
    distances = np.sqrt(squares)
    is_unusable = (candidates == total) | (np.diff(candidates, axis=1, prepend=-1) == 0)
    candidates[is_unusable] = total
    if candidates.shape[1] > count:
        ranks = (distances - 0.7 * hole) / np.minimum(sides.take(candidates, mode="clip"), np.maximum(widest, 2 * hole))
        ranks[is_unusable] = np.inf
        # In single precision, and stable, so that of samples that differ only by rounding the lower row wins.
        best = np.argsort(ranks.astype(np.float32), axis=1, kind="stable")[:, :count]
        candidates = np.take_along_axis(candidates, best, axis=1)
    return np.sort(candidates, axis=1)
