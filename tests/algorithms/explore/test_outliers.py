import numpy as np
import pytest
from qgis.core import NULL, QgsProject

from support.data import MEUSE_MODEL, lattice, random_samples
from support.host import MEUSE, Feedback, column, make_layer, point_layer, refusal, run


def flagged(layer, name="outlier"):
    return np.flatnonzero(column(layer, name) == 1).tolist()


def test_spatial_outliers_are_those_of_gstats_cross_validation(tmp_path):
    result = run(
        "outliers",
        INPUT=MEUSE,
        FIELDS="zinc",
        METHOD=2,
        TRANSFORM=1,
        MODEL=MEUSE_MODEL,
        OUTPUT="memory:",
        OUTPUT_OUTLIERS=tmp_path / "only.gpkg",
    )
    assert flagged(result["OUTPUT"]) == [66, 68]
    # From krige.cv, whose residual has the other sign.
    np.testing.assert_allclose(column(result["OUTPUT_OUTLIERS"], "z_score"), [-2.888912322, -3.026739802], rtol=1e-8)
    np.testing.assert_allclose(column(result["OUTPUT_OUTLIERS"], "estimate"), [253.1739547, 203.5106966], rtol=1e-8)
    assert (result["SPATIAL_COUNT"], result["MULTIVARIATE_COUNT"]) == (2, None)
    assert result["Z_LIMIT"] == pytest.approx(2.5758293)


def test_each_test_finds_what_the_other_cannot(tmp_path):
    samples = random_samples(100)
    first = samples.values.copy()
    second = first + 0.05 * np.random.default_rng(5).normal(size=100)
    misplaced, mismatched = int(np.argmin(np.abs(first - 1))), 7
    first[misplaced] = second[misplaced] = -1
    second[mismatched] += 0.35
    layer = point_layer(samples.coordinates, a=first, b=second)
    result = run("outliers", INPUT=layer, FIELDS=["a", "b"], ALPHA=1e-4, OUTPUT="memory:", REPORT=tmp_path / "r.html")
    assert (flagged(result["OUTPUT"], "spatial"), flagged(result["OUTPUT"], "multivar")) == ([misplaced], [mismatched])
    assert result["OUTLIER_COUNT"] == 2
    assert "Check the flagged values against your records" in (tmp_path / "r.html").read_text()


def test_a_twin_cannot_hide_an_outlier_and_untested_features_stay_null():
    places = [*lattice(5, 5, 0.001).tolist(), [0.002, 0.002], [0.001, 0.001]]
    values = [*np.tile([0.0, 0.1], 13)[:25], 9, None, 0]
    layer = make_layer("Point", [*(f"Point ({x} {y})" for x, y in places), None], "EPSG:4326", v=values)
    result = run("outliers", INPUT=layer, FIELDS="v", METHOD=2, MODEL="1 nugget + 1 spherical(300)", OUTPUT="memory:")
    assert flagged(result["OUTPUT"]) == [25]
    assert [feature["outlier"] for feature in result["OUTPUT"].getFeatures()][-3:] == [1, NULL, NULL]
    assert column(result["OUTPUT"], "estimate")[25] < 0.1


def test_a_table_gets_the_multivariate_test_at_the_check_value(tmp_path):
    table = make_layer("None", [None] * 20, v=np.r_[np.arange(19.0), 60])
    result = run("outliers", INPUT=table, FIELDS="v", ALPHA=0.05, OUTPUT="memory:", REPORT=tmp_path / "r.html")
    assert (result["MAHALANOBIS_LIMIT"], result["SPATIAL_COUNT"]) == (pytest.approx(3.554513, abs=5e-7), None)
    assert flagged(result["OUTPUT"]) == [19]


def test_the_loaded_layer_is_named_and_styled_and_skew_is_warned_of():
    import processing

    feedback = Feedback()
    parameters = {"INPUT": MEUSE, "FIELDS": "zinc", "METHOD": 1, "OUTPUT": "TEMPORARY_OUTPUT"}
    processing.runAndLoadResults("variogrid:outliers", parameters, feedback=feedback)
    (layer,) = QgsProject.instance().mapLayers().values()
    assert (layer.name(), layer.renderer().classAttribute()) == ("zinc (flagged)", "outlier")
    assert '"zinc" is skewed' in feedback.text


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({"FIELDS": ["a", "twice"]}, '"a", "twice" can be calculated from the others'),
        ({"FIELDS": ["flat"], "METHOD": 2}, '"flat" has the same value'),
        ({"TRANSFORM": 1}, "a: Log and Box-Cox need values above 0"),
        ({"ALPHA": 0}, "must be above 0"),
        ({"MODEL": "1 nugget | 2 nugget"}, "one variogram model for each field"),
        ({"FIELDS": ["sparse"]}, 'at least 3 values of "sparse"'),
        ({"FIELDS": ["a", "three"]}, "needs 4 features"),
        ({"FIELDS": ["sparse"], "METHOD": 2}, 'at least 3 values of "sparse"'),
    ],
)
def test_bad_input(parameters, cause):
    values = np.arange(6.0)
    gappy = {"sparse": [1, 2, *[None] * 4], "three": [1, 2, 4, *[None] * 3]}
    layer = point_layer(lattice(2, 3), a=values, twice=2 * values, flat=np.ones(6), **gappy)
    assert cause in refusal("outliers", **{"INPUT": layer, "FIELDS": ["a"], **parameters})


@pytest.mark.parametrize("count", [1, 2])
def test_too_few_points_are_named_as_the_cause(count):
    points = point_layer([(0, 0), (5, 5)][:count], v=[1.0, 2.0][:count])
    assert 'at least 3 values of "v"' in refusal("outliers", INPUT=points, FIELDS=["v"])
