"""Dates and times as numbers of days, for variograms in time."""

from __future__ import annotations

import re
from datetime import datetime, timedelta

_DATE = re.compile(r"(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ]+|$)", re.ASCII)
_TIME = re.compile(r"(\d\d?):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?(?:Z|([+-])(\d\d):?(\d\d)?)?", re.ASCII)


def parse_days(text: str) -> float | None:
    """Days since 1970 of "2024-03-01", "2024/03/01 14:30" or "2024-03-01T14:30:00+01:00"; of "14:30", since midnight.

    Anything else gives None. That includes "01/03/2024", which is in March or in January.
    """
    date = _DATE.match(text)
    rest = text[date.end() :] if date else text
    time = _TIME.fullmatch(rest)
    if (rest or not date) and not time:
        return None
    try:
        elapsed = datetime(int(date[1]), int(date[2]), int(date[3])) - datetime(1970, 1, 1) if date else timedelta()
    except ValueError:
        return None
    if time:
        offset = timedelta(hours=int(time[5] or 0), minutes=int(time[6] or 0)) * (-1 if time[4] == "-" else 1)
        elapsed += timedelta(hours=int(time[1]), minutes=int(time[2]), seconds=float(time[3] or 0)) - offset
    return elapsed / timedelta(days=1)
