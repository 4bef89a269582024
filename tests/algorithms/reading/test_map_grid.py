"""The grid, the template and the mask."""

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsProject

from support.data import EXAMPLES, meuse
from support.host import MEUSE, Feedback, make_layer, read_raster, refusal, run, transformed
from variogrid.engine import Kriging

MODEL = "20000 nugget + 130000 spherical(900)"
ZINC = {"INPUT": MEUSE, "FIELD": "zinc", "MODEL": MODEL, "VALIDATION": 3}
RINGS = np.array(
    [[(179000, 330000), (181000, 330500), (180000, 333000)], [(179800, 330800), (180310, 331000), (180000, 331700)]]
)


def holed_triangle(crs="EPSG:28992"):
    rings = [transformed(ring, "EPSG:28992", crs)[[0, 1, 2, 0]].tolist() for ring in RINGS]
    return "Polygon (" + ", ".join("(" + ", ".join(f"{x} {y}" for x, y in ring) + ")" for ring in rings) + ")"


@pytest.fixture
def grid(tmp_path):
    return lambda feedback=None, **parameters: read_raster(
        run("kriging", feedback, **ZINC, OUTPUT=tmp_path / "map.tif", **parameters)["OUTPUT"]
    )


def assert_kriged_at_centres(raster):
    known = np.isfinite(raster.values).ravel()
    expected = (
        Kriging(MODEL).fit(meuse(log=False)).predict(transformed(raster.centres[known], raster.crs, "EPSG:28992"))
    )
    np.testing.assert_allclose(raster.values.ravel()[known], expected.estimate, rtol=1e-6)


def test_the_extent_keeps_its_top_left_corner_and_all_samples_count(grid, raster_backend):
    raster = grid(EXTENT="179000,179250,331010,331200", CELL_SIZE=100)
    assert (raster.values.shape, raster.geotransform, raster.crs) == (
        (2, 3),
        (179000, 100, 0, 331200, 0, -100),
        "EPSG:28992",
    )
    assert_kriged_at_centres(raster)


def test_an_extent_without_a_crs_is_in_the_outputs_whatever_the_projects(grid):
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert grid(EXTENT="179000,179250,331010,331200", CELL_SIZE=100).geotransform[0] == 179000


def test_an_extent_in_another_crs(grid):
    raster = grid(EXTENT="5.73,5.75,50.96,50.98 [EPSG:4326]", CELL_SIZE=100)
    corners = transformed([(5.73, 50.98), (5.75, 50.98)], "EPSG:4326", "EPSG:28992")
    assert (raster.geotransform[0], raster.geotransform[3]) == pytest.approx((corners[0, 0], corners[1, 1]))


@pytest.mark.parametrize(("crs", "size"), [("EPSG:32631", 200), ("EPSG:4326", 0.002)])
def test_another_output_crs_leaves_lengths_in_the_inputs_units(grid, crs, size):
    raster = grid(TARGET_CRS=crs, CELL_SIZE=size)
    assert (raster.crs, raster.geotransform[1], np.isfinite(raster.values).all()) == (crs, size, True)
    assert_kriged_at_centres(raster)


def test_a_template_gives_its_grid_even_with_oblong_cells(grid, tmp_path):
    path = str(tmp_path / "template.tif")
    gdal.Warp(path, str(EXAMPLES / "meuse_river_distance.tif"), dstSRS="EPSG:32631", xRes=300, yRes=170)
    feedback, template = Feedback(), read_raster(path)
    raster = grid(feedback, TEMPLATE=path, CELL_SIZE=5)
    assert (raster.values.shape, raster.geotransform, raster.crs) == (
        template.values.shape,
        template.geotransform,
        "EPSG:32631",
    )
    assert "were not used" in feedback.text
    assert_kriged_at_centres(raster)


@pytest.mark.parametrize("crs", ["EPSG:28992", "EPSG:4326"])
@pytest.mark.parametrize("invert", [False, True])
def test_a_mask_with_a_hole_in_any_crs(grid, crs, invert):
    raster = grid(MASK=make_layer("Polygon", [holed_triangle(crs), None], crs), MASK_INVERT=invert, CELL_SIZE=130)
    shape = QgsGeometry.fromWkt(holed_triangle())
    inside = np.array([shape.contains(QgsPointXY(*centre)) for centre in raster.centres])
    np.testing.assert_array_equal(np.isfinite(raster.values).ravel(), inside != invert)
    assert (raster.geotransform[0], raster.geotransform[3]) == pytest.approx(
        (178605, 333611) if invert else (179000, 333000)
    )
    assert_kriged_at_centres(raster)


def test_a_curved_mask_with_z(grid):
    circle = "CurvePolygonZ (CircularStringZ (179000 331000 1, 181000 331000 1, 179000 331000 1))"
    raster = grid(MASK=make_layer("CurvePolygonZ", [circle], "EPSG:28992"), CELL_SIZE=40)
    assert np.isfinite(raster.values).mean() == pytest.approx(np.pi / 4, abs=0.01)


def test_cells_without_an_estimate_are_counted(grid):
    feedback = Feedback()
    holes = np.isnan(grid(feedback, CELL_SIZE=100, RADIUS=200).values).sum()
    assert f"{holes} cells have no estimate: " in feedback.text


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"CELL_SIZE": 0.001}, "the limit is 2 billion; try 10,"),
        ({"CELL_SIZE": 0}, "must be above 0"),
        ({"EXTENT": "179000,179000,330000,331000"}, "extent holds no cell"),
        (
            {"EXTENT": "0,100,0,100", "CELL_SIZE": 10, "RADIUS": 500},
            "Nothing could be estimated (there are too few points",
        ),
        ({"EXTENT": "0,40000,0,40000", "CELL_SIZE": 1, "MASK": True}, "mask leaves no cell"),
        ({"EXTENT": "179990,180020,331000,331100", "MASK": True}, "mask leaves no cell"),
    ],
)
def test_refusals_leave_no_file(tmp_path, parameters, message):
    if "MASK" in parameters:
        parameters = {**parameters, "MASK": make_layer("Polygon", [holed_triangle()], "EPSG:28992")}
    assert message in refusal("kriging", **ZINC, OUTPUT=tmp_path / "map.tif", **parameters)
    assert not list(tmp_path.iterdir())


def test_a_mask_saved_without_a_crs_is_not_taken_for_degrees(grid, tmp_path):
    """Older GDAL gives it a made-up geographic CRS."""
    path = str(tmp_path / "mask.gpkg")
    saved = ogr.GetDriverByName("GPKG").CreateDataSource(path)
    layer = saved.CreateLayer("mask", geom_type=ogr.wkbPolygon)
    feature = ogr.Feature(layer.GetLayerDefn())
    square = "POLYGON ((179500 331000, 179700 331000, 179700 331200, 179500 331200, 179500 331000))"
    feature.SetGeometry(ogr.CreateGeometryFromWkt(square))
    layer.CreateFeature(feature)
    del feature, layer, saved
    raster = grid(MASK=path, EXTENT="179000,180200,331000,331200", CELL_SIZE=100)
    assert np.argwhere(np.isfinite(raster.values)).tolist() == [[0, 5], [0, 6], [1, 5], [1, 6]]


def test_a_cell_size_meant_in_metres_on_a_map_in_degrees_is_pointed_out(grid):
    feedback = Feedback()
    grid(feedback=feedback, TARGET_CRS="EPSG:4326", CELL_SIZE=40)
    assert 'for 40 m, use "Cell size in metres".' in feedback.warnings[0]
