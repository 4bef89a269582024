"""What the tools record, say and flag about their own errors."""

import json

import numpy as np
import pytest
from qgis.core import QgsFeatureRequest

from support.data import random_samples, wave_field
from support.host import MEUSE, MEUSE_AREA, Feedback, column, point_layer, read_raster, refusal, run
from support.rasters import make_raster
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.io.raster_files.recipe import METADATA_KEY, Recipe

ORIGIN = np.array([500_000, 3_999_000])
POINTS = random_samples(150).coordinates
VALUES = wave_field(150)(POINTS) + np.random.default_rng(0).normal(0, 0.2, 150)


def points(values=VALUES):
    return point_layer(POINTS[: len(values)] + ORIGIN, value=values, other=values + POINTS[: len(values), 0] / 900)


@pytest.mark.parametrize(
    ("tool", "output", "settings"),
    [
        ("kriging", "OUTPUT_STD_ERROR", {}),
        ("kriging", "OUTPUT", {"TRANSFORM": 3}),
        ("kriging3d", "OUTPUT_STD_ERROR", {"Z_FIELD": "other", "CELL_HEIGHT": 2, "TRANSFORM": 3}),
        ("cokriging", "OUTPUT_STD_ERROR", {"SECONDARY_FIELDS": ["other"], "TRANSFORM": 3}),
        ("probability", "OUTPUT_QUANTILES", {}),
        ("simulate", "OUTPUT", {"REALISATIONS": 3}),
    ],
)
def test_the_recipe_of_a_small_survey_with_zeros_repeats_its_raster(tool, output, settings, tmp_path):
    layer, feedback = points(np.maximum(VALUES[:30] - np.median(VALUES[:30]), 0)), Feedback()
    common = {"INPUT": layer, output: tmp_path / "a.tif", **({"SECONDARY": layer} if tool == "cokriging" else {})}
    first = read_raster(run(tool, feedback, **common, FIELD="value", CELL_SIZE=100, **settings)[output])
    parameters = json.loads(first.metadata[METADATA_KEY])["parameters"]
    advice = f"""type that model, set "Allowance for the model's uncertainty" to {parameters["ERROR_ALLOWANCE"]}."""
    assert advice in feedback.text
    np.testing.assert_array_equal(read_raster(run(tool, **common, **parameters)[output]).values, first.values)


def test_a_recipe_from_before_ties_were_censored_means_one_score_for_them():
    stored = {"version": 1, "algorithm": "variogrid:kriging", "parameters": {"TRANSFORM": 3}, "layers": {}}
    assert Recipe.from_metadata({METADATA_KEY: json.dumps(stored)}).parameters["CENSOR_TIES"] is False
    stored["parameters"]["CENSOR_TIES"] = True
    assert Recipe.from_metadata({METADATA_KEY: json.dumps(stored)}).parameters["CENSOR_TIES"] is True


def test_auto_maps_quantiles_and_tests_them(tmp_path):
    layer, files = points(np.exp(VALUES)), {"OUTPUT_QUANTILES": tmp_path / "q.tif", "REPORT": tmp_path / "a.html"}
    tables = {"TARGETS": point_layer([ORIGIN + 450]), "OUTPUT_TARGETS": "memory:", "OUTPUT_RESIDUALS": "memory:"}
    grid = {"EXTENT": "500000,501000,3999000,4000000", "CELL_SIZE": 100, "CLAMP_MAXIMUM": 6}
    result = run("auto", INPUT=layer, FIELD="value", **files, **tables, **grid)
    bands = read_raster(files["OUTPUT_QUANTILES"])
    with RasterReader(files["OUTPUT_QUANTILES"]) as reader:
        assert reader.band_names == ["P5", "P50", "P95"]
    assert 0 <= bands.values.min() < bands.values.max() == 6
    at_target = [column(result["OUTPUT_TARGETS"], f"quantile_{number}")[0] for number in (1, 2, 3)]
    np.testing.assert_allclose(bands.values[:, 5, 4], at_target, rtol=1e-5)
    below = column(result["OUTPUT_RESIDUALS"], "observed") < column(result["OUTPUT_RESIDUALS"], "quantile_2")
    assert below.mean() == pytest.approx(0.5, abs=0.08)
    assert "Points below it" in files["REPORT"].read_text()
    assert "between 0 and 1" in refusal("auto", INPUT=layer, FIELD="value", QUANTILES="5; 95", **files)


