import pickle

import numpy as np
import pytest

from variogrid.engine import Samples, SpaceTimeKriging, SpaceTimeModel, Targets, VariogridError
from variogrid.engine.io.text.dates import date_text, parse_days
from variogrid.engine.spacetime import method
from variogrid.engine.spacetime.times import default_times

MODEL = SpaceTimeModel.parse(
    "1 exponential(900) * constant + 0.3 nugget * constant + 1 constant * seasonal(12) + 0.2 constant * nugget"
    " + 0.6 matern(600, smoothness=1.5, minor=400, azimuth=30) * exponential(9) + 0.1 nugget * nugget"
)


def network(stations, times, kept=0.8, seed=0, jitter=0.0):
    generator = np.random.default_rng(seed)
    points = np.column_stack(
        [np.repeat(generator.uniform(0, 1000, (stations, 2)), times, 0), np.tile(np.arange(times), stations)]
    )
    points[:, 2] += generator.uniform(-jitter, jitter, len(points))
    return points[generator.random(len(points)) < kept]


def covariance(first, second, model=MODEL):
    return model.sill - model.gamma(first[:, None] - second)


def drawn(points, model=MODEL, seed=0):
    return np.linalg.cholesky(covariance(points, points, model)) @ np.random.default_rng(seed).normal(size=len(points))


def cells(time, along=25):
    return np.column_stack([np.indices((along, along)).reshape(2, -1).T * 1000 / along, np.full(along**2, time)])


def test_a_separable_model_gives_the_values_of_gstat():
    """From gstat 2.1-0: krigeST with vgmST("separable", vgm(0.9, "Sph", 400, 0.1), vgm(0.8, "Exp", 6, 0.2), sill =
    2).
    """
    samples = Samples([[0, 0, 0], [0, 0, 4], [200, 50, 0], [200, 50, 2], [90, 300, 4]], [3, 5, 4, 7, 1])
    model = "2 (0.1 nugget + 0.9 spherical(400)) * (0.2 nugget + 0.8 exponential(18))"
    found = SpaceTimeKriging(model).fit(samples).predict([[0, 0, 2], [100, 100, 4], [100, 100, 1]])
    np.testing.assert_allclose(
        [found.estimate, found.variance],
        [[4.5928231, 4.26866911, 4.13239736], [1.01630565, 1.38302491, 1.58581722]],
        atol=1e-7,
    )


@pytest.mark.parametrize("with_covariate", [False, True])
def test_a_map_and_single_targets_equal_the_plain_equations(with_covariate):
    points = network(12, 15)
    targets = np.vstack([cells(6.0), [*points[3, :2], 6.0], [*points[40, :2], 6.0]])
    terms = [np.array([np.ones(len(one)), one[:, 0] ** 2])[: 1 + with_covariate] for one in (points, targets)]
    covariates, values = [one[1:].T if with_covariate else None for one in terms], drawn(points)
    among = np.block([[covariance(points, points), terms[0].T], [terms[0], np.zeros((len(terms[0]),) * 2)]])
    right = np.vstack([covariance(points, targets), terms[1]])
    weights = np.linalg.solve(among, right)
    expected = np.array([values @ weights[: len(points)], MODEL.sill - np.sum(weights * right, axis=0)])
    surface = pickle.loads(pickle.dumps(SpaceTimeKriging(MODEL).fit(Samples(points, values, covariates[0]))))
    for rows in (slice(None), slice(-4, None)):
        found = surface.predict(Targets(targets, covariates[1]).take(rows))
        np.testing.assert_allclose([found.estimate, found.variance], expected[:, rows], atol=1e-7)


