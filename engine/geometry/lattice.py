"""Evenly spaced nodes, from which a smooth function that is costly to compute is read anywhere."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.ndimage import correlate1d, map_coordinates

from ..common.arrays import Array


class Lattice(NamedTuple):
    """Its nodes are whole multiples of `pitch`, so lattices that overlap agree. `first` counts pitches from 0."""

    first: Array
    shape: tuple[int, ...]
    pitch: float

    @classmethod
    def around(cls, points: Array, pitch: float) -> Lattice:
        first, last = np.floor(points.min(axis=0) / pitch) - 2, np.ceil(points.max(axis=0) / pitch) + 2
        return cls(first, tuple(int(count) for count in last - first + 1), pitch)

    def nodes(self) -> Array:
        return (np.indices(self.shape).reshape(len(self.shape), -1).T + self.first) * self.pitch

    def steps(self, points: Array) -> Array:
        """From the first node, one row an axis."""
        return (points / self.pitch - self.first).T

    def read(self, values: Array, points: Array) -> Array:
        """By a quadratic B-spline, which has no creases and never overshoots. Past the nodes it stays level."""
        return map_coordinates(values.reshape(self.shape), self.steps(points), order=2, mode="nearest", prefilter=False)

    def interpolate(self, values: Array, points: Array) -> Array:
        """As `read`, with the spline's blur taken out beforehand."""
        values = values.reshape(self.shape)
        for axis in range(values.ndim):
            values = correlate1d(values, np.array([-1, 10, -1]) / 8, axis, mode="nearest")
        return self.read(values, points)
