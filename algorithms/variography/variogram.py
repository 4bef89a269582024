"""The experimental variogram, and a model fitted to it."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.declaring import TABLES, advanced, field, layer_output, number, report_output, text
from ..parameters.variography import (
    add_fit_outputs,
    direction_parameters,
    fit_parameters,
    lags_parameter,
    sampling_parameters,
    variable_parameters,
)


class ExperimentalVariogramAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Variogram")

    def keywords(self) -> str:
        return tr("variogram, semivariogram, experimental, cross, directional, cloud, autocorrelation, time series")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Shows how values grow apart with distance, and fits a model that kriging can use."),
            tr(
                "Choose the points and the field, and press Run. To look for anisotropy, type azimuths such as "
                "0; 45; 90; 135. Cross variograms, 3D, series in time or down holes, and rasters are under Advanced."
            ),
            tr(
                "A table with no geometry is read as a series in row order, in which an empty value leaves a gap. "
                "Under Advanced, each direction can have its own lag and tolerances."
            ),
            tr("Distances are in the units of the points' CRS, or in metres for longitude and latitude."),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            *variable_parameters(),
            number(
                "LAG", tr("Lag"), tr("The width of each class of distance. Empty: chosen from the data."), minimum=0
            ),
            lags_parameter(tr("How many classes of distance.")),
            *direction_parameters(tr("Degrees clockwise from north, as in 0; 45; 90; 135. Empty: all directions.")),
            *advanced(
                number(
                    "LAG_TOLERANCE",
                    tr("Lag tolerance"),
                    tr("Centres the classes on multiples of the lag, and reaches this far to each side."),
                    minimum=0,
                ),
                number(
                    "ANGLE_TOLERANCE",
                    tr("Angle tolerance"),
                    tr("How many degrees a pair may stray from a direction, to each side."),
                    22.5,
                    0,
                    90,
                ),
                number(
                    "BANDWIDTH",
                    tr("Bandwidth"),
                    tr("How far a pair may stray from a direction's line. Empty: no limit."),
                    minimum=0,
                ),
                number(
                    "VERTICAL_LAG",
                    tr("Vertical lag"),
                    tr("The lag for dips steeper than 45°. Empty: the lag if it is given, or chosen from the heights."),
                    minimum=0,
                ),
                text(
                    "DIRECTION_LAGS",
                    tr("Lag of each direction"),
                    tr("In the order of the azimuths and dips, as in 100; 100; 0.5. It replaces the lags above."),
                ),
                text(
                    "DIRECTION_LAG_TOLERANCES",
                    tr("Lag tolerance of each direction"),
                    tr("In the same order, as in 50; 50; 0.25. It replaces the lag tolerance above."),
                ),
                text(
                    "DIRECTION_ANGLE_TOLERANCES",
                    tr("Angle tolerance of each direction"),
                    tr("In the same order, as in 22.5; 22.5; 5. It replaces the angle tolerance above."),
                ),
                field(
                    "POSITION_FIELD",
                    tr("Along a line: distance or date field"),
                    tr("Used instead of the geometry, so a plain table will do. Dates are measured in days."),
                    optional=True,
                ),
                field(
                    "GROUP_FIELD",
                    tr("Along a line: field that names each series"),
                    tr("Such as the well or drill hole. Pairs are formed within each, and pooled."),
                    optional=True,
                ),
            ),
            *fit_parameters(),
            *sampling_parameters(),
            layer_output("OUTPUT", tr("Variogram table"), tr("One row for each class of distance."), TABLES),
            report_output(),
            layer_output(
                "OUTPUT_CLOUD",
                tr("Variogram cloud"),
                tr("A line for each pair of the first field. Short lines with a high gamma point to outliers."),
                TABLES,
                ticked=False,
            ),
        )
        add_fit_outputs(self)

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .variogram_run import VariogramRun

        VariogramRun(inputs, outputs).execute()
