"""The means of any surface over lines and polygons."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, seeded_subset
from ..common.wording import tr
from ..core.estimator import Prediction, Surface
from ..core.samples import Samples, Targets
from ..supports.support import Support

FEWEST_NODES = 144
_MOST_NODES = 2000
_NODES_PER_GAP = 3  # between neighbouring samples


@dataclass(frozen=True, eq=False)
class Nodes:
    """The weighted nodes of several shapes, one shape after another. Each has at least one, if only of NaN."""

    points: Array
    weights: Array
    counts: Array

    @classmethod
    def of(cls, shapes: Sequence[tuple[Array, Array]]) -> Nodes:
        """From the nodes and weights of each shape."""
        points = np.vstack([nodes for nodes, _ in shapes] or [np.empty((0, 2))])
        weights = np.concatenate([np.empty(0), *(weights / weights.sum() for _, weights in shapes)])
        return cls(points, weights, np.array([len(nodes) for nodes, _ in shapes], dtype=np.intp))

    def __len__(self) -> int:
        return len(self.counts)

    def take(self, shapes: Array) -> Nodes:
        """By sorted indices."""
        kept = np.repeat(np.isin(np.arange(len(self)), shapes), self.counts)
        return Nodes(self.points[kept], self.weights[kept], self.counts[shapes])

    def located(self, locate: Callable[[Array], Array]) -> Nodes:
        return replace(self, points=locate(self.points))

    def means(self, table: Array) -> tuple[Array, Array]:
        """Of `table`, one row a node, over the complete rows of each shape; and whether it has both kinds of row."""
        is_known = np.isfinite(table).all(axis=1)
        shape, weights = np.repeat(np.arange(len(self)), self.counts), self.weights * is_known
        totals = np.bincount(shape, weights, len(self))
        sums = [np.bincount(shape, weights * np.where(is_known, column, 0), len(self)) for column in table.T]
        means = np.column_stack(sums) / np.where(totals > 0, totals, np.nan)[:, None]
        return means, (totals > 0) & (totals < 1 - 1e-9)

    def supports(self) -> list[Support]:
        """Of each shape's nodes that have a place; a point at NaN if none has."""
        ends = np.cumsum(self.counts)[:-1]
        supports = []
        for points, weights in zip(np.split(self.points, ends), np.split(self.weights, ends)):
            kept = np.isfinite(points).all(axis=1)
            nowhere = Support(points[0], np.empty((0, points.shape[1])))
            supports.append(Support.from_nodes(points[kept], weights[kept]) if kept.any() else nowhere)
        return supports

    def counts_for(self, spacing: float) -> Array:
        """How many nodes each shape needs for them to be about `spacing` apart, within limits."""
        centred = self.points - np.repeat(self.means(self.points)[0], self.counts, axis=0)
        area = 6 * np.nan_to_num(self.means(centred**2)[0].sum(axis=1))  # of a square as widely spread
        return np.clip(np.rint(area / spacing**2), FEWEST_NODES, _MOST_NODES).astype(np.intp)


def node_spacing(samples: Samples) -> float:
    """Close enough to follow the surface between samples. Means over areas have no detail finer than their own."""
    if samples.supports is not None or len(samples) < 2:
        return math.inf
    probes = samples.coordinates[seeded_subset(len(samples), 2000, 0)]
    gaps = cKDTree(samples.coordinates, balanced_tree=False).query(probes, 2)[0][:, 1]
    return 2 * float(gaps.mean()) / _NODES_PER_GAP  # at random, the nearest point is half the spacing away


def predict_means(surface: Surface, shapes: Nodes, covariates: Array | None = None) -> Prediction:
    """The mean over each shape, or over the part of it that can be estimated. `covariates` are those at the nodes.

    Kriging gives it directly, with its variance. Otherwise it is the mean of the estimates at the nodes: that is so
    under a transform too, since the mean of a back-transform is not the back-transform of a mean.
    """
    total = len(shapes)
    whole, is_partial = Prediction(np.full(total, np.nan)), np.zeros(total, dtype=bool)
    if surface.takes_supports:
        means = None
        if covariates is not None:
            means, is_partial = shapes.means(covariates)
            is_usable = np.isfinite(covariates).all(axis=1) | np.repeat(~is_partial, shapes.counts)
            shapes = replace(shapes, points=np.where(is_usable[:, None], shapes.points, np.nan))
        whole = surface.predict(Targets.over(shapes.supports(), means))
    if not surface.averages_exactly:
        at_nodes = surface.predict(Targets(shapes.points, covariates), variance=False)
        means, is_partial = shapes.means(at_nodes.estimate[:, None])
        reasons = [reason for reason, _ in at_nodes.gaps.most_common(1)]
        gaps = Counter(dict.fromkeys(reasons, int(np.isnan(means).sum())))
        variance = None if whole.variance is None else np.where(np.isnan(means[:, 0]), np.nan, whole.variance)
        whole = Prediction(means[:, 0], variance, gaps, whole.remarks)
    whole.remarks[tr("the mean covers only the part that could be estimated")] += int(is_partial.sum())
    return whole
