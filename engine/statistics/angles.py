"""Values that repeat after a cycle, such as directions."""

from __future__ import annotations

import re

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, seeded_subset
from ..core.duplicates import place_numbers
from ..core.samples import Samples

_NAMES = re.compile(r"(^|[^a-z])(w?dir|az|aspect|strike)($|[^a-z])|direc|azim|acim|bearing|heading|rumbo|orienta", re.I)
_FEWEST = 8  # distinct values
_SMOOTHER = 0.3  # the squared steps between neighbours as angles, over those as numbers; 0.5 for pure noise


def nearest_turn(values: Array, near: Array | float, cycle: float) -> Array:
    """The same angles, each within half a cycle of `near`."""
    return values - cycle * np.round((values - near) / cycle)


def within_cycle(values: Array, cycle: float) -> Array:
    """From 0 up to the cycle. The second turn is for a tiny negative number, which the first rounds up to the cycle."""
    with np.errstate(invalid="ignore"):  # older numpy warns of NaN
        return values % cycle % cycle


def mean_direction(values: Array, cycle: float) -> float:
    """From 0 up to the cycle, or just below 0 if the values lie on both sides of it."""
    mean = float(np.angle(np.exp(2j * np.pi * values / cycle).sum())) * cycle / (2 * np.pi)
    straddles = mean > -cycle / 4 and nearest_turn(values, mean, cycle).max() > 0
    return mean if mean >= 0 or straddles else mean + cycle


def unwrapped(samples: Samples, cycle: float) -> Samples:
    """Around their mean direction, and those that share a place around their own, so that plain means are right."""
    places, turns = place_numbers(samples), 2 * np.pi * samples.values / cycle
    own = np.arctan2(np.bincount(places, np.sin(turns)), np.bincount(places, np.cos(turns))) * cycle / (2 * np.pi)
    own = nearest_turn(own, mean_direction(samples.values, cycle), cycle)
    return samples.with_values(nearest_turn(samples.values, own[places], cycle))


def likely_cycle(samples: Samples, name: str) -> int | None:
    """360 or 180 if the values look like directions, whose neighbours jump from one end of the range to the other."""
    values, is_named = samples.values, bool(_NAMES.search(name))
    span = float(np.ptp(values))
    cycle = 180 if span <= 180 else 360
    is_within = (
        values.min() >= -cycle / 2 and values.max() <= cycle and (0.6 if is_named else 0.9) * cycle < span <= cycle
    )
    if not is_within or len(np.unique(values)) < _FEWEST:
        return None
    rows = seeded_subset(len(values), 2000, 0)
    near = cKDTree(samples.coordinates, balanced_tree=False).query(samples.coordinates[rows], [2, 3, 4])[1]
    steps = (values[near] - values[rows, None]).ravel()
    is_wrapped = np.abs(steps) > cycle / 2
    if is_named:
        return cycle if is_wrapped.any() else None
    # A spike or two among low values wraps as well, so both ends must be well filled.
    ends = (values < values.min() + 0.1 * cycle, values > values.max() - 0.1 * cycle)
    is_smoother = np.sum(nearest_turn(steps, 0.0, cycle) ** 2) < _SMOOTHER * np.sum(steps**2)
    return cycle if is_smoother and min(map(np.sum, ends)) >= max(3, 0.08 * len(values)) else None
