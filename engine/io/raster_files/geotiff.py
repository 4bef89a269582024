"""Writing a tiled, compressed GeoTIFF in bounded memory, and making sure that all of it reached the disk."""

from __future__ import annotations

import errno
import math
from contextlib import suppress
from pathlib import Path

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.grid import TILE_SIZE, Window
from ...runtime.parallel import thread_count
from ...runtime.progress import checkpoint, warn
from .block_cache import CACHED_CELLS, blocks_under
from .dataset import Dataset, NewRaster
from .nodata import encoded

_OPTIONS = {
    "TILED": "YES",
    "BLOCKXSIZE": str(TILE_SIZE),
    "BLOCKYSIZE": str(TILE_SIZE),
    "INTERLEAVE": "BAND",
    "COMPRESS": "DEFLATE",
    "ZLEVEL": "1",
    "PREDICTOR": "3",
    "BIGTIFF": "IF_SAFER",
    "SPARSE_OK": "TRUE",  # so that a tile that failed to be written is absent, not blank
}


class RasterWriter:
    """Made by `create_raster`. Cells that get NaN, or are never written, are nodata. Not thread-safe."""

    def __init__(self, backend: type[Dataset], path: Path, new: NewRaster) -> None:
        grid, band_names, data_type, _, self._nodata = new
        self.minimum, self.maximum = math.inf, -math.inf
        self._least_normal, self._largest = float(np.finfo(data_type).tiny), 0.0
        self._path, self._grid, self._data_type = path, grid, data_type
        options = {**_OPTIONS, "NUM_THREADS": str(thread_count())}
        self._dataset = backend.create(str(path), new, options)
        self._has_data = np.zeros((len(band_names), *grid.coarsened(TILE_SIZE).shape), dtype=bool)
        self._unsaved: set[tuple[int, int, int]] = set()

    def write(self, window: Window, values: Array, band: int = 1) -> None:
        with np.errstate(over="ignore"):
            stored = np.asarray(values, dtype=self._data_type).reshape(window.shape)
        self.minimum = float(np.fmin.reduce(stored, axis=None, initial=self.minimum))
        self.maximum = float(np.fmax.reduce(stored, axis=None, initial=self.maximum))
        if self.minimum == -math.inf or self.maximum == math.inf:
            raise VariogridError(tr("The values are too large for the raster's data type; choose Float64."))
        if self._largest < self._least_normal:
            self._largest = float(np.fmax.reduce(np.abs(values), axis=None, initial=self._largest, dtype=float))
        for row, column in blocks_under(window, (TILE_SIZE, TILE_SIZE)):
            part = _within_tile(window, row, column)
            piece = stored[part._replace(row=part.row - window.row, column=part.column - window.column).slices]
            tile = band - 1, row, column
            is_blank = bool(np.isnan(piece).all())
            if is_blank and not self._has_data[tile]:
                continue
            if is_blank and tile in self._unsaved:
                self._save()  # a new file would leave out a tile that turns blank, which would look like a failure
            self._has_data[tile] = True
            self._put(tile, part, piece)

    def finish(self) -> None:
        """Save everything. Empty tiles are written out too, since only GDAL can read a file that lacks some."""
        if 0 < self._largest < self._least_normal:
            warn(tr("The values are too small for the raster's data type; choose Float64."))
        self._save()
        for band, row, column in np.argwhere(~self._has_data).tolist():
            window = _within_tile(self._grid.whole, row, column)
            self._put((band, row, column), window, np.full(window.shape, np.nan, dtype=self._data_type))
        self._save()

    def close(self) -> None:
        """After `finish` there is nothing left to fail, and before it the file is being thrown away."""
        with suppress(OSError, RuntimeError):
            self._dataset.close()

    def _put(self, tile: tuple[int, int, int], window: Window, values: Array) -> None:
        if tile not in self._unsaved and len(self._unsaved) * TILE_SIZE**2 >= CACHED_CELLS:
            self._save()
        self._dataset.write(window, encoded(values, self._nodata), tile[0] + 1)
        self._unsaved.add(tile)

    def _save(self) -> None:
        """Empty the cache into the file and look for each tile there: closing does not always report a full disk."""
        checkpoint()
        self._dataset.close()
        self._dataset = self._dataset.open(str(self._path), update=True)
        size = self._path.stat().st_size
        if not all(0 < self._dataset.block_end(band + 1, row, column) <= size for band, row, column in self._unsaved):
            raise OSError(errno.ENOSPC, tr("the disk may be full"))
        self._unsaved.clear()


def _within_tile(window: Window, row: int, column: int) -> Window:
    top, left = max(window.row, row * TILE_SIZE), max(window.column, column * TILE_SIZE)
    bottom = min(window.row + window.rows, (row + 1) * TILE_SIZE)
    right = min(window.column + window.columns, (column + 1) * TILE_SIZE)
    return Window(top, left, bottom - top, right - left)
