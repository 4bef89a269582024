"""The restricted Gaussian likelihood of samples under a correlation function, at bounded cost."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack

from ...common.arrays import Array, seeded_subset
from ...core import batched
from ...geometry.anisotropy import lag_products
from ...geometry.earlier_neighbours import nearest_earlier

EVERY_TERM = slice(None)

_EXACT_UP_TO = 420
_TERMS = 1200
_LONG_RANGE_TERMS = 150
_CONDITIONING_POINTS = 16
_MOST_STRETCH = 10


class Deviance(NamedTuple):
    """-2 log likelihood up to a constant, and the variance that it is for.

    `errors` are the standardised errors of its terms, `log_spreads` the logs of their standard deviations, and
    `all_errors` include the terms that were left out.
    """

    value: float
    variance: float
    errors: Array
    log_spreads: Array
    all_errors: Array


class Likelihood(ABC):
    """For `columns` that hold the drift functions and, last, the values. Each term is a sample given earlier ones."""

    terms: int
    rows: Array  # of the samples that take part
    products: Array  # of the lags of the pairs that do, as in `lag_products`

    def deviance(
        self,
        correlations: Array,
        diagonal: Array | float = 1.0,
        variance: float | None = None,
        kept: Array | slice = EVERY_TERM,
    ) -> Deviance:
        """Of the `kept` terms, for these `correlations` of the pairs, with the drift and any unknown variance profiled
        out. `diagonal` is the variance of each of `rows` relative to that variance.
        """
        white, spreads = self._whiten(correlations, diagonal)
        if not (spreads > 0).all():
            return Deviance(np.inf, np.nan, *np.ones((3, self.terms)))
        triangle, log_spreads = np.asarray(np.linalg.qr(white[kept], mode="r")), np.log(spreads[kept])
        lengths = np.maximum(np.abs(np.diag(triangle)), 1e-100)
        freedom = len(log_spreads) - (white.shape[1] - 1)
        likeliest = float(lengths[-1] ** 2 / freedom)
        variance = variance or likeliest
        misfit = freedom * (np.log(variance) + (likeliest / variance - 1))
        slopes = (
            np.linalg.lstsq(triangle[:-1, :-1], triangle[:-1, -1], rcond=None)[0] if len(lengths) > 1 else lengths[:0]
        )
        errors = (white[:, -1] - white[:, :-1] @ slopes) / np.sqrt(variance)
        value = float(misfit + 2 * log_spreads.sum() + 2 * np.log(lengths[:-1]).sum())
        return Deviance(value, variance, errors[kept], log_spreads + np.log(variance) / 2, errors)

    @abstractmethod
    def _whiten(self, correlations: Array, diagonal: Array | float) -> tuple[Array, Array]:
        """L^-1 columns and the diagonal of L, for the correlation matrix L L'; that is 0 if it is singular."""


def likelihood_of(points: Array, columns: Array, seed: int, spreads: Array | None = None) -> Likelihood:
    """`spreads` are the mean lag products of each sample's support about its centre, one column a sample.

    Adding them to a pair's own gives the root-mean-square distance between two supports. The correlation at that
    distance is valid, and gives the variogram of adjacent squares or segments within 2%, at the cost of points.
    """
    if len(points) <= _EXACT_UP_TO:
        return _Exact(points, columns, spreads)
    return _Vecchia(points, columns, seed, spreads)


def _pair_products(points: Array, spreads: Array | None, first: Array, second: Array) -> Array:
    products = lag_products(points.take(first, axis=0) - points.take(second, axis=0))
    return products if spreads is None else products + spreads[:, first] + spreads[:, second]


class _Exact(Likelihood):
    """In a seeded order, so that a sample's earlier ones lie all around it."""

    def __init__(self, points: Array, columns: Array, spreads: Array | None = None) -> None:
        self.terms, self.rows = len(points), np.random.default_rng(0).permutation(len(points))
        self._columns = np.asfortranarray(columns[self.rows])
        self._above = np.triu(np.ones((len(points),) * 2, dtype=bool), 1)
        self.products = _pair_products(points, spreads, *(self.rows[side] for side in np.nonzero(self._above)))

    def _whiten(self, correlations: Array, diagonal: Array | float) -> tuple[Array, Array]:
        matrix = np.zeros((self.terms, self.terms))
        np.fill_diagonal(matrix, diagonal)
        matrix[self._above] = correlations
        lower, failed = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True, clean=False)
        if failed:
            return self._columns, np.zeros(self.terms)
        return lapack.dtrtrs(lower, self._columns, lower=True)[0], np.diag(lower)


class _Vecchia(Likelihood):
    """Vecchia's approximation: in a seeded order, each sample given its nearest earlier ones.

    Only a fixed number of those terms is summed. The first ones span the survey and tell of the range; the
    rest, drawn from the whole order, hold the close pairs that tell of the nugget and the smoothness.
    """

    def __init__(self, points: Array, columns: Array, seed: int, spreads: Array | None = None) -> None:
        order = np.random.default_rng(seed).permutation(len(points))
        later = seeded_subset(len(points) - _LONG_RANGE_TERMS, _TERMS - _LONG_RANGE_TERMS, seed)
        terms = np.r_[np.arange(_LONG_RANGE_TERMS), _LONG_RANGE_TERMS + later]
        self.terms = len(terms)
        members = np.vstack(
            [nearest_earlier(_stretched(points[order]), terms, _CONDITIONING_POINTS).T, terms]
        )  # (neighbours + 1, terms)
        self._present, members = members >= 0, order[members]
        self.rows = members.ravel()
        self.products = _pair_products(
            points, spreads, *(members[side].ravel() for side in np.tril_indices(len(members), -1))
        )
        self._columns = np.moveaxis(columns[members], -1, 0)

    def _whiten(self, correlations: Array, diagonal: Array | float) -> tuple[Array, Array]:
        size = len(self._present)
        stack = np.empty((size + len(self._columns), size, self.terms))
        for j, row in enumerate(np.split(correlations.reshape(-1, self.terms), np.cumsum(np.arange(size - 1)))):
            stack[j, :j] = row
        stack[np.diag_indices(size)] = (self._present.ravel() * diagonal).reshape(size, -1)
        stack[size:] = self._columns
        inverse_spread = batched.factor(stack)[size - 1, -1]
        return stack[size:, -1].T, 1 / np.where(inverse_spread > 0, inverse_spread, np.inf)


def _stretched(points: Array) -> Array:
    """A flat body of 3D samples made taller, so that a drill core's neighbours are not all from its own hole."""
    extents = np.ptp(points, axis=0)
    if len(extents) < 3 or not extents[2]:
        return points
    return points * (1, 1, np.clip(extents[:2].max() / extents[2], 1, _MOST_STRETCH))
