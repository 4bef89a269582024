"""The variables whose variogram is taken: fields of points in 2D or 3D, fields of a series, or bands of a raster."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...engine.common.arrays import Array, diagonal, seeded_subset
from ...engine.common.errors import VariogridError
from ...engine.common.wording import format_percent, tr
from ...engine.core.grid import Grid
from ...engine.core.samples import Samples
from ...engine.io.tables.names import coordinate_pairs
from ...engine.runtime.memory import memory_budget
from ...engine.runtime.progress import checkpoint, inform, warn
from ...engine.statistics.transforms import TRANSFORMS
from ...engine.variograms.experimental.preparation import Preparation
from ..framework.crs import crs_of
from ..framework.inputs import Inputs
from .features import read_rows
from .non_detects import with_non_detects
from .points import PointTable, named_fields, read_points
from .rasters import open_raster
from .row_numbers import row_numbers
from .space import Space
from .survey import merged_samples, surveys_of
from .times import as_times
from .values import cell_text, field_values, height_values, usable_rows

_MOST_CELLS_AS_POINTS = 500_000
_BYTES_A_CELL = 32  # the band, and the copies made while it is read and summed


@dataclass(eq=False)
class VariogramData:
    """Transformed and rid of any trend, as `remarks` say. Ids are rows of `layer_points`, which a series lacks.

    `extent` is the longest distance that a pair can span. A raster also gives its `grids` and `cell_size`, and
    its `samples` are its cells, or a seeded subset of very many, which forms `share_of_pairs` of their pairs.
    """

    unit: str
    extent: float = 0.0
    names: list[str] = field(default_factory=list)
    samples: list[Samples] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    uses_chords: bool = False
    layer_points: Array | None = None
    crs: Any = None
    grids: list[Array] = field(default_factory=list)
    cell_size: tuple[float, float] = (1.0, 1.0)
    share_of_pairs: float = 1.0
    is_in_row_order: bool = False

    @property
    def dimensions(self) -> int:
        return self.samples[0].dimensions

    def add(self, inputs: Inputs, name: str, samples: Samples, places: Array | None = None) -> Preparation:
        """`places` are where the trend is measured, if not at the samples' coordinates."""
        if len(samples) < 2:
            raise VariogridError(
                tr('A variogram needs values of "{name}" at two places or more; check the layer.', name=name)
            )
        places = samples.coordinates if places is None else places
        options = (
            inputs.choice("TRANSFORM", TRANSFORMS),
            inputs.choice("TREND", range(3)),
            inputs.optional_number("LAMBDA"),
        )
        try:
            prepare = Preparation(places, samples.values, *options)
            self.samples.append(samples.with_values(prepare(places, samples.values)))
        except VariogridError as error:
            raise VariogridError(f"{name}: {error}") from None
        self.names.append(name)
        for remark in prepare.describe(name):
            self.remarks.append(remark)
            inform(remark)
        return prepare


def read_variogram_data(inputs: Inputs, *, chords_allowed: bool = True) -> VariogramData:
    """From the parameters of `variable_parameters` and, if the tool has them, POSITION_FIELD and GROUP_FIELD."""
    if inputs.is_given("INPUT") == inputs.is_given("RASTER"):
        raise VariogridError(tr("Choose either a layer of points or a raster."))
    is_3d = inputs.switch("USE_Z") or inputs.is_given("Z_FIELD")
    is_series = inputs.is_given("POSITION_FIELD") or (not is_3d and _is_in_row_order(inputs))
    if inputs.is_given("RASTER") + is_3d + is_series > 1:
        raise VariogridError(
            tr(
                "The settings for a raster, for 3D points and for a series along a line cannot be combined; use only "
                "one of the three."
            )
        )
    if inputs.is_given("GROUP_FIELD") and not is_series:
        raise VariogridError(
            tr(
                'To use "{label}", also set "{other}".',
                label=inputs.label("GROUP_FIELD"),
                other=inputs.label("POSITION_FIELD"),
            )
        )
    if inputs.choice("TRANSFORM", TRANSFORMS) != "Box-Cox":
        inputs.warn_of_unused("LAMBDA")
    if inputs.is_given("RASTER"):
        return _read_raster(inputs)
    names = list(dict.fromkeys([inputs.text("FIELD"), *inputs.fields("SECONDARY_FIELDS")]))
    if not names[0] and (is_3d or is_series):
        raise VariogridError(tr("Choose the field that holds the values."))
    return _read_series(inputs, names) if is_series else _read_points(inputs, names, is_3d, chords_allowed)


