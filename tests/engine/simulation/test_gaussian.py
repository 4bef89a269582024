import pickle

import numpy as np
import pytest
from scipy import stats

from support.data import gaussian_field, lattice, meuse
from variogrid.engine import Grid, Kriging, Samples, VariogramModel, VariogridError, VariogridWarning
from variogrid.engine.probability.histogram import HistogramSettings
from variogrid.engine.runtime.parallel import using_threads
from variogrid.engine.simulation import limits
from variogrid.engine.simulation.gaussian import GaussianSimulation
from variogrid.engine.simulation.nodes import Nodes

MODEL = "0.1 nugget + 0.9 spherical(12)"
GRID = Grid.covering((0, 0, 30, 30), 1)


def survey(count=25, seed=0, model=MODEL):
    points = np.random.default_rng(seed).random((count, 2)) * 30
    return Samples(points, gaussian_field(model, points, seed))


@pytest.mark.parametrize("normal_scores", [False, True])
def test_realisations_honour_the_samples(normal_scores):
    cells = np.random.default_rng(0).choice(900, 40, replace=False)
    values = gaussian_field(MODEL, GRID.centres()[cells])
    simulator = GaussianSimulation(model=MODEL, normal_scores=normal_scores).fit(Samples(GRID.centres()[cells], values))
    fields = simulator.simulate(GRID, 5).reshape(5, -1)
    assert (fields[:, cells] == values).all()
    assert (np.delete(fields, cells, axis=1).std(axis=0) > 0).all()


def test_mean_and_variance_converge_on_simple_kriging():
    samples, count = survey().with_values(survey().values + 5), 1500
    simulator = GaussianSimulation(model=MODEL, normal_scores=False, mean=5, max_points=48).fit(samples)
    fields = simulator.simulate(GRID, count).reshape(count, -1)
    kriged = Kriging(MODEL, mean=5).fit(samples).predict(GRID.centres())
    # In standard errors of a mean and of a variance; 1 is what chance alone gives.
    assert np.sqrt(np.mean((fields.mean(axis=0) - kriged.estimate) ** 2 / kriged.variance * count)) < 1.3
    assert np.sqrt(np.mean((fields.var(axis=0) / kriged.variance - 1) ** 2 * count / 2)) < 1.3


def test_with_every_earlier_node_the_covariance_is_exact():
    class Unit:
        def __init__(self, index):
            self.index = index

        def standard_normal(self, size):
            return np.eye(size)[self.index]

    simulator, nodes = GaussianSimulation(model=MODEL, max_points=60).fit(), Nodes.scattered(lattice(7, 7, 2), 0)
    root = simulator.draw(simulator.prepare(nodes).plan, [Unit(index) for index in range(49)])[0]
    expected = 1 - VariogramModel.parse(MODEL).gamma(nodes.points[:, None] - nodes.points)
    np.testing.assert_allclose(root @ root.T, expected, atol=1e-12)


@pytest.mark.parametrize(
    "text", [MODEL, "2 exponential(24, minor=6, azimuth=45)", "1 gaussian(9)", "0.5 spherical(4) + 1 spherical(15)"]
)
def test_unconditional_realisations_reproduce_the_variogram(text):
    fields = GaussianSimulation(model=text, mean=3).fit().simulate(Grid.covering((0, 0, 50, 50), 1), 100)
    assert fields.mean() == pytest.approx(3, abs=0.1)
    for lag in (1, 3, 8, 20):
        pairs = {
            (lag, 0): fields[:, :, lag:] - fields[:, :, :-lag],
            (lag, lag): fields[:, :-lag, lag:] - fields[:, lag:, :-lag],
            (lag, -lag): fields[:, lag:, lag:] - fields[:, :-lag, :-lag],
        }
        for vector, differences in pairs.items():
            # Three standard errors of the mean of 100 realisations, at the longest lag.
            assert np.mean(differences**2) / 2 == pytest.approx(VariogramModel.parse(text).gamma(vector), rel=0.08)


def test_a_zonal_model_is_constant_along_its_endless_axis():
    fields = GaussianSimulation(model="1 spherical(inf, minor=5, azimuth=90)").fit().simulate(GRID, 20)
    assert np.ptp(fields, axis=2).max() < 1e-9
    assert fields.var() == pytest.approx(1, abs=0.25)


