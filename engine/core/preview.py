"""A small copy of a map of any size, for reports and colour scales."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from .grid import Grid, Window

_MOST_CELLS_ALONG = 800
_SAMPLED_ALONG = 50


class Preview:
    """Keeps every few cells of the windows it is given, and the extremes of them all."""

    def __init__(self, grid: Grid, most_along: int = _MOST_CELLS_ALONG) -> None:
        self._step = preview_step(grid, most_along)
        self.grid = grid.coarsened(self._step)
        self.values = np.full(self.grid.shape, np.nan)
        self.minimum = self.maximum = np.nan
        self._sample: list[Array] = []

    @property
    def is_empty(self) -> bool:
        return bool(np.isnan(self.minimum))

    def write(self, window: Window, values: Array) -> None:
        kept = values[-window.row % self._step :: self._step, -window.column % self._step :: self._step]
        row, column = -(-window.row // self._step), -(-window.column // self._step)
        self.values[Window(row, column, *kept.shape).slices] = kept
        self.widen(values)

    @property
    def cells(self) -> Array:
        """Some of those that have a value; of every band, if they were sampled."""
        cells = np.concatenate(self._sample) if self._sample else self.values
        return cells[np.isfinite(cells)]

    def sample(self, values: Array) -> None:
        """Take a few of these cells, of any band, to set the colours by."""
        step = 1 + max(self.grid.shape) * self._step // _SAMPLED_ALONG
        self._sample.append(values[::step, ::step].flatten())

    def widen(self, values: Array) -> None:
        """Count these values in the extremes."""
        self.minimum = float(np.fmin.reduce(values, axis=None, initial=self.minimum))
        self.maximum = float(np.fmax.reduce(values, axis=None, initial=self.maximum))

    def colour_limits(self, data: Array, is_error: bool) -> tuple[float, float]:
        """A few cells must not use up half of the colours.

        An error drops to 0 in the odd one that lies on a sample, and estimates may swing far past `data` in a corner.
        """
        if is_error:
            known = self.values[np.isfinite(self.values)]
            return float(np.quantile(known, 0.005)) if len(known) else self.minimum, self.maximum
        slack = float(np.ptp(data)) / 4
        low = self.minimum if self.minimum >= data.min() - slack else float(data.min())
        high = self.maximum if self.maximum <= data.max() + slack else float(data.max())
        return (low, high) if low < high else (self.minimum, self.maximum)


def preview_step(grid: Grid, most_along: int = _MOST_CELLS_ALONG) -> int:
    """Every how many cells a preview keeps one."""
    return -(-max(grid.shape) // most_along)
