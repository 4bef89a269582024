"""One run of `probability`: read, fit, validate, grid, report."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.core.preview import Preview
from ...engine.core.samples import Targets
from ...engine.io.raster_files.class_names import classes_metadata
from ...engine.io.raster_files.recipe import Recipe
from ...engine.io.text.numbers import list_text
from ...engine.mapping.bands import Bands
from ...engine.mapping.gridding import nothing_estimated
from ...engine.probability.gaussian import DisjunctiveKriging, MultiGaussianKriging, MultiGaussianSurface
from ...engine.probability.indicator import NO_SOFT_DATA, IndicatorKriging, IndicatorSurface, ProbabilityKriging
from ...engine.probability.maps import grid_probabilities, split_columns
from ...engine.probability.reliability import Reliability
from ...engine.probability.surface import ProbabilityMethod, ProbabilitySurface
from ...engine.reports.drawing.panels import PROBABILITY_RAMP, add_class_map, add_maps, add_quantile_maps, open_maps
from ...engine.reports.page import Page
from ...engine.reports.uncertainty import probability as report
from ...engine.runtime.progress import inform, stage, warn
from ...engine.validation.crossvalidation import LIKE_THE_MAP, Validation, cross_validate
from ..parameters.kriging import read_allowance
from ..parameters.search import read_search
from ..parameters.uncertainty import quantile_names, read_quantiles
from ..reading.covariates import Covariates
from ..reading.survey import Survey
from ..writing.estimates import quantile_columns, warn_of_targets, write_targets
from ..writing.map_styles import chance_style
from ..writing.tables import write_table
from .uncertainty_run import UncertaintyRun, level_names

_METHODS: tuple[type[ProbabilityMethod], ...] = (
    MultiGaussianKriging,
    IndicatorKriging,
    ProbabilityKriging,
    DisjunctiveKriging,
)
_RASTERS = {"probability": "OUTPUT", "quantiles": "OUTPUT_QUANTILES", "class": "OUTPUT_CLASS"}
_REPORT_CELLS_ALONG = 300


class ProbabilityRun(UncertaintyRun):
    _maps = tuple(_RASTERS.values())

    def execute(self) -> None:
        inputs, outputs, method = self.inputs, self.outputs, self._read_method()
        self._check_outputs(method)
        surface = cast(ProbabilitySurface, self._fit(method))
        resolved = {"THRESHOLDS": list_text(surface.levels), "QUANTILES": list_text(method.quantiles)}
        allowance = getattr(surface.method, "error_allowance", None)
        recipe = self._record(surface.models, allowance, {**resolved, "MAX_POINTS": surface.method.search.named_points})
        self._names = level_names(surface.levels, self.classes)
        with stage(0.2, 0.35):
            validation, reliability = self._validate(surface)
        verdict = report.judge_probabilities(reliability, validation is not None, self._names)
        inform(verdict.text)
        if reliability is not None:
            scores = {"brier": float(reliability.brier.mean()), "brier_without_map": float(reliability.baseline.mean())}
            recipe = replace(recipe, about={**recipe.about, **scores})
        at_targets = None if self.targets is None else self._estimate(surface, self.targets)
        with stage(0.35, 0.92):
            previews = self._make_maps(surface, recipe)
        if outputs.wants("REPORT"):
            page = self._open_report()
            page.verdict(*verdict)
            self._add_maps(page, surface, previews)
            self._add_models(page, surface)
            if validation is not None and reliability is not None:
                report.add_reliability_section(page, validation, reliability, self._names, method.quantiles)
            self._save_report(page, recipe)
        if at_targets is not None:
            write_targets(inputs, outputs, at_targets, self.title(tr("at targets")))
        if validation is not None and outputs.wants("OUTPUT_RESIDUALS"):
            columns = {"observed": validation.samples.values, **self._columns(surface, validation.estimate)}
            if self.layout.area.levels:
                columns["z"] = validation.samples.coordinates[:, 2]
            points, title = self.survey.table.xy[validation.samples.ids], self.title(tr("validation"))
            write_table(outputs, "OUTPUT_RESIDUALS", columns, title, points, self.survey.space.crs)

    def _read_survey(self) -> Survey:
        survey = super()._read_survey()
        if not self.inputs.is_given("SOFT_DATA"):
            return survey
        soft = Covariates([self.inputs.raster("SOFT_DATA")], self.inputs.context, in_3d=survey.table.is_solid)
        values = survey.table.covariates(lambda points: soft.at(points, survey.space.crs))[survey.samples.ids]
        if np.isnan(values).all():
            raise VariogridError(
                tr("The soft data raster has no value at any of the points; check the raster and its CRS.")
            )
        if lacking := int(np.isnan(values).sum()):
            warn(
                tr_count(
                    "{count} point has no soft data, so the overall proportion is used as its prior probability.",
                    "{count} points have no soft data, so the overall proportion is used as their prior probability.",
                    lacking,
                )
            )
        samples = replace(survey.samples, covariates=np.nan_to_num(values, nan=NO_SOFT_DATA))
        return replace(survey, samples=samples, covariates=soft)

    def _read_method(self) -> ProbabilityMethod:
        inputs, is_soft = self.inputs, self.inputs.is_given("SOFT_DATA")
        kind = inputs.choice("METHOD", _METHODS)
        if self.classes:
            if kind is not IndicatorKriging:
                inform(tr("The values are classes, so the indicator method is used."))
            kind = IndicatorKriging
            inputs.warn_of_unused("THRESHOLDS")
        if is_soft and kind is not IndicatorKriging:
            raise VariogridError(tr("Classes and soft data need indicator kriging; choose that method."))
        inputs.warn_of_unused(*["CLASS_LIMITS"] * (not is_soft))
        settings = {
            **self._common_settings(),
            "thresholds": inputs.numbers("THRESHOLDS"),
            "quantiles": read_quantiles(inputs, self.outputs),
            "search": read_search(inputs, self.survey.space),
        }
        if kind is MultiGaussianKriging:
            settings["error_allowance"] = read_allowance(inputs)
        else:
            inputs.warn_of_unused("ERROR_ALLOWANCE")
        if not issubclass(kind, IndicatorKriging):
            inputs.warn_of_unused("MEDIAN_MODEL")
            return kind(**settings)
        return kind(
            **settings,
            categorical=bool(self.classes),
            median_model=inputs.switch("MEDIAN_MODEL"),
            soft=is_soft,
            class_limits=inputs.numbers("CLASS_LIMITS"),
        )

    def _check_outputs(self, method: ProbabilityMethod) -> None:
        outputs = self.outputs
        if outputs.wants("OUTPUT_CLASS") and not self.classes:
            raise VariogridError(tr("The likeliest class needs a field of classes; choose one, or skip that output."))
        self._check_quantiles()
        self._check_raster("OUTPUT", len(self.classes or method.thresholds) or 1)
        self._check_raster("OUTPUT_CLASS")

    def _validate(self, surface: ProbabilitySurface) -> tuple[Validation | None, Reliability | None]:
        self.outputs.results["BRIER"] = None
        if self.scheme is None:
            return None, None
        folds, seed = self.inputs.integer("FOLDS"), self.inputs.integer("SEED")
        places = self.places if self.scheme == LIKE_THE_MAP else None
        validation = cross_validate(surface, self.scheme, folds=folds, seed=seed, places=places)
        inform(report.describe_validation(validation))
        reliability = Reliability.of(surface, validation)
        if reliability is not None:
            self.outputs.results["BRIER"] = float(reliability.brier.mean())
        return validation, reliability

    def _estimate(self, surface: ProbabilitySurface, targets: Targets) -> dict[str, Array]:
        prediction = surface.predict(targets)
        if np.isnan(prediction.estimate).all():
            raise nothing_estimated(prediction.gaps)
        warn_of_targets(prediction.gaps, prediction.remarks)
        return self._columns(surface, prediction.estimate)

    def _columns(self, surface: ProbabilitySurface, estimate: Array) -> dict[str, Array]:
        """Numbered as the bands are."""
        maps = split_columns(surface, estimate.T)
        columns = {f"prob_{number}": column for number, column in enumerate(maps["probability"], start=1)}
        columns.update(quantile_columns(maps["quantiles"].T))
        if self.classes:
            columns["class"] = np.array([self.classes.get(value) for value in maps["class"][0].tolist()], dtype=object)
        return columns

    def _map_names(self) -> list[str]:
        """Such as "zinc > 500" or "soil: clay"."""
        return [f"{self.survey.name}{':' * bool(self.classes)} {name}" for name in self._names]

    def _make_maps(self, surface: ProbabilitySurface, recipe: Recipe) -> dict[str, list[Preview]]:
        outputs, area, metadata = self.outputs, self._area_to_map(_REPORT_CELLS_ALONG), recipe.as_metadata()
        if area is None:
            return {}
        rasters = {"probability": Bands(outputs.path("OUTPUT"), self._names, metadata)}
        if quantiles := quantile_names(surface.method.quantiles):
            rasters["quantiles"] = Bands(outputs.path("OUTPUT_QUANTILES"), quantiles, metadata)
        if self.classes:
            metadata = {**metadata, **classes_metadata(self.classes)}
            rasters["class"] = Bands(outputs.path("OUTPUT_CLASS"), ["class"], metadata)
        previews = grid_probabilities(surface, area, rasters, self.outputs.data_type)
        names = self._map_names()
        style = chance_style(names, area.levels, is_secondary=bool(self.classes) and outputs.wants("OUTPUT_CLASS"))
        outputs.present("OUTPUT", self.title("" if len(names) > 1 and not area.levels else self._names[0]), style)
        self._present_quantiles(quantiles, previews.get("quantiles", ()))
        if self.classes:
            outputs.present("OUTPUT_CLASS", f"{self.survey.name} ({tr('likeliest class')})", self._class_style())
        return previews

    def _add_maps(self, page: Page, surface: ProbabilitySurface, previews: dict[str, list[Preview]]) -> None:
        open_maps(page, self.layout.area.levels)
        caption = (
            tr("The chance of each class.") if self.classes else tr("The chance that the value is above the limit.")
        )
        add_maps(
            page, previews["probability"], self._map_names(), caption, PROBABILITY_RAMP, self.layout.points, (0, 1)
        )
        if self.classes:
            add_class_map(page, previews["class"], [tr("Likeliest class")], self.classes)
        if "quantiles" in previews:
            add_quantile_maps(page, previews["quantiles"], quantile_names(surface.method.quantiles))

    def _add_models(self, page: Page, surface: ProbabilitySurface) -> None:
        if isinstance(surface, MultiGaussianSurface):
            histogram = surface.histogram.describe(surface.samples.values)
            self._add_model(page, surface.parts[0].samples, surface.models[0], True, histogram)
        elif isinstance(surface, IndicatorSurface):
            report.add_models_section(page, self._names, surface.models)
            if surface.soft is not None:
                report.add_soft_section(page, surface.soft, self._names, surface.is_categorical)
