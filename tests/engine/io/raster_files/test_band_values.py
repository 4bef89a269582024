import numpy as np
import pytest

from variogrid.engine import Grid, VariogridError, VariogridWarning
from variogrid.engine.io.raster_files.band_values import read_cells
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.io.raster_files.writing import create_raster


@pytest.fixture
def reader(tmp_path, raster_backend):
    grid = Grid(0, 10, 1, 1, 2000, 10)
    values = np.tile(np.arange(2000.0), (10, 1))
    values[0], values[1] = np.nan, -999.99
    with create_raster(tmp_path / "band.tif", grid, ["", ""]) as writer:
        writer.write(grid.whole, values)
        writer.write(grid.whole, values * np.nan, 2)
    with RasterReader(tmp_path / "band.tif") as opened:
        yield opened


def test_nodata_and_the_missing_value_are_counted(reader):
    cells = read_cells(reader, 1, -999.99)
    assert (len(cells.values), cells.missing, cells.values.mean()) == (16_000, 4000, 999.5)


def test_too_many_cells_are_sampled_evenly_and_it_is_said(reader):
    with pytest.warns(
        VariogridWarning, match=r"of the 16,000 cells with a value\. Over all the cells, the values run from 0 to 1999"
    ):
        values = read_cells(reader, 1, -999.99, most=3000).values
    assert 1500 < len(values) <= 3000
    assert values.mean() == pytest.approx(999.5, abs=39)  # 3 standard errors


@pytest.mark.parametrize(("band", "cause"), [(2, "only nodata"), (3, "no band 3")])
def test_bad_bands(reader, band, cause):
    with pytest.raises(VariogridError, match=cause):
        read_cells(reader, band)
