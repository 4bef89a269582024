"""What is wrong in the tables, by hole and line."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..common.arrays import Array
from ..common.wording import shorten, tr
from ..runtime.progress import warn

_MOST_IN_THE_LOG = 20  # of each kind


class Problems:
    def __init__(self) -> None:
        self._rows: list[tuple[str, int, str]] = []

    def __len__(self) -> int:
        return len(self._rows)

    def add(self, problem: str, holes: Iterable[str], lines: Iterable[int]) -> None:
        """`problem` is a sentence that says what was found in which table, and what was done about it."""
        rows = [(hole, int(line), problem) for hole, line in zip(holes, lines)]
        self._rows += rows
        listed = [tr("{hole} on line {line}", hole=shorten(hole) or '""', line=line) for hole, line, _ in rows]
        if len(rows) > _MOST_IN_THE_LOG:
            listed[_MOST_IN_THE_LOG:] = [
                tr("{count} more in the table of problems", count=len(rows) - _MOST_IN_THE_LOG)
            ]
        if rows:
            warn(f"{problem} ({'; '.join(listed)})")

    def columns(self) -> dict[str, Array]:
        kinds = {"hole": object, "line": int, "problem": object}
        return {name: np.array([row[at] for row in self._rows], kind) for at, (name, kind) in enumerate(kinds.items())}
