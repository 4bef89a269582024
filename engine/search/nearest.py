"""The nearest samples to each target, with ties broken by row."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, tie_tolerance
from .adjacent_nearest import nearest_by_groups


class NearestIndex:
    """A spatial index of points in canonical order."""

    def __init__(self, points: Array, tolerance: float | None = None) -> None:
        self.points = points
        self.tolerance = tie_tolerance(points) if tolerance is None else tolerance
        self.tree = cKDTree(points, balanced_tree=False)

    def nearest(self, targets: Array, count: int, radius: float = np.inf) -> Array:
        """Rows of the `count` nearest points within `radius`, as (targets, count), in ascending order.

        Places that no point fills hold len(points).
        """
        shared = nearest_by_groups(self.tree, targets, count, radius, self.tolerance)
        if shared is None:
            return self._query(targets, count, radius)
        rows, unsure = shared
        if len(unsure):
            rows[unsure] = self._query(targets[unsure], count, radius)
        return rows

    def _query(self, targets: Array, count: int, radius: float) -> Array:
        reach = radius + self.tolerance
        distances, rows = self.tree.query(targets, count + 1, distance_upper_bound=reach)
        tied = np.flatnonzero(np.isfinite(distances[:, -1]) & (distances[:, -1] <= distances[:, -2] + self.tolerance))
        rows = rows[:, :count]
        spare = 8
        while len(tied):
            distances, candidates = self.tree.query(targets[tied], count + spare, distance_upper_bound=reach)
            last = distances[:, count - 1, None]
            rank = (distances >= last - self.tolerance).astype(np.intp) + (distances > last + self.tolerance)
            order = np.argsort(rank * (len(self.points) + 1) + candidates, axis=1)[:, :count]
            rows[tied] = np.take_along_axis(candidates, order, axis=1)
            tied, spare = tied[rank[:, -1] == 1], spare * 4  # the tie may reach past these candidates
        return np.sort(rows, axis=1)

    def most_within(self, targets: Array, radius: float) -> int:
        """The largest number of points within `radius` of any target."""
        return int(self.tree.query_ball_point(targets, radius + self.tolerance, return_length=True).max())
