"""Points that share a place but not a value, such as the readings of a well on several dates."""

from __future__ import annotations

import re

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.wording import format_number, tr, tr_count
from ...engine.core.duplicates import place_numbers
from ...engine.core.samples import Samples
from ...engine.io.text.dates import parse_date
from ...engine.runtime.progress import doubt, silenced
from .features import numbered_features
from .points import PointTable
from .values import cell_text

_LARGE_SHARE = 0.05  # of the values' variation; a laboratory's replicates stay below it
_PLACES_STUDIED = 200
_OCCASION = re.compile(r"date|time|year|month|season|depth|layer|fecha|hora|año|anio|mes\b|campa|prof|capa", re.I)


def doubt_merging(samples: Samples, name: str, table: PointTable) -> None:
    """If averaging hides much of the values' variation. The samples' ids are rows of `table`."""
    places, values = place_numbers(samples), samples.values
    counts = np.bincount(places)
    within = values - (np.bincount(places, values) / counts)[places]
    if not np.ptp(values) or within @ within <= _LARGE_SHARE * len(values) * values.var():
        return
    lowest, highest = np.full(len(counts), np.inf), np.full(len(counts), -np.inf)
    np.minimum.at(lowest, places, values)
    np.maximum.at(highest, places, values)
    differing = np.flatnonzero(highest > lowest)
    spreads = (highest - lowest)[differing]
    finding = tr_count(
        'At {count} place, several points with different values of "{name}" were averaged; they differ by {largest}.',
        'At {count} places, several points with different values of "{name}" were averaged; they typically differ by '
        "{typical}, and at most by {largest}.",
        len(differing),
        name=name,
        typical=format_number(np.median(spreads), 3),
        largest=format_number(spreads.max(), 3),
    )
    studied = np.isin(places, differing[:_PLACES_STUDIED])
    doubt(f"{finding} {_advice(table, samples.ids[studied], places[studied], name, samples.dimensions)}")


def _advice(table: PointTable, rows: Array, places: Array, name: str, dimensions: int) -> str:
    heights = table.xyz[rows, 2]
    if dimensions == 2 and name != "Z" and np.isfinite(heights).all() and _tells_apart(heights.tolist(), places):
        return tr("These points lie at different heights; filter the layer to one height, or use Kriging in 3D.")
    if field := _telling_field(table, rows, places, name):
        return tr(
            'These points differ in the field "{field}"; filter the layer to one of its values, or make a map for '
            "each value with Series of maps.",
            field=field,
        )
    return tr("Check these points, or choose another way to merge points at the same place.")


def _tells_apart(cells: list[object], places: Array) -> bool:
    """Whether the points of most places differ in these cells."""
    seen: dict[int, set[object]] = {}
    for place, cell in zip(places.tolist(), cells):
        seen.setdefault(place, set()).add(cell)
    return sum(len(distinct) > 1 for distinct in seen.values()) >= 0.8 * len(seen)


def _telling_field(table: PointTable, rows: Array, places: Array, name: str) -> str:
    """A date or a depth if there is one; otherwise a field of few values, since a serial number is no help."""
    if table.source is None:
        return ""
    numbers = table.features[rows].tolist()
    with silenced():
        records = numbered_features(table.source, numbers)
    ranked = []
    for index, field in enumerate(table.source.fields().names()):
        texts = [cell_text(records[number][index]) for number in numbers]
        is_date = all(parse_date(text) is not None or parse_date(text, False) is not None for text in texts[:20])
        is_occasion = is_date or bool(_OCCASION.search(field))
        if field != name and _tells_apart([*texts], places) and (is_occasion or len(set(texts)) <= len(texts) / 2):
            ranked.append((not is_date, not is_occasion, len(set(texts)), index, field))
    return str(min(ranked)[-1]) if ranked else ""
