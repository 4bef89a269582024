"""The base of every interpolator: declares what they share, and names the hooks they fill."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import (
    clamp_parameters,
    cleaning_parameters,
    error_labels,
    grid_parameters,
    map_error_label,
    point_parameters,
    residuals_output,
    validation_parameters,
)
from ..parameters.declaring import (
    LINES,
    POINTS,
    POLYGONS,
    advanced,
    layer,
    layer_output,
    raster_output,
    report_output,
    scheduler,
    seed,
    threads,
)

if TYPE_CHECKING:
    from ...engine.core.estimator import Method, Surface
    from ...engine.reports.page import Page
    from .interpolation_run import InterpolationRun

_FITTED = ("MODEL", "LAMBDA", "MEANS", "CORRELATIONS", "SMOOTHING")


class InterpolationAlgorithm(VariogridAlgorithm):
    has_variance = False
    # Whether the method needs only distances, so that chords through the globe serve for worldwide points.
    is_distance_based = True
    # Whether INPUT may hold polygons, whose values are means over them.
    takes_polygons = False
    # Whether the report names spikes and mis-levelled lines, which takes a kriging variance.
    names_suspects = False

    def method_label(self) -> str:
        """The method in a few lower-case words, for layer names such as "zinc (kriging)"."""
        raise NotImplementedError

    def method(self, run: InterpolationRun) -> Method:
        """The engine's settings, from `run.inputs`."""
        raise NotImplementedError

    def add_method_parameters(self) -> None:
        """Declare the method's own parameters."""

    def add_method_outputs(self) -> None:
        """Declare the method's own outputs."""

    def resolved_parameters(self, surface: Any) -> dict[str, Any]:
        """The values that fitting chose for parameters left empty; they go into the recipe."""
        search = getattr(surface.method, "search", None)
        return {} if search is None else {"MAX_POINTS": search.named_points}

    def chosen_settings(self, run: InterpolationRun, surface: Any) -> list[str]:
        """The labels of the settings that were fitted to all the points, and so to those that validation hides."""
        inputs, resolved = run.inputs, self.resolved_parameters(surface)
        fitted = [name for name in _FITTED if resolved.get(name) is not None and not inputs.is_given(name)]
        return [inputs.label(name) for name in fitted if self.parameterDefinition(name)]

    def error_meaning(self) -> str:
        """How to read the standard error."""
        return tr("The true value lies within 1.64 standard errors of the estimate about 9 times in 10.")

    def add_report_sections(self, page: Page, run: InterpolationRun, surface: Surface) -> None:
        """Add what the method has to say to the report."""

    def write_method_outputs(self, run: InterpolationRun, surface: Surface) -> None:
        """Write the outputs of `add_method_outputs`."""

    def input_parameters(self) -> list[Any]:
        """INPUT and FIELD."""
        return point_parameters()

    def target_parameters(self) -> list[Any]:
        help_text = tr(
            "Estimate at these points too, such as planned wells, or the mean over each line or polygon, such as "
            "a field or a basin. Choose an output for them below."
        )
        return [layer("TARGETS", tr("Targets"), help_text, [POINTS, LINES, POLYGONS], optional=True)]

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(*self.input_parameters())
        self.add_method_parameters()
        self.add(*grid_parameters(), *cleaning_parameters(), *clamp_parameters(), *validation_parameters())
        self.add(*advanced(*self.target_parameters(), seed(), threads(), scheduler()))
        self._add_outputs()

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .interpolation_run import InterpolationRun

        InterpolationRun(self, inputs, outputs).execute()

    def _add_outputs(self) -> None:
        self.add(raster_output("OUTPUT", tr("Map"), tr("The estimate at the centre of each cell.")))
        if self.has_variance:
            self.add(
                raster_output(
                    "OUTPUT_STD_ERROR",
                    tr("Standard error"),
                    tr("How far off each estimate typically is, in the data's units."),
                ),
                raster_output("OUTPUT_VARIANCE", tr("Variance"), tr("The square of the standard error."), ticked=False),
            )
        self.add(
            report_output(),
            layer_output(
                "OUTPUT_TARGETS",
                tr("Estimates at the targets"),
                tr("The target features, with the fields estimate and std_error."),
                ticked=False,
            ),
            residuals_output(ticked=False),
        )
        self.add_method_outputs()
        self.add_number_outputs({**error_labels(), **map_error_label()})
