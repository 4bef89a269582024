"""The true areas of cells in longitude and latitude."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import Array
from ..core.grid import Grid
from ..geometry.globe import Ellipsoid


def geographic_row_areas(grid: Grid, ellipsoid: Ellipsoid, radians_per_unit: float = math.pi / 180) -> Array:
    """The area in square metres of one cell of each row, exact on the ellipsoid."""
    edges = (grid.north - np.arange(grid.rows + 1) * grid.cell_height) * radians_per_unit
    sines = np.sin(np.clip(edges, -math.pi / 2, math.pi / 2))
    eccentricity = math.sqrt(ellipsoid.squared_eccentricity) or 1e-12
    from_equator = sines / (1 - (eccentricity * sines) ** 2) + np.arctanh(eccentricity * sines) / eccentricity
    return -np.diff(from_equator) * ellipsoid.semi_minor**2 / 2 * grid.cell_width * radians_per_unit
