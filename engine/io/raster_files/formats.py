"""The raster formats that an output's extension chooses among, and what each can hold."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ...common.errors import VariogridError
from ...common.wording import tr

if TYPE_CHECKING:
    from ...core.grid import Grid


@dataclass(frozen=True)
class RasterFormat:
    """`driver` is GDAL's name for it. Formats that place cells by their centres need two along each side."""

    name: str
    driver: str
    most_bands: int = 1
    most_cells: float = math.inf
    least_along: int = 1
    needs_square_cells: bool = False


GEOTIFF = RasterFormat("GeoTIFF", "GTiff", most_bands=65_535)
ESRI_ASCII = RasterFormat("ESRI ASCII", "AAIGrid", needs_square_cells=True)
SURFER = RasterFormat("Surfer GRD", "GS7BG", most_cells=(2**31 - 1) // 8, least_along=2)
XYZ = RasterFormat("XYZ", "XYZ", least_along=2)
NETCDF = RasterFormat("NetCDF", "netCDF", most_bands=32_768, least_along=2)  # GDAL shows no more bands than that

FORMATS = {"tif": GEOTIFF, "tiff": GEOTIFF, "asc": ESRI_ASCII, "grd": SURFER, "xyz": XYZ, "nc": NETCDF}


def checked_format(path: Path | str, grid: Grid | None = None, bands: int = 1) -> RasterFormat:
    """The format of `path`, unless there is none or it cannot hold this many bands on this grid."""
    name = Path(path).name
    chosen = FORMATS.get(Path(path).suffix[1:].lower())
    if chosen is None:
        endings = ", ".join(f".{extension}" for extension in FORMATS)
        raise VariogridError(
            tr('Cannot tell the format of "{name}"; end its name in one of: {endings}.', name=name, endings=endings)
        )
    if bands > GEOTIFF.most_bands:
        raise VariogridError(
            tr(
                '"{name}" would have {bands} bands, and a raster holds at most {limit}; ask for fewer.',
                name=name,
                bands=bands,
                limit=GEOTIFF.most_bands,
            )
        )
    if excess := _excess(chosen, grid, bands):
        raise VariogridError(
            tr(
                '{format} cannot hold {what}; save "{name}" as .tif instead.',
                format=chosen.name,
                what=excess,
                name=name,
            )
        )
    return chosen


def _excess(chosen: RasterFormat, grid: Grid | None, bands: int) -> str:
    if bands > chosen.most_bands:
        return tr("{count} bands", count=bands)
    if grid is None:
        return ""
    if grid.cells > chosen.most_cells:
        return tr("more than {count} cells", count=chosen.most_cells)
    if min(grid.shape) < chosen.least_along:
        return tr("a single row or column")
    # Nearly square cells pass if the last row moves by under a thousandth of a cell.
    if chosen.needs_square_cells and abs(grid.cell_height / grid.cell_width - 1) * grid.rows > 1e-3:
        return tr("cells that are not square")
    return ""
