"""How large the gaps in a survey are, beside the spacing of its points."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, seeded_subset

_PLACES = 1000
_CLOSE_NEIGHBOURS = 4


class Gaps(NamedTuple):
    """Three quarters of the ground among the points is within `width` of one. A typical point has its four nearest
    neighbours within `spacing`.
    """

    width: float
    spacing: float

    @property
    def are_wide(self) -> bool:
        """Whether the points lie on lines or in clusters. At random, `width` is 0.6 of `spacing`."""
        return self.width > 1.2 * self.spacing


def places_among(points: Array, on_globe: bool = False) -> Array:
    """Seeded places on the straight ways from one point to another, and so never outside the survey."""
    generator = np.random.default_rng(0)
    starts, ends = points[generator.integers(len(points), size=(2, _PLACES))]
    places = starts + generator.random((_PLACES, 1)) * (ends - starts)
    if on_globe:
        places *= (np.linalg.norm(starts, axis=1) / np.maximum(np.linalg.norm(places, axis=1), 1e-100))[:, None]
    return places


def measure_gaps(points: Array, on_globe: bool = False, tree: cKDTree | None = None) -> Gaps:
    if len(points) <= _CLOSE_NEIGHBOURS:
        return Gaps(0.0, 0.0)
    tree = tree or cKDTree(points, balanced_tree=False, compact_nodes=False)
    spacings = tree.query(points[seeded_subset(len(points), _PLACES, 0)], [_CLOSE_NEIGHBOURS + 1])[0]
    return Gaps(float(np.quantile(tree.query(places_among(points, on_globe))[0], 0.75)), float(np.median(spacings)))
