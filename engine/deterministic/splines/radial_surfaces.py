"""The three layouts of a radial spline: one through all the samples, blended patches, and one for each search."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ...common.arrays import Array, seeded_subset
from ...core.estimator import CHUNK_SIZE, Prediction, Surface
from ...core.samples import Samples, Targets
from ...runtime.memory import check_matrix_fits
from ...runtime.parallel import parallel_map
from ...runtime.progress import advance
from ...search.finder import NeighbourFinder, Neighbours
from ..extremes import Extremes
from ..plane import THINNEST
from .kernels import Kernel
from .patches import Patch, Quadtree
from .radial import THINNEST_NEIGHBOURHOOD, RadialSplines
from .settings import SplineSettings
from .smoothing import choose_smoothing

ALL_POINTS_UP_TO = 1000
_BYTES_PER_ENTRY = 48  # the matrix, its inverse, and LAPACK's copies
_ENTRIES_PER_STACK = 400_000
_TRIAL_PATCHES = 40
_TRIAL_SAMPLES = 600


class RadialSurface(Surface):
    """Works on the samples' offsets from their mean, with coordinates in units of the spline's length."""

    method: SplineSettings
    leave_one_out_limit = 20_000

    def __init__(self, method: SplineSettings, samples: Samples, kernel: Kernel) -> None:
        super().__init__(method, samples)
        self._kernel, self._origin, self._mean = kernel, samples.coordinates.mean(axis=0), samples.values.mean()
        self._extremes = Extremes(samples.values)
        self._points, self._values = self._place(samples.coordinates), samples.values - self._mean

    def refit(self, samples: Samples) -> Surface:
        return type(self)(self.method, samples, self._kernel)

    def _place(self, coordinates: Array) -> Array:
        return (coordinates - self._origin) / self.method.length

    def _splines(self, patch: Patch) -> RadialSplines:
        return RadialSplines(self._kernel, patch.points[None], patch.values[None], patch.counts[None], THINNEST)

    def _patch(self, rows: Array, left_out: int) -> Patch:
        return Patch(self._points[rows], self._values[rows], np.ones(len(rows)), rows[:left_out])

    def _settle_smoothing(self, trials: Callable[[], Sequence[Patch]]) -> float:
        """The method's smoothing; if it has none, the one that best predicts the `rows` of the trials."""
        if self.method.smoothing is None:
            curves = list(parallel_map(lambda patch: self._splines(patch).error_curve(len(patch.rows)), trials()))
            chosen = choose_smoothing(
                lambda value: np.concatenate([[], *(curve(value) for curve in curves)]), self._values
            )
            self.method = replace(self.method, smoothing=chosen)
        return self.method.smoothing or 0.0

    def _errors(self, splines: RadialSplines, patch: Patch, smoothing: float) -> Array:
        """Fit, and give the leave-one-out errors of `patch.rows`. Without a sample the mean shifts too."""
        errors, pulls = splines.solve(smoothing, len(patch.rows))
        return errors[0] - pulls[0] * self._values[patch.rows] / max(1, len(self.samples) - 1)

    def _checked(self, estimate: Array, gaps: Counter[str] | None = None) -> Prediction:
        return Prediction(estimate, gaps=gaps or Counter(), remarks=self._extremes.remarks(estimate))


class WholeSurface(RadialSurface):
    def __init__(self, method: SplineSettings, samples: Samples, kernel: Kernel) -> None:
        super().__init__(method, samples, kernel)
        count = len(samples)
        check_matrix_fits(count, _BYTES_PER_ENTRY)
        whole = self._patch(np.arange(count), count)
        is_small = count <= ALL_POINTS_UP_TO
        smoothing = self._settle_smoothing(
            lambda: [whole] if is_small else _trials(Quadtree(self._points, self._values))
        )
        self._spline = self._splines(whole)
        self._left_out = self._errors(self._spline, whole, smoothing)

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        return self._checked(self._spline.evaluate(self._place(targets.coordinates)) + self._mean)

    def leave_one_out(self, rows: Array) -> Prediction:
        return Prediction.left_out(self.samples.values[rows] + self._left_out[rows])


