"""A distribution against data: the chi-square test, and tables of probabilities and quantiles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc, chdtri

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr, tr_count
from ...runtime.progress import inform, warn
from ..histogram import Classes, Histogram, recording_step, round_step
from .class_table import ClassTable
from .distribution import Distribution
from .fitting import DistributionFit

_LEAST_EXPECTED = 1.5
_USUAL_QUANTILES = (0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99)


@dataclass(frozen=True, eq=False)
class ChiSquareTest:
    """The first and last of `edges` are infinite. Without a degree of freedom, p and the limits are NaN.

    `estimated` counts the parameters and weights that were estimated from the same data.
    """

    edges: Array
    observed: Array
    expected: Array
    estimated: int

    @property
    def degrees_of_freedom(self) -> int:
        return len(self.expected) - 1 - self.estimated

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
    """What follows from a distribution. Without `data` there is no test, and the data's columns are NaN."""

    model: Distribution
    data: Array | ClassTable | None
    classes: Classes
    test: ChiSquareTest | None
    thresholds: dict[str, Array]
    quantiles: dict[str, Array]

    @classmethod
    def of(
        cls,
        fit: DistributionFit,
        data: Array | ClassTable | None,
        classes: Classes,
        thresholds: Sequence[float] = (),
        probabilities: Sequence[float] = (),
        typed_estimates: int = 0,
    ) -> Analysis:
        """`typed_estimates` counts the given parameters and weights that were estimated from `data` beforehand."""
        model, test = fit.distribution, None
        if fit.on_limits:
            warn(
                tr(
                    "The data do not determine {names}: the fit stopped at the end of the allowed range. Type a value "
                    "yourself, or try another family.",
                    names=", ".join(fit.on_limits),
                )
            )
        has_total = not isinstance(data, ClassTable) or data.has_total
        if fit.has_slight_component and has_total:
            warn(
                tr(
                    "One population of the mixture has fewer than five values; check whether they are outliers, or "
                    "fit fewer populations."
                )
            )
        estimated = fit.template.unknowns + typed_estimates
        if isinstance(data, ClassTable):
            _warn_of_impossible_classes(model, data)
            test = chi_square_test(_pooled(data, model), model, estimated) if has_total else None
        elif data is not None:
            _warn_of_impossible_values(model, data)
            test = chi_square_test(classes.histogram(data, model), model, estimated)
        columns = _threshold_columns(model, thresholds, data), _quantile_columns(model, probabilities, data)
        return cls(model, data, classes, test, *columns)


def check_typed_estimates(template: Distribution, count: int) -> None:
    if count > template.knowns:
        raise VariogridError(
            tr(
                "The number of typed parameters that were estimated is {count}, but only {most} can be counted in "
                '"{text}"; lower that number. Parameters that the tool fits are counted automatically.',
                count=count,
                text=template,
                most=template.knowns,
            )
        )


def _pooled(table: ClassTable, model: Distribution) -> Histogram:
    """With classes that expect too few values joined to their neighbours, since a table cannot be cut anew.

    The classes are joined from both ends towards the fullest, by what they expect and never by what they hold.
    """
    classes = table.unbounded()
    expected = classes.counts.sum() * model.class_probabilities(classes.edges)
    fullest, last = int(np.argmax(expected)), len(expected)
    cuts = [0, *_cuts(expected[:fullest]), *(last - cut for cut in _cuts(expected[:fullest:-1])[::-1]), last]
    if not np.isin(table.edges[1:-1], classes.edges[cuts]).all():
        inform(tr("For the test, classes with an expected count below 1.5 were joined to their neighbours."))
    return Histogram(classes.edges[cuts], np.add.reduceat(classes.counts, cuts[:-1]))


def _cuts(expected: Array) -> list[int]:
    """After how many classes each group that expects enough ends."""
    cuts, gathered = [], 0.0
    for count, amount in enumerate(expected.tolist(), 1):
        gathered += amount
        if gathered >= _LEAST_EXPECTED:
            cuts.append(count)
            gathered = 0.0
    return cuts


def _warn_of_impossible_classes(model: Distribution, table: ClassTable) -> None:
    low, high = model.quantile([0, 1])
    if table.counts[(table.edges[1:] <= low) | (table.edges[:-1] >= high)].any():
        warn(
            tr(
                "The table has values in classes outside the distribution's range, which is from {low} to {high}.",
                low=low,
                high=high,
            )
        )


def _warn_of_impossible_values(model: Distribution, values: Array) -> None:
    low, high = model.quantile([0, 1])
    outside = np.maximum(low - values, values - high)
    # A rounded value stands for half a step on each side.
    if outside.max() > 0 and (count := int((outside > recording_step(values) / 2).sum())):
        warn(
            tr_count(
                "{count} value lies outside the distribution's range, which is from {low} to {high}.",
                "{count} values lie outside the distribution's range, which is from {low} to {high}.",
                count,
                low=low,
                high=high,
            )
        )


def chi_square_test(histogram: Histogram, distribution: Distribution, estimated: int = 0) -> ChiSquareTest:
    edges = np.r_[-np.inf, histogram.edges[1:-1], np.inf]
    expected = histogram.counts.sum() * distribution.class_probabilities(edges)
    test = ChiSquareTest(edges, histogram.counts, expected, estimated)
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
                "{count} class has an expected count below 1.5, which makes the test unreliable; use wider classes.",
                "{count} classes have an expected count below 1.5, which makes the test unreliable; use wider classes.",
                sparse,
            )
        )
    return test


def _threshold_columns(
    model: Distribution, thresholds: Sequence[float], data: Array | ClassTable | None
) -> dict[str, Array]:
    """The share and mean above each threshold, by the model and in any data. None given: round ones."""
    cuts = np.array(thresholds, dtype=float)
    if not len(cuts):
        low, high = model.quantile([0.05, 0.95]).tolist()
        step = round_step((high - low) / 6 or 1.0)
        cuts = np.array(
            [float(f"{at * step:.15g}") for at in range(math.floor(low / step), math.ceil(high / step) + 1)]
        )
    shares, means = np.full((2, len(cuts)), np.nan)
    if isinstance(data, ClassTable):
        shares = data.share_above(cuts)
    elif data is not None:
        for row, cut in enumerate(cuts):
            above = data[data > cut]
            shares[row], means[row] = len(above) / len(data), above.mean() if len(above) else np.nan
    return {
        "threshold": cuts,
        "p_below": model.below(cuts),
        "p_above": model.above(cuts),
        "mean_above": model.mean_above(cuts),
        "data_above": shares,
        "data_mean": means,
    }


def _quantile_columns(
    model: Distribution, probabilities: Sequence[float], data: Array | ClassTable | None
) -> dict[str, Array]:
    """The quantiles of the model and of any data. No probabilities given: the usual ones."""
    wanted = np.array(probabilities or _USUAL_QUANTILES, dtype=float)
    observed = np.full(len(wanted), np.nan)
    if data is not None:
        observed = data.quantile(wanted) if isinstance(data, ClassTable) else np.quantile(data, wanted)
    return {"p_below": wanted, "quantile": model.quantile(wanted), "data_value": observed}
