"""Kriging with the help of secondary rasters, read at each cell alone."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ... import engine
from ...engine.common.wording import tr
from ..parameters.common import lambda_parameter, model_parameter
from ..parameters.declaring import advanced, rasters, switch
from ..parameters.kriging import markov_parameters, means_parameter, transform_parameter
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
                "Each cell is estimated from the points around it and the rasters' values in that cell. The "
                "variable's variogram and its correlation with each raster are worked out for you."
            ),
            tr(
                "Kriging with covariates uses the same inputs and is often more accurate; run both and compare their "
                "validation errors."
            ),
        ]

    def add_method_parameters(self) -> None:
        self.add(
            rasters(
                "COVARIATES",
                tr("Secondary rasters"),
                tr(
                    "Rasters that are correlated with the values, in any CRS and resolution. Only the first band is "
                    "read."
                ),
            ),
            model_parameter(),
            transform_parameter(),
            *advanced(
                *markov_parameters(),
                switch(
                    "FULL_MODEL",
                    tr("Fit a model of all the variables"),
                    tr(
                        "Fits the variograms of the variable and the rasters together. If unticked, every cross "
                        "variogram takes the shape of the variable's own variogram (the Markov model). A typed model "
                        "whose coefficients are matrices always counts as a model of all the variables."
                    ),
                ),
                means_parameter(),
                lambda_parameter(),
            ),
            *search_parameters(),
        )

    def method(self, run: MapRun) -> engine.CollocatedCokriging:
        from .kriging_methods import read_collocated

        return read_collocated(run.inputs, run.survey)

    def resolved_parameters(self, surface: Any) -> dict[str, Any]:
        return {**super().resolved_parameters(surface), "FULL_MODEL": surface.method.full_model}
