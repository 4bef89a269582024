"""The kriging of all the samples, in its dual form: the estimate is a weighted sum of covariances.

The weights come from conjugate gradients, whose every step multiplies by the covariance matrix on a mesh. The same
mesh then gives the sum at any place. The notation is that of `algebra`.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ....common.arrays import Array, compact_chunks, length_tolerance, seeded_subset, slices
from ....core import batched
from ....core.estimator import CHUNK_SIZE
from ....core.samples import Targets
from ....geometry.quadtree import Quadtree
from ....runtime.once import Once
from ....runtime.parallel import parallel_map
from ....runtime.progress import checkpoint
from ...system import KrigingSystem
from ..algebra import Solution, dots
from ..dense import DenseSolver
from .kernel import Kernel
from .preconditioner import Preconditioner
from .sites import Sites
from .summation import Accuracy, Summation, Unsolved
from .variance import Patches

FACTORED_UP_TO = 1000  # samples, whose weights and leave-one-out come from the matrix itself

_REACHES = (4, 7, 12)  # tried in turn
_RESIDUAL = 1e-4  # root mean square, in standard deviations of the values
_LARGEST_ERRORS = (1.2e-3, 1.2e-3, 4e-3)  # of a sum at a probe, likewise, at each of those reaches
_TRANSFORMED_SHARE = 0.4  # of those two, where a back-transform will magnify them
_TRANSFORMED_VARIANCE_ERROR = 0.003  # of the sill, since the estimate then depends on the variance
_DELICATE_NOISE = 1e-3  # of the sill; below it, a smooth model starts at the second reach
_ROUGH = ("spherical", "exponential")
_MOST_STEPS = 120
_PROBES = 24
_LEAST_NOISE = 1e-11  # of the sill
_MOST_NODES_ALONG = 40  # a block


class AllPointsSolver:
    """For points in a plane, one variable and a model with a sill. Raises `Unsolved` if it cannot be accurate.

    `is_transformed` says that the estimates will be taken back through a transform, which needs more care.
    """

    _whitener: Array
    _coefficients: Array

    def __init__(self, system: KrigingSystem, is_transformed: bool = False) -> None:
        self._system, self._is_transformed = system, is_transformed
        samples, model = system.variables[0], system.covariance.model
        points, kernel = samples.coordinates, Kernel(model)
        self._centre, self._nugget, self._sill = (points.min(axis=0) + points.max(axis=0)) / 2, model.nugget, model.sill
        self._errors, self._tolerance = system.noise_of(samples), length_tolerance(points)
        frame = kernel.frame
        tree = Quadtree((points - self._centre) @ frame)
        self._order, self._ranks = tree.order, np.argsort(tree.order)
        noise = np.maximum((self._errors[tree.order] + model.nugget) / model.sill, _LEAST_NOISE)
        self._samples = Sites(kernel, frame, points[tree.order] - self._centre, noise, tree.depths, tree.side)
        self._dense = DenseSolver(system, np.arange(len(system))) if len(system) <= FACTORED_UP_TO else None
        self._made = Once[Any, Any]()
        try:
            self._solve()
        except np.linalg.LinAlgError:
            raise Unsolved from None

    def solve(self, targets: Targets, variance: bool) -> Solution:
        system, count = self._system, len(self._weights) if variance else 1
        columns, prior = system.drift.at(targets)
        drift = np.einsum("pq,qt->pt", self._whitener, columns)
        centred = Targets(targets.coordinates - self._centre, supports=targets.supports)
        sums = self._sums(centred.coordinates, count) if targets.supports is None else self._mean_sums(centred, count)
        hits, rows = self._on_samples(targets)
        # On a sample the nugget counts too, and the equations themselves give the sums exactly.
        sums[:, hits] = self._right_sides[:count, rows] - self._errors[rows] * self._weights[:count, rows]
        estimate = sums[0] + np.einsum("p,pt->t", self._coefficients, drift) + prior
        zeros, fell_back = np.zeros(len(targets)), np.zeros(len(targets), dtype=bool)
        if not variance:
            return Solution(estimate, zeros, zeros, fell_back)
        if targets.supports is None:
            simple = self._sill * (1 - self._patches(self._nugget).explained(centred.coordinates))
        else:
            simple = system.target_variance(targets) - self._sill * self._patches(0.0).explained_over(centred)
        # There the sample leaves only the share of the doubt that its measurement error has in its noise.
        share = self._errors[rows] / (self._sill * self._samples.noise[self._ranks[rows]])
        simple[hits] = share**2 * (simple[hits] - self._nugget) + share * self._nugget
        misfit = drift - sums[1:]
        misfit[:, hits] *= np.abs(misfit[:, hits]) > 1e-12 * np.abs(drift[:, hits])
        return Solution(estimate, simple + dots(misfit, misfit), -dots(misfit, drift), fell_back)

    def drift_fit(self) -> tuple[Array, Array]:
        """As for `DenseSolver`."""
        return self._whitener, self._coefficients

    def leave_one_out(self, rows: Array, companions: Array) -> Solution:
        """As for `DenseSolver`: each error is the sample's weight over its entry on the diagonal of the inverse."""
        if self._dense is not None:
            return self._dense.leave_one_out(rows, companions)
        patches, ranks = self._patches(self._nugget), self._ranks[rows]
        chunks = compact_chunks(self._samples.points[ranks], CHUNK_SIZE // 4)
        own = np.empty(len(rows))
        for chunk, part in zip(chunks, parallel_map(lambda chunk: patches.precision(ranks[chunk]), chunks)):
            own[chunk] = part / self._sill
        weights = self._weights[1:, rows]
        precision = own - dots(weights, weights)
        variance = 1 / np.where(precision > 0.01 * own, precision, np.nan)  # else it alone determines the drift
        estimate = self._system.variables[0].values[rows] - self._weights[0, rows] * variance
        lagrange = -dots(self._right_sides[1:, rows], weights) * variance
        return Solution(estimate, variance, lagrange, np.zeros(len(rows), dtype=bool))

    def _patches(self, nugget: float) -> Patches:
        """For targets with this nugget."""
        most_error = _TRANSFORMED_VARIANCE_ERROR if self._is_transformed else 1.0
        return self._made.get(nugget, lambda _: Patches(self._samples, nugget / self._sill, most_error))

    def _solve(self) -> None:
        """Sets `_weights` (alpha, then the rows of Q L^-1), their `_right_sides`, and the `_fields` that they make."""
        samples, drift, share = self._samples, self._system.drift, _TRANSFORMED_SHARE if self._is_transformed else 1.0
        spread = float(np.sqrt(np.mean(drift.residuals**2)))
        preconditioner = Preconditioner(samples) if self._dense is None else None
        least_noise = float(samples.noise.min())
        negligible = (share if self._is_transformed else 3) * _RESIDUAL * math.sqrt(least_noise)
        # With little noise, the slope of any error across a cluster is carried far beyond it.
        residual = (
            share * _RESIDUAL * float(np.clip(30 * math.sqrt(least_noise), 0.2, 1 if self._is_transformed else 3))
        )
        is_delicate = least_noise < _DELICATE_NOISE and any(
            part.shape not in _ROUGH for part in samples.kernel.structures
        )
        for reach, largest_error in list(zip(_REACHES, _LARGEST_ERRORS))[is_delicate:]:
            sums = [Summation(part, samples.points, Accuracy(reach, negligible)) for part in samples.kernel.structures]
            if self._dense is not None:
                self._weights = self._dense.dual_weights()
                self._whitener, self._coefficients = self._dense.drift_fit()
            elif preconditioner is not None:
                self._iterate(sums, preconditioner, residual)
            columns = self._whitener @ drift.columns
            self._right_sides = np.vstack([drift.residuals - self._coefficients @ columns, columns])
            self._fields = [one.field(self._sill * self._weights[:, self._order]) for one in sums]
            if self._error_at_probes() <= share * largest_error * spread:
                return
            negligible /= 100
        raise Unsolved

    def _iterate(self, sums: list[Summation], preconditioner: Preconditioner, tolerance: float) -> None:
        """Solve for the values and for each drift column, then fit the drift by generalised least squares."""
        noise, drift = self._samples.noise, self._system.drift

        def solve(right: Array) -> Array:
            solution, direction, residuals, before = np.zeros(len(right)), np.zeros(len(right)), right[self._order], 1.0
            goal = tolerance**2 * (residuals @ residuals)
            for _ in range(_MOST_STEPS):
                if residuals @ residuals <= goal:
                    return solution[self._ranks] / self._sill
                checkpoint()
                guess = preconditioner.apply(residuals)
                now = guess @ residuals
                direction = guess + now / before * direction
                product = sum((one.multiply(direction) for one in sums), noise * direction)
                if not direction @ product > 0:
                    break
                step, before = now / (direction @ product), now
                solution += step * direction
                residuals -= step * product
            raise Unsolved

        solutions = np.array(list(parallel_map(solve, [drift.residuals, *drift.columns])))
        normal = drift.columns @ solutions[1:].T
        self._whitener = batched.inverse_factors((normal + normal.T)[None] / 2)[0]
        slopes = np.linalg.solve(normal, drift.columns @ solutions[0])
        self._coefficients = np.linalg.solve(self._whitener.T, slopes)
        self._weights = np.vstack([solutions[0] - slopes @ solutions[1:], self._whitener @ solutions[1:]])

    def _error_at_probes(self) -> float:
        """The largest difference from the plain sum, at the samples that weigh most and at places all over."""
        points, weights = self._samples.points, self._sill * self._weights[0, self._order]
        heaviest = np.argpartition(np.abs(weights), -_PROBES // 3)[-_PROBES // 3 :]
        anywhere = np.random.default_rng(0).uniform(points.min(axis=0), points.max(axis=0), (_PROBES // 3, 2))
        probes = np.vstack([points[heaviest], points[seeded_subset(len(points), _PROBES // 3, 0)], anywhere])
        x, y = np.ascontiguousarray(points.T)

        def plain(some: slice) -> Array:
            return self._samples.kernel.at(x[some] - probes[:, :1], y[some] - probes[:, 1:]) @ weights[some]

        return float(np.abs(self._sums(probes, 1)[0] - sum(parallel_map(plain, slices(len(points), 4000)))).max())

    def _sums(self, points: Array, count: int) -> Array:
        sums = np.zeros((count, len(points)))
        for field in self._fields:
            field.add_to(sums, points)
        return sums

    def _mean_sums(self, targets: Targets, count: int) -> Array:
        """Over each support, on nodes close enough to follow the surface between the samples."""
        supports, sums = targets.supports, np.empty((count, len(targets)))
        order = np.argsort(supports.kinds, kind="stable")
        for rows in np.split(order, np.flatnonzero(np.diff(supports.kinds[order])) + 1):
            form = int(supports.kinds[rows[0]])
            offsets, weights = supports.forms.nodes(form, self._nodes_along(supports.forms.edges[form]))
            for some in slices(len(rows), 4 * CHUNK_SIZE // len(weights)):
                nodes = (targets.coordinates[rows[some], None] + offsets).reshape(-1, 2)
                sums[:, rows[some]] = self._sums(nodes, count).reshape(count, -1, len(weights)) @ weights
        return sums

    def _nodes_along(self, edges: Array) -> int:
        """Enough that gamma from one node to the next, over their number, is about a millionth of the sill."""
        samples = self._samples
        length = float(np.linalg.norm(edges @ samples.frame, axis=1).max(initial=0.0))
        for count in range(2, _MOST_NODES_ALONG):
            if samples.kernel.steepest_gamma(length / count, samples.frame) <= 6e-4 * count ** len(edges):
                return count
        return _MOST_NODES_ALONG

    def _on_samples(self, targets: Targets) -> tuple[Array, Array]:
        """The point targets that lie on a sample, and those samples. Samples are sorted by x, which rules most out."""
        x, points = self._system.variables[0].coordinates[:, 0], targets.coordinates
        first, last = np.searchsorted(
            x, [points[:, 0].min() - self._tolerance, points[:, 0].max() + 2 * self._tolerance]
        )
        x = np.r_[x[first:last], np.inf]
        is_near = x[np.searchsorted(x, points[:, 0] - self._tolerance)] <= points[:, 0] + self._tolerance
        near = np.flatnonzero(is_near if targets.supports is None else is_near & targets.supports.is_point)
        if not len(near):
            return near, near
        index = self._made.get("index", lambda _: cKDTree(self._system.places.coordinates, balanced_tree=False))
        rows = index.query(points[near], distance_upper_bound=self._tolerance)[1]
        return near[rows < index.n], rows[rows < index.n]
