"""A shortcut for large, plain point files: GDAL hands over whole columns, many times faster than features come."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import QgsProviderRegistry

from ...engine.common.arrays import Array
from ...engine.runtime.progress import advance

_FEWEST_FEATURES = 5000
_FORMATS = ("GPKG", "ESRI Shapefile")
_NUMERIC = (ogr.OFTReal, ogr.OFTInteger, ogr.OFTInteger64)
_POINT_TYPES = {2: (1,), 3: (1001, 0x80000001)}  # WKB's, by the number of coordinates


def read_columns(layer: Any, names: Sequence[str]) -> tuple[Array, dict[str, list[Any]]] | None:
    """x, y, z of every feature and its numeric fields, with None for NULL.

    None unless the file holds exactly what the layer shows, and every feature is one point.
    """
    if layer is None or layer.providerType() != "ogr" or layer.storageType() not in _FORMATS:
        return None
    total, stored = layer.featureCount(), layer.dataProvider().fields().names()
    if total < _FEWEST_FEATURES or layer.isEditable() or layer.subsetString() or not set(names) <= set(stored):
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    if any(parts.get(key) for key in ("vsiPrefix", "openOptions", "geometryType")):
        return None
    try:
        dataset = ogr.Open(parts["path"])  # kept in a name: it owns the table
        table = dataset.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
        batches = _batches(table, names, total)
    except (AttributeError, ImportError, KeyError, RuntimeError, TypeError, ValueError):
        return None  # GDAL before 3.6, one built for another numpy, or anything unusual in the file
    if sum(len(points) for points, _ in batches) != total:
        return None
    cells = {name: [cell for _, columns in batches for cell in columns[name]] for name in names}
    return np.vstack([points for points, _ in batches]), cells


def _batches(table: Any, names: Sequence[str], total: int) -> list[tuple[Array, dict[str, list[Any]]]]:
    kinds = {field.GetName(): field.GetType() if not field.GetSubType() else None for field in table.schema}
    if any(kinds[name] not in _NUMERIC for name in names):
        raise TypeError(names)
    table.SetIgnoredFields([name for name in kinds if name not in names])
    batches, done = [], 0
    for batch in table.GetArrowStreamAsNumPy(["INCLUDE_FID=NO"]):
        points = _points(batch[table.GetGeometryColumn() or "wkb_geometry"])
        batches.append((points, {name: batch[name].tolist() for name in names}))
        done += len(points)
        advance(min(1.0, done / total))
    return batches


def _points(geometries: Array) -> Array:
    """From WKB, which GDAL gives as records of one size only when no geometry is missing or unlike the others."""
    dimensions = (geometries.dtype.itemsize - 5) // 8
    records = geometries.view([("order", "u1"), ("type", "<u4"), ("place", "<f8", dimensions)])
    if not ((records["order"] == 1) & np.isin(records["type"], _POINT_TYPES[dimensions])).all():
        raise TypeError(geometries.dtype)
    return np.pad(records["place"], ((0, 0), (0, 3 - dimensions)), constant_values=np.nan)
