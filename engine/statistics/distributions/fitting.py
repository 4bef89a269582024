"""Fitting distributions by maximum likelihood, and choosing among them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...runtime.progress import inform, tracked
from .class_table import ClassTable
from .collapse import has_slight_component
from .distribution import Component, Distribution
from .families import FAMILIES, LOWER_BOUNDS, POSITIVE, UPPER_BOUNDS
from .likelihood import Likelihood
from .mixtures import fit_mixture
from .observations import Observations, Values, observe
from .starts import lone_starts

_DIGITS = 7


@dataclass(frozen=True)
class DistributionFit:
    """`template` is what was asked for, with its unknowns. `on_limits` names parameters that the search stopped.

    `bic` uses the likelihood of narrow classes, which ties cannot inflate; only differences between fits count.
    With `has_slight_component`, one population of a mixture rests on very few values.
    """

    template: Distribution
    distribution: Distribution
    bic: float = math.nan
    on_limits: tuple[str, ...] = ()
    has_slight_component: bool = False


def fit_distribution(values: Array | ClassTable, template: Distribution | str) -> DistributionFit:
    """Estimate what `template` leaves out, holding the rest. A table is fitted by its grouped likelihood."""
    return _fit(observe(values), Distribution.parse(template) if isinstance(template, str) else template)


def rank_distributions(values: Array | ClassTable, names: Sequence[str], components: int = 1) -> list[DistributionFit]:
    """Fit each family, or a mixture of so many of it; best first. For positive values an origin of 0 competes too."""
    data, texts = observe(values), []
    for name in names:
        has_origin = "origin" in FAMILIES[name].parameters and not FAMILIES[name].standard_form
        at_zero = has_origin and data.low > 0
        texts += [f"{name}(origin=0)"] * at_zero + [name] * (components == 1 or not at_zero)
    fits, refusals = [], []
    for text in tracked(texts):
        try:
            fits.append(_fit(data, Distribution.parse(" + ".join([text] * components))))
        except VariogridError as error:
            refusals.append(error)
    if not fits:
        raise refusals[0]
    for refusal in dict.fromkeys(map(str, refusals)):
        inform(refusal)
    return sorted(fits, key=lambda fit: round(fit.bic, 3))


def _support_of(template: Distribution) -> tuple[float, float]:
    """The least and greatest value that the typed parameters allow."""

    def bound(part: Component, names: frozenset[str], default: float) -> float:
        return next((value for name, value in part.parameters.items() if name in names and value is not None), default)

    parts = template.components
    return (
        min(bound(part, LOWER_BOUNDS, -math.inf) for part in parts),
        max(bound(part, UPPER_BOUNDS, math.inf) for part in parts),
    )


def _fit(data: Observations, template: Distribution) -> DistributionFit:
    distribution, on_limits, is_slight = template, [], False
    if template.unknowns:
        (_check_can_fit_values if isinstance(data, Values) else _check_can_fit_table)(data, template)
        likelihood = Likelihood(template, data)
        is_mixture = len(template.components) > 1
        position = fit_mixture(likelihood) if is_mixture else _fit_alone(likelihood)
        spread = float(np.ptp(np.quantile(data.typical, [0.25, 0.75])))
        distribution = _rounded(likelihood.distribution(position), template, spread or data.spread)
        on_limits = likelihood.on_limits(position)
        is_slight = is_mixture and has_slight_component(likelihood, position)
    bic = template.unknowns * math.log(data.count) - 2 * data.grouped_log_likelihood(distribution)
    return DistributionFit(template, distribution, bic, tuple(dict.fromkeys(on_limits)), is_slight)


def _fit_alone(likelihood: Likelihood) -> Array:
    data = likelihood.data
    starts = np.array([likelihood.position(*start) for start in lone_starts(likelihood.parts[0], data)])
    cells = data.points() if isinstance(data, Values) else data.classes
    if not isinstance(data, Values):
        # Its steps are short and never go down, so it cannot leap to where the classes have no probability.
        starts = likelihood.climb_together(starts, data.classes, 100)[1]
    finished = [likelihood.climb(start, cells, 300)[1] for start in starts]
    settled = [likelihood.climb(position, cells, 300, likelihood.bound_columns) for position in finished]
    best = max(settled, key=lambda peak: round(peak[0] / data.count, 9))[1]
    return likelihood.climb(best, cells, 300)[1]


def _check_can_fit_table(data: Observations, template: Distribution) -> None:
    if data.distinct_count <= template.unknowns:
        raise VariogridError(
            tr(
                '"{text}" has {unknowns} parameters to fit, but only {count} of the classes hold values; type values '
                "for some parameters, or choose a simpler distribution.",
                text=template,
                unknowns=template.unknowns,
                count=data.distinct_count,
            )
        )
    low, high = _support_of(template)
    if data.low <= low or data.high >= high:
        raise VariogridError(
            tr(
                'The table has values below {low} and above {high}, which "{text}" cannot cover; move the '
                "distribution's lower or upper bound.",
                low=data.low,
                high=data.high,
                text=template,
            )
        )


def _check_can_fit_values(data: Observations, template: Distribution) -> None:
    if data.count > 1 and data.span <= 1e-12 * abs(data.high):
        raise VariogridError(tr("All the values are equal, so no distribution can be fitted; choose another field."))
    if data.distinct_count <= template.unknowns:
        raise VariogridError(
            tr(
                '"{text}" has {unknowns} parameters to fit, but there are only {count} different values; type values '
                "for some parameters, or choose a simpler distribution.",
                text=template,
                unknowns=template.unknowns,
                count=data.distinct_count,
            )
        )
    low, high = _support_of(template)
    # On its bound, a lone distribution's density is 0 or infinite, unless it is abrupt.
    is_open = len(template.components) == 1 and not template.components[0].family.is_abrupt
    if data.low < low or data.high > high or (is_open and (data.low == low or data.high == high)):
        raise VariogridError(
            tr(
                'The values run from {low} to {high}, which "{text}" cannot cover; move the distribution\'s lower or '
                "upper bound beyond them.",
                low=data.low,
                high=data.high,
                text=template,
            )
        )


def _rounded(fitted: Distribution, template: Distribution, spread: float) -> Distribution:
    """Short enough to read, so that the text of a fit is the fit. Bounds round away from the data."""

    def short(name: str, value: float) -> float:
        if name in POSITIVE or name == "weight":
            return float(f"{value:.{_DIGITS}g}")
        decimals = _DIGITS - 1 if name == "logmean" else _DIGITS - math.floor(math.log10(spread))
        near = round(value, decimals)
        outward = (name in UPPER_BOUNDS and near < value) - (name in LOWER_BOUNDS and near > value)
        return round(near + outward * 10.0**-decimals, decimals)

    components = [
        replace(
            part,
            weight=asked.weight or short("weight", part.weight),
            values=tuple(
                short(name, value) if held is None else held
                for (name, value), held in zip(part.parameters.items(), asked.values)
            ),
        )
        for part, asked in zip(fitted.components, template.components)
    ]
    if len(set(template.components)) == 1:
        components.sort(key=lambda part: float(part.family.quantile(0.5, *part.values)))
    return Distribution(tuple(components))