@pytest.mark.parametrize(("stations", "times", "jitter"), [(30, 60, 0.0), (30, 60, 0.4), (200, 9, 0.0)])
def test_averages_and_patches_stand_for_all_the_readings_without_a_seam(stations, times, jitter, monkeypatch):
    points = network(stations, times, jitter=jitter)
    samples, line = Samples(points, drawn(points)), np.linspace([0, 100, times // 2], [1000, 800, times // 2], 3000)
    targets = np.vstack([line, points[::40] + np.array([0, 0, 0.5])])
    exact = SpaceTimeKriging(MODEL).fit(samples).predict(targets)
    monkeypatch.setattr(method, "EXACT_UP_TO", 100)
    ours = SpaceTimeKriging(MODEL).fit(samples).predict(targets)
    assert np.sqrt(np.mean((ours.estimate - exact.estimate) ** 2 / exact.variance)) < 0.1
    np.testing.assert_allclose(ours.std_error, exact.std_error, rtol=0.03)
    assert np.abs(np.diff(ours.estimate[:3000])).max() < 1.3 * np.abs(np.diff(exact.estimate[:3000])).max()


def test_a_fitted_model_does_nearly_as_well_as_the_true_one_and_can_be_typed_back():
    points = network(30, 40, 1.0)
    values, is_known = drawn(points), np.random.default_rng(1).random(len(points)) < 0.6
    samples, targets = Samples(points[is_known], values[is_known]), points[~is_known]
    fitted = SpaceTimeKriging(period=12).fit(samples)
    ours, best = fitted.predict(targets), SpaceTimeKriging(MODEL).fit(samples).predict(targets)
    errors = [np.sqrt(np.mean((one.estimate - values[~is_known]) ** 2)) for one in (ours, best)]
    assert errors[0] < 1.05 * errors[1]
    assert np.mean(np.abs(ours.estimate - values[~is_known]) < 1.645 * ours.std_error) == pytest.approx(0.9, abs=0.04)
    assert "constant * seasonal(12)" in str(fitted.model)
    again = SpaceTimeKriging(str(fitted.model)).fit(samples).predict(targets)
    np.testing.assert_array_equal(again.estimate, ours.estimate)


def test_non_detects_do_better_than_half_the_limit():
    points = network(25, 16, 1.0)
    values, is_known = np.exp(drawn(points)), np.arange(len(points)) % 3 > 0
    limit = np.quantile(values, 0.55)
    is_below, errors = values[is_known] < limit, []
    for bounds in (np.where(is_below[:, None], [0, limit], np.nan), None):
        samples = Samples(points[is_known], np.where(is_below, limit / 2, values[is_known]), bounds=bounds)
        estimate = SpaceTimeKriging(transform="log").fit(samples).predict(points[~is_known]).estimate
        errors.append(np.sqrt(np.mean(np.log(estimate / values[~is_known]) ** 2)))
    assert errors[0] < 0.85 * errors[1]


@pytest.mark.parametrize("shape", [(1, 30), (30, 2), (3, 4)])
def test_one_station_two_dates_and_a_dozen_readings_can_be_fitted(shape):
    points = network(*shape, kept=1.0)
    surface = SpaceTimeKriging().fit(Samples(points, drawn(points)))
    np.testing.assert_allclose(surface.predict(points).estimate, drawn(points), atol=1e-4)
    assert np.isfinite(surface.predict(cells(0.5, 3)).std_error).all()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1 spherical(900)", "not a term"),
        ("1 seasonal(3) * constant", "not a term"),
        ("1 nugget * seasonal()", "not a term"),
        ("1 nugget * nugget +", "not a term"),
        ("-1 nugget * nugget", "not a term"),
        ("1 linear * constant", "has no sill"),
        ("1 sperical(9) * constant", "is not a model"),
        ("0 nugget * nugget", "zero everywhere"),
    ],
)
def test_a_model_that_cannot_be_read_says_why(text, words):
    with pytest.raises(VariogridError, match=words):
        SpaceTimeModel.parse(text)


def test_model_text_reads_back():
    assert SpaceTimeModel.parse(str(MODEL)) == MODEL
    assert SpaceTimeModel.parse("1e+3 nugget*constant+2E-1 Constant * exponential(1e+2)").sill == 1000.2


@pytest.mark.parametrize(
    ("days", "expected"),
    [
        (40, ["2024-01-10", "2024-01-11"]),
        (300, ["2024-01-10", "2024-01-17"]),
        (900, ["2024-02-01", "2024-03-01"]),
        (9000, ["2025-01-01", "2026-01-01"]),
    ],
)
def test_the_default_dates_are_those_sampled_or_a_round_step(days, expected):
    times = default_times(parse_days("2024-01-10") + np.arange(days), True)
    assert len(times) <= 60
    assert list(map(date_text, times[:2])) == expected


def test_the_default_numbers_are_round():
    np.testing.assert_allclose(default_times(np.linspace(1903.3, 2020, 500), False), np.arange(1904, 2021, 2))
