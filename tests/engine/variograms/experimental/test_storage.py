import numpy as np
import pytest
from numpy.testing import assert_array_equal

from variogrid.engine import VariogridError, VariogridWarning
from variogrid.engine.variograms.experimental.storage import read_table, stored_columns

# As the first release writes it. This text must never be edited: such files have to open for ever.
FIRST_RELEASE = """field_1|field_2|azimuth|dip|lag_from|lag_to|distance|gamma|pairs|drift
zinc|zinc|40||0|100|81.4|0.0775|10|-0.02
lead|lead|||0|100|77|0.11|52|
zinc|lead|40|-30|100|200|158.7|-0.19|74|"""


def read(text, **chosen):
    header, *rows = (line.split("|") for line in text.splitlines())
    return read_table({name: [row[place] for row in rows] for place, name in enumerate(header)}, chosen)


def test_the_first_release_reads_and_is_what_is_written():
    columns = stored_columns(read(FIRST_RELEASE))
    rows = [
        [cell if isinstance(cell, str) else f"{cell:g}".replace("nan", "") for cell in row]
        for row in zip(*columns.values())
    ]
    assert "\n".join(map("|".join, [columns, *rows])) == FIRST_RELEASE


@pytest.mark.parametrize(
    "text",
    [
        "np|dist|gamma|dir.hor|dir.ver|id\n52|77.5|0.13|0|0|var1\n1263|156|0.2|0|0|var1",
        "Nº de pares|Distancia (m)|Semivarianza|Dirección\n52|77,5|0,13|omni\n1.263|156|0,2|\n|||",
        "fid|Lag| Avg. distance |γ(h)|N|notes\n1|1| 77.5|1.3E-1|52|a\n2|2|156|.2|1,263|b",
        "lag_from|lag_to|gamma|pairs\n55|100|0.13|52.0\n100|212|0.2|1 263",
        "field_1|h|gamma|count\n1|77.5|0.13|52\n2|156|0.2|1263",
    ],
)
def test_users_own_tables_are_recognised(text):
    table = read(text)
    assert_array_equal([table.distance, table.gamma, table.pairs], [[77.5, 156], [0.13, 0.2], [52, 1263]])
    assert len(table.names) == 1
    assert np.isnan(table.azimuth).all()


@pytest.mark.parametrize(
    "cells", [("900.5", "1,200", "2,100.25"), ("900,5", "1.200", "2.100,25"), ("900,5", "1 200", "2\xa0100,25")]
)
def test_thousands_are_told_by_the_rest_of_the_column(cells):
    assert read("h|gamma|n\n" + "\n".join(f"{cell}|1|9" for cell in cells)).distance.tolist() == [900.5, 1200, 2100.25]


def test_a_comma_that_could_be_either_is_a_decimal_mark_and_is_said():
    with pytest.warns(VariogridWarning, match='"1,200" is 1.200'):
        assert read("h|gamma|n\n1|1|9\n1,200|2|9").distance.tolist() == [1, 1.2]


def test_gstats_cross_variograms_keep_their_order():
    table = read("np|dist|gamma|id\n4|1|-1|log.zn.pb\n2|1|2|pb\n2|1|3|log.zn")
    assert (table.names, table.first.tolist(), table.second.tolist()) == (("log.zn", "pb"), [0, 1, 0], [1, 1, 0])


def test_chosen_columns_win_and_what_is_missing_is_said():
    with pytest.warns(VariogridWarning) as caught:
        table = read("x|distance|gamma|az\n0|1|0|45°\n5|2|NA|45°\n7|3|2|90", distance="x")
    assert (table.distance.tolist(), table.pairs.tolist(), table.azimuth.tolist()) == ([7], [1], [90])
    assert ["counts as one pair" in str(caught[0].message), "2 rows" in str(caught[1].message)] == [True, True]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x|y\n1|2", "this table has: x, y"),
        ("h|gamma|n", "needs rows"),
        ("h|gamma|n\n1|2|3\n2|<0.5|3", '"gamma" is wrong in row 2.*"<0.5" is not a number'),
        ("h|gamma|n\n1|-2|3", "negative"),
        ("h|gamma|n\n-1|2|3", "negative"),
        ("h|gamma|n\n1|1e999|3", "not a number"),
        ("h|gamma|n\n1|2|3.5", "whole number"),
        ("h|gamma|n|azimuth\n1|2|3|N45E", "N45E"),
        ("h|gamma|n|dip\n1|2|3|120", "-90 to 90"),
    ],
)
def test_bad_tables_are_refused(text, message):
    with pytest.raises(VariogridError, match=message):
        read(text)
