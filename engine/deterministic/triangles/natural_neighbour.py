"""Sibson's natural neighbour interpolation, with exact areas.

A sample's weight is the area that the target's Voronoi cell would take from the sample's. Measured from the midpoint
of the two, that area is a sum of one term for each triangle whose circumcircle holds the target (the cavity), and one
for each side of the cavity's outline. No term is singular inside the hull, not even on a triangle's side.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...common.arrays import Array
from ...core.estimator import Method, Prediction, Surface
from ...core.samples import Samples, Targets
from ...runtime.progress import checkpoint
from ..plane import cross
from .triangulation import TriangulatedSurface


@dataclass(frozen=True)
class NaturalNeighbour(Method):
    """Sibson's interpolation: a sample's weight is the area that the target takes from its Thiessen polygon.

    It is exact at the samples, never beyond their range, and has no estimates outside their hull. It works in a plane.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> NaturalNeighbour().fit(samples).predict([[50, 25], [150, 0]]).estimate.round(6).tolist()
    [2.0, nan]
    """

    works_in_3d: ClassVar[bool] = False

    @property
    def minimum_samples(self) -> int:
        return 3

    def _build(self, samples: Samples) -> Surface:
        return NaturalNeighbourSurface(self, samples)


class NaturalNeighbourSurface(TriangulatedSurface):
    """Side 3 t + k is the one of triangle t that faces its corner k. Areas are four times their size throughout."""

    def __init__(self, method: Method, samples: Samples) -> None:
        super().__init__(method, samples)
        self._mean = samples.values.mean()
        values = (samples.values - self._mean)[self.triangulation.corners]
        self._tabulate_triangles(values)
        self._tabulate_sides(values)

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        location = self.triangulation.locate(targets.coordinates)
        # On the hull and on the samples the areas have no size, and their limit is the linear estimate.
        values = self._linear(location)
        inner = np.flatnonzero(~(location.on_hull | self.triangulation.at_corner(location)))
        x, y = np.ascontiguousarray(location.points[inner].T)
        values[inner] = self._sibson(x, y, location.triangles[inner]) + self._mean
        return self._within_hull(len(targets), location, values)

    def _sibson(self, x: Array, y: Array, triangles: Array) -> Array:
        """Grow all the cavities at once. Their triangles form trees, so none is reached twice."""
        count = len(x)
        weighted, total = self._triangle_terms(x, y, triangles)
        owners, sides = np.repeat(np.arange(count), 3), (3 * triangles[:, None] + np.arange(3)).ravel()
        while len(owners):
            checkpoint()
            at_x, at_y = x.take(owners), y.take(owners)
            from_x, from_y = at_x - self._start_x.take(sides), at_y - self._start_y.take(sides)
            is_crossed = from_x * (from_x - self._far_x.take(sides)) + from_y * (from_y - self._far_y.take(sides)) < 0
            is_crossed &= self._beyond.take(sides) >= 0
            ends, goes = np.flatnonzero(~is_crossed), np.flatnonzero(is_crossed)
            outline = self._outline_terms(from_x.take(ends), from_y.take(ends), sides.take(ends))
            sides = sides.take(goes)
            inside = self._triangle_terms(at_x.take(goes), at_y.take(goes), self._beyond.take(sides))
            for terms, whose in ((outline, owners.take(ends)), (inside, owners.take(goes))):
                weighted += np.bincount(whose, terms[0], count)
                total += np.bincount(whose, terms[1], count)
            owners, sides = np.repeat(owners.take(goes), 2), self._onward.take(sides, axis=0).ravel()
        return weighted / total

    def _triangle_terms(self, x: Array, y: Array, triangles: Array) -> tuple[Array, Array]:
        """The sums of area times value, and of area, over each triangle's corners."""
        origin_x, origin_y, constant, by_x, by_y, area = self._triangle_table.take(triangles, axis=1)
        return constant + by_x * (x - origin_x) + by_y * (y - origin_y), area

    def _outline_terms(self, from_x: Array, from_y: Array, sides: Array) -> tuple[Array, Array]:
        """The same sums over the ends a and b of each side, for a target p given as p - a.

        With p as the origin, the circle through p, a and b has its centre at (a + b + s perp(b - a)) / 2,
        where s = a.b / (a x b). The areas are then s (a - b).b for a, and s (b - a).a for b.
        """
        along_x, along_y, start_value, end_value = self._side_table.take(sides, axis=1)
        to_x, to_y = along_x - from_x, along_y - from_y
        slant = (from_x * to_x + from_y * to_y) / (along_x * from_y - along_y * from_x)
        at_start, at_end = along_x * to_x + along_y * to_y, along_x * from_x + along_y * from_y
        return slant * (at_start * start_value + at_end * end_value), slant * (at_start + at_end)

    def _tabulate_triangles(self, values: Array) -> None:
        """Corner a of triangle abc, with circumcentre o, gets (b - c) x (2 o - a - p), which is linear in p."""
        mesh = self.triangulation
        origins = mesh.points[mesh.corners[:, 0]]
        vertices = mesh.points[mesh.corners] - origins[:, None]
        squares = (vertices**2).sum(axis=2, keepdims=True)
        normal = vertices[:, 2] * squares[:, 1] - vertices[:, 1] * squares[:, 2]
        areas = np.where(mesh.is_real & (mesh.doubled_areas > 0), mesh.doubled_areas, np.inf)
        diameters = np.column_stack([normal[:, 1], -normal[:, 0]]) / areas[:, None]
        opposite = vertices[:, [1, 2, 0]] - vertices[:, [2, 0, 1]]
        shares = cross(opposite, diameters[:, None] - vertices)
        slopes = np.einsum("tk,tkc->ct", values, opposite)
        constants = np.einsum("tk,tk->t", values, shares)
        self._triangle_table = np.array([*origins.T, constants, slopes[1], -slopes[0], shares.sum(axis=1)])
        self._diameters = diameters

    def _tabulate_sides(self, values: Array) -> None:
        mesh = self.triangulation
        starts, ends = (mesh.points[mesh.corners[:, order].ravel()] for order in ([1, 2, 0], [2, 0, 1]))
        self._start_x, self._start_y = np.ascontiguousarray(starts.T)
        self._side_table = np.array([*(ends - starts).T, values[:, [1, 2, 0]].ravel(), values[:, [2, 0, 1]].ravel()])
        self._beyond = beyond = mesh.neighbours.ravel()
        # The diameter, from the side's start, of the circumcircle of the triangle beyond it.
        far = self._diameters[beyond] + 2 * (mesh.points[mesh.corners[beyond, 0]] - starts)
        self._far_x, self._far_y = np.ascontiguousarray(far.T)
        entered = (mesh.neighbours[beyond] == np.arange(len(beyond))[:, None] // 3).argmax(axis=1)
        self._onward = 3 * beyond[:, None] + (entered[:, None] + (1, 2)) % 3
