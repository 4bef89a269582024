"""Validation where lines are data. A point on a line is told by its neighbours on it, so hiding it alone proves
nothing.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, seeded_subset
from ..core.estimator import Prediction, Surface
from ..core.hiding import Hiding
from ..core.samples import Samples, Targets
from ..runtime.blas import single_threaded_blas
from ..validation.checks import Checks, check_map
from ..validation.crossvalidation import WHOLE_LINES, validation_of

_FOLDS_OF_LINES = 5
_MOST_CHECKED = 5000


class MeasuredOnly(Surface):
    """A `whole` surface as if its samples were only its `rows`. The others are never hidden."""

    def __init__(self, whole: Surface, rows: Array) -> None:
        super().__init__(whole.method, whole.samples.take(rows))
        self._whole, self._rows, self.leave_one_out_limit = whole, rows, whole.validated.leave_one_out_limit

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        return self._whole.predict(targets, variance=variance)

    def leave_one_out(self, rows: Array) -> Prediction:
        return self._whole.leave_one_out(self._rows[rows])

    def affordable(self, hiding: Hiding) -> Hiding:
        rows = self._whole.validated.affordable(self._in_whole(hiding)).rows
        return hiding.take(np.flatnonzero(np.isin(self._rows[hiding.rows], rows)))

    def hide(self, hiding: Hiding) -> Prediction:
        return self._whole.validated.hide(self._in_whole(hiding))

    def _in_whole(self, hiding: Hiding) -> Hiding:
        return hiding.among(self._whole.samples.coordinates, self._rows)

    def _without(
        self, folds: list[tuple[Array, Array]], rows: Array, fit: Callable[[Samples], Surface] | None = None
    ) -> Prediction:
        return self._whole._without([(places, self._rows[fold]) for places, fold in folds], self._rows[rows], fit)


def check_points(surface: Surface, rows: Array, scheme: str, places: Array, folds: int, seed: int) -> Checks:
    """As `check_map`, for these measured `rows`. They speak for the places that are nearer to them than to a line."""
    points, places = surface.samples.coordinates, places[np.isfinite(places).all(axis=1)]
    own = places[np.isin(cKDTree(points).query(places)[1], rows)]
    checks = check_map(MeasuredOnly(surface, rows), scheme, own, folds, seed)
    return checks._replace(remote_share=0.0, with_lines=surface.samples.values)


@single_threaded_blas()
def check_lines(surface: Surface, lines: Array, seed: int) -> Checks:
    """Hide whole lines. `lines` numbers that of each sample.

    Those of one value go together, and never with those of the next. The highest and the lowest always stay if there
    are others, since the map hardly reaches beyond them.
    """
    samples, lines = surface.samples, np.unique(lines, return_inverse=True)[1]
    means = np.bincount(lines, samples.values) / np.bincount(lines)
    levels = np.unique(np.round((means - means.min()) / (np.ptp(means) or 1.0), 9), return_inverse=True)[1][lines]
    checked = np.flatnonzero(((levels > 0) & (levels < levels.max())) | (levels.max() < 2))
    folds = [checked[levels[checked] % _FOLDS_OF_LINES == fold] for fold in range(_FOLDS_OF_LINES)]
    rows = checked[seeded_subset(len(checked), _MOST_CHECKED, seed)]
    prediction = surface.hold_out([fold for fold in folds if len(fold)], rows)
    found = replace(validation_of(WHOLE_LINES, samples, rows, prediction), total=len(checked))
    return Checks(found, found, 0.0)
