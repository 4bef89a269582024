"""Creating a raster in the format of its extension."""

from __future__ import annotations

import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from ...common.errors import VariogridError
from ...common.wording import shorten, tr
from ...core.grid import Grid
from ..staging import StagedFiles, unwritable
from .backend import chosen_backend
from .conversion import Source, convert
from .dataset import Dataset, NewRaster
from .formats import GEOTIFF, checked_format
from .geotiff import RasterWriter
from .nodata import nodata_code
from .reader import RasterReader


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
    chosen, backend = checked_format(path, grid, len(band_names)), chosen_backend()
    new = NewRaster(_with_wkt(grid, backend), band_names, data_type, metadata or {}, nodata_code(data_type))
    with StagedFiles() as files:
        staged = files.add(path)
        geotiff = staged if chosen is GEOTIFF else staged.with_name("scratch") / "cells.tif"
        try:
            geotiff.parent.mkdir(exist_ok=True)
            with closing(RasterWriter(backend, geotiff, new)) as writer:
                yield writer
                writer.finish()
            if chosen is not GEOTIFF:
                esri, old = (_in_dialect(new.grid.crs, backend, dialect) for dialect in ("WKT1_ESRI", "WKT1_GDAL"))
                with RasterReader(geotiff) as reader:
                    convert(Source(reader, new, esri, old, writer.minimum, writer.maximum), staged, chosen)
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
