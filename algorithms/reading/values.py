"""A field's cells as numbers, with the reason for each one that is not."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import NULL

from ...engine.common.arrays import Array
from ...engine.common.wording import shorten, tr_count
from ...engine.io.text.missing_codes import doubt_likely_codes, equals_code
from ...engine.io.text.numbers import parse_number, warn_of_commas

_QUOTED_TEXTS = 5


@dataclass(frozen=True, eq=False)
class Values:
    """`numbers` is NaN wherever a cell is empty, not finite, the missing value, or text that is no number."""

    name: str
    numbers: Array
    is_missing_value: Array
    texts: dict[int, str]

    def reasons(self, among: Array) -> list[str]:
        """Phrases that count why the rows marked in `among` have no number."""
        texts = [text for row, text in self.texts.items() if among[row]]
        coded = int((self.is_missing_value & among).sum())
        empty = int((np.isnan(self.numbers) & among).sum()) - coded - len(texts)
        distinct = list(dict.fromkeys(texts))
        quoted = ", ".join(f'"{shorten(text)}"' for text in distinct[:_QUOTED_TEXTS])
        phrases = [
            tr_count('{count} has no value in "{name}"', '{count} have no value in "{name}"', empty, name=self.name),
            tr_count(
                '{count} has the missing value in "{name}"',
                '{count} have the missing value in "{name}"',
                coded,
                name=self.name,
            ),
            tr_count(
                '{count} has text that is not a number in "{name}" ({texts})',
                '{count} have text that is not a number in "{name}" ({texts})',
                len(texts),
                name=self.name,
                texts=quoted + (", …" if len(distinct) > _QUOTED_TEXTS else ""),
            ),
        ]
        return [phrase for phrase, count in zip(phrases, (empty, coded, len(texts))) if count]


def read_values(name: str, cells: Sequence[Any], missing_value: float | None = None) -> Values:
    numbers = np.array([cell if isinstance(cell, (int, float)) else np.nan for cell in cells], dtype=float)
    texts, with_commas = {}, []
    for row in np.flatnonzero(np.isnan(numbers)).tolist():
        cell = cells[row]
        if isinstance(cell, float):
            continue
        text = cell_text(cell)
        number = parse_number(text)
        if number is not None:
            numbers[row] = number
            with_commas += [text] * ("," in text)
        elif text:
            texts[row] = text
    warn_of_commas(name, with_commas)
    is_missing_value = equals_code(numbers, missing_value)
    numbers[is_missing_value | np.isinf(numbers)] = np.nan
    doubt_likely_codes(numbers, name)
    return Values(name, numbers, is_missing_value, texts)


def cell_text(cell: Any) -> str:
    """Empty for NULL, and ISO text for dates and times."""
    if isinstance(cell, (type(None), type(NULL))):
        return ""
    for converter in ("toPyDateTime", "toPyDate", "toPyTime"):
        if hasattr(cell, converter):
            return "" if cell.isNull() else str(getattr(cell, converter)())
    return str(cell).strip()
