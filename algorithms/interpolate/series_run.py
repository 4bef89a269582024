"""One run of `series`: read once, fit and validate each map, then grid them all."""

from __future__ import annotations

import copy
import math
from dataclasses import dataclass
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr
from ...engine.core.estimator import Surface
from ...engine.core.samples import Samples
from ...engine.io.raster_files.recipe import Recipe
from ...engine.mapping.extrapolation import predict_within
from ...engine.mapping.gridding import MapSummary
from ...engine.mapping.stacks import Predict
from ...engine.reports.drawing.maps import marked
from ...engine.reports.interpolation.stacks import SmallMap, add_series
from ...engine.reports.interpolation.verdict import Verdict, for_recipe, judge_map
from ...engine.runtime.progress import doubts, inform, labelled, stage, warn
from ...engine.spacetime.times import periods
from ...engine.validation.checks import check_map
from ...engine.validation.crossvalidation import LIKE_THE_MAP
from ...engine.validation.statistics import ErrorStatistics
from ..framework.catalogue import tool_class
from ..framework.inputs import Inputs
from ..framework.outputs import Outputs
from ..parameters.methods import method_names, needs_a_plane
from ..reading.groups import Group, read_groups
from ..reading.non_detects import with_non_detects
from ..reading.points import read_points
from ..reading.survey import Survey, SurveyReader
from ..reading.values import Values, field_values, usable_rows
from ..writing.record import field_label
from ..writing.tables import write_table
from .stack_run import StackRun

_MOST_MAPS = 500


@dataclass(eq=False)
class _Map:
    """A failed one has no surface, and its `verdict` says why."""

    name: str
    field: str
    group: Group
    verdict: Verdict = Verdict("poor", "", [])  # noqa: RUF009 (immutable)
    statistics: ErrorStatistics = ErrorStatistics(0, 0)  # noqa: RUF009 (frozen)
    surface: Surface = None  # type: ignore[assignment]
    points: Array | None = None
    about: dict[str, Any] = None  # type: ignore[assignment]


