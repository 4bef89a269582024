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
            tr(
                "Uses a variogram model to work out how much the values of samples and blocks vary, given their sizes "
                "(their support)."
            ),
            tr(
                "The dispersion variance measures how much samples vary within a block. The extension variance "
                "measures the error of using one sample as the value of its block. The regularised variograms are "
                "those that samples and blocks of these sizes would give, to compare with an experimental variogram."
            ),
            tr(
                'Type sizes along x, y and z: "10" is a line, "10; 20" is a rectangle, and "0; 0; 2" is a vertical '
                "core."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        sizes_help = tr("The lengths along x, y and z, as in 10; 10; 5. Leave it empty for a point.")
        angles_help = tr(
            "The azimuth, dip and roll in degrees, as in 30; -60. The first length of the size then lies along that "
            "direction."
        )
        self.add(
            text(
                "MODEL",
                tr("Variogram model"),
                tr('The variogram model of values measured at points, as in "0.06 nugget + 0.6 spherical(900)".'),
                optional=False,
            ),
            text("SAMPLE_SIZE", tr("Size of a sample"), sizes_help),
            text("BLOCK_SIZE", tr("Size of a block"), sizes_help),
            layer(
                "INPUT",
                tr("Variogram table"),
                tr("The samples' experimental variogram, to draw with the computed curves for comparison."),
                [TABLES],
                optional=True,
            ),
            *advanced(
                text("SAMPLE_ANGLES", tr("Orientation of the sample"), angles_help),
                text("BLOCK_ANGLES", tr("Orientation of the block"), angles_help),
                text(
                    "SAMPLE_OFFSET",
                    tr("Place of the sample"),
                    tr(
                        "The x, y and z of the sample's centre, measured from the block's centre. Leave it empty to "
                        "put the sample at the centre."
                    ),
                ),
                number(
                    "SAMPLE_NUGGET",
                    tr("Nugget between samples"),
                    tr(
                        "The nugget seen in the variogram of the samples themselves. The model's own nugget applies "
                        "only to points, and averages out over anything larger."
                    ),
                    0,
                    0,
                ),
                *direction_parameters(
                    tr(
                        "The directions in which the variograms are computed. Leave it empty to use the table's "
                        "directions or, without them, the sample's long axis."
                    )
                ),
                number(
                    "LAG",
                    tr("Lag"),
                    tr(
                        "The step between the distances at which the variograms are computed. Leave it empty to have "
                        "it chosen from the table or the model."
                    ),
                    minimum=0,
                ),
                lags_parameter(tr("The number of distances at which the variograms are computed."), 40),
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
