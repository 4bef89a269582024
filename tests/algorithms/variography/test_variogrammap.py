import json
import shutil

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal

from support.data import EXAMPLES, meuse, random_samples
from support.host import MEUSE, Feedback, point_layer, read_raster, refusal, run
from variogrid.engine import VariogramModel
from variogrid.engine.variograms.experimental.maps import LagGrid, variogram_map


def test_meuse_is_most_continuous_along_the_river_and_its_recipe_repeats_it(tmp_path):
    paths = {name: tmp_path / f"{name}.tif" for name in ("OUTPUT", "OUTPUT_PAIRS", "OUTPUT_THEORETICAL")}
    result = run("variogrammap", INPUT=MEUSE, FIELD="zinc", TRANSFORM=1, REPORT=tmp_path / "report.html", **paths)
    assert 25 < result["AZIMUTH"] < 50
    assert result["RATIO"] < 0.5
    assert "most continuous along azimuth" in (tmp_path / "report.html").read_text()
    gamma, pairs, modelled = map(read_raster, paths.values())
    parameters = json.loads(gamma.metadata["VARIOGRID_RECIPE"])["parameters"]
    expected = variogram_map(meuse(), LagGrid((parameters["LAG"],) * 2, (10, 10)))
    assert_allclose([gamma.values, pairs.values], [expected.gamma[0], expected.pairs[0]])
    assert_allclose(
        modelled.values.ravel(), VariogramModel.parse(result["OUTPUT_MODEL"]).gamma(modelled.centres.round(9))
    )
    again = run("variogrammap", INPUT=MEUSE, OUTPUT=tmp_path / "again.tif", **parameters)
    assert_array_equal(read_raster(again["OUTPUT"]).values, gamma.values)


def test_a_negative_cross_map_gets_a_negative_model_map(tmp_path):
    paths = {"OUTPUT": tmp_path / "map.tif", "OUTPUT_THEORETICAL": tmp_path / "model.tif"}
    result = run("variogrammap", INPUT=MEUSE, FIELD="zinc", SECONDARY_FIELDS=["elev"], LAG=200, LAGS=4, **paths)
    expected = variogram_map([meuse(log=False), meuse("elev", log=False)], LagGrid((200, 200), (4, 4)))
    assert_allclose(read_raster(result["OUTPUT"]).values, expected.gamma[0])
    assert read_raster(result["OUTPUT_THEORETICAL"]).values[0, 0] < 0
    assert result["OUTPUT_MODEL"] == ""


def test_a_model_alone_in_3d_has_a_band_a_level(tmp_path):
    model = "1 spherical(100, minor=50, vertical=20, azimuth=30, dip=20, roll=40)"
    sizes = {"LAG": 10, "LAGS": 1, "VERTICAL_LAG": 10, "VERTICAL_LAGS": 1}
    result = run("variogrammap", MODEL=model, OUTPUT=tmp_path / "map.tif", REPORT=tmp_path / "report.html", **sizes)
    cube = read_raster(result["OUTPUT"]).values
    assert_allclose([cube[1, 1, 2], cube[1, 0, 1], cube[2, 1, 1]], [0.3913456, 0.4208187, 0.5440944], atol=1e-7)
    dataset = gdal.Open(result["OUTPUT"])
    assert [dataset.GetRasterBand(band).GetDescription() for band in (1, 2, 3)] == ["z=-10", "z=0", "z=10"]
    assert [result[name] for name in ("AZIMUTH", "DIP", "ROLL", "RATIO", "VERTICAL_RATIO")] == [30, 20, 40, 0.5, 0.2]


def test_points_in_3d_and_rasters(tmp_path):
    samples = random_samples(200, dimensions=3)
    layer = point_layer(samples.coordinates, value=samples.values)
    sizes = {"LAG": 200, "LAGS": 1, "VERTICAL_LAG": 100, "VERTICAL_LAGS": 1}
    result = run("variogrammap", INPUT=layer, FIELD="value", USE_Z=True, OUTPUT=tmp_path / "map.tif", **sizes)
    assert_allclose(
        read_raster(result["OUTPUT"]).values, variogram_map(samples, LagGrid((200, 200, 100), (1, 1, 1))).gamma
    )
    raster = shutil.copy(EXAMPLES / "meuse_river_distance.tif", tmp_path)  # QGIS leaves statistics beside it
    assert 25 < run("variogrammap", RASTER=raster, MAX_PAIRS=1)["AZIMUTH"] < 55


def test_constant_values_suggest_nothing(tmp_path):
    layer, feedback = point_layer(meuse().coordinates, value=np.ones(155)), Feedback()
    outputs = {"OUTPUT_THEORETICAL": tmp_path / "model.tif", "REPORT": tmp_path / "report.html"}
    assert run("variogrammap", feedback, INPUT=layer, FIELD="value", **outputs)["AZIMUTH"] is None
    assert "No axes of anisotropy could be fitted" in feedback.text


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({}, "nothing to map"),
        ({"MODEL": "1 nugget", "OUTPUT_PAIRS": "TEMPORARY_OUTPUT"}, "Pairs can be counted only from data"),
        ({"INPUT": MEUSE, "FIELD": "zinc", "LAG": 0.1}, "No cell of the map holds enough pairs"),
        ({"INPUT": MEUSE, "FIELD": "zinc", "SECONDARY_FIELDS": ["lead", "elev"]}, "only one other field"),
    ],
)
def test_bad_input_is_refused(parameters, message):
    assert message in refusal("variogrammap", **parameters)
