import numpy as np
import pytest
from scipy import stats

from support.host import MEUSE, Feedback, column, make_layer, refusal, run

FIELDS = {"LOWER_FIELD": "low", "UPPER_FIELD": "high", "COUNT_FIELD": "n"}
COUNTS = np.array([14, 46, 78, 44, 18])


def layer(low=(None, 5, 6, 7, 8), high=(5, 6, 7, 8, None), n=COUNTS):
    return make_layer("None", [None] * len(n), low=low, high=high, n=n)


def test_a_table_is_fitted_tested_and_reported(tmp_path):
    tables = dict.fromkeys(["OUTPUT", "OUTPUT_THRESHOLDS"], "memory:")
    report = tmp_path / "r.html"
    result = run("fitdistribution", INPUT=layer(), **FIELDS, FAMILIES=[0, 6], THRESHOLDS="7", REPORT=report, **tables)
    mean, sd = (float(word.split("=")[1]) for word in result["OUTPUT_DISTRIBUTION"].strip(")").split(","))
    expected = stats.chisquare(COUNTS, 200 * np.diff(stats.norm(mean, sd).cdf([-np.inf, 5, 6, 7, 8, np.inf])), ddof=2)
    assert (result["CHI_SQUARE"], result["P_VALUE"]) == pytest.approx(tuple(expected))
    assert column(result["OUTPUT"], "observed").tolist() == COUNTS.tolist()
    assert column(result["OUTPUT_THRESHOLDS"], "data_above")[0] == pytest.approx(62 / 200)
    assert "A class with no lower or no upper limit has no bar" in report.read_text()


def test_text_and_percentages_give_the_same_fit_and_need_a_total_for_the_test(tmp_path):
    typed = layer(
        ["-inf", "5", "6,0", "7", ">=8", None], ["< 5", "6", "7", "8", "", None], ["7%", "23 %", "39", "22", "9", None]
    )
    counted = run("fitdistribution", INPUT=layer(), **FIELDS, DISTRIBUTION="normal")
    scaled = run("fitdistribution", INPUT=typed, **FIELDS, DISTRIBUTION="normal", TOTAL_COUNT=200)
    assert scaled["P_VALUE"] == pytest.approx(counted["P_VALUE"])
    feedback = Feedback()
    shares = run("fitdistribution", feedback, INPUT=typed, **FIELDS, DISTRIBUTION="normal", REPORT=tmp_path / "r.html")
    assert (shares["OUTPUT_DISTRIBUTION"], shares["P_VALUE"]) == (counted["OUTPUT_DISTRIBUTION"], None)
    assert "not tested" in " ".join(feedback.warnings)


def test_the_classes_of_describe_are_read_as_they_are():
    outputs = run("describe", INPUT=MEUSE, FIELDS=["zinc"], CLASS_WIDTH=200, OUTPUT_HISTOGRAM="memory:")
    names = {"LOWER_FIELD": "class_from", "UPPER_FIELD": "class_to", "COUNT_FIELD": "count"}
    result = run("fitdistribution", INPUT=outputs["OUTPUT_HISTOGRAM"], **names, OUTPUT="memory:")
    assert column(result["OUTPUT"], "observed").sum() == 155


@pytest.mark.parametrize(
    ("cells", "parameters", "cause"),
    [
        ({}, {"COUNT_FIELD": None}, "choose a layer (not a raster), its field with the counts"),
        ({}, {"LOWER_FIELD": None, "UPPER_FIELD": None}, "at least one field with the class limits"),
        ({}, {"COUNT_FIELD": "low"}, "same field"),
        ({"n": [1, 2, None, 2, 1]}, {}, 'Row 3 has no count in "n"'),
        ({"n": [1, 2, 999, 2, 1]}, {"MISSING_VALUE": 999}, "Row 3 has no count"),
        ({"low": ["<5", "5", "6", "7", "8"]}, {}, '"<5" in "low" cannot be read as that limit'),
        ({"high": [5, 6, None, 8, 9]}, {}, "overlap"),
        ({"n": COUNTS / 200}, {"OUTPUT": "memory:"}, "need the number of values"),
    ],
)
def test_bad_input(cells, parameters, cause):
    assert cause in refusal("fitdistribution", INPUT=layer(**cells), **{**FIELDS, **parameters})
