import pickle
from dataclasses import replace

import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator
from scipy.spatial.distance import cdist
from scipy.special import k0

from support.data import lattice, meuse, random_samples
from variogrid.engine import Samples, Search, Surface, VariogridError, VariogridWarning
from variogrid.engine.deterministic.splines import radial_surfaces as spline_surfaces
from variogrid.engine.deterministic.splines.settings import KERNELS
from variogrid.engine.deterministic.splines.spline import Spline
from variogrid.engine.runtime import memory
from variogrid.engine.search.barriers.visibility import Barriers

RADIAL = KERNELS[:5]
UTM = np.array([512_345.678, 7_654_321.987])
TARGETS = np.random.default_rng(5).uniform(0, 1000, (200, 2))


def estimates(method, samples, targets=TARGETS):
    return method.fit(samples).predict(targets).estimate


@pytest.mark.parametrize("smoothing", [0, 2])
@pytest.mark.parametrize("neighbours", [None, 14])
@pytest.mark.parametrize(("kernel", "name"), [("thin plate", "thin_plate_spline"), ("multiquadric", "multiquadric")])
def test_equals_scipy(kernel, name, neighbours, smoothing):
    samples = random_samples(90)
    expected = RBFInterpolator(samples.coordinates, samples.values, neighbours, smoothing, name, epsilon=1 / 60)
    found = estimates(Spline(kernel, smoothing, Search(neighbours), length=60), samples)
    np.testing.assert_allclose(found, expected(TARGETS), atol=1e-8)


@pytest.mark.parametrize(
    ("kernel", "terms", "function"),
    [
        ("biharmonic", 0, lambda r, diagonal: (r / diagonal) ** 2 * (np.log(r / diagonal) - 1)),
        ("tension", 1, lambda r, _: np.log(r / 100) + np.euler_gamma + k0(r / 50)),
        (
            "regularised",
            3,
            lambda r, _: (
                r**2 / 4 * (np.log(r / 100) + np.euler_gamma - 1)
                + 50**2 * (k0(r / 50) + np.euler_gamma + np.log(r / 100))
            ),
        ),
    ],
)
def test_equals_the_published_formula(kernel, terms, function):
    samples = random_samples(40)
    points, mean = samples.coordinates, samples.values.mean()

    def design(places):
        radial = function(np.maximum(cdist(places, points), 1e-9), np.hypot(*np.ptp(points, axis=0)))
        return np.column_stack([radial, np.ones(len(places)), places])[:, : 40 + terms]

    matrix = np.vstack([design(points), np.pad(design(points)[:, 40:].T, ((0, 0), (0, terms)))])
    expected = design(TARGETS) @ np.linalg.solve(matrix, np.pad(samples.values - mean, (0, terms))) + mean
    np.testing.assert_allclose(estimates(Spline(kernel, 0, length=50), samples), expected, atol=1e-7)


def test_a_bspline_without_knots_is_the_least_squares_bicubic():
    samples = random_samples(200)
    powers = np.polynomial.polynomial.polyvander2d(*(samples.coordinates.T / 1000), (3, 3))
    expected = powers @ np.linalg.lstsq(powers, samples.values, rcond=None)[0]
    np.testing.assert_allclose(
        estimates(Spline("B-spline", 0, knots=0), samples, samples.coordinates), expected, atol=1e-4
    )


def test_a_bspline_with_many_knots_nears_the_thin_plate_of_the_same_smoothing():
    samples, inner = random_samples(300), 250 + TARGETS / 2
    found, same, other = (
        estimates(method, samples, inner)
        for method in (Spline("B-spline", 9), Spline(smoothing=9), Spline(smoothing=18))
    )
    assert np.abs(found - same).max() < 0.2 * np.abs(other - same).max()


@pytest.mark.parametrize("kernel", KERNELS)
def test_no_smoothing_honours_the_samples(kernel):
    samples = meuse()
    surface = pickle.loads(pickle.dumps(Spline(kernel, 0, knots=45 if kernel == "B-spline" else None).fit(samples)))
    np.testing.assert_allclose(surface.predict(samples.coordinates).estimate, samples.values, atol=1e-5)


