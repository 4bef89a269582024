import re

import numpy as np
import pytest
from scipy import integrate, stats

from variogrid.engine import VariogridError
from variogrid.engine.statistics.distributions.distribution import Distribution

MIXTURE = "0.5 normal(mean=1.27, sd=0.35) + 0.5 exponential(scale=2, origin=0.1)"
PLAIN_CDFS = {
    "normal(3, 2)": stats.norm(3, 2).cdf,
    "lognormal(1, 0.6, -2)": lambda z: stats.norm.cdf(np.log(z + 2), 1, 0.6),
    "reversedlognormal(1, 0.6, 9)": lambda z: stats.norm.sf(np.log(9 - z), 1, 0.6),
    "gamma(2.5, 3, 1)": stats.gamma(2.5, 1, 3).cdf,
    "exponential(2, 0.1)": lambda z: 1 - np.exp(-(z - 0.1) / 2),
    "weibull(1.7, 4, 1)": lambda z: 1 - np.exp(-(((z - 1) / 4) ** 1.7)),
    "gumbel(5, 2)": lambda z: np.exp(-np.exp(-(z - 5) / 2)),
    "uniform(-1, 7)": lambda z: (z + 1) / 8,
    "f(4, 11)": stats.f(4, 11).cdf,
    "chisquare(3)": stats.chi2(3).cdf,
}


def test_the_check_values_of_a_mixture():
    mixture = Distribution.parse(MIXTURE)
    assert mixture.below(2) == pytest.approx(0.7973784, abs=5e-8)
    assert mixture.quantile(0.5) == pytest.approx(1.3104128, abs=5e-8)
    assert mixture.mean_above(-np.inf) == pytest.approx((1.27 + 2.1) / 2)
    assert mixture.quantile([0, 1]).tolist() == [-np.inf, np.inf]
    assert str(mixture) == MIXTURE


@pytest.mark.parametrize("text", PLAIN_CDFS)
def test_each_family_against_its_definition_and_quadrature(text):
    model, shares = Distribution.parse(text), np.array([0.001, 0.4, 0.99999])
    cuts = model.quantile(shares)
    np.testing.assert_allclose(PLAIN_CDFS[text](cuts), shares, rtol=1e-9)
    np.testing.assert_allclose([model.below(cuts), model.above(cuts)], [shares, 1 - shares], rtol=1e-8)
    low, high = model.quantile([0, 1])
    for cut, start, share in zip([-np.inf, *cuts[1:]], [low, *cuts[1:]], [0, *shares[1:]]):
        amount = integrate.quad(lambda z: z * model.density(z), start, high, epsabs=0, epsrel=1e-7)[0]
        assert model.mean_above(cut) == pytest.approx(amount / (1 - share), rel=1e-6)


def test_tails():
    assert Distribution.parse("exponential(2, 0)").mean_above(200) == pytest.approx(202)
    assert np.isnan(Distribution.parse("uniform(0, 1)").mean_above(2))
    assert Distribution.parse("f(3, 2)").mean_above(1) == np.inf


@pytest.mark.parametrize(
    ("typed", "read", "unknowns"),
    [
        (" Normal ", "normal", 2),
        ("Reversed lognormal (limit = 1e+2)", "reversedlognormal(limit=100)", 2),
        ("0,25*normal(1,5; 2) +\nChi-square", "0.25 normal(mean=1.5, sd=2) + 0.75 chisquare(scale=1, origin=0)", 1),
        ("0.2 normal+gumbel+uniform(−1, +1)", "0.2 normal + gumbel + uniform(minimum=-1, maximum=1)", 5),
    ],
)
def test_text_as_people_type_it(typed, read, unknowns):
    model = Distribution.parse(typed)
    assert (str(model), model.unknowns) == (read, unknowns)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "write it as in"),
        ("normal(1, 2", "write it as in"),
        ("normal +", "write it as in"),
        ("cauchy", "use one of normal, lognormal"),
        ("normal(1,5)", "decimals with a point"),
        ("normal(1, 2, 3)", "takes mean, sd"),
        ("normal(1, mean=2)", "each once"),
        ("normal(sd=0)", "sd must be above 0"),
        ("normal(nan)", '"nan" is not a number'),
        ("normal(1e999)", "is not a number"),
        ("lognormal(470, 1)", "natural logarithms"),
        ("uniform(2, 2)", "below the maximum"),
        ("0.5 normal + 0.6 gamma", "add up to 1"),
        ("1 normal + gamma", "add up to 1"),
        ("+".join(["normal"] * 6), "at most 5"),
    ],
)
def test_wrong_text_says_why(text, cause):
    with pytest.raises(VariogridError, match=re.escape(cause)):
        Distribution.parse(text)


def test_without_data_only_an_origin_may_be_left_out():
    assert str(Distribution.parse("gamma(2, 3)").completed()) == "gamma(shape=2, scale=3, origin=0)"
    with pytest.raises(VariogridError, match="lacks sd"):
        Distribution.parse("normal(1)").completed()
    with pytest.raises(VariogridError, match="lacks its weight"):
        Distribution.parse("normal(1, 2) + normal(2, 2)").completed()
