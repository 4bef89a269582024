"""Which readings count for a place and a time, when there are too many to use them all.

Each station gives its readings around that time one by one, and the rest as a few averages. A large network is also cut
into overlapping patches of stations, whose estimates blend into one another without a seam.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, compact_chunks
from .equations import Averages
from .network import Network

_ONE_PATCH_UP_TO = 160  # stations
_CORE, _PATCH = 24, 64  # stations
_BLENDED = 3  # patches
_MOST_AVERAGES = 1100  # in the one patch of a small network
_FEWEST_SINGLE, _MOST_SINGLE = 2, 15  # readings on each side of the time
_DISTANT = 12  # readings that stand for a station's whole series
_YEARS = np.array([-1, 1, -2, 2, -3, 3])
_MOST_TIMES = 300
_ANCHORS_A_STEP = 4


class Neighbourhoods:
    def __init__(self, network: Network, period: float) -> None:
        self._network, self._period, count = network, period, len(network.places)
        self.patches, self._centres = np.arange(count)[None], None
        self._single = int(np.clip((_MOST_AVERAGES // count - 4) // 2, _FEWEST_SINGLE, _MOST_SINGLE))
        if count > _ONE_PATCH_UP_TO:
            centres = np.array([network.places[core].mean(axis=0) for core in compact_chunks(network.places, _CORE)])
            self.patches, self._centres = network.nearest_stations(centres, _PATCH), cKDTree(centres)

    def anchors(self, times: Array) -> Array:
        """Times that lie so close together have the same readings around them."""
        pitch = self._network.step / _ANCHORS_A_STEP
        return self._network.first + pitch * np.round((times - self._network.first) / pitch)

    def groups(self, points: Array) -> Iterator[tuple[float, int, Array, Array]]:
        """An anchor in time and a patch; and the rows of `points` that use them, with which weights."""
        patches, weights = np.zeros((len(points), 1), dtype=np.intp), np.ones((len(points), 1))
        if self._centres is not None:
            distances, patches = self._centres.query(points[:, :2], _BLENDED + 1)
            distances = np.maximum(distances, 1e-9 * distances[:, -1:])
            # A patch's weight falls to 0 as another takes its place (Franke and Little).
            weights = (distances[:, -1:] / distances[:, :-1] - 1) ** 2 + 1e-12
            patches, weights = patches[:, :-1], weights / weights.sum(axis=1, keepdims=True)
        anchors, which = np.unique(self.anchors(points[:, 2]), return_inverse=True)
        keys = (which[:, None] * len(self.patches) + patches).ravel()
        order = np.argsort(keys, kind="stable")
        for own in np.split(order, np.flatnonzero(np.diff(keys[order])) + 1):
            anchor, patch = divmod(int(keys[own[0]]), len(self.patches))
            yield anchors[anchor], patch, own // patches.shape[1], weights.ravel()[own]

    def averages(self, anchor: float, patch: int) -> Averages:
        network, stations, single = self._network, self.patches[patch][:, None], self._single
        after, window = network.slots_after(stations, anchor), single + np.arange(2 * single + 2)
        spaced = network.starts[stations] + (np.arange(_DISTANT) + 0.5) * network.counts[stations] // _DISTANT
        kinds = [network.rows_at(stations, after + offset) for offset in range(-single, single)]
        if self._period:
            wanted = anchor + self._period * _YEARS
            rows = network.nearest(stations, wanted)
            kinds.append(np.where(np.abs(network.times[rows] - wanted) < self._period / 8, rows, -1))
        kinds += [
            network.rows_at(stations, slots) for slots in (after - 1 - window, after + window, spaced.astype(int))
        ]
        rows = np.concatenate([kind.ravel() for kind in kinds])
        kind = np.repeat(np.arange(len(kinds)), [one.size for one in kinds])
        first = np.unique(rows, return_index=True)[1][int(rows.min() < 0) :]  # each reading counts once
        rows, kind = rows[first], kind[first]
        times, is_nearest = network.times[rows], np.abs(kind - single + 0.5) < 1
        if len(np.unique(times)) > _MOST_TIMES:
            # Where each reading has a time of its own, close ones are taken for the same.
            ranks = np.argsort(np.argsort(times, kind="stable")) * _MOST_TIMES // len(times)
            times = np.where(is_nearest, times, (np.bincount(ranks, times) / np.bincount(ranks))[ranks])
        return Averages(rows, times, np.unique(network.stations[rows] * len(kinds) + kind, return_inverse=True)[1])
