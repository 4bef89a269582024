"""Variogram maps: gamma by lag vector, which shows anisotropy at a glance."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.grid import Grid
from ...core.samples import Samples
from ..models.model import VariogramModel
from .lags import check_lags
from .moments import COUNT, Moments
from .pairs import Pairs, as_variables

_MOST_CELLS = 300_000


@dataclass(frozen=True)
class LagGrid:
    """The cells of a variogram map: one centred on lag 0, and `counts` more to each side.

    `sizes` are along x, y and any z, in the coordinates' unit. Arrays on it are (levels, rows, columns): lowest level
    first and north up, with one level in 2D.

    >>> LagGrid(sizes=(150, 150), counts=(10, 5)).shape
    (1, 11, 21)
    """

    sizes: tuple[float, ...]
    counts: tuple[int, ...]

    def __post_init__(self) -> None:
        for size, count in zip(self.sizes, self.counts):
            check_lags(size, count)
        if math.prod(self.shape) > _MOST_CELLS:
            raise VariogridError(
                tr(
                    "The variogram map would have {cells} cells, and the limit is {limit}; use fewer, longer lags.",
                    cells=math.prod(self.shape),
                    limit=_MOST_CELLS,
                )
            )

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(2 * count + 1 for count in (*self.counts, 0)[2::-1])

    @property
    def plan(self) -> Grid:
        """One level, as a raster's grid."""
        (width, height), (across, up) = self.sizes[:2], self.counts[:2]
        return Grid(-(across + 0.5) * width, (up + 0.5) * height, width, height, 2 * across + 1, 2 * up + 1)

    @property
    def vectors(self) -> Array:
        """The lag at each cell's centre, on the last axis."""
        steps = np.moveaxis(np.indices(self.shape)[::-1][: len(self.sizes)], 0, -1) - self.counts
        return steps * self.sizes * (1, -1, 1)[: len(self.sizes)]


@dataclass(frozen=True, eq=False)
class VariogramMap:
    """`gamma` is NaN where there are too few `pairs`. A pair counts in its own cell and in the opposite one."""

    grid: LagGrid
    gamma: Array
    pairs: Array
    share: float = 1.0


def variogram_map(
    samples: Samples | Sequence[Samples],
    grid: LagGrid,
    most_pairs: float = math.inf,
    seed: int = 0,
    *,
    fewest_pairs: int = 1,
    robust: bool = False,
) -> VariogramMap:
    """The semivariance of `samples` by lag vector, on `grid`, a `LagGrid`; for two variables, the cross one.

    The result has arrays `gamma` and `pairs`. A cell with under `fewest_pairs` pairs is NaN. `most_pairs`, `seed` and
    `robust` are as for `experimental_variogram`.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> variogram_map(samples, LagGrid((100, 100), (1, 1))).gamma[0, 0].tolist()
    [0.5, 2.0, 4.5]
    """
    variables = as_variables(samples)
    if len(variables) > 2 or not variables[0].dimensions == len(grid.sizes) > 1:
        raise VariogridError(
            tr("A variogram map needs one or two variables, in 2D or 3D, with as many dimensions as its cells.")
        )
    sizes, counts, cells = np.array(grid.sizes), np.array(grid.counts), math.prod(grid.shape)
    pairs = Pairs(variables, float(np.linalg.norm(sizes * (counts + 0.5))), most_pairs, seed)
    moments = Moments(list(pairs.values), robust)
    strides = (1, -grid.shape[2], grid.shape[2] * grid.shape[1])

    def block_sums(tails: Array, heads: Array) -> Array:
        bins, is_inside, is_apart = np.array(cells // 2 + 1.0), np.array(True), np.array(False)
        for along, size, count, stride in zip(pairs.coordinates.T, sizes, counts, strides):
            lags = (along[heads] - along[tails, None]).ravel()
            # A lag on the edge between two cells goes to the inner one, whichever way it points.
            steps = np.rint((lags - np.copysign(pairs.slack, lags)) / size)
            bins, is_inside = bins + steps * stride, is_inside & (np.abs(steps) <= count)
            is_apart = is_apart | (np.abs(lags) > pairs.slack)
        kept = np.flatnonzero(is_inside & is_apart)
        differences = [step[kept] for step in pairs.differences(tails, heads)]
        return moments.sums(bins[kept].astype(np.intp), cells + 1, differences, None)[-1, :, 1:]

    sums = pairs.sum(block_sums)
    sums = sums + sums[:, ::-1]
    sums[:, cells // 2] /= 2
    gamma, held = np.full(cells, np.nan), sums[COUNT] >= max(1, fewest_pairs)
    gamma[held] = moments.gamma(len(moments.couples) - 1, sums[:, held])
    counted = np.rint(sums[COUNT]).astype(np.int64)
    return VariogramMap(grid, gamma.reshape(grid.shape), counted.reshape(grid.shape), pairs.share)


def theoretical_map(model: VariogramModel, grid: LagGrid, is_cross: bool = False) -> Array:
    """The model at the cells' centres: its first variable, or the cross term of its first two."""
    return model.gamma(grid.vectors, 0, int(is_cross and model.variables > 1))
