"""The measurements of a run: read, cleaned, merged and placed in a space, with an account of every point."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.core.duplicates import RULES, merge_duplicates
from ...engine.core.samples import Samples, Targets
from ...engine.kriging.expected_values import refuse_if_nearly_all_censored, with_expected_values
from ...engine.lines.spacing import LinePoints
from ...engine.runtime.progress import doubt, inform, silenced, warn
from ...engine.statistics.angles import likely_cycle, unwrapped
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from .areas import holds_polygons, read_areas
from .covariates import Covariates
from .merged_points import doubt_merging
from .non_detects import with_non_detects
from .places import check_places
from .points import PointTable, read_points
from .space import Space
from .survey_covariates import read_covariates
from .values import ValueReader, Values, field_values, read_values, usable_rows


class SurveyLines(NamedTuple):
    """The `points` that stand for lines. `owners` has the line of each sample, or -1 for a measured one.

    `interval` is that of contours, if they are any, and `note` a sentence for the report.
    """

    points: LinePoints
    owners: Array
    interval: float | None
    note: str


@dataclass(frozen=True, eq=False)
class Survey:
    """`samples` are distinct and in canonical order, and their ids are rows of `table`.

    `rows` are those of `table` that were used, before any were merged.
    """

    name: str
    samples: Samples
    space: Space
    table: PointTable
    left_out: list[str]
    covariates: Covariates | None = None
    rows: Any = None
    lines: SurveyLines | None = None

    @property
    def measured(self) -> Samples:
        """Without those that stand for lines, unless there are no others."""
        has_both = self.lines is not None and self.lines.owners.min() < 0
        return self.samples.take(self.lines.owners < 0) if self.lines and has_both else self.samples

    @property
    def outline(self) -> Array:
        """In the layer's own CRS, points that together reach as far as the samples do."""
        return self.table.outline(self.samples.ids if self.rows is None else self.rows)

    @property
    def layer_points(self) -> Array:
        """The samples' x and y in the layer's own CRS."""
        return self.table.xy[self.samples.ids]

    def targets(self, points: Array, crs: Any) -> Targets:
        """Any x and y, or x, y and z, in the samples' space, with the covariates there if that settles them."""
        located, has_heights = self.space.locator(crs)(points[:, :2]), points.shape[1] == 3
        known = self.covariates.at(points, crs) if self.covariates and has_heights == self.table.is_solid else None
        return Targets(np.column_stack([located, points[:, 2]]) if has_heights else located, known)


def read_survey(
    inputs: Inputs,
    *,
    chords_allowed: bool = True,
    polygons_allowed: bool = False,
    values_of: ValueReader = read_values,
    duplicates: str | None = None,
) -> Survey:
    """The points, or if allowed the polygons, of INPUT, with their FIELD."""
    source, field = inputs.source("INPUT"), inputs.text("FIELD")
    read = read_areas if polygons_allowed and holds_polygons(source) else read_points
    if read is read_areas and not field:
        raise VariogridError(tr("Polygons need a field that holds their values; choose one."))
    table = read(source, [field, inputs.text("MEASUREMENT_SD_FIELD")])
    return surveys_of(inputs, table, [field], (), chords_allowed, values_of, duplicates)[0]


def surveys_of(
    inputs: Inputs,
    table: PointTable,
    fields: Sequence[str],
    needed: Sequence[Values] = (),
    chords_allowed: bool = True,
    values_of: ValueReader = read_values,
    duplicates: str | None = None,
) -> list[Survey]:
    """One survey for each field, all in one space. Every tool that measures distances between values comes this way.

    It applies MISSING_VALUE, NON_DETECTS and DUPLICATES, and any COVARIATES and MEASUREMENT_SD_FIELD. A row is left out
    if it lacks one of these, or a number in a column that is `needed`.
    """
    variables = [field_values(inputs, table, field, values_of) for field in fields]
    if values_of is read_values:
        variables = [with_non_detects(inputs, table, values, values is variables[0]) for values in variables]
    reader = SurveyReader(inputs, table, needed, np.isfinite(variables[0].numbers))
    usable = [usable_rows(table, [values, *reader.needed]) for values in variables]
    used = usable[0][0] if len(usable) == 1 else np.unique(np.concatenate([rows for rows, _ in usable]))
    reader.settle_space(used, chords_allowed, bool(fields[0]))
    return [reader.survey(values, *found, duplicates) for values, found in zip(variables, usable)]


