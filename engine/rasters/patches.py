"""Patches of a class raster, and the joining of small ones to the zones around them.

A patch is a group of cells of one zone that share sides. The rule is sequential: of the patches below the minimum
area, the one with the fewest cells takes the zone with which it shares most cell sides, and so becomes part of a
larger patch; then the next. A patch's choice depends only on the zones around it, and patches only grow. So all those
that come before each of their neighbours can move at once, with the same result, and a few dozen rounds do the work.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.csgraph import connected_components

from ..common.arrays import Array, slices
from ..common.errors import VariogridError
from ..common.wording import tr
from ..runtime.memory import memory_budget
from ..runtime.progress import advance, checkpoint, stage, tracked
from .cell_areas import CellAreas

_ROUNDING = 1e-9  # a patch of exactly the minimum area stays
_BYTES_A_SIDE = 100
_CELLS_AT_ONCE = 2**20
_LAST = np.iinfo(np.int64).max


@dataclass(frozen=True)
class Merging:
    """`changed` hectares took another zone; `isolated` patches are still below the `minimum`, having no neighbour."""

    minimum: float
    changed: float
    isolated: int


def label_patches(zones: Array) -> tuple[Array, Array]:
    """Each cell's patch, and each patch's zone. Patch 0 is nodata; the rest go by zone, then in reading order."""
    labels, counts = np.zeros(zones.shape, dtype=np.int32), [1]
    for zone in tracked(range(1, int(zones.max()) + 1)):
        is_inside = zones == zone
        own, count = ndimage.label(is_inside)
        np.add(own, sum(counts) - 1, out=labels, where=is_inside)
        counts.append(count)
    return labels, np.repeat(np.arange(len(counts), dtype=zones.dtype), counts)


def merge_small_patches(zones: Array, areas: CellAreas, minimum: float) -> tuple[Array, Merging]:
    """The zones once no patch that has a neighbour is below `minimum` hectares. Zone 0 is nodata, and never changes."""
    with stage(0.0, 0.2):
        labels, patch_zones = label_patches(zones)
    patches = _Patches(labels, patch_zones, areas, minimum * (1 - _ROUNDING))
    with stage(0.3, 0.95):
        merged = patches.final_zones()[labels]
    return merged, Merging(minimum, float(areas.totals(merged != zones, 2)[1]), patches.isolated)


def scrambled(cells: Array) -> Array:
    """A fixed shuffle of cell numbers, to order patches of equal size. In reading order, each would wait a round."""
    mixed, half = cells.astype(np.uint32), np.uint32(16)
    for _ in range(2):
        mixed ^= mixed >> half
        mixed *= np.uint32(0x45D9F3B)
    return mixed ^ (mixed >> half)


class _Patches:
    """The graph of the small patches. Node z, for z below `_settled`, stands for all that is final in zone z.

    A border joins the nodes `_one` and `_other` along so many `_sides` of cells.
    """

    def __init__(self, labels: Array, zones: Array, areas: CellAreas, minimum: float) -> None:
        self.isolated = 0
        self._minimum, self._settled = minimum, int(zones.max()) + 1
        self._renumberings: list[Array] = []
        self._zones, self._hectares = zones, areas.totals(labels, len(zones))
        self._cells = np.bincount(labels.ravel()).astype(np.int32)
        self._firsts = _least(labels.ravel(), len(zones), np.arange(labels.size, dtype=np.int32))
        nodes = self._keep((self._hectares < minimum) & (zones > 0))
        self._renumberings.append(nodes)
        self._one, self._other = _shared_sides(nodes[labels], self._settled)
        self._sides = np.ones(len(self._one), dtype=np.int32)

    def final_zones(self) -> Array:
        """Of each patch that there was at first."""
        at_first = len(self._zones)
        while len(self._zones) > self._settled:
            advance(1 - len(self._zones) / at_first)
            self._join(*self._move())
        zones = self._zones
        for nodes in reversed(self._renumberings):
            zones = zones[nodes]
        return zones

    def _move(self) -> tuple[Array, Array]:
        """Give a new zone to each patch that comes before all its neighbours. Returns the pairs that this unites."""
        turns = self._cells.astype(np.int64) << 32 | scrambled(self._firsts)
        turns[: self._settled] = _LAST
        waits = np.zeros(len(turns), dtype=bool)
        for batch in slices(len(self._one), _CELLS_AT_ONCE):
            checkpoint()
            one, other = self._one[batch], self._other[batch]
            is_reversed = turns[one] > turns[other]
            one[:], other[:] = np.where(is_reversed, other, one), np.where(is_reversed, one, other)
            waits[other] = True
        borders = np.flatnonzero(~waits[self._one])
        movers, neighbours = self._one[borders], self._other[borders]
        around = self._zones[neighbours]
        checkpoint()
        shared = sparse.csr_matrix((self._sides[borders], (movers, around)), (len(turns), self._settled))
        checkpoint()
        _take_best_zones(self._zones, shared)
        is_alone = ~waits & (np.diff(shared.indptr) == 0)
        is_alone[: self._settled] = False
        self.isolated += int(is_alone.sum())
        self._hectares[is_alone] = np.inf  # nothing more can happen to them
        unites = self._zones[movers] == around
        return movers[unites], neighbours[unites]

    def _join(self, movers: Array, neighbours: Array) -> None:
        """Make one node of each group of united patches, and settle those that are now large enough."""
        checkpoint()
        links = sparse.csr_matrix((np.ones(len(movers)), (movers, neighbours)), (len(self._zones),) * 2)
        count, groups = connected_components(links, directed=False)
        checkpoint()
        zones = np.empty(count, dtype=self._zones.dtype)
        zones[groups] = self._zones
        self._zones, self._hectares = zones, np.bincount(groups, self._hectares)
        self._cells = np.bincount(groups, self._cells).astype(np.int32)
        checkpoint()
        self._firsts = _least(groups, count, self._firsts)
        nodes = self._keep(self._hectares < self._minimum)[groups]
        self._renumberings.append(nodes)
        self._renumber_borders(nodes)

    def _keep(self, is_small: Array) -> Array:
        """Leave the settled nodes and then these. Returns the new number of each present node."""
        nodes = np.where(is_small, np.cumsum(is_small, dtype=np.int32) + (self._settled - 1), self._zones)
        settled = np.arange(self._settled, dtype=self._zones.dtype)
        self._zones = np.concatenate([settled, self._zones[is_small]])
        self._hectares = np.concatenate([np.full(self._settled, np.inf), self._hectares[is_small]])
        self._cells, self._firsts = (
            np.pad(values[is_small], (self._settled, 0)) for values in (self._cells, self._firsts)
        )
        return nodes.astype(np.int32, copy=False)

    def _renumber_borders(self, nodes: Array) -> None:
        kept = 0
        for batch in slices(len(self._one), _CELLS_AT_ONCE):
            checkpoint()
            one, other = nodes[self._one[batch]], nodes[self._other[batch]]
            matters = np.flatnonzero((one != other) & (np.maximum(one, other) >= self._settled))
            place = slice(kept, kept + len(matters))
            self._one[place], self._other[place] = one[matters], other[matters]
            self._sides[place] = self._sides[batch][matters]
            kept = place.stop
        self._one, self._other, self._sides = self._one[:kept], self._other[:kept], self._sides[:kept]


def _least(groups: Array, count: int, values: Array) -> Array:
    """The least value in each group, as `np.minimum.at` gives it, which is slow before numpy 1.25."""
    least = np.full(count, np.iinfo(values.dtype).max, dtype=values.dtype)
    for batch in slices(len(groups), _CELLS_AT_ONCE):
        checkpoint()
        # Backwards, since values mostly rise and the last one assigned stays.
        owners, offers = groups[batch][::-1], values[batch][::-1]
        while (is_less := offers < least[owners]).any():
            owners, offers = owners[is_less], offers[is_less]
            least[owners] = offers
    return least


def _shared_sides(nodes: Array, settled: int) -> tuple[Array, Array]:
    """The nodes on both sides of each cell side that lies between a small patch and another patch."""
    pairs = [(nodes[:, :-1], nodes[:, 1:]), (nodes[:-1], nodes[1:])]
    masks = []
    for one, other in pairs:
        checkpoint()
        masks.append((one != other) & (one > 0) & (other > 0) & ((one >= settled) | (other >= settled)))
    if sum(map(np.count_nonzero, masks)) * _BYTES_A_SIDE > memory_budget():
        raise VariogridError(
            tr(
                "The zones have too many small patches for this computer's memory; "
                "smooth the maps first, or give them larger cells."
            )
        )
    ends = []
    for end in (0, 1):
        checkpoint()
        ends.append(np.concatenate([pair[end][mask] for pair, mask in zip(pairs, masks)]))
    return ends[0], ends[1]


def _take_best_zones(zones: Array, shared: sparse.csr_matrix) -> None:
    """`shared` counts the sides between patches and zones. Most sides win; then the nearest number; then the lower."""
    choices = np.diff(shared.indptr)
    movers = np.flatnonzero(choices)
    if len(movers):
        steps = shared.indices - np.repeat(zones[movers], choices[movers]).astype(np.int64)
        remoteness = 2 * np.abs(steps) + (steps > 0)
        span = 2 * shared.shape[1]
        scores = (shared.data.astype(np.int64) * span - remoteness) * span + shared.indices
        zones[movers] = np.maximum.reduceat(scores, shared.indptr[movers]) % span
