"""Reading and writing rasters window by window, on rasterio or on GDAL's own bindings."""

from __future__ import annotations

import shutil
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import shorten, tr
from ...core.grid import Grid, Window
from ...runtime.progress import doubt
from ..staging import StagedFiles, unwritable
from ..text.missing_codes import code_text, equals_code, likely_codes
from .block_cache import ReadBlocks
from .conversion import Source, convert
from .dataset import Dataset
from .formats import GEOTIFF, checked_format
from .geotiff import RasterWriter

_NOT_GEOREFERENCED = (0, 1, 0, 0, 0, 1)


def backend_name() -> str:
    """Choose without importing rasterio: a wheel that brings its own GDAL can crash QGIS on import."""
    spec = find_spec("rasterio")
    if spec is not None and spec.origin:
        folder = Path(spec.origin).parent
        bundles = (folder.with_name("rasterio.libs"), folder / ".libs", folder / ".dylibs", folder / "gdal_data")
        if "qgis.core" not in sys.modules or not any(bundle.exists() for bundle in bundles):
            return "rasterio"
    if find_spec("osgeo") is None:
        raise VariogridError(tr("Rasters need the Python package rasterio; install it with pip."))
    return "gdal"


def _backend() -> type[Dataset]:
    return import_module(f".{backend_name()}_dataset", __package__).BackendDataset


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
            self._dataset = _backend().open(self._path)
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

    def read_bands(self, window: Window | None = None) -> Array:
        """Every band, as (bands, rows, columns)."""
        return self._read(window or self.grid.whole, range(1, len(self.band_names) + 1))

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


@contextmanager
def create_raster(
    path: Path | str,
    grid: Grid,
    band_names: Sequence[str] = ("",),
    data_type: str = "float32",
    metadata: Mapping[str, str] | None = None,
) -> Iterator[RasterWriter]:
    """A raster of "float32" or "float64" in the format of the path's extension, which appears if the block succeeds.

    Any windows may be written in any order; those of `grid.windows()` are the fastest.
    """
    chosen, backend, metadata = checked_format(path, grid, len(band_names)), _backend(), metadata or {}
    grid = _with_wkt(grid, backend)
    with StagedFiles() as files:
        staged = files.add(path)
        geotiff = staged if chosen is GEOTIFF else staged.with_name("scratch") / "cells.tif"
        try:
            geotiff.parent.mkdir(exist_ok=True)
            with closing(RasterWriter(backend, geotiff, grid, band_names, data_type, metadata)) as writer:
                yield writer
                writer.finish()
            if chosen is not GEOTIFF:
                forms = [_in_dialect(grid.crs, backend, dialect) for dialect in ("WKT1_ESRI", "WKT1_GDAL")]
                with RasterReader(geotiff) as reader:
                    numbers = writer.minimum, writer.maximum, writer.nodata
                    source = Source(reader, data_type, metadata, grid.crs, forms[0], forms[1], *numbers)
                    convert(source, staged, chosen)
                shutil.rmtree(geotiff.parent)
        except (OSError, RuntimeError) as error:
            raise unwritable(Path(path).name, error) from error


def _in_dialect(crs: str, backend: type[Dataset], dialect: str) -> str:
    with suppress(OSError, RuntimeError):  # not every CRS has an old form; the .aux.xml holds it anyway
        return crs and backend.in_dialect(crs, dialect)
    return ""


def _with_wkt(grid: Grid, backend: type[Dataset]) -> Grid:
    """A CRS that is WKT already keeps its dialect."""
    try:
        wkt = grid.crs and backend.as_wkt(grid.crs)
    except (OSError, RuntimeError, ValueError) as error:
        raise VariogridError(
            tr('"{label}" is not a known CRS; give one such as EPSG:4326.', label=shorten(grid.crs))
        ) from error
    return grid if "[" in grid.crs else replace(grid, crs=wkt)
