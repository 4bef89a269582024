"""Kriging of repeated readings, in space and time."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters import common
from ..parameters.declaring import advanced, field, layer, scheduler, seed, text, threads
from ..parameters.kriging import drift_parameter, transform_parameter
from ..parameters.uncertainty import targets_output


class SpaceTimeAlgorithm(VariogridAlgorithm):
    cells_along = 250

    def displayName(self) -> str:
        return tr("Space-time kriging")

    def keywords(self) -> str:
        return tr("space, time, kriging, monitoring, wells, stations, dates, gaps, seasonal, animation, temporal")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes a map for each date, with its standard error, from repeated readings at wells or stations."),
            tr(
                "If a well was missed on one date, its value is estimated from its readings on other dates and from "
                "nearby wells. The layer needs one row for each reading. The maps load ready to animate with the "
                "Temporal Controller."
            ),
            tr("For concentrations and other skewed values, choose the Log transform."),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        model_help = tr(
            "Leave it empty to have a model fitted. In your own model, each term is a sill, a shape in space and a "
            'shape in time, as in "1 nugget * constant + 4 spherical(900) * exponential(30)". With dates, the ranges '
            "in time are in days."
        )
        self.add(
            *common.point_parameters(),
            field(
                "TIME_FIELD", tr("Field with the dates"), tr("Dates, text that holds dates, or numbers such as years.")
            ),
            text(
                "TIMES",
                tr("Dates to map"),
                tr(
                    "Separate the dates with semicolons, as in 2024-03-01; 2024-09-01. Leave it empty to map every "
                    "sampled date or, if there are more than 60, evenly spaced dates."
                ),
            ),
            transform_parameter(),
            *common.grid_parameters(self.cells_along),
            *advanced(text("MODEL", tr("Variogram model"), model_help), drift_parameter(), common.lambda_parameter()),
            *common.cleaning_parameters(),
            *common.clamp_parameters(),
            *advanced(
                layer(
                    "TARGETS",
                    tr("Targets"),
                    tr(
                        'Other points to estimate, each on its own date. Also choose an output for "Estimates at the '
                        'targets".'
                    ),
                    optional=True,
                ),
                field(
                    "TARGET_TIME_FIELD",
                    tr("Field with the targets' dates"),
                    tr("Leave it empty if the field has the same name as in the input layer."),
                    "TARGETS",
                    optional=True,
                ),
                seed(),
                threads(),
                scheduler(),
            ),
            *common.stack_outputs(tr("One band for each date. The maps load as a group of layers.")),
            targets_output(tr("A copy of the targets, with the added fields estimate and std_error.")),
        )
        self.addOutput(common.model_output())
        self.add_number_outputs({"RMSE": tr("Root mean squared error for missed readings"), **common.map_error_label()})

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .spacetime_run import SpaceTimeRun

        SpaceTimeRun(inputs, outputs, tr("space-time kriging")).execute()
