"""A distribution against data: the chi-square test, and tables of probabilities and quantiles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc, chdtri

from ...common.arrays import Array
from ...common.wording import tr, tr_count
from ...runtime.progress import warn
from ..histogram import Classes, Histogram, round_step
from .distribution import Distribution
from .fitting import DistributionFit

_LEAST_EXPECTED = 1.5
_USUAL_QUANTILES = (0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99)


@dataclass(frozen=True, eq=False)
class ChiSquareTest:
    """The first and last of `edges` are infinite. Without a degree of freedom, p and the limits are NaN."""

    edges: Array
    observed: Array
    expected: Array
    degrees_of_freedom: int

    @property
    def terms(self) -> Array:
        """Infinite for a class that holds values and cannot."""
        impossible = np.where(self.observed > 0, np.inf, 0.0)
        with np.errstate(over="ignore"):
            return np.divide((self.observed - self.expected) ** 2, self.expected, impossible, where=self.expected > 0)

    @property
    def statistic(self) -> float:
        return float(self.terms.sum())

    @property
    def p_value(self) -> float:
        return float(chdtrc(self.degrees_of_freedom, self.statistic)) if self.degrees_of_freedom > 0 else math.nan

    def limit(self, level: float) -> float:
        """The statistic that a true model passes with this probability."""
        return float(chdtri(self.degrees_of_freedom, level)) if self.degrees_of_freedom > 0 else math.nan

    def columns(self) -> dict[str, Array]:
        return {
            "class_from": self.edges[:-1],
            "class_to": self.edges[1:],
            "observed": self.observed,
            "expected": self.expected,
            "chi_square": self.terms,
        }


@dataclass(frozen=True, eq=False)
class Analysis:
    """What follows from a distribution. Without `values` there is no test, and the data's columns are NaN."""

    model: Distribution
    values: Array | None
    classes: Classes
    test: ChiSquareTest | None
    thresholds: dict[str, Array]
    quantiles: dict[str, Array]

    @classmethod
    def of(
        cls,
        fit: DistributionFit,
        values: Array | None,
        classes: Classes,
        thresholds: Sequence[float] = (),
        probabilities: Sequence[float] = (),
    ) -> Analysis:
        model, test = fit.distribution, None
        if fit.on_limits:
            warn(
                tr(
                    "The fit ended on a bound for {names}, which the data do not determine; "
                    "type a value for it, or try another family.",
                    names=", ".join(fit.on_limits),
                )
            )
        if values is not None:
            _warn_of_impossible_values(model, values)
            test = chi_square_test(classes.histogram(values, model), model, fit.template.unknowns)
        columns = _threshold_columns(model, thresholds, values), _quantile_columns(model, probabilities, values)
        return cls(model, values, classes, test, *columns)


def _warn_of_impossible_values(model: Distribution, values: Array) -> None:
    low, high = model.quantile([0, 1])
    if count := int(((values < low) | (values > high)).sum()):
        warn(
            tr_count(
                "{count} value lies outside what the distribution can give, from {low} to {high}.",
                "{count} values lie outside what the distribution can give, from {low} to {high}.",
                count,
                low=low,
                high=high,
            )
        )


def chi_square_test(histogram: Histogram, distribution: Distribution, estimated: int = 0) -> ChiSquareTest:
    """`estimated` counts the parameters and weights that were fitted to the same data."""
    edges = np.r_[-np.inf, histogram.edges[1:-1], np.inf]
    expected = histogram.counts.sum() * distribution.class_probabilities(edges)
    test = ChiSquareTest(edges, histogram.counts, expected, len(expected) - 1 - estimated)
    if test.degrees_of_freedom < 1:
        warn(
            tr(
                "The chi-square test needs at least {needed} classes here, and has {count}; "
                "use more classes, or fit fewer parameters.",
                needed=estimated + 2,
                count=len(expected),
            )
        )
    if sparse := int((expected < _LEAST_EXPECTED).sum()):
        warn(
            tr_count(
                "{count} class expects fewer than 1.5 values, which makes the test unreliable; use wider classes.",
                "{count} classes expect fewer than 1.5 values, which makes the test unreliable; use wider classes.",
                sparse,
            )
        )
    return test


def _threshold_columns(model: Distribution, thresholds: Sequence[float], values: Array | None) -> dict[str, Array]:
    """The share and mean above each threshold, by the model and in any data. None given: round ones."""
    cuts = np.array(thresholds, dtype=float)
    if not len(cuts):
        low, high = model.quantile([0.05, 0.95]).tolist()
        step = round_step((high - low) / 6 or 1.0)
        cuts = np.array(
            [float(f"{at * step:.15g}") for at in range(math.floor(low / step), math.ceil(high / step) + 1)]
        )
    shares, means = np.full((2, len(cuts)), np.nan)
    if values is not None:
        for row, cut in enumerate(cuts):
            above = values[values > cut]
            shares[row], means[row] = len(above) / len(values), above.mean() if len(above) else np.nan
    return {
        "threshold": cuts,
        "p_below": model.below(cuts),
        "p_above": model.above(cuts),
        "mean_above": model.mean_above(cuts),
        "data_above": shares,
        "data_mean": means,
    }


def _quantile_columns(model: Distribution, probabilities: Sequence[float], values: Array | None) -> dict[str, Array]:
    """The quantiles of the model and of any data. No probabilities given: the usual ones."""
    wanted = np.array(probabilities or _USUAL_QUANTILES, dtype=float)
    observed = np.full(len(wanted), np.nan) if values is None else np.quantile(values, wanted)
    return {"p_below": wanted, "quantile": model.quantile(wanted), "data_value": observed}
