"""Solves the small kriging systems of a moving neighbourhood: the fast path.

Nearby targets mostly have the same neighbours, so each distinct set is factored once, and all the sets at
the same time. The algebra is that of `algebra`.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...common.arrays import Array, expand_ranges, slices
from ...core import batched
from ...core.samples import Targets
from ...geometry.spatial_order import SpatialOrder
from ...runtime.progress import checkpoint
from ...search.finder import Neighbours
from ..system import KrigingSystem
from .algebra import Solution, Solver
from .dense import DenseSolver

_LARGEST_BATCHED = 100  # neighbours; past this LAPACK on one set at a time is faster
_ENTRIES_PER_STACK = 1_200_000
_LARGEST_TABLE = 1500  # samples


def solve_locally(system: KrigingSystem, neighbours: Neighbours, targets: Targets, variance: bool) -> Solution:
    """Krige each target from its own neighbours. A target without any gets NaN."""
    return Solution.assemble(len(targets), _solve_by_groups(system, neighbours, targets, variance))


def _solve_by_groups(
    system: KrigingSystem, neighbours: Neighbours, targets: Targets, variance: bool
) -> Iterator[tuple[Array, Solution]]:
    order, starts = neighbours.grouped()
    size = int(neighbours.counts.max())
    sets_at_once = 1 if size > _LARGEST_BATCHED else _ENTRIES_PER_STACK // (size + 2) ** 2
    if 1 < sets_at_once < len(starts) - 1:
        # Sets that are factored together should share most of their samples.
        ranking = SpatialOrder(targets.coordinates.take(order[starts[:-1]], axis=0)).order(sets_at_once)
        counts = np.diff(starts)[ranking]
        order, starts = order[expand_ranges(starts[ranking], counts)[1]], np.r_[0, np.cumsum(counts)]
    for group in slices(len(starts) - 1, sets_at_once):
        checkpoint()
        edges = starts[group.start : group.stop + 1]
        places = order[edges[0] : edges[-1]]
        sets = neighbours.rows.take(order[edges[:-1]], axis=0)[:, :size]
        if size > _LARGEST_BATCHED:
            solver = DenseSolver(system, sets[sets < len(system)], is_local=True)
            yield places, solver.solve(targets.take(places), variance)
        else:
            set_of_target = np.repeat(np.arange(len(sets)), np.diff(edges))
            yield places, BatchSolver(system, sets).solve_sets(targets.take(places), set_of_target, variance)


class BatchSolver(Solver):
    """Factors the systems of `sets`, of shape (sets, k): rows of the samples, padded with their number."""

    def __init__(self, system: KrigingSystem, sets: Array) -> None:
        self._system = system
        size = sets.shape[1]
        present = len(system) > sets.T
        self._pool, self._members = _renumber(np.where(present, sets.T, sets[:, 0]))
        stack = np.empty((size + 1 + len(system.drift.columns), size, len(sets)))
        self._fill_covariances(stack)
        stack[np.diag_indices(size)] *= present
        stack[size] = system.drift.residuals[self._pool].take(self._members)
        stack[size + 1 :] = system.drift.columns[:, self._pool].take(self._members, axis=1)
        self._lower = batched.factor(stack)
        super().__init__(system, stack[size], stack[size + 1 :], is_local=True)
        self._alpha = batched.backward(self._lower, self._residuals)

    def _covariances(self, targets: Targets, sets: Array, variable: int) -> Array:
        return self._system.to_targets(self._pool, targets, variable, self._members.take(sets, axis=-1))

    def _whiten(self, covariances: Array, sets: Array) -> Array:
        return batched.forward(self._lower, covariances, sets)

    def _fill_covariances(self, stack: Array) -> None:
        """The lower triangles: gathered from a table of the pool, unless the sets share too few samples."""
        pool, members = self._pool, self._members
        size, sets = members.shape
        if self._system.places.supports is not None:
            # Means over supports cost so much that it pays to find the distinct pairs.
            below = np.tril_indices(size)
            keys = members[below[0]] * len(pool) + members[below[1]]
            pairs, places = _renumber(keys) if len(pool) <= _LARGEST_TABLE else np.unique(keys, return_inverse=True)
            first, second = np.divmod(pairs, len(pool))
            stack[below] = self._system.among_paired(pool, first[None], second).take(places.reshape(keys.shape))
        elif len(pool) <= _LARGEST_TABLE and len(pool) ** 2 <= sets * size**2:
            table = self._system.among(pool, pool).ravel()
            for j in range(size):
                table.take(members[: j + 1] + members[j] * len(pool), out=stack[j, : j + 1], mode="wrap")
        else:
            for j in range(size):
                stack[j, : j + 1] = self._system.among_paired(pool, members[: j + 1], members[j])


def _renumber(rows: Array) -> tuple[Array, Array]:
    """The distinct values of `rows`, and `rows` as positions among them: `np.unique` without its sort."""
    low = rows.min()
    rows = np.subtract(rows, low, order="C")
    used = np.zeros(rows.max() + 1, dtype=bool)
    used[rows] = True
    pool = np.flatnonzero(used)
    positions = np.empty(len(used), dtype=np.intp)
    positions[pool] = np.arange(len(pool))
    return pool + low, positions.take(rows)