def _is_in_row_order(inputs: Inputs) -> bool:
    """A table with fields of coordinates is not: it is far more likely to hold points that were never imported."""
    if inputs.algorithm.parameterDefinition("POSITION_FIELD") is None or not inputs.is_given("INPUT"):
        return False
    source = inputs.source("INPUT")
    return source.wkbType() == QgsWkbTypes.Type.NoGeometry and not coordinate_pairs(source.fields().names())


def _read_points(inputs: Inputs, names: Sequence[str], is_3d: bool, chords_allowed: bool) -> VariogramData:
    source, z_field, heights = inputs.source("INPUT"), inputs.text("Z_FIELD"), []
    table = read_points(source, [*names, z_field])
    if is_3d:
        if not z_field and not QgsWkbTypes.hasZ(source.wkbType()) and np.isnan(table.xyz[:, 2]).all():
            raise VariogridError(tr("The points have no Z; choose the field that holds their heights."))
        heights = [height_values(inputs, table, z_field)]
        table = replace(table, xyz=np.column_stack([table.xy, heights[0].numbers]), uses_heights=True)
    surveys = surveys_of(inputs, table, names, heights, chords_allowed and not is_3d)
    space = surveys[0].space
    variables = VariogramData(space.unit, uses_chords=space.uses_chords, layer_points=table.xy, crs=space.crs)
    for survey in surveys:
        variables.add(inputs, survey.name, survey.samples)
    variables.extent = diagonal(variables.samples[0].coordinates)
    return variables


def _read_series(inputs: Inputs, names: Sequence[str]) -> VariogramData:
    """Several series are laid end to end on one line, too far apart for any pair to join two of them."""
    source, position_field, group_field = inputs.source("INPUT"), *map(inputs.text, ("POSITION_FIELD", "GROUP_FIELD"))
    fields = named_fields(source, [*names, position_field, group_field])
    records, cells = read_rows(source, fields, lambda feature: int(feature.id()))
    table = PointTable(np.zeros((len(records), 3)), np.arange(len(records)), cells, source)
    labels = list(map(cell_text, cells[group_field])) if group_field else [""] * len(records)
    if position_field:
        column, is_time = as_times(field_values(inputs, table, position_field))
        positions, placing, unit = column.numbers, [column], tr("days") if is_time else position_field
    else:
        positions, placing, unit = row_numbers(inputs.vector_layer("INPUT"), records, labels), [], tr("rows")
    columns = [with_non_detects(inputs, table, field_values(inputs, table, name), name == names[0]) for name in names]
    usable = [usable_rows(table, [column, *placing])[0] for column in columns]
    groups = np.unique(labels, return_inverse=True)[1]
    starts = np.full(groups.max() + 1, np.inf)
    np.fmin.at(starts, groups, positions)
    offsets = positions - starts[groups]
    extent = float(np.nanmax(offsets))
    longest_lag = max(extent, inputs.optional_number("LAG") or 0.0, inputs.optional_number("LAG_TOLERANCE") or 0.0)
    line = positions if len(starts) == 1 else offsets + groups * (longest_lag or 1.0) * (inputs.integer("LAGS") + 3)
    variables = VariogramData(unit, extent, is_in_row_order=not position_field)
    if not position_field:
        variables.remarks.append(
            tr(
                "The table has no geometry, so its rows were read as an evenly spaced series, and distances are "
                "counted in rows."
            )
        )
        inform(variables.remarks[-1])
    for column, rows in zip(columns, usable):
        series = Samples(line[rows], column.numbers[rows], ids=rows, bounds=column.bounds_of(rows))
        samples = merged_samples(inputs, series, column.name, [], table)
        variables.add(inputs, column.name, samples, positions[samples.ids, None])
    return variables


