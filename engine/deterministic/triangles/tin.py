"""Linear or cubic (Clough-Tocher) interpolation on Delaunay triangles."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.estimator import Method, Prediction, Surface
from ...core.samples import Samples, Targets
from ..extremes import Extremes
from .clough_tocher import CloughTocher
from .triangulation import Location, TriangulatedSurface


@dataclass(frozen=True)
class Tin(Method):
    """A plane in each Delaunay triangle, or `cubic` (Clough-Tocher) pieces that join with continuous slopes.

    There are no estimates outside the samples' hull, nor in triangles with a side longer than `max_edge`, in the
    coordinates' unit. It works in a plane.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> Tin().fit(samples).predict([[50, 25]]).estimate.round(6).tolist()
    [2.0]
    """

    cubic: bool = False
    max_edge: float | None = None

    works_in_3d: ClassVar[bool] = False

    def __post_init__(self) -> None:
        if self.max_edge is not None and not self.max_edge > 0:
            raise VariogridError(tr("The longest side must be above 0; leave it empty for no limit."))

    @property
    def minimum_samples(self) -> int:
        return 3

    def _build(self, samples: Samples) -> Surface:
        surface = TinSurface(self, samples)
        if not surface.is_kept.any():
            longest = surface.longest_sides[surface.triangulation.is_real]
            raise VariogridError(
                tr(
                    "Every triangle has a side longer than {limit}; try {suggestion}, or leave the limit empty.",
                    limit=self.max_edge,
                    suggestion=float(f"{2 * np.median(longest):.2g}"),
                )
            )
        return surface


class TinSurface(TriangulatedSurface):
    """`is_kept` and `longest_sides` have an entry for each triangle of the triangulation."""

    method: Tin

    def __init__(self, method: Tin, samples: Samples) -> None:
        super().__init__(method, samples)
        self._extremes = Extremes(samples.values)
        mesh = self.triangulation
        self.longest_sides = mesh.side_lengths.max(axis=1) * mesh.scale
        limit = (method.max_edge or np.inf) + mesh.tolerance * mesh.scale
        self.is_kept = mesh.is_real & (self.longest_sides <= limit)
        if method.cubic:
            # The slope at a sample depends on all the others, but about four times less with each ring.
            self.rings, self.leave_one_out_limit = 4, 1000
            self._cubic = CloughTocher(mesh, samples.values)

    def kept_triangles(self) -> tuple[Array, Array]:
        """Their corners, anticlockwise from the lowest row of `samples` and sorted, and their longest sides."""
        corners = self.triangulation.corners[self.is_kept]
        corners = np.take_along_axis(corners, (corners.argmin(axis=1)[:, None] + np.arange(3)) % 3, axis=1)
        order = np.lexsort(corners.T[::-1])
        return corners[order], self.longest_sides[self.is_kept][order]

    def refit(self, samples: Samples) -> Surface:
        return TinSurface(self.method, samples)

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        location = self.triangulation.locate(targets.coordinates)
        values = self._cubic(location) if self.method.cubic else self._linear(location)
        is_cut = self._is_cut(location)
        prediction = self._within_hull(len(targets), location, np.where(is_cut, np.nan, values))
        prediction.remarks.update(self._extremes.remarks(prediction.estimate))
        if is_cut.any():
            prediction.gaps[tr("the triangle there has a side longer than the limit")] = int(is_cut.sum())
        return prediction

    def _is_cut(self, location: Location) -> Array:
        """A target on a sample, or on the side of a kept triangle, keeps its estimate."""
        mesh = self.triangulation
        is_cut = ~self.is_kept[location.triangles]
        if is_cut.any():
            triangles = location.triangles[is_cut]
            heights = location.weights[is_cut] * mesh.doubled_areas[triangles, None] / mesh.side_lengths[triangles]
            beyond = mesh.neighbours[triangles]
            is_cut[is_cut] = ~((heights <= mesh.tolerance) & (beyond >= 0) & self.is_kept[beyond]).any(axis=1)
            is_cut &= ~mesh.at_corner(location)
        return is_cut
