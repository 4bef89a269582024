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
            tr("Maps readings that were repeated at wells or stations, for each date, with standard errors."),
            tr(
                "A well that was missed on one date borrows from its own other readings as well as from its "
                "neighbours. "
                "The layer needs a row for each reading. The maps load ready for the Temporal Controller."
            ),
            tr("Concentrations and other skewed values map better with the transform Log."),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        model_help = tr(
            'Empty: one is fitted. Each term is a sill, a shape in space and a shape in time, as in "1 nugget * '
            'constant + 4 spherical(900) * exponential(30)". For dates, ranges in time are in days.'
        )
        self.add(
            *common.point_parameters(),
            field(
                "TIME_FIELD", tr("Field with the dates"), tr("Dates, text that holds dates, or numbers such as years.")
            ),
            text(
                "TIMES",
                tr("Dates to map"),
                tr("Such as 2024-03-01; 2024-09-01. Empty: those that were sampled, or up to 60 at a round step."),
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
                    tr("Estimate at these points too, each at its own date. Choose an output for them below."),
                    optional=True,
                ),
                field(
                    "TARGET_TIME_FIELD",
                    tr("Field with the targets' dates"),
                    tr("Empty: the field of the same name as in the first layer."),
                    "TARGETS",
                    optional=True,
                ),
                seed(),
                threads(),
                scheduler(),
            ),
            *common.stack_outputs(tr("One band for each date. They load as a group.")),
            targets_output(tr("The target features, with the fields estimate and std_error.")),
        )
        self.addOutput(common.model_output())
        self.add_number_outputs({"RMSE": tr("Root mean squared error in gaps"), **common.map_error_label()})

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .spacetime_run import SpaceTimeRun

        SpaceTimeRun(inputs, outputs, tr("space-time kriging")).execute()
