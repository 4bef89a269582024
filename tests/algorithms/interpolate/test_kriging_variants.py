"""The kriging tool with covariates, transforms, errors, blocks and polygons."""

import json

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from support.data import EXAMPLES, MEUSE_MODEL, lattice, meuse
from support.host import (
    MEUSE,
    MEUSE_AREA,
    Feedback,
    column,
    make_layer,
    point_layer,
    read_raster,
    refusal,
    run,
    transformed,
)
from support.kriging import PLACES
from variogrid.engine import Grid, Kriging, Samples, Targets
from variogrid.engine.io.raster_files.writing import create_raster
from variogrid.engine.supports.support import Support

DISTANCE = str(EXAMPLES / "meuse_river_distance.tif")
ZINC = {"INPUT": MEUSE, "FIELD": "zinc", "MODEL": MEUSE_MODEL, "TRANSFORM": 1, "VALIDATION": 3}
DUTCH = "EPSG:28992"


def box(west, south, east, north):
    return f"POLYGON(({west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south}))"


def raster_of(path, function, bounds, size, crs):
    grid = Grid.covering(bounds, size, QgsCoordinateReferenceSystem(crs).toWkt())
    with create_raster(path, grid, data_type="float64") as writer:
        writer.write(grid.whole, function(grid.centres()))
    return str(path)


def at_targets(targets, tool="kriging", feedback=None, **parameters):
    layer = run(tool, feedback, TARGETS=targets, OUTPUT_TARGETS="memory:", **parameters)["OUTPUT_TARGETS"]
    return np.array([column(layer, "estimate"), column(layer, "std_error")])


@pytest.fixture
def log_zinc():
    samples = meuse()
    layer = point_layer(samples.coordinates, DUTCH, value=samples.values, error=[0.3, None] * 77 + [0.3])
    return {"INPUT": layer, "FIELD": "value", "MODEL": MEUSE_MODEL, "VALIDATION": 3}


def test_the_river_improves_the_map_and_the_recipe_repeats_it(tmp_path):
    common = {"INPUT": MEUSE, "FIELD": "zinc", "TRANSFORM": 2}
    first = run(
        "kriging", **common, COVARIATES=[DISTANCE], CELL_SIZE=80, OUTPUT=tmp_path / "a.tif", REPORT=tmp_path / "a.html"
    )
    assert first["RMSE"] < run("kriging", **common)["RMSE"]
    report, raster = (tmp_path / "a.html").read_text(), read_raster(first["OUTPUT"])
    assert "<td>meuse_river_distance</td>" in report
    assert "a covariate has no value there" in report
    recipe = json.loads(raster.metadata["VARIOGRID_RECIPE"])["parameters"]
    again = run("kriging", INPUT=MEUSE, COVARIATES=[DISTANCE], OUTPUT=tmp_path / "b.tif", **recipe)
    np.testing.assert_array_equal(read_raster(again["OUTPUT"]).values, raster.values)


def test_covariates_in_other_crss_are_read_and_points_off_them_counted(tmp_path):
    def height(degrees):
        return np.floor(degrees[:, 1] / 0.002) % 5

    def wetness(points):
        return np.where(points[:, 1] > 333_000, np.nan, np.floor(points[:, 0] / 50) % 3)

    def truth(points):
        return 2 * height(transformed(points, DUTCH, "EPSG:4326")) - wetness(points)

    rasters = [
        raster_of(tmp_path / "height.tif", height, (365.7, 50.9, 365.8, 51.0), 0.002, "EPSG:4326"),  # a turn further on
        raster_of(tmp_path / "wetness.tif", wetness, (178_000, 329_000, 182_000, 334_000), 50, DUTCH),
    ]
    points, feedback = meuse().coordinates + 0.5, Feedback()
    layer = point_layer(points, DUTCH, value=np.nan_to_num(truth(points)))
    targets = point_layer(transformed(PLACES, DUTCH, "EPSG:3857"), "EPSG:3857")
    found = at_targets(targets, feedback=feedback, INPUT=layer, FIELD="value", COVARIATES=rasters, MAX_POINTS=12)
    np.testing.assert_allclose(found[0], truth(PLACES), atol=1e-9)
    assert f'{(points[:, 1] > 333_000).sum()} lie outside the raster "wetness"' in feedback.text
    assert "1 target has no estimate: a covariate has no value there" in feedback.text


