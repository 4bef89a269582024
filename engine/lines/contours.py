"""Slopes between contours, for the methods that would draw terraces and flat summits."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import ClassVar

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..core.duplicates import merge_duplicates
from ..core.estimator import Method, Prediction, Surface
from ..core.hiding import Hiding
from ..core.samples import Samples, Targets
from ..deterministic.splines.spline import Spline
from ..deterministic.triangles.tin import Tin, TinSurface
from ..runtime.progress import silenced
from ..validation.folds import random_folds
from .spacing import LinePoints

_MOST_PER_SAMPLE = 3
_PITCH = 0.5  # of the spacing along the lines
_INSET = 0.03  # of the interval: a helper on a contour's very level would make a terrace again
_FOLDS = 5


@dataclass(frozen=True)
class BetweenContours(Method):
    """`method` on the samples and on helper points among them, which take their values from a thin plate spline.

    No helper passes the level of a contour, which are an `interval` apart, or disturbs a side along the `lines`.
    """

    method: Method
    lines: LinePoints = field(compare=False, repr=False)
    interval: float

    works_in_3d: ClassVar[bool] = False

    @property
    def minimum_samples(self) -> int:
        return self.method.minimum_samples

    def _build(self, samples: Samples) -> ContouredSurface:
        try:
            with silenced():
                places, values = self._helpers(samples)
        except VariogridError:  # the samples lie on one straight line, so nothing is between them
            places, values = np.empty((0, 2)), np.empty(0)
        whole = Samples(
            np.vstack([samples.coordinates, places]),
            np.r_[samples.values, values],
            ids=np.r_[samples.ids, np.full(len(places), -1)],
        )
        inner = self.method.fit_merged(merge_duplicates(whole))
        return ContouredSurface(replace(self, method=inner.method), samples, inner)

    def _helpers(self, samples: Samples) -> tuple[Array, Array]:
        triangles = TinSurface(Tin(), samples)
        places = self._places(triangles)
        places = places[np.isfinite(triangles.predict(places).estimate)]
        around = samples.values[triangles.triangulation.corners[triangles.triangulation.locate(places).triangles]]
        low, high = around.min(axis=1), around.max(axis=1)
        room = np.where(high > low, -_INSET * (high - low), (1 - _INSET) * self.interval)
        spline = Spline(smoothing=0.0).fit_merged(samples).predict(places).estimate
        return places, np.clip(spline, low - room, high + room)

    def _places(self, triangles: TinSurface) -> Array:
        """A lattice, and the middle of each flat triangle that it misses; but none in the circle on a piece of line."""
        points, values = triangles.samples.coordinates, triangles.samples.values
        low, sides = points.min(axis=0), np.ptp(points, axis=0)
        pitch = max(_PITCH * self.lines.spacing, math.sqrt(np.prod(sides) / (_MOST_PER_SAMPLE * len(points) + 5000)))
        axes = [start + np.arange(pitch / 2, side, pitch) for start, side in zip(low, sides)]
        lattice = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
        lattice = self._clear_of_lines(lattice[cKDTree(points).query(lattice)[0] > pitch / 2])
        corners = triangles.kept_triangles()[0]
        middles = self._clear_of_lines(points[corners[np.ptp(values[corners], axis=1) == 0]].mean(axis=1))
        if len(lattice) and len(middles):
            middles = middles[cKDTree(lattice).query(middles)[0] > pitch]
        return np.vstack([lattice, middles])

    def _clear_of_lines(self, places: Array) -> Array:
        starts, ends = (self.lines.table[self.lines.segments + end, :2] for end in (0, 1))
        within = cKDTree(places).query_ball_point((starts + ends) / 2, 0.51 * np.linalg.norm(ends - starts, axis=1))
        return np.delete(places, np.concatenate(within).astype(np.intp), axis=0)


class ContouredSurface(Surface):
    """`inner` holds the helpers too. They know every sample, so validation makes them anew, in a few folds."""

    leave_one_out_limit = 20_000

    def __init__(self, method: Method, samples: Samples, inner: Surface) -> None:
        super().__init__(method, samples)
        self.inner = inner

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        return self.inner.predict(targets, variance=variance)

    def leave_one_out(self, rows: Array) -> Prediction:
        return self.hold_out([rows[fold] for fold in random_folds(len(rows), _FOLDS, 0)], rows)

    def affordable(self, hiding: Hiding) -> Hiding:
        return hiding.limited(self.leave_one_out_limit, _FOLDS)
