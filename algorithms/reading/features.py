"""Reading features."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, Callable, TypeVar

from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSource

from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr
from ...engine.runtime.progress import advance

Shape = TypeVar("Shape")


def features_of(source: Any, attributes: Sequence[int] | None = None) -> Iterator[Any]:
    """Every feature, with progress and cancelling. Invalid geometries are kept: readers deal with them."""
    request = QgsFeatureRequest()
    if attributes is not None:
        request.setSubsetOfAttributes(list(attributes))
    total = max(1, source.featureCount())
    features = source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    for count, feature in enumerate(features):
        if count % 5000 == 0:
            advance(min(1.0, count / total))
        yield feature


def read_rows(
    source: Any, names: Sequence[str], shape_of: Callable[[Any], Shape]
) -> tuple[list[Shape], dict[str, list[Any]]]:
    """What `shape_of` makes of each feature, and the raw values of these fields."""
    indices = {name: field_index(source, name) for name in names}
    shapes, cells = [], {name: list[Any]() for name in indices}
    columns = [(cells[name].append, index) for name, index in indices.items()]
    for feature in features_of(source, list(indices.values())):
        shapes.append(shape_of(feature))
        for add, index in columns:
            add(feature[index])
    return shapes, cells


def numbered_features(source: Any, numbers: Sequence[int], attributes: Sequence[int] | None = None) -> dict[int, Any]:
    """Those with these numbers in reading order; there are none past the last."""
    wanted, features = set(numbers), islice(features_of(source, attributes), max(numbers, default=-1) + 1)
    return {number: feature for number, feature in enumerate(features) if number in wanted}


def feature_ids(source: Any, numbers: Sequence[int]) -> list[int | None]:
    """Those that QGIS shows."""
    found = numbered_features(source, numbers, ())
    return [found[number].id() if number in found else None for number in numbers]


def feature_names(source: Any, numbers: Sequence[int], others: Sequence[str]) -> list[str]:
    """From the first field of text that tells these features apart, beside the `others`; empty if none does."""
    found = numbered_features(source, numbers)
    for name in source.fields().names():
        cells = [found[number][name] for number in numbers]
        if name not in others and all(isinstance(cell, str) for cell in cells) and len(set(cells)) == len(cells):
            return cells
    return []


def field_index(source: Any, name: str) -> int:
    index = int(source.fields().lookupField(name))
    if index < 0:
        names = shorten(", ".join(source.fields().names()), 200)
        raise VariogridError(tr('The layer has no field "{name}"; choose one of: {names}.', name=name, names=names))
    return index
