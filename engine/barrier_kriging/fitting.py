"""The range, noise and smoothness of a field on a mesh, by restricted likelihood."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Callable, NamedTuple

import numpy as np

from ..common.arrays import Array, diagonal
from ..core.samples import Samples
from ..kriging.drift import Drift
from ..kriging.solvers.dense import UnstableSystem
from ..runtime.progress import advance
from ..variograms.models.model import VariogramModel, rounded
from ..variograms.models.structure import Structure
from .cholesky import unstable
from .field import LONGEST_SCALES, SMOOTHNESSES, Field, Fields, Posterior, open_water_variance
from .mesh import Mesh

_COARSER = 2.0  # times the cell size, for the first search
_NOISES = (-14.0, 22.0)  # logarithms, over the field's roughness in a cell of the map's mesh
_ROUNDS = 4
_SETTLED = 0.3  # of the deviance
_CLOSE = 4.0  # deviance: the coarse mesh cannot choose between smoothnesses as near as this


class _Found(NamedTuple):
    """`logs` are of the noise, the scale and the roughness, which is the sill over the field's `spread`.

    Samples fix the roughness nearly whatever the scale, so each of the three can be searched in turn.
    """

    deviance: float
    smoothness: int
    logs: tuple[float, ...]
    model: VariogramModel


def fit_on_mesh(mesh: Mesh, samples: Samples, drift: Drift) -> VariogramModel:
    """For the `samples` that the mesh was made for."""
    reach = diagonal(samples.coordinates) / mesh.size
    if not np.ptp(drift.residuals):
        return _model(0.0, 0.0, reach * mesh.size / 4, SMOOTHNESSES[0])
    coarse, found = Mesh(mesh.water, samples.coordinates, _COARSER * mesh.size), list[_Found]()
    for smoothness in SMOOTHNESSES:
        advance(0.2 * len(found))
        scale = min(reach / 10, LONGEST_SCALES[smoothness] / 2)
        spread = open_water_variance(scale, smoothness)
        start = (math.log(0.05 * spread), math.log(scale), math.log(drift.residuals.var() / spread))
        found.append(_Search(Fields(coarse, smoothness), mesh.size, samples, drift).run(start, 1.0))
    best = min(one.deviance for one in found)
    advance(0.4)
    close = [one for one in found if one.deviance <= best + _CLOSE]
    found = [_Search(Fields(mesh, one.smoothness), mesh.size, samples, drift).run(one.logs, 0.5) for one in close]
    return min(found, key=lambda one: one.deviance).model


class _Search:
    """Lengths count in cells of `unit`, so that what is found on one mesh starts the search on another."""

    def __init__(self, fields: Fields, unit: float, samples: Samples, drift: Drift) -> None:
        self._fields, self._unit, self._ratio = fields, unit, fields.mesh.size / unit
        self._table = np.vstack([drift.columns, drift.residuals]).T
        self._has_errors = samples.measurement_sd is not None
        errors = 0.0 if samples.measurement_sd is None else samples.measurement_sd**2
        self._errors = np.where(fields.mesh.places.nodes >= 0, errors, np.inf)
        longest = min(0.97 * LONGEST_SCALES[fields.smoothness], diagonal(samples.coordinates) / unit)
        self._limits = [_NOISES, (math.log(self._ratio), math.log(max(longest, self._ratio))), (-np.inf, np.inf)]
        self._field = lru_cache(3)(lambda log_scale: Field(fields, math.exp(log_scale) / self._ratio))
        self._tried: dict[tuple[float, ...], _Found] = {}

    def run(self, start: tuple[float, ...], step: float) -> _Found:
        logs, deviance = tuple(float(np.clip(one, *limits)) for one, limits in zip(start, self._limits)), math.inf
        for turn in range(_ROUNDS):
            for axis in (2, 0, 1) if self._has_errors else (0, 1):  # or else the roughness has a closed form

                def along(value: float, logs: tuple[float, ...] = logs, axis: int = axis) -> float:
                    return self._try((*logs[:axis], value, *logs[axis + 1 :])).deviance

                before = along(logs[axis])
                value = _lowest(along, logs[axis], step * (0.7 if axis == 1 else 1.0), self._limits[axis])
                logs = (*logs[:axis], value, *logs[axis + 1 :])
                deviance = along(value)
                if before - deviance < _SETTLED and (axis == 1 or turn) and not (self._has_errors and axis != 1):
                    return self._best()
        return self._best()

    def _best(self) -> _Found:
        best = min(self._tried.values(), key=lambda one: one.deviance)
        if math.isinf(best.deviance):
            raise unstable()
        return best

    def _try(self, logs: tuple[float, ...]) -> _Found:
        if logs not in self._tried:
            smoothness, field = self._fields.smoothness, self._field(logs[1])
            spread = field.spread * self._ratio ** (2 * smoothness)
            share, sill = math.exp(logs[0]) / spread, math.exp(logs[2]) * spread
            try:
                posterior = Posterior(field, self._table, share + field.unresolved + self._errors / sill)
                sill = sill if self._has_errors else posterior.squares / posterior.freedom
                deviance = posterior.log_determinant + posterior.freedom * math.log(sill) + posterior.squares / sill
            except UnstableSystem:
                deviance = math.inf
            model = _model(share * sill, sill, math.exp(logs[1]) * self._unit, smoothness)
            self._tried[logs] = _Found(deviance, smoothness, logs, model)
        return self._tried[logs]


def _lowest(function: Callable[[float], float], start: float, step: float, limits: tuple[float, float]) -> float:
    """Walk downhill, and end with a parabola. It needs half the calls of scipy's searches from a start that is near."""
    places: Array = np.clip([start - step, start, start + step], *limits)
    while True:
        left, middle, right = map(function, places.tolist())
        if min(left, right) > middle - 0.01 * _SETTLED:
            break
        step *= 1.5
        places = np.clip([places[0] - step, *places[:2]] if left < right else [*places[1:], places[2] + step], *limits)
    if not (places[0] < places[1] < places[2] and middle < min(left, right) and math.isfinite(left + right)):
        return float(places[1])
    curvature, slope, _ = np.polyfit(places - places[1], [left - middle, 0.0, right - middle], 2)
    if slope**2 / (4 * curvature) < 0.1 * _SETTLED:
        return float(places[1])
    return min((float(places[1]), float(places[1] - slope / (2 * curvature))), key=function)


def _model(nugget: float, sill: float, scale: float, smoothness: int) -> VariogramModel:
    reach = Structure("matern", 1.0, scale=scale, smoothness=smoothness).axes[0]
    matern = Structure("matern", rounded(sill), range=rounded(reach), smoothness=smoothness)
    return VariogramModel((Structure("nugget", rounded(nugget)), matern))
