"""From the kriging of transformed values to unbiased estimates and variances in the data's units."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

import numpy as np
from numpy.polynomial import hermite_e
from scipy.special import factorial

from ..common.arrays import Array
from ..core.samples import Samples
from ..statistics.transforms import BoxCox, NormalScores, Transform

_NODES = 40
_SPIKE = 0.1  # of the samples
_FEWEST_IN_A_SPIKE = 4


def transformed(samples: Samples, transform: Transform | None, limits: tuple[float, float]) -> Samples:
    """Measurement errors follow the transform's slope across them, within the `limits` of the data."""
    if transform is None:
        return samples
    values, errors = np.clip(samples.values, *limits), samples.measurement_sd
    if errors is not None:
        low, high = np.clip([values - errors, values + errors], *limits)
        errors = errors * (transform.forward(high) - transform.forward(low)) / np.where(high > low, high - low, 1)
    bounds = None if samples.bounds is None else transform.forward_bounds(samples.bounds)
    return replace(samples, values=transform.forward(values), measurement_sd=errors, bounds=bounds)


def with_spikes_censored(scores: Samples, transform: Transform | None) -> Samples:
    """Where many samples share the lowest or the highest value, their scores are only known to lie past its edge.

    One middle score for all of them is far from normal, and leaves the map of a field with many zeros much too low.
    """
    if not isinstance(transform, NormalScores) or len(transform.values) < 2:
        return scores
    bounds = np.full((len(scores), 2), np.nan) if scores.bounds is None else scores.bounds.copy()
    for end, span in ((0, (-np.inf, transform.spans[0, 1])), (-1, (transform.spans[-1, 0], np.inf))):
        is_tied = (scores.values == transform.scores[end]) & np.isnan(bounds[:, 0])
        if is_tied.sum() >= max(_SPIKE * len(scores), _FEWEST_IN_A_SPIKE):
            bounds[is_tied] = span
    # With no other values between two spikes, nothing would set the scale of the scores.
    return replace(scores, bounds=bounds) if np.isnan(bounds[:, 0]).sum() >= _FEWEST_IN_A_SPIKE else scores


def back_transform(
    transform: Transform,
    estimate: Array,
    missing: Array,
    variance: Array,
    within: Array | float,
    noise: Array | float,
    for_error: Transform | None = None,
) -> tuple[Array, Array]:
    """`within` is the variance of points about their mean over the target, and `noise` that of measuring it.
    The variance goes back through `for_error`, if that is given.

    Kriging estimates vary less than the field by `missing`, so the mean of the back-transform over a normal
    distribution of that variance is unbiased. Where it is negative, the same correction is subtracted.
    """
    error = variance + noise
    if transform == BoxCox():
        with np.errstate(over="ignore", invalid="ignore"):
            mean = np.exp(estimate + missing / 2)
            return mean, mean**2 * np.expm1(error)
    nodes, polynomials = _hermite_rule()

    def expansion(through: Transform, spread: Array, terms: int) -> Array:
        # Node by node, since a table of normal scores is searched far faster for nearly equal values in turn.
        departures = through.backward(estimate + np.sqrt(spread) * nodes[:, None]) - through.backward(estimate)
        return np.einsum("qt,nq->nt", departures, polynomials[:terms])

    mean = transform.backward(estimate) + np.sign(missing) * expansion(transform, np.abs(missing), 1)[0]
    # Averaging over a support leaves the share rho^n of the variance of the Hermite term of order n.
    total = variance + np.maximum(within, noise)
    share, spread = error / np.where(total > 0, total, 1), np.zeros(len(estimate))
    for coefficients in expansion(for_error or transform, total, _NODES)[:0:-1]:
        spread = (spread + coefficients**2) * share
    return np.clip(mean, *transform.backward(np.array([-np.inf, np.inf]))), spread


@lru_cache(maxsize=1)
def _hermite_rule() -> tuple[Array, Array]:
    """Gauss-Hermite nodes, and each orthonormal polynomial there times the weights."""
    nodes, weights = hermite_e.hermegauss(_NODES)
    polynomials = hermite_e.hermevander(nodes, _NODES - 1) / np.sqrt(factorial(np.arange(_NODES)))
    return nodes, polynomials.T * weights / weights.sum()
