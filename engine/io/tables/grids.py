"""A table as the nodes of a 2D or 3D grid."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import shorten, tr, tr_count
from ...core.grid import Grid
from ...runtime.progress import inform, tracked, warn
from ..raster_files.levels import MAXIMUM_LEVELS, level_names
from .columns import ColumnReader
from .coordinates import Axes, guessed_axes, named_axes, read_axis, report_unlocated
from .lattice import Axis, Lattice, fitted_axes
from .names import find_columns, height_column
from .table import ReadOptions, Table

_SPARSEST = 0.01  # the least share of a grid's nodes that tells it from scattered points with round coordinates


@dataclass(frozen=True, eq=False)
class Block:
    """Bands of a raster. Each is some values and their nodes, counted row by row from the south-west corner."""

    grid: Grid
    band_names: list[str]
    parts: list[tuple[Array | slice, Array]]
    is_in_degrees: bool = False

    def bands(self) -> Iterator[Array]:
        for nodes, values in tracked(self.parts):
            band = np.full(self.grid.cells, np.nan)
            band[nodes] = values
            yield band.reshape(self.grid.shape)[::-1]


def table_grid(
    table: Table, options: ReadOptions, typed: Lattice | None = None, wanted: str = "", realisation: int | None = None
) -> Block:
    """In 2D a band for each variable and realisation; in 3D a band for each level of one variable and realisation."""
    reader = ColumnReader(table, options)
    lattice = typed or Lattice.from_header(table.grid_definition)
    axes = named_axes(table, options) if table.may_have_coordinates else None
    if axes is None and lattice is not None:
        if typed and table.grid_definition[:3] not in ((), typed.header[:3]):
            warn(
                tr(
                    "The number of cells in the file's header differs from the grid definition that you typed; check "
                    "the definition."
                )
            )
        return _in_order(table, _variables(table, reader, wanted, set()), lattice, realisation)
    if axes is None:
        if any(table.names) or len(table.names) < 3:
            raise VariogridError(
                tr("The rows have no coordinates; type the grid's definition, or give the columns of x and y.")
            )
        axes = guessed_axes(table)
    if realisation not in (None, 1):
        raise VariogridError(tr("Choose a realisation from 1 to {count}.", count=1))
    block = _placed(table, reader, options, axes, lattice, wanted)
    return replace(block, is_in_degrees=axes.is_named_as_angles and max(map(abs, block.grid.bounds)) <= 400)


def _variables(table: Table, reader: ColumnReader, wanted: str, taken: set[int]) -> list[tuple[str, Array]]:
    """The chosen columns, or else all the others that hold numbers."""
    chosen = find_columns(table.names, wanted) if wanted.strip() else []
    variables = []
    for column in chosen or [column for column in range(len(table.names)) if column not in taken]:
        values, is_text = reader.measurements(column)
        if np.isnan(values).all() and not chosen and (is_text.any() or not table.names[column]):
            continue
        if is_text.any():
            first = int(is_text.argmax())
            warn(
                tr_count(
                    '{count} cell of "{name}" is not a number and became nodata: "{text}" on line {line}.',
                    '{count} cells of "{name}" are not numbers and became nodata; '
                    'the first is "{text}" on line {line}.',
                    int(is_text.sum()),
                    name=table.label(column),
                    text=table.cell(column, first),
                    line=table.lines[first],
                )
            )
        variables.append((table.names[column] or f"field_{column + 1}", values))
    if all(np.isnan(values).all() for _, values in variables):
        raise VariogridError(tr("The file has no values for the grid; check the columns and the missing value."))
    return variables


def _only_variable(variables: list[tuple[str, Array]]) -> Array:
    if len(variables) > 1:
        warn(
            tr(
                'A 3D grid holds one variable, so only "{name}" was read. To read another, choose it from: {names}.',
                name=shorten(variables[0][0]),
                names=shorten(", ".join(name for name, _ in variables[1:]), 200),
            )
        )
    return variables[0][1]


def _in_order(table: Table, variables: list[tuple[str, Array]], lattice: Lattice, realisation: int | None) -> Block:
    """GSLIB's order: x fastest, then y, then z, then the realisation."""
    grid, levels = lattice.grid(), lattice.z.cells
    count, surplus = divmod(len(table), grid.cells * levels)
    if surplus:
        raise VariogridError(
            tr(
                "The file has {rows} rows, which is not a multiple of the grid's {cells} cells; check the grid's "
                "definition.",
                rows=len(table),
                cells=grid.cells * levels,
            )
        )
    if realisation is not None and not 1 <= realisation <= count:
        raise VariogridError(tr("Choose a realisation from 1 to {count}.", count=count))
    if count > 1:
        # A definition that lacks its z line also leaves rows over.
        warn(
            tr(
                "The file has {count} times as many rows as the grid has cells, so it was read as {count} "
                "realisations (simulated maps).",
                count=count,
            )
        )
    if levels > 1:
        if count > 1 and realisation is None:
            warn(tr("A 3D grid holds one realisation, so only the first was read."))
        values = _only_variable(variables).reshape(count, levels, -1)[(realisation or 1) - 1]
        return Block(grid, level_names(lattice.z.nodes()), [(slice(None), level) for level in values])
    numbers = range(1, count + 1) if realisation is None else [realisation]
    if len(numbers) * len(variables) > MAXIMUM_LEVELS:
        raise VariogridError(tr("The file would give more bands than a raster can hold; check the grid's definition."))
    return Block(
        grid,
        [name if count == 1 else f"{name} {number}" for name, _ in variables for number in numbers],
        [(slice(None), values.reshape(count, -1)[number - 1]) for _, values in variables for number in numbers],
    )


