"""Writing a raster output that comes in pieces."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import ExitStack

import numpy as np

from ...engine.common.arrays import Array
from ...engine.core.grid import Grid, Window
from ...engine.io.raster_files.raster import create_raster
from ...engine.io.raster_files.recipe import Recipe
from ...engine.mapping.preview import Preview
from ...engine.runtime.progress import checkpoint
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import read_data_type


def write_pieces(
    inputs: Inputs,
    outputs: Outputs,
    name: str,
    grid: Grid,
    band_names: Sequence[str],
    pieces: Iterable[tuple[int, Window, Array]],
    recipe: Recipe,
) -> Preview | None:
    """Go through each band, window and values, and write them if the output was asked for.

    Gives a preview of the last band with the extremes of them all; None if every cell is nodata.
    """
    preview, path = Preview(grid), outputs.path(name)
    with ExitStack() as files:
        arguments = grid, band_names, read_data_type(inputs), recipe.as_metadata()
        writer = files.enter_context(create_raster(path, *arguments)) if path else None
        for band, window, values in pieces:
            checkpoint()
            if writer is not None:
                writer.write(window, values, band)
            preview.write(window, values)
    return None if np.isnan(preview.minimum) else preview
