"""The areas on the ground of a raster's cells, in any CRS."""

from __future__ import annotations

import math
from typing import Any

from osgeo import osr

from ...engine.common.arrays import Array
from ...engine.common.wording import format_percent, tr
from ...engine.core.grid import Grid
from ...engine.rasters.cell_areas import CellAreas, geographic_row_areas
from ...engine.runtime.progress import warn
from ..framework.crs import crs_wkt
from .projection import Projector, geographic_of, globe_of

_TOLERATED_DISTORTION = 0.02


def ground_areas(grid: Grid, crs: Any, context: Any) -> CellAreas | None:
    """On the CRS's ellipsoid, or flat in a local CRS that has none. None if there is no CRS."""
    if not crs.isValid():
        warn(tr("The raster has no CRS, so areas are in its own units and the hectares are left empty."))
        return None
    if crs.isGeographic():
        ellipsoid, degrees_per_unit = globe_of(crs)
        return CellAreas.by_row(geographic_row_areas(grid, ellipsoid, math.radians(degrees_per_unit)))
    reference = osr.SpatialReference(crs_wkt(crs))
    flat = CellAreas.flat(grid, reference.GetLinearUnits())
    if (geographic := geographic_of(crs)) is None:
        return flat
    to_globe, (ellipsoid, degrees_per_unit) = Projector(crs, geographic, context), globe_of(crs)

    def geocentric(points: Array) -> Array:
        return ellipsoid.geocentric(to_globe(points) * degrees_per_unit)

    areas = CellAreas.projected(grid, reference.GetLinearUnits(), geocentric)
    if (distortion := abs(flat.hectares.mean() / areas.hectares.mean() - 1)) > _TOLERATED_DISTORTION:
        warn(
            tr(
                "{crs} distorts areas here by about {share}. The hectares are corrected for this, but the field "
                '"area" is not.',
                crs=crs.userFriendlyIdentifier(),
                share=format_percent(distortion),
            )
        )
    return areas
