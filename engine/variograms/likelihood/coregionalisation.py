"""Automatic fitting of a linear model of coregionalisation, by maximum likelihood.

Each variable's own best structure is a candidate for all of them. The coefficient matrices are fitted as L L', so
the model is valid by construction. Unlike a cross variogram, the likelihood needs no place where two variables
were both measured.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import optimize
from scipy.linalg import lapack
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...common.arrays import Array, compact_chunks, length_tolerance, seeded_subset
from ...core.samples import Samples
from ...runtime.progress import checkpoint, stage
from ..models.model import VariogramModel, rounded
from ..models.structure import Structure
from .automatic import fit_model
from .fitter import snapped

_MOST_STRUCTURES = 3  # beside the nugget
_EXACT_UP_TO = 600  # samples of all the variables
_GROUP_SIZE = 300
_COMPACT_GROUPS = 5
_VAGUE_MEAN = 1e3  # a prior variance this large leaves the means free, as restricted likelihood does
_LEAST_NUGGET = 1e-6  # of a variable's variance; keeps the equations regular when one variable copies another


def fit_joint_model(variables: Sequence[Samples], *, anisotropy: bool = True, seed: int = 0) -> VariogramModel:
    """For distinct samples of each variable in canonical order, around unknown constants."""
    count, directs = len(variables), []
    if not np.ptp(variables[0].values) > 1e-13 * np.abs(variables[0].values).max():
        variances = [0.0, *(other.values.var() for other in variables[1:])]
        return VariogramModel((Structure("nugget", _as_coefficient(np.diag(variances))),))
    for number, samples in enumerate(variables[:_MOST_STRUCTURES]):
        with stage(0.7 * number / count, 0.7 * (number + 1) / count):
            directs.append(fit_model(samples, anisotropy=anisotropy, seed=seed))
    structures = [Structure("nugget", 1.0), *(part for direct in directs for part in direct.continuous)]
    spreads = np.array([samples.values.std() or 1.0 for samples in variables])
    groups = [_Group(variables, spreads, structures, rows) for rows in _groups(variables, seed)]
    # A share of every structure and a slight correlation: at zero, L L' has no slope to leave by.
    start = np.tile(np.tril(np.full((count, count), 0.01)) + 0.25 * np.eye(count), (len(structures), 1, 1))
    for number, direct in enumerate(directs):
        own = min(number + 1, len(structures) - 1)
        start[own, number, number] = max(0.25, (direct.sill - direct.nugget) ** 0.5 / spreads[number])
    matrices = _maximise(groups, start) * np.outer(spreads, spreads)
    shares = np.einsum("sii->si", matrices) / np.einsum("sii->i", matrices)
    return VariogramModel(
        tuple(
            replace(structure, coefficient=_as_coefficient(matrix))
            for structure, matrix, share in zip(structures, matrices, shares)
            if structure.shape == "nugget" or share.max() > 1e-4
        )
    )


class _Group:
    """Samples whose joint likelihood is computed exactly; different groups are taken as independent."""

    def __init__(
        self, variables: Sequence[Samples], spreads: Array, structures: Sequence[Structure], rows: Sequence[Array]
    ) -> None:
        parts = [samples.take(own) for samples, own in zip(variables, rows)]
        points = np.vstack([part.coordinates for part in parts])
        tolerance, points = length_tolerance(points), points - points.min(axis=0)
        self._variable = np.repeat(np.arange(len(parts)), list(map(len, parts)))
        self._members = np.eye(len(parts))[self._variable]
        means = np.array([samples.values.mean() for samples in variables])
        values = np.concatenate([part.values for part in parts])
        self.values = snapped((values - means[self._variable]) / spreads[self._variable])
        errors = [np.zeros(len(part)) if part.measurement_sd is None else part.measurement_sd for part in parts]
        self._fixed = _VAGUE_MEAN * self._members @ self._members.T
        self._fixed += np.diag(snapped(np.concatenate(errors) / spreads[self._variable]) ** 2)
        self._correlations = [(cdist(points, points) <= tolerance).astype(float)]
        for structure in structures[1:]:
            reduction = structure.reduction(points.shape[1])
            # Between supports it is the root-mean-square distance, as for one variable.
            sizes = np.concatenate([_squared_sizes(part, reduction) for part in parts])
            reduced = snapped(points @ reduction)
            squares = cdist(reduced, reduced, "sqeuclidean") + sizes + sizes[:, None]
            self._correlations.append(1 - structure.unit_gamma(np.sqrt(squares)))

    def deviance(self, matrices: Array) -> tuple[float, Array]:
        """-2 log likelihood up to a constant, and its slope in each coefficient."""
        covariance = self._fixed.copy()
        for matrix, correlation in zip(matrices, self._correlations):
            covariance += matrix[self._variable].take(self._variable, axis=1) * correlation
        lower, failed = lapack.dpotrf(covariance.T, lower=True, overwrite_a=True)
        if failed:
            return 1e12, np.zeros_like(matrices)
        log_determinant = 2 * np.log(np.diag(lower)).sum()
        inverse = lapack.dpotri(lower, lower=True, overwrite_c=True)[0]
        inverse += np.tril(inverse, -1).T
        weights = inverse @ self.values
        inverse -= np.outer(weights, weights)
        slopes = [self._members.T @ (inverse.T * correlation) @ self._members for correlation in self._correlations]
        return float(log_determinant + weights @ self.values), np.array(slopes)


def _maximise(groups: Sequence[_Group], start: Array) -> Array:
    is_free = np.broadcast_to(np.tri(start.shape[1], dtype=bool), start.shape)
    terms = sum(len(group.values) for group in groups)

    def unpack(numbers: Array) -> tuple[Array, Array]:
        roots = np.zeros_like(start)
        roots[is_free] = numbers
        matrices = roots @ roots.swapaxes(1, 2)
        matrices[0] += _LEAST_NUGGET * np.eye(start.shape[1])
        return roots, matrices

    def objective(numbers: Array) -> tuple[float, Array]:
        checkpoint()
        roots, matrices = unpack(numbers)
        deviances, slopes = zip(*(group.deviance(matrices) for group in groups))
        return sum(deviances) / terms, (2 * np.sum(slopes, axis=0) @ roots)[is_free] / terms

    options = {"ftol": 1e-4 / terms, "gtol": 1e-2 / terms, "maxfun": 150, "maxcor": 30}
    return unpack(optimize.minimize(objective, start[is_free], jac=True, method="L-BFGS-B", options=options).x)[1]


def _groups(variables: Sequence[Samples], seed: int) -> list[list[Array]]:
    """The rows of each variable in each group.

    On large layers, compact groups tell of short lags and a scattered one of long lags. Each holds some of the
    primary's samples and the secondaries' nearest to them, which are those that tell how the variables are related.
    """
    if sum(map(len, variables)) <= _EXACT_UP_TO:
        return [[np.arange(len(samples)) for samples in variables]]
    points, size = variables[0].coordinates, max(30, _GROUP_SIZE // len(variables))
    chunks = compact_chunks(points, size)
    chosen = [np.sort(chunks[index]) for index in seeded_subset(len(chunks), _COMPACT_GROUPS, seed)]
    if len(chunks) > 1:
        chosen.append(seeded_subset(len(points), size, seed))
    trees = [cKDTree(other.coordinates, balanced_tree=False) for other in variables[1:]]
    return [[rows, *(np.unique(tree.query(points[rows], min(2, tree.n))[1]) for tree in trees)] for rows in chosen]


def _squared_sizes(samples: Samples, reduction: Array) -> Array:
    if samples.supports is None:
        return np.zeros(len(samples))
    return np.einsum("nij,ij->n", samples.supports.moments, reduction @ reduction.T)


def _as_coefficient(matrix: Array) -> tuple[tuple[float, ...], ...]:
    """Rounded for a short text. Raising the diagonal by more than rounding can take keeps it valid."""
    matrix = (matrix + matrix.T) / 2 + np.diag(np.diag(matrix)) * 5e-6 * (len(matrix) + 1)
    return tuple(tuple(rounded(entry, 6) for entry in row) for row in matrix)