def _placed(
    table: Table, reader: ColumnReader, options: ReadOptions, axes: Axes, lattice: Lattice | None, wanted: str
) -> Block:
    """Rows with their coordinates, in any order; nodes that have no row are nodata."""
    x, y = read_axis(table, reader, axes.x, "x")[0], read_axis(table, reader, axes.y, "y")[0]
    located = ~np.isnan(x + y)
    report_unlocated(table, axes, located)
    x, y, table = x[located], y[located], table.take(located)
    reader = ColumnReader(table, options)
    plane = lattice or Lattice(*fitted_axes(x, y))
    nodes = _indices(table, plane.y, y) * plane.x.cells + _indices(table, plane.x, x)
    if lattice is None and len(table) < _SPARSEST * plane.x.cells * plane.y.cells:
        raise VariogridError(
            tr("The rows are scattered points, not a grid; import them as points, or type the grid's definition.")
        )
    grid, taken = plane.grid(), {*axes.x, *axes.y}
    z_column = _level_column(table, reader, options, nodes, taken)
    heights, levels = np.zeros(1), np.zeros(len(table), dtype=np.intp)
    if z_column is not None:
        taken.add(z_column)
        heights, levels = _levels(table, reader.numbers(z_column).values, lattice)
    order = np.argsort(levels * grid.cells + nodes, kind="stable")
    repeats = np.flatnonzero((np.diff(levels[order]) == 0) & (np.diff(nodes[order]) == 0))
    if len(repeats):
        first, second = table.lines[order[repeats[0] : repeats[0] + 2]]
        raise VariogridError(
            tr(
                "Lines {first} and {second} are in the same cell; remove one, or give the column of z for a 3D grid.",
                first=first,
                second=second,
            )
        )
    if empty := grid.cells * len(heights) - len(table):
        inform(
            tr_count(
                "{count} cell has no row in the file, and was set to nodata.",
                "{count} cells have no row in the file, and were set to nodata.",
                empty,
            )
        )
    variables = _variables(table, reader, wanted, taken)
    if len(heights) == 1:
        return Block(grid, [name for name, _ in variables], [(nodes, values) for _, values in variables])
    names, values = level_names(heights), _only_variable(variables)
    by_level = np.split(order, np.searchsorted(levels[order], np.arange(1, len(heights))))
    return Block(grid, names, [(nodes[rows], values[rows]) for rows in by_level])


def _level_column(
    table: Table, reader: ColumnReader, options: ReadOptions, nodes: Array, taken: set[int]
) -> int | None:
    """In an XYZ file z is the value. It is the height of a level where places repeat, or where it never changes."""
    if options.z.strip():
        return find_columns(table.names, options.z)[0]
    others = [column for column in range(len(table.names)) if column not in taken]
    is_stacked = len(np.unique(nodes)) < len(nodes)
    column = height_column(table.names, only_z=not is_stacked) if any(table.names) else next(iter(others), None)
    if column is None or len(others) < 2:
        return None
    return column if is_stacked or (any(table.names) and np.ptp(reader.numbers(column).values) == 0) else None


def _levels(table: Table, z: Array, lattice: Lattice | None) -> tuple[Array, Array]:
    """The levels' heights, and each row's level. Without a definition they may be uneven."""
    if np.isnan(z).any():
        raise VariogridError(
            tr("Line {line} has no z; complete it or remove it.", line=table.lines[np.isnan(z).argmax()])
        )
    if lattice is not None and lattice.z.cells > 1:
        return lattice.z.nodes(), _indices(table, lattice.z, z)
    heights, levels = np.unique(z, return_inverse=True)
    if len(heights) > 20 and len(heights) > len(z) / 2:
        raise VariogridError(tr("The heights do not form levels; import the rows as points."))
    return heights, levels


def _indices(table: Table, axis: Axis, values: Array) -> Array:
    indices, is_on_node = axis.locate(values)
    if not is_on_node.all():
        raise VariogridError(
            tr(
                "Line {line} is not at the centre of a cell of a regular grid; import the rows as points, "
                "or check the grid's definition.",
                line=table.lines[is_on_node.argmin()],
            )
        )
    return indices
