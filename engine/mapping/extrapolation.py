"""Which places lie beyond the reach of the samples."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np
from scipy.spatial import ConvexHull, cKDTree

from ..common.arrays import Array, length_tolerance, seeded_subset
from ..core.estimator import Prediction, Surface
from ..core.grid import Grid
from ..core.preview import Preview, preview_step
from ..core.samples import Targets
from ..geometry.gaps import measure_gaps

_CELLS_ALONG = 170
_REMOTE = 1.5  # times the survey's usual gaps


class Extrapolated(NamedTuple):
    """Which `cells` of a coarse `grid` are, and their `share` of those that have an estimate."""

    grid: Grid
    cells: Array
    share: float


def find_extrapolated(preview: Preview, points: Array, locate: Callable[[Array], Array]) -> Extrapolated:
    """`locate` turns the map's x and y into those of the `points`."""
    step = preview_step(preview.grid, _CELLS_ALONG)
    grid, cells = preview.grid.coarsened(step), np.isfinite(preview.values[::step, ::step]).ravel()
    places = locate(grid.centres())
    cells &= np.isfinite(places).all(axis=1)
    total = int(cells.sum())
    cells[cells] = are_extrapolated(points, places[cells])
    return Extrapolated(grid, cells.reshape(grid.shape), float(cells.sum() / max(total, 1)))


def are_remote(points: Array, places: Array) -> Array:
    """Whether each of the finite `places` lies much farther from the points than those do from each other."""
    if len(points) < 2:
        return np.zeros(len(places), dtype=bool)
    tree = cKDTree(points, balanced_tree=False, compact_nodes=False)
    spacings, gaps = tree.query(points[seeded_subset(len(points), 5000, 0)], [2])[0], measure_gaps(points, tree=tree)
    usual = max(float(np.quantile(spacings, 0.95)), gaps.width)
    return np.isinf(tree.query(places, distance_upper_bound=_REMOTE * usual)[0])


def are_extrapolated(points: Array, places: Array) -> Array:
    """Remote, or in a plane outside the points' convex hull."""
    found = are_remote(points, places)
    if points.shape[1] != 2:
        return found
    try:
        hull = ConvexHull(points - points[0])
    except (RuntimeError, ValueError):  # they lie on one line
        return np.ones(len(places), dtype=bool)
    lags, tolerance = places - points[0], length_tolerance(points)
    for side in hull.equations:
        found |= lags @ side[:2] + side[2] > tolerance
    return found


def are_within(index: cKDTree, places: Array, distance: float) -> Array:
    """Of the nearest of its points. A place that has no position is not."""
    found = np.isfinite(places).all(axis=1)
    found[found] = np.isfinite(index.query(places[found], distance_upper_bound=distance * (1 + 1e-12))[0])
    return found


def predict_within(surface: Surface, distance: float, targets: Targets, *, variance: bool = True) -> Prediction:
    """Only at the targets that lie within this distance of its samples."""
    index = cKDTree(surface.samples.coordinates, balanced_tree=False)
    rows = np.flatnonzero(are_within(index, targets.coordinates, distance))
    part = surface.predict(targets.take(rows), variance=variance)
    return Prediction.assemble(len(targets), [(rows, part)], part.variance is not None)
