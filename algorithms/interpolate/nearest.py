"""Nearest neighbour."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.common.wording import tr
from ..parameters.declaring import advanced
from ..parameters.search import barriers_parameter, ellipse_parameters, read_search
from .interpolator_base import InterpolationAlgorithm

if TYPE_CHECKING:
    from ...engine.core.estimator import Method
    from .map_run import MapRun


class NearestAlgorithm(InterpolationAlgorithm):
    def displayName(self) -> str:
        return tr("Nearest neighbour")

    def method_label(self) -> str:
        return tr("nearest neighbour")

    def keywords(self) -> str:
        return tr("nearest, neighbour, neighbor, thiessen, voronoi, polygons of influence, interpolate, grid, classes")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes a map in which each cell has the value of the nearest point."),
            tr("It invents no new values, so it suits class codes and points that already lie on a grid."),
        ]

    def add_method_parameters(self) -> None:
        self.add(*advanced(*ellipse_parameters(), barriers_parameter()))

    def method(self, run: MapRun) -> Method:
        from ...engine.deterministic.weighting.nearest import Nearest

        return Nearest(read_search(run.inputs, run.survey.space))
