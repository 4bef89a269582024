"""A raster from a GEO-EAS grid, or from any table of grid nodes."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...engine.common.wording import tr
from ...engine.runtime.progress import inform, stage
from ..framework.base import VariogridAlgorithm
from ..framework.crs import crs_text, crs_wkt
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..framework.styling import RampStyle
from ..parameters.common import nodata_parameter
from ..parameters.declaring import advanced, number, raster_output, text
from ..parameters.files import file_parameters, input_path, read_file, reading_parameters
from ..reading.file_crs import declared_crs, settled_crs


class ImportGridAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Import grid")

    def keywords(self) -> str:
        return tr("import, open, grid, raster, GEO-EAS, GSLIB, SGeMS, block model, XYZ, 3D")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes a raster from a 2D or 3D grid in a GEO-EAS (GSLIB) file or another table."),
            tr(
                "Rows with coordinates may be in any order. Rows without coordinates must be in GSLIB's order (x "
                "changes fastest, then y, then z), and need the grid's definition."
            ),
            tr("A 2D grid gets a band for each variable and realisation, and a 3D grid a band for each level."),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add(
            *file_parameters(),
            text(
                "GRID",
                tr("Grid definition"),
                tr(
                    "Three numbers for each axis (x, y and, in 3D, z): the number of cells, the centre of the first "
                    "cell and the cell size (GSLIB's nx xmn xsiz), as in 50 0.5 1; 40 0.5 1. Leave it empty to take "
                    "them from the file's header or coordinates."
                ),
            ),
            text(
                "VALUE_COLUMNS",
                tr("Columns with the values"),
                tr(
                    "The names or positions of the columns, separated by semicolons. Leave it empty to read every "
                    "variable of a 2D grid, or the first of a 3D grid."
                ),
            ),
            *advanced(
                number(
                    "REALISATION",
                    tr("Realisation"),
                    tr(
                        "The number of the realisation to read, if the file holds several simulated maps. Leave it "
                        "empty to read all of them in 2D, or the first in 3D."
                    ),
                    minimum=1,
                    whole=True,
                )
            ),
            *reading_parameters(),
            *advanced(nodata_parameter()),
            raster_output("OUTPUT", tr("Grid"), tr("A Float64 raster, which keeps every digit of the file.")),
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        import numpy as np

        from ...engine.io.raster_files.writing import create_raster
        from ...engine.io.tables.grids import table_grid
        from ...engine.io.tables.lattice import Lattice
        from ..writing.record import make_recipe

        chosen, path = inputs.crs("CRS"), input_path(inputs)
        typed = Lattice.parse(inputs.text("GRID")) if inputs.is_given("GRID") else None
        with stage(0, 0.6):
            table, options = read_file(inputs)
        with stage(0.6, 0.8):
            wanted, realisation = inputs.text("VALUE_COLUMNS"), inputs.optional_integer("REALISATION")
            block = table_grid(table, options, typed, wanted, realisation)
        x, y = block.grid.axes()
        declared = declared_crs(chosen, table.crs_name)
        crs = settled_crs(declared, (x[0], round(y[-1], 9), x[-1], round(y[0], 9)), is_in_degrees=block.is_in_degrees)
        grid = replace(block.grid, crs=crs_wkt(crs))
        inform(tr("The grid has {columns} x {rows} cells.", columns=grid.columns, rows=grid.rows))
        destination = outputs.path("OUTPUT")
        if destination is None:
            return
        recipe = make_recipe(inputs, {"CRS": crs_text(crs) if crs.isValid() else None})
        metadata = replace(recipe, layers={"INPUT": path.name}).as_metadata()
        with stage(0.8, 1), create_raster(destination, grid, block.band_names, "float64", metadata) as writer:
            for band, values in enumerate(block.bands(), start=1):
                for window in grid.windows():
                    writer.write(window, values[window.slices], band)
        shown = next(values for _, values in block.parts if not np.isnan(values).all())
        outputs.present("OUTPUT", path.stem, RampStyle.of(shown, tr("Values")))
