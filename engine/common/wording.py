"""Translation and number formatting for every text that a user sees.

Pass literal strings to `tr` and `tr_count`, with named placeholders: the catalogue is extracted from the source.
"""

from __future__ import annotations

import math
import numbers
from typing import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Route all texts through `translate`, or back to English with None."""
    global _translate
    _translate = translate or str


def tr(text: str, /, **values: object) -> str:
    """Translate `text` and fill its placeholders. Numbers are formatted by `format_number`."""
    filled = {name: format_value(value) for name, value in values.items()}
    return _translate(text).format(**filled) if values else _translate(text)


def tr_count(singular: str, plural: str, count: int, /, **values: object) -> str:
    """Like `tr`, choosing the form by `count`, which fills the placeholder {count}."""
    return tr(singular if count == 1 else plural, count=count, **values)


def format_value(value: object) -> str:
    """Format a number for reading, and leave anything else as it prints."""
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        return format_number(float(value), 20 if isinstance(value, numbers.Integral) else 4)
    return str(value)


def format_number(value: float, digits: int = 4) -> str:
    """Keep `digits` significant digits and every digit before the point: 1,234,568, 12.35, 1.2e-07."""
    if math.isnan(value):
        return "–"
    if not 1e-4 <= abs(value) < 1e15:
        return f"{value + 0.0:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    whole, _, fraction = text.partition(".")
    fraction = fraction.rstrip("0")
    if len(whole.lstrip("-")) > 4:
        # The separator goes through the catalogue: where a comma is the decimal mark, 12,345 would be misread.
        whole = f"{int(whole):,}".replace(",", tr("12,345")[2:-3])
    return f"{whole}.{fraction}" if fraction else whole


def format_percent(share: float) -> str:
    """0.904 as 90%."""
    return "–" if math.isnan(share) else f"{share:.0%}"


def shorten(text: str, length: int = 40) -> str:
    """Cut a user's text to a length that a message can quote."""
    return text if len(text) <= length else text[: length - 1] + "…"
