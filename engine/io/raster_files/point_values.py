"""A raster's values at points and its moments, read in pieces of bounded size."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

import numpy as np

from ...common.arrays import Array
from ...core.grid import Window
from ...runtime.progress import checkpoint
from .reader import RasterReader

_PIECE = 1024  # cells along a side


def sample_raster(reader: RasterReader, points: Array, band: int = 1) -> Array:
    """The value of the cell that holds each point; NaN outside the raster and on its nodata."""
    values = np.full(len(points), np.nan)
    rows, columns, inside = reader.grid.locate(points)
    pending = np.flatnonzero(inside)
    if not len(pending):
        return values
    pieces = (rows // _PIECE * reader.grid.columns + columns // _PIECE)[pending]
    order = np.argsort(pieces, kind="stable")
    for group in np.split(pending[order], np.flatnonzero(np.diff(pieces[order])) + 1):
        checkpoint()
        row, column = rows[group], columns[group]
        window = Window(int(row.min()), int(column.min()), int(np.ptp(row)) + 1, int(np.ptp(column)) + 1)
        values[group] = reader.read(window, band)[row - window.row, column - window.column]
    return values


def raster_moments(reader: RasterReader, bands: Sequence[int]) -> tuple[float, float]:
    """The mean and variance of the cells that have a value, of which there must be some."""
    parts = []
    for band, window in product(bands, reader.grid.windows(_PIECE)):
        checkpoint()
        values = reader.read(window, band)
        if len(values := values[np.isfinite(values)]):
            parts.append((len(values), values.mean(), values.var()))
    counts, means, variances = np.array(parts).T
    mean = float(np.average(means, weights=counts))
    return mean, float(np.average(variances + (means - mean) ** 2, weights=counts))
