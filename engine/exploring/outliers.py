"""Rows that are unlike the others: in their combination of values, or for their place."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import cast

import numpy as np
from scipy import special
from scipy.spatial import cKDTree

from ..common.arrays import Array, slices
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.duplicates import merge_duplicates
from ..core.estimator import Prediction
from ..core.samples import Samples
from ..kriging.method import Kriging
from ..kriging.surface import KrigingSurface
from ..runtime.progress import stage, tracked, warn
from ..statistics.summary import shape_moments
from ..statistics.transforms import Transform, fit_transform
from ..validation.statistics import z_scores
from ..variograms.models.model import VariogramModel

_SINGULAR = 1e-7  # of the largest singular value: the rounding of single precision
_ROWS_AT_ONCE = 20_000


@dataclass(frozen=True, eq=False)
class Screening:
    """A row is an outlier if the size of its score is above `limit`. A row that was not tested has NaN."""

    scores: Array
    limit: float
    p_values: Array

    @property
    def tested(self) -> Array:
        return ~np.isnan(self.scores)

    @property
    def flags(self) -> Array:
        return np.abs(self.scores) > self.limit


@dataclass(frozen=True, eq=False)
class SpatialScreening(Screening):
    """`scores` are z-scores, those of the variable in `variables` where a row has its largest one.

    `estimates` are of that variable, brought back from any transform, so they are medians.
    """

    variables: Array
    estimates: Array


def mahalanobis_limit(count: int, variables: int, alpha: float) -> float:
    """The squared distance that a row of normal data passes with probability `alpha`, itself being in the data."""
    share = 1 - special.betaincinv((count - variables - 1) / 2, variables / 2, alpha)
    return float((count - 1) ** 2 / count * share)


def prepare_columns(columns: Mapping[str, Array], transform: str) -> tuple[list[Transform | None], dict[str, Array]]:
    """Fit and apply the named transform to each column, and warn of those too skewed for the tests."""
    transforms, prepared = [], {}
    for name, column in columns.items():
        known = np.isfinite(column)
        if known.sum() < 3:
            raise VariogridError(tr('The tests need at least 3 values of "{name}"; add points.', name=name))
        _check_varies(name, column)
        try:
            transforms.append(fitted := fit_transform(transform, column[known]))
            prepared[name] = column if fitted is None else fitted.forward(column)
        except VariogridError as error:
            raise VariogridError(f"{name}: {error}") from None
        # Judged without the extremes, which are what is being looked for.
        ordered = np.sort(prepared[name][known])
        cut = 1 + len(ordered) // 50
        if fitted is None and len(ordered) >= 30 and abs(shape_moments(ordered[cut:-cut])[0]) > 1:
            warn(
                tr(
                    '"{name}" is skewed, so ordinary values in its long tail may be flagged by mistake; choose a '
                    "transform.",
                    name=name,
                )
            )
    return transforms, prepared


def screen_multivariate(columns: Mapping[str, Array], alpha: float) -> Screening:
    """Squared Mahalanobis distances of the rows that have every value."""
    table = np.column_stack(list(columns.values()))
    complete = np.isfinite(table).all(axis=1)
    count, variables = int(complete.sum()), len(columns)
    if count < variables + 2:
        raise VariogridError(
            tr(
                "The multivariate test needs {needed} features with a value in every field, and there are {count}; "
                "choose fewer fields.",
                needed=variables + 2,
                count=count,
            )
        )
    scores = np.full(len(table), np.nan)
    scores[complete] = (count - 1) * np.square(_orthonormal(table[complete], list(columns))).sum(axis=1)
    left = np.clip(1 - scores * count / (count - 1) ** 2, 0, 1)
    p_values = special.betainc((count - variables - 1) / 2, variables / 2, left)
    return Screening(scores, mahalanobis_limit(count, variables, alpha), p_values)


def _orthonormal(table: Array, names: Sequence[str]) -> Array:
    """A basis of the centred columns, which avoids inverting their covariance."""
    for name, column in zip(names, table.T):
        _check_varies(name, column)
    centred = table - table.mean(axis=0)
    basis, sizes, directions = np.linalg.svd(centred / np.linalg.norm(centred, axis=0), full_matrices=False)
    if sizes[-1] < _SINGULAR * sizes[0]:
        involved = [f'"{name}"' for name, part in zip(names, directions[-1]) if abs(part) > 1e-4]
        raise VariogridError(
            tr(
                "One of the fields {names} can be calculated from the others, as happens with a copy or with "
                "percentages that add up to 100; leave one of them out.",
                names=", ".join(involved),
            )
        )
    return basis


def _check_varies(name: str, column: Array) -> None:
    if np.nanmax(column) - np.nanmin(column) <= 1e-13 * np.nanmax(np.abs(column)):
        raise VariogridError(tr('"{name}" has the same value everywhere; leave that field out.', name=name))


def leave_place_out(coordinates: Array, column: Array, method: Kriging) -> tuple[Prediction, VariogramModel]:
    """Estimate each row that has a place and a value from all other places; also gives the model used.

    Rows at one place are averaged for the others' estimates, and share their own.
    """
    rows = np.flatnonzero(np.isfinite(coordinates).all(axis=1) & np.isfinite(column))
    samples = merge_duplicates(Samples(coordinates[rows], column[rows]))
    with stage(0.0, 0.5):
        surface = cast(KrigingSurface, method.fit_merged(samples))
    with stage(0.5, 1.0):
        batches = list(slices(len(samples), _ROWS_AT_ONCE))
        parts = [surface.leave_one_out(np.arange(batch.start, batch.stop)) for batch in tracked(batches)]
    merged = Prediction.assemble(len(samples), zip(batches, parts), True)
    places = cKDTree(samples.coordinates, balanced_tree=False).query(coordinates[rows])[1]
    own = Prediction(merged.estimate[places], None if merged.variance is None else merged.variance[places])
    return Prediction.assemble(len(column), [(rows, own)], True), surface.model


def screen_spatial(
    columns: Sequence[Array], predictions: Sequence[Prediction], alpha: float, transforms: Sequence[Transform | None]
) -> SpatialScreening:
    """The limit rises with the number of variables (Šidák), so that `alpha` stays the chance for a whole row."""
    estimates = np.column_stack([prediction.estimate for prediction in predictions])
    std_errors = np.column_stack([np.asarray(prediction.std_error) for prediction in predictions])
    scores = z_scores(estimates - np.column_stack(columns), std_errors)
    for column, transform in zip(estimates.T, transforms):
        column[:] = column if transform is None else transform.backward(column)
    variables = np.argmax(np.nan_to_num(np.abs(scores), nan=-1.0), axis=1)
    largest = (np.arange(len(scores)), variables)
    limit = -float(special.ndtri(-math.expm1(math.log1p(-alpha) / len(columns)) / 2))
    with np.errstate(divide="ignore"):
        p_values = -np.expm1(len(columns) * np.log1p(-2 * special.ndtr(-np.abs(scores[largest]))))
    return SpatialScreening(scores[largest], limit, p_values, variables, estimates[largest])
