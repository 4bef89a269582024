"""Reading a table's columns as numbers, whichever decimal and thousands marks the file uses."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr, tr_count
from ...runtime.progress import checkpoint, inform, warn
from ..text.missing_codes import doubt_likely_codes, equals_code
from ..text.non_detects import parse_censored
from ..text.numbers import parse_number, plain_signs
from .date_columns import date_column
from .spelling import GROUPED_BY_COMMAS, GROUPED_BY_POINTS, GROUPED_BY_SPACES, UNIT, means_no_value
from .table import Cells, ReadOptions, Table

_SAMPLED_CELLS = 1000
_OTHER = {".": ",", ",": "."}


def _cells(pattern: str) -> re.Pattern[str]:
    return re.compile(f"^(?:{pattern})$", re.MULTILINE | re.ASCII)


_DOUBTFUL = {mark: _cells(rf"[+-]?[1-9]\d{{0,2}}[{mark}]\d{{3}}") for mark in _OTHER}
_DECIMAL = {
    mark: _cells(rf"(?!{_DOUBTFUL[mark].pattern})[+-]?\d*[{mark}]\d+(?:[eEdD][+-]?\d+)?|[+-]?\d+(?: \d+)+[{mark}]\d+")
    for mark in _OTHER
}
_GROUPED = {",": _cells(GROUPED_BY_COMMAS), ".": _cells(GROUPED_BY_POINTS), " '": _cells(GROUPED_BY_SPACES)}
_WITH_UNIT = _cells(rf"([+-]?[\d.,]+)({UNIT})")
_IDENTIFIER = _cells(r"0\d+|\d{16,}")  # as a number it would lose digits


class Numbers(NamedTuple):
    """`values` is NaN where a cell has no value, and where it is text that is no number."""

    values: Array
    is_text: Array


class ColumnReader:
    """A number such as 1,234 is read as the rest of its column shows, or else as the rest of the file does."""

    def __init__(self, table: Table, options: ReadOptions) -> None:
        self._table, self._chosen_mark, self._dates = table, options.decimal_mark, options.dates
        self.missing_values = table.missing_values + (() if options.missing_value is None else (options.missing_value,))

    def numbers(self, column: int) -> Numbers:
        """Missing-value codes are left as they are."""
        cells = self._table.columns[column]
        if not isinstance(cells, Cells):
            return Numbers(np.where(np.isfinite(cells), cells, np.nan), np.zeros(len(cells), dtype=bool))
        blocks = self._without_unit(column, [plain_signs(block) for block in cells.blocks])
        thousands = "".join(mark for mark in _OTHER if self._groups_thousands(column, blocks, mark))
        parts = [_read_block(block, thousands) for block in blocks]
        return Numbers(*map(np.concatenate, zip(*parts)))

    def is_missing(self, values: Array) -> Array:
        return equals_code(values, *self.missing_values)

    def measurements(self, column: int) -> Numbers:
        """With NaN for the missing-value codes, and a warning of a likely code that was not given."""
        values, is_text = self.numbers(column)
        values[self.is_missing(values)] = np.nan
        doubt_likely_codes(values, self._table.label(column))
        return Numbers(values, is_text)

    def field(self, column: int) -> Array:
        """Numbers if every cell is one or has no value, and otherwise text, so that nothing is lost. Dates, if
        wanted.
        """
        cells = self._table.columns[column]
        if (
            self._dates is not None
            and (dates := date_column(cells, self._table.label(column), self._dates)) is not None
        ):
            return dates
        if isinstance(cells, Cells) and not _holds_measurements(cells):
            return np.array([cell or None for cell in cells], dtype=object)
        values, is_text = self.measurements(column)
        if not is_text.any():
            return values
        texts = np.array(list(map(_as_text, cells, values.tolist(), is_text.tolist())), dtype=object)
        is_text[is_text] = [parse_censored(text) is None for text in texts[is_text]]
        if not is_text.any():
            inform(
                tr(
                    '"{name}" has non-detects, so it is kept as a text field. Variogrid\'s tools can still use it.',
                    name=self._table.label(column),
                )
            )
            return texts
        first = int(is_text.argmax())
        warn(
            tr_count(
                '"{name}" is kept as text, because {count} cell is not a number: "{text}" on line {line}.',
                '"{name}" is kept as text, because {count} cells are not numbers; '
                'the first is "{text}" on line {line}.',
                int(is_text.sum()),
                name=self._table.label(column),
                text=self._table.cell(column, first),
                line=self._table.lines[first],
            )
        )
        return texts

    def _without_unit(self, column: int, blocks: list[str]) -> list[str]:
        """Drop a unit typed after the numbers, if it is the same all the way down."""
        if not _WITH_UNIT.search(blocks[0]):
            return blocks
        units = {match[2].strip() for block in blocks for match in _WITH_UNIT.finditer(block)}
        bare = (cell for block in blocks for cell in block.split("\n") if parse_number(cell))
        if len(units) > 1 or any(bare):
            return blocks
        inform(tr('The numbers in "{name}" are in {unit}.', name=self._table.label(column), unit=units.pop()))
        return [_WITH_UNIT.sub(r"\1", block) for block in blocks]

    def _groups_thousands(self, column: int, blocks: list[str], mark: str) -> bool:
        """Whether `mark` separates thousands in this column's numbers of the form 1,234."""
        other_is_absent = not any(_OTHER[mark] in block for block in blocks)
        if other_is_absent and not self._chosen_mark and _first_row(blocks[:1], _DECIMAL[mark], mark) is not None:
            return False  # the usual case, settled without going through the column
        row = _first_row(blocks, _DOUBTFUL[mark], mark)
        if row is None:
            return False
        is_surely_grouping = _first_row(blocks, _GROUPED[mark], mark) is not None
        own_marks = _decimal_marks(blocks)
        # A spreadsheet's true numbers come with points, whatever its text cells use, so points prove nothing there.
        is_sheet = not self._table.separator and not is_surely_grouping
        if is_sheet and mark == "." and ("." in own_marks or self._file_marks != {","}):
            return False
        if self._chosen_mark:
            return mark != self._chosen_mark
        marks = own_marks or self._file_marks
        if is_sheet:
            marks = marks & {","} if mark == "," else set(_OTHER)
        # Semicolons go with decimal commas. Elsewhere only a point is taken on trust.
        if marks == {mark} or (not marks and (mark == ",") == (self._table.separator == ";")):
            return False
        text, line = self._table.cell(column, row), self._table.lines[row]
        if marks != {_OTHER[mark]}:
            raise VariogridError(
                tr(
                    'In "{text}" on line {line}, the comma or point could separate either decimals or thousands; '
                    "choose the decimal mark.",
                    text=text,
                    line=line,
                )
            )
        if not is_surely_grouping:
            warn(
                tr(
                    'The comma or point in "{text}" on line {line} was read as a thousands separator, because other '
                    "numbers use a different decimal mark; if that is wrong, choose the decimal mark.",
                    text=text,
                    line=line,
                )
            )
        return True

    @cached_property
    def _file_marks(self) -> set[str]:
        columns = [cells for cells in self._table.columns if isinstance(cells, Cells) and _holds_measurements(cells)]
        return {mark for cells in columns for mark in _decimal_marks(list(map(plain_signs, cells.blocks)))}


