"""Transforms that bring values closer to a normal distribution, and their way back."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.special import ndtr, ndtri

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr, tr_count
from .ranks import distinct_shares

TRANSFORMS = ("none", "log", "Box-Cox", "normal scores")
_POWERS = np.arange(41) / 20  # a finer choice would only fit noise
_FINE_SCORES = np.linspace(-8, 8, 401)
_UNBOUNDED = 6.0  # for a limit beyond all the normal scores, which tells nothing
_SMOOTHING = 0.25  # of a score
_LEAST_LOG = -23.0  # leaves six digits


class Transform(ABC):
    """An increasing function of the values. It takes arrays of any shape, and NaN stays NaN."""

    @abstractmethod
    def forward(self, values: Array) -> Array: ...

    @abstractmethod
    def backward(self, transformed: Array) -> Array:
        """The inverse, defined for every real number."""

    def forward_bounds(self, bounds: Array) -> Array:
        """Of censored samples. A bound at or past what the transform can reach becomes infinite."""
        ends, found = self.backward(np.array([-np.inf, np.inf])), np.where(np.isnan(bounds), np.nan, [-np.inf, np.inf])
        # One step outward takes in the whole span of a value that is tied at the bound.
        moved = np.nextafter(bounds, [-np.inf, np.inf])
        is_inside = (moved > ends[0]) & (moved < ends[1])
        found[is_inside] = self.forward(moved[is_inside])
        return np.where(np.isinf(found).all(axis=1)[:, None], [-_UNBOUNDED, _UNBOUNDED], found)

    def smoothed(self) -> Transform:
        """Without the chance wiggles of its slope, for going backward."""
        return self


@dataclass(frozen=True)
class BoxCox(Transform):
    """((z + shift)^power - 1) / power, where `power` is lambda; at 0 it is the natural logarithm of z + shift."""

    power: float = 0.0
    shift: float = 0.0

    def __post_init__(self) -> None:
        if not self.power >= 0:
            raise VariogridError(tr("The Box-Cox lambda cannot be negative; use 0, which is the logarithm."))

    @classmethod
    def fit(cls, values: Array, shift: float = 0.0) -> BoxCox:
        """The most likely power from 0 to 2, in steps of 0.05, if the transformed values are normal."""
        logs = np.sort(cls(0.0, shift).forward(values))
        if logs[0] == logs[-1]:
            return cls(1.0, shift)
        # Subtracting 1 from a power of tiny values would round their differences away.
        powers = _POWERS[_POWERS * logs.mean() > _LEAST_LOG]
        # Over their geometric mean the Jacobian is 1, so the likelihood depends on the variance alone.
        logs -= logs.mean()
        variances = [np.var(np.expm1(power * logs) / power if power else logs) for power in powers]
        return cls(float(powers[np.argmin(variances)]), shift)

    def forward(self, values: Array) -> Array:
        shifted = np.asarray(values, dtype=float) + self.shift
        impossible = shifted < 0 if self.power else shifted <= 0
        if impossible.any():
            raise VariogridError(
                tr_count(
                    "Log and Box-Cox need values above {limit}, but {count} is not ({lowest}); "
                    "add a constant to the values, or use normal scores.",
                    "Log and Box-Cox need values above {limit}, but {count} are not (the lowest is {lowest}); "
                    "add a constant to the values, or use normal scores.",
                    int(impossible.sum()),
                    limit=-self.shift,
                    lowest=np.nanmin(values),
                )
            )
        with np.errstate(divide="ignore"):
            logs = np.log(shifted)
        return np.expm1(self.power * logs) / self.power if self.power else logs

    def backward(self, transformed: Array) -> Array:
        """Below -1 / power, where nothing maps, it gives the lowest possible value."""
        with np.errstate(divide="ignore", over="ignore"):
            logs = np.log1p(np.maximum(self.power * transformed, -1)) / self.power if self.power else transformed
            return np.exp(logs) - self.shift


@dataclass(frozen=True, eq=False)
class NormalScores(Transform):
    """Each value's quantile in the standard normal distribution.

    `values` are the distinct data and `scores` their scores: equal values share one, that of their middle.
    On the way back, the whole span of scores that a tie covers, a row of `spans`, gives the tied value, so that a
    spike in the histogram is kept. Between the data the function is linear in the score; beyond them it is linear
    in probability, out to `lowest` and `highest`.
    """

    values: Array
    scores: Array
    spans: Array
    lowest: float
    highest: float

    @classmethod
    def fit(
        cls, values: Array, weights: Array | None = None, lowest: float | None = None, highest: float | None = None
    ) -> NormalScores:
        """By default a tail reaches half the last gap past the data, but not past a tie, nor across zero."""
        distinct, _, counts, shares = distinct_shares(values, weights)
        middles = np.cumsum(shares) - shares / 2
        reach = shares * (1 - 1 / counts) / 2
        gaps = np.diff(distinct)[[0, -1]] / 2 * (counts[[0, -1]] == 1) if len(distinct) > 1 else np.zeros(2)
        if lowest is None:
            lowest = max(distinct[0] - gaps[0], 0.0 if distinct[0] >= 0 else -np.inf)
        if highest is None:
            highest = min(distinct[-1] + gaps[1], 0.0 if distinct[-1] <= 0 else np.inf)
        if lowest > distinct[0] or highest < distinct[-1]:
            raise VariogridError(
                tr(
                    "The values run from {low} to {high}; the limits of the tails must lie outside that range. Change "
                    "the limits, or leave them empty.",
                    low=distinct[0],
                    high=distinct[-1],
                )
            )
        spans = ndtri(np.column_stack([middles - reach, middles + reach]))
        return cls(distinct, ndtri(middles), spans, float(lowest), float(highest))

    def forward(self, values: Array) -> Array:
        """A value at or past the limit of a tail, and not among the data, gives an infinite score."""
        values = np.asarray(values, dtype=float)
        flat = values.ravel()
        above = np.minimum(np.searchsorted(self.values, flat), len(self.values) - 1)
        scores = np.where(np.isnan(flat), np.nan, self.scores[above])
        between = (flat > self.values[0]) & (flat < self.values[above])
        right = above[between]
        part = (flat[between] - self.values[right - 1]) / (self.values[right] - self.values[right - 1])
        scores[between] = (1 - part) * self.spans[right - 1, 1] + part * self.spans[right, 0]
        for sign, edge, limit, score in self._tails():
            outside = sign * flat > sign * edge
            left = np.clip((limit - flat[outside]) / (limit - edge), 0, 1) if limit != edge else 0.0
            scores[outside] = -sign * ndtri(left * ndtr(-sign * score))
        return scores.reshape(values.shape)

    def backward(self, transformed: Array) -> Array:
        scores = np.asarray(transformed, dtype=float)
        flat = scores.ravel()
        values = np.interp(flat, self.spans.ravel(), np.repeat(self.values, 2))
        for sign, edge, limit, score in self._tails():
            outside = sign * flat > sign * score
            values[outside] = limit + (edge - limit) * ndtr(-sign * flat[outside]) / ndtr(-sign * score)
        return values.reshape(scores.shape)

    def smoothed(self) -> Transform:
        values = gaussian_filter1d(self.backward(_FINE_SCORES), _SMOOTHING / np.diff(_FINE_SCORES)[0], mode="nearest")
        return NormalScores(values, _FINE_SCORES, np.column_stack([_FINE_SCORES] * 2), values[0], values[-1])

    def _tails(self) -> list[tuple[int, float, float, float]]:
        """Direction, last value, limit and last score of each tail."""
        return [
            (-1, self.values[0], self.lowest, self.spans[0, 0]),
            (1, self.values[-1], self.highest, self.spans[-1, 1]),
        ]


def fit_transform(name: str, values: Array, weights: Array | None = None) -> Transform | None:
    """The transform called `name`, one of `TRANSFORMS`; None for "none". Only normal scores use `weights`."""
    if name not in TRANSFORMS:
        raise VariogridError(tr("The transform must be one of: {names}.", names=", ".join(TRANSFORMS)))
    if name == "normal scores":
        return NormalScores.fit(values, weights)
    if name == "Box-Cox":
        return BoxCox.fit(values)
    return BoxCox() if name == "log" else None
