"""Contours of a raster, traced by GDAL."""

from __future__ import annotations

import math
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.round_numbers import tidy
from ..common.wording import tr
from ..core.grid import Grid
from ..io.raster_files.nodata import using_nodata
from ..io.raster_files.reader import RasterReader
from ..io.raster_files.writing import create_raster
from ..runtime.progress import checkpoint
from ..statistics.class_breaks import contour_interval
from .smoothing import Refinement, refined_grid, smoothed

MOST_LEVELS = 1000
_CELLS_ALONG = 800  # a coarser raster is refined, so that its cells leave no corners in the lines
_MOST_REFINEMENT = 10
_TOLERANCE = 0.03  # of a cell: vertices that bend a line by less are dropped
_NODATA = -1e30


class Contour(NamedTuple):
    """Its value is `number` intervals."""

    number: int
    value: float
    wkb: bytes


def choose_interval(cells: Array, lowest: float, highest: float, typed: float | None) -> float | None:
    """None for a map that is flat. `cells` are some of the map's, and `lowest` and `highest` its extremes."""
    if highest - lowest <= 1e-6 * max(-lowest, highest):
        return None
    if typed is not None and (highest - lowest) / typed > MOST_LEVELS:
        raise VariogridError(
            tr(
                "A contour interval of {interval} gives more than {most} levels; try {suggestion}, or leave it empty.",
                interval=typed,
                most=MOST_LEVELS,
                suggestion=contour_interval(cells, lowest, highest),
            )
        )
    return typed or contour_interval(cells, lowest, highest)


def trace_contours(path: Path, interval: float, lowest: float, highest: float) -> list[Contour]:
    """At the multiples of `interval` between the raster's extremes, lowest first."""
    from osgeo import gdal, ogr

    # A level at an extreme would only outline a plateau, such as that of estimates raised to 0.
    first, last = math.floor(lowest / interval + 1e-4) + 1, math.ceil(highest / interval - 1e-4) - 1
    if first > last:
        return []
    store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
    lines = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
    lines.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        grid = _write_steps(path, Path(folder) / "steps.tif", interval, first)
        steps = gdal.Open(str(Path(folder) / "steps.tif"))
        levels = [float(step) for step in range(last - first + 1)]
        failure = gdal.ContourGenerate(steps.GetRasterBand(1), 0, 0, levels, 1, _NODATA, lines, -1, 0)
        del steps  # Windows cannot remove an open file
    if failure:
        raise VariogridError(tr("The contours could not be traced ({cause}).", cause=gdal.GetLastErrorMsg()))
    contours, tolerance = [], _TOLERANCE * min(grid.cell_width, grid.cell_height)
    for feature in lines:
        checkpoint()
        number, line = first + round(feature.GetField(0)), feature.GetGeometryRef().SimplifyPreserveTopology(tolerance)
        if line is not None and line.Length() > 0:
            contours.append(Contour(number, tidy(number * interval), bytes(line.ExportToIsoWkb())))
    return sorted(contours)


def _write_steps(source: Path, path: Path, interval: float, first: int) -> Grid:
    """The raster in intervals above the first contour, since GDAL rounds its levels to six decimals."""
    with RasterReader(source) as reader, using_nodata(_NODATA):
        factor = int(np.clip(round(_CELLS_ALONG / max(reader.grid.shape)), 1, _MOST_REFINEMENT))
        grid = refined_grid(reader.grid, factor)
        with create_raster(path, grid) as writer:
            for _, window, values in smoothed(reader, Refinement(factor)):
                writer.write(window, values / interval - first)
    return grid
