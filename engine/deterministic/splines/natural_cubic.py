"""The natural cubic spline along one coordinate: the g with the least sum (z - g)^2 + smoothing * integral g''^2.

It is the mean of an integrated random walk, measured with errors whose variance is the smoothing (Wahba, 1978). So one
Kalman filter from each end gives its values, its slopes and its leave-one-out errors, in a time proportional to the
samples. The usual banded equations lose their digits where close samples meet a large smoothing; these do not.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.interpolate import CubicHermiteSpline

from ...common.arrays import Array, slices
from ...core.estimator import Prediction, Surface
from ...core.samples import Samples, Targets
from ...runtime.progress import checkpoint
from ..extremes import Extremes
from .settings import SplineSettings
from .smoothing import choose_smoothing

_TRIAL_STRETCHES, _STRETCH = 5, 4000  # of a long series, on which the smoothing is chosen
_STEPS_AT_ONCE = 50_000


class NaturalCubicSurface(Surface):
    """Places are in units of the spline's length. Beyond the first and last samples it runs straight on."""

    method: SplineSettings
    leave_one_out_limit = 20_000

    def __init__(self, method: SplineSettings, samples: Samples) -> None:
        super().__init__(method, samples)
        self._extremes, self._mean = Extremes(samples.values), samples.values.mean()
        self._places, values = self._place(samples.coordinates), samples.values - self._mean
        if method.smoothing is None:
            self.method = replace(method, smoothing=_best_smoothing(self._places, values))
        fitted, self._slopes, self._left_out = _smooth(self._places, values, self.method.smoothing or 0.0)
        self._curve = CubicHermiteSpline(self._places, fitted, self._slopes)

    def _place(self, coordinates: Array) -> Array:
        return (coordinates[:, 0] - self.samples.coordinates[0, 0]) / self.method.length

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        places = self._place(targets.coordinates)
        within = np.clip(places, self._places[0], self._places[-1])
        beyond = (places - within) * np.where(places < within, self._slopes[0], self._slopes[-1])
        estimate = self._curve(within) + beyond + self._mean
        return Prediction(estimate, remarks=self._extremes.remarks(estimate))

    def leave_one_out(self, rows: Array) -> Prediction:
        return Prediction.left_out(self._left_out[rows] + self._mean)


class _Forecast(NamedTuple):
    """What the samples on one side of each place say of the curve there, as two independent statements.

    Its value is `mean`, with `variance`. Its slope away from them is `offset + gain * value`, with `slope_variance`.
    """

    mean: Array
    variance: Array
    offset: Array
    gain: Array
    slope_variance: Array


def _best_smoothing(places: Array, values: Array) -> float:
    stretches = [slice(None)]
    if len(places) > _TRIAL_STRETCHES * _STRETCH:
        starts = np.linspace(0, len(places) - _STRETCH, _TRIAL_STRETCHES).astype(np.intp)
        stretches = [slice(start, start + _STRETCH) for start in starts]

    def errors(smoothing: float) -> Array:
        return np.concatenate([_smooth(places[rows], values[rows], smoothing)[2] - values[rows] for rows in stretches])

    return choose_smoothing(errors, values)


def _smooth(places: Array, values: Array, smoothing: float) -> tuple[Array, Array, Array]:
    """At each of three or more rising places: the spline's value, its slope, and its value without that sample."""
    steps = np.diff(places)
    left = _Forecast(*_forecasts(steps, values, smoothing).T)
    right = _Forecast(*_forecasts(steps[::-1], values[::-1], smoothing)[::-1].T)
    # The slopes away from the two sides add up to 0, which is a third statement about the value.
    gain, spread = left.gain + right.gain, left.slope_variance + right.slope_variance
    precision = 1 / left.variance + 1 / right.variance + gain**2 / spread
    left_out = left.mean / left.variance + right.mean / right.variance - gain * (left.offset + right.offset) / spread
    left_out /= precision
    fitted = values + (left_out - values) * (1 - 1 / (1 + smoothing * precision))
    forward, backward = ((side.offset + side.gain * fitted) / side.slope_variance for side in (left, right))
    return fitted, (forward - backward) / (1 / left.slope_variance + 1 / right.slope_variance), left_out


def _forecasts(steps: Array, values: Array, smoothing: float) -> Array:
    """A row of `_Forecast` for each place, from the samples before it. No variance is a difference, so none cancels."""
    rows = np.empty((len(values), len(_Forecast._fields)))
    first = float(steps[0])
    offset, gain, slope_variance = -float(values[0]) / first, 1 / first, smoothing / first**2 + first / 3
    rows[:2] = (0, math.inf, 0, 0, math.inf), (0, math.inf, offset, gain, slope_variance)
    mean, variance = float(values[1]), smoothing
    for piece in slices(len(values) - 2, _STEPS_AT_ONCE):
        checkpoint()
        found = []
        for step, value in zip(steps[1:][piece].tolist(), values[2:][piece].tolist()):
            slope, lever = offset + gain * mean, step * gain
            bending = step * step * (slope_variance + step / 4) / 3
            determinant = variance * slope_variance + step * (variance * (1 + lever + lever * lever / 3) + bending)
            covariance = variance * (1 + lever) * gain + step * (slope_variance + step / 2)
            variance = variance * (1 + lever) ** 2 + step * step * (slope_variance + step / 3)
            mean, gain, slope_variance = mean + step * slope, covariance / variance, determinant / variance
            offset = slope - gain * mean
            found.append((mean, variance, offset, gain, slope_variance))
            kept = smoothing / (variance + smoothing)
            mean, variance = value + kept * (mean - value), kept * variance
        rows[2:][piece] = found
    return rows
