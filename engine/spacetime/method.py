"""Kriging of readings at stations, in space and time."""

from __future__ import annotations

import copy
from collections import Counter
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import Method, Prediction, Surface
from ..core.samples import Samples, Targets
from ..kriging.backtransform import back_transform, transformed, with_spikes_censored
from ..kriging.censoring import rough_stand_ins
from ..kriging.drift import Drift, covariate_labels, warn_of_dropped
from ..runtime.once import Once
from ..runtime.parallel import parallel_map
from ..runtime.progress import advance
from ..statistics.transforms import BoxCox, fit_transform
from .censored_readings import stand_ins_for
from .equations import Averages, Equations, Readings
from .fitting import fit_model
from .model import SpaceTimeModel
from .neighbourhoods import Neighbourhoods
from .network import Network

EXACT_UP_TO = 2500  # readings

_FEWEST_TO_FIT = 10  # readings


@dataclass(frozen=True)
class SpaceTimeKriging(Method):
    """Ordinary kriging of samples whose coordinates are x, y and time, so that a gap borrows from other dates too.

    `model` is a `SpaceTimeModel` or its text. Without one, a model is fitted by likelihood, with a seasonal cycle if
    the times span several of `period`: 365.25 for days, and 0 for none. `seed` picks the readings for that in a large
    survey. Any covariates of the samples are an external drift, and `covariate_names` name them in messages.
    `transform` and `box_cox_power` are as for `Kriging`.

    >>> readings = Samples([[0, 0, 1], [0, 0, 3], [90, 0, 1], [90, 0, 2], [90, 0, 3]], [10, 10, 20, 25, 20])
    >>> method = SpaceTimeKriging("1 nugget * constant + 1 constant * nugget + 0.01 nugget * nugget")
    >>> method.fit(readings).predict([[0, 0, 2]]).estimate.round().tolist()
    [15.0]
    """

    model: SpaceTimeModel | str | None = None
    period: float = 0.0
    transform: str = "none"
    box_cox_power: float | None = None
    covariate_names: tuple[str, ...] = ()
    seed: int = 0

    has_variance: ClassVar[bool] = True

    def __post_init__(self) -> None:
        if self.model is not None:
            object.__setattr__(self, "model", SpaceTimeModel.parse(self.model))

    @property
    def minimum_samples(self) -> int:
        return _FEWEST_TO_FIT if self.model is None else 1

    def _build(self, samples: Samples) -> SpaceTimeSurface:
        if samples.dimensions != 3 or samples.supports is not None:
            raise VariogridError(tr("Kriging in space and time needs points with x, y and a time."))
        return SpaceTimeSurface(self, samples)


