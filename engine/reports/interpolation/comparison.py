"""The report that compares methods."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ...automatic.comparison import NOISE_LEVEL, Comparison
from ...automatic.trials import Trial
from ...common.arrays import Array
from ...common.wording import format_number, tr
from ...core.grid import Grid
from ...validation.crossvalidation import LIKE_THE_MAP
from ..drawing.figures import DATA_COLOUR, DIFFERENCE_RAMP, label
from ..drawing.maps import draw_map, map_height
from ..drawing.plots import draw_agreement, histogram_edges
from ..page import Page
from .ranking import add_ranking
from .validation import scheme_sentence
from .verdict import Verdict, adds_little


def judge_comparison(comparison: Comparison) -> Verdict:
    winner, *others = comparison.ranked
    score = comparison.statistics(winner)
    sentences = [
        tr(
            "The best method's typical error (RMSE) on {count} hidden points is {rmse}.",
            count=score.count,
            rmse=score.rmse,
        )
    ]
    if adds_little(score):
        sentences.append(tr("Even so, its map is little better than using the mean of the points everywhere."))
    close = [trial.label for trial in others if not comparison.p_value(trial) < NOISE_LEVEL]
    if close:
        sentences.append(tr("These methods may be just as good: {methods}.", methods="; ".join(close)))
        return Verdict(
            "fair", tr("{method} did best, but its lead may be due to chance.", method=winner.label), sentences
        )
    if not others:
        return Verdict("neutral", tr("Only {method} could be used.", method=winner.label), sentences)
    level = "fair" if adds_little(score) else "good"
    return Verdict(
        level, tr("{method} did best, and its lead is unlikely to be due to chance.", method=winner.label), sentences
    )


def add_comparison(page: Page, comparison: Comparison, scheme: str, settings: Sequence[str]) -> None:
    """`scheme` is how points were hidden, and `settings` how to repeat each method, in order of rank."""
    page.verdict(*judge_comparison(comparison))
    page.heading(tr("Ranking"))
    fairness = (
        tr("Each method's settings were tuned once, on all the points, so these errors are slightly optimistic.")
        if scheme == LIKE_THE_MAP
        else tr("Each time points were hidden, every method's settings were tuned again without them.")
    )
    page.paragraph(f"{scheme_sentence(scheme)} {fairness}")
    extra: dict[str, Callable[[Trial], object]] = {
        tr("Not estimated"): lambda trial: int(np.isnan(trial.prediction.estimate).sum()),
        "p": lambda trial: float(np.round(comparison.p_value(trial), 3)),
        tr("Seconds"): lambda trial: round(trial.seconds, 1),
    }
    add_ranking(page, comparison, extra)
    page.paragraph(
        tr(
            "The errors are for the {count} of {total} points that every method could estimate. p is the chance that "
            "a method as good as the best would trail it by this much (a paired t-test of the squared errors); below "
            "0.05, the method is clearly worse.",
            count=int(comparison.common.sum()),
            total=len(comparison.common),
        )
    )
    page.heading(tr("To repeat it by hand"))
    page.code("\n\n".join(settings))


def add_maps(page: Page, comparison: Comparison, grid: Grid, maps: Sequence[Array], points: Array) -> None:
    """`maps` are in order of rank."""
    labels, values = [trial.label for trial in comparison.ranked], comparison.ranked[0].surface.samples.values
    limits = float(values.min()), float(values.max())
    page.heading(tr("Maps"))
    _add_panels(
        page,
        len(maps),
        lambda axes, index: draw_map(axes, grid, maps[index], labels[index], points=points, limits=limits),
        tr(
            "All the maps share one colour scale, from the lowest to the highest measured value. Dots are the "
            "measured points."
        ),
        lambda across: map_height(grid, across),
    )
    differences = [other - maps[0] for other in maps[1:]]
    sizes = np.abs(np.ravel(differences))
    if np.isfinite(sizes).any():
        reach = float(np.nanquantile(sizes, 0.98)) or 1.0
        _add_panels(
            page,
            len(differences),
            lambda axes, index: draw_map(
                axes, grid, differences[index], labels[index + 1], DIFFERENCE_RAMP, limits=(-reach, reach)
            ),
            tr("Each method's map minus the best method's map, all on one colour scale."),
            lambda across: map_height(grid, across),
        )


def add_errors(page: Page, comparison: Comparison) -> None:
    trials, observed = comparison.ranked, comparison.observed[comparison.common]
    edges = histogram_edges(np.concatenate([comparison.errors(trial) for trial in trials]))

    def scatter(axes: Any, index: int) -> None:
        draw_agreement(axes, observed, observed + comparison.errors(trials[index]))
        label(axes, trials[index].label, tr("Estimated"), tr("Observed"))

    def histogram(axes: Any, index: int) -> None:
        axes.hist(comparison.errors(trials[index]), bins=edges, color=DATA_COLOUR)
        rmse = format_number(comparison.statistics(trials[index]).rmse, 3)
        label(axes, trials[index].label, f"{tr('Estimated minus observed')} (RMSE {rmse})", tr("Points"))

    page.heading(tr("Errors"))
    _add_panels(page, len(trials), scatter, tr("Observed against estimated"), lambda _: 2.9)
    _add_panels(
        page,
        len(trials),
        histogram,
        tr("Histograms of the errors, with the same classes for every method."),
        lambda _: 2.2,
    )


def _add_panels(
    page: Page, count: int, draw: Callable[[Any, int], None], caption: str, row_height: Callable[[int], float]
) -> None:
    across = 2 if count in (1, 2, 4) else 3
    rows = math.ceil(count / across)

    def draw_all(figure: Any) -> None:
        for index in range(count):
            draw(figure.add_subplot(rows, across, index + 1), index)

    page.figure(draw_all, caption, rows * row_height(across))