class SurveyReader:
    """Makes surveys of any rows of one table, in one space. `needed` are the columns that a row must have.

    Each covariate must have a value at one of the rows marked in `is_wanted`.
    """

    space: Space

    def __init__(self, inputs: Inputs, table: PointTable, needed: Sequence[Values], is_wanted: Array) -> None:
        self._inputs, self._table, self._crs = inputs, table, crs_of(inputs.source("INPUT"))
        self.needed, self._known, self._errors = list(needed), None, None
        self.covariates = rasters = read_covariates(inputs, table.xy[is_wanted], self._crs, table.is_solid)
        if rasters is not None:
            self._known = table.covariates(lambda points: rasters.at(points, self._crs))
            self.needed += rasters.columns(self._known, np.isfinite(table.xy[:, 0]) & is_wanted)
        if error_field := inputs.text("MEASUREMENT_SD_FIELD"):
            self._errors = _read_errors(inputs, error_field, table)
            self.needed.append(self._errors)

    def settle_space(self, rows: Array, chords_allowed: bool, has_field: bool) -> None:
        """The one that suits these rows."""
        table = self._table
        self.space = Space(self._crs, table.outline(rows)[:, :2], self._inputs.context, chords_allowed=chords_allowed)
        check_places(table, rows, self.space, is_flattened=has_field and not table.uses_heights)

    def samples(self, values: Values, rows: Array) -> Samples:
        """Not yet merged."""
        places, errors = (
            self._table.places(rows, self.space.locate),
            None if self._errors is None else self._errors.numbers,
        )
        known, spreads = (None if one is None else one[rows] for one in (self._known, errors))
        return Samples(
            places.coordinates, values.numbers[rows], known, rows, places.supports, spreads, values.bounds_of(rows)
        )

    def survey(self, values: Values, rows: Array, left_out: list[str], rule: str | None = None) -> Survey:
        samples, cycle = self.samples(values, rows), self._inputs.optional_number("CYCLE")
        samples = unwrapped(samples, cycle) if cycle else samples
        merged = merged_samples(self._inputs, samples, values.name, left_out, self._table, rule)
        if not cycle and rule != "mode" and (likely := likely_cycle(merged, values.name)):
            doubt(
                tr(
                    '"{name}" seems to hold directions, where {last} is next to 0 and ordinary averages go wrong. If '
                    'it does, map it with an interpolation tool and set "Cycle of angles" to {cycle}.',
                    name=values.name,
                    last=likely - 1,
                    cycle=likely,
                )
            )
        return Survey(values.name, merged, self.space, self._table, left_out, self.covariates, rows)


def read_check_points(inputs: Inputs, rasters: Covariates) -> Survey:
    """The points of INPUT that lie on every raster, whose values there are their covariates.

    Points at one place are not merged: each is a check of its own.
    """
    source, field = inputs.source("INPUT"), inputs.text("FIELD")
    table = read_points(source, [field])
    values, sampled = (
        with_non_detects(inputs, table, field_values(inputs, table, field)),
        rasters.at(table.xy, crs_of(source)),
    )
    columns = rasters.columns(sampled, np.isfinite(table.xy[:, 0] + values.numbers))
    rows, left_out = usable_rows(table, [values, *columns])
    with silenced():  # no distance is measured, so a distorting CRS does no harm
        space = Space(crs_of(source), table.xy[rows], inputs.context, chords_allowed=False)
    samples = Samples(table.xy[rows], values.numbers[rows], sampled[rows], rows, bounds=values.bounds_of(rows))
    return Survey(values.name, samples, space, table, left_out)


def merged_samples(
    inputs: Inputs, samples: Samples, name: str, left_out: list[str], table: PointTable, rule: str | None = None
) -> Samples:
    """As `merged_only`, and with the expected value of any non-detects."""
    return with_expected_values(merged_only(inputs, samples, name, left_out, table, rule))


def merged_only(
    inputs: Inputs, samples: Samples, name: str, left_out: list[str], table: PointTable, rule: str | None = None
) -> Samples:
    """Merge by `rule` or else DUPLICATES, add any merging to `left_out`, and log how many are used.

    The samples' ids are rows of `table`.
    """
    rule = rule or inputs.choice("DUPLICATES", RULES)
    merged = merge_duplicates(samples, rule)
    if len(merged) < len(samples):
        left_out.append(
            tr_count(
                "{count} point was merged with another at the same place",
                "{count} points were merged with others at the same place",
                len(samples) - len(merged),
            )
        )
        warn(left_out[-1] + ".")
        if rule == "mean":  # any other was chosen for such points
            doubt_merging(samples, name, table)
    refuse_if_nearly_all_censored(merged, name)
    inform(tr_count('Using {count} point of "{name}".', 'Using {count} points of "{name}".', len(merged), name=name))
    return merged


def read_secondary(inputs: Inputs, table: PointTable, fields: Sequence[str], primary: Survey) -> list[Samples]:
    """The samples of each of these fields of `table`, in the space of `primary`. An empty cell was not measured."""
    places = table.places(np.arange(len(table)), primary.space.locator(crs_of(table.source)))
    left_out = primary.left_out
    variables, is_placed = [], np.isfinite(places.coordinates).all(axis=1)
    for field in fields:
        values = with_non_detects(inputs, table, field_values(inputs, table, field), False)
        has_number = np.isfinite(values.numbers)
        reasons = values.reasons(np.isin(np.arange(len(table)), list(values.texts)))
        if nowhere := int((has_number & ~is_placed).sum()):
            reasons.append(tr_count("{count} has no geometry", "{count} have no geometry", nowhere))
        if reasons:
            left_out.append(tr('In the secondary variable "{name}", {reasons}', name=field, reasons=", ".join(reasons)))
            warn(left_out[-1] + ".")
        rows = np.flatnonzero(has_number & is_placed)
        own = places.take(rows)
        if not len(own):
            raise VariogridError(
                tr(
                    '"{name}" has too few points or does not vary, so it cannot improve the map; leave it out.',
                    name=field,
                )
            )
        samples = Samples(
            own.coordinates, values.numbers[rows], ids=rows, supports=own.supports, bounds=values.bounds_of(rows)
        )
        variables.append(merged_samples(inputs, samples, field, left_out, table))
    return variables


def _read_errors(inputs: Inputs, field: str, table: PointTable) -> Values:
    """MEASUREMENT_SD stands in for empty cells."""
    errors = field_values(inputs, table, field)
    is_empty = np.isnan(errors.numbers) & ~np.isin(np.arange(len(table)), list(errors.texts))
    if inputs.is_given("MEASUREMENT_SD"):
        errors.numbers[is_empty], errors.is_missing_value[:] = inputs.number("MEASUREMENT_SD"), False
    return errors
