import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from support.rasters import make_raster
from variogrid.engine import VariogridError
from variogrid.engine.io.raster_files.levels import level_names
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.rasters.slicing import Block, stations

EVERYWHERE = -np.inf, np.inf


@pytest.fixture
def make_block(tmp_path):
    def make(values, heights):
        path = make_raster(tmp_path / "block.tif", values, (0, 1, 0, values.shape[1], 0, -1), "", level_names(heights))
        readers.append(RasterReader(path))
        return Block(readers[-1], readers[-1].grid, "block")

    readers = []
    yield make
    for reader in readers:
        reader.close()


def filled(cut):
    values = np.full((len(cut.band_names), *cut.grid.shape), -1.0)
    for band, window, piece in cut.pieces:
        values[band - 1][window.slices] = piece
    return values


@pytest.mark.parametrize("method", ["nearest", "linear"])
def test_a_section_through_uneven_unordered_levels_is_scipys_interpolation(make_block, method):
    generator = np.random.default_rng(0)
    values, heights = generator.normal(size=(4, 6, 7)), np.array([3.0, -20, 3.1, 9.03])
    points = generator.uniform(0.5, 5.5, (20, 2))
    cut = make_block(values, heights).section(points, 1.0, -20, 9.03, linear=method == "linear")
    order = np.argsort(heights)
    axes = heights[order], np.arange(6) + 0.5, np.arange(7) + 0.5
    places = [[(height, y, x) for x, y in points] for height in cut.grid.axes()[1]]
    expected = RegularGridInterpolator(axes, values[order, ::-1], method)(places)
    assert cut.grid.rows > 128
    np.testing.assert_allclose(filled(cut)[0], expected, atol=1e-12)
    np.testing.assert_allclose(cut.picture, expected, atol=1e-12)


def test_linear_slices_neither_fill_nor_widen_holes(make_block):
    values = np.full((2, 2, 3), 7.0)
    values[1, :, 1] = np.nan
    block = make_block(values, [0, 1])
    points = np.column_stack([[-0.1, 0.1, 0.9, 1.1, 2.1, 3.1], np.full(6, 0.8)])
    expected = [[np.nan, 7, 7, np.nan, 7, np.nan], [np.nan, 7, 7, 7, 7, np.nan]]
    np.testing.assert_allclose(filled(block.section(points, 1, *EVERYWHERE, linear=True))[0], expected)
    np.testing.assert_array_equal(filled(block.level(0.4, linear=True))[0], values[0])
    np.testing.assert_array_equal(filled(block.level(0.6, linear=True))[0], values[1])


def test_a_level_reaches_halfway_to_the_next(make_block):
    block = make_block(np.zeros((3, 2, 2)), [0.1, 0.2, 0.3])
    taken = [block.level(height).band_names[0] for height in (0.05, 0.149, 0.15, 0.25, 0.35)]
    assert taken == ["z=0.1", "z=0.1", "z=0.2", "z=0.3", "z=0.3"]
    with pytest.raises(VariogridError, match=r"from 0\.1 to 0\.3 \(3 in all\)"):
        block.level(0.36)


def test_a_single_level_has_no_section(make_block):
    block = make_block(np.ones((1, 2, 2)), [5])
    assert filled(block.level(5, linear=True)).sum() == 4
    with pytest.raises(VariogridError, match="at least two levels"):
        block.section(np.ones((2, 2)), 1, *EVERYWHERE)


def test_stations_follow_bends():
    found = stations(np.array([(0, 0), (3, 0), (3, 2.5)]), np.array([0, 3, 5.5]), 2)
    assert found.tolist() == [[1, 0], [3, 0], [3, 2]]
