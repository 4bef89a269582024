"""Natural neighbour and TIN, and the triangulation under both."""

import pickle

import numpy as np
import pytest
from scipy.interpolate import CloughTocher2DInterpolator, LinearNDInterpolator

from support.data import lattice, meuse, random_samples
from variogrid.engine import Samples, Surface, VariogridError, VariogridWarning
from variogrid.engine.deterministic.triangles.natural_neighbour import NaturalNeighbour
from variogrid.engine.deterministic.triangles.tin import Tin

METHODS = [NaturalNeighbour(), Tin(), Tin(cubic=True)]
UTM = np.array([512_345.678, 7_654_321.987])


def turned(points, degrees):
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return points @ np.array([[cosine, sine], [-sine, cosine]])


def nearer_part(polygon, centre, other):
    """The part of a convex polygon that is nearer to `centre` than to `other`."""
    side = (polygon - (centre + other) / 2) @ (other - centre)
    kept = []
    for i in range(len(polygon)):
        if side[i - 1] * side[i] < 0:
            kept.append(polygon[i - 1] + (polygon[i] - polygon[i - 1]) * side[i - 1] / (side[i - 1] - side[i]))
        if side[i] <= 0:
            kept.append(polygon[i])
    return np.array(kept).reshape(-1, 2)


def sibson_by_clipping(samples, target):
    points = samples.coordinates - target
    cell = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * 1e5
    for point in points:
        cell = nearer_part(cell, np.zeros(2), point)
    areas = []
    for row, point in enumerate(points):
        part = cell
        for other in np.delete(points, row, axis=0):
            part = nearer_part(part, point, other) if len(part) else part
        areas.append(part[:, 0] @ np.roll(part[:, 1], -1) - part[:, 1] @ np.roll(part[:, 0], -1))
    return np.average(samples.values, weights=areas)


@pytest.mark.parametrize(
    ("points", "targets"),
    [
        (random_samples(25, side=4).coordinates, np.random.default_rng(1).uniform(1.2, 2.8, (12, 2))),
        (lattice(5, 5), [(1.5, 1.5), (2, 1.5), (1.25, 1.25), (1.25, 1.75), (0.01, 2.3), (3.3, 0.6)]),
        (
            2 * np.column_stack([np.cos(np.arange(12) * np.pi / 6), np.sin(np.arange(12) * np.pi / 6)]),
            [(0, 0), (1, 0.3)],
        ),
    ],
)
def test_natural_neighbour_equals_areas_cut_from_voronoi_cells(points, targets):
    samples = Samples(points, np.random.default_rng(2).normal(size=len(points)))
    expected = [sibson_by_clipping(samples, np.array(target)) for target in targets]
    np.testing.assert_allclose(NaturalNeighbour().fit(samples).predict(targets).estimate, expected, atol=1e-9)


def test_tin_equals_scipy_on_plain_coordinates():
    samples, targets = random_samples(80, side=1), np.random.default_rng(1).random((500, 2))
    linear = LinearNDInterpolator(samples.coordinates, samples.values)(targets)
    np.testing.assert_allclose(Tin().fit(samples).predict(targets).estimate, linear, atol=1e-12)
    cubic = CloughTocher2DInterpolator(samples.coordinates, samples.values, tol=1e-10)(targets)
    # The stretch that settles ties moves the slopes by about a millionth.
    np.testing.assert_allclose(Tin(cubic=True).fit(samples).predict(targets).estimate, cubic, atol=1e-5)


@pytest.mark.parametrize("method", METHODS)
def test_samples_and_planes_are_reproduced(method):
    samples = meuse()
    surface = pickle.loads(pickle.dumps(method.fit(samples)))
    np.testing.assert_allclose(surface.predict(samples.coordinates).estimate, samples.values, atol=1e-9)
    targets = samples.coordinates[np.random.default_rng(0).integers(0, 155, (2000, 2))].mean(axis=1)
    plane = method.fit(samples.with_values(samples.coordinates @ (0.01, -0.02)))
    np.testing.assert_allclose(plane.predict(targets).estimate, targets @ (0.01, -0.02), atol=1e-6)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("degrees", [0, 30, 45, 73])
