"""The places to simulate, and the path through them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..core.grid import TILE_SIZE, Grid, Window
from ..core.samples import as_coordinates
from ..mapping.area import MapArea
from ..runtime.progress import checkpoint
from .path import multigrid_order

_MOST_COUNTED = 1_000_000


@dataclass(frozen=True, eq=False)
class Nodes:
    """`points` are in the samples' space: first the grid's `cells`, level by level in reading order, then any others.

    `order` is the path, as rows of `points`.
    """

    points: Array
    cells: Array
    order: Array

    def __len__(self) -> int:
        return len(self.points)

    @classmethod
    def on_grid(cls, area: MapArea, seed: int) -> Nodes:
        """The cells that the mask keeps and that have a place in the samples' space."""
        grid, points, cells = area.grid, [], []
        for strip in _strips(grid):
            centres = grid.centres(strip)
            kept = np.arange(len(centres)) if area.keeps is None else np.flatnonzero(area.keeps(centres))
            located = area.locate(centres[kept]).coordinates
            is_placed = np.isfinite(located).all(axis=1)
            points.append(located[is_placed])
            cells.append(kept[is_placed] + strip.row * grid.columns)
        numbers, places, levels = np.concatenate(cells), np.concatenate(points), area.levels
        indices = list(np.divmod(numbers, grid.columns))
        if levels is not None:
            layers = np.repeat(np.arange(levels.count), len(numbers))
            indices = [*(np.tile(index, levels.count) for index in indices), layers]
            numbers = np.tile(numbers, levels.count) + layers * grid.cells
            places = np.column_stack([np.tile(places, (levels.count, 1)), levels.heights[layers]])
        return cls(places, numbers, multigrid_order(indices, np.random.default_rng(seed)))

    @classmethod
    def scattered(cls, coordinates: Any, seed: int) -> Nodes:
        """Finite points, on a random path that does not depend on their order."""
        points = as_coordinates(coordinates)
        order = np.random.default_rng(seed).permutation(np.lexsort(points.T[::-1]))
        return cls(points, np.empty(0, dtype=np.intp), order)

    def then(self, others: Nodes) -> Nodes:
        """With scattered nodes at the end of the path, where they change nothing before them."""
        return Nodes(np.vstack([self.points, others.points]), self.cells, np.r_[self.order, others.order + len(self)])

    def spread(self, grid: Grid, values: Array, level: int = 0) -> Iterator[tuple[Window, Array]]:
        """One value a node, laid out strip by strip with NaN elsewhere; nothing if no node is a cell."""
        for strip in _strips(grid) if len(self.cells) else ():
            first, size = level * grid.cells + strip.row * grid.columns, strip.rows * grid.columns
            inside = slice(*np.searchsorted(self.cells, (first, first + size)))
            whole = np.full(size, np.nan)
            whole[self.cells[inside] - first] = values[inside]
            yield strip, whole.reshape(strip.shape)


def count_cells(area: MapArea) -> int:
    """The cells that the mask keeps: estimated on a coarser grid if they are very many, to refuse them quickly."""
    if area.keeps is None:
        return area.grid.cells * area.level_count
    step = math.ceil(math.sqrt(area.grid.cells / _MOST_COUNTED))
    grid = area.grid.coarsened(step)
    return (
        max(1, sum(int(area.keeps(grid.centres(strip)).sum()) for strip in _strips(grid)) * step**2) * area.level_count
    )


def _strips(grid: Grid) -> Iterator[Window]:
    """Whole rows of tiles, from the top."""
    for row in range(0, grid.rows, TILE_SIZE):
        checkpoint()
        yield Window(row, 0, min(TILE_SIZE, grid.rows - row), grid.columns)
