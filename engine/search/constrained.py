"""Finds the samples of a search with sectors, barriers or a ranking, looking no further than it must."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..common.arrays import Array, expand_ranges, slices
from ..runtime.progress import checkpoint
from .ball_tree import BallTree
from .barriers.shadows import Shadows
from .candidate_ranking import choose, count_by_sector, lags_to, worst_rank
from .candidates import Narrowing, Pairs, Quota, SampleIndex
from .vectors import length, packed

_ENTRIES_AT_ONCE = 60_000
_BLOCK_SHARE = 0.17  # a block's radius, of the reach of the samples tried for it
_LARGEST_BLOCK = 96  # targets


class ConstrainedSearch:
    """For these targets. Most are settled by the samples nearest to their block; a `Narrowing` does the rest."""

    def __init__(self, index: SampleIndex, targets: Array, quota: Quota, without: Array | None) -> None:
        self._index, self._targets, self._quota, self._without = index, targets, quota, without
        self._total, self._framed = len(index.coordinates), index.frame.enter(targets)
        self._parts: list[tuple[Array, Array]] = []
        self._all_blocks = BallTree(self._framed)
        self._sides = None if index.regions is None else index.regions.sides(self._all_blocks, targets)
        # Of targets that must look further: how far they have looked, whom they chose, and where they cannot see.
        self._has_shadows = targets.shape[1] == 2 and quota.each > 0
        self._looked = np.zeros(len(targets))
        self._so_far = np.full((len(targets), quota.each * quota.sectors * self._has_shadows), self._total)
        self._shadows: Shadows | None = None

    def rows(self) -> Array:
        """The rows that each target gets, in ascending order, padded with the number of samples."""
        index, quota = self._index, self._quota
        pending = np.arange(len(self._targets))
        if self._sides is not None and index.regions is not None:
            pending = pending[~self._sides.differ(index.regions.of_nodes.take(np.array(1)))]
        tried = (4 * quota.each * quota.sectors if quota.sectors > 1 else 2 * quota.each + 16) or self._total
        for attempt in range(2 if index.barriers is None and index.frame.ranks_by_distance else 4):
            if len(pending) and (quota.each or quota.radius == np.inf):
                pending = self._try_nearest(pending, min(tried * 3**attempt, self._total))
                pending = self._settle_enclosed(pending)
        if len(pending):
            self._narrow(pending)
        chosen = np.full((len(self._targets), max((rows.shape[1] for _, rows in self._parts), default=1)), self._total)
        for places, rows in self._parts:
            chosen[places, : rows.shape[1]] = rows
        return chosen

    def _blocks(self, pending: Array) -> BallTree:
        return self._all_blocks if len(pending) == len(self._targets) else BallTree(self._framed[pending])

    def _try_nearest(self, pending: Array, count: int) -> Array:
        """Choose among the `count` samples nearest to each block; gives the targets that must look further."""
        index, quota, tree = self._index, self._quota, self._blocks(pending)
        probes = self._framed[pending[:: len(pending) // 16 + 1]]
        widest = np.median(index.nearest.tree.query(probes, [count])[0]) * _BLOCK_SHARE
        blocks = tree.cut(widest, _LARGEST_BLOCK if index.barriers is not None else len(pending))
        if index.barriers is None and len(pending) > _LARGEST_BLOCK * len(blocks):
            return pending  # on so fine a grid, narrowing is shared by enough targets to cost less
        unsettled = []
        for batch in slices(len(blocks), 4 * _ENTRIES_AT_ONCE // count):
            centres, radii = tree.centres[:, blocks[batch]], tree.radii[blocks[batch]]
            reach = quota.radius + radii.max() + 4 * index.frame.tolerance
            distances, table = index.nearest.tree.query(centres.T, range(1, count + 2), distance_upper_bound=reach)
            table = np.sort(table[:, :-1], axis=1)[:, : max(1, np.isfinite(distances).sum(axis=1).max())]
            table, is_clear = self._in_sight(centres, radii, table, len(pending) >= 4 * len(blocks))
            block, members = tree.members(blocks[batch])
            # Every sample nearer to a target than this is among its block's.
            known = distances[block, -1] - length(self._framed[pending[members]].T - centres[:, block])
            for piece in slices(len(block), _ENTRIES_AT_ONCE // table.shape[1]):
                places, own = pending[members[piece]], block[piece]
                unsettled.append(self._settle(places, table.take(own, 0), is_clear.take(own, 0), known[piece]))
        return np.sort(np.concatenate(unsettled))

    def _settle_enclosed(self, pending: Array) -> Array:
        """A target keeps what it has if each sector is full, or closed off within the distance that it looked."""
        index, looked = self._index, self._looked[pending]
        if not looked.any():
            return pending
        self._shadows = Shadows(index.barriers, self._targets, pending, looked / index.frame.elongation, index.box)
        if self._quota.sectors == 1:
            is_enclosed = self._shadows.span(pending)
        else:
            is_full = count_by_sector(index, self._targets[pending], self._so_far[pending], looked) == self._quota.each
            is_enclosed = (is_full | self._shadows.span(pending[:, None], *index.frame.sector_spans())).all(axis=1)
        self._parts.append((pending[is_enclosed], self._so_far[pending[is_enclosed]]))
        return pending[~is_enclosed]

    def _in_sight(self, centres: Array, radii: Array, table: Array, is_shared: bool) -> tuple[Array, Array]:
        """Each block's candidates without those hidden from all of it, and which are in sight of all of it."""
        index = self._index
        if index.barriers is None or not is_shared:
            return table, np.full(table.shape, index.barriers is None)
        flagged, keep = 2 * table, table < self._total
        block, column = np.nonzero(keep)
        ends = index.columns.take(table[block, column], 1)
        hidden, is_clear = index.classify(centres.take(block, 1), ends, radii.take(block), np.zeros(len(block)))
        flagged[block, column] += is_clear
        keep[block, column] = ~hidden
        flagged = packed(flagged, keep, 2 * self._total + 1)
        return flagged >> 1, flagged & 1 == 1

    def _narrow(self, pending: Array) -> None:
        sides = None if self._sides is None else self._sides.take(pending)
        narrowing = Narrowing(self._index, self._blocks(pending), sides, self._quota, int(self._without is not None))
        for pairs in narrowing.finished():
            for members, rows, is_clear in _candidate_tables(self._index, narrowing, pairs):
                self._settle(pending[members], rows, is_clear, np.full(len(members), np.inf))

    def _settle(self, places: Array, rows: Array, is_clear: Array, known: Array) -> Array:
        """Choose among `rows`; gives the places for which a sample beyond `known` could change the choice."""
        checkpoint()
        index, quota, targets = self._index, self._quota, self._targets[places]
        usable = rows < self._total
        if self._without is not None:
            usable &= rows != self._without[places, None]
        if self._sides is not None and index.regions is not None and not is_clear.all():
            usable &= ~self._sides.take(places[:, None]).differ(index.regions.of_samples.take(rows))
        if self._shadows is not None and index.barriers is not None:
            self._recall(self._shadows, places, rows, usable, is_clear)
        chosen = packed(rows, choose(index, targets, rows, usable, is_clear, quota), self._total)
        known = known - 4 * index.frame.tolerance
        is_settled = known >= quota.radius
        if chosen.shape[1] == quota.each * quota.sectors and not is_settled.all():
            unrivalled = index.frame.least_rank(known) - 4 * index.frame.tolerance
            is_settled |= (chosen[:, -1] < self._total) & (worst_rank(index, targets, chosen) < unrivalled)
        self._parts.append((places[is_settled], chosen[is_settled]))
        unsettled = places[~is_settled]
        if self._has_shadows:
            self._looked[unsettled] = np.maximum(known[~is_settled], 0.0)
            self._so_far[unsettled] = self._total
            self._so_far[unsettled, : chosen.shape[1]] = chosen[~is_settled]
        return unsettled

    def _recall(self, shadows: Shadows, places: Array, rows: Array, usable: Array, is_clear: Array) -> None:
        """Spare the paths that an earlier look tested, and those into its shadows."""
        index = self._index
        was_chosen = np.zeros(rows.shape, dtype=bool)
        for column in self._so_far[places].T:
            was_chosen |= rows == column[:, None]
        is_clear |= was_chosen
        lags = lags_to(index, self._targets[places], rows)[0]
        usable &= was_chosen | (length(lags) >= self._looked[places, None])
        place, column = np.nonzero(usable & ~is_clear)
        lags = index.coordinates[rows[place, column]] - self._targets[places[place]]
        usable[place, column] = ~shadows.cover(places[place], lags.T)


