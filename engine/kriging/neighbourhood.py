"""The rows of a kriging system that each target uses: every variable is searched on its own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..common.arrays import Array, seeded_subset, slices
from ..core.samples import Targets
from ..search.finder import NeighbourFinder, Neighbours
from ..search.settings import Search
from .system import KrigingSystem

_MOST_FOR_A_SHAPE = 1500  # samples
_SHAPES_AT_ONCE = 128
_FEW = 100  # samples; larger sets are solved one by one, and must not pad the smaller


class Neighbourhood:
    """The search's minimum and its limit on empty sectors apply to the first variable alone."""

    def __init__(self, search: Search, system: KrigingSystem) -> None:
        self._system = system
        lenient = replace(search, min_points=1, max_empty_sectors=None)
        self._first = NeighbourFinder(search, system.variables[0].coordinates)
        self._others = [NeighbourFinder(lenient, samples.coordinates) for samples in system.variables[1:]]

    def batches(self, targets: Targets, hidden: Array | None = None) -> Iterator[tuple[Array | slice, Neighbours]]:
        """`hidden` holds, for each target, a row of each variable that it may not use, or the number of rows."""
        if hidden is not None or targets.supports is None or not targets.supports.is_irregular.any():
            yield from self._around_points(targets.coordinates, hidden)
            return
        for batch in slices(len(targets), _SHAPES_AT_ONCE):
            places = np.arange(batch.start, batch.stop)
            found = [self._around_shape(targets, place) for place in places]
            is_small = np.array([len(rows) <= _FEW for rows, _ in found])
            for group in filter(len, (np.flatnonzero(is_small), np.flatnonzero(~is_small))):
                counts = np.array([len(found[index][0]) for index in group])
                rows = np.full((len(group), max(1, counts.max())), len(self._system))
                rows[np.arange(rows.shape[1]) < counts[:, None]] = np.concatenate([found[index][0] for index in group])
                yield places[group], Neighbours(rows, counts, sum((found[index][1] for index in group), Counter()))

    def _around_shape(self, targets: Targets, place: int) -> tuple[Array, Counter[str]]:
        """A line or polygon uses the neighbours of all its nodes, or an even share of them if they are too many."""
        nodes = targets.coordinates[place] + targets.supports.forms.nodes(targets.supports.kinds[place], 1)[0]
        found = [neighbours for _, neighbours in self._around_points(nodes, None)]
        rows = np.unique(np.concatenate([neighbours.rows.ravel() for neighbours in found]))
        rows = rows[rows < len(self._system)]
        if not len(rows):
            return rows, Counter({found[0].gaps.most_common(1)[0][0]: 1})
        variables = np.split(rows, np.searchsorted(rows, self._system.starts[1:-1]))
        most = _MOST_FOR_A_SHAPE // len(variables)
        return np.concatenate([own[seeded_subset(len(own), most, 0)] for own in variables]), Counter()

    def _around_points(self, points: Array, hidden: Array | None) -> Iterator[tuple[slice, Neighbours]]:
        total = len(self._system)
        for batch, found in self._first.batches(points, None if hidden is None else hidden[:, 0]):
            if self._others:
                own = np.where(found.rows < self._first.total, found.rows, total)
                others = [
                    self._of_other(variable, points[batch], None if hidden is None else hidden[batch, variable])
                    for variable in range(1, len(self._others) + 1)
                ]
                rows = np.hstack([own, *others])
                rows[found.counts == 0] = total
                rows.sort(axis=1)
                found = Neighbours(rows, np.count_nonzero(rows < total, axis=1), found.gaps)
            yield batch, found

    def _of_other(self, variable: int, points: Array, hidden: Array | None) -> Array:
        finder, start, total = self._others[variable - 1], self._system.starts[variable], len(self._system)
        hidden = np.full(len(points), total) if hidden is None else hidden
        free, bound = np.flatnonzero(hidden == total), np.flatnonzero(hidden < total)
        parts = [
            (places[batch], found.rows)
            for places, without in ((free, None), (bound, hidden[bound] - start))
            for batch, found in finder.batches(points[places], without)
        ]
        rows = np.full((len(points), max(part.shape[1] for _, part in parts)), total)
        for places, part in parts:
            rows[places, : part.shape[1]] = np.where(part < finder.total, part + start, total)
        return rows
