"""The families of distributions, each as origin + scale * X for a standard X of scipy's."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np
from scipy import special, stats

from ...common.arrays import Array

POSITIVE = frozenset({"sd", "logsd", "scale", "shape", "df", "df1", "df2"})
LOWER_BOUNDS = frozenset({"origin", "minimum"})
UPPER_BOUNDS = frozenset({"limit", "maximum"})
BOUNDS = LOWER_BOUNDS | UPPER_BOUNDS


@dataclass(frozen=True)
class Family:
    """Methods take the parameters in the order of `parameters`, as numbers or as arrays that broadcast.

    `place` turns them into (origin, scale, *shapes); `is_reversed` subtracts the scaled X instead of adding it.
    `tail` is the integral of t f(t) from x up, for the standard X. `guess` gives starting parameters from values,
    which are measured from the origin if there is one. `standard_form` holds what is never fitted unless typed.
    With `is_abrupt`, the density jumps at a bound, so that a value may lie on it.
    """

    parameters: tuple[str, ...]
    standard: Any
    place: Callable[..., tuple[Any, ...]]
    tail: Callable[..., Any]
    guess: Callable[[Array], tuple[float, ...]]
    is_reversed: bool = False
    is_abrupt: bool = False
    standard_form: Mapping[str, float] = field(default_factory=dict)

    def below(self, values: Any, *parameters: Any) -> Array:
        return self._at(self.standard.sf if self.is_reversed else self.standard.cdf, values, parameters)

    def above(self, values: Any, *parameters: Any) -> Array:
        return self._at(self.standard.cdf if self.is_reversed else self.standard.sf, values, parameters)

    def both_sides(self, values: Array, *parameters: Any) -> tuple[Array, Array]:
        """`below` and `above` at little more than the cost of one: the second is computed only where it is tiny."""
        below = self.below(values, *parameters)
        above, is_far = 1 - below, (below > 0.9999) & (values < np.inf)
        if is_far.any():
            above[is_far] = self.above(*(each[is_far] for each in np.broadcast_arrays(values, *parameters)))
        return below, above

    def log_density(self, values: Any, *parameters: Any) -> Array:
        return self._at(self.standard.logpdf, values, parameters) - np.log(self.place(*parameters)[1])

    def quantile(self, probabilities: Any, *parameters: Any) -> Array:
        origin, scale, *shapes = self.place(*parameters)
        if self.is_reversed:
            return origin - scale * self.standard.isf(probabilities, *shapes)
        return origin + scale * self.standard.ppf(probabilities, *shapes)

    def amount_above(self, values: Any, *parameters: Any) -> Array:
        """The integral of z f(z) from each value up."""
        origin, scale, *shapes = self.place(*parameters)
        low, high = self.standard.support(*shapes)
        tail = self._at(lambda x, *_: self.tail(np.clip(x, low, high), *shapes), values, parameters)
        return origin * self.above(values, *parameters) + scale * tail

    def _at(self, function: Callable[..., Any], values: Any, parameters: tuple[Any, ...]) -> Array:
        origin, scale, *shapes = self.place(*parameters)
        with np.errstate(all="ignore"):
            return function((origin - values if self.is_reversed else values - origin) / scale, *shapes)


def _gamma_tail(x: Array, shape: float) -> Array:
    return shape * special.gammaincc(shape + 1, x)


def _gumbel_tail(x: Array) -> Array:
    x = np.maximum(x, -40)
    t = np.exp(-x)
    # The integral of the survival function; its closed form cancels where t is small.
    return -x * np.expm1(-t) + np.where(t < 1e-4, t - t * t / 4, special.exp1(t) - x + np.euler_gamma)


def _f_tail(x: Array, df1: float, df2: float) -> Array:
    if df2 <= 2:
        return np.full(np.shape(x), np.inf)
    return df2 / (df2 - 2) * special.betainc(df2 / 2 - 1, df1 / 2 + 1, df2 / (df2 + df1 * x))


def _log_moments(values: Array) -> tuple[float, float]:
    logs = np.log(values)
    return float(logs.mean()), float(logs.std())


def _guess_weibull(values: Array) -> tuple[float, float]:
    mean, spread = _log_moments(values)
    shape = math.pi / math.sqrt(6) / spread
    return shape, math.exp(mean + np.euler_gamma / shape)


def _guess_gumbel(values: Array) -> tuple[float, float]:
    scale = values.std() * math.sqrt(6) / math.pi
    return values.mean() - np.euler_gamma * scale, scale


FAMILIES = {
    "normal": Family(
        ("mean", "sd"), stats.norm, lambda mean, sd: (mean, sd), stats.norm.pdf, lambda z: (z.mean(), z.std())
    ),
    "lognormal": Family(
        ("logmean", "logsd", "origin"),
        stats.lognorm,
        lambda logmean, logsd, origin: (origin, np.exp(logmean), logsd),
        lambda x, logsd: np.exp(logsd**2 / 2) * special.ndtr(logsd - np.log(x) / logsd),
        _log_moments,
    ),
    "reversedlognormal": Family(
        ("logmean", "logsd", "limit"),
        stats.lognorm,
        lambda logmean, logsd, limit: (limit, np.exp(logmean), logsd),
        # Reversed, the values above are the standard ones below, and they are subtracted.
        lambda x, logsd: -np.exp(logsd**2 / 2) * special.ndtr(np.log(x) / logsd - logsd),
        _log_moments,
        is_reversed=True,
    ),
    "gamma": Family(
        ("shape", "scale", "origin"),
        stats.gamma,
        lambda shape, scale, origin: (origin, scale, shape),
        _gamma_tail,
        lambda z: (z.mean() ** 2 / z.var(), z.var() / z.mean()),
    ),
    "exponential": Family(
        ("scale", "origin"),
        stats.expon,
        lambda scale, origin: (origin, scale),
        lambda x: _gamma_tail(x, 1),
        lambda z: (z.mean(),),
        is_abrupt=True,
    ),
    "weibull": Family(
        ("shape", "scale", "origin"),
        stats.weibull_min,
        lambda shape, scale, origin: (origin, scale, shape),
        lambda x, shape: special.gamma(1 + 1 / shape) * special.gammaincc(1 + 1 / shape, x**shape),
        _guess_weibull,
    ),
    "gumbel": Family(
        ("location", "scale"), stats.gumbel_r, lambda location, scale: (location, scale), _gumbel_tail, _guess_gumbel
    ),
    "uniform": Family(
        ("minimum", "maximum"),
        stats.uniform,
        lambda minimum, maximum: (minimum, np.maximum(maximum - minimum, 1e-300)),
        lambda x: (1 - x**2) / 2,
        lambda z: (z.min(), z.max()),
        is_abrupt=True,
    ),
    "f": Family(
        ("df1", "df2", "scale", "origin"),
        stats.f,
        lambda df1, df2, scale, origin: (origin, scale, df1, df2),
        _f_tail,
        lambda z: (5.0, 10.0),
        standard_form={"scale": 1.0, "origin": 0.0},
    ),
    "chisquare": Family(
        ("df", "scale", "origin"),
        stats.chi2,
        lambda df, scale, origin: (origin, scale, df),
        lambda x, df: 2 * _gamma_tail(x / 2, df / 2),
        lambda z: (z.mean(),),
        standard_form={"scale": 1.0, "origin": 0.0},
    ),
}
