"""Overlapping patches for a spline through very many points.

The plane is cut into squares, smaller where the samples are denser. Each square's spline takes the samples in and
around it one by one, and all the others as the means of clusters that grow with distance. So each is close to the one
spline through all the samples, even across gaps and between survey lines, and blending them leaves no seam.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...common.arrays import Array, expand_ranges, slices
from ...runtime.progress import checkpoint

_MOST_SAMPLES = 160  # in a square and its margin
_FEWEST_POINTS, _FEWEST_IN_A_GAP = 130, 320  # in a patch, its clusters included
_MOST_HALVINGS = 4
_MARGIN = 0.45  # of the square's side
_DEPTH = 31  # bits of each coordinate in a cell's code
_LARGEST_CLUSTER = 1.9173  # over its distance from the patch; like the frame, not round, so that no lattice ties
_SQUARES_AT_ONCE = 500
_QUARTERS = np.array([(-1, -1), (1, -1), (-1, 1), (1, 1)])


class Patch(NamedTuple):
    """Its first points are the samples `rows`, which are all those where the patch has any weight.

    It `has_gap` if they leave two ninths of that area empty.
    """

    points: Array
    values: Array
    counts: Array
    rows: Array
    has_gap: bool = False


class _Level(NamedTuple):
    """The occupied cells at one depth of the quadtree, as runs of the sorted samples, with their samples' bounds."""

    starts: Array
    counts: Array
    lows: Array
    highs: Array


class Squares:
    """They tile a frame that is about four times as wide as the samples."""

    def __init__(self, centres: Array, sides: Array, corner: Array, side: float) -> None:
        self.centres, self.sides, self._bounds = centres, sides, (corner, corner + side)

    def blend(self, targets: Array) -> list[tuple[int, Array, Array]]:
        """For each square that reaches any target: its number, those targets' rows, and its share in them."""
        targets = np.clip(targets, *self._bounds)
        reaches = self.sides[:, None] * (0.5 + _MARGIN)
        is_near = (self.centres - reaches < targets.max(axis=0)) & (self.centres + reaches > targets.min(axis=0))
        order = np.argsort(targets[:, 0], kind="stable")
        x, y = targets[order].T
        parts, total = [], np.zeros(len(targets))
        for square in np.flatnonzero(is_near.all(axis=1)):
            (centre_x, centre_y), reach = self.centres[square], reaches[square, 0]
            first, last = np.searchsorted(x, (centre_x - reach, centre_x + reach))
            rows = order[first:last][np.abs(y[first:last] - centre_y) < reach]
            if len(rows):
                weights = self.weights(square, targets[rows])
                total[rows] += weights
                parts.append((square, rows, weights))
        return [(square, rows, weights / total[rows]) for square, rows, weights in parts]

    def weights(self, square: int, points: Array) -> Array:
        """1 in the square's middle, falling to 0 across its border with two continuous derivatives."""
        depths = (0.5 + _MARGIN - np.abs(points - self.centres[square]) / self.sides[square]) / (2 * _MARGIN)
        depths = np.clip(depths, 0, 1)
        ramps = depths * depths * depths * (10 + depths * (6 * depths - 15))
        return ramps[:, 0] * ramps[:, 1]


