"""Classes, bands and gaps in the covariates of `kriging` and `auto`."""

import json

import numpy as np
import pytest

from support.host import Feedback, make_layer, point_layer, read_raster, refusal, run
from support.kriging import covariance
from support.rasters import make_raster

GENERATOR = np.random.default_rng(0)
POINTS, STACK = GENERATOR.uniform(0, (90, 100), (80, 2)), GENERATOR.normal(size=(2, 20, 20))
CELLS = ((100 - POINTS[:, 1]) // 5).astype(int), (POINTS[:, 0] // 5).astype(int)
SOILS = np.tile(np.repeat([10.0, 30, 20, 40], [6, 6, 6, 2]), (20, 1))
VALUES = (SOILS[CELLS] == 30) * 3 + 2 * STACK[1][CELLS] + GENERATOR.normal(0, 0.3, 80)
MODEL = "0.1 nugget + 0.2 spherical(40)"


@pytest.fixture
def raster(tmp_path):
    return lambda name, values: make_raster(tmp_path / f"{name}.tif", values, (0, 5, 0, 100, 0, -5))


@pytest.fixture
def mapped(tmp_path):
    def make(tool="kriging", feedback=None, **more):
        job = {"INPUT": point_layer(POINTS, v=VALUES), "FIELD": "v", "EXTENT": "0,100,0,100", "CELL_SIZE": 5}
        job.update(DATA_TYPE=1, OUTPUT=tmp_path / "map.tif", OUTPUT_STD_ERROR=tmp_path / "error.tif")
        results = run(tool, feedback, **job, **{"MODEL": MODEL} if tool == "kriging" else {}, **more)
        return read_raster(results["OUTPUT"]), read_raster(results["OUTPUT_STD_ERROR"]).values

    return make


def soil_polygons(**more):
    strips = [f"Polygon (({a} 0, {b} 0, {b} 100, {a} 100, {a} 0))" for a, b in ((0, 30), (30, 60), (60, 90), (90, 100))]
    return make_layer("Polygon", strips, name="soils", soil=["<b>clay", "$sand$", "loam", "peat"], **more)


def test_a_class_raster_is_a_factor_and_polygons_give_the_same(mapped, raster):
    found, errors = mapped(feedback=(feedback := Feedback()), CLASS_COVARIATES=[raster("soil", SOILS)])
    drift, at_cells = ((one.reshape(-1, 1) == [10, 20, 30]) * 1.0 for one in (SOILS[CELLS], SOILS))
    system = np.block([[covariance(MODEL, POINTS, POINTS), drift], [drift.T, np.zeros((3, 3))]])
    expected = VALUES @ np.linalg.solve(system, np.vstack([covariance(MODEL, POINTS, found.centres), at_cells.T]))[:80]
    assert found.values[:, :18] == pytest.approx(expected.reshape(20, 20)[:, :18])
    assert errors[:, 18:].min() > 1.5 * errors[:, :18].max()
    assert any(text.startswith("In 40 cells, a covariate has a class with no points") for text in feedback.warnings)
    assert mapped(CLASS_COVARIATES=[soil_polygons()])[0].values == pytest.approx(found.values)


def test_classes_that_cannot_be_read_are_refused(raster, tmp_path):
    job = {"INPUT": point_layer(POINTS, v=VALUES), "FIELD": "v", "OUTPUT": tmp_path / "map.tif"}
    message = refusal("kriging", CLASS_COVARIATES=[soil_polygons(area=[1] * 4)], **job)
    assert 'The fields of "soils" are: soil, area.' in message
    assert "cannot be used as classes" in refusal("auto", CLASS_COVARIATES=[raster("slope", STACK[0])], **job)
    assert "has no polygons" in refusal("auto", CLASS_COVARIATES=[job["INPUT"]], **job)


def test_codes_given_as_a_quantity_are_doubted(mapped, raster):
    mapped(feedback=(feedback := Feedback()), COVARIATES=[raster("soil", SOILS)])
    assert '"soil" seems to hold class codes' in " ".join(feedback.warnings)


def test_scripts_keep_the_first_band_unless_they_ask_for_all(mapped, raster):
    stack, bands = raster("stack", STACK), [raster(f"band{one}", STACK[one]) for one in (0, 1)]
    assert mapped(COVARIATES=[stack])[0].values == pytest.approx(mapped(COVARIATES=bands[:1])[0].values)
    assert mapped(COVARIATES=[stack], ALL_BANDS=True)[0].values == pytest.approx(mapped(COVARIATES=bands)[0].values)


def test_small_gaps_are_filled_but_the_outline_is_kept(mapped, raster):
    holed, is_free = STACK[1].copy(), np.ones((20, 20), dtype=bool)
    is_free[CELLS] = False
    gaps = tuple(np.argwhere(is_free[5:15, 5:15])[:3].T + 5)
    holed[gaps] = holed[:, 18:] = np.nan
    found, errors = mapped(feedback=(feedback := Feedback()), COVARIATES=[raster("holed", holed)])
    assert found.values[gaps] == pytest.approx(mapped()[0].values[gaps])
    assert errors[gaps].min() > np.nanmedian(errors)
    assert np.isnan(found.values).sum() == 40
    assert "In 3 cells, a covariate had no value, so the estimate was made without it." in feedback.warnings


def test_automatic_uses_bands_classes_and_gaps_and_reports_their_worth(mapped, raster, tmp_path):
    holed, report = STACK.copy(), tmp_path / "report.html"
    holed[0, 3, 19] = np.nan
    layers = {"COVARIATES": [raster("stack", holed)], "CLASS_COVARIATES": [soil_polygons(area=[1] * 4)]}
    found, errors = mapped("auto", CLASS_FIELD="soil", REPORT=report, QUANTILES="0.1", **layers)
    assert np.std((found.values - (SOILS == 30) * 3 - 2 * STACK[1])[:, :18]) < 0.25
    assert np.isfinite(errors).all()
    section = report.read_text().split("Share of the map outside the sampled range")[1]
    assert section.index("stack: 2") < section.index("soils (soil)") < section.index("stack: 1")
    assert "<b>clay" not in report.read_text()


@pytest.mark.parametrize("most", [1500, 60])
def test_kriging_learns_curves_when_asked_and_its_recipe_repeats_them(raster, tmp_path, most, monkeypatch):
    monkeypatch.setattr("variogrid.engine.covariates.curved._MOST_AT_ONCE", most)
    job = {"INPUT": point_layer(POINTS, v=np.abs(STACK[0][CELLS]) + VALUES / 50), "COVARIATES": [raster("a", STACK[0])]}
    own = {"FIELD": "v", "CURVED_RELATIONS": True, "TEMPLATE": job["COVARIATES"][0], "REPORT": tmp_path / "r.html"}
    first = read_raster(run("kriging", OUTPUT=tmp_path / "first.tif", **job, **own)["OUTPUT"])
    assert np.median(abs(first.values - np.abs(STACK[0]))) < 0.1
    recipe, feedback = json.loads(first.metadata["VARIOGRID_RECIPE"])["parameters"], Feedback()
    second = run("kriging", feedback, **{**job, **own, **recipe}, OUTPUT=tmp_path / "second.tif")["OUTPUT"]
    assert read_raster(second).values == pytest.approx(first.values)
    assert "was not used" not in feedback.text and "was ignored" not in feedback.text
