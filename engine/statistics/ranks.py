"""Ranks and indicators: what is left of the values when only their order counts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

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


@dataclass(frozen=True, eq=False)
class SoftIndicators:
    """The mean indicator of the samples in each class of a secondary variable: a local prior for P(z <= threshold).

    `table` has one row a class and one column a threshold. `counts` are the samples in each class; a class with
    none gets the mean of all samples, as does a place with no secondary value.
    """

    limits: Array
    table: Array
    counts: Array
    overall: Array

    @classmethod
    def fit(
        cls,
        values: Array,
        secondary: Array,
        thresholds: Sequence[float] | Array,
        limits: Sequence[float] | Array | None = None,
        weights: Array | None = None,
    ) -> SoftIndicators:
        """Without `limits`, two to ten classes hold about equal numbers of samples, 20 or more where they can."""
        hard, known = indicators(values, thresholds), np.isfinite(secondary)
        if not known.any():
            raise VariogridError(tr("No point has a value of the secondary variable; choose another."))
        weights = np.ones(len(hard)) if weights is None else weights
        edges = np.unique(_equal_count_limits(secondary[known]) if limits is None or not len(limits) else limits)
        classes, size = class_numbers(secondary[known], edges), len(edges) + 1
        totals = np.bincount(classes, weights[known], size)[:, None]
        sums = np.column_stack([np.bincount(classes, (weights * column)[known], size) for column in hard.T])
        overall = np.average(hard, axis=0, weights=weights)
        table = np.divide(sums, totals, out=np.tile(overall, (size, 1)), where=totals > 0)
        return cls(edges, table, np.bincount(classes, minlength=size), overall)

    def prior(self, secondary: Array) -> Array:
        """One row a secondary value, one column a threshold. The indicator minus this is its residual."""
        return np.where(np.isnan(secondary)[:, None], self.overall, self.table[class_numbers(secondary, self.limits)])


def _equal_count_limits(secondary: Array) -> Array:
    """A variable with few distinct values, such as a soil code, gets a class for each."""
    distinct, ordered = np.unique(secondary), np.sort(secondary)
    classes = int(np.clip(len(ordered) // 20, 2, 10))
    if len(distinct) <= classes:
        return distinct[:-1]
    limits = ordered[np.arange(1, classes) * len(ordered) // classes - 1]
    return limits[limits < ordered[-1]]
