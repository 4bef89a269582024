"""Which columns of a table are x and y, and their values."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr, tr_count
from ...runtime.progress import inform, warn
from ..text.angles import parse_angle
from ..text.numbers import parse_number
from .columns import ColumnReader
from .drill_names import has_columns
from .names import DEGREES, coordinate_pairs, find_columns, listing, words_of
from .spelling import LETTERED_METRES, is_numeric
from .table import Cells, ReadOptions, Table, cell_text

_DATE_OR_TIME = re.compile(r"\d\d?([-:])\d\d\1\d\d(?:\.\d+)?")  # or an angle
_MINUTES = {"m", "min", "minute", "minutes", "minuto", "minutos"}
_SECONDS = {"s", "sec", "seg", "second", "seconds", "segundo", "segundos"}
_NEGATIVE_SIDES = {"x": {"w", "o", "west", "oeste"}, "y": {"s", "south", "sur"}}
_HEMISPHERES = {"x": {"E", "W", "O"}, "y": {"N", "S"}}


@dataclass(frozen=True)
class Axes:
    """The columns of x and of y: several where degrees, minutes, seconds or hemisphere each have their own."""

    x: list[int]
    y: list[int]
    is_named_as_angles: bool = False


def named_axes(table: Table, options: ReadOptions, *, prefer_angles: bool = False) -> Axes | None:
    """As the user gave them, or by their names; None if neither tells."""
    names = table.names
    x, y = (find_columns(names, wanted) if wanted.strip() else [] for wanted in (options.x, options.y))
    pairs = coordinate_pairs(names, prefer_angles=prefer_angles)
    if x and y:
        found = coordinate_pairs([names[x[0]], names[y[0]]])
        axes = Axes(x, y, any(pair.is_angular for pair in found))
    elif len(pairs) == 1:
        pair = pairs[0]
        own_x, own_y = ([pair.x], [pair.y])
        if pair.is_angular:
            own_x, own_y = _angle_columns(table, pair.x, "x"), _angle_columns(table, pair.y, "y")
        axes = Axes(x or own_x, y or own_y, pair.is_angular)
    elif pairs or x or y:
        raise unknown_axes(table)
    else:
        return None
    if set(axes.x) & set(axes.y):
        raise VariogridError(tr("The same column was chosen for x and y; choose two different columns."))
    inform(tr('x was read from "{x}" and y from "{y}".', x=table.label(axes.x[0]), y=table.label(axes.y[0])))
    return axes


def guessed_axes(table: Table) -> Axes:
    """In a table with no header, the first two columns of numbers, after any that numbers the rows."""
    if any(table.names):
        raise unknown_axes(table)
    samples = [list(filter(None, map(cell_text, islice(column, 100)))) for column in table.columns]
    numeric = [at for at, cells in enumerate(samples) if 2 * sum(map(is_numeric, cells)) > len(cells)]
    undated = [at for at in numeric if not all(map(_DATE_OR_TIME.fullmatch, samples[at]))]
    numeric = undated if len(undated) >= 2 else numeric
    if len(numeric) > 3 and _counts_rows(samples[numeric[0]]):
        del numeric[0]
    if len(numeric) < 2:
        raise unknown_axes(table)
    x, y = numeric[:2]
    if any(angle.axis == "y" for angle in map(parse_angle, samples[x]) if angle):
        x, y = y, x
    warn(
        tr(
            "The table has no header, so column {x} was taken as x and column {y} as y; if that is wrong, give the "
            "columns of x and y.",
            x=x + 1,
            y=y + 1,
        )
    )
    return Axes([x], [y])


def unknown_axes(table: Table) -> VariogridError:
    if has_columns(table.names, "hole", "from", "to") or has_columns(table.names, "hole", "at", "azimuth", "dip"):
        return VariogridError(
            tr(
                "This table of drill holes has no x and y; open it with Import drill holes, along with the table of "
                "collars."
            )
        )
    return VariogridError(
        tr(
            "The columns of x and y could not be recognised; give their names or positions. The columns are: {names}.",
            names=listing(table.names),
        )
    )


def read_axis(table: Table, reader: ColumnReader, columns: list[int], axis: str) -> tuple[Array, bool]:
    """The coordinates, with NaN where there is none, and whether they were written as angles."""
    if len(columns) == 1:
        values, is_text = reader.numbers(columns[0])
        texts = list(table.columns[columns[0]][is_text]) if is_text.any() else []
    else:
        values, is_text = np.full(len(table), np.nan), np.ones(len(table), dtype=bool)
        parts = [map(cell_text, table.columns[column]) for column in columns]
        texts = [" ".join(cells) if all(cells) else "" for cells in zip(*parts)]
    values[is_text] = [parse_number(match[1]) if (match := LETTERED_METRES.fullmatch(text)) else None for text in texts]
    angles = list(map(parse_angle, texts))
    # Among numbers that are no degrees, 12-3 or S1 is a slip or a name.
    if (np.abs(values) > 360).sum() > sum(map(bool, angles)):
        angles = []
    has_sides = False
    for row, angle in zip(np.flatnonzero(is_text).tolist(), angles):
        if angle is None:
            continue
        if angle.axis not in ("", axis):
            raise VariogridError(
                tr(
                    'The hemisphere letter on line {line} shows that "{name}" is not the {axis} coordinate; swap the '
                    "columns of x and y.",
                    line=table.lines[row],
                    name=table.label(columns[0]),
                    axis=axis,
                )
            )
        values[row], has_sides = angle.degrees, has_sides or bool(angle.axis)
    words = set(words_of(table.names[columns[0]]))
    is_named_negative = words & _NEGATIVE_SIDES[axis] and any(word.startswith(("lat", "lon")) for word in words)
    if is_named_negative and not has_sides and not (values < 0).any() and not (values > 360).any():
        warn(
            tr(
                'The values of "{name}" were made negative, because the column\'s name says that they are south or '
                "west.",
                name=table.label(columns[0]),
            )
        )
        values = -values
    return values, any(angles)


def report_unlocated(table: Table, axes: Axes, located: Array) -> None:
    """Count the rows that will be skipped, and refuse a table that has no others."""
    if located.all():
        return
    first = int(located.argmin())
    x, y = (" ".join(table.cell(column, first) for column in columns) for columns in (axes.x, axes.y))
    if not located.any():
        raise VariogridError(
            tr(
                'No row has coordinates: line {line} has x "{x}" and y "{y}"; check which columns hold them.',
                line=table.lines[first],
                x=x,
                y=y,
            )
        )
    warn(
        tr_count(
            '{count} of {total} rows was skipped for lack of coordinates: line {line} has x "{x}" and y "{y}".',
            '{count} of {total} rows were skipped for lack of coordinates; the first, line {line}, has x "{x}" '
            'and y "{y}".',
            int((~located).sum()),
            total=len(table),
            line=table.lines[first],
            x=x,
            y=y,
        )
    )


def _angle_columns(table: Table, first: int, axis: str) -> list[int]:
    """A column of degrees, and those of minutes, seconds and hemisphere that follow it."""
    columns = [first]
    for unit in (_MINUTES, _SECONDS):
        following = set(words_of("".join(table.names[columns[-1] + 1 : columns[-1] + 2])))
        if not (following & unit and DEGREES.intersection(words_of(table.names[first]))):
            break
        columns.append(columns[-1] + 1)
    for cells in table.columns[columns[-1] + 1 : columns[-1] + 2]:
        is_text = isinstance(cells, Cells) and not cells.is_empty
        if is_text and all(cell.upper() in _HEMISPHERES[axis] for cell in cells if cell):
            columns.append(columns[-1] + 1)
    return columns


def _counts_rows(cells: list[str]) -> bool:
    numbers = [int(cell) for cell in cells if re.fullmatch(r"[0-9]{1,9}", cell)]
    return len(numbers) == len(cells) > 1 and np.diff(numbers).min() == np.median(np.diff(numbers)) == 1
