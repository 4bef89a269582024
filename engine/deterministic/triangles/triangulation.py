"""The Delaunay triangulation of samples, and what the methods built on it share."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import Delaunay

from ...common.arrays import Array, diagonal, length_tolerance
from ...common.errors import VariogridError
from ...common.wording import tr, tr_count
from ...core.estimator import Method, Prediction, Surface
from ...core.samples import Samples
from ...runtime.parallel import parallel_map
from ...runtime.progress import checkpoint, warn
from ..plane import cross, refuse_collinear

# The four corners of a lattice's cell lie on one circle, so rounding would choose its diagonal. Stretching the plane
# a little, along a bearing that no survey uses, chooses the same one in any units, and keeps straight lines straight.
_BEARING = np.array([np.cos(0.4321), np.sin(0.4321)])
_STRETCH = np.eye(2) + 1e-6 * np.outer(_BEARING, _BEARING)


class Location(NamedTuple):
    """The targets that lie in the hull: their `rows`, `triangles` and barycentric `weights`, and where they are.

    `points` are in the triangulation's frame.
    """

    rows: Array
    triangles: Array
    weights: Array
    points: Array
    on_hull: Array


class Triangulation:
    """`corners[t]` run anticlockwise, and `neighbours[t, k]` is the triangle that faces corner k, or -1.

    `points` and `tolerance` are in a frame that is centred on the samples and in which `scale` is 1 long.
    """

    def __init__(self, coordinates: Array) -> None:
        refuse_collinear(coordinates)
        self._origin, self.scale = coordinates.mean(axis=0), diagonal(coordinates)
        self.tolerance = length_tolerance(coordinates) / self.scale
        self.points = (coordinates - self._origin) / self.scale
        self._delaunay = Delaunay(self.points @ _STRETCH)
        checkpoint()
        self.corners = self._delaunay.simplices.astype(np.intp)
        self.neighbours = self._delaunay.neighbors.astype(np.intp)
        vertices = self.points[self.corners]
        self._sides = vertices[:, [2, 0, 1]] - vertices[:, [1, 2, 0]]
        self.side_lengths = np.hypot(self._sides[..., 0], self._sides[..., 1])
        self.doubled_areas = cross(self._sides[:, 0], self._sides[:, 1])
        self.is_real = self._peel_slivers()
        self._trace_hull()
        self._delaunay.find_simplex(np.zeros(2))  # builds scipy's tables now, not in several threads at once
        if lost := len(self._delaunay.coplanar):
            warn(
                tr_count(
                    "{count} point was not used, because it is too close to another for the size of the whole area. A "
                    "stray point far from the rest can cause this; check the coordinates.",
                    "{count} points were not used, because they are too close to others for the size of the whole "
                    "area. A stray point far from the rest can cause this; check the coordinates.",
                    lost,
                )
            )

    @property
    def edges(self) -> csr_matrix:
        """Which samples are joined by a side."""
        corners = self.corners[self.is_real]
        starts, ends = corners.ravel(), corners[:, [1, 2, 0]].ravel()
        one_way = csr_matrix((np.ones(len(ends), dtype=bool), (starts, ends)), shape=(len(self.points),) * 2)
        return one_way + one_way.T

    def locate(self, targets: Array) -> Location:
        points = (targets - self._origin) / self.scale
        edges = np.searchsorted(self._hull_angles, np.arctan2(points[:, 1], points[:, 0]), side="right") - 1
        depths = self._hull_reaches[edges] - np.einsum("tc,tc->t", self._hull_normals[edges], points)
        rows = np.flatnonzero(depths >= -self.tolerance)
        points, edges, depths = points[rows], edges[rows], depths[rows]
        on_hull = depths <= self.tolerance
        triangles = np.full(len(rows), -1)
        triangles[~on_hull] = self._delaunay.find_simplex(points[~on_hull] @ _STRETCH)
        on_hull |= (triangles < 0) | ~self.is_real[triangles]
        triangles[on_hull] = self._hull_triangles[edges[on_hull]]
        offsets = points[:, None] - self.points.take(self.corners.take(triangles, axis=0)[:, [1, 2, 0]], axis=0)
        weights = cross(self._sides.take(triangles, axis=0), offsets) / self.doubled_areas[triangles, None]
        return Location(rows, triangles, weights, points, on_hull)

    def at_corner(self, location: Location) -> Array:
        """Whether each located target is on a sample."""
        nearest = self.corners[location.triangles, location.weights.argmax(axis=1)]
        offsets = location.points - self.points.take(nearest, axis=0)
        return np.einsum("tc,tc->t", offsets, offsets) <= (4 * self.tolerance) ** 2

    def surroundings(self, rows: Array, rings: int) -> csr_matrix:
        """For each of these samples, a row that marks those at most `rings` edges away."""
        edges = self.edges
        reached = edges[rows]
        for _ in range(rings - 1):
            reached = reached + reached @ edges
        return reached

    def _peel_slivers(self) -> Array:
        """Cut off the flat triangles that rounding leaves along a straight hull, which would bridge its samples."""
        is_real = np.ones(len(self.corners), dtype=bool)
        flat = np.flatnonzero(self.doubled_areas <= self.tolerance * self.side_lengths.max(axis=1))
        longest = self.side_lengths[flat].argmax(axis=1)
        while True:
            beyond = self.neighbours[flat, longest]
            is_exposed = (beyond < 0) | ~is_real[beyond]
            if not is_exposed.any():
                break
            is_real[flat[is_exposed]] = False
            flat, longest = flat[~is_exposed], longest[~is_exposed]
        self.neighbours[~is_real[self.neighbours]] = -1
        return is_real

    def _trace_hull(self) -> None:
        """Sort the hull's edges by their bearing from the origin, which is inside it."""
        triangles, sides = np.nonzero((self.neighbours < 0) & self.is_real[:, None])
        starts = self.points[self.corners[triangles, (sides + 1) % 3]]
        angles = np.arctan2(starts[:, 1], starts[:, 0])
        order = np.argsort(angles)
        triangles, sides = triangles[order], sides[order]
        along = self._sides[triangles, sides] / self.side_lengths[triangles, sides, None]
        self._hull_angles, self._hull_triangles = angles[order], triangles
        self._hull_normals = np.column_stack([along[:, 1], -along[:, 0]])
        self._hull_reaches = np.einsum("ec,ec->e", self._hull_normals, starts[order])


