"""A field, or a typed list, of times: dates, text that holds dates, or numbers."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr
from ...engine.io.text.dates import parse_dates, parse_days
from ...engine.io.text.numbers import parse_number_list
from ..framework.inputs import Inputs
from .values import Values


def as_times(values: Values) -> tuple[Values, bool]:
    """Dates as days, and whether there were any."""
    known = parse_dates(list(values.texts.values()), values.name)
    known = {text: parse_days(text) if day is None else day for text, day in known.items()}  # a time of day alone
    days = {row: known[text] for row, text in values.texts.items() if known[text] is not None}
    has_numbers = bool(np.isfinite(values.numbers).any())
    if values.texts and bool(days) == has_numbers:
        raise VariogridError(
            tr(
                '"{name}" must hold either numbers or dates, but has "{text}"; write dates as 2024-03-25, '
                "or use a date field.",
                name=values.name,
                text=shorten(next(iter(values.texts.values()))),
            )
        )
    numbers = values.numbers.copy()
    numbers[list(days)] = list(days.values())
    texts = {row: text for row, text in values.texts.items() if row not in days}
    return replace(values, numbers=numbers, texts=texts), bool(days)


def typed_times(inputs: Inputs, name: str, are_dates: bool) -> Array:
    """In order, each once."""
    text, label = inputs.text(name), inputs.label(name)
    if not are_dates:
        return np.unique(parse_number_list(text, label))
    # Commas and spaces separate only dates that begin with their year, since others may hold them.
    words = [word for word in map(str.strip, re.split(r"[;\n]|[,\s]+(?=\d{4}[-/]\d)", text)) if word]
    days = parse_dates(words, label)
    for word, day in days.items():
        if day is None:
            raise VariogridError(
                tr(
                    '"{word}" in "{label}" is not a date; write dates as 2024-03-25, separated by semicolons.',
                    word=shorten(word),
                    label=label,
                )
            )
    return np.unique(np.array(list(days.values()), dtype=float))
