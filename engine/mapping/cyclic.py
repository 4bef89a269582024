"""Angles interpolated as vectors, by any method."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import Method, Prediction, Surface
from ..core.hiding import Hiding
from ..core.samples import Samples, Targets
from ..runtime.progress import silenced
from ..statistics.angles import mean_direction, nearest_turn, unwrapped, within_cycle


@dataclass(frozen=True)
class Cyclic(Method):
    """Any `method` for values that repeat after a `cycle`: 360 for directions in degrees, or 180 for axes.

    Each value becomes a vector, whose parts across and along the `centre` (by default, the mean direction) are
    interpolated. Whatever the method chooses, such as a model, it chooses for the part across, in the values' unit.
    Estimates run from 0 up to the cycle.

    >>> samples = Samples([[0, 0], [100, 0]], [350, 20])
    >>> Cyclic(InverseDistance(), 360).fit(samples).predict([[50, 0]]).estimate.round(6).tolist()
    [5.0]
    """

    method: Method
    cycle: float = 360.0
    centre: float | None = None

    def __post_init__(self) -> None:
        if not 0 < self.cycle < np.inf:
            raise VariogridError(
                tr(
                    "The cycle of angles must be above 0: use 360 for directions in degrees, or 180 for orientations "
                    "such as strikes."
                )
            )
        method = self.method
        if getattr(method, "transform", "none") != "none" or getattr(method, "mean", None) is not None:
            raise VariogridError(tr("Angles cannot be mapped with a transform or a known mean; remove those settings."))
        if len(getattr(method, "quantiles", ())):
            raise VariogridError(
                tr("Quantiles cannot be computed for angles; remove them, and use the standard error instead.")
            )

    @property
    def has_variance(self) -> bool:  # type: ignore[override]
        return self.method.has_variance

    @property
    def minimum_samples(self) -> int:
        return self.method.minimum_samples

    def fit(self, samples: Samples) -> Surface:
        return super().fit(unwrapped(samples, self.cycle))

    def parts(self, samples: Samples) -> tuple[Samples, Samples]:
        radius = self.cycle / (2 * np.pi)
        turns = (samples.values - (self.centre or 0.0)) / radius
        return samples.with_values(radius * np.sin(turns)), samples.with_values(radius * np.cos(turns))

    def joined(self, across: Prediction, along: Prediction, near: Array | None = None) -> Prediction:
        """From the estimates of the two parts. With `near`, each is given within half a cycle of that."""
        radius = self.cycle / (2 * np.pi)
        estimate = (self.centre or 0.0) + radius * np.arctan2(across.estimate, along.estimate)
        estimate = within_cycle(estimate, self.cycle) if near is None else nearest_turn(estimate, near, self.cycle)
        if across.variance is None:
            return replace(across, estimate=estimate)
        # A short vector's direction is less sure, but never less than one drawn at random.
        lengths = np.maximum(np.hypot(across.estimate, along.estimate) / radius, 1e-9)
        return replace(across, estimate=estimate, variance=np.minimum(across.variance / lengths**2, self.cycle**2 / 12))

    def _build(self, samples: Samples) -> CyclicSurface:
        method = replace(self, centre=mean_direction(samples.values, self.cycle)) if self.centre is None else self
        first, second = method.parts(samples)
        inner = self.method.fit_merged(first)
        with silenced():
            along = inner.method.fit_merged(second)
        return CyclicSurface(replace(method, method=inner.method), samples, inner, along)


class CyclicSurface(Surface):
    """`inner` is the surface of the part across, and `along` the other. Hidden samples are missed the shorter way."""

    method: Cyclic

    def __init__(self, method: Cyclic, samples: Samples, inner: Surface, along: Surface) -> None:
        super().__init__(method, samples)
        self.inner, self.along = inner, along
        self.leave_one_out_limit, self.takes_supports = inner.leave_one_out_limit, inner.takes_supports

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        across = self.inner.predict(targets, variance=variance)
        return self.method.joined(across, self.along.predict(targets, variance=False))

    def predict_samples(self, samples: Samples) -> Prediction:
        return self._joined(lambda part: part.predict_samples(samples), samples.values)

    def leave_one_out(self, rows: Array) -> Prediction:
        return self._joined(lambda part: part.leave_one_out(rows), self.samples.values[rows])

    def affordable(self, hiding: Hiding) -> Hiding:
        return self.inner.affordable(hiding)

    def hide(self, hiding: Hiding) -> Prediction:
        return self._joined(lambda part: part.hide(hiding), self.samples.values[hiding.rows])

    def refit(self, samples: Samples) -> Surface:
        first, second = self.method.parts(samples)
        return CyclicSurface(self.method, samples, self.inner.refit(first), self.along.refit(second))

    def _joined(self, predict: Callable[[Surface], Prediction], near: Array) -> Prediction:
        return self.method.joined(predict(self.inner), predict(self.along), near)