@pytest.mark.parametrize(
    ("parameters", "settings", "support"),
    [
        ({"TREND": 2}, {"trend": 1}, None),
        ({"TREND": 3, "REGRESSION_KRIGING": True}, {"trend": 2, "regression": True}, None),
        ({"MEASUREMENT_SD": 0.3, "MEASUREMENT_SD_FIELD": "error"}, {"measurement_sd": 0.3}, None),
        ({"TRANSFORM": 3}, {"transform": "normal scores"}, None),
        ({"TRANSFORM": 2, "LAMBDA": 1.5}, {"transform": "Box-Cox", "box_cox_power": 1.5}, None),
        ({"BLOCK_SIZE": 200}, {}, Support.box([200, 200])),
        ({"BLOCK": True, "CELL_SIZE": 75}, {}, Support.box([75, 75])),
    ],
)
def test_parameters_reach_the_engine(log_zinc, parameters, settings, support):
    expected = Kriging(MEUSE_MODEL, **settings).fit(meuse()).predict(Targets(PLACES, supports=support))
    found = at_targets(point_layer(PLACES, DUTCH), **log_zinc, **parameters)
    np.testing.assert_allclose(found, [expected.estimate, expected.std_error], rtol=1e-10)


@pytest.mark.parametrize("grid", [{"CELL_SIZE": 300}, {"CELL_SIZE": 0.004, "TARGET_CRS": "EPSG:4326"}])
def test_a_block_cell_is_the_mean_over_its_polygon(log_zinc, grid, tmp_path):
    slope = raster_of(
        tmp_path / "c.tif", lambda xy: ((xy[:, 1] - 331_000) / 900) ** 2, (178e3, 329e3, 182.5e3, 334.5e3), 10, DUTCH
    )
    common = {**log_zinc, "COVARIATES": [slope]}
    result = run(
        "kriging", **common, **grid, BLOCK=True, OUTPUT=tmp_path / "a.tif", OUTPUT_STD_ERROR=tmp_path / "b.tif"
    )
    estimate, error = read_raster(result["OUTPUT"]), read_raster(result["OUTPUT_STD_ERROR"])
    half = grid["CELL_SIZE"] / 2
    cells = make_layer(
        "Polygon", [box(*(centre - half), *(centre + half)) for centre in estimate.centres[13::23]], estimate.crs
    )
    expected = at_targets(cells, **common)
    np.testing.assert_allclose(estimate.values.ravel()[13::23], expected[0], atol=2e-3)
    np.testing.assert_allclose(error.values.ravel()[13::23], expected[1], rtol=0.02)


def test_blocks_work_on_the_globe(tmp_path):
    places = lattice(12, 6, 30) + np.array([-170, -75])
    common = {"INPUT": point_layer(places, "EPSG:4326", value=np.cos(np.radians(places[:, 1]))), "FIELD": "value"}
    common.update(MODEL="0.1 spherical(9e6)", VALIDATION=3, CELL_SIZE=10)
    equator = point_layer([(25, 0)], "EPSG:4326")
    expected = at_targets(make_layer("Polygon", [box(20, -5, 30, 5)], "EPSG:4326"), **common)
    np.testing.assert_allclose(at_targets(equator, **common, BLOCK=True), expected, rtol=5e-3)
    np.testing.assert_allclose(at_targets(equator, **common, BLOCK_SIZE=1.11e6), expected, rtol=5e-3)


@pytest.mark.parametrize("kind", ["Polygon", "LineString"])
def test_lines_and_polygons_get_their_means_in_order(log_zinc, kind):
    """The last polygon has no area, and the last line no length."""
    line, field = Support.segment((179_500, 330_500), (180_100, 331_300)), Support.box([400, 200], (179_600, 330_700))
    there = "179500 330500, 180100 331300"
    shapes, supports = {
        "Polygon": (
            [box(179_400, 330_600, 179_800, 330_800), f"POLYGON(({there}, {there}, 179500 330500))"],
            [field, line],
        ),
        "LineString": (
            [f"LINESTRING({there})", "LINESTRING(180507 332003, 180507 332003)"],
            [line, Support.point(PLACES[1])],
        ),
    }[kind]
    expected, feedback = Kriging(MEUSE_MODEL).fit(meuse()).predict(Targets.over(supports)), Feedback()
    found = at_targets(make_layer(kind, [shapes[0], None, shapes[1]], DUTCH), feedback=feedback, **log_zinc)
    assert np.isnan(found[:, 1]).all()
    assert "1 target has no estimate: no valid position" in feedback.text
    np.testing.assert_allclose(found[0, ::2], expected.estimate, atol=1e-3)
    np.testing.assert_allclose(found[1, ::2], expected.std_error, rtol=0.01)


