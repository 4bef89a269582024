import pytest

from variogrid.engine import VariogridError
from variogrid.engine.io.text.numbers import parse_number, parse_number_list


@pytest.mark.parametrize(
    ("text", "number"),
    [(" 3,5 ", 3.5), (".5", 0.5), ("1.0D+03", 1000), ("−2", -2), ("–2", -2), ("１１．７", 11.7), ("\xa04", 4)],
)
def test_numbers(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize("text", ["", "<0.5", "1,234.5", "1_000", "nan", "inf", "0x10", "10²", "1 2"])
def test_what_is_no_number(text):
    assert parse_number(text) is None


def test_lists():
    assert parse_number_list("1,5; 2 -3", "Means") == [1.5, 2, -3]
    with pytest.raises(VariogridError, match='"two" in "Means"'):
        parse_number_list("1, two", "Means")


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("300, 500, 1000", [300, 500, 1000]),
        ("300,500,1000", [300, 500, 1000]),
        ("[0.1,0.5, 0.9]", [0.1, 0.5, 0.9]),
        ("0,5, 1,5; 2,", [0.5, 1.5, 2]),
        ("1,2,3", [1, 2, 3]),
    ],
)
def test_commas_separate_a_list_where_they_cannot_be_part_of_a_number(text, numbers):
    assert parse_number_list(text, "Thresholds") == numbers


@pytest.mark.parametrize("text", ["1,250,500", "1,234.5", "1.234,5", "0,1,0,5"])
def test_commas_that_could_be_either_are_refused(text):
    with pytest.raises(VariogridError, match="semicolons or spaces"):
        parse_number_list(text, "Thresholds")
