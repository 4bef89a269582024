"""Results as laboratories write them when they are below or above what can be measured."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from .numbers import parse_number, plain_signs

_LIMIT_NAMES = r"l\.?[dc]\.?m?\.?|lo[dqr]|ld[dm]|[mr]?dl|m?rl|pql|lq"
_WORDS = (
    rf"n\.? ?d\.?|bdl|bld|blq|uj?|not detected|non-? ?detect|no detectad[oa]|no detectable|[<≤] ?(?:{_LIMIT_NAMES})?"
)
_NUMBER = r"(?P<number>[+-]?[\d.,]+(?:e[+-]?\d+)?)"
_FORMS = tuple(
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?:{_WORDS})? ?\(? ?(?:(?P<above>[>≥])|[<≤])=? ?{_NUMBER} ?\)?(?: ?uj?)?",
        rf"(?:{_WORDS}) ?\( ?{_NUMBER} ?\)",
        rf"{_NUMBER} ?(?:uj?|nd)",
        rf"(?!uj?$)(?:{_WORDS})",
    )
)
_BELOW_FLAG = re.compile(rf"{_WORDS}|<=", re.IGNORECASE)


class Censoring(NamedTuple):
    """`side` is -1 below the `limit` and 1 above it. A limit that is not stated is NaN."""

    side: int
    limit: float


def parse_censored(text: str) -> Censoring | None:
    """Read "<0.5", "< 0,5", "ND<0.001", "ND (0.5)", "0.5 U" and ">200"; or "ND", "n.d.", "<LD" and "BDL" alone."""
    text = " ".join(plain_signs(text).split())
    found = next((match.groupdict() for form in _FORMS if (match := form.fullmatch(text))), None)
    limit = None if found is None else parse_number(found["number"]) if found else math.nan
    return (
        None
        if found is None or limit is None or math.isinf(limit)
        else Censoring(1 if found.get("above") else -1, limit)
    )


def side_of_flag(text: str) -> int:
    """For a qualifier such as "<", "U" or "ND"; 0 for any that leaves the value as measured, such as "J"."""
    text = " ".join(plain_signs(text).split())
    return -1 if _BELOW_FLAG.fullmatch(text) else int(text in (">", ">=", "≥"))
