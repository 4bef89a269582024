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
            tr("Averages several variogram tables into one, such as those of different surveys, zones or directions."),
            tr(
                "Rows with the same variable, direction and distance class are averaged, weighted by their numbers of "
                "pairs. Other rows are copied unchanged."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            explained(
                QgsProcessingParameterMultipleLayers("INPUT", tr("Variogram tables"), TABLES),
                tr("Tables made by the Variogram tool, or your own tables."),
            ),
            switch(
                "ACROSS_DIRECTIONS",
                tr("Average across directions"),
                tr("If unticked, each direction is averaged separately."),
            ),
            switch(
                "IGNORE_NAMES",
                tr("The tables are of the same variable"),
                tr(
                    "Averages the tables even if the variable has a different name in each, such as zinc_2019 and "
                    "zinc_2020."
                ),
            ),
            *advanced(
                number(
                    "LAG",
                    tr("Lag"),
                    tr(
                        "Regroups all rows into distance classes of this width. Use it if the tables have different "
                        "classes, or do not state them."
                    ),
                    minimum=0,
                )
            ),
            layer_output("OUTPUT", tr("Variogram table"), tr("One row for each distance class."), TABLES),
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
        summary = tr(
            "The tables have {before} rows in all, and their average has {after}.",
            before=sum(map(len, tables)),
            after=len(average),
        )
        inform(summary)
        if len(average) == sum(map(len, tables)):
            warn(
                tr(
                    "Nothing was averaged, because no two rows have the same variable, direction and distance class. "
                    'Tick "Average across directions" or "The tables are of the same variable", or give a lag to '
                    "regroup the rows."
                )
            )
        if path := outputs.path("REPORT"):
            page = Page(tr("Average variogram"), summary)
            add_average(page, average, tables)
            add_classes(page, average)
            save_report(page, path, inputs)
        write_variogram(outputs, average, tr("Average variogram"))
