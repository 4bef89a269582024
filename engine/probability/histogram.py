"""The distribution of the values over the whole area, and the samples as normal scores of it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import ndtr, ndtri

from ..common.arrays import Array
from ..common.wording import format_percent, tr
from ..core.samples import Samples
from ..runtime.progress import inform, warn
from ..search.nearest import NearestIndex
from ..statistics.declustering import cell_weights
from ..statistics.transforms import NormalScores
from .resampled_histogram import with_open_tails

_MANY_TIES = 0.1  # of the samples, at one value
_NEIGHBOURS_OF_A_TIE = 8
# In units of the spread of the neighbours' means. Less makes tied areas too smooth, and more too noisy.
_TIE_NOISE = 0.75


@dataclass(frozen=True)
class HistogramSettings:
    """How the distribution of the values over the whole area is estimated, for probabilities and simulations.

    If `declustered`, crowded samples count less, by cells of `cell_size` in the coordinates' unit (None: automatic).
    The tails reach down to `lowest` and up to `highest`, in the data's units (None: just past the samples).

    >>> crowded = Samples([[0, 0], [1, 0], [500, 500]], [1, 1, 7])
    >>> HistogramSettings(cell_size=100).weights(crowded).round(2).tolist()
    [0.75, 0.75, 1.5]
    """

    declustered: bool = True
    cell_size: float | None = None
    lowest: float | None = None
    highest: float | None = None

    def weights(self, samples: Samples) -> Array:
        return cell_weights(samples.coordinates, self.cell_size) if self.declustered else np.ones(len(samples))

    def fit(self, samples: Samples, open_tails: bool = False) -> Histogram:
        """With `open_tails`, those that have no limit go on as the outermost samples do."""
        weights = self.weights(samples)
        transform = NormalScores.fit(samples.values, weights, self.lowest, self.highest)
        if open_tails:
            transform = with_open_tails(transform, self.lowest is None, self.highest is None)
        histogram = Histogram(transform, weights)
        inform(histogram.describe(samples.values))
        return histogram


@dataclass(frozen=True, eq=False)
class Histogram:
    """A continuous distribution through the weighted samples, with a spike wherever values are tied."""

    transform: NormalScores
    weights: Array

    def score_above(self, values: Array) -> Array:
        """The score that is exceeded exactly when each value is: the top of its spike, if it has one."""
        return self.transform.forward(np.nextafter(np.asarray(values, dtype=float), np.inf))

    def share_up_to(self, values: Array) -> Array:
        return ndtr(self.score_above(values))

    def quantile(self, shares: Array) -> Array:
        return self.transform.backward(ndtri(shares))

    def describe(self, values: Array) -> str:
        span = tr(
            "The distribution is taken to run from {lowest} to {highest}.",
            lowest=self.transform.lowest,
            highest=self.transform.highest,
        )
        if not np.ptp(self.weights):
            return span
        means = tr(
            "The mean is {mean} with the points' declustering weights and {plain} without.",
            mean=np.average(values, weights=self.weights),
            plain=values.mean(),
        )
        return f"{means} {span}"

    def scores(self, samples: Samples, seed: int) -> Samples:
        """The samples' normal scores. Tied values share out their spike, those amid higher values taking its top.

        One score for a whole spike would be far from normal, and would put half of a field of zeros above zero.
        """
        transform = self.transform
        level = np.searchsorted(transform.values, samples.values)
        counts, scores = np.bincount(level), transform.scores[level]
        tied = np.flatnonzero(counts[level] > 1)
        bounds = None if samples.bounds is None else transform.forward_bounds(samples.bounds)
        if not len(tied):
            return replace(samples, values=scores, bounds=bounds)
        if counts.max() > max(3, _MANY_TIES * len(samples)):
            warn(
                tr(
                    "{share} of the points have the same value, {value}. To give them normal scores, they were ranked "
                    "by the values around them. The indicator method does not need this step.",
                    share=format_percent(counts.max() / len(samples)),
                    value=transform.values[counts.argmax()],
                )
            )
        around = _mean_around(samples.coordinates, scores, tied)
        key = around + _TIE_NOISE * (around.std() or 1.0) * np.random.default_rng(seed).normal(size=len(tied))
        tied = tied[np.lexsort((key, level[tied]))]
        position = (np.arange(len(tied)) - np.searchsorted(level[tied], level[tied])) / (counts[level[tied]] - 1)
        low, high = transform.spans[level[tied]].T
        scores[tied] = np.clip(ndtri((1 - position) * ndtr(low) + position * ndtr(high)), low, high)
        return replace(samples, values=scores, bounds=bounds)


def _mean_around(coordinates: Array, scores: Array, rows: Array) -> Array:
    """The inverse-distance mean of the scores of each row's nearest other samples."""
    near = NearestIndex(coordinates).nearest(coordinates[rows], min(_NEIGHBOURS_OF_A_TIE + 1, len(coordinates)))
    distances = np.linalg.norm(coordinates[near] - coordinates[rows, None], axis=2)
    weights = 1 / np.where(near == rows[:, None], np.inf, distances)
    return (weights * scores[near]).sum(axis=1) / weights.sum(axis=1)
