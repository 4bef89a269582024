"""Several surfaces on one grid, and the thickness and volume between them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.grid import TILE_SIZE, Grid, Window
from ..geometry.globe import Ellipsoid
from ..runtime.progress import tracked
from .cell_areas import geographic_row_areas


@dataclass(frozen=True)
class MapScale:
    """How a grid's coordinates become lengths in `unit`. With an `ellipsoid` they are longitude and latitude."""

    unit: str
    ellipsoid: Ellipsoid | None = None
    degrees_per_unit: float = 1.0

    def scales(self, y: Array) -> tuple[Array, Array]:
        """The length of one unit of x, and of y, at each y."""
        if self.ellipsoid is None:
            return np.ones(len(y)), np.ones(len(y))
        latitudes, squared = np.radians(y * self.degrees_per_unit), self.ellipsoid.squared_eccentricity
        flattened = 1 - squared * np.sin(latitudes) ** 2
        normal = np.radians(self.degrees_per_unit) * self.ellipsoid.semi_major / np.sqrt(flattened)
        return normal * np.maximum(0, np.cos(latitudes)), normal * (1 - squared) / flattened

    def central_scales(self, grid: Grid) -> tuple[float, float]:
        across, along = self.scales(grid.axes()[1].mean(keepdims=True))
        return float(across[0]), float(along[0])

    def row_areas(self, grid: Grid) -> Array:
        """The area of one cell in each row."""
        if self.ellipsoid is None:
            return np.full(grid.rows, grid.cell_width * grid.cell_height)
        return geographic_row_areas(grid, self.ellipsoid, np.radians(self.degrees_per_unit))


@dataclass(frozen=True, eq=False)
class Stack:
    """`at` gives a column a surface, for x, y in the grid's CRS. `about` is what each one's recipe says of it."""

    grid: Grid
    names: list[str]
    at: Callable[[Array], Array]
    scale: MapScale
    about: Sequence[Mapping[str, Any]] = ()

    def tiles(self) -> Iterator[tuple[Window, Array]]:
        """Each window and its values as (rows, columns, surfaces), reporting progress."""
        for window in tracked(self.grid.windows(2 * TILE_SIZE)):
            yield window, self.at(self.grid.centres(window)).reshape(*window.shape, -1)

    def check_values(self, has_values: Array) -> None:
        """Refuse the first surface that is not marked as having any."""
        if not has_values[0]:
            raise VariogridError(tr('"{name}" has no cell with a value; choose another raster.', name=self.names[0]))
        if not has_values.all():
            raise VariogridError(
                tr(
                    '"{name}" has no value over "{first}"; check that they overlap, and their CRS.',
                    name=self.names[int(np.argmin(has_values))],
                    first=self.names[0],
                )
            )


@dataclass
class Thickness:
    """One surface minus another, summed over the cells where both have a value. Both volumes are positive."""

    area: float = 0.0
    above: float = 0.0
    below: float = 0.0
    minimum: float = np.nan
    maximum: float = np.nan

    def add(self, differences: Array, row_areas: Array) -> None:
        self.area += float(np.isfinite(differences).sum(axis=1) @ row_areas)
        self.above += float(np.fmax(differences, 0).sum(axis=1) @ row_areas)
        self.below += float(np.fmax(-differences, 0).sum(axis=1) @ row_areas)
        self.minimum = float(np.fmin.reduce(differences, axis=None, initial=self.minimum))
        self.maximum = float(np.fmax.reduce(differences, axis=None, initial=self.maximum))

    @property
    def volume(self) -> float:
        return self.above - self.below

    @property
    def mean(self) -> float:
        return self.volume / self.area if self.area else np.nan


def measure_thicknesses(stack: Stack, thicknesses: Sequence[Thickness]) -> Iterator[tuple[Window, Array]]:
    """Add each surface minus the next to `thicknesses`, and yield the first of those differences by windows."""
    areas = stack.scale.row_areas(stack.grid)
    for window, values in stack.tiles():
        differences = values[..., :-1] - values[..., 1:]
        for index, thickness in enumerate(thicknesses):
            thickness.add(differences[..., index], areas[window.slices[0]])
        yield window, differences[..., 0]
