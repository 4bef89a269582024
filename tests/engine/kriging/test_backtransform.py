import numpy as np
import pytest

from support.data import MEUSE_MODEL, meuse
from support.kriging import PLACES, covariance, meuse_with_distance, solve_plainly
from variogrid.engine import Kriging, Samples, Search, Targets, VariogridError, cross_validate
from variogrid.engine.kriging.backtransform import back_transform
from variogrid.engine.statistics.transforms import BoxCox
from variogrid.engine.supports.support import Support


@pytest.mark.parametrize("search", [Search(0), Search(0, radius=1e5)])
def test_the_lognormal_estimate_is_the_textbook_one(search):
    samples = meuse_with_distance(log=False)
    points, drift = samples.coordinates, np.column_stack([np.ones(155), samples.covariates])
    to_target = covariance(MEUSE_MODEL, points, PLACES[:1])[:, 0]
    weights, variance, mu = solve_plainly(covariance(MEUSE_MODEL, points, points), to_target, 0.66, drift, [1, 0.9])
    expected = np.exp(weights @ np.log(samples.values) + variance / 2 + mu)
    surface = Kriging(MEUSE_MODEL, search, transform="log", external_drift=True).fit(samples)
    found = surface.predict(Targets(PLACES[:1], [0.9]))
    assert (found.estimate[0], found.std_error[0]) == pytest.approx((expected, expected * np.expm1(variance) ** 0.5))


@pytest.mark.filterwarnings("ignore:The variogram model implies")
@pytest.mark.parametrize("power", [0.0, 0.5])
def test_estimates_are_unbiased_on_simulated_fields(power):
    """4000 independent fields, far apart, each of four samples and a point to estimate beside them."""
    model, fields = "0.1 nugget + 0.7 exponential(12)", 4000
    layout = np.array([(0, 0), (2, 1), (1, 3), (3, 3), (7, 5)], dtype=float)
    normal = np.random.default_rng(0).normal(size=(fields, 5)) @ np.linalg.cholesky(covariance(model, layout, layout)).T
    values = BoxCox(power).backward(2 + normal)
    points = layout + np.arange(fields)[:, None, None] * (1000, 0)
    method = Kriging(model, Search(4), transform="Box-Cox", box_cox_power=power)
    surface = method.fit(Samples(points[:, :4].reshape(-1, 2), values[:, :4].ravel()))
    truth = np.exp(2.4) if power == 0 else 4 + 0.8 / 4
    for targets in (Targets(points[:, 4]), Targets(points[:, 4], supports=Support.box([8, 8]))):
        estimates = surface.predict(targets).estimate
        # Three standard errors: 4% for the log, where leaving out mu would add 45%, and the variance too take 14%.
        assert abs(estimates.mean() - truth) < 3 * estimates.std() / fields**0.5 < 0.05 * truth


def test_quadrature_gives_the_closed_forms():
    estimate, variance, lagrange = np.array([9.0, 12.0]), np.array([0.3, 0.2]), np.array([0.05, -0.4])
    mean, spread = back_transform(BoxCox(0.5), estimate, variance + 2 * lagrange, variance, 0.0, 0.0)
    root = 1 + estimate / 2  # the back-transform is the square of a normal variable
    np.testing.assert_allclose(mean, root**2 + (variance + 2 * lagrange) / 4, rtol=1e-12)
    np.testing.assert_allclose(spread, root**2 * variance + variance**2 / 8, rtol=1e-12)
    nearly_log, log = (
        back_transform(BoxCox(power), estimate, variance + 0.4, variance, 0.4, 0.0) for power in (1e-9, 0)
    )
    np.testing.assert_allclose(nearly_log, log, rtol=1e-6)


@pytest.mark.parametrize("transform", ["log", "Box-Cox", "normal scores"])
def test_a_transform_honours_the_data_and_validates_in_their_units(transform):
    samples = meuse(log=False)
    surface = Kriging(transform=transform, anisotropy=False).fit(samples)
    at_samples = surface.predict(samples.coordinates)
    np.testing.assert_allclose(at_samples.estimate, samples.values, rtol=1e-6)
    assert at_samples.std_error.max() < 1e-3
    statistics = cross_validate(surface).statistics
    assert abs(statistics.bias) < 0.03 * samples.values.mean()
    assert statistics.rmse < 0.65 * samples.values.std()
    assert 0.85 < statistics.coverage[0.9] < 0.96


def test_measurement_error_is_in_the_units_of_the_data():
    samples = meuse(log=False)
    relative = Samples(samples.coordinates, samples.values, measurement_sd=samples.values / 1000)
    found = Kriging(MEUSE_MODEL, transform="log").fit(relative).predict(samples.coordinates[:3])
    np.testing.assert_allclose(found.std_error, samples.values[:3] / 1000, rtol=1e-3)


def test_what_a_transform_cannot_take_is_refused():
    with pytest.raises(VariogridError, match="need values above 0, but 2 are not"):
        Kriging(transform="log").fit(Samples([0, 1, 2, 3], [0, -1, 2, 3]))
    with pytest.raises(VariogridError, match="transform needs a model that levels off at a sill"):
        Kriging("0.0005 linear", transform="log").fit(meuse(log=False))


def test_a_sill_in_the_wrong_units_leaves_counted_gaps():
    with pytest.warns(UserWarning, match="model implies a variance"):
        prediction = Kriging("150000 spherical(900)", transform="log").fit(meuse(log=False)).predict(PLACES)
    assert np.isnan(prediction.estimate).all()
    assert list(prediction.gaps.values()) == [3]
