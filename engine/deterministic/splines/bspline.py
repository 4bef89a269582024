"""A tensor-product cubic B-spline, fitted by least squares with a penalty on its bending.

The penalty is the thin plate's, scaled so that a smoothing means the same for both.
"""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.linalg import cho_factor, cho_solve, solve_triangular

from ...common.arrays import Array, seeded_subset
from ...core.estimator import Prediction, Surface
from ...core.samples import Samples, Targets
from ...runtime.progress import checkpoint
from ..extremes import Extremes
from ..plane import is_essential, refuse_collinear
from .settings import SplineSettings
from .smoothing import choose_smoothing

# The four cubics that are not 0 on a span, as rows of coefficients of 1, t, t^2 and t^3.
_CUBICS = np.array([(1, -3, 3, -1), (4, 0, -6, 3), (1, 3, 3, -3), (0, 0, 0, 1)]) / 6
_LEAST_PENALTY = 1e-9  # relative to the data's weight; it settles the coefficients that no sample reaches
# Under a smaller penalty, the quick way to the leverages is off by as much as they fall short of 1.
_QUICK_PENALTY = 1e-5
_SLOW_WORK = 3 * 10**10  # rows times coefficients times the block's size: a few seconds
_TRIAL_SAMPLES = 5000

Factors = list[tuple[tuple[Array, bool], Array]]


