"""Keeps models that are very smooth, zonal or invalid from giving singular systems or wild maps."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, diagonal, seeded_subset
from ..common.wording import tr
from ..core.samples import Samples
from ..runtime.progress import silenced, warn
from ..variograms.models.model import VariogramModel, rounded
from ..variograms.models.structure import Structure
from .solvers.dense import UnstableSystem
from .surface import KrigingSurface

_NUGGET_SHARES = (1e-9, 1e-7, 1e-5, 1e-4, 1e-3, 1e-2, 3e-2, 1e-1, 3e-1, 1.0)
_SAFE_NUGGET_SHARE = 1e-3
_WILD = 0.5  # data ranges beyond the data's extremes
_PRICE_OF_TAMING = 1.5  # times the least cross-validation error
_PROBES = 600


def build_stable(
    build: Callable[[VariogramModel], KrigingSurface], model: VariogramModel, samples: Samples
) -> KrigingSurface:
    """Build with `model` as it is if that is sound, or else with the best nugget that tames it."""
    surface = _attempt(build, model)
    if surface is not None and not is_risky(model, samples):
        return surface
    rows, variations = _probe_rows(samples.coordinates), _variations(model, samples)
    with silenced():
        if surface is not None and not _is_wild(surface, rows):
            return surface
        trials = [(model, _error(surface, rows), True)]
        for share in _NUGGET_SHARES:
            raised = _with_least_nuggets(model, [rounded(share * variation, 2) for variation in variations])
            if raised is not model:
                del surface  # only one large matrix at a time
                surface = _attempt(build, raised)
                is_wild = surface is None or _is_wild(surface, rows)
                trials.append((raised, _error(surface, rows), is_wild))
        del surface
    # Truly smooth data may rightly run past their extremes: taming them would cost far more accuracy than this.
    affordable = _PRICE_OF_TAMING * min(error for _, error, _ in trials)
    best = min(trials, key=lambda trial: (trial[2] or trial[1] > affordable, trial[1]))[0]
    if best is not model:
        warn(
            tr(
                "The nugget was raised to {nugget} to prevent wild estimates: the model is too smooth for these "
                "points, or some of them nearly coincide.",
                nugget=best.nugget,
            )
        )
    return build(best)


def is_risky(model: VariogramModel, samples: Samples) -> bool:
    """Whether the guard has to probe this model."""
    directs = [model.of_variable(variable) for variable in range(model.variables)]
    if samples.supports is not None:  # the nugget of points does nothing to steady means
        directs = [direct.with_nugget(0.0) for direct in directs]
    return any(map(_is_risky, directs, _variations(model, samples)))


def _variations(model: VariogramModel, samples: Samples) -> list[float]:
    """Each variable's gamma across the survey, without the nugget."""
    lags = np.eye(samples.dimensions) * diagonal(samples.coordinates)
    return [float(model.of_variable(one).with_nugget(0.0).gamma(lags).max()) for one in range(model.variables)]


def _with_least_nuggets(model: VariogramModel, least: list[float]) -> VariogramModel:
    """The very same model if each variable's nugget is that large already."""
    nugget = sum((part.matrix for part in model.structures if part.shape == "nugget"), np.zeros((len(least),) * 2))
    if (np.diag(nugget) >= least).all():
        return model
    np.fill_diagonal(nugget, np.maximum(np.diag(nugget), least))
    return VariogramModel((Structure("nugget", tuple(map(tuple, nugget.tolist()))), *model.continuous))


def _attempt(build: Callable[[VariogramModel], KrigingSurface], model: VariogramModel) -> KrigingSurface | None:
    try:
        return build(model)
    except UnstableSystem:
        return None


def _is_risky(model: VariogramModel, variation: float) -> bool:
    """Models that rise linearly from the origin in every direction have tame weights, whatever the points."""
    if any(structure.shape == "boundedlinear" for structure in model.continuous):
        return True
    return model.nugget < _SAFE_NUGGET_SHARE * variation and any(
        structure.shape in ("gaussian", "hole")
        or (structure.smoothness or 0) > 0.5
        or (structure.exponent or 0) > 1
        or math.inf in structure.axes
        for structure in model.continuous
    )


def _probe_rows(coordinates: Array) -> Array:
    """The samples around the closest pairs, where trouble starts, and a spread of others."""
    if len(coordinates) <= _PROBES:
        return np.arange(len(coordinates))
    tree = cKDTree(coordinates, balanced_tree=False)
    closest = np.argsort(tree.query(coordinates, 2)[0][:, 1], kind="stable")[: _PROBES // 12]
    return np.union1d(tree.query(coordinates[closest], 6)[1], seeded_subset(len(coordinates), _PROBES // 2, 0))


def _is_wild(surface: KrigingSurface, rows: Array) -> bool:
    coordinates, values = surface.samples.coordinates, surface.samples.values
    # Maps run wildest at their margins, so about half of the probes lie on the sides and corners of the box.
    scattered = np.clip(np.random.default_rng(0).uniform(-0.2, 1.2, (_PROBES, coordinates.shape[1])), 0, 1)
    anywhere = coordinates.min(axis=0) + scattered * np.ptp(coordinates, axis=0)
    estimates = surface.leave_one_out(rows).estimate
    if not surface.follows_trend:  # which may rightly lead far past the data
        estimates = np.r_[estimates, surface.predict(anywhere, variance=False).estimate]
    margin = _WILD * np.ptp(values)
    return bool(((estimates < values.min() - margin) | (estimates > values.max() + margin)).any())


def _error(surface: KrigingSurface | None, rows: Array) -> float:
    if surface is None:
        return math.inf
    return float(np.sqrt(np.nansum((surface.leave_one_out(rows).estimate - surface.samples.values[rows]) ** 2)))
