"""Layer, field and Run, on surveys along lines."""

import json

import numpy as np
import pytest

from support.data import lattice, survey, survey_layout, wave_field
from support.host import MEUSE, MEUSE_AREA, Feedback, column, make_layer, point_layer, read_raster, run

MODEL = "0.0025 nugget + 1 matern(scale=80, smoothness=1.5)"
ORIGIN = np.array([500_000.0, 5_000_000.0])
INTERPOLATORS = ["kriging", "auto", "idw", "nearest", "naturalneighbour", "tin", "trend", "spline", "minimumcurvature"]


def tracks(count=1200, seed=1):
    samples, field = survey("lines", count, 0.05, seed)
    return {"INPUT": point_layer(samples.coordinates + ORIGIN, value=samples.values), "FIELD": "value"}, field


@pytest.mark.parametrize("tool", ["kriging", "auto"])
def test_a_slope_on_four_tracks_stays_a_slope(tool, tmp_path):
    points, feedback = lattice(400, 4) * (0.25, 20), Feedback()
    values = 2 + 0.05 * points[:, 1] + np.random.default_rng(0).normal(0, 0.05, len(points))
    layer = point_layer(points + ORIGIN, depth=values)
    raster = read_raster(
        run(tool, feedback, INPUT=layer, FIELD="depth", CELL_SIZE=2, OUTPUT=tmp_path / "a.tif")["OUTPUT"]
    )
    np.testing.assert_allclose(-np.diff(raster.values, axis=0), 0.1, atol=0.04)
    assert "each estimate uses all 1600 points" in feedback.text


@pytest.mark.parametrize("tool", INTERPOLATORS)
def test_every_interpolator_tells_the_error_of_its_map(tool, tmp_path):
    (job, field), feedback = tracks(600), Feedback()
    result = run(tool, feedback, **job, CELL_SIZE=12.5, OUTPUT=tmp_path / "a.tif")
    raster = read_raster(result["OUTPUT"])
    true = np.sqrt(np.nanmean((raster.values.ravel() - field(raster.centres - ORIGIN)) ** 2) + 0.05**2)
    # An average does worse past the cut end of a track than beside a whole one.
    assert 0.65 < result["MAP_RMSE"] / true < (1.7 if tool == "idw" else 1.5)
    assert f"(RMSE) of {result['MAP_RMSE']:.3g}. Using their mean" in feedback.text
    if tool != "trend":
        assert result["RMSE"] < 0.65 * true
        assert "Close to the points, the typical error is only" in feedback.text


def test_the_map_error_comes_with_any_validation_and_can_be_the_chosen_one(tmp_path):
    job = {**tracks(600)[0], "MODEL": MODEL, "CELL_SIZE": 50, "OUTPUT": tmp_path / "a.tif"}
    results = [run("kriging", **job, VALIDATION=choice) for choice in range(4)]
    chosen = run("kriging", **job, VALIDATION=4, OUTPUT_RESIDUALS="memory:", REPORT=tmp_path / "a.html")
    assert [result["MAP_RMSE"] for result in results] == [chosen["RMSE"]] * 3 + [None]
    assert np.sqrt(np.mean(column(chosen["OUTPUT_RESIDUALS"], "error") ** 2)) == pytest.approx(chosen["MAP_RMSE"])
    assert "so that it was as far from the remaining points as the map" in (tmp_path / "a.html").read_text()


def test_without_a_map_the_targets_set_the_distances():
    job = {**tracks()[0], "MODEL": MODEL, "OUTPUT_TARGETS": "memory:"}
    beside = survey_layout("lines", 200) + ORIGIN
    near, far = (run("kriging", **job, TARGETS=point_layer(beside + np.array([0, shift]))) for shift in (1, 45))
    fields = make_layer(
        "Polygon",
        [
            f"Polygon(({500_000 + x} 5000090, {500_050 + x} 5000090, {500_000 + x} 5000110, {500_000 + x} 5000090))"
            for x in range(0, 900, 50)
        ],
    )
    assert near["MAP_RMSE"] == near["RMSE"] < far["MAP_RMSE"] / 3
    assert run("kriging", **job, TARGETS=fields)["MAP_RMSE"] == pytest.approx(far["MAP_RMSE"], rel=0.3)


def test_a_mask_keeps_extrapolation_out_of_the_verdict(tmp_path):
    job, feedback = {"INPUT": MEUSE, "FIELD": "zinc", "CELL_SIZE": 50, "OUTPUT": tmp_path / "a.tif"}, Feedback()
    whole, masked = run("kriging", feedback, **job), run("kriging", **job, MASK=MEUSE_AREA)
    assert masked["MAP_RMSE"] == masked["RMSE"] == whole["RMSE"] < whole["MAP_RMSE"] / 1.2
    assert "use a mask to leave that part out" in feedback.text


@pytest.mark.parametrize(
    ("tool", "extra", "search"),
    [
        ("kriging", {}, "all 1200 points"),
        ("kriging", {"MODEL": "0.01 linear"}, "chosen in different directions"),
        ("kriging", {"RADIUS": 400}, "chosen in different directions"),
        ("auto", {}, "all 1200 points"),
        ("idw", {}, "chosen in different directions"),
        ("probability", {"THRESHOLDS": "0"}, "all 1200 points"),
        ("resampling", {"REPLICATES": 5}, None),
    ],
)
def test_the_log_names_the_search_and_the_recipe_gives_it_again(tool, extra, search, tmp_path):
    job, feedback = tracks()[0], Feedback()
    first = read_raster(run(tool, feedback, **job, **extra, CELL_SIZE=25, OUTPUT=tmp_path / "a.tif")["OUTPUT"])
    parameters = json.loads(first.metadata["VARIOGRID_RECIPE"])["parameters"]
    again = read_raster(run(tool, INPUT=job["INPUT"], **parameters, OUTPUT=tmp_path / "b.tif")["OUTPUT"])
    assert search is None or search in feedback.text
    assert "MAX_POINTS" not in parameters
    np.testing.assert_array_equal(again.values, first.values)


