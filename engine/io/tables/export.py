"""Points and rasters as GEO-EAS files."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.grid import Window
from ...runtime.progress import inform, stage, tracked
from ..raster_files.levels import level_heights, level_step
from ..raster_files.reader import RasterReader
from ..text.missing_codes import free_missing_value
from ..text.numbers import number_text
from .formats.geoeas import write_geoeas
from .lattice import Axis, Lattice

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
    """Rows run as in GSLIB: x fastest, then y northward, then z upward. Bands are columns, unless they are levels."""
    grid, heights = reader.grid, level_heights(reader.band_names)
    lattice = _lattice(reader, heights)
    if lattice is None and not with_coordinates:
        raise VariogridError(tr("The levels are unevenly spaced; write the coordinates on each row."))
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

    with stage(0, 0.1):
        code = free_missing_value(blocks(located=False), missing_value)
    axes = list("xy" if heights is None else "xyz") if with_coordinates else []
    with stage(0.1, 1):
        definition = lattice.header if lattice else ()
        write_geoeas(
            path,
            title,
            axes + names,
            blocks(located=with_coordinates),
            code,
            crs_code,
            definition,
            has_coordinates=with_coordinates,
        )
    if lattice:
        text = "; ".join(" ".join(map(number_text, axis)) for axis in lattice)
        inform(tr("The grid's definition is: {definition}", definition=text))


def _lattice(reader: RasterReader, heights: Array | None) -> Lattice | None:
    """None if the levels are uneven."""
    grid = reader.grid
    x, y = grid.axes()
    plane = Lattice(Axis(grid.columns, x[0], grid.cell_width), Axis(grid.rows, y[-1], grid.cell_height))
    if heights is None:
        return plane
    step = level_step(heights) if len(heights) > 1 else 1.0
    return None if step is None else plane._replace(z=Axis(len(heights), heights.min(), step))
