"""The cells of a raster band, as one column of values."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.preview import Preview
from ...runtime.progress import tracked, warn
from ..text.missing_codes import equals_code
from .reader import RasterReader

_MOST_CELLS = 20_000_000
_WINDOW_SIZE = 1024


@dataclass(frozen=True, eq=False)
class BandCells:
    """`values` are those of the cells that have one, or a seeded sample of very many. `missing` counts the rest."""

    values: Array
    missing: int
    preview: Preview


def read_cells(
    reader: RasterReader, band: int, missing_value: float | None = None, most: int = _MOST_CELLS
) -> BandCells:
    preview, generator = Preview(reader.grid), np.random.default_rng(0)
    parts: list[Array] = []
    share, total = 1.0, 0
    for window in tracked(reader.grid.windows(_WINDOW_SIZE)):
        cells = reader.read(window, band)
        cells[equals_code(cells, missing_value)] = np.nan
        preview.write(window, cells)
        values = cells[np.isfinite(cells)]
        total += len(values)
        parts.append(values if share == 1 else values[generator.random(len(values)) < share])
        while sum(map(len, parts)) > most:
            share /= 2
            parts = [part[generator.random(len(part)) < 0.5] for part in parts]
    values = np.concatenate(parts)
    if not total:
        raise VariogridError(tr("Band {band} of the raster holds only nodata; choose another.", band=band))
    if len(values) < total:
        warn(
            tr(
                "The statistics come from a random sample of {count} of the {total} cells with a value. Over all the "
                "cells, the values run from {low} to {high}.",
                count=len(values),
                total=total,
                low=preview.minimum,
                high=preview.maximum,
            )
        )
    return BandCells(values, reader.grid.cells - total, preview)
