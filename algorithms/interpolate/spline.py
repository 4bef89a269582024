"""Exact and smoothing splines."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.common.wording import tr
from ...engine.runtime.progress import inform
from ..parameters.declaring import advanced, choice, number
from ..parameters.search import read_search, search_parameters
from .interpolator_base import InterpolationAlgorithm

if TYPE_CHECKING:
    from ...engine.core.estimator import Method
    from .map_run import MapRun


class SplineAlgorithm(InterpolationAlgorithm):
    is_distance_based = False

    def displayName(self) -> str:
        return tr("Spline")

    def method_label(self) -> str:
        return tr("spline")

    def keywords(self) -> str:
        return tr("spline, thin plate, TPS, radial basis, RBF, tension, multiquadric, B-spline, interpolate, grid")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes a smooth map, like a flexible sheet bent through or near the points."),
            tr(
                "It suits values that change gently, such as a water table. The map may go beyond the measured "
                "values, especially far from the points; the Tension kernel overshoots least."
            ),
            tr(
                "Leave the search settings empty to get a seamless map, from any number of points. With search "
                "settings or barriers, each cell gets its own spline, and the map may show small steps."
            ),
        ]

    def add_method_parameters(self) -> None:
        kernels = [
            tr("Thin plate"),
            tr("Biharmonic"),
            tr("Tension"),
            tr("Regularised"),
            tr("Multiquadric"),
            tr("B-spline"),
        ]
        self.add(
            choice(
                "KERNEL",
                tr("Kernel"),
                tr("The kind of spline, which sets how the surface bends. Thin plate suits most data."),
                kernels,
            ),
            number(
                "SMOOTHING",
                tr("Smoothing"),
                tr(
                    "With 0 the map passes through every point; 1 smooths a little, and 1000 a lot. Leave it empty to "
                    "have it chosen by cross-validation."
                ),
                minimum=0,
            ),
            *advanced(
                number(
                    "KERNEL_LENGTH",
                    tr("Length of the spline"),
                    tr(
                        "A greater length makes the tension, regularised and multiquadric kernels stiffer. It is in "
                        "the units of the points' CRS, or in metres for longitude and latitude. Leave it empty to "
                        "have it chosen from the spacing of the points."
                    ),
                    minimum=0,
                ),
                number(
                    "KNOTS",
                    tr("Inner knots of the B-spline"),
                    tr(
                        "How many joints the B-spline has along the longer side of the survey; more knots allow more "
                        "detail, and 0 gives a single Bezier patch. Leave it empty to have it chosen from the number "
                        "of points."
                    ),
                    minimum=0,
                    whole=True,
                ),
            ),
            *search_parameters(),
        )

    def method(self, run: MapRun) -> Method:
        from ...engine.deterministic.splines.settings import KERNELS
        from ...engine.deterministic.splines.spline import Spline

        inputs = run.inputs
        return Spline(
            kernel=inputs.choice("KERNEL", KERNELS),
            smoothing=inputs.optional_number("SMOOTHING"),
            search=read_search(inputs, run.survey.space),
            length=inputs.optional_number("KERNEL_LENGTH"),
            knots=inputs.optional_integer("KNOTS"),
        )

    def resolved_parameters(self, surface: Any) -> dict[str, Any]:
        method = surface.method
        own = {"SMOOTHING": method.smoothing, "KERNEL_LENGTH": method.length, "KNOTS": method.knots}
        return {**super().resolved_parameters(surface), **own}

    def write_method_outputs(self, run: MapRun, surface: Any) -> None:
        if not run.inputs.is_given("SMOOTHING"):
            inform(tr("Smoothing chosen by cross-validation: {smoothing}.", smoothing=surface.method.smoothing))
