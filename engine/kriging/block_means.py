"""Means over wide supports: point by point under a transform, and from a few blocks where many overlap."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..common.arrays import Array, slices
from ..core.estimator import CHUNK_SIZE, Prediction
from ..core.samples import Targets
from ..geometry.lattice import Lattice

_NODES_ALONG = {1: (3, 40), 2: (3, 16), 3: (3, 6)}  # fewest and most, by the number of edges
_PITCHES_ALONG = 8


def from_a_few(predict: Callable[[Targets], Prediction], targets: Targets) -> Prediction:
    """As `predict`. Blocks that overlap much have nearly the same means, so those on a lattice give the rest."""
    supports = targets.supports
    lengths = np.linalg.norm(supports.forms.edges[supports.kinds[0]], axis=1)
    if np.ptp(supports.kinds) or targets.covariates is not None or np.count_nonzero(lengths) < targets.dimensions:
        return predict(targets)
    lattice = Lattice.around(targets.coordinates, lengths.min() / _PITCHES_ALONG)
    if 2 * math.prod(lattice.shape) > len(targets):
        return predict(targets)
    nodes = lattice.nodes()
    few = predict(Targets(nodes, supports=supports[np.zeros(len(nodes), dtype=np.intp)]))
    if np.isnan(few.estimate).any() or +few.remarks:  # which are counted target by target
        return predict(targets)
    estimate = lattice.interpolate(few.estimate, targets.coordinates)
    if few.variance is None:
        return Prediction(estimate)
    return Prediction(estimate, np.maximum(lattice.interpolate(few.variance, targets.coordinates), 0.0))


def means_at_nodes(table_at: Callable[[Targets], Array], targets: Targets, spacing: float) -> Array:
    """The mean over each target's support of a table with a column a point, on nodes about `spacing` apart."""
    supports, parts = targets.supports, []
    order = np.argsort(supports.kinds, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(supports.kinds[order])) + 1):
        form, own = int(supports.kinds[rows[0]]), targets.take(rows)
        lengths = np.linalg.norm(supports.forms.supports[form].edges, axis=1)
        along = np.clip(math.ceil(lengths.max(initial=0.0) / spacing), *_NODES_ALONG.get(len(lengths), (1, 1)))
        nodes = supports.forms.nodes(form, int(along))
        parts.append(_means(table_at, own, *nodes))
    return np.hstack(parts)[:, np.argsort(order)]


def _means(table_at: Callable[[Targets], Array], centres: Targets, offsets: Array, weights: Array) -> Array:
    """Over the nodes that have an estimate."""
    parts = []
    for some in slices(len(centres), max(1, CHUNK_SIZE // len(weights))):
        points = (centres.coordinates[some, None] + offsets).reshape(-1, centres.dimensions)
        covariates = None if centres.covariates is None else np.repeat(centres.covariates[some], len(weights), axis=0)
        table = table_at(Targets(points, covariates))
        table = table.reshape(len(table), -1, len(weights))
        totals = np.isfinite(table[0]) @ weights
        parts.append(np.where(np.isfinite(table[0]), table, 0.0) @ weights / np.where(totals > 0, totals, np.nan))
    return np.hstack(parts)
