import math

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from support.data import lattice, meuse, random_samples
from variogrid.engine import Samples, VariogridError
from variogrid.engine.runtime.parallel import using_threads
from variogrid.engine.variograms.experimental.cloud import variogram_cloud
from variogrid.engine.variograms.experimental.gridded import gridded_variogram
from variogrid.engine.variograms.experimental.lags import Direction
from variogrid.engine.variograms.experimental.points import default_lag, experimental_variogram
from variogrid.engine.variograms.experimental.preparation import Preparation


def plain(samples, classes, keep=None, other=None):
    """Pair by pair: pairs, distance and gamma of each class that holds any."""
    tails, heads = np.triu_indices(len(samples), 1)
    lags = samples.coordinates[heads] - samples.coordinates[tails]
    distances, other = np.linalg.norm(lags, axis=1), samples.values if other is None else other
    products = (samples.values[heads] - samples.values[tails]) * (other[heads] - other[tails])
    kept = np.isfinite(products) & (True if keep is None else keep(lags, distances))
    members = [kept & (distances > low) & (distances <= high) for low, high in classes]
    return np.array([(m.sum(), distances[m].mean(), products[m].mean() / 2) for m in members if m.any()]).T


def numbers(table):
    return np.array([table.pairs, table.distance, table.gamma])


def even(lag, count):
    return [(step * lag, (step + 1) * lag) for step in range(count)]


# From gstat 2.1-0: variogram(log(zinc) ~ 1, meuse, width = 100.01, cutoff = 300.03, ...).
@pytest.mark.parametrize(
    ("options", "pairs", "gamma"),
    [
        ({}, [52, 263, 381], [0.129965935023, 0.209115447021, 0.295162045664]),
        ({"robust": True}, [52, 263, 381], [0.103579773053, 0.173844749661, 0.245252137598]),
        ({"directions": [Direction(40)]}, [10, 74, 103], [0.0775416719323, 0.1135337892728, 0.1744677655846]),
    ],
)
def test_meuse_agrees_with_gstat(options, pairs, gamma):
    table = experimental_variogram(meuse(), 100.01, 3, **options)
    assert_array_equal(table.pairs, pairs)
    assert_allclose(table.gamma, gamma, rtol=1e-10)


def test_cross_and_residual_variograms_agree_with_gstat():
    zinc = meuse()
    table = experimental_variogram([zinc, meuse("lead")], 100.01, 3)
    assert_allclose(table.between(1, 0).gamma, [0.110337636907, 0.189999118398, 0.252064059458], rtol=1e-10)
    assert_allclose(table.between(1, 1).distance, [77.0189781046, 156.2337299397, 252.0784183110], rtol=1e-10)
    residuals = Preparation(zinc.coordinates, zinc.values, degree=1)(zinc.coordinates, zinc.values)
    gamma = experimental_variogram(zinc.with_values(residuals), 100.01, 3).gamma
    assert_allclose(gamma, [0.112357420702, 0.172491648248, 0.225252452299], rtol=1e-10)


@pytest.mark.parametrize("dimensions", [1, 2, 3])
@pytest.mark.parametrize("tolerance", [None, 10.0, 20.0, 30.0, 70.0])
def test_classes_equal_the_plain_sum(dimensions, tolerance):
    samples = random_samples(600, dimensions, dimensions=dimensions)
    classes = even(40, 6) if tolerance is None else [(k * 40 - tolerance, k * 40 + tolerance) for k in range(1, 7)]
    table = experimental_variogram(samples, 40, 6, lag_tolerance=tolerance)
    assert_allclose(numbers(table), plain(samples, classes), rtol=1e-11)
    assert_allclose([table.lag_from, table.lag_to], np.maximum(classes, 0).T)


