"""Interpolation on Delaunay triangles."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.common.wording import tr
from ..parameters.declaring import POLYGONS, choice, layer_output, number
from .interpolator_base import InterpolationAlgorithm

if TYPE_CHECKING:
    from ...engine.core.estimator import Method
    from .map_run import MapRun


class TinAlgorithm(InterpolationAlgorithm):
    makes_terraces = keeps_breaklines = True
    is_distance_based = False

    def displayName(self) -> str:
        return tr("Triangulation (TIN)")

    def method_label(self) -> str:
        return tr("triangulation")

    def keywords(self) -> str:
        return tr("TIN, triangulation, Delaunay, linear, cubic, Clough-Tocher, terrain, interpolate, grid, surface")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Joins the points into triangles, and makes a map that passes through every point."),
            tr(
                "It suits dense, accurate points, such as a topographic survey. Cells outside the triangles are left "
                "empty. To keep triangles from spanning unsurveyed ground, limit the length of their sides."
            ),
        ]

    def add_method_parameters(self) -> None:
        self.add(
            choice(
                "METHOD",
                tr("Method"),
                tr(
                    "Linear makes each triangle flat. Cubic makes a smooth map, which may go beyond the measured "
                    "values."
                ),
                [tr("Linear"), tr("Cubic (Clough-Tocher)")],
            ),
            number(
                "MAX_EDGE",
                tr("Longest side of a triangle"),
                tr(
                    "In the units of the points' CRS, or in metres for longitude and latitude. Leave it empty for no "
                    "limit."
                ),
                minimum=0,
            ),
        )

    def add_method_outputs(self) -> None:
        help_text = tr(
            "The triangles as polygons, with the values as Z. The fields value_1, value_2 and value_3 hold the values "
            "at the corners, and max_edge the longest side."
        )
        self.add(layer_output("OUTPUT_TRIANGLES", tr("Triangles"), help_text, POLYGONS, ticked=False))

    def method(self, run: MapRun) -> Method:
        from ...engine.deterministic.triangles.tin import Tin

        return Tin(run.inputs.choice("METHOD", (False, True)), run.inputs.optional_number("MAX_EDGE"))

    def write_method_outputs(self, run: MapRun, surface: Any) -> None:
        if run.outputs.wants("OUTPUT_TRIANGLES"):
            from .tin_triangles import write_triangles

            write_triangles(run.outputs, run.survey, surface, run.title(tr("triangles")))
