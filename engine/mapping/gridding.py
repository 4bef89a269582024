"""From a surface to rasters, window by window."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr, tr_count
from ..core.estimator import Prediction, Surface
from ..core.grid import Grid
from ..core.preview import Preview
from ..io.staging import StagedFiles
from ..runtime.blas import single_threaded_blas
from ..runtime.parallel import using_executor
from ..runtime.progress import silenced, warn
from .area import MapArea
from .bands import Bands, writing_bands


@dataclass
class MapSummary:
    """`previews` are by quantity: "estimate", "std_error" or "variance"; and `quantiles` by name."""

    previews: dict[str, Preview]
    gaps: Counter[str] = field(default_factory=Counter)
    remarks: Counter[str] = field(default_factory=Counter)
    quantiles: dict[str, Preview] = field(default_factory=dict)

    def count(self, prediction: Prediction) -> None:
        """Add its gaps and remarks. A cluster's workers have no catalogue, so their phrases come back in English."""
        self.gaps.update({tr(reason): count for reason, count in prediction.gaps.items()})
        self.remarks.update({tr(remark): count for remark, count in prediction.remarks.items()})


@single_threaded_blas()
def write_map(
    surface: Surface,
    grid: Grid,
    path: Path | str,
    *,
    std_error_path: Path | str | None = None,
    data_type: str = "float32",
    executor: Any = None,
) -> None:
    """Write the estimates of a `surface` on a `grid` to `path`, and their standard errors to any `std_error_path`.

    Each extension picks its format: .tif, .asc, .grd, .xyz or .nc. `data_type` is "float32" or "float64". Tiles run on
    threads, or on `executor`: a Dask client or any `concurrent.futures` executor.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> write_map(Tin().fit(samples), Grid.covering((0, 0, 100, 100), 50), "map.xyz")
    >>> open("map.xyz").readline().split()
    ['25', '75', '2.75']
    """
    if std_error_path and not surface.method.has_variance:
        raise VariogridError(tr("This method gives no standard error; use kriging if you need one."))
    with StagedFiles() as files, using_executor(executor):
        wanted = {"estimate": path, "std_error": std_error_path}
        paths = {quantity: files.add(file) for quantity, file in wanted.items() if file}
        warn_of_cells(grid_surface(surface, MapArea(grid), paths, data_type))


def grid_surface(
    surface: Surface,
    area: MapArea,
    paths: Mapping[str, Path | None],
    data_type: str = "float32",
    metadata: Mapping[str, str] | None = None,
    quantiles: Sequence[str] = (),
) -> MapSummary:
    """Compute the estimate and each quantity named in `paths`; one whose path is None is only previewed.

    "quantiles" has a band for each of those names.
    """
    rasters = {
        quantity: Bands(paths.get(quantity), quantiles if quantity == "quantiles" else [quantity], metadata)
        for quantity in ("estimate", *paths)
    }
    with writing_bands(area.grid, rasters, data_type) as writer:
        summary = MapSummary({quantity: previews[0] for quantity, previews in writer.previews.items()})
        summary.quantiles = dict(zip(quantiles, writer.previews.get("quantiles", ())))
        summary.previews.pop("quantiles", None)
        for tile, prediction in area.compute(partial(surface.predict, variance=len(rasters) > 1)):
            summary.count(prediction)
            for quantity in rasters:
                if (values := getattr(prediction, quantity)) is None:  # a tile with no estimate has no quantiles
                    continue
                for band, column in enumerate(np.atleast_2d(values.T), start=1):
                    writer.write_band(quantity, band, tile.window, tile.spread(column))
    if summary.previews["estimate"].is_empty:
        raise nothing_estimated(summary.gaps)
    return summary


def small_map(surface: Surface, area: MapArea) -> Array:
    """The estimates on a grid small enough to hold whole."""
    values = np.full(area.grid.shape, np.nan)
    with silenced():
        for tile, prediction in area.compute(partial(surface.predict, variance=False)):
            values[tile.window.slices] = tile.spread(prediction.estimate)
    return values


def nothing_estimated(gaps: Counter[str]) -> VariogridError:
    return VariogridError(
        tr(
            "Nothing could be estimated ({reasons}); widen the search, or check that the area to map is near the "
            "points.",
            reasons="; ".join(+gaps),
        )
    )


def warn_of_cells(summary: MapSummary) -> None:
    """Say how many cells have no estimate, or an unusual one, and why."""
    for reason, count in (+summary.gaps).items():
        warn(
            tr_count(
                "{count} cell has no estimate: {reason}.",
                "{count} cells have no estimate: {reason}.",
                count,
                reason=reason,
            )
        )
    for remark, count in (+summary.remarks).items():
        warn(tr_count("In {count} cell, {remark}.", "In {count} cells, {remark}.", count, remark=remark))
