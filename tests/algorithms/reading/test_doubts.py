"""Data that can be read but probably do not mean what they seem to: the run says so, and its verdict is not good."""

import html

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from support.host import MEUSE, Feedback, point_layer, refusal, run
from support.rasters import make_raster

RANDOM = np.random.default_rng(0)
PLACES = RANDOM.uniform(0, 500, (60, 2)) + np.array([500_000, 3_999_500])
SMOOTH = 50 + PLACES @ [0.004, 0.002] - 9999 + np.sin(PLACES[:, 0] / 150)
CHECK = "Check the data before you use these results."


@pytest.fixture
def attempt(tmp_path):
    """Gives the log, and the report's verdict."""

    def attempt(tool, **parameters):
        log = Feedback()
        run(tool, log, **parameters, REPORT=tmp_path / "report.html")
        page = html.unescape((tmp_path / "report.html").read_text(encoding="utf-8"))
        return log, page.partition('<div class="verdict ')[2].partition("</div>")[0]

    return attempt


def test_sound_data_get_a_good_verdict_and_no_warning(attempt):
    log, verdict = attempt("kriging", INPUT=point_layer(PLACES, v=SMOOTH), FIELD="v", CELL_SIZE=50)
    assert verdict.startswith("good") and log.warnings == []


@pytest.mark.parametrize(
    ("tool", "settings"),
    [
        *((tool, {"FIELD": "v", "CELL_SIZE": 50}) for tool in ("kriging", "auto", "idw", "spline")),
        ("probability", {"FIELD": "v", "CELL_SIZE": 50, "THRESHOLDS": "51"}),
        ("simulate", {"FIELD": "v", "CELL_SIZE": 50, "REALISATIONS": 2}),
        ("describe", {"FIELDS": ["v"]}),
        ("outliers", {"FIELDS": ["v"]}),
        ("variogram", {"FIELD": "v"}),
        ("compare", {"FIELD": "v"}),
    ],
)
def test_every_tool_doubts_a_missing_value_code_until_it_is_declared(attempt, tool, settings):
    layer = point_layer(PLACES, v=np.where(PLACES[:, 0] < 500_100, -9999, SMOOTH))
    log, verdict = attempt(tool, INPUT=layer, **settings)
    assert '"v" holds -9999 in' in log.text and "can be trusted" not in log.text
    assert not verdict.startswith("good") and CHECK in verdict and "holds -9999" in verdict
    log, verdict = attempt(tool, INPUT=layer, MISSING_VALUE=-9999, **settings)
    assert "looks like a code" not in log.text and CHECK not in verdict


def test_a_raster_with_an_undeclared_code_is_doubted(attempt, tmp_path):
    values = RANDOM.uniform(5, 9, (50, 50))
    values[:20, :20] = -9999
    path = make_raster(tmp_path / "height.tif", values)
    points = {"INPUT": point_layer(PLACES, v=SMOOTH), "FIELD": "v", "CELL_SIZE": 50}
    for tool, settings in [("zones", {"INPUT": [path]}), ("describe", {"RASTER": path}), ("kriging", points)]:
        log, verdict = attempt(tool, **settings, **({"COVARIATES": [path]} if tool == "kriging" else {}))
        assert 'The raster "height" holds -9999' in log.text and CHECK in verdict
    assert "looks like a code" not in attempt("describe", RASTER=path, MISSING_VALUE=-9999)[0].text


def test_wells_read_on_two_dates_are_doubted_and_the_date_is_named(attempt):
    rows = np.r_[np.arange(60), np.arange(20)]
    dates = ["2024-09-01"] * 60 + ["2024-03-01"] * 20
    heads = SMOOTH[rows] + np.r_[np.zeros(60), np.full(20, 3.0)]
    layer = point_layer(PLACES[rows], number=np.arange(80), nitrate=RANDOM.random(80), visit=dates, head=heads)
    _, verdict = attempt("auto", INPUT=layer, FIELD="head", CELL_SIZE=50)
    assert verdict.startswith(("fair", "poor")) and "At 20 places" in verdict and "typically differ by 3," in verdict
    assert 'These points differ in the field "visit"' in verdict
    assert CHECK not in attempt("idw", INPUT=layer, FIELD="head", CELL_SIZE=50, DUPLICATES=3)[1]


