"""Kriging with the help of other measured variables."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ... import engine
from ...engine.common.wording import tr
from ...engine.io.text.numbers import list_text
from ..parameters.common import lambda_parameter
from ..parameters.declaring import advanced, choice, field, layer, switch
from ..parameters.kriging import (
    block_parameters,
    joint_model_parameter,
    means_parameter,
    read_settings,
    transform_parameter,
)
from ..parameters.search import search_parameters
from .kriging_base import VariogramAlgorithm

if TYPE_CHECKING:
    from .map_run import MapRun


class CokrigingAlgorithm(VariogramAlgorithm):
    takes_lines = takes_angles = False

    def displayName(self) -> str:
        return tr("Cokriging")

    def method_label(self) -> str:
        return tr("cokriging")

    def keywords(self) -> str:
        return tr("cokriging, kriging, interpolate, multivariate, secondary, cross variogram, coregionalisation")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Maps a variable with the help of others that are related to it and were measured at more places."),
            tr(
                "The secondary fields may be in the same layer, empty where they were not measured, or in another. "
                "The model is fitted for you, and the report says how much was gained over plain kriging."
            ),
            tr("If the secondary variable is a raster, use Collocated cokriging, or Kriging with covariates."),
        ]

    def add_method_parameters(self) -> None:
        self.add(
            layer("SECONDARY", tr("Secondary points"), tr("The same layer again, or another in any CRS.")),
            field(
                "SECONDARY_FIELDS",
                tr("Secondary fields"),
                tr("One or more variables related to the one to map."),
                "SECONDARY",
                multiple=True,
            ),
            joint_model_parameter(),
            transform_parameter(tr("It applies to every variable.")),
            *advanced(
                choice(
                    "TYPE",
                    tr("Type of cokriging"),
                    tr(
                        "Ordinary needs no means. Simple relies on them fully. Standardized relies only on their "
                        "differences, and gives the secondaries more weight than ordinary does."
                    ),
                    [tr("Ordinary"), tr("Simple"), tr("Standardized")],
                ),
                means_parameter(),
                switch(
                    "VALIDATE_WITH_SECONDARY",
                    tr("Keep a hidden point's secondary values in validation"),
                    tr(
                        "Shows the error where the secondaries were measured, which is smaller than in the rest of "
                        "the map."
                    ),
                ),
                lambda_parameter(),
                *block_parameters(),
            ),
            *search_parameters(),
        )

    def method(self, run: MapRun) -> engine.Cokriging:
        from ...engine.kriging.cokriging import KINDS
        from ..reading.points import read_points
        from ..reading.survey import read_secondary

        inputs, survey = run.inputs, run.survey
        names = inputs.fields("SECONDARY_FIELDS")
        kind = inputs.choice("TYPE", KINDS)
        means = inputs.numbers("MEANS") if inputs.is_given("MEANS") else None
        if kind == "ordinary":
            inputs.warn_of_unused("MEANS")
        return engine.Cokriging(
            **read_settings(inputs, survey.space),
            secondary=read_secondary(inputs, read_points(inputs.source("SECONDARY"), names), names, survey),
            kind=kind,
            means=None if kind == "ordinary" else means,
            hide_secondary=not inputs.switch("VALIDATE_WITH_SECONDARY"),
            names=tuple(names),
        )

    def resolved_parameters(self, surface: Any) -> dict[str, Any]:
        return {**super().resolved_parameters(surface), "MEANS": list_text(surface.method.means)}
