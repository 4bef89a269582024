import numpy as np
import pytest

from variogrid.engine import Grid, VariogridError
from variogrid.engine.core.preview import Preview


def test_the_top_left_corner_stays_and_the_grid_grows_right_and_down():
    grid = Grid.covering((100, 205, 125, 220), 10)
    assert (grid.shape, grid.bounds) == ((2, 3), (100, 200, 130, 220))
    assert grid.centres()[[0, 1, -1]].tolist() == [[105, 215], [115, 215], [125, 205]]


def test_whole_cells_gain_none_through_rounding():
    assert Grid.covering((0.1, 0.1, 0.1 + 0.2, 0.7), 0.1).shape == (6, 2)


@pytest.mark.parametrize(("side", "size"), [(3897, 10), (1.1, 0.002), (1.3e6, 2500), (0, 1)])
def test_the_default_cell_size_is_round(side, size):
    assert Grid.covering((0, 0, side / 2, side)).cell_width == size


def test_too_many_cells_suggests_a_size():
    with pytest.raises(VariogridError, match=r"0.001 gives 2,785,000 x 3,897,000 cells.*try 10,"):
        Grid.covering((0, 0, 2785, 3897), 0.001)


def test_locate_finds_the_cell_that_holds_a_point():
    rows, columns, inside = Grid.covering((0, 0, 30, 20), 10).locate(
        np.array([(0, 20), (30, 0), (15, 9), (31, 5), (np.nan, 1)])
    )
    assert list(zip(rows, columns))[:3] == [(0, 0), (1, 2), (1, 1)]
    assert inside.tolist() == [True, True, True, False, False]


def test_a_preview_built_from_windows_is_every_third_cell():
    grid = Grid.covering((0, 0, 1700, 300), 1)
    values, preview = np.random.default_rng(0).random(grid.shape), Preview(grid)
    for window in grid.windows():
        preview.write(window, values[window.slices])
    np.testing.assert_array_equal(preview.values, values[::3, ::3])
    assert (preview.minimum, preview.maximum) == (values.min(), values.max())
