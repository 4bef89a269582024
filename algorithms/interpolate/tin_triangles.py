"""The triangles of a TIN as a layer."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...engine.common.arrays import Array
from ...engine.deterministic.triangles.tin import TinSurface
from ..framework.outputs import Outputs
from ..reading.projection import continuous
from ..reading.survey import Survey
from ..writing.features import attribute_rows, extended_fields, make_feature

_TRIANGLE_HEADER = struct.pack("<BIII", 1, 1003, 1, 4)  # byte order, polygon with Z, rings, vertices


def write_triangles(outputs: Outputs, survey: Survey, surface: TinSurface, title: str) -> None:
    """In the points' own CRS, so that each corner is exactly its point."""
    corners, longest_sides = surface.kept_triangles()
    crs, values, rows = survey.space.crs, surface.samples.values, surface.samples.ids
    points = survey.table.xy[rows]
    points[rows < 0] = survey.space.to_layer(surface.samples.coordinates[rows < 0])  # helpers between contours
    if len(values) == len(survey.samples):  # of angles, the surface holds only one part
        values = survey.samples.values
    columns = {f"value_{corner + 1}": values[corners[:, corner]] for corner in range(3)}
    columns["max_edge"] = longest_sides
    rings = np.column_stack([continuous(points, crs), values])[corners[:, [0, 1, 2, 0]]]
    features = (make_feature(row, _polygon(ring)) for row, ring in zip(attribute_rows(columns), rings))
    fields = extended_fields(None, columns)
    outputs.write_features("OUTPUT_TRIANGLES", fields, QgsWkbTypes.Type.PolygonZ, crs, features, title)


def _polygon(ring: Array) -> Any:
    geometry = QgsGeometry()
    geometry.fromWkb(_TRIANGLE_HEADER + ring.astype("<f8").tobytes())
    return geometry
