"""Distributions and their mixtures, and the text that they are typed in.

    0.5 normal(mean=1.27, sd=0.35) + 0.5 exponential(scale=2, origin=0.1)

A parameter or weight that is left out is one to fit.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from typing import Any, NoReturn

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import shorten, tr
from ...io.text.numbers import parse_number
from .families import FAMILIES, POSITIVE, Family

MOST_COMPONENTS = 5
_WEIGHT_SLACK = 0.011  # lets three times 0.33 through
_COMPONENT = re.compile(
    r"(?P<weight>[\d.,]+(?:e[+-]?\d+)?)?\s*(?:\*\s*)?(?P<name>[^\W\d][\w \-]*)(?:\((?P<arguments>[^()]*)\))?"
    r"\s*(?:\+\s*(?=\S)|$)"
)


@dataclass(frozen=True)
class Component:
    """`values` follow the family's parameters; None is still to be fitted."""

    name: str
    values: tuple[Any, ...]
    weight: Any = None

    @property
    def family(self) -> Family:
        return FAMILIES[self.name]

    @property
    def parameters(self) -> dict[str, Any]:
        return dict(zip(self.family.parameters, self.values))

    def __str__(self) -> str:
        given = ", ".join(f"{name}={value:.15g}" for name, value in self.parameters.items() if value is not None)
        weight = "" if self.weight in (None, 1) else f"{self.weight:.15g} "
        return f"{weight}{self.name}({given})" if given else weight + self.name


@dataclass(frozen=True)
class Distribution:
    """One to five components. Probabilities need every parameter: see `completed` and `fit_distribution`."""

    components: tuple[Component, ...]

    @classmethod
    def parse(cls, text: str) -> Distribution:
        text = " ".join(text.lower().split())
        components: list[Component] = []
        position = 0
        while position < len(text) or not components:
            match = _COMPONENT.match(text, position)
            if match is None:
                _fail(text[position:], tr("write it as in 0.7 normal(mean=5, sd=2) + 0.3 lognormal"))
            components.append(_read_component(match))
            position = match.end()
        if len(components) > MOST_COMPONENTS:
            _fail(text, tr("mix at most {count} distributions", count=MOST_COMPONENTS))
        return cls(_with_checked_weights(components, text))

    def __str__(self) -> str:
        return " + ".join(map(str, self.components))

    @property
    def unknowns(self) -> int:
        """How many parameters and weights are to be fitted."""
        weights = sum(component.weight is None for component in self.components)
        return max(0, weights - 1) + sum(component.values.count(None) for component in self.components)

    @property
    def knowns(self) -> int:
        """How many parameters and weights are given. One weight follows from the others, and does not count."""
        return sum(len(component.values) + 1 for component in self.components) - 1 - self.unknowns

    def completed(self) -> Distribution:
        """For use without data: a missing origin is 0, and nothing else may be missing."""
        components = []
        for component in self.components:
            given = {
                name: 0.0 if value is None and name == "origin" else value
                for name, value in component.parameters.items()
            }
            missing = [name for name, value in given.items() if value is None]
            if missing or component.weight is None:
                raise VariogridError(
                    tr(
                        '"{text}" lacks {names}; type what is missing, or choose data to fit it to.',
                        text=component,
                        names=", ".join(missing) or tr("its weight"),
                    )
                )
            components.append(replace(component, values=tuple(given.values())))
        return Distribution(tuple(components))

    def below(self, values: Any) -> Array:
        """P(Z <= value)."""
        return self._mix(Family.below, values)

    def above(self, values: Any) -> Array:
        """P(Z > value), accurate far into the tail."""
        return self._mix(Family.above, values)

    def density(self, values: Any) -> Array:
        return self._mix(lambda *arguments: np.exp(Family.log_density(*arguments)), values)

    def class_probabilities(self, edges: Array) -> Array:
        return class_probabilities(self.below(edges), self.above(edges))

    def mean_above(self, cutoffs: Any) -> Array:
        """NaN where nothing is above. A cut-off of -inf gives the mean."""
        share = self.above(cutoffs)
        return self._mix(Family.amount_above, cutoffs) / np.where(share > 0, share, np.nan)

    def quantile(self, probabilities: Any) -> Array:
        """By bisection between the components' own quantiles, which enclose the mixture's."""
        wanted = np.asarray(probabilities, dtype=float)
        each = [part.family.quantile(wanted, *part.values) for part in self.components]
        low, high = np.min(each, axis=0), np.max(each, axis=0)
        low, high = np.where(wanted == 1, high, low), np.where(wanted == 0, low, high)
        for _ in range(80 * (len(each) > 1)):
            middle = low / 2 + high / 2
            is_reached = self.below(middle) >= wanted
            low, high = np.where(is_reached, low, middle), np.where(is_reached, middle, high)
        return high

    def _mix(self, function: Any, values: Any) -> Array:
        values = np.asarray(values, dtype=float)
        terms = [part.weight * function(part.family, values, *part.values) for part in self.components]
        return np.sum(terms, axis=0) / sum(part.weight for part in self.components)


