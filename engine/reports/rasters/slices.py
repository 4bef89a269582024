"""The report on a slice of a 3D grid."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...common.arrays import Array
from ...common.wording import format_number, tr, tr_count
from ...core.grid import Grid
from ...core.preview import Preview
from ..drawing.figures import label
from ..drawing.maps import draw_map, map_height
from ..page import Page


def add_level(page: Page, preview: Preview, band_names: Sequence[str]) -> None:
    """Of a sub-block, the preview holds the last level that was written: the top one."""
    limits = preview.minimum, preview.maximum
    caption = tr_count(
        "The map shows {count} level, with values from {lowest} to {highest}.",
        "The map shows the highest of {count} levels, with values from {lowest} to {highest}.",
        len(band_names),
        lowest=preview.minimum,
        highest=preview.maximum,
    )
    page.figure(
        lambda figure: draw_map(figure.subplots(), preview.grid, preview.values, band_names[-1], limits=limits),
        caption,
        map_height(preview.grid, 1),
    )


def add_section(page: Page, grid: Grid, values: Array, points: Array, unit: str) -> None:
    def draw(figure: Any) -> None:
        axes = figure.subplots()
        draw_map(axes, grid, values, "")
        axes.set_aspect("auto")
        axes.locator_params(nbins=8)
        label(axes, "", tr("Distance ({unit})", unit=unit), tr("Height"))

    start, end = ("; ".join(format_number(value, 7) for value in point) for point in points[[0, -1]])
    page.figure(
        draw, tr("The section runs from ({start}) on the left to ({end}) on the right.", start=start, end=end), 4.2
    )
