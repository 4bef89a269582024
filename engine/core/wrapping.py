"""The base of a surface that changes some of another's answers."""

from __future__ import annotations

from ..common.arrays import Array
from .estimator import Method, Prediction, Surface
from .hiding import Hiding
from .samples import Samples, Targets


class Wrapping(Surface):
    """Every prediction of the `surface` passes through `_changed`. Any `samples` are at the same places as its own."""

    def __init__(self, surface: Surface, method: Method | None = None, samples: Samples | None = None) -> None:
        super().__init__(method or surface.method, surface.samples if samples is None else samples)
        self._surface, self.leave_one_out_limit = surface, surface.leave_one_out_limit
        self.takes_supports, self.averages_exactly = surface.takes_supports, surface.averages_exactly

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        return self._changed(self._surface.predict(targets, variance=variance))

    def predict_samples(self, samples: Samples) -> Prediction:
        return self._changed(self._surface.predict_samples(samples))

    def leave_one_out(self, rows: Array) -> Prediction:
        return self._changed(self._surface.leave_one_out(rows))

    def affordable(self, hiding: Hiding) -> Hiding:
        return self._surface.affordable(hiding)

    def hide(self, hiding: Hiding) -> Prediction:
        return self._changed(self._surface.hide(hiding))

    def _changed(self, prediction: Prediction) -> Prediction:
        return prediction
