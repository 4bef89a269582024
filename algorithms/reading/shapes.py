"""Lines and polygons as arrays of vertices."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCurve, QgsCurvePolygon

from ...engine.common.arrays import Array


def polygons_in(geometry: Any) -> list[list[Array]]:
    """The rings of each polygon in a geometry of any type, outline first."""
    polygons = []
    for part in _parts(geometry):
        if isinstance(part, QgsCurvePolygon):
            rings = [part.exteriorRing(), *(part.interiorRing(index) for index in range(part.numInteriorRings()))]
            vertices = [vertices_of(ring)[:, :2] for ring in rings]
            polygons.append(
                [
                    np.vstack([ring, ring[:1]]) if (ring[0] != ring[-1]).any() else ring
                    for ring in vertices
                    if len(ring) > 2
                ]
            )
    return [polygon for polygon in polygons if polygon]


def lines_in(geometry: Any) -> list[Array]:
    """The vertices of each line in a geometry of any type, as `vertices_of` gives them."""
    return [vertices_of(part) for part in _parts(geometry) if isinstance(part, QgsCurve)]


def vertices_of(curve: QgsCurve) -> Array:
    """x, y and any z and m of a line or ring; arcs become short segments."""
    line = curve.curveToLine()
    return np.frombuffer(bytes(line.asWkb()), float, offset=9).reshape(-1, 2 + line.is3D() + line.isMeasure())


def _parts(geometry: Any) -> list[Any]:
    return [] if geometry.isEmpty() else [part for part in geometry.constParts() if not part.isEmpty()]
