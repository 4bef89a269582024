"""Writing a raster output that comes in pieces."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...engine.common.arrays import Array
from ...engine.core.grid import Grid, Window
from ...engine.core.preview import Preview
from ...engine.io.raster_files.recipe import Recipe
from ...engine.mapping.bands import Bands, writing_bands
from ...engine.runtime.progress import checkpoint
from ..framework.outputs import Outputs

Pieces = Iterable[tuple[int, Window, Array]]


def write_pieces(
    outputs: Outputs, name: str, grid: Grid, band_names: Sequence[str], pieces: Pieces, recipe: Recipe
) -> Preview | None:
    """Go through each band, window and values, and write them if the output was asked for.

    Gives a preview of the last band with the extremes of them all; None if every cell is nodata.
    """
    preview, raster = Preview(grid), Bands(outputs.path(name), band_names, recipe.as_metadata())
    with writing_bands(grid, {name: raster}, outputs.data_type, shown=0) as writer:
        for band, window, values in pieces:
            checkpoint()
            writer.write_band(name, band, window, values)
            preview.write(window, values)
            if len(band_names) > 1:
                preview.sample(values)
    return None if np.isnan(preview.minimum) else preview
