"""What a 3D grid adds to a map's report."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.wording import tr
from ...core.grid import Grid
from ...mapping.levels import Levels
from ...mapping.volume import VolumeSummary
from ..drawing.figures import DATA_COLOUR, MODEL_COLOUR, VALUE_RAMP, add_colour_bar, label
from ..page import Page

_SWATHS = 15


def add_volume_section(page: Page, summary: VolumeSummary, grid: Grid, levels: Levels, name: str) -> None:
    page.heading(tr("Levels"))
    page.paragraph(
        tr(
            "The grid has {count} levels, each {thickness} thick, from {bottom} up to {top}. The map above shows the "
            "level at height {height}.",
            count=levels.count,
            thickness=levels.thickness,
            bottom=levels.bottom,
            top=levels.top,
            height=levels.heights[levels.shown],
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
            "In a drill hole, leave-one-out estimates a sample from those just above and below it, so its errors look "
            "too small. The verdict gives the error between the holes."
        )
    )


def swath_means(centres: Array, totals: Array, step: float, places: Array, values: Array) -> Array:
    """Along one axis, in slices of whole cells: each one's middle, its blocks' mean and its samples' mean."""
    order, cells = np.argsort(centres), -(-len(centres) // _SWATHS)
    starts = np.arange(0, len(centres), cells)
    edges = np.r_[centres[order][starts] - step / 2, centres.max() + step / 2]
    sums = [np.histogram(places, edges, weights=weights)[0] for weights in (values, None)]
    pairs = (np.add.reduceat(totals[:, order], starts, axis=1), sums)
    return np.array([(edges[1:] + edges[:-1]) / 2, *(total / np.where(count, count, np.nan) for total, count in pairs)])


def add_swath_section(
    page: Page, summary: VolumeSummary, grid: Grid, levels: Levels, places: Array, values: Array
) -> None:
    """`places` are the samples' x, y and z on the grid. Only those within it count."""
    centres, steps = (*grid.axes(), levels.heights), (grid.cell_width, grid.cell_height, levels.thickness)
    is_inside = grid.locate(places[:, :2])[2] & (places[:, 2] >= levels.bottom) & (places[:, 2] <= levels.top)

    def draw(figure: Any) -> None:
        panels = figure.subplots(1, 3, sharey=True)
        for axes, name, own, totals, step, along in zip(
            panels, "xyz", centres, summary.swaths, steps, places[is_inside].T
        ):
            middles, blocks, samples = swath_means(own, totals, step, along, values[is_inside])
            axes.plot(middles, samples, "o", color=DATA_COLOUR, markersize=4, label=tr("Samples"))
            axes.plot(middles, blocks, ".-", color=MODEL_COLOUR, markersize=2, label=tr("Blocks"))
            label(axes, "", name, tr("Mean") if name == "x" else "")
            axes.locator_params(axis="x", nbins=3)
            axes.ticklabel_format(axis="x", style="plain", useOffset=False)
        panels[0].legend(frameon=False, fontsize=9)

    page.heading(tr("Swath plots"))
    caption = tr(
        "The plots compare the mean of the samples with that of the blocks, in slices along each axis. The blocks "
        "should follow the samples, but more smoothly. The two differ where samples cluster in rich or poor ground, "
        "or where the grid extends beyond the samples."
    )
    page.figure(draw, caption, 3.0)
