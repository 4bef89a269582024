import numpy as np
import pytest

from support.host import Feedback, column, make_layer, read_raster, refusal, run, transformed
from support.rasters import make_raster
from variogrid.engine.simulation import summary

FIELDS = np.random.default_rng(0).lognormal(size=(9, 140, 150))  # cells of 10 m from (500000, 4000000)


def rectangle(west, east, crs="EPSG:32631"):
    """Over whole columns of the top 100 rows."""
    corners = np.array([(west, 0), (east, 0), (east, -100), (west, -100), (west, 0)]) * 10 + (5e5, 4e6)
    return "((" + ", ".join(f"{x!r} {y!r}" for x, y in transformed(corners, "EPSG:32631", crs).tolist()) + "))"


@pytest.mark.parametrize("values_per_window", [2_000_000, 10_000])
def test_maps_and_totals_equal_those_of_the_whole_array(tmp_path, monkeypatch, values_per_window):
    monkeypatch.setattr(summary, "_VALUES_PER_WINDOW", values_per_window)
    fields = FIELDS.copy()
    fields[:, 128:, 128:] = np.nan
    outputs = {
        name: tmp_path / f"{name}.tif"
        for name in ("OUTPUT", "OUTPUT_STD_DEV", "OUTPUT_PROBABILITY", "OUTPUT_QUANTILES")
    }
    settings = {"INPUT": make_raster(tmp_path / "fields.tif", fields), "THRESHOLDS": "2 0.5", "QUANTILES": "0 0.3 1"}
    result = run("summarise", **settings, **outputs, DATA_TYPE=1, OUTPUT_STATISTICS="memory:", OUTPUT_TOTALS="memory:")
    chances = [np.where(np.isnan(fields[0]), np.nan, (fields > limit).mean(axis=0)) for limit in (2, 0.5)]
    expected = fields.mean(axis=0), fields.std(axis=0, ddof=1), chances, np.quantile(fields, (0, 0.3, 1), axis=0)
    for path, values in zip(outputs.values(), expected):
        np.testing.assert_allclose(read_raster(path).values, values, rtol=1e-12)
    known = fields[:, np.isfinite(fields[0])]
    area, volume = 100 * (known > 2).sum(axis=1), 100 * np.where(known > 2, known, 0).sum(axis=1)
    for name, values in {"area": area, "volume": volume, "excess": volume - 2 * area}.items():
        np.testing.assert_allclose(column(result["OUTPUT_TOTALS"], name)[9:18], values)
        found = [
            column(result["OUTPUT_STATISTICS"], f"{name}_{statistic}")[1] for statistic in ("mean", "sd", "p05", "p90")
        ]
        np.testing.assert_allclose(found, [values.mean(), values.std(ddof=1), *np.percentile(values, (5, 90))])
    np.testing.assert_array_equal(column(result["OUTPUT_STATISTICS"], "threshold"), [np.nan, 2, 0.5])
    assert column(result["OUTPUT_STATISTICS"], "volume_mean")[0] == pytest.approx(100 * known.sum() / 9)
    assert (result["AREA"], result["VOLUME"]) == pytest.approx((area.mean(), volume.mean()))


@pytest.mark.usefixtures("unrendered_figures")
def test_each_polygon_gets_its_own_cells_in_any_crs_even_where_they_overlap(tmp_path):
    parts = [[(0, 60)], [(40, 140), (130, 145)], [(400, 410)]]
    shapes = [f"MULTIPOLYGON ({', '.join(rectangle(*part, 'EPSG:4326') for part in each)})" for each in parts]
    zones, feedback = make_layer("MultiPolygon", [*shapes, None], "EPSG:4326", owner=["<a>", "b", "c", "d"]), Feedback()
    settings = {"INPUT": make_raster(tmp_path / "fields.tif", FIELDS), "POLYGONS": zones, "LABEL_FIELD": "owner"}
    table = run(
        "summarise", feedback, **settings, THRESHOLDS="1", OUTPUT_STATISTICS="memory:", REPORT=tmp_path / "r.html"
    )
    expected = [100 * (FIELDS[:, :100, columns] > 1).sum() / 9 for columns in (slice(0, 60), slice(40, 145))]
    np.testing.assert_allclose(column(table["OUTPUT_STATISTICS"], "area_mean")[1::2], [*expected, 0, 0])
    rows = list(table["OUTPUT_STATISTICS"].getFeatures())
    assert [(row["owner"], row["zone"], row.hasGeometry()) for row in rows[1:3]] == [
        ("<a>", "<a>", True),
        ("b", "b", True),
    ]
    assert "2 polygons do not contain the centre of any cell" in feedback.text
    assert "&lt;a&gt;" in (tmp_path / "r.html").read_text()


def test_cells_in_degrees_have_their_true_area(tmp_path):
    fields = np.zeros((2, 18, 36))
    fields[:, :9] = 1
    path = make_raster(tmp_path / "globe.tif", fields, (-180, 10, 0, 90, 0, -10), "EPSG:4326")
    assert run("summarise", INPUT=path, THRESHOLDS="0.5")["AREA"] == pytest.approx(5.10065621724e14 / 2)  # WGS 84


def test_a_detection_limit_in_single_precision_does_not_exceed_itself(tmp_path):
    path = make_raster(tmp_path / "fields.tif", np.maximum(FIELDS, 0.1).astype("float32"))
    assert run("summarise", INPUT=path, THRESHOLDS="0.1")["AREA"] == pytest.approx(100 * (FIELDS > 0.1).sum() / 9)


def test_doubts_are_pointed_out(tmp_path):
    fields, feedback = FIELDS[:, :10, :10].copy(), Feedback()
    fields[3, 0, :4] = np.nan
    path = make_raster(tmp_path / "fields.tif", fields)
    assert run("summarise", feedback, INPUT=path, THRESHOLDS="-1")["AREA"] == 9600
    assert all(words in feedback.text for words in ("4 cells were left out", "only 9 realisations", "on one side"))
    run("summarise", feedback, INPUT=path)
    assert f"the median is used: {np.sort(fields[0].ravel())[49]:.4g}" in feedback.text


def test_bad_input_is_refused(tmp_path):
    path = make_raster(tmp_path / "fields.tif", FIELDS[:, :10, :10])
    assert "only one band" in refusal("summarise", INPUT=make_raster(tmp_path / "one.tif", FIELDS[0]))
    assert "No cell has a value" in refusal("summarise", INPUT=make_raster(tmp_path / "none.tif", FIELDS * np.nan))
    assert "0.9 is 90%" in refusal("summarise", INPUT=path, QUANTILES="5 95")
    assert "check the layers' CRS" in refusal(
        "summarise", INPUT=path, POLYGONS=make_layer("Polygon", ["POLYGON " + rectangle(50, 60)])
    )
