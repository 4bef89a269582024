"""From a surface in three dimensions to rasters with one band a level."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import numpy as np

from ..common.arrays import Array, compact_chunks, slices
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import CHUNK_SIZE, Prediction, Surface
from ..core.grid import Grid, Window, default_cell_size
from ..core.preview import Preview
from ..core.samples import Targets
from ..io.raster_files.levels import MAXIMUM_LEVELS, level_names
from ..runtime.cluster import distributed_map
from ..runtime.progress import advance
from ..supports.support import Support
from ..supports.table import Forms, Supports
from .area import MapArea, Tile
from .bands import Bands, writing_bands
from .gridding import MapSummary, nothing_estimated

_LEVELS_AT_ONCE = 40
_THICKER_THAN_CELLS = 25  # than `default_cell_size` would make them, which gives about 20 levels


@dataclass(frozen=True)
class Levels:
    """Layers of cells, counted upward from `bottom`."""

    bottom: float
    thickness: float
    count: int

    @classmethod
    def covering(cls, bottom: float, top: float, thickness: float | None = None) -> Levels:
        """Keep the bottom, and grow upward to whole levels. If the top is the bottom, one level is centred there."""
        if top < bottom:
            raise VariogridError(tr("The bottom of the grid is above its top; swap them, or leave them empty."))
        if thickness is None:
            thickness = default_cell_size((0, 0, (top - bottom) * _THICKER_THAN_CELLS, 0))
        if not thickness > 0:
            raise VariogridError(tr("The cell height must be above 0; leave it empty to have one chosen."))
        count = max(1, math.ceil(min((top - bottom) / thickness, 1e15) - 1e-6))
        if count > MAXIMUM_LEVELS:
            raise VariogridError(
                tr(
                    "The grid has {levels} levels, and a raster holds at most {limit}; use thicker levels.",
                    levels=count,
                    limit=MAXIMUM_LEVELS,
                )
            )
        return cls(bottom - thickness / 2 * (top == bottom), thickness, count)

    @property
    def top(self) -> float:
        return self.bottom + self.count * self.thickness

    @property
    def heights(self) -> Array:
        """Of the cells' centres."""
        return self.bottom + (np.arange(self.count) + 0.5) * self.thickness

    def lift(self, flat: Targets, heights: Array) -> Targets:
        """Put targets in the plane at `heights`, one each. Their rectangles become boxes one level thick."""
        supports = flat.supports
        if supports is not None:
            upright = [0.0, 0.0, self.thickness]
            edges = [np.vstack([np.pad(form.edges, ((0, 0), (0, 1))), upright]) for form in supports.forms.supports]
            supports = Supports(Forms([Support(np.zeros(3), form) for form in edges]), supports.kinds)
        return Targets(np.column_stack([flat.coordinates, heights]), None, supports)


@dataclass
class VolumeSummary:
    """`plan` previews one level, though its extremes are those of them all; `section` is the estimate along one row.

    `blocks` holds, if they were kept, pieces of a table of level, cell, estimate and standard error.
    """

    plan: MapSummary
    level: int
    section: Array
    row: int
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
    """As `grid_surface`, where `area` locates cells in the plane. The plan is at the samples' median height."""
    grid = area.grid
    level = int(np.argmin(np.abs(levels.heights - np.median(surface.samples.coordinates[:, 2]))))
    plan = MapSummary({quantity: Preview(grid) for quantity in ("estimate", *paths)})
    summary = VolumeSummary(plan, level, np.full((levels.count, grid.columns), np.nan), grid.rows // 2)
    rasters = {quantity: Bands(path, level_names(levels.heights), metadata) for quantity, path in paths.items()}
    with writing_bands(grid, rasters, data_type, shown=0) as writer:
        for tile, numbers, prediction in _slabs(surface, area, levels, len(plan.previews) > 1 or keep_blocks):
            plan.count(prediction)
            slabs = {
                name: _spread(tile, len(numbers), getattr(prediction, name)) for name in {*plan.previews, "std_error"}
            }
            _summarise(summary, tile.window, numbers, slabs)
            for quantity in rasters:
                for number, values in zip(numbers, slabs[quantity]):
                    writer.write_band(quantity, number + 1, tile.window, values)
            if keep_blocks:
                layer, row, column = found = np.nonzero(np.isfinite(slabs["estimate"]))
                cells = (row + tile.window.row) * grid.columns + column + tile.window.column
                summary.blocks.append(
                    np.array([layer + numbers[0], cells, slabs["estimate"][found], slabs["std_error"][found]])
                )
    if plan.previews["estimate"].is_empty:
        raise nothing_estimated(plan.gaps)
    return summary


def _slabs(surface: Surface, area: MapArea, levels: Levels, variance: bool) -> Iterator[tuple[Tile, range, Prediction]]:
    """Each tile, some levels at a time, level by level.

    A slab is computed in bundles of upright columns, which share far more of their samples than a level's cells do.
    """
    started: deque[tuple[Tile, range, Array, bool]] = deque()

    def jobs() -> Iterator[Targets]:
        for window in area.grid.windows():
            tile, centres = area.tile(window)
            flat = area.locate(centres)
            for some in slices(levels.count, _LEVELS_AT_ONCE):
                heights = levels.heights[some]
                bundles = compact_chunks(centres, CHUNK_SIZE // len(heights)) or [np.arange(0)]
                for bundle in bundles:
                    cells, layers = np.repeat(bundle, len(heights)), np.tile(np.arange(len(heights)), len(bundle))
                    started.append(
                        (tile, range(some.start, some.stop), layers * len(flat) + cells, bundle is bundles[-1])
                    )
                    yield levels.lift(flat.take(cells), heights[layers])

    done, parts = 0.0, []
    for prediction in distributed_map(partial(surface.predict, variance=variance), jobs()):
        tile, numbers, places, is_last = started.popleft()
        parts.append((places, prediction))
        computed, size = sum(len(places) for places, _ in parts), tile.window.rows * tile.window.columns * len(numbers)
        advance((done + (size if is_last else computed)) / (area.grid.cells * levels.count))
        if is_last:
            yield tile, numbers, Prediction.assemble(computed, parts, prediction.variance is not None)
            done, parts = done + size, []


def _spread(tile: Tile, count: int, values: Array | None) -> Array:
    if values is None:
        return np.full((count, *tile.window.shape), np.nan)
    return np.array([tile.spread(level) for level in np.split(values, count)])


def _summarise(summary: VolumeSummary, window: Window, numbers: range, slabs: Mapping[str, Array]) -> None:
    for quantity, preview in summary.plan.previews.items():
        if summary.level in numbers:
            preview.write(window, slabs[quantity][summary.level - numbers[0]])
        preview.widen(slabs[quantity])
    if 0 <= summary.row - window.row < window.rows:
        summary.section[numbers.start : numbers.stop, window.slices[1]] = slabs["estimate"][:, summary.row - window.row]
