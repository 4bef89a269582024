"""The axes of anisotropy that a variogram map suggests."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.anisotropy import angles_of
from ..experimental.maps import VariogramMap
from ..experimental.table import ExperimentalVariogram
from ..models.model import VariogramModel
from ..models.structure import Structure
from .table_fit import fit_variogram

_MOST_CELLS_FITTED = 1500
_FEWEST_CELLS_FITTED = 12
_LEAST_GAIN = 24.0  # over a level map, in misfits of one cell, for there to be any structure
# Anisotropy is clear below either of these (ratio of ranges, share of an isotropic fit's misfit). One realisation
# of an isotropic field, a few ranges wide, seldom gets there.
_CLEAR = ((0.75, 0.7), (0.5, 0.85))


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


def suggested_axes(found: VariogramMap) -> Axes | None:
    """The axes of anisotropy in `found`, a result of `variogram_map`; None if it shows no structure.

    They are those of a model fitted to the cells, and the result has that `model`, and whether the anisotropy
    `is_clear`. A cross map that is mostly negative is fitted upside down.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> print(suggested_axes(variogram_map(samples, LagGrid((100, 100), (1, 1)))))
    None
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


def model_axes(model: VariogramModel, dimensions: int) -> Axes | None:
    """Those of the largest structure that has any, or else of the largest; None for a pure nugget."""
    parts = sorted(model.continuous, key=lambda part: (part.is_isotropic(dimensions), -part.matrix[0, 0]))
    return Axes(model, parts[0], not parts[0].is_isotropic(dimensions)) if parts else None
