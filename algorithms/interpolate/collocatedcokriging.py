"""Kriging with the help of secondary rasters, read at each cell alone."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ... import engine
from ...engine.common.wording import tr
from ...engine.io.text.numbers import list_text
from ..parameters.common import lambda_parameter, model_parameter
from ..parameters.declaring import advanced, rasters, switch, text
from ..parameters.kriging import means_parameter, read_settings, transform_parameter
from ..parameters.search import search_parameters
from .kriging_base import VariogramAlgorithm

if TYPE_CHECKING:
    from .map_run import MapRun


class CollocatedCokrigingAlgorithm(VariogramAlgorithm):
    takes_angles = False

    def displayName(self) -> str:
        return tr("Collocated cokriging")

    def method_label(self) -> str:
        return tr("collocated cokriging")

    def keywords(self) -> str:
        return tr("collocated, cokriging, kriging, interpolate, covariate, secondary, raster, Markov, seismic")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Maps a variable with the help of rasters that are correlated with it, such as seismic data or imagery."
            ),
            tr(
                "Each cell uses the points around it and the rasters' values in that cell. Only the variable's own "
                "variogram and its correlation with each raster are needed, and both are found for you."
            ),
            tr("Kriging with covariates uses the same inputs, and often does better: compare their validations."),
        ]

    def add_method_parameters(self) -> None:
        self.add(
            rasters("COVARIATES", tr("Secondary rasters"), tr("In any CRS and resolution. The first band is read.")),
            model_parameter(),
            transform_parameter(),
            *advanced(
                text(
                    "CORRELATIONS",
                    tr("Correlations"),
                    tr("Of the variable with each raster, separated by semicolons. Empty: those at the points."),
                ),
                switch(
                    "FULL_MODEL",
                    tr("Fit a model of all the variables"),
                    tr(
                        "Instead of the Markov model, in which every cross variogram has the shape of the variable's "
                        "own. A typed model with matrices as coefficients is always used in this way."
                    ),
                ),
                means_parameter(),
                lambda_parameter(),
            ),
            *search_parameters(),
        )

    def method(self, run: MapRun) -> engine.CollocatedCokriging:
        inputs, covariates = run.inputs, run.survey.covariates
        return engine.CollocatedCokriging(
            **read_settings(inputs, run.survey.space),
            correlations=inputs.numbers("CORRELATIONS") if inputs.is_given("CORRELATIONS") else None,
            means=inputs.numbers("MEANS") if inputs.is_given("MEANS") else None,
            full_model=inputs.switch("FULL_MODEL"),
            names=tuple(covariates.names) if covariates else (),
        )

    def resolved_parameters(self, surface: Any) -> dict[str, Any]:
        method = surface.method
        chosen = {"CORRELATIONS": list_text(method.correlations), "MEANS": list_text(method.means)}
        return {**super().resolved_parameters(surface), **chosen, "FULL_MODEL": method.full_model}
