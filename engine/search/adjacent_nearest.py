"""Nearest neighbours for targets that lie much closer together than the samples do, as grid cells do.

The tree is asked once for each group of adjacent targets, and each target picks its own neighbours among the
group's candidates. A pick is kept only where it is proved right, so the guesses here affect speed alone.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import Array, slices
from ..geometry.spatial_order import SpatialOrder

_FEWEST_TARGETS = 1000
_GROUP_LENGTHS = (6, 128)
_GROUP_SIDE = 1.15  # times the distance from the last neighbour to the last candidate
_ENTRIES_AT_ONCE = 500_000
_BISECTIONS = 11
ROUNDING = 4e-6  # of single-precision squared distances, relative to the farthest candidate's


class Batch(NamedTuple):
    """Some groups. Lengths are in units of each group's `reach`, so that single precision is enough in any units.

    `offsets` (dimensions, groups, targets) and `lags` (dimensions, groups, candidates) are from each group's centre.
    """

    places: Array
    candidates: Array
    offsets: Array
    lags: Array
    reach: Array

    def margin(self, tolerance: float) -> float:
        """How far a squared distance may be off, through single precision and the `tolerance` of lengths."""
        return float(ROUNDING + 4 * tolerance / self.reach.min())

    def known(self, radius: float) -> Array:
        """For each target: every sample nearer than this is a candidate, and within `radius`."""
        return np.minimum(1 - np.sqrt((self.offsets**2).sum(axis=0)), radius / self.reach).ravel()


def batches_of_groups(tree: Any, targets: Array, needed: int, candidates: int, radius: float) -> Iterator[Batch] | None:
    """For targets whose choice usually lies among their `needed` nearest samples; None if groups would not pay."""
    if len(targets) < _FEWEST_TARGETS or candidates > min(tree.n, 255) or needed < 4:
        return None
    probes = tree.query(targets[:: len(targets) // 15], [needed, candidates])[0]
    if np.median(probes[:, 0]) > 0.8 * radius:
        return None
    groups = _groups(targets, _GROUP_SIDE * float(np.median(probes[:, 1] - probes[:, 0])))
    if groups is None:
        return None
    places = np.ascontiguousarray(targets.T).take(groups, axis=1)
    centres = (places.min(axis=2) + places.max(axis=2)) / 2
    distances, near = tree.query(centres.T, candidates)

    def batch(some: slice) -> Batch:
        reach, ordered, centre = distances[some, -1:], np.sort(near[some], axis=1), centres[:, some, None]
        lags = np.moveaxis(tree.data.take(ordered, axis=0), 2, 0) - centre
        return Batch(groups[some].ravel(), ordered, (places[:, some] - centre) / reach, lags / reach, reach)

    return map(batch, slices(len(groups), _ENTRIES_AT_ONCE // (groups.shape[1] * candidates)))


def nearest_by_groups(
    tree: Any, targets: Array, count: int, radius: float, tolerance: float
) -> tuple[Array, Array] | None:
    """Rows as `NearestIndex.nearest` gives them, and the targets left unsure; None if groups would not pay."""
    batches = batches_of_groups(tree, targets, count, count + 4 + int(3 * count**0.5), radius)
    if batches is None:
        return None
    rows, unsure = np.empty((len(targets), count), dtype=np.intp), []
    for batch in batches:
        squares = _squared_distances(batch.offsets, batch.lags)
        margin = batch.margin(tolerance)
        limit = _limit(squares, count) - np.float32(margin)
        chosen = squares <= limit
        doubtful = np.flatnonzero(
            (_how_many(chosen) != count) | (np.sqrt(np.abs(limit) + margin) >= batch.known(radius))
        )
        chosen[:, doubtful] = np.arange(len(chosen))[:, None] < count
        picked = np.repeat(batch.candidates, batch.offsets.shape[2], axis=0).take(np.flatnonzero(chosen.T))
        rows[batch.places] = picked.reshape(-1, count)
        unsure.append(batch.places[doubtful])
    return rows, np.concatenate(unsure)


def _squared_distances(offsets: Array, lags: Array) -> Array:
    """As (candidates, targets), by one small matrix product a group: |t - s|^2 = -2 s.t + |s|^2 + |t|^2."""
    of_samples = np.stack([*(-2 * lags), (lags**2).sum(axis=0), np.ones_like(lags[0])], axis=2).astype(np.float32)
    of_targets = np.stack([*offsets, np.ones_like(offsets[0]), (offsets**2).sum(axis=0)], axis=1).astype(np.float32)
    squares = np.empty((lags.shape[2], *offsets.shape[1:]), dtype=np.float32)
    np.matmul(of_samples, of_targets, out=squares.transpose(1, 0, 2))
    return squares.reshape(len(squares), -1)


def _limit(squares: Array, count: int) -> Array:
    """For each target, about the largest squared distance below 1 that no more than `count` candidates are within.

    Bisecting for all the targets at once is several times faster than partitioning each one's candidates.
    """
    limit = np.zeros(squares.shape[1], dtype=np.float32)
    for halvings in range(1, _BISECTIONS + 1):
        step = np.float32(0.5**halvings)
        limit += step * (_how_many(squares <= limit + step) <= count)
    return limit


def _how_many(marks: Array) -> Array:
    return np.add.reduce(marks.view(np.uint8), axis=0, dtype=np.uint8)


def _groups(targets: Array, side: float) -> Array | None:
    """The targets' rows as (groups, length), each group about `side` square."""
    path = SpatialOrder(targets)
    length = int(min(side**2 / path.area_each, _GROUP_LENGTHS[1])) if path.area_each > 0 else 0
    if length < _GROUP_LENGTHS[0]:
        return None
    return np.pad(path.order(length), (0, -len(targets) % length), mode="edge").reshape(-1, length)
