"""What a 3D view shows, thinned to what a browser can turn smoothly, as data for viewer.js."""

from __future__ import annotations

import base64
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..common.arrays import Array, seeded_subset
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.grid import Grid
from ..io.raster_files.point_values import sample_raster
from ..runtime.progress import inform, tracked
from .slicing import Block
from .stack import MapScale, Stack

_SURFACE_CELLS_ALONG = 200
_BLOCK_CELLS_ALONG = 100
_MOST_POINTS = 20_000


@dataclass(frozen=True, eq=False)
class ShownPoints:
    """Samples: x, y in the grid's CRS and a height, and in a 3D grid the values that colour them."""

    places: Array
    values: Array | None = None


def surface_scene(stack: Stack, samples: ShownPoints | None) -> dict[str, Any]:
    x, y, points = _thinned(stack.grid, _SURFACE_CELLS_ALONG)
    values = stack.at(points).T
    stack.check_values(np.isfinite(values).any(axis=1))
    surfaces = [{"name": name, "values": _packed(heights)} for name, heights in zip(stack.names, values)]
    return {**_frame(stack.grid, stack.scale, x, y, samples), "surfaces": surfaces}


def block_scene(block: Block, scale: MapScale, name: str, samples: ShownPoints | None) -> dict[str, Any]:
    x, y, points = _thinned(block.grid, _BLOCK_CELLS_ALONG)
    levels = _spread(len(block.heights), _BLOCK_CELLS_ALONG)
    if len(levels) < len(block.heights):
        inform(tr("The view shows {shown} of the {count} levels.", shown=len(levels), count=len(block.heights)))
    values = np.array([sample_raster(block.reader, points, block.bands[level]) for level in tracked(levels)])
    if np.isnan(values).all():
        raise VariogridError(tr('"{name}" has no cell with a value; choose another raster.', name=name))
    content = {"name": name, "z": block.heights[levels].tolist(), "values": _packed(values)}
    return {**_frame(block.grid, scale, x, y, samples), "block": content}


def _spread(count: int, most: int) -> Array:
    """Evenly spread indices that include both ends."""
    return np.linspace(0, count - 1, min(count, most)).round().astype(int)


def _thinned(grid: Grid, most: int) -> tuple[Array, Array, Array]:
    """The x and y, both rising, of the cells shown, and their centres row by row."""
    if min(grid.shape) < 2:
        raise VariogridError(tr("A 3D view needs at least 2 x 2 cells; choose another raster."))
    x, y = (np.sort(axis)[_spread(len(axis), most)] for axis in grid.axes())
    if len(x) * len(y) < grid.cells:
        inform(tr("The view shows a sample of {columns} x {rows} cells from the raster.", columns=len(x), rows=len(y)))
    return x, y, np.column_stack([np.tile(x, len(y)), np.repeat(y, len(x))])


def _frame(grid: Grid, scale: MapScale, x: Array, y: Array, samples: ShownPoints | None) -> dict[str, Any]:
    frame: dict[str, Any] = {"x": x.tolist(), "y": y.tolist(), "scales": scale.central_scales(grid)}
    if samples is None:
        return frame
    shown = np.lexsort(samples.places.T)[seeded_subset(len(samples.places), _MOST_POINTS, 0)]
    if len(shown) < len(samples.places):
        inform(tr("The view shows {shown} of the {count} points.", shown=len(shown), count=len(samples.places)))
    frame["samples"] = dict(zip("xyz", samples.places[shown].T.tolist()))
    if samples.values is not None:
        frame["samples"]["values"] = samples.values[shown].tolist()
    return frame


def _packed(values: Array) -> dict[str, Any]:
    """As single-precision shares of the range, which keeps the detail of values far from 0."""
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    shares = (values - low) / (high - low or 1.0)
    return {"low": low, "high": high, "shares": base64.b64encode(shares.astype("<f4").tobytes()).decode()}
