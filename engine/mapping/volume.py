"""From a surface in three dimensions to rasters with one band a level."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import numpy as np

from ..common.arrays import Array, compact_chunks, slices
from ..core.estimator import CHUNK_SIZE, Prediction, Surface
from ..core.grid import Grid, Window
from ..core.samples import Targets
from ..io.raster_files.recipe import QUANTITY_KEY
from ..runtime.cluster import distributed_map
from ..runtime.progress import advance
from .area import MapArea, Tile
from .bands import Bands, writing_bands
from .gridding import MapSummary, nothing_estimated
from .levels import Levels

_LEVELS_AT_ONCE = 40


@dataclass
class VolumeSummary:
    """`plan` previews one level, though its extremes are those of them all; `section` is the estimate along one row.

    `swaths` holds the sum and the count of the estimates at each x, y and z. `blocks` holds, if they were kept, pieces
    of a table of level, cell, estimate and standard error.
    """

    plan: MapSummary
    section: Array
    row: int
    swaths: list[Array]
    blocks: list[Array] = field(default_factory=list)

    def block_table(self, grid: Grid, levels: Levels) -> dict[str, Array]:
        """The cells that have an estimate, level by level in reading order."""
        table = np.hstack(self.blocks)
        level, cell, estimate, std_error = table[:, np.lexsort(table[1::-1])]
        (x, y), (row, column) = grid.axes(), np.divmod(cell.astype(np.intp), grid.columns)
        sizes = {"size_x": grid.cell_width, "size_y": grid.cell_height, "size_z": levels.thickness}
        return {
            "x": x[column],
            "y": y[row],
            "z": levels.heights[level.astype(np.intp)],
            **{name: np.broadcast_to(float(size), len(cell)) for name, size in sizes.items()},
            "estimate": estimate,
            "std_error": std_error,
        }


def grid_volume(
    surface: Surface,
    area: MapArea,
    levels: Levels,
    paths: Mapping[str, Path | None],
    data_type: str = "float32",
    metadata: Mapping[str, str] | None = None,
    keep_blocks: bool = False,
) -> VolumeSummary:
    """As `grid_surface`, where `area` locates cells in the plane."""
    grid, quantities = area.grid, ("estimate", *paths)
    rasters = {
        quantity: Bands(paths.get(quantity), [quantity], {**(metadata or {}), QUANTITY_KEY: quantity})
        for quantity in quantities
    }
    with writing_bands(grid, rasters, data_type, levels=levels) as writer:
        plan = MapSummary({quantity: previews[0] for quantity, previews in writer.previews.items()})
        swaths = [np.zeros((2, count)) for count in (grid.columns, grid.rows, levels.count)]
        summary = VolumeSummary(plan, np.full((levels.count, grid.columns), np.nan), grid.rows // 2, swaths)
        variance = len(rasters) > 1 or keep_blocks
        for tile, numbers, prediction in predict_slabs(surface, replace(area, levels=levels), variance):
            plan.count(prediction)
            slabs = {name: spread_slab(tile, numbers, getattr(prediction, name)) for name in {*rasters, "std_error"}}
            _summarise(summary, tile.window, numbers, slabs["estimate"])
            for index, level in enumerate(numbers):
                writer.write(tile.window, {quantity: slabs[quantity][index] for quantity in rasters}, level)
            if keep_blocks:
                layer, row, column = found = np.nonzero(np.isfinite(slabs["estimate"]))
                cells = (row + tile.window.row) * grid.columns + column + tile.window.column
                summary.blocks.append(
                    np.array([layer + numbers[0], cells, slabs["estimate"][found], slabs["std_error"][found]])
                )
    if plan.previews["estimate"].is_empty:
        raise nothing_estimated(plan.gaps)
    return summary


def predict_slabs(surface: Surface, area: MapArea, variance: bool) -> Iterator[tuple[Tile, range, Prediction]]:
    """Each tile, some levels at a time, level by level. A flat area has one level.

    A slab is computed in bundles of upright columns, which share far more of their samples than a level's cells do.
    """
    predict, started = partial(surface.predict, variance=variance), deque[tuple[Tile, range, Array, bool]]()
    if area.levels is None:
        yield from ((tile, range(1), prediction) for tile, prediction in area.compute(predict))
        return
    levels = area.levels

    def jobs() -> Iterator[Targets]:
        for window in area.grid.windows():
            tile, centres = area.tile(window)
            flat = area.locate(centres)
            for some in slices(levels.count, _LEVELS_AT_ONCE):
                heights = levels.heights[some]
                known = area.covariates_at and area.covariates_at(_stacked(centres, heights))
                bundles = compact_chunks(centres, CHUNK_SIZE // len(heights)) or [np.arange(0)]
                for bundle in bundles:
                    cells, layers = np.repeat(bundle, len(heights)), np.tile(np.arange(len(heights)), len(bundle))
                    places = layers * len(flat) + cells
                    started.append((tile, range(some.start, some.stop), places, bundle is bundles[-1]))
                    yield levels.lift(flat.take(cells), heights[layers], None if known is None else known[places])

    done, parts = 0.0, []
    for prediction in distributed_map(predict, jobs()):
        tile, numbers, places, is_last = started.popleft()
        parts.append((places, prediction))
        computed, size = sum(len(places) for places, _ in parts), tile.window.rows * tile.window.columns * len(numbers)
        advance((done + (size if is_last else computed)) / (area.grid.cells * levels.count))
        if is_last:
            yield tile, numbers, Prediction.assemble(computed, parts, prediction.variance is not None, surface.columns)
            done, parts = done + size, []


def spread_slab(tile: Tile, levels: range, values: Array | None) -> Array:
    """As (levels, rows, columns)."""
    if values is None:
        return np.full((len(levels), *tile.window.shape), np.nan)
    return np.array([tile.spread(level) for level in np.split(values, len(levels))])


def _stacked(centres: Array, heights: Array) -> Array:
    return np.column_stack([np.tile(centres, (len(heights), 1)), np.repeat(heights, len(centres))])


def _summarise(summary: VolumeSummary, window: Window, numbers: range, slab: Array) -> None:
    levels, (rows, columns) = slice(numbers.start, numbers.stop), window.slices
    if 0 <= summary.row - window.row < window.rows:
        summary.section[levels, columns] = slab[:, summary.row - window.row]
    for swath, part, others in zip(summary.swaths, (columns, rows, levels), ((0, 1), (0, 2), (1, 2))):
        swath[:, part] += np.nansum(slab, axis=others), np.isfinite(slab).sum(axis=others)
