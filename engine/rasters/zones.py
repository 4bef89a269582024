"""From a stack of surfaces to a map of zones and their statistics."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr, tr_count
from ..runtime.memory import memory_budget
from ..runtime.progress import checkpoint, stage, warn
from .cell_areas import CellAreas
from .class_limits import ClassLimits, as_typed
from .clustering import Clustering, Zoning
from .patches import Merging, merge_small_patches
from .stack import Stack

_BYTES_A_CELL, _BYTES_A_VALUE = 48, 24


@dataclass(frozen=True, eq=False)
class ZoneMap:
    """`zones` is on the stack's grid, with 0 for nodata. `statistics` are (zones, surfaces), by their names.

    A zone keeps its number and its rate even if it has no cell. `zoning` is how the cells were clustered, if they
    were, before any `merging`. `areas` are in the stack's unit, and `hectares` are on the ground (NaN if unknown).
    """

    zones: Array
    method: Clustering | ClassLimits
    zoning: Zoning | None
    merging: Merging | None
    cells: Array
    areas: Array
    hectares: Array
    statistics: dict[str, Array]
    rates: Array | None

    @property
    def numbers(self) -> Array:
        return np.arange(1, len(self.cells) + 1)

    @property
    def amounts(self) -> Array | None:
        return None if self.rates is None else self.rates * self.hectares

    def labels(self) -> list[str]:
        """Each zone's entry in a legend."""
        labels = [tr("Zone {number}", number=number) for number in self.numbers]
        if isinstance(self.method, ClassLimits):
            labels = [f"{label}: {values}" for label, values in zip(labels, self.method.ranges())]
        if self.rates is None:
            return labels
        return [tr("{zone} (rate {rate})", zone=zone, rate=as_typed(rate)) for zone, rate in zip(labels, self.rates)]


def map_zones(
    stack: Stack,
    method: Clustering | ClassLimits,
    ground: CellAreas | None = None,
    minimum_area: float = 0.0,
    rates: Sequence[float] = (),
) -> ZoneMap:
    """Class limits apply to the first surface. `minimum_area` is in hectares; it and `rates` need the `ground`."""
    if ground is None and (minimum_area or rates):
        raise VariogridError(
            tr(
                '"{name}" has no CRS, so its hectares are unknown. A smallest patch and rates both need them: '
                "set the layer's CRS.",
                name=stack.names[0],
            )
        )
    _check_rates(rates, method)
    _check_fits(stack)
    with stage(0.0, 0.3):
        has_zone, values = _cells_to_zone(stack, 1 if isinstance(method, ClassLimits) else len(stack.names))
    zones, zoning, merging = np.zeros(stack.grid.shape, dtype=np.uint8), None, None
    if isinstance(method, ClassLimits):
        zones[has_zone], count = method.classify(values[:, 0]), method.count
    else:
        with stage(0.3, 0.6 if minimum_area else 1.0):
            zoning = method.fit(values, stack.names)
        zones[has_zone], count = zoning.zones, zoning.count
        _check_rates(rates, method, count)
    if ground is not None and minimum_area:
        with stage(0.6, 1.0):
            zones, merging = merge_small_patches(zones, ground, minimum_area)
    cells_by_row = np.array([np.bincount(row, minlength=count + 1)[1:] for row in zones])
    return ZoneMap(
        zones,
        method,
        zoning,
        merging,
        cells_by_row.sum(axis=0),
        stack.scale.row_areas(stack.grid) @ cells_by_row,
        np.full(count, np.nan) if ground is None else ground.totals(zones, count + 1)[1:],
        _statistics(values, zones[has_zone], count),
        np.array(rates, dtype=float) if rates else None,
    )


def _check_rates(rates: Sequence[float], method: Clustering | ClassLimits, suggested: int | None = None) -> None:
    count = method.count or suggested
    if not all(0 <= rate < math.inf for rate in rates):
        raise VariogridError(tr("A rate must be 0 or more; give 0 for a zone that gets nothing."))
    if not rates or count in (None, len(rates)):
        return
    problem = tr_count(
        "There are {zones} zones but {count} rate ({rates}).",
        "There are {zones} zones but {count} rates ({rates}).",
        len(rates),
        zones=count,
        rates="; ".join(map(as_typed, rates)),
    )
    if isinstance(method, ClassLimits):
        advice = tr(
            "Give one rate for each of these classes, in this order: {classes}.", classes="; ".join(method.ranges())
        )
    else:
        advice = tr("Give one rate for each zone, starting with zone 1, or set the number of zones to match.")
    raise VariogridError(f"{problem} {advice}")


def _statistics(values: Array, zones: Array, count: int) -> dict[str, Array]:
    measures = []
    for zone in range(1, count + 1):
        checkpoint()
        measures.append([_measures(column) for column in values[zones == zone].T])
    return dict(zip(("mean", "sd", "min", "max"), np.moveaxis(np.array(measures), -1, 0)))


def _measures(values: Array) -> tuple[float, ...]:
    if (is_missing := np.isnan(values)).any():
        values = values[~is_missing]
    if not len(values):
        return (math.nan,) * 4
    return values.mean(), values.std(ddof=1) if len(values) > 1 else math.nan, values.min(), values.max()


def _check_fits(stack: Stack) -> None:
    grid = stack.grid
    most = max(1, memory_budget() // (_BYTES_A_CELL + _BYTES_A_VALUE * len(stack.names)))
    if grid.cells > most:
        raise VariogridError(
            tr(
                "The raster has too many cells for this computer's memory: there are {cells}, and {most} would fit. "
                "Clip the first raster, or give it cells of {size} or more.",
                cells=grid.cells,
                most=most,
                size=1.01 * grid.cell_width * math.sqrt(grid.cells / most),  # with room for rounding
            )
        )


def _cells_to_zone(stack: Stack, deciding: int) -> tuple[Array, Array]:
    """Which cells have a value in each of the first `deciding` surfaces, and all their values in reading order."""
    values = np.empty((*stack.grid.shape, len(stack.names)))
    for window, tile in stack.tiles():
        values[window.slices] = tile
    has_value = ~np.isnan(values)
    stack.check_values(has_value.any(axis=(0, 1)))
    is_complete = has_value[..., :deciding].all(axis=2)
    if not is_complete.any():
        raise VariogridError(tr("No cell has a value in every raster; check that they overlap, and their CRS."))
    if partial := int((has_value[..., :deciding].any(axis=2) & ~is_complete).sum()):
        warn(
            tr_count(
                "{count} cell has no zone because one of the rasters has no value there.",
                "{count} cells have no zone because one of the rasters has no value there.",
                partial,
            )
        )
    return is_complete, values[is_complete]
