"""A fitted kriging surface: sends targets to the solver that suits its search."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..common.arrays import Array, seeded_subset
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import CHUNK_SIZE, Prediction, Surface
from ..core.hiding import Hiding
from ..core.samples import Samples, Targets
from ..runtime.progress import silenced
from ..search.finder import Neighbours
from ..variograms.models.model import VariogramModel
from .backtransform import back_transform
from .neighbourhood import Neighbourhood
from .settings import KrigingSettings
from .solvers.algebra import Solution
from .solvers.all_points.solver import AllPointsSolver
from .solvers.dense import DenseSolver
from .solvers.local import solve_locally

_MOST_FOR_THE_TREND = 2000  # samples
_MOST_FOR_A_MEAN = 200


class KrigingSurface(Surface):
    """`model` is the variogram model in use, `transform` the fitted transform if any, and `system` the equations.

    A search whose `max_points` is still open means all the samples, by `AllPointsSolver`.
    """

    method: KrigingSettings
    leave_one_out_limit = 20_000

    def __init__(self, method: KrigingSettings, samples: Samples) -> None:
        super().__init__(method, samples)
        self.model = VariogramModel.parse(method.model or "")
        self.transform = method.fitted_transform(samples)
        self._is_certain = self.model.sill == 0
        self.system = system = method.equations(samples)
        self.takes_supports = system.collocated is None
        self.averages_exactly = self.takes_supports and self.transform is None
        self.follows_trend = bool(system.drift.terms or method.uses_covariates)
        self._averaged_out = 0.0 if self.averages_exactly else self._variance_averaged_out()
        self.takes_all = all(method.search.takes_all(len(variable)) for variable in system.variables)
        self._solver: DenseSolver | AllPointsSolver | Neighbourhood
        if self._is_on_mesh:
            self._solver = AllPointsSolver(system, self.transform is not None)
        elif self.takes_all:
            self._solver = DenseSolver(system, np.arange(len(system)))
        else:
            if method.settles_trend:
                self.system = system.with_drift(system.drift.settled(*self._fit_trend()))
            self._solver = Neighbourhood(method.search.following(self.model), self.system)

    @property
    def exact(self) -> Surface:
        return self.method.searching(self.samples).fit_merged(self.samples) if self._is_on_mesh else self

    @property
    def _is_on_mesh(self) -> bool:
        return self.method.search.max_points is None

    def predict_samples(self, samples: Samples) -> Prediction:
        noise = self.system.noise_of(self.method.observed(samples, self.samples))
        return self._estimate_by_chunks(samples.as_targets(), noise)

    def leave_one_out(self, rows: Array, hide_secondary: bool | None = None) -> Prediction:
        """`hide_secondary` overrides the method's choice of whether the other variables at a sample go with it."""
        system, samples = self.system, self.system.variables[0].take(rows)
        targets, noise = samples.as_targets(), system.noise_of(samples)
        is_hidden = self.method.hides_secondary if hide_secondary is None else hide_secondary
        companions = system.twins[rows] if is_hidden else np.full((len(rows), len(system.variables) - 1), len(system))
        if isinstance(self._solver, Neighbourhood):
            return self._estimate_by_chunks(targets, noise, np.column_stack([rows, companions]))
        solution = self._solver.leave_one_out(rows, companions)
        gaps = Prediction.left_out(solution.estimate).gaps
        return self._finish(solution._replace(variance=solution.variance - noise), targets, True, gaps, noise)

    def affordable(self, hiding: Hiding) -> Hiding:
        return hiding if self._hides_by_neighbours else super().affordable(hiding)

    @property
    def _hides_by_neighbours(self) -> bool:
        """Whether samples at every scale around a hole stand for all those that it would use."""
        search = self.method.search
        return len(self.system.variables) == 1 and (self.takes_all or (search.spread and not search.is_restricted))

    def _hide_around(self, hiding: Hiding) -> Prediction:
        if not self._hides_by_neighbours:
            return super()._hide_around(hiding)
        system, samples = self.system, self.system.variables[0].take(hiding.rows)
        if self.method.uses_covariates and system.drift.terms and not system.drift.is_known:
            # So few neighbours would fit the covariates' slopes far worse than all the samples do.
            system = system.with_drift(system.drift.settled(*self._fit_trend()))
        found, targets = Neighbours.of(hiding.neighbours, len(system)), samples.as_targets()
        solution = solve_locally(system, found, targets, True)
        return self._finish(
            solution, targets, True, Prediction.left_out(solution.estimate).gaps, system.noise_of(samples)
        )

    def refit(self, samples: Samples) -> Surface:
        if self._is_on_mesh:  # which may not suit these samples
            with silenced():
                return self.method.fit_merged(samples)
        return KrigingSurface(self.method.for_subset(self.system, samples), samples)

    def trend_coefficients(self) -> list[tuple[str, float, float]]:
        """The name, coefficient and standard error of each term of the trend, by generalised least squares."""
        drift = self.system.drift
        if not drift.terms:
            return []
        whitener, coefficients = drift.settlement or self._fit_trend()
        own = whitener[:, -drift.terms :]
        slopes, errors = drift.slopes + coefficients @ own, np.linalg.norm(own, axis=0) * (not self._is_certain)
        return list(zip(drift.trend.names, slopes / drift.trend.scales, errors / drift.trend.scales))

    def _variance_averaged_out(self) -> float:
        """How much less the samples vary than points do. Their values hold it already, so the way back omits it."""
        samples = self.samples.take(seeded_subset(len(self.samples), _MOST_FOR_A_MEAN, 0))
        if samples.supports is None:
            return 0.0
        noise = (self.method.core_nugget or 0.0) * ~samples.supports.is_point
        return float(np.mean(self.system.covariance.within(samples.supports) - noise))

    def _fit_trend(self) -> tuple[Array, Array]:
        if self.takes_all and not isinstance(self._solver, Neighbourhood):
            return self._solver.drift_fit()
        return DenseSolver(self.system, seeded_subset(len(self.system), _MOST_FOR_THE_TREND, 0)).drift_fit()

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        if not self.method.uses_covariates:
            return self._estimate(targets, variance)
        covariates, wanted = targets.covariates, np.asarray(self.samples.covariates).shape[1]
        if covariates is None or covariates.shape[1] != wanted:
            raise VariogridError(tr("The targets need the same covariates as the samples, one column each."))
        usable = np.flatnonzero(np.isfinite(covariates).all(axis=1))
        parts = [(usable, self._estimate(targets.take(usable), variance))] if len(usable) else []
        prediction = Prediction.assemble(len(targets), parts, variance)
        prediction.gaps.update(+Counter({tr("a covariate has no value there"): len(targets) - len(usable)}))
        return prediction

    def _estimate_by_chunks(self, targets: Targets, noise: Array, hidden: Array | None = None) -> Prediction:
        def estimate(chunk: Array) -> Prediction:
            return self._estimate(targets.take(chunk), True, noise[chunk], None if hidden is None else hidden[chunk])

        return self._in_chunks(estimate, targets.coordinates, CHUNK_SIZE // 8)

    def _estimate(
        self, targets: Targets, variance: bool, noise: Array | float = 0.0, hidden: Array | None = None
    ) -> Prediction:
        needs_variance, gaps = variance or self.transform is not None, Counter[str]()
        if not isinstance(self._solver, Neighbourhood):
            return self._finish(self._solver.solve(targets, needs_variance), targets, variance, gaps, noise)
        parts = []
        for batch, found in self._solver.batches(targets, hidden):
            parts.append((batch, solve_locally(self.system, found, targets.take(batch), needs_variance)))
            gaps.update(found.gaps)
        solution = parts[0][1] if len(parts) == 1 else Solution.assemble(len(targets), parts)
        return self._finish(solution, targets, variance, gaps, noise)

    def _finish(
        self, solution: Solution, targets: Targets, with_variance: bool, gaps: Counter[str], noise: Array | float
    ) -> Prediction:
        doubt = float(not self._is_certain)
        estimate, variance = solution.estimate, np.maximum(solution.variance, 0.0) * doubt
        if self.transform is None:
            variance += noise * doubt
        else:
            lagrange = solution.lagrange - self._averaged_out / 2
            spreads = (lagrange, self.system.covariance.within(targets.supports), noise)
            pull, within, noise = (spread * doubt for spread in spreads)
            estimate, variance = back_transform(self.transform, estimate, variance, np.asarray(pull), within, noise)
            overflows = np.isfinite(solution.estimate) & ~np.isfinite(estimate + variance)
            estimate[overflows] = variance[overflows] = np.nan
            gaps += Counter({tr("the model's sill is far too large for transformed values"): int(overflows.sum())})
        remark = tr("the points nearby could not determine the trend, so that of all the points was used")
        remarks = +Counter({remark: int(solution.fell_back.sum())})
        return Prediction(estimate, variance if with_variance else None, gaps, remarks)
