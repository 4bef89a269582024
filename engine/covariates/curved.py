"""Kriging in which places are alike if they are near, or if their covariates are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import cast

import numpy as np

from ..common.arrays import Array, seeded_subset, slices
from ..common.wording import tr
from ..core.estimator import Prediction, Surface
from ..core.hiding import Hiding
from ..core.samples import Samples, Targets
from ..core.wrapping import Wrapping
from ..kriging.allowance import Allowance
from ..kriging.base import KrigingMethod
from ..kriging.classes import ClassColumns
from ..kriging.drift import Drift
from ..kriging.likeness import Likeness
from ..kriging.method import Kriging
from ..kriging.solvers.dense import DenseSolver
from ..kriging.surface import KrigingSurface
from ..kriging.system import KrigingSystem
from ..runtime.progress import checkpoint
from ..variograms.models.model import VariogramModel, rounded
from .learning import Learned, learn

_MOST_AT_ONCE = 1500  # samples
_SURPRISING = 2.0  # standard errors
_TAMINGS = 3
# Single precision serves the variance of many samples, if it is at most so many nuggets and within these bounds.
_ROUGH_ABOVE, _MOST_NUGGETS, _SINGLE = 500, 500.0, (1e-20, 1e20)


@dataclass(frozen=True)
class CurvedKriging(KrigingMethod):
    """It learns curved relations and interactions, with the `model`, unless it has a `likeness` already.

    In a large survey a seeded subset gives the relation, which is then the external drift of the kriging `around` it.
    """

    class_columns: ClassColumns = ()
    likeness: Likeness | None = field(default=None, repr=False)
    around: Kriging | None = None
    error_allowance: Sequence[float] | None = None
    censor_ties: bool = True

    @property
    def uses_covariates(self) -> bool:
        return True

    def learned(self, samples: Samples) -> Learned:
        return learn(self._variables_to_fit(samples)[0], self.class_columns, self.seed)

    def _build(self, samples: Samples) -> Surface:  # type: ignore[override]
        method = self._with_transform(samples)
        if self.likeness is None:
            model, likeness, _ = method.learned(samples)
            method = replace(method, model=model, likeness=likeness)
        method = replace(method, search=replace(self.search, max_points=0))
        if len(samples) > _MOST_AT_ONCE:
            return _AroundTheRelation(method, samples)
        surface = CurvedSurface(method, samples)
        return surface.allowing() if self.likeness is None and self.error_allowance is None else surface

    def equations(self, samples: Samples) -> tuple[KrigingSystem, Array | None]:
        """A spike, such as a pond among fields, gets noise of its own, until it is no more surprising than most."""
        system, expected = super().equations(samples)
        own, rows, extra = system.variables[0], np.arange(len(samples)), np.zeros(len(samples))
        noise = system.noise_of(own)
        for turn in range(_TAMINGS):
            hidden = DenseSolver(system, rows).leave_one_out(rows, np.empty((len(rows), 0), dtype=np.intp))
            wanted = np.fmax(((hidden.estimate - own.values) / _SURPRISING) ** 2 - (hidden.variance - extra), 0)
            extra = (extra + wanted) / 2 if turn else wanted
            system = self.system_of([replace(own, measurement_sd=np.sqrt(noise + extra))])
        return system, expected

    def _likeness(self, samples: Samples) -> Likeness | None:
        return self.likeness

    def _drift(self, variables: list[Samples]) -> Drift:
        return Drift(variables)

    def _fit_model(self, variables: list[Samples], drift: Drift) -> VariogramModel:
        return learn(variables[0], self.class_columns, self.seed).model

    def _check_model(self, model: VariogramModel, variables: list[Samples], drift: Drift) -> None:
        """It is always one that was learned."""


class CurvedSurface(KrigingSurface):
    """Every sample teaches the relation, so neighbours cannot stand for them all in validation."""

    def _make_solver(self) -> DenseSolver:
        rows, nugget = np.arange(len(self.system)), self.model.nugget
        largest = self.system.target_variance(self.samples.as_targets()).max()
        is_rough = (
            len(rows) > _ROUGH_ABOVE and _SINGLE[0] < nugget and largest < min(_MOST_NUGGETS * nugget, _SINGLE[1])
        )
        return DenseSolver(self.system, rows, is_rough=is_rough)

    def allowing(self, allowance: Allowance | None = None) -> KrigingSurface:
        """For what was learned from the same samples. Its size was found on simulated fields."""
        unknowns = 4 + np.asarray(self.samples.covariates).shape[1] ** 0.6
        return super().allowing(allowance or Allowance(rounded(1 + unknowns / len(self.samples), 3)))

    def refit(self, samples: Samples) -> Surface:
        return self.method.fit_merged(samples)

    def _map(self, targets: Targets, variance: bool) -> Prediction:
        found = super()._map(targets, variance)
        if targets.supports is None and self.samples.measurement_sd is None:  # which a spike's own noise would not be
            spread = np.zeros(len(targets)) if found.variance is None else found.variance
            self._honour_samples(targets.coordinates, found.estimate, spread)
        return found

    def _hide_around(self, hiding: Hiding) -> Prediction:
        folds = [(places, hiding.rows[places], hidden) for places, hidden in hiding.folds()]
        solution, samples = cast(DenseSolver, self._solver).without(folds), self.samples.take(hiding.rows)
        solution = solution._replace(
            variance=solution.variance - self.system.noise_of(self.system.variables[0].take(hiding.rows))
        )
        gaps = Prediction.left_out(solution.estimate).gaps
        return self._finish(solution, samples.as_targets(), True, gaps, self._noise_of(samples))


class _AroundTheRelation(Wrapping):
    """At a sample of the subset, the relation is that which the others give, so that validation stays honest."""

    def __init__(self, method: CurvedKriging, samples: Samples) -> None:
        rows = seeded_subset(len(samples), _MOST_AT_ONCE, method.seed)
        system = method.equations(samples.take(rows))[0]
        self._likeness, self._solver = cast(Likeness, method.likeness), DenseSolver(system, np.arange(len(rows)))
        self._features = self._likeness.features(system.variables[0])
        self._duals, precision = self._solver.dual_weights()[0], self._solver.precision()
        relation = self._relation(samples.as_targets())
        among = self._likeness.between(self._features, self._features)
        relation[rows, 0] -= np.sum(among * precision, axis=0) * self._duals / np.diag(precision)
        self._covered = np.quantile(np.asarray(samples.covariates), (0, 1), axis=0)
        search = replace(method.search, max_points=None)
        around = method.around or Kriging(
            None,
            search,
            method.anisotropy,
            method.seed,
            method.transform,
            method.box_cox_power,
            external_drift=True,
            regression=True,
            covariate_names=(tr("the relation to the covariates"),),
        )
        self.inner = inner = around.fit_merged(replace(samples, covariates=relation))
        super().__init__(inner, replace(method, around=cast(Kriging, inner.method)), samples)
        self.takes_supports = self.averages_exactly = False

    def refit(self, samples: Samples) -> Surface:
        return self.method.fit_merged(samples)

    def predict_samples(self, samples: Samples) -> Prediction:
        return self._surface.predict_samples(replace(samples, covariates=self._relation(samples.as_targets())))

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        found = self._surface.predict(replace(targets, covariates=self._relation(targets)), variance=variance)
        if found.variance is not None:
            # Beyond the sampled covariates, the error grows as it would for the subset alone.
            known = np.asarray(targets.covariates)
            within = np.clip(known, *self._covered)
            if len(rows := np.flatnonzero((within != known).any(axis=1) & np.isfinite(found.estimate))):
                beyond, at_the_edge = (
                    self._solver.solve(Targets(targets.coordinates[rows], one[rows]), True).variance
                    for one in (known, within)
                )
                found.variance[rows] *= np.maximum(beyond / np.maximum(at_the_edge, 1e-3 * beyond + 1e-300), 1)
        return found

    def _relation(self, targets: Targets) -> Array:
        table = np.asarray(targets.covariates)
        relation, usable = np.full((len(table), 1), np.nan), np.flatnonzero(np.isfinite(table).all(axis=1))
        for some in slices(len(usable), 400):
            checkpoint()
            features = self._likeness.features(targets.take(usable[some]))
            relation[usable[some], 0] = self._duals @ self._likeness.between(self._features, features)
        return relation
