"""A raster as a GEO-EAS grid, a CSV file or an Excel workbook."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.declaring import choice, explained, raster
from ..parameters.files import export_parameters, export_path
from ..reading.file_crs import crs_code


class ExportGridAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Export grid")

    def keywords(self) -> str:
        return tr("export, save, grid, raster, GEO-EAS, GSLIB, SGeMS, block model, 3D, CSV, Excel, XLSX, XYZ, table")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Writes a 2D or 3D grid as a GEO-EAS (GSLIB) file, a CSV file or an Excel workbook."),
            tr("End the file's name in .csv or .xlsx for a table with a row for each cell: x, y and its values."),
            tr(
                "Each band becomes a column, and the levels of a 3D grid are written from the bottom up. The log "
                "gives the grid's definition for GSLIB's parameter files."
            ),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        missing_value, output = export_parameters()
        text_files, all_files = output.fileFilter().split(";;")
        output.setFileFilter(f"{text_files};;{tr('CSV files')} (*.csv);;{tr('Excel workbooks')} (*.xlsx);;{all_files}")
        self.add(
            raster(
                "INPUT",
                tr("Grid"),
                tr("The raster to export. It is taken as a 3D grid if its bands are named by height, as in z=12.5."),
            ),
            choice(
                "LAYOUT",
                tr("Layout"),
                tr(
                    "Whether each row includes the cell's coordinates. The rows are always in GSLIB's order: x "
                    "changes fastest, then y, then z."
                ),
                [tr("Coordinates on each row"), tr("Values only")],
            ),
            explained(
                missing_value,
                tr(
                    "The number written for cells with no value. Leave it empty to use -999, or a lower number if the "
                    "data go that low; a CSV or Excel table with coordinates then leaves those cells out."
                ),
            ),
            explained(
                output,
                tr("A name that ends in .csv or .xlsx gives a plain table. Any other name gives a GEO-EAS file."),
            ),
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.io.tables.export import export_grid
        from ..reading.rasters import open_raster
        from ..writing.record import make_recipe

        layer = inputs.raster("INPUT")
        with open_raster(layer, takes_levels=True) as reader:
            export_grid(
                reader,
                export_path(outputs),
                make_recipe(inputs).layers["INPUT"],
                with_coordinates=inputs.choice("LAYOUT", (True, False)),
                missing_value=inputs.optional_number("MISSING_VALUE"),
                crs_code=crs_code(crs_of(layer)),
            )
