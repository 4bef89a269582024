"""A draft tried out: the small map that it gives, and its cross-validation."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np
from scipy.ndimage import zoom

from ..common.arrays import Array, seeded_subset
from ..core.estimator import Prediction
from ..core.grid import Grid
from ..core.preview import Preview
from ..runtime.progress import silenced, stage
from ..statistics.class_breaks import map_breaks
from ..validation.checks import Checks, check_map
from ..validation.crossvalidation import Validation, validation_of
from .draft import Draft
from .study import Study

_CELLS_ALONG, _ROUGH_CELLS_ALONG = 120, 80
_PIXELS_ALONG = 480
_QUICK_UP_TO = 1000  # samples, whose full trial can follow a drag
_ROUGH_NEIGHBOURS, _ROUGH_CHECKS = 16, 1000
_MOST_PLACES = 2000  # as the tools take, to validate like the map
_SCHEME = "leave-one-out"


class MapFrame(NamedTuple):
    """The first variable's `points` as x and y on the map. `locate` turns any such into the samples' coordinates."""

    points: Array
    locate: Callable[[Array], Array] = np.asarray

    def grid(self, cells_along: int) -> Grid:
        """Over the bounds of the points, as a tool's is by default."""
        low, high = self.points.min(axis=0), self.points.max(axis=0)
        return Grid.covering((low[0], low[1], high[0], high[1]), float((high - low).max()) / cells_along)


class ClassedMap(NamedTuple):
    """`values` has one for each cell. `classes` is finer: 0 where there is no value, and otherwise 1 + the number of
    `breaks` below it.
    """

    values: Array
    breaks: list[float]
    classes: Array

    @classmethod
    def of(cls, cells: Array, grid: Grid, measured: Array, is_error: bool) -> ClassedMap:
        """With the classes that a tool gives its map."""
        values, preview = cells.reshape(grid.shape), Preview(grid)
        preview.write(grid.whole, values)
        breaks = map_breaks(cells, preview.colour_limits(measured, is_error), is_error)
        fine = zoom(values, _PIXELS_ALONG // max(values.shape), order=1, mode="nearest", grid_mode=True)
        return cls(values, breaks, np.where(np.isfinite(fine), 1 + np.searchsorted(breaks, fine), 0).astype(np.uint8))


@dataclass(frozen=True, eq=False)
class Trial:
    """`validation` is leave-one-out. Only a full trial has the `checks` that a verdict needs."""

    grid: Grid
    estimate: ClassedMap
    std_error: ClassedMap
    validation: Validation
    checks: Checks | None = None


def is_slow(study: Study) -> bool:
    """Whether a rough trial is worth showing first."""
    return sum(map(len, study.samples)) > _QUICK_UP_TO


def try_out(study: Study, draft: Draft, frame: MapFrame) -> Trial:
    """Just as the Kriging or Cokriging tool would."""
    grid = frame.grid(_CELLS_ALONG)
    places = frame.locate(grid.centres())
    with stage(0.0, 0.25):
        surface = study.method(draft.model).fit_merged(study.samples[0])
    with stage(0.25, 0.75):
        prediction = surface.predict(places)
    with stage(0.75, 1.0):
        places = places[np.isfinite(places).all(axis=1)]
        checks = check_map(surface, _SCHEME, places[seeded_subset(len(places), _MOST_PLACES, 0)], 10, 0)
    return Trial(grid, *_maps(prediction, grid, surface.samples.values), checks.chosen, checks)


def try_roughly(study: Study, draft: Draft, frame: MapFrame) -> Trial:
    """With larger cells, only the nearest samples, and fewer of them hidden."""
    grid, method, samples = frame.grid(_ROUGH_CELLS_ALONG), study.method(draft.model), study.samples[0]
    rows = seeded_subset(len(samples), _ROUGH_CHECKS, 0)
    with silenced():
        surface = replace(method, search=replace(method.search, max_points=_ROUGH_NEIGHBOURS)).fit_merged(samples)
        maps = _maps(surface.predict(frame.locate(grid.centres())), grid, samples.values)
        return Trial(grid, *maps, validation_of(_SCHEME, samples, rows, surface.leave_one_out(rows)))


def _maps(prediction: Prediction, grid: Grid, measured: Array) -> tuple[ClassedMap, ClassedMap]:
    estimate, std_error = prediction.estimate, np.asarray(prediction.std_error)
    return ClassedMap.of(estimate, grid, measured, False), ClassedMap.of(std_error, grid, measured, True)
