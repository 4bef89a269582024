"""Mean variogram values, variances and regularised variograms of samples and blocks."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.declaring import TABLES, advanced, layer, layer_output, number, report_output, text
from ..parameters.variography import direction_parameters, lags_parameter


class SupportVarianceAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Support and variance")

    def keywords(self) -> str:
        return tr("support, block, core, dispersion variance, extension variance, regularisation, mean variogram")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Works out from a variogram model how much samples and blocks of given sizes vary."),
            tr(
                "The dispersion variance is that of the samples within a block. The extension variance is that of the "
                "error in taking one sample for its block. The regularised variograms are those that samples and "
                "blocks would show, to compare with an experimental one."
            ),
            tr("Type sizes along x, y and z: 10 is a segment, 10; 20 a rectangle, and 0; 0; 2 a vertical core."),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        sizes_help = tr("Lengths along x, y and z, as in 10; 10; 5. Empty: a point.")
        angles_help = tr("Azimuth, dip and roll, as in 30; -60. The first size then lies along that direction.")
        self.add(
            text(
                "MODEL",
                tr("Variogram model"),
                tr('The model of point values, as in "0.06 nugget + 0.6 spherical(900)".'),
                optional=False,
            ),
            text("SAMPLE_SIZE", tr("Size of a sample"), sizes_help),
            text("BLOCK_SIZE", tr("Size of a block"), sizes_help),
            layer(
                "INPUT",
                tr("Variogram table"),
                tr("The samples' experimental variogram, to draw under the curves."),
                [TABLES],
                optional=True,
            ),
            *advanced(
                text("SAMPLE_ANGLES", tr("Orientation of the sample"), angles_help),
                text("BLOCK_ANGLES", tr("Orientation of the block"), angles_help),
                text(
                    "SAMPLE_OFFSET",
                    tr("Place of the sample"),
                    tr("The x, y and z of its centre, from the block's centre. Empty: at the centre."),
                ),
                number(
                    "SAMPLE_NUGGET",
                    tr("Nugget between samples"),
                    tr("A nugget seen in the samples' own variogram. The model's nugget averages out over any size."),
                    0,
                    0,
                ),
                *direction_parameters(tr("The directions of the curves. Empty: the table's, or along the sample.")),
                number("LAG", tr("Lag"), tr("The step of the curves. Empty: chosen from the model."), minimum=0),
                lags_parameter(tr("How many steps."), 40),
            ),
            layer_output(
                "OUTPUT",
                tr("Regularised variograms"),
                tr("The variograms of points, samples and blocks, by distance."),
                TABLES,
            ),
            report_output(),
        )
        labels = {
            "GAMMA_SAMPLE": tr("Mean variogram within the sample"),
            "GAMMA_BLOCK": tr("Mean variogram within the block"),
            "GAMMA_BETWEEN": tr("Mean variogram between sample and block"),
            "DISPERSION_VARIANCE": tr("Dispersion variance"),
            "EXTENSION_VARIANCE": tr("Extension variance"),
        }
        self.add_number_outputs(labels)

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .supportvariance_run import run_supports

        run_supports(inputs, outputs)
