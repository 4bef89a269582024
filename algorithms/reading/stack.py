"""Raster layers in any CRS, as surfaces on the grid of the first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import Any

import numpy as np

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.grid import Grid
from ...engine.io.raster_files.recipe import METADATA_KEY
from ...engine.rasters.stack import MapScale, Stack
from ...engine.runtime.progress import inform, silenced
from ..framework.crs import crs_of
from .covariates import Covariates
from .projection import globe_of
from .rasters import about_map, layer_grid, open_raster
from .space import Space


@contextmanager
def open_stack(layers: Sequence[Any], context: Any, *, warns_of_scale: bool = True) -> Iterator[Stack]:
    """The first band of each, or every band of a series of maps.

    A caller that measures on the ground itself turns off the warnings about a missing or distorting CRS.
    """
    if not layers:
        raise VariogridError(tr("No raster is chosen; choose at least one."))
    crs = crs_of(layers[0])
    chosen = [(layer, band, name) for layer in layers for band, name in enumerate(_band_names(layer), start=1)]
    layers = [layer for layer, _, _ in chosen]
    bands = [band for _, band, _ in chosen] if any(name for _, _, name in chosen) else ()
    with Covariates(layers, context, bands) as rasters:
        rasters.names = [name or own for (_, _, name), own in zip(chosen, rasters.names)]
        grids, about = [], []
        for (layer, band, _), name in zip(chosen, rasters.names):
            with open_raster(layer, takes_levels=True) as reader:
                grids.append(layer_grid(layer, reader))
                about.append(about_map(layer, reader, band))
            if grids[-1] != grids[0]:
                inform(
                    tr(
                        '"{name}" is on a different grid, so its values were taken at the centres of the cells of '
                        '"{first}".',
                        name=name,
                        first=rasters.names[0],
                    )
                )
        with nullcontext() if warns_of_scale else silenced():
            scale = scale_of(grids[0], crs, context)
        yield Stack(grids[0], rasters.names, lambda points: rasters.at(points, crs), scale, about)


def _band_names(layer: Any) -> list[str]:
    """One empty name, unless its bands are the maps of a series."""
    with open_raster(layer, takes_levels=True) as reader:
        is_series = any(
            f'"variogrid:{tool}"' in reader.metadata.get(METADATA_KEY, "") for tool in ("series", "spacetime")
        )
        return list(reader.band_names) if is_series else [""]


def scale_of(grid: Grid, crs: Any, context: Any) -> MapScale:
    """In the CRS's units, or in metres if it is geographic."""
    x, y = grid.axes()
    if not crs.isGeographic():
        return MapScale(Space(crs, np.array([[x.mean(), y.mean()]]), context).unit)
    ellipsoid, degrees_per_unit = globe_of(crs)
    if np.abs(y * degrees_per_unit).max() > 90 + 1e-6:
        raise VariogridError(
            tr("The raster's CRS is in degrees, but its coordinates are too large for that; set its true CRS.")
        )
    return MapScale("m", ellipsoid, degrees_per_unit)
