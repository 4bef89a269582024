"""Ranks and indicators: what is left of the values when only their order counts."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr


def distinct_shares(values: Array, weights: Array | None = None) -> tuple[Array, Array, Array, Array]:
    """The sorted distinct values, each row's index among them, and their counts and shares of the total weight."""
    values = np.asarray(values, dtype=float)
    if not len(values) or not np.isfinite(values).all():
        raise VariogridError(tr("Some samples hold NaN or infinite numbers; leave them out first."))
    if weights is not None and not (np.isfinite(weights) & (np.asarray(weights) > 0)).all():
        raise VariogridError(tr("Every weight must be above 0; leave out the points that should not count."))
    distinct, index, counts = np.unique(values, return_inverse=True, return_counts=True)
    totals = np.bincount(index, weights)
    return distinct, index, counts, totals / totals.sum()


def check_shares(quantiles: Sequence[float]) -> None:
    for share in quantiles:
        if not 0 < share < 1:
            raise VariogridError(
                tr("A quantile is given by a probability between 0 and 1, not {value}; 0.9 is 90%.", value=share)
            )


def uniform_ranks(values: Array, weights: Array | None = None) -> Array:
    """The share of the data below each value plus half of that at it: (rank - 0.5) / n, with ties averaged."""
    _, index, _, shares = distinct_shares(values, weights)
    return (np.cumsum(shares) - shares / 2)[index]


def indicators(values: Array, thresholds: Sequence[float] | Array) -> Array:
    """1 where the value is at most the threshold, else 0: one row a value, one column a threshold. NaN stays NaN."""
    column = np.asarray(values, dtype=float)[:, None]
    return np.where(np.isnan(column), np.nan, column <= np.asarray(thresholds, dtype=float))


def class_numbers(values: Array, limits: Array) -> Array:
    """0 up to the first of the sorted limits, then 1, 2 and so on for the classes (a, b]."""
    return np.searchsorted(limits, values, side="left")
