"""Distances for points in any CRS."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsDistanceArea, QgsPointXY, QgsProcessingContext

from support.data import MEUSE_MODEL, meuse
from support.host import Feedback, column, make_layer, point_layer, read_raster, refusal, run, transformed
from variogrid.algorithms.reading.space import Space
from variogrid.engine import Kriging


def scattered(longitude, latitude, reach, count=40):
    points = np.random.default_rng(0).uniform(-reach, reach, (count, 2)) + np.array([longitude, latitude])
    return np.column_stack([(points[:, 0] + 180) % 360 - 180, points[:, 1]])


@pytest.mark.parametrize(
    ("points", "error"),
    [
        (scattered(5, 51, 0.05), 2e-5),
        (scattered(180, -17, 1), 3e-4),
        (scattered(-70, -40, 8), 0.01),
        (scattered(0, 0, 180) * (1, 1 / 180) + (0, 88), 1e-3),
    ],
)
def test_the_local_plane_keeps_geodesic_lengths_and_has_an_inverse(points, error):
    space = Space(QgsCoordinateReferenceSystem("EPSG:4326"), points, QgsProcessingContext())
    measure = QgsDistanceArea()
    measure.setEllipsoid("WGS84")
    geodesics = [measure.measureLine(QgsPointXY(*start), QgsPointXY(*end)) for start, end in zip(points, points[1:])]
    np.testing.assert_allclose(np.linalg.norm(np.diff(space.locate(points), axis=0), axis=1), geodesics, rtol=error)
    np.testing.assert_allclose(space.to_layer(space.locate(points)), points, atol=1e-9)


def test_longitude_and_latitude_are_measured_in_metres_and_mapped_in_degrees(tmp_path):
    samples, model = meuse(), "0.06 nugget + 0.6 spherical(900, minor=400, azimuth=35)"
    layer = point_layer(transformed(samples.coordinates, "EPSG:28992", "EPSG:4326"), "EPSG:4326", value=samples.values)
    raster = read_raster(
        run("kriging", INPUT=layer, FIELD="value", MODEL=model, CELL_SIZE=0.002, OUTPUT=tmp_path / "a.tif")["OUTPUT"]
    )
    assert (raster.crs, raster.geotransform[1]) == ("EPSG:4326", 0.002)
    expected = Kriging(model).fit(samples).predict(transformed(raster.centres, "EPSG:4326", "EPSG:28992"))
    # Grid north is 0.3 degrees off true north here.
    np.testing.assert_allclose(raster.values.ravel(), expected.estimate, atol=0.02)


def test_a_survey_across_the_antimeridian_gives_the_same_map_as_anywhere_else(tmp_path):
    def krige(longitude, boxes):
        layer = point_layer(scattered(longitude, -17, 1), "EPSG:4326", value=np.arange(40))
        shapes = [f"Polygon (({west} -18, {east} -18, {east} -16, {west} -16, {west} -18))" for west, east in boxes]
        mask = make_layer("Polygon", shapes, "EPSG:4326")
        parameters = {"MODEL": "0.001 linear", "CELL_SIZE": 0.1, "MASK": mask, "OUTPUT": tmp_path / "a.tif"}
        return read_raster(run("kriging", INPUT=layer, FIELD="value", **parameters)["OUTPUT"])

    across, elsewhere = krige(180, [(179, 180), (-180, -179)]), krige(0, [(-1, 1)])
    assert (across.values.shape, across.geotransform[0], np.isfinite(across.values).all()) == ((20, 20), 179, True)
    np.testing.assert_allclose(across.values, elsewhere.values, rtol=1e-5)


def test_worldwide_points_use_chords_without_anisotropy():
    feedback = Feedback()
    layer = point_layer([(170, 0), (-170, 0), (0, 0), (90, 80)], "EPSG:4326", value=[1, 3, 50, 9])
    targets = point_layer([(180, 0)], "EPSG:4326")
    parameters = {"MODEL": "1e-6 linear(ratio=0.5)", "MAX_POINTS": 2, "TARGETS": targets, "OUTPUT_TARGETS": "memory:"}
    result = run("kriging", feedback, INPUT=layer, FIELD="value", **parameters)
    chords = 2 * 6.378137 * np.sin(np.radians([5, 10]))
    assert column(result["OUTPUT_TARGETS"], "estimate") == pytest.approx([2])
    assert column(result["OUTPUT_TARGETS"], "std_error") ** 2 == pytest.approx([2 * chords[0] - chords[1] / 2])
    assert result["OUTPUT_MODEL"] == "1e-06 linear"
    assert "anisotropy was ignored" in feedback.text


@pytest.mark.parametrize(
    ("crs", "warning"),
    [
        ("EPSG:3857", "distorts distances here by up to 59%"),
        ("", "has no CRS"),
        ("EPSG:32631", None),
        ("EPSG:4807", None),
    ],
)
def test_warnings_about_the_crs(crs, warning):
    samples, feedback = meuse(), Feedback()
    layer = point_layer(transformed(samples.coordinates, "EPSG:28992", crs or "EPSG:28992"), crs, value=samples.values)
    result = run("kriging", feedback, INPUT=layer, FIELD="value", MODEL=MEUSE_MODEL)
    assert [warning in text for text in feedback.warnings] == [True] * bool(warning)
    assert (result["RMSE"] == pytest.approx(0.39276, abs=2e-4)) == (crs != "EPSG:3857")


@pytest.mark.parametrize(
    ("crs", "place"), [("EPSG:4326", (181072, 333611)), ("EPSG:4326", (40, -105)), ("EPSG:32631", (9e7, 4e6))]
)
def test_impossible_coordinates(crs, place):
    layer = point_layer([(1, 1), (2, 3), place], crs, value=[1, 2, 3])
    assert f"are impossible in the layer's CRS, {crs}" in refusal("kriging", INPUT=layer, FIELD="value")


def test_a_geopackage_saved_without_a_crs_is_planar(tmp_path):
    (tmp_path / "plot.csv").write_text("x,y,value\n0,0,1\n3,4,2\n")
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y"]
    gdal.VectorTranslate(
        str(tmp_path / "plot.gpkg"), gdal.OpenEx(str(tmp_path / "plot.csv"), gdal.OF_VECTOR, open_options=options)
    )
    feedback, parameters = Feedback(), {"FIELD": "value", "MODEL": "0.1 linear", "OUTPUT_RESIDUALS": "memory:"}
    result = run("kriging", feedback, INPUT=tmp_path / "plot.gpkg", **parameters)
    assert column(result["OUTPUT_RESIDUALS"], "std_error") == pytest.approx([1, 1])
    assert "has no CRS" in feedback.text
