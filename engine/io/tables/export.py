"""Points and rasters as GEO-EAS files, and rasters as CSV files and Excel workbooks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr, tr_count
from ...core.grid import Window
from ...runtime.progress import inform, stage, tracked, warn
from ..raster_files.levels import level_heights, level_step
from ..raster_files.reader import RasterReader
from ..text.missing_codes import free_missing_value
from ..text.numbers import number_text
from .formats.geoeas import write_geoeas
from .lattice import Axis, Lattice
from .limits import check_columns
from .table import unique_names
from .workbook import MOST_ROWS, write_workbook
from .writing import one_line, write_csv

_VALUES_AT_ONCE = 500_000


def export_points(
    path: Path,
    title: str,
    xyz: Array,
    values: Mapping[str, Array],
    missing_value: float | None = None,
    crs_code: str = "",
) -> None:
    """z is written if any point has one."""
    axes = ["x", "y"] if np.isnan(xyz[:, 2]).all() else ["x", "y", "z"]
    rows = np.column_stack([xyz[:, : len(axes)], *values.values()])
    code = free_missing_value([rows], missing_value)
    write_geoeas(path, title, [*axes, *values], [rows], code, crs_code)


def export_grid(
    reader: RasterReader,
    path: Path,
    title: str,
    *,
    with_coordinates: bool,
    missing_value: float | None = None,
    crs_code: str = "",
) -> None:
    """Rows run as in GSLIB: x fastest, then y northward, then z upward. Bands are columns, unless they are levels.

    The ending .csv or .xlsx gives a plain table, and any other a GEO-EAS file. A plain table leaves out the cells that
    have no value, unless there is a `missing_value` to write or no coordinates to tell the others by.
    """
    grid, heights = reader.grid, level_heights(reader.band_names)
    lattice = _lattice(reader, heights)
    if lattice is None and not with_coordinates:
        raise VariogridError(
            tr(
                'The levels are unevenly spaced, so the file needs coordinates; choose the layout "Coordinates on '
                'each row".'
            )
        )
    bands = range(1, len(reader.band_names) + 1)
    levels: list[tuple[list[float], list[int]]]  # each with its height, if any, and its bands
    if heights is None:
        names = [
            name or ("value" if len(bands) == 1 else f"band_{band}") for band, name in zip(bands, reader.band_names)
        ]
        levels = [([], list(bands))]
    else:
        names, levels = ["value"], [([heights[at]], [bands[at]]) for at in np.argsort(heights)]
    rows = max(1, _VALUES_AT_ONCE // (grid.columns * len(names)))
    strips = [Window(row, 0, min(rows, grid.rows - row), grid.columns) for row in range(0, grid.rows, rows)][::-1]

    def blocks(*, located: bool) -> Iterator[Array]:
        for height, level_bands, strip in tracked([(*level, strip) for level in levels for strip in strips]):
            columns = [reader.read(strip, band)[::-1] for band in level_bands]
            if located:
                x, y = (np.array([float(f"{node:.15g}") for node in nodes]) for nodes in grid.axes(strip))
                columns = [*np.broadcast_arrays(x, y[::-1, None], *height), *columns]
            yield np.stack(columns, axis=-1).reshape(-1, len(columns))

    axes = list("xy" if heights is None else "xyz") if with_coordinates else []
    is_plain, cells = path.suffix.lower() in (".csv", ".xlsx"), grid.cells * len(levels)
    table = blocks(located=with_coordinates)
    if is_plain and with_coordinates and missing_value is None:
        with stage(0, 0.1):
            count = sum(int(_has_value(block).sum()) for block in blocks(located=False))
        _report_empty(cells - count, cells)
        with stage(0.1, 1):
            _write_plain(path, axes + names, (block[_has_value(block[:, len(axes) :])] for block in table), count)
    else:
        with stage(0, 0.1):
            code = free_missing_value(blocks(located=False), missing_value)
        with stage(0.1, 1):
            if is_plain:
                _write_plain(path, axes + names, (np.where(np.isnan(block), code, block) for block in table), cells)
                inform(tr("A cell with no value is written as {code}.", code=number_text(code)))
            else:
                definition = lattice.header if lattice else ()
                write_geoeas(
                    path, title, axes + names, table, code, crs_code, definition, has_coordinates=with_coordinates
                )
    if is_plain and crs_code:
        inform(tr("This format cannot store the CRS, so make a note of it: {crs}.", crs=crs_code))
    if path.suffix.lower() in (".xls", ".ods"):
        warn(
            tr(
                "The file was written as GEO-EAS text, although its name suggests a spreadsheet; for a spreadsheet, "
                "end its name in .xlsx."
            )
        )
    if lattice:
        text = "; ".join(" ".join(map(number_text, axis)) for axis in lattice)
        inform(tr("The grid's definition is: {definition}", definition=text))


def _has_value(values: Array) -> Array:
    return ~np.isnan(values).all(axis=1)


def _report_empty(empty: int, cells: int) -> None:
    if empty == cells:
        raise VariogridError(tr("No cell of the grid has a value; check the raster and its nodata values."))
    if empty:
        inform(
            tr_count(
                '{count} cell has no value and was left out; to keep it, set "Value that means missing".',
                '{count} cells have no value and were left out; to keep them, set "Value that means missing".',
                empty,
            )
        )


def _write_plain(path: Path, names: Sequence[str], blocks: Iterable[Array], rows: int) -> None:
    check_columns(len(names))
    names = unique_names(one_line(name) or "value" for name in names)
    if path.suffix.lower() == ".xlsx":
        write_workbook(path, names, blocks, rows)
        return
    write_csv(path, names, blocks)
    if rows > MOST_ROWS:
        warn(tr("The file has {rows} rows, and Excel opens only the first {most}.", rows=rows, most=MOST_ROWS))


def _lattice(reader: RasterReader, heights: Array | None) -> Lattice | None:
    """None if the levels are uneven."""
    grid = reader.grid
    x, y = grid.axes()
    plane = Lattice(Axis(grid.columns, x[0], grid.cell_width), Axis(grid.rows, y[-1], grid.cell_height))
    if heights is None:
        return plane
    step = level_step(heights) if len(heights) > 1 else 1.0
    return None if step is None else plane._replace(z=Axis(len(heights), heights.min(), step))
