"""Fitting distributions by maximum likelihood, and choosing among them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import permutations

import numpy as np

from ...common.arrays import Array, seeded_subset
from ...common.errors import VariogridError
from ...common.wording import tr
from ...runtime.progress import inform, tracked
from .distribution import Component, Distribution
from .families import FAMILIES, LOWER_BOUNDS, POSITIVE, UPPER_BOUNDS
from .likelihood import Data, Likelihood

_MOST_ORDERS = 6
_START_VALUES = 2000
_DIGITS = 7


@dataclass(frozen=True)
class DistributionFit:
    """`template` is what was asked for, with its unknowns. `on_limits` names parameters that the search stopped.

    `bic` uses the likelihood of narrow classes, which ties cannot inflate; only differences between fits count.
    """

    template: Distribution
    distribution: Distribution
    bic: float = math.nan
    on_limits: tuple[str, ...] = ()


def fit_distribution(values: Array, template: Distribution | str) -> DistributionFit:
    """Estimate what `template` leaves out, holding the rest."""
    return _fit(Data(values), Distribution.parse(template) if isinstance(template, str) else template)


def rank_distributions(values: Array, names: Sequence[str], components: int = 1) -> list[DistributionFit]:
    """Fit each family, or a mixture of so many of it; best first. For positive values an origin of 0 competes too."""
    data, texts = Data(values), []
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


def _fit(data: Data, template: Distribution) -> DistributionFit:
    distribution, on_limits = template, []
    if template.unknowns:
        _check_can_fit(data, template)
        likelihood = Likelihood(template, data)
        # A few steps from every start show which are worth finishing.
        begun = [likelihood.climb(likelihood.position(*start), 12) for start in _starts(data, template)]
        finished = [likelihood.climb(position, 300) for _, position in sorted(begun, key=_cost)[:3]]
        settled = [likelihood.climb(position, 300, hold_bounds=True) for _, position in finished]
        position = likelihood.climb(min(settled, key=_cost)[1], 300)[1]
        spread = float(np.ptp(np.quantile(data.points, [0.25, 0.75])))
        distribution = _rounded(likelihood.distribution(position), template, spread or data.spread)
        on_limits = likelihood.on_limits(position)
    bic = template.unknowns * math.log(len(data.values)) - 2 * data.grouped_log_likelihood(distribution)
    return DistributionFit(template, distribution, bic, tuple(dict.fromkeys(on_limits)))


def _cost(climbed: tuple[float, Array]) -> float:
    return round(climbed[0], 9)


def _check_can_fit(data: Data, template: Distribution) -> None:
    if len(data.values) > 1 and data.high - data.low <= 1e-12 * abs(data.high):
        raise VariogridError(tr("All the values are equal, so no distribution can be fitted; choose another field."))
    if data.distinct_count <= template.unknowns:
        raise VariogridError(
            tr(
                '"{text}" has {unknowns} unknowns but there are only {count} different values; '
                "hold some parameters fixed, or choose a simpler distribution.",
                text=template,
                unknowns=template.unknowns,
                count=data.distinct_count,
            )
        )
    low, high = _support_of(template)
    # On its bound, a lone distribution's density is 0 or infinite, but for these two.
    is_open = len(template.components) == 1 and template.components[0].name not in ("exponential", "uniform")
    if data.low < low or data.high > high or (is_open and (data.low == low or data.high == high)):
        raise VariogridError(
            tr(
                'The values run from {low} to {high}, which "{text}" cannot give; move its bound beyond them.',
                low=data.low,
                high=data.high,
                text=template,
            )
        )


def _starts(data: Data, template: Distribution) -> Iterator[tuple[list[dict[str, float]], list[float]]]:
    """Parameters and shares guessed from parts of the values: side by side, and narrow ones inside a wide one."""
    parts = template.components
    count = min(len(data.values), _START_VALUES)
    values = data.values[np.linspace(0, len(data.values) - 1, count).round().astype(int)]
    if len(parts) == 1:
        guesses = [_guess(parts[0], values, data, distance) for distance in (0.0, 0.3, 3.0)]
        yield from (([guess], [1.0]) for number, guess in enumerate(guesses) if guess not in guesses[:number])
        return
    even = np.arange(1, len(parts)) / len(parts)
    cuts: list[Array] = [even * count, even**0.3 * count, (1 - even[::-1] ** 0.3) * count]
    cuts += [np.searchsorted(values, data.low + even * (data.high - data.low)), _natural_breaks(values, even)]
    layouts = [np.split(values, cut.astype(int)) for cut in cuts]
    layouts.append([values, *np.array_split(values[count // 6 : count - count // 6], len(parts) - 1)])
    orders = list({tuple(parts[at] for at in order): order for order in permutations(range(len(parts)))}.values())
    for layout in layouts:
        for choice in seeded_subset(len(orders), _MOST_ORDERS, 0):
            pieces = [layout[at] if len(layout[at]) else values for at in np.argsort(orders[choice])]
            yield (
                [_guess(part, piece, data, 0.1) for part, piece in zip(parts, pieces)],
                [len(piece) / count for piece in pieces],
            )


def _natural_breaks(values: Array, shares: Array) -> Array:
    """Where k-means cuts the sorted values."""
    cuts = (shares * len(values)).astype(int)
    for _ in range(30):
        means = np.array([piece.mean() if len(piece) else values[0] for piece in np.split(values, cuts)])
        cuts = np.sort(np.searchsorted(values, (means[1:] + means[:-1]) / 2))
    return cuts


def _guess(part: Component, values: Array, data: Data, distance: float) -> dict[str, float]:
    """By moments, with any unknown origin `distance` standard deviations outside the values."""
    family, held = part.family, part.parameters
    if values[0] == values[-1]:
        values = values[0] + np.array([0.0, 0.05 * data.spread])
    bound = {}
    for name, sign, edge, gap in (("origin", 1, values[0], data.low_gap), ("limit", -1, values[-1], data.high_gap)):
        if name in held:
            bound[name] = edge - sign * max(distance * values.std(), gap / 2) if held[name] is None else held[name]
            values = np.abs(values - bound[name]) + 1e-9 * np.abs(values - values[0]) + 1e-12 * data.spread
    return {**dict(zip(family.parameters, family.guess(values))), **bound}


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
