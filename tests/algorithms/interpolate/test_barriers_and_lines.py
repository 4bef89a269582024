"""Barrier kriging, lines as data, the greatest distance and angles, in QGIS."""

import json
import re

import numpy as np
import pytest
from scipy.spatial import cKDTree

from support.host import Feedback, column, make_layer, point_layer, read_raster, refusal, run, transformed
from support.rasters import make_raster

ORIGIN = np.array([500_000.0, 5_000_000.0])
POINTS = np.random.default_rng(0).uniform(-100, 100, (70, 2))
WITH_LINES = ["auto", "kriging", "barrierkriging", "idw", "naturalneighbour", "tin", "spline", "minimumcurvature"]


def text_of(vertices):
    vertices = np.array(vertices, dtype=float)
    vertices[:, :2] += ORIGIN
    return "(" + ", ".join(" ".join(map(repr, row)) for row in vertices.tolist()) + ")"


def circle(radius, centre=(0, 0)):
    angles = np.linspace(0, 2 * np.pi, 60, endpoint=False)[[*range(60), 0]]
    return centre + radius * np.column_stack([np.cos(angles), np.sin(angles)])


def polygons(*rings):
    return make_layer("Polygon", [f"Polygon ({text_of(ring)})" for ring in rings], name="lake")


def lines(*parts, kind="LineString", **columns):
    return make_layer(kind, [f"{kind} {text_of(part)}" for part in parts], name="lines", **columns)


def survey(values, points=POINTS, **columns):
    return {"INPUT": point_layer(points + ORIGIN, v=values, **columns), "FIELD": "v", "CELL_SIZE": 5}


def estimates(tool, places, feedback=None, **parameters):
    targets = point_layer(np.array(places) + ORIGIN)
    results = run(tool, feedback, TARGETS=targets, OUTPUT_TARGETS="memory:", **parameters)
    return column(results["OUTPUT_TARGETS"], "estimate")


def faulted():
    values = np.where(POINTS[:, 0] > 0, 20, 10) + np.random.default_rng(1).normal(0, 0.2, 70)
    return {**survey(values), "BARRIERS": lines([(0, -900), (0, 900)])}


@pytest.mark.parametrize("tool", ["barrierkriging", "auto"])
def test_a_fault_keeps_its_step(tool):
    assert estimates(tool, [(-0.5, 10), (0.5, 10)], **faulted()) == pytest.approx([10, 20], abs=0.6)


def test_points_in_degrees_give_the_same_map():
    job = {**faulted(), "MODEL": "0.04 nugget + 9 matern(300, smoothness=1)", "CELL_SIZE": None}
    degrees = point_layer(
        transformed(POINTS + ORIGIN, "EPSG:32631", "EPSG:4326"), "EPSG:4326", v=column(job["INPUT"], "v")
    )
    here, there = (
        estimates("barrierkriging", POINTS[:9] + 3, **{**job, "INPUT": one}) for one in (job["INPUT"], degrees)
    )
    assert there == pytest.approx(here, abs=0.02)


def test_the_recipe_repeats_the_map_with_covariates_and_non_detects(tmp_path):
    cells = np.add.outer(np.zeros(30), np.arange(30.0) % 7)
    covariate = make_raster(tmp_path / "c.tif", cells, (499_850, 10, 0, 5_000_150, 0, -10))
    job = faulted()
    texts = ["<10" if value < 10 else str(value) for value in column(job["INPUT"], "v")]
    job.update(survey(texts), COVARIATES=[covariate], TRANSFORM=1)
    first = read_raster(run("barrierkriging", OUTPUT=tmp_path / "a.tif", REPORT=tmp_path / "r.html", **job)["OUTPUT"])
    recipe = json.loads(first.metadata["VARIOGRID_RECIPE"])["parameters"]
    second = read_raster(run("barrierkriging", **{**job, **recipe, "OUTPUT": tmp_path / "b.tif"})["OUTPUT"])
    assert second.values == pytest.approx(first.values, rel=1e-6)
    assert "follows the barriers" in (tmp_path / "r.html").read_text()


def test_adjoining_polygons_are_one_lake_and_a_pond_stays_empty():
    halves = [[(0, -101), (side, -101), (side, 101), (0, 101), (0, -101)] for side in (-101, 101)]
    west, feedback = POINTS[POINTS[:, 0] < 0], Feedback()
    job = {**survey(west[:, 1], west), "BARRIERS": polygons(*halves, circle(10, (130, 0)))}
    assert np.isnan(estimates("barrierkriging", [(20, 0), (130, 0)], feedback, **job)).tolist() == [False, True]
    assert "1 target has no estimate: the barriers cut the place off from every point." in feedback.warnings


