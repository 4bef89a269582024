"""The samples that a 3D view shows beside its rasters."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.core.grid import Grid
from ...engine.rasters.scene import ShownPoints
from ...engine.runtime.progress import silenced, warn
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from .points import read_points
from .projection import Projector, near_grid
from .values import field_values, height_values, usable_rows

_MARGIN = 0.1  # of the raster's size: points farther out would shrink it in the view


def read_shown_points(inputs: Inputs, grid: Grid, crs: Any, *, in_block: bool) -> ShownPoints | None:
    """From POINTS. Over surfaces FIELD is the height; in a 3D grid it is the colour, and Z_FIELD the height."""
    source = inputs.source("POINTS")
    if source is None:
        return None
    height_field = inputs.text("Z_FIELD") or ("" if in_block else inputs.text("FIELD"))
    value_field = inputs.text("FIELD") if in_block else ""
    with silenced():
        table = read_points(source, [height_field, value_field])
    if len(table) and not height_field and np.isnan(table.xyz[:, 2]).all():
        label = inputs.label("Z_FIELD" if in_block else "FIELD")
        raise VariogridError(tr('The points have no Z; set "{label}".', label=label))
    columns = [height_values(inputs, table, height_field)]
    columns += [field_values(inputs, table, value_field)] if value_field else []
    rows, _ = usable_rows(table, columns)
    places = near_grid(Projector(crs_of(source), crs, inputs.context)(table.xy[rows]), grid, crs)
    low, high = np.reshape(grid.bounds, (2, 2))
    is_near = ((places >= low - _MARGIN * (high - low)) & (places <= high + _MARGIN * (high - low))).all(axis=1)
    if far := int((~is_near).sum()):
        warn(
            tr_count(
                "{count} point is far outside the raster and is not shown.",
                "{count} points are far outside the raster and are not shown.",
                far,
            )
        )
    if not is_near.any():
        return None
    heights, *values = (column.numbers[rows[is_near]] for column in columns)
    return ShownPoints(np.column_stack([places[is_near], heights]), *values)
