"""Covariates, cokriging, probabilities, simulation and its summary in 3D; and means over trenches and boxes as data."""

import json

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from scipy.special import ndtr

from support.host import Feedback, column, make_layer, point_layer, read_raster, refusal, run
from support.rasters import make_raster

GENERATOR = np.random.default_rng(0)
POINTS, OTHERS = GENERATOR.uniform(0, (100, 80, 30), (2, 40, 3))
VALUES, COVER = GENERATOR.normal(3, 1, 40), GENERATOR.normal(5, 2, (3, 4, 5))
CELLS = np.array([(x, y, z) for z in (5, 15, 25) for y in (70, 50, 30, 10) for x in range(10, 100, 20)], dtype=float)
SHAPE = "exponential(90, vertical=30)"


def correlation(first, second):
    return np.exp(-3 * cdist(first / (90, 90, 30), second / (90, 90, 30)))


def cover_at(points):
    return COVER[
        (points[:, 2] // 10).astype(int), 3 - (points[:, 1] // 20).astype(int), (points[:, 0] // 20).astype(int)
    ]


def simple_kriging(among, to_cells, residuals):
    weights = np.linalg.solve(among, to_cells)
    return residuals @ weights, 1 - np.sum(weights * to_cells, axis=0)


@pytest.fixture
def job(tmp_path):
    grid = {"EXTENT": "0,100,0,80", "CELL_SIZE": 20, "Z_MINIMUM": 0, "Z_MAXIMUM": 30, "CELL_HEIGHT": 10}
    own = {"INPUT": point_layer(POINTS, v=VALUES), "FIELD": "v", "MODEL": f"1 {SHAPE}"}
    return {**grid, **own, "DATA_TYPE": 1, "OUTPUT": tmp_path / "map.tif", "REPORT": tmp_path / "report.html"}


@pytest.fixture
def cover(tmp_path):
    return make_raster(tmp_path / "cover.tif", COVER, (0, 20, 0, 80, 0, -20), names=["z=5", "z=15", "z=25"])


def mapped(tool, job, **more):
    return read_raster(run(tool, **{**job, **more})["OUTPUT"]).values.ravel()


def test_external_drift_from_a_3d_grid(job, cover):
    drift, at_cells = (np.column_stack([np.ones(len(one)), cover_at(one)]) for one in (POINTS, CELLS))
    system = np.block([[correlation(POINTS, POINTS), drift], [drift.T, np.zeros((2, 2))]])
    expected = VALUES @ np.linalg.solve(system, np.vstack([correlation(POINTS, CELLS), at_cells.T]))[:40]
    assert mapped("kriging3d", job, COVARIATES=[cover]) == pytest.approx(expected)
    assert "Swath plots" in job["REPORT"].read_text()
    results = run("kriging3d", COVARIATES=[cover], TARGETS=point_layer(CELLS), OUTPUT_TARGETS="memory:", **job)
    assert column(results["OUTPUT_TARGETS"], "estimate") == pytest.approx(expected)


@pytest.mark.parametrize("is_whole", [False, True])
def test_markov_cokriging_with_the_moments_of_the_points_or_of_the_grid(job, cover, is_whole):
    known, expected = COVER if is_whole else cover_at(POINTS), []
    for cell, score in zip(CELLS, (COVER.ravel() - known.mean()) / known.std()):
        near = correlation(POINTS, cell[None])
        among = np.block([[correlation(POINTS, POINTS), 0.6 * near], [0.6 * near.T, np.ones((1, 1))]])
        expected.append(3 + np.r_[VALUES - 3, score] @ np.linalg.solve(among, np.r_[near[:, 0], 0.6]))
    settings = {"METHOD": 3, "COVARIATES": [cover], "CORRELATIONS": "0.6", "MEANS": "3", "WHOLE_RASTERS": is_whole}
    assert mapped("kriging3d", job, **settings) == pytest.approx(expected)


def test_simple_cokriging(job):
    places, which = np.vstack([POINTS, OTHERS]), np.arange(80) // 40
    among = correlation(places, places) * np.where(which[:, None] == which, 1, 0.5)
    to_cells = correlation(places, CELLS) * np.where(which, 0.5, 1)[:, None]
    job.update(SECONDARY=point_layer(OTHERS, w=VALUES), SECONDARY_FIELDS=["w"], MODEL=f"[1, 0.5; 0.5, 1] {SHAPE}")
    expected = 3 + simple_kriging(among, to_cells, np.r_[VALUES - 3, VALUES - 2])[0]
    assert mapped("kriging3d", job, TYPE=1, MEANS="3; 2") == pytest.approx(expected)


def test_simple_kriging_takes_the_declustered_mean(tmp_path):
    spread = np.stack(np.meshgrid(*[np.arange(10.0) * 10] * 2), -1).reshape(-1, 2)
    points = point_layer(np.vstack([spread, 44 + spread[:60] / 100]), v=[1] * 100 + [9] * 60)
    job = {"INPUT": points, "FIELD": "v", "MODEL": "1 spherical(5)", "EXTENT": "500,510,0,10", "CELL_SIZE": 2}
    raster = read_raster(run("kriging", TREND=1, OUTPUT=tmp_path / "map.tif", **job)["OUTPUT"])
    mean = json.loads(raster.metadata["VARIOGRID_RECIPE"])["parameters"]["MEAN"]
    assert 1 < mean < 1.3  # their plain mean is 4
    assert raster.values == pytest.approx(mean)


@pytest.mark.parametrize("method", range(4))
def test_probabilities_are_a_stack_of_grids_that_can_be_sliced(job, method, tmp_path):
    job.update(MODEL=None, METHOD=method, THRESHOLDS="2.5; 3.5", TARGETS=point_layer(CELLS), OUTPUT_TARGETS="memory:")
    results = run("probability", **job)
    stack = read_raster(results["OUTPUT"]).values
    for number, grid in enumerate(stack.reshape(2, -1), start=1):
        assert grid == pytest.approx(column(results["OUTPUT_TARGETS"], f"prob_{number}"))
    level = run("slice", INPUT=results["OUTPUT"], GRID_NUMBER=2, HEIGHT=15, OUTPUT=tmp_path / "level.tif")["OUTPUT"]
    assert read_raster(level).values == pytest.approx(stack[4])


def test_realisations_tend_to_the_kriging_and_give_its_tonnage(job, tmp_path):
    estimate, variance = simple_kriging(correlation(POINTS, POINTS), correlation(POINTS, CELLS), VALUES - 3)
    stack = mapped("simulate", job, NORMAL_SCORES=False, MEAN=3, REALISATIONS=600, MAX_POINTS=100).reshape(600, -1)
    assert np.abs((stack.mean(axis=0) - 3 - estimate) / np.sqrt(variance / 600)).max() < 3.5
    assert stack.var(axis=0).mean() == pytest.approx(variance.mean(), rel=0.03)
    outputs = {"OUTPUT_PROBABILITY": tmp_path / "p.tif", "OUTPUT_GRADE_TONNAGE": "memory:", "REPORT": job["REPORT"]}
    results = run("summarise", INPUT=job["OUTPUT"], THRESHOLDS="3.3", DENSITY=2.5, **outputs)
    assert read_raster(results["OUTPUT_PROBABILITY"]).values.ravel() == pytest.approx((stack > 3.3).mean(axis=0))
    assert results["VOLUME"] == pytest.approx(4000 * ndtr((estimate - 0.3) / np.sqrt(variance)).sum(), rel=0.03)
    table = results["OUTPUT_GRADE_TONNAGE"]
    are_above = stack > column(table, "cutoff")[:, None, None]
    tonnes = are_above.sum(axis=2) * 4000 * 2.5
    assert column(table, "tonnage_mean") == pytest.approx(tonnes.mean(axis=1))
    assert column(table, "tonnage_p05") == pytest.approx(np.percentile(tonnes, 5, axis=1))
    grades = (are_above[:5] * stack).sum(axis=2) / are_above[:5].sum(axis=2)
    assert column(table, "grade_p95")[:5] == pytest.approx(np.percentile(grades, 95, axis=1))


def test_cores_of_classes_and_no_samples_at_all_simulate_in_3d(job):
    cores = [f"LineStringZ ({x} {y} {z}, {x} {y} {z - 1})" for x, y, z in POINTS]
    rocks = make_layer("LineStringZ", cores, v=["ore" if z > 15 else "waste" for z in POINTS[:, 2]])
    codes = mapped("simulate", job, INPUT=rocks, MODEL=None, REALISATIONS=5).reshape(5, 3, 20)
    assert codes[:, 0].mean() > 1.8 > 1.2 > codes[:, 2].mean()
    assert mapped("simulate", job, INPUT=None, FIELD=None, REALISATIONS=2).shape == (120,)
    assert "both the bottom and the top" in refusal(
        "simulate", **{**job, "INPUT": None, "FIELD": None, "Z_MINIMUM": None}
    )


def test_points_with_a_z_stay_in_two_dimensions_unless_levels_are_asked_for(job):
    assert mapped("probability", job, Z_MINIMUM=None, Z_MAXIMUM=None, CELL_HEIGHT=None).shape == (20,)


def kriged_from_means(nodes, values):
    """Ordinary kriging at CELLS, from the nodes of each support."""
    among = np.array([[correlation(one, other).mean() for other in nodes] for one in nodes])
    to_cells = np.array([correlation(one, CELLS * (1, 1, nodes[0][:, 2].any())).mean(axis=0) for one in nodes])
    system = np.block([[among, np.ones((len(nodes), 1))], [np.ones(len(nodes)), 0]])
    return values @ np.linalg.solve(system, np.vstack([to_cells, np.ones(len(CELLS))]))[:-1]


def test_boxes_as_data(job):
    steps = np.stack(np.meshgrid(*[(np.arange(8) - 3.5) / 8] * 3), -1).reshape(-1, 3)
    boxes = point_layer(POINTS[:5], v=VALUES[:5], a=[30] * 5, b=[20] * 5, c=[8] * 5)
    expected = kriged_from_means([centre + steps * (30, 20, 8) for centre in POINTS[:5]], VALUES[:5])
    assert mapped("kriging3d", job, INPUT=boxes, SIZE_FIELDS=["a", "b", "c"]) == pytest.approx(expected, abs=0.01)
    assert "three fields" in refusal("kriging3d", **{**job, "INPUT": boxes, "SIZE_FIELDS": ["a"]})


def test_trenches_are_means_and_can_be_told_to_be_contours(job):
    starts, ends, feedback = POINTS[:6] * (1, 1, 0), (POINTS[:6] + OTHERS[:6] / 3) * (1, 1, 0), Feedback()
    shapes = [f"LineString ({a[0]} {a[1]}, {b[0]} {b[1]})" for a, b in zip(starts, ends)]
    job.update(INPUT=make_layer("LineString", shapes, v=VALUES[:6]), Z_MINIMUM=None, Z_MAXIMUM=None, CELL_HEIGHT=None)
    expected = kriged_from_means(np.linspace(starts, ends, 401)[1::2].swapaxes(0, 1), VALUES[:6])[:20]
    assert mapped("kriging", job, feedback=feedback) == pytest.approx(expected, abs=0.002)
    assert "taken as trenches" in feedback.text
    assert mapped("kriging", job, LINE_MEANING=1) != pytest.approx(expected, abs=0.05)
