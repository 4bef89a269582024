"""The small interface that each raster back end implements."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...common.arrays import Array
from ...core.grid import Grid, Window


class NewRaster(NamedTuple):
    grid: Grid
    band_names: Sequence[str]
    data_type: str
    metadata: Mapping[str, str]
    nodata: float


class Dataset(ABC):
    """An open raster. Failures are OSError or RuntimeError. Bands count from 1."""

    shape: tuple[int, int]
    geotransform: tuple[float, ...]
    crs: str
    metadata: dict[str, str]
    band_names: list[str]
    driver: str
    block_shape: tuple[int, int]
    is_interleaved: bool  # whether reading one band's block brings in every band's

    @classmethod
    @abstractmethod
    def open(cls, path: str, *, update: bool = False) -> Dataset: ...

    @classmethod
    @abstractmethod
    def create(cls, path: str, new: NewRaster, options: Mapping[str, str]) -> Dataset:
        """A GeoTIFF."""

    @staticmethod
    @abstractmethod
    def as_wkt(crs: str) -> str:
        """From any text that GDAL knows, such as "EPSG:4326"."""

    @staticmethod
    @abstractmethod
    def in_dialect(crs: str, dialect: str) -> str:
        """WKT as "WKT1_GDAL", or as "WKT1_ESRI", which .prj files hold."""

    @abstractmethod
    def read(self, window: Window, bands: Sequence[int]) -> Array:
        """Scaled float64 values as (bands, rows, columns), NaN where masked."""

    @abstractmethod
    def write(self, window: Window, values: Array, band: int) -> None: ...

    @abstractmethod
    def tiff_item(self, name: str, band: int) -> str | None:
        """An item of a band's metadata in the domain TIFF."""

    def block_end(self, band: int, row: int, column: int) -> int:
        """The position in a GeoTIFF just after this block; 0 if the block is absent."""
        offset, size = (int(self.tiff_item(f"BLOCK_{part}_{column}_{row}", band) or 0) for part in ("OFFSET", "SIZE"))
        return offset + size if size else 0

    @abstractmethod
    def close(self) -> None: ...


def geotransform_of(grid: Grid) -> tuple[float, ...]:
    return grid.west, grid.cell_width, 0.0, grid.north, 0.0, -grid.cell_height
