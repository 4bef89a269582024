"""Columns of dates, as text or as a spreadsheet's serial numbers."""

from __future__ import annotations

import re
from itertools import islice

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import shorten, tr
from ...runtime.progress import inform, warn
from ..text.dates import date_text, parse_date, parse_dates, parse_days
from .names import words_of
from .spelling import means_no_value
from .table import Column, cell_text

DATE_NAMES = {"date", "datetime", "timestamp", "fecha", "sampled"}

_SAMPLED = 50
_SERIAL = re.compile(r"[1-7]\d{4}(?:[.,]\d+)?")  # from 1927 to 2119
_SERIAL_OF_1970 = 25_569


def date_column(cells: Column, name: str, order: str) -> Array | None:
    """In days, or in seconds if any has a time. None if they are not dates, or cannot all be read as such."""
    is_named = bool(DATE_NAMES.intersection(words_of(name)))

    def as_number(text: str) -> float | None:
        """Only a column's name tells such a date from a measurement."""
        if is_named and _SERIAL.fullmatch(text):
            return float(text.replace(",", ".")) - _SERIAL_OF_1970
        return parse_days(f"{text[:4]}-{text[4:6]}-{text[6:]}") if is_named and re.fullmatch(r"\d{8}", text) else None

    def may_be_one(text: str) -> bool:
        # Names of wells and samples often look like 2024-03 or 1-2-10.
        is_plain = is_named or re.search(r"[A-Za-z]{3}|/.+/|\d{4}\D\d+\D\d|\d\D\d+\D\d{4}", text) is not None
        return is_plain and any(day is not None for day in (as_number(text), parse_date(text), parse_date(text, False)))

    sample = list(islice((text for text in map(cell_text, cells) if not means_no_value(text)), _SAMPLED))
    if not sample or 2 * sum(map(may_be_one, sample)) <= len(sample):
        return None
    texts = list(map(cell_text, cells))
    try:
        known = parse_dates(texts, name, order)
    except VariogridError as error:
        warn(f"{error} {tr('For now, the column is kept as text.')}")
        return None
    known = {text: as_number(text) if day is None else day for text, day in known.items()}
    if odd := next((text for text, day in known.items() if day is None and not means_no_value(text)), ""):
        warn(tr('"{name}" is kept as text, because "{text}" is not a date.', name=name, text=shorten(odd)))
        return None
    days = np.array([known[text] for text in texts], dtype=float)
    first, last = date_text(np.nanmin(days)), date_text(np.nanmax(days))
    inform(tr('"{name}" holds dates from {first} to {last}.', name=name, first=first, last=last))
    seconds = np.where(np.isnan(days), 0, np.round(days * 86_400)).astype(np.int64)
    dates = np.where(np.isnan(days), np.datetime64("NaT"), seconds.astype("datetime64[s]"))
    return dates if (seconds % 86_400).any() else dates.astype("datetime64[D]")
