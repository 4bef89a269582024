import numpy as np
import pytest

from support.data import lattice
from variogrid.engine import Grid
from variogrid.engine.search.adjacent_nearest import nearest_by_groups
from variogrid.engine.search.nearest import NearestIndex

CELLS = Grid.covering((0, 0, 64, 64), 1).centres()


def brute_force(points, targets, count, radius=np.inf):
    squares = ((targets[:, None] - points) ** 2).sum(axis=2)
    rows = np.argsort(squares, axis=1, kind="stable")[:, :count]
    return np.sort(np.where(np.take_along_axis(squares, rows, axis=1) <= radius**2, rows, len(points)), axis=1)


def layouts():
    generator = np.random.default_rng(5)
    return {
        "uniform": generator.random((150, 2)) * 100 - 20,
        "clustered": np.repeat(generator.random((5, 2)) * 64, 30, axis=0) + generator.normal(size=(150, 2)) * 3,
        "lattice": lattice(12, 12, 8) - 7.5,  # ties everywhere, in exact arithmetic
        "line": np.column_stack([np.arange(100.0), np.full(100, 30.0)]),
    }


@pytest.mark.parametrize("layout", layouts())
@pytest.mark.parametrize(("count", "radius"), [(1, np.inf), (7, np.inf), (16, np.inf), (16, 26.0), (16, 5.0)])
def test_equals_brute_force(layout, count, radius):
    points = layouts()[layout]
    found = NearestIndex(points).nearest(CELLS, count, radius)
    np.testing.assert_array_equal(np.sort(found, axis=1), brute_force(points, CELLS, count, radius))


def test_equals_brute_force_in_3d_and_on_masked_cells():
    points = np.random.default_rng(1).random((200, 3)) * (90, 90, 30)
    targets = np.column_stack([CELLS, np.full(len(CELLS), 9.0)])[np.hypot(*(CELLS - 30).T) > 12]
    found = NearestIndex(points).nearest(targets, 12)
    np.testing.assert_array_equal(np.sort(found, axis=1), brute_force(points, targets, 12))


def test_runs_settle_most_cells_of_a_fine_grid():
    index = NearestIndex(layouts()["uniform"])
    assert len(nearest_by_groups(index.tree, CELLS, 16, np.inf, index.tolerance)[1]) < 0.15 * len(CELLS)


@pytest.mark.parametrize(("unit", "offset"), [(0.1, 0.0), (0.3048, 4e6), (1e-3, 100.0)])
def test_ties_break_the_same_way_after_rounding(unit, offset):
    points = layouts()["lattice"]
    found = NearestIndex(points * unit + offset).nearest(CELLS * unit + offset, 7, 16 * unit)
    np.testing.assert_array_equal(np.sort(found, axis=1), brute_force(points, CELLS, 7, 16))


def test_a_tie_among_many_points_goes_to_the_lowest_rows():
    angles = np.linspace(0, 2 * np.pi, 100, endpoint=False)
    ring = np.column_stack([np.cos(angles), np.sin(angles)])
    assert sorted(NearestIndex(ring).nearest(np.zeros((1, 2)), 3)[0]) == [0, 1, 2]
