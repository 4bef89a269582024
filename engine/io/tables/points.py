"""A table as points with attributes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr, tr_count
from ...geometry.globe import unwrapped
from ...geometry.strays import warn_of_strays
from ...runtime.progress import tracked, warn
from .columns import ColumnReader
from .coordinates import Axes, guessed_axes, named_axes, read_axis, report_unlocated
from .joining import join_side_tables
from .names import find_columns, height_column
from .table import Cells, ReadOptions, Table, cell_text, unique_names
from .totals import summary_rows

RESERVED_NAMES = ("fid", "geom")  # a GeoPackage would overwrite or refuse them


@dataclass(frozen=True, eq=False)
class Points:
    """`coordinates` has a third column if there are heights. `fields` hold floats with NaN, dates with NaT, or text
    with None.

    `polygons` names the polygon that each point is a vertex of, and is empty if no column says.
    """

    coordinates: Array
    fields: dict[str, Array]
    polygons: list[str]
    lines: Array
    skipped_rows: int
    is_in_degrees: bool


def table_points(
    table: Table, options: ReadOptions, polygon_column: str = "", *, prefer_angles: bool = False
) -> Points:
    """Rows of totals and rows without both coordinates are left out, and counted."""
    axes = named_axes(table, options, prefer_angles=prefer_angles) or guessed_axes(table)
    table = join_side_tables(table, [*axes.x, *axes.y])
    reader = ColumnReader(table, options)
    (x, x_is_angle), (y, y_is_angle) = read_axis(table, reader, axes.x, "x"), read_axis(table, reader, axes.y, "y")
    xy = np.column_stack([x, y])
    is_coded = reader.is_missing(xy)
    # A code such as 0 is also a fair coordinate, unless the other one has it too.
    located = ~(np.isnan(xy).any(axis=1) | (is_coded & (xy != 0)).any(axis=1) | is_coded.all(axis=1))
    report_unlocated(table, axes, located)
    located[located] = ~summary_rows(table.take(located), xy[located])
    xy, kept = xy[located], table.take(located)
    reader, names = ColumnReader(kept, options), field_names(kept, axes)
    known = {columns[0]: xy[:, at] for at, columns in enumerate((axes.x, axes.y)) if len(columns) == 1}
    fields = {name: known[at] if at in known else reader.field(at) for at, name in enumerate(tracked(names)) if name}
    heights = _heights(kept, reader, options, fields)
    is_in_degrees = x_is_angle or y_is_angle or (axes.is_named_as_angles and bool((np.abs(xy) <= 360).all()))
    places = np.column_stack([unwrapped(xy[:, 0]), xy[:, 1]]) if is_in_degrees else xy
    warn_of_strays(places, lambda row: tr("line {line}", line=kept.lines[row]))
    return Points(
        xy if heights is None else np.column_stack([xy, heights]),
        fields,
        _polygon_names(kept, polygon_column),
        kept.lines,
        table.skipped_rows + len(table) - len(kept),
        is_in_degrees,
    )


def field_names(table: Table, axes: Axes | None = None) -> list[str]:
    """Columns with no name get one, unless they are empty too."""
    used = [
        at
        for at, (name, cells) in enumerate(zip(table.names, table.columns))
        if name or not (isinstance(cells, Cells) and cells.is_empty)
    ]
    named = () if axes is None else (("x", axes.x), ("y", axes.y))
    defaults = {columns[0]: name for name, columns in named if len(columns) == 1}
    if not any(table.names) and len(used) == 3:
        defaults.setdefault(used[2], "z")
    wanted = (table.names[at] or defaults.get(at, f"field_{at + 1}") for at in used)
    names = dict(zip(used, unique_names(wanted, RESERVED_NAMES)))
    return [names.get(at, "") for at in range(len(table.names))]


def _heights(table: Table, reader: ColumnReader, options: ReadOptions, fields: dict[str, Array]) -> Array | None:
    """The chosen column, or else one named z that holds numbers."""
    if options.z.strip():
        column = find_columns(table.names, options.z)[0]
        heights = reader.measurements(column).values
        if np.isnan(heights).all():
            raise VariogridError(tr('"{name}" holds no numbers; choose another column.', name=table.label(column)))
    else:
        found = height_column(list(fields), only_z=True)
        if found is None or (heights := list(fields.values())[found]).dtype.kind != "f" or np.isnan(heights).all():
            return None
    if lacking := int(np.isnan(heights).sum()):
        warn(tr_count("{count} point has no Z.", "{count} points have no Z.", lacking))
    return heights


def _polygon_names(table: Table, wanted: str) -> list[str]:
    """A name that is written only on a polygon's first row holds until the next."""
    wanted = wanted.strip() or table.polygon_column
    if not wanted:
        return []
    names = [""]
    for cell in table.columns[find_columns(table.names, wanted)[0]]:
        names.append(cell_text(cell) or names[-1])
    return names[1:]
