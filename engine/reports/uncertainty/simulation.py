"""The reports of a simulation and of its summary."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from scipy.special import stdtrit

from ...common.arrays import Array
from ...common.wording import format_percent, shorten, tr
from ...core.preview import Preview
from ...simulation.reproduction import Curves, Reproduction
from ...simulation.summary import distribution
from ..drawing.figures import DATA_COLOUR, ERROR_RAMP, GUIDE_COLOUR, MODEL_COLOUR, label
from ..drawing.maps import draw_map, map_height
from ..drawing.panels import panel_axes, panel_shape
from ..drawing.plots import histogram_edges
from ..interpolation.verdict import Verdict
from ..page import Page

_SHARES = (np.arange(200) + 0.5) / 200
_CLOSE, _FAR = 0.1, 0.2  # misfits of the histogram; those of the variogram may be twice as large
_NEGLIGIBLE = 0.04  # of the standard deviation
_FEWEST_TO_TEST = 5  # realisations
_MOST_HISTOGRAMS = 6
_MOST_ZONE_ROWS = 200


def histogram_misfit(reproduction: Reproduction, target: Array) -> float:
    """The largest difference between the two cumulative distributions."""
    pooled, target = np.sort(np.concatenate(reproduction.values)), np.sort(target)
    shares = [np.searchsorted(values, np.r_[target, pooled], side="right") / len(values) for values in (pooled, target)]
    return float(np.abs(shares[0] - shares[1]).max())


def variogram_misfit(curves: Sequence[Curves]) -> float:
    """The mean difference of the realisations' average from the model, as a share of the model's mean."""
    differences = sum(np.abs(curve.realised.mean(axis=0) - curve.model).sum() for curve in curves)
    total = sum(curve.model.sum() for curve in curves)
    return float(differences / total) if total else np.nan


def departs(found: Array, aim: Array | float, negligible: float) -> bool:
    """Whether any `aim` is unlike a further one of the realisations, which are the rows of `found`: a t-test at 5%."""
    count, tests = len(found), np.size(aim)
    reach = stdtrit(count - 1, 1 - 0.025 / tests) * found.std(axis=0, ddof=1) * np.sqrt(1 + 1 / count)
    return bool((np.abs(found.mean(axis=0) - aim) > np.maximum(reach, negligible)).any())


def judge_reproduction(reproduction: Reproduction, target: Array, is_conditional: bool, has_classes: bool) -> Verdict:
    """`target` holds equally likely values of the distribution that was aimed at."""
    histogram, variogram = histogram_misfit(reproduction, target), variogram_misfit(reproduction.variograms())
    sentences = [
        tr(
            "Taken together, the realisations differ from the target cumulative histogram by at most {histogram} (up "
            "to 10% is close), and from the variogram model by {variogram} on average (up to 20% is close).",
            histogram=format_percent(histogram),
            variogram=format_percent(variogram),
        ),
        tr(
            "Each realisation is one possible map, not the best estimate. Base decisions on a summary of many "
            "realisations."
        ),
    ]
    values, worst = np.array(reproduction.values), np.fmax(histogram, variogram / 2)
    if len(values) < _FEWEST_TO_TEST:
        return Verdict("neutral", tr("There are too few realisations to test them against the histogram."), sentences)
    cuts = np.unique(target if has_classes else np.sort(target)[len(target) // 20 :: len(target) // 10])
    shares, aimed = ((one[..., None] <= cuts).mean(axis=-2) for one in (values, target))
    means = values.mean(axis=1)
    is_mean_off = not has_classes and departs(means, target.mean(), _NEGLIGIBLE * target.std())
    is_off = is_mean_off or departs(shares, aimed, _NEGLIGIBLE / 2)
    if worst <= _CLOSE and not is_off:
        return Verdict("good", tr("The realisations reproduce the histogram and the variogram."), sentences)
    if is_off and not has_classes:
        found = {"low": means.min(), "high": means.max(), "target": target.mean()}
        sentences.append(
            tr(
                "The realisations' means run from {low} to {high}, and the mean of the target histogram is {target}.",
                **found,
            )
        )
    if is_off and is_conditional and not has_classes:
        sentences.append(
            tr(
                "The realisations follow the points within the mapped area, while the target histogram takes no "
                "account of that area. If each point is weighted by the part of the map nearest to it, the points' "
                "mean is {mean}.",
                mean=reproduction.mean_by_ground(),
            )
        )
    if worst > _CLOSE:
        sentences.append(
            tr(
                "Such differences are larger when there are few realisations, or when the area is small compared with "
                "the variogram's range."
            )
        )
        if is_conditional:
            sentences.append(
                tr(
                    "The differences also grow when the map and the points do not cover the same area; use a mask to "
                    "limit the map."
                )
            )
    headline = tr("The realisations depart from the histogram or the variogram.")
    return Verdict("fair" if worst <= _FAR else "poor", headline, sentences)


def add_histogram_section(page: Page, reproduction: Reproduction, target: Array, name: str, note: str) -> None:
    page.heading(tr("Histogram"))
    page.paragraph(note)

    def draw(figure: Any) -> None:
        axes = figure.subplots()
        curves = np.array([np.quantile(values, _SHARES) for values in reproduction.values])
        axes.plot(curves.T, _SHARES, color=GUIDE_COLOUR, alpha=0.4, linewidth=0.7)
        axes.lines[0].set_label(tr("Realisations"))
        axes.plot(np.quantile(target, _SHARES), _SHARES, color=MODEL_COLOUR, label=tr("Target"))
        label(axes, "", name, tr("Share at or below"))
        axes.legend(frameon=False, fontsize=9, loc="lower right")

    page.figure(draw, _caption(len(reproduction.values)), 3.2)
    sets = {tr("Target"): target, tr("Realisations"): np.concatenate(reproduction.values)}
    page.table(
        ["", tr("Mean"), tr("Standard deviation"), "P10", tr("Median"), "P90"],
        [(title, values.mean(), values.std(), *np.quantile(values, (0.1, 0.5, 0.9))) for title, values in sets.items()],
    )


def add_proportions_section(page: Page, reproduction: Reproduction, target: Array, classes: dict[float, str]) -> None:
    page.heading(tr("Proportions"))
    rows = []
    for value, name in classes.items():
        shares = np.array([np.mean(values == value) for values in reproduction.values])
        rows.append((name, *map(format_percent, (np.mean(target == value), shares.mean(), shares.min(), shares.max()))))
    page.table([tr("Class"), tr("Target"), tr("Realisations"), tr("Minimum"), tr("Maximum")], rows)


def add_variogram_reproduction(page: Page, reproduction: Reproduction, variable: str, unit: str) -> None:
    curves = reproduction.variograms()
    if not curves:
        return
    page.heading(tr("Variogram of the realisations"))
    top = 1.05 * max(max(curve.model.max(), curve.realised.max()) for curve in curves) or 1.0

    def draw(figure: Any) -> None:
        for axes, curve in zip(panel_axes(figure, len(curves)), curves):
            axes.plot(curve.distance, curve.realised.T, color=GUIDE_COLOUR, alpha=0.4, linewidth=0.7)
            mean = curve.realised.mean(axis=0)
            axes.plot(curve.distance, mean, "o-", color=DATA_COLOUR, markersize=3, label=tr("Mean"))
            axes.plot(curve.distance, curve.model, color=MODEL_COLOUR, label=tr("Model"))
            title = tr("Vertical") if curve.azimuth is None else tr("Azimuth {azimuth}°", azimuth=curve.azimuth)
            label(axes, title, tr("Distance ({unit})", unit=unit), tr("Semivariance"))
            axes.set(xlim=(0, None), ylim=(0, top))
            axes.legend(frameon=False, fontsize=9, loc="lower right")

    page.figure(draw, f"{variable}. {_caption(len(reproduction.values))}", 3.4 * panel_shape(len(curves))[0])


def _caption(count: int) -> str:
    return tr("Each grey line is one realisation ({count} shown).", count=count)


def _size(unit: str) -> str:
    return tr("Volume") if unit.endswith("³") else tr("Area")


def describe_area(name: str, areas: Array, whole: float, unit: str) -> str:
    low, high = np.percentile(areas, (5, 95))
    return tr(
        "{size} where the value is {name}: {mean} {unit} on average ({share} of the map), and from {low} to {high} in "
        "9 out of 10 realisations.",
        size=_size(unit),
        name=name,
        mean=areas.mean(),
        unit=unit,
        share=format_percent(areas.mean() / whole),
        low=low,
        high=high,
    )


def add_moment_maps(page: Page, mean: Preview, spread: Preview) -> None:
    def draw(figure: Any) -> None:
        left, right = figure.subplots(1, 2)
        draw_map(left, mean.grid, mean.values, tr("Mean"))
        draw_map(right, spread.grid, spread.values, tr("Standard deviation"), ERROR_RAMP)

    page.figure(draw, tr("Computed for each cell from all the realisations."), map_height(mean.grid, 2))


def add_totals_section(page: Page, totals: Array, names: Sequence[str], unit: str) -> None:
    """`totals` are the whole raster's, as (levels, quantities, realisations), with every cell as the first level."""
    size, is_solid = f"{_size(unit)} ({unit})", unit.endswith("³")
    page.heading(tr("Volume and content") if is_solid else tr("Area and volume"))
    count = min(len(names), _MOST_HISTOGRAMS)

    def draw(figure: Any) -> None:
        for axes, name, areas in zip(panel_axes(figure, count), names, totals[1:, 0]):
            axes.hist(areas, bins=histogram_edges(areas), color=DATA_COLOUR, edgecolor="white", linewidth=0.5)
            label(axes, shorten(name), size, tr("Realisations"))
            axes.locator_params(axis="x", nbins=3)
            axes.ticklabel_format(style="plain", useOffset=False)
            axes.yaxis.get_major_locator().set_params(integer=True)

    page.figure(
        draw,
        tr("Each histogram shows how much the total varies from one realisation to another."),
        2.8 * panel_shape(count)[0],
    )
    statistics = distribution(totals)
    quantities = size, tr("Content") if is_solid else tr("Volume"), tr("Excess")
    rows = [
        (name, quantity, *(statistics[key][level, index] for key in ("mean", "sd", "p05", "p50", "p95")))
        for level, name in enumerate([tr("All cells"), *names])
        for index, quantity in enumerate(quantities)
        if np.isfinite(totals[level, index, 0])
    ]
    page.table(["", "", tr("Mean"), tr("Standard deviation"), "P5", tr("Median"), "P95"], rows)
    if np.isfinite(totals[0, 1, 0]) and is_solid:
        page.paragraph(
            tr(
                "Content is value times volume, summed over the cells. Excess counts only the part of each value that "
                "is above the threshold."
            )
        )
    elif np.isfinite(totals[0, 1, 0]):
        page.paragraph(
            tr(
                "Volume is value times area, summed over the cells above the threshold; it is a true volume if the "
                "values are thicknesses. Excess counts only the part of each value that is above the threshold."
            )
        )


