import pytest

from support.tables import read
from variogrid.engine import VariogridError
from variogrid.engine.io.tables import decoding, table


def column(*cells, other="1", separator=";", **options):
    rows = [["x", "y", "v"], *([other, "2", cell] for cell in cells)]
    reading = read("\n".join(separator.join(row) for row in rows), **options)
    return reading.fields["v"], reading.warnings


@pytest.mark.parametrize(
    ("cells", "context", "values"),
    [
        (("1,234", "0,5"), {}, [1.234, 0.5]),
        (("1,234",), {}, [1.234]),
        (("1,234",), {"other": "0,5"}, [1.234]),
        (("1.234",), {"other": "0.5"}, [1.234]),
        (("1.234",), {"separator": ","}, [1.234]),
        (("1.234", "1.234,5", "1.234.567"), {}, [1234, 1234.5, 1234567]),
        (("1,234", "1,234.5"), {}, [1234, 1234.5]),
        (("1'234.5", "1 234,5", "−2"), {}, [1234.5, 1234.5, -2]),
        (("3.5", "3,5"), {}, [3.5, 3.5]),
        (("1,234", "1.234"), {"decimal_mark": ","}, [1.234, 1234]),
        (("1,234", "1.234"), {"decimal_mark": "."}, [1234, 1.234]),
        (("1", "", "NaN", "n/a", "#DIV/0!", "#¡VALOR!", "-", "s/d", "*****"), {}, [1] + [None] * 8),
        (("1", "-9999", "-9999.0"), {"missing_value": -9999}, [1, None, None]),
        (("-999.989990234375", "-999.98"), {"missing_value": -999.99}, [None, -999.98]),
        (("1.10", "1.2", "A.1"), {}, ["1.10", "1.2", "A.1"]),
        (("007", "12"), {}, ["007", "12"]),
        (("12345678901234567",), {}, ["12345678901234567"]),
        (("NA", "SA", ""), {}, ["NA", "SA", None]),
        (("5 m", "7 ft", "3"), {}, ["5 m", "7 ft", "3"]),
    ],
)
def test_cells(cells, context, values):
    found, warnings = column(*cells, **context)
    assert found == values
    assert not warnings or "kept as text" in warnings or "kept as a text field" in warnings


def test_thousands_told_by_other_columns_are_reported():
    values, warnings = column("1.022", "640", other="0,5")
    assert values == [1022, 640]
    assert '"1.022" on line 2 was read as a thousands separator' in warnings


@pytest.mark.parametrize("cells", [("5", "1,234"), ("5", "1.234"), ("3.5", "1.234", "3,5")])
def test_a_mark_that_nothing_settles_is_refused(cells):
    with pytest.raises(VariogridError, match=f'"{cells[1]}" on line 3.*choose the decimal mark'):
        column(*cells, separator="\t" if "," in cells[1] else ";")


def test_a_column_with_some_text_keeps_it_and_spells_its_numbers_plainly():
    values, warnings = column("1.234,5", "<0,5", "2,5", "-99", "12E345", missing_value=-99)
    assert values == ["1234.5", "<0,5", "2.5", None, "12E345"]
    assert '1 cell is not a number: "12E345" on line 6' in warnings


def test_a_likely_code_is_pointed_out_but_kept():
    values, warnings = column("5", "-9999")
    assert values == [5, -9999] and '"v" holds -9999' in warnings
    assert column("-98", "-99") == ([-98, -99], "")


def test_blocks_do_not_change_the_reading(monkeypatch):
    monkeypatch.setattr(table, "_CELLS_AT_ONCE", 21)
    monkeypatch.setattr(decoding, "_BLOCK", 16)
    assert column(*["1,234", "", "", ""] * 5, "0,5") == ([1.234, None, None, None] * 5 + [0.5], "")
    with pytest.raises(VariogridError, match="on line 22"):
        column(*["1"] * 20, "1.234")
