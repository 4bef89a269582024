"""The validation that the user chose, beside one that is like the map."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import Array, seeded_subset
from ..core.estimator import Surface
from ..mapping.extrapolation import are_remote
from ..runtime.progress import silenced, stage
from .crossvalidation import LIKE_THE_MAP, Validation, cross_validate, hiding_for, validate_like_the_map


class Checks(NamedTuple):
    """The two are one where they come to the same. `remote_share` of the map lies outside the survey's usual gaps.

    `with_lines` are the values of the points and of any lines beside them, which together are what the map shows.
    """

    chosen: Validation
    like_the_map: Validation
    remote_share: float
    with_lines: Array | None = None


def check_map(surface: Surface, scheme: str, places: Array, folds: int, seed: int) -> Checks:
    """For a map of `places`."""
    with stage(0.0, 0.5):
        chosen = None if scheme == LIKE_THE_MAP else cross_validate(surface, scheme, folds=folds, seed=seed)
    with stage(0.5, 1.0), silenced():
        like_the_map = validate_like_the_map(surface, hiding_for(surface.samples, places, seed), seed, chosen)
    return Checks(chosen or like_the_map, like_the_map, _remote_share(surface.samples.coordinates, places))


def _remote_share(points: Array, places: Array) -> float:
    places = places[np.isfinite(places).all(axis=1)]
    return float(np.mean(are_remote(points, places[seeded_subset(len(places), 5000, 0)]))) if len(places) else 0.0
