import numpy as np
import pytest

from variogrid.engine import Grid, VariogridError
from variogrid.engine.io.raster_files.levels import level_heights, level_names, level_step
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.io.raster_files.writing import create_raster


def test_names_hide_rounding_and_negative_zero():
    assert level_names([-0.0, 0.1 + 0.2, -1250.5]) == ["z=0", "z=0.3", "z=-1250.5"]


def test_heights_come_back_from_a_raster(tmp_path, raster_backend):
    with create_raster(tmp_path / "block.tif", Grid(0, 2, 1, 1, 2, 2), level_names([-2.5, 0, 2.5])):
        pass
    with RasterReader(tmp_path / "block.tif") as reader:
        assert level_heights(reader.band_names).tolist() == [-2.5, 0, 2.5]


@pytest.mark.parametrize("names", [[], [""], ["z=1", "zinc"], ["z=1", "z=1.0"], ["z=top"], ["z=1e999"]])
def test_other_bands_are_not_levels(names):
    assert level_heights(names) is None


def test_step():
    assert level_step(np.array([5.0, 2.5, 0.0])) == 2.5
    assert level_step(np.array([0.0, 1.0, 3.0])) is None
    assert level_step(np.array([4.0])) is None


def test_too_many_levels():
    with pytest.raises(VariogridError, match="65,536 levels"):
        level_names(range(65_536))
