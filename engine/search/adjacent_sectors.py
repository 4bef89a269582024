"""The nearest samples in each sector of a plane, for groups of adjacent targets. Unsure ones are handed back."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from .adjacent_nearest import ROUNDING, Batch, batches_of_groups
from .candidates import Quota, SampleIndex

# A key packs a candidate's sector, its squared distance (0 to 4) and its column, so that keys order by all three.
_SECTOR_SHIFT, _DISTANCE_SHIFT = np.uint32(28), np.uint32(8)
_DISTANCE_STEPS = 2**18  # in a squared distance of 1
_COLUMN_BITS = np.uint32(255)


def sectors_by_groups(index: SampleIndex, targets: Array, quota: Quota) -> tuple[Array, Array] | None:
    """The ascending rows of each target, given in the frame, and the targets left unsure; None if it would not pay."""
    # With this many samples around, a sector is seldom short of its share.
    needed = int(quota.sectors * (quota.each + 2 + 2 * quota.each**0.5))
    batches = batches_of_groups(index.nearest.tree, targets, needed, int(1.75 * needed), quota.radius)
    if batches is None:
        return None
    rows, unsure = np.empty((len(targets), quota.each * quota.sectors), dtype=np.intp), []
    for batch in batches:
        keys, is_sure = _keys(index, batch)
        margin = np.ceil(batch.margin(index.frame.tolerance) * _DISTANCE_STEPS) + 2
        chosen = []
        for sector in np.arange(quota.sectors, dtype=np.uint32):
            *best, rival = _lowest_from(keys, sector << _SECTOR_SHIFT, quota.each + 1)
            is_sure &= (best[-1] >> _SECTOR_SHIFT == sector) & ((rival - best[-1]) >> _DISTANCE_SHIFT > margin)
            chosen += best
        picks = np.array(chosen)
        farthest = ((picks % (np.uint32(1) << _SECTOR_SHIFT)) >> _DISTANCE_SHIFT).max(axis=0)
        is_sure &= np.sqrt((farthest + margin) / _DISTANCE_STEPS) < batch.known(quota.radius)
        group = np.repeat(np.arange(len(batch.candidates)), batch.offsets.shape[2])
        rows[batch.places] = np.sort(batch.candidates[group, picks & _COLUMN_BITS].T, axis=1)
        unsure.append(batch.places[~is_sure])
    return rows, np.unique(np.concatenate(unsure))


def _keys(index: SampleIndex, batch: Batch) -> tuple[Array, Array]:
    """As (candidates, targets); and whether each target's candidates all lie clear of the sectors' edges."""
    lags = batch.lags.astype(np.float32).transpose(0, 2, 1)[..., None] - batch.offsets.astype(np.float32)[:, None]
    lags = np.ascontiguousarray(lags).reshape(2, lags.shape[1], -1)
    squares = lags[0] * lags[0] + lags[1] * lags[1]
    keys, is_sure = index.frame.sure_sector(lags, np.sqrt(squares), ROUNDING, float(batch.reach.min()))
    keys <<= _SECTOR_SHIFT
    keys |= (np.minimum(squares, np.float32(3.99)) * np.float32(_DISTANCE_STEPS)).astype(np.uint32) << _DISTANCE_SHIFT
    keys |= np.arange(len(keys), dtype=np.uint32)[:, None]
    return keys, is_sure.all(axis=0)


def _lowest_from(keys: Array, start: np.uint32, count: int) -> list[Array]:
    """Each target's `count` lowest keys from `start` on: subtraction wraps the lower ones round to the top."""
    found, floor, shifted = [], np.full(keys.shape[1], start), np.empty_like(keys)
    for _ in range(count):
        found.append(np.subtract(keys, floor, out=shifted).min(axis=0) + floor)
        floor = found[-1] + np.uint32(1)
    return found
