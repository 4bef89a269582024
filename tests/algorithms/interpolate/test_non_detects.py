import json

import numpy as np
import pytest

from support.data import random_samples, wave_field
from support.host import Feedback, column, point_layer, read_raster, refusal, run
from variogrid.engine.io.raster_files.recipe import METADATA_KEY, Recipe
from variogrid.engine.statistics.order_regression import imputed_by_order

PLACES = random_samples(400).coordinates
TRUTH = np.exp(1.4 * wave_field(200)(PLACES) + np.random.default_rng(0).normal(0, 0.2, 400))
LIMITS = np.median(TRUTH).round(1) * np.tile([1.0, 2.0], 45)
IS_BELOW = TRUTH[:90] < LIMITS
TEXTS = [f"<{limit}" if low else str(value) for value, limit, low in zip(TRUTH, LIMITS, IS_BELOW)]


def wells(texts=TEXTS, **columns):
    return point_layer(PLACES[: len(texts)], value=list(texts), **columns)


def estimates(tool, layer, places=PLACES[90:], feedback=None, name="estimate", **settings):
    targets = {"TARGETS": point_layer(places), "OUTPUT_TARGETS": "memory:"}
    return column(run(tool, feedback, INPUT=layer, FIELD="value", **targets, **settings)["OUTPUT_TARGETS"], name)


@pytest.mark.parametrize(
    ("tool", "settings"), [("kriging", {"TRANSFORM": 1}), ("kriging", {"TRANSFORM": 3}), ("auto", {}), ("idw", {})]
)
def test_modelling_them_beats_half_the_limit_which_beats_leaving_them_out(tool, settings):
    found = (estimates(tool, wells(), NON_DETECTS=treatment, VALIDATION=3, **settings) for treatment in (0, 1, 4))
    modelled, halved, dropped = (
        np.sqrt(np.mean(np.log(np.maximum(one, TRUTH.min()) / TRUTH[90:]) ** 2)) for one in found
    )
    assert modelled < 0.97 * halved < dropped


@pytest.mark.parametrize("tool", ["kriging", "auto", "nearest", "tin", "spline", "trend", "minimumcurvature"])
def test_every_interpolator_takes_them_and_the_exact_ones_keep_clean_wells_below_their_limit(tool, tmp_path):
    found = estimates(tool, wells(), PLACES[:90], REPORT=tmp_path / "a.html", CELL_SIZE=20)
    assert "Red triangles point down for non-detects" in (tmp_path / "a.html").read_text()
    if tool in ("kriging", "auto", "nearest", "tin"):
        assert (found[IS_BELOW] <= LIMITS[IS_BELOW]).all()
        np.testing.assert_allclose(found[~IS_BELOW], TRUTH[:90][~IS_BELOW], rtol=1e-6)


@pytest.mark.parametrize(
    ("treatment", "expected"), [(1, [0.25, 1, 0.25, 200]), (2, [0.5, 2, 0.5, 200]), (3, [0, 0, 0, 200])]
)
def test_substitutions_and_a_bare_non_detect(treatment, expected):
    layer, feedback = wells(["< 0,5", "ND<2", "n.d.", ">200", "3", "4", "5"]), Feedback()
    np.testing.assert_array_equal(estimates("nearest", layer, PLACES[:4], feedback, NON_DETECTS=treatment), expected)
    assert 'states no detection limit ("n.d."), so the lowest limit in the data, 0.5, was used' in feedback.text


def test_with_no_limit_at_all_it_asks_for_one():
    layer = wells(["ND", "BDL", "3", "4", "5"])
    assert "but no detection limit" in refusal("nearest", INPUT=layer, FIELD="value")
    assert estimates("nearest", layer, PLACES[:2], NON_DETECTS=2, DETECTION_LIMIT=0.1).tolist() == [0.1, 0.1]


@pytest.mark.parametrize(
    ("name", "below", "measured"),
    [("flag", "<", ""), ("flag", "U", "J"), ("censored", "1", "0"), ("detected", "N", "Y")],
)
def test_a_field_of_flags_means_the_same_as_text(name, below, measured):
    layer = wells(
        np.where(IS_BELOW, LIMITS, TRUTH[:90]).tolist(), **{name: [below if low else measured for low in IS_BELOW]}
    )
    flagged = estimates("idw", layer, NON_DETECT_FIELD=name, VALIDATION=3)
    np.testing.assert_array_equal(flagged, estimates("idw", wells(), VALIDATION=3))


def test_yes_and_no_under_an_unclear_name_are_not_guessed():
    layer = wells([1.0, 2.0, 3.0], flag=["Y", "N", "N"])
    assert "does not say which marks a non-detect" in refusal(
        "idw", INPUT=layer, FIELD="value", NON_DETECT_FIELD="flag"
    )


