"""A raster's values at points, read in pieces of bounded size."""

from __future__ import annotations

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
