import pytest

from variogrid.engine.io.text.units import split_unit


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("Zn (mg/kg)", ("Zn", "mg/kg")),
        ("depth [m]", ("depth", "m")),
        ("Arcilla (%)", ("Arcilla", "%")),
        ("Rinde (t/ha)", ("Rinde", "t/ha")),
        ("Au_ppb", ("Au", "ppb")),
        ("NO3_mg_l", ("NO3", "mg/L")),
        ("P_mgkg", ("P", "mg/kg")),
    ],
)
def test_a_unit_is_found_at_the_end_of_a_name(name, parts):
    assert split_unit(name) == parts


@pytest.mark.parametrize(
    "name", ["zinc", "pH (water)", "Cr (VI)", "suelo_Mg", "zinc (kriging)", "ppm", "ratio (Ca/Mg)"]
)
def test_other_endings_are_no_units(name):
    assert split_unit(name) == (name, "")
