import numpy as np
import pytest

from support.data import MEUSE_MODEL, meuse
from support.host import MEUSE, Feedback, column, point_layer, read_raster, refusal, run
from variogrid.engine import Kriging, Search, VariogramModel


@pytest.fixture
def log_zinc():
    samples = meuse()
    return point_layer(samples.coordinates, "EPSG:28992", value=samples.values)


def test_layer_field_run_gives_a_map_an_error_map_and_a_report(tmp_path):
    result = run(
        "kriging",
        INPUT=MEUSE,
        FIELD="zinc",
        OUTPUT=tmp_path / "map.tif",
        OUTPUT_STD_ERROR=tmp_path / "error.tif",
        REPORT=tmp_path / "report.html",
    )
    assert {file.name for file in tmp_path.iterdir()} == {"error.qml", "error.tif", "map.qml", "map.tif", "report.html"}
    estimate = read_raster(result["OUTPUT"])
    assert (estimate.crs, estimate.geotransform) == ("EPSG:28992", (178605, 10, 0, 333611, 0, -10))
    expected = Kriging(result["OUTPUT_MODEL"]).fit(meuse(log=False)).predict(estimate.centres[::97])
    np.testing.assert_allclose(estimate.values.ravel()[::97], expected.estimate, rtol=1e-6)
    np.testing.assert_allclose(
        read_raster(result["OUTPUT_STD_ERROR"]).values.ravel()[::97], expected.std_error, rtol=1e-6
    )
    assert VariogramModel.parse(result["OUTPUT_MODEL"]).has_sill
    assert result["RMSE"] < 0.7 * meuse(log=False).values.std()


@pytest.mark.parametrize(
    ("parameters", "method"),
    [
        ({"MAX_POINTS": 16}, Kriging(MEUSE_MODEL, Search(16))),
        ({"MAX_POINTS": 0, "RADIUS": 300.5, "MIN_POINTS": 4}, Kriging(MEUSE_MODEL, Search(0, 4, 300.5))),
        ({"TREND": 1, "MEAN": 0}, Kriging(MEUSE_MODEL, mean=0)),
    ],
)
def test_parameters_reach_the_engine(log_zinc, parameters, method):
    places = meuse().coordinates[::3] + 70
    targets = point_layer(places, "EPSG:28992")
    layer = run(
        "kriging",
        INPUT=log_zinc,
        FIELD="value",
        MODEL=MEUSE_MODEL,
        TARGETS=targets,
        OUTPUT_TARGETS="memory:",
        **parameters,
    )["OUTPUT_TARGETS"]
    expected = method.fit(meuse()).predict(places)
    np.testing.assert_allclose(column(layer, "estimate"), expected.estimate, rtol=1e-12)
    np.testing.assert_allclose(column(layer, "std_error"), expected.std_error, rtol=1e-12)


def test_a_mean_and_its_trend_go_together(log_zinc):
    feedback = Feedback()
    run("kriging", feedback, INPUT=log_zinc, FIELD="value", MODEL=MEUSE_MODEL, TREND=1)
    assert "the declustered mean of the points is used" in feedback.text
    run("kriging", feedback, INPUT=log_zinc, FIELD="value", MODEL=MEUSE_MODEL, MEAN=5.9)
    assert "The known mean was ignored" in feedback.text


def test_malformed_model_text_says_where(log_zinc):
    message = refusal("kriging", INPUT=log_zinc, FIELD="value", MODEL="0.06 nugget + 0.6 sperical(900)")
    assert 'character 19, "sperical(900)"' in message


def test_a_constant_field_gives_a_constant_map(tmp_path):
    layer = point_layer(meuse().coordinates, value=[7.3] * 155)
    result = run(
        "kriging",
        INPUT=layer,
        FIELD="value",
        CELL_SIZE=100,
        DATA_TYPE=1,
        OUTPUT=tmp_path / "map.tif",
        OUTPUT_STD_ERROR=tmp_path / "error.tif",
        REPORT=tmp_path / "report.html",
    )
    assert (read_raster(result["OUTPUT"]).values == 7.3).all()
    assert (read_raster(result["OUTPUT_STD_ERROR"]).values == 0).all()
    assert "has the same value" in (tmp_path / "report.html").read_text()
