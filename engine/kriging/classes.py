"""Classes as covariates: a column for each holds its share of a place, which for a point is 0 or 1.

A common class has a term of its own in the drift, as for a factor. The effect of a rare one is drawn from those of all
the classes, so it shrinks toward the whole; and a class with no sample is as uncertain as they differ.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from .likeness import Likeness

ClassColumns = Sequence[Sequence[int]]

COMMON_FROM = 5  # samples
_PRIOR_SHARE = 0.2  # of the variance, for classes of which nothing is known


def plain_columns(count: int, classes: ClassColumns) -> list[int]:
    taken = [column for columns in classes for column in columns]
    if len(set(taken)) < len(taken) or not set(taken) <= set(range(count)):
        raise VariogridError(tr("Each column of a class must be one of the covariates, and be named only once."))
    return sorted(set(range(count)) - set(taken))


def drift_coding(covariates: Array, classes: ClassColumns) -> tuple[Array, list[int]]:
    """The matrix from covariates to terms, and the column that names each term.

    A class's term is its departure from the mean of all the common ones, so the commonest needs none.
    """
    counts, named = covariates.sum(axis=0), plain_columns(covariates.shape[1], classes)
    coding = np.eye(len(counts))
    for columns in classes:
        common = [column for column in columns if counts[column] >= COMMON_FROM]
        if common:
            commonest = common.pop(int(np.argmax(counts[common])))
            coding[commonest, common] = -counts[common] / counts[commonest]
        named += common
    return coding[:, named], named


def rare_effects(samples: Samples, classes: ClassColumns) -> Likeness:
    """The spread of the effects comes from that of the classes' means, less what chance gives them."""
    table = np.asarray(samples.covariates)
    plain = table[:, plain_columns(table.shape[1], classes)]
    values, plain = samples.values - samples.values.mean(), plain - plain.mean(axis=0)
    values = values - plain @ np.linalg.lstsq(plain, values, rcond=None)[0] if plain.size else values
    slopes = np.zeros(table.shape[1])
    for columns in map(list, classes):
        shares, counts = table[:, columns], table[:, columns].sum(axis=0)
        means, is_seen = values @ shares / np.maximum(counts, 1), counts >= 1
        within = (np.sum((values - shares @ means) ** 2) + values.var()) / (max(len(values) - is_seen.sum(), 0) + 1)
        excess = max(float(np.sum((means**2 - within / np.maximum(counts, 1))[is_seen])), 0.0)
        slopes[columns] = np.sqrt((excess + _PRIOR_SHARE * values.var()) / max(is_seen.sum(), 1)) * (
            counts < COMMON_FROM
        )
    return Likeness(slopes)


def has_rare_samples(samples: Samples, classes: ClassColumns) -> bool:
    return any(0 < np.asarray(samples.covariates)[:, one].sum() < COMMON_FROM for columns in classes for one in columns)
