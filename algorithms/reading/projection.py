"""Arrays of points from one CRS to another, with the project's datum transformations."""

from __future__ import annotations

import math
import struct
from threading import get_ident
from typing import Any

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsGeometry

from ...engine.common.arrays import Array, slices
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.grid import Bounds, Grid
from ...engine.geometry.globe import Ellipsoid, unwrapped
from ...engine.runtime.progress import checkpoint
from ..framework.crs import crs_wkt, forget_cached_crs, stated_crs

_LINE_HEADER = struct.Struct("<BII")  # byte order, geometry type, vertices
_POINTS_AT_ONCE = 100_000
TOLERATED_DISTORTION = 0.01


def globe_of(crs: Any) -> tuple[Ellipsoid, float]:
    """The CRS's ellipsoid, and the degrees in one of its angular units."""
    reference = osr.SpatialReference(crs_wkt(crs))
    degrees_per_unit = round(math.degrees(reference.GetAngularUnits()), 12)
    return Ellipsoid(reference.GetSemiMajor(), reference.GetSemiMinor()), degrees_per_unit


def geographic_of(crs: Any) -> Any:
    """The longitude and latitude that the CRS rests on, or is itself; None for one that is off the globe."""
    if crs.isGeographic():
        return crs
    reference = osr.SpatialReference(crs_wkt(crs))
    if not reference.IsProjected():
        return None
    geographic = QgsCoordinateReferenceSystem.fromWkt(reference.CloneGeogCS().ExportToWkt())
    return geographic if geographic.isValid() else None


class Projector:
    """Points that cannot be transformed become NaN. A layer with no CRS is taken to be in the other's."""

    def __init__(self, source: Any, destination: Any, context: Any) -> None:
        self._ends, self._operations = (source, destination), context.transformContext()
        self._transform = self._make_transform()
        self._sound_in_thread: int | None = None

    def __call__(self, points: Array) -> Array:
        if self._transform is None:
            return points
        projected = np.full((len(points), 2), np.nan)
        usable = np.flatnonzero(np.isfinite(points).all(axis=1))
        for batch in slices(len(usable), _POINTS_AT_ONCE):
            projected[usable[batch]] = self._project(points[usable[batch]])
        projected[~np.isfinite(projected).all(axis=1)] = np.nan
        return projected

    def _make_transform(self) -> Any:
        source, destination = map(stated_crs, self._ends)
        if source == destination or not (source.isValid() and destination.isValid()):
            return None
        transform = QgsCoordinateTransform(source, destination, self._operations)
        if not transform.isValid():
            raise VariogridError(
                tr(
                    "There is no way to convert from {source} to {destination}; check the layers' CRS.",
                    source=source.userFriendlyIdentifier(),
                    destination=destination.userFriendlyIdentifier(),
                )
            )
        return transform

    def _project(self, points: Array) -> Array:
        """A transform whose CRS QGIS has emptied names no operation and moves nothing, without any error.

        One that is valid when newly made in this thread is sound, so its result stands even if nothing moves.
        """
        projected = self._transformed(points)
        if (
            self._sound_in_thread == get_ident()
            or not np.array_equal(projected, points)
            or self._transform.instantiatedCoordinateOperationDetails().proj
        ):
            return projected
        forget_cached_crs()
        self._transform, self._sound_in_thread = self._make_transform(), get_ident()
        return points if self._transform is None else self._transformed(points)

    def _transformed(self, points: Array) -> Array:
        """As the vertices of one line, so that QGIS loops in C++; in halves, if it refuses any of them."""
        checkpoint()
        line = QgsGeometry()
        line.fromWkb(_LINE_HEADER.pack(1, 2, len(points)) + points.astype("<f8").tobytes())
        try:
            line.transform(self._transform)
        except QgsCsException:
            if len(points) == 1:
                return np.full((1, 2), np.nan)
            return np.vstack([self._transformed(half) for half in np.array_split(points, 2)])
        return np.frombuffer(bytes(line.asWkb()), float, offset=_LINE_HEADER.size).reshape(-1, 2)


def steps_on_the_ground(points: Array, crs: Any, context: Any) -> Array | None:
    """The metres that a unit of x and one of y span at each point, as (2, points); None if the CRS is off the globe."""
    if (geographic := geographic_of(crs)) is None:
        return None
    (ellipsoid, degrees_per_unit), step = globe_of(crs), 1e-5 if crs.isGeographic() else 1.0
    to_globe = Projector(crs, geographic, context)
    starts, *ends = (
        ellipsoid.geocentric(to_globe(points + step * shift) * degrees_per_unit)
        for shift in np.array([[0, 0], [1, 0], [0, 1]])
    )
    return np.linalg.norm(np.array(ends) - starts, axis=2) / step


def metres_per_unit(bounds: Bounds, crs: Any, context: Any) -> tuple[float, float]:
    """Along x and y, in the middle of `bounds`. A projection that is nearly true to scale is taken at its word."""
    stated = osr.SpatialReference(crs_wkt(crs)).GetLinearUnits() if crs.isValid() else 1.0
    steps = steps_on_the_ground(np.reshape(bounds, (2, 2)).mean(axis=0)[None], crs, context) if crs.isValid() else None
    if steps is None or not (steps > 0).all():
        return stated, stated
    x, y = steps[:, 0].tolist()
    if crs.isGeographic() or abs(x / y - 1) > TOLERATED_DISTORTION:
        return x, y
    return (stated, stated) if abs(x / stated - 1) <= TOLERATED_DISTORTION else (math.sqrt(x * y),) * 2


def continuous(points: Array, crs: Any) -> Array:
    """The finite points, with longitudes running on past 180 where they straddle the antimeridian."""
    points = points[np.isfinite(points).all(axis=1)]
    return np.column_stack([unwrapped(points[:, 0]), points[:, 1]]) if stated_crs(crs).isGeographic() else points


def bounds_of(points: Array, crs: Any) -> Bounds:
    points = continuous(points, crs)
    if not len(points):
        raise VariogridError(tr("The area to map cannot be converted to the output CRS; choose another CRS."))
    (west, south), (east, north) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    return west, south, east, north


def near_grid(points: Array, grid: Grid, crs: Any) -> Array:
    """Longitudes moved by whole turns to the grid's side of the antimeridian."""
    if not crs.isGeographic():
        return points
    return points + np.round(((grid.west + grid.bounds[2]) / 2 - points[:, :1]) / 360) * (360, 0)
