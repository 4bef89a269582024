"""The measurements of a run: read, cleaned, merged and placed in a space, with an account of every point."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable, Optional

import numpy as np
from qgis.core import QgsWkbTypes

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.core.duplicates import RULES, merge_duplicates
from ...engine.core.samples import Samples, Targets
from ...engine.runtime.progress import inform, silenced, warn
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from .areas import holds_polygons, read_areas
from .covariates import Covariates
from .merged_points import doubt_merging
from .places import check_places
from .points import PointTable, read_points
from .space import Space
from .values import Values, read_values

ValueReader = Callable[[str, Sequence[Any], Optional[float]], Values]


@dataclass(frozen=True, eq=False)
class Survey:
    """`samples` are distinct and in canonical order, and their ids are rows of `table`.

    `footprint` holds x and y of points that outline samples which are not points.
    """

    name: str
    samples: Samples
    space: Space
    table: PointTable
    left_out: list[str]
    covariates: Covariates | None = None
    footprint: Array | None = None

    @property
    def layer_points(self) -> Array:
        """The samples' x and y in the layer's own CRS."""
        return self.table.xy[self.samples.ids]

    def targets(self, points: Array, crs: Any) -> Targets:
        """Any x and y in the samples' space, with the covariates there."""
        return Targets(self.space.locator(crs)(points), self.covariates.at(points, crs) if self.covariates else None)


def read_survey(
    inputs: Inputs,
    *,
    chords_allowed: bool = True,
    polygons_allowed: bool = False,
    values_of: ValueReader = read_values,
    duplicates: str | None = None,
) -> Survey:
    """From INPUT, FIELD, MISSING_VALUE and DUPLICATES, and any COVARIATES and MEASUREMENT_SD_FIELD."""
    source, field, error_field = inputs.source("INPUT"), inputs.text("FIELD"), inputs.text("MEASUREMENT_SD_FIELD")
    crs, names = crs_of(source), [name for name in (field, error_field) if name]
    areas = read_areas(source, names) if polygons_allowed and holds_polygons(source) else None
    if areas and not field:
        raise VariogridError(tr("Polygons need a field that holds their values; choose one."))
    table = areas.table if areas else read_points(source, names)
    columns = [measured_values(inputs, table, field, values_of)]
    covariates = Covariates(inputs.layers("COVARIATES"), inputs.context) if inputs.is_given("COVARIATES") else None
    known = None
    if covariates:
        known = covariates.means(areas.nodes, crs)[0] if areas else covariates.at(table.xy, crs)
        columns += covariates.columns(known, np.isfinite(table.xy[:, 0] + columns[0].numbers))
    if error_field:
        columns.append(_read_errors(inputs, error_field, table))
    rows, left_out = usable_rows(table, columns)
    footprint = areas.corners(rows) if areas else None
    space = Space(
        crs, table.xy[rows] if footprint is None else footprint, inputs.context, chords_allowed=chords_allowed
    )
    check_places(table, rows, space, is_flattened=bool(field))
    places = (
        Targets.over(areas.nodes.take(rows).located(space.locate).supports())
        if areas
        else Targets(space.locate(table.xy[rows]))
    )
    samples = Samples(
        places.coordinates,
        columns[0].numbers[rows],
        None if known is None else known[rows],
        rows,
        places.supports,
        columns[-1].numbers[rows] if error_field else None,
    )
    merged = merged_samples(inputs, samples, columns[0].name, left_out, duplicates, table)
    return Survey(columns[0].name, merged, space, table, left_out, covariates, footprint)


def read_check_points(inputs: Inputs, rasters: Covariates) -> Survey:
    """The points of INPUT that lie on every raster, whose values there are their covariates.

    Points at one place are not merged: each is a check of its own.
    """
    source, field = inputs.source("INPUT"), inputs.text("FIELD")
    table = read_points(source, [field] if field else [])
    values, sampled = measured_values(inputs, table, field), rasters.at(table.xy, crs_of(source))
    columns = rasters.columns(sampled, np.isfinite(table.xy[:, 0] + values.numbers))
    rows, left_out = usable_rows(table, [values, *columns])
    with silenced():  # no distance is measured, so a distorting CRS does no harm
        space = Space(crs_of(source), table.xy[rows], inputs.context, chords_allowed=False)
    samples = Samples(table.xy[rows], values.numbers[rows], sampled[rows], rows)
    return Survey(values.name, samples, space, table, left_out)


