"""The largest files that are read: far above real use, and checked before the work starts."""

from __future__ import annotations

from ...common.errors import VariogridError
from ...common.wording import tr
from ...runtime.memory import memory_budget

MAXIMUM_BYTES = 2_000_000_000
MAXIMUM_LINE_LENGTH = 1_000_000
MAXIMUM_COLUMNS = 1_990  # a GeoPackage holds 2,000, its own included
_MEMORY_PER_BYTE = 6


def check_size(size: int) -> None:
    """`size` is in bytes, after any unpacking."""
    limit = min(MAXIMUM_BYTES, memory_budget() // _MEMORY_PER_BYTE)
    if size > limit:
        raise VariogridError(
            tr(
                "The file holds {size} MB, and the limit on this computer is {limit} MB; split it.",
                size=-(-size // 10**6),
                limit=limit // 10**6,
            )
        )


def check_line_lengths(text: str) -> None:
    start = 0
    while len(text) - start > MAXIMUM_LINE_LENGTH:
        end = text.rfind("\n", start, start + MAXIMUM_LINE_LENGTH + 1)
        if end < 0:
            raise VariogridError(
                tr(
                    "Line {line} is longer than the limit of {limit} characters; save the table with each row on its "
                    "own line.",
                    line=text.count("\n", 0, start) + 1,
                    limit=MAXIMUM_LINE_LENGTH,
                )
            )
        start = end + 1


def check_columns(count: int) -> None:
    if count > MAXIMUM_COLUMNS:
        raise VariogridError(
            tr(
                "The table has {count} columns, and the limit is {limit}; keep only those you need.",
                count=count,
                limit=MAXIMUM_COLUMNS,
            )
        )
