"""The line of a vertical section, as evenly spaced points on a raster."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...engine.common.arrays import Array, diagonal
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.grid import Grid
from ...engine.geometry.globe import unwrapped
from ...engine.geometry.polygons import densified
from ...engine.rasters.slicing import stations
from ...engine.rasters.stack import MapScale
from ...engine.runtime.progress import silenced
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from .features import features_of
from .projection import Projector, near_grid
from .shapes import lines_in

_MOST_STATIONS = 100_000


def read_stations(inputs: Inputs, grid: Grid, crs: Any, scale: MapScale) -> tuple[Array, float]:
    """From LINE and SPACING: the points, in the grid's `crs`, and the distance between them on the ground."""
    source = inputs.source("LINE")
    if source is None:
        raise VariogridError(tr("A vertical section needs a line; choose a layer that holds one."))
    vertices = _only_line(source)
    if crs_of(source).isGeographic():
        vertices = np.column_stack([unwrapped(vertices[:, 0]), vertices[:, 1]])
    line = Projector(crs_of(source), crs, inputs.context)(densified(vertices, diagonal(vertices) / 1000))
    if np.isnan(line).any():
        raise VariogridError(tr("The line does not cross the 3D grid; check its position and its CRS."))
    line = near_grid(line, grid, crs)
    steps = np.diff(line, axis=0) * np.column_stack(scale.scales((line[1:, 1] + line[:-1, 1]) / 2))
    distances = np.r_[0, np.cumsum(np.hypot(*steps.T))]
    spacing = inputs.optional_number("SPACING")
    if spacing is None:
        across, along = scale.central_scales(grid)
        spacing = min(grid.cell_width * across, grid.cell_height * along)
        spacing = float(distances[-1] / np.clip(np.ceil(distances[-1] / spacing - 1e-6), 2, _MOST_STATIONS))
    if not spacing * _MOST_STATIONS >= distances[-1] * (1 - 1e-9):
        raise VariogridError(
            tr(
                "The spacing is too small for a line of {length} {unit}; use {least} or more, or leave it empty.",
                length=distances[-1],
                unit=scale.unit,
                least=1.01 * distances[-1] / _MOST_STATIONS,
            )
        )
    return stations(line, distances, spacing), spacing


def _only_line(source: Any) -> Array:
    with silenced():
        shapes = [feature.geometry() for feature in features_of(source, []) if not feature.geometry().isEmpty()]
    lines = [line for shape in shapes for line in lines_in(shape)]
    if len(lines) > 1:
        lines = lines_in(QgsGeometry.collectGeometry(shapes).mergeLines())
    lines = [line[:, :2] for line in lines if diagonal(line[:, :2]) > 0]
    if not lines:
        raise VariogridError(tr("The layer has no line; check its filter and selection."))
    if len(lines) > 1:
        raise VariogridError(
            tr(
                "A vertical section follows one line, and the layer has {count}; "
                'select one and tick "Selected features only".',
                count=len(lines),
            )
        )
    return lines[0]
