"""The variogram by lag vector, and the axes of anisotropy that it suggests."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import model_output, nodata_parameter
from ..parameters.declaring import advanced, number, raster_output, report_output, text
from ..parameters.variography import lags_parameter, sampling_parameters, variable_parameters


class VariogramMapAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Variogram map")

    def keywords(self) -> str:
        return tr("variogram, map, surface, anisotropy, direction, axes, ellipse, cross")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Shows the variogram in every direction at once, and suggests the axes of anisotropy."),
            tr(
                "The centre is a lag of 0. Low values stretch along the direction in which the data are most "
                "continuous. Give points or a raster, a model, or both to compare them. With one other field the map "
                "is of the cross variogram."
            ),
            tr("The rasters' coordinates are lags, not places, so they have no CRS. In 3D each band is a level."),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            *variable_parameters(),
            number("LAG", tr("Lag"), tr("The size of each cell. Empty: chosen from the data."), minimum=0),
            lags_parameter(tr("How many cells to each side of the centre."), 10),
            text("MODEL", tr("Variogram model"), tr("The model to draw. Empty: the one that the map suggests.")),
            *advanced(
                number(
                    "VERTICAL_LAG",
                    tr("Vertical lag"),
                    tr("In 3D, the height of each cell. Empty: chosen from the data."),
                    minimum=0,
                ),
                number(
                    "VERTICAL_LAGS",
                    tr("Number of vertical lags"),
                    tr("In 3D, how many cells above and below the centre."),
                    5,
                    1,
                    1000,
                    whole=True,
                ),
                number("MIN_PAIRS", tr("Fewest pairs in a cell"), tr("Cells with fewer stay empty."), 1, 1, whole=True),
            ),
            *sampling_parameters(),
            *advanced(nodata_parameter()),
            raster_output("OUTPUT", tr("Variogram map"), tr("That of the data or, with no data, that of the model.")),
            report_output(),
            raster_output("OUTPUT_PAIRS", tr("Pairs"), tr("How many pairs each cell holds."), ticked=False),
            raster_output("OUTPUT_THEORETICAL", tr("Map of the model"), tr("On the same cells."), ticked=False),
        )
        self.addOutput(model_output())
        labels = {
            "AZIMUTH": tr("Azimuth of the major axis"),
            "DIP": tr("Dip"),
            "ROLL": tr("Roll"),
            "RATIO": tr("Minor range / major range"),
            "VERTICAL_RATIO": tr("Vertical range / major range"),
        }
        self.add_number_outputs(labels)

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .variogrammap_run import VariogramMapRun

        VariogramMapRun(inputs, outputs).execute()