@pytest.mark.parametrize("kernel", ["thin plate", "regularised", "B-spline"])
@pytest.mark.parametrize("smoothing", [0, None, 1e6])
def test_a_plane_is_reproduced_even_far_outside(kernel, smoothing):
    points, targets = random_samples(50).coordinates, 3 * TARGETS - 1000
    found = estimates(Spline(kernel, smoothing), Samples(points, points @ (0.01, -0.02)), targets)
    np.testing.assert_allclose(found, targets @ (0.01, -0.02), atol=1e-4)


@pytest.mark.parametrize("method", [*(Spline(kernel, 0.3) for kernel in KERNELS), Spline(search=Search(12))])
def test_leave_one_out_equals_refitting(method):
    surface, rows = method.fit(random_samples(60)), np.arange(0, 60, 7)
    np.testing.assert_allclose(
        surface.leave_one_out(rows).estimate, Surface.leave_one_out(surface, rows).estimate, atol=1e-8
    )


@pytest.mark.parametrize("method", [*map(Spline, KERNELS), Spline(search=Search(12))])
def test_the_chosen_smoothing_predicts_best_and_ignores_units(method):
    samples = random_samples(100)
    samples = samples.with_values(samples.values + 0.3 * np.random.default_rng(1).normal(size=100))
    surface = method.fit(samples)

    def error(factor):
        other = replace(surface.method, smoothing=surface.method.smoothing * factor).fit(samples)
        return np.mean((other.leave_one_out(np.arange(100)).estimate - other.samples.values) ** 2)

    assert error(1) < min(error(0.01), error(0.3), error(3), error(100))
    moved = Samples(samples.coordinates[::-1] * 3.28 + UTM, samples.values[::-1] * 1e-6)
    np.testing.assert_allclose(
        estimates(method, moved, TARGETS * 3.28 + UTM) * 1e6, surface.predict(TARGETS).estimate, atol=1e-7
    )


def survey(layout):
    generator = np.random.default_rng(3)
    points = {
        "uniform": generator.random((1100, 2)) * 1000,
        "lines": lattice(220, 5) * (4.55, 250) + generator.normal(size=(1100, 2)),
        "clusters": np.repeat(generator.random((11, 2)) * 1000, 100, axis=0) + 30 * generator.normal(size=(1100, 2)),
    }[layout]
    return Samples(points, np.sin(points / 170).sum(axis=1))


@pytest.mark.parametrize(("layout", "smoothing"), [("uniform", 300), ("lines", 0), ("clusters", 0)])
def test_blended_patches_are_close_to_the_one_spline(layout, smoothing):
    samples = survey(layout)
    blended, whole = (Spline(smoothing=smoothing, search=Search(most)).fit(samples) for most in (None, 0))
    assert isinstance(blended, spline_surfaces.BlendedSurface)
    spread, rows = np.ptp(samples.values), np.arange(1100)
    # In gaps, which the one spline itself can only guess at, they may differ more.
    limit = 0.002 if layout == "uniform" else 0.02
    np.testing.assert_allclose(blended.predict(TARGETS).estimate, whole.predict(TARGETS).estimate, atol=limit * spread)
    np.testing.assert_allclose(
        blended.leave_one_out(rows).estimate, whole.leave_one_out(rows).estimate, atol=0.002 * spread
    )
    if not smoothing:
        np.testing.assert_allclose(blended.predict(samples.coordinates).estimate, samples.values, atol=1e-7)


def test_blended_patches_leave_no_seam_where_a_search_does():
    samples, path = random_samples(1100), np.linspace((-200, 100), (1200, 900), 6000)
    blended, whole, searched = (
        np.abs(np.diff(estimates(Spline(smoothing=1, search=Search(most)), samples, path), 2)).max()
        for most in (None, 0, 16)
    )
    assert blended < 1.05 * whole < searched / 20


def test_blended_patches_on_a_lattice_ignore_units():
    points, values = lattice(33, 33, 31.25), random_samples(33**2).values
    moved = estimates(Spline(), Samples(points * 0.3048 + UTM, values), TARGETS * 0.3048 + UTM)
    np.testing.assert_allclose(moved, estimates(Spline(), Samples(points, values)), atol=1e-7)


