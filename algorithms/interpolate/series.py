"""Many maps in one run: of several fields, or of one field for each date, depth or parcel."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import clamp_parameters, cleaning_parameters, grid_parameters, point_parameters, stack_outputs
from ..parameters.declaring import TABLES, advanced, choice, field, layer_output, scheduler, seed, threads
from ..parameters.methods import covariates_parameter, method_names


class SeriesAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Series of maps")

    def keywords(self) -> str:
        return tr("series, batch, many fields, dates, campaigns, depths, groups, nutrients, analytes, interpolate")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Maps several fields at once, or one field for each date, depth or parcel, all on one grid."),
            tr(
                "Each map is made separately, with the interpolator's default settings. If a map fails, the report "
                "says why and the others are still made. To estimate each date with the help of the other dates, use "
                "Space-time kriging."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        methods = method_names()
        self.add(
            point_parameters()[0],
            field("FIELDS", tr("Fields with the values"), tr("Numbers, or numbers stored as text."), multiple=True),
            field(
                "GROUP_FIELD",
                tr("Make a map for each value of"),
                tr(
                    "A field that splits the points into groups, such as a date, a year, a depth or a parcel. Leave "
                    "it empty to make one map for each field of values."
                ),
                optional=True,
            ),
            choice(
                "INTERPOLATOR",
                tr("Interpolator"),
                tr("Only kriging and automatic interpolation give a standard error, and use covariates."),
                list(methods.values()),
                list(methods).index("auto"),
            ),
            *grid_parameters(),
            *advanced(covariates_parameter()),
            *cleaning_parameters(),
            *clamp_parameters(),
            *advanced(seed(), threads(), scheduler()),
            *stack_outputs(tr("One band for each map. The maps load as a group of layers.")),
            layer_output(
                "OUTPUT_SUMMARY", tr("Summary"), tr("A row for each map, with its error and verdict."), TABLES
            ),
        )
        self.add_number_outputs({"MAP_COUNT": tr("Maps made"), "FAILED_COUNT": tr("Maps that failed")})

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .series_run import SeriesRun

        SeriesRun(inputs, outputs).execute()
