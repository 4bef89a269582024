"""Kriging with the help of other measured variables."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ... import engine
from ...engine.common.wording import tr
from ..parameters.common import lambda_parameter
from ..parameters.declaring import advanced, choice, field, layer, switch
from ..parameters.kriging import (
    block_parameters,
    cokriging_type_parameter,
    joint_model_parameter,
    means_parameter,
    transform_parameter,
)
from ..parameters.search import search_parameters
from .kriging_base import VariogramAlgorithm

if TYPE_CHECKING:
    from .map_run import MapRun


class CokrigingAlgorithm(VariogramAlgorithm):
    also_advanced = ("EXTENT",)

    takes_lines = takes_angles = False

    def displayName(self) -> str:
        return tr("Cokriging")

    def method_label(self) -> str:
        return tr("cokriging")

    def keywords(self) -> str:
        return tr("cokriging, kriging, interpolate, multivariate, secondary, cross variogram, coregionalisation")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Maps a variable with the help of related variables that were measured at more places."),
            tr(
                "The secondary fields may be in another layer, or in the same layer with empty cells where a variable "
                "was not measured. The variogram model is fitted for you, and the report says how much better the map "
                "is than with kriging alone."
            ),
            tr("If the secondary variable is a raster, use Collocated cokriging, or Kriging with covariates."),
        ]

    def add_method_parameters(self) -> None:
        transform = transform_parameter(
            tr("The secondary fields get it too, unless they have their own under Advanced.")
        )
        self.add(
            layer(
                "SECONDARY",
                tr("Secondary points"),
                tr(
                    "The layer that holds the secondary variables. It may be the input layer again, or another in any "
                    "CRS."
                ),
            ),
            field(
                "SECONDARY_FIELDS",
                tr("Secondary fields"),
                tr("One or more variables related to the variable that you are mapping."),
                "SECONDARY",
                multiple=True,
            ),
            joint_model_parameter(),
            transform,
            *advanced(
                choice(
                    "SECONDARY_TRANSFORM",
                    tr("Transform of the secondary fields"),
                    tr(
                        "Choose None, for example, to map the logarithm of a concentration with the help of plain "
                        "elevations."
                    ),
                    [tr("The same as for the field to map"), *transform.options()],
                    optional=True,
                ),
                cokriging_type_parameter(),
                means_parameter(),
                switch(
                    "VALIDATE_WITH_SECONDARY",
                    tr("Keep a hidden point's secondary values in validation"),
                    tr(
                        "Validation then gives the error at places where the secondary variables were measured, which "
                        "is smaller than in the rest of the map."
                    ),
                ),
                lambda_parameter(),
                *block_parameters(),
            ),
            *search_parameters(),
        )

    def method(self, run: MapRun) -> engine.Cokriging:
        from ...engine.kriging.cokriging import KINDS
        from ...engine.statistics.transforms import TRANSFORMS
        from ..reading.points import read_points
        from .kriging_methods import read_cokriging

        table = read_points(run.inputs.source("SECONDARY"), run.inputs.fields("SECONDARY_FIELDS"))
        kind, transform = (
            run.inputs.choice("TYPE", KINDS),
            run.inputs.choice("SECONDARY_TRANSFORM", (None, *TRANSFORMS)),
        )
        return read_cokriging(run.inputs, run.survey, table, kind, secondary_transform=transform)
