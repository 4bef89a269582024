"""Trend surfaces, and the anomalies that they leave."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.common.wording import tr
from ...engine.runtime.progress import inform, stage, warn
from ..parameters.declaring import advanced, number, raster_output, switch
from ..parameters.search import read_search, search_parameters
from ..writing.record import make_recipe
from .interpolator_base import InterpolationAlgorithm

if TYPE_CHECKING:
    from ...engine.core.estimator import Method
    from ...engine.reports.page import Page
    from .map_run import MapRun


class TrendAlgorithm(InterpolationAlgorithm):
    is_distance_based = False

    def displayName(self) -> str:
        return tr("Trend surface")

    def method_label(self) -> str:
        return tr("trend")

    def keywords(self) -> str:
        return tr("trend, polynomial, regression, regional, residual, anomaly, fourier, local, loess, interpolate")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Maps the broad, regional trend of the values by fitting a polynomial, and separates it from local "
                "anomalies."
            ),
            tr(
                "The report gives the coefficients, and tests whether each degree is worth adding. A local trend fits "
                "a separate polynomial around each cell, and follows the data more closely. High degrees can give "
                "extreme values far from the points."
            ),
        ]

    def add_method_parameters(self) -> None:
        degree_help = tr(
            "The degree of the polynomial: 1 is a tilted plane, and 2 a dome, basin or saddle. Each higher degree "
            "allows one more bend."
        )
        local_help = tr("Fits a separate polynomial to the points around each cell, giving most weight to the nearest.")
        harmonics_help = tr(
            "Adds repeating waves (a Fourier series) to a global trend. 1 adds only the longest wave, and higher "
            "numbers add shorter waves too."
        )
        wavelength_help = tr(
            "The length of the longest wave, along both x and y. Leave it empty to use the extent of the points."
        )
        self.add(
            number("DEGREE", tr("Degree"), degree_help, 1, 1, 6, whole=True),
            switch("LOCAL", tr("Local trend"), local_help),
            *advanced(
                number("HARMONICS", tr("Harmonics"), harmonics_help, 0, 0, 10, whole=True),
                number("WAVELENGTH", tr("Wavelength"), wavelength_help, minimum=0),
            ),
            *search_parameters(),
        )

    def add_method_outputs(self) -> None:
        help_text = tr("The points' values minus the trend, interpolated by inverse distance.")
        self.add(raster_output("OUTPUT_ANOMALY", tr("Anomaly"), help_text, ticked=False))
        self.add_number_outputs({"R_SQUARED": tr("Share of the variance explained by the global trend (R²)")})

    def method(self, run: MapRun) -> Method:
        from ...engine.deterministic.trend.trend_surface import Trend

        inputs = run.inputs
        method = Trend(
            degree=inputs.integer("DEGREE"),
            harmonics=inputs.integer("HARMONICS"),
            local=inputs.switch("LOCAL"),
            search=read_search(inputs, run.survey.space),
            wavelength=inputs.optional_number("WAVELENGTH"),
        )
        if not method.local and (method.search.is_restricted or method.search.max_points):
            warn(
                tr(
                    "A global trend uses every point; the search settings and barriers affect only a local trend and "
                    "the anomaly map."
                )
            )
        if method.wavelength and not method.harmonics:
            warn(tr("The wavelength was not used; set the number of harmonics too."))
        return method

    def write_method_outputs(self, run: MapRun, surface: Any) -> None:
        from ...engine.reports.interpolation.trend import describe_fit

        run.outputs.results["R_SQUARED"] = None
        if not surface.method.local and surface.samples.values.min() < surface.samples.values.max():
            inform(describe_fit(surface))
            run.outputs.results["R_SQUARED"] = surface.f_test().r_squared
        if run.outputs.wants("OUTPUT_ANOMALY"):
            with stage(0.92, 0.98):
                self._write_anomaly(run, surface)

    def add_report_sections(self, page: Page, run: MapRun, surface: Any) -> None:
        from ...engine.reports.interpolation.trend import add_trend_section

        add_trend_section(page, surface, run.layout.points[:, :2])

    def _write_anomaly(self, run: MapRun, surface: Any) -> None:
        from ...engine.deterministic.trend.trend_surface import anomaly
        from ...engine.mapping.gridding import grid_surface, warn_of_cells
        from ..writing.map_styles import difference_style

        recipe = make_recipe(run.inputs, {**run.layout.resolved, **self.resolved_parameters(surface)})
        paths, anomalies = {"estimate": run.outputs.path("OUTPUT_ANOMALY")}, anomaly(surface, surface.method.search)
        summary = grid_surface(anomalies, run.layout.area, paths, run.outputs.data_type, recipe.as_metadata())
        if not (surface.method.local and run.outputs.wants("OUTPUT")):  # that map's gaps are these
            warn_of_cells(summary)
        style = difference_style(tr("Anomaly"), summary.previews["estimate"])
        run.outputs.present("OUTPUT_ANOMALY", run.title(tr("anomaly")), style)
