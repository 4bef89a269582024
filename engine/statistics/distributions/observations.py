"""What a distribution is fitted to: values, or a table of counts in classes."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...common.arrays import Array
from ..histogram import Histogram
from .class_table import ClassTable
from .distribution import Distribution

LEAST_PROBABILITY = 1e-30
_CLASSES = 250
_POINTS = 4000
_MOST_GAPS = 8
_WIDE_GAP = 10.0  # times the spacing of the values beside it
_SPIKE = 10  # times the repeats of the values beside it
_TYPICAL_VALUES = 2000


@dataclass(frozen=True, eq=False)
class Points:
    """Values, or the means of groups of them, with how many each stands for."""

    values: Array
    counts: Array


class Observations:
    """`typical` holds sorted values that are spread as the data are, to guess parameters from.

    A distribution must begin below `low` and end above `high`. `classes` reach to infinity, and give the grouped
    likelihood; `distinct_count` counts the different values, or the classes that hold any.
    With `is_tied`, many values cannot be told apart, and nothing is known of them but their class.
    """

    typical: Array
    classes: Histogram
    count: float
    distinct_count: int
    low: float
    high: float
    centre: float
    spread: float
    span: float
    low_gap: float
    high_gap: float
    is_tied: bool

    def grouped_log_likelihood(self, distribution: Distribution) -> float:
        probabilities = distribution.class_probabilities(self.classes.edges)
        return float(self.classes.counts @ np.log(probabilities + LEAST_PROBABILITY))


class Values(Observations):
    """Sorted values, condensed so that the cost of a fit does not grow with their number."""

    def __init__(self, values: Array) -> None:
        self.values, self.count = np.sort(values), len(values)
        self.low, self.high = float(self.values[0]), float(self.values[-1])
        self.centre, self.spread, self.span = float(self.values.mean()), float(self.values.std()), self.high - self.low
        self.typical = self.values[
            np.linspace(0, len(values) - 1, min(len(values), _TYPICAL_VALUES)).round().astype(int)
        ]
        self.changes = changes = np.flatnonzero(np.r_[True, self.values[1:] != self.values[:-1]])
        self.distinct_count = len(changes)
        self.low_gap = float(self.values[changes[min(1, len(changes) - 1)]] - self.low)
        self.high_gap = float(self.high - self.values[changes[-1] - 1])
        self.classes = self._classes(_CLASSES)
        is_rounded = len(changes) < min(len(values) / 2, _POINTS)
        self.is_tied = is_rounded or np.diff(changes, append=len(values)).max() > max(4, len(values) / 100)

    def finest(self, cuts: Array) -> Points | Histogram:
        """As `points`, unless many values are equal: a mixture's density could grow without end on those."""
        return self._finest_classes if self.is_tied else self.points(cuts)

    def points(self, cuts: Array | None = None) -> Points:
        """For the exact likelihood. No group has values on both sides of one of the `cuts`."""
        starts = self._thinned(_POINTS)
        if cuts is not None:
            starts = np.union1d(starts, np.searchsorted(self.values, cuts))
            starts = starts[starts < len(self.values)]
        counts = np.diff(starts, append=len(self.values))
        means = np.add.reduceat(self.values, starts) / counts
        return Points(np.clip(means, self.values[starts], self.values[starts + counts - 1]), counts)

    @cached_property
    def _finest_classes(self) -> Histogram:
        """A value far more common than its neighbours is a limit too, so that its population is centred on it."""
        classes, repeats = self._classes(_POINTS), np.r_[1, np.diff(self.changes, append=self.count), 1]
        is_spike = repeats[1:-1] > _SPIKE * np.maximum(repeats[:-2], repeats[2:])
        spikes = self.values[self.changes[is_spike]]
        edges = np.union1d(classes.edges, spikes)
        running = (
            np.searchsorted(self.values, edges, side="left") + np.searchsorted(self.values, edges, side="right")
        ) / 2
        return Histogram(edges, np.diff(running))

    def _classes(self, most: int) -> Histogram:
        starts = self._thinned(most)[1:]
        between = (self.values[starts - 1] + self.values[starts]) / 2
        limits = np.unique(np.r_[self.low - self.low_gap / 2, between, self.high + self.high_gap / 2, self._gaps()])
        counts = np.diff(np.searchsorted(self.values, limits, side="right"), prepend=0, append=self.count)
        return Histogram(np.r_[-np.inf, limits, np.inf], counts)

    def _gaps(self) -> Array:
        """Limits that make the widest gaps empty classes; otherwise a population could spread into one at no cost."""
        distinct = self.values[self.changes]
        gaps = np.diff(distinct)
        widest = np.argpartition(-gaps, _CLASSES)[:_CLASSES] if len(gaps) > _CLASSES else np.arange(len(gaps))
        widest = widest[(widest >= 5) & (widest < len(gaps) - 5)]
        before, after = (distinct[widest] - distinct[widest - 5]) / 5, (distinct[widest + 6] - distinct[widest + 1]) / 5
        ratios = gaps[widest] / np.minimum(before, after)
        kept = np.argsort(-ratios, kind="stable")[: min(_MOST_GAPS, int((ratios > _WIDE_GAP).sum()))]
        before, after = (np.minimum(side, gaps[widest] / 2)[kept] / 2 for side in (before, after))
        return np.r_[distinct[widest[kept]] + before, distinct[widest[kept] + 1] - after]

    def _thinned(self, most: int) -> Array:
        """Where each group starts. Groups are smallest in the tails, where values are far apart."""
        if len(self.changes) <= most:
            return self.changes
        wanted = (1 - np.cos(np.linspace(0, np.pi, most))) / 2 * (len(self.values) - 1)
        return np.unique(self.changes[np.searchsorted(self.changes, wanted, side="right") - 1])


class Counts(Observations):
    """The classes of a table. A distribution need only reach into the first and last that hold values."""

    def __init__(self, table: ClassTable) -> None:
        self.classes, self.count = table.unbounded(), float(table.counts.sum())
        filled = np.flatnonzero(table.counts)
        self.distinct_count, self.is_tied = len(filled), True
        # An open class is taken to be as wide as its neighbour, which only the starts of a search depend on.
        edges = table.edges.copy()
        widths = np.diff(edges[np.isfinite(edges)])
        edges[[0, -1]] = np.where(np.isinf(edges[[0, -1]]), edges[[1, -2]] + widths[[0, -1]] * (-1, 1), edges[[0, -1]])
        shares = (np.arange(_TYPICAL_VALUES) + 0.5) / _TYPICAL_VALUES
        self.typical = np.interp(shares * self.count, np.r_[0, table.counts.cumsum()], edges)
        self.low, self.high = float(edges[filled[0] + 1]), float(edges[filled[-1]])
        self.low_gap, self.high_gap = 2 * np.diff(edges)[filled[[0, -1]]]
        self.centre, self.spread = float(self.typical.mean()), float(self.typical.std())
        self.span = float(edges[filled[-1] + 1] - edges[filled[0]])


def observe(data: Array | ClassTable) -> Observations:
    return Counts(data) if isinstance(data, ClassTable) else Values(data)
