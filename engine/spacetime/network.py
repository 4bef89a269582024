"""Readings as the series of their stations."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, length_tolerance
from ..core.duplicates import place_numbers
from ..core.samples import Samples


class Tolerances(NamedTuple):
    space: float
    time: float


class Network:
    """For distinct readings whose coordinates are x, y and time.

    `places` are the stations, and `stations` says which each reading is of. `step` is a station's usual time from one
    reading to the next. A *slot* is a reading's position in `order`, which is by station and then by time.
    """

    def __init__(self, coordinates: Array) -> None:
        self.times = coordinates[:, 2]
        self.stations = place_numbers(Samples(coordinates[:, :2], self.times))
        self.order = np.lexsort((self.times, self.stations))
        self.counts = np.bincount(self.stations)
        self.starts = np.cumsum(self.counts) - self.counts
        self.places = coordinates[self.order[self.starts], :2]
        self.tree = cKDTree(self.places)
        self.tolerances = Tolerances(length_tolerance(self.places), length_tolerance(coordinates[:, 2:]))
        self.first, self.span = float(self.times.min()), float(np.ptp(self.times))
        steps = np.diff(self.times[self.order])[np.diff(self.stations[self.order]) == 0]
        steps = steps if len(steps) else np.diff(np.unique(self.times))
        self.step = float(np.median(steps)) if len(steps) else 1.0
        self._keys = self._key(self.stations[self.order], self.times[self.order])

    def slots_after(self, stations: Array, times: Array | float) -> Array:
        """Of each station's first reading at or after the time; one past its last if there is none."""
        return np.searchsorted(self._keys, self._key(stations, times))

    def nearest(self, stations: Array, times: Array | float) -> Array:
        """The row of each station's reading that is nearest to the time."""
        after, first = self.slots_after(stations, times), self.starts[stations]
        before, after = (
            self.order[np.clip(one, first, first + self.counts[stations] - 1)] for one in (after - 1, after)
        )
        return np.where(np.abs(self.times[before] - times) < np.abs(self.times[after] - times), before, after)

    def rows_at(self, stations: Array, slots: Array) -> Array:
        """-1 where a slot is not that station's."""
        is_own = (slots >= self.starts[stations]) & (slots < (self.starts + self.counts)[stations])
        return np.where(is_own, self.order[np.clip(slots, 0, len(self.order) - 1)], -1)

    def nearest_stations(self, places: Array, count: int) -> Array:
        return self.tree.query(places, range(1, min(count, len(self.places)) + 1))[1]

    def _key(self, stations: Array, times: Array | float) -> Array:
        return stations * 4.0 + np.clip((times - self.first) / (self.span or 1.0), -1, 2)
