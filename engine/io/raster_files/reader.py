"""Reading a raster window by window, in any format that GDAL opens."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.grid import Grid, Window
from ...runtime.progress import doubt
from ..text.missing_codes import code_text, equals_code, likely_codes
from .backend import chosen_backend
from .block_cache import ReadBlocks

_NOT_GEOREFERENCED = (0, 1, 0, 0, 0, 1)


class RasterReader:
    """Values come as float64, with nodata as NaN and any scale and offset applied. Not thread-safe.

    `missing` gives, by band, further ranges of values (lowest, highest) that are nodata. With a `name`, numbers that
    look like undeclared nodata are doubted under that name.
    """

    def __init__(
        self, path: Path | str, missing: Mapping[int, Sequence[tuple[float, float]]] | None = None, name: str = ""
    ) -> None:
        self._missing, self._doubted_name = missing or {}, name
        self._path, self._name = str(path), Path(path).name
        with self._reading():
            self._dataset = chosen_backend().open(self._path)
        self.metadata = self._dataset.metadata
        self.band_names = self._dataset.band_names
        west, width, skew_x, north, skew_y, height = self._dataset.geotransform
        if tuple(self._dataset.geotransform) == _NOT_GEOREFERENCED:
            height = -1.0  # as QGIS draws it
        if not self.band_names:
            self.close()
            raise VariogridError(
                tr('The file "{name}" holds several rasters; add one to the project and choose it.', name=self._name)
            )
        if skew_x or skew_y or width <= 0:
            self.close()
            raise VariogridError(
                tr('The raster "{name}" is rotated; make it north-up with Warp (reproject) first.', name=self._name)
            )
        rows, columns = self._dataset.shape
        self._is_south_up = height > 0
        north += rows * max(height, 0)
        self.grid = Grid(west, north, width, abs(height), columns, rows, self._dataset.crs)
        self._cached = ReadBlocks(self._dataset)

    def __enter__(self) -> RasterReader:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._dataset.close()

    def check_band(self, band: float) -> None:
        if band not in range(1, len(self.band_names) + 1):
            raise VariogridError(
                tr(
                    'The raster "{name}" has no band {band}; choose one from 1 to {count}.',
                    name=self._name,
                    band=band,
                    count=len(self.band_names),
                )
            )

    def read(self, window: Window | None = None, band: int = 1) -> Array:
        self.check_band(band)
        return self._read(window or self.grid.whole, [band])[0]

    def read_bands(self, window: Window | None = None, which: slice = np.s_[:]) -> Array:
        """As (bands, rows, columns)."""
        return self._read(window or self.grid.whole, range(1, len(self.band_names) + 1)[which])

    def _read(self, window: Window, bands: Sequence[int]) -> Array:
        if self._is_south_up:
            window = window._replace(row=self.grid.rows - window.row - window.rows)
        with self._reading():
            if self._cached.overflow_with(window, bands):
                self._dataset.close()
                self._dataset = self._dataset.open(self._path)
            values = self._dataset.read(window, bands)
        values[~np.isfinite(values)] = np.nan
        for band, cells in zip(bands, values):
            for lowest, highest in self._missing.get(band, ()):
                cells[((cells >= lowest) & (cells <= highest)) | equals_code(cells, lowest)] = np.nan
        if self._doubted_name:
            self._doubt_codes(values)
        return values[:, ::-1] if self._is_south_up else values

    def _doubt_codes(self, values: Array) -> None:
        # A few cells, or a flat patch, can be 999 or -99 by chance.
        for code in likely_codes(values) if values.size > 1 else ():
            if not -100 < code < 1000:
                doubt(
                    tr(
                        'The raster "{name}" holds {code}, which looks like a code for no data. If it is, add it as '
                        "a nodata value in the layer's properties, under Transparency.",
                        name=self._doubted_name,
                        code=code_text(code),
                    )
                )

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (OSError, RuntimeError) as error:
            raise VariogridError(
                tr('Cannot read the raster "{name}" ({cause}); save it as a GeoTIFF.', name=self._name, cause=error)
            ) from error
