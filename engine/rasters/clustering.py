"""Cells grouped into zones by their values: k-means or Ward's hierarchy, in time that is linear in the cells."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.cluster.hierarchy import fcluster, linkage
from scipy.cluster.vq import vq
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..common.arrays import Array, seeded_subset, slices
from ..common.errors import VariogridError
from ..common.wording import tr
from ..runtime.parallel import parallel_map
from ..runtime.progress import checkpoint, stage, tracked, warn

_KMEANS_SAMPLE = 10_000
_WARD_SAMPLE = 3000  # the tree takes time and memory as its square
_SILHOUETTE_SAMPLE = 1500
_CELLS_AT_ONCE = 2**16
_STARTS = 6
_SAMPLE_ROUNDS, _FINAL_ROUNDS = 100, 15
_SETTLED = 1e-3  # of the values' spread: centres that move less have converged


@dataclass(frozen=True)
class Trial:
    """How well the sample splits into `count` zones: the mean silhouette, and the share of variance between zones."""

    count: int
    silhouette: float
    explained: float


@dataclass(frozen=True, eq=False)
class Zoning:
    """`zones` counts from 1, by rising mean of the first surface.

    `tree` is a scipy linkage whose leaves lie in `leaf_zones`: sampled cells for Ward's method, zones for k-means.
    """

    zones: Array
    count: int
    suggested: int
    trials: list[Trial]
    tree: Array
    leaf_zones: Array


@dataclass(frozen=True)
class Clustering:
    """With no `count`, takes the one from 2 to `most` with the best silhouette."""

    hierarchical: bool = False
    count: int | None = None
    most: int = 8
    standardise: bool = True
    seed: int = 0

    def fit(self, values: Array, names: Sequence[str]) -> Zoning:
        """`values` has a row a cell and a column a named surface, with no NaN."""
        points = self._scaled(values, names)
        sample, distinct = self._sample(points)
        if self.count and self.count > distinct:
            raise VariogridError(
                tr("The cells take only {count} different values; ask for that many zones or fewer.", count=distinct)
            )
        tree = linkage(sample, "ward") if self.hierarchical else None
        counts = sorted({*range(2, min(self.most, distinct) + 1), self.count or 2})
        with stage(0.0, 0.5):
            splits = {
                count: self._kmeans(sample, count) if tree is None else _cut(tree, count) for count in tracked(counts)
            }
            trials = _trials(sample, splits, self.seed)
        suggested = max(trials, key=lambda trial: trial.silhouette).count
        count = self.count or suggested
        if tree is None:
            labels = _lloyd(points, _means(sample, splits[count], count), _FINAL_ROUNDS)
            tree, leaves = linkage(_means(points, labels, count), "average"), np.arange(count)
        else:
            firsts = np.unique(sample, axis=0, return_index=True)[1]  # repeats would make the tree slow
            leaves, finder = splits[count], cKDTree(sample[firsts])
            nearest = parallel_map(lambda batch: finder.query(points[batch])[1], slices(len(points), _CELLS_AT_ONCE))
            labels = np.concatenate([leaves[firsts[rows]] for rows in nearest])
        ranks = np.argsort(np.lexsort(_means(points, labels, count).T[::-1]))
        zones = (ranks + 1).astype(np.uint8)
        return Zoning(zones[labels], count, suggested, trials, tree, zones[leaves])

    @staticmethod
    def varies(values: Array) -> bool:
        """A constant that has been through single precision or a filter may differ in its last digits."""
        return bool(np.ptp(values) > 1e-12 * np.abs(values).max())

    def _scaled(self, values: Array, names: Sequence[str]) -> Array:
        varies = np.array([self.varies(column) for column in values.T])
        if not varies.any():
            raise VariogridError(tr("Every cell has the same value, so there are no zones; choose another map."))
        for index in np.flatnonzero(~varies):
            warn(tr('"{name}" has the same value everywhere, so it has no effect on the zones.', name=names[index]))
        points = np.compress(varies, values, axis=1)
        for column in points.T:
            column -= column.mean()
            column /= column.std() if self.standardise else 1.0
        return points

    def _sample(self, points: Array) -> tuple[Array, int]:
        """A random sample and its count of distinct rows. If that is short, the rare values that it missed join it."""
        sample = points[seeded_subset(len(points), _WARD_SAMPLE if self.hierarchical else _KMEANS_SAMPLE, self.seed)]
        distinct = np.unique(sample, axis=0)
        while len(distinct) < max(self.most, self.count or 0):
            checkpoint()
            farthest = points[np.argmax(_assign(points, distinct)[1])]
            if (distinct == farthest).all(axis=1).any():
                break
            sample, distinct = np.vstack([sample, farthest]), np.vstack([distinct, farthest])
        return sample, len(distinct)

    def _kmeans(self, sample: Array, count: int) -> Array:
        generator = np.random.default_rng([self.seed, count])
        runs = [_lloyd(sample, _spread_starts(sample, count, generator), _SAMPLE_ROUNDS) for _ in range(_STARTS)]
        return min(runs, key=lambda labels: _scatter(sample, labels, count))


def _spread_starts(points: Array, count: int, generator: np.random.Generator) -> Array:
    """k-means++: each start is drawn with a chance that grows as its squared distance from the earlier ones."""
    starts = [points[generator.integers(len(points))]]
    squared = np.full(len(points), np.inf)
    while len(starts) < count:
        squared = np.minimum(squared, ((points - starts[-1]) ** 2).sum(axis=1))
        starts.append(points[generator.choice(len(points), p=squared / squared.sum())])
    return np.array(starts)


def _assign(points: Array, centres: Array) -> tuple[Array, Array]:
    """The nearest centre to each point, and its distance."""
    labels, distances = np.empty(len(points), dtype=np.intp), np.empty(len(points))
    for batch in slices(len(points), _CELLS_AT_ONCE):
        checkpoint()
        labels[batch], distances[batch] = vq(points[batch], centres, check_finite=False)
    return labels, distances


def _lloyd(points: Array, centres: Array, rounds: int) -> Array:
    count, tolerance = len(centres), _SETTLED * points.std()
    for _ in range(rounds):
        labels, distances = _assign(points, centres)
        while not (sizes := np.bincount(labels, minlength=count)).all():
            # An empty zone takes the worst-placed point that another can spare.
            labels[np.argmax(np.where(sizes[labels] > 1, distances, -1))] = np.argmin(sizes)
        centres, earlier = _means(points, labels, count), centres
        if np.abs(centres - earlier).max() <= tolerance:
            break
    return labels


def _cut(tree: Array, count: int) -> Array:
    """By the order of the merges, since ties in their heights would give fewer zones."""
    ordered = np.column_stack([tree[:, :2], np.arange(1, len(tree) + 1), tree[:, 3]])
    return fcluster(ordered, len(tree) + 1.5 - count, "distance") - 1


def _means(points: Array, labels: Array, count: int) -> Array:
    sums = np.column_stack([np.bincount(labels, column, count) for column in points.T])
    return sums / np.bincount(labels, minlength=count)[:, None]


def _scatter(points: Array, labels: Array, count: int) -> float:
    return float(((points - _means(points, labels, count)[labels]) ** 2).sum())


def _trials(sample: Array, splits: dict[int, Array], seed: int) -> list[Trial]:
    total = _scatter(sample, np.zeros(len(sample), dtype=np.intp), 1)
    rows = seeded_subset(len(sample), _SILHOUETTE_SAMPLE, seed)
    distances = cdist(sample[rows], sample[rows])
    return [
        Trial(count, _silhouette(distances, labels[rows]), 1 - _scatter(sample, labels, count) / total)
        for count, labels in splits.items()
    ]


def _silhouette(distances: Array, labels: Array) -> float:
    """The mean of (b - a) / max(a, b), with a and b a point's mean distance to its own zone and to the nearest other.

    A point alone in its zone scores 0.
    """
    _, labels, sizes = np.unique(labels, return_inverse=True, return_counts=True)
    if len(sizes) < 2:
        return 0.0
    is_member = labels[:, None] == np.arange(len(sizes))
    sums = distances @ is_member
    within = sums[is_member] / np.maximum(1, sizes[labels] - 1)
    between = np.where(is_member, np.inf, sums / sizes).min(axis=1)
    scores = (between - within) / np.maximum(np.maximum(within, between), np.finfo(float).tiny)
    return float(np.where(sizes[labels] > 1, scores, 0).mean())
