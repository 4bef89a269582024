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
                "It suits values that change gently, such as a water table. It may go beyond the points' values, "
                "most of all far from them; the tension kernel does so least."
            ),
            tr(
                "Leave the search empty for a map without seams, from any number of points. With a search or "
                "barriers, each cell gets its own spline, and small steps show where the points in use change."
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
            choice("KERNEL", tr("Kernel"), tr("How the sheet bends. Thin plate suits most data."), kernels),
            number(
                "SMOOTHING",
                tr("Smoothing"),
                tr("0 passes through every point; 1 smooths a little, 1000 a lot. Empty: by cross-validation."),
                minimum=0,
            ),
            *advanced(
                number(
                    "KERNEL_LENGTH",
                    tr("Length of the spline"),
                    tr(
                        "A longer one makes the tension, regularised and multiquadric kernels stiffer. In the units "
                        "of the points' CRS, or in metres if it is geographic. Empty: from the points' spacing."
                    ),
                    minimum=0,
                ),
                number(
                    "KNOTS",
                    tr("Inner knots of the B-spline"),
                    tr("Along the longer side. 0 gives one Bezier patch. Empty: chosen from the size of the layer."),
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
