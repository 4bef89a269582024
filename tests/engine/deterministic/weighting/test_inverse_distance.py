import pickle
from dataclasses import replace

import numpy as np
import pytest

from support.data import lattice, meuse, random_samples
from support.search import plainly
from variogrid.engine import Samples, Search, Surface, VariogridError
from variogrid.engine.deterministic.weighting.inverse_distance import VARIANTS, WINDOWS, InverseDistance
from variogrid.engine.geometry.globe import Ellipsoid
from variogrid.engine.search.barriers.visibility import Barriers

THREE = Samples([(1, 4), (2, 1), (3, 3)], [50, 40, 25])
EXACT = [variant for variant in VARIANTS if variant not in WINDOWS]
TARGETS = np.random.default_rng(5).random((40, 2)) * 1200 - 100


def estimate(method, samples, targets):
    return method.fit(samples).predict(targets).estimate


@pytest.mark.parametrize(
    ("method", "expected"),
    [
        (InverseDistance(1), 37.152482),
        (InverseDistance(2), 36.764706),
        (InverseDistance(2, "local plane"), 39),
        (InverseDistance(2, "moving average"), 115 / 3),
        (InverseDistance(0), 115 / 3),
        (InverseDistance(5000), 40),
        # The squared distances are 5, 1 and 2.
        (InverseDistance(2, smoothing_distance=2), np.average([50, 40, 25], weights=[1 / 9, 1 / 5, 1 / 6])),
        (InverseDistance(2, "cressman", 0, Search(radius=3)), np.average([50, 40, 25], weights=[4 / 14, 0.8, 7 / 11])),
        (InverseDistance(2, "cressman", 0, Search(radius=2)), np.average([40, 25], weights=[3 / 5, 2 / 6])),
        (InverseDistance(2, "two-power shepard"), np.average([50, 40, 25], weights=[2 / 25, 1, 1 / 2])),
    ],
)
def test_check_values(method, expected):
    assert estimate(method, THREE, [(2, 2)])[0] == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("method", "gstat"),
    [
        (InverseDistance(2, search=Search(0)), [5.48886513048451, 5.59826474411506, 5.64715290869933]),
        (InverseDistance(3.5, search=Search(9, 1, 400)), [5.19124012659560, 5.61494283017188, 5.52722735044486]),
    ],
)
def test_agrees_with_gstat(method, gstat):
    targets = [(179500, 330500), (180200, 331700), (181000, 333000)]
    np.testing.assert_allclose(estimate(method, meuse(), targets), gstat, rtol=1e-12)


def plain_angular(points, values, target):
    lags = points - target
    distances = np.linalg.norm(lags, axis=1)
    isolation = (1 - lags @ lags.T / np.outer(distances, distances)) @ (1 / distances) / (1 / distances).sum()
    return np.average(values, weights=(1 + isolation) / distances**2)


def plain_plane(points, values, target):
    roots = 1 / np.linalg.norm(points - target, axis=1)
    return np.linalg.lstsq(np.c_[roots, (points - target) * roots[:, None]], values * roots, rcond=None)[0][0]


def plain_quadratic(points, values, target):
    def terms(lags):
        return np.c_[lags, lags**2, lags.prod(axis=1)]

    nodal = []
    for point, value in zip(points, values):
        distances = np.linalg.norm(points - point, axis=1)
        *near, edge = np.argsort(distances)[1:15]
        roots = 1 / distances[near] - 1 / distances[edge]
        fit = np.linalg.lstsq(terms(points[near] - point) * roots[:, None], (values[near] - value) * roots, rcond=None)
        nodal.append(value + (terms(target[None] - point) @ fit[0])[0])
    distances = np.linalg.norm(points - target, axis=1)
    return np.average(nodal, weights=(1 / distances - 1 / (distances.max() * (1 + 1 / len(points)) ** 0.5)) ** 2)


PLAIN = [("angular distance", plain_angular), ("local plane", plain_plane), ("quadratic shepard", plain_quadratic)]


@pytest.mark.parametrize(("variant", "plain"), PLAIN)
def test_equals_its_plain_formula(variant, plain):
    samples = random_samples(25)
    expected = [plain(samples.coordinates, samples.values, target) for target in TARGETS[:8]]
    np.testing.assert_allclose(
        estimate(InverseDistance(2, variant, 0, Search(0)), samples, TARGETS[:8]), expected, 1e-6
    )


@pytest.mark.parametrize("variant", EXACT)
def test_honours_the_samples_and_is_continuous_there(variant):
    samples = meuse()
    surface = InverseDistance(variant=variant).fit(samples)
    assert (surface.predict(samples.coordinates).estimate == samples.values).all()
    np.testing.assert_allclose(surface.predict(samples.coordinates + 1e-5).estimate, samples.values, atol=1e-5)


@pytest.mark.parametrize("points", [random_samples(60).coordinates, lattice(8, 8, 140.0)], ids=["random", "lattice"])
@pytest.mark.parametrize(("variant", "curvature"), [("local plane", 0), ("quadratic shepard", 1e-3)])
def test_reproduces_its_polynomial_far_from_the_origin(variant, curvature, points):
    def truth(at):
        return 3 + at @ (0.2, -0.5) + curvature * (at[:, 0] ** 2 - 3 * at.prod(axis=1) + 2 * at[:, 1] ** 2)

    found = estimate(InverseDistance(variant=variant), Samples(points + 5e6, truth(points)), TARGETS + 5e6)
    np.testing.assert_allclose(found, truth(TARGETS), atol=1e-6)