def test_validation_scores_a_non_detect_by_its_limit():
    result = run("kriging", INPUT=wells(), FIELD="value", TRANSFORM=1, OUTPUT_RESIDUALS="memory:")
    estimate, error, observed = (column(result["OUTPUT_RESIDUALS"], name) for name in ("estimate", "error", "observed"))
    expected = np.where(IS_BELOW, np.maximum(estimate - LIMITS, 0), estimate - TRUTH[:90])
    np.testing.assert_allclose([error, observed], [expected, np.where(IS_BELOW, LIMITS, TRUTH[:90])], atol=1e-12)
    assert result["RMSE"] == pytest.approx(np.sqrt(np.mean(expected**2)))


@pytest.mark.parametrize("method", range(4))
def test_chances_are_small_at_clean_wells(method):
    chances = estimates(
        "probability", wells(), PLACES[:90] + 1, name="prob_1", METHOD=method, THRESHOLDS=[LIMITS.max()]
    )
    assert chances[IS_BELOW].mean() < 0.1
    assert chances[TRUTH[:90] > 1.5 * LIMITS.max()].mean() > 0.8


def test_each_realisation_has_its_own_value_below_each_limit():
    targets = {"TARGETS": point_layer(PLACES[:90]), "OUTPUT_TARGETS": "memory:"}
    layer = run("simulate", INPUT=wells(), FIELD="value", REALISATIONS=20, **targets)["OUTPUT_TARGETS"]
    values = np.column_stack([column(layer, f"sim_{number}") for number in range(1, 21)])
    assert (values[IS_BELOW] <= LIMITS[IS_BELOW, None] * (1 + 1e-9)).all()
    assert (values[IS_BELOW].std(axis=1) > 0).all()
    assert (values[~IS_BELOW] == TRUTH[:90][~IS_BELOW, None]).all()
    assert np.corrcoef(np.log(values[IS_BELOW]).mean(axis=1), np.log(TRUTH[:90][IS_BELOW]))[0, 1] > 0.5


@pytest.mark.parametrize("tool", ["auto", "idw", "probability", "simulate"])
def test_a_field_of_nearly_all_non_detects_gets_a_statement(tool):
    assert "detected at only 2 of 40 points, with values up to 9" in refusal(
        tool, INPUT=wells(["9", "7", *["<5"] * 38]), FIELD="value"
    )
    assert "below its detection limit (5) at all 40 points" in refusal(tool, INPUT=wells(["<5"] * 40), FIELD="value")


def test_describe_gives_censored_statistics(tmp_path):
    result = run("describe", INPUT=wells(), FIELDS=["value"], OUTPUT="memory:", REPORT=tmp_path / "a.html")
    assert (result["COUNT"], column(result["OUTPUT"], "censored")[0]) == (90, IS_BELOW.sum())
    imputed = imputed_by_order(TRUTH[:90], np.where(IS_BELOW, LIMITS, np.nan))
    assert (result["MEAN"], result["MINIMUM"]) == pytest.approx((imputed.mean(), imputed.min()))
    assert "regression on order statistics" in (tmp_path / "a.html").read_text()
    feedback = Feedback()
    run("describe", feedback, INPUT=wells(["<5"] * 40), FIELDS=["value"], REPORT=tmp_path / "a.html")
    assert "40 of the 40 values are below a detection limit" in feedback.text


def test_the_variogram_and_a_secondary_variable_use_them():
    tables = (run("variogram", INPUT=wells(), FIELD="value", NON_DETECTS=one, OUTPUT="memory:") for one in (0, 4))
    with_them, without = (column(table["OUTPUT"], "pairs").sum() for table in tables)
    assert with_them > 3 * without
    feedback = Feedback()
    run(
        "cokriging",
        feedback,
        INPUT=wells(TEXTS[:50]),
        FIELD="value",
        SECONDARY=wells(),
        SECONDARY_FIELDS=["value"],
        TRANSFORM=1,
    )
    assert 'Using 90 points of "value"' in feedback.text


def test_a_new_recipe_repeats_its_map_and_an_old_one_leaves_them_out(tmp_path):
    def made(**parameters):
        return read_raster(run("kriging", INPUT=wells(), **parameters, OUTPUT=tmp_path / "a.tif")["OUTPUT"])

    first = made(FIELD="value", TRANSFORM=1, CELL_SIZE=100)
    stored = json.loads(first.metadata[METADATA_KEY])
    np.testing.assert_array_equal(made(**stored["parameters"]).values, first.values)
    del stored["parameters"]["NON_DETECTS"]
    assert Recipe.from_metadata({METADATA_KEY: json.dumps(stored)}).parameters["NON_DETECTS"] == 4
