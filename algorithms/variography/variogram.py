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
    also_advanced = ("FIT",)

    def displayName(self) -> str:
        return tr("Variogram")

    def keywords(self) -> str:
        return tr("variogram, semivariogram, experimental, cross, directional, cloud, autocorrelation, time series")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Shows how the difference between values grows with the distance between points, and fits a model for "
                "use in kriging."
            ),
            tr(
                "Choose the points and the field, and press Run. To see whether the pattern depends on direction "
                "(anisotropy), type azimuths such as 0; 45; 90; 135. The advanced parameters offer cross variograms, "
                "3D, rasters, and series in time or down drill holes."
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
                "LAG",
                tr("Lag"),
                tr(
                    "Pairs of points are grouped into distance classes of this width. Leave it empty to have it "
                    "chosen from the data."
                ),
                minimum=0,
            ),
            lags_parameter(tr("How many distance classes the variogram has.")),
            *direction_parameters(
                tr(
                    "The directions to compute a variogram for, in degrees clockwise from north, as in 0; 45; 90; "
                    "135. Leave it empty to get one variogram for all directions together."
                )
            ),
            *advanced(
                number(
                    "LAG_TOLERANCE",
                    tr("Lag tolerance"),
                    tr(
                        "With a tolerance, each distance class is centred on a multiple of the lag and reaches this "
                        "far to each side."
                    ),
                    minimum=0,
                ),
                number(
                    "ANGLE_TOLERANCE",
                    tr("Angle tolerance"),
                    tr(
                        "A pair of points counts for a direction if it is within this many degrees of it, on either "
                        "side."
                    ),
                    22.5,
                    0,
                    90,
                ),
                number(
                    "BANDWIDTH",
                    tr("Bandwidth"),
                    tr(
                        "A pair of points counts for a direction only if its sideways offset from that direction is "
                        "within this distance. Leave it empty for no limit."
                    ),
                    minimum=0,
                ),
                number(
                    "VERTICAL_LAG",
                    tr("Vertical lag"),
                    tr(
                        "The lag for directions steeper than 45°. Leave it empty to use the lag above or, if that is "
                        "empty too, to have it chosen from the heights."
                    ),
                    minimum=0,
                ),
                text(
                    "DIRECTION_LAGS",
                    tr("Lag of each direction"),
                    tr(
                        "One lag for each direction, in the order of the azimuths and dips, as in 100; 100; 0.5. "
                        "These replace the lags above."
                    ),
                ),
                text(
                    "DIRECTION_LAG_TOLERANCES",
                    tr("Lag tolerance of each direction"),
                    tr("One tolerance for each direction, as in 50; 50; 0.25. These replace the lag tolerance above."),
                ),
                text(
                    "DIRECTION_ANGLE_TOLERANCES",
                    tr("Angle tolerance of each direction"),
                    tr(
                        "One tolerance for each direction, as in 22.5; 22.5; 5. These replace the angle tolerance "
                        "above."
                    ),
                ),
                field(
                    "POSITION_FIELD",
                    tr("Along a line: distance or date field"),
                    tr(
                        "Distances are taken from this field instead of the geometry, so the layer may be a plain "
                        "table. Time between dates is measured in days."
                    ),
                    optional=True,
                ),
                field(
                    "GROUP_FIELD",
                    tr("Along a line: field that names each series"),
                    tr(
                        "For example, the name of the well or drill hole. Points are paired only within their own "
                        "series, and all the pairs go into one variogram."
                    ),
                    optional=True,
                ),
            ),
            *fit_parameters(),
            *sampling_parameters(),
            layer_output("OUTPUT", tr("Variogram table"), tr("One row for each distance class."), TABLES),
            report_output(),
            layer_output(
                "OUTPUT_CLOUD",
                tr("Variogram cloud"),
                tr(
                    "One line for each pair of points, for the main field only. A short line with a high gamma joins "
                    "close points with very different values, and may reveal an outlier."
                ),
                TABLES,
                ticked=False,
            ),
        )
        add_fit_outputs(self)

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .variogram_run import VariogramRun

        VariogramRun(inputs, outputs).execute()
