import re

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import NULL, QgsDistanceArea, QgsGeometry, QgsProject

from support.host import Feedback, column, point_layer, read_raster, refusal, run, transformed
from support.rasters import make_raster
from variogrid.engine.io.raster_files.recipe import Recipe

# Cells of 0.01 ha. Three strips, with a speck in the first and an island in the last.
PH = np.repeat([5.0, 6.0, 7.0], 10) * np.ones((20, 1))
PH[3:5, 3:5], PH[17:, 27:], PH[19, 29] = 7.5, np.nan, 5.2
LAYERS = {"OUTPUT_POLYGONS": "memory:", "OUTPUT_STATISTICS": "memory:"}
UTM_HECTARES = 0.01 / 0.9996**2  # of a cell on the central meridian


@pytest.fixture
def ph(tmp_path):
    return make_raster(tmp_path / "ph.tif", PH)


def zones_of(tmp_path, values, limits):
    path = values if isinstance(values, str) else make_raster(tmp_path / "values.tif", values)
    return read_raster(run("zones", INPUT=[path], LIMITS=limits, OUTPUT=tmp_path / "z.tif")["OUTPUT"]).values.tolist()


def verdict_of(path):
    return re.search(r'<div class="verdict (.*?)</div>', path.read_text())[1]


@pytest.mark.parametrize("kind", [np.float32, np.float64])
def test_a_value_on_a_limit_is_in_the_lower_class(tmp_path, kind):
    limits = np.array([-0.7, 0, 5.3, 6.1], dtype=kind)  # Float32 rounds -0.7 and 5.3 up, and 6.1 down
    values = np.array([limits, np.nextafter(limits, kind(9)) if kind is np.float32 else limits + 1e-12])
    assert zones_of(tmp_path, values, "-0,7; 0; 5.3 6.1") == [[1, 2, 3, 4], [2, 3, 4, 5]]


def test_so_is_a_scaled_whole_number(tmp_path):
    path = make_raster(tmp_path / "tenths.tif", np.array([[53, 54]], dtype=np.int16), nodata=None)
    gdal.Translate(scaled := str(tmp_path / "scaled.tif"), path, options="-a_scale 0.1")
    assert zones_of(tmp_path, scaled, [5.3]) == [[1, 2]]


def test_empty_classes_keep_numbers_rates_and_legends_aligned(ph):
    import processing

    settings = {"INPUT": [ph], "LIMITS": "4; 5.5; 5.75; 6.5; 9", "RATES": "9 300 8 150 0 7", "ZONES": 2}
    processing.runAndLoadResults(
        "variogrid:zones", {**settings, **LAYERS, "OUTPUT": "TEMPORARY_OUTPUT"}, feedback=(log := Feedback())
    )
    layers = {layer.name(): layer for layer in QgsProject.instance().mapLayers().values()}
    polygons, table, raster = (layers[f"ph ({name})"] for name in ("zone polygons", "zone statistics", "zones"))
    assert (column(polygons, "zone").tolist(), column(polygons, "rate").tolist()) == ([2, 4, 5], [300, 150, 0])
    assert column(table, "cells").tolist() == [0, 197, 0, 200, 195, 0]
    assert next(table.getFeatures()).attributes() == [1, "ph", 0, 0, NULL, NULL, NULL, NULL, 0, 9, 0]
    labels = [entry.label for entry in raster.renderer().classes()]
    assert labels == [entry.label() for entry in polygons.renderer().categories()]
    assert labels[:2] == ["Zone 1: 4 or less (rate 9)", "Zone 2: over 4, up to 5.5 (rate 300)"]
    assert labels[5] == "Zone 6: over 9 (rate 7)"
    assert "Zones 1, 3, 6 have no cells" in log.text and '"Number of zones"' in log.warnings[0]
    recorded = Recipe.from_metadata(read_raster(raster.source()).metadata).parameters
    assert recorded == {"LIMITS": settings["LIMITS"], "RATES": settings["RATES"]}


