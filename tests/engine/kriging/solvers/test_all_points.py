"""The automatic search gives the kriging of all the samples, as the one dense system does."""

import pickle
from dataclasses import replace

import numpy as np
import pytest

from support.data import lattice, survey, survey_layout
from variogrid.engine import (
    Grid,
    Kriging,
    MultiGaussianKriging,
    Resampled,
    Samples,
    Search,
    Support,
    Targets,
    VariogramModel,
    VariogridWarning,
    cross_validate,
)
from variogrid.engine.kriging.solvers.all_points import solver, variance
from variogrid.engine.kriging.solvers.all_points.summation import Accuracy, Summation
from variogrid.engine.runtime.parallel import using_threads

MODEL = "0.05 nugget + 1 matern(scale=80, smoothness=1.5)"
LAYOUTS = ["even", "lines", "clusters", "mixed"]
# With the noise and the smoothness of data that suit each.
MODELS = [
    ("0.1 nugget + 1 spherical(300)", 0.3, 0.5),
    ("1 exponential(400)", 0.0, 0.5),
    ("1 spherical(50)", 0.0, 0.5),
    ("0.0001 nugget + 1 matern(scale=80, smoothness=1.5)", 0.01, 1.5),
    ("1 nugget + 1 matern(scale=80, smoothness=2.5)", 1.0, 2.5),
    ("0.01 nugget + 1 gaussian(200)", 0.1, 6),
    ("0.02 nugget + 0.5 spherical(400, minor=80, azimuth=30) + 0.5 exponential(120, minor=40, azimuth=110)", 0.1, 0.5),
]


