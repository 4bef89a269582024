from itertools import permutations

import pytest
from numpy.testing import assert_array_equal

from variogrid.engine import VariogridError
from variogrid.engine.io.tables.reading import read_text
from variogrid.engine.io.tables.table import ReadOptions
from variogrid.engine.runtime.progress import Watcher, watching
from variogrid.engine.variograms.experimental.text_files import read_bare_table

COLUMNS = {
    "distance": [77.5, 156.25, 252, 351.5, 449],
    "pairs": [52, 263, 381, 430, 1475],
    "gamma": [0.125, 0.21, 0.3, 0.33, 0.34],
}


class Log(Watcher):
    text = ""

    def show_information(self, text):
        self.text += text

    show_warning = show_doubt = show_information


def read(text, **chosen):
    log = Log()
    with watching(log):
        table = read_bare_table(read_text(text, ReadOptions()), chosen)
    return {name: getattr(table, name).tolist() for name in COLUMNS}, log.text


def text_of(order, separator=" ", mark="."):
    return "\n".join(separator.join(map(str, row)) for row in zip(*map(COLUMNS.get, order))).replace(".", mark)


@pytest.mark.parametrize("order", list(permutations(COLUMNS)))
@pytest.mark.parametrize(("separator", "mark"), [(",", "."), (";", ","), ("\t", ","), ("  ", ","), ("|", ".")])
def test_any_order_separator_and_decimal_mark(order, separator, mark):
    for header in ("", separator.join(order) + "\n", separator.join("abc") + "\n"):
        found, log = read(header + text_of(order, separator, mark))
        assert found == COLUMNS
        assert ", ".join(f"{name} in column {place}" for place, name in enumerate(order, 1)) in log
        assert ("guessed from the values" in log) == ("gamma" not in header)
        assert "a usual order was assumed" not in log


@pytest.mark.parametrize(
    "text",
    [
        "Variogram of zinc\n\nh Paare Wert\n500 40 0.2\n1000.5 1200 0.4\n1500 30 0.3",
        "Distancia;Paare;Semivarianza\n500;40;0,2\n1.000,5;1.200;0,4\n1.500;30;0,3",
        "Variogram of zinc\n500 40 0.2\n1000.5 1200 0.4\n1500 30 0.3",
        "variogram h n\n0.2 500 40\n0.4 1000.5 1200\n0.3 1500 30",
        "1 500 0.2 40\n2 1000.5 0.4 1200\n3 1500 0.3 30",
        "0 0 0\n500 40 0.2\n0 0 0\n1000.5 1200 0.4\n1200 7 NaN\n1500 30 0.3",
        "title\n3\ngamma\nnp\ndist\n0.2 40 500\n0.4 1200 1000.5\n0.3 30 1500",
    ],
)
def test_titles_thousands_row_numbers_and_empty_classes(text):
    assert read(text)[0] == {"distance": [500, 1000.5, 1500], "pairs": [40, 1200, 30], "gamma": [0.2, 0.4, 0.3]}


def test_two_columns_have_no_pairs():
    found, log = read(text_of(["gamma", "distance"]))
    assert found == {**COLUMNS, "pairs": [1] * 5}
    assert "counts as one pair" in log


def test_a_series_has_whole_distances_and_falling_pairs():
    assert_array_equal(read("99 1 0.5\n98 2 0.8\n97 3 0.9\n96 4 0.95")[0]["distance"], [1, 2, 3, 4])


def test_an_order_that_the_numbers_leave_open_is_doubted_and_can_be_chosen():
    text = "10.5 400 37000\n20.5 300 52000\n30.5 350 48000"
    found, log = read(text)
    assert found["pairs"] == [400, 300, 350]
    assert "a usual order was assumed" in log
    found, log = read(text, gamma="field_2")
    assert found["pairs"] == [37000, 52000, 48000]
    assert "a usual order was assumed" not in log
    with pytest.raises(VariogridError, match='no field "4"'):
        read(text, gamma="4")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("30.5 4 0.3\n10.5 9 0.1\n20.5 5 0.2", "pairs and gamma could not be recognised"),
        ("10.5 4.5 0.3\n20.5 9 0.1\n30.5 5 0.2", "pairs and gamma could not be recognised"),
        ("10.5 4 0.3 7.5\n20.5 9 0.1 7.1", "pairs and gamma could not be recognised"),
        ("1 10.5 0.3\n2 20.5 0.1\n3 30.5 0.2", "pairs and gamma could not be recognised"),
        ("Run 1 ended after 3 steps", "pairs and gamma could not be recognised"),
        ("x y z\n10 4 0.3\n20 9 0.1", "this table has: x, y, z"),
        ("10.5 4 0.3\n20.5 9 0.1\n30.5 5 abc\n40.5 5 0.2", '"abc" is not a number'),
    ],
)
def test_what_is_no_variogram_is_refused(text, message):
    with pytest.raises(VariogridError, match=message):
        read(text)