class SpaceTimeSurface(Surface):
    """`model` is the model in use. `expected` holds the values as it sees them, less any drift of the covariates."""

    method: SpaceTimeKriging

    def __init__(self, method: SpaceTimeKriging, samples: Samples) -> None:
        has_power = method.transform == "Box-Cox" and method.box_cox_power is not None
        self.transform = (
            BoxCox(method.box_cox_power or 0.0) if has_power else fit_transform(method.transform, samples.values)
        )
        modelled = transformed(samples, self.transform, (samples.values.min(), samples.values.max()))
        modelled = with_spikes_censored(modelled, self.transform)
        self._names, self.network = covariate_labels(samples, method.covariate_names), Network(samples.coordinates)
        self.model = SpaceTimeModel.parse(method.model or self._fit(method, modelled))
        expected = modelled.values
        if modelled.bounds is not None:
            modelled, expected, _ = stand_ins_for(modelled, self.network, self.model, self._names)
        self._drift = Drift([modelled.with_values(expected)], covariate_names=self._names)
        warn_of_dropped(self._drift)
        self.expected = self._drift.residuals
        power = self.transform.power if isinstance(self.transform, BoxCox) and method.transform == "Box-Cox" else None
        super().__init__(replace(method, model=self.model, box_cox_power=power), samples)
        self._use(
            Readings(self.network, self.expected + modelled.values - expected, self._drift.columns, _noise(modelled))
        )

    def _fit(self, method: SpaceTimeKriging, modelled: Samples) -> SpaceTimeModel:
        def fitted(samples: Samples, quickly: bool) -> SpaceTimeModel:
            drift = Drift([samples], covariate_names=self._names)
            if not np.abs(drift.residuals).max() > 1e-12 * np.abs(samples.values).max():
                raise VariogridError(tr("Every point checked has the same value, so there is no pattern to map."))
            readings = Readings(self.network, drift.residuals, drift.columns, _noise(samples))
            return fit_model(readings, method.period, method.seed, quickly)

        if not self.network.span:
            raise VariogridError(
                tr("All the readings have the same date or time; check the field with the dates, or use Kriging.")
            )
        if modelled.bounds is None:
            return fitted(modelled, False)
        spread, current = rough_stand_ins(modelled)
        model = fitted(current, True).scaled(spread**2 / current.values.var())
        model = fitted(stand_ins_for(modelled, self.network, model, self._names).samples, True)
        return fitted(stand_ins_for(modelled, self.network, model, self._names).samples, False)

    def _use(self, readings: Readings) -> None:
        self._readings, self.network, self._whole = readings, readings.network, Once[None, Equations]()
        is_large = len(readings.residuals) > EXACT_UP_TO
        self.neighbourhoods = Neighbourhoods(readings.network, self.model.period) if is_large else None

    def refit(self, samples: Samples) -> Surface:
        """With the same transform and stand-ins."""
        rows = cKDTree(self.samples.coordinates, balanced_tree=False).query(samples.coordinates)[1]
        surface, (_, residuals, drift, noise) = copy.copy(self), self._readings
        surface.samples = samples
        surface._use(Readings(Network(samples.coordinates), residuals[rows], drift[:, rows], noise[rows]))
        return surface

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        if self._names and (targets.covariates is None or targets.covariates.shape[1] != len(self._names)):
            raise VariogridError(tr("The targets need the same covariates as the samples, one column each."))
        rows = np.flatnonzero(np.isfinite(targets.covariates).all(axis=1)) if self._names else np.arange(len(targets))  # type: ignore[arg-type]
        gaps = +Counter({tr("a covariate has no value there"): len(targets) - len(rows)})
        estimate, spread = np.full((2, len(targets)), np.nan)
        if len(rows):
            drift, prior = self._drift.at(targets.take(rows))
            kriged, spread[rows], lagrange = self._solve(targets.coordinates[rows], drift)
            estimate[rows] = kriged + prior
            if self.transform is not None:
                missing = spread[rows] + 2 * lagrange
                estimate[rows], spread[rows] = back_transform(
                    self.transform, estimate[rows], missing, spread[rows], 0.0, 0.0
                )
        return Prediction(estimate, spread if variance else None, gaps)

    def _solve(self, points: Array, drift: Array) -> Array:
        readings, around = self._readings, self.neighbourhoods
        if around is None:
            every = np.arange(len(readings.residuals))
            whole = self._whole.get(
                None, lambda _: Equations(self.model, readings, Averages(every, self.network.times, every), False)
            )
            return whole.solve(points, drift)

        def solve(group: tuple[float, int, Array, Array]) -> Array:
            anchor, patch, rows, weights = group
            return (
                Equations(self.model, readings, around.averages(anchor, patch), True).solve(
                    points[rows], drift[:, rows]
                )
                * weights
            )

        total, groups = np.zeros((3, len(points))), list(around.groups(points))
        for done, (group, part) in enumerate(zip(groups, parallel_map(solve, groups))):
            total[:, group[2]] += part
            advance(done / len(groups))
        return total


def _noise(samples: Samples) -> Array:
    return np.zeros(len(samples)) if samples.measurement_sd is None else samples.measurement_sd**2
