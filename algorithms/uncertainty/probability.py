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
                "Choose the points and the field, type one or more limits as thresholds, and press Run. Each "
                "threshold gets its own map. For a field of names, such as soil types, you get the chance of each "
                "class and the likeliest class."
            ),
            tr(
                "If you type a variogram model, it must describe the normal scores, with a sill of 1. For indicator "
                "and probability kriging it must describe the indicators instead: type one model for all thresholds, "
                'or one for each, separated by "|". In probability kriging, each model has two variables: the '
                "indicator and the rank of the values."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            uncertainty.samples_parameter(),
            point_parameters()[1],
            uncertainty.thresholds_parameter(tr("Leave it empty to use the median.")),
            choice(
                "METHOD",
                tr("Method"),
                tr(
                    "Multi-Gaussian kriging suits most data. Choose indicator kriging if there are many zeros, if the "
                    "values are classes, or if you have soft data."
                ),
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
                    tr(
                        "A raster with indirect information about the values, such as a soil map. Only indicator "
                        "kriging uses it."
                    ),
                    optional=True,
                ),
                text(
                    "CLASS_LIMITS",
                    tr("Class limits of the soft data"),
                    tr(
                        "The limits that split the soft data into classes, separated by semicolons or spaces. Leave "
                        "it empty to get a class for each code, or classes with equal numbers of points."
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
            raster_output(
                "OUTPUT",
                tr("Probability"),
                tr(
                    "The chance, from 0 to 1, of being above each threshold or in each class. There is one band for "
                    "each."
                ),
            ),
            uncertainty.quantiles_output(),
            raster_output(
                "OUTPUT_CLASS",
                tr("Likeliest class"),
                tr("The most probable class in each cell. Only for a field of classes."),
                ticked=False,
            ),
            report_output(),
            uncertainty.targets_output(
                tr("A copy of the targets, with an added field for each band: prob_1, quantile_1...")
            ),
            layer_output(
                "OUTPUT_RESIDUALS",
                tr("Validation at the points"),
                tr("Each point's observed value, and the probabilities estimated for it from the other points."),
                POINTS,
                ticked=False,
            ),
        )
        self.addOutput(model_output())
        self.add_number_outputs({"BRIER": tr("Brier score")})
