"""Faults and shorelines: lines that hide the samples behind them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...common.arrays import Array, length_tolerance, slices
from ...common.errors import VariogridError
from ...common.wording import tr
from ...runtime.progress import checkpoint
from ..ball_tree import BallTree
from ..vectors import length, unit
from .strip_tree import Passing, Paths, StripTree

_PATHS_AT_ONCE = 8192


class Barriers:
    """Faults or shorelines that hide the samples behind them, for a `Search` or `MinimumCurvature`.

    `lines` are arrays of x, y; in three dimensions they are vertical walls. Close a polygon's outline. With `on_globe`,
    vertices are x, y, z from the centre of the globe, and paths follow great circles. A path that only starts or ends
    on a barrier is not hidden, so a point on one belongs to both sides.

    >>> samples = Samples([[0, 0], [100, 0]], [10, 20])
    >>> fault = Barriers([[(30, -50), (30, 50)]])
    >>> Nearest(Search(barriers=fault)).fit(samples).predict([[40, 0]]).estimate.tolist()
    [20.0]
    """

    def __init__(self, lines: Iterable[Any], *, on_globe: bool = False) -> None:
        self.on_globe = on_globe
        self.lines = _cleaned(lines, 3 if on_globe else 2)
        vertices = np.vstack(self.lines)
        # A little under the globe's least radius, so that a ball is never too small on the unit sphere.
        self._scale = 0.99 * float(np.linalg.norm(vertices[0])) if on_globe else 1.0
        self.tolerance = length_tolerance(vertices) + (1e-12 * self._scale if on_globe else 0.0)
        placed = [self._columns(line).T for line in self.lines]
        # A thick path over the joint of two nodes crosses neither for sure, but does one that overlaps both.
        self.tree, self._overlapping = StripTree(placed), StripTree(placed, overlap=True)

    def hides(self, starts: Array, ends: Array) -> Array:
        """Whether a barrier lies across each path. It is fastest when consecutive paths are close together."""
        thin = np.zeros(len(starts))
        return self.classify(starts, ends, thin, thin)[0]

    def classify(self, starts: Array, ends: Array, start_radii: Array, end_radii: Array) -> tuple[Array, Array]:
        """Of all the paths between each two balls: whether they are surely hidden, and whether surely clear."""
        hidden, unsure = np.zeros(len(starts), dtype=bool), np.zeros(len(starts), dtype=bool)
        for batch in slices(len(starts), _PATHS_AT_ONCE):
            paths, owners, nodes = self._enter(starts[batch], ends[batch], start_radii[batch], end_radii[batch])
            is_thin, tolerance = paths.start_radii + paths.end_radii == 0, self.tolerance / self._scale
            while len(owners):
                passing = Passing(self.tree, paths, owners, nodes, tolerance)
                owners, thin = passing.owners, is_thin.take(passing.owners)
                hidden[batch][owners[passing.crosses | (thin & passing.meets_segment())]] = True
                thick = passing.is_open & ~thin & ~hidden[batch].take(owners)
                if thick.any():
                    wide = Passing(self._overlapping, paths, owners[thick], passing.nodes[thick], tolerance)
                    hidden[batch][wide.owners[wide.crosses]] = True
                final = passing.is_segment | passing.is_blurred
                unsure[batch][owners[passing.is_open & final & ~thin]] = True
                deeper = passing.is_open & ~final & ~hidden[batch].take(owners)
                owners, nodes = self.tree.descend(owners[deeper], passing.nodes[deeper])
        return hidden, ~(hidden | unsure)

    def may_touch(self, centres: Array, radii: Array) -> Array:
        """False for each ball that is surely clear of the barriers."""
        touched = np.zeros(len(centres), dtype=bool)
        for batch in slices(len(centres), _PATHS_AT_ONCE):
            checkpoint()
            columns, reach = self._columns(centres[batch]), (radii[batch] + self.tolerance) / self._scale
            touched[batch][self.tree.near_balls(columns, reach, *self.tree.entries(columns, columns, reach))[0]] = 1
        return touched

    def crossed_keys(self, starts: Array, ends: Array, keys: Array) -> Array:
        """For paths whose ends lie off the barriers: the exclusive or of `keys[line]` over every crossing."""
        crossed, thin = np.zeros(len(starts), dtype=keys.dtype), np.zeros(len(starts))
        for batch in slices(len(starts), _PATHS_AT_ONCE):
            paths, owners, nodes = self._enter(starts[batch], ends[batch], thin[batch], thin[batch])
            while len(owners):
                passing = Passing(self.tree, paths, owners, nodes, self.tolerance / self._scale)
                odd = passing.crosses | passing.passes_segment()
                np.bitwise_xor.at(crossed[batch], passing.owners[odd], keys[self.tree.lines[passing.nodes[odd]]])
                owners, nodes = self.tree.descend(passing.owners[passing.is_open], passing.nodes[passing.is_open])
        return crossed

    def _enter(self, starts: Array, ends: Array, start_radii: Array, end_radii: Array) -> tuple[Paths, Array, Array]:
        checkpoint()
        paths = Paths(self._columns(starts), self._columns(ends), start_radii / self._scale, end_radii / self._scale)
        thickness = np.maximum(paths.start_radii, paths.end_radii)
        owners, nodes = self.tree.entries(paths.starts, paths.ends, thickness + self.tolerance / self._scale)
        has_size = (paths.lengths + thickness > 0).take(owners)
        return paths, owners[has_size], nodes[has_size]

    def _columns(self, points: Array) -> Array:
        if points.shape[1] < (3 if self.on_globe else 2):
            raise VariogridError(
                tr("Barriers cannot be used with points that have only one coordinate; remove the barriers.")
            )
        return unit(np.ascontiguousarray(points.T)) if self.on_globe else np.ascontiguousarray(points[:, :2].T)


def no_barriers() -> VariogridError:
    return VariogridError(tr("The barriers hold no line; check their filter and selection, or leave them empty."))


def _cleaned(lines: Iterable[Any], dimensions: int) -> list[Array]:
    """Without repeated vertices, and ordered so that consecutive lines are close together."""
    kept = []
    for vertices in lines:
        line = np.asarray(vertices, dtype=float)
        if line.ndim != 2 or line.shape[1] < dimensions or not np.isfinite(line[:, :dimensions]).all():
            raise VariogridError(tr("Each barrier needs a row of finite coordinates for each vertex."))
        line = line[:, :dimensions]
        moves = np.flatnonzero(length((line[1:] - line[:-1]).T))
        if len(moves):
            kept.append(line[np.append(0, moves + 1)])
    if not kept:
        raise no_barriers()
    tree = BallTree(np.array([line[len(line) // 2] for line in kept]))
    return [kept[index] for index in tree.order[tree.is_original]]
