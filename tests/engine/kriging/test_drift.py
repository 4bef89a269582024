import pickle
from dataclasses import replace

import numpy as np
import pytest

from support.data import MEUSE_MODEL, gaussian_field, meuse, random_samples
from support.kriging import (
    PLACES,
    assert_leave_one_out_is_refitting,
    assert_prediction,
    covariance,
    meuse_with_distance,
)
from variogrid.engine import Kriging, Samples, Search, Targets, VariogridError, VariogridWarning, cross_validate

TARGETS = Targets(PLACES, [0.5, 0.3, 0.2])


@pytest.mark.parametrize(
    ("settings", "estimates", "variances"),
    [
        ({"trend": 1}, [5.337483296, 5.057647190, 5.932398597], [0.188571474, 0.175830175, 0.122513722]),
        (
            {"trend": 2, "search": Search(20)},
            [5.196045497, 4.963628490, 5.905737316],
            [0.195205433, 0.185022111, 0.122899482],
        ),
        ({"external_drift": True}, [5.654786247, 5.805992724, 6.390277307], [0.192027972, 0.193698288, 0.129469656]),
        (
            {"external_drift": True, "regression": True},
            [5.654786247, 5.805992724, 6.390277307],
            [0.192027972, 0.193698288, 0.129469656],
        ),
        (
            {"external_drift": True, "search": Search(16)},
            [5.413979686, 5.940089103, 6.428900312],
            [0.250329480, 0.448327355, 0.171653772],
        ),
        (
            {"measurement_sd": 0.2, "search": Search(16)},
            [5.269345985, 5.084270494, 5.950107543],
            [0.204242468, 0.189101638, 0.131306833],
        ),
    ],
)
def test_agrees_with_gstat(settings, estimates, variances):
    surface = pickle.loads(pickle.dumps(Kriging(MEUSE_MODEL, **settings).fit(meuse_with_distance())))
    assert_prediction(surface.predict(TARGETS), estimates, variances)
    np.testing.assert_allclose(surface.predict(TARGETS, variance=False).estimate, estimates, atol=1e-8)


def test_regression_kriging_is_a_gls_trend_plus_kriged_residuals():
    samples = meuse_with_distance()
    points, drift = samples.coordinates, np.column_stack([np.ones(155), samples.covariates])
    among = covariance(MEUSE_MODEL, points, points)
    doubt = np.linalg.inv(drift.T @ np.linalg.solve(among, drift))
    beta = doubt @ drift.T @ np.linalg.solve(among, samples.values)
    estimates, variances = [], []
    for place, covariate in zip(PLACES, TARGETS.covariates[:, 0]):
        near = np.argsort(np.linalg.norm(points - place, axis=1))[:12]
        to_target = covariance(MEUSE_MODEL, points[near], place[None])[:, 0]
        weights = np.linalg.solve(among[np.ix_(near, near)], to_target)
        misfit = np.array([1, covariate]) - weights @ drift[near]
        estimates.append(weights @ samples.values[near] + misfit @ beta)
        variances.append(0.66 - weights @ to_target + misfit @ doubt @ misfit)
    surface = Kriging(MEUSE_MODEL, Search(12), external_drift=True, regression=True).fit(samples)
    assert_prediction(surface.predict(TARGETS), estimates, variances)
    assert surface.trend_coefficients()[0][1:] == pytest.approx((beta[1], doubt[1, 1] ** 0.5))


@pytest.mark.parametrize("search", [Search(0), Search(12), Search(110)])
@pytest.mark.parametrize("model", ["0.1 nugget + 1 spherical(300)", "0.01 power(1.2)"])
def test_a_quadratic_is_reproduced_at_any_offset(model, search):
    def quadratic(points):
        return 3 + points[:, 0] / 50 - (points[:, 1] / 400) ** 2 + points.prod(axis=1) / 1e5

    points, targets = random_samples(150).coordinates, random_samples(5, 1).coordinates
    surface = Kriging(model, search, trend=2).fit(Samples(points + 5e6, quadratic(points)))
    np.testing.assert_allclose(surface.predict(targets + 5e6).estimate, quadratic(targets), atol=1e-7)
    assert [row[1] for row in surface.trend_coefficients()[2:]] == pytest.approx([0, 1e-5, -1 / 400**2], abs=1e-11)


@pytest.mark.parametrize("search", [Search(0), Search(20)])
@pytest.mark.parametrize(
    "settings",
    [{"trend": 2}, {"external_drift": True, "transform": "log"}, {"measurement_sd": 0.2}, {"transform": "Box-Cox"}],
)
def test_leave_one_out_is_refitting(settings, search):
    samples = meuse_with_distance(log=settings.get("transform") is None)
    assert_leave_one_out_is_refitting(Kriging(MEUSE_MODEL, search, **settings).fit(samples))


def test_the_model_is_fitted_with_the_drift_taken_out():
    points = random_samples(120).coordinates
    field = gaussian_field("0.1 nugget + 1 exponential(200)", points)
    flat, steep = (Kriging(trend=1).fit(Samples(points, field + slope * points[:, 0])).model for slope in (0, 0.5))
    assert steep.sill == pytest.approx(flat.sill, rel=1e-3)
    assert 0.5 < steep.sill < 2.2


