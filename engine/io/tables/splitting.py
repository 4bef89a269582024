"""Cutting lines into cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Sequence

from ...common.errors import VariogridError
from ...common.wording import tr
from .layout import COMMENT, wrong_width
from .spelling import count_numeric, is_numeric, means_no_value
from .table import Row

SPACES = " "
_RUN_ON = re.compile(r"(\.\d+(?:[eED][+-]\d+)?)(?=-\d*\.\d)")  # in a full Fortran column, a minus sign takes the space
_SPACED_ANGLE = r"""[+-]?[\d.,]+[°º](?:\ ?[\d.,]+['′’´](?:\ ?[\d.,]+(?:["″”]|''))?)?(?:\ ?[NSEWO])?"""
_WORD = re.compile(rf"""(?:"((?:[^"]|"")*)"|'([^']*)'|{_SPACED_ANGLE})(?!\S)|(?:\S|(?<=\d)[\xa0\u202f](?=\d{{3}}))+""")


def split_rows(lines: Iterable[str], separator: str, first_line: int) -> Iterator[Row]:
    """`SPACES` stands for any run of spaces and tabs."""
    if separator == SPACES:
        return enumerate(map(split_words, lines), first_line)
    return _delimited_rows(lines, separator, first_line)


def split_words(line: str) -> list[str]:
    """Quoted text, and an angle such as 33° 27' S, are one word."""
    if line.isascii() and '"' not in line and "'" not in line:
        return line.split()
    return [_unquoted(word) for word in _WORD.finditer(line)]


def _unquoted(word: re.Match[str]) -> str:
    return word[word.lastindex].replace('""', '"') if word.lastindex else word[0]


def _delimited_rows(lines: Iterable[str], separator: str, first_line: int) -> Iterator[Row]:
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    done = 0
    try:
        for cells in reader:
            if reader.line_num > done + 1 and any(_swallows_rows(cell, separator) for cell in cells):
                raise _open_quote(first_line + done)
            yield first_line + done, cells
            done = reader.line_num
    except csv.Error:
        raise _open_quote(first_line + done) from None


def _swallows_rows(cell: str, separator: str) -> bool:
    """Whether a quoted cell of several lines has taken in what was meant as rows."""
    lines = cell.split("\n")
    return len(lines) > 1 and sum(count_numeric(line.split(separator)[:50]) for line in lines[:50]) >= 2 <= cell.count(
        separator
    )


def _open_quote(line: int) -> VariogridError:
    return VariogridError(tr("A quotation mark on line {line} is not closed; close it or remove it.", line=line))


class SpacedRows:
    """Mends rows of space-separated words that have too few or too many, where the file shows how."""

    def __init__(self, sample: Sequence[str], width: int) -> None:
        self._width = width
        rows = [(line, split_words(line)) for line in sample if not COMMENT.match(line)]
        rows = [(line, cells) for line, cells in rows if count_numeric(cells) >= min(2, width)]
        longest = [cells for _, cells in rows if len(cells) >= width]
        self._ends_in_text = bool(longest) and 2 * count_numeric([cells[width - 1] for cells in longest]) < len(longest)
        self._ends_in_text &= not all(means_no_value(cells[width - 1]) for cells in longest)
        complete = [line for line, cells in rows if len(cells) == width]
        self._edges = _shared_edges(complete) if any("  " in line for line in complete) else []

    def __call__(self, lines: Iterable[str], first_line: int) -> Iterator[Row]:
        width = self._width
        for number, line in enumerate(lines, first_line):
            cells = split_words(line)
            if len(cells) < width and len(parted := _RUN_ON.sub(r"\1 ", line).split()) == width:
                cells = parted
            if len(cells) != width and not COMMENT.match(line) and count_numeric(cells) >= min(2, width):
                cells = self._aligned(line) or self._with_remark(number, cells)
            yield number, cells

    def _aligned(self, line: str) -> list[str] | None:
        """In a file of fixed columns, a word's place tells its column, and text may hold single spaces."""
        cells, column, end = [""] * self._width, -1, -2
        for word in _WORD.finditer(line):
            places = [at for at, (left, right) in enumerate(self._edges) if word.start() == left or word.end() == right]
            if len(places) == 1 and places[0] > column:
                column = places[0]
                cells[column] = _unquoted(word)
            elif column >= 0 and word.start() == end + 1 and not is_numeric(cells[column]):
                cells[column] += " " + word[0]
            else:
                return None
            end = word.end()
        return cells

    def _with_remark(self, number: int, cells: list[str]) -> list[str]:
        """A last column of text may have several words, or none; a comment may follow the values."""
        last = self._width - 1
        if len(cells) > self._width and cells[self._width][:1] in ("#", "!"):
            return cells[: self._width]
        if self._ends_in_text and len(cells) >= last and not any(map(is_numeric, cells[last : last + 1])):
            return [*cells[:last], " ".join(cells[last:])]
        raise wrong_width(number, len(cells), self._width)


def _shared_edges(lines: list[str]) -> list[tuple[int | None, int | None]]:
    """Where each column starts or ends on every one of these lines; empty unless each column has such an edge."""
    edges = []
    for spans in zip(*([word.span() for word in _WORD.finditer(line)] for line in lines)):
        left, right = (places[0] if len(set(places)) == 1 else None for places in zip(*spans))
        edges.append((left, right))
    return [] if (None, None) in edges or len(lines) < 2 else edges
