"""The raster back end on rasterio."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
import rasterio
from rasterio.crs import CRS
from rasterio.errors import NotGeoreferencedWarning
from rasterio.windows import Window as RasterioWindow

from ...common.arrays import Array
from ...core.grid import Window
from .dataset import Dataset, NewRaster, geotransform_of


@contextmanager
def _checked() -> Iterator[None]:
    """Some of GDAL's failures come through as classes that rasterio does not export."""
    try:
        yield
    except Exception as error:
        if isinstance(error, OSError) or not type(error).__module__.startswith("rasterio"):
            raise
        raise OSError(str(error)) from error


class BackendDataset(Dataset):
    def __init__(self, dataset: Any) -> None:
        self._dataset = dataset
        self.shape = dataset.height, dataset.width
        self.geotransform = dataset.transform.to_gdal()
        self.crs = dataset.crs.to_wkt() if dataset.crs else ""
        self.metadata = dataset.tags()
        self.band_names = [name or "" for name in dataset.descriptions]
        self.driver = dataset.driver
        self.block_shape = dataset.block_shapes[0] if self.band_names else self.shape
        self.is_interleaved = dataset.tags(ns="IMAGE_STRUCTURE").get("INTERLEAVE") == "PIXEL"
        self._scales, self._offsets = np.array(dataset.scales), np.array(dataset.offsets)

    @classmethod
    def open(cls, path: str, *, update: bool = False) -> Dataset:
        return cls(_open(path, mode="r+", driver="GTiff") if update else _open(path))

    @classmethod
    def create(cls, path: str, new: NewRaster, options: Mapping[str, str]) -> Dataset:
        grid, band_names, data_type, metadata, nodata = new
        dataset = _open(
            path,
            mode="w",
            driver="GTiff",
            width=grid.columns,
            height=grid.rows,
            count=len(band_names),
            dtype=data_type,
            nodata=nodata,
            crs=CRS.from_wkt(grid.crs) if grid.crs else None,
            transform=rasterio.Affine.from_gdal(*geotransform_of(grid)),
            **{name.lower(): int(value) if value.isdigit() else value for name, value in options.items()},
        )
        dataset.update_tags(**metadata)
        dataset.descriptions = tuple(band_names)
        return cls(dataset)

    @staticmethod
    def as_wkt(crs: str) -> str:
        with _checked():
            return str(CRS.from_user_input(crs).to_wkt())

    @staticmethod
    def in_dialect(crs: str, dialect: str) -> str:
        with _checked():
            reference = CRS.from_wkt(crs)
            if rasterio.__version__.startswith("1.2."):
                return str(reference.to_wkt(morph_to_esri_dialect=dialect == "WKT1_ESRI"))
            return str(reference.to_wkt(version=dialect))

    def read(self, window: Window, bands: Sequence[int]) -> Array:
        with _checked():
            values = self._dataset.read(list(bands), window=_window(window), masked=True)
        chosen = np.array(bands) - 1, None, None
        return values.astype(float).filled(np.nan) * self._scales[chosen] + self._offsets[chosen]

    def write(self, window: Window, values: Array, band: int) -> None:
        with _checked():
            self._dataset.write(values, band, window=_window(window))

    def tiff_item(self, name: str, band: int) -> str | None:
        return self._dataset.get_tag_item(name, "TIFF", band)

    def close(self) -> None:
        with _checked():
            self._dataset.close()


def _open(path: str, **options: Any) -> Any:
    with _checked(), warnings.catch_warnings():
        warnings.simplefilter("ignore", NotGeoreferencedWarning)  # also raised for a true grid of unit cells at 0, 0
        return rasterio.open(path, **options)


def _window(window: Window) -> Any:
    return RasterioWindow(window.column, window.row, window.columns, window.rows)
