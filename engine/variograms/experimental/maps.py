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
from ..fitting.table_fit import fit_variogram
from ..models.model import VariogramModel
from ..models.structure import Structure
from .lags import angles_of, check_lags
from .moments import COUNT, Moments
from .pairs import Pairs, as_variables
from .table import ExperimentalVariogram

_MOST_CELLS = 300_000
_MOST_CELLS_FITTED = 1500
_FEWEST_CELLS_FITTED = 12
_LEAST_GAIN = 24.0  # over a level map, in misfits of one cell, for there to be any structure
# Anisotropy is clear below either of these (ratio of ranges, share of an isotropic fit's misfit). One realisation
# of an isotropic field, a few ranges wide, seldom gets there.
_CLEAR = ((0.75, 0.7), (0.5, 0.85))


@dataclass(frozen=True)
class LagGrid:
    """Cells centred on lag 0 and `counts` more to each side, with `sizes` along x, y and, in 3D, z.

    Arrays on it are (levels, rows, columns): lowest level first and north up, with one level in 2D.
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


@dataclass(frozen=True)
class Axes:
    """The axes of a model's main structure. `is_clear` is whether they differ by more than chance would give."""

    model: VariogramModel
    structure: Structure
    is_clear: bool
    is_off_map: bool = False

    @property
    def ratios(self) -> tuple[float, float]:
        """The minor and the vertical range over the major one."""
        major, minor, vertical = self.structure.axes
        return (1.0 if minor == major else minor / major), (1.0 if vertical == major else vertical / major)


def variogram_map(
    samples: Samples | Sequence[Samples],
    grid: LagGrid,
    most_pairs: float = math.inf,
    seed: int = 0,
    *,
    fewest_pairs: int = 1,
    robust: bool = False,
) -> VariogramMap:
    """The direct map of one variable, or the cross map of two."""
    variables = as_variables(samples)
    if len(variables) > 2 or not variables[0].dimensions == len(grid.sizes) > 1:
        raise VariogridError(tr("A variogram map is of one or two variables, in 2D or 3D like its cells."))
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


def model_axes(model: VariogramModel, dimensions: int) -> Axes | None:
    """Those of the largest structure that has any, or else of the largest; None for a pure nugget."""
    parts = sorted(model.continuous, key=lambda part: (part.is_isotropic(dimensions), -part.matrix[0, 0]))
    return Axes(model, parts[0], not parts[0].is_isotropic(dimensions)) if parts else None


def suggested_axes(found: VariogramMap) -> Axes | None:
    """From an anisotropic model fitted to the cells; None if they are too few or show no structure.

    A cross map that is mostly negative is fitted upside down.
    """
    half = found.gamma.size // 2
    gamma, pairs = found.gamma.ravel()[:half], found.pairs.ravel()[:half]
    vectors = found.grid.vectors.reshape(found.gamma.size, -1)[:half]
    distance, dimensions = np.linalg.norm(vectors, axis=1), vectors.shape[1]
    held = np.flatnonzero(~np.isnan(gamma))
    if len(held) < _FEWEST_CELLS_FITTED:
        return None
    # Each cell weighs N / h^2, so a fine map can spare most of its outer ones.
    held = held[np.argsort(np.linalg.norm(vectors[held] / found.grid.sizes, axis=1).round(6), kind="stable")]
    spread = np.geomspace(1, len(held), _MOST_CELLS_FITTED).astype(int) - 1
    held = held if len(held) <= _MOST_CELLS_FITTED else held[np.unique(spread)]
    azimuth, dip = angles_of(vectors[held])
    upright = gamma[held] * (1 if gamma[held] @ pairs[held] >= 0 else -1)
    table = ExperimentalVariogram(distance[held], upright, pairs[held], azimuth=azimuth, dip=dip)
    fits = [
        fit_variogram(table, shape=shape, anisotropy=True, needs_sill=True) for shape in ("spherical", "exponential")
    ]
    best = min(fits, key=lambda fit: fit.objective)
    structure = best.model.dominant
    if structure is None:
        return None
    level = fit_variogram(table, shape="nugget").objective
    round_misfit = fit_variogram(table, shape=structure.shape, anisotropy=False, needs_sill=True).objective
    if level - best.objective < _LEAST_GAIN * best.objective / len(table):
        return None
    lengths = structure.axes[:dimensions]
    is_clear = any(
        min(lengths) < ratio * max(lengths) and best.objective < share * round_misfit for ratio, share in _CLEAR
    )
    return Axes(best.model, structure, is_clear, bool(max(lengths) > distance.max()))
