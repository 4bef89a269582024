"""Rows that sum up the others, such as a spreadsheet's totals or means, and so are no points."""

from __future__ import annotations

import re
from functools import partial
from typing import Any, Callable

import numpy as np

from ...common.arrays import Array
from ...common.wording import tr_count
from ...runtime.progress import warn
from .table import Cells, Table

# The words that name a statistic, and the ways in which it may have been computed.
_STATISTICS: dict[str, list[Callable[[Array], Any]]] = {
    r"(?:gran?d? |sub-? ?)?total(?:s|es)?|sumas?|sums?": [np.sum],
    r"means?|averages?|avg|medias?|prom(?:edios?)?": [np.mean],
    r"mediana?": [np.median],
    r"m[ií]n(?:imum|imo)?": [np.min],
    r"m[aá]x(?:imum|imo)?": [np.max],
    r"st\.? ?dev|std|standard dev\w*|sd|desv\w*": [np.std, partial(np.std, ddof=1)],
    r"var(?:iance|ianza)?": [np.var, partial(np.var, ddof=1)],
    r"count|cuenta|n": [len],
}
_LABEL = re.compile("^(?:" + "|".join(f"({words})" for words in _STATISTICS) + r")\b", re.IGNORECASE | re.MULTILINE)
_LABEL_COLUMNS = 3
_MOST_LABELLED = 1000  # more are names of samples
_ROUNDING = 0.002  # of the coordinates' range


def summary_rows(table: Table, xy: Array) -> Array:
    """Marks them, and names them in a warning. `xy` holds each row's coordinates.

    A name alone is not enough, since a well may be called Max: the coordinates must be that statistic of the others'.
    """
    labels = _labels(table)
    is_plain = np.ones(len(xy), dtype=bool)
    is_plain[list(labels)] = False
    found = np.zeros(len(xy), dtype=bool)
    others, start = xy[is_plain], 0
    places = np.unique(others, axis=0) if labels else others
    for row, kind in sorted(labels.items()):
        # It is of all the other rows, of their places once each, or of the rows since the last such row.
        found[row] = any(_is_statistic(xy[row], kind, rows) for rows in (others, places, xy[start:row]))
        start = row + 1
    if len(xy) > 3 and (np.abs(xy[-1]) > 2 * np.abs(xy[:-1]).max(axis=0)).all():
        found[-1] |= bool(np.allclose(xy[-1], xy[:-1][~found[:-1]].sum(axis=0), rtol=1e-4))
    if found.any():
        first = int(found.argmax())
        warn(
            tr_count(
                '{count} row holds totals or other statistics of the rest, and was skipped: line {line}, "{text}".',
                "{count} rows hold totals or other statistics of the rest, and were skipped; the first is line "
                '{line}, "{text}".',
                int(found.sum()),
                line=table.lines[first],
                text=" ".join(filter(None, (table.cell(at, first) for at in range(min(3, len(table.names)))))),
            )
        )
    return found


def _labels(table: Table) -> dict[int, int]:
    """The rows that begin with a word such as Total, with its place among `_STATISTICS`."""
    labels: dict[int, int] = {}
    for cells in table.columns[:_LABEL_COLUMNS]:
        row, own = 0, {}
        for block in cells.blocks if isinstance(cells, Cells) else ():
            position = 0
            for label in _LABEL.finditer(block):
                row, position = row + block.count("\n", position, label.start()), label.start()
                own[row] = (label.lastindex or 1) - 1
            row += block.count("\n", position) + 1
        labels.update(own if len(own) <= _MOST_LABELLED else {})
    return labels


def _is_statistic(point: Array, kind: int, xy: Array) -> bool:
    if len(xy) < 2 or not np.ptp(xy, axis=0).all():
        return False
    margins = _ROUNDING * np.ptp(xy, axis=0)
    ways = list(_STATISTICS.values())[kind]
    return any((np.abs(point - [statistic(column) for column in xy.T]) <= margins).all() for statistic in ways)
