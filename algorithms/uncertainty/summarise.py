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
            tr("Tells from simulated maps how likely a limit is to be passed, and over how large an area and volume."),
            tr(
                "Areas are in the square units of the raster's CRS, or in square metres for longitude and latitude. "
                "A cell belongs to each polygon that holds its centre."
            ),
            tr(
                "Volume is value times area, summed over those cells: with a thickness, it is a true volume. "
                "Excess counts only the part of each value that is above the threshold."
            ),
            tr("For realisations in 3D it gives volumes instead of areas, and the grade-tonnage curve."),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        zones_help = tr("Give the area and the volume within each of these, such as parcels. Empty: the whole raster.")
        table_help = tr("Their mean, standard deviation and percentiles, for each polygon and threshold.")
        self.add(
            raster("INPUT", tr("Realisations"), tr("One band for each realisation.")),
            uncertainty.thresholds_parameter(tr("Empty: the median.")),
            uncertainty.quantiles_parameter(),
            layer("POLYGONS", tr("Polygons"), zones_help, [POLYGONS], optional=True),
            field(
                "LABEL_FIELD", tr("Field that names each polygon"), tr("Empty: its number."), "POLYGONS", optional=True
            ),
            number(
                "DENSITY",
                tr("Density"),
                tr("For the grade-tonnage curve: tonnes in a cubic unit, or in 2D in a square one. Empty: 1."),
                minimum=0,
            ),
            *advanced(data_type_parameter(), nodata_parameter(), style_parameter(), threads()),
            raster_output("OUTPUT", tr("Mean"), tr("Of the realisations, cell by cell.")),
            raster_output("OUTPUT_STD_DEV", tr("Standard deviation"), tr("Of the realisations, cell by cell.")),
            raster_output(
                "OUTPUT_PROBABILITY", tr("Probability"), tr("From 0 to 1: one band for each threshold or class.")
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
                tr("The tonnage, grade and content above each cutoff, with their P5, P50 and P95."),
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
