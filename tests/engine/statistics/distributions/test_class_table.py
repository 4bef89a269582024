import numpy as np
import pytest
from scipy import optimize, stats

from variogrid.engine import VariogridError, VariogridWarning
from variogrid.engine.statistics.distributions.class_table import ClassTable
from variogrid.engine.statistics.distributions.fitting import fit_distribution, rank_distributions
from variogrid.engine.statistics.distributions.goodness import Analysis
from variogrid.engine.statistics.histogram import Classes

pytestmark = pytest.mark.filterwarnings("error::variogrid.engine.VariogridWarning")
INF = np.inf


def table(lower, upper, counts, total=None):
    return ClassTable.of(*(None if each is None else np.array(each, float) for each in (lower, upper, counts)), total)


def counted(values, edges):
    return table(edges[:-1], edges[1:], np.histogram(values, edges)[0], len(values))


@pytest.mark.parametrize(
    ("text", "truth", "form", "edges"),
    [
        ("normal", (5, 2), stats.norm, [-INF, 3, 4, 6, 9, INF]),
        ("normal", (5, 2), stats.norm, [-3, 3, 4, 6, 9, 13]),
        ("gamma", (3, 2, 1), lambda k, scale, origin: stats.gamma(k, origin, scale), [0, 3, 4, 6, 9, 14, INF]),
        ("exponential", (3, 1), lambda scale, origin: stats.expon(origin, scale), [0, 2, 4, 8, INF]),
        ("uniform", (1, 7), lambda low, high: stats.uniform(low, high - low), [0, 2, 4, 6, 8]),
    ],
)
def test_the_grouped_likelihood_is_maximised(text, truth, form, edges):
    data = counted(form(*truth).rvs(500, random_state=0), edges)
    options = {"xatol": 1e-7, "fatol": 1e-11}
    best = optimize.minimize(
        lambda own: -data.counts @ np.log(np.diff(form(*own).cdf(edges))), truth, method="Nelder-Mead", options=options
    )
    assert fit_distribution(data, text).distribution.components[0].values == pytest.approx(best.x, rel=1e-5)


def test_families_are_ranked_and_a_mixture_is_fitted():
    random = np.random.default_rng(0)
    data = counted(random.lognormal(1, 0.8, 1000), [0, 1, 2, 3, 5, 8, 12, 20, INF])
    best = rank_distributions(data, ["normal", "gamma", "lognormal"])[0]
    assert str(best.template) == "lognormal(origin=0)"
    data = counted(np.r_[random.normal(10, 2, 1400), random.normal(20, 3, 600)], [-INF, *range(6, 28, 2), INF])
    parts = fit_distribution(data, "normal + normal").distribution.components
    np.testing.assert_allclose([part.values for part in parts], [(10, 2), (20, 3)], atol=0.45)  # 3 standard errors


def test_thin_classes_are_joined_and_a_closed_end_is_held_to_be_empty():
    data = table([-1, 0, 1, 2, 3], [0, 1, 2, 3, 4], [80, 75, 35, 9, 1])
    test = Analysis.of(fit_distribution(data, "normal(0, 1)"), data, Classes()).test
    edges = [-INF, -1, 0, 1, 2, INF]
    expected = stats.chisquare([0, 80, 75, 35, 10], 200 * np.diff(stats.norm.cdf(edges)))
    assert (test.edges.tolist(), test.statistic) == (edges, pytest.approx(expected.statistic))


def test_shares_and_quantiles_are_linear_within_closed_classes_only():
    data = table([0, 10, 20], [10, 20, INF], [10, 20, 10])
    np.testing.assert_allclose(data.share_above(np.array([-5, 10, 15, 25])), [1, 0.75, 0.5, np.nan])
    np.testing.assert_allclose(data.quantile(np.array([0, 0.5, 0.75, 0.9])), [0, 15, 20, np.nan])


