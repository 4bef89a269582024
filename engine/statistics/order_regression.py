"""Regression on order statistics, which describes values of which some are below detection limits (Helsel and Cohn)."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri

from ..common.arrays import Array


def imputed_by_order(values: Array, limits: Array) -> Array:
    """`values` with those that have a limit (else NaN) read off the line that the others follow in a normal QQ plot.

    It is the plot of their logarithms if they are positive. Which of a limit's rows gets which value means nothing.
    """
    is_below = np.isfinite(limits)
    detected = np.sort(values[~is_below])
    if len(np.unique(detected)) < 2:
        return values
    levels = np.r_[-np.inf, np.unique(limits[is_below]), np.inf]
    # The chance of reaching each level, from the highest down, as in the Kaplan-Meier estimate.
    starts, reaching, shares = np.searchsorted(detected, levels), np.zeros(len(levels)), np.empty(len(detected))
    for level in range(len(levels) - 2, -1, -1):
        between = starts[level + 1] - starts[level]
        under = starts[level] + np.count_nonzero(limits <= levels[level])
        reaching[level] = reaching[level + 1] + (1 - reaching[level + 1]) * between / max(between + under, 1)
        ranks = np.arange(1, between + 1) / (between + 1)
        shares[starts[level] : starts[level + 1]] = (
            1 - reaching[level] + (reaching[level] - reaching[level + 1]) * ranks
        )
    is_positive = detected[0] > 0
    line, imputed = np.polyfit(ndtri(shares), np.log(detected) if is_positive else detected, 1), values.copy()
    for level, reached in zip(levels[1:-1], reaching[1:-1]):
        rows = np.flatnonzero(limits == level)
        found = np.polyval(line, ndtri((1 - reached) * np.arange(1, len(rows) + 1) / (len(rows) + 1)))
        imputed[rows] = np.exp(found) if is_positive else np.maximum(found, 0.0 if detected[0] == 0 else -np.inf)
    return imputed
