"""From a stack of surfaces to a map of zones and their statistics."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr, tr_count
from ..runtime.memory import memory_budget
from ..runtime.progress import checkpoint, stage, warn
from .clustering import Clustering, Zoning
from .stack import Stack

_BYTES_A_CELL, _BYTES_A_VALUE = 48, 24


@dataclass(frozen=True, eq=False)
class ZoneMap:
    """`zones` is on the stack's grid, with 0 for nodata. `statistics` are (zones, surfaces), by their names."""

    zones: Array
    zoning: Zoning
    cells: Array
    areas: Array
    statistics: dict[str, Array]


def map_zones(stack: Stack, clustering: Clustering) -> ZoneMap:
    _check_fits(stack)
    with stage(0.0, 0.3):
        is_complete, values = _complete_cells(stack)
    with stage(0.3, 1.0):
        zoning = clustering.fit(values, stack.names)
    zones = np.zeros(stack.grid.shape, dtype=np.uint8)
    zones[is_complete] = zoning.zones
    cells_by_row = np.array([np.bincount(row, minlength=zoning.count + 1)[1:] for row in zones])
    measures = []
    for zone in range(1, zoning.count + 1):
        checkpoint()
        columns = values[zoning.zones == zone].T
        measures.append([(column.mean(), _deviation(column), column.min(), column.max()) for column in columns])
    statistics = dict(zip(("mean", "sd", "min", "max"), np.moveaxis(np.array(measures), -1, 0)))
    areas = stack.scale.row_areas(stack.grid) @ cells_by_row
    return ZoneMap(zones, zoning, cells_by_row.sum(axis=0), areas, statistics)


def _deviation(values: Array) -> float:
    return float(values.std(ddof=1)) if len(values) > 1 else math.nan


def _check_fits(stack: Stack) -> None:
    grid = stack.grid
    most = max(1, memory_budget() // (_BYTES_A_CELL + _BYTES_A_VALUE * len(stack.names)))
    if grid.cells > most:
        raise VariogridError(
            tr(
                "Zones need every cell in memory: there are {cells}, and {most} would fit; "
                "clip the first raster, or give it cells of {size} or more.",
                cells=grid.cells,
                most=most,
                size=1.01 * grid.cell_width * math.sqrt(grid.cells / most),  # with room for rounding
            )
        )


def _complete_cells(stack: Stack) -> tuple[Array, Array]:
    """Which cells have a value in every surface, and those values in reading order."""
    values = np.empty((*stack.grid.shape, len(stack.names)))
    for window, tile in stack.tiles():
        values[window.slices] = tile
    has_value = ~np.isnan(values)
    stack.check_values(has_value.any(axis=(0, 1)))
    is_complete = has_value.all(axis=2)
    if not is_complete.any():
        raise VariogridError(tr("No cell has a value in every raster; check that they overlap, and their CRS."))
    if partial := int((has_value.any(axis=2) & ~is_complete).sum()):
        warn(
            tr_count(
                "{count} cell has no zone because a raster has no value there.",
                "{count} cells have no zone because a raster has no value there.",
                partial,
            )
        )
    return is_complete, values[is_complete]
