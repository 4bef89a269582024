"""A map on a page, ready to hand over."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingOutputString, QgsProcessingParameterFileDestination

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.declaring import LINES, POINTS, advanced, choice, explained, layer, raster, text


class MapSheetAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Map sheet")

    def keywords(self) -> str:
        return tr("map sheet, print, layout, PDF, PNG, legend, scale bar, north arrow, export, atlas")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Puts a map on a page that is ready to print or send, as a PDF or PNG file."),
            tr(
                "The page has a title, a legend, a scale bar, a north arrow, a small map of the standard error, and a "
                "line that says how the map was made and how far off it typically is. A series gets a page for each "
                "of its maps."
            ),
            tr("To change anything on the page, open it from Project > Layouts, and export it again from there."),
        ]

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading  # layouts belong to the main thread

    def initAlgorithm(self, configuration: Any = None) -> None:
        kinds = f"{tr('PDF files')} (*.pdf);;{tr('PNG files')} (*.png)"
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Map sheet"), kinds, None, True, True)
        self.add(
            raster("INPUT", tr("Map"), tr("The raster to show. It keeps the colours that it has on the screen.")),
            layer(
                "POINTS",
                tr("Points"),
                tr("Leave it empty to show the points that the map was made from, if their layer is ticked."),
                [POINTS, LINES],
                optional=True,
            ),
            text("TITLE", tr("Title"), tr("Leave it empty to use the name of the mapped field.")),
            text(
                "UNITS",
                tr("Units"),
                tr('The units of the values, such as mg/kg. A field name such as "Zn (mg/kg)" gives them by itself.'),
            ),
            *advanced(
                raster(
                    "STD_ERROR",
                    tr("Standard error"),
                    tr("Leave it empty to use the one that was made with the map."),
                    optional=True,
                ),
                choice(
                    "PAPER",
                    tr("Paper"),
                    tr("The page is turned to suit the shape of the map."),
                    [tr("A4"), tr("US Letter"), tr("A3")],
                    optional=True,
                ),
            ),
            explained(output, tr("A PDF file holds all the pages. PNG makes a file for each page.")),
        )
        self.addOutput(QgsProcessingOutputString("OUTPUT_LAYOUT", tr("Name of the print layout")))
        self.add_number_outputs({"PAGE_COUNT": tr("Pages")})

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .mapsheet_run import make_sheet

        make_sheet(inputs, outputs)
