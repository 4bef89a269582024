"""The tools naturalneighbour, tin, spline and minimumcurvature."""

import json

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsWkbTypes

from support.data import lattice, meuse, random_samples
from support.host import MEUSE, MEUSE_AREA, Feedback, column, make_layer, point_layer, read_raster, refusal, run
from variogrid.algorithms.reading.projection import Projector
from variogrid.engine import Grid, Search
from variogrid.engine.deterministic.curvature.minimum_curvature import MinimumCurvature
from variogrid.engine.deterministic.splines.settings import KERNELS
from variogrid.engine.deterministic.splines.spline import Spline
from variogrid.engine.deterministic.triangles.natural_neighbour import NaturalNeighbour
from variogrid.engine.deterministic.triangles.tin import Tin

TOOLS = ["naturalneighbour", "tin", "spline", "minimumcurvature"]
UTM = np.array([500_000.0, 5_000_000.0])


def project(points, source, destination):
    systems = map(QgsCoordinateReferenceSystem, (source, destination))
    return Projector(*systems, QgsProcessingContext())(np.asarray(points, dtype=float))


def waves(points):
    return np.sin((points - UTM) / 300).sum(axis=1)


@pytest.mark.parametrize(
    ("tool", "parameters", "method"),
    [
        ("naturalneighbour", {}, NaturalNeighbour()),
        ("tin", {"MAX_EDGE": 400}, Tin(max_edge=400)),
        ("tin", {"METHOD": 1}, Tin(cubic=True)),
        *(("spline", {"KERNEL": index}, Spline(kernel)) for index, kernel in enumerate(KERNELS)),
        (
            "spline",
            {"KERNEL": 2, "SMOOTHING": 0, "MAX_POINTS": 9, "KERNEL_LENGTH": 70},
            Spline("tension", 0, Search(9), 70),
        ),
        ("spline", {"KERNEL": 5, "KNOTS": 0}, Spline("B-spline", knots=0)),
        ("minimumcurvature", {"TENSION": 0.3}, MinimumCurvature(0.3, Grid(178605, 333611, 100, 100, 28, 39))),
    ],
)
def test_parameters_reach_the_engine_and_the_recipe_repeats_the_map(tmp_path, tool, parameters, method):
    result = run(tool, INPUT=MEUSE, FIELD="zinc", CELL_SIZE=100, OUTPUT=tmp_path / "map.tif", **parameters)
    raster, samples = read_raster(result["OUTPUT"]), meuse(log=False)
    expected = method.fit(samples).predict(raster.centres).estimate
    np.testing.assert_allclose(raster.values.ravel(), expected, rtol=1e-6)
    assert result["RMSE"] < 0.8 * samples.values.std()
    recipe = json.loads(raster.metadata["VARIOGRID_RECIPE"])["parameters"]
    assert ("SMOOTHING" in recipe) == (tool == "spline")
    again = run(tool, INPUT=MEUSE, OUTPUT=tmp_path / "again.tif", **recipe)["OUTPUT"]
    np.testing.assert_array_equal(read_raster(again).values, raster.values)


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize(("crs", "output", "size"), [("EPSG:4326", None, 3e-4), ("EPSG:32631", "EPSG:3035", 25)])
def test_longitude_latitude_and_another_output_crs(tmp_path, tool, crs, output, size):
    points, targets = random_samples(200).coordinates + UTM, lattice(4, 4, 150) + UTM + 250
    result = run(
        tool,
        INPUT=point_layer(project(points, "EPSG:32631", crs), crs, value=waves(points)),
        FIELD="value",
        TARGET_CRS=output,
        CELL_SIZE=size,
        OUTPUT=tmp_path / "map.tif",
        TARGETS=point_layer(project(targets, "EPSG:32631", "EPSG:3857"), "EPSG:3857"),
        OUTPUT_TARGETS="memory:",
        VALIDATION=1,
        FOLDS=3,
    )
    raster = read_raster(result["OUTPUT"])
    assert raster.crs == (output or crs)
    centres = project(raster.centres, raster.crs, "EPSG:32631")
    inner = (np.abs(centres - UTM - 500) < 350).all(axis=1)
    # Straight lines between points 150 m apart miss these waves by up to 0.06.
    tolerance = 0.1 if tool in TOOLS[:2] else 0.02
    np.testing.assert_allclose(raster.values.ravel()[inner], waves(centres[inner]), atol=tolerance)
    np.testing.assert_allclose(column(result["OUTPUT_TARGETS"], "estimate"), waves(targets), atol=tolerance)
    assert 0 < result["RMSE"] < 0.05


