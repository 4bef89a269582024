"""The points that stand for lines: close enough that nothing leaks between them, and no more."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, diagonal, length_tolerance
from ..geometry.polygons import densified
from ..runtime.progress import checkpoint

_PROBES = 20_000
_FEWEST, _MOST = 120, 50_000  # points on all the lines
_FEWEST_ON_A_RING = 8
_UNEVENNESS = 3.0  # the most that one spacing may differ from the median
_MOST_THINNING = 8
_SPLITTINGS, _MOST_GROWTH = 12, 6


class LinePoints(NamedTuple):
    """Rows of x, y and value, line after line, and the number of each one's line. `spacing` is their usual one."""

    table: Array
    lines: Array
    spacing: float

    @property
    def segments(self) -> Array:
        """The first row of every two that follow each other on a line."""
        return np.flatnonzero(self.lines[1:] == self.lines[:-1])


def contour_levels(lines: Sequence[Array]) -> Array:
    """The distinct values of those lines that have only one."""
    return np.unique([line[0, 2] for line in lines if not np.ptp(line[:, 2])])


def look_like_contours(lines: Sequence[Array]) -> bool:
    """Rather than trenches. Contours close or join each other; or they have round levels, and are long or wind."""
    ends = np.vstack([line[[0, -1]] for line in lines])
    if len(np.unique(ends, axis=0)) <= 0.75 * len(ends):
        return True
    levels = np.unique(ends[:, 2])
    steps = (levels - levels[0]) / np.diff(levels).min(initial=np.inf)
    is_long = np.median([_distances(line)[-1] for line in lines]) > diagonal(np.vstack(lines)[:, :2]) / 2
    are_round = np.allclose(steps, steps.round(), rtol=0, atol=1e-3) and steps[-1] <= 20 * len(levels)
    return bool(are_round and (is_long or np.mean(list(map(len, lines))) > 4))


def points_along(lines: Sequence[Array], measured: Array, as_breaklines: bool = False) -> LinePoints:
    """Each line has rows of x, y and value, and some length. `measured` are the places of any other samples.

    The spacing is half the distance between neighbouring contours, and at most half that between the measured points.
    `as_breaklines` keeps every vertex, and adds points until each piece of a line is a side of the Delaunay triangles.
    """
    total = sum(_distances(line)[-1] for line in lines)
    fine = [densified(line, total / _PROBES) for line in lines]
    wanted = np.minimum(_half_gaps(fine), _half_spacing(measured))
    steps = np.concatenate([np.gradient(_distances(line)) for line in fine])
    count = float(np.sum(steps / wanted))
    wanted = wanted * count / np.clip(count, _FEWEST, _MOST) if count else np.full(len(steps), total / _FEWEST)
    parts = np.split(wanted, np.cumsum([len(line) for line in fine])[:-1])
    spaced = [_spaced(*one, as_breaklines) for one in zip(lines, fine, parts)]
    owners = np.repeat(np.arange(len(lines)), [len(line) for line in spaced])
    found = LinePoints(np.vstack(spaced), owners, total / max(np.sum(steps / wanted), 1.0))
    return _as_sides(found, measured) if as_breaklines else found


def thinned(owners: Array, ids: Array) -> Array:
    """The rows to fit a model to: the measured ones, whose `owners` are -1, and a few along the lines.

    Many points of one value would pass for proof that the measurements have no noise.
    """
    on_lines = np.flatnonzero(owners >= 0)
    step = int(np.clip(round(2 * len(on_lines) / max(len(owners) - len(on_lines), 1)), 1, _MOST_THINNING))
    return np.union1d(np.flatnonzero(owners < 0), on_lines[np.argsort(ids[on_lines])][::step])


def _distances(line: Array) -> Array:
    return np.r_[0.0, np.cumsum(np.linalg.norm(np.diff(line[:, :2], axis=0), axis=1))]


def _at(line: Array, distances: Array) -> Array:
    along = _distances(line)
    return np.column_stack([np.interp(distances, along, column) for column in line.T])


def _half_gaps(lines: list[Array]) -> Array:
    """From each vertex to the nearest line of the next value up or down."""
    table = np.vstack(lines)
    ranks = np.unique(
        [line[0, 2] if not np.ptp(line[:, 2]) else line[:, 2].mean() for line in lines], return_inverse=True
    )[1]
    is_odd, gaps = np.repeat(ranks % 2 == 1, [len(line) for line in lines]), np.full(len(table), np.inf)
    if not is_odd.any():
        return gaps
    for side in (is_odd, ~is_odd):
        others = table[~side, :2]
        gaps[side] = cKDTree(others[:: 1 + len(others) // (10 * _PROBES)]).query(table[side, :2])[0]
    usual = float(np.median(gaps))
    return np.clip(gaps, usual / _UNEVENNESS, usual * _UNEVENNESS) / 2 if usual else gaps + np.inf


def _half_spacing(measured: Array) -> float:
    """As if they were spread evenly, so that dense tracks do not ask for lines as dense."""
    area = 12 * float(np.sqrt(max(np.linalg.det(np.cov(measured.T)), 0.0))) if len(measured) > 2 else 0.0
    return float(np.sqrt(area / len(measured))) / 2 if area else np.inf


def _spaced(line: Array, fine: Array, wanted: Array, keeps_vertices: bool) -> Array:
    along = _distances(fine)
    counts = np.r_[0.0, np.cumsum(np.diff(along) * (1 / wanted[1:] + 1 / wanted[:-1]) / 2)]
    if keeps_vertices:
        at_vertices = np.interp(_distances(line), along, counts)
        places = np.r_[0, np.cumsum(np.maximum(np.ceil(np.diff(at_vertices)), 1))]
        return np.column_stack([np.interp(np.arange(places[-1] + 1), places, column) for column in line.T])
    pieces = max(round(counts[-1]), _FEWEST_ON_A_RING if (line[0] == line[-1]).all() else 1)
    return _at(line, np.interp(np.linspace(0, counts[-1], pieces + 1), counts, along))


def _as_sides(found: LinePoints, measured: Array) -> LinePoints:
    """A piece whose own circle holds no other point is a Delaunay side. Any other is split opposite the intruder."""
    most, tolerance = _MOST_GROWTH * (len(found.table) + len(measured)), 10 * length_tolerance(found.table[:, :2])
    for _ in range(_SPLITTINGS):
        checkpoint()
        table, rows = found.table, found.segments
        points = np.unique(np.vstack([table[:, :2], measured]), axis=0)
        starts, lags = table[rows, :2], table[rows + 1, :2] - table[rows, :2]
        lengths = np.maximum(np.linalg.norm(lags, axis=1), tolerance)[:, None]
        distances, near = cKDTree(points).query(starts + lags / 2, range(1, min(4, len(points)) + 1))
        along = np.einsum("ski,si->sk", points[near] - starts[:, None], lags) / lengths
        intrudes = (distances <= lengths / 2 + tolerance) & (np.minimum(along, lengths - along) > 3 * tolerance)
        split = np.flatnonzero(intrudes.any(axis=1))
        if not len(split) or len(table) > most:
            break
        shares, rows = (along / lengths)[split, intrudes[split].argmax(axis=1), None], rows[split]
        table = np.insert(table, rows + 1, table[rows] + shares * (table[rows + 1] - table[rows]), axis=0)
        found = LinePoints(table, np.insert(found.lines, rows + 1, found.lines[rows]), found.spacing)
    return found
