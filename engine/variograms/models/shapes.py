"""The basic variogram shapes: gamma for a coefficient of 1, as a function of r = distance / range."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Callable

import numpy as np
from scipy import optimize, special

from ...common.arrays import Array


@dataclass(frozen=True)
class Shape:
    """`gamma` and `range_per_scale` also take the shape's own parameter (smoothness or exponent), if any.

    `argument` is the parameter that the model text takes without a name.
    """

    gamma: Callable[[Array, float], Array]
    argument: str | None = "range"
    has_sill: bool = True
    range_per_scale: Callable[[float], float] = lambda _: 1.0


def _spherical(r: Array, _: float) -> Array:
    r = np.minimum(r, 1.0)
    gamma = r * r  # in place from here: this is the innermost loop of most kriging
    gamma *= -0.5
    gamma += 1.5
    gamma *= r
    return gamma


def _matern_correlation(u: Array, smoothness: float) -> Array:
    if smoothness in (0.5, 1.5, 2.5):
        correlation = np.exp(-u)
        if smoothness > 1:
            factor = u + 1 if smoothness < 2 else u / 3  # in place from here, as for the spherical shape
            if smoothness > 2:
                factor += 1
                factor *= u
                factor += 1
            correlation *= factor
        return correlation
    with np.errstate(all="ignore"):
        correlation = 2 ** (1 - smoothness) / special.gamma(smoothness) * u**smoothness * special.kv(smoothness, u)
    # The product overflows only at the two ends, where its limits are 1 and 0.
    return np.where(np.isfinite(correlation), np.minimum(correlation, 1.0), u < 1)


@lru_cache(maxsize=256)
def _matern_range_per_scale(smoothness: float) -> float:
    def excess(u: float) -> float:
        return float(_matern_correlation(np.asarray(u), smoothness)) - math.exp(-3)

    return float(optimize.brentq(excess, 1e-12, 100.0, xtol=1e-15))


def _matern(r: Array, smoothness: float) -> Array:
    return 1 - _matern_correlation(r * _matern_range_per_scale(smoothness), smoothness)


SHAPES = {
    "nugget": Shape(lambda r, _: (r > 0).astype(float), argument=None),
    "spherical": Shape(_spherical),
    "exponential": Shape(lambda r, _: 1 - np.exp(-3 * r), range_per_scale=lambda _: 3.0),
    "gaussian": Shape(lambda r, _: 1 - np.exp(-3 * r * r), range_per_scale=lambda _: math.sqrt(3)),
    "matern": Shape(_matern, range_per_scale=_matern_range_per_scale),
    "hole": Shape(lambda r, _: 1 - np.sinc(r), range_per_scale=lambda _: math.pi),
    "boundedlinear": Shape(lambda r, _: np.minimum(r, 1.0)),
    "linear": Shape(lambda r, _: r + 0.0, argument=None, has_sill=False),
    "power": Shape(lambda r, exponent: r**exponent, argument="exponent", has_sill=False),
    "dewijs": Shape(lambda r, _: np.log1p(r), argument="scale", has_sill=False),
}