def test_estimates_that_run_away_are_remarked_on():
    prediction = InverseDistance(variant="local plane").fit(THREE).predict([(2, 2), (3, 4), (30, 3)])
    [(remark, count)] = prediction.remarks.items()
    assert "far above or below all the measured values" in remark and count == 1


@pytest.mark.parametrize("direction", [(1, 0), (0.6, 0.8)])
@pytest.mark.parametrize("variant", ["local plane", "quadratic shepard"])
def test_collinear_points_give_a_tame_map(variant, direction):
    samples = Samples(np.round(np.arange(20)[:, None] * 51.234567 * direction + 4e6, 3), np.arange(20) % 7)
    prediction = InverseDistance(variant=variant).fit(samples).predict(TARGETS + 4e6)
    assert ((prediction.estimate >= 0) & (prediction.estimate <= 6)).all()
    if variant == "local plane":
        np.testing.assert_allclose(prediction.estimate, estimate(InverseDistance(), samples, TARGETS + 4e6))
        assert prediction.remarks == {"the points lie on a line, so classic weights were used": 40}


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("search", [Search(), Search(8, 2, 300, sectors=4, barriers=Barriers([[(0, 0), (900, 800)]]))])
def test_leave_one_out_equals_refitting(variant, search):
    surface, rows = InverseDistance(variant=variant, search=search).fit(random_samples(50)), np.arange(0, 50, 7)
    np.testing.assert_allclose(surface.leave_one_out(rows).estimate, Surface.leave_one_out(surface, rows).estimate)


@pytest.mark.parametrize("variant", VARIANTS)
def test_a_step_across_a_fault_is_kept(variant):
    points = random_samples(120).coordinates
    samples = Samples(points, 10.0 * (points[:, 0] > 500))
    targets = np.array([(x, y) for x in (499.9, 500.1) for y in range(50, 1000, 100)])
    method = InverseDistance(variant=variant, search=Search(barriers=Barriers([[(500, -10), (500, 1010)]])))
    np.testing.assert_allclose(estimate(method, samples, targets), np.repeat([0, 10], 10), atol=1e-9)
    assert np.ptp(estimate(replace(method, search=Search()), samples, targets[[4, 14]])) < 2


@pytest.mark.parametrize("variant", VARIANTS)
def test_order_offset_and_unit_do_not_matter(variant):
    points, targets = lattice(7, 7), lattice(15, 15, 0.5) - 0.5
    values, method = np.random.default_rng(0).random(49), InverseDistance(variant=variant, search=Search(10))
    moved = pickle.loads(pickle.dumps(method.fit(Samples(points[::-1] * 30.48 + 4_123_456.7, values[::-1]))))
    expected = estimate(method, Samples(points, values), targets)
    np.testing.assert_allclose(moved.predict(targets * 30.48 + 4_123_456.7).estimate, expected, atol=1e-7)


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize(("count", "dimensions"), [(1, 2), (2, 2), (30, 1), (30, 2), (30, 3)])
def test_a_constant_stays_constant(variant, count, dimensions):
    samples = random_samples(count, dimensions=dimensions).with_values(np.full(count, 7.3))
    targets = np.vstack([samples.coordinates, samples.coordinates + 33])
    assert (estimate(InverseDistance(variant=variant), samples, targets) == 7.3).all()


@pytest.mark.parametrize(("variant", "plain"), PLAIN)
def test_on_the_globe_directions_are_those_of_the_local_plane(variant, plain):
    """Over 1 km the globe is flat to about 1e-4."""
    samples = random_samples(25)

    def located(points):
        return Ellipsoid(6.4e6, 6.4e6).geocentric(np.degrees(points / 6.4e6) / (np.cos(np.pi / 6), 1) + (70, 30))

    method = InverseDistance(2, variant, 0, Search(0, on_globe=True))
    found = estimate(method, Samples(located(samples.coordinates), samples.values), located(TARGETS[:8]))
    expected = [plain(samples.coordinates, samples.values, target) for target in TARGETS[:8]]
    np.testing.assert_allclose(found, expected, atol=1e-3)


def test_ranking_by_variogram_fits_one():
    points = random_samples(50).coordinates
    method = InverseDistance(variant="moving average", search=Search(4, rank_by="variogram"))
    surface = method.fit(Samples(points, np.sin(points[:, 0] / 100)))
    samples, search = surface.samples, surface.method.search
    chosen = plainly(search, samples.coordinates, TARGETS)
    assert chosen != plainly(Search(4), samples.coordinates, TARGETS)
    np.testing.assert_allclose(surface.predict(TARGETS).estimate, samples.values[np.array(chosen)].mean(axis=1))


@pytest.mark.parametrize("settings", [{"power": -1}, {"power": np.nan}, {"variant": "x"}, {"smoothing_distance": -1}])
def test_bad_settings_are_refused(settings):
    with pytest.raises(VariogridError, match=r"0 or more|one of"):
        InverseDistance(**settings)
