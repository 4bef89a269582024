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


def feature_ids(source: Any, numbers: Sequence[int]) -> list[int | None]:
    """Those that QGIS shows for the features with these numbers in reading order; None past the last."""
    wanted, features = set(numbers), islice(features_of(source, ()), max(numbers, default=-1) + 1)
    found = {number: feature.id() for number, feature in enumerate(features) if number in wanted}
    return [found.get(number) for number in numbers]


def field_index(source: Any, name: str) -> int:
    index = int(source.fields().lookupField(name))
    if index < 0:
        names = shorten(", ".join(source.fields().names()), 200)
        raise VariogridError(tr('The layer has no field "{name}"; choose one of: {names}.', name=name, names=names))
    return index
