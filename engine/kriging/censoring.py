"""Samples that are known only to lie below or above a limit, such as the scores of a field's many zeros.

Expectation propagation (Minka, 2001) replaces each by a stand-in: a value with a measurement error, chosen so that
kriging gives its place the mean and variance that the limit and all the other samples imply. One that its neighbours
already put far past the limit tells nothing new, and gets a vast error. Every solver and fit then works unchanged.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from scipy.special import log_ndtr, ndtri

from ..common.arrays import Array, seeded_subset
from ..core.samples import Samples
from ..runtime.progress import checkpoint
from ..search.settings import Search
from ..variograms.likelihood.fitter import Fitter
from ..variograms.models.model import VariogramModel
from .drift import Drift
from .neighbourhood import Neighbourhood
from .solvers.algebra import Solution
from .solvers.dense import DenseSolver
from .solvers.local import solve_locally
from .system import KrigingSystem

_EXACT_UP_TO = 300  # samples
_NEIGHBOURS = 20
_MOST_ROUNDS = 30
_DAMPING = 0.6
_SETTLED = (
    0.003  # root mean square difference of the kriged and the expected values, over the model's standard deviation
)
_VAST = 1e3  # times the sill
_SKETCHES = 2


@dataclass(frozen=True, eq=False)
class Censored(Samples):
    """Where `sides` is -1 the true value is at most that in `values`, and where it is 1 at least that."""

    sides: Array = None  # type: ignore[assignment]

    def stand_ins(self, equations: Callable[[Samples], KrigingSystem]) -> tuple[Samples, Array]:
        """The samples with stand-ins, under the `equations` of which they are the first variable; and the expected
        value of each.
        """
        rows = np.flatnonzero(self.sides)
        limits, sides, expected = self.values[rows], self.sides[rows], self.values.copy()
        values, variances = self.values.copy(), np.zeros(len(self))
        system = equations(self._with(values, variances))
        sill, leave_out = float(system.target_variance(self.take(rows[:1]).as_targets())[0]), _leaving_out(system, rows)
        values[rows], variances[rows] = limits + sides * sill**0.5, sill
        for _ in range(_MOST_ROUNDS):
            checkpoint()
            others = leave_out(equations(self._with(values, variances)), variances[rows])
            is_known = np.isfinite(others.estimate)  # else it alone determines a term of the drift
            mean = np.where(is_known, others.estimate, limits)
            spread = np.sqrt(np.maximum(np.where(is_known, others.variance, sill), 1e-9 * sill))
            inside = np.maximum(sides * (mean - limits) / spread, -30.0)
            pull = np.exp(-(inside**2) / 2 - log_ndtr(inside)) / np.sqrt(2 * np.pi)
            expected[rows] = limits + sides * spread * (inside + pull)
            kriged = mean + (values[rows] - mean) * spread**2 / (spread**2 + variances[rows])
            if np.mean((expected[rows] - kriged) ** 2) < _SETTLED**2 * sill:
                break
            narrowing = np.minimum(pull * (pull + inside), 1 - 1e-6)
            precision = _DAMPING * np.maximum(narrowing / (1 - narrowing) / spread**2, 1 / (_VAST * sill))
            kept = (1 - _DAMPING) / variances[rows]
            wanted = limits + sides * spread * (inside + 1 / (pull + inside))
            values[rows] = (precision * wanted + kept * values[rows]) / (precision + kept)
            variances[rows] = 1 / (precision + kept)
        return self._with(values, variances), expected

    def for_fitting(self, drift_of: Callable[[Samples], Drift], seed: int) -> Samples:
        """With the stand-ins of a quick model, found by turns. A model fitted to those suits the limits themselves."""
        spread = self._spread()
        samples = self._with(self.values + self.sides * spread, np.abs(self.sides) * spread**2)
        for turn in range(_SKETCHES):
            drift = drift_of(samples)
            fitter = Fitter(samples.with_values(drift.residuals), drift.columns.T, seed)
            model = fitter.model(fitter.sketch())
            if not turn:  # by turns alone, the sill would creep up only slowly
                scale = spread**2 * drift.residuals.var() / samples.values.var() / model.sill
                model = VariogramModel(
                    tuple(replace(part, coefficient=part.matrix.item() * scale) for part in model.structures)
                )
            samples = self.stand_ins(_equations_under(model, drift_of))[0]
        return samples

    def _spread(self) -> float:
        """The standard deviation, as the slope of the exact values in a normal QQ plot of them all."""
        ranks = np.argsort(np.lexsort((self.sides, self.values)))
        scores, exact = ndtri((ranks[self.sides == 0] + 0.5) / len(self)), self.values[self.sides == 0]
        return float(exact.std() / (scores.std() or 1.0) or self.values.std() or 1.0)

    def _with(self, values: Array, variances: Array) -> Samples:
        errors = np.sqrt(variances + (0.0 if self.measurement_sd is None else self.measurement_sd**2))
        return Samples(self.coordinates, values.copy(), self.covariates, self.ids, self.supports, errors)


def _equations_under(model: VariogramModel, drift_of: Callable[[Samples], Drift]) -> Callable[[Samples], KrigingSystem]:
    return lambda samples: KrigingSystem(model, [samples], drift_of(samples), model.nugget)


def _leaving_out(first: KrigingSystem, rows: Array) -> Callable[[KrigingSystem, Array], Solution]:
    """How to krige these rows from the others in systems like the `first`, whose rows have further variances."""
    total, own = len(first), first.variables[0].take(rows)
    companions = np.full((len(rows), len(first.variables) - 1), total)

    def exactly(system: KrigingSystem, variances: Array) -> Solution:
        solution = DenseSolver(system, np.arange(total)).leave_one_out(rows, companions)
        return solution._replace(variance=solution.variance - variances)

    if total <= _EXACT_UP_TO:
        return exactly
    targets, search = own.as_targets(), Search(max_points=_NEIGHBOURS).following(first.covariance.model)
    batches = list(Neighbourhood(search, first).batches(targets, np.column_stack([rows, companions])))

    def locally(system: KrigingSystem, variances: Array) -> Solution:
        if len(system.drift.columns):  # neighbours that are all censored could not tell the mean
            fit = DenseSolver(system, seeded_subset(total, _EXACT_UP_TO, 0)).drift_fit()
            system = system.with_drift(system.drift.settled(*fit))
        parts = ((batch, solve_locally(system, found, targets.take(batch), True)) for batch, found in batches)
        solution = Solution.assemble(len(rows), parts)
        return solution._replace(variance=solution.variance + first.noise_of(own))

    return locally
