"""Maps, areas and volumes from a raster of realisations."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters import uncertainty
from ..parameters.common import data_type_parameter, nodata_parameter, style_parameter
from ..parameters.declaring import (
    POLYGONS,
    TABLES,
    advanced,
    field,
    layer,
    layer_output,
    number,
    raster,
    raster_output,
    report_output,
    threads,
)


class SummariseAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Summarise realisations")

    def keywords(self) -> str:
        return (
            tr("summary, realisations, simulation, area, volume, exceedance, probability, quantile, e-type, risk")
            + ", "
            + tr("grade, tonnage, cutoff, resource")
        )

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Uses simulated maps to give the chance that each cell is above a limit, and the total area and "
                "volume above that limit."
            ),
            tr(
                "Areas are in the square units of the raster's CRS, or in square metres for longitude and latitude. A "
                "cell counts in every polygon that contains its centre."
            ),
            tr(
                "Volume is value times area, summed over the cells above the threshold; it is a true volume if the "
                "values are thicknesses. Excess counts only the part of each value that is above the threshold."
            ),
            tr("For 3D realisations, the tool gives volumes instead of areas, and the grade-tonnage curve."),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        zones_help = tr(
            "The area and volume are given for each of these polygons, such as parcels. Leave it empty to get totals "
            "for the whole raster."
        )
        table_help = tr(
            "The mean, standard deviation and percentiles of the area and volume, for each polygon and threshold."
        )
        self.add(
            raster("INPUT", tr("Realisations"), tr("One band for each realisation.")),
            uncertainty.thresholds_parameter(tr("Leave it empty to use the median.")),
            uncertainty.quantiles_parameter(),
            layer("POLYGONS", tr("Polygons"), zones_help, [POLYGONS], optional=True),
            field(
                "LABEL_FIELD",
                tr("Field that names each polygon"),
                tr("Leave it empty to number the polygons."),
                "POLYGONS",
                optional=True,
            ),
            number(
                "DENSITY",
                tr("Density"),
                tr(
                    "For the grade-tonnage curve: tonnes per unit of volume, such as a cubic metre, or per unit of "
                    "area in 2D. Leave it empty to use 1."
                ),
                minimum=0,
            ),
            *advanced(data_type_parameter(), nodata_parameter(), style_parameter(), threads()),
            raster_output("OUTPUT", tr("Mean"), tr("Computed for each cell from all the realisations.")),
            raster_output(
                "OUTPUT_STD_DEV", tr("Standard deviation"), tr("Computed for each cell from all the realisations.")
            ),
            raster_output(
                "OUTPUT_PROBABILITY",
                tr("Probability"),
                tr(
                    "The chance, from 0 to 1, of being above each threshold or in each class. There is one band for "
                    "each."
                ),
            ),
            raster_output("OUTPUT_QUANTILES", tr("Quantile maps"), tr("One band for each quantile."), ticked=False),
            layer_output("OUTPUT_STATISTICS", tr("Area and volume"), table_help, TABLES),
            layer_output(
                "OUTPUT_TOTALS",
                tr("Area and volume of each realisation"),
                tr("A table with one row for each polygon, threshold and realisation."),
                TABLES,
                ticked=False,
            ),
            layer_output(
                "OUTPUT_GRADE_TONNAGE",
                tr("Grade-tonnage curve"),
                tr(
                    "The tonnage, grade and content above each cutoff, with their 5th, 50th and 95th percentiles (P5, "
                    "P50 and P95)."
                ),
                TABLES,
                ticked=False,
            ),
            report_output(),
        )
        self.add_number_outputs(
            {"AREA": tr("Mean area above the first threshold"), "VOLUME": tr("Mean volume above the first threshold")}
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .summarise_run import SummaryRun

        SummaryRun(inputs, outputs).execute()