@pytest.mark.parametrize(("dimensions", "dip"), [(2, None), (3, -35.0), (3, 90.0)])
def test_a_direction_is_a_cone_then_a_cylinder(dimensions, dip):
    samples = random_samples(600, dimensions=dimensions)
    turn, rise = math.radians(70), math.radians(dip or 0)
    axis = np.array([math.sin(turn) * math.cos(rise), math.cos(turn) * math.cos(rise), math.sin(rise)])[:dimensions]

    def keep(lags, distances):
        angles = np.arccos(np.abs(lags @ axis) / distances)
        return (angles <= math.radians(30)) & (distances * np.sin(angles) <= 90)

    table = experimental_variogram(samples, 80, 6, directions=[Direction(70, dip, 30, 90), Direction()])
    assert_allclose(numbers(table.curves()[0]), plain(samples, even(80, 6), keep), rtol=1e-11)
    assert_allclose(numbers(table.curves()[1]), plain(samples, even(80, 6)), rtol=1e-11)


def test_horizontal_keeps_every_azimuth():
    samples = random_samples(300, dimensions=3)
    table = experimental_variogram(samples, 80, 6, directions=[Direction(dip=0, tolerance=30, bandwidth=100)])
    expected = plain(samples, even(80, 6), lambda lags, length: np.abs(lags[:, 2]) <= np.minimum(length / 2, 100))
    assert_allclose(numbers(table), expected, rtol=1e-11)


def test_cross_variograms_use_the_shared_places_only():
    first = random_samples(400)
    second = np.where(np.arange(400) % 3, np.nan, np.cos(first.coordinates[:, 0] / 200) - first.values)
    shared = np.isfinite(second)
    places = np.vstack([first.coordinates[shared], [[5.0, 5.0]]])
    table = experimental_variogram([first, Samples(places, [*second[shared], 9.0])], 60, 5)
    assert_allclose(numbers(table.between(0, 1)), plain(first, even(60, 5), other=second), rtol=1e-11)
    assert_allclose(numbers(table.between(0, 0)), plain(first, even(60, 5)), rtol=1e-11)


def test_the_robust_cross_variogram_of_a_multiple_is_that_multiple():
    samples = random_samples(200)
    table = experimental_variogram([samples, samples.with_values(-3 * samples.values)], robust=True)
    assert_allclose(table.between(0, 1).gamma, -3 * table.between(0, 0).gamma, rtol=1e-9)


def test_drift_is_ahead_minus_behind():
    places = lattice(20, 20)
    directions = [Direction(90, tolerance=0), Direction(270, tolerance=0), Direction(0, tolerance=0), Direction()]
    east, west, north, every = experimental_variogram(
        Samples(places, 2 * places[:, 0]), 1, 3, directions=directions
    ).curves()
    assert_allclose([east.drift, west.drift, north.drift], [[2, 4, 6], [-2, -4, -6], [0, 0, 0]], atol=1e-12)
    assert np.isnan(every.drift).all()


@pytest.mark.parametrize(("unit", "offset"), [(0.1, 0.0), (1e-3, 7e3), (1 / 0.3048, 6e6)])
def test_pairs_on_the_edges_of_classes_and_cones_do_not_depend_on_units_or_order(unit, offset):
    generator = np.random.default_rng(0)
    samples = Samples(lattice(24, 24), generator.normal(size=576))
    moved = Samples(samples.coordinates * unit + offset, samples.values).take(generator.permutation(576))
    expected = experimental_variogram(samples, 1, 6, directions=[Direction(0, None, 45, 2)])
    found = experimental_variogram(moved, unit, 6, directions=[Direction(0, None, 45, 2 * unit)])
    assert expected.pairs[:2].tolist() == [24 * 23, 24 * 22 + 2 * 23 * 23]
    assert_array_equal(found.pairs, expected.pairs)
    assert_allclose(found.gamma, expected.gamma, rtol=1e-12)


def test_sampled_pairs_are_seeded_unbiased_and_use_every_point():
    samples = random_samples(4000)
    exact = experimental_variogram(samples, 40, 10)
    with using_threads(1):
        sampled = experimental_variogram(samples, 40, 10, 3e6)
    with using_threads(3):
        again = experimental_variogram(samples.take(np.arange(4000)[::-1]), 40, 10, 3e6)
    assert (exact.share, sampled.points) == (1, 4000)
    assert sampled.share <= 0.5
    assert_array_equal(sampled.gamma, again.gamma)
    assert not np.array_equal(sampled.gamma, experimental_variogram(samples, 40, 10, 3e6, seed=1).gamma)
    # The first class holds over 10,000 pairs, so its standard error is about 1.4%.
    assert_allclose([sampled.gamma, sampled.pairs / sampled.share], [exact.gamma, exact.pairs], rtol=0.05)


