"""The parameter EXTENT, in any CRS."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.grid import Bounds
from ..framework.crs import stated_crs
from ..framework.inputs import Inputs
from .mask import outline_bounds

_FARTHEST = 1e15  # beyond this, whole units are no longer exact


def read_extent(inputs: Inputs, crs: Any) -> Bounds | None:
    """West, south, east and north in `crs`. An extent that names no CRS is taken to be in that one."""
    if not inputs.is_given("EXTENT"):
        return None
    tool, arguments = inputs.algorithm, (inputs.parameters, "EXTENT")
    box = tool.parameterAsExtent(*arguments, inputs.context)
    west, south, east, north = bounds = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    if not (east > west and north > south):
        raise VariogridError(tr("The extent holds no cell; draw a larger one, or leave it empty."))
    if max(map(abs, bounds)) > _FARTHEST:
        raise VariogridError(
            tr("The extent is infinite or far too large; give the coordinates of its four sides, or leave it empty.")
        )
    # QGIS names the project's CRS for an extent that has none, so ask first without the project.
    alone = QgsProcessingContext()
    is_bare = (
        tool.parameterAsExtent(*arguments, alone) == box and not tool.parameterAsExtentCrs(*arguments, alone).isValid()
    )
    own = stated_crs(tool.parameterAsExtentCrs(*arguments, inputs.context))
    if is_bare or not (own.isValid() and crs.isValid()) or own == stated_crs(crs):
        return bounds
    outline = np.array([(west, south), (east, south), (east, north), (west, north), (west, south)])
    return outline_bounds([outline], own, crs, inputs.context)
