"""The report of the fields derived from a variable."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.wording import tr
from ...exploring.derived import Derived, Deriver
from ...statistics.histogram import Classes
from ...statistics.summary import shape_moments
from ..drawing.value_plots import Locations, draw_classes, draw_quantiles
from ..page import Page

_RESHAPED = ("log", "Box-Cox", "normal scores")


def add_derived(page: Page, name: str, deriver: Deriver, fields: Mapping[str, Derived]) -> None:
    """`fields` are by their names in the output."""
    page.heading(tr("New fields"))
    rows = [(name, tr("As measured"), *_statistics(deriver.values))]
    rows += [(field, one.meaning, *_statistics(one.values)) for field, one in fields.items()]
    page.table([tr("Field"), tr("Meaning"), tr("Minimum"), tr("Mean"), tr("Maximum"), tr("Skewness (normal: 0)")], rows)
    reshaped = {field: one.values for field, one in fields.items() if one.kind in _RESHAPED}
    if reshaped:
        page.heading(tr("Before and after"))
        caption = tr(
            "Each class of the histogram includes its upper limit. In the QQ plot, normally distributed values follow "
            "the line."
        )
        page.figure(partial(_draw_shapes, {name: deriver.values, **reshaped}), caption, 5.0)
    if any(one.kind == "soft indicators" for one in fields.values()):
        soft = deriver.soft
        page.heading(tr("Soft indicators"))
        page.paragraph(tr("The share of values at or below each threshold, by class of the secondary variable."))
        edges = np.r_[-np.inf, soft.limits, np.inf]
        page.table(
            [tr("Above"), tr("Up to"), tr("Count"), *(tr("≤ {limit}", limit=limit) for limit in deriver.thresholds)],
            zip(edges, edges[1:], soft.counts, *soft.table.T),
        )


def add_weights(page: Page, weights: Array, locations: Locations, summary: str) -> None:
    rows = np.flatnonzero(np.isfinite(weights))
    page.heading(tr("Declustering"))
    page.paragraph(summary)
    page.figure(
        lambda figure: locations.draw(figure.subplots(), rows, weights[rows], tr("Declustering weight")),
        tr("The weights average 1: isolated points weigh more, and clustered points less."),
        min(locations.height, 5.5),
    )


def _statistics(column: Array) -> tuple[float, ...]:
    values = column[np.isfinite(column)]
    mean = 0.0 if abs(values.mean()) < 1e-12 * np.ptp(values) else values.mean()
    return values.min(), mean, values.max(), round(shape_moments(values)[0], 3)


def _draw_shapes(columns: Mapping[str, Array], figure: Any) -> None:
    for (upper, lower), (name, column) in zip(figure.subplots(2, len(columns), squeeze=False).T, columns.items()):
        values = column[np.isfinite(column)]
        draw_classes(upper, Classes().histogram(values), name)
        draw_quantiles(lower, values, name)
