"""A field's cells as numbers, with the reason for each one that is not."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable, Optional

import numpy as np
from qgis.core import NULL, QgsWkbTypes

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr, tr_count
from ...engine.io.text.missing_codes import doubt_likely_codes, equals_code
from ...engine.io.text.numbers import parse_number, warn_of_commas
from ...engine.runtime.progress import warn
from ..framework.inputs import Inputs
from .points import PointTable

_QUOTED_TEXTS = 5


ValueReader = Callable[[str, Sequence[Any], Optional[float]], "Values"]


@dataclass(frozen=True, eq=False)
class Values:
    """`numbers` is NaN wherever a cell is empty, not finite, the missing value, or text that is no number.

    `bounds` are as for `Samples`, once non-detects have been read.
    """

    name: str
    numbers: Array
    is_missing_value: Array
    texts: dict[int, str]
    bounds: Array | None = None

    def bounds_of(self, rows: Array) -> Array | None:
        return None if self.bounds is None else self.bounds[rows]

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
                '{count} has the code for a missing value in "{name}"',
                '{count} have the code for a missing value in "{name}"',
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


def usable_rows(table: PointTable, columns: Sequence[Values], among: Array | None = None) -> tuple[Array, list[str]]:
    """Of all the rows or those marked in `among`, those with a place and a number in every column, and why the others
    are left out, which is logged.
    """
    if not len(table):
        raise no_points()
    among = np.ones(len(table), dtype=bool) if among is None else among
    usable = np.isfinite(table.xy).all(axis=1) & among
    nowhere = int((among & ~usable).sum())
    reasons = []
    for column in columns:
        reasons += column.reasons(usable)
        usable &= np.isfinite(column.numbers)
    if nowhere:
        reasons.append(tr_count("{count} has no geometry", "{count} have no geometry", nowhere))
    report_left_out(usable[among], reasons)
    return np.flatnonzero(usable), reasons


def report_left_out(usable: Array, reasons: Sequence[str]) -> None:
    """Warn of the rows that are not usable, and refuse a layer that has no others."""
    listed, count = ", ".join(reasons), int((~usable).sum())
    if not usable.any():
        raise VariogridError(tr("No point can be used: {reasons}; choose a field that holds numbers.", reasons=listed))
    if count:
        warn(
            tr_count(
                "{count} of {total} points was left out: {reasons}.",
                "{count} of {total} points were left out: {reasons}.",
                count,
                total=len(usable),
                reasons=listed,
            )
        )


def field_values(inputs: Inputs, table: PointTable, field: str, values_of: ValueReader = read_values) -> Values:
    """The numbers in a field of `table`, or with no field the points' Z. Every tool takes its values this way."""
    missing_value, heights = inputs.optional_number("MISSING_VALUE"), table.xyz[:, 2]
    if field:
        return values_of(field, table.cells[field], missing_value)
    if not QgsWkbTypes.hasZ(table.source.wkbType()) and np.isnan(heights).all():
        raise no_field()
    if len(heights) and not np.nan_to_num(heights).any():
        warn(
            tr(
                "No field is chosen, and the points' Z coordinate is 0 everywhere; choose the field that holds the "
                "values."
            )
        )
    return values_of("Z", heights.tolist(), missing_value)


def height_values(inputs: Inputs, table: PointTable, field: str) -> Values:
    """The same for heights, where a Z of 0 everywhere is nothing to remark on."""
    cells = table.cells[field] if field else table.xyz[:, 2].tolist()
    return read_values(field or "Z", cells, inputs.optional_number("MISSING_VALUE"))


def no_field() -> VariogridError:
    return VariogridError(tr("No field is chosen and the points have no Z; choose the field that holds the values."))


def no_points() -> VariogridError:
    return VariogridError(tr("The layer has no points; check its filter, and whether only selected features are used."))
