"""What a 3D grid adds to a map's report."""

from __future__ import annotations

from typing import Any

from ...common.wording import tr
from ...core.grid import Grid
from ...mapping.volume import Levels, VolumeSummary
from ..drawing.figures import VALUE_RAMP, add_colour_bar, label
from ..page import Page


def add_volume_section(page: Page, summary: VolumeSummary, grid: Grid, levels: Levels, name: str) -> None:
    page.heading(tr("Levels"))
    page.paragraph(
        tr(
            "The grid has {count} levels, each {thickness} thick, from {bottom} up to {top}. "
            "The map above shows the one at {height}.",
            count=levels.count,
            thickness=levels.thickness,
            bottom=levels.bottom,
            top=levels.top,
            height=levels.heights[summary.level],
        )
    )

    def draw(figure: Any) -> None:
        axes, (west, _, east, _) = figure.subplots(), grid.bounds
        extent = (west, east, levels.bottom, levels.top)
        image = axes.imshow(
            summary.section, cmap=VALUE_RAMP, extent=extent, origin="lower", aspect="auto", interpolation="nearest"
        )
        label(axes, name, "x", "z")
        axes.ticklabel_format(style="plain", useOffset=False)
        add_colour_bar(image, axes, inset=False, pad=0.02)

    page.figure(draw, tr("A vertical section from west to east, at y = {y}.", y=grid.axes()[1][summary.row]), 3.2)
    page.paragraph(
        tr(
            "In a drill hole, a hidden sample is estimated from those just above and below it, which flatters the "
            "map. Validation by spatial blocks shows how it does between the holes."
        )
    )
