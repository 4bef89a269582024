"""One variogram table from several."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingFeatureSource, QgsProcessingParameterMultipleLayers, QgsVectorLayer

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.runtime.progress import inform, warn
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.declaring import TABLES, advanced, explained, layer_output, number, report_output, switch


class AverageVariogramsAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Average variograms")

    def keywords(self) -> str:
        return tr("variogram, average, pool, combine, merge, directions")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Combines variogram tables, such as those of several surveys, zones or directions."),
            tr(
                "Rows of the same variable, direction and lag class are averaged, weighted by their pairs. "
                "Other rows pass through unchanged."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            explained(
                QgsProcessingParameterMultipleLayers("INPUT", tr("Variogram tables"), TABLES),
                tr("From the Variogram tool, or your own."),
            ),
            switch("ACROSS_DIRECTIONS", tr("Average across directions"), tr("Otherwise each direction stays apart.")),
            switch(
                "IGNORE_NAMES",
                tr("The tables are of the same variable"),
                tr("Whatever it is called in each, as with zinc_2019 and zinc_2020."),
            ),
            *advanced(
                number(
                    "LAG",
                    tr("Lag"),
                    tr("Regroups all rows into classes this wide, for tables whose classes differ or are not given."),
                    minimum=0,
                )
            ),
            layer_output("OUTPUT", tr("Variogram table"), tr("One row for each class of distance."), TABLES),
            report_output(),
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.reports.page import Page
        from ...engine.reports.variography.sections import add_average, add_classes
        from ...engine.variograms.experimental.averaging import average_variograms
        from ..writing.record import save_report
        from .variogram_tables import read_named_variogram, write_variogram

        layers = inputs.layers("INPUT")
        if not all(isinstance(layer, QgsVectorLayer) for layer in layers):
            raise VariogridError(tr("There is no variogram table; choose one or more."))
        tables = [
            read_named_variogram(QgsProcessingFeatureSource(layer, inputs.context), layer.name()) for layer in layers
        ]
        average = average_variograms(
            tables,
            across_directions=inputs.switch("ACROSS_DIRECTIONS"),
            ignore_names=inputs.switch("IGNORE_NAMES"),
            lag=inputs.optional_number("LAG"),
        )
        summary = tr("{before} rows became {after}.", before=sum(map(len, tables)), after=len(average))
        inform(summary)
        if len(average) == sum(map(len, tables)):
            warn(
                tr(
                    "No two rows share a variable, a direction and a lag class, so nothing was averaged; "
                    "average across directions or names, or give a lag to regroup them."
                )
            )
        if path := outputs.path("REPORT"):
            page = Page(tr("Average variogram"), summary)
            add_average(page, average, tables)
            add_classes(page, average)
            save_report(page, path, inputs)
        write_variogram(outputs, average, tr("Average variogram"))
