"""The order in which nodes are simulated, the earlier nodes that each depends on, and which can go together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, diagonal
from ..geometry.anisotropy import reduction
from ..runtime.progress import checkpoint
from ..variograms.models.model import VariogramModel

_LONGEST_SEARCH = 20.0  # times its width, so that a zonal model still looks sideways
_NUDGE = 1e-7 * np.sqrt([2.0, 0.3, 0.07])  # diagonals; irrational, so that no two lags of a lattice tie


def multigrid_order(indices: Sequence[Array], generator: np.random.Generator) -> Array:
    """Cells, given by their index along each axis, from coarse lattices to fine ones, at random within each.

    With few neighbours, only the early nodes are far enough apart to carry the long-range structure. Each lattice
    takes the centres of the last one's squares before their sides, which keeps the nodes evenly spread.
    """
    indices = [index + generator.integers(1, 2**30) for index in indices]
    either = reduce(np.bitwise_or, indices)
    spacing = either & -either
    midway = sum(((index & spacing) > 0).astype(np.int8) for index in indices)
    checkpoint()
    shuffled = generator.permutation(len(either))
    checkpoint()
    stage = -(3 * np.log2(spacing).astype(np.int8) + midway)
    checkpoint()
    return shuffled[np.argsort(stage[shuffled], kind="stable")]


def stretches(known: int, total: int) -> Iterator[tuple[int, int]]:
    """Stretches of the path over which the number of known nodes grows by at most a third."""
    while known < total:
        stop = min(total, known + max(32, known // 3))
        yield known, stop
        known = stop


class SearchSpace:
    """Coordinates in which the model's main structure is isotropic, so that the nearest nodes are the most alike."""

    def __init__(self, model: VariogramModel, points: Array) -> None:
        dimensions, structure = points.shape[1], model.dominant
        self._origin, self._matrix = points.min(axis=0), np.eye(dimensions)
        if structure is not None and not structure.is_isotropic(dimensions):
            axes = np.minimum(structure.axes, _LONGEST_SEARCH * min(structure.axes))
            self._matrix = reduction(dimensions, axes.tolist(), *structure.angles)
        # Searching from just beside each node breaks a grid's many ties by direction, in any unit and at any offset.
        self.nudge = (diagonal(points) * _NUDGE[:dimensions]) @ self._matrix

    def __call__(self, points: Array) -> Array:
        return (points - self._origin) @ self._matrix


class EarlierNodes:
    """Finds the nearest nodes that come earlier on the path, for the nodes ranked below `stop`."""

    def __init__(self, points: Array, rank: Array, stop: int, nudge: Array) -> None:
        self._points, self._rank, self._nudge = points, rank, nudge
        self._nodes = np.flatnonzero(rank < stop).astype(np.int32)
        self._ranks = rank[self._nodes]
        self._tree = cKDTree(points[self._nodes], balanced_tree=False, compact_nodes=False)

    def nearest(self, nodes: Array, count: int) -> Array:
        """As (nodes, count), nearest first, padded with -1."""
        found = np.full((len(nodes), count), -1, dtype=np.int32)
        pending, asked = np.arange(len(nodes)), count + count // 4 + 3
        while len(pending):
            asked = min(asked, len(self._nodes))
            near = self._tree.query(self._points[nodes[pending]] + self._nudge, asked)[1].reshape(-1, asked)
            is_earlier = self._ranks.take(near) < self._rank[nodes[pending], None]
            place = np.cumsum(is_earlier, axis=1, dtype=np.int32)
            row, column = np.nonzero(is_earlier & (place <= count))
            found[pending[row], place[row, column] - 1] = self._nodes.take(near[row, column])
            if asked == len(self._nodes):
                break
            pending, asked = pending[place[:, -1] < count], 2 * asked
        return found


def dependency_levels(nodes: Array, neighbours: Array, total: int) -> Iterator[Array]:
    """Groups of positions in `nodes`, each depending only on earlier groups and on nodes that are not among them."""
    position = np.full(total + 1, -1, dtype=np.int32)  # the spare entry is the padding's
    position[nodes] = np.arange(len(nodes))
    awaited = position[neighbours]
    waiting = np.nonzero(awaited >= 0)[0]
    awaited = awaited[awaited >= 0]
    is_left = np.ones(len(nodes), dtype=bool)
    while is_left.any():
        checkpoint()
        is_ready = is_left.copy()
        is_ready[waiting] = False
        yield np.flatnonzero(is_ready)
        is_left &= ~is_ready
        still = is_left[awaited]
        waiting, awaited = waiting[still], awaited[still]
