import json

import numpy as np
import pytest

from support.data import lattice, meuse
from support.host import MEUSE, Feedback, column, point_layer, read_raster, run
from variogrid.engine.deterministic.weighting.inverse_distance import VARIANTS, InverseDistance


def test_layer_field_run_gives_a_map_that_its_recipe_repeats(tmp_path):
    result = run("idw", INPUT=MEUSE, FIELD="zinc", OUTPUT=tmp_path / "map.tif", REPORT=tmp_path / "report.html")
    raster, samples = read_raster(result["OUTPUT"]), meuse(log=False)
    expected = InverseDistance().fit(samples).predict(raster.centres[::97]).estimate
    np.testing.assert_allclose(raster.values.ravel()[::97], expected, rtol=1e-6)
    assert result["RMSE"] < 0.8 * samples.values.std()
    parameters = json.loads(raster.metadata["VARIOGRID_RECIPE"])["parameters"]
    assert parameters["MAX_POINTS"] == 16
    again = run("idw", INPUT=MEUSE, OUTPUT=tmp_path / "again.tif", **parameters)
    np.testing.assert_array_equal(read_raster(again["OUTPUT"]).values, raster.values)


@pytest.mark.parametrize(("index", "variant"), enumerate(VARIANTS))
def test_parameters_reach_the_engine(index, variant):
    places, feedback = meuse().coordinates[::9] + 70, Feedback()
    targets = {"TARGETS": point_layer(places, "EPSG:28992"), "OUTPUT_TARGETS": "memory:"}
    result = run("idw", feedback, INPUT=MEUSE, FIELD="zinc", VARIANT=index, POWER=3, SMOOTHING_DISTANCE=40, **targets)
    expected = InverseDistance(3, variant, 40).fit(meuse(log=False)).predict(places).estimate
    np.testing.assert_allclose(column(result["OUTPUT_TARGETS"], "estimate"), expected, rtol=1e-12)
    assert ("ignores the power" in feedback.text) == (index in (4, 5))


def test_samples_on_cell_centres_are_kept_and_empty_cells_are_counted(tmp_path):
    layer, feedback = point_layer(lattice(3, 2, 10.0) + np.array([500_005, 5_000_005]), value=range(6)), Feedback()
    grid = {"EXTENT": "500000,500050,5000000,5000020", "CELL_SIZE": 10, "OUTPUT": tmp_path / "map.tif"}
    values = read_raster(run("idw", feedback, INPUT=layer, FIELD="value", RADIUS=10, **grid)["OUTPUT"]).values
    np.testing.assert_array_equal(values, [[1, 3, 5, 5, np.nan], [0, 2, 4, 4, np.nan]])
    assert "2 cells have no estimate: there are too few points within the search area." in feedback.warnings
