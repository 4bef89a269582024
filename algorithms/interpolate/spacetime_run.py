"""One run of `spacetime`: read, fit, map each time, and validate for the report."""

from __future__ import annotations

from functools import partial
from typing import cast

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.core.estimator import Surface
from ...engine.core.samples import Targets
from ...engine.io.raster_files.recipe import Recipe
from ...engine.io.text.dates import date_text
from ...engine.io.text.numbers import number_text
from ...engine.mapping.stacks import predict_at
from ...engine.reports.interpolation import spacetime as report
from ...engine.reports.interpolation.stacks import SmallMap, add_small_maps
from ...engine.reports.interpolation.verdict import for_recipe
from ...engine.runtime.progress import doubts, inform, silenced, stage, warn
from ...engine.spacetime.checks import validate
from ...engine.spacetime.method import SpaceTimeKriging, SpaceTimeSurface
from ...engine.spacetime.times import YEAR, default_times, periods
from ...engine.validation.crossvalidation import Validation
from ..framework.crs import crs_of
from ..parameters.kriging import read_transform
from ..reading.features import feature_names
from ..reading.non_detects import with_non_detects
from ..reading.points import TimedTable, read_points
from ..reading.survey import Survey, SurveyReader, merged_only
from ..reading.targets import no_targets
from ..reading.times import as_times, typed_times
from ..reading.values import field_values, read_values, usable_rows
from ..writing.estimates import target_columns, write_targets
from .stack_run import StackRun

_MOST_TIMES = 2000


