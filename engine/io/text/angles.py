"""Longitudes and latitudes in degrees, minutes and seconds."""

from __future__ import annotations

import re
from typing import NamedTuple

_PART = r"\d{1,3}(?:[.,]\d+)?"
_MARKS = str.maketrans(
    {**dict.fromkeys("º˚", "°"), **dict.fromkeys("′’‘´`", "'"), **dict.fromkeys("″”“¨", '"'), "−": "-", "\xa0": " "}
)
# A small s is the unit after "26m", and the south otherwise.
_ANGLE = re.compile(
    rf"""(?P<before>[NSEWO]?)\ *(?P<sign>[+-]?)\ *(?P<degrees>{_PART})
    (?:(?:\ *[°d:]\ *|\ +|-)(?P<minutes>{_PART})
        (?:(?:\ *(?:(?P<m>m)|[':])\ *|\ +|-)(?P<seconds>{_PART})\ *(?:"|''|'|(?(m)(?-i:s)))?|\ *['m])?
    |\ *°)?
    \ *(?P<after>[NSEWO]?)""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)


class Angle(NamedTuple):
    """`axis` is "x" or "y" where a hemisphere tells which, and empty otherwise."""

    degrees: float
    axis: str


def parse_angle(text: str) -> Angle | None:
    """Read 33°27'15"S, S 33 27.25, -33:27:15, 33d27m15sS or 70.6 O (oeste). Anything else gives None."""
    match = _ANGLE.fullmatch(text.translate(_MARKS).strip())
    if match is None or (match["before"] and match["after"]):
        return None
    hemisphere = (match["before"] or match["after"]).upper()
    texts = [part for part in match.group("degrees", "minutes", "seconds") if part]
    parts = [float(part.replace(",", ".")) for part in texts]
    if parts[0] > 360 or any(part > 60 for part in parts[1:]) or not all(map(str.isdigit, texts[:-1])):
        return None
    if match["sign"] == "-" and hemisphere in ("N", "E"):
        return None
    degrees = sum(part / 60**place for place, part in enumerate(parts))
    is_negative = match["sign"] == "-" or hemisphere in ("S", "W", "O")
    return Angle(-degrees if is_negative else degrees, "" if not hemisphere else "y" if hemisphere in "NS" else "x")
