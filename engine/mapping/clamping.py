"""Bounds on the estimates of any surface."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..common.arrays import Array
from ..core.estimator import Prediction, Surface
from ..core.hiding import Hiding
from ..core.samples import Samples, Targets


class ClampedSurface(Surface):
    """Estimates and quantiles outside the bounds are moved onto them, in validation too. Variances are left as they
    are.
    """

    def __init__(self, surface: Surface, minimum: float = -np.inf, maximum: float = np.inf) -> None:
        super().__init__(surface.method, surface.samples)
        self.leave_one_out_limit = surface.leave_one_out_limit
        self.takes_supports, self.averages_exactly = surface.takes_supports, surface.averages_exactly
        self._surface, self._bounds = surface, (minimum, maximum)

    @property
    def validated(self) -> Surface:
        return ClampedSurface(self._surface.validated, *self._bounds)

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        return self._clamp(self._surface.predict(targets, variance=variance))

    def predict_samples(self, samples: Samples) -> Prediction:
        return self._clamp(self._surface.predict_samples(samples))

    def leave_one_out(self, rows: Array) -> Prediction:
        return self._clamp(self._surface.leave_one_out(rows))

    def affordable(self, hiding: Hiding) -> Hiding:
        return self._surface.affordable(hiding)

    def hide(self, hiding: Hiding) -> Prediction:
        return self._clamp(self._surface.hide(hiding))

    def refit(self, samples: Samples) -> Surface:
        return ClampedSurface(self._surface.refit(samples), *self._bounds)

    def _clamp(self, prediction: Prediction) -> Prediction:
        quantiles = None if prediction.quantiles is None else np.clip(prediction.quantiles, *self._bounds)
        return replace(prediction, estimate=np.clip(prediction.estimate, *self._bounds), quantiles=quantiles)
