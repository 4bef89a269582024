import numpy as np
import pytest

from support.data import gaussian_field, random_samples
from variogrid.engine import Cokriging, Kriging, MultiGaussianKriging, Samples, Support, Targets, VariogridError
from variogrid.tools.bench.jobs import calibration

PLACES = random_samples(60, 5).coordinates


@pytest.mark.parametrize("count", [10, 20])
def test_intervals_hold_with_few_points_thanks_to_the_allowance(count):
    allowed, plain = (
        calibration.few_points(np.random.default_rng(0), 40, method, count)
        for method in (Kriging(), Kriging(error_allowance=[1]))
    )
    assert allowed == pytest.approx(0.9, abs=0.04)
    assert plain < allowed - 0.035


def test_it_is_near_a_plain_average_over_the_likelihood_of_other_models():
    points = random_samples(15).coordinates
    samples = Samples(points, gaussian_field("0.1 nugget + 1 exponential(600)", points))
    fitted, rows = Kriging().fit(samples).predict(PLACES), []
    for length in np.geomspace(100, 5000, 12):
        for shape in (f"exponential({length})", f"matern({length}, smoothness=1.5)"):
            for nugget in np.geomspace(0.002, 2, 7):
                surface = Kriging(f"{nugget} nugget + 1 {shape}").fit(samples)
                inverse = np.linalg.inv(1 + nugget - surface.model.gamma(points[:, None] - points))
                residuals = samples.values - inverse.sum(axis=0) @ samples.values / inverse.sum()
                squares, own = residuals @ inverse @ residuals, surface.predict(PLACES)
                weight = np.sqrt(np.linalg.det(inverse) / inverse.sum() / squares**14)
                rows.append((weight, own.variance * squares / 12 + (own.estimate - fitted.estimate) ** 2))
    weights, variances = zip(*rows)
    ratios = fitted.std_error / np.sqrt(np.average(variances, axis=0, weights=weights))
    assert np.median(ratios) == pytest.approx(1, abs=0.05)
    assert 0.8 < ratios.min() < ratios.max() < 1.25


@pytest.mark.parametrize("settings", [{}, {"trend": 1}, {"mean": 3.0}, {"transform": "log"}, {"measurement_sd": 0.1}])
def test_a_typed_model_gets_none_and_the_two_numbers_repeat_it(settings):
    samples = random_samples(25)
    samples = samples.with_values(samples.values + 3)
    fitted = Kriging(**settings).fit(samples)
    allowance, ours = fitted.method.error_allowance, fitted.predict(PLACES)
    typed = Kriging(fitted.model, **settings).fit(samples).predict(PLACES)
    again = Kriging(fitted.model, **settings, error_allowance=allowance).fit(samples).predict(PLACES)
    np.testing.assert_array_equal(typed.estimate, ours.estimate)
    np.testing.assert_array_equal(again.variance, ours.variance)
    assert (ours.variance > typed.variance).all()


def test_the_extra_error_acts_like_a_nugget():
    samples, model = random_samples(25), "1 spherical(500)"
    plain, allowed = (Kriging(model, error_allowance=given).fit(samples) for given in (None, (2, 0.5)))
    blocks = Targets(PLACES, supports=Support.box([50, 50]))
    np.testing.assert_allclose(allowed.predict(PLACES).variance, 4 * plain.predict(PLACES).variance + 0.25)
    np.testing.assert_allclose(allowed.predict(blocks).variance, 4 * plain.predict(blocks).variance)
    np.testing.assert_allclose(allowed.predict(samples.coordinates).variance, 0, atol=1e-12)


def test_data_without_noise_get_hardly_any_extra_error():
    points = random_samples(80).coordinates
    surface = Kriging().fit(Samples(points, np.sin(points[:, 0] / 300) + np.cos(points[:, 1] / 400)))
    assert surface.allowance.extra < 0.005


def test_cokriging_and_chances_allow_for_a_fitted_model_too():
    samples = random_samples(20)
    secondary = Samples(samples.coordinates, samples.values + random_samples(20, 1).values)
    assert Cokriging(secondary=secondary).fit(samples).method.error_allowance is not None
    fitted = MultiGaussianKriging(quantiles=[0.25, 0.75]).fit(samples)
    typed = MultiGaussianKriging(quantiles=[0.25, 0.75], model=fitted.models).fit(samples)
    allowed, plain = (np.diff(surface.predict(PLACES).estimate[:, 1:]) for surface in (fitted, typed))
    assert (allowed > plain).all()
    np.testing.assert_array_equal(fitted.method.fit(samples).predict(PLACES).estimate, fitted.predict(PLACES).estimate)


@pytest.mark.parametrize("given", [(), (0,), (1, -1), (1, 2, 3), (np.inf,)])
def test_a_senseless_allowance_is_refused(given):
    with pytest.raises(VariogridError, match="factor above 0"):
        Kriging(error_allowance=given)
