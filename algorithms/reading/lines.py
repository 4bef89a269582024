"""Lines as data: contours as INPUT, and LINES beside the points."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes
from scipy.spatial import cKDTree

from ...engine.common.arrays import Array, length_tolerance
from ...engine.common.errors import VariogridError
from ...engine.common.wording import format_number, tr, tr_count
from ...engine.core.duplicates import merge_duplicates
from ...engine.core.samples import Samples
from ...engine.lines.spacing import contour_levels, look_like_contours, points_along
from ...engine.runtime.progress import inform, silenced, warn
from ...engine.statistics.angles import mean_direction, nearest_turn
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from .areas import holds_lines
from .barriers import located_lines
from .features import read_rows
from .points import PointTable, named_fields
from .shapes import dissolved, outlines_in
from .space import Space
from .survey import Survey, SurveyLines, read_survey
from .survey_covariates import read_covariates
from .values import read_values


class _Lines(NamedTuple):
    """Rows of x, y and value for each line, and the number of its feature."""

    lines: list[Array]
    features: list[int]
    source: Any


def has_lines(inputs: Inputs) -> bool:
    if not inputs.is_given("LINES"):
        inputs.warn_of_unused("LINE_FIELD", "LINE_VALUE")
    return inputs.is_given("LINES") or holds_lines(inputs.source("INPUT"))


def has_trenches(inputs: Inputs) -> bool:
    """Whether INPUT holds lines whose values are means along them."""
    source, field, meaning = (
        inputs.source("INPUT"),
        inputs.text("FIELD"),
        inputs.choice("LINE_MEANING", (None, False, True)),
    )
    if not holds_lines(source):
        return False
    if meaning is None and field and not inputs.is_given("LINES"):
        with silenced():
            meaning = not look_like_contours(_read_lines(inputs, source, field, None, []).lines)
        inform(
            tr(
                "The lines were taken as trenches or transects, each with the mean value along it. If that is wrong, "
                'set "{label}".',
                label=inputs.label("LINE_MEANING"),
            )
            if meaning
            else tr(
                'The lines were taken as contours. If that is wrong, set "{label}".', label=inputs.label("LINE_MEANING")
            )
        )
    if meaning:
        inputs.warn_of_unused("LINES")
    return bool(meaning)


def read_survey_with_lines(inputs: Inputs, as_breaklines: bool) -> Survey:
    """Always in a plane."""
    source, left_out, found = inputs.source("INPUT"), list[str](), []
    if holds_lines(source):
        found.append(_read_lines(inputs, source, inputs.text("FIELD"), None, left_out))
        survey = _without_points(inputs, found[0])
    else:
        survey = read_survey(inputs, chords_allowed=False)
    if inputs.is_given("LINES"):
        field, value = inputs.text("LINE_FIELD"), inputs.optional_number("LINE_VALUE")
        if field and value is not None:
            raise VariogridError(tr("Both a field and a fixed value were given for the lines; clear one of them."))
        beside = _read_lines(inputs, inputs.source("LINES"), field, value, left_out)
        found.append(beside._replace(features=[_count(source)] * len(beside.lines)))
    return _with_lines(inputs, replace(survey, left_out=survey.left_out + left_out), found, as_breaklines)


def _count(source: Any) -> int:
    return len(read_rows(source, [], lambda _: None)[0]) if source.featureCount() < 0 else int(source.featureCount())


def _read_lines(inputs: Inputs, source: Any, field: str, value: float | None, left_out: list[str]) -> _Lines:
    geometries, cells = read_rows(source, named_fields(source, [field]), lambda feature: feature.geometry())
    has_heights = any(QgsWkbTypes.hasZ(geometry.wkbType()) for geometry in geometries)
    if not field and value is None and not has_heights:
        raise VariogridError(
            tr(
                'The lines of "{name}" have no Z; choose the field that holds their values, or a fixed value.',
                name=source.sourceName(),
            )
        )
    if value is not None:  # where two parts of a lake meet there is no shore
        geometries = dissolved(geometries)
    numbers = read_values(field, cells[field], inputs.optional_number("MISSING_VALUE")).numbers if field else None
    found, unused = _Lines([], [], source), 0
    for feature, geometry in enumerate(geometries):
        own, before = value if numbers is None else numbers[feature], len(found.lines)
        for line in outlines_in(geometry):
            heights = line[:, 2] if own is None and QgsWkbTypes.hasZ(geometry.wkbType()) else own
            line = np.column_stack([line[:, :2], np.full(len(line), np.nan if heights is None else heights)])
            if np.isfinite(line).all() and np.ptp(line[:, :2], axis=0).any():
                found.lines.append(line)
                found.features.append(feature)
        unused += len(found.lines) == before
    if not found.lines:
        raise VariogridError(
            tr('No line of "{name}" has a length and a value; check its field and filter.', name=source.sourceName())
        )
    if unused:
        left_out.append(
            tr_count(
                '{count} line of "{name}" has no length or no value, and was left out',
                '{count} lines of "{name}" have no length or no value, and were left out',
                unused,
                name=source.sourceName(),
            )
        )
        warn(left_out[-1] + ".")
    return found


def _without_points(inputs: Inputs, found: _Lines) -> Survey:
    inputs.warn_of_unused(*filter(inputs.is_given, ("NON_DETECT_FIELD", "MEASUREMENT_SD_FIELD")))
    space = Space(crs_of(found.source), np.vstack(found.lines)[:, :2], inputs.context, chords_allowed=False)
    table = PointTable(np.empty((0, 3)), np.empty(0, dtype=np.intp), {}, found.source)
    rasters = read_covariates(inputs, np.vstack(found.lines)[:, :2], space.crs)
    return Survey(inputs.text("FIELD") or "Z", Samples(np.empty((0, 2)), np.empty(0)), space, table, [], rasters)


def _with_lines(inputs: Inputs, survey: Survey, found: list[_Lines], as_breaklines: bool) -> Survey:
    measured, table, lines, features = survey.samples, survey.table, list[Array](), list[int]()
    for own in found:
        located, numbers = located_lines(own.lines, own.source, survey.space)
        lines, features = lines + located, features + [own.features[number] for number in numbers]
    points = points_along(lines, measured.coordinates, as_breaklines)
    xy, values = survey.space.to_layer(points.table[:, :2]), points.table[:, 2]
    if cycle := inputs.optional_number("CYCLE"):
        values = nearest_turn(values, mean_direction(measured.values if len(measured) else values, cycle), cycle)
    is_usable, known = np.ones(len(xy), dtype=bool), None
    if len(measured):  # a measurement on a line stands for it there
        is_usable = cKDTree(measured.coordinates).query(points.table[:, :2])[0] > length_tolerance(points.table[:, :2])
    if survey.covariates:
        known = survey.covariates.at(xy, survey.space.crs)
        is_usable &= _are_covered(known, survey.left_out)
    rows = np.flatnonzero(is_usable)

    def joined(column: Array | None, added: Array) -> Array:
        return added[rows] if column is None else np.concatenate([column, added[rows]])

    samples = Samples(
        joined(measured.coordinates, points.table[:, :2]),
        joined(measured.values, values),
        None if known is None else joined(measured.covariates, known),
        joined(measured.ids, len(table) + np.arange(len(xy))),
        None,
        None if measured.measurement_sd is None else joined(measured.measurement_sd, np.zeros(len(xy))),
        None if measured.bounds is None else joined(measured.bounds, np.full((len(xy), 2), np.nan)),
    )
    samples, levels = merge_duplicates(samples), contour_levels(lines)
    whole = PointTable(
        np.vstack([table.xyz, np.column_stack([xy, values])]),
        np.r_[table.features, np.array(features)[points.lines]],
        {},
        table.source,
    )
    # Beside points, two level lines are more likely the top and the foot of a bank than contours.
    interval = float(np.median(np.diff(levels))) if len(levels) > (2 if len(measured) else 1) else None
    note = tr(
        "The lines were turned into {count} points, about {spacing} {unit} apart.",
        count=len(samples) - len(measured),
        spacing=format_number(points.spacing, 2),
        unit=survey.space.unit,
    )
    inform(note)
    owners = np.r_[np.full(len(table), -1), points.lines][samples.ids]
    return replace(survey, samples=samples, table=whole, rows=None, lines=SurveyLines(points, owners, interval, note))


def _are_covered(covariates: Array, left_out: list[str]) -> Array:
    is_covered = np.isfinite(covariates).all(axis=1)
    if not is_covered.any():
        raise VariogridError(
            tr("No line lies where all the covariates have values; check the covariates' extent and CRS.")
        )
    if lacking := int((~is_covered).sum()):
        left_out.append(
            tr_count(
                "{count} point along the lines has no value of a covariate, and was left out",
                "{count} points along the lines have no value of a covariate, and were left out",
                lacking,
            )
        )
        warn(left_out[-1] + ".")
    return is_covered
