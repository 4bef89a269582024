"""The raster back end on GDAL's own bindings, which every QGIS has.

It leaves GDAL's process-wide exception setting alone, since other plugins depend on it, and works with either.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
from osgeo import gdal, osr

from ...common.arrays import Array
from ...core.grid import Window
from .dataset import Dataset, NewRaster, geotransform_of


@contextmanager
def _checked() -> Iterator[None]:
    """Raise what GDAL only records."""
    gdal.ErrorReset()
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise OSError(gdal.GetLastErrorMsg())


class BackendDataset(Dataset):
    def __init__(self, dataset: Any) -> None:
        self._dataset = dataset
        self.shape = dataset.RasterYSize, dataset.RasterXSize
        self.geotransform = dataset.GetGeoTransform()
        self.crs = dataset.GetProjection()
        self.metadata = dataset.GetMetadata()
        self.band_names = [dataset.GetRasterBand(band + 1).GetDescription() for band in range(dataset.RasterCount)]
        self.driver = dataset.GetDriver().ShortName
        self.block_shape = tuple(dataset.GetRasterBand(1).GetBlockSize()[::-1]) if self.band_names else self.shape
        self.is_interleaved = dataset.GetMetadataItem("INTERLEAVE", "IMAGE_STRUCTURE") == "PIXEL"

    @classmethod
    def open(cls, path: str, *, update: bool = False) -> Dataset:
        with _checked():
            dataset = gdal.Open(path, gdal.GA_Update if update else gdal.GA_ReadOnly)
        if dataset is None:
            raise OSError(gdal.GetLastErrorMsg())
        return cls(dataset)

    @classmethod
    def create(cls, path: str, new: NewRaster, options: Mapping[str, str]) -> Dataset:
        grid, band_names, data_type, metadata, nodata = new
        with _checked():
            dataset = gdal.GetDriverByName("GTiff").Create(
                path,
                grid.columns,
                grid.rows,
                len(band_names),
                gdal.GetDataTypeByName(data_type),
                [f"{name}={value}" for name, value in options.items()],
            )
            dataset.SetGeoTransform(geotransform_of(grid))
            if grid.crs:
                dataset.SetProjection(grid.crs)
            dataset.SetMetadata(dict(metadata))
            for band, name in enumerate(band_names, start=1):
                dataset.GetRasterBand(band).SetNoDataValue(nodata)
                dataset.GetRasterBand(band).SetDescription(name)
            return cls(dataset)

    @staticmethod
    def as_wkt(crs: str) -> str:
        with _checked():
            reference = osr.SpatialReference()
            if reference.SetFromUserInput(crs):
                raise OSError(crs)
            return str(reference.ExportToWkt())

    @staticmethod
    def in_dialect(crs: str, dialect: str) -> str:
        with _checked():
            return str(osr.SpatialReference(crs).ExportToWkt([f"FORMAT={dialect}"]))

    def read(self, window: Window, bands: Sequence[int]) -> Array:
        return np.array([self._read_band(window, band) for band in bands])

    # Raw buffers, not ReadAsArray: osgeo.gdal_array is often built against another numpy than the one installed.
    def _read_band(self, window: Window, band: int) -> Array:
        with _checked():
            source = self._dataset.GetRasterBand(band)
            values = np.frombuffer(source.ReadRaster(*_box(window), buf_type=gdal.GDT_Float64), dtype=float)
            valid = np.frombuffer(source.GetMaskBand().ReadRaster(*_box(window)), dtype=np.uint8)
        scaled = values * (source.GetScale() or 1.0) + (source.GetOffset() or 0.0)
        return np.where(valid, scaled, np.nan).reshape(window.shape)

    def write(self, window: Window, values: Array, band: int) -> None:
        with _checked():
            self._dataset.GetRasterBand(band).WriteRaster(*_box(window), values.tobytes())

    def tiff_item(self, name: str, band: int) -> str | None:
        with _checked():
            return self._dataset.GetRasterBand(band).GetMetadataItem(name, "TIFF")

    def close(self) -> None:
        with _checked():
            dataset, self._dataset = self._dataset, None
            if hasattr(dataset, "Close"):  # from GDAL 3.8; a failure in its destructor could not be raised
                dataset.Close()
            del dataset


def _box(window: Window) -> tuple[int, ...]:
    return int(window.column), int(window.row), int(window.columns), int(window.rows)
