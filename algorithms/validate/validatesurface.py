"""Any raster against independent points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.runtime.progress import inform
from ..framework.base import VariogridAlgorithm
from ..framework.crs import crs_wkt
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.common import (
    error_labels,
    missing_value_parameter,
    non_detect_parameters,
    point_parameters,
    residuals_output,
)
from ..parameters.declaring import advanced, band, raster, report_output

if TYPE_CHECKING:
    from ...engine.validation.crossvalidation import Validation
    from ..reading.survey import Survey


class ValidateSurfaceAlgorithm(VariogridAlgorithm):
    def displayName(self) -> str:
        return tr("Validate a raster against points")

    def keywords(self) -> str:
        return tr("validate, accuracy, error, rmse, check points, residuals, dem")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Compares a raster from any program with measurements that were not used to make it."),
            tr(
                "Each point is compared with the cell that contains it. Do not use the points that the raster was "
                "made from, because the errors would look too small."
            ),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        error_help = tr(
            "A raster of the map's standard error, if you have one, to check whether it matches the real errors. Only "
            "the first band is read."
        )
        self.add(
            raster("RASTER", tr("Raster"), tr("The map to check, in any CRS.")),
            *point_parameters(),
            raster("STD_ERROR", tr("Standard error"), error_help, optional=True),
            *advanced(
                band("BAND", tr("Band"), tr("The band to check."), "RASTER"),
                missing_value_parameter(),
                *non_detect_parameters(),
            ),
            residuals_output(ticked=True),
            report_output(),
        )
        self.add_number_outputs(error_labels())

    def execute(self, inputs: Inputs, outputs: Outputs) -> None:
        from ...engine.reports.interpolation.validation import add_error_map, add_validation_section
        from ...engine.reports.interpolation.verdict import judge
        from ...engine.reports.page import Page
        from ..framework.names import safe_name
        from ..reading.projection import continuous
        from ..writing.estimates import write_residuals
        from ..writing.record import save_report

        survey, validation = _read(inputs)
        statistics, verdict = validation.statistics, judge(validation)
        inform(verdict.text)
        outputs.results.update(RMSE=statistics.rmse, MAE=statistics.mae, BIAS=statistics.bias)
        title = tr("{name} (validation errors)", name=safe_name(inputs.raster("RASTER").name()))
        if path := outputs.path("REPORT"):
            page = Page(title)
            page.verdict(*verdict)
            add_validation_section(page, validation)
            crs = survey.space.crs
            add_error_map(page, continuous(survey.layer_points, crs), validation.error, crs_wkt(crs))
            save_report(page, path, inputs, left_out=survey.left_out)
        if outputs.wants("OUTPUT_RESIDUALS"):
            write_residuals(inputs, outputs, survey, validation, None, title)


def _read(inputs: Inputs) -> tuple[Survey, Validation]:
    import numpy as np

    from ...engine.validation.crossvalidation import INDEPENDENT, Validation
    from ..reading.covariates import Covariates
    from ..reading.survey import read_check_points

    layers = [layer for name in ("RASTER", "STD_ERROR") if (layer := inputs.raster(name)) is not None]
    with Covariates(layers, inputs.context, [inputs.integer("BAND")]) as rasters:
        survey = read_check_points(inputs, rasters)
    estimate, *others = np.asarray(survey.samples.covariates).T
    std_error = others[0] if others else None
    if std_error is not None and (std_error < 0).any():
        raise VariogridError(tr("A standard error cannot be negative; check that the two rasters are not swapped."))
    return survey, Validation(INDEPENDENT, survey.samples, estimate, std_error, len(estimate))
