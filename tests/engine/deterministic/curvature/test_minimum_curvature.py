import pickle
import re

import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator

from support.data import lattice, random_samples
from variogrid.engine import Grid, Samples, Surface, VariogridError, VariogridWarning
from variogrid.engine.deterministic.curvature import minimum_curvature, multigrid
from variogrid.engine.deterministic.curvature.minimum_curvature import MinimumCurvature
from variogrid.engine.search.barriers.visibility import Barriers

GRID = Grid.covering((0, 0, 1000, 1000), 12.5)
UTM = np.array([512_345.678, 7_654_321.987])
TARGETS = np.random.default_rng(5).uniform(0, 1000, (400, 2))
RING = [(600, 600), (850, 610), (840, 860), (590, 850), (600, 600)]


def least_energy(shape, pins, values, tension, is_cut):
    """The plain version: a dense row for every difference that crosses no cut link."""
    stencils = [
        (1 - tension, [(0, 0), (0, 1), (0, 2)], [1, -2, 1]),
        (1 - tension, [(0, 0), (1, 0), (2, 0)], [1, -2, 1]),
        (2 - 2 * tension, [(0, 0), (0, 1), (1, 1), (1, 0), (0, 0)], [1, -1, 1, -1, 0]),
        (tension, [(0, 0), (0, 1)], [1, -1]),
        (tension, [(0, 0), (1, 0)], [1, -1]),
    ]
    matrix = np.zeros((shape[0] * shape[1],) * 2)
    for start in np.ndindex(shape):
        for weight, steps, coefficients in stencils:
            path = np.add(start, steps)
            if (path < shape).all() and not any(map(is_cut, path[:-1], path[1:])):
                nodes = path @ (shape[1], 1)
                np.add.at(matrix, (nodes[:, None], nodes), weight * np.outer(coefficients, coefficients))
    places = np.column_stack([np.ones(len(matrix)), list(np.ndindex(shape))])
    plane = places @ np.linalg.lstsq(places[pins], values, rcond=None)[0]
    right = np.zeros(len(matrix))
    matrix[pins], right[pins] = np.eye(len(matrix))[pins], values - plane[pins]
    return np.linalg.solve(matrix, right) + plane


@pytest.mark.parametrize("tension", [0, 0.3, 1])
@pytest.mark.parametrize("has_fault", [False, True])
def test_multigrid_equals_a_dense_solve(monkeypatch, tension, has_fault):
    monkeypatch.setattr(multigrid, "_DIRECT_NODES", 30)
    grid, generator = Grid(0, 19, 1, 1, 24, 19), np.random.default_rng(0)
    pins, values = generator.choice(grid.cells, 40, replace=False), generator.normal(size=40)
    fault = Barriers([[(10, 99), (10, 7)]]) if has_fault else None
    surface = MinimumCurvature(tension, grid, fault).fit(Samples(grid.centres()[pins], values))
    expected = least_energy(
        grid.shape, pins, values, tension, lambda a, b: has_fault and a[0] < 12 and {a[1], b[1]} == {9, 10}
    )
    np.testing.assert_allclose(surface.predict(grid.centres()).estimate, expected, atol=1e-4 * np.ptp(values))


def test_without_tension_it_is_the_thin_plate_spline_away_from_the_edges():
    points = random_samples(150).coordinates
    values, inner = np.sin(points / 150).sum(axis=1), 200 + 0.6 * TARGETS
    found = (
        MinimumCurvature(0, Grid.covering((-400, -400, 1400, 1400), 10))
        .fit(Samples(points, values))
        .predict(inner)
        .estimate
    )
    np.testing.assert_allclose(found, RBFInterpolator(points, values)(inner), atol=0.003 * np.ptp(values))


