"""A quick order for evenly spread points in which any stretch of a chosen length is compact."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array


class SpatialOrder:
    """A path that runs to and fro along strips of the points' bounding box, in its two longest directions."""

    def __init__(self, points: Array) -> None:
        axes = np.ascontiguousarray(points.T) if points.shape[1] > 1 else np.vstack([points.T, np.zeros(len(points))])
        low = axes.min(axis=1)
        sizes = axes.max(axis=1) - low
        longest = np.argsort(sizes)[-2:]
        self._across, self._along = axes[longest] - low[longest, None]
        self._width, self._length = sizes[longest]
        self.area_each = float(self._width * self._length / len(points))

    def order(self, stretch: int) -> Array:
        """The rows along the path whose strips are as wide as `stretch` points make a square."""
        if not self.area_each > 0:
            return np.argsort(self._along)
        strips = int(np.clip(round(self._width / (stretch * self.area_each) ** 0.5), 1, 128))
        strip = (self._across * (strips * 0.9999 / self._width)).astype(np.uint16)
        step = (self._along * (511.9 / self._length)).astype(np.uint16)
        # 16-bit keys, which numpy sorts by radix.
        return np.argsort(strip * np.uint16(512) + (step ^ (strip & 1) * np.uint16(511)), kind="stable")
