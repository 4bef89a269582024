"""The tonnage above each cutoff and its mean grade, with their spread among the realisations."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Array
from ..core.grid import default_cell_size
from ..variograms.models.model import rounded

_WIDER_THAN_CELLS = 20  # than `default_cell_size` would make them, which gives about 25 steps


def round_cutoffs(values: Array, thresholds: Sequence[float]) -> tuple[float, ...]:
    """Even steps from below the lowest of the values to nearly the highest, with the thresholds among them."""
    low, high = np.quantile(values, (0, 0.995)) if len(values) else (0.0, 0.0)
    step = default_cell_size((0, 0, (high - low) * _WIDER_THAN_CELLS, 0))
    steps = np.arange(np.floor(low / step), np.floor(high / step) + 1) * step
    return tuple(sorted({*(rounded(float(one), 12) for one in steps), *thresholds}))


def grade_tonnage(cutoffs: Sequence[float], curve: Array, density: float) -> dict[str, Array]:
    """From the sizes and contents above each cutoff. The grade is over the realisations that have any tonnage there."""
    (tonnage, content), columns = curve * density, {"cutoff": np.array(cutoffs)}
    grade = content / np.where(tonnage > 0, tonnage, np.nan)
    for name, table in (("tonnage", tonnage), ("grade", grade), ("content", content)):
        known = [row[np.isfinite(row)] for row in table]
        rows = [[row.mean(), *np.percentile(row, (5, 50, 95))] if len(row) else [np.nan] * 4 for row in known]
        columns.update(zip((f"{name}_{one}" for one in ("mean", "p05", "p50", "p95")), np.array(rows).T))
    return columns
