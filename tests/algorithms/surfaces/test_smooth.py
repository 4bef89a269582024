import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange
from scipy import ndimage

from support.host import read_raster, refusal, run
from support.rasters import GEOTRANSFORM, make_raster
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.io.raster_files.recipe import Recipe

VALUES = np.random.default_rng(0).normal(size=(20, 30))


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({}, ndimage.gaussian_filter(VALUES, 1, truncate=3)),
        ({"METHOD": 1, "RADIUS_CELLS": 2}, ndimage.uniform_filter(VALUES, 5)),
        ({"METHOD": 2, "RADIUS_CELLS": 1}, ndimage.median_filter(VALUES, 3)),
    ],
)
def test_each_filter(tmp_path, parameters, expected):
    source = make_raster(tmp_path / "a.tif", VALUES)
    result = read_raster(run("smooth", INPUT=source, DATA_TYPE=1, OUTPUT=tmp_path / "b.tif", **parameters)["OUTPUT"])
    np.testing.assert_allclose(result.values[3:-3, 3:-3], expected[3:-3, 3:-3], atol=1e-14)
    assert (result.geotransform, result.crs) == (GEOTRANSFORM, "EPSG:32631")
    assert Recipe.from_metadata(result.metadata).layers == {"INPUT": "a"}


def test_refinement_keeps_the_extent_the_bands_and_the_crs_set_in_the_project(tmp_path):
    layer = QgsRasterLayer(make_raster(tmp_path / "a.tif", [VALUES, -VALUES], names=["z=1", "z=2"]), "a")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:25831"))
    path = run("smooth", INPUT=layer, METHOD=3, FACTOR=5, OUTPUT=tmp_path / "b.tif")["OUTPUT"]
    result = read_raster(path)
    assert (result.geotransform, result.crs) == ((500_000, 2, 0, 4_000_000, 0, -2), "EPSG:25831")
    np.testing.assert_allclose(result.values[:, 2::5, 2::5], [VALUES, -VALUES], rtol=1e-7)
    with RasterReader(path) as reader:
        assert reader.band_names == ["z=1", "z=2"]


def test_a_raster_can_replace_itself(tmp_path):
    path = make_raster(tmp_path / "a.tif", [[0.0, 3, 9]])
    run("smooth", INPUT=path, METHOD=1, RADIUS_CELLS=1, OUTPUT=path)
    assert read_raster(path).values.tolist() == [[1.5, 4, 6]]


def test_nodata_set_in_the_layers_properties_counts(tmp_path):
    layer = QgsRasterLayer(make_raster(tmp_path / "a.tif", np.float32([[1, 3, -999.99, 7, 500]])))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-999.99, -999.99), QgsRasterRange(100, np.nan)])
    path = run("smooth", INPUT=layer, METHOD=1, OUTPUT=tmp_path / "b.tif")["OUTPUT"]
    np.testing.assert_array_equal(read_raster(path).values, [[2, 2, np.nan, 7, np.nan]])


def test_bad_input_leaves_nothing(tmp_path):
    empty = make_raster(tmp_path / "empty.tif", np.full((3, 3), np.nan))
    assert "no cell with a value" in refusal("smooth", INPUT=empty, OUTPUT=tmp_path / "out" / "b.tif")
    bands = make_raster(tmp_path / "bands.tif", [VALUES, VALUES])
    assert "cannot hold 2 bands" in refusal("smooth", INPUT=bands, OUTPUT=tmp_path / "out" / "b.grd")
    assert not list((tmp_path / "out").iterdir())