@pytest.mark.parametrize("extra", [{}, {"BLOCK": True}, {"MASK_INVERT": True}], ids=str)
def test_longitude_and_latitude_with_blocks_or_a_mask(extra, tmp_path):
    samples = survey("lines", 1100, 0.05)[0]
    layer = point_layer(samples.coordinates / (70_000, 111_000) + (10, 51), "EPSG:4326", value=samples.values)
    lake = make_layer("Polygon", ["Polygon((10 51, 10.01 51, 10 51.005, 10 51))"], "EPSG:4326")
    job = {"INPUT": layer, "FIELD": "value", "MODEL": MODEL, "CELL_SIZE": 0.0005, "VALIDATION": 3, **extra}
    job.update(
        OUTPUT=tmp_path / "a.tif", OUTPUT_STD_ERROR=tmp_path / "b.tif", MASK=lake if "MASK_INVERT" in extra else None
    )
    maps = [
        [read_raster(result[name]).values for name in ("OUTPUT", "OUTPUT_STD_ERROR")]
        for result in (run("kriging", **job, MAX_POINTS=most) for most in (None, 0))
    ]
    np.testing.assert_allclose(maps[0][0], maps[1][0], atol=0.005 * samples.values.std())
    np.testing.assert_allclose(maps[0][1], maps[1][1], rtol=0.05)
    assert np.isnan(maps[0][0]).any() == ("MASK_INVERT" in extra)


@pytest.mark.parametrize("tool", ["kriging", "auto"])
def test_ships_tracks_over_the_globe(tool, tmp_path):
    def field(degrees):
        longitude, latitude = np.radians(degrees.T)
        return np.sin(latitude) + np.cos(latitude) * np.sin(longitude)

    degrees, feedback = lattice(300, 5) * (1.1, 20) + (-170, -40), Feedback()
    layer = point_layer(degrees, "EPSG:4326", value=field(degrees))
    raster = read_raster(
        run(tool, feedback, INPUT=layer, FIELD="value", CELL_SIZE=4, OUTPUT=tmp_path / "a.tif")["OUTPUT"]
    )
    assert "chosen in different directions" in feedback.text
    np.testing.assert_allclose(raster.values.ravel(), field(raster.centres), atol=0.03)


def test_drill_holes_are_validated_between_the_holes(tmp_path):
    points = np.column_stack([np.repeat(survey_layout("even", 25), 50, axis=0), np.tile(np.arange(50.0), 25)])
    layer, feedback = (
        point_layer(points + np.r_[ORIGIN, 0], value=wave_field(200)(points) + points[:, 2] / 100),
        Feedback(),
    )
    result = run(
        "kriging3d", feedback, INPUT=layer, FIELD="value", CELL_SIZE=100, CELL_HEIGHT=10, OUTPUT=tmp_path / "a.tif"
    )
    assert "chosen in different directions" in feedback.text
    assert result["MAP_RMSE"] > 10 * result["RMSE"]


@pytest.mark.parametrize("tool", ["kriging", "auto"])
def test_the_report_names_a_high_line_and_a_spike_by_their_places(tool, tmp_path):
    points = survey_layout("lines", 1000)
    values = wave_field(150, 2.5)(points) + np.random.default_rng(0).normal(0, 0.01, 1000)
    values[300:400] += 1
    values[733] = 9
    layer = point_layer(np.round(points + ORIGIN), value=values)
    run(tool, INPUT=layer, FIELD="value", CELL_SIZE=50, REPORT=tmp_path / "a.html")
    report, place = (tmp_path / "a.html").read_text(), "{:,.0f}; {:,.0f}".format
    start, end = place(*points[300] + ORIGIN), place(*points[399] + ORIGIN)
    assert f"The survey line from ({start}) to ({end}) reads about 1 higher" in report
    assert f"Feature 734, at ({place(*points[733] + ORIGIN)}), has the value 9," in report


def test_compare_like_the_map(tmp_path):
    job = {**tracks(600)[0], "CANDIDATES": [0, 2, 4], "OUTPUT_RANKING": "memory:", "FOLDS": 3}
    by_folds, like_the_map = run("compare", **job), run("compare", **job, VALIDATION=3, REPORT=tmp_path / "a.html")
    assert like_the_map["RMSE"] > 1.5 * by_folds["RMSE"]
    assert like_the_map["OUTPUT_METHOD"].startswith("variogrid:kriging")
    assert len(set(column(like_the_map["OUTPUT_RANKING"], "points"))) == 1
    assert "tuned once" in (tmp_path / "a.html").read_text()


def test_probabilities_can_be_validated_like_the_map(tmp_path):
    job = {**tracks(600)[0], "THRESHOLDS": "0", "CELL_SIZE": 50, "OUTPUT": tmp_path / "a.tif"}
    assert run("probability", **job, VALIDATION=4)["BRIER"] > 2 * run("probability", **job)["BRIER"]
