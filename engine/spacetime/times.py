"""Which times to map, and how long each map stands for."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import Array

MOST_BY_DEFAULT = 60
YEAR = 365.25  # days

_STEPS = (("h", 1), ("h", 6), ("D", 1), ("D", 7), ("M", 1), ("M", 3), ("Y", 1), ("Y", 5), ("Y", 200))


def default_times(times: Array, are_dates: bool) -> Array:
    """Those that were sampled, if they are few; or else round ones a round step apart."""
    distinct = np.unique(times)
    if len(distinct) <= MOST_BY_DEFAULT:
        return distinct
    first, last = distinct[[0, -1]]
    if not are_dates:
        least = (last - first) / (MOST_BY_DEFAULT - 1)
        step = min(size for digit in (1, 2, 5, 10) if (size := digit * 10.0 ** math.floor(math.log10(least))) >= least)
        return np.arange(math.ceil(first / step), math.floor(last / step) + 1) * step
    ends = np.round(distinct[[0, -1]] * 86_400).astype(np.int64).astype("datetime64[s]")
    for unit, count in _STEPS:
        low, high = ends.astype(f"datetime64[{unit}]").astype(np.int64)
        if (high - low) / count < MOST_BY_DEFAULT:
            break
    moments = np.arange(low - low % count * (unit != "D"), high + 1, count).astype(f"datetime64[{unit}]")
    days = moments.astype("datetime64[s]").astype(np.int64) / 86_400
    return days[days >= first]


def periods(times: Array) -> list[tuple[float, float]]:
    """Each of the sorted times lasts until the next, and the last as long as the others typically do."""
    last = times[-1] + (np.median(np.diff(times)) if len(times) > 1 else 1.0)
    return list(zip(times.tolist(), [*times[1:].tolist(), float(last)]))
