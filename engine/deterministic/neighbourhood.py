"""The base of the surfaces whose estimate is a formula over each target's neighbours."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..common.arrays import Array, compact_chunks, slices
from ..core.estimator import CHUNK_SIZE, Method, Prediction, Surface
from ..core.samples import Samples, Targets
from ..runtime.parallel import parallel_map
from ..runtime.progress import checkpoint, tracked
from ..search.finder import NeighbourFinder
from ..search.settings import Search
from ..search.vectors import dot, east_north
from .extremes import Extremes

_ENTRIES_AT_ONCE = 50_000


@dataclass(frozen=True, eq=False)
class Neighbourhood:
    """Of targets that each have a neighbour. Tables are (neighbours, targets); points and lags have the axis first.

    `rows` are padded with the number of samples. `left_out` holds each target's own row, in leave-one-out.
    """

    finder: NeighbourFinder
    columns: Array
    origins: Array
    rows: Array
    left_out: Array | None = None

    @cached_property
    def present(self) -> Array:
        return self.rows < self.finder.total

    @cached_property
    def lags(self) -> Array:
        lags = self.gather(self.columns)
        lags -= self.origins[:, None]
        return lags

    @cached_property
    def squares(self) -> Array:
        """Squared distances; infinite for padding."""
        squares = dot(self.lags, self.lags)
        if not self.present[-1].all():
            squares[~self.present] = np.inf
        return squares

    @property
    def flat_lags(self) -> Array:
        """The lags that polynomials are fitted over: on the globe, east and north."""
        return east_north(self.lags, self.origins[:, None]) if self.finder.search.on_globe else self.lags

    def gather(self, of_samples: Array) -> Array:
        return of_samples.take(self.rows, axis=-1, mode="clip")

    def reach_shares(self) -> Array:
        """(d / R)^2, a little under 1 at most, for weights that fade to nothing at a distance R.

        R is the edge of the search; without a fixed one, about where the next neighbour would be.
        """
        search, frame = self.finder.search, self.finder.frame
        if frame.radius is not None and not search.grow_radius:
            lags = frame.stretched(self.lags)
            shares = dot(lags, lags) / frame.radius**2
        else:
            farthest = self.squares.max(axis=0, where=self.present, initial=0.0)
            shares = self.squares / np.where(farthest > 0, farthest * (1 + 1 / self.present.sum(axis=0)), 1.0)
        return np.minimum(shares, 1 - 1e-9)


class NeighbourhoodSurface(Surface):
    leave_one_out_limit = 20_000

    def __init__(self, method: Method, samples: Samples, search: Search) -> None:
        super().__init__(method, samples)
        self._finder = NeighbourFinder(search, samples.coordinates)
        self._columns = np.ascontiguousarray(samples.coordinates.T)
        self._extremes = Extremes(samples.values)
        if not search.max_points and search.radius is None:  # each estimate then costs a pass over the samples
            self.leave_one_out_limit = min(self.leave_one_out_limit, max(300, 100_000_000 // len(samples)))

    @abstractmethod
    def _estimate(self, near: Neighbourhood) -> Prediction: ...

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        return self._predict_without(targets.coordinates, None)

    def leave_one_out(self, rows: Array) -> Prediction:
        points = self.samples.coordinates[rows]
        chunks = compact_chunks(points, CHUNK_SIZE // 8)
        parts = parallel_map(lambda chunk: self._predict_without(points[chunk], rows[chunk]), chunks)
        return Prediction.assemble(len(rows), zip(tracked(chunks), parts), False)

    def _predict_without(self, points: Array, without: Array | None) -> Prediction:
        parts: list[tuple[Array | slice, Prediction]] = []
        for batch, found in self._finder.batches(points, without):
            parts.append((slice(0), Prediction(np.empty(0), gaps=found.gaps)))
            served, width = np.flatnonzero(found.counts), max(1, int(found.counts.max()))
            for piece in slices(len(served), _ENTRIES_AT_ONCE // width):
                checkpoint()
                places = served[piece] + batch.start
                rows = np.ascontiguousarray(found.rows.take(served[piece], 0)[:, :width].T)
                origins = np.ascontiguousarray(points.take(places, 0).T)
                near = Neighbourhood(
                    self._finder, self._columns, origins, rows, None if without is None else without[places]
                )
                parts.append((places, self._estimate(near)))
        return Prediction.assemble(len(points), parts, False)
