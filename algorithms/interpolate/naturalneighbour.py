"""Sibson's natural neighbour interpolation."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.common.wording import tr
from .interpolator_base import InterpolationAlgorithm

if TYPE_CHECKING:
    from ...engine.core.estimator import Method
    from .map_run import MapRun


class NaturalNeighbourAlgorithm(InterpolationAlgorithm):
    makes_terraces = True
    is_distance_based = False

    def displayName(self) -> str:
        return tr("Natural neighbour")

    def method_label(self) -> str:
        return tr("natural neighbour")

    def keywords(self) -> str:
        return tr("natural neighbour, neighbor, Sibson, Voronoi, Thiessen, interpolate, grid, surface")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes a smooth map that passes through every point and never goes beyond their values."),
            tr(
                "It needs no settings, and copes well with clustered points. Cells outside the outline of the points "
                "(their convex hull) are left empty."
            ),
        ]

    def method(self, run: MapRun) -> Method:
        from ...engine.deterministic.triangles.natural_neighbour import NaturalNeighbour

        return NaturalNeighbour()