def _read_raster(inputs: Inputs) -> VariogramData:
    layer, missing = inputs.raster("RASTER"), inputs.optional_number("MISSING_VALUE")
    bands = list(dict.fromkeys([inputs.integer("BAND"), *inputs.numbers("SECONDARY_BANDS")]))
    with open_raster(layer, missing) as reader:
        grid = reader.grid
        for band in bands:
            reader.check_band(band)
        _check_fits(grid, len(bands))
        grids = [reader.read(band=int(band)) for band in bands]
    x, y = grid.axes()
    outline = np.array([(across, up) for across in (x[0], x[len(x) // 2], x[-1]) for up in (y[0], y[-1])])
    space = Space(crs_of(layer), outline, inputs.context, chords_allowed=False)
    variables = VariogramData(space.unit, crs=crs_of(layer), cell_size=_cell_size(grid, space), grids=grids)
    size = np.array(variables.cell_size) * (1, -1)
    variables.extent = float(np.linalg.norm(size * (grid.columns, grid.rows)))
    # The same cells of every band, so that cross variograms find them in common.
    held = np.flatnonzero(np.any([np.isfinite(values) for values in grids], axis=0))
    variables.share_of_pairs = min(1.0, _MOST_CELLS_AS_POINTS / max(1, len(held))) ** 2
    held = held[seeded_subset(len(held), _MOST_CELLS_AS_POINTS, inputs.integer("SEED"))]
    steps = np.column_stack(np.divmod(held, grid.columns)[::-1])
    variables.layer_points = np.column_stack([x[steps[:, 0]], y[steps[:, 1]]])
    for band, values in zip(bands, grids):
        rows = np.flatnonzero(np.isfinite(values.ravel()[held]))
        samples = Samples(steps[rows] * size, values.ravel()[held[rows]], ids=rows)
        prepare = variables.add(inputs, f"band_{int(band)}", samples)
        if inputs.choice("TRANSFORM", TRANSFORMS) == "normal scores":  # they end at the subset's extremes
            np.clip(values, samples.values.min(), samples.values.max(), out=values)
        for row, line in enumerate(values if variables.remarks else ()):
            checkpoint()
            places = np.column_stack([np.arange(grid.columns), np.full(grid.columns, row)]) * size
            line[:] = prepare(places, line)
    return variables


def _check_fits(grid: Grid, bands: int) -> None:
    most = memory_budget() // (_BYTES_A_CELL * bands)
    if grid.cells > most:
        raise VariogridError(
            tr(
                "The raster has {cells} cells, and there is memory for only {most}; clip it to a smaller area first.",
                cells=grid.cells,
                most=most,
            )
        )


def _cell_size(grid: Grid, space: Space) -> tuple[float, float]:
    """Width and height as lengths; for longitude and latitude, those of the middle cell."""
    if not space.crs.isGeographic():
        return grid.cell_width, grid.cell_height
    west, south, east, north = grid.bounds
    middle = np.array([west + east, south + north]) / 2
    steps = np.diag([grid.cell_width, grid.cell_height]) / 2
    width, height = np.linalg.norm(space.locate(middle + steps) - space.locate(middle - steps), axis=1).tolist()
    change = float(np.abs(np.cos(np.radians([south, north])) / np.cos(np.radians(middle[1])) - 1).max())
    if change > 0.01:
        warn(
            tr(
                "The raster is in degrees, so the width of its cells on the ground varies by up to {share}. The width "
                "at its centre was used; reproject the raster for true distances.",
                share=format_percent(change),
            )
        )
    return width, height
