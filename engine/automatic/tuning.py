"""Choosing among the settings of a method by leave-one-out error."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..core.estimator import Method, Prediction, Surface
from ..core.hiding import Hiding
from ..core.samples import Samples
from .trials import Contest, attempt

_MOST_CHECKED = 1000  # samples


@dataclass(frozen=True)
class BestOf(Method):
    """Fitting gives the surface of whichever of the `options` best estimates those very samples, one by one."""

    options: tuple[Method, ...]
    seed: int = 0

    def _build(self, samples: Samples) -> Surface:
        if len(self.options) == 1:
            return self.options[0].fit_merged(samples)
        hiding = Hiding.alone(samples.coordinates, _MOST_CHECKED, self.seed)
        trials = [attempt("", partial(fit_and_hide, method, samples, hiding)) for method in self.options]
        return Contest(trials, samples.values[hiding.rows]).ranked[0].surface


def fit_and_hide(
    method: Method, samples: Samples, hiding: Hiding, minimum: float = -np.inf
) -> tuple[Surface, Prediction]:
    """The surface, and its estimates of the hidden rows, none below `minimum`."""
    surface = method.fit_merged(samples)
    prediction = surface.hide(hiding)
    return surface, replace(prediction, estimate=np.maximum(prediction.estimate, minimum))
