import numpy as np
import pytest
from scipy import stats

from variogrid.engine import VariogridWarning
from variogrid.engine.statistics.distributions.distribution import Distribution
from variogrid.engine.statistics.distributions.goodness import chi_square_test
from variogrid.engine.statistics.histogram import Classes

STANDARD = Distribution.parse("normal(0, 1)")
VALUES = np.random.default_rng(0).normal(size=200)


def test_end_classes_reach_to_infinity_and_estimates_cost_freedom():
    test = chi_square_test(Classes(limits=[-9, -1, -0.3, 0, 0.5, 1, 9]).histogram(VALUES), STANDARD, 2)
    edges = [-np.inf, -1, -0.3, 0, 0.5, 1, np.inf]
    expected = stats.chisquare(np.histogram(VALUES, edges)[0], 200 * np.diff(stats.norm.cdf(edges)), ddof=2)
    assert (test.statistic, test.p_value) == pytest.approx(tuple(expected))
    assert (test.degrees_of_freedom, test.limit(0.05), test.limit(0.01)) == pytest.approx((3, 7.814728, 11.344867))


@pytest.mark.parametrize("decimals", [0, 1, 9])
def test_a_true_model_is_rejected_one_time_in_twenty_even_after_rounding(decimals):
    model = Distribution.parse("normal(0, 3)")
    draws = np.random.default_rng(1).normal(0, 3, (300, 400)).round(decimals)
    rejected = [chi_square_test(Classes().histogram(values, model), model).p_value < 0.05 for values in draws]
    assert np.mean(rejected) == pytest.approx(0.05, abs=0.038)  # 3 standard errors


def test_thin_classes_and_too_few_classes_are_warned_of():
    with pytest.warns(VariogridWarning, match="1 class has an expected count below 1.5"):
        chi_square_test(Classes(limits=[0, 2.5, 9]).histogram(VALUES), STANDARD)
    with pytest.warns(VariogridWarning, match="at least 4 classes here, and has 3"):
        assert np.isnan(chi_square_test(Classes(count=3).histogram(VALUES), STANDARD, 2).p_value)
