from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support.data import meuse
from variogrid.engine import VariogridError
from variogrid.engine.variograms.experimental.averaging import average_variograms
from variogrid.engine.variograms.experimental.lags import Direction
from variogrid.engine.variograms.experimental.points import experimental_variogram
from variogrid.engine.variograms.experimental.table import ExperimentalVariogram

ONE = ExperimentalVariogram(
    [8, 14], [1, 2], [10, 30], azimuth=0, lag_from=[0, 10], lag_to=[10, 20], drift=1, names=("a",)
)
TWO = ExperimentalVariogram(
    [18, 25], [6, 7], [10, 5], azimuth=180, lag_from=[10, 20], lag_to=[20, 30], drift=1, names=("a",)
)


def test_rows_of_a_class_are_weighted_by_pairs_and_others_pass_through():
    table = average_variograms([TWO, ONE])
    assert_allclose(
        [table.distance, table.gamma, table.pairs, table.drift], [[8, 15, 25], [1, 3, 7], [10, 40, 5], [1, 0.5, -1]]
    )


@pytest.mark.parametrize(
    ("other", "options", "rows"),
    [
        (replace(TWO, azimuth=90), {}, 4),
        (replace(TWO, azimuth=90), {"across_directions": True}, 3),
        (replace(TWO, names=("b",)), {}, 4),
        (replace(TWO, names=("b",)), {"ignore_names": True}, 3),
        (replace(TWO, names=("",)), {}, 3),
        (replace(TWO, lag_from=TWO.lag_from + 1e-9), {}, 3),
        (replace(TWO, lag_from=None, lag_to=None), {}, 4),
        (replace(TWO, lag_from=None, lag_to=None), {"lag": 10}, 3),
    ],
)
def test_what_counts_as_the_same_class(other, options, rows):
    table = average_variograms([ONE, other], **options)
    assert (len(table), table.pairs.sum()) == (rows, 55)


def test_directions_that_tile_the_circle_average_to_the_whole():
    variables = [meuse(), meuse("lead")]
    parts = experimental_variogram(variables, directions=[Direction(azimuth) for azimuth in (0, 45, 90, 135)])
    found, whole = average_variograms([parts], across_directions=True), experimental_variogram(variables)
    assert_allclose([found.pairs, found.distance, found.gamma], [whole.pairs, whole.distance, whole.gamma])
    assert np.isnan(found.azimuth).all()


def test_variables_are_matched_by_name_in_any_order():
    zinc, lead = meuse(), meuse("lead")
    one = experimental_variogram([zinc, lead], 100, names=["zinc", "lead"])
    other = experimental_variogram([lead, zinc], 100, names=["lead", "zinc"])
    table = average_variograms([one, other])
    assert_allclose([table.gamma, table.pairs], [one.gamma, 2 * one.pairs])
    with pytest.raises(VariogridError, match="different numbers of variables"):
        average_variograms([one, ONE], ignore_names=True)
