"""The report of an interpolation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...common.arrays import Array
from ...common.wording import format_percent, tr
from ...core.grid import Window
from ...core.preview import Preview
from ...core.samples import Samples
from ...mapping.extrapolation import Extrapolated
from ...mapping.gridding import MapSummary
from ...statistics.angles import mean_direction, nearest_turn
from ...statistics.class_breaks import map_breaks
from ...validation.checks import Checks
from ...validation.statistics import shares_below
from ..drawing.figures import ERROR_RAMP, VALUE_RAMP
from ..drawing.maps import draw_hatching, draw_map, map_height
from ..drawing.panels import add_quantile_maps
from ..drawing.plots import draw_histogram
from ..page import Page
from .validation import add_quantile_table, add_validation_section
from .verdict import judge_map

_LEAST_HATCHED = 0.005


@dataclass(frozen=True, eq=False)
class InterpolationResult:
    """What a report is made from. `map_points` are the samples in the grid's CRS."""

    name: str
    samples: Samples
    map_points: Array
    summary: MapSummary
    checks: Checks | None
    suspects: Sequence[str] = ()
    chosen_settings: Sequence[str] = ()
    error_meaning: str = ""
    quantiles: Sequence[float] = ()
    extrapolated: Extrapolated | None = None
    cycle: float | None = None
    notes: Sequence[str] = ()


def add_results(page: Page, result: InterpolationResult, add_method_sections: Callable[[Page], None]) -> None:
    """The verdict, the maps, the data, the method's own sections and the validation."""
    verdict = judge_map(result.checks)
    if result.suspects:
        verdict.sentences.append(tr('Some points are very unlike their neighbours; see "Points to check" below.'))
    page.verdict(*verdict)
    _add_maps(page, result)
    _add_data(page, result.samples.values, result.name)
    for note in result.notes:
        page.paragraph(note)
    if result.cycle:
        page.paragraph(
            tr(
                "The values are angles that repeat after {cycle}. This report centres them on their mean direction, "
                "so some may be negative. The sections on the method describe only the component at right angles to "
                "that direction.",
                cycle=result.cycle,
            )
        )
    if result.samples.bounds is not None:
        page.paragraph(
            tr(
                "For the {count} points known only to be below or above a limit, these statistics use their expected "
                "values.",
                count=len(result.samples.censored),
            )
        )
    add_method_sections(page)
    if result.checks is not None:
        add_validation_section(page, result.checks.chosen, result.chosen_settings, result.checks.like_the_map)
        validation = result.checks.like_the_map
        if validation.quantiles is not None:
            add_quantile_table(page, result.quantiles, shares_below(validation.samples.values, validation.quantiles))
    if result.suspects:
        page.heading(tr("Points to check"))
        page.bullets(result.suspects)


def _add_maps(page: Page, result: InterpolationResult) -> None:
    panels = [("estimate", result.name, VALUE_RAMP), ("std_error", tr("Standard error"), ERROR_RAMP)]
    panels = [panel for panel in panels if panel[0] in result.summary.previews]
    previews, beyond = dict(result.summary.previews), result.extrapolated
    if result.cycle:
        previews["estimate"] = _around_the_mean(previews["estimate"], result.samples.values, result.cycle)
    estimate, is_hatched = previews["estimate"], beyond is not None and beyond.share >= _LEAST_HATCHED

    def draw(figure: Any) -> None:
        for axes, (quantity, title, ramp) in zip(figure.subplots(1, len(panels), squeeze=False)[0], panels):
            preview = previews[quantity]
            limits = preview.colour_limits(result.samples.values, quantity != "estimate")
            breaks = map_breaks(preview.values, limits, quantity != "estimate")
            draw_map(axes, estimate.grid, preview.values, title, ramp, result.map_points, limits, breaks)
            if beyond is not None and is_hatched:
                draw_hatching(axes, beyond.grid, beyond.cells)

    page.heading(tr("Map"))
    caption = tr(
        "Estimates run from {low} to {high}. Dots are the measured points.", low=estimate.minimum, high=estimate.maximum
    )
    if result.samples.bounds is not None:
        caption += " " + tr(
            "Red triangles point down for non-detects, and up for values known only to be above a limit."
        )
    if beyond is not None and is_hatched:
        caption += " " + tr(
            "The hatched {share} of the map is extrapolated: it lies outside the sampled area, or far from any point.",
            share=format_percent(round(beyond.share, 2)),
        )
    if len(panels) > 1:
        caption += " " + result.error_meaning
    page.figure(draw, caption, map_height(estimate.grid, len(panels)))
    if quantiles := result.summary.quantiles:
        add_quantile_maps(page, list(quantiles.values()), list(quantiles))


def _around_the_mean(preview: Preview, values: Array, cycle: float) -> Preview:
    turned = Preview(preview.grid)
    turned.write(Window(0, 0, *preview.grid.shape), nearest_turn(preview.values, mean_direction(values, cycle), cycle))
    return turned


def _add_data(page: Page, values: Array, name: str) -> None:
    page.heading(tr("Data"))
    spread = values.std(ddof=1) if len(values) > 1 else np.nan
    page.table(
        [tr("Points"), tr("Minimum"), tr("Median"), tr("Mean"), tr("Maximum"), tr("Standard deviation")],
        [[len(values), values.min(), np.median(values), values.mean(), values.max(), spread]],
    )
    page.figure(lambda figure: draw_histogram(figure.subplots(), values, "", name), tr("Histogram of the data."), 2.6)
