"""The grid and mask of a run, from its parameters."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable

import numpy as np
from scipy.spatial import cKDTree

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import format_number, tr, tr_count
from ...engine.core.grid import Bounds, Grid, default_cell_size
from ...engine.core.samples import Targets
from ...engine.io.text.numbers import number_text
from ...engine.mapping.area import MapArea
from ...engine.mapping.extrapolation import are_within
from ...engine.mapping.levels import Levels
from ...engine.reports.drawing.maps import marked
from ...engine.runtime.progress import inform, warn
from ..framework.crs import crs_of, crs_text, crs_wkt
from ..framework.inputs import Inputs
from .blocks import Blocks
from .extent import read_extent
from .mask import Mask
from .points import PointTable
from .projection import Projector, bounds_of, metres_per_unit, near_grid
from .rasters import open_raster
from .survey import Survey

DEFAULT_CELLS_ALONG = 500  # what `default_cell_size` aims at
_CELLS_ALONG_IN_3D = 100
_SIZES = ("CELL_SIZE", "CELL_SIZE_METRES")
_FEW_CELLS = 2  # along each side


@dataclass(frozen=True, eq=False)
class Layout:
    """`points` are the samples in the grid's `crs`, `marked` for drawing. `resolved` holds the parameters that give
    this grid again.

    `place` turns x and y (and z, in 3D) in any CRS into targets like the map's: points, or blocks.
    """

    area: MapArea
    crs: Any
    points: Array
    resolved: dict[str, Any]
    place: Callable[[Array, Any], Targets]


def read_layout(inputs: Inputs, survey: Survey, cells_along: int = DEFAULT_CELLS_ALONG) -> Layout:
    """From the parameters of `grid_parameters`."""
    template, in_3d = inputs.raster("TEMPLATE"), survey.table.is_solid
    cells_along = _CELLS_ALONG_IN_3D if in_3d else cells_along
    crs = (crs_of(template) if template is not None else inputs.crs("TARGET_CRS")) or survey.space.crs
    crs = crs if crs.isValid() else survey.space.crs
    project = Projector(survey.space.crs, crs, inputs.context)
    points = project(survey.layer_points)
    outline = points if type(survey.table) is PointTable else project(survey.outline[:, :2])
    mask = Mask(inputs.source("MASK"), crs, inputs.context) if inputs.is_given("MASK") else None
    inverted = inputs.switch("MASK_INVERT")
    if template is not None:
        grid, resolved = _template_grid(inputs, template, crs), dict.fromkeys(("EXTENT", *_SIZES, "TARGET_CRS"))
    else:
        bounds = read_extent(inputs, crs) or (mask.bounds() if mask and not inverted else bounds_of(outline, crs))
        grid, resolved = _own_grid(inputs, bounds, crs, cells_along)
    has_blocks = (inputs.switch("BLOCK") or inputs.is_given("BLOCK_SIZE")) and getattr(
        survey.table, "has_supports", True
    )
    place = Blocks(inputs, survey, grid, crs).targets if has_blocks else survey.targets
    area = MapArea(grid, _keeps(mask, inverted), partial(place, crs=crs))
    if mask and not ((inverted or _overlap(mask.bounds(), grid.bounds, crs)) and area.has_cells()):
        raise VariogridError(
            tr("The mask leaves no cell to compute; check its CRS and the extent, or use smaller cells.")
        )
    if not len(survey.samples):
        inputs.warn_of_unused("MAX_DISTANCE")
    elif inputs.is_given("MAX_DISTANCE"):
        area = _near_the_points(area, survey, crs, inputs.number("MAX_DISTANCE"))
    points = near_grid(points, grid, crs)
    if np.isfinite(points).any() and not _overlap(bounds_of(outline, crs), grid.bounds, crs):
        warn(tr("All the points lie outside the map; check the extent and its CRS."))
    inform(describe_grid(grid, inputs.optional_number("CELL_SIZE_METRES") if template is None else None))
    if in_3d:
        levels, known = _read_levels(inputs, survey), survey.covariates
        area = replace(area, levels=levels, covariates_at=partial(known.at, crs=crs) if known else None)
        resolved.update(Z_MINIMUM=levels.bottom, Z_MAXIMUM=levels.top, CELL_HEIGHT=levels.thickness)
        place = partial(_lifted, place, levels, survey)
    return Layout(area, crs, marked(points, survey.samples.bounds), resolved, place)


def _own_grid(inputs: Inputs, bounds: Bounds, crs: Any, cells_along: int) -> tuple[Grid, dict[str, Any]]:
    """With the parameters that give it again."""
    size, metres = map(inputs.optional_number, _SIZES)
    if metres is None:
        span = max(bounds[2] - bounds[0], bounds[3] - bounds[1]) * (DEFAULT_CELLS_ALONG / cells_along)
        grid = Grid.covering(bounds, default_cell_size((0, 0, span, 0)) if size is None else size, crs_wkt(crs))
        if size is not None:
            _warn_of_few_cells(inputs, grid, crs.isGeographic(), bounds)
        return grid, grid_as_parameters(grid, crs)
    inputs.warn_of_unused("CELL_SIZE")
    west, south, east, north = bounds
    across, down = metres_per_unit(bounds, crs, inputs.context)
    ground = (0, 0, (east - west) * across, (north - south) * down)
    cells = Grid.covering(ground, metres)
    _warn_of_few_cells(inputs, cells, False, ground)
    grid = Grid(west, north, metres / across, metres / down, cells.columns, cells.rows, crs_wkt(crs))
    # The bounds as asked for, since those of the whole cells have another middle, where a degree is another length.
    return grid, {**_extent_as_parameters(bounds, crs), "CELL_SIZE": None}


def _read_levels(inputs: Inputs, survey: Survey) -> Levels:
    heights, given = survey.outline[:, 2], [inputs.optional_number(name) for name in ("Z_MINIMUM", "Z_MAXIMUM")]
    if not len(heights) and None in given:
        raise VariogridError(
            tr("There are no points to take the heights from; give both the bottom and the top of the 3D grid.")
        )
    bottom, top = (float(end(heights)) if one is None else one for one, end in zip(given, (np.min, np.max)))
    levels = Levels.covering(bottom, top, inputs.optional_number("CELL_HEIGHT"))
    inform(
        tr(
            "Levels: {count}, each {thickness} thick, from height {bottom} upward.",
            count=levels.count,
            thickness=levels.thickness,
            bottom=levels.bottom,
        )
    )
    if len(heights) and (levels.top < heights.min() or levels.bottom > heights.max()):
        warn(tr("All the points lie above or below the grid; check its bottom and top, which are heights, not depths."))
    return levels.showing(float(np.median(survey.samples.coordinates[:, 2])) if len(heights) else (bottom + top) / 2)


def _lifted(flat: Callable[[Array, Any], Targets], levels: Levels, survey: Survey, points: Array, crs: Any) -> Targets:
    known = survey.covariates.at(points, crs) if survey.covariates else None
    return levels.lift(flat(points[:, :2], crs), points[:, 2], known)


def describe_grid(grid: Grid, metres: float | None = None) -> str:
    size = grid.cell_width if metres is None else f"{format_number(metres)} m"
    return tr("Grid: {columns} x {rows} cells of {size}.", columns=grid.columns, rows=grid.rows, size=size)


def _warn_of_few_cells(inputs: Inputs, grid: Grid, is_in_degrees: bool, bounds: Bounds) -> None:
    size = grid.cell_width
    if max(grid.shape) > _FEW_CELLS:
        return
    if is_in_degrees:
        text = tr_count(
            'The cell size is in degrees here, so one cell covers the whole map; for {size} m, use "{label}".',
            'The cell size is in degrees here, so {count} cells cover the whole map; for {size} m, use "{label}".',
            grid.cells,
            size=size,
            label=inputs.label("CELL_SIZE_METRES"),
        )
    else:
        text = tr_count(
            "With a cell size of {size}, one cell covers the whole map; try {suggestion}, or leave it empty.",
            "With a cell size of {size}, {count} cells cover the whole map; try {suggestion}, or leave it empty.",
            grid.cells,
            size=size,
            suggestion=default_cell_size(bounds),
        )
    warn(text)


def _keeps(mask: Mask | None, inverted: bool) -> Callable[[Array], Array] | None:
    return None if mask is None else lambda centres: mask.contains(centres) != inverted


def _near_the_points(area: MapArea, survey: Survey, crs: Any, distance: float) -> MapArea:
    """As seen from above, for samples in three dimensions."""
    space, locate = survey.space, survey.space.locator(crs)
    index = cKDTree(space.locate(np.vstack([survey.layer_points, survey.outline[:, :2]])), balanced_tree=False)

    def keeps(centres: Array) -> Array:
        return are_within(index, locate(centres), distance) & (area.keeps is None or area.keeps(centres))

    near = replace(area, keeps=keeps)
    if not near.has_cells():
        raise VariogridError(
            tr(
                "No cell lies within {distance} {unit} of a point; allow a greater distance, or use smaller cells.",
                distance=distance,
                unit=space.unit,
            )
        )
    return near


def _template_grid(inputs: Inputs, template: Any, crs: Any) -> Grid:
    if any(map(inputs.is_given, ("EXTENT", *_SIZES))) or inputs.crs("TARGET_CRS"):
        warn(tr("The grid is copied from the raster, so the extent, cell size and output CRS were not used."))
    with open_raster(template, takes_levels=True) as reader:
        return replace(reader.grid, crs=crs_wkt(crs))


def grid_as_parameters(grid: Grid, crs: Any) -> dict[str, Any]:
    return {**_extent_as_parameters(grid.bounds, crs), "CELL_SIZE": grid.cell_width}


def _extent_as_parameters(bounds: Bounds, crs: Any) -> dict[str, Any]:
    west, south, east, north = map(number_text, bounds)
    code = crs_text(crs) if crs.isValid() else None
    suffix = f" [{code}]" if code and code == crs.authid() else ""
    return {"EXTENT": f"{west},{east},{south},{north}{suffix}", "TARGET_CRS": code}


def _overlap(first: Bounds, second: Bounds, crs: Any) -> bool:
    turns = (0, -360, 360) if crs.isGeographic() else (0,)
    meet_in_x = any(first[0] + turn <= second[2] and second[0] <= first[2] + turn for turn in turns)
    return meet_in_x and first[1] <= second[3] and second[1] <= first[3]
