"""Where to take samples inside polygons."""

from __future__ import annotations

from typing import Any

from ...engine.common.wording import tr
from ..framework.base import VariogridAlgorithm
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import cleaning_parameters, model_output, model_parameter
from ..parameters.declaring import (
    POINTS,
    POLYGONS,
    advanced,
    choice,
    field,
    layer,
    layer_output,
    number,
    report_output,
    seed,
    switch,
    threads,
)


class SamplingDesignAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Sampling design")

    def keywords(self) -> str:
        return tr("sampling, design, sites, survey, monitoring network, random, grid, stratified, transect, optimise")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Proposes where to take samples inside an area, either in a standard pattern or where they would "
                "improve the map most."
            ),
            tr(
                'To extend a survey, choose its points and field, and the design "Least kriging variance". Site 1 '
                "then lowers the map's error most, then site 2, and so on."
            ),
            tr(
                "Lengths are in the units of the existing points' CRS, or of the area's CRS if there are no points. "
                "For longitude and latitude they are in metres."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.add(
            layer("AREA", tr("Area"), tr("The polygons to sample, in any CRS."), [POLYGONS]),
            choice(
                "DESIGN",
                tr("Design"),
                tr(
                    "Regular and stratified designs are best for making maps. Nested and clustered designs show how "
                    "values vary over short distances, which helps to fit a variogram."
                ),
                [
                    tr("Random"),
                    tr("Regular"),
                    tr("Stratified random"),
                    tr("Systematic, with a random offset"),
                    tr("Clustered"),
                    tr("Transects"),
                    tr("Nested"),
                    tr("Least kriging variance"),
                ],
            ),
            number(
                "SITES",
                tr("Number of sites"),
                tr("A design on a grid may give a few more or fewer sites than this."),
                30,
                1,
                whole=True,
            ),
            layer("INPUT", tr("Existing points"), tr("The samples already taken, in any CRS."), optional=True),
            field("FIELD", tr("Field with the values"), tr("Needed only to fit the variogram model."), optional=True),
            model_parameter(),
            *_pattern_parameters(),
            *cleaning_parameters(),
            *advanced(seed(), threads()),
            layer_output("OUTPUT", tr("Sites"), tr("Numbered points with their x and y, in the area's CRS."), POINTS),
            report_output(),
        )
        self.add_number_outputs(
            {
                "SITE_COUNT": tr("Number of sites"),
                "VARIANCE_BEFORE": tr("Mean kriging variance before"),
                "VARIANCE_AFTER": tr("Mean kriging variance after"),
            }
        )
        self.addOutput(model_output())

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .samplingdesign_run import DesignRun

        DesignRun(inputs, outputs).execute()


def _pattern_parameters() -> tuple[Any, ...]:
    spacing_help = tr(
        "The distance between sites on a grid or along a transect, which then replaces the number of sites. In a "
        "clustered design it is the radius of each cluster, and in a nested design the longest distance. Leave it "
        "empty to have it chosen from the number of sites."
    )
    return advanced(
        switch(
            "EACH_POLYGON", tr("Sample each polygon on its own"), tr("Each polygon then gets the full number of sites.")
        ),
        number("SPACING", tr("Spacing"), spacing_help, minimum=0),
        number(
            "AZIMUTH",
            tr("Azimuth"),
            tr("The direction of the grid lines or transects, in degrees clockwise from north."),
        ),
        switch(
            "TRIANGULAR",
            tr("Triangular grid"),
            tr("A triangular grid leaves slightly smaller gaps than a square grid."),
        ),
        number(
            "GROUPS",
            tr("Number of clusters or transects"),
            tr("Leave it empty to have it chosen from the number of sites."),
            None,
            1,
            whole=True,
        ),
        number(
            "STAGES",
            tr("Nested stages"),
            tr("How many different distances between sites a nested design has."),
            3,
            1,
            10,
            whole=True,
        ),
        number(
            "STAGE_RATIO",
            tr("Ratio between stages"),
            tr("In a nested design, each distance is this many times as long as the next."),
            3,
            1.1,
            1000,
        ),
    )
