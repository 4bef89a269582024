import re

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProject, QgsRasterLayer

from support.host import MEUSE, Feedback, column, read_raster, refusal, run
from support.rasters import make_raster
from variogrid.engine.io.raster_files.recipe import Recipe
from variogrid.engine.rasters import outlines, zones

TRUTH = np.ones((20, 30))
TRUTH[:, 18:], TRUTH[5:9, 4:9], TRUTH[0, 0] = 2, 3, np.nan
NOISE = np.random.default_rng(0).normal(0, 0.05, TRUTH.shape)


@pytest.fixture
def clay(tmp_path):
    return make_raster(tmp_path / "clay.tif", TRUTH + NOISE)


@pytest.mark.parametrize("method", [0, 1])
def test_every_output(tmp_path, clay, method):
    sand = QgsRasterLayer(make_raster(tmp_path / "sand.tif", -100 * TRUTH), "<i>$sand$")
    result = run(
        "zones",
        INPUT=[clay, sand],
        METHOD=method,
        OUTPUT=tmp_path / "zones.tif",
        OUTPUT_POLYGONS="memory:",
        OUTPUT_STATISTICS="memory:",
        REPORT=tmp_path / "report.html",
    )
    raster, polygons, table = read_raster(result["OUTPUT"]), result["OUTPUT_POLYGONS"], result["OUTPUT_STATISTICS"]
    np.testing.assert_array_equal(raster.values, TRUTH)
    assert result["SUGGESTED_ZONES"] == Recipe.from_metadata(raster.metadata).parameters["ZONES"] == 3
    areas = [feature.geometry().area() for feature in polygons.getFeatures()]
    assert areas == column(polygons, "area").tolist() == [33_900, 24_000, 2000]
    assert (polygons.crs().authid(), column(polygons, "mean_2").tolist()) == ("EPSG:32631", [-100, -200, -300])
    cells = (TRUTH + NOISE)[TRUTH == 2]
    expected = [2, "clay", 240, 24_000, cells.mean(), cells.std(ddof=1), cells.min(), cells.max(), 2.4 / 0.9996**2]
    assert list(table.getFeatures())[2].attributes() == pytest.approx(expected)
    page = (tmp_path / "report.html").read_text()
    assert (page.count("<img"), "<i>" in page, "&lt;i&gt;$sand$" in page) == (3, False, True)


def test_a_second_raster_may_have_another_crs_and_extent(tmp_path, clay):
    corners = (500_000, 4_000_000, 500_250, 3_999_800)
    part = gdal.Translate("", make_raster(tmp_path / "truth.tif", TRUTH), format="MEM", projWin=corners)
    gdal.Warp(str(tmp_path / "degrees.tif"), part, dstSRS="EPSG:4326", xRes=1e-5, yRes=1e-5)
    feedback = Feedback()
    result = run("zones", feedback, INPUT=[clay, str(tmp_path / "degrees.tif")], ZONES=3, OUTPUT=tmp_path / "z.tif")
    np.testing.assert_array_equal(read_raster(result["OUTPUT"]).values, np.where(np.arange(30) < 25, TRUTH, np.nan))
    assert "100 cells have no zone" in feedback.text


def test_areas_in_degrees_add_up_to_the_ellipsoids(tmp_path):
    values = np.repeat([0.0, 1], 90)[:, None] * np.ones(4)
    world = make_raster(tmp_path / "world.tif", values, (-180, 90, 0, 90, 0, -1), "EPSG:4326")
    areas = column(run("zones", INPUT=[world], OUTPUT_STATISTICS="memory:")["OUTPUT_STATISTICS"], "area")
    # The midpoint rule over rows of one degree is off by (pi / 180)^2 / 24.
    np.testing.assert_allclose(areas, 5.10065621724e14 / 2, rtol=1.5e-5)


def test_too_many_cells_are_refused_with_a_cell_size_that_fits(tmp_path, clay, monkeypatch):
    monkeypatch.setattr(zones, "memory_budget", lambda: 10_000)
    message = refusal("zones", INPUT=[clay], OUTPUT=tmp_path / "z.tif")
    assert "there are 600, and 138 would fit" in message
    size = float(re.search(r"cells of ([\d.]+)", message)[1])
    gdal.Warp(str(tmp_path / "coarse.tif"), clay, xRes=size, yRes=size)
    assert run("zones", INPUT=[str(tmp_path / "coarse.tif")])["SUGGESTED_ZONES"] == 3


def test_too_many_edges_are_refused_and_leave_nothing(tmp_path, clay, monkeypatch):
    monkeypatch.setattr(outlines, "memory_budget", lambda: 1000)
    assert "too speckled" in refusal("zones", INPUT=[clay], OUTPUT=tmp_path / "z.tif", OUTPUT_POLYGONS="memory:")
    assert not (tmp_path / "z.tif").exists()


def test_rasters_that_cannot_give_zones(tmp_path, clay):
    far = make_raster(tmp_path / "far.tif", TRUTH, (600_000, 10, 0, 4_000_000, 0, -10))
    assert '"far" has no value over "clay"' in refusal("zones", INPUT=[clay, far])
    left, right = (make_raster(tmp_path / f"{zone}.tif", np.where(zone == TRUTH, NOISE, np.nan)) for zone in (1, 2))
    assert "No cell has a value in every raster" in refusal("zones", INPUT=[left, right])
    assert "no cell with a value" in refusal("zones", INPUT=[make_raster(tmp_path / "empty.tif", NOISE * np.nan)])
    assert "set its true CRS" in refusal("zones", INPUT=[make_raster(tmp_path / "utm.tif", TRUTH, crs="EPSG:4326")])
    assert "INPUT" in refusal("zones", INPUT=[clay, str(tmp_path / "absent.tif")])


def test_further_bands_are_not_dropped_in_silence(tmp_path):
    feedback = Feedback()
    run("zones", feedback, INPUT=[make_raster(tmp_path / "two.tif", [TRUTH, NOISE])])
    assert feedback.warnings == ['Only the first band of "two" was used.']


def test_polygons_of_a_raster_with_no_crs_get_none(tmp_path):
    result = run("zones", INPUT=[make_raster(tmp_path / "a.tif", TRUTH, crs="")], OUTPUT_POLYGONS="memory:")
    assert not result["OUTPUT_POLYGONS"].crs().isValid()


def test_temporary_maps_are_called_what_they_map(tmp_path):
    import processing

    maps = [
        run("idw", INPUT=MEUSE, FIELD=field, CELL_SIZE=200, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
        for field in ("zinc", "elev")
    ]
    maps[1] = run("smooth", INPUT=maps[1], OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    outputs = {"OUTPUT_POLYGONS": str(tmp_path / "zones.shp"), "REPORT": str(tmp_path / "report.html")}
    processing.runAndLoadResults("variogrid:zones", {"INPUT": maps, "ZONES": 2, **outputs})
    (layer,) = QgsProject.instance().mapLayers().values()
    assert [(field.name(), field.alias()) for field in layer.fields()][-3:] == [
        ("mean_1", "Mean of zinc"),
        ("mean_2", "Mean of elev"),
        ("hectares", ""),
    ]
    page = (tmp_path / "report.html").read_text()
    assert "zinc, elev" in page and "OUTPUT" not in re.sub(r'src="[^"]*"', "", page)