def test_a_lattice_gives_one_map_in_any_units_up_to_its_very_edge(method, degrees):
    points, targets = turned(lattice(9, 7), degrees), turned(lattice(33, 25, 0.25), degrees)
    values = np.random.default_rng(0).normal(size=len(points))
    expected = method.fit(Samples(points, values)).predict(targets).estimate
    assert np.isfinite(expected).all()
    found = method.fit(Samples(points[::-1] * 3.28 + UTM, values[::-1])).predict(targets * 3.28 + UTM).estimate
    np.testing.assert_allclose(found, expected, atol=1e-6)
    np.testing.assert_allclose(found.reshape(33, 25)[::4, ::4].ravel(), values, atol=1e-7)
    if method != Tin(cubic=True):
        np.testing.assert_allclose(found[:25], np.interp(np.arange(25) / 4, np.arange(7), values[:7]), atol=1e-7)


@pytest.mark.parametrize("method", METHODS)
def test_outside_the_hull_is_counted(method):
    prediction = method.fit(Samples([(0, 0), (1, 0), (0, 1)], [1, 2, 3])).predict([(0.5, 0.5), (0.5, 0.50001), (-9, 0)])
    np.testing.assert_allclose(prediction.estimate, [2.5, np.nan, np.nan])
    assert prediction.gaps == {"the place is outside the area enclosed by the points (their convex hull)": 2}


@pytest.mark.parametrize("method", [*METHODS, Tin(max_edge=250)])
@pytest.mark.parametrize("regular", [False, True])
def test_leave_one_out_equals_refitting(method, regular):
    samples = random_samples(120)
    surface = method.fit(Samples(turned(lattice(12, 10, 100), 20), samples.values) if regular else samples)
    rows = np.arange(0, 120, 2)
    # Cubic slopes feel samples beyond the rings that the shortcut keeps, by under 1% of the values' range.
    tolerance = 0.01 * np.ptp(samples.values) if method == Tin(cubic=True) else 1e-9
    expected = Surface.leave_one_out(surface, rows).estimate
    assert np.isfinite(expected).sum() > 30
    np.testing.assert_allclose(surface.leave_one_out(rows).estimate, expected, atol=tolerance)


def test_long_triangles_are_left_empty_but_their_borders_are_not():
    points = np.vstack([lattice(2, 2), lattice(2, 2) + np.array([5, 0])])
    surface = Tin(max_edge=2**0.5).fit(Samples(points, points[:, 0]))
    prediction = surface.predict([(0.5, 0.5), (1, 0.5), (5, 0.5), (5, 1), (3, 0.5), (1.001, 0.5)])
    np.testing.assert_allclose(prediction.estimate, [0.5, 1, 5, 5, np.nan, np.nan])
    assert prediction.gaps == {"the triangle there has a side longer than the limit": 2}
    assert len(surface.kept_triangles()[0]) == 4
    with pytest.raises(VariogridError, match=r"longer than 0\.5; try 2\.8"):
        Tin(max_edge=0.5).fit(Samples(points, points[:, 0]))


@pytest.mark.parametrize("method", METHODS)
def test_points_that_make_no_triangle_are_refused(method):
    with pytest.raises(VariogridError, match="one straight line"):
        method.fit(Samples(turned(lattice(9, 1), 31) + UTM, np.arange(9)))
    with pytest.raises(VariogridError, match="at least 3"):
        method.fit(Samples([(0, 0), (1, 1)], [1, 2]))
    assert np.isnan(method.fit(Samples([(0, 0), (1, 0), (0, 1)], [1, 2, 3])).leave_one_out(np.arange(3)).estimate).all()


def test_points_lost_to_rounding_are_reported():
    points = np.vstack([lattice(5, 5, 0.01) + UTM, [(0, 0), (1e6, 0)]])
    with pytest.warns(VariogridWarning, match="too close to others"):
        Tin().fit(Samples(points, np.arange(27)))