@pytest.mark.parametrize("tool", WITH_LINES)
def test_a_shoreline_of_depth_zero_counts_but_is_never_validated(tool):
    depths = 8 * (1 - np.sum(POINTS**2, axis=1) / 200**2) + np.random.default_rng(1).normal(0, 0.1, 70)
    job = {**survey(depths), "LINES": polygons(circle(200)), "LINE_VALUE": 0}
    targets = point_layer(np.vstack([circle(198.5)[::7] @ [[1, 0.03], [-0.03, 1]], [(0, 0)]]) + ORIGIN)
    results = run(tool, TARGETS=targets, OUTPUT_TARGETS="memory:", OUTPUT_RESIDUALS="memory:", **job)
    *shore, middle = column(results["OUTPUT_TARGETS"], "estimate")
    assert shore == pytest.approx([0] * 9, abs=0.4)
    assert middle == pytest.approx(8, abs=0.4)
    assert sorted(column(results["OUTPUT_RESIDUALS"], "observed")) == pytest.approx(sorted(depths))


@pytest.mark.parametrize("tool", WITH_LINES)
def test_contours_give_a_dome_and_are_hidden_whole(tool):
    heights, feedback, radii = np.arange(5.0, 50, 10), Feedback(), np.array([0, 40, 100, 140, 175])
    contours = lines(*(circle((1000 * (50 - height)) ** 0.5) for height in heights), v=heights)
    found = estimates(tool, radii[:, None] * [0.6, 0.8], feedback, INPUT=contours, FIELD="v", CELL_SIZE=4)
    assert found == pytest.approx(50 - radii**2 / 1000, abs=1.6)
    assert "Whole lines were hidden" in feedback.text


def test_no_triangle_crosses_a_breakline_whose_values_are_its_z():
    ditch = lines([(-90, -80, -9), (0, 10, -12), (90, -30, -9)], kind="LineStringZ")
    job = {**survey(np.zeros(70) + POINTS[:, 0] / 100), "LINES": ditch}
    line = next(ditch.getFeatures()).geometry()
    triangles = run("tin", OUTPUT_TRIANGLES="memory:", **job)["OUTPUT_TRIANGLES"].getFeatures()
    assert not any(triangle.geometry().buffer(-1e-3, 2).intersects(line) for triangle in triangles)
    assert estimates("tin", [(-45, -35), (45, -10)], **job) == pytest.approx([-10.5, -10.5])


def test_lines_without_a_value_are_counted_or_refused(tmp_path):
    job, feedback = {**survey(POINTS[:, 0]), "OUTPUT": tmp_path / "map.tif"}, Feedback()
    two = lines(circle(150), circle(170), v=[1, None])
    assert "have no Z" in refusal("idw", LINES=two, **job)
    assert "Both a field and a fixed value" in refusal("idw", LINES=two, LINE_FIELD="v", LINE_VALUE=0, **job)
    run("idw", feedback, LINES=two, LINE_FIELD="v", **job)
    assert '1 line of "lines" has no length or no value, and was left out.' in feedback.warnings


@pytest.mark.parametrize("tool", ["kriging", "idw", "spline", "trend", "nearest", "auto"])
def test_cells_beyond_the_greatest_distance_stay_empty(tool, tmp_path):
    raster = read_raster(run(tool, MAX_DISTANCE=12, OUTPUT=tmp_path / "m.tif", **survey(POINTS[:, 0] ** 2))["OUTPUT"])
    assert (np.isnan(raster.values).ravel() == (cKDTree(POINTS + ORIGIN).query(raster.centres)[0] > 12)).all()


def test_the_report_gives_the_extrapolated_share_unless_the_map_is_limited(tmp_path):
    points = np.stack(np.meshgrid(*[np.linspace(0, 100, 11)] * 2), -1).reshape(-1, 2)
    job = {
        **survey(points[:, 0] ** 2, points),
        "EXTENT": "500000,500400,5000000,5000100",
        "REPORT": tmp_path / "r.html",
    }
    run("idw", **job)
    assert set(re.findall(r"The hatched (\d+)%", job["REPORT"].read_text())) == {"75"}
    run("idw", MAX_DISTANCE=30, **job)
    assert "hatched" not in job["REPORT"].read_text()


@pytest.mark.parametrize("tool", ["auto", "kriging", "idw", "spline", "tin"])
def test_winds_near_north_stay_near_north(tool, tmp_path):
    job, feedback = {**survey(POINTS[:, 0] / 10 % 360), "OUTPUT": tmp_path / "m.tif"}, Feedback()
    results = run(tool, feedback, CYCLE=360, **job)
    raster = read_raster(results["OUTPUT"])
    errors = raster.values.ravel() - (raster.centres - ORIGIN)[:, 0] / 10
    assert abs((errors[np.isfinite(errors)] + 180) % 360 - 180).max() < 4
    assert results["RMSE"] < 1.5
    assert "seems to hold directions" not in feedback.text
    run(tool, feedback, **job)
    assert "seems to hold directions" in " ".join(feedback.warnings)
