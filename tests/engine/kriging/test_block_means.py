import numpy as np
import pytest

from support.data import gaussian_field, lattice, random_samples
from variogrid.engine import Kriging, Samples, Search, Support, Targets, VariogramModel
from variogrid.tools.bench.jobs import calibration

MODEL = VariogramModel.parse("0.05 nugget + 0.7 spherical(200)")
POINTS = random_samples(80).coordinates
SAMPLES = Samples(POINTS, np.exp(gaussian_field(str(MODEL), POINTS)))


@pytest.mark.parametrize("side", [60, 300])
def test_a_log_kriged_block_has_the_moments_of_the_mean_of_its_lognormal_points(side):
    nodes = 500 + lattice(30, 30, side / 30) - side * 29 / 60
    signal = MODEL.with_nugget(0.0)
    across = signal.sill - signal.gamma(POINTS[:, None] - nodes)
    weights = np.linalg.solve(MODEL.sill - MODEL.gamma(POINTS[:, None] - POINTS), across)
    errors = signal.sill - signal.gamma(nodes[:, None] - nodes) - across.T @ weights
    means = np.exp(np.log(SAMPLES.values) @ weights + (np.diag(errors) + MODEL.nugget) / 2)
    block = Targets([[500, 500]], supports=Support.box([side, side]))
    ours = Kriging(MODEL, transform="log", mean=0.0).fit(SAMPLES).predict(block)
    assert ours.estimate[0] == pytest.approx(means.mean(), rel=0.01)
    assert ours.std_error[0] == pytest.approx(np.sqrt(means @ np.expm1(errors) @ means) / 900, rel=0.12)


def test_wide_blocks_hold_their_intervals_and_agree_with_polygons():
    share, gap = calibration.wide_blocks(np.random.default_rng(0), 6)
    assert 0.84 <= share <= 0.97
    assert gap < 0.02


@pytest.mark.parametrize(
    ("count", "settings"),
    [(80, {"transform": "normal scores"}), (80, {"transform": "log", "search": Search(radius=150)}), (250, {})],
)
def test_overlapping_blocks_get_what_each_gets_alone(count, settings):
    points, box = random_samples(count).coordinates, Support.box([200, 200])
    surface = Kriging(MODEL, **settings).fit(Samples(points, np.exp(gaussian_field(str(MODEL), points))))
    centres = 900 + lattice(30, 30, 7 + 3 * ("search" in settings))
    together, alone = (surface.predict(Targets(places, supports=box)) for places in (centres, centres[::37]))
    np.testing.assert_allclose(together.estimate[::37], alone.estimate, rtol=0.005)
    np.testing.assert_allclose(together.std_error[::37], alone.std_error, rtol=0.01)
