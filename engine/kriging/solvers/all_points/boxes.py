"""Which of many points lie in each of many squares."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....common.arrays import Array, expand_ranges
from ....runtime.progress import checkpoint

_MOST_BINS_ALONG = 250  # so that a bin's number has 16 bits, which numpy sorts by radix
_PAIRS_AT_ONCE = 100_000


class BinnedPoints:
    """Points in a plane, sorted into rows of bins. `x` and `y` are in that order, and `order` holds their rows."""

    def __init__(self, points: Array) -> None:
        columns = np.ascontiguousarray(points.T)
        self._low, self._high = columns.min(axis=1)[:, None], columns.max(axis=1)[:, None]
        along = min(_MOST_BINS_ALONG, 2 * len(points) ** 0.5)
        self._counts = np.array([[int(along)], [int(along / 4) + 1]])
        self._scale = self._counts / np.maximum(self._high - self._low, 1e-100)
        column, row = self._bins(columns)
        keys = (row * self._counts[0] + column).astype(np.uint16)
        self.order = np.argsort(keys, kind="stable")
        self.x, self.y = columns.take(self.order, axis=1)
        self._starts = np.r_[0, np.cumsum(np.bincount(keys, minlength=self._counts.prod()))]

    def near(self, centres: Array, reach: Array | float) -> Iterator[tuple[Array, Array, Array, Array]]:
        """Pairs, a few at a time, among which are all whose point is within `reach` of a centre along both axes.

        `centres` is (2, squares). Gives each pair's square, in ascending order, its place in `order`, and its lags.
        """
        low, high = centres - reach, centres + reach
        squares = np.flatnonzero(((low <= self._high) & (high >= self._low)).all(axis=0))
        (left, bottom), (right, top) = self._bins(low[:, squares]), self._bins(high[:, squares])
        owner, row = expand_ranges(bottom, top - bottom + 1)
        row *= self._counts[0]
        starts = self._starts[row + left[owner]]
        counts, squares = self._starts[row + right[owner] + 1] - starts, squares[owner]
        cuts = np.flatnonzero(np.diff(np.cumsum(counts) // _PAIRS_AT_ONCE)) + 1
        for first, last in zip([0, *cuts], [*cuts, len(counts)]):
            checkpoint()
            run, places = expand_ranges(starts[first:last], counts[first:last])
            square = squares[first:last].take(run)
            east, north = self.x.take(places), self.y.take(places)
            east -= centres[0].take(square)
            north -= centres[1].take(square)
            yield square, places, east, north

    def _bins(self, columns: Array) -> Array:
        return np.clip((columns - self._low) * self._scale, 0, self._counts - 1).astype(np.intp)