def test_external_drift_beats_ordinary_kriging_on_meuse():
    ordinary, external = (
        cross_validate(Kriging(external_drift=drift).fit(meuse_with_distance())).statistics for drift in (False, True)
    )
    assert external.rmse < ordinary.rmse
    assert 0.8 < external.z_variance < 1.2


@pytest.mark.parametrize("neighbours", [8, 101])
@pytest.mark.parametrize("jitter", [0, 1e-4])
def test_a_covariate_that_is_constant_nearby_keeps_its_overall_effect(neighbours, jitter):
    generator = np.random.default_rng(0)
    points = generator.random((300, 2)) * 1000
    rock = (points[:, 0] > 700) + jitter * generator.normal(size=300)
    samples = Samples(points, 10 * rock + 0.1 * generator.normal(size=300), rock)
    surface = Kriging("0.01 nugget", Search(neighbours), external_drift=True).fit(samples)
    outcrop = surface.predict(Targets([(20, 500)], [1.0]))
    assert outcrop.estimate[0] == pytest.approx(10, abs=0.1)
    assert outcrop.std_error[0] < 0.2
    assert list(outcrop.remarks.values()) == [1]


def test_collinear_neighbours_do_not_give_a_wild_slope():
    generator = np.random.default_rng(0)
    points = np.column_stack(
        [np.tile(np.arange(50.0), 3), np.repeat([0, 100, 200], 50) + generator.normal(size=150) / 100]
    )
    samples = Samples(points, points[:, 1] / 50 + generator.normal(size=150) / 10)
    prediction = Kriging("0.01 nugget", Search(10), trend=1).fit(samples).predict([(25, 30)])
    assert prediction.estimate[0] == pytest.approx(0.6, abs=0.1)
    assert sum(prediction.remarks.values()) == 1


def test_terms_that_add_nothing_are_named_and_left_out():
    samples = meuse_with_distance()
    padded = replace(samples, covariates=np.column_stack([samples.covariates, [7] * 155, 1 - 2 * samples.covariates]))
    with pytest.warns(VariogridWarning) as caught:
        surface = Kriging(MEUSE_MODEL, external_drift=True, covariate_names=("a", "b", "c")).fit(padded)
    assert [str(warning.message)[:3] for warning in caught] == ['"b"', '"c"']
    estimate = surface.predict(Targets(PLACES[:1], [(0.5, 9, 9)])).estimate
    assert estimate[0] == pytest.approx(5.654786247)


def test_a_target_without_its_covariate_has_no_estimate():
    surface = Kriging(MEUSE_MODEL, external_drift=True).fit(meuse_with_distance())
    prediction = surface.predict(Targets(PLACES, [0.5, np.nan, 0.2]))
    assert np.isnan(prediction.estimate).tolist() == [False, True, False]
    assert prediction.gaps == {"a covariate has no value there": 1}
    with pytest.raises(VariogridError, match="same covariates"):
        surface.predict(PLACES)


@pytest.mark.filterwarnings("ignore:The variogram model implies")
@pytest.mark.parametrize("search", [Search(0), Search(16)])
def test_measurement_error_is_filtered_point_by_point(search):
    samples = meuse()
    errors = np.where(np.arange(155) == 40, 1e4, 0.0)
    noisy = (
        Kriging(MEUSE_MODEL, search).fit(replace(samples, measurement_sd=errors)).predict(samples.coordinates[39:41])
    )
    others = samples.take(np.arange(155) != 40)
    without = (
        Kriging(MEUSE_MODEL, Search(max(0, search.max_points - 1))).fit(others).predict(samples.coordinates[40:41])
    )
    assert_prediction(noisy, [samples.values[39], without.estimate[0]], [0, without.variance[0]], 1e-6)


def test_known_errors_are_kept_out_of_the_fitted_nugget():
    points = random_samples(200).coordinates
    errors = np.tile([0.05, 1.0], 100)
    values = gaussian_field("1 exponential(400)", points) + errors * np.random.default_rng(1).normal(size=200)
    surface = Kriging(anisotropy=False).fit(Samples(points, values, measurement_sd=errors))
    assert surface.model.nugget < 0.15  # against 0.5 for the mean error variance
    assert 0.75 < cross_validate(surface).statistics.z_variance < 1.25


def test_repeated_measurements_average_their_error_away():
    samples = Samples([0, 0, 0, 0], [1, 2, 3, 4], measurement_sd=[2] * 4)
    with pytest.warns(VariogridWarning):
        assert_prediction(Kriging("1 spherical(5)", mean=0).fit(samples).predict([0]), [1.25], [0.5])


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"mean": 0, "trend": 1}, "known mean cannot be combined"),
        ({"trend": 3}, "0, 1 or 2"),
        ({"external_drift": True}, "needs covariates"),
        ({"measurement_sd": -1}, "cannot be negative"),
        (
            {"model": "0.001 linear", "trend": 1, "regression": True},
            "Regression kriging needs a model that levels off at a sill",
        ),
        ({"trend": 2}, "needs 8 points"),
    ],
)
def test_impossible_settings_are_refused(settings, message):
    with pytest.raises(VariogridError, match=message):
        Kriging(**settings).fit(random_samples(7))
