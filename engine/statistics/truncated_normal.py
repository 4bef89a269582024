"""The normal distribution between two bounds, either of which may be infinite."""

from __future__ import annotations

import numpy as np
from scipy.special import log_ndtr, ndtr, ndtri

from ..common.arrays import Array

_FARTHEST = 30.0  # standard deviations


def truncated_moments(mean: Array, spread: Array, bounds: Array) -> tuple[Array, Array]:
    """Its mean, and its variance as a share of the untruncated one. `bounds` has a row for each."""
    sign, near, far, shift = _left_tail(mean, spread, bounds)
    log_mass = log_ndtr(near) + np.log1p(-np.exp(log_ndtr(far) - log_ndtr(near)))
    at_far, at_near = (np.exp(-(end**2) / 2 - log_mass) / np.sqrt(2 * np.pi) for end in (far, near))
    centre = np.clip(at_far - at_near, far, near)
    share = 1 + far * at_far - near * at_near - centre**2
    return mean + sign * spread * (centre + shift), np.clip(share, 1e-7, 1 - 1e-12)


def truncated_quantile(mean: Array, spread: Array | float, bounds: Array, shares: Array) -> Array:
    """For uniform `shares`, a draw."""
    sign, near, far, shift = _left_tail(mean, spread, bounds)
    scores = np.clip(ndtri(ndtr(far) + shares * (ndtr(near) - ndtr(far))), far, near)
    return mean + sign * spread * (scores + shift)


def _left_tail(mean: Array, spread: Array | float, bounds: Array) -> tuple[Array, Array, Array, Array]:
    """Mirrored by a sign to where the functions keep their digits: the near and the far bound, less a shift."""
    low, high = (bounds[..., 0] - mean) / spread, (bounds[..., 1] - mean) / spread
    sign = np.where(np.maximum(low, -1e300) + np.minimum(high, 1e300) > 0, -1.0, 1.0)
    near, far = np.where(sign > 0, high, -low), np.where(sign > 0, low, -high)
    shift = np.minimum(near + _FARTHEST, 0.0)
    near = np.minimum(near - shift, _FARTHEST)
    return sign, near, np.clip(far - shift, -2 * _FARTHEST, near - 1e-4), shift
