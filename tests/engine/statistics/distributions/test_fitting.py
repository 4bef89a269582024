import numpy as np
import pytest
from scipy import stats

from support.data import meuse
from variogrid.engine import VariogridError
from variogrid.engine.statistics.distributions.distribution import Distribution
from variogrid.engine.statistics.distributions.fitting import fit_distribution, rank_distributions

ZINC = meuse(log=False).values


def draw(text, count=2000, seed=0):
    return Distribution.parse(text).completed().quantile(np.random.default_rng(seed).random(count))


def parameters(values, text):
    return fit_distribution(values, text).distribution.components[0].values


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("normal", (ZINC.mean(), ZINC.std())),
        ("normal(mean=400)", (400, np.sqrt(np.mean((ZINC - 400) ** 2)))),
        ("lognormal(origin=0)", (np.log(ZINC).mean(), np.log(ZINC).std(), 0)),
        ("exponential", (ZINC.mean() - 113, 113)),
        ("uniform", (113, 1839)),
        # From scipy's own maximum-likelihood fits.
        ("lognormal", (np.log(213.01082), 1.1335207, 101.88945)),
        ("gamma(origin=0)", (2.0280821, 231.60608, 0)),
        ("gumbel", stats.gumbel_r.fit(ZINC)),
    ],
)
def test_maximum_likelihood(text, expected):
    assert parameters(ZINC, text) == pytest.approx(expected, rel=2e-6)


def test_the_reversed_lognormal_mirrors_the_lognormal():
    assert parameters(-ZINC, "reversedlognormal") == pytest.approx((np.log(213.01082), 1.1335207, -101.88945), rel=2e-6)


@pytest.mark.parametrize(
    ("truth", "template"),
    [
        ("weibull(4, 3, 10)", "weibull"),
        ("gamma(3, 2, -5)", "gamma"),
        ("f(4, 9)", "f"),
        ("chisquare(5)", "chisquare"),
        ("0.5 normal(1.27, 0.35) + 0.5 exponential(2, 0.1)", "normal + exponential"),
        ("0.7 normal(0, 1) + 0.3 normal(0, 5)", "normal + normal"),
        ("0.9 lognormal(1, 0.4) + 0.1 lognormal(3, 0.5)", "0.9 lognormal(origin=0) + lognormal(origin=0)"),
        ("0.6 uniform(0, 10) + 0.4 gamma(4, 0.3, 3)", "uniform + gamma(origin=3)"),
        ("0.5 normal(0, 1) + 0.5 gumbel(3, 1)", "normal(0, 1) + gumbel(3, 1)"),
        (
            "0.2 normal(0, 1) + 0.2 normal(5, 1) + 0.3 normal(9, 0.5) + 0.2 normal(15, 2) + 0.1 normal(25, 2)",
            "+".join(["normal"] * 5),
        ),
    ],
)
def test_a_fit_is_as_likely_as_the_truth_and_close_to_it(truth, template):
    values, true = draw(truth), Distribution.parse(truth).completed()
    fit = fit_distribution(values, template)
    assert fit.bic - fit.template.unknowns * np.log(2000) < fit_distribution(values, true).bic
    # Kolmogorov's 5% limit for 2,000 values.
    assert np.abs(fit.distribution.below(values) - true.below(values)).max() < 1.36 / np.sqrt(2000)
    assert Distribution.parse(str(fit.distribution)) == fit.distribution
    assert not fit.on_limits


def test_order_unit_and_offset_do_not_matter():
    mean, sd, origin = parameters(ZINC, "lognormal")
    moved = parameters(ZINC[::-1] * 1e-6 + 5, "lognormal")
    assert (moved[0] - np.log(1e-6), moved[1], (moved[2] - 5) * 1e6) == pytest.approx((mean, sd, origin), rel=1e-5)


def test_many_values_are_condensed_without_loss():
    values = draw("normal(50, 3)", 200_000)
    assert parameters(values, "normal") == pytest.approx((values.mean(), values.std()), rel=1e-6)


def test_ties_do_not_collapse_a_mixture():
    values = np.round(draw("0.5 normal(10, 2) + 0.5 normal(20, 2)"))
    parts = fit_distribution(values, "normal + normal").distribution.components
    np.testing.assert_allclose([part.values for part in parts], [(10, 2), (20, 2)], atol=0.2)  # 3 standard errors


@pytest.mark.parametrize("truth", ["normal(0, 1)", "lognormal(1, 0.8)", "uniform(2, 3)", "gumbel(0, 1)"])
def test_the_true_family_ranks_first(truth):
    best = rank_distributions(draw(truth, 1000), ["normal", "lognormal", "exponential", "gumbel", "uniform"])[0]
    assert (best.distribution.components[0].name, best.template.unknowns) == (truth.partition("(")[0], 2)


def test_an_origin_that_the_data_do_not_determine_is_named():
    assert fit_distribution(draw("gamma(0.5, 2, 1)", 300), "gamma").on_limits == ("origin",)


@pytest.mark.parametrize(
    ("values", "text", "cause"),
    [
        ([2], "normal", "2 parameters to fit, but there are only 1"),
        ([2, 2, 2], "normal", "All the values are equal"),
        ([1, 2, 3], "gamma", "3 parameters to fit, but there are only 3"),
        ([0, 1, 2, 3], "lognormal(origin=0)", "cannot cover"),
        ([0, 1, 2, 3], "uniform(maximum=2)", "cannot cover"),
    ],
)
def test_what_cannot_be_fitted(values, text, cause):
    with pytest.raises(VariogridError, match=cause):
        fit_distribution(np.array(values, dtype=float), text)
