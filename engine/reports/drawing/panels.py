"""Several small maps or plots in one figure."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.wording import shorten, tr
from ...core.preview import Preview
from ...mapping.levels import Levels
from ..page import Page
from .figures import VALUE_RAMP, literal
from .maps import draw_map, map_height

PROBABILITY_RAMP = "YlOrRd"


def panel_shape(count: int) -> tuple[int, int]:
    """Rows and columns."""
    across = 2 if count == 4 else min(3, count)
    return math.ceil(count / across), across


def panel_axes(figure: Any, count: int) -> list[Any]:
    return [figure.add_subplot(*panel_shape(count), place + 1) for place in range(count)]


def add_maps(
    page: Page,
    previews: Sequence[Preview],
    titles: Sequence[str],
    caption: str,
    ramp: str = VALUE_RAMP,
    points: Array | None = None,
    limits: tuple[float, float] | None = None,
) -> None:
    """On one colour scale: `limits`, or else the extremes of them all."""
    limits = limits or (min(preview.minimum for preview in previews), max(preview.maximum for preview in previews))
    rows, across = panel_shape(len(previews))

    def draw(figure: Any) -> None:
        for axes, preview, title in zip(panel_axes(figure, len(previews)), previews, titles):
            draw_map(axes, preview.grid, preview.values, shorten(title), ramp, points if across < 3 else None, limits)
            axes.locator_params(axis="x", nbins=4 if across < 3 else 2)

    page.figure(draw, caption, rows * map_height(previews[0].grid, across))


def add_class_map(page: Page, previews: Sequence[Preview], titles: Sequence[str], classes: dict[float, str]) -> None:
    """Each class has a step of the colour scale, whatever its value."""
    values = np.array(list(classes))

    def draw(figure: Any) -> None:
        from matplotlib.cm import ScalarMappable

        ramp = ScalarMappable(cmap=VALUE_RAMP).get_cmap()
        for axes, preview, title in zip(panel_axes(figure, len(previews)), previews, titles):
            steps = np.where(np.isnan(preview.values), np.nan, np.searchsorted(values, preview.values))
            draw_map(axes, preview.grid, steps, title, limits=(0, len(values) - 1))
            axes.images[0].colorbar.ax.set_visible(False)
        keys = [axes.fill([], [], color=ramp(step / (len(values) - 1)))[0] for step in range(len(values))]
        names = [literal(shorten(name, 24)) for name in classes.values()]
        axes.legend(keys, names, frameon=False, fontsize=9, loc="upper left", bbox_to_anchor=(1, 1), ncol=columns)

    rows, across = panel_shape(len(previews))
    columns = math.ceil(len(values) / 16)
    page.figure(draw, tr("Each colour is a class."), rows * map_height(previews[0].grid, across))


def add_quantile_maps(page: Page, previews: Sequence[Preview], names: Sequence[str]) -> None:
    add_maps(
        page,
        previews,
        names,
        tr("Quantile maps. For example, there is a 90% chance that the true value is below the P90 map."),
    )


def open_maps(page: Page, levels: Levels | None) -> None:
    page.heading(tr("Map"))
    if levels:
        height = levels.heights[levels.shown]
        page.paragraph(
            tr("The maps show one of the {count} levels, at height {height}.", height=height, count=levels.count)
        )
