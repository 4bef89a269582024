from functools import cache

import numpy as np
import pytest
from osgeo import gdal
from scipy import ndimage

from support.rasters import make_raster
from variogrid.engine import Grid, VariogridError
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.rasters.smoothing import Filter, Refinement, refined_grid, smoothed

METHODS = [Filter("gaussian", 3), Filter("mean", 2), Filter("median", 2), Refinement(3)]


def whole(method, values):
    return method.apply(np.pad(values, method.radius, constant_values=np.nan))


def holed(shape, share, seed=0):
    generator = np.random.default_rng(seed)
    return np.where(generator.random(shape) < share, np.nan, generator.normal(size=shape))


def plain_filter(values, kind, radius, row, column):
    @cache
    def is_joined(down, across):
        if not (0 <= row + down < len(values) and 0 <= column + across < values.shape[1]):
            return False
        earlier = {(down - np.sign(down), across), (down, across - np.sign(across))} - {(down, across)}
        return np.isfinite(values[row + down, column + across]) and (
            not earlier or any(is_joined(*step) for step in earlier)
        )

    span = range(-radius, radius + 1)
    steps = np.array([(down, across) for down in span for across in span if is_joined(down, across)])
    if not len(steps):
        return np.nan
    found = values[row + steps[:, 0], column + steps[:, 1]]
    weights = np.exp(-(steps**2).sum(axis=1) / (2 * (radius / 3) ** 2))
    return {"mean": found.mean(), "median": np.median(found), "gaussian": np.average(found, weights=weights)}[kind]


@pytest.mark.parametrize("kind", ["gaussian", "mean", "median"])
@pytest.mark.parametrize(("radius", "share"), [(1, 0.05), (3, 0.3)])
def test_filters_equal_a_plain_version(kind, radius, share):
    values = holed((11, 13), share)
    expected = [plain_filter(values, kind, radius, *cell) for cell in np.ndindex(values.shape)]
    np.testing.assert_allclose(whole(Filter(kind, radius), values).ravel(), expected, atol=1e-14)


def test_away_from_nodata_the_filters_are_scipys():
    values = holed((30, 30), 0)
    for kind, expected in {
        "gaussian": ndimage.gaussian_filter(values, 2, truncate=3),
        "mean": ndimage.uniform_filter(values, 13),
        "median": ndimage.median_filter(values, 13),
    }.items():
        np.testing.assert_allclose(Filter(kind, 6).apply(values), expected[6:-6, 6:-6], atol=1e-14)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("slope", [0, 1, -1])
def test_nothing_crosses_a_gap_one_cell_wide(method, slope):
    rows, columns = np.indices((12, 12)) - 6
    values = np.select([columns > slope * rows, columns < slope * rows], [100.0, -7.0], np.nan)
    np.testing.assert_allclose(whole(method, values), np.kron(values, np.ones((method.factor,) * 2)), rtol=1e-14)


@pytest.mark.parametrize("factor", [2, 3, 10])
def test_refinement_keeps_planes_to_the_edge_and_quadratics_inside(factor):
    coarse = np.indices((9, 10)) + 0.5
    fine = (np.indices((9 * factor, 10 * factor)) + 0.5) / factor
    plane = 3 * coarse[0] - 2 * coarse[1]
    plane[3:5, 4:7] = np.nan
    refined = whole(Refinement(factor), plane)
    assert np.isnan(refined).sum() == 6 * factor**2
    assert np.nanmax(np.abs(refined - (3 * fine[0] - 2 * fine[1]))) < 1e-13
    inner = (slice(2 * factor, -2 * factor),) * 2
    bowl = Refinement(factor).apply(coarse[0] ** 2 + coarse[0] * coarse[1])
    np.testing.assert_allclose(bowl, (fine[0] ** 2 + fine[0] * fine[1])[inner], rtol=1e-13)


def test_refinement_is_gdals_cubic_convolution(tmp_path):
    values = holed((12, 14), 0)
    source = make_raster(tmp_path / "a.tif", values, nodata=None)
    warped = gdal.Warp("", source, format="MEM", width=56, height=48, resampleAlg="cubic")
    expected = np.frombuffer(warped.ReadRaster()).reshape(48, 56)
    np.testing.assert_allclose(Refinement(4).apply(values), expected[8:-8, 8:-8], atol=1e-9)


@pytest.mark.parametrize("method", METHODS)
def test_tiles_leave_no_seam(tmp_path, method):
    values = holed((2, 131, 140), 0.02)
    found = np.zeros((2, 131 * method.factor, 140 * method.factor))
    with RasterReader(make_raster(tmp_path / "a.tif", values)) as reader:
        for band, window, piece in smoothed(reader, method):
            found[band - 1][window.slices] = piece
    np.testing.assert_array_equal(found, [whole(method, band) for band in values])


def test_too_fine_a_refinement_says_what_would_do():
    with pytest.raises(VariogridError, match="use at most 4"):
        refined_grid(Grid(0, 0, 1, 1, 10_000, 10_000), 5)
