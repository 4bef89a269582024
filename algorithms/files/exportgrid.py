"""A raster as a GEO-EAS grid."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.declaring import choice, raster
from ..parameters.files import export_parameters, export_path
from ..reading.file_crs import crs_code


class ExportGridAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Export grid")

    def keywords(self) -> str:
        return tr("export, save, grid, raster, GEO-EAS, GSLIB, SGeMS, block model, 3D")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Writes a 2D or 3D grid as a GEO-EAS (GSLIB) file."),
            tr(
                "Each band becomes a column, and the levels of a 3D grid follow one another upward. The log gives "
                "the grid's definition for GSLIB's parameter files."
            ),
        ]

    def initAlgorithm(self, _configuration: Any = None) -> None:
        self.add(
            raster("INPUT", tr("Grid"), tr("Any raster. It is 3D if its bands are named by height, as in z=12.5.")),
            choice(
                "LAYOUT",
                tr("Layout"),
                tr("Either way the rows are in GSLIB's order: x fastest, then y, then z."),
                [tr("Coordinates on each row"), tr("Values only")],
            ),
            *export_parameters(),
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