@pytest.mark.parametrize("tension", [0, 0.5])
def test_samples_between_the_nodes_and_planes_are_reproduced(tension):
    points = lattice(10, 10, 100) + np.random.default_rng(0).uniform(0, 60, (100, 2))
    values = random_samples(100).values
    surface = pickle.loads(pickle.dumps(MinimumCurvature(tension, GRID).fit(Samples(points, values))))
    np.testing.assert_allclose(surface.predict(points).estimate, values, atol=1e-4 * np.ptp(values))
    beyond = MinimumCurvature(tension, GRID).fit(Samples(points, points @ (0.01, 0.02))).predict(3 * TARGETS - 1000)
    np.testing.assert_allclose(beyond.estimate, (3 * TARGETS - 1000) @ (0.01, 0.02), atol=1e-8)
    assert 300 < beyond.remarks["the surface was extended in a straight line beyond the grid"] < 400


def test_samples_on_cell_borders_give_one_map_in_any_units():
    points, values = lattice(11, 11, 100), random_samples(121).values
    expected = MinimumCurvature(0.2, GRID).fit(Samples(points, values)).predict(TARGETS).estimate
    grid = Grid.covering((*UTM, *(UTM + 304.8)), 12.5 * 0.3048)
    moved = MinimumCurvature(0.2, grid).fit(Samples(points[::-1] * 0.3048 + UTM, values[::-1] * 1e-9))
    np.testing.assert_allclose(moved.predict(TARGETS * 0.3048 + UTM).estimate * 1e9, expected, atol=1e-6)


def test_samples_outside_the_grid_count():
    samples = random_samples(60)
    whole = MinimumCurvature(0, Grid.covering((0, 0, 1000, 1000), 50)).fit(samples)
    part = MinimumCurvature(0, Grid.covering((400, 400, 450, 450), 50)).fit(samples)
    np.testing.assert_allclose(part.predict(TARGETS).estimate, whole.predict(TARGETS).estimate, atol=1e-12)


@pytest.mark.parametrize("count", [2000, 20_000])
def test_crowded_noisy_samples_do_not_make_it_swing(count):
    samples = random_samples(count)
    found = MinimumCurvature(0, GRID).fit(samples).predict(GRID.centres()).estimate
    assert np.abs(found - np.sin(GRID.centres() * 0.006).sum(axis=1)).max() < 0.7  # the noise alone reaches 0.4


@pytest.mark.parametrize("shape", ["lines", "circle"])
def test_noise_along_survey_lines_does_not_tilt_the_gaps(shape):
    along = np.linspace(0, 1, 300, endpoint=False)
    lines = np.vstack([np.column_stack([1000 * along, 230 * along + start]) for start in (30, 260, 510, 740)])
    points = (
        lines
        if shape == "lines"
        else 500 + 450 * np.column_stack([np.cos(2 * np.pi * along), np.sin(2 * np.pi * along)])
    )
    noise = np.random.default_rng(0).normal(size=len(points))
    found = MinimumCurvature(0, GRID).fit(Samples(points, noise)).predict(200 + 0.6 * TARGETS).estimate
    assert np.abs(found).max() < np.abs(noise).max()


@pytest.mark.parametrize("tension", [0, 0.5])
@pytest.mark.parametrize(
    ("fault", "side"),
    [
        ([(493.75, -50), (493.75, 1050)], lambda points: points[:, 0] > 493.75),  # along a column of nodes
        ([(-50, -50), (1050, 1050)], lambda points: points[:, 0] > points[:, 1]),  # through nodes
        ([(-50, 185), (1050, 515)], lambda points: points[:, 1] > 200 + 0.3 * points[:, 0]),
    ],
)
def test_a_step_across_a_fault_is_kept(tension, fault, side):
    def truth(points):
        slope = 0.004 if tension else np.where(side(points), 0.004, -0.003)
        return 10 * side(points) + slope * points[:, 1]

    points = random_samples(150).coordinates
    surface = MinimumCurvature(tension, GRID, Barriers([fault])).fit(Samples(points, truth(points)))
    np.testing.assert_allclose(surface.predict(TARGETS).estimate, truth(TARGETS), atol=2e-3)
    np.testing.assert_allclose(surface.leave_one_out(np.arange(150)).estimate, surface.samples.values, atol=2e-3)


