"""Array types and helpers shared by the whole engine."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    Array = np.ndarray[Any, Any]
else:
    Array = np.ndarray  # numpy before 1.22 cannot be subscripted


def slices(total: int, size: int) -> Iterator[slice]:
    """Cut range(total) into pieces of at most `size`."""
    size = max(1, int(size))
    return (slice(start, min(start + size, total)) for start in range(0, total, size))


def expand_ranges(starts: Array, counts: Array) -> tuple[Array, Array]:
    """Every index in the ranges from `starts[r]` to `starts[r] + counts[r]`, as (its range r, the index)."""
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) + (starts - np.cumsum(counts) + counts).take(run)


def seeded_subset(total: int, size: int, seed: int) -> Array:
    """Sorted indices of at most `size` among `total`, the same for the same seed."""
    if total <= size:
        return np.arange(total)
    return np.sort(np.random.default_rng(seed).choice(total, size, replace=False))


def diagonal(coordinates: Array) -> float:
    """The length of the diagonal of the points' bounding box."""
    sides = [np.ptp(axis) for axis in coordinates.T if len(axis)]  # faster than along all the axes at once
    return float(np.linalg.norm(sides))


def tie_tolerance(coordinates: Array) -> float:
    """Distances that differ by less than this are a tie: it exceeds the rounding of any unit or offset."""
    return 1e-13 * diagonal(coordinates) + 8 * float(np.spacing(np.abs(coordinates).max(initial=0.0)))


def length_tolerance(coordinates: Array) -> float:
    """Points closer than this are at one place, even after a round trip through another CRS."""
    return 1e-10 * diagonal(coordinates) + tie_tolerance(coordinates)


def compact_chunks(points: Array, size: int) -> list[Array]:
    """Split the rows of `points` into boxes of at most `size`, by halving along the longest side."""
    chunks, pending = [], [np.arange(len(points))] if len(points) else []
    while pending:
        rows = pending.pop()
        if len(rows) <= size:
            chunks.append(rows)
            continue
        box = points[rows]
        half = len(rows) // 2
        order = np.argpartition(box[:, np.argmax(np.ptp(box, axis=0))], half)
        pending += [rows[order[half:]], rows[order[:half]]]
    return chunks


def robust_spread(sizes: Array) -> float:
    """The standard deviation of normal errors, from the median of their absolute `sizes`."""
    return 1.4826 * float(np.median(sizes))
