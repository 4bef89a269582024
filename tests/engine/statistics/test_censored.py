import numpy as np
import pytest
from scipy.special import ndtri
from scipy.stats import truncnorm

from variogrid.engine import Samples, VariogridError
from variogrid.engine.core.duplicates import merge_duplicates
from variogrid.engine.statistics.order_regression import imputed_by_order
from variogrid.engine.statistics.truncated_normal import truncated_moments, truncated_quantile


@pytest.mark.parametrize(
    "bounds", [(-np.inf, 0.5), (4, np.inf), (0, 5), (-9, -8), (20, 20.5), (-np.inf, -25), (0.99, 1.01)]
)
def test_the_truncated_normal_equals_scipys(bounds):
    exact, table, mean = truncnorm(*(np.array(bounds) - 1) / 2, 1, 2), np.array([bounds]), np.ones(1)
    found, share = truncated_moments(mean, 2 * mean, table)
    assert (found[0], 4 * share[0]) == pytest.approx((exact.mean(), exact.var()), rel=1e-5)
    draws = truncated_quantile(mean, 2.0, table, np.array([0.2, 0.8]))
    np.testing.assert_allclose(np.sort(draws), exact.ppf([0.2, 0.8]), rtol=1e-6)


def test_a_bound_beyond_all_reason_still_holds():
    found, share = truncated_moments(np.zeros(2), np.ones(2), np.array([[500, np.inf], [-np.inf, 500]]))
    assert (500 < found[0] < 500.1, found[1], share[1]) == (True, pytest.approx(0), pytest.approx(1))


def test_regression_on_order_statistics_by_hand():
    values, limits = np.array([0.5, 0.5, 2, 4, 8]), np.array([1, 1, np.nan, np.nan, np.nan])
    line = np.polyfit(ndtri([0.55, 0.7, 0.85]), np.log([2, 4, 8]), 1)  # three fifths reach the limit
    np.testing.assert_allclose(
        imputed_by_order(values, limits), [*np.exp(np.polyval(line, ndtri([0.4 / 3, 0.8 / 3]))), 2, 4, 8]
    )


def test_it_recovers_a_lognormal_sample_under_several_limits():
    generator = np.random.default_rng(0)
    truth, limits = generator.lognormal(size=4000), generator.choice([0.5, 1, 3], 4000)
    imputed = imputed_by_order(np.where(truth < limits, limits / 2, truth), np.where(truth < limits, limits, np.nan))
    np.testing.assert_allclose(np.quantile(imputed, [0.1, 0.3, 0.5]), np.quantile(truth, [0.1, 0.3, 0.5]), rtol=0.08)
    assert imputed.mean() == pytest.approx(truth.mean(), rel=0.02)


@pytest.mark.parametrize(("rule", "limit"), [("mean", 3), ("maximum", 4), ("minimum", 2)])
def test_a_place_stays_censored_only_if_all_its_samples_are(rule, limit):
    bounds = [[0, 2], [0, 4], [0, 2], [np.nan, np.nan], [0, 2], [9, np.inf]]
    merged = merge_duplicates(Samples([0, 0, 1, 1, 2, 2], [1, 2, 1, 7, 1, 9], bounds=bounds), rule)
    np.testing.assert_array_equal(merged.bounds, [[0, limit], [np.nan, np.nan], [np.nan, np.nan]])


@pytest.mark.parametrize("bounds", [[[1, 0]], [[0, np.nan]], [[-np.inf, np.inf]], [5]])
def test_senseless_bounds_are_refused(bounds):
    with pytest.raises(VariogridError, match="The bounds must be"):
        Samples([[0, 0]], [1], bounds=bounds)
