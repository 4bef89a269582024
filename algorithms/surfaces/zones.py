"""Zones of similar values in one or more surfaces."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ...engine.runtime.progress import inform, stage
from ..framework.base import VariogridAlgorithm
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import nodata_parameter
from ..parameters.declaring import (
    POLYGONS,
    TABLES,
    advanced,
    choice,
    layer_output,
    number,
    raster_output,
    rasters,
    report_output,
    seed,
    switch,
    threads,
)

_MOST_ZONES = 50


class ZonesAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Zones")

    def keywords(self) -> str:
        return tr("zones, cluster, classify, k-means, hierarchical, Ward, dendrogram, management zones, domains")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Groups the cells of one or more surfaces into zones of similar values, as a raster and as polygons."),
            tr(
                "Leave the number of zones empty to have one suggested; the report shows how the other numbers "
                "compare. A zone may be in several pieces. For fewer specks, smooth the surfaces first."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        method_help = tr("K-means gives the most uniform zones. Hierarchical zones split as their number grows.")
        most_help = tr("The suggestion is chosen among the numbers from 2 to this one.")
        standardise_help = tr("Divide each by its standard deviation. Untick only if they share their units.")
        self.add(
            rasters(
                "INPUT",
                tr("Surfaces"),
                tr("One or more rasters, in any CRS, or the bands of a series of maps. The first sets the grid."),
            ),
            choice("METHOD", tr("Method"), method_help, [tr("K-means"), tr("Hierarchical (Ward)")]),
            number("ZONES", tr("Number of zones"), tr("Empty: the suggested one."), None, 2, _MOST_ZONES, whole=True),
            *advanced(
                number("MAX_ZONES", tr("Most zones to try"), most_help, 8, 2, _MOST_ZONES, whole=True),
                switch("STANDARDISE", tr("Give the surfaces equal weight"), standardise_help, True),
                nodata_parameter(),
                seed(),
                threads(),
            ),
            raster_output("OUTPUT", tr("Zones"), tr("Each cell's zone, from 1, by rising mean of the first surface.")),
            layer_output(
                "OUTPUT_POLYGONS",
                tr("Zone polygons"),
                tr("One feature a zone, with its area and each surface's mean: mean_1, mean_2 and so on."),
                POLYGONS,
            ),
            layer_output(
                "OUTPUT_STATISTICS",
                tr("Zone statistics"),
                tr("One row for each zone and surface, with the fields cells, area, mean, sd, min and max."),
                TABLES,
                ticked=False,
            ),
            report_output(),
        )
        self.add_number_outputs({"SUGGESTED_ZONES": tr("Suggested number of zones")})

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.rasters.clustering import Clustering
        from ...engine.rasters.zones import map_zones
        from ...engine.reports.page import Page
        from ...engine.reports.rasters.zones import add_zones, suggestion
        from ..reading.stack import open_stack
        from ..writing.record import make_recipe, save_report
        from .zones_outputs import write_zone_polygons, write_zone_raster, write_zone_statistics

        clustering = Clustering(
            hierarchical=inputs.choice("METHOD", (False, True)),
            count=inputs.optional_integer("ZONES"),
            most=inputs.integer("MAX_ZONES"),
            standardise=inputs.switch("STANDARDISE"),
            seed=inputs.integer("SEED"),
        )
        layers = inputs.layers("INPUT")
        with open_stack(layers, inputs.context) as stack, stage(0.0, 0.7):
            outputs.check_raster("OUTPUT", stack.grid)
            result = map_zones(stack, clustering)
        inform(suggestion(result.zoning))
        outputs.results["SUGGESTED_ZONES"] = result.zoning.suggested
        recipe = make_recipe(inputs, {"ZONES": result.zoning.count})
        title = tr("{name} (zones)", name=stack.names[0])
        with stage(0.7, 0.8):
            write_zone_raster(outputs, stack, result, recipe, title)
        if path := outputs.path("REPORT"):
            page = Page(title, ", ".join(stack.names))
            add_zones(page, stack, result, hierarchical=clustering.hierarchical)
            save_report(page, path, inputs, recipe)
        if outputs.wants("OUTPUT_POLYGONS"):
            with stage(0.8, 1.0):
                write_zone_polygons(outputs, stack, result, crs_of(layers[0]))
        if outputs.wants("OUTPUT_STATISTICS"):
            write_zone_statistics(outputs, stack, result)
