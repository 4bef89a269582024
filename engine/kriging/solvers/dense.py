"""Solves one large kriging system, shared by many targets."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.linalg import lapack

from ...common.arrays import Array, slices
from ...common.errors import VariogridError
from ...common.wording import tr
from ...core import batched
from ...core.samples import Targets
from ...runtime.memory import check_matrix_fits
from ...runtime.progress import checkpoint
from ..system import KrigingSystem
from .algebra import Solution, Solver, dots

_ENTRIES_PER_CHUNK = 600_000
_SMALLEST_PIVOT = 1e-11  # relative to the diagonal
_PANEL_ROWS = 128
_THE_ONE_SET = np.zeros(1, dtype=np.intp)


class UnstableSystem(VariogridError):
    """The covariance matrix is singular to working precision."""


class DenseSolver(Solver):
    """Factors the system of the given rows, once. `is_local` says that they are only a neighbourhood.

    With `is_rough`, the variance at targets comes from single precision, in half the time.
    """

    def __init__(self, system: KrigingSystem, rows: Array, is_local: bool = False, is_rough: bool = False) -> None:
        check_matrix_fits(len(rows))
        self._system, self._rows = system, rows
        self._whitener = self._inverse_factor()
        self._for_targets = self._whitener.astype(np.float32) if is_rough else self._whitener
        white_values = self._whitener @ system.drift.residuals[rows]
        white_drift = system.drift.columns[:, rows] @ self._whitener.T
        super().__init__(system, white_values[:, None], white_drift[..., None], is_local)
        self._alpha = self._whitener.T @ self._residuals

    def solve(self, targets: Targets, variance: bool) -> Solution:
        parts = (
            (chunk, self.solve_sets(targets.take(chunk), _THE_ONE_SET, variance))
            for chunk in self._chunks(len(targets))
        )
        return Solution.assemble(len(targets), parts)

    def drift_fit(self) -> tuple[Array, Array]:
        """R^-1 and b: the drift columns R^-1 F have the coefficients b, which are independent and of variance 1."""
        count = len(self._triangle)
        return batched.forward(self._triangle, np.eye(count), np.zeros(count, dtype=np.intp)), self._coefficients[:, 0]

    def dual_weights(self) -> Array:
        """alpha, and then the rows of Q L^-1: their products with c give the estimate and Q u."""
        return np.vstack([self._alpha.T, self._basis[..., 0] @ self._whitener])

    def leave_one_out(self, rows: Array, companions: Array) -> Solution:
        """Each of these rows, noise included, without itself or the `companions` beside it (padded with the total).

        The errors follow from their block of the inverse of the whole system (Dubrule, 1983).
        """
        if self._system.collocated:
            parts = ((chunk, self._left_out_collocated(rows[chunk])) for chunk in self._chunks(len(rows)))
        else:
            weights = self.dual_weights()[1:]
            hidden = np.column_stack([companions, rows]).T
            parts = ((chunk, self._left_out(hidden[:, chunk], weights)) for chunk in self._chunks(len(rows)))
        return Solution.assemble(len(rows), parts)

    def precision(self) -> Array:
        """The samples' block of the inverse of the whole system."""
        weights = self.dual_weights()[1:]
        return self._whitener.T @ self._whitener - weights.T @ weights

    def without(self, folds: Sequence[tuple[Array, Array, Array]]) -> Solution:
        """As `leave_one_out`. Each fold has places in the result, their rows, and the sorted rows that go with them."""
        precision, pulls = self.precision(), self.dual_weights()[1:]
        drift, parts = self.drift_fit()[0] @ self._system.drift.columns, []
        for places, rows, hidden in folds:
            checkpoint()
            hidden = np.union1d(hidden, rows)
            own = np.searchsorted(hidden, rows)
            if len(hidden) < len(self._rows):
                inverse = np.linalg.solve(precision[np.ix_(hidden, hidden)], np.eye(len(hidden))[:, own])
                estimate = self._system.variables[0].values[rows] - self._alpha[hidden, 0] @ inverse
                pull, variance = dots(drift[:, rows], pulls[:, hidden] @ inverse), inverse[own, np.arange(len(own))]
                parts.append((places, Solution(estimate, variance, -pull, np.zeros(len(rows), dtype=bool))))
        return Solution.assemble(sum(len(places) for places, _, _ in folds), parts)

    def _left_out(self, hidden: Array, drift_weights: Array) -> Solution:
        system, rows, present = self._system, hidden[-1], hidden < len(self._system)
        hidden = np.where(present, hidden, rows)
        inverse, weights = self._whitener[:, hidden], drift_weights[:, hidden]
        precision = np.einsum("kit,kjt->ijt", inverse, inverse)
        block = precision - np.einsum("pit,pjt->ijt", weights, weights)
        block[np.diag_indices(len(hidden))] *= present
        drift = self.drift_fit()[0] @ system.drift.columns[:, rows]
        extra = [self._alpha[hidden, 0], np.einsum("pt,pit->it", drift, weights)]
        inverse_spread, surprise, pull = batched.factor(np.vstack([block, extra]))[-3:, -1]
        # Nothing is left for a sample without which the drift is undetermined.
        is_determined = (inverse_spread > 0) & (inverse_spread**2 * precision[-1, -1] < 1e12)
        spread = np.where(is_determined, inverse_spread, np.nan)
        estimate = system.variables[0].values[rows] - surprise * spread
        return Solution(estimate, spread**2, -pull * spread, np.zeros(len(rows), dtype=bool))

    def _left_out_collocated(self, rows: Array) -> Solution:
        """Without sample i, whitened vectors lose their part along L^-1 e_i."""
        system, samples = self._system, self._system.variables[0].take(rows)
        targets, own = samples.as_targets(), self._whitener[:, rows]
        own = own / np.sqrt(dots(own, own))
        whites = [
            self._whiten(self._covariances(targets, _THE_ONE_SET, variable), _THE_ONE_SET)
            for variable in range(system.covariance.model.variables)
        ]
        whites = [white - own * dots(own, white) for white in whites]
        estimates = [dots(self._residuals, white) for white in whites]
        solution = self._collocate(targets, [estimates[0] + system.drift.at(targets)[1], *estimates[1:]], whites)
        return solution._replace(variance=solution.variance + system.noise_of(samples))

    def _chunks(self, total: int) -> Iterator[slice]:
        for chunk in slices(total, max(64, _ENTRIES_PER_CHUNK // 2 // len(self._rows))):
            checkpoint()
            yield chunk

    def _covariances(self, targets: Targets, sets: Array, variable: int) -> Array:
        return self._system.to_targets(self._rows, targets, variable)

    def _whiten(self, covariances: Array, sets: Array) -> Array:
        """By panels that skip the zero half of L^-1. Unlike scipy's dtrmm, matmul releases the GIL."""
        whitener, covariances = self._for_targets, covariances.astype(self._for_targets.dtype, copy=False)
        white = np.empty_like(covariances)
        reached = np.flatnonzero(covariances.any(axis=1))
        if 0 < len(reached) < len(covariances) / 2:
            # A model with a finite range ties most samples to none of these targets.
            white[: reached[0]] = 0.0
            np.matmul(whitener[reached[0] :].take(reached, axis=1), covariances[reached], out=white[reached[0] :])
        else:
            for panel in slices(len(covariances), _PANEL_ROWS):
                np.matmul(whitener[panel, : panel.stop], covariances[: panel.stop], out=white[panel])
        return white.astype(float, copy=False)

    def _inverse_factor(self) -> Array:
        """L^-1, made in the one matrix that is ever held."""
        size = len(self._rows)
        matrix = np.zeros((size, size))
        for panel in slices(size, _ENTRIES_PER_CHUNK // size):
            checkpoint()
            matrix[panel, : panel.stop] = self._system.among(self._rows[panel], self._rows[: panel.stop])
        floor = np.diag(matrix) * _SMALLEST_PIVOT
        upper, failed = lapack.dpotrf(matrix.T, overwrite_a=True)
        if failed or (np.diag(upper) ** 2 <= floor).any():
            raise UnstableSystem(
                tr("The variogram model makes the kriging equations unstable for these points; add a nugget to it.")
            )
        checkpoint()
        return lapack.dtrtri(upper, overwrite_c=True)[0].T
