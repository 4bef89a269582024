"""Lines and polygons as weighted nodes, over which means are taken."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..common.arrays import Array, expand_ranges
from ..geometry.polygons import Polygon

_SCANS_PER_CELL = 8
_SCAN_LIMITS = (24, 2000)


def line_nodes(lines: Sequence[Array], count: int) -> tuple[Array, Array]:
    """The middles of about `count` pieces of equal length, and the lengths of those pieces."""
    distances = [np.r_[0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))] for line in lines]
    total = sum(along[-1] for along in distances)
    nodes, lengths = [np.empty((0, lines[0].shape[1]))], [np.empty(0)]
    for line, along in zip(lines, distances):
        if along[-1] > 0:
            pieces = _whole(count * along[-1] / total)
            middles = (np.arange(pieces) + 0.5) * along[-1] / pieces
            nodes.append(np.column_stack([np.interp(middles, along, axis) for axis in line.T]))
            lengths.append(np.full(pieces, along[-1] / pieces))
    return np.vstack(nodes), np.concatenate(lengths)


def polygon_nodes(polygons: Sequence[Polygon], count: int) -> tuple[Array, Array]:
    """The centroids and areas of the pieces that a lattice cuts from the polygons: about `count`, however thin."""
    origin = np.vstack([polygon[0] for polygon in polygons]).min(axis=0)
    edges = [np.vstack([np.hstack([ring[:-1] - origin, ring[1:] - origin]) for ring in rings]) for rings in polygons]
    rough = np.hstack([_scan(outline, _SCAN_LIMITS[0]) for outline in edges])
    area, extent = float((rough[1] - rough[0]) @ rough[3]), np.vstack(edges)[:, :2].max(axis=0)
    if not area > 1e-12 * extent @ extent:
        return np.empty((0, 2)), np.empty(0)
    step = math.sqrt(area / count)
    while True:
        scans = [np.clip(_whole(_SCANS_PER_CELL * np.ptp(outline[:, 1]) / step), *_SCAN_LIMITS) for outline in edges]
        nodes, areas = _cut(np.hstack([_scan(outline, lines) for outline, lines in zip(edges, scans)]), step)
        if len(nodes) <= 2 * count + 4:
            return nodes + origin, areas
        step *= 1.5


def _whole(number: float) -> int:
    """Round up, without letting a change of units tip a whole number over."""
    return max(1, math.ceil(number - 1e-6))


def _scan(edges: Array, lines: int) -> Array:
    """Rows west, east, y and height of the strips of a polygon that evenly spaced horizontal lines stand for."""
    low, height = edges[:, 1].min(), np.ptp(edges[:, 1]) / lines
    levels = low + (np.arange(lines) + 0.5) * height
    first, last = np.searchsorted(levels, np.sort(edges[:, 1::2], axis=1).T)
    edge, line = expand_ranges(first, last - first)
    x0, y0, x1, y1 = edges[edge].T
    x = x0 + (levels[line] - y0) / (y1 - y0) * (x1 - x0)
    order = np.lexsort((x, line))
    return np.array([x[order[::2]], x[order[1::2]], levels[line[order[::2]]], np.full(len(x) // 2, height)])


def _cut(strips: Array, step: float) -> tuple[Array, Array]:
    west, east, y, height = strips
    first = np.floor(west / step).astype(np.intp)
    strip, column = expand_ranges(first, np.floor(east / step).astype(np.intp) - first + 1)
    start, end = np.maximum(west[strip], column * step), np.minimum(east[strip], (column + 1) * step)
    row = np.floor(y[strip] / step + 1e-6).astype(np.intp)
    cell = np.unique(row * (column.max() + 2) + column + 1, return_inverse=True)[1]
    pieces = (end - start) * height[strip]
    areas = np.bincount(cell, pieces)
    sums = np.column_stack([np.bincount(cell, pieces * axis) for axis in ((start + end) / 2, y[strip])])
    kept = areas > 1e-7 * areas.max()
    return sums[kept] / areas[kept, None], areas[kept]