def _holds_measurements(cells: Cells) -> bool:
    """Whether a fair share of the cells are numbers, and those are not codes such as 007."""
    numbers = texts = 0
    each = 1 + _SAMPLED_CELLS // len(cells.blocks)
    for block in cells.blocks:
        checkpoint()
        sample = [cell for cell in plain_signs(block).split("\n", each)[:each] if not means_no_value(cell)]
        found = sum(
            parse_number(_ungrouped(_WITH_UNIT.sub(r"\1", cell.lstrip("<> ")), "")) is not None for cell in sample
        )
        numbers, texts = numbers + found, texts + len(sample) - found
    if 4 * numbers < texts:
        return False
    return any("." in block or "," in block for block in cells.blocks) or not any(map(_IDENTIFIER.search, cells.blocks))


def _decimal_marks(blocks: list[str]) -> set[str]:
    """The marks that some number shows to be decimal ones."""
    return {
        mark
        for mark, other in _OTHER.items()
        if _first_row(blocks, _DECIMAL[mark], mark) is not None
        or _first_row(blocks, _GROUPED[other], other) is not None
    }


def _first_row(blocks: list[str], pattern: re.Pattern[str], mark: str) -> int | None:
    """The first row that matches a pattern, which needs `mark`."""
    for index, block in enumerate(blocks):
        if mark in block and (match := pattern.search(block)):
            return sum(earlier.count("\n") + 1 for earlier in blocks[:index]) + block.count("\n", 0, match.start())
    return None


def _ungrouped(block: str, thousands: str) -> str:
    """Without the marks that surely separate thousands, and those named in `thousands` where they may."""
    for marks, pattern in (*_GROUPED.items(), *((mark, _DOUBTFUL[mark]) for mark in thousands)):
        if any(mark in block for mark in marks):
            pieces, removal = re.split(f"({pattern.pattern})", block, flags=pattern.flags), str.maketrans("", "", marks)
            pieces[1::2] = [piece.translate(removal) for piece in pieces[1::2]]
            block = "".join(pieces)
    return block


def _read_block(block: str, thousands: str) -> Numbers:
    checkpoint()
    is_text = np.zeros(block.count("\n") + 1, dtype=bool)
    values = None if thousands else _plain_numbers(block)
    if values is None:
        block = _ungrouped(block, thousands)
        values = _plain_numbers(block)
    if values is None:
        cells = block.split("\n")
        values = np.array(list(map(parse_number, cells)), dtype=float)
        rows = np.flatnonzero(np.isnan(values))
        is_text[rows] = [not means_no_value(cells[row]) for row in rows.tolist()]
    is_text |= np.isinf(values)  # a name such as 12E345
    return Numbers(np.where(is_text, np.nan, values), is_text)


def _plain_numbers(block: str) -> Array | None:
    """The fast way, for a block of nothing but numbers and empty cells."""
    plain = block.replace(",", ".").replace("D", "e")
    if plain.isascii() and not plain.encode().translate(None, b"0123456789eE.+-\n"):
        with suppress(ValueError):
            return np.array([float(cell or "nan") for cell in plain.split("\n")])
    return None


def _as_text(cell: str, value: float, is_text: bool) -> str | None:
    """A cell of a column that mixes numbers and text, with its number spelled so that no later reader is in doubt."""
    if is_text:
        return cell
    if np.isnan(value):
        return None
    return cell if "," not in cell and parse_number(cell) == value else f"{value:.15g}"
