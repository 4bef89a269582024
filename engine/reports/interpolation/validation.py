"""The validation section of a report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...common.arrays import Array, seeded_subset
from ...common.wording import format_percent, tr, tr_count
from ...validation.crossvalidation import GAPS, INDEPENDENT, LIKE_THE_MAP, NEW_STATIONS, WHOLE_LINES, Validation
from ...validation.statistics import ErrorStatistics
from ..drawing.figures import DIFFERENCE_RAMP, GUIDE_COLOUR, label
from ..drawing.maps import map_aspect
from ..drawing.plots import draw_agreement, draw_histogram
from ..page import Page

_MOST_DOTS = 5000


def add_validation_section(
    page: Page, validation: Validation, chosen_settings: Sequence[str] = (), like_the_map: Validation | None = None
) -> None:
    page.heading(tr("Validation"))
    sentences = describe_scheme(validation)
    if chosen_settings:
        sentences.append(
            tr(
                "These errors are slightly optimistic, because all the points were used to fit the following: "
                "{settings}.",
                settings="; ".join(chosen_settings),
            )
        )
    page.paragraph(" ".join(sentences))
    known = np.isfinite(validation.estimate)
    if not known.any():
        return

    def draw(figure: Any) -> None:
        left, right = figure.subplots(1, 2)
        draw_agreement(left, validation.observed[known], validation.estimate[known])
        draw_histogram(right, validation.error[known], tr("Errors"), tr("Estimated minus observed"))

    page.figure(draw, tr("Points on the line were estimated exactly; those above it were underestimated."))
    rows = statistics_rows(validation.statistics)
    if like_the_map is None or like_the_map is validation or not like_the_map.statistics.count:
        page.table([tr("Statistic"), tr("Value"), tr("Ideal")], rows)
    else:
        page.paragraph(
            " ".join(
                [
                    tr(
                        "The verdict at the top is based on a second validation, which better reflects the errors "
                        "across the whole map."
                    ),
                    *describe_scheme(like_the_map),
                ]
            )
        )
        page.table(
            [tr("Statistic"), tr("Value"), tr("Like the map"), tr("Ideal")],
            [
                (name, value, other[1], ideal)
                for (name, value, ideal), other in zip(rows, statistics_rows(like_the_map.statistics))
            ],
        )
    page.paragraph(tr("A map is smoother than the data, so its estimates usually have a narrower distribution:"))
    columns = {tr("Observed"): validation.observed[known], tr("Estimated"): validation.estimate[known]}
    page.table(
        ["", tr("Minimum"), "10%", tr("Median"), "90%", tr("Maximum"), tr("Mean"), tr("Standard deviation")],
        [
            [name, *np.quantile(values, (0, 0.1, 0.5, 0.9, 1)), values.mean(), values.std(ddof=int(len(values) > 1))]
            for name, values in columns.items()
        ],
    )


def add_quantile_table(page: Page, quantiles: Sequence[float], below: Array) -> None:
    """`below` is as `shares_below` gives it."""
    found = (" – ".join(dict.fromkeys(map(format_percent, pair))) for pair in below)
    page.table(
        [tr("Quantile"), tr("Points below it"), tr("Ideal")], zip(quantiles, found, map(format_percent, quantiles))
    )


def add_error_map(page: Page, points: Array, errors: Array, crs: str) -> None:
    """`crs` is that of `points`, as WKT."""
    shown, reach = seeded_subset(len(points), _MOST_DOTS, 0), float(np.abs(errors).max()) or 1.0

    def draw(figure: Any) -> None:
        axes = figure.subplots()
        style = {"cmap": DIFFERENCE_RAMP, "vmin": -reach, "vmax": reach, "edgecolors": GUIDE_COLOUR, "linewidths": 0.4}
        dots = axes.scatter(*points[shown].T, c=errors[shown], s=np.clip(6000 / len(shown), 4, 45), **style)
        axes.set_aspect(map_aspect((*points.min(axis=0), *points.max(axis=0)), crs), adjustable="datalim")
        axes.ticklabel_format(style="plain", useOffset=False)
        label(axes, tr("Estimated minus observed"))
        figure.colorbar(dots, ax=axes)

    page.figure(draw, tr("Patches of one colour show where the map is too high (red) or too low (blue)."), 5.0)


def scheme_sentence(scheme: str) -> str:
    return {
        "leave-one-out": tr(
            "Each point was hidden in turn and estimated from all the others (leave-one-out cross-validation)."
        ),
        "k-fold": tr(
            "The points were split into random groups, and each group was hidden in turn and estimated from the "
            "others (k-fold cross-validation)."
        ),
        "spatial blocks": tr(
            "The area was split into blocks, and the points of each block were hidden in turn and estimated from the "
            "other blocks."
        ),
        LIKE_THE_MAP: tr(
            "Each point was hidden together with its neighbours and then estimated, so that it was as far from the "
            "remaining points as the map's cells are from the data."
        ),
        GAPS: tr(
            "Gaps: readings were hidden at random, and estimated from their stations' other readings and from the "
            "other stations."
        ),
        NEW_STATIONS: tr("New stations: whole stations were hidden, and estimated from the others."),
        WHOLE_LINES: tr(
            "Whole lines were hidden, and estimated from the others. Hiding a contour doubles the gap between its "
            "neighbours, so the map's real errors are smaller than these."
        ),
        INDEPENDENT: tr("Each point was compared with the cell that holds it."),
    }[scheme]


def describe_scheme(validation: Validation) -> list[str]:
    sentences = [scheme_sentence(validation.scheme)]
    if validation.samples.bounds is not None and validation.estimate.ndim == 1:
        sentences.append(tr("A non-detect counts as correctly estimated if its estimate is below its detection limit."))
    if len(validation.samples) < validation.total:
        sentences.append(
            tr(
                "A random sample of {count} of the {total} points was checked.",
                count=len(validation.samples),
                total=validation.total,
            )
        )
    if validation.statistics.missed:
        sentences.append(
            tr_count(
                "{count} point could not be estimated from the others, and is not in the statistics.",
                "{count} points could not be estimated from the others, and are not in the statistics.",
                validation.statistics.missed,
            )
        )
    return sentences


def statistics_rows(statistics: ErrorStatistics) -> list[tuple[str, object, object]]:
    """Name, value and ideal value of each statistic."""
    rows: list[tuple[str, object, object]] = [
        (tr("Points checked"), statistics.count, ""),
        (tr("Mean error (bias)"), statistics.bias, 0),
        (tr("Mean absolute error (MAE)"), statistics.mae, 0),
        (tr("Root mean squared error (RMSE)"), statistics.rmse, 0),
        (tr("Mean squared error (MSE)"), statistics.mse, 0),
        (tr("Share of the variance explained (R²)"), statistics.r_squared, 1),
        (tr("Correlation of observed and estimated"), statistics.correlation, 1),
        (tr("Median error"), statistics.median, 0),
        (tr("Standard deviation of the errors"), statistics.standard_deviation, 0),
        (tr("Lowest error"), statistics.minimum, 0),
        (tr("Highest error"), statistics.maximum, 0),
    ]
    if statistics.coverage:
        rows += [
            (tr("Mean of the z-scores (error / standard error)"), statistics.z_mean, 0),
            (tr("Variance of the z-scores"), statistics.z_variance, 1),
        ]
    for level, share in statistics.coverage.items():
        ideal = format_percent(level)
        rows.append((tr("Points inside their {level} interval", level=ideal), format_percent(share), ideal))
    return rows
