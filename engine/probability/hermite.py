"""Simple kriging of the Hermite polynomials of normal scores, for disjunctive kriging.

If pairs of scores are normal with correlation rho, the normalised polynomials H_n are uncorrelated with one another
and each has the correlation rho^n. So the systems differ only by a power, and share their search and distances.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtr

from ..common.arrays import Array, slices
from ..core import batched
from ..core.estimator import CHUNK_SIZE, Method, Prediction, Surface
from ..core.samples import Samples, Targets
from ..kriging.covariance import Covariance
from ..runtime.memory import check_matrix_fits
from ..runtime.progress import checkpoint
from ..search.finder import NeighbourFinder, Neighbours
from ..search.settings import Search
from ..variograms.models.model import VariogramModel

TERMS = 40

_ALL_POINTS_UP_TO = 300
_AUTOMATIC_NEIGHBOURS = 24
_ENTRIES_AT_ONCE = 200_000
_BYTES_PER_ENTRY = 56  # the correlations, their power and its regularised copy, two inverses, and LAPACK's two copies
_SINGULAR = 1e-10  # added to the diagonal of one large system


def hermite_polynomials(scores: Array, terms: int = TERMS) -> Array:
    """H_0 to H_terms, each of variance 1 under the standard normal distribution."""
    table = np.ones((terms + 1, len(scores)))
    table[1] = scores
    for n in range(1, terms):
        table[n + 1] = (scores * table[n] - np.sqrt(n) * table[n - 1]) / np.sqrt(n + 1)
    return table


def cumulative_from_hermite(estimates: Array, scores: Array) -> Array:
    """P(Y <= y) = G(y) - g(y) sum H_(n-1)(y) H*_n / sqrt(n), as (scores, targets), from H*_1 onward."""
    density, terms = np.exp(-(scores**2) / 2) / np.sqrt(2 * np.pi), len(estimates)
    coefficients = density * hermite_polynomials(scores, terms)[:-1] / np.sqrt(np.arange(1, terms + 1))[:, None]
    return ndtr(scores)[:, None] - coefficients.T @ estimates


@dataclass(frozen=True)
class HermiteKriging(Method):
    """Each estimate is a row: the largest correlation with a sample, then H*_1 to H*_TERMS."""

    model: VariogramModel
    search: Search

    def _build(self, samples: Samples) -> Surface:
        search = self.search.spread_if_needed(samples.coordinates, _ALL_POINTS_UP_TO, _AUTOMATIC_NEIGHBOURS)
        return HermiteSurface(replace(self, search=search), samples)


class HermiteSurface(Surface):
    columns = (1 + TERMS,)

    def __init__(self, method: HermiteKriging, samples: Samples) -> None:
        super().__init__(method, samples)
        self._covariance, self._sill = Covariance(method.model, samples.coordinates), method.model.sill
        self._polynomials = hermite_polynomials(samples.values)[1:]
        self._finder = None
        if method.search.takes_all(len(samples)):
            self._solve_all()
        else:
            self._finder = NeighbourFinder(method.search.following(method.model), samples.coordinates)

    def leave_one_out(self, rows: Array) -> Prediction:
        if self._finder is None:
            return Prediction(np.column_stack([np.zeros(len(rows)), self._left_out[:, rows].T]))
        targets = self.samples.take(rows).as_targets()
        return self._in_chunks(
            lambda chunk: self._predict(targets.take(chunk), False, rows[chunk]), targets.coordinates, CHUNK_SIZE // 32
        )

    def _predict(self, targets: Targets, variance: bool, without: Array | None = None) -> Prediction:
        points = targets.coordinates
        if self._finder is None:
            chunks = slices(len(points), _ENTRIES_AT_ONCE // len(self.samples))
            return Prediction(np.hstack([self._from_all(points[chunk]) for chunk in chunks]).T)
        parts = (
            (batch, Prediction(self._from_neighbours(found, points[batch]), gaps=found.gaps))
            for batch, found in self._finder.batches(points, without)
        )
        return Prediction.assemble(len(points), parts, False, self.columns)

    def _solve_all(self) -> None:
        """The dual weights of each polynomial, and its leave-one-out estimates from the inverse's diagonal."""
        points = self.samples.coordinates
        check_matrix_fits(len(points), _BYTES_PER_ENTRY)
        self._duals, self._left_out = np.empty((2, TERMS, len(points)))
        for n, correlations in enumerate(_powers(self._covariance.matrix(points, points) / self._sill)):
            inverse = np.linalg.inv(correlations + _SINGULAR * np.eye(len(points)))
            self._duals[n] = inverse @ self._polynomials[n]
            self._left_out[n] = self._polynomials[n] - self._duals[n] / np.diag(inverse)

    def _from_all(self, points: Array) -> Array:
        correlations = self._covariance.matrix(self.samples.coordinates, points) / self._sill
        terms = [duals @ power for duals, power in zip(self._duals, _powers(correlations))]
        return np.array([correlations.max(axis=0), *terms])

    def _from_neighbours(self, found: Neighbours, points: Array) -> Array:
        estimates = np.full((len(points), *self.columns), np.nan)
        size = int(found.counts.max())
        check_matrix_fits(size, _BYTES_PER_ENTRY)
        for places, sets, set_of_target in found.distinct_sets(2 * _ENTRIES_AT_ONCE // (size + 1) ** 2):
            estimates[places] = self._from_sets(sets.T, set_of_target, points[places]).T
        return estimates

    def _from_sets(self, sets: Array, set_of_target: Array, points: Array) -> Array:
        """`sets` is (k, sets), padded with the number of samples."""
        size, is_present = len(sets), sets < len(self.samples)
        rows, members = np.unique(np.where(is_present, sets, sets[0]), return_inverse=True)
        pool, members = self.samples.coordinates[rows], members.reshape(sets.shape)
        among = np.array([self._covariance.gathered(pool, members, pool[row]) for row in members]) / self._sill
        among[np.diag_indices(size)] *= is_present
        to_targets = self._covariance.gathered(pool, members[:, set_of_target], points) / self._sill
        terms, stack = [to_targets.max(axis=0)], np.empty((size + 1, *sets.shape))
        for polynomial, left, right in zip(self._polynomials[:, rows], _powers(among), _powers(to_targets)):
            stack[:size], stack[size] = left, polynomial[members]
            duals = batched.backward(batched.factor(stack), stack[size])
            terms.append(np.einsum("kt,kt->t", duals.take(set_of_target, axis=1), right))
        return np.array(terms)


def _powers(correlations: Array) -> Iterator[Array]:
    """rho, rho^2 and so on, each overwriting the last."""
    # What is negligible is made 0 before it underflows, which would slow the processor a hundredfold.
    power = correlations.copy()
    for n in range(TERMS):
        checkpoint()
        if n % 4 == 0:
            power[np.abs(power) < 1e-15] = 0.0
        yield power
        power *= correlations
