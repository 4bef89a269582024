"""Chooses among a table of candidates, one row a target, by sector, rank and barriers."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from .candidates import Quota, SampleIndex
from .vectors import dot, length, packed


def choose(index: SampleIndex, targets: Array, rows: Array, usable: Array, is_clear: Array, quota: Quota) -> Array:
    """Which of the `usable` entries each target gets. Paths that are not known to be clear are tested."""
    frame, barriers = index.frame, index.barriers
    lags, origins = lags_to(index, targets, rows)
    distances = length(lags)
    if quota.radius < np.inf:
        usable &= distances <= quota.radius + frame.tolerance
    ranks = frame.rank(lags, distances)
    sectors = frame.sector(lags, origins, distances) if quota.sectors > 1 else np.zeros(rows.shape, dtype=np.int8)

    def best(which: Array | slice, each: int) -> Array:
        return _best(ranks[which], sectors[which], usable[which], each, quota.sectors, frame.tolerance)

    keep = best(slice(None), quota.each)
    # Paths are costly, so only the chosen ones are tested; a target that loses some looks further each time.
    unsettled, wider, tried = np.arange(len(rows)), quota.each, keep
    while barriers is not None and len(unsettled):
        place, column = np.nonzero(tried & ~is_clear[unsettled])
        place = unsettled[place]
        hidden = barriers.hides(targets[place], index.coordinates[rows[place, column]])
        is_clear[place, column], usable[place, column] = True, ~hidden
        changed = np.unique(place[hidden])
        keep[changed] = best(changed, quota.each)
        is_doubtful = (keep[changed] & ~is_clear[changed]).any(axis=1)
        unsettled, wider = changed[is_doubtful], wider + (wider + 1) // 2
        tried = best(unsettled, wider)
    return keep


def topped_up(index: SampleIndex, targets: Array, chosen: Array, extra: Array, count: int) -> Array:
    """Add the best of each target's `extra` rows to those `chosen`, until it has `count`."""
    total = len(index.coordinates)
    flagged = np.sort(np.hstack([2 * chosen, 2 * extra + 1]), axis=1)
    rows, is_extra = flagged >> 1, flagged & 1 == 1
    usable = (rows < total) & (np.diff(rows, axis=1, prepend=-1) > 0)
    lags, _ = lags_to(index, targets, rows)
    ranks = (index.frame.rank(lags, length(lags)) + 4 * index.frame.tolerance) * is_extra
    best = _best(ranks, np.zeros(rows.shape, dtype=np.int8), usable, count, 1, index.frame.tolerance)
    return packed(rows, best | (usable & ~is_extra), total)


def count_by_sector(index: SampleIndex, targets: Array, rows: Array, nearer_than: Array | None = None) -> Array:
    """How many samples each target has in each sector; if asked, only those that outrank any beyond a distance."""
    frame = index.frame
    lags, origins = lags_to(index, targets, rows)
    distances, counts = length(lags), rows < len(index.coordinates)
    if nearer_than is not None:
        counts &= frame.rank(lags, distances) < frame.least_rank(nearer_than)[:, None] - 4 * frame.tolerance
    groups = frame.sector(lags, origins, distances) + frame.sectors * np.arange(len(rows))[:, None]
    return np.bincount(groups[counts], minlength=len(rows) * frame.sectors).reshape(-1, frame.sectors)


def worst_rank(index: SampleIndex, targets: Array, rows: Array) -> Array:
    """Of each target's samples, where it has no padding."""
    lags, _ = lags_to(index, targets, rows)
    return index.frame.rank(lags, length(lags)).max(axis=1)


def farthest(index: SampleIndex, targets: Array, rows: Array) -> Array:
    """How far each target's samples reach, in the frame."""
    lags, _ = lags_to(index, targets, rows)
    return np.sqrt((dot(lags, lags) * (rows < len(index.coordinates))).max(axis=1))


def lags_to(index: SampleIndex, targets: Array, rows: Array) -> tuple[Array, Array]:
    origins = index.frame.enter(targets).T[:, :, None]
    lags = index.columns.take(rows, axis=1, mode="clip")
    lags -= origins
    return lags, origins


def _best(ranks: Array, sectors: Array, usable: Array, each: int, count: int, tolerance: float) -> Array:
    """Which entries are among the `each` lowest usable ranks of their row and sector; the first win a tie."""
    if not each or each >= ranks.shape[1] or not len(ranks):
        return usable.copy()
    rows = len(ranks)
    sectors = np.maximum(sectors, ~usable * np.int8(count))
    # One sort of a row orders it by sector, then rank.
    spans = 2 * ranks.max(axis=1) + 4 * tolerance
    slack = np.repeat(tolerance + 2 * np.spacing(spans * (count - 0.5)), count + 1)
    keys = sectors * spans[:, None]
    keys += ranks
    groups = sectors + np.arange(0, rows * (count + 1), count + 1)[:, None]
    sizes = np.bincount(groups.ravel(), minlength=rows * (count + 1))
    ordered = np.sort(keys, axis=1).ravel()
    last = np.cumsum(sizes) - sizes + each - 1
    has_surplus = sizes > each
    has_surplus[count :: count + 1] = False
    limits = np.where(has_surplus, ordered.take(last, mode="clip") + slack, np.inf)
    keep = (keys <= limits.take(groups)) & usable
    tied = np.flatnonzero(has_surplus & (ordered.take(last + 1, mode="clip") <= limits))
    if len(tied):
        row = tied // (count + 1)
        members = keep[row] & (groups[row] == tied[:, None])
        level = members & (keys[row] >= (limits - 2 * slack)[tied, None])
        room = each - np.count_nonzero(members & ~level, axis=1)
        group, column = np.nonzero(level & (np.cumsum(level, axis=1) > room[:, None]))
        keep[row[group], column] = False
    return keep