def add_grade_tonnage(page: Page, table: Mapping[str, Array], density: float) -> None:
    titles = {"tonnage": tr("Tonnage above the cutoff"), "grade": tr("Mean grade above the cutoff")}

    def draw(figure: Any) -> None:
        for axes, (name, title) in zip(figure.subplots(1, 2), titles.items()):
            band = table[f"{name}_p05"], table[f"{name}_p95"]
            axes.fill_between(table["cutoff"], *band, color=DATA_COLOUR, alpha=0.25, linewidth=0)
            axes.plot(table["cutoff"], table[f"{name}_mean"], color=DATA_COLOUR)
            label(axes, title, tr("Cutoff"), "")
            axes.ticklabel_format(style="plain", useOffset=False)

    page.heading(tr("Grade and tonnage"))
    caption = tr(
        "The line is the mean of the realisations, and the band holds 90% of them (P5 to P95). Tonnages use a density "
        "of {density}.",
        density=density,
    )
    page.figure(draw, caption, 3.2)
    page.paragraph(
        tr(
            "Each cell is simulated with the support (size) of one sample. Mining in larger blocks gives more tonnes "
            "at a lower grade for low cutoffs, and fewer tonnes for high cutoffs."
        )
    )


def add_zones_section(page: Page, totals: Array, zones: Sequence[str], names: Sequence[str], unit: str) -> None:
    """`totals` are the zones', without the whole raster's."""
    page.heading(tr("{size} in each polygon ({unit})", size=_size(unit), unit=unit))
    shown = max(1, _MOST_ZONE_ROWS // len(names))
    statistics = distribution(totals[:shown, 1:, 0])
    rows = [
        (shorten(zone), name, *(statistics[key][row, level] for key in ("mean", "p05", "p95")))
        for row, zone in enumerate(zones[:shown])
        for level, name in enumerate(names)
    ]
    page.table([tr("Polygon"), "", tr("Mean"), "P5", "P95"], rows)
    if len(zones) > shown:
        page.paragraph(tr("Only the first {count} polygons are listed; the table output has them all.", count=shown))
