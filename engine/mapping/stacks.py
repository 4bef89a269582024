"""Several maps on one grid, as the bands of one raster."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Callable

import numpy as np

from ..core.estimator import Prediction, Surface
from ..core.preview import Preview
from ..core.samples import Targets
from ..runtime.cluster import distributed_map
from ..runtime.progress import advance
from .area import MapArea, Tile
from .bands import Bands, writing_bands
from .gridding import MapSummary

Predict = Callable[..., Prediction]  # from targets, and `variance` by name

PREVIEW_CELLS_ALONG = 250


def grid_stack(
    maps: Sequence[Predict], area: MapArea, rasters: Mapping[str, Bands], data_type: str
) -> list[MapSummary]:
    """`rasters` are "estimate" and perhaps "std_error", each with a band for each of `maps`."""
    summaries = [MapSummary({name: Preview(area.grid, PREVIEW_CELLS_ALONG) for name in rasters}) for _ in maps]
    windows, started = area.grid.windows(), deque[tuple[Tile, int]]()

    def jobs() -> Iterator[tuple[int, Targets]]:
        for window in windows:
            tile, centres = area.tile(window)
            targets = area.locate(centres)
            for number in range(len(maps)):
                started.append((tile, number))
                yield number, targets

    with writing_bands(area.grid, rasters, data_type, 0) as writer:
        for done, prediction in enumerate(distributed_map(partial(_one, maps, len(rasters) > 1), jobs()), start=1):
            tile, number = started.popleft()
            summaries[number].count(prediction)
            for name, preview in summaries[number].previews.items():
                values = tile.spread(getattr(prediction, name))
                preview.write(tile.window, values)
                writer.write_band(name, number + 1, tile.window, values)
            advance(done / len(windows) / len(maps))
    return summaries


def _one(maps: Sequence[Predict], variance: bool, job: tuple[int, Targets]) -> Prediction:
    return maps[job[0]](job[1], variance=variance)


def predict_at(surface: Surface, time: float | np.ndarray, targets: Targets, variance: bool = True) -> Prediction:
    """For a surface in space and time, and targets in space."""
    coordinates = np.column_stack([targets.coordinates, np.broadcast_to(time, len(targets))])
    return surface.predict(Targets(coordinates, targets.covariates), variance=variance)
