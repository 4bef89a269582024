"""The true areas of cells on the ground."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import ndimage

from ..common.arrays import Array, slices
from ..core.grid import Grid
from ..geometry.globe import Ellipsoid
from ..runtime.progress import checkpoint

_HECTARE = 10_000  # square metres
_CELLS_AT_ONCE = 2**20
# A projection's scale changes over thousands of kilometres, so between these nodes it is linear to a millionth.
_NODE_SPACING, _MOST_NODES = 5000, 400
_STEP = 50  # metres, over which the scale is measured


def geographic_row_areas(grid: Grid, ellipsoid: Ellipsoid, radians_per_unit: float = math.pi / 180) -> Array:
    """The area in square metres of one cell of each row, exact on the ellipsoid."""
    edges = (grid.north - np.arange(grid.rows + 1) * grid.cell_height) * radians_per_unit
    sines = np.sin(np.clip(edges, -math.pi / 2, math.pi / 2))
    eccentricity = math.sqrt(ellipsoid.squared_eccentricity) or 1e-12
    from_equator = sines / (1 - (eccentricity * sines) ** 2) + np.arctanh(eccentricity * sines) / eccentricity
    return -np.diff(from_equator) * ellipsoid.semi_minor**2 / 2 * grid.cell_width * radians_per_unit


@dataclass(frozen=True, eq=False)
class CellAreas:
    """`hectares` has, for each row, a cell's area at two or more even steps from the first column to the last."""

    hectares: Array

    @classmethod
    def by_row(cls, square_metres: Array) -> CellAreas:
        """From the area of one cell in each row."""
        return cls(np.column_stack([square_metres, square_metres]) / _HECTARE)

    @classmethod
    def flat(cls, grid: Grid, metres_per_unit: float) -> CellAreas:
        return cls.by_row(np.full(grid.rows, grid.cell_width * grid.cell_height * metres_per_unit**2))

    @classmethod
    def projected(cls, grid: Grid, metres_per_unit: float, geocentric: Callable[[Array], Array]) -> CellAreas:
        """`geocentric` takes x, y in the grid's CRS to x, y, z in metres, or to NaN off the globe."""
        x, y = (
            np.linspace(axis[0], axis[-1], min(_MOST_NODES, 2 + int(np.ptp(axis) * metres_per_unit / _NODE_SPACING)))
            for axis in grid.axes()
        )
        nodes, step = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2), _STEP / metres_per_unit
        east, north = ((geocentric(nodes + way) - geocentric(nodes - way)) / (2 * step) for way in step * np.eye(2))
        scales = np.linalg.norm(np.cross(east, north), axis=1).reshape(len(y), len(x))
        is_off = np.isnan(scales)
        if is_off.all():
            return cls.flat(grid, metres_per_unit)
        if is_off.any():  # as the corners of a world map are
            scales = scales[tuple(ndimage.distance_transform_edt(is_off, return_distances=False, return_indices=True))]
        return cls(_stretched(scales.T, grid.rows).T * grid.cell_width * grid.cell_height / _HECTARE)

    def totals(self, labels: Array, count: int) -> Array:
        """The hectares of the cells with each label from 0 to `count` - 1. `labels` covers the grid."""
        totals = np.zeros(count)
        for rows in slices(len(labels), max(_CELLS_AT_ONCE, count // 4) // labels.shape[1]):
            checkpoint()
            totals += np.bincount(labels[rows].ravel(), _stretched(self.hectares[rows], labels.shape[1]).ravel(), count)
        return totals


def _stretched(table: Array, columns: int) -> Array:
    """Each row interpolated linearly to so many columns."""
    places = np.linspace(0, table.shape[1] - 1, columns)
    left = np.minimum(places.astype(int), table.shape[1] - 2)
    return table.take(left, axis=1) + np.diff(table).take(left, axis=1) * (places - left)
