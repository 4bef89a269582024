"""Methods scored on the same folds, each tuned anew without the fold it is scored on."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from itertools import product
from typing import Callable

import numpy as np
from scipy.special import stdtr

from ..common.arrays import Array, seeded_subset
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import Method, Prediction, Surface
from ..core.grid import Grid
from ..core.hiding import Hiding
from ..core.samples import Samples
from ..deterministic.curvature.minimum_curvature import MinimumCurvature
from ..deterministic.splines.spline import Spline
from ..deterministic.trend.trend_surface import Trend
from ..deterministic.triangles.natural_neighbour import NaturalNeighbour
from ..deterministic.triangles.tin import Tin
from ..deterministic.weighting.inverse_distance import InverseDistance
from ..deterministic.weighting.nearest import Nearest
from ..kriging.method import Kriging
from ..runtime.progress import tracked
from ..search.settings import Search
from ..validation.crossvalidation import hiding_for
from .method import Automatic
from .trials import Contest, Trial, attempt
from .tuning import BestOf

NOISE_LEVEL = 0.05  # a lead with a p-value above this may be chance

_MOST_SCORED = 20_000  # samples


def tuned(
    name: str,
    samples: Samples,
    covariate_names: Sequence[str] = (),
    anisotropy: bool = True,
    seed: int = 0,
    places: Array | None = None,
) -> Method:
    """The interpolator with this tool id, and the settings that it is tuned over."""
    kriging = partial(Kriging, anisotropy=anisotropy, seed=seed)
    transforms = ("none", "Box-Cox", "normal scores")
    drift = partial(kriging, external_drift=True, regression=True, covariate_names=tuple(covariate_names))
    options: dict[str, Sequence[Method]] = {
        "kriging": [
            *(kriging(transform=transform) for transform in transforms),
            kriging(trend=1),
            *(drift(transform=transform) for transform in transforms[:2] if covariate_names),
        ],
        "idw": [InverseDistance(power, search=Search(count)) for power, count in product((2, 1, 3, 4), (16, 8, 32))],
        "nearest": [Nearest()],
        "naturalneighbour": [NaturalNeighbour()],
        "tin": [Tin(), Tin(cubic=True)],
        "trend": [*(Trend(degree) for degree in (1, 2, 3, 4)), *(Trend(degree, local=True) for degree in (1, 2))],
        "spline": [Spline(kernel) for kernel in ("thin plate", "tension")],
        "minimumcurvature": [MinimumCurvature(tension, _coarse_grid(samples)) for tension in (0.0, 0.35)],
        "auto": [Automatic(anisotropy, seed, tuple(covariate_names), places, not anisotropy)],
    }
    return BestOf(tuple(options[name]), seed)


def _coarse_grid(samples: Samples) -> Grid:
    """About eight cells from one sample to the next: minimum curvature is solved many times over."""
    low, high = samples.coordinates.min(axis=0)[:2], samples.coordinates.max(axis=0)[:2]
    cells_along = np.clip(8 * len(samples) ** 0.5, 60, 500)
    return Grid.covering((*low, *high), float((high - low).max() / cells_along) or None)


@dataclass(frozen=True, eq=False)
class Comparison(Contest):
    def p_value(self, trial: Trial) -> float:
        """The chance of so large a gap to the winner between equal methods: a paired t-test of squared errors."""
        gaps = self.errors(trial) ** 2 - self.errors(self.ranked[0]) ** 2
        if trial is self.ranked[0] or len(gaps) < 3:
            return math.nan
        if np.abs(gaps).max() <= 1e-12 * np.var(self.observed):
            return 1.0
        noise = max(float(gaps.std(ddof=1)) / math.sqrt(len(gaps)), 1e-300)
        return float(2 * stdtr(len(gaps) - 1, -abs(gaps.mean()) / noise))

    def columns(self) -> dict[str, Array]:
        p_values = [self.p_value(trial) for trial in self.ranked]
        return {**super().columns(), "p_value": np.array(p_values + [np.nan] * (len(self.trials) - len(p_values)))}


def compare(methods: Mapping[str, Method], samples: Samples, folds: Sequence[Array], seed: int = 0) -> Comparison:
    """`methods` are by label. `samples` are distinct and in canonical order, and `folds` hold their rows."""
    rows = seeded_subset(len(samples), _MOST_SCORED, seed)

    def held_out(method: Method) -> tuple[Surface, Prediction]:
        surface = method.fit_merged(samples)
        return surface, surface.hold_out(list(folds), rows, method.fit_merged)

    return _compared(methods, held_out, samples.values[rows])


def compare_like_the_map(methods: Mapping[str, Method], samples: Samples, places: Array, seed: int = 0) -> Comparison:
    """For a map of `places`. Holes take too many folds to tune in each, so the methods are tuned once, on all."""
    hiding = hiding_for(samples, places, seed) or Hiding.alone(samples.coordinates, _MOST_SCORED, seed)

    def hidden(method: Method) -> tuple[Surface, Prediction]:
        surface = method.fit_merged(samples)
        part = surface.affordable(hiding)
        parts = [(np.searchsorted(hiding.rows, part.rows), surface.hide(part))]
        return surface, Prediction.assemble(len(hiding.rows), parts, surface.method.has_variance)

    comparison = _compared(methods, hidden, samples.values[hiding.rows])
    # Rows that a slow method could not afford are not rows that it missed.
    shared = reduce(np.intersect1d, (trial.surface.affordable(hiding).rows for trial in comparison.working))
    kept = np.searchsorted(hiding.rows, shared)
    trials = [
        trial if trial.failure else replace(trial, prediction=trial.prediction.take(kept))
        for trial in comparison.trials
    ]
    return Comparison(trials, samples.values[shared])


def _compared(
    methods: Mapping[str, Method], work: Callable[[Method], tuple[Surface, Prediction]], observed: Array
) -> Comparison:
    comparison = Comparison(
        [attempt(label, partial(work, method)) for label, method in tracked(methods.items())], observed
    )
    if not comparison.common.any():
        raise VariogridError(
            tr(
                "No point could be estimated by every method; leave out the methods that cannot estimate beyond the "
                "outline of the points."
            )
        )
    return comparison