def test_compartments_with_no_sample_or_one():
    outside = random_samples(80)
    outside = outside.take((outside.coordinates < 580).any(axis=1))
    method, inside = MinimumCurvature(0, GRID, Barriers([RING])), [(700, 700), (820, 640)]
    prediction = method.fit(outside).predict([*inside, (100, 100)])
    assert np.isnan(prediction.estimate).tolist() == [True, True, False]
    assert prediction.gaps == {"barriers block the way to every point": 2}
    surface = method.fit(Samples([*outside.coordinates, inside[0]], [*outside.values, 50]))
    np.testing.assert_allclose(surface.predict(inside).estimate, 50, atol=0.5)  # it follows the regional slope


def test_a_sample_on_a_barrier_is_honoured_and_one_in_a_pocket_is_reported():
    pocket = [(301, 301), (303, 301), (302, 303), (301, 301)]
    samples = Samples([(100, 100), (900, 200), (200, 900), (725, 605), (302, 302)], [1, 2, 3, 4, 99])
    with pytest.warns(VariogridWarning, match="1 point was not used"):
        surface = MinimumCurvature(0, GRID, Barriers([RING, pocket])).fit(samples)
    np.testing.assert_allclose(surface.predict(samples.coordinates).estimate, [1, 2, 3, 4, np.nan], atol=0.01)
    assert np.isnan(surface.leave_one_out(np.arange(5)).estimate[2])


@pytest.mark.parametrize("tension", [0, 0.02, 0.25, 1])
def test_leave_one_out_is_close_to_solving_again(tension):
    samples, grid = random_samples(120), Grid.covering((0, 0, 1000, 1000), 25)
    surface, rows = MinimumCurvature(tension, grid).fit(samples), np.arange(0, 120, 5)
    quick, full = (
        found.estimate - surface.samples.values[rows]
        for found in (surface.leave_one_out(rows), Surface.leave_one_out(surface, rows))
    )
    inner = (np.abs(surface.samples.coordinates[rows] - 500) < 400).all(axis=1)
    assert np.linalg.norm((quick - full)[inner]) < 0.15 * np.linalg.norm(full[inner])
    # The spline only imitates the free edges, so the samples beside them differ more.
    assert np.linalg.norm(quick) == pytest.approx(np.linalg.norm(full), rel=0.25)


def test_a_grid_too_large_is_refused_with_a_cell_size_that_fits(monkeypatch):
    monkeypatch.setattr(minimum_curvature, "memory_budget", lambda: 2_000_000)
    samples = random_samples(30)
    with pytest.raises(VariogridError, match="try a cell size of") as caught:
        MinimumCurvature(0, Grid.covering((400, 400, 401, 401), 0.001)).fit(samples)
    size = float(re.findall(r"cell size of ([\d.]+)", str(caught.value))[0])
    MinimumCurvature(0, Grid.covering((400, 400, 401, 401), size)).fit(samples)
    with pytest.raises(VariogridError):
        MinimumCurvature(0, Grid.covering((400, 400, 401, 401), 0.8 * size)).fit(samples)


def test_bad_input(monkeypatch):
    with pytest.raises(VariogridError, match="one straight line"):
        MinimumCurvature().fit(Samples(lattice(9, 1), np.arange(9)))
    with pytest.raises(VariogridError, match="from 0 to 1"):
        MinimumCurvature(1.5)
    with pytest.raises(VariogridError, match="square cells"):
        MinimumCurvature(0, Grid(0, 0, 1, 2, 9, 9))
    for cell_size in (5000, 700):
        coarse = MinimumCurvature(0, Grid.covering((0, 0, 1000, 1000), cell_size)).fit(random_samples(30))
        assert np.abs(coarse.predict(TARGETS).estimate).max() < 4
    monkeypatch.setattr(multigrid, "_RESTART", 2)
    monkeypatch.setattr(multigrid, "_MOST_STEPS", 2)
    with pytest.warns(VariogridWarning, match="did not fully converge"):
        MinimumCurvature(0, GRID).fit(random_samples(30))
