"""From kriged indicators to valid distributions. The first axis runs over thresholds or classes."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..common.wording import tr
from ..runtime.progress import warn
from .histogram import Histogram


def in_order(cumulative: Array) -> Array:
    """Order-relation correction: clip to [0, 1], then average an upward and a downward pass."""
    upward = np.clip(cumulative, 0.0, 1.0)
    downward = upward.copy()
    for step in range(1, len(upward)):  # far quicker than `accumulate` along a first axis
        np.maximum(upward[step], upward[step - 1], out=upward[step])
        np.minimum(downward[-step - 1], downward[-step], out=downward[-step - 1])
    return (upward + downward) / 2


def as_shares(probabilities: Array, proportions: Array) -> Array:
    """Clip the classes' probabilities and scale them to sum to 1; where all are 0, use the overall `proportions`."""
    clipped = np.clip(probabilities, 0.0, 1.0)
    clipped[:, clipped.sum(axis=0) == 0] = proportions[:, None]
    return clipped / clipped.sum(axis=0)


def invert(cumulative: Array, overall: Array, shares: Array | float) -> tuple[Array, Array]:
    """The class in which each local distribution reaches its share, and the share of the whole area's there.

    `overall` is the whole area's distribution at the same thresholds. Between thresholds and beyond them, a local
    distribution is taken to have its shape, so skew, spikes and tails carry over.
    """
    classes = (cumulative < shares).sum(axis=0)
    ends = np.zeros((1, *cumulative.shape[1:]))
    padded, edges = np.concatenate([ends, cumulative, ends + 1]), np.r_[0.0, overall, 1.0]
    low, high = (np.take_along_axis(padded, classes[None] + side, axis=0)[0] for side in (0, 1))
    part = (shares - low) / np.maximum(high - low, 1e-300)
    return classes, edges[classes] + part * np.diff(edges)[classes]


def deciles(histogram: Histogram) -> Array:
    """The distinct data values at the deciles, without the largest value, which nothing exceeds."""
    values = histogram.transform.values
    rows = np.searchsorted(histogram.share_up_to(values), np.arange(1, 10) / 10 - 1e-9)
    return values[np.unique(np.minimum(rows, max(0, len(values) - 2)))]


def warn_of_outside(thresholds: Array, values: Array) -> None:
    """The data say nothing about a threshold that they never cross."""
    for threshold in thresholds[(thresholds < values.min()) | (thresholds >= values.max())]:
        warn(
            tr(
                "The values run from {low} to {high}, all on one side of the threshold {threshold}, so they say "
                "little about the chance of crossing it; check the threshold's units.",
                low=values.min(),
                high=values.max(),
                threshold=threshold,
            )
        )
