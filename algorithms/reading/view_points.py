"""The samples that a 3D view shows beside its rasters."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.core.grid import Grid
from ...engine.rasters.scene import Dots
from ...engine.runtime.progress import silenced, warn
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from .points import read_points
from .projection import Projector, near_grid
from .survey import usable_rows
from .values import read_values

_MARGIN = 0.1  # of the raster's size: points farther out would shrink it in the view


def read_dots(inputs: Inputs, grid: Grid, crs: Any, *, in_block: bool) -> Dots | None:
    """From POINTS. Over surfaces FIELD is the height; in a 3D grid it is the colour, and Z_FIELD the height."""
    source = inputs.source("POINTS")
    if source is None:
        return None
    height_field = inputs.text("Z_FIELD") or ("" if in_block else inputs.text("FIELD"))
    value_field = inputs.text("FIELD") if in_block else ""
    with silenced():
        table = read_points(source, [name for name in dict.fromkeys([height_field, value_field]) if name])
    if len(table) and not height_field and np.isnan(table.xyz[:, 2]).all():
        label = inputs.label("Z_FIELD" if in_block else "FIELD")
        raise VariogridError(tr('The points have no Z; set "{label}".', label=label))
    missing = inputs.optional_number("MISSING_VALUE")
    heights = table.cells[height_field] if height_field else table.xyz[:, 2].tolist()
    columns = [read_values(height_field or "Z", heights, missing)]
    columns += [read_values(value_field, table.cells[value_field], missing)] if value_field else []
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
    return Dots(np.column_stack([places[is_near], heights]), *values)
