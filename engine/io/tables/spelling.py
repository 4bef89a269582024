"""The ways in which a cell spells a number, or the lack of one."""

from __future__ import annotations

import re

from ..text.angles import parse_angle
from ..text.numbers import parse_number, plain_signs

_NO_VALUE = re.compile(
    r"|[+-]?(?:nan|inf|infinity|∞)|n/?a|n\.a\.|<na>|null|none|nodata|s/[di]|sin datos?|-+|\.|\?|\*+|#+|#n/[ad]"
    r"|#[¡¿]?[^\W\d][\w/]*[!?]|err:\d+",
    re.IGNORECASE,
)
# Thousands that cannot be taken for decimals: a second mark follows, or the mark is never a decimal one.
GROUPED_BY_COMMAS = r"[+-]?[1-9]\d{0,2}(?:(?:,\d{3})+\.\d*|(?:,\d{3}){2,})"
GROUPED_BY_POINTS = r"[+-]?[1-9]\d{0,2}(?:(?:\.\d{3})+,\d*|(?:\.\d{3}){2,})"
GROUPED_BY_SPACES = r"[+-]?[1-9]\d{0,2}(?:[ ']\d{3})+(?:[.,]\d*)?"
_GROUPED = re.compile("|".join((GROUPED_BY_COMMAS, GROUPED_BY_POINTS, GROUPED_BY_SPACES)), re.ASCII)
UNIT = r"(?: ?(?:%|°C|ppm|ppb|[kcm]m|ft|msnm|(?:[mµμun]?g|meq|[mµμu]S)/(?:[lLgt]|kg|m3|cm3?))| m)"
# An easting or northing as GPS units and Google Earth write it: 345678.5 m E.
LETTERED_METRES = re.compile(r"(\d{5,}(?:[.,]\d+)?) ?m? ?[ENS]")
_UNIT = re.compile(UNIT + "$")


def means_no_value(cell: str) -> bool:
    """Empty, NaN, n/a, a dash, a spreadsheet's error and the like."""
    return _NO_VALUE.fullmatch(plain_signs(cell).strip()) is not None


def is_numeric(cell: str) -> bool:
    """Whether a cell could be read as a number, a limit or an angle."""
    cell = _UNIT.sub("", plain_signs(cell).strip())
    if cell.endswith(","):
        return False
    if cell[:1] in ("<", ">") and parse_number(cell[1:]) is not None:
        return True
    if parse_number(cell) is not None or _GROUPED.fullmatch(cell) or LETTERED_METRES.fullmatch(cell):
        return True
    # S1, 12-3 and 10:30 are more often names and times than angles.
    return not re.fullmatch(r"[A-Za-z]\d+|\d+[-: d]\d+", cell) and parse_angle(cell) is not None


def count_numeric(cells: list[str]) -> int:
    return sum(map(is_numeric, cells))
