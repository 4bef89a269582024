import numpy as np
import pytest

from support.data import lattice, meuse
from support.host import MEUSE, Feedback, column, point_layer, read_raster, refusal, run
from variogrid.engine import Search
from variogrid.engine.deterministic.trend.trend_surface import Trend


def test_the_report_gives_the_coefficients_and_the_tests(tmp_path):
    layer = point_layer(meuse().coordinates, "EPSG:28992", value=meuse().values)
    result = run("trend", INPUT=layer, FIELD="value", DEGREE=2, CELL_SIZE=100, REPORT=tmp_path / "report.html")
    assert result["R_SQUARED"] == pytest.approx(0.508245725982745)  # the figures are those of R's lm
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    for text in ("F = 30.8 on 5 and 149", "-4.402543203", "24.34", "u = (x - 179997.5) / 1392.5"):
        assert text in page


@pytest.mark.parametrize("local", [False, True])
def test_trend_and_anomaly_add_up_to_the_data(tmp_path, local):
    values = np.random.default_rng(0).random((6, 5))
    layer = point_layer(lattice(6, 5, 10.0) + np.array([500_005, 5]), value=values.ravel())
    outputs = {"OUTPUT": tmp_path / "trend.tif", "OUTPUT_ANOMALY": tmp_path / "anomaly.tif"}
    run("trend", INPUT=layer, FIELD="value", LOCAL=local, EXTENT="500000,500060,0,50", CELL_SIZE=10, **outputs)
    trend, anomaly = (read_raster(path) for path in outputs.values())
    np.testing.assert_allclose(trend.values + anomaly.values, values.T[::-1], atol=1e-6)
    assert anomaly.values.std() > trend.values.std()
    assert "variogrid:trend" in anomaly.metadata["VARIOGRID_RECIPE"]


@pytest.mark.parametrize(
    ("parameters", "method"),
    [
        ({"HARMONICS": 1, "WAVELENGTH": 2000}, Trend(1, 1, wavelength=2000)),
        ({"DEGREE": 2, "LOCAL": True, "MAX_POINTS": 30}, Trend(2, local=True, search=Search(30))),
    ],
)
def test_parameters_reach_the_engine(parameters, method):
    places = meuse().coordinates[::9] + 70
    targets = {"TARGETS": point_layer(places, "EPSG:28992"), "OUTPUT_TARGETS": "memory:"}
    layer = run("trend", INPUT=MEUSE, FIELD="zinc", **targets, **parameters)["OUTPUT_TARGETS"]
    np.testing.assert_allclose(column(layer, "estimate"), method.fit(meuse(log=False)).predict(places).estimate)


def test_settings_that_do_nothing_are_pointed_out_and_a_constant_has_no_r_squared(tmp_path):
    layer, feedback = point_layer(lattice(4, 4, 10.0) + 500_000, value=[7.3] * 16), Feedback()
    outputs = {"OUTPUT_ANOMALY": tmp_path / "anomaly.tif", "REPORT": tmp_path / "report.html"}
    result = run("trend", feedback, INPUT=layer, FIELD="value", RADIUS=50, WAVELENGTH=9, CELL_SIZE=5, **outputs)
    assert "A global trend uses every point" in feedback.text and "The wavelength was not used" in feedback.text
    assert result["R_SQUARED"] is None
    assert not read_raster(result["OUTPUT_ANOMALY"]).values.any()


def test_points_on_a_line_are_refused_and_leave_no_file(tmp_path):
    layer = point_layer(lattice(9, 1, 10.0) + 500_000, value=range(9))
    assert "lie on a line" in refusal("trend", INPUT=layer, FIELD="value", OUTPUT=tmp_path / "map.tif")
    assert not list(tmp_path.iterdir())
