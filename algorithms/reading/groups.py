"""The rows of a table, by the values of GROUP_FIELD."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.io.text.dates import date_text, parse_dates
from ...engine.io.text.numbers import number_text, parse_number
from ...engine.runtime.progress import warn
from ..framework.inputs import Inputs
from .points import PointTable
from .values import cell_text


class Group(NamedTuple):
    """Its rows are those whose entry in `numbers` is its `number`. `day` is NaN unless it is a date."""

    name: str
    numbers: Array
    number: int = 0
    day: float = math.nan

    @property
    def rows(self) -> Array:
        return self.numbers == self.number


def read_groups(inputs: Inputs, table: PointTable) -> list[Group]:
    """In the order of time, of number or of the alphabet. Without the field, one of all the rows."""
    field = inputs.text("GROUP_FIELD")
    if not field:
        return [Group("", np.zeros(len(table)))]
    texts = [cell_text(cell) for cell in table.cells[field]]
    distinct = list(filter(None, dict.fromkeys(texts)))
    if not distinct:
        raise VariogridError(tr('"{name}" is empty in every row; choose another field to group by.', name=field))
    if lacking := texts.count(""):
        warn(
            tr_count(
                '{count} point has no value in "{name}", and was left out of every map.',
                '{count} points have no value in "{name}", and were left out of every map.',
                lacking,
                name=field,
            )
        )
    keys, are_dates = {text: parse_number(text) for text in distinct}, False
    if None in keys.values():
        keys = parse_dates(distinct, field)
        are_dates = None not in keys.values()
    if None in keys.values():
        names = {text: text for text in sorted(distinct, key=str.casefold)}
    else:
        name_of = date_text if are_dates else number_text
        names = {text: name_of(keys[text] or 0.0) for text in sorted(distinct, key=lambda text: keys[text] or 0.0)}
    days = {name: keys[text] if are_dates else math.nan for text, name in names.items()}
    numbers = {name: number for number, name in enumerate(days)}
    own = np.array([numbers[names[text]] if text else -1 for text in texts])
    return [Group(name, own, numbers[name], day or 0.0) for name, day in days.items()]
