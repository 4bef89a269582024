"""Keeps text in a CSV file from being run as a formula by the spreadsheet that opens it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from qgis.core import QgsField, QgsFields

from ...engine.common.wording import tr
from ...engine.io.text.numbers import parse_number
from ...engine.runtime.progress import warn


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
    text = cell.strip() if isinstance(cell, str) else ""
    if len(text) < 2 or text[0] not in "=+-@" or parse_number(text) is not None:
        return cell
    warn(tr("Text that a spreadsheet would run as a formula was written to the CSV file with an apostrophe before it."))
    return f"'{cell}"
