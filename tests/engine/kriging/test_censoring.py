import numpy as np
import pytest
from scipy.special import ndtr, ndtri
from scipy.stats import truncnorm

from support.data import gaussian_field, random_samples, wave_field
from variogrid.engine import Kriging, Samples, Search, VariogramModel, cross_validate
from variogrid.engine.kriging import censoring
from variogrid.engine.kriging.censoring import stand_ins
from variogrid.engine.kriging.drift import Drift
from variogrid.engine.kriging.system import KrigingSystem
from variogrid.tools.bench.jobs import calibration

MODEL = VariogramModel.parse("0.1 nugget + 0.9 spherical(500)")


def equations(samples):
    return KrigingSystem(MODEL, [samples], Drift([samples], [0.0]))


def rain(count, share=0.7):
    points = random_samples(count).coordinates
    latent = wave_field(120)(points) + np.random.default_rng(0).normal(0, 0.2, count)
    return Samples(points, np.maximum(latent - np.quantile(latent, share), 0) ** 1.5)


@pytest.mark.parametrize("side", [-1, 1])
def test_one_censored_sample_gets_the_moments_of_a_truncated_normal(side):
    samples = random_samples(12)
    others = Kriging(MODEL, mean=0.0).fit(samples.take(slice(1, None))).predict(samples.coordinates[:1])
    limit = (samples.values[0] - others.estimate[0]) / others.std_error[0]
    exact = truncnorm(*sorted((limit, side * np.inf)), others.estimate[0], others.std_error[0])
    bounds = np.full((12, 2), np.nan)
    bounds[0] = sorted((samples.values[0], side * np.inf))
    replaced, expected, _ = stand_ins(Samples(samples.coordinates, samples.values, bounds=bounds), equations)
    kriged = Kriging(MODEL, mean=0.0).fit(replaced).predict(samples.coordinates[:1])
    assert expected[0] == pytest.approx(exact.mean(), abs=1e-6)
    assert (kriged.estimate[0], kriged.variance[0]) == pytest.approx(
        (exact.mean(), exact.var()), abs=censoring._SETTLED
    )


def test_many_agree_with_gibbs_sampling():
    points, generator = random_samples(40).coordinates, np.random.default_rng(0)
    truth = gaussian_field(str(MODEL), points)
    rows, values = np.flatnonzero(truth < 0.3), np.maximum(truth, 0.3)
    precision, chains = np.linalg.inv(1 - MODEL.gamma(points[:, None] - points)), np.tile(values, (3000, 1))
    for _ in range(40):
        for row in rows:
            spread, mean = precision[row, row] ** -0.5, chains[:, row] - chains @ precision[row] / precision[row, row]
            chains[:, row] = mean + spread * ndtri(generator.random(3000) * ndtr((0.3 - mean) / spread))
    bounds = np.where(truth[:, None] < 0.3, [-np.inf, 0.3], np.nan)
    replaced, expected, _ = stand_ins(Samples(points, values, bounds=bounds), equations)
    np.testing.assert_allclose(expected, chains.mean(axis=0), atol=0.05)
    spreads = Kriging(MODEL, mean=0.0).fit(replaced).predict(points[rows]).std_error
    np.testing.assert_allclose(spreads, chains.std(axis=0)[rows], rtol=0.07)


def test_near_neighbours_stand_for_all_in_a_large_survey(monkeypatch):
    samples, method = rain(400), Kriging(MODEL, transform="normal scores")
    places = random_samples(300, 1).coordinates
    local = method.fit(samples).predict(places).estimate
    monkeypatch.setattr(censoring, "_EXACT_UP_TO", 400)
    np.testing.assert_allclose(local, method.fit(samples).predict(places).estimate, atol=0.03 * samples.values.std())


@pytest.mark.parametrize("tool", ["kriging", "kriging3d"])
def test_the_mean_of_a_field_with_many_zeros_is_kept(tool):
    assert abs(calibration.zeros(np.random.default_rng(0), 12, tool, 0.8)) < 0.15


@pytest.mark.parametrize("search", [Search(), Search(max_points=12)])
def test_the_map_has_the_mean_of_its_points_unless_ties_are_left_alone(search):
    samples, places = rain(500, 0.8), random_samples(3000, 1).coordinates
    surface, plain = (
        Kriging(search=search, transform="normal scores", censor_ties=on).fit(samples) for on in (True, False)
    )
    level = Kriging().fit(samples).predict(places).estimate.mean()
    assert surface.predict(places).estimate.mean() == pytest.approx(level, rel=0.08)
    assert plain.predict(places).estimate.mean() < 0.88 * level
    at_points = surface.predict(samples.coordinates)
    np.testing.assert_array_equal([at_points.estimate, at_points.variance], [samples.values, 0 * samples.values])


@pytest.mark.parametrize("scheme", ["leave-one-out", "k-fold", "like the map"])
def test_validation_does_not_take_a_vague_stand_in_for_an_error_of_measurement(scheme):
    surface = Kriging(transform="normal scores").fit(rain(150))
    checked = cross_validate(surface, scheme, places=1.3 * random_samples(200, 1).coordinates)
    assert np.sqrt(np.mean(checked.std_error**2)) == pytest.approx(checked.statistics.rmse, rel=0.35)


def test_a_ceiling_is_the_mirror_of_a_floor():
    samples, places, method = rain(80), random_samples(50, 1).coordinates, Kriging(MODEL, transform="normal scores")
    floor, ceiling = (method.fit(samples.with_values(sign * samples.values)).predict(places) for sign in (1, -1))
    np.testing.assert_allclose(ceiling.estimate, -floor.estimate, atol=1e-9)
