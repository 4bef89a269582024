"""How much secondary variables improve on kriging without them."""

from __future__ import annotations

from dataclasses import fields
from typing import NamedTuple

import numpy as np

from ..common.arrays import seeded_subset
from ..common.errors import VariogridError
from ..runtime.progress import silenced
from ..validation.statistics import observed_for
from ..variograms.models.model import VariogramModel
from .base import KrigingMethod
from .method import Kriging
from .surface import KrigingSurface

_MOST_SAMPLES = 5000


class Benefit(NamedTuple):
    """Leave-one-out RMSEs on the same samples: without the secondaries; with them; and with all but those at the
    hidden sample's own place, if there are any such.
    """

    plain: float
    with_secondary: float
    with_neighbours: float | None


def measure_benefit(surface: KrigingSurface, plain_model: VariogramModel | None = None) -> Benefit | None:
    """Plain kriging has the same settings, and `plain_model` or else one fitted for it. None if nothing can be said."""
    method, samples, system = surface.method, surface.samples, surface.system
    settings = {setting.name: getattr(method, setting.name) for setting in fields(KrigingMethod)}
    settings.update(model=plain_model, core_nugget=None if plain_model is None else method.core_nugget)
    rows = seeded_subset(len(samples), _MOST_SAMPLES, method.seed)
    with silenced():
        try:
            plain = Kriging(**settings, trend=getattr(method, "trend", 0)).fit_merged(samples)
        except VariogridError:
            return None
        predictions = [plain.leave_one_out(rows), surface.leave_one_out(rows, hide_secondary=False)]
        if (system.twins < len(system)).any():
            predictions.append(surface.leave_one_out(rows, hide_secondary=True))
    errors = np.array(
        [prediction.estimate - observed_for(samples.take(rows), prediction.estimate) for prediction in predictions]
    )
    errors = errors[:, np.isfinite(errors).all(axis=0)]
    if not errors[0].any():
        return None
    without, known, *nearby = np.sqrt(np.mean(errors**2, axis=1)).tolist()
    return Benefit(without, known, nearby[0] if nearby else None)
