"""The report of kriging in space and time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ...common.arrays import Array, slices
from ...common.wording import format_number, format_percent, shorten, tr
from ...core.estimator import Surface
from ...core.samples import Targets
from ...runtime.progress import advance
from ...spacetime.checks import Curve, variograms
from ...spacetime.method import SpaceTimeSurface
from ...spacetime.model import CONSTANT, NUGGET, Term
from ...spacetime.network import Network
from ...validation.crossvalidation import Validation
from ..drawing.figures import DATA_COLOUR, GUIDE_COLOUR, MODEL_COLOUR, label
from ..drawing.plots import draw_agreement
from ..page import Page
from .validation import describe_scheme, statistics_rows
from .verdict import Verdict, judge

MOST_MAPS = 12

_MOST_STATIONS, _OF_A_LARGE_NETWORK = 60, 12
_MOST_TIMES = 40
_ACROSS = 3


def judge_in_time(gaps: Validation, stations: Validation) -> Verdict:
    """By the new stations, which are like the map's cells; on their pattern, since a common season is easy to
    explain.
    """
    verdict = judge(stations, _without_common_course(stations))
    if gaps.statistics.count:
        rmse = format_number(gaps.statistics.rmse, 3)
        verdict.sentences.append(
            tr("A missing reading at an existing station is estimated with a typical error of {rmse}.", rmse=rmse)
        )
    return verdict


def _without_common_course(validation: Validation) -> Array:
    """The readings less the mean of those of about their time."""
    network, observed = Network(validation.samples.coordinates), validation.observed
    times = np.unique(np.round((network.times - network.first) / network.step), return_inverse=True)[1]
    counts = np.bincount(times)[times]
    departures = (observed - np.bincount(times, observed)[times] / counts) * np.sqrt(counts / np.maximum(counts - 1, 1))
    return departures[counts > 1] if 2 * (counts > 1).sum() > len(counts) else observed


def add_model(page: Page, surface: SpaceTimeSurface, was_fitted: bool, unit: str, time_unit: str, seed: int) -> None:
    model = surface.model
    page.heading(tr("Variogram"))
    sentences = [
        tr(
            "The variogram model was fitted directly to the measurements (by maximum likelihood), so it need not pass "
            "through the dots in the plot."
        )
        if was_fitted
        else tr("The variogram model was used as given, without fitting.")
    ]
    sentences += [tr("The model describes the transformed values.")] * (surface.transform is not None)
    if surface.samples.bounds is not None:
        sentences.append(
            tr(
                "Some values are known only to be below or above a limit. The dots use their expected values, which "
                "vary less than real measurements, so the dots may lie below the model."
            )
        )
    page.paragraph(" ".join(sentences))
    page.code(str(model))
    page.table(
        [tr("Part of the variation"), tr("Share"), tr("In space"), tr("In time")],
        [
            (_meaning(term), format_percent(term.sill / model.sill), str(term.space), str(term.time))
            for term in model.terms
        ],
    )
    by_distance, by_time = variograms(surface, seed)

    def plot(axes: Any, curve: Curve, colour: str, name: str) -> None:
        axes.plot(curve.lags, curve.gamma, "o", color=colour, markersize=4)
        axes.plot(curve.lags, curve.modelled, color=colour, label=name)

    def draw(figure: Any) -> None:
        left, right = figure.subplots(1, 2)
        for (lag, curve), colour in zip(by_distance.items(), (DATA_COLOUR, MODEL_COLOUR, GUIDE_COLOUR)):
            plot(left, curve, colour, format_number(lag, 3))
        plot(right, by_time, DATA_COLOUR, "")
        label(left, tr("Between stations"), tr("Distance ({unit})", unit=unit), tr("Semivariance"))
        label(right, tr("At one station"), tr("Time apart ({unit})", unit=time_unit))
        left.legend(
            frameon=False,
            fontsize=9,
            title=tr("Time apart ({unit})", unit=time_unit).replace("$", r"\$"),
            title_fontsize=9,
        )
        for axes in (left, right):
            axes.set(xlim=(0, None), ylim=(0, None))
            axes.locator_params(axis="x", nbins=5)

    page.figure(draw, tr("Dots are the data, and lines are the model for the same pairs of readings."), 3.4)


def _meaning(term: Term) -> str:
    meanings = [
        [
            tr("The overall level"),
            tr("Each date's own level"),
            tr("A seasonal cycle shared by all stations"),
            tr("A change over time shared by all stations"),
        ],
        [
            tr("Each station's own level"),
            tr("Noise"),
            tr("Each station's own seasonal cycle"),
            tr("Each station's own change over time"),
        ],
        [
            tr("A spatial pattern that does not change"),
            tr("A new spatial pattern on each date"),
            tr("A spatial pattern that follows the seasons"),
            tr("A spatial pattern that changes gradually"),
        ],
    ]
    kinds = {CONSTANT: 0, NUGGET: 1}
    return meanings[kinds.get(term.space, 2)][kinds.get(term.time, 2 if term.time.period else 3)]


def stations_to_show(network: Network) -> Array:
    """All of them, or in a large network those with the most readings."""
    count = len(network.places) if len(network.places) <= _MOST_STATIONS else _OF_A_LARGE_NETWORK
    return np.sort(np.argsort(-network.counts, kind="stable")[:count])


def add_stations(page: Page, surface: Surface, network: Network, names: Mapping[int, str], are_dates: bool) -> None:
    """`names` are by station."""
    page.heading(tr("Stations"))
    if len(names) < len(network.places):
        page.paragraph(
            tr(
                "The plots show {count} of the {total} stations. To get estimates for another station, give its "
                "location and dates as targets.",
                count=len(names),
                total=len(network.places),
            )
        )
    samples, sampled = surface.samples, np.unique(network.times)
    times = sampled[np.unique(np.linspace(0, len(sampled) - 1, _MOST_TIMES).round().astype(int))]
    stations = sorted(names, key=lambda station: (len(names[station]), names[station]))
    rows = np.repeat(network.order[network.starts[stations]], len(times))
    places = np.column_stack([samples.coordinates[rows, :2], np.tile(times, len(stations))])
    found = surface.predict(Targets(places, None if samples.covariates is None else samples.covariates[rows]))
    estimates, margins = (
        column.reshape(len(stations), -1) for column in (found.estimate, 1.645 * np.asarray(found.std_error))
    )
    floor, bounds = 0.0 if samples.values.min() >= 0 else -np.inf, samples.bounds

    def on_axis(days: Array) -> Array:
        return np.round(days * 86_400).astype(np.int64).astype("datetime64[s]") if are_dates else days

    def draw(numbers: Sequence[int], figure: Any) -> None:
        from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

        for place, number in enumerate(numbers, start=1):
            axes, own = (
                figure.add_subplot(-(-len(numbers) // _ACROSS), _ACROSS, place),
                network.stations == stations[number],
            )
            estimate, margin = estimates[number], margins[number]
            axes.fill_between(
                on_axis(times),
                np.maximum(estimate - margin, floor),
                estimate + margin,
                color=DATA_COLOUR,
                alpha=0.2,
                linewidth=0,
            )
            axes.plot(on_axis(times), estimate, color=DATA_COLOUR, linewidth=1)
            measured = own if bounds is None else own & np.isnan(bounds[:, 0])
            axes.plot(on_axis(network.times[measured]), samples.values[measured], "o", color="black", markersize=2.5)
            for end, marker in ((1, "v"), (0, "^")) if bounds is not None else ():
                some = own & ~measured & (np.isfinite(bounds[:, 1]) == end)  # type: ignore[index]
                axes.plot(on_axis(network.times[some]), bounds[some, end], marker, color=MODEL_COLOUR, markersize=4)  # type: ignore[index]
            if are_dates:
                axes.xaxis.set_major_locator(AutoDateLocator(minticks=2, maxticks=5))
                axes.xaxis.set_major_formatter(
                    ConciseDateFormatter(
                        axes.xaxis.get_major_locator(),
                        formats=["%Y", "%Y-%m", "%m-%d", "%H:%M", "%H:%M", "%S"],
                        zero_formats=["", "%Y-%m", "%m-%d", "%m-%d", "%H:%M", "%H:%M"],
                        show_offset=False,
                    )
                )
            label(axes, shorten(names[stations[number]]))

    caption = tr(
        "Dots are readings, and red triangles are values known only to be below or above a limit. The line is the "
        "estimate, and the band is its 90% interval."
    )
    for some in slices(len(stations), 4 * _ACROSS):
        numbers = range(len(stations))[some]
        page.figure(partial(draw, numbers), caption, 1.8 * -(-len(numbers) // _ACROSS))
        advance(some.stop / len(stations))


def add_validations(page: Page, gaps: Validation, stations: Validation) -> None:
    page.heading(tr("Validation"))
    checked = {name: one for name, one in ((tr("Gaps"), gaps), (tr("New stations"), stations)) if one.statistics.count}
    for validation in checked.values():
        page.paragraph(" ".join(describe_scheme(validation)))
    if not checked:
        return

    def draw(figure: Any) -> None:
        for axes, (name, one) in zip(figure.subplots(1, len(checked), squeeze=False)[0], checked.items()):
            known = np.isfinite(one.estimate)
            draw_agreement(axes, one.observed[known], one.estimate[known])
            axes.set_title(name, loc="left", fontsize=11)

    page.figure(draw, tr("Points on the line were estimated exactly; those above it were underestimated."))
    tables = [statistics_rows(one.statistics) for one in checked.values()]
    page.table(
        [tr("Statistic"), *checked, tr("Ideal")],
        [(row[0][0], *(one[1] for one in row), row[0][2]) for row in zip(*tables)],
    )
