"""A map of zones as a raster, as polygons and as a table."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...engine.common.arrays import Array
from ...engine.common.wording import tr
from ...engine.io.raster_files.recipe import Recipe
from ...engine.rasters.outlines import check_outlines_fit, outlines
from ...engine.rasters.stack import Stack
from ...engine.rasters.zones import ZoneMap
from ...engine.runtime.progress import tracked
from ..framework.outputs import Outputs
from ..framework.styling import ClassStyle
from ..writing.features import attribute_rows, extended_fields, make_feature
from ..writing.rasters import write_pieces
from ..writing.tables import write_table

_WKB_HEADER = struct.Struct("<BII")  # byte order, geometry type, parts
_POLYGON, _MULTIPOLYGON = 3, 6


def write_zone_raster(outputs: Outputs, stack: Stack, result: ZoneMap, recipe: Recipe, title: str) -> None:
    numbers = np.r_[np.nan, _numbers(result)]
    pieces = ((1, window, numbers[result.zones[window.slices]]) for window in tracked(stack.grid.windows()))
    write_pieces(outputs, "OUTPUT", stack.grid, ["zone"], pieces, recipe)
    outputs.present("OUTPUT", title, ClassStyle(_labels(result)))


def write_zone_polygons(outputs: Outputs, stack: Stack, result: ZoneMap, crs: Any) -> None:
    check_outlines_fit(result.zones)
    columns = {"zone": _numbers(result), "cells": result.cells, "area": result.areas}
    columns.update({f"mean_{index}": means for index, means in enumerate(result.statistics["mean"].T, start=1)})
    features = (
        make_feature(row, _multipolygon(outlines(result.zones, row[0], stack.grid)))
        for row in tracked(list(attribute_rows(columns)))
    )
    aliases = {f"mean_{index}": tr("Mean of {name}", name=name) for index, name in enumerate(stack.names, start=1)}
    fields, title = extended_fields(None, columns), tr("{name} (zone polygons)", name=stack.names[0])
    outputs.write_features("OUTPUT_POLYGONS", fields, QgsWkbTypes.Type.MultiPolygon, crs, features, title, aliases)
    outputs.present("OUTPUT_POLYGONS", title, ClassStyle(_labels(result), "zone"))


def write_zone_statistics(outputs: Outputs, stack: Stack, result: ZoneMap) -> None:
    surfaces = len(stack.names)
    columns = {
        "zone": _numbers(result).repeat(surfaces),
        "surface": np.tile(stack.names, result.zoning.count),
        "cells": result.cells.repeat(surfaces),
        "area": result.areas.repeat(surfaces),
        **{name: values.ravel() for name, values in result.statistics.items()},
    }
    write_table(outputs, "OUTPUT_STATISTICS", columns, tr("{name} (zone statistics)", name=stack.names[0]))


def _numbers(result: ZoneMap) -> Array:
    return np.arange(1, result.zoning.count + 1)


def _labels(result: ZoneMap) -> list[str]:
    return [tr("Zone {number}", number=number) for number in _numbers(result)]


def _multipolygon(polygons: list[list[Array]]) -> Any:
    parts = [_WKB_HEADER.pack(1, _MULTIPOLYGON, len(polygons))]
    for rings in polygons:
        parts.append(_WKB_HEADER.pack(1, _POLYGON, len(rings)))
        parts += [struct.pack("<I", len(ring)) + ring.astype("<f8").tobytes() for ring in rings]
    geometry = QgsGeometry()
    geometry.fromWkb(b"".join(parts))
    return geometry