class TriangulatedSurface(Surface):
    """A surface that exists inside the samples' hull, and at each place depends on the samples `rings` edges away."""

    leave_one_out_limit = 5000
    rings = 1

    def __init__(self, method: Method, samples: Samples) -> None:
        super().__init__(method, samples)
        self.triangulation = Triangulation(samples.coordinates)

    def leave_one_out(self, rows: Array) -> Prediction:
        """Samples beyond each other's reach are left out together, and only their surroundings are triangulated."""
        surroundings = self.triangulation.surroundings(rows, self.rings)
        turns = np.full(len(self.samples), -1)
        for place, row in enumerate(rows):
            taken = set(turns[surroundings.indices[surroundings.indptr[place] : surroundings.indptr[place + 1]]])
            turns[row] = next(turn for turn in range(len(taken) + 1) if turn not in taken)

        def estimate(places: Array) -> tuple[Array, Prediction]:
            others = self.samples.take(np.setdiff1d(surroundings[places].indices, rows[places]))
            try:
                return places, self.refit(others).predict(self.samples.coordinates[rows[places]])
            except VariogridError:
                return places, Prediction.left_out(np.full(len(places), np.nan))

        groups = [np.flatnonzero(turns[rows] == turn) for turn in range(turns.max() + 1)]
        return Prediction.assemble(len(rows), parallel_map(estimate, groups), False)

    def _linear(self, location: Location) -> Array:
        corners = self.triangulation.corners.take(location.triangles, axis=0)
        return np.einsum("tk,tk->t", location.weights, self.samples.values.take(corners))

    @staticmethod
    def _within_hull(total: int, location: Location, values: Array) -> Prediction:
        estimate = np.full(total, np.nan)
        estimate[location.rows] = values
        return Prediction(
            estimate,
            gaps=+Counter(
                {tr("the place is outside the area enclosed by the points (their convex hull)"): total - len(values)}
            ),
        )
