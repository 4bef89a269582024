"""Minimum curvature with tension."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...engine.common.wording import tr
from ..parameters.declaring import number
from ..parameters.search import barriers_parameter
from .interpolator_base import InterpolationAlgorithm

if TYPE_CHECKING:
    from ...engine.core.estimator import Method
    from .map_run import MapRun


class MinimumCurvatureAlgorithm(InterpolationAlgorithm):
    is_distance_based = False

    def displayName(self) -> str:
        return tr("Minimum curvature")

    def method_label(self) -> str:
        return tr("minimum curvature")

    def keywords(self) -> str:
        return tr("minimum curvature, Briggs, tension, fault, geophysics, bathymetry, interpolate, grid, surface")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes the smoothest map that passes through the points, and can break it along faults."),
            tr(
                "It suits gravity, magnetic and depth surveys, and data collected along lines. If the map shows false "
                "peaks or pits between or beyond the points, raise the tension."
            ),
            tr(
                "The whole grid is computed at once, so the result depends a little on the cell size and the extent. "
                "Points in the same cell are averaged."
            ),
        ]

    def add_method_parameters(self) -> None:
        help_text = tr(
            "How tightly the surface is stretched between the points. 0 gives the smoothest map, 0.25 suits most "
            "surveys, and 1 allows no peak or pit between the points."
        )
        self.add(number("TENSION", tr("Tension"), help_text, 0, 0, 1), barriers_parameter())

    def method(self, run: MapRun) -> Method:
        from ...engine.deterministic.curvature.minimum_curvature import MinimumCurvature, grid_in_space, solving_grid
        from ..reading.barriers import read_barriers

        area, barriers = run.layout.area, read_barriers(run.inputs, run.survey.space)
        grid = grid_in_space(area)
        grid = solving_grid(grid, run.survey.samples.coordinates, barriers is not None, area.grid.cell_width)
        return MinimumCurvature(run.inputs.number("TENSION"), grid, barriers)
