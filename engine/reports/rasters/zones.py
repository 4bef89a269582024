"""The report on a map of zones."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.cluster.hierarchy import dendrogram

from ...common.arrays import Array
from ...common.wording import format_number, format_percent, tr
from ...core.preview import preview_step
from ...rasters.clustering import Zoning
from ...rasters.stack import Stack
from ...rasters.zones import ZoneMap
from ..drawing.figures import DATA_COLOUR, GUIDE_COLOUR, MODEL_COLOUR, VALUE_RAMP, label
from ..drawing.maps import draw_map, map_height
from ..page import Page

_BRANCHES = 30


def add_zones(page: Page, stack: Stack, result: ZoneMap, *, hierarchical: bool) -> None:
    zoning = result.zoning
    trial = next(trial for trial in zoning.trials if trial.count == zoning.count)
    headline = tr(
        "{count} zones explain {share} of the variation.", count=zoning.count, share=format_percent(trial.explained)
    )
    page.verdict("neutral", headline, [suggestion(zoning)])
    page.figure(
        lambda figure: _draw_zones(figure.subplots(), stack, result),
        tr('Zones are numbered by rising mean of "{name}".', name=stack.names[0]),
        map_height(stack.grid, 1),
    )
    _add_statistics(page, stack, result)
    page.heading(tr("Number of zones"))
    page.figure(
        lambda figure: _draw_trials(figure.subplots(1, 2), zoning),
        tr(
            "The silhouette is near 1 where zones are distinct. If it hardly changes with their number, "
            "the values change gradually: choose the number that is practical."
        ),
        3.0,
    )
    page.heading(tr("Dendrogram"))
    page.figure(
        lambda figure: _draw_tree(figure.subplots(), zoning),
        tr("Groups of cells, joined from the most alike upward. The dashed line cuts the tree into the zones.")
        if hierarchical
        else tr("The zones' means, joined from the most alike upward."),
        3.2,
    )


def suggestion(zoning: Zoning) -> str:
    return tr("The suggested number of zones is {count}, which separates them best.", count=zoning.suggested)


def _add_statistics(page: Page, stack: Stack, result: ZoneMap) -> None:
    zones = range(1, result.zoning.count + 1)
    page.heading(tr("Zones"))
    page.table(
        [tr("Zone"), tr("Cells"), tr("Area ({unit}²)", unit=stack.scale.unit), tr("Share (%)")],
        zip(zones, result.cells, result.areas, 100 * result.areas / result.areas.sum()),
    )
    page.table(
        [tr("Surface"), tr("Zone"), tr("Mean"), tr("Standard deviation"), tr("Minimum"), tr("Maximum")],
        (
            ["" if zone > 1 else name, zone, *(values[zone - 1, index] for values in result.statistics.values())]
            for index, name in enumerate(stack.names)
            for zone in zones
        ),
    )


def _colours(count: int) -> Any:
    from matplotlib.cm import ScalarMappable
    from matplotlib.colors import ListedColormap

    return ListedColormap(ScalarMappable(cmap=VALUE_RAMP).get_cmap()(np.linspace(0, 1, count)))


def _draw_zones(axes: Any, stack: Stack, result: ZoneMap) -> None:
    step, count = preview_step(stack.grid), result.zoning.count
    shown = np.ma.masked_equal(result.zones[::step, ::step], 0)
    draw_map(axes, stack.grid.coarsened(step), shown, tr("Zones"), _colours(count), limits=(0.5, count + 0.5))
    axes.images[0].colorbar.set_ticks(range(1, count + 1, -(-count // 20)))


def _draw_trials(pair: Array, zoning: Zoning) -> None:
    counts = [trial.count for trial in zoning.trials]
    curves = {
        tr("Mean silhouette"): [trial.silhouette for trial in zoning.trials],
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
