import numpy as np
from scipy import stats

from variogrid.engine.statistics.ranks import indicators, uniform_ranks
from variogrid.engine.statistics.soft_data import SoftIndicators


def test_ranks_average_ties():
    values = np.random.default_rng(0).integers(0, 20, 100)
    np.testing.assert_allclose(uniform_ranks(values), (stats.rankdata(values) - 0.5) / 100)


def test_an_indicator_includes_its_threshold():
    np.testing.assert_array_equal(indicators([1, 2, 3, np.nan], [2, 0]), [[1, 0], [1, 0], [0, 0], [np.nan] * 2])


def test_soft_indicators_are_class_means_and_fall_back_on_the_overall_mean():
    values, secondary = np.array([1.0, 5, 1, 5, 5, 1]), np.array([10, 20, 20, 21, 30, np.nan])
    soft = SoftIndicators.fit(values, secondary, [1], [40, 20])
    np.testing.assert_allclose(soft.prior(np.array([20, 25, 99, np.nan]))[:, 0], [2 / 3, 0, 0.5, 0.5])
    assert soft.counts.tolist() == [3, 2, 0]
    weighted = SoftIndicators.fit(values, secondary, [1], [20], weights=np.array([1.0, 6, 1, 1, 1, 1]))
    assert weighted.table[0, 0] == 0.25


def test_automatic_classes_hold_equal_counts_or_one_code_each():
    values = np.random.default_rng(0).random(100)
    assert SoftIndicators.fit(values, values, [0.5]).counts.tolist() == [20] * 5
    assert SoftIndicators.fit(values, np.repeat([1.0, 2, 7], [90, 6, 4]), [0.5]).counts.tolist() == [90, 6, 4]
