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
            tr(
                "Shows the variogram in every direction at once, and suggests the direction in which the values are "
                "most continuous (anisotropy)."
            ),
            tr(
                "The centre of the map stands for a distance of 0, and the low values stretch along the most "
                "continuous direction. Choose points or a raster, type a model, or do both to compare them. If you "
                "add a second field, you get a map of the cross variogram."
            ),
            tr(
                "The coordinates of the output rasters are distances between points, not places, so the rasters have "
                "no CRS. In 3D, each band is a level."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            *variable_parameters(),
            number(
                "LAG",
                tr("Lag"),
                tr("The size of each cell of the variogram map. Leave it empty to have it chosen from the data."),
                minimum=0,
            ),
            lags_parameter(tr("How many cells the map has on each side of its centre."), 10),
            text(
                "MODEL",
                tr("Variogram model"),
                tr("A model to draw as a variogram map. Leave it empty to draw the model that the data suggest."),
            ),
            *advanced(
                number(
                    "VERTICAL_LAG",
                    tr("Vertical lag"),
                    tr("In 3D, the height of each cell. Leave it empty to have it chosen from the data."),
                    minimum=0,
                ),
                number(
                    "VERTICAL_LAGS",
                    tr("Number of vertical lags"),
                    tr("In 3D, how many cells the map has above and below its centre."),
                    5,
                    1,
                    1000,
                    whole=True,
                ),
                number(
                    "MIN_PAIRS",
                    tr("Fewest pairs in a cell"),
                    tr("Cells with fewer pairs of points than this get no value."),
                    1,
                    1,
                    whole=True,
                ),
            ),
            *sampling_parameters(),
            *advanced(nodata_parameter()),
            raster_output(
                "OUTPUT",
                tr("Variogram map"),
                tr("The variogram map of the data, or of the model if you chose no data."),
            ),
            report_output(),
            raster_output("OUTPUT_PAIRS", tr("Pairs"), tr("How many pairs of points each cell holds."), ticked=False),
            raster_output(
                "OUTPUT_THEORETICAL",
                tr("Map of the model"),
                tr("The model's variogram, on the same cells as the variogram map."),
                ticked=False,
            ),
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