def test_limits_that_miss_the_values_show_the_values(tmp_path, ph):
    result = run("zones", INPUT=[ph], LIMITS="55; 65", REPORT=tmp_path / "r.html")
    assert result["SUGGESTED_ZONES"] is None
    assert re.search("in one zone.*run from 5 to 7.5", verdict_of(tmp_path / "r.html"))


def test_limits_go_by_the_first_map_and_gaps_in_the_others_leave_no_holes(tmp_path, ph):
    clay = np.where(np.arange(30) < 15, np.arange(30.0), np.nan) * np.ones((20, 1))
    maps = [ph, make_raster(tmp_path / "clay.tif", clay)]
    polygons = run("zones", log := Feedback(), INPUT=maps, LIMITS="5.5 6.5", **LAYERS)["OUTPUT_POLYGONS"]
    assert column(polygons, "cells").tolist() == [197, 200, 195]
    assert column(polygons, "mean_2")[1:].tolist() == [12, 3.5]
    assert 'applied to "ph" alone' in log.text and not log.warnings


@pytest.mark.parametrize("settings", [{"LIMITS": "5.5; 6.5"}, {"ZONES": 3}, {"ZONES": 3, "METHOD": 1}])
def test_small_patches_join_and_every_figure_is_of_the_final_zones(tmp_path, ph, settings):
    outputs = {**LAYERS, "OUTPUT": tmp_path / "z.tif", "REPORT": tmp_path / "r.html"}
    result = run("zones", log := Feedback(), INPUT=[ph], MINIMUM_AREA=0.05, RATES=[300, 150, 0], **settings, **outputs)
    expected = np.where(np.isnan(PH), np.nan, np.arange(30) // 10 + 1)
    expected[19, 29] = 1
    np.testing.assert_array_equal(read_raster(result["OUTPUT"]).values, expected)
    hectares = np.array([201, 200, 191]) * UTM_HECTARES
    for layer in (result["OUTPUT_POLYGONS"], result["OUTPUT_STATISTICS"]):
        assert layer.fields().names()[-3:] == ["hectares", "rate", "amount"]
        np.testing.assert_allclose(column(layer, "hectares"), hectares, rtol=1e-7)
        np.testing.assert_allclose(column(layer, "amount"), hectares * (300, 150, 0), rtol=1e-7)
    assert column(result["OUTPUT_STATISTICS"], "mean")[0] == pytest.approx(PH[expected == 1].mean())
    for text in (log.text, verdict_of(tmp_path / "r.html")):
        assert "0.04003 ha changed zone, which is 0.68%" in text and "1 patch is still smaller than 0.05 ha" in text
        assert "903.7 on 5.925 ha" in text
    if "ZONES" in settings:
        within = sum(PH[expected == zone].var() * (expected == zone).sum() for zone in (1, 2, 3))
        assert f"explain {1 - within / (592 * np.nanvar(PH)):.0%}" in verdict_of(tmp_path / "r.html")


@pytest.mark.parametrize(
    ("crs", "place", "size"),
    [
        ("EPSG:4326", (5, 60), 1e-4),
        ("EPSG:4807", (1, 50), 1e-4),  # grads
        ("EPSG:2263", (-74, 40.7), 30),  # US feet
        ("EPSG:27572", (2, 46), 10),
        ("EPSG:3857", (5, 60), 20),
        ("EPSG:3857", (5, 60), 10_000),
        ("EPSG:3413", (-40, 75), 10_000),  # polar: the scale changes along the rows too
        ("EPSG:32760", (179.999, -17), 10),
    ],
)
def test_hectares_are_those_that_qgis_measures_on_the_ellipsoid(tmp_path, crs, place, size):
    x, y = transformed(np.array([place], dtype=float), "EPSG:4326", crs)[0]
    path = make_raster(tmp_path / "ph.tif", PH, (x, size, 0, y, 0, -size), crs)
    polygons = run("zones", log := Feedback(), INPUT=[path], LIMITS="5.5; 6.5", **LAYERS)["OUTPUT_POLYGONS"]
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(polygons.crs(), QgsProject.instance().transformContext())
    ruler.setEllipsoid(polygons.crs().ellipsoidAcronym())
    hectares = [ruler.measureArea(part.geometry().densifyByCount(100)) / 1e4 for part in polygons.getFeatures()]
    if crs != "EPSG:32760":
        np.testing.assert_allclose(column(polygons, "hectares"), hectares, rtol=2e-5)
    else:  # across the antimeridian, which QGIS may not measure; UTM is true to a thousandth
        np.testing.assert_allclose(column(polygons, "hectares"), column(polygons, "area") / 1e4, rtol=2e-3)
    assert ("distorts areas" in log.text) == (crs in ("EPSG:3857", "EPSG:3413")) and "radii" not in log.text


def test_the_smallest_patch_is_measured_on_the_ground(tmp_path):
    """At 60 degrees, the speck of four Web Mercator cells of 20 m is 0.04 ha, not 0.16."""
    path = make_raster(tmp_path / "ph.tif", PH, (0, 20, 0, 8_400_000, 0, -20), "EPSG:3857")
    for minimum, cells in ((0.039, 197), (0.041, 201)):
        table = run("zones", INPUT=[path], LIMITS="5.5; 6.5", MINIMUM_AREA=minimum, **LAYERS)["OUTPUT_STATISTICS"]
        assert column(table, "cells")[0] == cells


def test_a_world_map_with_corners_off_the_globe(tmp_path):
    values = np.full((18, 36), np.nan)
    values[4:14, 10:26] = np.arange(16)
    path = make_raster(tmp_path / "world.tif", values, (-18e6, 1e6, 0, 9e6, 0, -1e6), "ESRI:54009")
    table = run("zones", INPUT=[path], LIMITS="7", **LAYERS)["OUTPUT_STATISTICS"]
    # Mollweide keeps areas on a sphere, which differs from the ellipsoid by less than 0.7%.
    np.testing.assert_allclose(column(table, "hectares"), 80e8, rtol=7e-3)


def test_hectares_need_a_crs_and_a_local_one_will_do(tmp_path):
    path = make_raster(tmp_path / "none.tif", PH, crs="")
    result = run("zones", log := Feedback(), INPUT=[path], REPORT=tmp_path / "r.html", **LAYERS)
    assert next(result["OUTPUT_POLYGONS"].getFeatures())["hectares"] == NULL and "has no CRS" in log.text
    assert "Area (map units²)" in (tmp_path / "r.html").read_text()
    for settings in ({"MINIMUM_AREA": 1}, {"RATES": "1 2"}):
        assert "hectares are unknown" in refusal("zones", INPUT=[path], ZONES=2, **settings)
    path = make_raster(tmp_path / "local.tif", PH, crs='LOCAL_CS["farm",UNIT["foot",0.3048]]')
    table = run("zones", INPUT=[path], LIMITS="6", **LAYERS)["OUTPUT_STATISTICS"]
    assert column(table, "hectares").sum() == pytest.approx(592 * 3.048**2 / 1e4)
    settings = {"LIMITS": "6", "RATES": "1 2", "OUTPUT_PRESCRIPTION": "memory:"}
    assert "check the" in refusal("zones", INPUT=[path], **settings)


def test_the_prescription_is_a_plain_shapefile_in_wgs84(tmp_path):
    values = np.random.default_rng(0).choice([5.0, 7.0, np.nan], (15, 20), p=[0.6, 0.3, 0.1])
    settings = {"LIMITS": "5.5; 6.5", "RATES": "2500; 1; 0.5", "OUTPUT_PRESCRIPTION": tmp_path / "lime.shp"}
    run("zones", log := Feedback(), INPUT=[make_raster(tmp_path / "ph.tif", values)], **settings)
    dataset = ogr.Open(str(tmp_path / "lime.shp"))
    layer = dataset.GetLayer()
    assert (layer.GetGeomType(), layer.GetSpatialRef().GetAuthorityCode(None)) == (ogr.wkbPolygon, "4326")
    assert [field.name for field in layer.schema] == ["zone", "hectares", "rate", "amount"] and len(log.warnings) == 1
    rows, columns = np.indices(values.shape).reshape(2, -1) + 0.5
    centres = transformed(np.column_stack([500_000 + 10 * columns, 4_000_000 - 10 * rows]), "EPSG:32631", "EPSG:4326")
    points, rates = [feature.geometry() for feature in point_layer(centres).getFeatures()], np.zeros(values.size)
    for feature in layer:
        shape = QgsGeometry.fromWkt(feature.geometry().ExportToWkt())
        inside = np.array([shape.contains(point) for point in points])
        assert shape.isGeosValid() and not shape.isMultipart()
        assert feature["hectares"] == pytest.approx(inside.sum() * UTM_HECTARES)
        assert feature["amount"] == pytest.approx(feature["hectares"] * feature["rate"])
        rates += inside * feature["rate"]
    np.testing.assert_array_equal(rates, np.select([values == 5, values == 7], [2500, 0.5]).ravel())


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"LIMITS": "6.5; 5.5"}, "read as 6.5; 5.5. Type them from the lowest"),
        ({"LIMITS": "6 6"}, "each only once"),
        ({"LIMITS": "low"}, "is not a number"),
        ({"LIMITS": "1e999"}, "read as inf"),
        ({"LIMITS": list(range(50))}, "49 or fewer"),
        ({"LIMITS": "6", "RATES": "1 2 3"}, "2 zones but 3 rates (1; 2; 3). Give one rate for each of these classes"),
        ({"ZONES": 2, "RATES": "100,50"}, "2 zones but 1 rate (100.5)"),
        ({"MAX_ZONES": 3, "RATES": "1 2 3 4"}, "3 zones but 4 rates"),
        ({"ZONES": 2, "RATES": "5 -1"}, "0 or more"),
        ({"ZONES": 2, "OUTPUT_PRESCRIPTION": "memory:"}, "needs a rate for each zone"),
    ],
)
def test_bad_settings_are_refused(ph, settings, message):
    assert message in refusal("zones", INPUT=[ph], **settings)


