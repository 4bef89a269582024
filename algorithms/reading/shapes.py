"""Lines and polygons as arrays of vertices."""

from __future__ import annotations

from itertools import compress
from typing import Any

import numpy as np
from qgis.core import QgsCurve, QgsCurvePolygon, QgsGeometry

from ...engine.common.arrays import Array


def polygons_in(geometry: Any, columns: int | None = 2) -> list[list[Array]]:
    """The rings of each polygon in a geometry of any type, outline first."""
    polygons = []
    for part in _parts(geometry):
        if isinstance(part, QgsCurvePolygon):
            rings = [part.exteriorRing(), *(part.interiorRing(index) for index in range(part.numInteriorRings()))]
            vertices = [vertices_of(ring)[:, :columns] for ring in rings]
            polygons.append(
                [
                    np.vstack([ring, ring[:1]]) if (ring[0, :2] != ring[-1, :2]).any() else ring
                    for ring in vertices
                    if len(ring) > 2
                ]
            )
    return [polygon for polygon in polygons if polygon]


def outlines_in(geometry: Any) -> list[Array]:
    """Its lines, and its polygons' outlines and holes, as `vertices_of` gives them."""
    rings = [ring for polygon in polygons_in(geometry, None) for ring in polygon]
    return [line for line in lines_in(geometry) + rings if len(line) > 1]


def dissolved(geometries: list[Any]) -> list[Any]:
    """With all their polygons made one, so that those which overlap or adjoin have no outline between them."""
    counts = [len(polygons_in(geometry)) for geometry in geometries]
    if sum(counts) < 2:
        return geometries
    areas = [
        QgsGeometry(part.clone()) for one in geometries for part in _parts(one) if isinstance(part, QgsCurvePolygon)
    ]
    lines = [
        QgsGeometry(part.clone())
        for one in compress(geometries, counts)
        for part in _parts(one)
        if isinstance(part, QgsCurve)
    ]
    union = QgsGeometry.unaryUnion([area.makeValid() for area in areas])
    rings = [QgsGeometry(part.clone()) for part in _parts(union) if isinstance(part, QgsCurvePolygon)]
    return [*(rings or areas), *lines, *(one for one, count in zip(geometries, counts) if not count)]


def lines_in(geometry: Any) -> list[Array]:
    """The vertices of each line in a geometry of any type, as `vertices_of` gives them."""
    return [vertices_of(part) for part in _parts(geometry) if isinstance(part, QgsCurve)]


def vertices_of(curve: QgsCurve) -> Array:
    """x, y and any z and m of a line or ring; arcs become short segments."""
    line = curve.curveToLine()
    return np.frombuffer(bytes(line.asWkb()), float, offset=9).reshape(-1, 2 + line.is3D() + line.isMeasure())


def _parts(geometry: Any) -> list[Any]:
    return [] if geometry.isEmpty() else [part for part in geometry.constParts() if not part.isEmpty()]
