"""The algebra that the two solvers share. Arrays have the neighbour sets, or the targets, as their last axis.

With C = L L', the whitened drift L^-1 F = Q' R' for orthonormal rows Q, u = L^-1 c and g = R^-1 f:
the estimate is c' alpha + g' b (the dual form), and the variance is C(0) - u'u + |g - Q u|^2.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from ...common.arrays import Array
from ...core import batched
from ...core.samples import Targets
from ..system import KrigingSystem

_LEAST_NOVELTY = 1e-7  # the share of a drift column's length that those before it must leave
_MOST_INFLATION = 100.0  # the most that one term of a local trend may multiply the variance by


class Solution(NamedTuple):
    """For each target. `lagrange` is mu'f; it and `variance` mean nothing unless the variance was asked for."""

    estimate: Array
    variance: Array
    lagrange: Array
    fell_back: Array

    @classmethod
    def assemble(cls, total: int, parts: Iterable[tuple[Array | slice, Solution]]) -> Solution:
        """Put each part at its places among `total`; the others have no estimate."""
        whole = cls(np.full(total, np.nan), np.full(total, np.nan), np.zeros(total), np.zeros(total, dtype=bool))
        for places, part in parts:
            for column, piece in zip(whole, part):
                column[places] = piece
        return whole


class WholeSolver(Protocol):
    """One that uses all the samples for every target."""

    def solve(self, targets: Targets, variance: bool) -> Solution: ...

    def leave_one_out(self, rows: Array, companions: Array) -> Solution: ...

    def drift_fit(self) -> tuple[Array, Array]: ...


class Solver(ABC):
    """Generalised least squares for the drift of each set, from its whitened values and drift, which it overwrites.

    Gram-Schmidt, unlike the normal equations, stays accurate where a trend barely varies within a neighbourhood.
    `_basis` is Q, `_triangle` is R as `batched` stores it, and `_coefficients` are b.
    """

    _alpha: Array

    def __init__(self, system: KrigingSystem, white_values: Array, white_drift: Array, is_local: bool) -> None:
        self._system, self._basis, self._residuals = system, white_drift, white_values
        self._guarded_terms = system.drift.terms * (is_local and not system.drift.is_known)
        count, _, sets = white_drift.shape
        self._triangle, self._coefficients = np.zeros((count, count, sets)), np.zeros((count, sets))
        if system.drift.is_known:
            self._triangle[np.diag_indices(count)] = 1.0
            return
        for j, column in enumerate(white_drift):
            floor = dots(column, column) * _LEAST_NOVELTY**2
            for i in range(j):
                self._triangle[j, i] = dots(white_drift[i], column)
                column -= self._triangle[j, i] * white_drift[i]
            left = dots(column, column)
            self._triangle[j, j] = 1 / np.sqrt(np.where(left > floor, left, np.inf))
            column *= self._triangle[j, j]
            self._coefficients[j] = dots(column, white_values)
            white_values -= self._coefficients[j] * column

    @abstractmethod
    def _covariances(self, targets: Targets, sets: Array, variable: int) -> Array:
        """c, between each target and the samples of its set."""

    @abstractmethod
    def _whiten(self, covariances: Array, sets: Array) -> Array:
        """L^-1 c. It may overwrite c."""

    def solve_sets(self, targets: Targets, sets: Array, variance: bool) -> Solution:
        """`sets` holds each target's set, or one for them all."""
        system, terms = self._system, self._guarded_terms
        columns, prior = system.drift.at(targets)
        drift = batched.forward(self._triangle, columns, np.broadcast_to(sets, len(targets)))
        alpha, coefficients = self._alpha.take(sets, axis=-1), self._coefficients.take(sets, axis=-1)
        covariances = self._covariances(targets, sets, 0)
        estimate = dots(alpha, covariances) + dots(coefficients, drift) + prior
        zeros, fell_back = np.zeros(len(targets)), np.zeros(len(targets), dtype=bool)
        if not (variance or terms or system.collocated):
            return Solution(estimate, zeros, zeros, fell_back)
        white = self._whiten(covariances, sets)
        if system.collocated:
            others = [self._covariances(targets, sets, other) for other in range(1, system.covariance.model.variables)]
            estimates = [dots(alpha, other) for other in others]
            whites = [self._whiten(other, sets) for other in others]
            return self._collocate(targets, [estimate, *estimates], [white, *whites])
        misfit = drift - np.einsum("pkt,kt->pt", self._basis.take(sets, axis=-1), white)
        own = system.target_variance(targets)
        simple = own - dots(white, white)
        if terms:
            # Each term is orthogonal to those before it, so cutting off the last ones leaves an exact solution.
            ordinary = np.maximum(simple + dots(misfit[:-terms], misfit[:-terms]), 1e-9 * own)
            is_cut = np.logical_or.accumulate(misfit[-terms:] ** 2 > _MOST_INFLATION * ordinary)
            estimate -= dots(misfit[-terms:] * is_cut, coefficients[-terms:])
            misfit[-terms:] *= ~is_cut
            fell_back = is_cut[-1] | (np.diagonal(self._triangle)[:, -terms:] == 0).any(axis=1).take(sets)
        return Solution(estimate, simple + dots(misfit, misfit), -dots(misfit, drift), fell_back)

    def _collocate(self, targets: Targets, estimates: Sequence[Array], whites: Sequence[Array]) -> Solution:
        """Border the system with the secondaries at the target, given the simple kriging of every variable there."""
        system, count = self._system, len(whites) - 1
        sills = np.sum([structure.matrix for structure in system.covariance.model.structures], axis=0)
        stack = np.zeros((count + 2, count, len(targets)))
        for row, first in enumerate([*range(1, count + 1), 0]):
            for second in range(1, (first or count) + 1):
                stack[row, second - 1] = sills[first, second] - dots(whites[first], whites[second])
        stack[-1] = system.collocated.at(targets) - np.array(estimates[1:])  # type: ignore[union-attr]
        links, surprises = batched.factor(stack)[-2:]
        variance = sills[0, 0] - dots(whites[0], whites[0]) - dots(links, links)
        zeros = np.zeros(len(targets))
        return Solution(estimates[0] + dots(links, surprises), variance, zeros, zeros.astype(bool))


def dots(first: Array, second: Array) -> Array:
    """Of each column with its partner."""
    return np.einsum("kt,kt->t", first, second)
