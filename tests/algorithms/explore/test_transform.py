import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from scipy import stats

from support.data import EXAMPLES, meuse
from support.host import MEUSE, Feedback, column, make_layer, point_layer, refusal, run

ZINC = meuse(log=False).values


def test_every_transform_at_once(tmp_path):
    result = run(
        "transform",
        INPUT=MEUSE,
        FIELD="zinc",
        TRANSFORMS=list(range(7)),
        LAMBDA=0.5,
        SHIFT=10,
        THRESHOLDS="500 198",
        SECONDARY_FIELD="soil",
        OUTPUT="memory:",
        OUTPUT_CLASSES="memory:",
        REPORT=tmp_path / "r.html",
    )
    layer, ranks = result["OUTPUT"], stats.rankdata(ZINC)
    soil = column(layer, "soil")
    soft = np.array([np.mean(ZINC[soil == code] <= 198) for code in soil])
    expected = {
        "log": np.log(ZINC + 10),
        "bc": 2 * (np.sqrt(ZINC + 10) - 1),
        "ns": stats.norm.ppf((ranks - 0.5) / 155),
        "rank": ranks,
        "unif": (ranks - 0.5) / 155,
        "i1": ZINC <= 500,
        "i2": ZINC <= 198,
        "s2": soft,
        "r2": (ZINC <= 198) - soft,
    }
    for suffix, values in expected.items():
        np.testing.assert_allclose(column(layer, f"zinc_{suffix}"), values, atol=1e-12, err_msg=suffix)
    assert column(layer, "zinc_wt").mean() == pytest.approx(1)
    assert result["DECLUSTERED_MEAN"] == pytest.approx(np.average(ZINC, weights=column(layer, "zinc_wt")))
    assert (result["OUTPUT_FIELD"], result["OUTPUT_LAMBDA"]) == ("zinc_log", 0.5)
    assert column(result["OUTPUT_CLASSES"], "p_below")[1] == pytest.approx(soft[soil == 1][0])
    assert (tmp_path / "r.html").read_text().count("<img") == 2


def test_the_default_keeps_every_row_and_steps_around_a_taken_name():
    table = make_layer("None", [None] * 4, v=["3", None, "1", "n.d."], v_ns=[0, 0, 0, 0])
    result = run("transform", INPUT=table, FIELD="v", OUTPUT="memory:")
    assert result["OUTPUT_FIELD"] == "v_ns_2"
    np.testing.assert_allclose(column(result["OUTPUT"], "v_ns_2"), stats.norm.ppf([0.75, np.nan, 0.25, np.nan]))


def test_default_thresholds_are_the_quartiles_and_names_fit_a_shapefile(tmp_path):
    layer = point_layer(np.arange(16).reshape(8, 2), conductivity=np.arange(8.0))
    result = run("transform", INPUT=layer, FIELD="conductivity", TRANSFORMS=[4], OUTPUT=tmp_path / "out.shp")
    assert QgsVectorLayer(result["OUTPUT"]).fields().names()[1:] == ["condu_i1", "condu_i2", "condu_i3"]
    assert result["OUTPUT_FIELD"] == "condu_i1"
    assert [column(result["OUTPUT"], f"condu_i{number}").sum() for number in (1, 2, 3)] == [2, 4, 6]


def test_declustering_is_in_metres_for_longitude_and_latitude_and_can_weigh_the_ranks():
    shapes = ["Point (179.99 0)", "Point (179.99 0)", "Point (-179.99 0)", None]
    layer = make_layer("Point", shapes, "EPSG:4326", v=[1, 2, 3, 4])
    result = run("transform", INPUT=layer, FIELD="v", TRANSFORMS=[3, 6], DECLUSTER=True, OUTPUT="memory:")
    assert result["OUTPUT_DECLUSTER_SIZE"] == pytest.approx(2226.4, abs=0.1)
    np.testing.assert_allclose(column(result["OUTPUT"], "v_wt"), [0.75, 0.75, 1.5, np.nan])
    np.testing.assert_allclose(column(result["OUTPUT"], "v_unif"), [0.125, 0.375, 0.75, np.nan])


def test_soft_indicators_from_a_raster():
    result = run(
        "transform",
        INPUT=MEUSE,
        FIELD="zinc",
        TRANSFORMS=[5],
        THRESHOLDS="300",
        SOFT_DATA=EXAMPLES / "meuse_river_distance.tif",
        OUTPUT="memory:",
    )
    prior, distance = column(result["OUTPUT"], "zinc_s1"), column(result["OUTPUT"], "dist")
    assert prior.mean() == pytest.approx(np.mean(ZINC <= 300))
    assert prior[distance < 0.05].mean() < 0.1 < 0.8 < prior[distance > 0.5].mean()


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"LAMBDA": 1}, '"Box-Cox lambda" was ignored'),
        ({"TRANSFORMS": [4], "THRESHOLDS": "5"}, "never varies"),
        ({"TRANSFORMS": [5], "SECONDARY_FIELD": "om"}, "2 points have no secondary value"),
        ({"TRANSFORMS": [5], "SECONDARY_FIELD": "om", "CLASS_LIMITS": "99"}, "fewer than 5 points"),
    ],
)
def test_warnings(parameters, words):
    feedback = Feedback()
    run("transform", feedback, INPUT=MEUSE, FIELD="zinc", **parameters)
    assert words in " ".join(feedback.warnings)


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({"TRANSFORMS": [0]}, "values above 0, but 2 are not (the lowest is -1); add a constant"),
        ({"TRANSFORMS": [1], "SHIFT": 1}, "values above -1, but 1 is not"),
        ({"TRANSFORMS": [5]}, "need one secondary variable"),
        ({"TRANSFORMS": [6]}, "table with no points"),
        ({"TRANSFORMS": [4], "THRESHOLDS": "1,200,300"}, "separate the numbers"),
        ({"OUTPUT_CLASSES": "memory:"}, "soft indicators needs that transform"),
    ],
)
def test_bad_input(tmp_path, parameters, cause):
    table = make_layer("None", [None] * 3, v=[-1, 0, 2])
    assert cause in refusal("transform", INPUT=table, FIELD="v", OUTPUT=tmp_path / "out.gpkg", **parameters)
    assert not list(tmp_path.iterdir())
