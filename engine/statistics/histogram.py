"""Histograms with classes (a, b]."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from .ranks import class_numbers

if TYPE_CHECKING:
    from .distributions.distribution import Distribution

MOST_CLASSES = 1000


@dataclass(frozen=True, eq=False)
class Histogram:
    """`edges` are one more than `counts`. The first class also holds its lower edge, and no value is left out."""

    edges: Array
    counts: Array


@dataclass(frozen=True)
class Classes:
    """How to cut the values: by one of `count`, `width` and `limits`, or automatically."""

    count: int | None = None
    width: float | None = None
    limits: Sequence[float] = ()

    def __post_init__(self) -> None:
        if (self.count is not None) + (self.width is not None) + bool(len(self.limits)) > 1:
            raise VariogridError(tr("Give only one of these: the number of classes, their width or their limits."))

    def histogram(self, values: Array, model: Distribution | None = None) -> Histogram:
        """With a `model`, and no width or limits, the classes are equally probable under it."""
        low, high = float(values.min()), float(values.max())
        if len(self.limits):
            edges = _reaching(np.unique(self.limits), low, high)
        elif self.width is not None:
            edges = _multiples(self.width, low, high)
        elif model is not None:
            edges = _reaching(self._equally_probable(values, model), low, high, inner=True)
        elif self.count is not None and high > low:
            edges = np.r_[low, _tidy(np.linspace(low, high, self.count + 1)[1:-1]), high]
        else:
            edges = _multiples(_round_width(values), low, high)
        return Histogram(edges, np.bincount(class_numbers(values, edges[1:-1]), minlength=len(edges) - 1))

    def _equally_probable(self, values: Array, model: Distribution) -> Array:
        count = self.count or int(np.clip(min(2 * len(values) ** 0.4, len(values) / 5), 2, 100))
        limits = model.quantile(np.arange(1, count) / count)
        step = recording_step(values)
        if self.count is None and step:
            # A rounded value stands for half a step on each side; cutting through that would fail a true model.
            limits = values.min() + (np.floor((limits - values.min()) / step) + 0.5) * step
        return np.unique(limits)


def recording_step(values: Array) -> float:
    """The step that the values were rounded to, where that has made some equal; otherwise 0."""
    gaps = np.diff(np.unique(values))
    if not 0 < len(gaps) < len(values) - 1:
        return 0.0
    steps = gaps / gaps.min()
    return float(gaps.sum() / np.round(steps).sum()) if np.abs(steps - np.round(steps)).max() < 0.01 else 0.0


def round_step(wanted: float) -> float:
    """The nearest of 1, 2 and 5 times a power of ten."""
    steps = [float(f"{digit}e{math.floor(math.log10(wanted))}") for digit in (1, 2, 5, 10)]
    return min(steps, key=lambda step: abs(math.log(step / wanted)))


def _round_width(values: Array) -> float:
    span = float(np.ptp(values))
    if span <= 1e-11 * abs(values[0]):
        return round_step(abs(values[0]) / 10 or 1.0)
    width = round_step(span / np.clip(1.5 * len(values) ** 0.5, 5, 30))
    return max(width, 1.0) if span < 40 and not (values % 1).any() else width


def _multiples(width: float, low: float, high: float) -> Array:
    if not width > max((high - low) / MOST_CLASSES, 1e-13 * abs(high)):
        raise VariogridError(
            tr(
                "A class width of {width} gives over {limit} classes; widen it, or leave it empty.",
                width=width,
                limit=MOST_CLASSES,
            )
        )
    edges = _tidy(np.arange(math.floor(low / width) - 2, math.ceil(high / width) + 2) * float(width))
    return edges[np.searchsorted(edges, low) - 1 : np.searchsorted(edges, high) + 1]


def _tidy(edges: Array) -> Array:
    """3 x 0.3 falls just short of 0.9, which would put the value 0.9 in the next class."""
    return np.array([float(f"{edge:.15g}") for edge in edges])


def _reaching(limits: Array, low: float, high: float, *, inner: bool = False) -> Array:
    """Add a class at an end where values lie beyond the limits, or at both ends if they are `inner` ones."""
    margin = (max(high, limits.max(initial=high)) - min(low, limits.min(initial=low))) / (len(limits) + 1) or 1.0
    if not len(limits):
        return np.array([low, high if high > low else low + margin])
    inner = inner or len(limits) == 1
    first = [low] if low < limits[0] else [limits[0] - margin] if inner or low == limits[0] else []
    last = [high] if high > limits[-1] else [limits[-1] + margin] if inner else []
    return np.r_[first, limits, last]
