"""What the tools that read and write files share."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from .declaring import advanced, choice, crs, explained, number, text

if TYPE_CHECKING:
    from ...engine.io.tables.table import ReadOptions, Table

_ENDINGS = ("csv", "txt", "tsv", "dat", "xyz", "eas", "gslib", "out", "prn", "bln", "xlsx", "xls", "ods", "mat")
_SEPARATORS = ("", ",", ";", "\t", " ", "|")
_DECIMAL_MARKS = ("", ".", ",")


def file_parameter(name: str, label: str, help_text: str, *, optional: bool = False) -> Any:
    patterns = " ".join(f"*.{ending} *.{ending.upper()}" for ending in _ENDINGS)
    file_filter = f"{tr('All files')} (*.*);;{tr('Tables')} ({patterns})"
    return explained(QgsProcessingParameterFile(name, label, optional=optional, fileFilter=file_filter), help_text)


def file_parameters() -> list[Any]:
    by_name = tr(
        "The column's name, or its number counting from 1. Leave it empty to have the column recognised by its name, "
        "in English or Spanish."
    )
    return [
        file_parameter("INPUT", tr("File"), tr("The file's format is recognised from its content.")),
        crs(
            "CRS",
            tr("CRS of the coordinates"),
            tr("Leave it empty to use the CRS stated in the file, if there is one."),
        ),
        text("X_COLUMN", tr("Column of x or longitude"), by_name),
        text("Y_COLUMN", tr("Column of y or latitude"), by_name),
        text(
            "Z_COLUMN",
            tr("Column of z"),
            tr(
                'The name or number of the column of heights. Leave it empty to use a column named "z", if there is '
                "one."
            ),
        ),
        number(
            "MISSING_VALUE",
            tr("Value that means missing"),
            tr("A number that stands for no data, such as -9999. Cells that hold it are left empty."),
        ),
    ]


def reading_parameters() -> tuple[Any, ...]:
    return advanced(
        text(
            "SHEET",
            tr("Sheet or MATLAB variable"),
            tr(
                "The name of the sheet or variable, or the sheet's number counting from 1. Leave it empty to use the "
                "one that holds the coordinates."
            ),
        ),
        choice(
            "SEPARATOR",
            tr("Separator"),
            tr("The character that separates the columns of a text file."),
            [tr("Automatic"), tr("Comma"), tr("Semicolon"), tr("Tab"), tr("Spaces"), tr("Vertical bar")],
        ),
        choice(
            "DECIMAL_MARK",
            tr("Decimal mark"),
            tr("Decides how to read numbers such as 1,234, where the comma could mark decimals or thousands."),
            [tr("Automatic"), tr("Decimal point"), tr("Decimal comma")],
        ),
        text(
            "ENCODING",
            tr("Encoding"),
            tr(
                "The character set of the file, such as windows-1250 or cp850. Leave it empty to try Unicode and then "
                "Windows-1252."
            ),
        ),
        number(
            "SKIP_LINES",
            tr("Lines to skip"),
            tr("How many lines to ignore at the top of the file. Titles and notes are usually skipped automatically."),
            0,
            0,
            whole=True,
        ),
    )


def export_parameters() -> list[Any]:
    output = QgsProcessingParameterFileDestination(
        "OUTPUT", tr("Exported file"), f"{tr('Text files')} (*.dat *.txt *.eas *.gslib *.out);;{tr('All files')} (*.*)"
    )
    return [
        number(
            "MISSING_VALUE",
            tr("Value that means missing"),
            tr(
                "The number written in a GEO-EAS file where a value is missing. Leave it empty to use -999, or a "
                "lower number if the data go that low."
            ),
        ),
        explained(output, tr("A plain text file in UTF-8. The numbers are not rounded.")),
    ]


def input_path(inputs: Inputs, name: str = "INPUT") -> Path:
    return Path(inputs.algorithm.parameterAsFile(inputs.parameters, name, inputs.context))


def read_file(inputs: Inputs, name: str = "INPUT", **settings: Any) -> tuple[Table, ReadOptions]:
    """`settings` replace those of the parameters."""
    from ...engine.io.tables.reading import read_table
    from ...engine.io.tables.table import ReadOptions
    from ..reading.spreadsheets import open_sheets

    options = ReadOptions(
        x=inputs.text("X_COLUMN"),
        y=inputs.text("Y_COLUMN"),
        z=inputs.text("Z_COLUMN"),
        missing_value=inputs.optional_number("MISSING_VALUE"),
        separator=inputs.choice("SEPARATOR", _SEPARATORS),
        decimal_mark=inputs.choice("DECIMAL_MARK", _DECIMAL_MARKS),
        encoding=inputs.text("ENCODING"),
        skipped_lines=inputs.integer("SKIP_LINES"),
        sheet=inputs.text("SHEET"),
    )
    options = replace(options, **settings)
    return read_table(input_path(inputs, name), options, open_sheets), options


def export_path(outputs: Outputs) -> Path:
    path = outputs.path("OUTPUT")
    if path is None:
        raise VariogridError(tr("No output file was chosen; choose where to save the export."))
    return path
