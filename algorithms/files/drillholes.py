"""Drill cores from the tables of collars, surveys and intervals."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.declaring import LINES, TABLES, advanced, choice, layer_output, number, text
from ..parameters.files import file_parameter, file_parameters, reading_parameters


class DrillHolesAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Import drill holes")

    def keywords(self) -> str:
        return tr("import, drill hole, borehole, collar, survey, assay, desurvey, composite, core, mining, 3D")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes drill cores, as lines with a Z, from the tables of collars, surveys and assays."),
            tr(
                "The tables may be text files or spreadsheets. If they are sheets of one workbook, choose that file "
                "each time. The columns are found by their usual names, and a hole with no survey is vertical."
            ),
            tr("Give the cores to Kriging in 3D, Probability map or Simulate."),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        _, crs, x, y, _, missing = file_parameters()
        by_name = x.help()
        columns = {
            "Z_COLUMN": tr("Column of the collars' heights"),
            "HOLE_COLUMN": tr("Column that names the holes"),
            "AT_COLUMN": tr("Column of the surveys' depths"),
            "AZIMUTH_COLUMN": tr("Column of the azimuths"),
            "DIP_COLUMN": tr("Column of the dips"),
            "FROM_COLUMN": tr("Column of the depth where an interval starts"),
            "TO_COLUMN": tr("Column of the depth where an interval ends"),
        }
        dips = [tr("Automatic"), tr("Positive is down"), tr("Negative is down"), tr("From the vertical: 0 is down")]
        self.add(
            file_parameter("COLLARS", tr("Collars"), tr("A row for each hole, with its name, x, y and z.")),
            file_parameter(
                "SURVEYS",
                tr("Surveys"),
                tr("The hole, depth, azimuth and dip of each station. Empty: any azimuth and dip among the collars."),
                optional=True,
            ),
            file_parameter("INTERVALS", tr("Assays or other intervals"), tr("The hole, from, to, and any values.")),
            crs,
            number(
                "COMPOSITE_LENGTH",
                tr("Composite length"),
                tr("Average the values over stretches this long. Empty: keep the intervals as they are."),
                minimum=0,
            ),
            missing,
            *advanced(
                choice("DIP_SIGN", tr("Sense of the dips"), tr("Automatic takes most holes to go down."), dips),
                x,
                y,
                *(text(name, label, by_name) for name, label in columns.items()),
            ),
            *(parameter for parameter in reading_parameters() if parameter.name() != "SHEET"),
            layer_output(
                "OUTPUT", tr("Drill cores"), tr("A line for each interval or composite, with its values."), LINES
            ),
            layer_output(
                "OUTPUT_PROBLEMS",
                tr("Problems in the tables"),
                tr("Every overlap, gap, reversed interval or missing collar, by hole and line."),
                TABLES,
                ticked=False,
            ),
        )
        self.add_number_outputs({"CORE_COUNT": tr("Cores made"), "PROBLEM_COUNT": tr("Problems found")})

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .drillholes_run import import_drill_holes

        import_drill_holes(inputs, outputs)
