"""The report that describes variables."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import astuple
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.wording import format_number, shorten, tr
from ...core.preview import Preview
from ...exploring.description import Description, paired_values, percent_label
from ...statistics.summary import Association, statistic_names
from ..drawing.digits import told_apart
from ..drawing.figures import PAGE_WIDTH, label
from ..drawing.maps import draw_map, map_height
from ..drawing.plots import draw_scatter
from ..drawing.value_plots import (
    MOST_LABELS_TRIED,
    Locations,
    draw_classes,
    draw_cumulative,
    draw_quantiles,
    plain_ticks,
)
from ..page import Page

_MOST_SCATTERED = 7
_MOST_CLASS_ROWS = 60


def start_page(descriptions: Sequence[Description], name: str, subtitle: str) -> Page:
    """A page with the advice and the statistics."""
    page = Page(tr("{name} (description)", name=name), subtitle)
    _add_advice(page, descriptions)
    _add_statistics(page, descriptions)
    return page


def _add_advice(page: Page, descriptions: Sequence[Description]) -> None:
    """All of it for one variable; for several, only what calls for action."""
    is_alone = len(descriptions) == 1
    sentences = [
        advice.text if is_alone else f"{one.name}: {advice.text}"
        for one in descriptions
        for advice in sorted(one.advice, key=lambda advice: not advice.needs_action)
        if is_alone or advice.needs_action
    ]
    if any(advice.needs_action for one in descriptions for advice in one.advice):
        page.verdict("fair", tr("Some things deserve attention before you map these values."), sentences)
    else:
        page.verdict("good", tr("Nothing was found that stands in the way of mapping these values."), sentences)


def _add_statistics(page: Page, descriptions: Sequence[Description]) -> None:
    page.heading(tr("Statistics"))
    names = statistic_names()
    columns = [told_apart([one.statistics[key] for key in names], one.statistics["range"]) for one in descriptions]
    rows = list(zip(names.values(), *columns))
    if len(descriptions) == 1:
        height = -(-len(rows) // 3)
        page.table(None, [sum(rows[row::height], ()) for row in range(height)])
    else:
        page.table([tr("Statistic"), *(one.name for one in descriptions)], rows)
    page.table(
        [tr("Quantile"), *(f"P{percent_label(probability)}" for probability in descriptions[0].quantiles)],
        [(one.name, *told_apart(one.quantiles.values(), one.statistics["range"])) for one in descriptions],
    )


def add_distribution(page: Page, description: Description) -> None:
    name, values, histogram = description.name, description.values, description.histogram

    def draw(figure: Any) -> None:
        left, middle, right = figure.subplots(1, 3)
        draw_classes(left, histogram, name, description.model)
        draw_cumulative(middle, values, name, description.model)
        draw_quantiles(right, values, name)

    page.heading(name)
    page.figure(
        draw,
        tr(
            "Each class of the histogram includes its upper limit. In the QQ plot, normally distributed values follow "
            "the line."
        ),
        3.0,
    )
    if description.model is not None:
        page.code(str(description.model))


def add_classes(page: Page, description: Description) -> None:
    histogram = description.histogram
    if len(histogram.counts) <= _MOST_CLASS_ROWS:
        edges = told_apart(histogram.edges, float(np.ptp(histogram.edges)))
        shares = 100 * histogram.counts / len(description.values)
        page.heading(tr("Histogram"))
        page.table(
            [tr("Above"), tr("Up to"), tr("Count"), "%", tr("Cumulative %")],
            zip(edges, edges[1:], histogram.counts, shares.round(1), shares.cumsum().round(1)),
        )


def add_location_map(page: Page, description: Description, locations: Locations, labels: Array | None) -> None:
    """Points are labelled with their rows of `labels`, or with their values."""
    rows, values = description.rows, description.by_row
    if np.isnan(locations.xy[rows]).all():
        return
    order = np.argsort(-values, kind="stable")
    order = np.r_[order[-1], order[:-1]][:MOST_LABELS_TRIED]
    texts = told_apart(values[order], description.statistics["range"]) if labels is None else labels[rows[order]]
    if labels is None and description.bounds is not None:
        texts = [
            text if np.isnan(low) else f"<{format_number(high)}" if high < np.inf else f">{format_number(low)}"
            for text, (low, high) in zip(texts, description.bounds[order])
        ]

    def draw(figure: Any) -> None:
        axes = figure.subplots()
        locations.draw(axes, rows, values, description.name)
        locations.write(axes, rows[order], texts)

    page.figure(
        draw, tr("Where labels would overlap, only the point with the higher value is labelled."), locations.height
    )


def add_raster_map(page: Page, name: str, preview: Preview) -> None:
    page.figure(
        lambda figure: draw_map(figure.subplots(), preview.grid, preview.values, name),
        tr("The map shows the whole band, including any values outside the cut-offs."),
        map_height(preview.grid, 1),
    )


def add_associations(
    page: Page, descriptions: Sequence[Description], pairs: Mapping[tuple[str, str], Association]
) -> None:
    shown = descriptions[:_MOST_SCATTERED]

    def draw(figure: Any) -> None:
        panels = figure.subplots(len(shown) - 1, len(shown) - 1, sharex="col", sharey="row", squeeze=False)
        for (row, column), axes in np.ndenumerate(panels):
            if column > row:
                axes.set_visible(False)
                continue
            first, second = shown[column], shown[row + 1]
            draw_scatter(axes, *paired_values(first, second))
            x, y = shorten(first.name, 20) * (row == len(panels) - 1), shorten(second.name, 20) * (column == 0)
            label(axes, tr("r = {value}", value=round(pairs[first.name, second.name].pearson, 2)), x, y)
            plain_ticks(axes)

    page.heading(tr("Correlations"))
    caption = tr("Each pair of fields is compared on the features that have a value in both.")
    if len(shown) < len(descriptions):
        caption += " " + tr("Only the first {count} fields are drawn.", count=len(shown))
    page.figure(draw, caption, min(PAGE_WIDTH, 2.4 + 1.4 * (len(shown) - 1)))
    page.table(
        [
            tr("Fields"),
            tr("Count"),
            tr("Covariance"),
            tr("Correlation"),
            tr("Rank correlation"),
            tr("Moment of inertia"),
        ],
        [(" – ".join(names), *astuple(pair)) for names, pair in pairs.items()],
    )
