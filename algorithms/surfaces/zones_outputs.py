"""A map of zones as a raster, as polygons, as a prescription and as a table."""

from __future__ import annotations

import struct
from itertools import compress
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.io.raster_files.recipe import Recipe
from ...engine.rasters.cell_areas import CellAreas
from ...engine.rasters.outlines import check_outlines_fit, outlines
from ...engine.rasters.patches import label_patches
from ...engine.rasters.stack import Stack
from ...engine.rasters.zones import ZoneMap
from ...engine.runtime.progress import stage, tracked
from ..framework.crs import working_crs
from ..framework.outputs import Outputs
from ..framework.styling import ClassStyle
from ..reading.projection import Projector
from ..writing.features import attribute_rows, extended_fields, make_feature
from ..writing.rasters import write_pieces
from ..writing.tables import write_table

_WKB_HEADER = struct.Struct("<BII")  # byte order, geometry type, parts
_POLYGON, _MULTIPOLYGON = 3, 6


def write_zone_raster(outputs: Outputs, stack: Stack, result: ZoneMap, recipe: Recipe, title: str) -> None:
    numbers = np.r_[np.nan, result.numbers]
    pieces = ((1, window, numbers[result.zones[window.slices]]) for window in tracked(stack.grid.windows()))
    write_pieces(outputs, "OUTPUT", stack.grid, ["zone"], pieces, recipe)
    outputs.present("OUTPUT", title, ClassStyle(result.labels()))


def write_zone_polygons(outputs: Outputs, stack: Stack, result: ZoneMap, crs: Any) -> None:
    check_outlines_fit(result.zones)
    columns = {"zone": result.numbers, "cells": result.cells, "area": result.areas}
    columns.update({f"mean_{index}": means for index, means in enumerate(result.statistics["mean"].T, start=1)})
    columns.update(_farm_columns(result.hectares, result.rates))
    features = (
        make_feature(row, _geometry(_multipolygon(outlines(result.zones, row[0], stack.grid))))
        for row in tracked(list(compress(attribute_rows(columns), result.cells)))
    )
    aliases = {f"mean_{index}": tr("Mean of {name}", name=name) for index, name in enumerate(stack.names, start=1)}
    fields, title = extended_fields(None, columns), tr("{name} (zone polygons)", name=stack.names[0])
    outputs.write_features("OUTPUT_POLYGONS", fields, QgsWkbTypes.Type.MultiPolygon, crs, features, title, aliases)
    outputs.present("OUTPUT_POLYGONS", title, ClassStyle(result.labels(), "zone"))


def write_prescription(
    outputs: Outputs, stack: Stack, result: ZoneMap, ground: CellAreas, crs: Any, context: Any
) -> None:
    """As spreaders' terminals want it: simple polygons in WGS 84, with a few numeric fields that have short names."""
    check_outlines_fit(result.zones)
    with stage(0.0, 0.2):
        labels, zones = label_patches(result.zones)
    hectares, zones = ground.totals(labels, len(zones))[1:], zones[1:]
    columns = {"zone": zones, **_farm_columns(hectares, None if result.rates is None else result.rates[zones - 1])}
    wgs84 = working_crs(QgsCoordinateReferenceSystem("EPSG:4326"))
    project = Projector(crs, wgs84, context)
    # The outlines come in the order of the labels: by zone, then by each patch's first cell.
    patches = (
        rings
        for zone in tracked(result.numbers[result.cells > 0])
        for rings in _projected(outlines(result.zones, zone, stack.grid), project)
    )
    features = (make_feature(row, _geometry(_polygon(rings))) for row, rings in zip(attribute_rows(columns), patches))
    fields, title = extended_fields(None, columns), tr("{name} (prescription)", name=stack.names[0])
    outputs.write_features("OUTPUT_PRESCRIPTION", fields, QgsWkbTypes.Type.Polygon, wgs84, features, title)
    outputs.present("OUTPUT_PRESCRIPTION", title, ClassStyle(result.labels(), "zone"))


def write_zone_statistics(outputs: Outputs, stack: Stack, result: ZoneMap) -> None:
    surfaces = len(stack.names)
    columns = {
        "zone": result.numbers.repeat(surfaces),
        "surface": np.tile(stack.names, len(result.numbers)),
        "cells": result.cells.repeat(surfaces),
        "area": result.areas.repeat(surfaces),
        **{name: values.ravel() for name, values in result.statistics.items()},
        **{name: values.repeat(surfaces) for name, values in _farm_columns(result.hectares, result.rates).items()},
    }
    write_table(outputs, "OUTPUT_STATISTICS", columns, tr("{name} (zone statistics)", name=stack.names[0]))


def _farm_columns(hectares: Array, rates: Array | None) -> dict[str, Array]:
    return (
        {"hectares": hectares} if rates is None else {"hectares": hectares, "rate": rates, "amount": rates * hectares}
    )


def _projected(polygons: list[list[Array]], project: Projector) -> list[list[Array]]:
    rings = [ring for polygon in polygons for ring in polygon]
    vertices = project(np.concatenate(rings))
    if np.isnan(vertices).any():
        raise VariogridError(
            tr("The zones cannot be converted to longitude and latitude; check the first raster's CRS.")
        )
    moved = iter(np.split(vertices, np.cumsum([len(ring) for ring in rings])))
    return [[next(moved) for _ in polygon] for polygon in polygons]


def _polygon(rings: list[Array]) -> bytes:
    parts = (struct.pack("<I", len(ring)) + ring.astype("<f8").tobytes() for ring in rings)
    return _WKB_HEADER.pack(1, _POLYGON, len(rings)) + b"".join(parts)


def _multipolygon(polygons: list[list[Array]]) -> bytes:
    return _WKB_HEADER.pack(1, _MULTIPOLYGON, len(polygons)) + b"".join(map(_polygon, polygons))


def _geometry(wkb: bytes) -> Any:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry
