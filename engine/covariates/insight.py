"""What each covariate is worth to a map, what its effect is, and where it leaves the range that was sampled."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array, seeded_subset
from ..core.estimator import Surface
from ..core.samples import Samples, Targets
from ..runtime.blas import single_threaded_blas
from ..runtime.parallel import parallel_map
from ..runtime.progress import silenced
from .gaps import Covariate, without_columns

_MOST_SAMPLES = 400
_PLACES = 40
_SHARES = np.linspace(0.02, 0.98, 15)
_MOST_CODES = 30


class Effect(NamedTuple):
    """The mean estimate at each of some `levels` of a covariate, which for classes are their numbers."""

    covariate: Covariate
    levels: Array
    estimates: Array


@single_threaded_blas()
def worths(surface: Surface, covariates: Sequence[Covariate]) -> Array:
    """The share by which the leave-one-out error rises without each, with the same settings otherwise."""
    samples = surface.samples.take(seeded_subset(len(surface.samples), _MOST_SAMPLES, 0))

    def errors(columns: list[int]) -> Array:
        own = surface.refit(replace(samples, covariates=without_columns(samples.covariates, columns)))
        return own.leave_one_out(np.arange(len(samples))).estimate - samples.values

    with silenced():
        table = np.array(list(parallel_map(errors, [[], *(one.columns for one in covariates)])))
    sizes = np.linalg.norm(table[:, np.isfinite(table).all(axis=0)], axis=1)
    return sizes[1:] / sizes[0] - 1 if sizes[0] else np.zeros(len(covariates))


def effect_of(surface: Surface, covariate: Covariate) -> Effect:
    """Over places between the samples, each with the other covariates of its sample."""
    samples, known = surface.samples, np.asarray(surface.samples.covariates)
    rows, columns = seeded_subset(len(samples), _PLACES, 0), covariate.columns
    points = samples.coordinates[rows]
    points = points + 0.01 * (np.roll(points, 1, axis=0) - points)
    levels = np.arange(len(columns) - 1) if covariate.classes else np.unique(np.quantile(known[:, columns], _SHARES))
    table = np.tile(known[rows], (len(levels), 1))
    table[:, columns] = np.repeat(np.eye(len(columns))[levels] if covariate.classes else levels[:, None], len(rows), 0)
    estimates = surface.predict(Targets(np.tile(points, (len(levels), 1)), table), variance=False).estimate
    estimates = estimates.reshape(len(levels), -1)
    is_known = np.isfinite(estimates).all(axis=0)
    return Effect(covariate, levels, estimates[:, is_known].sum(axis=1) / (is_known.sum() or np.nan))


def are_outside(samples: Samples, covariates: Array) -> Array:
    """Whether each is beyond the range at the samples, column by column."""
    known = np.asarray(samples.covariates)
    return np.isfinite(covariates) & ((covariates < known.min(axis=0)) | (covariates > known.max(axis=0)))


def looks_like_codes(values: Array) -> bool:
    """A few whole numbers. Two make no difference as classes."""
    distinct = np.unique(values)
    return 3 <= len(distinct) <= min(_MOST_CODES, len(values) / 4) and bool((distinct == distinct.round()).all())