def test_close_replicates_are_averaged_without_doubt(attempt):
    layer = point_layer(np.vstack([PLACES] * 2), v=np.tile(SMOOTH, 2) + RANDOM.normal(0, 0.05, 120))
    assert attempt("kriging", INPUT=layer, FIELD="v", CELL_SIZE=50)[1].startswith("good")


def test_samples_down_holes_are_not_flattened_without_remark(attempt):
    depths = np.tile(np.arange(4.0), 15)
    holes = np.column_stack([PLACES[:15].repeat(4, axis=0) + 0.1 * depths[:, None], -2 * depths])
    for tool in ("idw", "variogram"):
        assert "lie above one another" in attempt(tool, INPUT=point_layer(holes, v=SMOOTH), FIELD="v")[1]
    ground = point_layer(np.column_stack([PLACES, SMOOTH]), v=SMOOTH)
    log, verdict = attempt("kriging", INPUT=ground, FIELD="v", CELL_SIZE=50)
    assert "which were not used" in log.text and verdict.startswith("good")


def test_a_3d_grid_in_a_2d_tool_is_named(tmp_path):
    path = make_raster(tmp_path / "block.tif", RANDOM.random((3, 9, 9)), names=["z=0", "z=5", "z=10"])
    for tool, settings in [("zones", {"INPUT": [path]}), ("summarise", {"INPUT": path}), ("smooth", {"INPUT": path})]:
        run(tool, log := Feedback(), **settings, OUTPUT=tmp_path / "out.tif")
        assert '"block" is a 3D grid' in log.text
    run("slice", log := Feedback(), INPUT=path, OUTPUT=tmp_path / "out.tif")
    assert log.warnings == []


def test_a_point_far_from_the_others_is_named(attempt):
    layer = point_layer(np.vstack([PLACES[1:], [500_123.5, 399_950]]), v=SMOOTH)
    for tool in ("idw", "variogram"):
        assert "far from all the others: (500,123.5; 399,950)" in attempt(tool, INPUT=layer, FIELD="v")[0].text


@pytest.mark.parametrize("crs", ["EPSG:31983", "EPSG:3857", "EPSG:32633"])
def test_degrees_labelled_as_metres_are_doubted(attempt, crs):
    layer = point_layer((PLACES - PLACES[0]) / 5e4 + (-47, -22), crs, v=SMOOTH)
    assert "look like longitude and latitude" in attempt("kriging", INPUT=layer, FIELD="v", CELL_SIZE=0.001)[1]
    plot = point_layer((PLACES - PLACES.min(axis=0)) / 10, crs, v=SMOOTH)
    assert CHECK not in attempt("kriging", INPUT=plot, FIELD="v", CELL_SIZE=5)[1]


def test_a_cell_size_that_leaves_a_cell_or_two_gets_a_warning(attempt):
    layer = point_layer(PLACES, v=SMOOTH)
    assert "4 cells cover the whole map; try 1," in attempt("idw", INPUT=layer, FIELD="v", CELL_SIZE=300)[0].text
    layer = point_layer((PLACES - PLACES[0]) / 5e4 + (-47, -22), v=SMOOTH)
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert "in degrees here, so one cell" in attempt("idw", INPUT=layer, FIELD="v", CELL_SIZE=0.5)[0].text


@pytest.mark.parametrize("extent", ["0,inf,0,inf", "-1e308,1e308,-1e308,1e308", "-inf,inf,0,1 [EPSG:4326]"])
@pytest.mark.parametrize("tool", ["kriging", "simulate", "compare"])
def test_an_endless_extent_gets_one_sentence(tool, extent):
    points = {} if tool == "simulate" else {"INPUT": MEUSE, "FIELD": "zinc"}
    assert "The extent is infinite" in refusal(
        tool, **points, EXTENT=extent, **({} if points else {"MODEL": "1 linear"})
    )
