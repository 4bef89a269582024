"""Narrows down, for blocks of nearby targets, the samples that a search could choose.

Pairs of a block of targets and a node of samples go down both trees together. A pair is dropped when it is out of
reach, when a barrier hides all of it, or when every sector that it could serve is sure of enough better samples.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..runtime.progress import checkpoint
from .ball_tree import BallTree
from .barriers.regions import Regions, Sides
from .barriers.visibility import Barriers
from .frame import Frame
from .nearest import NearestIndex
from .vectors import length

_BLOCK_SIZE = 16  # targets; halving a smaller block costs more than it saves
_MOST_PAIRS = 60_000


class Quota(NamedTuple):
    """The best `each` samples (0: all) of every one of `sectors` (1, or the frame's), within `radius`."""

    each: int
    sectors: int
    radius: float


class Pairs(NamedTuple):
    """Blocks ascend. `is_clear` says that no barrier lies between any of the targets and any of the samples."""

    blocks: Array
    nodes: Array
    is_clear: Array

    def take(self, which: Array | slice) -> Pairs:
        which = np.flatnonzero(which) if isinstance(which, np.ndarray) and which.dtype == bool else which
        return Pairs(self.blocks[which], self.nodes[which], self.is_clear[which])


class SampleIndex:
    """The samples as a search sees them: `columns` are their coordinates in the frame."""

    def __init__(self, coordinates: Array, frame: Frame, nearest: NearestIndex, barriers: Barriers | None) -> None:
        self.coordinates, self.frame, self.nearest, self.barriers = coordinates, frame, nearest, barriers
        self.columns = np.ascontiguousarray(nearest.points.T)
        self.box = np.array([coordinates.min(axis=0), coordinates.max(axis=0)])
        self.tree = BallTree(self.columns.T)
        self.regions = None if barriers is None else Regions(barriers, self.tree, coordinates)

    def touches(self, tree: BallTree, nodes: Array, widening: float) -> Array:
        """Whether a barrier may come within `widening` times the radius of each node of a tree in the frame."""
        if self.barriers is None:
            return np.zeros(len(nodes), dtype=bool)
        distinct, places = np.unique(nodes, return_inverse=True)
        centres = self.frame.leave(tree.centres.take(distinct, 1))
        return self.barriers.may_touch(centres, widening * tree.radii.take(distinct)).take(places)

    def classify(self, starts: Array, ends: Array, start_radii: Array, end_radii: Array) -> tuple[Array, Array]:
        """`Barriers.classify` for balls in the frame, whose centres are columns."""
        if self.barriers is None:
            return np.zeros(len(start_radii), dtype=bool), np.ones(len(start_radii), dtype=bool)
        widening = 1 + self.barriers.on_globe  # there a ball's centre lies below the surface
        leave = self.frame.leave
        return self.barriers.classify(leave(starts), leave(ends), start_radii * widening, end_radii * widening)


class Narrowing:
    """One descent, for the targets in `blocks`. `spare` is 1 if each of them must do without one of the samples."""

    def __init__(self, index: SampleIndex, blocks: BallTree, sides: Sides | None, quota: Quota, spare: int) -> None:
        self._index, self._quota = index, quota
        self._needed = quota.each + spare if quota.each else 0
        self.blocks = blocks
        self._sides = None if sides is None else sides.of_nodes(blocks)

    def finished(self) -> Iterator[Pairs]:
        """Each block that has any candidate comes once, with all its pairs."""
        root = np.ones(1, dtype=np.intp)
        pending = [Pairs(root, root, np.array([self._index.barriers is None]))]
        while pending:
            checkpoint()
            pairs = pending.pop()
            middle = np.searchsorted(pairs.blocks, (pairs.blocks[0] + pairs.blocks[-1] + 1) // 2)
            if len(pairs.blocks) > _MOST_PAIRS and middle:
                pending += [pairs.take(slice(middle, None)), pairs.take(slice(middle))]
                continue
            pairs, distances = self._prune(pairs)
            if len(pairs.blocks):
                done, halved = self._advance(pairs, distances)
                if len(done.blocks):
                    yield done
                if len(halved.blocks):
                    pending.append(halved)

    def _prune(self, pairs: Pairs) -> tuple[Pairs, Array]:
        index, frame, quota = self._index, self._index.frame, self._quota
        if self._sides is not None and index.regions is not None:
            pairs = pairs.take(~self._sides.take(pairs.blocks).differ(index.regions.of_nodes.take(pairs.nodes)))
        origins, block_radii = self.blocks.centres.take(pairs.blocks, 1), self.blocks.radii.take(pairs.blocks)
        lags = index.tree.centres.take(pairs.nodes, 1) - origins
        distances, slack = length(lags), block_radii + index.tree.radii.take(pairs.nodes)
        alive = distances - slack <= quota.radius + 2 * frame.tolerance
        if not self._needed or not len(alive):
            alive &= ~self._find_hidden(pairs, alive)
            return pairs.take(alive), distances[alive]
        sectors = frame.possible_sectors(lags, origins, block_radii, slack) if quota.sectors > 1 else None
        best, worst = frame.rank(lags, distances, -slack) - 3 * frame.tolerance, frame.rank(lags, distances, slack)
        within = distances + slack <= quota.radius
        if pairs.is_clear.any():
            alive &= self._can_compete(pairs, sectors, best, worst, within & pairs.is_clear)
        if not pairs.is_clear[alive].all():
            alive &= ~self._find_hidden(pairs, alive)
            alive &= self._can_compete(pairs, sectors, best, worst, within & pairs.is_clear & alive)
        return pairs.take(alive), distances[alive]

    def _find_hidden(self, pairs: Pairs, alive: Array) -> Array:
        """Test the live pairs that are not known to be clear, and mark those that are."""
        index, hidden = self._index, np.zeros(len(alive), dtype=bool)
        doubtful = np.flatnonzero(alive & ~pairs.is_clear)
        if len(doubtful):
            blocks, nodes = pairs.blocks.take(doubtful), pairs.nodes.take(doubtful)
            hidden[doubtful], pairs.is_clear[doubtful] = index.classify(
                self.blocks.centres.take(blocks, 1),
                index.tree.centres.take(nodes, 1),
                self.blocks.radii.take(blocks),
                index.tree.radii.take(nodes),
            )
        return hidden

    def _can_compete(self, pairs: Pairs, sectors: Array | None, best: Array, worst: Array, usable: Array) -> Array:
        """Whether a pair's `best` rank is within the rank by which one of its `sectors` is sure to be full."""
        count = self._quota.sectors
        block = _run_numbers(pairs.blocks)
        group = block
        if sectors is not None:
            is_single = sectors & (sectors - 1) == 0
            group = block * count + (np.frexp(sectors.astype(np.float32))[1] - 1)
            usable = usable & is_single
        sure = np.flatnonzero(usable)
        bounds = np.full((block[-1] + 1) * count, np.inf)
        if len(sure):
            # Rounding may swap two close ranks in this key, so the bound is the worst rank up to its place.
            span = 2 * worst.take(sure).max() or 1.0
            keys = group.take(sure) * span + worst.take(sure)
            sure = sure.take(np.argsort(keys))
            counts = self._index.tree.counts.take(pairs.nodes.take(sure))
            totals, groups = np.cumsum(counts), group.take(sure)
            starts = np.flatnonzero(np.diff(groups, prepend=-1))
            filled = np.searchsorted(totals, (totals - counts).take(starts) + self._needed)
            filled = filled[filled < np.append(starts[1:], len(sure))]
            bounds[groups.take(filled)] = worst.take(sure.take(filled)) + 4 * np.spacing(span * len(bounds))
        competes = best <= bounds.take(group)
        if sectors is not None:
            others = np.flatnonzero(~(competes | is_single))
            beaten = bounds.reshape(-1, count).take(block.take(others), 0) >= best.take(others)[:, None]
            competes[others] = beaten @ (1 << np.arange(count)) & sectors.take(others) != 0
        return competes

    def _advance(self, pairs: Pairs, distances: Array) -> tuple[Pairs, Pairs]:
        """The pairs of the blocks that are narrow enough, and the others with their nodes or their block halved."""
        tree, block = self._index.tree, _run_numbers(pairs.blocks)
        counts, radii = tree.counts.take(pairs.nodes), tree.radii.take(pairs.nodes)
        block_radii = self.blocks.radii.take(pairs.blocks)
        candidates, doubtful = np.bincount(block, counts), np.bincount(block, counts * ~pairs.is_clear)
        wanted = self._needed * self._quota.sectors or candidates
        blocks = pairs.blocks[np.diff(pairs.blocks, prepend=-1) > 0]
        is_small = (blocks >= self.blocks.leaves // _BLOCK_SIZE) & (candidates <= 8 * wanted + 64)
        is_tight = (candidates <= 1.25 * wanted) & (doubtful == 0)
        if not self._needed and self._quota.radius < np.inf:
            is_tight &= self.blocks.radii.take(blocks) <= self._quota.radius / 8
            is_small &= self.blocks.radii.take(blocks) <= self._quota.radius
        is_coarse = (radii > block_radii) & (pairs.is_clear | (block_radii == 0) | (radii > distances / 3))
        if self._index.barriers is not None:
            # A block well clear of the barriers can settle the samples along them once, for all its targets.
            is_aloof = ~self._index.touches(self.blocks, blocks, 2.0).take(block)
            doubts = np.flatnonzero(is_aloof & ~pairs.is_clear & (radii > 0))
            is_coarse[doubts] = (radii > block_radii)[doubts] | self._index.touches(tree, pairs.nodes[doubts], 1.0)
        if not self._needed:
            is_coarse &= ~(pairs.is_clear & (distances + radii + block_radii <= self._quota.radius))
        halves_nodes = np.bincount(block, is_coarse) > 0
        is_point = self.blocks.radii.take(blocks) == 0
        is_done = np.where(halves_nodes, is_tight & bool(self._needed), is_small | is_tight | is_point).take(block)
        halves_block = ~(is_done | halves_nodes.take(block))
        return pairs.take(is_done), self._halved(pairs.take(~is_done), is_coarse[~is_done], halves_block[~is_done])

    def _halved(self, pairs: Pairs, by_node: Array, by_block: Array) -> Pairs:
        copies = 1 + (by_node | by_block)
        source = np.repeat(np.arange(len(copies)), copies)
        is_second = np.diff(source, prepend=-1) == 0
        pairs, by_node, by_block = pairs.take(source), by_node.take(source), by_block.take(source)
        blocks = (pairs.blocks << by_block) + (is_second & by_block)
        nodes = (pairs.nodes << by_node) + (is_second & by_node)
        kept = np.flatnonzero(self.blocks.counts.take(blocks) * self._index.tree.counts.take(nodes))
        return Pairs(blocks, nodes, pairs.is_clear).take(kept.take(np.argsort(blocks.take(kept), kind="stable")))


def _run_numbers(blocks: Array) -> Array:
    """Number the runs of equal blocks from 0."""
    return np.cumsum(np.diff(blocks, prepend=blocks[:1]) != 0)
