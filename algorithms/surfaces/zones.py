"""Zones of similar values in one or more surfaces."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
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
    text,
    threads,
)

_MOST_ZONES = 50


class ZonesAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Zones")

    def keywords(self) -> str:
        return tr(
            "zones, cluster, classify, k-means, hierarchical, Ward, dendrogram, management zones, domains, "
            "prescription, variable rate, fertiliser, lime, hectares"
        )

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Divides one or more maps into zones of similar values, as a raster and as polygons."),
            tr(
                "Type your own class limits, such as 5.5; 6.5, or leave them empty and the tool groups similar cells "
                "itself. If the "
                "number of zones is empty too, the tool suggests one. A zone may be made of several separate patches."
            ),
            tr(
                "For a fertiliser or lime prescription, give the smallest patch that is worth treating on its own "
                "and a rate for each zone. Then save the prescription as a shapefile (.shp) for the spreader."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(*_inputs(), *_outputs())
        self.add_number_outputs({"SUGGESTED_ZONES": tr("Suggested number of zones")})

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .zones_run import run_zones

        run_zones(inputs, outputs)


def _inputs() -> list[Any]:
    maps_help = tr("One or more rasters in any CRS, or a series of maps. The zones have the cells of the first raster.")
    method_help = tr(
        "How similar cells are grouped when there are no class limits. K-means gives the most uniform zones. "
        "With the hierarchical method, asking for one more zone splits one zone and leaves the others as they were."
    )
    count_help = tr("Leave it empty to use the suggested number. It is not used if you give class limits.")
    limits_help = tr(
        "The values at which one zone ends and the next begins, from lowest to highest. For example, 5.5; 6.5 makes "
        "three zones. A value equal to a limit goes in the lower zone. The limits apply to the first map only. "
        "Leave it empty to have similar cells grouped for you."
    )
    area_help = tr(
        "A smaller patch joins the zone with which it shares the longest border. Leave it empty to keep every patch."
    )
    rates_help = tr(
        "How much to apply per hectare in each zone, such as 200; 100; 0, in any unit. Start with zone 1, which has "
        "the lowest values. Class limits need one more rate than there are limits."
    )
    most_help = tr("The tool tries every number of zones from 2 up to this one, and suggests the best.")
    standardise_help = tr(
        "Each map is divided by its standard deviation, so that large numbers do not outweigh small ones. "
        "Untick this only if all the maps are in the same units."
    )
    return [
        rasters("INPUT", tr("Maps"), maps_help),
        choice("METHOD", tr("Method"), method_help, [tr("K-means"), tr("Hierarchical (Ward)")]),
        number("ZONES", tr("Number of zones"), count_help, None, 2, _MOST_ZONES, whole=True),
        text("LIMITS", tr("Your own class limits"), limits_help),
        number("MINIMUM_AREA", tr("Smallest patch (hectares)"), area_help, None, 0),
        text("RATES", tr("Rate per hectare for each zone, from zone 1 (lowest values)"), rates_help),
        *advanced(
            number("MAX_ZONES", tr("Largest number of zones to try"), most_help, 8, 2, _MOST_ZONES, whole=True),
            switch("STANDARDISE", tr("Give the maps equal weight"), standardise_help, True),
            nodata_parameter(),
            seed(),
            threads(),
        ),
    ]


def _outputs() -> list[Any]:
    raster_help = tr("The number of each cell's zone. Zone 1 has the lowest values of the first map.")
    polygons_help = tr(
        "One feature for each zone, with its area, its hectares and the mean of each map (mean_1, mean_2 and so on). "
        "If you give rates, it also has the rate and the amount to apply."
    )
    prescription_help = tr(
        "One polygon for each patch, in longitude and latitude (WGS 84), with the fields zone, hectares, rate and "
        "amount. Save it as a shapefile (.shp) for a spreader's terminal. It needs the rates."
    )
    statistics_help = tr(
        "One row for each zone and map, with the zone's size and the map's mean, standard deviation, minimum and "
        "maximum in that zone."
    )
    return [
        raster_output("OUTPUT", tr("Zones"), raster_help),
        layer_output("OUTPUT_POLYGONS", tr("Zone polygons"), polygons_help, POLYGONS),
        layer_output(
            "OUTPUT_PRESCRIPTION", tr("Prescription for a spreader"), prescription_help, POLYGONS, ticked=False
        ),
        layer_output("OUTPUT_STATISTICS", tr("Zone statistics"), statistics_help, TABLES, ticked=False),
        report_output(),
    ]
