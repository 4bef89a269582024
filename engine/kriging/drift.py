"""What the values vary around: known means, unknown constants, polynomials and covariates."""

from __future__ import annotations

import copy
from collections.abc import Sequence

import numpy as np
from scipy.linalg import block_diag

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples, Targets
from ..runtime.progress import warn
from ..statistics.trend_terms import TrendTerms
from .classes import ClassColumns, drift_coding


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
        classes: ClassColumns = (),
    ) -> None:
        coding = None
        if classes:
            coding, named = drift_coding(np.asarray(variables[0].covariates), classes)
            covariate_names = [covariate_names[column] for column in named]
        trends = [
            TrendTerms(variables[0], degree, covariate_names, coding),
            *(TrendTerms(other, degree) for other in variables[1:]),
        ]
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


def covariate_labels(samples: Samples, names: Sequence[str]) -> tuple[str, ...]:
    """One for each of the samples' covariates: the `names`, or else numbers."""
    count = 0 if samples.covariates is None else samples.covariates.shape[1]
    return tuple(names if len(names) == count else (tr("covariate {number}", number=one + 1) for one in range(count)))


def warn_of_dropped(drift: Drift) -> None:
    for name in drift.trend.dropped:
        warn(
            tr(
                '"{name}" was left out of the trend, because it is the same at every point or adds nothing to the '
                "other terms.",
                name=name,
            )
        )


def _prior_fit(samples: Samples, terms: Array, mean: float | None) -> tuple[float, Array]:
    # About the median, so that a constant field stays exactly constant.
    median = float(np.median(samples.values))
    centred = samples.values - median
    slopes = np.linalg.lstsq(terms.T, centred, rcond=None)[0] if len(terms) else np.empty(0)
    return median + float(centred.mean()) if mean is None else mean, slopes


def check_degree(degree: int) -> None:
    if degree not in (0, 1, 2):
        raise VariogridError(tr("The degree of the trend must be 0, 1 or 2."))
