"""Plots of variogram tables and their models, and the words that go with them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Callable, TypeVar

import numpy as np

from ...common.arrays import slices
from ...common.wording import format_percent, shorten, tr
from ...variograms.experimental.table import ExperimentalVariogram
from ...variograms.fitting.objective import modelled_gamma
from ...variograms.models.model import VariogramModel
from ...variograms.models.structure import Structure
from ..page import Page
from .figures import DATA_COLOUR, GUIDE_COLOUR, MODEL_COLOUR, label
from .panels import panel_shape

Panel = TypeVar("Panel")

# Told apart by the colour-blind too.
DIRECTION_COLOURS = (DATA_COLOUR, "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#555555", "#b8a900")

_PANELS_A_FIGURE = 9
_MOST_PANELS = 36


def direction_name(azimuth: float, dip: float) -> str:
    if abs(dip) == 90:
        return tr("Vertical")
    if math.isnan(azimuth):
        return tr("All directions") if math.isnan(dip) else tr("Horizontal")
    if math.isnan(dip) or not dip:
        return tr("Azimuth {azimuth}°", azimuth=azimuth)
    return tr("Azimuth {azimuth}°, dip {dip}°", azimuth=azimuth, dip=dip)


def curve_direction(curve: ExperimentalVariogram) -> str:
    return direction_name(curve.azimuth[0], curve.dip[0])


def curve_variables(curve: ExperimentalVariogram) -> str:
    return " × ".join(shorten(curve.names[index], 24) for index in dict.fromkeys([curve.first[0], curve.second[0]]))


def distance_label(unit: str) -> str:
    return tr("Distance ({unit})", unit=unit) if unit else tr("Distance")


def dots_caption() -> str:
    return tr(
        "Each dot shows how much pairs of points differ at that distance: half their mean squared difference, or "
        "semivariance. Larger dots are based on more pairs."
    )


def describe_ranges(structure: Structure, unit: str, is_upright: bool = False) -> list[str]:
    major, minor, vertical = structure.axes
    if major == minor:
        level = tr("Points are alike up to about {range} {unit} apart (the range).", range=major, unit=unit)
    else:
        level = tr(
            "Points are alike up to about {major} {unit} apart along azimuth {azimuth}°, and {minor} {unit} across it "
            "(the ranges).",
            major=major,
            minor=minor,
            azimuth=structure.angles[0],
            unit=unit,
        )
    return [level, *[tr("The vertical range is {range} {unit}.", range=vertical, unit=unit)] * is_upright]


def describe_nugget(model: VariogramModel) -> str:
    share = format_percent(model.nugget / model.sill)
    return tr(
        "The nugget (variation too fine or too noisy to map) is {share} of the sill (the total variance); the lower "
        "this share, the clearer the spatial pattern.",
        share=share,
    )


def add_panels(page: Page, panels: Sequence[Panel], draw_panel: Callable[[Any, Panel], None], caption: str) -> None:
    """Small plots in rows, over as many figures as they need."""
    if len(panels) > _MOST_PANELS:
        caption += " " + tr("Only the first {count} plots are shown.", count=_MOST_PANELS)
    across = panel_shape(max(1, len(panels)))[1]
    for piece in slices(min(len(panels), _MOST_PANELS), _PANELS_A_FIGURE):
        rows = math.ceil(len(panels[piece]) / across)

        def draw(figure: Any, shown: Sequence[Panel] = panels[piece], rows: int = rows) -> None:
            for place, panel in enumerate(shown, 1):
                draw_panel(figure.add_subplot(rows, across, place), panel)

        page.figure(draw, caption, 3.8 if len(panels) == 1 else 2.9 * rows)


def draw_dots(axes: Any, curve: ExperimentalVariogram, colour: str = DATA_COLOUR, name: str | None = None) -> None:
    sizes = 10 + 45 * curve.pairs / curve.pairs.max()
    axes.scatter(curve.distance, curve.gamma, s=sizes, color=colour, linewidths=0, label=name, zorder=3)


def draw_model(axes: Any, curve: ExperimentalVariogram, model: VariogramModel, colour: str = MODEL_COLOUR) -> None:
    """Along the curve's direction."""
    distances = np.linspace(1e-6, 1.03, 200) * curve.distance.max()
    dense = replace(curve.take(np.zeros(len(distances), dtype=int)), distance=distances)
    axes.plot(distances, modelled_gamma(model, dense), color=colour, linewidth=1.5)


def finish_axes(axes: Any, title: str, unit: str, is_direct: bool = True) -> None:
    label(axes, title, distance_label(unit), tr("Semivariance"))
    axes.set_xlim(left=0)
    if is_direct:
        axes.set_ylim(0, axes.get_ylim()[1] * 1.03)
    else:
        axes.axhline(0, color=GUIDE_COLOUR, linewidth=0.6)
    axes.locator_params(nbins=6)


def add_variogram_plots(
    page: Page,
    table: ExperimentalVariogram,
    model: VariogramModel | None,
    unit: str,
    variances: Sequence[float] = (),
) -> None:
    """One variable gets a plot a direction, on one scale. Several get a plot a couple, with directions in colour."""
    panels: dict[object, list[ExperimentalVariogram]] = {}
    for place, curve in enumerate(table.curves()):
        key = place if len(table.names) == 1 else (curve.first[0], curve.second[0], abs(curve.dip[0]) > 45)
        panels.setdefault(key, []).append(curve)
    directions = list(dict.fromkeys(map(curve_direction, table.curves())))

    def draw_panel(axes: Any, curves: list[ExperimentalVariogram]) -> None:
        first, is_direct = curves[0].first[0], curves[0].first[0] == curves[0].second[0]
        for curve in curves:
            colour = DIRECTION_COLOURS[directions.index(curve_direction(curve)) % len(DIRECTION_COLOURS)]
            draw_dots(axes, curve, colour if len(curves) > 1 else DATA_COLOUR, curve_direction(curve))
            if model is not None:
                draw_model(axes, curve, model, colour if len(curves) > 1 else MODEL_COLOUR)
        # A variance far above the plot, as of a long series seen at short lags, would flatten it.
        if variances and is_direct and variances[first] < 2.5 * table.between(first, first).gamma.max():
            axes.axhline(variances[first], color=GUIDE_COLOUR, linewidth=1, linestyle=":")
        if len(table.names) == 1:
            axes.update_datalim([(0, table.gamma.max())])
            axes.autoscale_view()
        names = [curve_variables(curves[0])] * (len(table.names) > 1)
        names += [curve_direction(curves[0])] * (len(curves) == 1 and directions != [tr("All directions")])
        finish_axes(axes, ", ".join(names), unit, is_direct)
        if len(curves) > 1 and is_direct and first == 0:
            axes.legend(frameon=False, fontsize=8)

    caption = dots_caption()
    if variances:
        caption += " " + tr("A dotted line is the variance of the data.")
    add_panels(page, list(panels.values()), draw_panel, caption)
