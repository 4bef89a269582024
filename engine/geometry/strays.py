"""Points that lie far from all the others, as those with a mistyped or missing coordinate do."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..common.arrays import Array
from ..common.wording import tr_count
from ..runtime.progress import warn

_MOST_STRAYS = 10
_MOST_NAMED = 3


def stray_rows(points: Array) -> Array:
    """The few rows that are many times farther from the middle than any of the rest, the farthest first."""
    if len(points) < 4:
        return np.empty(0, dtype=np.intp)
    distances = np.linalg.norm(points - np.median(points, axis=0), axis=1)
    most = min(_MOST_STRAYS, max(1, len(points) // 10))
    farthest = np.argpartition(-distances, most)[: most + 1]
    farthest = farthest[np.argsort(-distances[farthest], kind="stable")]
    # Among few points a wide gap comes by chance.
    is_apart = distances[farthest[:-1]] > (5 + 100 / len(points)) * distances[farthest[1:]]
    is_apart &= distances[farthest[1:]] > 0
    return farthest[: np.flatnonzero(is_apart).max(initial=-1) + 1]


def warn_of_strays(points: Array, describe: Callable[[int], str]) -> None:
    """`describe` names a row in the user's terms."""
    if rows := stray_rows(points).tolist():
        warn(
            tr_count(
                "{count} point lies far from all the others: {points}. Check its coordinates.",
                "{count} points lie far from all the others: {points}. Check their coordinates.",
                len(rows),
                points=", ".join([*map(describe, rows[:_MOST_NAMED]), *["…"] * (len(rows) > _MOST_NAMED)]),
            )
        )
