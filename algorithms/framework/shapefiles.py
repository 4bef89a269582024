"""A shapefile holds numbers as text of 24 characters with 15 decimals, so tiny and huge ones are lost."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from ...engine.common.wording import tr
from ...engine.runtime.progress import warn

_LEAST, _MOST = 1e-10, 1e23


def checking_digits(fields: Any, features: Iterable[Any]) -> Iterator[Any]:
    """The same features. A field is judged by its largest value, beside which the others' digits matter little."""
    largest = [0.0] * len(fields)
    for feature in features:
        cells = zip(largest, feature.attributes())
        largest = [max(size, abs(cell)) if isinstance(cell, float) else size for size, cell in cells]
        yield feature
    if lost := [name for name, size in zip(fields.names(), largest) if size and not _LEAST <= size < _MOST]:
        warn(
            tr(
                "The numbers in {names} are too large or too small for a shapefile to store accurately; save as .gpkg "
                "instead.",
                names=", ".join(lost),
            )
        )
