"""Statistics of the errors, which are estimate minus observed."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from scipy.special import ndtri

from ..common.arrays import Array
from ..core.samples import Samples

COVERAGE_LEVELS = (0.5, 0.9, 0.95)


@dataclass(frozen=True)
class ErrorStatistics:
    """Over the `count` samples that have an estimate; `missed` had none. What is undefined is NaN.

    `r_squared` is 1 - MSE / variance of the observations. `coverage` maps the level of a normal interval
    to the share of observations inside it, and is empty for a method without a variance.
    """

    count: int
    missed: int
    bias: float = math.nan
    mae: float = math.nan
    mse: float = math.nan
    rmse: float = math.nan
    r_squared: float = math.nan
    correlation: float = math.nan
    median: float = math.nan
    standard_deviation: float = math.nan
    minimum: float = math.nan
    maximum: float = math.nan
    z_mean: float = math.nan
    z_variance: float = math.nan
    coverage: dict[float, float] = field(default_factory=dict)


def observed_for(samples: Samples, estimate: Array) -> Array:
    """The values to score these estimates against. A non-detect is right if its estimate is below its limit."""
    if samples.bounds is None or estimate.ndim > 1:
        return samples.values
    low, high = samples.bounds.T
    nearest = np.clip(estimate, np.where(np.isfinite(high) & (low == 0), -np.inf, low), high)
    return np.where(np.isnan(nearest), samples.values, nearest)


def z_scores(errors: Array, std_error: Array) -> Array:
    """NaN where the standard error is 0."""
    return errors / np.where(std_error > 0, std_error, np.nan)


def shares_below(observed: Array, quantiles: Array) -> Array:
    """For each column of `quantiles`, the shares of the observations strictly below it and at most it: ties part
    them.
    """
    known = np.isfinite(quantiles).all(axis=1)
    below = (compare(observed[known, None], quantiles[known]).sum(axis=0) for compare in (np.less, np.less_equal))
    return np.column_stack(list(below)) / max(known.sum(), 1)


def error_statistics(observed: Array, estimate: Array, std_error: Array | None = None) -> ErrorStatistics:
    known = np.isfinite(estimate)
    count, missed = int(known.sum()), int((~known).sum())
    if not count:
        return ErrorStatistics(count, missed)
    observed, estimate = observed[known], estimate[known]
    errors = estimate - observed
    mse = float(np.mean(errors**2))
    scores, coverage = np.empty(0), {}
    if std_error is not None:
        scores = z_scores(errors, std_error[known])
        scores = scores[np.isfinite(scores)]
        for level in COVERAGE_LEVELS:
            coverage[level] = float(np.mean(np.abs(errors) <= ndtri(0.5 + level / 2) * std_error[known]))
    varies = np.ptp(observed) > 0
    return ErrorStatistics(
        count,
        missed,
        bias=float(errors.mean()),
        mae=float(np.abs(errors).mean()),
        mse=mse,
        rmse=math.sqrt(mse),
        r_squared=1 - mse / float(observed.var()) if varies else math.nan,
        correlation=float(np.corrcoef(observed, estimate)[0, 1]) if varies and estimate.std() > 0 else math.nan,
        median=float(np.median(errors)),
        standard_deviation=float(errors.std(ddof=1)) if count > 1 else math.nan,
        minimum=float(errors.min()),
        maximum=float(errors.max()),
        z_mean=float(scores.mean()) if len(scores) else math.nan,
        z_variance=float(scores.var(ddof=1)) if len(scores) > 1 else math.nan,
        coverage=coverage,
    )
