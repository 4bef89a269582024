import pytest

from variogrid.engine.io.text.dates import parse_days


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