class BlendedSurface(RadialSurface):
    def __init__(self, method: SplineSettings, samples: Samples, kernel: Kernel) -> None:
        super().__init__(method, samples, kernel)
        tree = Quadtree(self._points, self._values)
        smoothing = self._settle_smoothing(lambda: _trials(tree))
        self._squares, count = tree.squares, len(tree.squares.sides)

        def fit(patch: Patch) -> tuple[RadialSplines, Array, Array]:
            splines = self._splines(patch)
            return splines, patch.rows, self._errors(splines, patch, smoothing)

        self._patches: list[RadialSplines] = []
        errors, total = np.zeros((2, len(samples)))
        for square, (splines, rows, found) in enumerate(parallel_map(fit, tree.patches(np.arange(count)))):
            advance(square / count)
            self._patches.append(splines)
            weights = self._squares.weights(square, self._points[rows])
            errors[rows] += weights * found
            total[rows] += weights
        self._left_out = errors / total

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        points, estimate = self._place(targets.coordinates), np.full(len(targets), self._mean)
        for square, rows, shares in self._squares.blend(points):
            estimate[rows] += shares * self._patches[square].evaluate(points[rows])
        return self._checked(estimate)

    def leave_one_out(self, rows: Array) -> Prediction:
        return Prediction.left_out(self.samples.values[rows] + self._left_out[rows])


class SearchedSurface(RadialSurface):
    leave_one_out_limit = 5000

    def __init__(self, method: SplineSettings, samples: Samples, kernel: Kernel) -> None:
        super().__init__(method, samples, kernel)
        self._finder = NeighbourFinder(method.search, samples.coordinates)
        self._smoothing = self._settle_smoothing(self._neighbourhoods)

    def _predict(self, targets: Targets, variance: bool, without: Array | None = None) -> Prediction:
        points = self._place(targets.coordinates)
        batches = self._finder.batches(targets.coordinates, without)
        parts = ((batch, self._checked(self._solve(found, points[batch]), found.gaps)) for batch, found in batches)
        return Prediction.assemble(len(targets), parts, False)

    def leave_one_out(self, rows: Array) -> Prediction:
        targets = self.samples.take(rows).as_targets()
        return self._in_chunks(
            lambda chunk: self._predict(targets.take(chunk), False, rows[chunk]), targets.coordinates, CHUNK_SIZE // 32
        )

    def _solve(self, neighbours: Neighbours, points: Array) -> Array:
        """One spline for each distinct set of neighbours."""
        estimate, size = np.full(len(points), np.nan), int(neighbours.counts.max())
        check_matrix_fits(size, _BYTES_PER_ENTRY)
        for places, sets, which in neighbours.distinct_sets(_ENTRIES_PER_STACK // (size + 3) ** 2):
            present = sets < len(self.samples)
            sets = np.where(present, sets, sets[:, :1])
            # Their own mean, so that a kernel without a polynomial takes nothing from beyond a barrier.
            means = np.average(self._values[sets], axis=1, weights=present)
            values = self._values[sets] - means[:, None]
            splines = RadialSplines(self._kernel, self._points[sets], values, present, THINNEST_NEIGHBOURHOOD)
            splines.solve(self._smoothing)
            estimate[places] = splines.evaluate(points[places], which) + means[which]
        return estimate + self._mean

    def _neighbourhoods(self) -> list[Patch]:
        """Some samples, each before the neighbours that the search gives it; fewer if those are many."""
        rows, patches = seeded_subset(len(self.samples), _TRIAL_SAMPLES, 0), []
        for batch, found in self._finder.batches(self.samples.coordinates[rows], rows):
            for row, others, count in zip(rows[batch], found.rows, found.counts):
                if count:
                    patches.append(self._patch(np.r_[row, others[:count]], 1))
        largest = max((len(patch.values) for patch in patches), default=1)
        check_matrix_fits(largest, _BYTES_PER_ENTRY)
        return [patches[place] for place in seeded_subset(len(patches), max(20, 10**9 // largest**3), 0)]


def _trials(tree: Quadtree) -> list[Patch]:
    """The patches around some of the samples."""
    return tree.patches(tree.squares_of_some_samples(_TRIAL_PATCHES))
