"""A fitted kriging surface: sends targets to the solver that suits its search."""

from __future__ import annotations

import copy
from collections import Counter
from dataclasses import replace
from functools import cached_property
from typing import cast

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, length_tolerance, seeded_subset
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import CHUNK_SIZE, Prediction, Surface
from ..core.hiding import Hiding
from ..core.samples import Samples, Targets
from ..mapping.shape_means import node_spacing
from ..runtime.progress import silenced
from ..search.finder import Neighbours
from ..statistics.transforms import Transform
from ..variograms.models.model import VariogramModel
from .allowance import Allowance, allowance_for
from .backtransform import back_transform
from .block_means import from_a_few, means_at_nodes
from .neighbourhood import Neighbourhood
from .settings import KrigingSettings
from .solvers.algebra import Solution, WholeSolver
from .solvers.all_points.solver import AllPointsSolver
from .solvers.dense import DenseSolver
from .solvers.local import solve_locally
from .system import KrigingSystem

_MOST_FOR_THE_TREND = 2000  # samples
_MOST_FOR_A_MEAN = 200
_ALIKE = 0.3  # the typical correlation of kriging errors within a wide support, where they have any
_WIDE = 0.05  # of the sill: the variance, beside the nugget, within a support whose mean is taken point by point


class KrigingSurface(Surface):
    """`model` is the variogram model in use, `transform` the fitted transform if any, and `system` the equations.
    If some samples are censored, `expected` holds every sample's expected value as the model sees it.

    A search whose `max_points` is still open means all the samples, by `AllPointsSolver`.
    """

    method: KrigingSettings
    leave_one_out_limit = 20_000
    _for_error: Transform | None = None

    def __init__(self, method: KrigingSettings, samples: Samples) -> None:
        super().__init__(method, samples)
        self.model = VariogramModel.parse(method.model or "")
        self.transform = method.fitted_transform(samples)
        self._is_certain = self.model.sill == 0
        system, self.expected = self._equations()
        self.system = system
        self.takes_supports = system.collocated is None
        self.averages_exactly = self.takes_supports and self.transform is None
        self.follows_trend = bool(system.drift.terms or method.uses_covariates)
        self._averaged_out = 0.0 if self.averages_exactly else self._variance_averaged_out()
        self.takes_all = all(method.search.takes_all(len(variable)) for variable in system.variables)
        self._solver = self._make_solver()

    def _equations(self) -> tuple[KrigingSystem, Array | None]:
        return self.method.equations(self.samples)

    def _make_solver(self) -> WholeSolver | Neighbourhood:
        if self._is_on_mesh:
            return AllPointsSolver(self.system, self.transform is not None)
        if self.takes_all:
            return DenseSolver(self.system, np.arange(len(self.system)))
        if self.method.settles_trend or self.expected is not None:
            self.system = self._settled()
        return Neighbourhood(self.method.search.following(self.model), self.system)

    @property
    def allowance(self) -> Allowance:
        return Allowance.of(self.method.error_allowance)

    def allowing(self, allowance: Allowance | None = None) -> KrigingSurface:
        """With this allowance; by default, that for a model fitted to these samples."""
        if allowance is None:
            samples, on_globe = self.system.variables[0], self.method.search.on_globe
            drift = self.method.own_drift(samples)
            allowance = allowance_for(
                self.model.of_variable(0), samples.with_values(drift.residuals), drift.columns, on_globe
            )
        surface = copy.copy(self)
        surface.method = replace(self.method, error_allowance=allowance.if_any)
        return surface

    def with_smooth_error(self) -> KrigingSurface:
        """The slope of normal scores wiggles by chance, which draws false contours in a map of the standard error."""
        surface = copy.copy(self)
        surface._for_error = self.transform and self.transform.smoothed()
        return surface

    @property
    def exact(self) -> Surface:
        return self.method.searching(self.samples).fit_merged(self.samples) if self._is_on_mesh else self

    @property
    def _is_on_mesh(self) -> bool:
        return self.method.search.max_points is None

    def predict_samples(self, samples: Samples) -> Prediction:
        return self._estimate_by_chunks(samples.as_targets(), self._noise_of(samples))

    def _noise_of(self, samples: Samples) -> Array:
        """That of measuring them, without the vagueness of any stand-ins."""
        return self.system.noise_of(self.method.observed(samples, self.samples))

    def leave_one_out(self, rows: Array, hide_secondary: bool | None = None) -> Prediction:
        """`hide_secondary` overrides the method's choice of whether the other variables at a sample go with it."""
        system, samples = self.system, self.system.variables[0].take(rows)
        targets, noise = samples.as_targets(), self._noise_of(self.samples.take(rows))
        is_hidden = self.method.hides_secondary if hide_secondary is None else hide_secondary
        companions = system.twins[rows] if is_hidden else np.full((len(rows), len(system.variables) - 1), len(system))
        if isinstance(self._solver, Neighbourhood):
            return self._estimate_by_chunks(targets, noise, np.column_stack([rows, companions]))
        solution = self._solver.leave_one_out(rows, companions)
        gaps = Prediction.left_out(solution.estimate).gaps
        solution = solution._replace(variance=solution.variance - system.noise_of(samples))
        return self._finish(solution, targets, True, gaps, noise)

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
        system, samples = self.system, self.samples.take(hiding.rows)
        if self.method.uses_covariates or self.expected is not None:
            # So few neighbours would fit the covariates' slopes, or the mean of censored samples, far worse than all
            # do.
            system = self._settled()
        found, targets = Neighbours.of(hiding.neighbours, len(system)), samples.as_targets()
        solution = solve_locally(system, found, targets, True)
        return self._finish(
            solution, targets, True, Prediction.left_out(solution.estimate).gaps, self._noise_of(samples)
        )

    def _settled(self) -> KrigingSystem:
        """With the drift fitted once, to all the samples."""
        system, drift = self.system, self.system.drift
        is_open = not drift.is_known and (drift.terms or (self.expected is not None and len(drift.columns)))
        return system.with_drift(drift.settled(*self._fit_trend())) if is_open else system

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
        if targets.supports is not None and not self.method.uses_covariates:
            is_costly = self._is_on_mesh or (
                self.transform is not None and self._are_wide(targets.take(slice(1))).all()
            )
            if is_costly:
                return from_a_few(lambda blocks: self._map(blocks, variance), targets)
        if not self.method.uses_covariates:
            return self._map(targets, variance)
        covariates, wanted = targets.covariates, np.asarray(self.samples.covariates).shape[1]
        if covariates is None or covariates.shape[1] != wanted:
            raise VariogridError(tr("The targets need the same covariates as the samples, one column each."))
        usable = np.flatnonzero(np.isfinite(covariates).all(axis=1))
        parts = [(usable, self._map(targets.take(usable), variance))] if len(usable) else []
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
        solution, gaps = self._solve(targets, variance or self.transform is not None, hidden)
        return self._finish(solution, targets, variance, gaps, noise)

    def _map(self, targets: Targets, variance: bool) -> Prediction:
        """As `_estimate`, with what the way back from a transform needs on wide supports and on censored samples."""
        if self.transform is None:
            return self._estimate(targets, variance)
        solution, gaps = self._solve(targets, True)
        prediction = self._finish(solution, targets, True, gaps, 0.0)
        estimate, spread = prediction.estimate, np.asarray(prediction.variance)
        if targets.supports is not None:
            wide = np.flatnonzero(self._are_wide(targets) & np.isfinite(estimate))
            if len(wide):
                means = means_at_nodes(self._point_table, targets.take(wide), node_spacing(self.samples))
                # The errors of the points average out over the support in the data's units as in the model's.
                share = np.clip(solution.variance[wide] / np.maximum(means[2], 1e-300), 0, 1)
                estimate[wide], spread[wide] = means[0], means[1] * share
        elif self.expected is not None and not self.method.measurement_sd and self.samples.measurement_sd is None:
            self._honour_samples(targets.coordinates, estimate, spread)
        return prediction if variance else replace(prediction, variance=None)

    def _honour_samples(self, points: Array, estimate: Array, variance: Array) -> None:
        """Stand-ins only come near a sample's own value or bounds."""
        samples = self.samples
        rows = self._index.query(points, distance_upper_bound=length_tolerance(samples.coordinates))[1]
        hits = np.flatnonzero((rows < len(samples)) & (samples.supports is None))
        own = samples.take(rows[hits])
        kept, spread = estimate[hits[own.censored]], variance[hits[own.censored]]
        estimate[hits], variance[hits] = own.values, 0.0
        if own.bounds is not None:
            estimate[hits[own.censored]], variance[hits[own.censored]] = (
                np.clip(kept, *own.bounds[own.censored].T),
                spread,
            )

    def _are_wide(self, targets: Targets) -> Array:
        return np.asarray(self.system.covariance.within(targets.supports) > self.model.nugget + _WIDE * self.model.sill)

    @cached_property
    def _index(self) -> cKDTree:
        return cKDTree(self.samples.coordinates, balanced_tree=False)

    def _point_table(self, points: Targets) -> Array:
        """The estimates; their variances, as far as those count in a mean; and the variances of the transformed values.

        Errors of the values are less alike from point to point than those of the transformed values.
        """
        solution, transform = self._solve(points, True)[0], cast(Transform, self.transform)
        variance = np.maximum(solution.variance, 0.0)
        missing, shared = (
            variance + 2 * solution.lagrange - self._averaged_out,
            _ALIKE * self.allowance.widened(variance, False),
        )
        estimate, spread = back_transform(transform, solution.estimate, missing, shared, (1 - _ALIKE) * variance, 0.0)
        return np.array([estimate, spread / _ALIKE, variance])

    def _solve(self, targets: Targets, variance: bool, hidden: Array | None = None) -> tuple[Solution, Counter[str]]:
        gaps, parts = Counter[str](), []
        if not isinstance(self._solver, Neighbourhood):
            return self._solver.solve(targets, variance), gaps
        for batch, found in self._solver.batches(targets, hidden):
            parts.append((batch, solve_locally(self.system, found, targets.take(batch), variance)))
            gaps.update(found.gaps)
        return parts[0][1] if len(parts) == 1 else Solution.assemble(len(targets), parts), gaps

    def _finish(
        self, solution: Solution, targets: Targets, with_variance: bool, gaps: Counter[str], noise: Array | float
    ) -> Prediction:
        doubt = float(not self._is_certain)
        estimate, variance = solution.estimate, np.maximum(solution.variance, 0.0) * doubt
        is_point = True if targets.supports is None else targets.supports.is_point
        widened = variance if self.method.error_allowance is None else self.allowance.widened(variance, is_point)
        if self.transform is None:
            variance = widened + noise * doubt
        else:
            lagrange = solution.lagrange - self._averaged_out / 2
            spreads = (lagrange, self.system.covariance.within(targets.supports), noise)
            pull, within, noise = (spread * doubt for spread in spreads)
            missing = variance + 2 * pull + within
            estimate, variance = back_transform(
                self.transform, estimate, missing, widened, within, noise, self._for_error
            )
            overflows = np.isfinite(solution.estimate) & ~np.isfinite(estimate + variance)
            estimate[overflows] = variance[overflows] = np.nan
            gaps += Counter({tr("the model's sill is far too large for transformed values"): int(overflows.sum())})
        remark = tr("the nearby points were not enough to fit the trend, so the trend of all the points was used")
        remarks = +Counter({remark: int(solution.fell_back.sum())})
        return Prediction(estimate, variance if with_variance else None, gaps, remarks)
