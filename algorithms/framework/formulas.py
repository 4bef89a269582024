"""Keeps text in a CSV file from being run as a formula by the spreadsheet that opens it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from qgis.core import QgsField, QgsFields


def without_formulas(fields: Any, features: Iterable[Any]) -> tuple[Any, Iterator[Any]]:
    def guarded_features() -> Iterator[Any]:
        for feature in features:
            feature.setAttributes([_guarded(cell) for cell in feature.attributes()])
            yield feature

    guarded = QgsFields()
    for field in map(QgsField, fields):
        field.setName(_guarded(field.name()))
        guarded.append(field)
    return guarded, guarded_features()


def _guarded(cell: Any) -> Any:
    from ...engine.io.tables.writing import without_formula  # which loads numpy

    return without_formula(cell) if isinstance(cell, str) else cell
