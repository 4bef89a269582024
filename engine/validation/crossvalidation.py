"""Cross-validation of any surface."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..common.arrays import Array, seeded_subset
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import Prediction, Surface
from ..core.hiding import Hiding, hiding_like
from ..core.samples import Samples, as_coordinates
from ..geometry.gaps import places_among
from ..runtime.blas import single_threaded_blas
from .folds import random_folds, spatial_folds
from .statistics import ErrorStatistics, error_statistics, observed_for

SCHEMES = ("leave-one-out", "k-fold", "spatial blocks")
LIKE_THE_MAP = "like the map"
WHOLE_LINES = "whole lines"  # for a map of contours
INDEPENDENT = "independent points"  # for a map checked against points that it never saw
GAPS, NEW_STATIONS = "gaps", "new stations"  # for readings in space and time
_MOST_SAMPLES = 20_000


@dataclass(frozen=True, eq=False)
class Validation:
    """Estimates for `samples`, in the order they were given. They are a seeded subset if fewer than `total`."""

    scheme: str
    samples: Samples
    estimate: Array
    std_error: Array | None
    total: int
    quantiles: Array | None = None

    @cached_property
    def observed(self) -> Array:
        return observed_for(self.samples, self.estimate)

    @property
    def error(self) -> Array:
        return self.estimate - self.observed

    @cached_property
    def statistics(self) -> ErrorStatistics:
        return error_statistics(self.observed, self.estimate, self.std_error)


@single_threaded_blas()
def cross_validate(
    surface: Surface, scheme: str = "leave-one-out", *, folds: int = 10, seed: int = 0, places: Any = None
) -> Validation:
    """Estimate the samples of a `surface` from each other, which gives each one's `estimate` and their `statistics`.

    By `scheme`, each is estimated without itself ("leave-one-out"), without its one of `folds` groups ("k-fold",
    "spatial blocks"), or from as far off as the `places` of a map lie from the samples ("like the map"; by default,
    places among the samples). `seed` draws the groups. The surface's settings, such as a fitted model, stay as they
    were chosen on all the samples.

    >>> samples = Samples([[0, 0], [100, 0]], [10, 20])
    >>> cross_validate(Nearest().fit(samples)).statistics.rmse
    10.0
    """
    if scheme not in (*SCHEMES, LIKE_THE_MAP) or folds < 2:
        schemes = ", ".join((*SCHEMES, LIKE_THE_MAP))
        raise VariogridError(
            tr("Validation needs 2 folds or more, and one of these schemes: {schemes}.", schemes=schemes)
        )
    surface, samples = surface.validated, surface.samples
    if scheme == LIKE_THE_MAP:
        return validate_like_the_map(surface, hiding_for(samples, places, seed), seed)
    if scheme == "leave-one-out":
        rows = seeded_subset(len(samples), surface.leave_one_out_limit, seed)
        return validation_of(scheme, samples, rows, surface.leave_one_out(rows))
    rows = seeded_subset(len(samples), _MOST_SAMPLES, seed)
    return validation_of(scheme, samples, rows, surface.hold_out(make_folds(samples, scheme, folds, seed), rows))


def hiding_for(samples: Samples, places: Any, seed: int, on_globe: bool = False) -> Hiding | None:
    """What to hide for a map of `places`, or of the ground among the samples. None if leave-one-out is like it."""
    places = places_among(samples.coordinates, on_globe) if places is None else as_coordinates(places)
    if places.shape[1] != samples.dimensions:
        raise VariogridError(tr("The places of the map need as many coordinates as the samples have."))
    return hiding_like(samples.coordinates, places, seed)


def validate_like_the_map(
    surface: Surface, hiding: Hiding | None, seed: int, done: Validation | None = None
) -> Validation:
    """With nothing to hide it is leave-one-out, which may have been `done` already."""
    if hiding is None:
        return done if done is not None and done.scheme == "leave-one-out" else cross_validate(surface, seed=seed)
    hiding = surface.validated.affordable(hiding)
    return validation_of(LIKE_THE_MAP, surface.samples, hiding.rows, surface.validated.hide(hiding))


def validation_of(scheme: str, samples: Samples, rows: Array, prediction: Prediction) -> Validation:
    order = np.argsort(samples.ids[rows], kind="stable")
    found = prediction.take(order)
    return Validation(scheme, samples.take(rows[order]), found.estimate, found.std_error, len(samples), found.quantiles)


def make_folds(samples: Samples, scheme: str, folds: int, seed: int) -> list[Array]:
    if scheme == "spatial blocks":
        return spatial_folds(samples.coordinates, folds)
    return random_folds(len(samples), folds if scheme == "k-fold" else len(samples), seed)