class SpaceTimeRun(StackRun):
    def execute(self) -> None:
        inputs, outputs, samples = self.inputs, self.outputs, self.survey.samples
        times = self._read_times()
        names = [self._text(time) for time in times]
        targets = self._read_targets() if outputs.wants("OUTPUT_TARGETS") else None
        fitted = cast(SpaceTimeSurface, self._fit(self._read_method()))
        outputs.results.update(OUTPUT_MODEL=str(fitted.model), RMSE=None, MAP_RMSE=None)
        inform(tr("Variogram model: {model}", model=fitted.model))
        resolved = {"MODEL": str(fitted.model), "TIMES": "; ".join(names), "LAMBDA": fitted.method.box_cox_power}
        surface, about = self._clamped(fitted), {}
        if outputs.wants("REPORT"):
            with stage(0.2, 0.3):
                checks = validate(fitted, surface, inputs.integer("SEED"))
            about = for_recipe(report.judge_in_time(*checks), checks[1].statistics, bool(doubts()))
        recipe = self._recipe(resolved, **about)
        with stage(0.3, 0.35):
            columns = targets and target_columns(predict_at(surface, targets[1], targets[0]), targets[2])
        with stage(0.35, 0.9):
            summaries = self._make_stack([partial(predict_at, surface, time) for time in times], names, recipe, True)
        if summaries:
            self._warn_of_negative_estimates(min(summary.previews["estimate"].minimum for summary in summaries))
            spans, count = periods(times) if self._are_dates else [], len(times)
            shown = self._present_stack(summaries, names, [self.label] * count, [samples.values] * count, spans)
            if outputs.wants("REPORT"):
                with stage(0.9, 0.98):
                    self._make_report(fitted, surface, checks, shown, times, recipe)
        if columns:
            write_targets(inputs, outputs, columns, self.title(tr("at targets")))

    def _read_survey(self) -> Survey:
        """Its samples have the time as a third coordinate."""
        inputs, field, time_field = self.inputs, self.inputs.text("FIELD"), self.inputs.text("TIME_FIELD")
        table = read_points(inputs.source("INPUT"), [field, time_field])
        values = with_non_detects(inputs, table, field_values(inputs, table, field))
        times, self._are_dates = as_times(field_values(inputs, table, time_field))
        table = TimedTable(np.column_stack([table.xy, times.numbers]), table.features, table.cells, table.source, True)
        reader = SurveyReader(inputs, table, [times], np.isfinite(values.numbers))
        rows, left_out = usable_rows(table, [values, *reader.needed])
        reader.settle_space(rows, False, True)
        samples = merged_only(inputs, reader.samples(values, rows), values.name, left_out, table)
        return Survey(values.name, samples, reader.space, table, left_out, reader.covariates, rows)

    def _text(self, time: float) -> str:
        return date_text(time) if self._are_dates else number_text(float(f"{time:.15g}"))

    def _read_method(self) -> SpaceTimeKriging:
        inputs, covariates = self.inputs, self.survey.covariates
        return SpaceTimeKriging(
            inputs.text("MODEL") or None,
            YEAR * self._are_dates,
            **read_transform(inputs),
            covariate_names=tuple(covariates.names) if covariates else (),
            seed=inputs.integer("SEED"),
        )

    def _read_times(self) -> Array:
        inputs, sampled = self.inputs, self.survey.samples.coordinates[:, 2]
        times = (
            typed_times(inputs, "TIMES", self._are_dates)
            if inputs.is_given("TIMES")
            else default_times(sampled, self._are_dates)
        )
        if not 0 < len(times) <= _MOST_TIMES:
            raise VariogridError(
                tr(
                    'Type from 1 to {most} dates in "{label}", or leave it empty.',
                    most=_MOST_TIMES,
                    label=inputs.label("TIMES"),
                )
            )
        self._check_bands(len(times))
        self._warn_of_outside(times)
        return times

    def _warn_of_outside(self, times: Array) -> None:
        sampled = self.survey.samples.coordinates[:, 2]
        if count := int(((times < sampled.min()) | (times > sampled.max())).sum()):
            warn(
                tr_count(
                    "{count} date lies outside the period of the readings, {first} to {last}. A rise or fall over "
                    "time is not extrapolated to that date.",
                    "{count} dates lie outside the period of the readings, {first} to {last}. A rise or fall over "
                    "time is not extrapolated to those dates.",
                    count,
                    first=self._text(sampled.min()),
                    last=self._text(sampled.max()),
                )
            )

    def _read_targets(self) -> tuple[Targets, Array, Array]:
        """With their times, and the number of each one's feature."""
        inputs, source = self.inputs, self.inputs.source("TARGETS")
        field = inputs.text("TARGET_TIME_FIELD") or inputs.text("TIME_FIELD")
        with silenced():
            table = read_points(source, [field])
        if not len(table):
            raise no_targets()
        times, are_dates = as_times(read_values(field, table.cells[field]))
        if are_dates != self._are_dates:
            raise VariogridError(
                tr(
                    "The date fields of the points and of the targets must both hold dates, or both hold numbers; "
                    "choose fields of the same kind."
                )
            )
        self._warn_of_outside(times.numbers)
        return self.survey.targets(table.xy, crs_of(source)), times.numbers, table.features

    def _make_report(
        self,
        fitted: SpaceTimeSurface,
        surface: Surface,
        checks: tuple[Validation, Validation],
        shown: list[SmallMap],
        times: Array,
        recipe: Recipe,
    ) -> None:
        survey, seed, network = self.survey, self.inputs.integer("SEED"), fitted.network
        gaps, stations = checks
        for name, validation in (("RMSE", gaps), ("MAP_RMSE", stations)):
            self.outputs.results[name] = validation.statistics.rmse if validation.statistics.count else None
        verdict, page = report.judge_in_time(gaps, stations), self._open_report()
        inform(verdict.text)
        page.verdict(*verdict)
        own = (self.layout.points[np.abs(network.times - time) <= network.step / 2] for time in times)
        add_small_maps(page, [small._replace(points=points) for small, points in zip(shown, own)], report.MOST_MAPS)
        time_unit = tr("days") if self._are_dates else self.inputs.text("TIME_FIELD")
        report.add_model(page, fitted, not self.inputs.is_given("MODEL"), survey.space.unit, time_unit, seed)
        chosen = report.stations_to_show(network)
        rows = survey.samples.ids[network.order[network.starts[chosen]]]
        others = [self.inputs.text(name) for name in ("FIELD", "TIME_FIELD")]
        labels = feature_names(self.inputs.source("INPUT"), survey.table.features[rows].tolist(), others)
        places = ["; ".join(f"{value:.8g}" for value in place) for place in survey.table.xy[rows]]
        with stage(0.0, 1.0):
            report.add_stations(page, surface, network, dict(zip(chosen, labels or places)), self._are_dates)
        report.add_validations(page, gaps, stations)
        self._save_report(page, recipe)
