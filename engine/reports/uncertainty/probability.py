"""The report of a probability map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...common.wording import format_number, format_percent, shorten, tr
from ...probability.reliability import Reliability
from ...statistics.soft_data import SoftIndicators
from ...validation.crossvalidation import Validation
from ...variograms.models.model import VariogramModel
from ..drawing.figures import DATA_COLOUR, GUIDE_COLOUR, label
from ..drawing.panels import panel_axes, panel_shape
from ..interpolation.validation import add_quantile_table, describe_scheme
from ..interpolation.verdict import Verdict, judge, too_few_validated
from ..page import Page

_GOOD_SKILL = 0.4
_FAIR_SKILL = 0.1
_FEW_EVENTS = 10
_MOST_CURVES = 6


def judge_probabilities(reliability: Reliability | None, was_validated: bool, names: Sequence[str]) -> Verdict:
    if not was_validated:
        return judge(None)
    if reliability is None:
        return too_few_validated()
    if not reliability.baseline.any():
        return Verdict(
            "neutral",
            tr("At every threshold, all the points fall on the same side, so the probabilities cannot be checked."),
            [],
        )
    brier, baseline = reliability.brier.mean(), reliability.baseline.mean()
    sentences = [
        tr(
            "At points hidden from the map as a test, the Brier score (the mean squared error of the probabilities; 0 "
            "is perfect) is {brier}. Giving every place the same probability would score {baseline}.",
            brier=format_number(brier, 3),
            baseline=format_number(baseline, 3),
        )
    ]
    events = reliability.outcomes.sum(axis=0)
    is_rare = np.minimum(events, len(reliability.outcomes) - events) < _FEW_EVENTS
    if is_rare.any():
        rare = "; ".join(name for name, flag in zip(names, is_rare) if flag)
        sentences.append(
            tr(
                "The check is unreliable for these thresholds or classes, because too few points fall on one side: "
                "{names}.",
                names=rare,
            )
        )
    if brier <= (1 - _GOOD_SKILL) * baseline and not is_rare.all():
        return Verdict("good", tr("This map separates places of high and low probability well."), sentences)
    if brier <= (1 - _FAIR_SKILL) * baseline:
        return Verdict(
            "fair", tr("Trust the broad pattern of this map, but not its value at any one place."), sentences
        )
    return Verdict(
        "poor",
        tr("This map adds little over giving every place the same probability: do not rely on its pattern."),
        sentences,
    )


def describe_validation(validation: Validation) -> str:
    samples = replace(validation.samples, bounds=None)
    return " ".join(describe_scheme(replace(validation, samples=samples, estimate=validation.estimate[:, 0])))


def add_reliability_section(
    page: Page, validation: Validation, reliability: Reliability, names: Sequence[str], quantiles: Sequence[float]
) -> None:
    page.heading(tr("Validation"))
    page.paragraph(describe_validation(validation))
    count = min(len(names), _MOST_CURVES)

    def draw(figure: Any) -> None:
        for level, axes in enumerate(panel_axes(figure, count)):
            stated, observed, counts = reliability.curve(level)
            margin = 2 * np.sqrt(stated * (1 - stated) / counts)
            axes.plot([0, 1], [0, 1], color=GUIDE_COLOUR, linewidth=1)
            axes.vlines(stated, stated - margin, stated + margin, color=GUIDE_COLOUR, alpha=0.3, linewidth=6)
            axes.plot(stated, observed, color=DATA_COLOUR, linewidth=1)
            axes.scatter(stated, observed, s=15 + 90 * counts / counts.max(), color=DATA_COLOUR, zorder=3)
            axes.set(xlim=(-0.04, 1.04), ylim=(-0.04, 1.04), aspect=1)
            label(axes, shorten(names[level]), tr("Estimated probability"), tr("Observed frequency"))

    caption = tr(
        "Reliability: each dot compares an estimated probability with how often the outcome occurred at hidden "
        "points. If the dots follow the line, the probabilities can be taken at face value. Grey bars show how far "
        "chance alone could move a dot, and larger dots are based on more points."
    )
    page.figure(draw, caption, 3.3 * panel_shape(count)[0])
    shares = (map(format_percent, table.mean(axis=0)) for table in (reliability.outcomes, reliability.probabilities))
    page.table(
        [
            "",
            tr("Share in the data"),
            tr("Mean probability"),
            tr("Brier score"),
            tr("Score without the map"),
            tr("Skill (1 is perfect)"),
        ],
        zip(names, *shares, reliability.brier, reliability.baseline, reliability.skill),
    )
    if len(quantiles):
        add_quantile_table(page, quantiles, reliability.below_quantiles)


def add_models_section(page: Page, names: Sequence[str], models: Sequence[VariogramModel]) -> None:
    """`models` may hold one more than `names`: that of the deciles added for quantiles."""
    page.heading(tr("Variogram models"))
    page.table(None, zip([*names, tr("Deciles")], map(str, models)))


def add_soft_section(page: Page, soft: SoftIndicators, names: Sequence[str], is_categorical: bool) -> None:
    page.heading(tr("Soft data"))
    page.paragraph(
        tr(
            "The table gives the probability for each class of the raster alone, before nearby points are taken into "
            "account."
        )
    )
    priors = np.diff(soft.table, prepend=0.0, axis=1) if is_categorical else 1 - soft.table
    limits = [f"{'≤ ' * (not soft.are_codes)}{format_number(limit, 8)}" for limit in soft.limits]
    limits.append(f"> {format_number(soft.limits[-1], 8)}" if limits else tr("All"))
    rows = [(limit, count, *row[: len(names)]) for limit, count, row in zip(limits, soft.counts, priors)]
    page.table([tr("Class"), tr("Points"), *names], rows)
    if soft.pull > soft.counts.sum():
        page.paragraph(
            tr(
                "The raster's classes did not help to predict hidden points, so every class gets the overall "
                "proportion."
            )
        )
    elif soft.pull:
        page.paragraph(tr("In classes with few points, the probability is moved toward the overall proportion."))
