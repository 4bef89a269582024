"""A list of vertices as mask polygons."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.runtime.progress import checkpoint


def outline_polygons(vertices: Array, labels: list[str], lines: Array) -> dict[str, Any]:
    """A multipolygon for each label. A ring ends where it returns to its start; one inside another is a hole."""
    rows: dict[str, list[int]] = {}
    for row, label in enumerate(labels):
        rows.setdefault(label, []).append(row)
    polygons = {}
    for label, own in rows.items():
        places = vertices[own]
        rings = [_ring(places[part], lines[own[part.start]]) for part in _rings(places)]
        rings.sort(key=lambda ring: -ring.area())
        polygon = rings[0]
        for ring in rings[1:]:
            checkpoint()
            polygon = (
                polygon.difference(ring)
                if polygon.contains(ring) and not polygon.isGeosEqual(ring)
                else polygon.combine(ring)
            )
        polygon.convertToMultiType()
        polygons[label] = polygon
    return polygons


def _rings(vertices: Array) -> Iterator[slice]:
    places = list(map(tuple, vertices.tolist()))
    start, has_left = 0, False
    for row, place in enumerate(places):
        if row <= start or (not has_left and place == places[start]):
            continue
        has_left = place != places[start]
        if not has_left:
            yield slice(start, row)
            start = row + 1
    if start < len(places):
        yield slice(start, len(places))


def _ring(vertices: Array, line: int) -> Any:
    if len(np.unique(vertices, axis=0)) < 3:
        raise VariogridError(tr("The outline that starts on line {line} needs at least 3 vertices.", line=line))
    ring = QgsGeometry.fromPolygonXY([[QgsPointXY(*vertex) for vertex in vertices.tolist()]])
    if not ring.isGeosValid():
        raise VariogridError(
            tr(
                "The outline that starts on line {line} crosses itself or has no area; list its vertices in order "
                "around it, and end each ring by repeating its first vertex.",
                line=line,
            )
        )
    return ring
