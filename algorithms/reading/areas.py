"""Lines and polygons as the weighted nodes over which their means are taken."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsWkbTypes

from ...engine.common.arrays import Array
from ...engine.core.samples import Targets
from ...engine.mapping.shape_means import FEWEST_NODES, Nodes
from ...engine.runtime.progress import checkpoint, silenced
from ...engine.supports.nodes import line_nodes, polygon_nodes
from ..framework.crs import crs_of
from .features import features_of, read_rows
from .points import PointTable, named_fields
from .shapes import lines_in, polygons_in

_KINDS = QgsWkbTypes.GeometryType


@dataclass(frozen=True, eq=False)
class AreaTable(PointTable):
    """One row a polygon, at its centroid. `boxes` are west, south, east and north of each."""

    nodes: Any = None
    boxes: Any = None

    def outline(self, rows: Array) -> Array:
        return self.boxes[rows][:, [0, 1, 2, 1, 2, 3, 0, 3]].reshape(-1, 2)

    def places(self, rows: Array, locate: Callable[[Array], Array]) -> Targets:
        return Targets.over(self.nodes.take(rows).located(locate).supports())

    def covariates(self, at: Callable[[Array], Array]) -> Array:
        return self.nodes.means(at(self.nodes.points))[0]


def holds_polygons(source: Any) -> bool:
    return _KINDS.PolygonGeometry in _kinds_in(source)


def holds_lines(source: Any) -> bool:
    return _KINDS.LineGeometry in _kinds_in(source)


def holds_shapes(source: Any) -> bool:
    """Whether the layer has lines or polygons."""
    return bool({_KINDS.LineGeometry, _KINDS.PolygonGeometry} & _kinds_in(source))


def read_areas(source: Any, field_names: Sequence[str]) -> AreaTable:
    geometries, cells = read_rows(source, named_fields(source, field_names), QgsFeature.geometry)
    nodes = nodes_of(geometries, crs_of(source), FEWEST_NODES)
    centres = np.column_stack([nodes.means(nodes.points)[0], np.full(len(nodes), np.nan)])
    boxes = [geometry.boundingBox() for geometry in geometries]
    corners = np.array([(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) for box in boxes])
    return AreaTable(centres, np.arange(len(nodes)), cells, source, nodes=nodes, boxes=corners)


def nodes_of(geometries: Sequence[Any], crs: Any, counts: Array | int) -> Nodes:
    """About `counts` nodes for each geometry, in its own CRS."""
    is_geographic = crs.isGeographic()
    wanted = np.broadcast_to(counts, len(geometries)).tolist()
    return Nodes.of([_nodes(geometry, count, is_geographic) for geometry, count in zip(geometries, wanted)])


def _nodes(geometry: Any, count: int, is_geographic: bool) -> tuple[Array, Array]:
    """A polygon with no area is its outline, and a line with no length is a point."""
    checkpoint()
    if geometry.isEmpty():
        return np.full((1, 2), np.nan), np.ones(1)
    # A degree of longitude shrinks toward the poles.
    squeeze = max(0.01, math.cos(math.radians(geometry.boundingBox().center().y()))) if is_geographic else 1.0
    scale = np.array([squeeze, 1.0])
    polygons = [[ring * scale for ring in rings] for rings in polygons_in(geometry)]
    if polygons:
        nodes, areas = polygon_nodes(polygons, count)
        if len(nodes):
            return nodes / scale, areas * (np.abs(np.cos(np.radians(nodes[:, 1]))) if is_geographic else 1.0)
    lines = [line[:, :2] * scale for line in lines_in(geometry)] + [rings[0] for rings in polygons]
    if lines:
        nodes, lengths = line_nodes(lines, count)
        if len(nodes):
            return nodes / scale, lengths
    points = np.unique([(vertex.x(), vertex.y()) for vertex in geometry.vertices()], axis=0)
    return points, np.ones(len(points))


def _kinds_in(source: Any) -> set[Any]:
    declared = QgsWkbTypes.geometryType(source.wkbType())
    if declared != _KINDS.UnknownGeometry:
        return {declared}
    with silenced():
        geometries = [feature.geometry() for feature in features_of(source, [])]
    return {QgsWkbTypes.geometryType(part.wkbType()) for geometry in geometries for part in geometry.constParts()}
