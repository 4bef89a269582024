"""The sampled intervals, checked and put in order down each hole."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import shorten, tr
from ..io.tables.drill_names import drill_column
from ..io.tables.points import field_names
from .holes import Hole
from .problems import Problems
from .tables import DrillTable

TOUCHING = 1e-6  # depths that differ by less are the same


class Intervals(NamedTuple):
    """By hole and then by depth. `holes` are their numbers, and `fields` hold floats with NaN or text with None."""

    holes: Array
    tops: Array
    bottoms: Array
    fields: dict[str, Array]

    def by_hole(self) -> Iterator[slice]:
        edges = np.flatnonzero(np.diff(self.holes, prepend=-1, append=-1)).tolist()
        return map(slice, edges[:-1], edges[1:])


def read_intervals(table: DrillTable, holes: Mapping[str, Hole], problems: Problems) -> Intervals:
    """Holes are numbered in the order of `holes`."""
    tops, bottoms = table.numbers("from", tr('the depth "from"')), table.numbers("to", tr('the depth "to"'))
    table.tell_of_columns()
    numbers = {key: number for number, key in enumerate(holes)}
    owners = np.array([numbers.get(key, -1) for key in table.keys])
    if owners.max() < 0:
        raise VariogridError(
            tr(
                'The names of the holes in the intervals, such as "{first}", match none in the collars, such as '
                '"{second}"; set "Column that names the holes".',
                first=shorten(table.holes[0]),
                second=shorten(next((hole.name for hole in holes.values()), "")),
            )
        )
    is_kept = np.ones(len(owners), dtype=bool)
    for problem, is_wrong in (
        (tr("Intervals of holes with no collar were left out."), owners < 0),
        (tr("Reversed intervals, which end above their start, were left out."), bottoms < tops - TOUCHING),
        (
            tr("Intervals with no valid depths or no length were left out."),
            ~((tops >= 0) & (bottoms > tops + TOUCHING)),
        ),
    ):
        table.note(problems, problem, is_kept & is_wrong)
        is_kept &= ~is_wrong
    if not is_kept.any():
        raise VariogridError(tr('No interval has a length; check the columns of the depths "from" and "to".'))
    rows = np.flatnonzero(is_kept)
    rows = rows[np.lexsort((bottoms[rows], tops[rows], owners[rows]))]
    placing = {*table.used.values(), drill_column(table.table.names, "length")}
    named = enumerate(field_names(table.table))
    fields = {name: table.reader.field(at)[rows] for at, name in named if name and at not in placing}
    found = Intervals(owners[rows], tops[rows], bottoms[rows], fields)
    steps = np.zeros(len(rows))
    for hole in found.by_hole():
        steps[hole][1:] = found.tops[hole][1:] - np.maximum.accumulate(found.bottoms[hole])[:-1]
    table.note(
        problems,
        tr("Some intervals overlap the interval above; composites use the mean of the overlapping values."),
        rows[steps < -TOUCHING],
    )
    table.note(
        problems, tr("Some intervals have a gap above them, which is treated as not sampled."), rows[steps > TOUCHING]
    )
    return found
