"""Two tables side by side in one sheet: results, and the places that they belong to."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from itertools import islice

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import shorten, tr, tr_count
from ...runtime.progress import warn
from .names import words_of
from .spelling import is_numeric
from .table import Cells, Column, Table, cell_text

_SAMPLED_ROWS = 2000


def join_side_tables(table: Table, coordinates: Collection[int]) -> Table:
    """If the results are in another order than the places beside them, one row a result with its own place.

    `coordinates` are the columns of x and y. The columns stay as they are, and so does a table that is only one.
    """
    for own, other in _sides(table, coordinates):
        keys = _key_columns(table, own, other)
        if keys is not None:
            return table if _agree(table, *keys) else _joined(table, own, other, *keys)
        if _is_parted(table, own, other) and not np.array_equal(_filled(table, own), _filled(table, other)):
            warn(
                tr(
                    'The columns from "{first}" to "{last}" look like a separate table: they stand apart, and fill '
                    "different rows from the coordinates. If they are, their values do not belong to these points; "
                    "move them to their own sheet.",
                    first=table.label(other[0]),
                    last=table.label(other[-1]),
                )
            )
    return table


def _is_gap(table: Table, column: int) -> bool:
    cells = table.columns[column]
    return not table.names[column] and isinstance(cells, Cells) and cells.is_empty


def _is_parted(table: Table, own: list[int], other: list[int]) -> bool:
    return _is_gap(table, min(own[-1], other[-1]) + 1)


def _sides(table: Table, coordinates: Collection[int]) -> list[tuple[list[int], list[int]]]:
    """The columns of the table with the coordinates, with those of each other one.

    A table ends at an empty column, or where its first name comes again.
    """
    tables: list[list[int]] = [[]]
    for column, name in enumerate(table.names):
        if _is_gap(table, column):
            tables.append([])
        elif name and tables[-1] and words_of(name) == words_of(table.names[tables[-1][0]]):
            tables.append([column])
        else:
            tables[-1].append(column)
    own = next((columns for columns in tables if set(coordinates) <= set(columns)), None)
    named = [columns for columns in tables if any(table.names[column] for column in columns)]
    return [(own, other) for other in named if other is not own] if own else []


def _keys(cells: Column, count: int | None = None) -> list[str]:
    return [cell_text(cell).casefold() for cell in islice(cells, count)]


def _key_columns(table: Table, own: list[int], other: list[int]) -> tuple[int, int] | None:
    """A column on each side that names the same things: under one name, or as the first of the results."""
    for theirs in other:
        for mine in own:
            is_namesake = bool(table.names[mine]) and words_of(table.names[mine]) == words_of(table.names[theirs])
            if not (is_namesake or theirs == other[0]):
                continue
            places = list(filter(None, _keys(table.columns[mine], _SAMPLED_ROWS)))
            results = set(filter(None, _keys(table.columns[theirs], _SAMPLED_ROWS)))
            names_places = mine == own[0] or len(set(places)) == len(places)
            if not (results and names_places) or (not is_namesake and all(map(is_numeric, results))):
                continue
            if 2 * len(results.intersection(places)) >= min(len(results), len(set(places))) > 0:
                return mine, theirs
    return None


def _agree(table: Table, mine: int, theirs: int) -> bool:
    return all(result in ("", place) for place, result in zip(*(_keys(table.columns[at]) for at in (mine, theirs))))


def _filled(table: Table, columns: list[int]) -> Array:
    """Whether each row is at or above the last one that has anything in these columns."""
    used = np.any([[bool(cell_text(cell)) for cell in table.columns[column]] for column in columns], axis=0)
    return np.logical_or.accumulate(used[::-1])[::-1]


def _joined(table: Table, own: list[int], other: list[int], mine: int, theirs: int) -> Table:
    places: dict[str, int] = {}
    for row, key in enumerate(_keys(table.columns[mine])):
        if key and places.setdefault(key, row) != row:
            raise VariogridError(
                tr(
                    'The file holds two tables side by side, and "{key}" appears twice in the table of coordinates '
                    "(line {line}); keep one row for it, or move the results to their own sheet.",
                    key=table.cell(mine, row),
                    line=table.lines[row],
                )
            )
    results = _keys(table.columns[theirs])
    pairs = [(places.get(results[row], -1), row) for row in np.flatnonzero(_filled(table, other)).tolist()]
    # A place with no result is still a point, and a result with no place is counted for its lack of coordinates.
    taken = {place for place, _ in pairs}
    pairs += [(row, -1) for row in np.flatnonzero(_filled(table, own)).tolist() if row not in taken]
    place_rows, result_rows = np.array(pairs).T
    warn(
        tr_count(
            'The file holds two tables side by side; {count} result was matched to its coordinates by "{name}".',
            'The file holds two tables side by side; {count} results were matched to their coordinates by "{name}".',
            int((result_rows >= 0).sum()),
            name=shorten(table.names[theirs]),
        )
    )
    columns = [_taken(cells, result_rows if at in other else place_rows) for at, cells in enumerate(table.columns)]
    return replace(table, columns=columns, lines=table.lines[np.where(result_rows < 0, place_rows, result_rows)])


def _taken(cells: Column, rows: Array) -> Column:
    """Row -1 is empty."""
    if not isinstance(cells, Cells):
        return np.append(cells, np.nan)[rows]
    texts = [*cells, ""]
    return Cells([texts[row] for row in rows.tolist()])
