"""The experimental variogram of a raster, along its columns, rows and both diagonals."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...common.arrays import Array, seeded_subset, slices
from ...runtime.parallel import parallel_map
from ...runtime.progress import advance
from .lags import Direction, LagClasses, check_lags
from .moments import COUNT, LENGTH, Moments
from .points import LAGS, tabulate
from .table import ExperimentalVariogram

_STEPS = ((0, 1), (1, 1), (1, 0), (1, -1))  # cells east and north
_CELLS_A_JOB = 65_536


def gridded_variogram(
    grids: Sequence[Array],
    cell_size: tuple[float, float],
    lag: float,
    lags: int = LAGS,
    most_pairs: float = math.inf,
    seed: int = 0,
    *,
    robust: bool = False,
    names: Sequence[str] = (),
) -> ExperimentalVariogram:
    """One array a variable, north up, with NaN for no data. `cell_size` is width and height.

    Each direction takes the whole number of its own steps that is nearest to `lag`, so distances are exact.
    Past `most_pairs`, only the pairs that start in a seeded sample of the rows are used.
    """
    check_lags(lag, lags)
    rows, columns = grids[0].shape
    moments = Moments(grids, robust)
    directions, limits, shifts = [], [], []
    for east, north in _STEPS:
        x, y = east * cell_size[0], north * cell_size[1]
        stride = max(1, math.floor(lag / math.hypot(x, y) + 0.501))
        classes = LagClasses(stride * math.hypot(x, y), lags)
        directions.append(Direction(round(math.degrees(math.atan2(x, y)), 6)))
        limits.append((classes.lower, classes.upper))
        shifts += [(east * stride * count, -north * stride * count) for count in range(1, lags + 1)]
    chosen = seeded_subset(rows, max(1, int(min(rows, most_pairs / (len(shifts) * columns)))), seed)

    def strip_sums(strip: Array) -> Array:
        sums = np.zeros((len(shifts), len(moments.couples), 5))
        for place, (right, down) in enumerate(shifts):
            tails = strip[(strip + down >= 0) & (strip + down < rows)]
            if len(tails) and right < columns:
                steps = [(grid[tails + down, right:] - grid[tails, : columns - right]).ravel() for grid in grids]
                ones = np.ones(len(steps[0]), dtype=np.intp)
                sums[place] = moments.sums(ones, 2, steps, None, along=ones)[..., 1]
        return sums

    strips = [chosen[piece] for piece in slices(len(chosen), _CELLS_A_JOB // columns)]
    total = np.zeros(())
    for done, sums in enumerate(parallel_map(strip_sums, strips)):
        advance(done / len(strips))
        total = total + sums
    total = np.moveaxis(total.reshape(len(_STEPS), lags, -1, 5), 1, -1)
    total[:, :, LENGTH] = total[:, :, COUNT] * np.array([upper for _, upper in limits])[:, None]
    table = tabulate(total, moments, directions, limits, 2, names)
    return replace(table, points=int(np.isfinite(grids[0]).sum()), share=len(chosen) / rows)
