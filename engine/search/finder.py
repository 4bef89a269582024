"""Applies a search to samples: the one way in which every method finds its neighbours."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..common.arrays import Array, expand_ranges, slices
from ..common.wording import tr
from ..geometry.gaps import measure_gaps
from ..geometry.multiscale_neighbours import spread_among
from ..geometry.quadtree import Quadtree, thinnings
from ..runtime.progress import checkpoint
from .adjacent_sectors import sectors_by_groups
from .candidate_ranking import count_by_sector, farthest, topped_up
from .candidates import Quota, SampleIndex
from .constrained import ConstrainedSearch
from .frame import Frame
from .nearest import NearestIndex
from .settings import Search

_ENTRIES_PER_BATCH = 600_000
_THINNING = 4.0  # from the spacing of one level of a spread search to the next


@dataclass(frozen=True, eq=False)
class Neighbours:
    """`rows[t]` are the samples that target t uses, in ascending order, padded with the number of samples.

    A target that the search refuses has no sample, and is counted in `gaps`.
    """

    rows: Array
    counts: Array
    gaps: Counter[str]

    @classmethod
    def of(cls, rows: Array, total: int) -> Neighbours:
        return cls(rows, np.count_nonzero(rows < total, axis=1), Counter())

    def grouped(self) -> tuple[Array, Array]:
        """The targets that have neighbours, ordered so that equal sets are adjacent; and each set's bounds there."""
        # A random 64-bit signature stands for each set: two differ unless by a chance of about 1e-19.
        factors = np.random.default_rng(0).integers(0, 2**63, self.rows.shape[1]) | 1
        served = np.flatnonzero(self.counts)
        signatures = (self.rows.astype(np.int64, copy=False) @ factors)[served]
        # Most targets repeat the one before them, and need no sorting of their own.
        firsts = np.flatnonzero(np.r_[True, signatures[1:] != signatures[:-1]][: len(served)])
        ranking = np.argsort(signatures[firsts])
        order = expand_ranges(firsts[ranking], np.diff(firsts, append=len(served))[ranking])[1]
        changes = np.flatnonzero(np.diff(signatures[order])) + 1
        return served[order], np.r_[0, changes, len(served)] if len(served) else np.zeros(1, dtype=np.intp)

    def distinct_sets(self, at_once: int) -> Iterator[tuple[Array, Array, Array]]:
        """So many at a time: their targets, the sets as (sets, most neighbours), and the set of each target."""
        (order, starts), size = self.grouped(), int(self.counts.max())
        for group in slices(len(starts) - 1, at_once):
            edges = starts[group.start : group.stop + 1]
            sets = self.rows[order[edges[:-1]], :size]
            yield order[edges[0] : edges[-1]], sets, np.repeat(np.arange(len(sets)), np.diff(edges))


