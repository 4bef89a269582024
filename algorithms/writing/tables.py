"""Columns of numbers or text, written as layers."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import repeat
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsWkbTypes

from ...engine.common.arrays import Array
from ..framework.crs import crs_of
from ..framework.outputs import Outputs
from ..reading.features import features_of
from .features import attribute_rows, extended_fields, make_feature


def write_with_columns(outputs: Outputs, name: str, source: Any, columns: Mapping[str, Array], title: str = "") -> None:
    """The features of `source` in the same order, with one more field for each column."""
    features = (
        make_feature([*feature.attributes(), *row], feature.geometry())
        for feature, row in zip(features_of(source), attribute_rows(columns))
    )
    fields = extended_fields(source.fields(), columns)
    outputs.write_features(name, fields, source.wkbType(), crs_of(source), features, title)


def write_table(
    outputs: Outputs,
    name: str,
    columns: Mapping[str, Array],
    title: str = "",
    points: Array | None = None,
    crs: Any = None,
) -> None:
    """A new table, or a point layer if x and y are given as `points`."""
    geometries = repeat(None) if points is None else map(point_geometry, points.tolist())
    features = (make_feature(row, geometry) for row, geometry in zip(attribute_rows(columns), geometries))
    kind = QgsWkbTypes.Type.NoGeometry if points is None else QgsWkbTypes.Type.Point
    outputs.write_features(
        name, extended_fields(None, columns), kind, crs or QgsCoordinateReferenceSystem(), features, title
    )


def point_geometry(point: list[float]) -> Any:
    return QgsGeometry.fromPointXY(QgsPointXY(*point))
