"""A strip tree over lines (Ballard, 1981), and how straight paths pass its pieces.

Points are columns: x, y in a plane, or x, y, z on the unit sphere, where straight means along a great circle.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...common.arrays import Array, expand_ranges
from ...runtime.progress import checkpoint
from ..vectors import dot, length, unit

_BRANCHES = 4
_BUNDLE = 32


class StripTree:
    """Each node is a run of segments that stays within `widths` of its chord, from `starts` to `ends`.

    Node 0 holds them all, and a node without children is one segment. `lines` says which line a node is an
    unbroken piece of, or is -1. With `overlap`, each node runs on along its line by half its length both ways.
    """

    def __init__(self, lines: Sequence[Array], *, overlap: bool = False) -> None:
        starts = np.vstack([line[:-1] for line in lines]).T.copy()
        ends = np.vstack([line[1:] for line in lines]).T.copy()
        line_of = np.repeat(np.arange(len(lines)), [len(line) - 1 for line in lines])
        self.on_globe = len(starts) == 3
        total, levels, made = len(line_of), [], 0
        bulge = _bulge(starts, ends)
        for height in reversed(range(((total - 1).bit_length() + 1) // 2 + 1)):
            checkpoint()
            size = _BRANCHES**height
            first = np.arange(0, total, size)
            last = np.minimum(first + size, total) - 1
            children = -((first - last - 1) * _BRANCHES // size) * (height > 0)
            made += len(first)
            line = np.where(line_of[first] == line_of[last], line_of[first], -1)
            if overlap:
                first = np.maximum(first - (size + 1) // 2, np.searchsorted(line_of, line_of[first]))
                last = np.minimum(last + (size + 1) // 2, np.searchsorted(line_of, line_of[last], side="right") - 1)
            node, segments = expand_ranges(first, last + 1 - first)
            chord = starts.take(first.take(node), axis=1), ends.take(last.take(node), axis=1)
            strays = np.maximum(*(chord_distance(points.take(segments, 1), *chord) for points in (starts, ends)))
            widths = np.maximum.reduceat(strays + bulge.take(segments), np.searchsorted(node, np.arange(len(first))))
            levels.append((first, last, widths, line, made + _BRANCHES * np.arange(len(first)), children))
        first, last, self.widths, self.lines, self._first_child, self.children = map(np.concatenate, zip(*levels))
        self.starts, self.ends = starts.take(first, axis=1), ends.take(last, axis=1)
        self.normals = _normals(self.starts, self.ends)
        self.sizes = length(self.ends - self.starts) + 2 * self.widths

    def descend(self, owners: Array, nodes: Array) -> tuple[Array, Array]:
        """Replace each (owner, node) by one pair a child."""
        pair, children = expand_ranges(self._first_child.take(nodes), self.children.take(nodes))
        return owners.take(pair), children

    def near_balls(self, centres: Array, radii: Array, owners: Array, nodes: Array) -> tuple[Array, Array]:
        """Narrow pairs of a ball and a node to the nodes that may touch the ball and are no larger than it."""
        found = [(owners[:0], nodes[:0])]
        while len(owners):
            gaps = chord_distance(centres.take(owners, 1), self.starts.take(nodes, 1), self.ends.take(nodes, 1))
            reach = radii.take(owners)
            near = gaps <= reach + self.widths.take(nodes)
            small = (self.sizes.take(nodes) <= reach) | (self.children.take(nodes) == 0)
            found.append((owners[near & small], nodes[near & small]))
            owners, nodes = self.descend(owners[near & ~small], nodes[near & ~small])
        owners, nodes = map(np.concatenate, zip(*found))
        return owners, nodes

    def entries(self, starts: Array, ends: Array, thickness: Array) -> tuple[Array, Array]:
        """Pairs of a path and a node to start from. Consecutive paths go down the top of the tree together."""
        first = np.arange(0, starts.shape[1], _BUNDLE)
        if not len(first):
            return first, first
        margin = thickness * (2 if self.on_globe else 1) + _bulge(starts, ends)
        low = np.minimum.reduceat(np.minimum(starts, ends) - margin, first, axis=1)
        high = np.maximum.reduceat(np.maximum(starts, ends) + margin, first, axis=1)
        bundles, nodes = self.near_balls((low + high) / 2, length(high - low) / 2, first // _BUNDLE, first * 0)
        pair, paths = expand_ranges(first.take(bundles), np.minimum(_BUNDLE, starts.shape[1] - first.take(bundles)))
        return paths, nodes.take(pair)


class Paths:
    """Straight paths, each standing for all those between a ball around its start and one around its end."""

    def __init__(self, starts: Array, ends: Array, start_radii: Array, end_radii: Array) -> None:
        self.starts, self.ends, self.start_radii, self.end_radii = starts, ends, start_radii, end_radii
        self.is_thick = bool(start_radii.any() or end_radii.any())
        self.lengths = length(ends - starts)
        self.directions, self.normals = unit(ends - starts), _normals(starts, ends)


class Passing:
    """How each path passes its node, for the pairs that it does not clearly miss: `owners` and `nodes`.

    `crosses` is set where all the paths that it stands for cross the node's piece an odd number of times.
    `is_blurred` is set where the path is thicker than the node, so that its children would tell no more.
    """

    def __init__(self, tree: StripTree, paths: Paths, owners: Array, nodes: Array, tolerance: float) -> None:
        self._tree, self._paths, self._tolerance = tree, paths, tolerance
        origins, normals = paths.starts.take(owners, 1), paths.normals.take(owners, 1)
        lags = [tree.starts.take(nodes, 1) - origins, tree.ends.take(nodes, 1) - origins]
        # Of the two ends of the chord: how far to the left of the path they lie, and how far along it.
        left = np.array([dot(lag, normals) for lag in lags])
        directions = paths.directions.take(owners, 1)
        along = np.array([dot(lag, directions) for lag in lags])
        widths, lengths = tree.widths.take(nodes) + tolerance, paths.lengths.take(owners)
        thickness: Array | float = 0.0
        if paths.is_thick:
            near, far = paths.start_radii.take(owners), paths.end_radii.take(owners)
            thickness = np.maximum(near, far) / self._flatness(lengths)
        margin = widths + thickness
        missed = _same_side(left, margin) | _same_side(along - lengths / 2, margin + lengths / 2)
        kept = np.flatnonzero(~missed)
        self.owners, self.nodes = owners.take(kept), nodes.take(kept)
        self._left, self._along = left.take(kept, 1), along.take(kept, 1)
        radii = np.array([near, far]).take(kept, 1) if paths.is_thick else np.zeros((2, 1))
        self._look_closer(lags[0].take(kept, 1), widths.take(kept), lengths.take(kept), radii)

    def _look_closer(self, to_chord: Array, widths: Array, lengths: Array, radii: Array) -> None:
        tree, paths, left, along = self._tree, self._paths, self._left, self._along
        normals = tree.normals.take(self.nodes, 1)
        # Of the two ends of the path: how far to the left of the chord they lie.
        first = -dot(to_chord, normals)
        self._beside = np.array([first, first + lengths * dot(paths.directions.take(self.owners, 1), normals)])
        flatness = self._flatness(lengths)
        missed = _same_side(self._beside, widths / flatness + radii)
        blur, self.is_blurred = np.zeros((2, 1)), np.zeros(len(widths), dtype=bool)
        if paths.is_thick:
            # Moving a path's ends changes twice the area that it spans with a point by no more than this.
            aside = np.abs(left)
            area = radii[1] * (np.abs(along) + aside) + radii[0] * (np.abs(lengths - along) + aside + radii[1])
            if tree.on_globe:
                area = area * 2 + (lengths + tree.sizes.take(self.nodes)) ** 2 * (radii[0] + radii[1])
            base = np.maximum(lengths * flatness, self._tolerance)
            blur = area / base
            missed |= _same_side(left, blur + widths * (1 + (radii[0] + radii[1]) / base))
            self.is_blurred = tree.sizes.take(self.nodes) <= np.minimum(blur.max(axis=0), radii.max(axis=0))
        between = (along.min(axis=0) > widths + radii[0]) & (along.max(axis=0) < lengths - widths - radii[1])
        self.crosses = (
            (tree.lines.take(self.nodes) >= 0)
            & _opposite_sides(left, blur + self._tolerance)
            & (between | _opposite_sides(self._beside, widths + radii))
        )
        self._is_facing: Array | bool = True
        if tree.on_globe:  # two great circles meet on the far side too
            middles = unit(paths.starts.take(self.owners, 1) + paths.ends.take(self.owners, 1))
            heights = np.array([dot(points.take(self.nodes, 1), middles) for points in (tree.starts, tree.ends)])
            margin = widths + (radii[0] + radii[1]) / flatness
            missed |= heights.max(axis=0) < -margin
            self.crosses &= heights.min(axis=0) > margin
            self._is_facing = heights.sum(axis=0) > 0
        self.is_segment = tree.children.take(self.nodes) == 0
        self.is_open = ~(missed | self.crosses)

    def meets_segment(self) -> Array:
        """Where the node is a segment that a thin path crosses or brushes, with neither of its ends on it."""
        apart = _same_side(self._left, self._tolerance)
        return self.is_segment & self._is_facing & _opposite_sides(self._beside, self._tolerance) & ~apart

    def passes_segment(self) -> Array:
        """Where a thin path crosses a segment, a vertex on the path counting as on its right: for parity."""
        left, along = self._left, self._along
        straddles = self.is_segment & self._is_facing & ((left[0] > 0) != (left[1] > 0))
        if self._tree.on_globe:
            return straddles & _opposite_sides(self._beside, 0.0)
        at = along[0] + (along[1] - along[0]) * left[0] / np.where(straddles, left[0] - left[1], 1.0)
        return straddles & (at > 0) & (at < self._paths.lengths.take(self.owners))

    def _flatness(self, lengths: Array) -> Array | float:
        """The cosine of half the angle that a path spans on the globe."""
        return np.sqrt(np.maximum(1 - lengths**2 / 4, 1e-12)) if self._tree.on_globe else 1.0


def _same_side(pair: Array, margin: Array | float) -> Array:
    above, below = pair > margin, pair < -margin
    return (above[0] & above[1]) | (below[0] & below[1])


def _opposite_sides(pair: Array, margin: Array | float) -> Array:
    above, below = pair > margin, pair < -margin
    return (above[0] & below[1]) | (below[0] & above[1])


def _normals(starts: Array, ends: Array) -> Array:
    """Unit vectors to the left of each straight line."""
    steps = ends - starts
    return unit(np.array([-steps[1], steps[0]]) if len(steps) == 2 else np.cross(starts, steps, axis=0))


def _bulge(starts: Array, ends: Array) -> Array:
    """How far a straight line can lie from its chord."""
    return np.zeros(starts.shape[1]) if len(starts) == 2 else length(ends - starts) ** 2 / 4


def chord_distance(points: Array, starts: Array, ends: Array) -> Array:
    """From each point to its chord."""
    steps, lags = ends - starts, points - starts
    return length(lags - steps * np.clip(dot(lags, steps) / np.maximum(dot(steps, steps), 1e-300), 0.0, 1.0))
