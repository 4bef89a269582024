import pytest

from variogrid.engine.common.wording import format_number, set_translator, tr, tr_count


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0, "0"),
        (-0.0, "0"),
        (12.3456, "12.35"),
        (-1234.6, "-1235"),
        (1234567.8, "1,234,568"),
        (1.2e-7, "1.2e-07"),
        (0.99999, "1"),
    ],
)
def test_numbers(value, text):
    assert format_number(value) == text


def test_users_text_is_never_a_template():
    assert (
        tr_count("{count} of {name}", "{count} in {name}", 2, name="{count}{0.__class__}")
        == "2 in {count}{0.__class__}"
    )


def test_a_translator_reaches_texts_and_the_thousands_separator():
    set_translator({"{count} cells": "{count} celdas", "12,345": "12 345"}.get)
    try:
        assert tr("{count} cells", count=1_000_000) == "1 000 000 celdas"
    finally:
        set_translator(None)
