"""What the values vary around: known means, unknown constants, polynomials and covariates."""

from __future__ import annotations

import copy
from collections.abc import Sequence

import numpy as np
from scipy.linalg import block_diag

from ..common.arrays import Array, length_tolerance
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples, Targets

_LEAST_NOVELTY = 1e-3  # the share of a term's spread that the terms before it must leave unexplained


class Trend:
    """The covariates, then the polynomial of `degree`, centred and scaled; without those that add nothing.

    `scales` are the sizes of the terms' units, and `dropped` names those left out.
    """

    def __init__(self, samples: Samples, degree: int = 0, covariate_names: Sequence[str] = ()) -> None:
        self._degree, self._covariates = degree, len(covariate_names)
        low, high = samples.coordinates.min(axis=0), samples.coordinates.max(axis=0)
        self._centre = (low + high) / 2
        self._reach = np.where(high - low > length_tolerance(samples.coordinates), (high - low) / 2, np.inf)
        self._squares = np.triu_indices(samples.dimensions * (degree == 2))
        axes = "xyz"[: samples.dimensions * (degree > 0)]
        names = [*covariate_names, *axes, *(f"{axes[i]}·{axes[j]}" for i, j in zip(*self._squares))]
        raw = self._raw(samples.as_targets())
        self._means, spreads = raw.mean(axis=1), raw.std(axis=1)
        self._spreads = np.where(spreads > 1e-9 * np.abs(self._means), spreads, np.inf)
        self._kept = _independent((raw - self._means[:, None]) / self._spreads[:, None])
        self.names = [names[term] for term in self._kept]
        self.dropped = [name for term, name in enumerate(names) if term not in self._kept]
        units = np.r_[np.ones(self._covariates), self._reach[: len(axes)], np.outer(*[self._reach] * 2)[self._squares]]
        self.scales = (self._spreads * units)[self._kept]

    def __len__(self) -> int:
        return len(self._kept)

    def at(self, targets: Targets) -> Array:
        """As (terms, targets): the means over their supports."""
        return ((self._raw(targets) - self._means[:, None]) / self._spreads[:, None])[self._kept]

    def _raw(self, targets: Targets) -> Array:
        terms = [np.empty((0, len(targets)))]
        if self._covariates and targets.covariates is not None:
            terms.append(targets.covariates.T)
        if self._degree:
            first, second = self._squares
            linear = ((targets.coordinates - self._centre) / self._reach).T
            squares = linear[first] * linear[second]
            if targets.supports is not None:
                squares += (targets.supports.moments / np.outer(self._reach, self._reach)).T[first, second]
            terms += [linear, squares]
        return np.vstack(terms)


def _independent(columns: Array) -> Array:
    kept: list[int] = []
    basis = np.empty((0, columns.shape[1]))
    for term, column in enumerate(columns / np.sqrt(columns.shape[1])):
        novel = column - (basis @ column) @ basis
        if np.linalg.norm(novel) > _LEAST_NOVELTY:
            kept.append(term)
            basis = np.vstack([basis, novel / np.linalg.norm(novel)])
    return np.array(kept, dtype=np.intp)


class Drift:
    """F and f of the equations, for variables stacked one after another. The first is the one to estimate.

    Each variable has its own constant and trend, unless its mean is known or the constant is `shared`.
    The solvers see `residuals` from a prior fit to all the samples, which is added back at the targets. That
    changes no estimate, except that a term which a neighbourhood cannot determine keeps its overall coefficient.
    The last `terms` of the columns are those that may fall back in this way.
    """

    def __init__(
        self,
        variables: Sequence[Samples],
        means: Sequence[float] | None = None,
        *,
        degree: int = 0,
        covariate_names: Sequence[str] = (),
        shared: bool = False,
    ) -> None:
        trends = [Trend(variables[0], degree, covariate_names), *(Trend(other, degree) for other in variables[1:])]
        self.trend, self.terms = trends[0], len(trends[0])
        terms = [trend.at(samples.as_targets()) for trend, samples in zip(trends, variables)]
        known: Sequence[float | None] = means or [None] * len(variables)
        offsets, slopes = zip(*map(_prior_fit, variables, terms, known))
        self._offset, self.slopes = offsets[0], slopes[0]
        self.residuals = np.concatenate(
            [
                samples.values - offset - slope @ own
                for samples, offset, slope, own in zip(variables, offsets, slopes, terms)
            ]
        )
        constants = block_diag(*(np.ones((1, len(samples))) for samples in variables))
        constants = constants.sum(axis=0, keepdims=True) if shared else constants[: 0 if means else None]
        self.columns = np.vstack([constants, np.roll(block_diag(*terms), -self.terms, axis=0)])
        self._fixed = np.eye(len(self.columns) - self.terms, 1)
        self.settlement: tuple[Array, Array] | None = None

    @property
    def is_known(self) -> bool:
        return self.settlement is not None

    def detrended(self, variables: Sequence[Samples]) -> list[Samples]:
        """Each of the variables less its trend, about its own level."""
        parts = np.split(self.residuals, np.cumsum([len(samples) for samples in variables]))
        return [
            samples.with_values(part - part.mean() + samples.values.mean()) if self.terms else samples
            for samples, part in zip(variables, parts)
        ]

    def at(self, targets: Targets) -> tuple[Array, Array | float]:
        """f as (columns, targets), and the prior estimate."""
        columns = np.repeat(self._fixed, len(targets), axis=1)
        prior: Array | float = self._offset
        if self.terms:
            terms = self.trend.at(targets)
            columns, prior = np.vstack([columns, terms]), prior + np.einsum("p,pt->t", self.slopes, terms)
        if self.settlement is not None:
            whitener, coefficients = self.settlement
            columns = np.einsum("pq,qt->pt", whitener, columns)
            prior = prior + np.einsum("p,pt->t", coefficients, columns)
        return columns, prior

    def settled(self, whitener: Array, coefficients: Array) -> Drift:
        """For regression kriging: the coefficients of the columns `whitener @ F` are these, each with variance 1."""
        drift = copy.copy(self)
        drift.settlement = whitener, coefficients
        drift.columns = whitener @ self.columns
        drift.residuals = self.residuals - coefficients @ drift.columns
        return drift


def _prior_fit(samples: Samples, terms: Array, mean: float | None) -> tuple[float, Array]:
    # About the median, so that a constant field stays exactly constant.
    median = float(np.median(samples.values))
    centred = samples.values - median
    slopes = np.linalg.lstsq(terms.T, centred, rcond=None)[0] if len(terms) else np.empty(0)
    return median + float(centred.mean()) if mean is None else mean, slopes


def check_degree(degree: int) -> None:
    if degree not in (0, 1, 2):
        raise VariogridError(tr("The degree of the trend is 0, 1 or 2."))
