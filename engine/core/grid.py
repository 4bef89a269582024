"""A north-up grid of cells, and the windows it is computed and written in."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.round_numbers import round_step
from ..common.wording import tr

MAXIMUM_CELLS = 2_000_000_000
TILE_SIZE = 128
_DEFAULT_CELLS_ALONG = 500

Bounds = tuple[float, float, float, float]  # west, south, east, north


class Window(NamedTuple):
    """A rectangle of cells, counted from the top left."""

    row: int
    column: int
    rows: int
    columns: int

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    @property
    def slices(self) -> tuple[slice, slice]:
        return slice(self.row, self.row + self.rows), slice(self.column, self.column + self.columns)


@dataclass(frozen=True)
class Grid:
    """A north-up grid, whose values are for the cells' centres. `Grid.covering` makes one from bounds.

    It has `columns` x `rows` cells of `cell_width` x `cell_height`, counted from the corner at `west` and `north`, all
    in the unit of `crs`. That is WKT, a code such as "EPSG:28992", or empty.

    >>> grid = Grid.covering((0, 0, 100, 50), 25)
    >>> grid.shape, grid.centres()[0].tolist()
    ((2, 4), [12.5, 37.5])
    """

    west: float
    north: float
    cell_width: float
    cell_height: float
    columns: int
    rows: int
    crs: str = ""

    def __post_init__(self) -> None:
        if self.cells > MAXIMUM_CELLS:
            raise VariogridError(
                tr(
                    "A cell size of {size} gives {columns} x {rows} cells, and the limit is 2 billion; "
                    "try {suggestion}, or leave it empty.",
                    size=self.cell_width,
                    columns=self.columns,
                    rows=self.rows,
                    suggestion=default_cell_size(self.bounds),
                )
            )

    @classmethod
    def covering(cls, bounds: Bounds, cell_size: float | None = None, crs: str = "") -> Grid:
        """Keep the top-left corner of `bounds` (west, south, east, north) and grow right and down to whole cells."""
        west, south, east, north = (float(edge) for edge in bounds)
        if not (math.isfinite(east - west + north - south) and east >= west and north >= south):
            raise VariogridError(tr("The extent holds no cell; draw a larger one, or leave it empty."))
        size = default_cell_size(bounds) if cell_size is None else float(cell_size)
        if not 1e-100 < size < math.inf:
            raise VariogridError(tr("The cell size must be above 0; leave it empty to have one chosen."))
        # The margin keeps an extent of whole cells from gaining one through rounding.
        columns, rows = (max(1, math.ceil(length / size - 1e-6)) for length in (east - west, north - south))
        return cls(west, north, size, size, columns, rows, crs)

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    @property
    def cells(self) -> int:
        return int(self.rows) * int(self.columns)

    @property
    def bounds(self) -> Bounds:
        south = self.north - self.rows * self.cell_height
        return self.west, south, self.west + self.columns * self.cell_width, self.north

    @property
    def whole(self) -> Window:
        return Window(0, 0, self.rows, self.columns)

    def windows(self, size: int = TILE_SIZE) -> list[Window]:
        """Square tiles in reading order; those on the right and bottom edges are cut short."""
        return [
            Window(row, column, min(size, self.rows - row), min(size, self.columns - column))
            for row in range(0, self.rows, size)
            for column in range(0, self.columns, size)
        ]

    def axes(self, window: Window | None = None) -> tuple[Array, Array]:
        """The x of each column's centre and the y of each row's."""
        row, column, rows, columns = window or self.whole
        x = self.west + (np.arange(column, column + columns) + 0.5) * self.cell_width
        return x, self.north - (np.arange(row, row + rows) + 0.5) * self.cell_height

    def centres(self, window: Window | None = None) -> Array:
        """Cell centres as (cells, 2), in reading order."""
        x, y = self.axes(window)
        centres = np.empty((len(y), len(x), 2))
        centres[..., 0], centres[..., 1] = x, y[:, None]
        return centres.reshape(-1, 2)

    def locate(self, points: Array) -> tuple[Array, Array, Array]:
        """The row and column of the cell that holds each point (0 where none does), and whether one does."""
        columns = (points[:, 0] - self.west) / self.cell_width
        rows = (self.north - points[:, 1]) / self.cell_height
        inside = (columns >= 0) & (columns <= self.columns) & (rows >= 0) & (rows <= self.rows)
        rows, columns = np.minimum(rows, self.rows - 1), np.minimum(columns, self.columns - 1)
        return np.where(inside, rows, 0).astype(np.intp), np.where(inside, columns, 0).astype(np.intp), inside

    def coarsened(self, step: int) -> Grid:
        """Cells `step` times as wide and high, over at least the same area."""
        return replace(
            self,
            cell_width=self.cell_width * step,
            cell_height=self.cell_height * step,
            columns=-(-self.columns // step),
            rows=-(-self.rows // step),
        )


def default_cell_size(bounds: Bounds) -> float:
    """The round size (1, 2, 2.5 or 5 times a power of ten) nearest to 500 cells along the longer side."""
    wanted = max(bounds[2] - bounds[0], bounds[3] - bounds[1]) / _DEFAULT_CELLS_ALONG
    return round_step(wanted) if wanted > 0 else 1.0