def test_a_realisation_depends_only_on_the_seed_and_its_number():
    simulator = GaussianSimulation(model=MODEL, seed=7).fit(survey())
    with using_threads(1):
        alone = simulator.simulate(GRID, 70)
    with using_threads(3):
        assert (simulator.simulate(GRID, 70) == alone).all()
    assert (simulator.simulate(GRID, 1) == alone[:1]).all()
    assert (GaussianSimulation(model=MODEL, seed=8).fit(survey()).simulate(GRID)[0] != alone[0]).all()
    realiser = simulator.prepare(Nodes.scattered(GRID.centres(), 7))
    assert (pickle.loads(pickle.dumps(realiser))(range(3, 5)).values == realiser(range(6)).values[3:5]).all()


@pytest.mark.filterwarnings("ignore:.*have the same value, .* ranked")
def test_order_offset_and_unit_change_nothing():
    samples = Samples(lattice(5, 5, 6) + 2, np.round(survey().values, 1))  # ties in distance and in value
    expected = GaussianSimulation(model=MODEL).fit(samples).simulate(GRID, 2)
    moved = Samples(samples.coordinates[::-1] * 0.3 + (5e5, 4e6), samples.values[::-1])
    grid = Grid.covering((5e5, 4e6, 5e5 + 9, 4e6 + 9), 0.3)
    found = GaussianSimulation(model="0.1 nugget + 0.9 spherical(3.6)").fit(moved).simulate(grid, 2)
    np.testing.assert_allclose(found, expected, atol=1e-6)


def test_the_declustered_histogram_comes_back_within_the_stated_tails():
    generator = np.random.default_rng(1)
    points = np.vstack([lattice(10, 10, 3) + 1.5, 10 + generator.random((60, 2))])
    samples = Samples(points, np.r_[generator.lognormal(size=100), 30 + generator.random(60)])
    method = GaussianSimulation(model="1 spherical(3)", conditional=False, histogram=HistogramSettings(highest=50))
    fields = method.fit(samples).simulate(GRID, 30)
    assert stats.ks_2samp(fields.ravel(), samples.values[:100]).statistic < 0.05  # 0.375 without declustering
    assert fields.min() >= 0
    assert 31 < fields.max() <= 50


def test_a_spike_of_zeros_keeps_its_share():
    samples = survey(150)
    samples = samples.with_values(np.maximum(samples.values, 0))
    with pytest.warns(VariogridWarning, match="have the same value, 0"):
        fields = GaussianSimulation(model=MODEL).fit(samples).simulate(GRID, 30)
    assert fields.min() == 0
    assert np.mean(fields == 0) == pytest.approx(np.mean(samples.values == 0), abs=0.05)


def test_several_samples_in_one_cell_all_count():
    samples = Samples([(10.2, 10.2), (10.8, 10.3), (10.4, 10.9)], [1.0, 2.0, 3.0])
    fields = GaussianSimulation(model=MODEL, normal_scores=False, mean=0).fit(samples).simulate([(10.5, 10.5)], 2000)
    kriged = Kriging(MODEL, mean=0).fit(samples).predict([(10.5, 10.5)])
    assert fields.mean() == pytest.approx(kriged.estimate[0], abs=0.03)
    assert fields.var() == pytest.approx(kriged.variance[0], rel=0.1)


def test_a_fitted_model_of_scores_has_a_unit_sill_and_the_same_short_lags():
    simulator = GaussianSimulation(anisotropy=False).fit(meuse(log=False))
    free = Kriging(mean=0, anisotropy=False).fit(simulator.modelled).model
    assert simulator.models[0].sill == pytest.approx(1, abs=1e-4)
    assert simulator.models[0].gamma([100, 0]) == pytest.approx(free.gamma([100, 0]), rel=0.05)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({}, "cannot be fitted without points"),
        ({"model": "1 linear"}, "levels off at a sill"),
        ({"model": "0 nugget"}, "levels off at a sill"),
    ],
)
def test_a_field_without_samples_needs_a_model_with_a_sill(settings, words):
    with pytest.raises(VariogridError, match=words):
        GaussianSimulation(**settings).fit()


def test_too_large_a_grid_is_refused_with_a_cell_size_that_fits(monkeypatch):
    monkeypatch.setattr(limits, "memory_budget", lambda: 10**9)
    with pytest.raises(VariogridError, match="would fit") as caught:
        limits.check_memory(10_000**2, 24, 1, cell_size=1.0)
    size = float(str(caught.value).split("A cell size of ")[1].split()[0])
    limits.check_memory(round(10_000 / size) ** 2, 24, 1)
    with pytest.raises(VariogridError, match="GB of memory"):
        limits.check_memory(round(10_000 / size * 1.2) ** 2, 24, 1)
