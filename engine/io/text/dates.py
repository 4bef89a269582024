"""Dates and times as numbers of days since 1970, and back."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime, timedelta

from ...common.errors import VariogridError
from ...common.wording import shorten, tr

_DATE = re.compile(r"(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ]+|$)", re.ASCII)
_TIME = re.compile(r"(\d\d?):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))? ?(?:Z|([+-])(\d\d):?(\d\d)?)?", re.ASCII)
_CLOCK = re.compile(r"(?:,? (?:a las |at )?|t)(\d\d?)(:[\d:.]+)(?: ?([ap])\.? ?m\.?)?$")
_NUMERIC = re.compile(r"(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)", re.ASCII)
_MONTH_NAMES = (
    "january enero|february febrero|march marzo|april abril|may mayo|june junio|july julio|august agosto|"
    "september septiembre setiembre|october octubre|november noviembre|december diciembre"
)
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES.split("|"), start=1)
    for name in names.split()
    for length in (3, 4, None)
}
_NAMED = tuple(
    re.compile(pattern, re.ASCII)
    for pattern in (
        r"(?P<day>\d\d?) ?(?P<month>[a-z]+) ?(?P<year>\d{4}|\d\d)",
        r"(?P<month>[a-z]+) (?P<day>\d\d?) (?P<year>\d{4})",
        r"(?P<year>\d{4}) (?P<month>[a-z]+|\d\d?)(?: (?P<day>\d\d?))?",
        r"(?P<month>[a-z]+|\d\d?) (?P<year>\d{4})",
    )
)
_FILLERS = re.compile(r"(?<=\d)(?:st|nd|rd|th|º)\b|\b(?:del?|of)\b|[-/.,]")
_LAST_CENTURY_FROM = 60  # of a year in two digits
_EPOCH = datetime(1970, 1, 1)
ORDERS = ("", "day first", "month first")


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
        elapsed = datetime(int(date[1]), int(date[2]), int(date[3])) - _EPOCH if date else timedelta()
    except ValueError:
        return None
    if time:
        offset = timedelta(hours=int(time[5] or 0), minutes=int(time[6] or 0)) * (-1 if time[4] == "-" else 1)
        elapsed += timedelta(hours=int(time[1]), minutes=int(time[2]), seconds=float(time[3] or 0)) - offset
    return elapsed / timedelta(days=1)


def parse_date(text: str, is_day_first: bool = True) -> float | None:
    """As `parse_days`, and also "25/03/2024 9:30", "25 mar 24", "March 25, 2024", "25 de marzo de 2024" or
    "2024-03".
    """
    text = " ".join(text.split())
    if _DATE.match(text) and (days := parse_days(text)) is not None:
        return days
    text, time = text.casefold(), ""
    if clock := _CLOCK.search(text):
        hour = int(clock[1]) if clock[3] is None else int(clock[1]) % 12 + 12 * (clock[3] == "p")
        text, time = text[: clock.start()], f" {hour}{clock[2]}"
    if numeric := _NUMERIC.fullmatch(text):
        (day, month), year = numeric.group(1, 3)[:: 1 if is_day_first else -1], numeric[4]
    else:
        words = "" if re.fullmatch(r"\d+[.,]\d+", text) else " ".join(_FILLERS.sub(" ", text).split())
        found = next((match.groupdict() for form in _NAMED if (match := form.fullmatch(words))), None)
        if found is None:
            return None
        day, month, year = found.get("day") or "1", str(_MONTHS.get(found["month"], found["month"])), found["year"]
    century = "" if len(year) == 4 else "19" if int(year) >= _LAST_CENTURY_FROM else "20"
    return parse_days(f"{century}{year}-{month}-{day}{time}")


def parse_dates(texts: Sequence[str], name: str, order: str = "") -> dict[str, float | None]:
    """Of each distinct text of a column. Without one of `ORDERS`, the column must show whether days or months are
    first.
    """
    distinct = list(dict.fromkeys(texts))
    if order:
        return {text: parse_date(text, order == ORDERS[1]) for text in distinct}
    both = {text: (parse_date(text), parse_date(text, False)) for text in distinct}
    only = [
        next((text for text, days in both.items() if days[1 - way] is None and days[way] is not None), "")
        for way in (0, 1)
    ]
    if all(only):
        raise VariogridError(
            tr(
                'In "{name}", "{first}" has the day first but "{second}" has the month first; write all the dates in '
                "the same way.",
                name=name,
                first=shorten(only[0]),
                second=shorten(only[1]),
            )
        )
    doubtful = next((text for text, days in both.items() if days[0] != days[1]), "")
    if doubtful and not any(only):
        raise VariogridError(
            tr(
                'In "{name}", "{text}" could have the day or the month first, and no other date settles it; write '
                "dates as 2024-03-25, or choose their order in Import points.",
                name=name,
                text=shorten(doubtful),
            )
        )
    return {text: days[bool(only[1])] for text, days in both.items()}


def as_datetime(days: float) -> datetime:
    """To the second."""
    return _EPOCH + timedelta(seconds=round(days * 86_400))


def date_text(days: float) -> str:
    """As `parse_days` reads it, with the time only if there is one."""
    return as_datetime(days).isoformat().removesuffix("T00:00:00")
