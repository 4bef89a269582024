"""The base of every interpolator: declares the parameters and outputs that they share, and runs them."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import (
    clamp_parameters,
    cleaning_parameters,
    contour_interval_parameter,
    contours_output,
    cycle_parameter,
    error_labels,
    grid_parameters,
    line_parameters,
    map_error_label,
    point_parameters,
    residuals_output,
    std_error_output,
    validation_parameters,
)
from ..parameters.declaring import (
    LINES,
    POINTS,
    POLYGONS,
    advanced,
    explained,
    layer,
    layer_output,
    raster_output,
    report_output,
    scheduler,
    seed,
    threads,
)
from .interpolator_hooks import Interpolator


class InterpolationAlgorithm(Interpolator):
    def input_parameters(self) -> list[Any]:
        """INPUT and FIELD."""
        if not self.takes_lines:
            return point_parameters()
        points, field = point_parameters([POINTS, LINES])
        return [explained(points, tr("The measurements, in any CRS: points, multipoints or contour lines.")), field]

    def target_parameters(self) -> list[Any]:
        help_text = tr(
            "Other places to estimate: points such as planned wells, or lines and polygons such as fields or basins, "
            'which each get their mean. Also choose an output for "Estimates at the targets".'
        )
        return [layer("TARGETS", tr("Targets"), help_text, [POINTS, LINES, POLYGONS], optional=True)]

    def closing_parameters(self) -> list[Any]:
        """Advanced ones of the method that few will need."""
        return []

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(*self.input_parameters())
        self.add_method_parameters()
        self.add(
            *grid_parameters(self.cells_along), *cleaning_parameters(), *clamp_parameters(), *validation_parameters()
        )
        self.add(*advanced(contour_interval_parameter()) * self.has_contours)
        self.add(*line_parameters() * self.takes_lines, *advanced(cycle_parameter()) * self.takes_angles)
        self.add(*advanced(*self.target_parameters(), *self.closing_parameters(), seed(), threads(), scheduler()))
        self._add_outputs()

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .interpolation_run import InterpolationRun

        InterpolationRun(self, inputs, outputs).execute()

    def _add_outputs(self) -> None:
        self.add(raster_output("OUTPUT", tr("Map"), tr("The estimate at the centre of each cell.")))
        if self.has_variance:
            self.add(
                std_error_output(),
                raster_output("OUTPUT_VARIANCE", tr("Variance"), tr("The square of the standard error."), ticked=False),
            )
        self.add(
            *[contours_output()] * self.has_contours,
            report_output(),
            layer_output(
                "OUTPUT_TARGETS",
                tr("Estimates at the targets"),
                tr("A copy of the targets, with the added fields estimate and std_error."),
                ticked=False,
            ),
            residuals_output(ticked=False),
        )
        self.add_method_outputs()
        self.add_number_outputs({**error_labels(), **map_error_label()})
