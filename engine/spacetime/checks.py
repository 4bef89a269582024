"""How well a space-time surface fills a station's gaps and estimates a new station, and its experimental variogram."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import Array, diagonal, seeded_subset
from ..core.estimator import Surface
from ..runtime.progress import stage
from ..validation.crossvalidation import GAPS, NEW_STATIONS, Validation, validation_of
from ..validation.folds import random_folds
from .method import SpaceTimeSurface

_FOLDS = 6
_MOST_TIMES = 12
_PAIRS = 300_000
_CLASSES = 10
_FEWEST_PAIRS = 30


def validate(surface: SpaceTimeSurface, mapped: Surface, seed: int) -> tuple[Validation, Validation]:
    """With single readings hidden, and with whole stations. A large survey is checked at a few of its times.

    `mapped` is the surface, or one that wraps it.
    """
    network, around, total = surface.network, surface.neighbourhoods, len(surface.samples)
    rows, used = np.arange(total), _FOLDS
    if around is not None:
        anchors = around.anchors(network.times)
        rows = np.flatnonzero(np.isin(anchors, anchors[seeded_subset(total, _MOST_TIMES, seed)]))
        used = _FOLDS if len(around.patches) == 1 else 1
    gaps = random_folds(total, _FOLDS, seed)[:used]
    stations = [
        np.flatnonzero(np.isin(network.stations, fold))
        for fold in random_folds(len(network.places), _FOLDS, seed)[:used]
    ]
    found = []
    for number, (scheme, folds) in enumerate(((GAPS, gaps), (NEW_STATIONS, stations))):
        checked = np.intersect1d(rows, np.concatenate(folds))
        with stage(number / 2, (number + 1) / 2):
            found.append(validation_of(scheme, surface.samples, checked, mapped.hold_out(folds, checked)))
    return found[0], found[1]


class Curve(NamedTuple):
    """For each class of lag: its mean, and the mean semivariance of its pairs in the data and under the model."""

    lags: Array
    gamma: Array
    modelled: Array


def variograms(surface: SpaceTimeSurface, seed: int) -> tuple[dict[float, Curve], Curve]:
    """Against distance, for a few typical lags in time; and against time, within a station. From random pairs."""
    network, generator = surface.network, np.random.default_rng(seed)
    points = np.column_stack([network.places[network.stations], network.times])

    def curve(first: Array, second: Array, lags: Array, edges: Array) -> Curve:
        kept = (first != second) & (lags <= edges[-1])
        first, second, classes = first[kept], second[kept], np.searchsorted(edges, lags[kept])
        pairs = np.unique(np.minimum(first, second) * len(points) + np.maximum(first, second), return_index=True)[1]
        first, second, classes, lags = first[pairs], second[pairs], classes[pairs], lags[kept][pairs]
        columns = (
            lags,
            (surface.expected[first] - surface.expected[second]) ** 2 / 2,
            surface.model.gamma(points[first] - points[second]),
        )
        counts = np.bincount(classes)
        shown = counts >= min(_FEWEST_PAIRS, counts.max(initial=2) / 2)
        return Curve(*(np.bincount(classes, column)[shown] / counts[shown] for column in columns))

    first, by_distance = generator.integers(len(points), size=_PAIRS // 5), {}
    edges = np.linspace(0, diagonal(network.places) / 2, _CLASSES + 1)
    for lag in (step * network.step for step in (0, 1, 4) if step * network.step <= network.span / 2):
        others = np.where(
            np.arange(len(first)) % 20,
            generator.integers(len(network.places), size=len(first)),
            network.stations[first],
        )
        second = network.nearest(others, network.times[first] + lag)
        is_near = np.abs(network.times[second] - network.times[first] - lag) <= network.step / 2
        one, other = first[is_near], second[is_near]
        by_distance[lag] = curve(one, other, np.linalg.norm(points[one, :2] - points[other, :2], axis=1), edges)
    reach, first = (
        max(min(network.span / 2, max(40 * network.step, 2 * surface.model.period)), network.step),
        np.tile(first, 2),
    )
    second = network.nearest(network.stations[first], network.times[first] + generator.uniform(0, reach, len(first)))
    width = network.step * np.ceil(reach / network.step / 40)
    return by_distance, curve(
        first,
        second,
        np.abs(network.times[second] - network.times[first]),
        np.arange(0.5 * width, reach + width, width),
    )
