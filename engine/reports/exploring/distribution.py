"""The report of a distribution, fitted or typed."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.wording import format_number, tr
from ...statistics.distributions.class_table import ClassTable
from ...statistics.distributions.distribution import Distribution
from ...statistics.distributions.fitting import DistributionFit
from ...statistics.distributions.goodness import Analysis, ChiSquareTest
from ...statistics.histogram import Classes, Histogram
from ..drawing.digits import told_apart
from ..drawing.figures import DATA_COLOUR, MODEL_COLOUR, label
from ..drawing.value_plots import draw_classes, draw_cumulative, draw_quantiles, plain_ticks
from ..interpolation.verdict import Verdict
from ..page import Page

_MANY_VALUES = 2000
_IN_DATA_UNITS = ("threshold", "mean_above", "data_mean", "quantile", "data_value", "class_from", "class_to")


def judge_fit(test: ChiSquareTest) -> Verdict:
    if math.isnan(test.p_value):
        return Verdict("neutral", tr("There are too few classes to test this distribution."), [])
    sentences = [
        tr(
            "Chi-square is {statistic} (degrees of freedom: {freedom}), so p = {p}. The test rejects the distribution "
            "at the 5% level if chi-square is above {five}, and at the 1% level if it is above {one}.",
            statistic=test.statistic,
            freedom=test.degrees_of_freedom,
            p=format_number(test.p_value, 2),
            five=test.limit(0.05),
            one=test.limit(0.01),
        )
    ]
    if test.p_value >= 0.05:
        return Verdict(
            "good", tr("The test finds no clear difference between the data and this distribution."), sentences
        )
    sentences.append(
        tr("Try another family or a mixture. The QQ plot shows where the data depart from this distribution.")
    )
    if test.observed.sum() >= _MANY_VALUES:
        sentences.append(tr("With so many values, the test rejects even differences too small to matter."))
    if test.p_value >= 0.01:
        return Verdict(
            "fair",
            tr("This distribution is doubtful: the test rejects it at the 5% level, but not at the 1% level."),
            sentences,
        )
    return Verdict("poor", tr("The data do not follow this distribution."), sentences)


def add_analysis(page: Page, name: str, analysis: Analysis, fits: Sequence[DistributionFit]) -> None:
    """`fits` are those tried, best first."""
    if analysis.test is not None:
        page.verdict(*judge_fit(analysis.test))
    elif analysis.data is not None:
        page.verdict(
            "neutral",
            tr(
                "The fit was not tested, because the table holds shares; give the number of values that they came from."
            ),
            [],
        )
    _add_model(page, analysis.model, name, analysis.data, analysis.classes)
    if len(fits) > 1:
        _add_ranking(page, fits)
    _add_probabilities(page, analysis)
    if analysis.test is not None:
        _add_test(page, analysis.test)


def _add_model(page: Page, model: Distribution, name: str, data: Array | ClassTable | None, classes: Classes) -> None:
    def draw_with_data(figure: Any) -> None:
        left, middle, right = figure.subplots(1, 3)
        if isinstance(data, ClassTable):
            _draw_table(left, middle, right, data, name, model)
        elif data is not None:
            draw_classes(left, classes.histogram(data), name, model)
            draw_cumulative(middle, data, name, model)
            draw_quantiles(right, data, name, model)

    def draw_alone(figure: Any) -> None:
        low, high = model.quantile([0.001, 0.995])
        grid = np.linspace(low, high, 500)
        left, right = figure.subplots(1, 2)
        left.plot(grid, model.density(grid), color=MODEL_COLOUR)
        left.set_ylim(bottom=0)
        label(left, tr("Density"), tr("Value"))
        right.plot(grid, model.below(grid), color=MODEL_COLOUR)
        label(right, tr("Cumulative curve"), tr("Value"), tr("Share at or below"))

    page.heading(tr("Model"))
    page.code(str(model))
    caption = tr("The model's mean is {mean}.", mean=float(model.mean_above(-np.inf)))
    if isinstance(data, ClassTable):
        caption += " " + tr("Each dot is a class limit.")
        if np.isinf(data.edges).any():
            caption += " " + tr("A class with no lower or no upper limit has no bar.")
    if data is None:
        page.figure(draw_alone, caption, 3.0)
    else:
        page.figure(draw_with_data, tr("The data are blue, and the model is red.") + " " + caption, 3.0)


def _draw_table(left: Any, middle: Any, right: Any, table: ClassTable, name: str, model: Distribution) -> None:
    """The data's cumulative share is known only at the class limits."""
    limits, shares = table.cumulative()
    # An open class gets no width, and still counts in the total. Percentages are drawn as densities, not as counts.
    edges = np.clip(table.edges, limits[0], limits[-1])
    bars = (
        Histogram(edges, table.counts) if table.has_total else Histogram(np.r_[edges[0], edges], np.r_[0, table.counts])
    )
    draw_classes(left, bars, name, model)
    grid = np.linspace(limits[0], limits[-1], 400)
    middle.plot(grid, model.below(grid), color=MODEL_COLOUR, linewidth=1.2)
    middle.plot(limits, shares, "o", color=DATA_COLOUR, markersize=3.5)
    label(middle, tr("Cumulative curve"), name, tr("Share at or below"))
    is_inner = (shares > 0) & (shares < 1)
    expected = model.quantile(shares[is_inner])
    right.plot(expected, expected, color=MODEL_COLOUR, linewidth=1.2)
    right.plot(expected, limits[is_inner], "o", color=DATA_COLOUR, markersize=3.5)
    label(right, tr("QQ plot"), tr("Model"), name)
    plain_ticks(middle)
    plain_ticks(right)


