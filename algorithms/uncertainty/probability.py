"""Maps of the chance that a limit is passed, of quantiles, and of classes."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters import uncertainty
from ..parameters.common import (
    cleaning_parameters,
    grid_parameters,
    model_output,
    model_parameter,
    point_parameters,
    validation_parameters,
)
from ..parameters.declaring import POINTS, advanced, choice, layer_output, raster, raster_output, report_output, text
from ..parameters.kriging import allowance_parameter
from ..parameters.search import search_parameters
from ..parameters.volume import optional_3d_parameters


class ProbabilityAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Probability map")

    def keywords(self) -> str:
        return tr("probability, risk, exceedance, threshold, limit, quantile, indicator, disjunctive, kriging, classes")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Maps the chance that the value is above a limit, with a report on how reliable those chances are."),
            tr(
                "Choose the points and the field, type the limit, and press Run. Each threshold gets a band. "
                "A field of names, such as soil types, gives the chance of each class and the likeliest one."
            ),
            tr(
                "A typed model describes the normal scores, with a sill of 1, or else the indicators: one model for "
                'all, or one for each threshold, separated by "|". For probability kriging, each model is of two '
                "variables: the indicator and the rank."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            uncertainty.samples_parameter(),
            point_parameters()[1],
            uncertainty.thresholds_parameter(tr("Empty: the median.")),
            choice(
                "METHOD",
                tr("Method"),
                tr("Multi-Gaussian suits most data. Choose indicator for many zeros, for classes, or with soft data."),
                [
                    tr("Multi-Gaussian kriging"),
                    tr("Indicator kriging"),
                    tr("Probability kriging"),
                    tr("Disjunctive kriging"),
                ],
            ),
            uncertainty.quantiles_parameter(),
            *grid_parameters(),
            *advanced(
                model_parameter(),
                allowance_parameter(),
                raster(
                    "SOFT_DATA",
                    tr("Soft data"),
                    tr("A raster that hints at the values, such as a soil map. For indicator kriging."),
                    optional=True,
                ),
                text(
                    "CLASS_LIMITS",
                    tr("Class limits of the soft data"),
                    tr(
                        "Separated by semicolons or spaces. Empty: a class for each code, or classes with equal "
                        "numbers of points."
                    ),
                ),
            ),
            *uncertainty.indicator_parameters(),
            *uncertainty.histogram_parameters(),
            *search_parameters(in_3d=True),
            *cleaning_parameters(),
            *validation_parameters(),
            *uncertainty.closing_parameters(),
            *optional_3d_parameters(),
        )
        self._add_outputs()

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .probability_run import ProbabilityRun

        ProbabilityRun(inputs, outputs, tr("probability")).execute()

    def _add_outputs(self) -> None:
        self.add(
            raster_output("OUTPUT", tr("Probability"), tr("From 0 to 1: one band for each threshold or class.")),
            uncertainty.quantiles_output(),
            raster_output("OUTPUT_CLASS", tr("Likeliest class"), tr("For a field of classes."), ticked=False),
            report_output(),
            uncertainty.targets_output(tr("The target features, with a field for each band: prob_1, quantile_1...")),
            layer_output(
                "OUTPUT_RESIDUALS",
                tr("Validation at the points"),
                tr("Each point's observed value, and what it was given while it was hidden."),
                POINTS,
                ticked=False,
            ),
        )
        self.addOutput(model_output())
        self.add_number_outputs({"BRIER": tr("Brier score")})