def test_default_lags_come_from_the_data():
    assert default_lag(meuse()) == pytest.approx(1596.622616 / 15)  # gstat's cutoff
    days = np.delete(np.arange(400.0), [5, 6, 90]) * 0.1
    assert default_lag(Samples(days, days)) == pytest.approx(0.9)
    places = random_samples(3000).coordinates
    ripples = Samples(places, np.sin(places[:, 0] / 9) + np.sin(places[:, 1] / 11))
    assert default_lag(ripples) < default_lag(random_samples(3000)) / 1.9


def test_the_cloud_holds_the_pairs_of_the_classes():
    samples, directions = random_samples(400), [Direction(30)]
    cloud = variogram_cloud(samples, 200, directions)
    table = experimental_variogram(samples, 200, 1, directions=directions)
    assert_allclose([[len(cloud.gamma)], [cloud.distance.mean()], [cloud.gamma.mean()]], numbers(table))
    assert_array_equal(cloud.head_values, samples.values[cloud.heads])
    few = variogram_cloud(samples, 200, directions, most=50)
    assert (len(few.gamma), few.share) == (50, pytest.approx(50 / len(cloud.gamma)))


@pytest.mark.parametrize("robust", [False, True])
def test_a_raster_gives_what_its_cells_give_as_points(robust):
    grids = np.random.default_rng(0).normal(size=(2, 9, 14))
    grids[0, 2:4, 3:8] = grids[1, 6] = np.nan
    rows, columns = np.indices((9, 14))
    held = np.isfinite(grids)
    cells = [Samples(np.column_stack([3 * columns[at], -4 * rows[at]]), grid[at]) for grid, at in zip(grids, held)]
    curves = gridded_variogram(list(grids), (3, 4), 1, 10, robust=robust).curves()
    diagonal = math.degrees(math.atan2(3, 4))
    for place, (azimuth, step) in enumerate([(0, 4), (diagonal, 5), (90, 3), (180 - diagonal, 5)]):
        along = [Direction(azimuth, tolerance=0)]
        for found, expected in zip(
            curves[place::4], experimental_variogram(cells, step, 10, directions=along, robust=robust).curves()
        ):
            assert_allclose([*numbers(found), found.drift], [*numbers(expected), expected.drift], atol=1e-12)
            assert found.azimuth[0] == pytest.approx(azimuth)


def test_a_large_raster_is_sampled_by_rows():
    grid = np.random.default_rng(0).normal(size=(200, 200))
    table = gridded_variogram([grid], (1, 1), 2, 3, most_pairs=120_000)
    assert (table.share, table.distance[:3].tolist()) == (0.25, [2, 4, 6])
    assert_allclose(table.gamma, 1, rtol=0.06)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: experimental_variogram(meuse(), 0), "above 0"),
        (lambda: experimental_variogram(meuse(), 10, 0), "number of lags"),
        (lambda: experimental_variogram(meuse(), None, 0), "number of lags"),
        (lambda: experimental_variogram(meuse(), directions=[Direction(0, 30)]), "dips need 3D"),
        (lambda: experimental_variogram([meuse(), random_samples(9, dimensions=3)]), "same number of coordinates"),
        (lambda: Direction(dip=30), "needs an azimuth"),
        (lambda: Direction(0, 100), "-90 to 90"),
        (lambda: Direction(0, bandwidth=0), "bandwidth"),
    ],
)
def test_bad_settings_are_refused(make, message):
    with pytest.raises(VariogridError, match=message):
        make()


def test_one_point_has_an_empty_variogram():
    assert len(experimental_variogram(Samples([[1, 2]], [3]))) == 0