def _candidate_tables(index: SampleIndex, narrowing: Narrowing, pairs: Pairs) -> Iterator[tuple[Array, Array, Array]]:
    """Some targets, their candidates in ascending order, and which of those are known to be clear of barriers."""
    total = len(index.coordinates)
    starts = np.flatnonzero(np.diff(pairs.blocks, prepend=-1))
    sizes, widths = np.diff(starts, append=len(pairs.blocks)), np.add.reduceat(index.tree.counts[pairs.nodes], starts)
    blocks = pairs.blocks[starts]
    # Blocks with about as many candidates go together, so that little of a table is padding.
    order = np.argsort(widths)
    batch_of = np.cumsum((widths * narrowing.blocks.counts[blocks])[order]) // _ENTRIES_AT_ONCE
    for batch in np.split(order, np.flatnonzero(np.diff(batch_of) | np.diff(np.frexp(widths[order])[1])) + 1):
        own = expand_ranges(starts[batch], sizes[batch])[1]
        pair, rows = index.tree.members(pairs.nodes[own])
        table = np.full((len(batch), widths[batch[-1]]), 2 * total + 1)
        table[np.arange(table.shape[1]) < widths[batch, None]] = 2 * rows + pairs.is_clear[own[pair]]
        table.sort(axis=1)
        rows, is_clear = table >> 1, table & 1 == 1
        block, places = narrowing.blocks.members(blocks[batch])
        for piece in slices(len(places), 2 * _ENTRIES_AT_ONCE // table.shape[1]):
            yield places[piece], rows.take(block[piece], 0), is_clear.take(block[piece], 0)
