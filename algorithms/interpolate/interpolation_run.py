"""One run of any interpolator: read, fit, validate, grid, report."""

from __future__ import annotations

from contextlib import nullcontext
from pathlib import Path

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.estimator import Method, Surface
from ...engine.covariates.gaps import AcrossGaps, Covariate
from ...engine.io.raster_files.recipe import Recipe
from ...engine.kriging.model_checks import reusing_fitted_models
from ...engine.lines.contours import BetweenContours
from ...engine.lines.spacing import thinned
from ...engine.lines.validation import MeasuredOnly, check_lines, check_points
from ...engine.mapping.cyclic import Cyclic
from ...engine.mapping.extrapolation import Extrapolated, find_extrapolated
from ...engine.mapping.gridding import MapSummary, grid_surface, warn_of_cells
from ...engine.reports.interpolation.covariates import add_covariates_section
from ...engine.reports.interpolation.results import InterpolationResult, add_results
from ...engine.reports.interpolation.suspects import MOST_NAMED, describe_suspects
from ...engine.reports.interpolation.validation import describe_scheme
from ...engine.reports.interpolation.verdict import for_recipe, judge_map
from ...engine.reports.page import Page
from ...engine.runtime.progress import doubts, inform, silenced, stage
from ...engine.validation.checks import Checks, check_map
from ...engine.validation.statistics import ErrorStatistics
from ...engine.validation.suspects import find_suspects
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..framework.styling import RampStyle
from ..reading.drill_cores import read_trenches
from ..reading.features import feature_ids
from ..reading.lines import has_lines, has_trenches, read_survey_with_lines
from ..reading.survey import Survey, read_survey
from ..reading.survey_covariates import SurveyCovariates
from ..writing.contours import Contours
from ..writing.estimates import estimate_targets, write_residuals, write_targets
from ..writing.map_styles import map_style, on_levels
from .interpolator_hooks import Interpolator
from .map_run import MapRun, unwrap

RASTERS = {"estimate": "OUTPUT", "std_error": "OUTPUT_STD_ERROR", "variance": "OUTPUT_VARIANCE"}
_REPORT_CELLS_ALONG = 500
_COVARIATE_CELLS_ALONG = 200


