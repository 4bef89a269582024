"""What the classes of a secondary variable, such as a soil map, say about indicators."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from .ranks import class_numbers, indicators

_MOST_CLASSES = 10
_PULLS = (1e6, 64.0, 32.0, 16.0, 8.0, 4.0, 2.0, 1.0, 0.5, 0.25)  # samples


@dataclass(frozen=True, eq=False)
class SoftIndicators:
    """The mean indicator of the samples in each class of a secondary variable: a local prior for P(z <= threshold).

    The classes end at `limits`, or with `are_codes` are those very values. `table` has one row a class and one column
    a threshold, and `counts` are the samples in each class. A class with none gets the `overall` mean, as does a place
    with no secondary value. That mean also counts in every class, as `pull` samples would.
    """

    limits: Array
    are_codes: bool = False
    pull: float = 0.0
    table: Array = None  # type: ignore[assignment]
    counts: Array = None  # type: ignore[assignment]
    overall: Array = None  # type: ignore[assignment]

    @classmethod
    def fit(
        cls,
        values: Array,
        secondary: Array,
        thresholds: Sequence[float] | Array,
        limits: Sequence[float] | Array | None = None,
        weights: Array | None = None,
    ) -> SoftIndicators:
        """Without `limits`, a variable with few values gets a class for each, and any other two to ten classes that
        hold about equal numbers of samples, 20 or more where they can.
        """
        hard, known = indicators(values, thresholds), secondary[np.isfinite(secondary)]
        if not len(known):
            raise VariogridError(tr("No point has a value of the secondary variable; choose another field or raster."))
        if limits is not None and len(limits):
            return cls(np.unique(limits)).filled(hard, secondary, weights)
        distinct = np.unique(known)
        codes, ranges = cls(distinct, True), cls(_equal_count_limits(known))
        if len(distinct) > max(len(known) / 2, 2):
            codes = ranges
        elif len(distinct) > _MOST_CLASSES:
            # Many codes and a rounded quantity look alike, but only a quantity's neighbouring values tell the same.
            middle = indicators(values, np.quantile(values, (0.25, 0.5, 0.75)))
            codes = min(codes, ranges, key=lambda one: one._left_out_scores(middle, secondary).min())
        return codes.filled(hard, secondary, weights)

    def shrunk(self, hard: Array, secondary: Array, judged: int) -> SoftIndicators:
        """With the pull that best foretells each sample's first `judged` indicators from those of the others."""
        pull = _PULLS[int(np.argmin(self._left_out_scores(hard[:, :judged], secondary).round(12)))]
        return replace(self, pull=pull).filled(hard, secondary)

    def filled(self, hard: Array, secondary: Array, weights: Array | None = None) -> SoftIndicators:
        """The same classes and pull, for these indicators."""
        weights, classes = np.ones(len(hard)) if weights is None else weights, self._classes(secondary)
        overall, size = np.average(hard, axis=0, weights=weights), len(self.limits) + (not self.are_codes)
        totals = np.bincount(classes, weights, size)[:size, None] + self.pull
        sums = np.column_stack([np.bincount(classes, weights * column, size)[:size] for column in hard.T])
        table = np.divide(sums + self.pull * overall, totals, out=np.tile(overall, (size, 1)), where=totals > 0)
        return replace(self, table=table, counts=np.bincount(classes, minlength=size)[:size], overall=overall)

    def prior(self, secondary: Array) -> Array:
        """One row a secondary value, one column a threshold. The indicator minus this is its residual."""
        return np.vstack([self.table, self.overall])[self._classes(secondary)]

    def _classes(self, secondary: Array) -> Array:
        """One past the last where there is no value, or a code that no sample has."""
        classes = class_numbers(secondary, self.limits)
        if self.are_codes:
            return np.where(np.isin(secondary, self.limits), classes, len(self.limits))
        return np.where(np.isnan(secondary), len(self.limits) + 1, classes)

    def _left_out_scores(self, hard: Array, secondary: Array) -> Array:
        """The Brier score under each pull."""
        is_known = np.isfinite(secondary)
        plain, classes = replace(self, pull=0.0).filled(hard, secondary), self._classes(secondary[is_known])
        counts, own = plain.counts[classes, None], hard[is_known]
        others, overall = plain.table[classes] * counts - own, (hard.sum(axis=0) - own) / max(len(hard) - 1, 1)
        return np.array([np.mean(((others + pull * overall) / (counts - 1 + pull) - own) ** 2) for pull in _PULLS])


def _equal_count_limits(secondary: Array) -> Array:
    ordered, classes = np.sort(secondary), int(np.clip(len(secondary) // 20, 2, _MOST_CLASSES))
    limits = ordered[np.arange(1, classes) * len(ordered) // classes - 1]
    return np.unique(limits[limits < ordered[-1]])
