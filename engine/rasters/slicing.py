"""Levels, sub-blocks and vertical sections of a 3D grid."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Callable

import numpy as np

from ..common.arrays import Array, slices
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.grid import TILE_SIZE, Bounds, Grid, Window
from ..io.raster_files.levels import level_names, read_stack
from ..io.raster_files.point_values import sample_raster
from ..io.raster_files.reader import RasterReader
from ..runtime.progress import inform, tracked

_MOST_SECTION_ROWS = 2000  # where levels are uneven; even ones get a row each
_PICTURE_COLUMNS = 2000
_ROUNDING = 1e-6  # of a cell or a level


@dataclass(frozen=True, eq=False)
class Cut:
    """A raster to be written. `pieces` yields each band, window and its values, once.

    For a section they also fill `picture`, which has every row and as many columns as a report can show.
    """

    grid: Grid
    band_names: list[str]
    pieces: Iterator[tuple[int, Window, Array]]
    picture: Array | None = None


class Block:
    """A 3D grid, with `heights` and their `bands` from the lowest up. Each level reaches halfway to the next.

    Of a stack, it is the grid with this `number`, counted from 1.
    """

    def __init__(self, reader: RasterReader, grid: Grid, name: str, number: int = 1) -> None:
        stack = read_stack(reader.band_names)
        if stack is None:
            raise VariogridError(
                tr(
                    '"{name}" is not a 3D grid; choose a raster whose bands are named by height, as in "z=12.5".',
                    name=name,
                )
            )
        (names, heights), self.reader, self.grid = stack, reader, grid
        if number > len(names):
            raise VariogridError(
                tr(
                    '"{name}" has no grid {number}; choose one from 1 to {count}.',
                    name=name,
                    number=number,
                    count=len(names),
                )
            )
        if len(names) > 1:
            inform(
                tr('Of the {count} grids in the raster, "{name}" is used.', count=len(names), name=names[number - 1])
            )
        self.heights, self.bands = np.sort(heights), (np.argsort(heights) + 1 + (number - 1) * len(heights)).tolist()
        steps = np.diff(self.heights) if len(heights) > 1 else np.zeros(1)
        self.bottom, self.top = float(self.heights[0] - steps[0] / 2), float(self.heights[-1] + steps[-1] / 2)
        self._thinnest = float(steps.min())

    def at(self, points: Array) -> Array:
        """The value of the cell that holds each x, y, z; NaN outside the grid. A single level serves for any height."""
        heights, values, margin = points[:, 2], np.full(len(points), np.nan), _ROUNDING * self._thinnest
        levels = np.searchsorted((self.heights[1:] + self.heights[:-1]) / 2, heights + margin)
        is_within = ((heights >= self.bottom - margin) & (heights <= self.top + margin)) | (len(self.bands) == 1)
        for level in np.unique(levels[is_within]).tolist():
            rows = np.flatnonzero(is_within & (levels == level))
            values[rows] = sample_raster(self.reader, points[rows, :2], self.bands[level])
        return values

    def level(self, height: float, bounds: Bounds | None = None, *, linear: bool = False) -> Cut:
        margin = _ROUNDING * self._thinnest
        if not self.bottom - margin <= height <= self.top + margin:
            raise self._out_of_reach()
        whole, grid = self._clipped(bounds)

        def pieces() -> Iterator[tuple[int, Window, Array]]:
            for window in tracked(grid.windows()):
                yield 1, window, self._at_height(height, self._window_reader(whole, window), linear)

        return Cut(grid, level_names([height if linear else self.heights[self._nearest(height)]]), pieces())

    def sub_block(self, bounds: Bounds | None, lowest: float, highest: float) -> Cut:
        """The cells whose centres are within the limits."""
        levels = self._within(self.heights, lowest, highest)
        whole, grid = self._clipped(bounds)

        def pieces() -> Iterator[tuple[int, Window, Array]]:
            for band, level in enumerate(tracked(levels), start=1):
                for window in grid.windows():
                    yield band, window, self._window_reader(whole, window)(level)

        return Cut(grid, level_names(self.heights[levels]), pieces())

    def section(self, points: Array, spacing: float, lowest: float, highest: float, *, linear: bool = False) -> Cut:
        """A column for each of `points`, which are `spacing` apart along a line. x is distance and y is height."""
        if len(self.heights) < 2:
            raise VariogridError(tr("A section needs a 3D grid with at least two levels; choose another."))
        if not self.grid.locate(points)[2].any():
            raise VariogridError(tr("The line does not cross the 3D grid; check its position and its CRS."))
        rows = round((self.top - self.bottom) / self._thinnest)
        rows = min(rows, max(_MOST_SECTION_ROWS, len(self.heights)))
        thickness = (self.top - self.bottom) / rows
        heights = self.top - (np.arange(rows) + 0.5) * thickness
        heights = heights[self._within(heights, lowest, highest)]
        grid = Grid(0.0, float(heights[0] + thickness / 2), spacing, thickness, len(points), len(heights))
        step = -(-grid.columns // _PICTURE_COLUMNS)
        picture = np.full((grid.rows, len(points[::step])), np.nan)

        def pieces() -> Iterator[tuple[int, Window, Array]]:
            read = lru_cache(2)(lambda level: _sampled(self.reader, points, self.bands[level], linear))
            for strip in tracked(list(slices(grid.rows, TILE_SIZE))):
                values = np.array([self._at_height(height, read, linear) for height in heights[strip]])
                picture[strip] = values[:, ::step]
                yield 1, Window(strip.start, 0, *values.shape), values

        return Cut(grid, ["section"], pieces(), picture)

    def _position(self, height: float) -> float:
        """In levels from the lowest."""
        return float(np.interp(height, self.heights, np.arange(len(self.heights))))

    def _nearest(self, height: float) -> int:
        """Midway between two levels it is the upper, however the heights were rounded."""
        return math.floor(self._position(height) + 0.5 + _ROUNDING)

    def _at_height(self, height: float, read: Callable[[int], Array], linear: bool) -> Array:
        position, nearest = self._position(height), self._nearest(height)
        values = read(nearest)
        if not linear or position == nearest:
            return values
        other = read(nearest + (1 if position > nearest else -1))
        return np.where(np.isnan(other), values, values + abs(position - nearest) * (other - values))

    def _window_reader(self, whole: Window, window: Window) -> Callable[[int], Array]:
        shifted = window._replace(row=whole.row + window.row, column=whole.column + window.column)
        return lambda level: self.reader.read(shifted, self.bands[level])

    def _within(self, heights: Array, lowest: float, highest: float) -> list[int]:
        if lowest > highest:
            raise VariogridError(tr("The lowest height is above the highest; swap them."))
        margin = _ROUNDING * self._thinnest
        kept = np.flatnonzero((heights >= lowest - margin) & (heights <= highest + margin))
        if not len(kept):
            raise self._out_of_reach()
        return kept.tolist()

    def _out_of_reach(self) -> VariogridError:
        return VariogridError(
            tr(
                "No level lies at those heights; the grid's levels run from {bottom} to {top} ({count} in all).",
                count=len(self.heights),
                bottom=f"{self.heights[0]:.10g}",
                top=f"{self.heights[-1]:.10g}",
            )
        )

    def _clipped(self, bounds: Bounds | None) -> tuple[Window, Grid]:
        grid = self.grid
        west, south, east, north = bounds or grid.bounds
        x, y = grid.axes()
        across, down = _ROUNDING * grid.cell_width, _ROUNDING * grid.cell_height
        columns = np.flatnonzero((x >= west - across) & (x <= east + across)).tolist()
        rows = np.flatnonzero((y >= south - down) & (y <= north + down)).tolist()
        if not (rows and columns):
            raise VariogridError(tr("The extent holds no cell of the raster; check its position and its CRS."))
        west, north = grid.west + columns[0] * grid.cell_width, grid.north - rows[0] * grid.cell_height
        clipped = replace(grid, west=west, north=north, columns=len(columns), rows=len(rows))
        return Window(rows[0], columns[0], len(rows), len(columns)), clipped


def stations(line: Array, distances: Array, spacing: float) -> Array:
    """The middle of each stretch of `spacing` along a line whose vertices lie at `distances`."""
    count = max(1, math.ceil(distances[-1] / spacing - _ROUNDING))
    along = (np.arange(count) + 0.5) * spacing
    return np.column_stack([np.interp(along, distances, axis) for axis in line.T])


def _sampled(reader: RasterReader, points: Array, band: int, linear: bool) -> Array:
    """Linear: weighted among those of the four nearest centres that have values, if the point's own cell has one."""
    if not linear:
        return sample_raster(reader, points, band)
    grid = reader.grid
    size = np.array([grid.cell_width, grid.cell_height])
    first = np.array([grid.west, grid.north]) + size / 2
    cells, shares = np.divmod((points - first) / size, 1)
    corners = np.array([(0, 0), (0, 1), (1, 0), (1, 1)])[:, None]
    places = np.vstack([points, *(first + (cells + corners) * size)])
    own, *around = sample_raster(reader, places, band).reshape(5, -1)
    weights = np.where(np.isnan(around), 0, np.where(corners, shares, 1 - shares).prod(axis=2))
    return np.nansum(weights * around, axis=0) / np.where(np.isnan(own), np.nan, weights.sum(axis=0))
