"""A table as a file holds it, before its cells are read as numbers."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import Callable, Union

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import shorten, tr, tr_count
from ...runtime.progress import checkpoint, warn
from .limits import check_columns

Row = tuple[int, list[str]]  # its line in the file, from 1, and its cells
_CELLS_AT_ONCE = 50_000


@dataclass(frozen=True)
class ReadOptions:
    """What the user says of a file. Whatever is left empty is worked out from the file."""

    x: str = ""
    y: str = ""
    z: str = ""
    missing_value: float | None = None
    separator: str = ""
    decimal_mark: str = ""
    encoding: str = ""
    skipped_lines: int = 0
    sheet: str = ""
    dates: str | None = None  # one of `ORDERS`; None keeps them as text
    # Whether it is the one or the other of two tables that are to be joined, which may be sheets of one workbook.
    are_places: bool = False
    beside_places: bool = False
    suits: Callable[[list[str]], bool] | None = None  # tells the wanted sheet by the names of its columns


class Cells:
    """A column of text, in blocks with one cell a line: compact, and searched by one pattern a block.

    A line break inside a cell is held as NUL, which decoding has removed from the text.
    """

    def __init__(self, cells: Sequence[str] = ()) -> None:
        self.blocks: list[str] = []
        self.extend(cells)

    def extend(self, cells: Sequence[str]) -> None:
        block = "\n".join(map(str.strip, cells))
        if block.count("\n") >= len(cells):
            block = "\n".join(cell.strip().replace("\n", "\0") for cell in cells)
        self.blocks += [block] if cells else []

    def __iter__(self) -> Iterator[str]:
        for block in self.blocks:
            checkpoint()
            cells = block.split("\n")
            yield from [cell.replace("\0", "\n") for cell in cells] if "\0" in block else cells

    def __getitem__(self, keep: Array) -> Cells:
        """The cells marked in a boolean array."""
        kept, start = Cells(), 0
        for block in self.blocks:
            cells = block.split("\n")
            kept.extend(list(compress(cells, keep[start : start + len(cells)].tolist())))
            start += len(cells)
        return kept

    @property
    def is_empty(self) -> bool:
        return not any(block.strip("\n") for block in self.blocks)


Column = Union[Cells, Array]


@dataclass(frozen=True, eq=False)
class Table:
    """A column with no name has "". `lines` says where each row is in the file; the rest is what the file declares."""

    names: list[str]
    columns: list[Column]
    lines: Array
    separator: str = ""  # empty for a spreadsheet or a binary file
    missing_values: tuple[float, ...] = ()
    crs_name: str = ""
    grid_definition: tuple[float, ...] = ()
    may_have_coordinates: bool = True
    polygon_column: str = ""
    skipped_rows: int = 0

    def __len__(self) -> int:
        return len(self.lines)

    def take(self, keep: Array) -> Table:
        if keep.all():
            return self
        return replace(self, columns=[column[keep] for column in self.columns], lines=self.lines[keep])

    def label(self, column: int) -> str:
        """A column's name for messages, or its position."""
        return shorten(self.names[column]) or str(column + 1)

    def cell(self, column: int, row: int) -> str:
        """A cell as messages quote it."""
        return shorten(cell_text(next(iter(self.columns[column][np.arange(len(self)) == row]))))


class Tally:
    """Counts rows of one kind, and keeps the first for the message."""

    def __init__(self) -> None:
        self.count, self.line, self.text = 0, 0, ""

    def add(self, line: int, cells: Sequence[str]) -> None:
        if not self.count:
            self.line, self.text = line, shorten(" ".join(" ".join(cells).split()))
        self.count += 1

    def warn_of_skipping(self) -> None:
        if self.count:
            warn(
                tr_count(
                    '{count} line that is not a row of the table was skipped: line {line}, "{text}".',
                    '{count} lines that are not rows of the table were skipped; the first is line {line}, "{text}".',
                    self.count,
                    line=self.line,
                    text=self.text,
                )
            )


def collect(names: Sequence[str], rows: Iterable[Row], separator: str = "") -> Table:
    """A table from rows that each have one cell a name."""
    check_columns(len(names))
    columns, lines = [Cells() for _ in names], array("q")
    block: list[str] = []  # flat: thousands of small lists would keep the garbage collector busy

    def store() -> None:
        checkpoint()
        for at, column in enumerate(columns):
            column.extend(block[at :: len(columns)])
        block.clear()

    for line, cells in rows:
        lines.append(line)
        block += cells
        if len(block) >= _CELLS_AT_ONCE:
            store()
    store()
    if not lines:
        raise no_rows()
    return Table([" ".join(name.split()) for name in names], [*columns], np.array(lines), separator)


def cell_text(cell: object) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def no_rows() -> VariogridError:
    return VariogridError(tr("The file has no rows of numbers; check that it is the right file, and complete."))


def unique_names(names: Iterable[str], reserved: Iterable[str] = ()) -> list[str]:
    """A name that is taken, in any case, gets _2, _3 and so on."""
    taken, unique = set(reserved), []
    for name in names:
        free, number = name, 1
        while free.lower() in taken:
            number += 1
            free = f"{name}_{number}"
        taken.add(free.lower())
        unique.append(free)
    return unique
