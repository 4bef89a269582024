import numpy as np
import pytest
from scipy import stats

from variogrid.engine.statistics.distributions.fitting import fit_distribution

# scipy's own forms, so that neither the draws nor the likelihoods pass through the engine.
FORMS = {
    "normal": stats.norm,
    "exponential": lambda scale, origin: stats.expon(origin, scale),
    "uniform": lambda minimum, maximum: stats.uniform(minimum, maximum - minimum),
    "gamma": lambda shape, scale, origin: stats.gamma(shape, origin, scale),
    "reversedlognormal": lambda logmean, logsd, limit: Mirrored(stats.lognorm(logsd, -limit, np.exp(logmean))),
}
THREE = [(0.1, "normal", (1.27, 0.35)), (0.3, "exponential", (2, 0.1)), (0.6, "uniform", (0, 4))]


class Mirrored:
    def __init__(self, form):
        self.pdf, self.ppf = lambda values: form.pdf(-values), lambda shares: -form.isf(shares)


def draw(parts, count, seed):
    random = np.random.default_rng(seed)
    counts = random.multinomial(count, [weight for weight, _, _ in parts])
    return np.concatenate([FORMS[name](*own).ppf(random.random(n)) for n, (_, name, own) in zip(counts, parts)])


def fitted(values, parts):
    fit = fit_distribution(values, " + ".join(name for _, name, _ in parts))
    return [(part.weight, part.name, part.values) for part in fit.distribution.components]


def log_likelihood(values, parts):
    return np.log(sum(weight * FORMS[name](*own).pdf(values) for weight, name, own in parts)).sum()


@pytest.mark.parametrize(
    ("truth", "count"),
    [
        (THREE, 2000),
        ([(0.3, "uniform", (0.2, 1.9)), (0.7, "uniform", (3.4, 10))], 500),
        ([(0.7, "exponential", (1, 0)), (0.3, "exponential", (2, 3))], 20_000),
        ([(0.4, "gamma", (0.7, 2, 1)), (0.6, "normal", (2, 2))], 1000),
        ([(0.5, "reversedlognormal", (-0.4, 0.5, 0.8)), (0.5, "uniform", (7, 8.7))], 2000),
    ],
)
def test_a_mixture_with_bounds_reaches_the_likelihood_of_the_truth(truth, count):
    values = draw(truth, count, 1)
    assert log_likelihood(values, fitted(values, truth)) >= log_likelihood(values, truth)


def test_the_bounds_of_rounded_values_lie_half_a_step_outside_them():
    truth = [(0.5, "uniform", (0.5, 10.5)), (0.5, "uniform", (20.5, 25.5))]
    bounds = [own for _, _, own in fitted(draw(truth, 3000, 0).round(), truth)]
    # An end class that holds 150 values gives the bound a standard error of 0.08.
    np.testing.assert_allclose(bounds, [own for _, _, own in truth], atol=0.25)


def test_a_few_values_that_lie_close_together_are_not_a_population():
    values = np.r_[np.random.default_rng(0).normal(size=150), 0.7 + 1e-6 * np.arange(4)]
    assert min(part.values[1] for part in fit_distribution(values, "normal + normal").distribution.components) > 0.05


def test_a_narrow_population_of_many_values_is_found():
    truth = [(0.95, "normal", (0, 1)), (0.05, "normal", (0.7, 0.01))]
    weight, _, (mean, sd) = fitted(draw(truth, 2000, 0), truth)[1]
    assert (weight, mean, sd) == pytest.approx((0.05, 0.7, 0.01), rel=0.3)  # 3 standard errors of 100 values


def test_a_population_of_one_outlier_is_pointed_out():
    values = np.r_[np.random.default_rng(0).normal(size=100), 1000]
    assert fit_distribution(values, "normal + normal").has_slight_component


def test_the_population_of_many_equal_values_lies_around_them():
    values = np.r_[np.zeros(160), np.random.default_rng(0).lognormal(size=140)]
    uniform = fit_distribution(values, "uniform + exponential").distribution.components[0]
    assert -0.1 < uniform.values[0] < 0 < uniform.values[1] < 0.1
