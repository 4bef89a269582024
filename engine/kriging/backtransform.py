"""From the kriging of transformed values to unbiased estimates and variances in the data's units."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

import numpy as np
from numpy.polynomial import hermite_e
from scipy.special import factorial

from ..common.arrays import Array
from ..core.samples import Samples
from ..statistics.transforms import BoxCox, Transform

_NODES = 40


def transformed(samples: Samples, transform: Transform | None, limits: tuple[float, float]) -> Samples:
    """Measurement errors follow the transform's slope across them, within the `limits` of the data."""
    if transform is None:
        return samples
    values, errors = np.clip(samples.values, *limits), samples.measurement_sd
    if errors is not None:
        low, high = np.clip([values - errors, values + errors], *limits)
        errors = errors * (transform.forward(high) - transform.forward(low)) / np.where(high > low, high - low, 1)
    return replace(samples, values=transform.forward(values), measurement_sd=errors)


def back_transform(
    transform: Transform, estimate: Array, variance: Array, lagrange: Array, within: Array | float, noise: Array | float
) -> tuple[Array, Array]:
    """`within` is the variance of points about their mean over the target, and `noise` that of measuring it.

    Kriging estimates vary less than the field by variance + 2 lagrange + within, so the mean of the back-transform
    over a normal distribution of that variance is unbiased. Where it is negative, the same correction is subtracted.
    """
    missing, error = variance + 2 * lagrange + within, variance + noise
    if transform == BoxCox():
        with np.errstate(over="ignore", invalid="ignore"):
            mean = np.exp(estimate + missing / 2)
            return mean, mean**2 * np.expm1(error)
    nodes, polynomials = _hermite_rule()
    plain = transform.backward(estimate)

    def expansion(spread: Array, terms: int) -> Array:
        # Node by node, since a table of normal scores is searched far faster for nearly equal values in turn.
        departures = transform.backward(estimate + np.sqrt(spread) * nodes[:, None]) - plain
        return np.einsum("qt,nq->nt", departures, polynomials[:terms])

    mean = plain + np.sign(missing) * expansion(np.abs(missing), 1)[0]
    # Averaging over a support leaves the share rho^n of the variance of the Hermite term of order n.
    total = variance + np.maximum(within, noise)
    share, spread = error / np.where(total > 0, total, 1), np.zeros(len(estimate))
    for coefficients in expansion(total, _NODES)[:0:-1]:
        spread = (spread + coefficients**2) * share
    return np.clip(mean, *transform.backward(np.array([-np.inf, np.inf]))), spread


@lru_cache(maxsize=1)
def _hermite_rule() -> tuple[Array, Array]:
    """Gauss-Hermite nodes, and each orthonormal polynomial there times the weights."""
    nodes, weights = hermite_e.hermegauss(_NODES)
    polynomials = hermite_e.hermevander(nodes, _NODES - 1) / np.sqrt(factorial(np.arange(_NODES)))
    return nodes, polynomials.T * weights / weights.sum()
