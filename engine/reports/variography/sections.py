"""The sections of the reports on experimental variograms and their models."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...common.wording import format_number, format_percent, tr
from ...variograms.experimental.cloud import VariogramCloud
from ...variograms.experimental.table import ExperimentalVariogram
from ...variograms.fitting.objective import modelled_gamma
from ...variograms.fitting.table_fit import VariogramFit
from ...variograms.models.model import VariogramModel
from ..drawing.figures import DATA_COLOUR, GUIDE_COLOUR, label
from ..drawing.variogram_plots import (
    DIRECTION_COLOURS,
    add_panels,
    add_variogram_plots,
    curve_direction,
    curve_variables,
    describe_nugget,
    describe_ranges,
    distance_label,
    draw_dots,
    finish_axes,
)
from ..page import Page

_NOISY_NUGGET = 0.6  # of the sill
_STRONG_DRIFT = 0.25  # of gamma, at the longer lags
_SHORT_REACH = 0.2  # of the longest direction's: such a curve would be squeezed against the axis beside it
_MOST_ROWS = 400


def sampling_remark(share: float, seed: int) -> str:
    return tr(
        "There are too many pairs to use them all: a random {percent}% of them was drawn, with seed {seed}.",
        percent=format_number(100 * share, 2),
        seed=seed,
    )


def add_fit(
    page: Page,
    table: ExperimentalVariogram,
    fit: VariogramFit | None,
    was_fitted: bool,
    unit: str = "",
    remarks: Sequence[str] = (),
    variances: Sequence[float] = (),
) -> None:
    """The verdict, the plots and the model."""
    if fit is not None:
        _add_verdict(page, table, fit, was_fitted, unit)
    page.heading(tr("Variogram"))
    if remarks:
        page.paragraph(" ".join(remarks))
    add_variogram_plots(page, table, fit.model if fit else None, unit, variances)
    if fit is None:
        return
    page.heading(tr("Variogram model"))
    page.paragraph(tr("To use this model, paste the text into the variogram model of any kriging tool."))
    page.code(str(fit.model))
    _add_structures(page, fit.model, table.names)
    if fit.rivals:
        page.paragraph(tr("The models tried, from the best fit to the worst:"))
        rows = [(str(tried.model), tried.objective) for tried in (fit, *fit.rivals)]
        page.table([tr("Model"), tr("Weighted sum of squares")], rows)
    else:
        page.paragraph(f"{tr('Weighted sum of squares')}: {format_number(fit.objective, 6)}")


def _add_verdict(page: Page, table: ExperimentalVariogram, fit: VariogramFit, was_fitted: bool, unit: str) -> None:
    model, own = fit.model, table.between(0, 0)
    misfit = np.average(np.abs(own.gamma - modelled_gamma(model, own)), weights=own.pairs)
    level = np.average(own.gamma, weights=own.pairs)
    sentences = (
        [
            tr(
                "On average, the model differs from the experimental variogram (the dots) by {share}.",
                share=format_percent(misfit / level),
            )
        ]
        if level
        else []
    )
    is_noisy = model.nugget > _NOISY_NUGGET * model.sill
    if 0 < model.sill < math.inf and model.continuous:
        longest = max(model.continuous, key=lambda part: part.axes[0] * bool(part.matrix[0, 0]))
        if max(longest.axes[:2]) <= 1.5 * table.distance.max():
            sentences += describe_ranges(longest, unit, is_upright=bool(longest.vertical or longest.vertical_ratio))
        sentences.append(describe_nugget(model))
    if not was_fitted:
        page.verdict("neutral", tr("The variogram model was used as given, without fitting."), sentences)
    elif fit.notes:
        page.verdict("fair", tr("Check this model before you use it."), [*fit.notes, *sentences])
    elif is_noisy:
        page.verdict("fair", tr("The variogram shows only a weak spatial structure."), sentences)
    else:
        page.verdict("good", tr("The variogram shows a clear spatial structure."), sentences)


def _add_structures(page: Page, model: VariogramModel, names: Sequence[str]) -> None:
    """Practical ranges, however the model was typed, and only the columns that it uses."""
    parts = model.structures
    is_3d = any(part.vertical or part.vertical_ratio or part.dip or part.roll for part in parts)
    is_turned = not all(part.is_isotropic(2) for part in parts)
    sills = [tr("Sill") if model.has_sill else tr("Coefficient")] if len(names) == 1 else list(names)
    header = [tr("Range"), tr("Minor range"), tr("Vertical range"), tr("Azimuth"), tr("Dip"), tr("Roll")]
    shown = np.flatnonzero([True, is_turned, is_3d, is_turned, is_3d, is_3d])
    rows = []
    for part in parts:
        lengths = part.axes if part.range or part.scale else (math.nan,) * 3
        geometry = (*lengths, *(part.angles if part.shape != "nugget" else (math.nan,) * 3))
        rows.append([part.shape, *np.diag(part.matrix), *(geometry[index] for index in shown)])
    page.table([tr("Structure"), *sills, *(header[index] for index in shown)], rows)


def add_drift(page: Page, table: ExperimentalVariogram, unit: str) -> None:
    """A drift d adds d^2 / 2 to gamma, so its share of the longer lags says whether it matters."""
    curves = [curve for curve in table.curves() if not np.isnan(curve.drift).any()]
    if not curves:
        return

    def share(curve: ExperimentalVariogram) -> float:
        far = curve.take(curve.distance >= curve.distance.max() / 2)
        # Few pairs have a mean difference by chance, whose square is about 2 gamma / N.
        excess = far.pairs @ (far.drift**2 / 2) - far.gamma.sum()
        return float(np.clip(excess / (far.pairs @ far.gamma or np.inf), 0, 1))

    longest = max(curve.distance.max() for curve in curves)
    panels: dict[bool, list[int]] = {}
    for place, curve in enumerate(curves):
        panels.setdefault(curve.distance.max() < _SHORT_REACH * longest, []).append(place)

    def draw(figure: Any) -> None:
        for axes, places in zip(figure.subplots(len(panels), squeeze=False)[:, 0], panels.values()):
            for place in places:
                curve, colour = curves[place], DIRECTION_COLOURS[place % len(DIRECTION_COLOURS)]
                axes.plot(curve.distance, curve.drift, "o-", color=colour, markersize=3.5, label=curve_direction(curve))
            axes.axhline(0, color=GUIDE_COLOUR, linewidth=0.8)
            axes.set_xlim(left=0)
            label(axes, "", distance_label(unit), tr("Mean difference"))
            if 1 < len(curves) <= len(DIRECTION_COLOURS):
                axes.legend(frameon=False, fontsize=8.5, loc="center left", bbox_to_anchor=(1, 0.5))

    page.heading(tr("Drift check"))
    strongest = max(map(share, curves))
    if strongest > _STRONG_DRIFT:
        text = tr(
            "A drift (a steady change across the area) accounts for up to {share} of the variogram at the longer "
            "distances; try removing a trend.",
            share=format_percent(strongest),
        )
    else:
        text = tr("There is no clear drift (a steady change across the area).")
    page.paragraph(text)
    page.figure(
        draw,
        tr(
            "The plot shows the mean change in value from one point to another farther along the direction. Without a "
            "trend, it stays near 0."
        ),
        2.8 * len(panels),
    )


def add_cloud(page: Page, cloud: VariogramCloud, unit: str) -> None:
    def draw(figure: Any) -> None:
        axes = figure.subplots()
        axes.scatter(cloud.distance, cloud.gamma, s=6, color=DATA_COLOUR, alpha=0.35, linewidths=0)
        finish_axes(axes, "", unit)

    caption = tr("Each dot is one pair of points. High dots at short distances suggest outliers.")
    if cloud.share < 1:
        caption += " " + tr("A random sample of {count} pairs is shown.", count=len(cloud.gamma))
    page.heading(tr("Variogram cloud"))
    page.figure(draw, caption, 3.0)


def add_average(page: Page, average: ExperimentalVariogram, tables: Sequence[ExperimentalVariogram]) -> None:
    sources = [curve for table in tables for curve in table.curves()]

    def is_source(source: ExperimentalVariogram, curve: ExperimentalVariogram) -> bool:
        is_named_alike = curve_variables(source) == curve_variables(curve) or len(average.names) == 1
        is_round = math.isnan(curve.azimuth[0]) and math.isnan(curve.dip[0])
        is_parallel = source.azimuth[0] % 180 == curve.azimuth[0] or curve_direction(source) == curve_direction(curve)
        return is_named_alike and (is_round or is_parallel)

    def draw_panel(axes: Any, curve: ExperimentalVariogram) -> None:
        for source in sources:
            if is_source(source, curve):
                axes.plot(source.distance, source.gamma, color=GUIDE_COLOUR, linewidth=0.8, alpha=0.7)
        draw_dots(axes, curve)
        title = ", ".join(filter(None, [curve_variables(curve), curve_direction(curve)]))
        finish_axes(axes, title, "", curve.first[0] == curve.second[0])

    page.heading(tr("Variogram"))
    add_panels(
        page,
        average.curves(),
        draw_panel,
        tr("Dots are the average variogram, and grey lines are the input variograms."),
    )


def add_classes(page: Page, table: ExperimentalVariogram, model: VariogramModel | None = None) -> None:
    page.heading(tr("Lag classes"))
    shown = table.take(np.arange(min(len(table), _MOST_ROWS)))
    rows = [shown.take(np.array([row])) for row in range(len(shown))]
    columns: list[tuple[str, Any]] = []
    if len(table.names) > 1:
        columns.append((tr("Variables"), map(curve_variables, rows)))
    if not np.isnan([table.azimuth, table.dip]).all():
        columns.append((tr("Direction"), map(curve_direction, rows)))
    if not np.isnan(table.lag_to).all():
        columns += [(tr("From"), shown.lag_from), (tr("To"), shown.lag_to)]
    columns += [(tr("Distance"), shown.distance), (tr("Pairs"), shown.pairs), (tr("Semivariance"), shown.gamma)]
    if model is not None:
        columns.append((tr("Model"), modelled_gamma(model, shown)))
    page.table([name for name, _ in columns], zip(*(cells for _, cells in columns)))
    if len(shown) < len(table):
        page.paragraph(tr("Only the first {count} rows are shown.", count=_MOST_ROWS))