def test_a_map_without_a_pattern_is_doubted_at_the_top_of_the_report(tmp_path):
    generator = np.random.default_rng(0)
    places = generator.uniform((500_000, 4_000_000), (501_000, 4_001_000), (80, 2))
    points = point_layer(places, noise=generator.normal(size=80), slope=places[:, 0] / 100)
    maps = [
        run("idw", INPUT=points, FIELD=field, CELL_SIZE=50, OUTPUT=tmp_path / f"{field}.tif")["OUTPUT"]
        for field in ("slope", "noise")
    ]
    run("zones", log := Feedback(), INPUT=maps, REPORT=tmp_path / "r.html")
    assert 'No pattern was found in the map "noise"' in log.warnings[0]
    assert re.match("fair.*No pattern was found", verdict_of(tmp_path / "r.html"))
    run("zones", log := Feedback(), INPUT=maps[:1])
    assert not log.warnings


def test_each_band_of_a_series_is_judged_on_its_own(tmp_path):
    path = make_raster(tmp_path / "years.tif", [PH, PH, PH], names=["2021", "2022", "2023"])
    bands = [{"pattern": pattern} for pattern in ("none", "weak", "none")]
    gdal.Open(path, gdal.GA_Update).SetMetadata(Recipe("variogrid:series", {}, about={"bands": bands}).as_metadata())
    run("zones", log := Feedback(), INPUT=[path])
    assert 'in the maps "2021", "2023" when' in log.text
