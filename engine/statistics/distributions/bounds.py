"""Placing the bounds of a mixture's components among the values themselves.

Classes place a bound only to within a class, and may leave a value just outside every component. The exact likelihood
jumps each time a bound passes a value, so no gradient leads there: the values near each bound are tried one by one.
"""

from __future__ import annotations

import numpy as np

from ...common.arrays import Array
from ..histogram import Histogram
from .collapse import collapse_charges
from .families import LOWER_BOUNDS
from .likelihood import Likelihood
from .observations import Values

_CANDIDATES = 40
_ALLOWED_LOSS = 10.0  # log-likelihood units
_REACH = 0.02  # the share of the different values that is tried on each side of a bound


def cover_classes(likelihood: Likelihood, positions: Array, classes: Histogram) -> Array:
    """With the nearest bound moved into each class that holds values and cannot: no gradient would lead it there."""
    missed = (likelihood.shares(positions, classes).sum(axis=1) < 1e-20) & (classes.counts > 0)
    edges = np.nan_to_num(classes.edges, neginf=classes.edges[1], posinf=classes.edges[-2])
    middles = (edges[1:] + edges[:-1]) / 2
    middles[[0, -1]] += np.diff(edges)[[1, -2]] * (-1, 1)
    slots = [likelihood.slots[column] for column in likelihood.bound_columns]
    outward = np.array([-1 if name in LOWER_BOUNDS else 1 for _, name, _ in slots])
    bounds = _bounds(likelihood, positions.T).T
    moves = (middles - bounds[..., None]) * outward[:, None]  # by position, bound and class
    nearest = np.where(moves > 0, moves, np.inf).min(axis=1, keepdims=True)
    bounds += outward * np.where((moves == nearest) & missed[:, None], moves, 0).max(axis=2)
    covering = positions.copy()
    for column, (_, _, axis), bound in zip(likelihood.bound_columns, slots, bounds.T):
        covering[:, column] = axis.coordinate(bound)
    return covering


def settle_bounds(likelihood: Likelihood, data: Values, position: Array) -> tuple[float, Array]:
    """The exact log-likelihood and the position of the peak beside this one of the grouped likelihood."""
    for sweep in range(3):
        before = position
        for column in likelihood.bound_columns:
            position = _place(likelihood, data, position, column, is_wary=not sweep)
        if sweep and np.array_equal(before, position):
            break
        cells = data.finest(_bounds(likelihood, position))
        height, climbed = likelihood.climb(position, cells, 25, _steep_bounds(likelihood, position))
        # A density can grow without end on one value, which a class's probability cannot.
        if np.diff(collapse_charges(likelihood, np.array([position, climbed])))[0] < 2:
            position = climbed
        else:
            height = float(likelihood.heights(position[None], cells)[0])
    return height, position


def _steep_bounds(likelihood: Likelihood, position: Array) -> list[int]:
    """The columns of the bounds that a gradient cannot move. At the others, the density fades out smoothly."""
    parts = likelihood.distribution(position).components
    is_steep = [part.family.is_abrupt or part.parameters.get("shape", np.inf) < 2 for part in parts]
    return [column for column in likelihood.bound_columns if is_steep[likelihood.slots[column][0]]]


def _bounds(likelihood: Likelihood, position: Array) -> Array:
    return np.array([likelihood.slots[column][2].value(position[column]) for column in likelihood.bound_columns])


def _place(likelihood: Likelihood, data: Values, position: Array, column: int, *, is_wary: bool) -> Array:
    """With the best bound near the present one. Among many values, the search closes in by steps.

    Taking in a value that was left out is worth any move. `is_wary` keeps to the moves that the classes allow, so
    that the bound beside that value gets there before one from far away.
    """
    number, name, axis = likelihood.slots[column]
    is_abrupt = likelihood.parts[number].family.is_abrupt and not data.is_tied
    reach = max(_CANDIDATES // 2, int(_REACH * data.distinct_count))
    while True:
        centre = np.searchsorted(data.changes, np.searchsorted(data.values, axis.value(position[column])))
        ranks = centre + np.linspace(-reach, reach, _CANDIDATES + 1).round().astype(int)
        ranks = np.unique(np.clip(ranks, 0, data.distinct_count - 1))
        candidates = _beside(data, ranks, name in LOWER_BOUNDS, is_abrupt)
        trials = np.tile(position, (len(candidates) + 1, 1))
        trials[1:, column] = axis.coordinate(candidates)
        if is_wary:
            grouped = likelihood.heights(trials, data.classes)
            trials = trials[grouped >= grouped[0] - _ALLOWED_LOSS]
        heights = likelihood.heights(trials, data.finest(np.r_[candidates, _bounds(likelihood, position)]))
        position = trials[np.argmax(heights - collapse_charges(likelihood, trials))]
        if reach <= _CANDIDATES // 2:
            return position
        reach = max(_CANDIDATES // 2, 4 * reach // _CANDIDATES)


def _beside(data: Values, ranks: Array, is_lower: bool, is_abrupt: bool) -> Array:
    """The bounds that just take in the different values of these ranks.

    An abrupt density is highest with its bound on the value, short of a rounding error. Any other is 0 or infinite
    there, so its bound stays halfway to the nearer neighbour, as it does beside a rounded value.
    """
    outward = -1 if is_lower else 1
    values = data.values[data.changes[ranks]]
    if is_abrupt:
        return values + outward * (1e-12 * data.spread + 4 * np.spacing(np.abs(values) + abs(data.centre)))
    around = data.values[data.changes[np.clip([ranks - 1, ranks + 1], 0, data.distinct_count - 1)]]
    gaps = np.abs(around - values)
    return values + outward * np.where(gaps > 0, gaps, np.inf).min(axis=0) / 2
