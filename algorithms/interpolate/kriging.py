"""Kriging of one variable."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ... import engine
from ...engine.common.wording import tr
from ..parameters.common import lambda_parameter, model_parameter
from ..parameters.declaring import LINES, POINTS, POLYGONS, advanced, choice, explained, layer, switch
from ..parameters.kriging import (
    block_parameters,
    drift_parameter,
    measurement_field_parameter,
    measurement_parameter,
    transform_parameter,
    trend_parameters,
)
from ..parameters.methods import class_parameters
from ..parameters.search import search_parameters
from .kriging_base import VariogramAlgorithm

if TYPE_CHECKING:
    from .map_run import MapRun


class KrigingAlgorithm(VariogramAlgorithm):
    takes_polygons = True
    _is_curved = False  # QGIS makes an instance for each run

    def displayName(self) -> str:
        return tr("Kriging")

    def method_label(self) -> str:
        return tr("kriging")

    def keywords(self) -> str:
        return tr(
            "kriging, interpolate, grid, geostatistics, variogram, ordinary, simple, universal, external drift, "
            "regression, lognormal, block, areal, surface, standard error"
        )

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes a map from point measurements, with its standard error and a report on how far to trust it."),
            tr(
                "Choose the points and the field, and press Run. The variogram, which says how alike nearby points "
                "are, is fitted for you. To use your own model, type it like this: 0.06 nugget + 0.6 spherical(900)"
            ),
            tr(
                "Use a transform for skewed values, such as concentrations. If the values are related to a raster, "
                "such as elevation, add it as a covariate. To get the mean of each field or basin, choose their "
                "polygons as targets."
            ),
            tr("Distances are in the units of the points' CRS, or in metres for longitude and latitude."),
        ]

    def input_parameters(self) -> list[Any]:
        help_text = tr(
            "The measurements, in any CRS: points, contour lines, or polygons or trenches whose values are means."
        )
        return [
            layer("INPUT", tr("Points or polygons"), help_text, [POINTS, POLYGONS, LINES]),
            *super().input_parameters()[1:],
        ]

    def add_method_parameters(self) -> None:
        self.add(
            model_parameter(),
            transform_parameter(),
            explained(
                drift_parameter(),
                tr("Rasters that are related to the values, such as elevation, in any CRS and resolution."),
            ),
            *advanced(*class_parameters(False)),
            *advanced(
                switch(
                    "CURVED_RELATIONS",
                    tr("Learn curved relations to the covariates"),
                    tr(
                        "Lets the values follow each covariate along a curve instead of a straight line. The "
                        "variogram model is fitted with the curves, so leave the model empty."
                    ),
                    optional=True,
                ),
                *trend_parameters(),
                switch(
                    "REGRESSION_KRIGING",
                    tr("Fit the trend once (regression kriging)"),
                    tr(
                        "Fits the trend and covariates once, to all the points, and kriges the residuals. If "
                        "unticked, they are fitted again for each search neighbourhood."
                    ),
                ),
                lambda_parameter(),
                *block_parameters(),
                measurement_parameter(),
                measurement_field_parameter(),
                choice(
                    "LINE_MEANING",
                    tr("What the input lines are"),
                    tr(
                        "A contour has the same value along its whole length. The value of a trench or a transect is "
                        "the mean along it."
                    ),
                    [tr("Automatic"), tr("Contours"), tr("Means along each line")],
                    optional=True,
                ),
            ),
            *search_parameters(),
        )

    def method(self, run: MapRun) -> engine.Method:
        from .kriging_methods import read_curved, read_kriging

        self._is_curved = run.inputs.switch("CURVED_RELATIONS")
        return (read_curved if self._is_curved else read_kriging)(run.inputs, run.survey)

    def resolved_parameters(self, surface: Any) -> dict[str, Any]:
        learned_anew = dict.fromkeys(("MODEL", "MAX_POINTS") if self._is_curved else ())
        return {**super().resolved_parameters(surface), **learned_anew}
