import json

import numpy as np
import pytest
from osgeo import gdal

from support.data import random_samples
from support.host import Feedback, column, make_layer, point_layer, read_raster, refusal, run
from variogrid.engine import Kriging, Samples, Search, Targets
from variogrid.engine.kriging.cokriging import Cokriging
from variogrid.engine.supports.support import Support

pytestmark = pytest.mark.filterwarnings("ignore:The variogram model implies")
MODEL = "0.05 nugget + 1 spherical(900, minor=600, vertical=300, azimuth=30, dip=20, roll=40)"
SAMPLES, PLACES = random_samples(60, dimensions=3), random_samples(4, 1, dimensions=3).coordinates
GRID = {"EXTENT": "0,1000,0,1000", "CELL_SIZE": 250, "Z_MINIMUM": 100, "Z_MAXIMUM": 650, "CELL_HEIGHT": 200}


def lines(supports, **columns):
    ends = [(support.centre + np.outer([-0.5, 0, 0.5], support.edges[0])).tolist() for support in supports]
    shapes = [f"LINESTRINGZ({', '.join(' '.join(map(repr, end)) for end in line)})" for line in ends]
    return make_layer("LineStringZ", shapes, **columns)


def cores_at(centres):
    return [Support.box([40, 0, 0], centre, azimuth=70, dip=-60) for centre in centres]


def at_targets(targets, **parameters):
    layer = run("kriging3d", TARGETS=targets, OUTPUT_TARGETS="memory:", **parameters)["OUTPUT_TARGETS"]
    return np.array([column(layer, "estimate"), column(layer, "std_error")])


@pytest.fixture
def points():
    return {"INPUT": point_layer(SAMPLES.coordinates, value=SAMPLES.values), "FIELD": "value"}


@pytest.mark.parametrize("support", [None, Support.box([250, 250, 200])])
def test_bands_and_the_block_table_hold_each_level(points, support, tmp_path):
    outputs = {"OUTPUT": tmp_path / "grid.tif", "OUTPUT_STD_ERROR": tmp_path / "error.tif", "OUTPUT_BLOCKS": "memory:"}
    mask = make_layer("Polygon", ["POLYGON((0 0, 750 0, 750 1000, 0 1000, 0 0))"])
    result = run("kriging3d", **points, **GRID, **outputs, MODEL=MODEL, MAX_POINTS=12, BLOCK=bool(support), MASK=mask)
    raster, dataset = read_raster(result["OUTPUT"]), gdal.Open(result["OUTPUT"])
    assert [dataset.GetRasterBand(band).GetDescription() for band in (1, 2, 3)] == ["z=200", "z=400", "z=600"]
    cells = np.array([(*centre, z) for z in (200, 400, 600) for centre in raster.centres if centre[0] < 750])
    expected = Kriging(MODEL, Search(12)).fit(SAMPLES).predict(Targets(cells, supports=support))
    assert np.isnan(raster.values[..., 3]).all()
    np.testing.assert_allclose(raster.values[..., :3].ravel(), expected.estimate, atol=1e-6)
    np.testing.assert_allclose(
        read_raster(result["OUTPUT_STD_ERROR"]).values[..., :3].ravel(), expected.std_error, atol=1e-6
    )
    table = [column(result["OUTPUT_BLOCKS"], name) for name in ("x", "y", "z", "estimate", "std_error")]
    np.testing.assert_allclose(table, [*cells.T, expected.estimate, expected.std_error], atol=1e-9)


def test_tiles_and_levels_land_in_their_places(tmp_path):
    layer = point_layer(SAMPLES.coordinates[:9], value=SAMPLES.coordinates[:9] @ (1, 2, 3))
    grid = {**GRID, "CELL_SIZE": 7.5, "DATA_TYPE": 1, "OUTPUT": tmp_path / "plane.tif"}
    raster = read_raster(run("kriging3d", INPUT=layer, FIELD="value", MODEL="1 nugget", TREND=2, **grid)["OUTPUT"])
    np.testing.assert_allclose(
        raster.values.reshape(3, -1), raster.centres @ (1, 2) + np.c_[[600, 1200, 1800]], atol=1e-6
    )


def test_cores_alone_give_a_grid_a_report_and_a_recipe(tmp_path):
    layer = lines(cores_at(SAMPLES.coordinates), value=SAMPLES.values)
    result = run(
        "kriging3d", INPUT=layer, FIELD="value", CELL_SIZE=200, OUTPUT=tmp_path / "a.tif", REPORT=tmp_path / "a.html"
    )
    raster = read_raster(result["OUTPUT"])
    assert "vertical=" in result["OUTPUT_MODEL"]
    assert "A vertical section" in (tmp_path / "a.html").read_text()
    assert result["RMSE"] < 0.6 * SAMPLES.values.std()
    recipe = json.loads(raster.metadata["VARIOGRID_RECIPE"])["parameters"]
    again = run("kriging3d", INPUT=layer, OUTPUT=tmp_path / "b.tif", **recipe)
    np.testing.assert_array_equal(read_raster(again["OUTPUT"]).values, raster.values)


