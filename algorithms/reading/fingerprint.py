"""A short account of the features that a run read, by which a later run can tell whether it has the same ones."""

from __future__ import annotations

import zlib
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...engine.common.arrays import Array
from ...engine.runtime.progress import silenced
from .features import read_rows
from .points import read_points
from .values import cell_text

_MIXER = np.uint64(0x9E3779B97F4A7C15)  # odd, with its bits evenly spread


def fingerprint(source: Any, fields: Sequence[str]) -> dict[str, Any]:
    """The "count" of the features, and a "fingerprint" of their places and these fields that ignores their order.

    Recipes store it, so the way it is computed must never change.
    """
    with silenced():
        places, cells, count = _contents(source, fields)
    mixed = np.zeros(len(places), dtype=np.uint64)
    for column in [*places.T, *(_as_numbers(cells[name]) for name in sorted(set(fields)))]:
        mixed = (mixed ^ np.where(np.isnan(column), np.inf, column + 0.0).view(np.uint64)) * _MIXER
        mixed ^= mixed >> np.uint64(32)
    return {"count": count, "fingerprint": f"{int(mixed.sum(dtype=np.uint64)):016x}"}


def _contents(source: Any, fields: Sequence[str]) -> tuple[Array, Mapping[str, Sequence[Any]], int]:
    """A point stands for itself, and any other shape is known by its bounds and its length."""
    if QgsWkbTypes.geometryType(source.wkbType()) == QgsWkbTypes.GeometryType.PointGeometry:
        read = (table for table in getattr(source, "tables_read", ()) if set(fields) <= set(table.cells))
        table = next(read, None) or read_points(source, fields)
        return table.xy, table.cells, int(table.features.max(initial=-1)) + 1
    outlines, cells = read_rows(source, fields, _outline)
    return np.array(outlines, dtype=float).reshape(-1, 5), cells, len(outlines)


def _outline(feature: Any) -> tuple[float, ...]:
    geometry = feature.geometry()
    box, length = geometry.boundingBox(), float(np.float32(geometry.length()))
    return (
        (np.nan,) * 5
        if geometry.isEmpty()
        else (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum(), length)
    )


def _as_numbers(cells: Sequence[Any]) -> Array:
    return np.array([cell if isinstance(cell, (int, float)) else _text_number(cell) for cell in cells], dtype=float)


def _text_number(cell: Any) -> float:
    text = cell_text(cell)
    return zlib.crc32(text.encode(errors="replace")) if text else np.nan
