"""Enough digits for values that lie close together and far from zero, such as water levels."""

from __future__ import annotations

import math
from collections.abc import Iterable

from ...common.wording import format_number

_USUAL_DIGITS = 4


def told_apart(values: Iterable[float], spread: float) -> list[float | str]:
    """Cells for a table: numbers where the usual rounding shows a hundredth of `spread`, else text that does."""

    def cell(value: float) -> float | str:
        if not (0 < spread < abs(value) < math.inf):
            return value
        digits = math.floor(math.log10(abs(value))) - math.floor(math.log10(spread)) + 3
        return value if digits <= _USUAL_DIGITS else format_number(value, min(digits, 15))

    return [cell(value) for value in values]
