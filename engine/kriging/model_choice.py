"""Chooses among the fitted variogram models the one that serves the map best."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Array
from ..core.hiding import hiding_like
from ..core.samples import Samples
from ..geometry.gaps import places_among
from ..runtime.parallel import parallel_map
from ..search.finder import Neighbours
from ..variograms.models.model import VariogramModel
from .drift import Drift
from .solvers.local import solve_locally
from .system import KrigingSystem

_CLEAR_LEAD = 1.5  # standard errors


def best_for_the_map(
    models: Sequence[VariogramModel], samples: Samples, drift: Drift, on_globe: bool, seed: int
) -> VariogramModel:
    """The first model, unless another clearly has a smaller mean absolute error in a validation like the map.

    The map is taken to be the ground among the samples, so that the model does not depend on an extent or a mask.
    """
    if len(models) == 1:
        return models[0]
    hiding = hiding_like(samples.coordinates, places_among(samples.coordinates, on_globe), seed, always=True)
    if hiding is None:
        return models[0]
    found, checked = Neighbours.of(hiding.neighbours, len(samples)), samples.take(hiding.rows)

    def errors_of(model: VariogramModel) -> Array:
        solution = solve_locally(KrigingSystem(model, [samples], drift), found, checked.as_targets(), False)
        return np.abs(solution.estimate - checked.values)

    errors = np.array(list(parallel_map(errors_of, models)))
    gains = (errors[0] - errors)[:, np.isfinite(errors).all(axis=0)]
    margins = gains.mean(axis=1) - _CLEAR_LEAD * gains.std(axis=1) / np.sqrt(hiding.independent)
    is_clear = margins > 1e-9 * errors[0].mean()
    return models[int(np.argmax(gains.mean(axis=1) * is_clear))]
