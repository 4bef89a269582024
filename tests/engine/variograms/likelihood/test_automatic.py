import numpy as np
import pytest

from support.data import gaussian_field, meuse, random_samples
from variogrid.engine import Kriging, Samples
from variogrid.engine.variograms.likelihood import restricted as likelihood


def fitted(coordinates, values):
    return Kriging().fit(Samples(coordinates, values)).model


@pytest.mark.parametrize("count", [350, 1200])  # the exact likelihood, and its approximation
def test_recovers_a_known_model(count):
    coordinates = random_samples(count).coordinates
    truth = "0.2 nugget + 1 matern(300, smoothness=1.5, minor=100, azimuth=60)"
    model = fitted(coordinates, 50 + gaussian_field(truth, coordinates))
    major, minor, _ = model.dominant.axes
    # One realisation of about 30 correlation areas fixes the parameters only this well.
    assert model.dominant.azimuth == pytest.approx(60, abs=12)
    assert (major, minor, model.nugget, model.sill) == pytest.approx((300, 100, 0.2, 1.2), rel=0.4)


def test_noise_gives_a_map_close_to_the_mean():
    samples = Samples(random_samples(150).coordinates, np.random.default_rng(2).normal(size=150))
    assert Kriging().fit(samples).predict(random_samples(200, 9).coordinates).estimate.std() < 0.25


@pytest.mark.parametrize(("length", "value"), [(1e-3, 1.0), (1 / 0.3048, 1e-6)])
def test_units_only_scale_the_model(length, value):
    samples = meuse()
    first, second = (
        fitted(samples.coordinates, samples.values),
        fitted(samples.coordinates * length, samples.values * value),
    )
    assert (second.dominant.shape, second.dominant.azimuth) == (first.dominant.shape, first.dominant.azimuth)
    # Parameters are rounded to five digits.
    np.testing.assert_allclose(np.array(second.dominant.axes) / length, first.dominant.axes, rtol=1e-4)
    np.testing.assert_allclose(np.array([second.nugget, second.sill]) / value**2, [first.nugget, first.sill], rtol=1e-4)


def test_the_exact_likelihood_is_the_textbook_one():
    samples = random_samples(60, side=1.0)
    drift = np.column_stack([np.ones(60), samples.coordinates[:, 0]])
    correlation = np.exp(-4 * np.linalg.norm(samples.coordinates[:, None] - samples.coordinates, axis=2))
    inverse = np.linalg.inv(correlation)
    normal = drift.T @ inverse @ drift
    residuals = samples.values - drift @ np.linalg.solve(normal, drift.T @ inverse @ samples.values)
    variance = residuals @ inverse @ residuals / 58
    deviance = 58 * np.log(variance) + np.linalg.slogdet(correlation)[1] + np.linalg.slogdet(normal)[1]
    model = likelihood.likelihood_of(samples.coordinates, np.column_stack([drift, samples.values]), 0)
    found = model.deviance(np.exp(-4 * np.sqrt(model.products[0] + model.products[2])))
    assert found[:2] == pytest.approx((deviance, variance))


def test_the_approximation_is_exact_for_a_markov_series():
    samples = random_samples(800, side=1.0, dimensions=1)
    columns = np.column_stack([np.ones(800), samples.values])
    exact, approximate = (
        likelihood._Exact(samples.coordinates, columns),
        likelihood._Vecchia(samples.coordinates, columns, 0),
    )
    found = [form.deviance(np.exp(-40 * np.sqrt(form.products[0])))[:2] for form in (exact, approximate)]
    assert found[1] == pytest.approx(found[0], rel=1e-5)