@pytest.mark.parametrize(
    ("lower", "upper", "edges"),
    [
        ([2, -INF, 1], [INF, 1, 2], [-INF, 1, 2, INF]),
        (None, [3, 1, 2], [-INF, 1, 2, 3]),
        ([2, 0, 1], None, [0, 1, 2, INF]),
        (np.float32([0.2, 0, 0.1]), [0.3, 0.1, 0.2], [0, 0.1, 0.2, 0.3]),
    ],
)
def test_rows_in_any_order_and_with_one_limit(lower, upper, edges):
    data = table(lower, upper, [7, 5, 6])
    assert (data.edges.tolist(), data.counts.tolist()) == (edges, [5, 6, 7])


@pytest.mark.parametrize(
    ("lower", "upper", "edges", "counts", "words"),
    [
        ([0, 10, 20], [9, 19, 29], [-0.5, 9.5, 19.5, 29.5], [5, 7, 6], "rounded to that step"),
        ([-INF, 10, 20, 29], [10, 19, 29, INF], [-INF, 9.5, 19.5, 29.5, INF], [5, 7, 6, 2], "rounded to that step"),
        ([1, 2, 3], [1, 2, 3], [0.5, 1.5, 2.5, 3.5], [5, 7, 6], "rounded to that step"),
        ([0, 10, 30], [10, 20, 40], [0, 10, 20, 30, 40], [5, 7, 0, 6], "1 gap between classes, from 20 to 30"),
        ([0, 10, 30], [9, 19, 39], [-0.5, 9.5, 19.5, 29.5, 39.5], [5, 7, 0, 6], "1 gap"),
    ],
)
def test_gaps(lower, upper, edges, counts, words):
    with pytest.warns(VariogridWarning) as caught:
        data = table(lower, upper, list(filter(None, counts)))
    assert (data.edges.tolist(), data.counts.tolist()) == (edges, counts)
    assert words in " ".join(str(warning.message) for warning in caught)


@pytest.mark.parametrize(
    ("counts", "total", "has_total", "words"),
    [
        ([0.1, 0.2, 0.4, 0.2, 0.1], None, False, "not tested"),
        ([10, 20, 40, 20, 10], None, True, "may be percentages"),
        ([10, 20, 40, 20, 3], 50, True, "add up to 93"),
        ([10, 21, 40, 19, 10], 20_000, True, "one step equals about 200 values"),
        ([10, 30, 70, 90, 95], None, True, "cumulative"),
    ],
)
def test_counts_that_may_be_something_else(counts, total, has_total, words):
    with pytest.warns(VariogridWarning, match=words):
        assert table(range(5), range(1, 6), counts, total).has_total == has_total


@pytest.mark.parametrize(
    ("lower", "upper", "counts", "cause"),
    [
        ([0, 1], [1, 2], [1, 2], "from 3 to 1,?000 rows"),
        ([0, 1, 2], [1, 2, 3], [1, -2, 3], "0 or more"),
        ([0, 1, 2], [1, 2, 3], [0, 0, 0], "not all 0"),
        ([1, 2, 3], [0, 1, 2], [1, 2, 3], "ends before it begins"),
        ([0, 1, 2], [1, 2.5, 3], [1, 2, 3], "from 1 to 2.5 and from 2 to 3 overlap"),
        ([0, 1, -INF], [1, 2, INF], [1, 2, 3], "overlap"),
        ([0, 1, 2], [1, INF, 3], [1, 2, 3], "overlap"),
        ([1, 1, 2], [1, 1, 2], [1, 2, 3], "overlap"),
        (None, [1, 1, 2], [1, 2, 3], "same limit"),
        ([0, 0, 1], [0, 1, 2], [1, 2, 3], "no width"),
        ([0, 1, 3], [1, 3, 7], [0.2, 0.2, 0.1], "densities"),
    ],
)
def test_bad_tables(lower, upper, counts, cause):
    with pytest.raises(VariogridError, match=cause):
        table(lower, upper, counts)


@pytest.mark.parametrize(("text", "cause"), [("gamma", "only 3 of the classes"), ("gamma(origin=1)", "cannot cover")])
def test_what_cannot_be_fitted(text, cause):
    with pytest.raises(VariogridError, match=cause):
        fit_distribution(table([0, 1, 2], [1, 2, 3], [4, 9, 5]), text)