def test_cores_and_points_with_a_height_field_mix():
    cores, rest = cores_at(SAMPLES.coordinates[:30]), SAMPLES.take(slice(30, None))
    more = point_layer(
        np.vstack([rest.coordinates[:, :2], (5, 5)]), grade=[*rest.values, 1], height=[*rest.coordinates[:, 2], None]
    )
    feedback, wanted = Feedback(), cores_at(PLACES)
    result = run(
        "kriging3d",
        feedback,
        INPUT=lines(cores, value=SAMPLES.values[:30]),
        FIELD="value",
        ADDITIONAL=more,
        ADDITIONAL_FIELD="grade",
        ADDITIONAL_Z_FIELD="height",
        MODEL=MODEL,
        CORE_NUGGET=0.02,
        TARGETS=lines(wanted),
        OUTPUT_TARGETS="memory:",
        OUTPUT_RESIDUALS="memory:",
    )
    samples = Samples.over([*cores, *map(Support.point, rest.coordinates)], SAMPLES.values)
    expected = Kriging(MODEL, core_nugget=0.02).fit(samples).predict(Targets.over(wanted))
    np.testing.assert_allclose(column(result["OUTPUT_TARGETS"], "estimate"), expected.estimate, atol=1e-9)
    np.testing.assert_allclose(column(result["OUTPUT_TARGETS"], "std_error"), expected.std_error, atol=1e-9)
    residuals = result["OUTPUT_RESIDUALS"]
    np.testing.assert_allclose(column(residuals, "observed"), SAMPLES.values)
    np.testing.assert_allclose(
        [feature.geometry().constGet().z() for feature in residuals.getFeatures()], SAMPLES.coordinates[:, 2]
    )
    assert '1 has no value in "Z"' in feedback.text


def test_a_secondary_variable_with_a_drift(points):
    other = random_samples(50, 2, dimensions=3)
    model = "[0.05, 0; 0, 0.05] nugget + [1, 0.8; 0.8, 1] spherical(900, vertical=300)"
    secondary = {"SECONDARY": point_layer(other.coordinates, iron=other.values), "SECONDARY_FIELDS": ["iron"]}
    targets = point_layer(PLACES[:, :2], level=PLACES[:, 2])
    found = at_targets(targets, **points, **secondary, MODEL=model, TREND=2, TARGETS_Z_FIELD="level")
    expected = Cokriging(model, secondary=other, trend=1).fit(SAMPLES).predict(PLACES)
    np.testing.assert_allclose(found, [expected.estimate, expected.std_error], atol=1e-9)


def test_longitude_and_latitude_are_measured_in_metres(points):
    def degrees(places):
        return places / (111_319.49, 110_574.27, 1)

    common = {"FIELD": "value", "MODEL": MODEL, "BLOCK_SIZE": 50, "CELL_HEIGHT": 20}
    layer = point_layer(degrees(SAMPLES.coordinates), "EPSG:4326", value=SAMPLES.values)
    found = at_targets(point_layer(degrees(PLACES), "EPSG:4326"), INPUT=layer, **common)
    np.testing.assert_allclose(found, at_targets(point_layer(PLACES), INPUT=points["INPUT"], **common), atol=1e-5)


def test_nearest_neighbour_and_inverse_distance_for_comparison(tmp_path):
    common = {"INPUT": lines(cores_at(SAMPLES.coordinates), value=SAMPLES.values), "FIELD": "value", **GRID}
    distances = np.linalg.norm(PLACES[:, None] - SAMPLES.coordinates, axis=2)
    feedback = Feedback()
    outputs = {"OUTPUT_STD_ERROR": tmp_path / "error.tif", "REPORT": tmp_path / "report.html"}
    nearest = at_targets(point_layer(PLACES), feedback=feedback, **common, **outputs, METHOD=1, BLOCK=True)
    np.testing.assert_allclose(nearest[0], SAMPLES.values[distances.argmin(axis=1)])
    assert "gives no standard error" in feedback.text
    assert '(block kriging)" was ignored' in feedback.text
    weighted = at_targets(point_layer(PLACES), **common, METHOD=2, POWER=3, MAX_POINTS=0)
    np.testing.assert_allclose(weighted[0], distances**-3 @ SAMPLES.values / (distances**-3).sum(axis=1))


def test_bad_input_is_refused_in_plain_words(points, tmp_path):
    flat = make_layer("LineString", ["LINESTRING(0 0, 1 1)"], value=[1])
    cases = [
        ({"INPUT": point_layer(PLACES[:, :2], value=[1, 2, 3, 4])}, "has no heights"),
        ({"INPUT": flat}, "has no heights"),
        ({"Z_MINIMUM": 5, "Z_MAXIMUM": 1}, "bottom of the grid is above its top"),
        ({"CELL_HEIGHT": 0}, "cell height must be above 0"),
        ({"CELL_HEIGHT": 1e-4}, "use thicker levels"),
        ({"CELL_SIZE": 0.05, "OUTPUT_BLOCKS": "memory:"}, "The block table would have"),
        ({"OUTPUT": tmp_path / "grid.asc"}, "band"),
        ({"SECONDARY": points["INPUT"]}, "needs both a layer and a field"),
    ]
    for parameters, message in cases:
        assert message in refusal("kriging3d", **{**points, **parameters})


def test_a_model_fitted_to_cores_can_be_typed_back(tmp_path):
    centres = random_samples(120, dimensions=3).coordinates
    values = np.sin(centres[:, 0] / 200) + np.random.default_rng(0).normal(0, 0.5, 120)
    answers = {"INPUT": lines(cores_at(centres), v=values), "FIELD": "v", "VALIDATION": 3, **GRID}
    fitted = run("kriging3d", log := Feedback(), **answers, OUTPUT=tmp_path / "fitted.tif")
    model, nugget = fitted["OUTPUT_MODEL"], fitted["OUTPUT_CORE_NUGGET"]
    assert nugget > 0.05 and f'set "Core nugget" to {nugget}.' in log.text
    typed = run("kriging3d", **answers, MODEL=model, CORE_NUGGET=nugget, OUTPUT=tmp_path / "typed.tif")
    np.testing.assert_array_equal(read_raster(typed["OUTPUT"]).values, read_raster(fitted["OUTPUT"]).values)
    run("kriging3d", log := Feedback(), **answers, MODEL=model)
    assert "as the core nugget too" in log.text