class BSplineSurface(Surface):
    """Knots are evenly spaced over `box`, which is the samples' unless given. Beyond it the surface runs straight on.

    Coefficients run along the box's shorter side first, so three lines of them couple only with the next three.
    """

    method: SplineSettings
    leave_one_out_limit = 20_000

    def __init__(self, method: SplineSettings, samples: Samples, box: tuple[Array, Array] | None = None) -> None:
        super().__init__(method, samples)
        refuse_collinear(samples.coordinates)
        self._extremes = Extremes(samples.values)
        self._box = box or (samples.coordinates.min(axis=0), np.ptp(samples.coordinates, axis=0))
        sides = self._box[1]
        self._spans = np.maximum(1, np.ceil(((method.knots or 0) + 1) * sides / sides.max() - 1e-6)).astype(np.intp)
        self._axes = np.argsort(-self._spans, kind="stable")
        self._block = 3 * (self._spans.min() + 3)
        self._centre, self._mean = samples.coordinates.mean(axis=0), samples.values.mean()
        # A plane does not bend, so taking it out changes nothing but the rounding.
        self._slope = np.linalg.lstsq(samples.coordinates - self._centre, samples.values - self._mean, rcond=None)[0]
        self._residuals = samples.values - self._plane(samples.coordinates)
        design = self._design(*self._basis(samples.coordinates))
        self._normal, self._right = (design.T @ design).tocsr(), design.T @ self._residuals
        self._bending = self._bending_energy() / (8 * np.pi)
        self._balance = self._normal.diagonal().max() / self._bending.diagonal().max()
        quick = _QUICK_PENALTY * self._balance
        if method.smoothing is None:
            rows = seeded_subset(len(samples), _TRIAL_SAMPLES, 0)
            chosen = choose_smoothing(lambda smoothing: self._errors(max(smoothing, quick), rows), samples.values)
            self.method = replace(method, smoothing=chosen)
        if (self.method.smoothing or 0.0) < quick:
            self.leave_one_out_limit = min(self.leave_one_out_limit, _SLOW_WORK // int(design.shape[1] * self._block))
        self._coefficients = self._solve(self.method.smoothing or 0.0)[0]

    def refit(self, samples: Samples) -> Surface:
        return BSplineSurface(self.method, samples, self._box)

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        columns, weights = self._basis(targets.coordinates)
        estimate = np.einsum("tk,tk->t", self._coefficients[columns], weights) + self._plane(targets.coordinates)
        return Prediction(estimate, remarks=self._extremes.remarks(estimate))

    def leave_one_out(self, rows: Array) -> Prediction:
        errors = self._errors(self.method.smoothing or 0.0, rows)
        return Prediction.left_out(self.samples.values[rows] + errors)

    @cached_property
    def _is_essential(self) -> Array:
        return is_essential(self.samples.coordinates)

    def _plane(self, coordinates: Array) -> Array:
        return (coordinates - self._centre) @ self._slope + self._mean

    def _basis(self, coordinates: Array) -> tuple[Array, Array]:
        """The 16 coefficients that reach each point, and their weights."""
        places = ((coordinates - self._box[0]) / self._box[1] * self._spans)[:, self._axes]
        spans = np.clip(np.floor(places), 0, self._spans[self._axes] - 1).astype(np.intp)
        within = np.clip(places - spans, 0, 1)
        weights = _cubics(within, 0) + (places - spans - within)[..., None] * _cubics(within, 1)
        lines, along = (spans[:, axis, None] + np.arange(4) for axis in (0, 1))
        columns = lines[:, :, None] * (self._block // 3) + along[:, None]
        return columns.reshape(-1, 16), (weights[:, 0, :, None] * weights[:, 1, None]).reshape(-1, 16)

    def _bending_energy(self) -> sparse.csr_matrix:
        """The integral of zxx^2 + 2 zxy^2 + zyy^2 over the box, in units of the spline's length."""
        steps = self._box[1] / self._spans / self.method.length
        slow, fast = ([_gram(self._spans[axis], steps[axis], order) for order in range(3)] for axis in self._axes)
        return (
            sparse.kron(slow[2], fast[0]) + 2 * sparse.kron(slow[1], fast[1]) + sparse.kron(slow[0], fast[2])
        ).tocsr()

    def _solve(self, smoothing: float) -> tuple[Array, Factors]:
        """By block elimination. Also gives each pivot block's factor, and its inverse times the block beside it."""
        balance = self._balance
        matrix = self._normal + np.clip(smoothing, _LEAST_PENALTY * balance, balance / _LEAST_PENALTY) * self._bending
        size, solution, factors = self._block, self._right.copy(), []
        update = np.zeros((size, size))
        for start in range(0, len(solution), size):
            checkpoint()
            own, following = slice(start, start + size), slice(start + size, start + 2 * size)
            pivot, beside = np.hsplit(matrix[own, start : start + 2 * size].toarray(), [size])
            factor = cho_factor(pivot - update[: len(pivot), : len(pivot)], check_finite=False)
            solved = cho_solve(factor, np.column_stack([solution[own], beside]), check_finite=False)
            solution[own], update = solved[:, 0], beside.T @ solved[:, 1:]
            solution[following] -= beside.T @ solution[own]
            factors.append((factor, solved[:, 1:]))
        for block, (_, carried) in reversed(list(enumerate(factors))):
            solution[block * size : (block + 1) * size] -= carried @ solution[(block + 1) * size : (block + 2) * size]
        return solution, factors

    def _errors(self, smoothing: float, rows: Array) -> Array:
        """Residual / (1 - leverage). Which points cannot be left out is told by the geometry, not by rounding."""
        coefficients, factors = self._solve(smoothing)
        columns, weights = self._basis(self.samples.coordinates[rows])
        leverages_of = self._quick_leverages if smoothing >= _QUICK_PENALTY * self._balance else self._slow_leverages
        left = np.maximum(1 - leverages_of(factors, columns, weights), np.finfo(float).eps)
        residuals = np.einsum("tk,tk->t", coefficients[columns], weights) - self._residuals[rows]
        return residuals / np.where(self._is_essential[rows], np.nan, left)

    def _quick_leverages(self, factors: Factors, columns: Array, weights: Array) -> Array:
        """From the blocks of the inverse on and beside its diagonal, whose entries grow as the penalty shrinks."""
        blocks, leverages, below = columns[:, 0] // self._block, np.empty(len(columns)), np.zeros((0, 0))
        for block, (factor, carried) in reversed(list(enumerate(factors))):
            checkpoint()
            beside = -carried @ below
            own = cho_solve(factor, np.eye(len(carried)), check_finite=False) - beside @ carried.T
            inverse, below = np.block([[own, beside], [beside.T, below]]), own
            here = np.flatnonzero(blocks == block)
            local = columns[here] - block * self._block
            entries = inverse[local[:, :, None], local[:, None]]
            leverages[here] = np.einsum("ti,tij,tj->t", weights[here], entries, weights[here])
        return leverages

    def _slow_leverages(self, factors: Factors, columns: Array, weights: Array) -> Array:
        """As sums of squares, by forward substitution, in which nothing large cancels."""
        design = self._design(columns, weights).T.tocsr()
        leverages, update = np.zeros(len(columns)), np.zeros(1)
        for block, ((upper, _), carried) in enumerate(factors):
            checkpoint()
            part = design[block * self._block : (block + 1) * self._block].toarray() - update
            leverages += (solve_triangular(upper, part, "T", check_finite=False) ** 2).sum(axis=0)
            update = carried.T @ part
        return leverages

    def _design(self, columns: Array, weights: Array) -> sparse.csr_matrix:
        """One row a point, and one column a coefficient."""
        shape = len(columns), int(np.prod(self._spans + 3))
        return sparse.csr_matrix((weights.ravel(), columns.ravel(), np.arange(0, columns.size + 1, 16)), shape=shape)


def _cubics(within: Array, order: int) -> Array:
    """The derivatives of this order of the four cubics, along a new last axis."""
    return np.moveaxis(
        np.polynomial.polynomial.polyval(within, np.polynomial.polynomial.polyder(_CUBICS.T, order)), 0, -1
    )


def _gram(spans: int, step: float, order: int) -> sparse.csr_matrix:
    """The integrals of the products of the B-splines' derivatives, by a Gauss rule that is exact for them."""
    nodes, weights = np.polynomial.legendre.leggauss(4)
    shapes = _cubics((nodes + 1) / 2, order) / step**order
    gram = np.zeros((spans + 3, spans + 3))
    for span in range(spans):
        gram[span : span + 4, span : span + 4] += shapes.T * weights @ shapes * step / 2
    return sparse.csr_matrix(gram)