def merged_samples(
    inputs: Inputs,
    samples: Samples,
    name: str,
    left_out: list[str],
    rule: str | None = None,
    table: PointTable | None = None,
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
    inform(tr_count('Using {count} point of "{name}".', 'Using {count} points of "{name}".', len(merged), name=name))
    return merged


def read_secondary(
    inputs: Inputs, table: PointTable, places: Targets, fields: Sequence[str], left_out: list[str]
) -> list[Samples]:
    """The samples of each of these fields of `table`, whose rows lie at `places`. An empty cell was not measured."""
    variables, is_placed = [], np.isfinite(places.coordinates).all(axis=1)
    for field in fields:
        values = read_values(field, table.cells[field], inputs.optional_number("MISSING_VALUE"))
        has_number = np.isfinite(values.numbers)
        reasons = values.reasons(np.isin(np.arange(len(table)), list(values.texts)))
        if nowhere := int((has_number & ~is_placed).sum()):
            reasons.append(tr_count("{count} has no geometry", "{count} have no geometry", nowhere))
        if reasons:
            left_out.append(tr('In the secondary "{name}", {reasons}', name=field, reasons=", ".join(reasons)))
            warn(left_out[-1] + ".")
        rows = np.flatnonzero(has_number & is_placed)
        own = places.take(rows)
        if not len(own):
            raise VariogridError(
                tr('"{name}" has too few points or does not vary, so it can tell nothing; leave it out.', name=field)
            )
        samples = Samples(own.coordinates, values.numbers[rows], ids=rows, supports=own.supports)
        variables.append(merged_samples(inputs, samples, field, left_out, table=table))
    return variables


def _read_errors(inputs: Inputs, field: str, table: PointTable) -> Values:
    """MEASUREMENT_SD stands in for empty cells."""
    errors = read_values(field, table.cells[field], inputs.optional_number("MISSING_VALUE"))
    is_empty = np.isnan(errors.numbers) & ~np.isin(np.arange(len(table)), list(errors.texts))
    if inputs.is_given("MEASUREMENT_SD"):
        errors.numbers[is_empty], errors.is_missing_value[:] = inputs.number("MEASUREMENT_SD"), False
    return errors


def usable_rows(table: PointTable, columns: Sequence[Values]) -> tuple[Array, list[str]]:
    """The rows with a place and a number in every column, and why the others are left out, which is logged."""
    if not len(table):
        raise no_points()
    usable = np.isfinite(table.xy).all(axis=1)
    nowhere = int((~usable).sum())
    reasons = []
    for column in columns:
        reasons += column.reasons(usable)
        usable &= np.isfinite(column.numbers)
    if nowhere:
        reasons.append(tr_count("{count} has no geometry", "{count} have no geometry", nowhere))
    report_left_out(usable, reasons)
    return np.flatnonzero(usable), reasons


def report_left_out(usable: Array, reasons: Sequence[str]) -> None:
    """Warn of the rows that are not usable, and refuse a layer that has no others."""
    listed, count = ", ".join(reasons), int((~usable).sum())
    if not usable.any():
        raise VariogridError(tr("No point can be used: {reasons}; choose a field that holds numbers.", reasons=listed))
    if count:
        warn(
            tr_count(
                "{count} of {total} points was left out: {reasons}.",
                "{count} of {total} points were left out: {reasons}.",
                count,
                total=len(usable),
                reasons=listed,
            )
        )


def measured_values(inputs: Inputs, table: PointTable, field: str, values_of: ValueReader = read_values) -> Values:
    """Of a field of INPUT, which `table` holds; with no field, the points' Z."""
    missing_value, heights = inputs.optional_number("MISSING_VALUE"), table.xyz[:, 2]
    if field:
        return values_of(field, table.cells[field], missing_value)
    if not QgsWkbTypes.hasZ(inputs.source("INPUT").wkbType()) and np.isnan(heights).all():
        raise no_field()
    if len(heights) and not np.nan_to_num(heights).any():
        warn(tr("No field is chosen, so the points' Z is mapped, and it is 0 everywhere; choose a field."))
    return values_of("Z", heights.tolist(), missing_value)


def no_field() -> VariogridError:
    return VariogridError(tr("No field is chosen and the points have no Z; choose the field that holds the values."))


def no_points() -> VariogridError:
    return VariogridError(tr("The layer has no points; check its filter, and whether only selected features are used."))
