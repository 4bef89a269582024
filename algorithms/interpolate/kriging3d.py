"""Kriging in three dimensions, from points and drill cores."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import lambda_parameter, model_parameter
from ..parameters.declaring import LINES, POINTS, advanced, choice, explained, field, layer, layer_output, number
from ..parameters.kriging import (
    block_parameters,
    cokriging_type_parameter,
    drift_parameter,
    markov_parameters,
    means_parameter,
    measurement_parameter,
    transform_parameter,
    trend_parameters,
)
from ..parameters.search import read_search, search_parameters
from ..parameters.volume import height_field, height_parameters, level_parameters
from .interpolator_base import InterpolationAlgorithm
from .kriging_base import VariogramAlgorithm

if TYPE_CHECKING:
    from ...engine.core.estimator import Method
    from ...engine.reports.page import Page
    from .map_run import MapRun

_METHODS = ("kriging", "nearest", "inverse distance", "collocated")
_FOR_KRIGING_ONLY = (
    "MODEL",
    "MEAN",
    "LAMBDA",
    "BLOCK_SIZE",
    "CORE_NUGGET",
    "MEASUREMENT_SD",
    "SECONDARY",
    "ERROR_ALLOWANCE",
    "COVARIATES",
    "MEANS",
)


class Kriging3dAlgorithm(VariogramAlgorithm):
    takes_lines = takes_angles = has_contours = False
    cells_along = 100
    also_advanced = ("MODEL", "Z_MINIMUM", "Z_MAXIMUM", "EXTENT")
    _method = _METHODS[0]  # QGIS makes an instance for each run

    def displayName(self) -> str:
        return tr("Kriging in 3D")

    def method_label(self) -> str:
        labels = [tr("3D kriging"), tr("nearest neighbour"), tr("inverse distance"), tr("collocated cokriging")]
        return labels[_METHODS.index(self._method)]

    @property
    def _is_kriging(self) -> bool:
        return self._method in ("kriging", "collocated")

    def keywords(self) -> str:
        return tr("kriging, 3D, interpolate, volume, voxel, block model, drill hole, borehole, core, grade, cokriging")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a 3D grid (a block model) from drill cores or from points with heights. The result is a raster "
                "with one band for each level."
            ),
            tr(
                "Drill cores are lines with Z coordinates, and each value is the mean along its core. The variogram "
                "is fitted for you, with a separate vertical range. To use your own model, type it like this: 0.1 "
                "nugget + 1 spherical(200, minor=100, vertical=20, azimuth=30, dip=10)"
            ),
            tr(
                "Heights must increase upward and be in the same unit as horizontal distances, or in metres if the "
                "layer is in longitude and latitude."
            ),
        ]

    def input_parameters(self) -> list[Any]:
        return [
            layer(
                "INPUT",
                tr("Points or drill cores"),
                tr("The measurements, in any CRS: points, or drill cores as lines with Z coordinates."),
                [POINTS, LINES],
            ),
            field("FIELD", tr("Field with the values"), tr("Numbers, or numbers stored as text.")),
            height_parameters()[0],
        ]

    def target_parameters(self) -> list[Any]:
        help_text = tr(
            "Other places to estimate: points, or lines, which each get their mean. Also choose an output for "
            '"Estimates at the targets".'
        )
        return [
            layer("TARGETS", tr("Targets"), help_text, [POINTS, LINES], optional=True),
            height_parameters()[1],
        ]

    def add_method_parameters(self) -> None:
        block, size = block_parameters()
        self.add(
            model_parameter(),
            transform_parameter(),
            block,
            *level_parameters(tr("The thickness of each level. Leave it empty to get about 20 levels.")),
            *advanced(
                choice(
                    "METHOD",
                    tr("Method"),
                    tr(
                        "Nearest neighbour and inverse distance are for comparison, and give no standard error. "
                        "Collocated cokriging uses the covariates. These three methods treat each core as a point at "
                        "its middle."
                    ),
                    [tr("Kriging"), tr("Nearest neighbour"), tr("Inverse distance"), tr("Collocated cokriging")],
                ),
                explained(
                    drift_parameter(),
                    tr(
                        "3D grids that are related to the values. A 2D raster is taken to have the same value at "
                        "every height."
                    ),
                ),
                *markov_parameters(),
                number(
                    "POWER",
                    tr("Power"),
                    tr("For inverse distance. A higher power gives more weight to the nearest points."),
                    2,
                    0,
                ),
                *trend_parameters(),
                lambda_parameter(),
                explained(
                    size,
                    tr(
                        "Estimates the mean of a block this wide and one level high, instead of the value at its "
                        "centre."
                    ),
                ),
                number(
                    "CORE_NUGGET",
                    tr("Core nugget"),
                    tr(
                        "The variance between drill cores that lie side by side; the nugget in the variogram model "
                        "applies only to points. Leave it empty to have it fitted with the model, or to use 0 with a "
                        "typed model."
                    ),
                    minimum=0,
                ),
                measurement_parameter(),
                field(
                    "SIZE_FIELDS",
                    tr("Fields with the sizes of boxes"),
                    tr(
                        "If each point's value is the mean of a box centred on it, choose the three fields that hold "
                        "the box's size along x, y and z."
                    ),
                    optional=True,
                    multiple=True,
                ),
                *_further_layers(),
                cokriging_type_parameter(optional=True),
                means_parameter(),
            ),
            *search_parameters(in_3d=True),
        )

    def add_method_outputs(self) -> None:
        help_text = tr("One point for each estimated cell, with its coordinates, size, estimate and std_error.")
        self.add(layer_output("OUTPUT_BLOCKS", tr("Block table"), help_text, POINTS, ticked=False))
        super().add_method_outputs()

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        explained(
            self.parameterDefinition("OUTPUT"),
            tr("One band for each level, from the bottom up. Each band is named after its height."),
        )

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from .kriging3d_run import VolumeRun

        self._method = inputs.choice("METHOD", _METHODS)
        VolumeRun(self, inputs, outputs, self._is_kriging, self._method == "kriging").execute()

    def method(self, run: MapRun) -> Method:
        from .kriging_methods import read_collocated, read_kriging

        inputs = run.inputs
        if self._method != "collocated":
            inputs.warn_of_unused("CORRELATIONS", "WHOLE_RASTERS")
        if not self._is_kriging:
            return self._method_to_compare(run)
        if self._method == "kriging" and (inputs.is_given("SECONDARY_FIELDS") or inputs.is_given("SECONDARY")):
            return _cokriging(run)
        inputs.warn_of_unused(*filter(inputs.integer, ["TYPE"]))
        if self._method == "kriging":
            inputs.warn_of_unused("MEANS")
            return read_kriging(inputs, run.survey)
        inputs.warn_of_unused(*filter(inputs.integer, ["TREND"]), "MEAN", "BLOCK", "BLOCK_SIZE", "SECONDARY")
        return read_collocated(inputs, run.survey)

    def resolved_parameters(self, surface: Any) -> dict[str, Any]:
        if not self._is_kriging:
            return {**InterpolationAlgorithm.resolved_parameters(self, surface), "CENSOR_TIES": None}
        return {**super().resolved_parameters(surface), "POWER": None}

    def write_method_outputs(self, run: MapRun, surface: Any) -> None:
        run.outputs.results.update(OUTPUT_MODEL="", OUTPUT_CORE_NUGGET=None)
        if self._is_kriging:
            super().write_method_outputs(run, surface)

    def add_report_sections(self, page: Page, run: MapRun, surface: Any) -> None:
        if self._is_kriging:
            super().add_report_sections(page, run, surface)

    def _method_to_compare(self, run: MapRun) -> Method:
        from ...engine.deterministic.weighting.inverse_distance import InverseDistance
        from ...engine.deterministic.weighting.nearest import Nearest

        inputs = run.inputs
        chosen = [name for name in ("TREND", "TRANSFORM") if inputs.integer(name)]
        inputs.warn_of_unused(*_FOR_KRIGING_ONLY, *chosen, "BLOCK")
        search = read_search(inputs, run.survey.space)
        if self._method == "nearest":
            return Nearest(replace(search, max_points=None, min_points=1, sectors=1))
        return InverseDistance(power=inputs.number("POWER"), search=search)


def _cokriging(run: MapRun) -> Method:
    from ...engine.kriging.cokriging import KINDS
    from ..reading.drill_cores import read_cores
    from .kriging_methods import read_cokriging, read_trend

    inputs, names = run.inputs, run.inputs.fields("SECONDARY_FIELDS")
    if not (names and inputs.is_given("SECONDARY")):
        raise VariogridError(tr("A secondary variable needs both a layer and a field; choose both, or neither."))
    if run.survey.covariates:
        raise VariogridError(tr("Secondary samples and covariates cannot be combined; leave out one of them."))
    table, (mean, degree) = read_cores(inputs, "SECONDARY", "SECONDARY_Z_FIELD", names), read_trend(inputs, run.survey)
    kind = inputs.choice("TYPE", KINDS)
    if mean is None:
        return read_cokriging(inputs, run.survey, table, kind, trend=degree)
    means = [mean, *inputs.numbers("MEANS")[1:]]
    return read_cokriging(inputs, run.survey, table, "simple" if kind == "ordinary" else kind, means=means)


def _further_layers() -> list[Any]:
    return [
        layer(
            "ADDITIONAL",
            tr("Additional samples"),
            tr(
                "A second layer with measurements of the same variable, such as point samples in addition to drill "
                "cores."
            ),
            [POINTS, LINES],
            optional=True,
        ),
        field(
            "ADDITIONAL_FIELD",
            tr("Field with the additional values"),
            tr("Leave it empty if the field has the same name as in the input layer."),
            "ADDITIONAL",
            optional=True,
        ),
        height_field("ADDITIONAL_Z_FIELD", tr("Field with the additional heights"), "ADDITIONAL"),
        layer(
            "SECONDARY",
            tr("Secondary samples (cokriging)"),
            tr("The layer that holds the secondary variables. It may be the input layer again, or another in any CRS."),
            [POINTS, LINES],
            optional=True,
        ),
        field(
            "SECONDARY_FIELDS",
            tr("Secondary fields"),
            tr("One or more variables related to the variable that you are mapping."),
            "SECONDARY",
            optional=True,
            multiple=True,
        ),
        height_field("SECONDARY_Z_FIELD", tr("Field with the secondary heights"), "SECONDARY"),
    ]