class Quadtree:
    """The samples in clusters of every size, and the `squares` that suit them."""

    def __init__(self, points: Array, values: Array) -> None:
        extent = np.ptp(points, axis=0).max()
        side = 4.1231056 * extent
        corner = (points.min(axis=0) + points.max(axis=0)) / 2 - np.array([2.0137153, 2.0298471]) * extent
        cells = ((points - corner) / side * 2**_DEPTH).astype(np.int64)
        codes = np.zeros(len(points), dtype=np.int64)
        for bit in range(_DEPTH):
            codes |= (cells[:, 0] >> bit & 1) << 2 * bit | (cells[:, 1] >> bit & 1) << 2 * bit + 1
        self._order = np.argsort(codes, kind="stable")
        self._table = np.column_stack([points, values])[self._order]
        self._sums = np.vstack([np.zeros(3), np.cumsum(self._table, axis=0)])
        self._levels = self._cluster(codes[self._order])
        self.squares = Squares(*self._cut(corner, side), corner, side)

    def patches(self, squares: Array) -> list[Patch]:
        """A patch with few samples of its own, as in a gap, depends the more on the others and sees them finer."""
        patches: dict[int, Patch] = {}
        for batch in slices(len(squares), _SQUARES_AT_ONCE):
            pending = squares[batch]
            for halvings in range(_MOST_HALVINGS + 1):
                patches.update(zip(pending, self._patches(pending, _LARGEST_CLUSTER / 2**halvings)))
                pending = pending[[_is_sparse(patches[square]) for square in pending]]
                if not len(pending):
                    break
        return [patches[square] for square in squares]

    def squares_of_some_samples(self, count: int) -> Array:
        """The squares that hold `count` samples spread evenly among them all."""
        points = self._table[np.linspace(0, len(self._table) - 1, 2 * count + 1).astype(np.intp)[1::2], :2]
        centres, sides = self.squares.centres, self.squares.sides
        return np.unique([np.argmin(np.abs(centres - point).max(axis=1) / sides) for point in points])

    def _cluster(self, codes: Array) -> list[_Level]:
        """Down to the depth at which every sample is alone. The last level has them one by one in any case."""
        levels, points = [], self._table[:, :2]
        for depth in range(_DEPTH + 1):
            starts = np.flatnonzero(np.diff(codes >> 2 * (_DEPTH - depth), prepend=-1))
            if len(starts) > 0.9 * len(codes) and np.diff(starts, append=len(codes)).max() <= 4:
                break
            bounds = np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)
            counts = np.diff(starts, append=len(codes))
            levels.append(_Level(starts, counts, *bounds))
        rows = np.arange(len(codes))
        return [*levels, _Level(rows, np.ones_like(rows), points, points)]

    def _cut(self, corner: Array, side: float) -> tuple[Array, Array]:
        tree = cKDTree(self._table[:, :2], balanced_tree=False)
        centres, sides, pending = [], [], (corner + side / 2)[None]
        while len(pending):
            checkpoint()
            is_full = (
                tree.query_ball_point(pending, side * (0.5 + _MARGIN), p=np.inf, return_length=True) > _MOST_SAMPLES
            )
            centres.append(pending[~is_full])
            sides.append(np.full(len(centres[-1]), side))
            side /= 2
            pending = (pending[is_full, None] + side / 2 * _QUARTERS).reshape(-1, 2)
        return np.concatenate(centres), np.concatenate(sides)

    def _patches(self, squares: Array, coarseness: float) -> Iterator[Patch]:
        centres, reaches = self.squares.centres[squares], self.squares.sides[squares] * (0.5 + _MARGIN)
        owners, starts, counts = self._gather(centres, reaches, coarseness)
        means = (self._sums[starts + counts] - self._sums[starts]) / counts[:, None]
        means[counts == 1] = self._table[starts[counts == 1]]
        is_own = (counts == 1) & (np.abs(means[:, :2] - centres[owners]).max(axis=1) < reaches[owners])
        order = np.lexsort((~is_own, owners))
        ninths = (((means[is_own, :2] - centres[owners[is_own]]) / reaches[owners[is_own], None] + 1) * 1.5).astype(int)
        is_filled = np.zeros((len(squares), 3, 3), dtype=bool)
        is_filled[(owners[is_own], *np.minimum(ninths, 2).T)] = True
        for members, filled in zip(np.split(order, np.flatnonzero(np.diff(owners[order])) + 1), is_filled):
            rows = self._order[starts[members[is_own[members]]]]
            yield Patch(means[members, :2], means[members, 2], counts[members], rows, filled.sum() < 8)

    def _gather(self, centres: Array, reaches: Array, coarseness: float) -> list[Array]:
        """Walk down the tree for all the patches at once, opening the clusters that are too large or too near."""
        owners, clusters, found = np.arange(len(centres)), np.zeros(len(centres), dtype=np.intp), []
        for level, below in zip(self._levels, [*self._levels[1:], self._levels[-1]]):
            checkpoint()
            lows, highs, middle, reach = level.lows[clusters], level.highs[clusters], centres[owners], reaches[owners]
            gaps = np.maximum(lows - middle, middle - highs).max(axis=1) - reach
            starts, counts = level.starts[clusters], level.counts[clusters]
            sizes = (highs - lows).max(axis=1)
            is_small = sizes < coarseness * np.maximum(gaps, reach / 16)
            is_taken = (counts == 1) | (is_small & (gaps > 0))
            found.append((owners[is_taken], starts[is_taken], counts[is_taken]))
            first, last = (np.searchsorted(below.starts, edge[~is_taken]) for edge in (starts, starts + counts))
            opened, clusters = expand_ranges(first, last - first)
            owners = owners[~is_taken][opened]
        return [np.concatenate(column) for column in zip(*found)]


def _is_sparse(patch: Patch) -> bool:
    return len(patch.values) < (_FEWEST_IN_A_GAP if patch.has_gap else _FEWEST_POINTS)
