"""Bounds on the estimates of any surface."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core.estimator import Prediction, Surface
from ..core.samples import Samples
from ..core.wrapping import Wrapping


class ClampedSurface(Wrapping):
    """Estimates and quantiles outside the bounds are moved onto them, in validation too. Variances are left as they
    are.
    """

    def __init__(self, surface: Surface, minimum: float = -np.inf, maximum: float = np.inf) -> None:
        super().__init__(surface)
        self._bounds = minimum, maximum

    @property
    def validated(self) -> Surface:
        return ClampedSurface(self._surface.validated, *self._bounds)

    def refit(self, samples: Samples) -> Surface:
        return ClampedSurface(self._surface.refit(samples), *self._bounds)

    def _changed(self, prediction: Prediction) -> Prediction:
        quantiles = None if prediction.quantiles is None else np.clip(prediction.quantiles, *self._bounds)
        return replace(prediction, estimate=np.clip(prediction.estimate, *self._bounds), quantiles=quantiles)
