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
            tr(
                "Turns tables of collars, surveys and assays into drill cores: 3D lines that carry the values, ready "
                "to interpolate."
            ),
            tr(
                "The tables may be text files or spreadsheets. If they are sheets of one workbook, choose that file "
                "each time. The columns are found by their usual names, and a hole with no survey is vertical."
            ),
            tr("You can then use the cores in Kriging in 3D, Probability map or Simulate."),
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
            file_parameter(
                "COLLARS",
                tr("Collars"),
                tr("A table with a row for each hole: its name, and the x, y and z of its top."),
            ),
            file_parameter(
                "SURVEYS",
                tr("Surveys"),
                tr(
                    "A table with the hole's name, depth, azimuth and dip at each survey station. Leave it empty to "
                    "use the azimuth and dip in the table of collars, if it has them."
                ),
                optional=True,
            ),
            file_parameter(
                "INTERVALS",
                tr("Assays or other intervals"),
                tr(
                    'A table with a row for each interval: the hole\'s name, the depths "from" and "to", and the '
                    "measured values."
                ),
            ),
            crs,
            number(
                "COMPOSITE_LENGTH",
                tr("Composite length"),
                tr(
                    "The values are averaged down each hole over stretches of this length. Leave it empty to keep the "
                    "intervals as they are."
                ),
                minimum=0,
            ),
            missing,
            *advanced(
                choice(
                    "DIP_SIGN",
                    tr("Sign of the dips"),
                    tr(
                        "How the table writes the dip of a hole that goes down. Automatic assumes that most holes go "
                        "down."
                    ),
                    dips,
                ),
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
                tr(
                    "A table of every overlap, gap, reversed interval or missing collar, with its hole and its line "
                    "in the file."
                ),
                TABLES,
                ticked=False,
            ),
        )
        self.add_number_outputs({"CORE_COUNT": tr("Cores made"), "PROBLEM_COUNT": tr("Problems found")})

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .drillholes_run import import_drill_holes

        import_drill_holes(inputs, outputs)