def places(samples, seed=5):
    """All over the survey, close to samples, on samples, and beyond the survey."""
    generator, some = np.random.default_rng(seed), samples.coordinates[:: len(samples) // 60]
    beyond = generator.uniform(-600, 1600, (30, 2))
    return np.vstack([generator.random((400, 2)) * 1000, some + generator.normal(size=some.shape), some[:9], beyond])


def assert_like_dense(method, samples, targets):
    surface = method.fit(samples)
    assert surface.method.search.max_points is None
    found, exact = (one.predict(targets) for one in (surface, replace(method, search=Search(0)).fit(samples)))
    np.testing.assert_allclose(found.estimate, exact.estimate, rtol=0, atol=0.005 * samples.values.std())
    np.testing.assert_allclose(found.std_error, exact.std_error, rtol=0.05, atol=1e-5 * samples.values.std())


@pytest.mark.parametrize("kind", LAYOUTS)
@pytest.mark.parametrize(("model", "noise", "smoothness"), MODELS)
def test_every_model_on_every_layout(kind, model, noise, smoothness):
    samples, _ = survey(kind, 1400, noise, len(model), smoothness)
    assert_like_dense(Kriging(model), samples, places(samples))


@pytest.mark.parametrize("kind", LAYOUTS)
@pytest.mark.parametrize(("model", "noise", "smoothness"), [MODELS[0], MODELS[3], (MODEL, 0.2, 1.5)])
def test_the_shortcuts_for_many_samples(kind, model, noise, smoothness, monkeypatch):
    monkeypatch.setattr(variance, "_FEW_SAMPLES", 0)
    samples, _ = survey(kind, 2000, noise, 7, smoothness)
    assert_like_dense(Kriging(model), samples, places(samples))


@pytest.mark.parametrize(
    "model",
    [
        "0.05 nugget + 1 hole(150)",
        "0.05 nugget + 1 matern(300, smoothness=0.8)",
        "0.05 nugget + 0.5 spherical(inf, minor=200, azimuth=20) + 0.5 exponential(300)",
        "0.05 nugget + 1 exponential(40000)",
        "0.05 nugget + 1 exponential(0.5)",
        "1 nugget",
    ],
)
@pytest.mark.filterwarnings("ignore:The variogram model implies")
def test_unusual_models(model):
    samples, _ = survey("even", 1100, 0.2, smoothness=2.5)
    assert_like_dense(Kriging(model), samples, places(samples))


@pytest.mark.parametrize("points", [lattice(35, 35, 29.0), np.column_stack([np.arange(1200) / 1.2] * 2)])
def test_a_lattice_and_a_single_straight_line(points):
    samples = Samples(points, survey("even", 10, 0)[1](points) + np.random.default_rng(0).normal(0, 0.2, len(points)))
    assert_like_dense(Kriging(MODEL), samples, places(samples))


@pytest.mark.parametrize("count", [300, 1400])  # weights from the matrix, and from conjugate gradients
@pytest.mark.parametrize("kind", ["even", "lines"])
@pytest.mark.parametrize(
    "settings",
    [
        {"mean": 0.5},
        {"trend": 2},
        {"external_drift": True, "trend": 1, "regression": True},
        {"measurement_sd": 0.5},
        {"transform": "log", "trend": 1},
        {"transform": "normal scores"},
        {"transform": "Box-Cox", "box_cox_power": 0.25, "measurement_sd": 0.1},
    ],
    ids=str,
)
def test_every_variant(count, kind, settings):
    def covariates(points):
        return np.column_stack([np.sin(points[:, 0] / 37), np.cos(points[:, 1] / 150)])

    samples, _ = survey(kind, count, 0.2, 3)
    points, targets = samples.coordinates, places(samples)
    values = samples.values + covariates(points)[:, 0] * settings.get("external_drift", 0)
    samples = Samples(points, np.exp(values) if "transform" in settings else values, covariates(points))
    assert_like_dense(Kriging(MODEL, **settings), samples, Targets(targets, covariates(targets)))


def test_each_sample_may_have_its_own_error_or_none():
    samples, _ = survey("clusters", 1400, 0.0, smoothness=0.5)
    errors = np.random.default_rng(0).choice([0, 0.05, 1], len(samples))
    noisy = samples.values + errors * np.random.default_rng(1).normal(size=len(samples))
    samples = replace(samples, values=noisy, measurement_sd=errors)
    assert_like_dense(Kriging("1 exponential(240)"), samples, places(samples))


@pytest.mark.parametrize("kind", ["even", "lines", "clusters"])
@pytest.mark.parametrize("model", [MODEL, "0.05 nugget + 1 spherical(300)"])
@pytest.mark.parametrize("size", [4, 40, 250])
def test_blocks(kind, model, size):
    samples, _ = survey(kind, 1200, 0.2)
    assert_like_dense(Kriging(model, trend=1), samples, Targets(places(samples)[::12], None, Support.box([size] * 2)))


def test_polygons_lines_and_points_together():
    samples, _ = survey("lines", 1200, 0.2)
    triangle = np.array([(0, 0), (7, 1), (2, 5), (0, 0)])
    shapes = [Support.polygon([[triangle * size + 15 * size]], 400) for size in (3, 12, 40)]
    others = [Support.segment((100, 130), (400, 330)), Support.point(samples.coordinates[7]), Support.point((500, 520))]
    assert_like_dense(Kriging(MODEL), samples, Targets.over([*shapes, *others]))


@pytest.mark.parametrize("kind", LAYOUTS)
@pytest.mark.parametrize("settings", [{}, {"trend": 1, "measurement_sd": 0.4}, {"transform": "log"}], ids=str)
def test_leave_one_out(kind, settings):
    samples, _ = survey(kind, 1300, 0.2)
    samples = samples.with_values(np.exp(samples.values)) if "transform" in settings else samples
    found, exact = (cross_validate(Kriging(MODEL, search, **settings).fit(samples)) for search in (Search(), Search(0)))
    assert found.statistics.rmse == pytest.approx(exact.statistics.rmse, rel=0.01)
    np.testing.assert_allclose(found.std_error, exact.std_error, rtol=0.05)


def test_multi_gaussian_probabilities():
    samples, _ = survey("lines", 1300, 0.2)
    model, targets = "0.05 nugget + 0.95 matern(scale=80, smoothness=1.5)", places(samples)
    found, exact = (MultiGaussianKriging([0.5], model=model, search=Search(most)).fit(samples) for most in (None, 0))
    assert found.method.search.max_points is None
    # A standard error 5% off moves a probability by 0.012 at most.
    np.testing.assert_allclose(found.predict(targets).estimate, exact.predict(targets).estimate, atol=0.012)


@pytest.mark.parametrize("kind", LAYOUTS)
def test_neither_map_has_a_seam(kind):
    """Along a fine transect, what they differ from the dense maps by changes only gradually."""
    samples, _ = survey(kind, 1500, 0.2)
    transect = np.linspace((-150, 130), (1150, 870), 15_000)
    found, exact = (Kriging(MODEL, Search(most)).fit(samples).predict(transect) for most in (None, 0))
    assert np.abs(np.diff(found.estimate - exact.estimate)).max() < 1e-4
    assert np.abs(np.diff(found.std_error / exact.std_error)).max() < 1e-3


@pytest.mark.parametrize("shape", ["exponential(0.3)", "spherical(0.02)"])
def test_crowded_points_get_finer_meshes_that_sum_as_plainly(shape):
    points = survey_layout("mixed", 12_000, side=1.0) - 0.5
    structure = VariogramModel.parse(f"1 {shape}").structures[0]
    summation, weights = Summation(structure, points, Accuracy(4, 0.0)), np.random.default_rng(0).normal(size=12_000)
    assert len(summation._meshes) > 1
    plain = (1 - structure.unit_gamma(np.linalg.norm(points[::50, None] - points, axis=2) / structure.range)) @ weights
    sums = np.zeros((1, len(plain)))
    summation.field(weights[None]).add_to(sums, points[::50])
    np.testing.assert_allclose([summation.multiply(weights)[::50], sums[0]], [plain, plain], atol=3e-4 * plain.std())


def test_order_tiling_threads_and_pickling_change_nothing():
    samples, _ = survey("clusters", 1600, 0.2)
    targets = Grid.covering((-200, -200, 1200, 1200), 7).centres()

    def results(surface, places=targets):
        prediction = surface.predict(places)
        return np.array([prediction.estimate, prediction.std_error])

    with using_threads(1):
        surface = Kriging(MODEL).fit(samples)
        alone = results(surface)
    with using_threads(3):
        np.testing.assert_array_equal(results(Kriging(MODEL).fit(samples.take(slice(None, None, -1)))), alone)
    np.testing.assert_array_equal(results(pickle.loads(pickle.dumps(surface))), alone)
    # Variances are summed in single precision.
    np.testing.assert_allclose(results(surface, targets[::97]), alone[:, ::97], atol=1e-5)


def test_units_and_offsets_change_nothing():
    (samples, _), scale = survey("lines", 1500, 0.2), 1e-6
    targets = places(samples)
    first = Kriging(MODEL).fit(samples).predict(targets)
    model = f"{0.05 * scale**2} nugget + {scale**2} matern(scale=0.08, smoothness=1.5)"
    second = Kriging(model).fit(Samples(samples.coordinates / 1000 + 4e3, samples.values * scale))
    second = second.predict(targets / 1000 + 4e3)
    np.testing.assert_allclose(second.estimate / scale, first.estimate, atol=1e-5)
    np.testing.assert_allclose(second.std_error / scale, first.std_error, atol=1e-3)


def test_constant_values_stay_constant():
    samples = Samples(survey_layout("lines", 1200), np.full(1200, 2.5))
    for method in (Kriging(), Kriging(MODEL)):
        assert (method.fit(samples).predict(places(samples)).estimate == 2.5).all()


def test_a_solver_that_does_not_converge_gives_way_to_a_spread_search(monkeypatch):
    samples, field = survey("lines", 3000, 0.05)
    monkeypatch.setattr(solver, "_MOST_STEPS", 2)
    with pytest.warns(VariogridWarning, match="could not use all the points at once"):
        surface = Kriging(MODEL).fit(samples)
    assert surface.method.search.spread
    assert np.std(surface.predict(places(samples)[:400]).estimate - field(places(samples)[:400])) < 0.3


def test_the_jackknife_keeps_to_exact_solutions():
    """It multiplies every error by the number of replicates."""
    samples, _ = survey("even", 260, 0.2)
    found, exact = (Resampled(Kriging(MODEL, Search(most)), replicates=20).fit(samples) for most in (None, 0))
    np.testing.assert_array_equal(found.predict(places(samples)).estimate, exact.predict(places(samples)).estimate)
