import numpy as np
import pytest

from variogrid.engine import Samples, VariogridError
from variogrid.engine.core.duplicates import merge_duplicates

SAMPLES = Samples([[5, 5], [1, 2], [5, 5], [5, 5], [1, 1]], [9, 7, 1, 2, 3])


@pytest.mark.parametrize(("rule", "expected"), [("mean", 4), ("median", 2), ("minimum", 1), ("maximum", 9)])
def test_rules(rule, expected):
    merged = merge_duplicates(SAMPLES, rule)
    assert merged.values.tolist() == [3, 7, expected]
    assert merged.ids.tolist() == [4, 1, 0]


def test_stop_names_a_place():
    with pytest.raises(
        VariogridError, match=r"3 points are at the same place as another point, for example at \(5; 5\)"
    ):
        merge_duplicates(SAMPLES, "stop")


def test_points_that_differ_by_rounding_are_one_but_a_millimetre_is_kept():
    x = 500_000.0
    coordinates = [[x, 4e6], [x, 4e6 + 50], [np.nextafter(x, 1e9), 4e6], [x + 0.001, 4e6]]
    assert merge_duplicates(Samples(coordinates, [1, 5, 3, 7])).values.tolist() == [2, 5, 7]


def test_the_mode_is_the_commonest_value_and_the_lowest_on_a_tie():
    samples = Samples([0, 0, 0, 1, 1, 2, 3, 3, 3], [5, 2, 5, 7, 5, 5, 1, 4, 4])
    assert merge_duplicates(samples, "mode").values.tolist() == [5, 5, 5, 4]
