"""From a probability surface to its rasters, window by window."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..common.arrays import Array
from ..core.preview import Preview
from ..mapping.area import MapArea
from ..mapping.bands import Bands, writing_bands
from ..mapping.gridding import MapSummary, nothing_estimated, warn_of_cells
from ..mapping.volume import predict_slabs, spread_slab
from .surface import ProbabilitySurface


def split_columns(surface: ProbabilitySurface, estimate: Array) -> dict[str, Array]:
    """From (columns, places): "probability", "quantiles" and, for classes, the likeliest "class", each with bands."""
    chances, quantiles = np.split(estimate, [len(surface.levels)])
    maps = {"probability": chances, "quantiles": quantiles}
    if surface.is_categorical:
        # Rounded, so that an even chance goes to the first class in any units.
        likeliest = surface.levels[np.nan_to_num(chances).round(9).argmax(axis=0)]
        maps["class"] = np.where(np.isnan(chances[0]), np.nan, likeliest)[None]
    return maps


def grid_probabilities(
    surface: ProbabilitySurface, area: MapArea, rasters: Mapping[str, Bands], data_type: str
) -> dict[str, list[Preview]]:
    """`rasters` are named as by `split_columns`, and include "probability"."""
    summary = MapSummary({})
    with writing_bands(area.grid, rasters, data_type, levels=area.levels) as writer:
        for tile, levels, prediction in predict_slabs(surface, area, False):
            summary.count(prediction)
            slabs = np.array([spread_slab(tile, levels, column) for column in prediction.estimate.T])
            for index, level in enumerate(levels):
                writer.write(tile.window, split_columns(surface, slabs[:, index].reshape(len(slabs), -1)), level)
    if writer.previews["probability"][0].is_empty:
        raise nothing_estimated(summary.gaps)
    warn_of_cells(summary)
    return writer.previews
