import math

import pytest

from variogrid.engine.io.text.non_detects import parse_censored, side_of_flag
from variogrid.engine.io.text.units import conversion


@pytest.mark.parametrize(
    "text",
    [
        "<0.5",
        "< 0,5",
        "ND<0.5",
        "nd <0.5",
        "ND (0.5)",
        "ND(<0.5)",
        "≤0.5",
        "<=.5",
        "0.5 U",
        "<5E-1",
        "＜0.5",
        "<\xa00.5",
        "<0.5 U",
    ],
)
def test_a_limit_is_read_however_it_is_written(text):
    assert parse_censored(text) == (-1, 0.5)


@pytest.mark.parametrize("text", ["ND", "n.d.", "N.D", "<LD", "< LOQ", "<L.D.", "BDL", "not detected", "No detectado"])
def test_some_state_no_limit(text):
    side, limit = parse_censored(text)
    assert side == -1
    assert math.isnan(limit)


def test_values_above_a_limit_and_other_text():
    assert parse_censored(">200") == parse_censored("> 200,0") == (1, 200)
    for text in ("", "0.5", "N/D", "NA", "dry", "U", "<1,234.5", "<0.5 mg/L", "1<2", ">", "<1e999"):
        assert parse_censored(text) is None
    assert [side_of_flag(flag) for flag in ("<", "U", "uj", "ND", ">", "J", "=", "")] == [-1, -1, -1, -1, 1, 0, 0, 0]


@pytest.mark.parametrize(
    ("unit", "target", "factor"),
    [
        ("mg/L", "µg/l", 1e3),
        ("UG/L", "μg/L", 1),
        ("g/t", "ppm", 1),
        ("%", "mg/kg", 1e4),
        ("dS/m", "uS/cm", 1e3),
        ("g/m³", "mg/L", 1),
        ("ng/mL", "ug/L", 1),
        ("ppm", "mg/L", None),
        ("mg/L", "mmol/L", None),
        ("mg N/L", "mg/L", None),
        ("", "mg/L", None),
    ],
)
def test_units_convert_only_where_that_needs_no_knowledge_of_the_sample(unit, target, factor):
    assert conversion(unit, target) == (factor and pytest.approx(factor))
