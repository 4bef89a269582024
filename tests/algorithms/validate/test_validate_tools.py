import json
import re

import numpy as np
import pytest

from support.data import meuse, random_samples
from support.host import MEUSE, Feedback, column, point_layer, read_raster, refusal, run, transformed
from variogrid.engine import Grid, InverseDistance, Resampled
from variogrid.engine.io.raster_files.writing import create_raster


@pytest.fixture
def small():
    samples = random_samples(36)
    return {"INPUT": point_layer(samples.coordinates + 500_000, value=samples.values), "FIELD": "value"}


def test_compare_ranks_every_method_and_its_settings_run(small, tmp_path):
    result = run("compare", **small, FOLDS=2, OUTPUT_RANKING="memory:", REPORT=tmp_path / "a.html")
    rows = list(result["OUTPUT_RANKING"].getFeatures())
    assert [row["rank"] for row in rows] == list(range(1, 9))
    assert sorted(row["rmse"] for row in rows) == [row["rmse"] for row in rows]
    assert (result["OUTPUT_METHOD"], result["RMSE"]) == (rows[0]["settings"], rows[0]["rmse"])
    for row in rows:
        tool, parameters = re.fullmatch(r"variogrid:(\w+) (.*)", row["settings"]).groups()
        assert run(tool, **small, **json.loads(parameters), CELL_SIZE=50)["RMSE"] > 0
    assert (tmp_path / "a.html").read_text().count("<img") == 4


def test_compare_lists_a_method_that_fails_and_goes_on():
    feedback, layer = Feedback(), point_layer([(x, x) for x in range(12)], value=np.arange(12) ** 2)
    result = run("compare", feedback, INPUT=layer, FIELD="value", CANDIDATES=[1, 2, 4], OUTPUT_RANKING="memory:")
    np.testing.assert_array_equal(column(result["OUTPUT_RANKING"], "rank"), [1, 2, np.nan])
    assert "Triangulation (TIN) could not be used" in feedback.text
    assert "at least two methods" in refusal("compare", INPUT=layer, FIELD="value", CANDIDATES=[1])


@pytest.mark.parametrize("scheme", [0, 1])
def test_resampling_maps(tmp_path, scheme):
    outputs = {"OUTPUT": tmp_path / "a.tif", "OUTPUT_STD_ERROR": tmp_path / "b.tif"}
    result = run(
        "resampling",
        INPUT=MEUSE,
        FIELD="zinc",
        POWER=3,
        RESAMPLING=scheme,
        REPLICATES=20,
        SEED=4,
        CELL_SIZE=300,
        **outputs,
    )
    estimate, std_error = map(read_raster, outputs.values())
    method = Resampled(InverseDistance(3), ("jackknife", "bootstrap")[scheme], 20, 4)
    expected = method.fit(meuse(log=False)).predict(estimate.centres)
    np.testing.assert_allclose(
        [estimate.values.ravel(), std_error.values.ravel()], [expected.estimate, expected.std_error], rtol=1e-6
    )
    assert result["RMSE"] == run("idw", INPUT=MEUSE, FIELD="zinc", POWER=3)["RMSE"]


@pytest.mark.parametrize("interpolator", range(8))
def test_resampling_takes_every_method_and_its_recipe_repeats_it(small, tmp_path, interpolator):
    parameters = {"INTERPOLATOR": interpolator, "RESAMPLING": 1, "REPLICATES": 4, "CELL_SIZE": 40, "VALIDATION": 3}
    first = read_raster(
        run("resampling", **small, **parameters, OUTPUT_STD_ERROR=tmp_path / "a.tif")["OUTPUT_STD_ERROR"]
    )
    recipe = json.loads(first.metadata["VARIOGRID_RECIPE"])["parameters"]
    again = run("resampling", INPUT=small["INPUT"], **recipe, OUTPUT_STD_ERROR=tmp_path / "b.tif")["OUTPUT_STD_ERROR"]
    assert np.nanmax(first.values) > 0
    np.testing.assert_array_equal(read_raster(again).values, first.values)


@pytest.mark.parametrize(("neighbours", "warned"), [(None, True), (0, False)])
def test_a_jackknife_with_a_search_is_warned_of_speckle(small, neighbours, warned):
    feedback = Feedback()
    run("resampling", feedback, **small, MAX_POINTS=neighbours)
    assert ("speckled" in feedback.text) == warned


def test_validatesurface(tmp_path):
    from qgis.core import QgsCoordinateReferenceSystem

    grid = Grid(500_000, 20, 10, 10, 2, 2, QgsCoordinateReferenceSystem("EPSG:32631").toWkt())
    with create_raster(tmp_path / "map.tif", grid, ["error", "estimate"]) as writer:
        writer.write(grid.whole, np.full((2, 2), 2.0), 1)
        writer.write(grid.whole, np.array([[1, 2], [3, np.nan]]), 2)
    places = np.array([(5, 15), (5, 15), (15, 15), (5, 5), (15, 5), (50, 5)]) + np.array([500_000, 0])
    layer = point_layer(transformed(places, "EPSG:32631", "EPSG:4326"), "EPSG:4326", value=[0, 2, 2, 7, 1, 1])
    feedback, parameters = Feedback(), {"RASTER": tmp_path / "map.tif", "INPUT": layer, "FIELD": "value"}
    outputs = {"OUTPUT_RESIDUALS": "memory:", "REPORT": tmp_path / "a.html"}
    result = run("validatesurface", feedback, **parameters, BAND=2, STD_ERROR=tmp_path / "map.tif", **outputs)
    assert column(result["OUTPUT_RESIDUALS"], "z_score").tolist() == [0.5, -0.5, 0, -2]
    assert (result["BIAS"], result["MAE"], result["RMSE"]) == (-1, 1.5, 4.5**0.5)
    assert '2 of 6 points were left out: 2 lie outside the raster "map"' in feedback.text
    assert "Points inside their 90% interval" in (tmp_path / "a.html").read_text()
    assert "has no band 3" in refusal("validatesurface", **parameters, BAND=3)
    assert "no value at any of the points" in refusal(
        "validatesurface", **{**parameters, "INPUT": MEUSE, "FIELD": "zinc"}
    )
