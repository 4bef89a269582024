"""Which side of each dividing barrier a point is on: points on different sides cannot see each other.

It spares a cell outside a lake from testing its path to every sample inside.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ...common.arrays import Array
from ..ball_tree import BallTree
from .visibility import Barriers

_BITS = 30  # for the closed barriers together, and as many for the open ones
_CLEARANCE = 100  # tolerances; a point nearer to a barrier than this is on neither side
_WIDEST_GATE = 0.1  # of the length of each barrier that it joins
_MOST_GATES = 16


class Sides(NamedTuple):
    """For each point, or each node of a tree: the bits that are surely 1 for it, and those surely 0."""

    ones: Array
    zeros: Array

    def take(self, which: Array) -> Sides:
        return Sides(self.ones.take(which, mode="clip"), self.zeros.take(which, mode="clip"))

    def of_nodes(self, tree: BallTree) -> Sides:
        return Sides(tree.reduced(np.bitwise_and, self.ones), tree.reduced(np.bitwise_and, self.zeros))

    def differ(self, other: Sides) -> Array:
        return (self.ones & other.zeros) | (self.zeros & other.ones) != 0


class Regions:
    """A walk from point to point flips a barrier's bits at each crossing.

    A barrier divides if its lines join into rings, or if its loose ends lie outside the box of the walk.
    A gate across a narrow gap closes a ring too, but only for the targets that cannot see the gate.
    """

    def __init__(self, barriers: Barriers, tree: BallTree, coordinates: Array) -> None:
        self._barriers = barriers
        self._corners = np.array([coordinates.min(axis=0), coordinates.max(axis=0)])
        gates = _gates(barriers)
        group_of_line, self._loose_ends, group_of_end = _joined([*barriers.lines, *gates])
        group_of_line, group_of_gate = np.split(group_of_line, [len(barriers.lines)])
        keys = np.random.default_rng(0).integers(1, 1 << _BITS, group_of_line.max() + 1)
        keys[group_of_end] = 0
        keys[group_of_gate] = 0
        dividing = np.setdiff1d(np.r_[group_of_end, group_of_gate], group_of_end[self._ends_within(self._corners)])
        keys[dividing] = 1 << (_BITS + np.arange(len(dividing), dtype=np.int64) % _BITS)
        self._keys, self._end_keys = keys[group_of_line], keys[group_of_end]
        self._gates = [(Barriers([gate]), key) for gate, key in zip(gates, keys[group_of_gate, None]) if key.any()]
        self._dividers = [(barriers, self._keys), *self._gates]
        self._start = coordinates[self._walk(tree, coordinates)[:1]]
        self.of_samples = self._walked_sides(tree, coordinates)
        self.of_nodes = self.of_samples.of_nodes(tree)

    def sides(self, tree: BallTree, points: Array) -> Sides:
        """For each of these targets, whose tree is given."""
        sides, thin = self._walked_sides(tree, points), np.zeros(len(points))
        for gate, key in self._gates:
            ends, (low, high) = gate.lines[0], self._box(np.vstack([self._corners, points]))
            if (ends.max(axis=0) >= low).all() and (ends.min(axis=0) <= high).all():
                middles = np.tile(ends.mean(axis=0), (len(points), 1))
                radii = thin + np.linalg.norm(ends[1] - ends[0]) / 2 + _CLEARANCE * self._barriers.tolerance
                unknown = key * ~self._barriers.classify(points, middles, thin, radii)[0]
                sides = Sides(sides.ones & ~unknown, sides.zeros & ~unknown)
        return sides

    def _walked_sides(self, tree: BallTree, points: Array) -> Sides:
        ones, zeros = np.zeros((2, len(points)), dtype=np.int64)
        if len(self._start):
            walk = self._walk(tree, points)
            stops = np.vstack([self._start, points[walk]])
            flips = [lines.crossed_keys(stops[:-1], stops[1:], keys) for lines, keys in self._dividers]
            bits = np.bitwise_xor.accumulate(np.bitwise_xor.reduce(flips))
            unknown = np.bitwise_or.reduce(self._end_keys[self._ends_within(np.vstack([self._corners, points]))])
            ones[walk], zeros[walk] = bits & ~unknown, ~bits & ~unknown
        return Sides(ones, zeros)

    def _walk(self, tree: BallTree, points: Array) -> Array:
        """The rows of the points that are off the barriers, in an order that keeps the steps short."""
        rows = tree.order[tree.is_original] if self._keys.any() else tree.order[:0]
        clearances = np.full(len(rows), _CLEARANCE * self._barriers.tolerance)
        return rows[~np.any([lines.may_touch(points[rows], clearances) for lines, _ in self._dividers], axis=0)]

    def _ends_within(self, points: Array) -> Array:
        """Which loose ends a path between these points could go around."""
        if self._barriers.on_globe:
            return np.ones(len(self._loose_ends), dtype=bool)
        low, high = self._box(points)
        return ((self._loose_ends >= low) & (self._loose_ends <= high)).all(axis=1)

    def _box(self, points: Array) -> tuple[Array, Array]:
        margin = _CLEARANCE * self._barriers.tolerance
        return points[:, :2].min(axis=0) - margin, points[:, :2].max(axis=0) + margin


def _gates(barriers: Barriers) -> list[Array]:
    """Segments between loose ends that are each other's nearest and close, those of the longest barriers first."""
    group_of_line, ends, group_of_end = _joined(barriers.lines)
    if barriers.on_globe or not len(ends):
        return []
    lengths = [np.linalg.norm(np.diff(line, axis=0), axis=1).sum() for line in barriers.lines]
    lengths_at_ends = np.bincount(group_of_line, lengths)[group_of_end]
    widths, partners = (found[:, 1] for found in cKDTree(ends).query(ends, 2))
    own, shorter = np.arange(len(ends)), np.minimum(lengths_at_ends, lengths_at_ends[partners])
    firsts = np.flatnonzero((partners[partners] == own) & (own < partners) & (widths < _WIDEST_GATE * shorter))
    return [ends[[first, partners[first]]] for first in firsts[np.argsort(-shorter[firsts])[:_MOST_GATES]]]


def _joined(lines: list[Array]) -> tuple[Array, Array, Array]:
    """Group the lines that meet end to end. Gives each line's group, the loose ends, and their groups."""
    ends, numbers = np.unique(np.vstack([line[[0, -1]] for line in lines]), axis=0, return_inverse=True)
    first, last = numbers.reshape(-1, 2).T
    groups = connected_components(coo_matrix((np.ones(len(lines)), (first, last)), (len(ends),) * 2), False)[1]
    is_loose = np.bincount(numbers.ravel()) % 2 == 1
    return groups[first], ends[is_loose], groups[is_loose]
