import pickle
from fractions import Fraction

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.interpolate import CubicSpline, RBFInterpolator

from variogrid.engine import Samples, Search, Spline, VariogridError, VariogridWarning
from variogrid.engine.deterministic.splines import natural_cubic


def series(count, noise=0.3):
    random = np.random.default_rng(count)
    places = random.uniform(0, 100, count)
    return Samples(places, np.sin(places / 8) + random.normal(0, noise, count))


@pytest.mark.parametrize("count", [3, 4, 40, 3000])
def test_it_is_scipys_natural_spline_and_runs_straight_on(count, monkeypatch):
    monkeypatch.setattr(natural_cubic, "_STEPS_AT_ONCE", 17)
    surface = pickle.loads(pickle.dumps(Spline(smoothing=0).fit(series(count))))
    places = surface.samples.coordinates[:, 0]
    expected = CubicSpline(places, surface.samples.values, bc_type="natural")
    targets, ends, steps = np.linspace(places[0], places[-1], 500), places[[0, -1]], np.array([-5, 5])
    assert_allclose(surface.predict(targets).estimate, expected(targets), rtol=1e-8, atol=1e-8)
    assert_allclose(surface.predict(ends + steps).estimate, expected(ends) + steps * expected(ends, 1), rtol=1e-8)


@pytest.mark.parametrize("smoothing", [0.01, 3, 1e5])
def test_smoothing_equals_that_of_the_cubic_radial_function(smoothing):
    samples, targets = series(40), np.linspace(-20, 120, 99)[:, None]
    # The penalty's Green's function is |r|^3 / 12.
    expected = RBFInterpolator(samples.coordinates, samples.values, None, 12 * smoothing, "cubic", epsilon=1 / 2)
    found = Spline(smoothing=smoothing, length=2).fit(samples).predict(targets).estimate
    assert_allclose(found, expected(targets), atol=1e-8)


@pytest.mark.parametrize("smoothing", [0, 2])
def test_leaving_one_out_equals_a_refit(smoothing):
    surface, rows = Spline(smoothing=smoothing).fit(series(15)), np.arange(15)
    assert_allclose(surface.leave_one_out(rows).estimate, surface.hold_out(list(rows[:, None]), rows).estimate)


def test_the_chosen_smoothing_removes_noise_in_any_unit(monkeypatch):
    samples, targets = series(600), np.linspace(5, 95, 200)
    surface = Spline().fit(samples)
    found = surface.predict(targets).estimate
    assert np.std(found - np.sin(targets / 8)) < 0.06  # a fifth of the noise
    moved = Spline().fit(Samples(samples.coordinates * 86400 + 1.7e9, samples.values))
    assert_allclose(moved.predict(targets * 86400 + 1.7e9).estimate, found, atol=1e-8)
    monkeypatch.setattr(natural_cubic, "_STRETCH", 100)
    assert np.std(Spline().fit(samples).predict(targets).estimate - np.sin(targets / 8)) < 0.08


def test_close_samples_under_a_large_smoothing_keep_their_digits():
    places, values = np.array([0, 1e-7, 1, 2, 2 + 1e-7, 3.5, 5]), np.array([1.0, 3, 2, 5, 4, 9, 7])
    exact = np.array(list(map(Fraction, places)))
    kernel = abs(exact[:, None] - exact) ** 3 / 12
    rows = [[*row, 1, place, Fraction(value)] for row, place, value in zip(kernel, exact, values)]
    system = np.array([*rows, [*[1] * 7, 0, 0, 0], [*exact, 0, 0, 0]], dtype=object)
    system[range(7), range(7)] += 10**4
    for row in range(9):  # Gauss-Jordan, with no rounding
        pivot = system[row] / system[row, row]
        system -= np.outer(system[:, row], pivot)
        system[row] = pivot
    found = Spline(smoothing=1e4, length=1).fit(Samples(places, values)).predict(places).estimate
    assert_allclose(found, values - 1e4 * system[:7, -1].astype(float), atol=1e-7)


def test_what_has_no_meaning_on_a_line_is_said():
    with pytest.raises(VariogridError, match='cubic spline is available, not "tension"'):
        Spline("tension").fit(series(9))
    with pytest.raises(VariogridError, match="at least 3"):
        Spline().fit(series(2))
    with pytest.raises(VariogridError, match="works only in 2D"):
        Spline().fit(Samples(np.eye(3), [1, 2, 3]))
    with pytest.warns(VariogridWarning, match="the knots were ignored"):
        Spline("B-spline", search=Search(4), knots=3).fit(series(9))
