"""The least-squares fit of given structures to an experimental variogram.

Gamma is linear in the coefficients, so only ranges, angles and shape parameters are searched, from many starts,
with the coefficients solved at each step. Where that solution is not exact (several variables, or weights that
follow the model), everything is then refined together.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np
from scipy import optimize

from ...common.arrays import Array
from ...runtime.progress import checkpoint
from ..experimental.table import group_numbers
from ..models.structure import Structure
from .objective import Objective
from .unknowns import Held, Unknowns

_STARTS_REFINED = 3
_GOULARD_VOLTZ_SWEEPS = 500


class LeastSquares:
    """Coefficients are (structures, k, k), in units of the objective's spreads."""

    def __init__(self, objective: Objective, unknowns: Unknowns, held: Held) -> None:
        self._objective, self._unknowns = objective, unknowns
        structures, table = unknowns.structures(unknowns.given), objective.table
        self._units = np.outer(objective.spreads, objective.spreads)
        self._is_free = np.array([(index, "sill") not in held for index in range(len(structures))])
        self._held = np.zeros((len(structures), *self._units.shape))
        for index in np.flatnonzero(~self._is_free):
            self._held[index] = structures[index].matrix / self._units
        couples = group_numbers(table.first, table.second)
        self._couples = [np.flatnonzero(couples == couple) for couple in range(couples.max() + 1)]
        weights = objective.weights
        if objective.follows_model:  # until there is a model, the data stand in for it
            weights = weights / np.where(table.first == table.second, np.maximum(objective.gamma, 0.05), 1.0) ** 2
        self._roots = np.sqrt(weights / weights.sum())

    def solve(self) -> tuple[Array, list[Structure], Array]:
        """The best numbers of the unknowns, the structures that they give, and the coefficients in data units."""
        unknowns = self._unknowns
        numbers = self._best_from([unknowns.given], unknowns.range_starts())
        if starts := unknowns.anisotropy_starts(numbers):
            numbers = self._best_from([numbers], starts)
        columns = self._columns(numbers)
        matrices = self._coefficients(columns)
        if len(self._units) > 1:
            matrices = self._goulard_voltz(columns, matrices)
        if len(self._units) > 1 or self._objective.follows_model:
            numbers, matrices = self._refine_together(numbers, matrices)
        structures = unknowns.structures(numbers)
        matrices[self._is_free[:, None, None] & (np.abs(matrices) < 1e-7)] = 0.0
        return numbers, structures, matrices * self._units / self._unit_columns(structures)[1][:, None, None]

    def _unit_columns(self, structures: Sequence[Structure]) -> tuple[Array, Array]:
        """Each free structure is scaled to peak at 1, which untangles its sill from a long range; and the scales."""
        columns = np.column_stack([self._objective.lags.unit_gamma(structure) for structure in structures])
        peaks = np.where(self._is_free & (columns.max(axis=0) > 0), columns.max(axis=0), 1.0)
        return columns / peaks, peaks

    def _columns(self, numbers: Array) -> Array:
        checkpoint()
        return self._unit_columns(self._unknowns.structures(numbers))[0]

    def _misfit(self, columns: Array, matrices: Array) -> Array:
        table = self._objective.table
        return self._objective.gamma - np.einsum("rs,sr->r", columns, matrices[:, table.first, table.second])

    def _coefficients(self, columns: Array) -> Array:
        """Each direct variogram's best that are not negative, and each cross variogram's best of any sign."""
        matrices, table = self._held.copy(), self._objective.table
        design, target = columns[:, self._is_free] * self._roots[:, None], self._misfit(columns, matrices) * self._roots
        for rows in self._couples if self._is_free.any() else ():
            first, second = table.first[rows[0]], table.second[rows[0]]
            if first == second:
                solution = _non_negative_solution(design[rows], target[rows])
            else:
                solution = np.linalg.lstsq(design[rows], target[rows], rcond=1e-8)[0]
            matrices[self._is_free, first, second] = matrices[self._is_free, second, first] = solution
        return matrices

    def _profiled(self, numbers: Array) -> Array:
        columns = self._columns(numbers)
        return self._roots * self._misfit(columns, self._coefficients(columns))

    def _best_from(self, kept: list[Array], others: list[Array]) -> Array:
        """Descend from the `kept` starts and the most promising of the others. The earliest wins a tie."""

        def cost(numbers: Array) -> float:
            return float(f"{np.sum(self._profiled(numbers) ** 2) + 1e-14:.9g}")

        starts = kept + sorted(others, key=cost)[:_STARTS_REFINED]
        return min((_descend(self._profiled, start, self._unknowns.bounds) for start in starts), key=cost)

    def _goulard_voltz(self, columns: Array, matrices: Array) -> Array:
        """Give each structure in turn the nearest positive semidefinite matrix to what the others leave.

        Where the variograms have unequal weights the step is that of the heaviest, which still never goes uphill.
        """
        table, size = self._objective.table, len(self._units)
        places = table.first * size + table.second
        # A cross term stands twice in its matrix and once in the objective.
        weights = self._roots**2 / np.where(table.first == table.second, 1, 2)
        free = np.flatnonzero(self._is_free)
        heaviest = [np.bincount(places, weights * column**2).max() or 1.0 for column in columns.T]
        matrices[free] = [_semidefinite(matrix) for matrix in matrices[free]]
        for _ in range(_GOULARD_VOLTZ_SWEEPS):
            before = matrices.copy()
            for index in free:
                pull = np.bincount(places, weights * columns[:, index] * self._misfit(columns, matrices), size * size)
                pull = pull.reshape(size, size)
                matrices[index] = _semidefinite(matrices[index] + (pull + np.triu(pull, 1).T) / heaviest[index])
            if np.abs(matrices - before).max() < 1e-8:
                break
        return matrices

    def _refine_together(self, numbers: Array, matrices: Array) -> tuple[Array, Array]:
        """With each matrix as L L', which keeps it positive semidefinite; a single variable's is just bounded."""
        count, size = len(numbers), len(self._units)
        lower, total = np.tril_indices(size), np.sqrt(self._objective.weights.sum())
        is_unseen = np.triu(np.ones((size, size), dtype=bool))
        is_unseen[self._objective.table.first, self._objective.table.second] = False

        def unpack(vector: Array) -> tuple[Array, Array]:
            factors = np.zeros((self._is_free.sum(), size, size))
            factors[:, lower[0], lower[1]] = vector[count:].reshape(-1, len(lower[0]))
            unpacked = self._held.copy()
            unpacked[self._is_free] = factors if size == 1 else factors @ factors.transpose(0, 2, 1)
            return vector[:count], unpacked

        def residuals(numbers: Array, matrices: Array) -> Array:
            # A cross term with no variogram is kept as near 0 as validity allows.
            misfit = self._objective.residuals(self._columns(numbers), matrices) / total
            return np.r_[misfit, 0.01 * matrices[:, is_unseen].ravel()]

        # Off the boundary, where a factor has no gradient.
        factors = matrices[self._is_free] + 1e-5 * np.eye(size)
        packed = (factors if size == 1 else np.linalg.cholesky(factors))[:, lower[0], lower[1]].ravel()
        limits = np.tile([[0.0 if size == 1 else -np.inf], [np.inf]], len(packed))
        bounds = np.hstack([self._unknowns.bounds, limits])
        refined = unpack(_descend(lambda vector: residuals(*unpack(vector)), np.r_[numbers, packed], bounds))
        return min(refined, (numbers, matrices), key=lambda found: float(np.sum(residuals(*found) ** 2)))


def with_coefficient(structure: Structure, matrix: Array) -> Structure:
    return replace(structure, coefficient=tuple(map(tuple, matrix.tolist())))


def _descend(residuals: Callable[[Array], Array], start: Array, bounds: Array) -> Array:
    if not len(start):
        return start
    return optimize.least_squares(residuals, start, bounds=bounds, ftol=1e-12, xtol=1e-10, gtol=1e-14, max_nfev=80).x


def _non_negative_solution(design: Array, target: Array) -> Array:
    try:
        return optimize.nnls(design, target)[0]
    except (RuntimeError, np.linalg.LinAlgError):  # some versions of scipy give up on equal columns
        return np.maximum(optimize.lsq_linear(design, target, (0, np.inf), method="bvls").x, 0.0)


def _semidefinite(matrix: Array) -> Array:
    values, vectors = np.linalg.eigh(matrix)
    return (vectors * np.maximum(values, 0.0)) @ vectors.T