@pytest.mark.parametrize("tool", TOOLS)
def test_too_few_or_collinear_points(tool):
    for count, words in ((2, "at least 3"), (8, "one straight line")):
        layer = point_layer(np.outer(np.arange(count), (30.1, 17.3)) + UTM, value=np.arange(count))
        assert words in refusal(tool, INPUT=layer, FIELD="value", OUTPUT="TEMPORARY_OUTPUT")


def test_empty_cells_are_counted_by_reason_and_the_triangles_are_written(tmp_path):
    feedback = Feedback()
    result = run(
        "tin",
        feedback,
        INPUT=MEUSE,
        FIELD="zinc",
        MAX_EDGE=300,
        CELL_SIZE=50,
        OUTPUT=tmp_path / "map.tif",
        OUTPUT_TRIANGLES="memory:",
    )
    gaps = [text for text in feedback.warnings if "no estimate" in text]
    assert sorted(text.split(": ")[1] for text in gaps) == [
        "the place is outside the area enclosed by the points (their convex hull).",
        "the triangle there has a side longer than the limit.",
    ]
    empty = np.isnan(read_raster(result["OUTPUT"]).values)
    assert sum(int(text.split()[0]) for text in gaps) == empty.sum()
    triangles, samples = result["OUTPUT_TRIANGLES"], meuse(log=False)
    assert (triangles.wkbType(), triangles.crs().authid()) == (QgsWkbTypes.Type.PolygonZ, "EPSG:28992")
    measured = dict(zip(map(tuple, samples.coordinates), samples.values))
    for feature in triangles.getFeatures():
        ring = np.array([(vertex.x(), vertex.y(), vertex.z()) for vertex in feature.geometry().vertices()])
        assert [measured[x, y] for x, y, _ in ring[:3]] == ring[:3, 2].tolist() == feature.attributes()[:3]
        assert 300 >= feature["max_edge"] == pytest.approx(np.hypot(*np.diff(ring[:, :2], axis=0).T).max())
    area = sum(feature.geometry().area() for feature in triangles.getFeatures())
    assert area == pytest.approx((~empty).sum() * 50**2, rel=0.02)
    assert "above 0" in refusal("tin", INPUT=MEUSE, FIELD="zinc", MAX_EDGE=0)


@pytest.mark.parametrize("tool", TOOLS[2:])
def test_a_fault_in_another_crs_keeps_its_step(tmp_path, tool):
    points = random_samples(100).coordinates + UTM
    ends = project(UTM + np.array([(500, -200), (500, 1200)]), "EPSG:32631", "EPSG:4326")
    fault = make_layer("LineString", ["LineString ({} {}, {} {})".format(*ends.ravel())], "EPSG:4326")
    layer = point_layer(points, value=10.0 * (points[:, 0] > UTM[0] + 500))
    result = run(tool, INPUT=layer, FIELD="value", BARRIERS=fault, CELL_SIZE=25, OUTPUT=tmp_path / "map.tif")
    raster = read_raster(result["OUTPUT"])
    np.testing.assert_allclose(raster.values.ravel(), 10.0 * (raster.centres[:, 0] > UTM[0] + 500), atol=1e-6)
    assert result["RMSE"] < 1e-6


def test_minimum_curvature_with_a_mask_a_report_and_oblong_cells(tmp_path):
    template = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "template.tif"), 80, 50)
    template.SetGeoTransform((178400, 40, 0, 333800, 0, -85))
    template.SetProjection(QgsCoordinateReferenceSystem("EPSG:28992").toWkt())
    del template
    common = {"INPUT": MEUSE, "FIELD": "zinc", "TEMPLATE": tmp_path / "template.tif"}
    whole = read_raster(run("minimumcurvature", OUTPUT=tmp_path / "whole.tif", **common)["OUTPUT"]).values
    result = run("minimumcurvature", MASK=MEUSE_AREA, OUTPUT=tmp_path / "map.tif", REPORT=tmp_path / "a.html", **common)
    masked = read_raster(result["OUTPUT"]).values
    kept = np.isfinite(masked)
    assert 0.3 < kept.mean() < 0.5
    np.testing.assert_array_equal(masked[kept], whole[kept])
    assert "zinc (minimum curvature)" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_minimum_curvature_refuses_a_huge_grid_in_the_users_units(tmp_path):
    layer = point_layer(lattice(3, 3) + np.array([3, 45]), "EPSG:4326", value=np.arange(9))
    message = refusal(
        "minimumcurvature",
        INPUT=layer,
        FIELD="value",
        EXTENT="4,4.001,46,46.001",
        CELL_SIZE=1e-6,
        OUTPUT=tmp_path / "map.tif",
    )
    assert 1e-5 < float(message.split("cell size of ")[1].split(",")[0]) < 1e-2
    assert not list(tmp_path.iterdir())
