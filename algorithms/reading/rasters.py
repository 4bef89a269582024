"""Raster layers, opened with the engine's reader."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.grid import Grid
from ...engine.io.raster_files.levels import read_stack
from ...engine.io.raster_files.reader import RasterReader
from ...engine.io.raster_files.recipe import recipe_in
from ...engine.runtime.progress import warn
from ..framework.band_layers import ONE_BAND
from ..framework.crs import crs_of, crs_wkt
from ..framework.names import raster_name


def open_raster(layer: Any, missing_value: float | None = None, *, takes_levels: bool = False) -> RasterReader:
    """Take the CRS from the layer, not the reader: the user may have set it in the project.

    Unless the caller `takes_levels`, a 3D grid gets a warning.
    """
    if layer.providerType() != "gdal":
        raise VariogridError(tr('The raster "{name}" is not a file; export it as a GeoTIFF first.', name=layer.name()))
    # The nodata values that the user added in the layer's properties. An open end of a range is NaN.
    missing = {
        band: [
            (float(np.fmax(span.min(), -np.inf)), float(np.fmin(span.max(), np.inf)))
            for span in layer.dataProvider().userNoDataValues(band)
        ]
        for band in range(1, layer.bandCount() + 1)
    }
    if missing_value is not None:
        missing = {band: [*spans, (missing_value, missing_value)] for band, spans in missing.items()}
    name = raster_name(layer)
    reader = RasterReader(layer.source(), missing, name)
    if not takes_levels:
        warn_of_levels(reader, name)
    return reader


def warn_of_levels(reader: RasterReader, name: str) -> None:
    if len(reader.band_names) > 1 and read_stack(reader.band_names) is not None:
        warn(
            tr(
                '"{name}" is a 3D grid, but this tool works in 2D and treats its {count} levels as ordinary bands, '
                "starting with {first}. To use one level, extract it with Slice a 3D grid.",
                name=name,
                count=len(reader.band_names),
                first=reader.band_names[0],
            )
        )


def about_map(layer: Any, reader: RasterReader, band: int | None = None) -> dict[str, Any]:
    """What its recipe says of a raster or of one `band`. A layer may itself be one band of a series."""
    recipe, one_band = recipe_in(reader.metadata), ONE_BAND.fullmatch(layer.source())
    band = int(one_band[2]) if one_band else band
    return (
        recipe.about
        if band is None
        else {key: value for key, value in recipe.about_band(band).items() if key != "bands"}
    )


def layer_grid(layer: Any, reader: RasterReader) -> Grid:
    """The reader's grid, in the layer's CRS."""
    return replace(reader.grid, crs=crs_wkt(crs_of(layer)))