def test_a_basins_mean_under_a_transform_is_the_mean_of_its_map(tmp_path):
    common = {**ZINC, "COVARIATES": [DISTANCE]}
    mean, error = at_targets(MEUSE_AREA, **common)[:, 0]
    cells = read_raster(run("kriging", **common, MASK=MEUSE_AREA, CELL_SIZE=40, OUTPUT=tmp_path / "map.tif")["OUTPUT"])
    assert mean == pytest.approx(np.nanmean(cells.values), rel=0.01)
    assert 0.02 < error / mean < 0.06


@pytest.mark.parametrize("crs", ["EPSG:32631", "EPSG:4326"])
def test_polygons_as_input_keep_their_means(crs, tmp_path):
    side, origin = (100, (500_000, 0)) if crs == "EPSG:32631" else (0.001, (3, 50))
    corners = lattice(5, 4, side) + origin
    values = np.sin(np.arange(20) / 3)
    shapes = [box(*corner, *(corner + side)) for corner in corners]
    layer, feedback = make_layer("Polygon", [*shapes, None], crs, value=[*values, 1]), Feedback()
    outputs = {"OUTPUT": tmp_path / "map.tif", "OUTPUT_RESIDUALS": "memory:", "REPORT": tmp_path / "report.html"}
    result = run(
        "kriging",
        feedback,
        INPUT=layer,
        FIELD="value",
        CELL_SIZE=side / 10,
        TARGETS=layer,
        OUTPUT_TARGETS="memory:",
        **outputs,
    )
    means = read_raster(result["OUTPUT"]).values[::-1].reshape(4, 10, 5, 10).mean(axis=(1, 3)).T.ravel()
    np.testing.assert_allclose(means, values, atol=5e-3)
    np.testing.assert_allclose(column(result["OUTPUT_TARGETS"], "estimate")[:20], values, atol=1e-6)
    np.testing.assert_allclose(column(result["OUTPUT_RESIDUALS"], "observed"), values)
    assert "1 has no geometry" in feedback.text


def test_points_without_a_measurement_error_are_counted(log_zinc):
    feedback = Feedback()
    found = at_targets(point_layer(PLACES, DUTCH), feedback=feedback, **log_zinc, MEASUREMENT_SD_FIELD="error")
    assert '77 have no value in "error"' in feedback.text
    kept = meuse().take(slice(0, None, 2))
    expected = Kriging(MEUSE_MODEL).fit(Samples(kept.coordinates, kept.values, measurement_sd=[0.3] * 78))
    np.testing.assert_allclose(found[0], expected.predict(PLACES).estimate)


def test_bad_input_is_refused_in_plain_words(log_zinc, tmp_path):
    elsewhere = str(tmp_path / "elsewhere.tif")
    gdal.Translate(elsewhere, DISTANCE, outputBounds=[0, 4000, 3000, 0])
    cases = [
        ({"COVARIATES": [elsewhere]}, '"elsewhere" has no value at any of the points'),
        ({"REGRESSION_KRIGING": True}, "choose covariates, or a linear or quadratic trend"),
        ({"TREND": 1, "MEAN": 5, "COVARIATES": [DISTANCE]}, "known mean cannot be combined"),
        ({"TREND": 1, "MEAN": 5, "MODEL": "0.001 linear"}, "needs a model that levels off at a sill"),
        ({"BLOCK_SIZE": 0}, "block size must be above 0"),
        ({"INPUT": MEUSE, "FIELD": "dist", "TRANSFORM": 1}, "need values above 0"),
        ({"INPUT": MEUSE_AREA, "FIELD": ""}, "Polygons need a field"),
        (
            {"INPUT": point_layer(PLACES, value=[1, 2, 3], error=[1, -1, 1]), "MEASUREMENT_SD_FIELD": "error"},
            "negative",
        ),
    ]
    for parameters, message in cases:
        assert message in refusal("kriging", **{**log_zinc, **parameters})


def test_a_method_without_a_variance_gives_the_mean_of_its_map():
    corners = lattice(2, 2, 100)
    plane = point_layer(corners, value=corners @ (1, 2))
    found = at_targets(
        make_layer("Polygon", [box(10, 20, 50, 40), box(50, 0, 150, 100)]), "tin", INPUT=plane, FIELD="value"
    )
    np.testing.assert_allclose(found[0], [90, 175], rtol=5e-3)  # the second, over the half that lies among the points
    assert np.isnan(found[1]).all()