def _add_ranking(page: Page, fits: Sequence[DistributionFit]) -> None:
    page.heading(tr("Distributions tried"))
    page.paragraph(
        tr(
            "The best distribution has the lowest BIC, a score that rewards a close fit and penalises extra "
            "parameters. A difference under 2 means little."
        )
    )
    page.table(
        [tr("Distribution"), tr("Parameters fitted"), tr("BIC above the best")],
        [(str(fit.distribution), fit.template.unknowns, round(fit.bic - fits[0].bic, 1)) for fit in fits],
    )


def _add_probabilities(page: Page, analysis: Analysis) -> None:
    """The columns of the data are dropped if there are none."""
    model, thresholds, quantiles = analysis.model, analysis.thresholds, analysis.quantiles
    has_data = analysis.data is not None
    spread = float(np.ptp(model.quantile([0.01, 0.99])))
    page.heading(tr("Above each threshold"))
    header = [tr("Threshold"), tr("Share at or below"), tr("Share above"), tr("Mean above")]
    if isinstance(analysis.data, ClassTable):
        header.append(tr("Share in the data"))
        page.paragraph(tr("Within a class, the data's shares and quantiles are interpolated between its limits."))
    elif has_data:
        header += [tr("Share in the data"), tr("Mean in the data")]
    page.table(header, _rows(thresholds, len(header), spread))
    page.heading(tr("Quantiles"))
    header = [tr("Share at or below"), tr("Model")] + [tr("Data")] * has_data
    page.table(header, _rows(quantiles, len(header), spread))


def _rows(columns: Mapping[str, Array], count: int, spread: float) -> Iterator[tuple[Any, ...]]:
    """Of the first `count` columns."""
    cells = [told_apart(column, spread) if name in _IN_DATA_UNITS else column for name, column in columns.items()]
    return zip(*cells[:count])


def _add_test(page: Page, test: ChiSquareTest) -> None:
    page.heading(tr("Chi-square test"))
    page.paragraph(
        tr(
            "The test assumes independent values. Nearby points tend to be alike, so the test rejects a suitable "
            "distribution more often than it should."
        )
    )
    page.paragraph(
        tr(
            "The degrees of freedom are the number of classes ({classes}), minus 1, minus the number of parameters "
            "and weights estimated from these data ({estimated}).",
            classes=len(test.expected),
            estimated=test.estimated,
        )
    )
    page.table(
        [tr("Above"), tr("Up to"), tr("Observed"), tr("Expected"), tr("Chi-square")],
        _rows(test.columns(), 5, float(np.ptp(test.edges[1:-1])) if len(test.edges) > 2 else 0.0),
    )
