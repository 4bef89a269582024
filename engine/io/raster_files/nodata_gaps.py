"""Tells a raster's small gaps from the nodata around its outline."""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage

from ...common.arrays import Array
from ...runtime.progress import checkpoint
from .reader import RasterReader

_MOST_CELLS = 4_000_000
_FEW = 0.05  # of the cells that have a value


class NodataGaps:
    """A gap is a small patch that values enclose; or any patch, if the raster has little nodata in all."""

    def __init__(self, reader: RasterReader, band: int) -> None:
        self._grid, self._step = reader.grid, math.ceil(math.sqrt(reader.grid.cells / _MOST_CELLS))
        is_empty = np.zeros([-(-count // self._step) for count in reader.grid.shape], dtype=bool)
        for window in reader.grid.windows(self._step * max(1, 1024 // self._step)):
            checkpoint()
            part = np.isnan(reader.read(window, band)[:: self._step, :: self._step])
            is_empty[window.row // self._step :, window.column // self._step :][: len(part), : part.shape[1]] = part
        patches, few = ndimage.label(is_empty)[0], _FEW * np.count_nonzero(~is_empty)
        is_outside = np.bincount(patches.ravel()) > few
        is_outside[np.r_[patches[[0, -1]].ravel(), patches[:, [0, -1]].ravel()]] = True
        self._is_outside = is_outside[patches] & is_empty & (np.count_nonzero(is_empty) > few)
        if self._step > 1:
            self._is_outside = ndimage.binary_dilation(self._is_outside, np.ones((3, 3), dtype=bool))

    def hold(self, points: Array) -> Array:
        """For points that have no value."""
        rows, columns, is_gap = self._grid.locate(points)
        is_gap[is_gap] = ~self._is_outside[rows[is_gap] // self._step, columns[is_gap] // self._step]
        return is_gap
