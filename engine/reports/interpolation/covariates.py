"""What covariates add to a map's report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.wording import format_percent, shorten, tr
from ...core.estimator import Surface
from ...core.grid import Grid
from ...covariates.gaps import Covariate
from ...covariates.insight import Effect, are_outside, effect_of, worths
from ..drawing.figures import DATA_COLOUR, MODEL_COLOUR, label, literal
from ..drawing.maps import draw_map, map_height
from ..drawing.panels import panel_axes, panel_shape
from ..page import Page

_MOST_EFFECTS, _MOST_CLASSES = 6, 12


def add_covariates_section(
    page: Page, surface: Surface, covariates: Sequence[Covariate], name: str, grid: Grid, cells: Array
) -> None:
    """`cells` holds the covariates at each cell of `grid`, and NaN for one that is not on the map."""
    is_mapped = ~np.isnan(cells).any(axis=1)
    beyond = are_outside(surface.samples, cells)
    outside = np.array([beyond[:, one.columns[-1]] & is_mapped for one in covariates])
    worth, total = worths(surface, covariates), max(int(is_mapped.sum()), 1)
    order = np.argsort(-worth.round(9), kind="stable").tolist()
    page.heading(tr("Covariates"))
    page.paragraph(
        tr(
            "A covariate's worth is how much the error at hidden points rises when that covariate alone is left out. "
            "Similar covariates can stand in for each other, so each may be worth little although together they are "
            "worth a lot."
        )
    )
    page.table(
        [tr("Covariate"), tr("Worth"), tr("Share of the map outside the sampled range")],
        [
            (
                covariates[row].name,
                format_percent(round(worth[row], 2) + 0.0),
                format_percent(outside[row].sum() / total),
            )
            for row in order
        ],
    )
    _add_effects(page, surface, [effect_of(surface, covariates[row]) for row in order[:_MOST_EFFECTS]], name)
    counts = np.where(is_mapped, outside.sum(axis=0), np.nan).reshape(grid.shape)
    if not outside.any():
        page.paragraph(tr("Everywhere on the map, the covariates are within the range that was sampled."))
        return

    def draw(figure: Any) -> None:
        axes = figure.subplots()
        draw_map(
            axes, grid, counts, tr("Covariates outside the sampled range"), "YlOrRd", limits=(0, np.nanmax(counts))
        )
        axes.images[0].colorbar.set_ticks(np.unique(np.linspace(0, np.nanmax(counts), 5).round()))

    caption = tr(
        "On {share} of the map, at least one covariate is outside the range found at the points, or has a class with "
        "no points. Estimates there are less certain, and have a larger standard error.",
        share=format_percent(outside.any(axis=0).sum() / total),
    )
    page.figure(draw, caption, min(map_height(grid, 1), 4.5))


def _add_effects(page: Page, surface: Surface, effects: Sequence[Effect], name: str) -> None:
    known = np.asarray(surface.samples.covariates)

    def draw(figure: Any) -> None:
        panels = panel_axes(figure, len(effects))
        for axes, (covariate, levels, estimates) in zip(panels, effects):
            if covariate.classes:
                shown = np.sort(
                    np.argsort(-known[:, covariate.columns[:-1]].sum(axis=0), kind="stable")[:_MOST_CLASSES]
                )
                axes.plot(estimates[shown], "o", color=DATA_COLOUR)
                axes.set_xticks(range(len(shown)))
                names = [literal(shorten(covariate.classes[one], 14)) for one in shown]
                axes.set_xticklabels(names, rotation=45, ha="right")
            else:
                axes.plot(levels, estimates, color=MODEL_COLOUR)
                axes.locator_params(axis="x", nbins=4)
            label(axes, "", shorten(covariate.name, 28), shorten(name, 24))
        limits = np.array([axes.get_ylim() for axes in panels])
        for axes in panels:
            axes.set_ylim(limits.min(), limits.max())

    caption = tr(
        "Each plot shows how the mean estimate changes with one covariate while the others are held fixed. The most "
        "useful covariates are shown."
    )
    page.figure(draw, caption, 2.7 * panel_shape(len(effects))[0])
