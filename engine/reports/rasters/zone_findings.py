"""What the log and the top of the report say about a map of zones."""

from __future__ import annotations

import numpy as np

from ...common.wording import format_number, format_percent, tr, tr_count
from ...rasters.clustering import Clustering
from ...rasters.stack import Stack
from ...rasters.zones import ZoneMap


def headline(result: ZoneMap) -> str:
    count = np.count_nonzero(result.cells)
    if count == 1:
        return tr("The whole map is in one zone.")
    if isinstance(result.method, Clustering):
        share = format_percent(explained_share(result, standardise=result.method.standardise))
        return tr("{count} zones explain {share} of the variation in the values.", count=count, share=share)
    return tr("Your class limits divide the map into {count} zones.", count=count)


def explained_share(result: ZoneMap, *, standardise: bool) -> float:
    """The sum of squares between the final zones over the total, with the surfaces weighted as in the clustering."""
    cells = result.cells[result.cells > 0]
    means, deviations, lows, highs = (values[result.cells > 0] for values in result.statistics.values())
    between = cells @ (means - np.average(means, axis=0, weights=cells)) ** 2
    total = between + (cells - 1) @ np.nan_to_num(deviations) ** 2
    varies = np.array([Clustering.varies(column) for column in np.vstack([lows, highs]).T])
    between, total = between[varies], total[varies]
    return float((between / total).mean() if standardise else between.sum() / total.sum())


def findings(stack: Stack, result: ZoneMap) -> list[str]:
    sentences, hectares = [], result.hectares.sum()
    if result.zoning:
        sentences.append(
            tr(
                "The suggested number of zones is {count}, because that number gives the most distinct zones.",
                count=result.zoning.suggested,
            )
        )
    elif len(stack.names) > 1:
        sentences.append(
            tr(
                'The class limits were applied to "{name}" alone. The other maps only add their statistics.',
                name=stack.names[0],
            )
        )
    if (merging := result.merging) and merging.changed:
        share = merging.changed / hectares
        sentences.append(
            tr(
                "Patches smaller than {minimum} ha joined a neighbouring zone. In all, {changed} ha changed zone, "
                "which is {percent}% of the area.",
                minimum=merging.minimum,
                changed=merging.changed,
                percent=format_number(100 * share, 2),
            )
        )
    elif merging:
        sentences.append(
            tr("No area had to change zone to reach the smallest patch of {minimum} ha.", minimum=merging.minimum)
        )
    if (amounts := result.amounts) is not None:
        sentences.append(
            tr(
                "The total amount to apply is {amount} on {hectares} ha, an average of {rate} per hectare.",
                amount=amounts.sum(),
                hectares=hectares,
                rate=amounts.sum() / hectares,
            )
        )
    return sentences


def cautions(stack: Stack, result: ZoneMap) -> list[str]:
    sentences = []
    if len(empty := result.numbers[result.cells == 0]):
        sentences.append(
            tr_count(
                "Zone {zones} has no cells, so it has no polygon. The other zones keep their numbers.",
                "Zones {zones} have no cells, so they have no polygons. The other zones keep their numbers.",
                len(empty),
                zones=", ".join(map(str, empty)),
            )
        )
    if result.zoning is None and len(empty) == len(result.cells) - 1:
        sentences.append(
            tr(
                'The values of "{name}" run from {low} to {high}.',
                name=stack.names[0],
                low=np.nanmin(result.statistics["min"][:, 0]),
                high=np.nanmax(result.statistics["max"][:, 0]),
            )
        )
    if result.merging and result.merging.isolated:
        sentences.append(
            tr_count(
                "{count} patch is still smaller than {minimum} ha, because it touches no other zone.",
                "{count} patches are still smaller than {minimum} ha, because they touch no other zone.",
                result.merging.isolated,
                minimum=result.merging.minimum,
            )
        )
    return sentences
