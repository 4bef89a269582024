"""The space that distances are measured in, for points in any CRS."""

from __future__ import annotations

from itertools import product
from typing import Any, Callable

import numpy as np
from osgeo import osr
from qgis.core import QgsPointXY, QgsUnitTypes

from ...engine.common.arrays import Array
from ...engine.common.wording import format_number, format_percent, tr
from ...engine.geometry.globe import LocalPlane
from ...engine.runtime.progress import doubt, inform, warn
from ..framework.crs import impossible_place, stated_crs
from .projection import TOLERATED_DISTORTION, Projector, geographic_of, globe_of, steps_on_the_ground


class Space:
    """The layer's own coordinates if they are planar; metres on a local plane if they are longitude and latitude.

    Where that plane would distort lengths and `chords_allowed`, it is x, y, z from the centre of the globe.
    """

    def __init__(self, crs: Any, points: Array, context: Any, *, chords_allowed: bool = True) -> None:
        crs = stated_crs(crs)
        self.crs, self._context = crs, context
        self.uses_chords = False
        self.unit = tr("map units")
        self._plane: LocalPlane | None = None
        if not crs.isValid():
            warn(
                tr(
                    "The layer has no CRS, so its coordinates are treated as x and y on a flat map. If they are "
                    "degrees, set the layer's CRS."
                )
            )
            return
        if crs.isGeographic():
            self.unit = "m"
            self._ellipsoid, self._degrees_per_unit = globe_of(crs)
            self._choose_for_globe(points * self._degrees_per_unit, chords_allowed)
        else:
            self.unit = QgsUnitTypes.toAbbreviatedString(crs.mapUnits()) or self.unit
            if (reference := osr.SpatialReference(crs.toWkt())).IsProjected():
                self._check_projection(points, reference)
                self._doubt_degrees(points)

    def locator(self, crs: Any) -> Callable[[Array], Array]:
        """A function from x, y in `crs` to this space; NaN for a point that has no place in it."""
        project = Projector(crs, self.crs, self._context)
        return lambda points: self.locate(project(points))

    def locate(self, points: Array) -> Array:
        """From x, y in the layer's own CRS."""
        if self._plane is None:
            return points
        degrees = np.where(np.isfinite(points), points, np.nan) * self._degrees_per_unit
        degrees[np.abs(degrees[:, 1]) > 90] = np.nan
        return self._ellipsoid.geocentric(degrees) if self.uses_chords else self._plane.project(degrees)

    def to_layer(self, points: Array) -> Array:
        """Back to x, y in the layer's own CRS. Not for chords."""
        return points if self._plane is None else self._plane.unproject(points) / self._degrees_per_unit

    def _choose_for_globe(self, degrees: Array, chords_allowed: bool) -> None:
        self._refuse_any(degrees / self._degrees_per_unit, (np.abs(degrees) > (360, 90)).any(axis=1))
        self._plane = LocalPlane(degrees, self._ellipsoid)
        if self._plane.distortion <= TOLERATED_DISTORTION:
            inform(tr("The points are in longitude and latitude; distances are measured in metres."))
        elif chords_allowed:
            self.uses_chords = True
            inform(
                tr(
                    "The points span much of the globe, so distances are measured in metres along straight lines "
                    "through the Earth, and all directions are treated alike (no anisotropy)."
                )
            )
        else:
            warn(
                tr(
                    "The points span much of the globe, and this method works on a flat map, so distances are "
                    "distorted by over 1%. Kriging avoids this distortion."
                )
            )

    def _check_projection(self, points: Array, reference: Any) -> None:
        """At the outermost points: that they exist on the globe, and that a short step there is true to scale."""
        if (geographic := geographic_of(self.crs)) is None:
            return
        directions = np.array(list(product((-1, 0, 1), repeat=2)))
        probes = points[[np.argmax(points @ direction) for direction in directions if direction.any()]]
        angles = Projector(self.crs, geographic, self._context)(probes)
        returned = Projector(geographic, self.crs, self._context)(angles)
        metres_per_unit = reference.GetLinearUnits()
        # x is not compared: it may rightly come back from the other side of the antimeridian.
        self._refuse_any(probes, ~(np.abs(returned - probes)[:, 1] * metres_per_unit < 1000))
        scales = metres_per_unit / steps_on_the_ground(probes, self.crs, self._context)
        distortion = float(np.fmax.reduce(np.abs(scales - 1), axis=None, initial=0))
        if distortion > TOLERATED_DISTORTION:
            warn(
                tr(
                    "{crs} distorts distances here by up to {share}, including variogram ranges and search radii; for "
                    "true distances, reproject the points to a local CRS, such as UTM.",
                    crs=self.crs.userFriendlyIdentifier(),
                    share=format_percent(distortion),
                )
            )

    def _doubt_degrees(self, points: Array) -> None:
        """A plot measured from its own corner has small coordinates too, but they start near 0."""
        low, high = points.min(axis=0), points.max(axis=0)
        reach, span = np.maximum(-low, high), (high - low).max()
        if not (span and reach.max() <= 360 and reach.min() <= 90):
            return
        middle, area = (low + high) / 2, self.crs.bounds()
        is_in_area = any(area.contains(QgsPointXY(*place)) for place in (middle, middle[::-1]))
        if np.abs(middle).max() > (1.5 if is_in_area else 10) * span:
            doubt(
                tr(
                    "The coordinates, such as ({place}), look like longitude and latitude, but the layer's CRS, "
                    "{crs}, is in {unit}. If they are degrees, give the layer a geographic CRS, such as EPSG:4326.",
                    place="; ".join(format_number(value, 9) for value in points[0]),
                    crs=self.crs.userFriendlyIdentifier(),
                    unit=QgsUnitTypes.toString(self.crs.mapUnits()),
                )
            )

    def _refuse_any(self, points: Array, is_impossible: Array) -> None:
        if is_impossible.any():
            raise impossible_place("; ".join(format_number(value, 9) for value in points[is_impossible][0]), self.crs)
