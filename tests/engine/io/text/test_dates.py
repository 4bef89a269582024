import pytest

from variogrid.engine import VariogridError
from variogrid.engine.io.text.dates import date_text, parse_date, parse_dates, parse_days


@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("1970-01-03", 2),
        ("1969/12/31", -1),
        ("2000-3-1 6:00", 11017.25),
        ("2000-03-01T12:00:00.000Z", 11017.5),
        ("2000-03-01T09:00:00-03:00", 11017.5),
        ("18:00:00", 0.75),
    ],
)
def test_dates_and_times_are_days(text, days):
    assert parse_days(text) == days


@pytest.mark.parametrize("text", ["", "01/03/2024", "2023-02-29", "2024-03-01 noon", "2024-03", "12:75"])
def test_anything_else_is_not(text):
    assert parse_days(text) is None


@pytest.mark.parametrize(
    "text",
    [
        "2024-03-25",
        "25/03/2024",
        "25.3.24",
        "25-mar-24",
        "25Mar2024",
        "March 25th, 2024",
        "25 de marzo de 2024",
        "2024.03.25",
        "25/03/2024 12:00 a. m.",
    ],
)
def test_a_date_is_read_however_it_is_written(text):
    assert date_text(parse_date(text)) == "2024-03-25"


def test_times_months_and_what_is_no_date():
    assert date_text(parse_date("3/25/99 2:30 PM", False)) == "1999-03-25T14:30:00"
    assert date_text(parse_date("dic. 2024")) == date_text(parse_date("2024-12")) == "2024-12-01"
    for text in ("31/02/2024", "2024.5", "MW-2024", "25 foo 2024", "12", ""):
        assert parse_date(text) is None


def test_the_column_settles_whether_the_day_or_the_month_is_first():
    def first(*texts, order=""):
        return date_text(parse_dates(texts, "date", order)[texts[0]])

    assert first("01/03/2024", "25/03/2024") == first("01/03/2024", order="day first") == "2024-03-01"
    assert first("01/03/2024", "03/25/2024") == first("01/03/2024", order="month first") == "2024-01-03"
    assert first("03/03/2024") == "2024-03-03"
    with pytest.raises(VariogridError, match='"01/03/2024" could have the day or the month first'):
        first("01/03/2024", "01/09/2024")
    with pytest.raises(VariogridError, match="write all the dates in the same way"):
        first("25/03/2024", "03/25/2024")
