"""Rows of numbers as text that reads back exactly."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from ...common.arrays import Array, slices
from ...common.wording import tr
from ...runtime.progress import checkpoint, warn
from ..staging import unwritable
from ..text.numbers import parse_number

_CELLS_AT_ONCE = 100_000


def one_line(text: str) -> str:
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def without_formula(cell: str) -> str:
    """For a CSV file: with an apostrophe before it, if a spreadsheet would run it."""
    text = cell.strip()
    if len(text) < 2 or text[0] not in "=+-@" or parse_number(text) is not None:
        return cell
    warn(tr("Text that a spreadsheet would run as a formula was written to the CSV file with an apostrophe before it."))
    return f"'{cell}"


def in_pieces(blocks: Iterable[Array]) -> Iterator[Array]:
    """The same rows, few enough at a time to be turned into text."""
    for block in blocks:
        for part in slices(len(block), _CELLS_AT_ONCE // block.shape[1]):
            checkpoint()
            yield block[part]


def write_csv(path: Path, names: Sequence[str], blocks: Iterable[Array]) -> None:
    """Each block is (rows, columns), with NaN for an empty cell."""
    header = ",".join(map(_csv_name, names))
    # Excel takes a file for UTF-8 only if it has a byte-order mark, which plain ASCII is spared.
    write_rows(path, [header if header.isascii() else f"\ufeff{header}"], blocks, ",", empty="")


def write_rows(
    path: Path,
    header: Sequence[str],
    blocks: Iterable[Array],
    separator: str,
    footer: Sequence[str] = (),
    *,
    empty: str = "nan",
) -> None:
    try:
        with path.open("w", encoding="utf-8") as file:
            file.writelines(line + "\n" for line in header)
            for piece in in_pieces(blocks):
                row = separator.join(["%r"] * piece.shape[1]) + "\n"
                text = row * len(piece) % tuple(piece.ravel().tolist())
                file.write(text.replace(".0" + separator, separator).replace(".0\n", "\n").replace("nan", empty))
            file.writelines(line + "\n" for line in footer)
    except OSError as error:
        raise unwritable(path.name, error) from error


def _csv_name(name: str) -> str:
    """Where decimals take a comma, a spreadsheet starts a new cell at each semicolon, even within quotes."""
    text = ";".join(map(without_formula, one_line(name).split(";")))
    return '"{}"'.format(text.replace('"', '""')) if any(mark in text for mark in ',;"|') else text