class NeighbourFinder:
    """A search whose `max_points` is resolved, applied to coordinates in canonical order."""

    def __init__(self, search: Search, coordinates: Array) -> None:
        self.search, self.total = search, len(coordinates)
        self.frame = Frame(search, coordinates)
        self._nearest = NearestIndex(self.frame.enter(coordinates), self.frame.tolerance)
        is_plain = search.sectors == 1 and search.barriers is None and not search.grow_radius
        if not (is_plain and self.frame.ranks_by_distance):
            self._index = SampleIndex(coordinates, self.frame, self._nearest, search.barriers)
        self._radius = self.frame.radius or np.inf
        if search.grow_radius:
            self._radius = (
                np.inf if search.max_points else self.frame.radius or mean_spacing(coordinates, search.on_globe)
            )
        self._levels = self._thinned(coordinates) if search.spread and search.max_points else []

    def batches(self, targets: Array, without: Array | None = None) -> Iterator[tuple[slice, Neighbours]]:
        """Find each target's neighbours, in batches of bounded memory.

        For leave-one-out, the targets are samples and `without` holds their own rows.
        """
        most = min(self.search.max_points or self.total, self.total)
        if not self.search.max_points and self._radius < np.inf and len(targets):
            most = max(1, self._nearest.most_within(self.frame.enter(targets), self._radius))
        grown = self.search.min_points + self.search.sectors if self.search.grow_radius else 0
        for batch in slices(len(targets), _ENTRIES_PER_BATCH // max(most, grown)):
            checkpoint()
            rows = self._find(targets[batch], None if without is None else without[batch], most)
            yield batch, self._accept(targets[batch], rows)

    def _find(self, targets: Array, without: Array | None, most: int) -> Array:
        search = self.search
        if self._levels:
            return self._spread(targets, without)
        if search.max_points:
            each = search.max_points // search.sectors
            return self._by_sector(targets, without, each, each * search.sectors)
        rows = self._best(targets, without, most, self._radius)
        if not search.grow_radius:
            return rows
        least = max(1, search.min_points)
        grown = self._by_sector(targets, without, math.ceil(least / search.sectors), least)
        return topped_up(self._index, targets, rows, grown, self.total)

    def _thinned(self, coordinates: Array) -> list[tuple[Array, NeighbourFinder]]:
        """Ever fewer of the samples, padded, down to about one to the width of a gap; and a plain search of each."""
        framed, search = self._nearest.points, self.search
        self._sides = Quadtree(framed).spacings()
        self._widest = measure_gaps(framed, search.on_globe, self._nearest.tree).width
        levels = thinnings(self._sides, self._widest, _THINNING)[:-1] if self._widest else []
        plain = replace(search, spread=False, min_points=1)
        return [(np.r_[rows, self.total], NeighbourFinder(plain, coordinates[rows])) for rows in levels]

    def _spread(self, targets: Array, without: Array | None) -> Array:
        count = self.search.max_points or 0
        each = max(count // 2, self.search.min_points)
        found = [self._best(targets, without, each, self._radius)]
        for level, (rows, finder) in enumerate(self._levels):
            found.append(rows[finder._best(targets, None, each if level else count * 3 // 4 + 1, self._radius)])
        candidates = np.hstack(found)
        if without is not None:
            candidates[candidates == without[:, None]] = self.total
        return spread_among(
            candidates, self.frame.enter(targets), self._nearest.points, self._sides, self._widest, count
        )

    def _by_sector(self, targets: Array, without: Array | None, each: int, wanted: int) -> Array:
        """`each` a sector; a growing search then makes up the `wanted` total from any."""
        radius = np.inf if self.search.grow_radius else self._radius
        if self.search.sectors == 1:
            return self._best(targets, without, each, radius)
        rows = self._in_sectors(targets, without, Quota(each, self.search.sectors, radius))
        short = np.flatnonzero(np.count_nonzero(rows < self.total, axis=1) < wanted)
        if not (self.search.grow_radius and len(short)):
            return rows
        extra = self._best(targets[short], None if without is None else without[short], wanted, radius)
        return self._replace(rows, short, topped_up(self._index, targets[short], rows[short], extra, wanted))

    def _in_sectors(self, targets: Array, without: Array | None, quota: Quota) -> Array:
        is_plain = targets.shape[1] == 2 and self.search.barriers is None and self.frame.ranks_by_distance
        shared = (
            sectors_by_groups(self._index, self.frame.enter(targets), quota) if is_plain and without is None else None
        )
        if shared is None:
            return ConstrainedSearch(self._index, targets, quota, without).rows()
        rows, unsure = shared
        if not len(unsure):
            return rows
        return self._replace(rows, unsure, ConstrainedSearch(self._index, targets[unsure], quota, None).rows())

    def _best(self, targets: Array, without: Array | None, count: int, radius: float) -> Array:
        """The best `count` in any direction."""
        barriers, count = self.search.barriers, min(count, self.total)
        quota = Quota(count * (count < self.total), 1, radius)
        if not self.frame.ranks_by_distance or (barriers is not None and count == self.total):
            return ConstrainedSearch(self._index, targets, quota, without).rows()
        if count == self.total and radius == np.inf:
            rows = np.tile(np.arange(count), (len(targets), 1))
        else:
            rows = self._nearest.nearest(self.frame.enter(targets), count + (without is not None), radius)
        if without is not None:
            rows[rows == without[:, None]] = self.total
            rows.sort(axis=1)
        rows = rows[:, :count]
        if barriers is None:
            return rows
        near = np.flatnonzero(barriers.may_touch(targets, farthest(self._index, targets, rows)))
        if not len(near):
            return rows
        own = None if without is None else without[near]
        return self._replace(rows, near, ConstrainedSearch(self._index, targets[near], quota, own).rows())

    def _replace(self, rows: Array, places: Array, others: Array) -> Array:
        rows = np.pad(rows, ((0, 0), (0, max(0, others.shape[1] - rows.shape[1]))), constant_values=self.total)
        rows[places] = self.total
        rows[places, : others.shape[1]] = others
        return rows

    def _accept(self, targets: Array, rows: Array) -> Neighbours:
        search = self.search
        least = max(1, search.min_points)
        is_full = bool((rows[:, -1] < self.total).all())
        counts = np.full(len(rows), rows.shape[1]) if is_full else np.count_nonzero(rows < self.total, axis=1)
        refused = counts < least
        gaps = Counter({self._too_few(): int(refused.sum())})
        if search.limits_empty_sectors:
            empty = np.count_nonzero(count_by_sector(self._index, targets, rows) == 0, axis=1)
            lopsided = (empty > (search.max_empty_sectors or 0)) & ~refused
            gaps[tr("too many search sectors have no points")] = int(lopsided.sum())
            refused |= lopsided
        rows[refused], counts[refused] = self.total, 0
        return Neighbours(rows, counts, +gaps)

    def _too_few(self) -> str:
        if self.search.barriers is None:
            return tr("there are too few points within the search area")
        return tr("there are too few points within the search area that are not behind a barrier")


def mean_spacing(coordinates: Array, on_globe: bool) -> float:
    """The side of each sample's equal share of their box: sqrt(area / n) on a map."""
    sides = np.sort(np.ptp(coordinates, axis=0))[int(on_globe) :]
    sides = sides[sides > 1e-9 * sides[-1]]
    return float((sides.prod() / len(coordinates)) ** (1 / len(sides))) if len(sides) else 1.0