def class_probabilities(below: Array, above: Array) -> Array:
    """Differences along the last axis, taken on the side of the distribution where they do not cancel."""
    return np.maximum(np.where(below[..., 1:] < 0.5, np.diff(below), -np.diff(above)), 0.0)


def _read_component(match: re.Match[str]) -> Component:
    text, name = match.group().rstrip("+ "), re.sub(r"[ _\-]", "", match["name"])
    if name not in FAMILIES:
        _fail(text, tr("use one of {names}", names=", ".join(FAMILIES)))
    names = FAMILIES[name].parameters
    arguments = (match["arguments"] or "").strip()
    if ";" not in arguments and re.search(r"\d,\d", arguments):
        _fail(text, tr("write decimals with a point, and a space after each comma"))
    given: dict[str, float] = {}
    for place, argument in enumerate(arguments.split(";" if ";" in arguments else ",") if arguments else ()):
        key, _, number = argument.rpartition("=")
        key = key.strip() or (names[place] if place < len(names) else "")
        if key not in names or key in given:
            _fail(text, tr("{name} takes {names}, each once", name=name, names=", ".join(names)))
        given[key] = _read_number(number, text)
        if key in POSITIVE and given[key] <= 0:
            _fail(text, tr("{name} must be above 0", name=key))
    if given.get("minimum", -math.inf) >= given.get("maximum", math.inf):
        _fail(text, tr("the minimum must be below the maximum"))
    if abs(given.get("logmean", 0)) > 300:
        _fail(text, tr("logmean is the mean of the natural logarithms, not of the values"))
    given = {**FAMILIES[name].standard_form, **given}
    weight = _read_number(match["weight"], text) if match["weight"] else None
    return Component(name, tuple(given.get(key) for key in names), weight)


def _read_number(word: str, text: str) -> float:
    number = parse_number(word)
    if number is None or not math.isfinite(number):
        _fail(text, tr('"{word}" is not a number', word=shorten(word.strip())))
    return number


def _with_checked_weights(components: list[Component], text: str) -> tuple[Component, ...]:
    """A single missing weight is what the others leave."""
    given = [component.weight for component in components if component.weight is not None]
    missing, left = len(components) - len(given), round(1 - math.fsum(given), 14)
    if 0 in given or (left <= 1e-12 if missing else abs(left) > _WEIGHT_SLACK):
        _fail(text, tr("the weights must be above 0 and add up to 1"))
    return tuple(replace(part, weight=left) if part.weight is None and missing == 1 else part for part in components)


def _fail(text: str, cause: str) -> NoReturn:
    raise VariogridError(tr('The distribution "{text}" is wrong: {cause}.', text=shorten(text, 60), cause=cause))
