"""The ground of a run that has no measurements: its CRS and space come from the area itself."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsRectangle

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.samples import Samples
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from .drill_cores import is_in_3d
from .extent import read_extent
from .mask import Mask
from .points import PointTable
from .space import Space
from .survey import Survey


def box_space(box: Any, crs: Any, context: Any, chords_allowed: bool = True) -> Space:
    """The space around a QgsRectangle."""
    x, y = np.linspace(box.xMinimum(), box.xMaximum(), 3), np.linspace(box.yMinimum(), box.yMaximum(), 3)
    if crs.isGeographic() and np.abs(y).max() < 100:
        y = np.clip(y, -90, 90)  # the cells of a worldwide raster may reach past a pole
    return Space(crs, np.column_stack([np.tile(x, 3), np.repeat(y, 3)]), context, chords_allowed=chords_allowed)


def empty_survey(inputs: Inputs) -> Survey:
    """In the CRS of TEMPLATE, or else of TARGET_CRS, EXTENT or MASK."""
    arguments, crs = (inputs.parameters, "EXTENT", inputs.context), inputs.crs("TARGET_CRS")
    if (template := inputs.raster("TEMPLATE")) is not None:
        box, crs = template.extent(), crs_of(template)
    elif inputs.is_given("EXTENT"):
        crs = crs or inputs.algorithm.parameterAsExtentCrs(*arguments)
        box = QgsRectangle(*read_extent(inputs, crs) or ())
    elif (mask := inputs.source("MASK")) is not None and not inputs.switch("MASK_INVERT"):
        crs = crs or crs_of(mask)
        box = QgsRectangle(*Mask(mask, crs, inputs.context).bounds())
    else:
        raise VariogridError(
            tr(
                "Choose a layer of points. To simulate without points, give an extent, a mask or a raster whose grid "
                "to copy."
            )
        )
    in_3d = is_in_3d(inputs)
    space = box_space(box, crs, inputs.context, not in_3d)
    nothing = Samples(np.empty((0, 3)) if in_3d else space.locate(np.empty((0, 2))), np.empty(0))
    return Survey(tr("Random field"), nothing, space, PointTable(np.empty((0, 3)), nothing.ids, {}, None, in_3d), [])