@pytest.mark.parametrize("tool", ["kriging", "auto", "cokriging"])
def test_an_outlier_is_named_by_its_feature_id_and_flagged(tool):
    layer, feedback = points(np.where(np.arange(150) == 40, 12, VALUES)), Feedback()
    layer.dataProvider().deleteFeatures([3, 4, 5])
    spike = next(layer.getFeatures(QgsFeatureRequest().setFilterExpression("value = 12")))
    settings = {"SECONDARY": points(), "SECONDARY_FIELDS": ["other"]} if tool == "cokriging" else {}
    errors = run(tool, feedback, INPUT=layer, FIELD="value", OUTPUT_RESIDUALS="memory:", **settings)["OUTPUT_RESIDUALS"]
    assert f"Feature {spike.id()}, at ({int(POINTS[40, 0] + ORIGIN[0]):,}" in feedback.text
    np.testing.assert_array_equal(column(errors, "outlier"), column(errors, "value") == 12)


@pytest.mark.parametrize("is_smooth", [True, False])
def test_markov_cokriging_warns_of_a_raster_that_is_too_smooth_for_it(is_smooth, tmp_path):
    cells = np.mgrid[995:0:-10, 5:1000:10][::-1].reshape(2, -1).T
    broad, detail = wave_field(300, seed=1)(cells), wave_field(40, seed=2)(cells)
    truth = broad + 0.6 * detail
    hint = broad if is_smooth else truth + np.random.default_rng(0).normal(0, 0.7, len(cells))
    rows, feedback = np.random.default_rng(0).choice(len(cells), 150, replace=False), Feedback()
    make_raster(tmp_path / "hint.tif", hint.reshape(100, 100))
    layer = point_layer(cells[rows] + ORIGIN, value=truth[rows])
    run("collocatedcokriging", feedback, INPUT=layer, FIELD="value", COVARIATES=[str(tmp_path / "hint.tif")])
    assert ("Kriging with the rasters as covariates should do better" in feedback.text) == is_smooth


@pytest.mark.parametrize(("quantiles", "is_warned"), [("0.05; 0.95", True), ("0.1; 0.9", False)])
def test_the_outer_quantiles_of_indicators_come_with_a_warning(quantiles, is_warned):
    feedback = Feedback()
    run("probability", feedback, INPUT=points(VALUES[:40]), FIELD="value", METHOD=2, QUANTILES=quantiles, VALIDATION=3)
    assert ("Multi-Gaussian kriging estimates them better" in feedback.text) == is_warned


def test_simulate_does_not_claim_a_histogram_that_its_realisations_miss(tmp_path):
    def report(**settings):
        zinc = {"INPUT": MEUSE, "FIELD": "zinc", "MASK": MEUSE_AREA, "CELL_SIZE": 80, "REALISATIONS": 30}
        run("simulate", **{**zinc, **settings}, MEAN=0, REPORT=tmp_path / "a.html")
        return (tmp_path / "a.html").read_text()

    # The river bank is sampled densely, so the ground as a whole holds less zinc than the points do.
    conditional = report()
    assert "reproduce the histogram" not in conditional
    assert "weighted by the part of the map nearest to it, the points&#x27; mean is" in conditional
    assert "reproduce the histogram" in report(CONDITIONAL=False)
    assert "too few realisations to test" in report(REALISATIONS=3)