class SeriesRun(StackRun):
    def __init__(self, inputs: Inputs, outputs: Outputs) -> None:
        self._tool_id = inputs.choice("INTERPOLATOR", list(method_names()))
        self._tool = tool_class("interpolate", self._tool_id)().create()
        if not self._tool.parameterDefinition("COVARIATES") and inputs.is_given("COVARIATES"):
            raise VariogridError(tr("Only kriging and automatic interpolation use covariates; choose one of those."))
        super().__init__(inputs, outputs, self._tool.method_label())
        self._check_bands(len(self._fields) * len(self._groups))

    def execute(self) -> None:
        maps = [self._named(field, group) for field, group in product(self._fields, self._groups)]
        for number, one in enumerate(maps):
            with stage(0.04 + 0.5 * number / len(maps), 0.04 + 0.5 * (number + 1) / len(maps)), labelled(one.name):
                try:
                    self._fit_one(one)
                except VariogridError as error:
                    one.verdict = Verdict("poor", tr("No map was made."), [str(error)])
                    warn(f"{one.verdict.headline} {error}")
        made = [one for one in maps if one.surface is not None]
        if not made:
            raise VariogridError(
                tr(
                    "None of the maps could be made. {name}: {cause}",
                    name=maps[0].name,
                    cause=maps[0].verdict.sentences[0],
                )
            )
        names = [one.name for one in made]
        recipe = self._recipe({}, tool=f"variogrid:{self._tool_id}", bands=[one.about for one in made])
        if not self._tool.has_variance and self.outputs.wants("OUTPUT_STD_ERROR"):
            warn(tr("This method gives no standard error; use kriging if you need one."))
            self.outputs.skip("OUTPUT_STD_ERROR")
        with stage(0.54, 0.92):
            summaries = self._make_stack(
                [self._predictor(one.surface) for one in made], names, recipe, self._tool.has_variance, True
            )
        values = [one.surface.samples.values for one in made]
        shown = self._present_stack(summaries, names, [one.about["name"] for one in made], values, self._periods(made))
        self.outputs.results.update(MAP_COUNT=len(made), FAILED_COUNT=len(maps) - len(made))
        if self.outputs.wants("REPORT"):
            self._make_report(maps, [small._replace(points=one.points) for small, one in zip(shown, made)], recipe)
        if self.outputs.wants("OUTPUT_SUMMARY"):
            columns = _summary(maps, dict(zip(made, summaries)))
            write_table(self.outputs, "OUTPUT_SUMMARY", columns, self.title(tr("summary")))

    def _read_survey(self) -> Survey:
        """Of every place that any map may use, which sets the grid."""
        inputs, self._fields = self.inputs, list(dict.fromkeys(self.inputs.fields("FIELDS")))
        if not self._fields:
            raise VariogridError(tr("Choose the field that holds the values."))
        if len(self._fields) > 1 and inputs.is_given("NON_DETECT_FIELD"):
            raise VariogridError(
                tr(
                    "A field that flags non-detects can apply to only one field of values; write the non-detects as "
                    '"<0.5" in each field, or map one field at a time.'
                )
            )
        table = read_points(inputs.source("INPUT"), [*self._fields, inputs.text("GROUP_FIELD")])
        self._groups, self._values = read_groups(inputs, table), dict[str, Values]()
        if (count := len(self._fields) * len(self._groups)) > _MOST_MAPS:
            raise VariogridError(
                tr(
                    "These settings would make {count} maps, and the limit is {most}; choose fewer fields, or group "
                    "by a field with fewer different values.",
                    count=count,
                    most=_MOST_MAPS,
                )
            )
        self._reader = reader = SurveyReader(inputs, table, (), np.ones(len(table), dtype=bool))
        rows, left_out = usable_rows(table, reader.needed)
        reader.settle_space(rows, not needs_a_plane(self._tool_id), True)
        places = Samples(table.places(rows, reader.space.locate).coordinates, np.zeros(len(rows)), ids=rows)
        return Survey(
            shorten(", ".join(self._fields), 60), places, reader.space, table, left_out, reader.covariates, rows
        )

    def _named(self, field: str, group: Group) -> _Map:
        parts = [field] * (len(self._fields) > 1 or not group.name) + [group.name] * bool(group.name)
        return _Map(", ".join(parts), field, group)

    def _fit_one(self, one: _Map) -> None:
        """As the interpolator's own tool would, with nothing but the layer, the field and the grid chosen."""
        inputs, table, reader = self.inputs, self.survey.table, self._reader
        if one.field not in self._values:
            with labelled(one.field):
                self._values[one.field] = with_non_detects(inputs, table, field_values(inputs, table, one.field))
                self._doubts = doubts()
        values = self._values[one.field]
        run = copy.copy(self)
        run.survey = reader.survey(values, *usable_rows(table, [values, *reader.needed], one.group.rows))
        run.inputs = Inputs(self._tool, inputs.parameters, inputs.context, None)
        run.outputs, run.places = Outputs(Inputs(self._tool, {}, inputs.context, None)), self.places
        surface = self._clamped(self._tool.method(run).fit_merged(run.survey.samples))
        checks = check_map(surface, LIKE_THE_MAP, self.places, 2, inputs.integer("SEED"))
        verdict, found = judge_map(checks), list(dict.fromkeys([*self._doubts, *doubts()]))
        one.verdict, one.statistics = verdict.doubting(found), checks.chosen.statistics
        one.about = {"name": field_label(inputs, one.field), "points": len(surface.samples)}
        one.about.update(for_recipe(verdict, one.statistics, bool(found)))
        inform(" ".join([one.verdict.headline, *one.verdict.sentences]))
        own = np.searchsorted(self.survey.rows, surface.samples.ids)
        one.surface, one.points = surface, marked(self.layout.points[own], surface.samples.bounds)

    def _predictor(self, surface: Surface) -> Predict:
        """The grid reaches as far from any map's points as MAX_DISTANCE allows, and each map only from its own."""
        distance = self.inputs.optional_number("MAX_DISTANCE")
        return surface.predict if distance is None else partial(predict_within, surface, distance)

    def _periods(self, made: list[_Map]) -> list[tuple[float, float]]:
        """For one field on several dates."""
        days = np.array([one.group.day for one in made])
        return periods(days) if len(self._fields) == 1 and np.isfinite(days).all() else []

    def _make_report(self, maps: list[_Map], shown: list[SmallMap], recipe: Recipe) -> None:
        page = self._open_report()
        add_series(page, [(one.name, one.verdict, one.statistics, one.surface is not None) for one in maps], shown)
        self._save_report(page, recipe)


def _summary(maps: list[_Map], summaries: dict[_Map, MapSummary]) -> dict[str, Array]:
    """The names are short enough for a shapefile."""
    bands, rows = {one: number for number, one in enumerate(summaries, start=1)}, []
    for one in maps:
        preview = summaries[one].previews["estimate"] if one in summaries else None
        samples = None if preview is None else one.surface.samples
        row: dict[str, Any] = {"band": bands.get(one, 0), "name": one.name, "field": one.field, "group": one.group.name}
        row.update(
            points=0 if samples is None else len(samples), censored=0 if samples is None else len(samples.censored)
        )
        row.update(minimum=preview.minimum if preview else math.nan, maximum=preview.maximum if preview else math.nan)
        row.update({name: getattr(one.statistics, name) for name in ("rmse", "bias", "r_squared")})
        row.update(coverage=one.statistics.coverage.get(0.9, math.nan), verdict=one.verdict.headline)
        rows.append({**row, "failure": "" if preview else one.verdict.sentences[0]})
    columns = {name: np.array([row[name] for row in rows]) for name in rows[0]}
    return {
        **columns,
        **{name: np.ma.array(columns[name], mask=columns["band"] == 0) for name in ("band", "points", "censored")},
    }
