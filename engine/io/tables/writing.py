"""Rows of numbers as text that reads back exactly."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from ...common.arrays import Array, slices
from ...runtime.progress import checkpoint
from ..staging import unwritable

_CELLS_AT_ONCE = 100_000


def one_line(text: str) -> str:
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


def write_rows(
    path: Path, header: Sequence[str], blocks: Iterable[Array], separator: str, footer: Sequence[str] = ()
) -> None:
    try:
        with path.open("w", encoding="utf-8") as file:
            file.writelines(line + "\n" for line in header)
            for block in blocks:
                row = separator.join(["%r"] * block.shape[1]) + "\n"
                for part in slices(len(block), _CELLS_AT_ONCE // block.shape[1]):
                    checkpoint()
                    text = row * len(block[part]) % tuple(block[part].ravel().tolist())
                    file.write(text.replace(".0" + separator, separator).replace(".0\n", "\n"))
            file.writelines(line + "\n" for line in footer)
    except OSError as error:
        raise unwritable(path.name, error) from error
