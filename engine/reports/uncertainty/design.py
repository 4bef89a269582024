"""The report of a sampling design."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...common.arrays import Array, seeded_subset
from ...common.wording import format_percent, tr
from ...core.grid import Grid
from ...sampling.region import Region
from ..drawing.figures import DATA_COLOUR, ERROR_RAMP, GUIDE_COLOUR, MODEL_COLOUR, label
from ..drawing.maps import draw_map, map_height
from ..page import Page

_MOST_DOTS = 5000


def add_sites_section(page: Page, region: Region, sites: Array, existing: Array, grid: Grid) -> None:
    def draw(figure: Any) -> None:
        axes = figure.subplots()
        breaks = np.full((1, 2), np.nan)
        outline = np.vstack([part for ring in region.rings for part in (ring, breaks)])
        axes.plot(*outline.T, color=GUIDE_COLOUR, linewidth=1)
        for points, name, marker, colour in (
            (existing, tr("Existing points"), "+", DATA_COLOUR),
            (sites, tr("New sites"), "o", MODEL_COLOUR),
        ):
            if len(points):
                dots = points[seeded_subset(len(points), _MOST_DOTS, 0)]
                size = float(np.clip(4000 / len(dots), 2, 26))
                axes.scatter(*dots.T, s=size, marker=marker, color=colour, linewidths=0.8, label=name)
        west, south, east, north = grid.bounds
        margin = 0.04 * max(east - west, north - south)
        axes.set(xlim=(west - margin, east + margin), ylim=(south - margin, north + margin), aspect=1)
        label(axes)
        axes.locator_params(nbins=4)
        axes.ticklabel_format(style="plain", useOffset=False)
        axes.legend(frameon=False, fontsize=9, loc="upper left", bbox_to_anchor=(1, 1))

    page.heading(tr("Map"))
    page.figure(draw, tr("The new sites and the outline of the area."), map_height(grid, 1))


def add_variance_section(
    page: Page, grid: Grid, variances: Mapping[str, Array], means: Mapping[str, float], model: str
) -> None:
    """`variances` are maps on `grid`, by title. `means` are those of the designs compared, by name."""
    page.heading(tr("Kriging variance"))
    page.code(model)
    limits = 0.0, max(float(np.fmax.reduce(values, axis=None, initial=0.0)) for values in variances.values()) or 1.0

    def draw(figure: Any) -> None:
        for axes, (title, values) in zip(figure.subplots(1, len(variances), squeeze=False)[0], variances.items()):
            draw_map(axes, grid, values, title, ERROR_RAMP, limits=limits)

    caption = tr(
        "The kriging variance is the expected squared error of the map, so lower is better. It depends on where the "
        "samples are, not on their values, so it is known before sampling."
    )
    page.figure(draw, caption, map_height(grid, len(variances)))
    page.table([tr("Design"), tr("Mean kriging variance")], means.items())


def describe_gain(before: float | None, after: float) -> str:
    if not before:
        return tr("With these sites, the mean kriging variance is {after}.", after=after)
    return tr(
        "These sites lower the mean kriging variance from {before} to {after}, by {share}.",
        before=before,
        after=after,
        share=format_percent(1 - after / before),
    )
