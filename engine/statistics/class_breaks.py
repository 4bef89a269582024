"""Round numbers for a map's legend and its contours."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..common.round_numbers import multiples, round_step, round_steps, roundest

_KNOTS = 400
_MOST_CELLS = 20_000  # of a map; more would not move a round limit
_TAIL = 0.01  # the share of the cells at either end that may not stretch the scale
_FULLEST = 2.8  # times an even share: the most that one of equally wide classes may hold
_LOPSIDED = 0.25  # how far from the middle of the scale the median may lie, for equally wide classes
_WEIGHT_OF_WIDTH = 0.25  # against that of area, in uneven classes
_LEEWAY = 0.48  # the part of a class by which a limit may move to be rounder
_NOISE = 1e-6  # relative differences that a Float32 raster cannot hold


def class_breaks(values: Array, count: int = 7) -> list[float]:
    """The rising, round limits between about `count` classes. A value on a limit belongs to the class below it.

    The classes are equally wide where that spreads the values well, and otherwise narrower where values crowd.
    """
    values = np.sort(np.asarray(values, dtype=float)[np.isfinite(values)], axis=None)
    if not len(values) or values[-1] - values[0] <= _NOISE * np.abs(values).max():
        return []
    low, high = _bulk(values)
    even = (multiples(step, low, high) for step in round_steps((high - low) / count))
    breaks = min(even, key=lambda limits: abs(len(limits) + 0.9 - count))  # the 0.9 breaks a tie in favour of more
    is_skewed = abs((values[len(values) // 2] - low) / (high - low) - 0.5) > _LOPSIDED
    if is_skewed or _class_sizes(values, breaks).max() > _FULLEST * len(values) / count:
        breaks = _uneven_breaks(values, low, high, count)
    return [limit for limit, size in zip(breaks, _class_sizes(values, breaks)) if size and limit < values[-1]]


def map_breaks(cells: Array, limits: tuple[float, float], is_error: bool) -> list[float]:
    """For a map whose colours run between these `limits`.

    Those of an error have two digits: it is known no better, so finer classes would draw only noise.
    """
    known = np.clip(cells[np.isfinite(cells)], *limits)
    if len(known) > _MOST_CELLS:
        known = np.r_[known.min(), known[:: len(known) // _MOST_CELLS], known.max()]
    breaks = class_breaks(known)
    rounded = {float(f"{limit:.2g}") for limit in breaks}
    return sorted(limit for limit in rounded if known.min() <= limit < known.max()) if is_error else breaks


def contour_interval(values: Array, lowest: float, highest: float) -> float:
    """About eight levels across most of the `values`, but no more than about thirty between the extremes."""
    low, high = _bulk(np.r_[lowest, values[np.isfinite(values)], highest])
    return round_step(max((high - low) / 8, (highest - lowest) / 30))


def _bulk(values: Array) -> tuple[float, float]:
    low, high = np.quantile(values, [_TAIL, 1 - _TAIL]).tolist()
    is_flat = high - low <= _NOISE * np.abs(values).max()
    return (float(values.min()), float(values.max())) if is_flat else (low, high)


def _class_sizes(ordered: Array, breaks: list[float]) -> Array:
    return np.diff(np.r_[0, np.searchsorted(ordered, breaks, side="right"), len(ordered)])


def _uneven_breaks(values: Array, low: float, high: float, count: int) -> list[float]:
    """Equal parts of a scale that counts mostly the area of a class, and partly its width."""
    knots = np.quantile(np.clip(values, low, high), np.linspace(0, 1, _KNOTS + 1))
    widths = np.diff(knots) / (high - low)
    # A concentration may span orders of magnitude, but a crowd of values around 0 is noise and gets no classes.
    narrowest = 1e-3 if low > 0 else 2e-2
    areas = np.minimum(1 / _KNOTS, widths / narrowest / count)
    scale = np.r_[0, np.cumsum(_WEIGHT_OF_WIDTH * widths + (1 - _WEIGHT_OF_WIDTH) * areas / areas.sum())]
    places = (np.arange(1, count)[:, None] + [-_LEEWAY, 0, _LEEWAY]) / count
    return sorted({roundest(*window) for window in np.interp(places, scale, knots).tolist()})
