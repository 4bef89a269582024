"""Jackknife and bootstrap maps."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ... import engine
from ...engine.common.wording import tr
from ...engine.runtime.progress import warn
from ..framework.catalogue import tool_class
from ..interpolate.interpolator_base import InterpolationAlgorithm
from ..parameters.declaring import advanced, choice, number
from ..parameters.methods import method_names
from ..parameters.search import search_parameters

if TYPE_CHECKING:
    from ...engine.reports.page import Page
    from ..interpolate.map_run import MapRun

_TOOLS = ("idw", "kriging", "nearest", "naturalneighbour", "tin", "trend", "spline", "minimumcurvature")


class ResamplingAlgorithm(InterpolationAlgorithm):
    """Borrows each interpolator's own parameters, and its reading of them."""

    takes_lines = takes_angles = False
    has_variance = True
    is_distance_based = False

    def displayName(self) -> str:
        return tr("Jackknife and bootstrap")

    def method_label(self) -> str:
        return tr("resampled")

    def keywords(self) -> str:
        return tr("jackknife, bootstrap, resampling, uncertainty, standard error, sensitivity, interpolate")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Shows how much a map depends on which points happened to be sampled, for any method."),
            self.error_meaning(),
        ]

    def error_meaning(self) -> str:
        return tr(
            "This standard error says how much the estimate changes with the choice of points. It leaves out how the "
            "ground varies between the points, so the true value may be much farther from the estimate."
        )

    def add_method_parameters(self) -> None:
        replicates_help = tr(
            "How many times the bootstrap draws the points. If there are more points than this number, the jackknife "
            "leaves them out in groups instead of one at a time."
        )
        self.add(
            choice(
                "INTERPOLATOR",
                tr("Method"),
                tr("The interpolation method to test. Its settings are under the advanced parameters."),
                [method_names()[tool] for tool in _TOOLS],
            ),
            choice(
                "RESAMPLING",
                tr("Resampling"),
                tr("The jackknife leaves out each point in turn. The bootstrap draws points at random, with repeats."),
                [tr("Jackknife"), tr("Bootstrap")],
            ),
            *advanced(number("REPLICATES", tr("Resamples"), replicates_help, 200, 2, whole=True), *search_parameters()),
        )
        for tool, names in _BORROWED.items():
            interpolator = tool_class("interpolate", tool)()
            interpolator.add_method_parameters()
            for name in names:
                parameter = interpolator.parameterDefinition(name).clone()
                parameter.setDescription(f"{method_names()[tool]}: {parameter.description()}")
                self.add(*advanced(parameter))

    def method(self, run: MapRun) -> engine.Resampled:
        from ...engine.validation.resampling import RESAMPLINGS

        inputs = run.inputs
        method = tool_class("interpolate", inputs.choice("INTERPOLATOR", _TOOLS))().method(run)
        scheme = inputs.choice("RESAMPLING", RESAMPLINGS)
        return engine.Resampled(method, scheme, inputs.integer("REPLICATES"), inputs.integer("SEED"))

    def resolved_parameters(self, surface: Any) -> dict[str, Any]:
        from ..writing.method_settings import tool_settings

        return tool_settings(surface.whole.method)[1]

    def write_method_outputs(self, run: MapRun, surface: Any) -> None:
        search = getattr(surface.whole.method, "search", None)
        if surface.method.scheme == "jackknife" and search is not None and not search.takes_all(len(surface.samples)):
            warn(
                tr(
                    "The jackknife exaggerates every change in a cell's neighbouring points, so its map can be "
                    "speckled and go beyond the measured values. For a smoother map, use the bootstrap, or set "
                    '"Maximum points in each estimate" to 0.'
                )
            )

    def add_report_sections(self, page: Page, run: MapRun, surface: Any) -> None:
        page.heading(tr("Resampling"))
        page.paragraph(
            f"{self.error_meaning()} {tr('The validation tests the interpolation method itself, without resampling.')}"
        )


_BORROWED = {
    "idw": ("POWER", "VARIANT", "SMOOTHING_DISTANCE"),
    "kriging": ("MODEL", "TRANSFORM", "LAMBDA", "TREND", "MEAN"),
    "tin": ("METHOD", "MAX_EDGE"),
    "trend": ("DEGREE", "LOCAL", "HARMONICS"),
    "spline": ("KERNEL", "SMOOTHING"),
    "minimumcurvature": ("TENSION",),
}
