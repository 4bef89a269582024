import numpy as np
import pytest

from support.data import MEUSE_MODEL, meuse, random_samples
from support.search import plainly
from variogrid.engine import Kriging, Samples, Search, Surface
from variogrid.engine.search.barriers.visibility import Barriers

FAULT = Barriers([[(500, -200), (450, 500), (520, 1200)]])
ANISOTROPIC = "0.05 nugget + 1 spherical(900, minor=300, azimuth=35)"


def test_quadrants_agree_with_gstat():
    """Its omax = 2."""
    surface = Kriging(MEUSE_MODEL, Search(8, sectors=4)).fit(meuse())
    prediction = surface.predict([(179500, 330500), (180200, 331700), (181000, 333000)])
    np.testing.assert_allclose(prediction.estimate, [5.20179953362772, 5.58872320516704, 5.54685647804726], rtol=1e-11)
    np.testing.assert_allclose(prediction.variance, [0.18501297578345, 0.159951689713432, 0.151741407228372], 1e-11)


@pytest.mark.parametrize(
    ("search", "same"),
    [
        (Search(10), Search(10, 1, 9000, 3000, azimuth=35)),
        (Search(16, sectors=8, barriers=FAULT), Search(16, 1, 9000, 3000, azimuth=35, sectors=8, barriers=FAULT)),
        (Search(10, 1, 9000, 9000, rank_by="variogram"), Search(10, 1, 9000, 3000, azimuth=35)),
        (Search(10, 1, 9000, 9000), Search(10)),
    ],
)
def test_kriging_uses_the_samples_of_a_search_that_follows_its_model(search, same):
    surface = Kriging(ANISOTROPIC, search).fit(random_samples(150))
    samples, targets = surface.samples, np.random.default_rng(1).random((6, 2)) * 800 + 100
    prediction = surface.predict(targets)
    for place, rows in enumerate(plainly(same, samples.coordinates, targets)):
        chosen = samples.coordinates[rows]
        system = np.ones((len(rows) + 1,) * 2)
        system[:-1, :-1], system[-1, -1] = surface.model.gamma(chosen[:, None] - chosen), 0
        right = np.append(surface.model.gamma(chosen - targets[place]), 1)
        weights = np.linalg.solve(system, right)
        assert prediction.estimate[place] == pytest.approx(weights[:-1] @ samples.values[rows])
        assert prediction.variance[place] == pytest.approx(weights @ right)


def test_kriging_keeps_a_step_across_a_fault_and_validates_with_it():
    points = random_samples(100).coordinates
    samples = Samples(points, 2.0 * FAULT.hides(points, np.tile((0.0, 500.0), (100, 1))))
    surface, rows = Kriging(ANISOTROPIC, Search(sectors=4, barriers=FAULT)).fit(samples), np.arange(0, 100, 20)
    np.testing.assert_allclose(surface.predict([(449, 500), (451, 500)]).estimate, [0, 2], atol=1e-9)
    np.testing.assert_allclose(surface.leave_one_out(rows).variance, Surface.leave_one_out(surface, rows).variance)
