"""A cell size in metres, against the lengths that QGIS measures on the ellipsoid."""

import json

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsDistanceArea, QgsPointXY, QgsProject

from support.host import Feedback, point_layer, read_raster, refusal, run, transformed

PLACES = np.random.default_rng(0).uniform(0, 0.004, (20, 2))


def survey(crs, place=(5.0, 52.0)):
    return {"INPUT": point_layer(transformed(PLACES + place, "EPSG:4326", crs), crs, v=PLACES[:, 0]), "FIELD": "v"}


def cell_on_the_ground(raster, crs):
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(QgsCoordinateReferenceSystem(crs), QgsProject.instance().transformContext())
    ruler.setEllipsoid("WGS84")
    x, y = raster.centres.mean(axis=0)
    ends = (x + raster.geotransform[1], y), (x, y + raster.geotransform[5])
    return [ruler.measureLine(QgsPointXY(x, y), QgsPointXY(*end)) for end in ends]


@pytest.mark.parametrize(
    ("crs", "place"),
    [("EPSG:4326", (5, 52)), ("EPSG:4326", (-70, -33)), ("EPSG:3857", (5, 60)), ("EPSG:2263", (-74, 40.7))],
)
def test_cells_are_that_many_metres_each_way(tmp_path, crs, place):
    run("nearest", **survey(crs, place), CELL_SIZE_METRES=5, OUTPUT=tmp_path / "map.tif")
    # Web Mercator's square cells are oblong on the ellipsoid by 0.2% here.
    np.testing.assert_allclose(cell_on_the_ground(read_raster(tmp_path / "map.tif"), crs), 5, rtol=1e-3)


@pytest.mark.parametrize("crs", ["EPSG:32631", "EPSG:28992"])
def test_a_projection_in_metres_gets_exactly_that_size(tmp_path, crs):
    run("nearest", **survey("EPSG:4326"), TARGET_CRS=crs, CELL_SIZE_METRES=5, OUTPUT=tmp_path / "map.tif")
    assert read_raster(tmp_path / "map.tif").geotransform[1::4] == (5, -5)


def test_the_recipe_gives_the_same_grid(tmp_path):
    points = survey("EPSG:4326")
    run("nearest", **points, CELL_SIZE_METRES=7, OUTPUT=tmp_path / "first.tif")
    first = read_raster(tmp_path / "first.tif")
    run(
        "nearest",
        **{**json.loads(first.metadata["VARIOGRID_RECIPE"])["parameters"], **points},
        OUTPUT=tmp_path / "again.tif",
    )
    again = read_raster(tmp_path / "again.tif")
    assert again.geotransform == first.geotransform and np.array_equal(again.values, first.values)


def test_metres_go_before_the_other_size_and_say_so(tmp_path):
    log = Feedback()
    run("nearest", log, **survey("EPSG:32631"), CELL_SIZE=40, CELL_SIZE_METRES=10, OUTPUT=tmp_path / "map.tif")
    assert read_raster(tmp_path / "map.tif").geotransform[1] == 10 and "Cell size in the CRS's units" in log.warnings[0]


@pytest.mark.parametrize(("size", "cause"), [(0, "above 0"), (0.001, "cell size of 0.001 ")])
def test_a_size_that_cannot_be_is_refused_in_metres(tmp_path, size, cause):
    assert cause in refusal("nearest", **survey("EPSG:4326"), CELL_SIZE_METRES=size, OUTPUT=tmp_path / "map.tif")