class InterpolationRun(MapRun):
    _maps: tuple[str, ...] = (*RASTERS.values(), "OUTPUT_QUANTILES", "OUTPUT_CONTOURS")

    def __init__(self, algorithm: Interpolator, inputs: Inputs, outputs: Outputs) -> None:
        self.algorithm, self._cycle = algorithm, inputs.optional_number("CYCLE")
        if self._cycle is not None and (inputs.is_given("CLAMP_MINIMUM") or inputs.is_given("CLAMP_MAXIMUM")):
            raise VariogridError(
                tr("Angles cannot be limited to a lowest or highest estimate; leave both limits empty.")
            )
        if self._cycle is not None and outputs.wants("OUTPUT_CONTOURS"):
            raise VariogridError(tr("A map of angles cannot have contours; skip that output."))
        self._contours = Contours(inputs, outputs)
        super().__init__(inputs, outputs, algorithm.method_label())
        for name in RASTERS.values():
            self._check_raster(name)
        self._quantiles = self._check_quantiles()

    def execute(self) -> None:
        algorithm, outputs = self.algorithm, self.outputs
        with stage(0.04, 0.04):
            method = algorithm.method(self)
        whole, fitted = self._fit_all(self._for_the_data(method))
        self._chosen, self._whole = self._covariates_in_use(whole), whole
        surface = self._clamped(AcrossGaps(whole, self._chosen) if self._chosen else whole)
        with stage(0.2, 0.3):
            checks = self._validate(surface)
            suspects, sentences = self._find_suspects(self._measured_only(whole), checks)
        statistics = checks.like_the_map.statistics if checks else ErrorStatistics(0, 0)
        about = for_recipe(judge_map(checks), statistics, bool(doubts()))
        recipe = self._recipe(algorithm.resolved_parameters(fitted), **about)
        with stage(0.3, 0.35):
            targets = self._estimate_targets(surface) if outputs.wants("OUTPUT_TARGETS") else None
        with stage(0.35, 0.92):
            summary = self._make_maps(surface, recipe)
        algorithm.write_method_outputs(self, fitted)
        if summary is not None and outputs.wants("REPORT"):
            self._make_report(fitted, summary, checks, sentences, recipe)
        self._contours.write(self.layout.crs, self.title(tr("contours")))
        if targets is not None:
            write_targets(self.inputs, outputs, targets, self.title(tr("at targets")))
        if checks is not None and outputs.wants("OUTPUT_RESIDUALS"):
            write_residuals(
                self.inputs, outputs, self.survey, checks.chosen, suspects, self.title(tr("validation errors"))
            )

    def _read_survey(self) -> Survey:
        algorithm = self.algorithm
        if algorithm.takes_polygons and has_trenches(self.inputs):
            return read_trenches(self.inputs)
        if algorithm.takes_lines and has_lines(self.inputs):
            return read_survey_with_lines(self.inputs, algorithm.keeps_breaklines)
        return read_survey(
            self.inputs, chords_allowed=algorithm.allows_chords(self.inputs), polygons_allowed=algorithm.takes_polygons
        )

    def _for_the_data(self, method: Method) -> Method:
        lines = self.survey.lines
        if self._cycle is not None:
            return Cyclic(method, self._cycle)
        if lines and lines.interval and self.algorithm.makes_terraces:
            return BetweenContours(method, lines.points, lines.interval)
        return method

    def _fit_all(self, method: Method) -> tuple[Surface, Surface]:
        """The surface that makes the map, and the one that the tool's own outputs describe."""
        lines, samples = self.survey.lines, self.survey.samples
        if not (lines and method.has_variance and lines.interval is None and lines.owners.min() < 0):
            whole = self._fit(method)
            return whole, unwrap(whole)
        with silenced():
            chosen = method.fit_merged(samples.take(thinned(lines.owners, samples.ids)))
        with nullcontext() if self.inputs.is_given("MODEL") else reusing_fitted_models():
            whole = self._fit(chosen.method)
        # Only the first fit of an automatic method knows why it chose as it did.
        return whole, unwrap(whole if type(unwrap(whole)) is type(unwrap(chosen)) else chosen)

    def _covariates_in_use(self, surface: Surface) -> list[Covariate]:
        covariates, methods = self.survey.covariates, getattr(surface.method, "methods", [surface.method])
        is_used = any(getattr(method, "uses_covariates", False) for method in methods)
        return covariates.chosen if is_used and isinstance(covariates, SurveyCovariates) else []

    def _measured_only(self, surface: Surface) -> Surface:
        lines = self.survey.lines
        return surface if lines is None else MeasuredOnly(surface, np.flatnonzero(lines.owners < 0))

    def _estimate_targets(self, surface: Surface) -> dict[str, Array]:
        return estimate_targets(self.inputs, self.survey, surface, self.layout.place)

    def _validate(self, surface: Surface) -> Checks | None:
        self.outputs.results.update(RMSE=None, MAE=None, BIAS=None, MAP_RMSE=None)
        if self.scheme is None:
            return None
        folds, seed = self.inputs.integer("FOLDS"), self.inputs.integer("SEED")
        lines = self.survey.lines
        if lines is None:
            checks = check_map(surface, self.scheme, self.places, folds, seed)
        elif lines.owners.min() < 0:
            checks = check_points(surface, np.flatnonzero(lines.owners < 0), self.scheme, self.places, folds, seed)
        else:
            checks = check_lines(surface, lines.owners, seed)
        statistics, of_map = checks.chosen.statistics, checks.like_the_map.statistics
        if statistics.count:
            self.outputs.results.update(RMSE=statistics.rmse, MAE=statistics.mae, BIAS=statistics.bias)
        if of_map.count:
            self.outputs.results["MAP_RMSE"] = of_map.rmse
        inform(" ".join(describe_scheme(checks.chosen)))
        inform(judge_map(checks).text)
        return checks

    def _find_suspects(self, fitted: Surface, checks: Checks | None) -> tuple[Array | None, list[str]]:
        """The ids of any spikes, and sentences that name them and any mis-levelled lines, which go to the log too."""
        if checks is None or checks.chosen.std_error is None:
            return None, []
        suspects, survey = find_suspects(fitted, checks.chosen, self.inputs.integer("SEED")), self.survey
        spikes = fitted.samples.ids[suspects.spikes]
        features = feature_ids(self.inputs.source("INPUT"), survey.table.features[spikes[:MOST_NAMED]].tolist())
        sentences = describe_suspects(suspects, fitted.samples, survey.table.xy[fitted.samples.ids], features)
        for sentence in sentences:
            inform(sentence)
        return spikes, sentences

    def _make_maps(self, surface: Surface, recipe: Recipe) -> MapSummary | None:
        area = self._area_to_map(_REPORT_CELLS_ALONG)
        if area is None:
            return None
        paths = self._paths(surface.method.has_variance)
        if self._quantiles:
            paths["quantiles"] = self.outputs.path("OUTPUT_QUANTILES")
        with self._contours.raster(paths.get("estimate")) as estimate:
            paths["estimate"] = estimate
            summary = grid_surface(surface, area, paths, self.outputs.data_type, recipe.as_metadata(), self._quantiles)
            self._contours.trace(estimate, summary.previews["estimate"])
        self._present_maps(summary)
        return summary

    def _paths(self, has_variance: bool) -> dict[str, Path | None]:
        """Of each quantity to map; None for one that only the report shows."""
        paths = {quantity: self.outputs.path(name) for quantity, name in RASTERS.items() if self.outputs.wants(name)}
        return (
            {**paths, "std_error": paths.get("std_error")} if has_variance and self.outputs.wants("REPORT") else paths
        )

    def _present_maps(self, summary: MapSummary) -> None:
        warn_of_cells(summary)
        self._warn_of_negative_estimates(summary.previews["estimate"].minimum)
        titles = {"estimate": "", "std_error": tr("standard error"), "variance": tr("variance")}
        for quantity, preview in summary.previews.items():
            style = map_style(quantity, self.label, [preview], [self.survey.samples.values])
            if self._cycle and quantity == "estimate":
                style = RampStyle.of_angles(self._cycle, self.label)
            self.outputs.present(
                RASTERS[quantity], self.title(titles[quantity]), on_levels(style, self.layout.area.levels)
            )
        self._present_quantiles(self._quantiles, list(summary.quantiles.values()))

    def _make_report(
        self, fitted: Surface, summary: MapSummary, checks: Checks | None, suspects: list[str], recipe: Recipe
    ) -> None:
        survey, page = self.survey, self._open_report()
        result = InterpolationResult(
            survey.name,
            survey.measured,
            self.layout.points,
            summary,
            checks,
            suspects,
            self.algorithm.chosen_settings(self, fitted),
            self.algorithm.error_meaning(),
            getattr(fitted.method, "quantiles", ()),
            self._extrapolated(summary),
            self._cycle,
            [survey.lines.note] if survey.lines else [],
        )
        add_results(page, result, lambda page: self._add_method_sections(page, fitted))
        self._save_report(page, recipe)

    def _extrapolated(self, summary: MapSummary) -> Extrapolated | None:
        """Unless the user has said where the map should end."""
        survey, preview = self.survey, summary.previews["estimate"]
        is_limited = self.inputs.is_given("MASK") or self.inputs.is_given("MAX_DISTANCE")
        if is_limited or survey.samples.supports is not None or survey.table.is_solid:
            return None
        return find_extrapolated(preview, survey.samples.coordinates, survey.space.locator(self.layout.crs))

    def _add_method_sections(self, page: Page, fitted: Surface) -> None:
        self.algorithm.add_report_sections(page, self, fitted)
        if self._chosen:
            area = self.layout.area.coarsened(_COVARIATE_CELLS_ALONG)
            tile, centres = area.tile(area.grid.whole)
            known = np.asarray(self.survey.targets(centres, self.layout.crs).covariates)
            cells = np.column_stack([tile.spread(column).ravel() for column in known.T])
            add_covariates_section(page, self._whole, self._chosen, self.survey.name, area.grid, cells)
