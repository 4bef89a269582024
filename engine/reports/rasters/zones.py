"""The report on a map of zones."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from scipy.cluster.hierarchy import dendrogram

from ...common.arrays import Array
from ...common.wording import format_number, tr
from ...core.preview import preview_step
from ...rasters.class_limits import ClassLimits, as_typed
from ...rasters.clustering import Clustering, Zoning
from ...rasters.stack import Stack
from ...rasters.zones import ZoneMap
from ..drawing.figures import DATA_COLOUR, GUIDE_COLOUR, MODEL_COLOUR, VALUE_RAMP, label
from ..drawing.maps import draw_map, map_height
from ..page import Page
from .zone_findings import cautions, findings, headline

_BRANCHES = 30


def add_zones(page: Page, stack: Stack, result: ZoneMap) -> None:
    page.verdict("neutral", headline(result), [*findings(stack, result), *cautions(stack, result)])
    if isinstance(result.method, ClassLimits):
        caption = tr(
            'The zones are classes of "{name}". A value equal to a limit is in the lower class.', name=stack.names[0]
        )
    else:
        caption = tr('The zones are numbered from the lowest values of "{name}" to the highest.', name=stack.names[0])
    page.figure(lambda figure: _draw_zones(figure.subplots(), stack, result), caption, map_height(stack.grid, 1))
    _add_sizes(page, stack, result)
    _add_statistics(page, stack, result)
    if result.zoning and isinstance(result.method, Clustering):
        _add_clustering(page, result.zoning, hierarchical=result.method.hierarchical, is_merged=bool(result.merging))


def _add_sizes(page: Page, stack: Stack, result: ZoneMap) -> None:
    has_hectares = np.isfinite(result.hectares).all()
    sizes = result.hectares if has_hectares else result.areas
    columns: list[tuple[str, list[Any]]] = [(tr("Zone"), [*result.numbers, tr("Total")])]
    if isinstance(result.method, ClassLimits):
        columns.append((tr("Class"), [*result.method.ranges(), ""]))
    summed = {
        tr("Cells"): result.cells,
        tr("Hectares") if has_hectares else tr("Area ({unit}²)", unit=stack.scale.unit): sizes,
        tr("Share of the area (%)"): 100 * sizes / sizes.sum(),
    }
    columns += [(title, [*values, values.sum()]) for title, values in summed.items()]
    if result.rates is not None and (amounts := result.amounts) is not None:
        columns.append((tr("Rate per hectare"), [*map(as_typed, result.rates), math.nan]))
        columns.append((tr("Amount to apply"), [*amounts, amounts.sum()]))
    page.heading(tr("Zones"))
    page.table([title for title, _ in columns], zip(*(cells for _, cells in columns)))
    if result.rates is not None:
        page.paragraph(
            tr("Each amount is the rate times the hectares. If the rates are in kg per hectare, the amounts are in kg.")
        )


def _add_statistics(page: Page, stack: Stack, result: ZoneMap) -> None:
    page.heading(tr("Values in each zone"))
    if result.merging and result.merging.changed:
        page.paragraph(
            tr(
                "These figures include the small patches that joined each zone, so a zone's minimum and maximum "
                "may reach into the values of other zones."
            )
        )
    page.table(
        [tr("Map"), tr("Zone"), tr("Mean"), tr("Standard deviation"), tr("Minimum"), tr("Maximum")],
        (
            ["" if zone > 1 else name, zone, *(values[zone - 1, index] for values in result.statistics.values())]
            for index, name in enumerate(stack.names)
            for zone in result.numbers
        ),
    )


def _add_clustering(page: Page, zoning: Zoning, *, hierarchical: bool, is_merged: bool) -> None:
    page.heading(tr("Number of zones"))
    if is_merged:
        page.paragraph(
            tr("The plots below describe the zones as they were before small patches joined their neighbours.")
        )
    page.figure(
        lambda figure: _draw_trials(figure.subplots(1, 2), zoning),
        tr(
            "The red dot is the number of zones that was used. The silhouette is a score that comes near 1 when the "
            "zones are clearly distinct. If its curve is almost flat, the values change gradually and no number is "
            "the right one, so choose a number that is practical."
        ),
        3.0,
    )
    page.heading(tr("How alike the zones are (dendrogram)"))
    page.figure(
        lambda figure: _draw_tree(figure.subplots(), zoning),
        tr(
            "Each square is a group of cells. Groups whose branches meet low down are alike. "
            "Each branch that the dashed line cuts is one zone."
        )
        if hierarchical
        else tr("Each square is a zone. Zones whose branches meet low down have similar means."),
        3.2,
    )


def _colours(count: int) -> Any:
    from matplotlib.cm import ScalarMappable
    from matplotlib.colors import ListedColormap

    return ListedColormap(ScalarMappable(cmap=VALUE_RAMP).get_cmap()(np.linspace(0, 1, count)))


def _draw_zones(axes: Any, stack: Stack, result: ZoneMap) -> None:
    step, count = preview_step(stack.grid), len(result.numbers)
    shown = np.ma.masked_equal(result.zones[::step, ::step], 0)
    draw_map(axes, stack.grid.coarsened(step), shown, tr("Zones"), _colours(count), limits=(0.5, count + 0.5))
    bar, marked = axes.images[0].colorbar, slice(None, None, -(-count // 20))
    bar.set_ticks(result.numbers[marked])
    bar.set_ticklabels(result.labels()[marked])


def _draw_trials(pair: Array, zoning: Zoning) -> None:
    counts = [trial.count for trial in zoning.trials]
    curves = {
        tr("How distinct the zones are (mean silhouette)"): [trial.silhouette for trial in zoning.trials],
        tr("Variation explained (%)"): [100 * trial.explained for trial in zoning.trials],
    }
    for axes, (title, values), top in zip(pair, curves.items(), (1.05, 105)):
        axes.plot(counts, values, "o-", color=DATA_COLOUR, markersize=4)
        axes.plot(zoning.count, values[counts.index(zoning.count)], "o", color=MODEL_COLOUR, markersize=9)
        axes.set(ylim=(min(0, *values), top), xticks=counts[:: -(-len(counts) // 15)])
        label(axes, title, tr("Number of zones"))


def _draw_tree(axes: Any, zoning: Zoning) -> None:
    tree, leaves = zoning.tree, len(zoning.leaf_zones)
    drawn = dendrogram(tree, max(_BRANCHES, zoning.count), "lastp", no_plot=True)
    for x, y in zip(drawn["icoord"], drawn["dcoord"]):
        axes.plot(x, y, color=DATA_COLOUR, linewidth=1.2)
    zones = list(zoning.leaf_zones)
    for child in tree[:, 0].astype(int):
        zones.append(zones[child])
    tips = np.array(zones)[drawn["leaves"]]
    places = 5 + 10 * np.arange(len(tips))  # where scipy puts them
    colours = _colours(zoning.count)(tips - 1)
    axes.scatter(places, np.zeros(len(tips)), s=45, c=colours, marker="s", zorder=3, clip_on=False)
    if leaves > zoning.count:
        axes.axhline(tree[leaves - zoning.count - 1 :, 2][:2].mean(), color=GUIDE_COLOUR, linestyle="--")
    axes.set(xticks=places, xticklabels=[format_number(zone) for zone in tips], ylim=(0, None))
    label(axes, "", tr("Zone"), tr("Difference"))