@pytest.mark.parametrize("kernel", RADIAL)
def test_a_step_across_a_fault_is_kept(kernel):
    points = random_samples(80).coordinates
    method = Spline(kernel, search=Search(barriers=Barriers([[(500, -99), (500, 1099)]])))
    found = estimates(method, Samples(points, 10.0 * (points[:, 0] > 500)))
    np.testing.assert_allclose(found, 10.0 * (TARGETS[:, 0] > 500), atol=1e-8)


def test_a_search_that_finds_a_line_one_point_or_none():
    samples = Samples([(0, 0), (1, 0), (2, 0), (50, 50)], [1, 2, 3, 9])
    prediction = Spline(search=Search(radius=3)).fit(samples).predict([(0.5, 1), (51, 51), (25, 25)])
    np.testing.assert_allclose(prediction.estimate, [1.5, 9, np.nan])
    assert sum(prediction.gaps.values()) == 1


@pytest.mark.parametrize("kernel", KERNELS)
def test_three_points_and_constant_values(kernel):
    corners = np.array([(0.0, 0), (9, 0), (0, 9)])
    np.testing.assert_allclose(estimates(Spline(kernel), Samples(corners, [7, 7, 7])), 7)
    surface = Spline(kernel, 0).fit(Samples(corners, [1, 2, 4]))
    np.testing.assert_allclose(surface.predict(corners).estimate, [1, 2, 4], atol=1e-6)
    needs_a_plane = kernel in ("thin plate", "regularised", "B-spline")
    assert (np.isnan(surface.leave_one_out(np.arange(3)).estimate) == needs_a_plane).all()


@pytest.mark.parametrize("kernel", ["thin plate", "B-spline"])
@pytest.mark.parametrize("smoothing", [0, 1e-3, 5])
def test_the_only_point_beside_a_line_cannot_be_left_out(kernel, smoothing):
    for seed in range(8):
        random = np.random.default_rng(seed)
        points = np.vstack([lattice(7, 1) @ [[3, 4], [0, 0]], random.uniform(30, 40, 2) * [1, 0]])
        surface = Spline(kernel, smoothing).fit(Samples(points, random.normal(size=8)))
        unknown = np.isnan(surface.leave_one_out(np.arange(8)).estimate)
        assert unknown.tolist() == [False] * 7 + [True]


@pytest.mark.parametrize("seed", range(3))
def test_an_exact_b_spline_leaves_each_point_out_as_a_refit_does(seed):
    random = np.random.default_rng(seed)
    surface = Spline("B-spline", 0).fit(Samples(random.uniform(0, 100, (40, 2)), random.normal(size=40)))
    rows = np.arange(40)
    refitted = surface.hold_out(list(rows[:, None]), rows).estimate
    # The shortcut is taken at a penalty of a millionth, which close pairs magnify.
    np.testing.assert_allclose(surface.leave_one_out(rows).estimate, refitted, atol=0.01)


def test_bad_input(monkeypatch):
    samples, line = random_samples(50), Samples(lattice(9, 1) @ [[3, 4], [0, 0]] + UTM, np.arange(9))
    for kernel in ("thin plate", "regularised", "B-spline"):
        with pytest.raises(VariogridError, match="one straight line"):
            Spline(kernel).fit(line)
    np.testing.assert_allclose(estimates(Spline("tension", 0), line, line.coordinates), line.values, atol=1e-9)
    with pytest.raises(VariogridError, match="unstable"):
        Spline("multiquadric", 0, length=1e5).fit(samples)
    with pytest.raises(VariogridError, match="cannot stop at barriers"):
        Spline("B-spline", search=Search(barriers=Barriers([[(0, 0), (1, 1)]])))
    for settings in ({"kernel": "cubic"}, {"smoothing": -1}, {"smoothing": np.nan}, {"length": 0}, {"knots": 201}):
        with pytest.raises(VariogridError):
            Spline(**settings)
    with pytest.warns(VariogridWarning, match="search settings were ignored"):
        Spline("B-spline", 1, Search(8)).fit(samples)
    with pytest.warns(VariogridWarning, match="knots was not used"):
        Spline(knots=3).fit(samples)
    monkeypatch.setattr(memory, "memory_budget", lambda: 80_000)
    with pytest.raises(VariogridError, match="about 40 points"):
        Spline().fit(samples)
