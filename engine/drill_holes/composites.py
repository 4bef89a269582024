"""Length-weighted composites. What was not sampled counts for nothing, and never for zero."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from ..common.arrays import Array, expand_ranges
from ..common.errors import VariogridError
from ..common.wording import tr
from ..io.text.non_detects import parse_censored
from ..io.text.numbers import parse_number
from ..runtime.progress import checkpoint, warn
from .intervals import TOUCHING, Intervals

_MOST_COMPOSITES = 10_000_000


def composited(intervals: Intervals, length: float) -> Intervals:
    """Cut at every `length` below each hole's first sample, and at gaps. A field of names takes the commonest.

    A field that covers only a part of some composites gets a second one, NAME_length, with the length that it covers.
    """
    if not np.sum(intervals.bottoms - intervals.tops) < _MOST_COMPOSITES * length:
        raise VariogridError(tr("The composite length is too short; give a longer one, or leave it empty."))
    fields = {name: _as_numbers(name, cells) for name, cells in intervals.fields.items()}
    measured = [np.isfinite(cells) for cells in fields.values() if cells.dtype.kind == "f"]
    is_sampled = np.any(measured, axis=0) if np.any(measured) else np.ones(len(intervals.tops), dtype=bool)
    sampled = Intervals(intervals.holes[is_sampled], intervals.tops[is_sampled], intervals.bottoms[is_sampled], {})
    holes, tops, bottoms, covers, is_first = _pieces(sampled, length)
    owners, firsts = np.cumsum(is_first) - 1, np.flatnonzero(is_first)
    lengths, whole, columns = bottoms - tops, np.bincount(owners, bottoms - tops), {}
    for name, cells in fields.items():
        cells = cells[is_sampled]
        if cells.dtype.kind != "f":
            columns[name] = _commonest(cells, csr_matrix((lengths, (owners, np.arange(len(owners))))) @ covers)
            continue
        counts = covers @ np.isfinite(cells).astype(float)
        covered = np.bincount(owners, lengths * (counts > 0))
        sums = np.bincount(owners, lengths * (covers @ np.nan_to_num(cells)) / np.maximum(counts, 1))
        columns[name] = sums / np.where(covered > 0, covered, np.nan)
        if ((covered > 0) & (covered < whole - TOUCHING)).any() and f"{name}_length" not in fields:
            columns[f"{name}_length"] = covered
    return Intervals(holes[firsts], tops[firsts], np.maximum.reduceat(bottoms, firsts), columns)


def _pieces(intervals: Intervals, length: float) -> tuple[Array, Array, Array, csr_matrix, Array]:
    """From each cut or end to the next: hole, top, bottom, the intervals over it, and if it starts a composite."""
    parts, pairs, count = [], [], 0
    for hole in intervals.by_hole():
        checkpoint()
        ends = np.round([intervals.tops[hole], intervals.bottoms[hole]], 9)
        top, steps = ends.min(), np.ceil((ends - ends.min()) / length).astype(np.intp)
        cuts = np.round(top + length * expand_ranges(steps[0], steps[1] - steps[0])[1], 9)
        depths = np.union1d(ends, cuts)
        depths = depths[np.diff(depths, prepend=-np.inf) > TOUCHING]
        first, last = np.searchsorted(depths, ends - TOUCHING)
        rows, spans = expand_ranges(first, last - first)
        used, spans = np.unique(spans, return_inverse=True)
        cells = np.floor(((depths[used] + depths[used + 1]) / 2 - top) / length)
        is_first = (np.diff(used, prepend=-2) > 1) | (np.diff(cells, prepend=-1) > 0)
        parts.append((np.full(len(used), intervals.holes[hole.start]), depths[used], depths[used + 1], is_first))
        pairs.append((spans + count, rows + hole.start))
        count += len(used)
    holes, tops, bottoms, is_first = map(np.concatenate, zip(*parts))
    places = np.hstack(pairs)
    return holes, tops, bottoms, csr_matrix((np.ones(places.shape[1]), places), (count, len(intervals.tops))), is_first


def _as_numbers(name: str, cells: Array) -> Array:
    """If most are numbers or non-detects."""
    if cells.dtype.kind == "f":
        return cells
    texts = {cell: parse_censored(cell) for cell in set(cells.tolist()) - {None}}
    numbers = {text: parse_number(text) for text, censored in texts.items() if censored is None}
    lowest = min((number for number in numbers.values() if number and number > 0), default=np.nan)
    for text, censored in texts.items():
        if censored is not None:
            numbers[text] = (lowest if np.isnan(censored.limit) else censored.limit) / (2 if censored.side < 0 else 1)
    values = np.array([numbers.get(cell) for cell in cells.tolist()], dtype=float)
    unread = sum(cell is not None for cell in cells[np.isnan(values)])
    if np.isfinite(values).sum() <= unread or not (unread or any(texts.values())):  # the last are codes such as 007
        return cells
    warn(
        tr(
            'In the composites of "{name}", a result below a detection limit counts as half the limit, and a result '
            "above an upper limit counts as that limit. Any other text counts as not sampled.",
            name=name,
        )
    )
    return values


def _commonest(cells: Array, lengths: csr_matrix) -> Array:
    """`lengths` is that of each interval within each composite."""
    rows = np.flatnonzero([cell is not None for cell in cells])
    names, codes = np.unique(cells[rows].astype(str), return_inverse=True)
    totals = (lengths @ csr_matrix((np.ones(len(rows)), (rows, codes)), (len(cells), len(names) + 1))).tocoo()
    order, found = np.lexsort((-totals.col, totals.data.round(9))), np.full(totals.shape[0], None, dtype=object)
    found[totals.row[order]] = names[totals.col[order]].tolist()  # the longest is written last
    return found
