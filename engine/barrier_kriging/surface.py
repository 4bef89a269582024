"""Barrier kriging fitted to samples."""

from __future__ import annotations

from collections import Counter
from typing import Callable, cast

import numpy as np

from ..common.arrays import Array
from ..common.wording import tr
from ..core.estimator import Prediction, Surface
from ..core.hiding import Hiding
from ..core.samples import Samples, Targets
from ..kriging.allowance import MOST_SAMPLES, Allowance
from ..kriging.censoring import propagate
from ..kriging.settings import KrigingSettings
from ..kriging.solvers.algebra import Solution
from ..kriging.solvers.dense import UnstableSystem
from ..kriging.surface import KrigingSurface
from ..kriging.system import KrigingSystem
from ..runtime.parallel import parallel_map
from ..runtime.progress import silenced, tracked
from ..variograms.models.model import rounded
from .field import Field
from .mesh import ON_LAND, TOO_NARROW, UNSAMPLED
from .solver import WaterSolver

_OPERATIONS_TO_VALIDATE = 4e10
_UNCERTAINTY = 4.0  # over the degrees of freedom: what a fitted model adds to the error, found on simulated lakes


def reasons_for_gaps(nodes: Array) -> Counter[str]:
    reasons = {
        ON_LAND: tr("the place is on land"),
        UNSAMPLED: tr("the barriers cut the place off from every point"),
        TOO_NARROW: tr("the body of water is too small for the computing mesh"),
    }
    return +Counter({reason: int(np.count_nonzero(nodes == code)) for code, reason in reasons.items()})


class BarrierSurface(KrigingSurface):
    """Everything but the equations is as for any kriging. `mesh` is that of the `field`."""

    def __init__(self, method: KrigingSettings, samples: Samples, field: Field) -> None:
        self._field, self.mesh = field, field.fields.mesh
        super().__init__(method, samples)

    def allowing(self, allowance: Allowance | None = None) -> KrigingSurface:
        """Rival models with straight distances would say nothing here, so it rests on the number of samples."""
        freedom = max(len(self.samples) - len(self.system.drift.columns), 2)
        factor = rounded(1 + _UNCERTAINTY / freedom, 3) if len(self.samples) <= MOST_SAMPLES else 1.0
        return super().allowing(allowance or Allowance(factor))

    def affordable(self, hiding: Hiding) -> Hiding:
        folds = int(np.clip(_OPERATIONS_TO_VALIDATE / self._field.fields.chain.cost, 6, 40))
        return hiding.limited(self.leave_one_out_limit, folds)

    def refit(self, samples: Samples) -> Surface:
        with silenced():
            return self.method.fit_merged(samples)

    @property
    def _hides_by_neighbours(self) -> bool:
        return False

    def _equations(self) -> tuple[KrigingSystem, Array | None]:
        censored = self.method.censored(self.samples)
        if censored is None:
            return super()._equations()

        def leave_out(current: Samples, variances: Array) -> tuple[Array, Array]:
            found = WaterSolver(self._field, self.method.system_of([current])).leave_one_out(censored.censored)
            return found.estimate, found.variance - variances

        found = propagate(censored, self.model.sill or 1.0, leave_out)
        return self.method.system_of([found.samples]), found.expected

    def _make_solver(self) -> WaterSolver:
        return WaterSolver(self._field, self.system)

    def _solve(self, targets: Targets, variance: bool, hidden: Array | None = None) -> tuple[Solution, Counter[str]]:
        solution, nodes = cast(WaterSolver, self._solver).solve_at(targets, variance)
        return solution, reasons_for_gaps(nodes)

    def _without(
        self, folds: list[tuple[Array, Array]], rows: Array, fit: Callable[[Samples], Surface] | None = None
    ) -> Prediction:
        if fit is not None:
            return super()._without(folds, rows, fit)

        def estimate(fold: tuple[Array, Array]) -> tuple[Array, Solution]:
            places, hidden = fold
            try:
                return places, WaterSolver(self._field, self.system, hidden).at_samples(rows[places])
            except UnstableSystem:  # too few are left for the drift
                return places, Solution.assemble(len(places), [])

        parts = (part for part, _ in zip(parallel_map(estimate, folds), tracked(folds)))
        solution, samples = Solution.assemble(len(rows), parts), self.samples.take(rows)
        gaps = Prediction.left_out(solution.estimate).gaps
        return self._finish(solution, samples.as_targets(), True, gaps, self._noise_of(samples))
