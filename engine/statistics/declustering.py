"""Cell declustering: weights that keep densely sampled places from dominating the statistics."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, diagonal, length_tolerance, seeded_subset
from ..common.errors import VariogridError
from ..common.wording import tr
from ..runtime.progress import checkpoint

_ORIGINS = 16
# Irrational steps spread the origins evenly, and keep the points of a regular survey off the cells' edges.
_ORIGIN_STEPS = np.sqrt([2.0, 3.0, 7.0])
_NEIGHBOUR = 3
_MOST_PROBES = 20_000


def cell_weights(coordinates: Array, cell_size: float | None = None) -> Array:
    """Weights that average 1: each occupied cell counts the same, and its points share it.

    They are averaged over several origins of the cells. `cell_size` defaults to `sparse_spacing`.
    """
    size = sparse_spacing(coordinates) if cell_size is None else cell_size
    if not size > 1e-12 * diagonal(coordinates):
        raise VariogridError(tr("The declustering cell size is too small; increase it, or leave it empty."))
    scaled = (coordinates - coordinates.min(axis=0)) / size
    weights = np.zeros(len(scaled))
    for origin in range(1, _ORIGINS + 1):
        checkpoint()
        cells = _cell_numbers(np.floor(scaled + (origin * _ORIGIN_STEPS[: scaled.shape[1]]) % 1))
        counts = np.bincount(cells)
        weights += 1 / (counts[cells] * np.count_nonzero(counts))
    return weights * len(weights) / _ORIGINS


def sparse_spacing(coordinates: Array) -> float:
    """The spacing of the points over most of the ground, however many more lie in clusters.

    It is the median distance to the third neighbour, with each point counted by the ground it stands for.
    Unlike the cell size that gives the lowest mean, it does not look at the values, so it cannot chase their noise.
    """
    distances = neighbour_distances(coordinates)
    # The cap keeps a few stray points from standing for most of the ground.
    cap = distances[-1 - min(len(distances) // 10, 5 + len(distances) // 200)]
    ground = np.cumsum(np.minimum(distances / cap, 1) ** min(2, coordinates.shape[1]))
    return float(distances[np.searchsorted(ground, ground[-1] * (0.5 - 1e-9))])


def neighbour_distances(coordinates: Array) -> Array:
    """Sorted distances from each place, or a sample of many, to its third neighbour (on a line, its second)."""
    ordered = coordinates[np.lexsort(coordinates.T[::-1])]
    places = ordered[np.r_[True, np.abs(np.diff(ordered, axis=0)).max(axis=1) > length_tolerance(ordered)]]
    if len(places) < 2:
        return np.ones(1)
    probes = places[seeded_subset(len(places), _MOST_PROBES, 0)]
    neighbour = min(_NEIGHBOUR, places.shape[1] + 1, len(places) - 1)
    return np.sort(cKDTree(places, balanced_tree=False).query(probes, [neighbour + 1])[0][:, 0])


def _cell_numbers(cells: Array) -> Array:
    """A small whole number for each row of cell indices, the same for equal rows."""
    shape = cells.max(axis=0) + 1
    if shape.prod() > 2.0**62:
        return np.unique(cells, axis=0, return_inverse=True)[1].ravel()
    numbers = np.asarray(np.ravel_multi_index(tuple(cells.astype(np.int64).T), tuple(shape.astype(np.int64))))
    return numbers if shape.prod() <= 8 * len(cells) else np.unique(numbers, return_inverse=True)[1]
