import numpy as np
import pytest

from support.data import EXAMPLES, meuse
from support.host import MEUSE, Feedback, column, make_layer, point_layer, read_raster, refusal, run

ZINC = meuse(log=False).values
RASTER = str(EXAMPLES / "meuse_river_distance.tif")


def test_fields_give_tables_numbers_advice_and_a_report(tmp_path):
    tables = dict.fromkeys(["OUTPUT", "OUTPUT_HISTOGRAM", "OUTPUT_CORRELATIONS"], "memory:")
    result = run(
        "describe", INPUT=MEUSE, FIELDS=["zinc", "om"], QUANTILES="0,975", REPORT=tmp_path / "r.html", **tables
    )
    organic = meuse_organic_matter()
    known = np.isfinite(organic)
    assert (result["COUNT"], result["MEAN"], result["STD_DEV"]) == pytest.approx((155, ZINC.mean(), ZINC.std(ddof=1)))
    assert result["CORRELATION"] == pytest.approx(np.corrcoef(ZINC[known], organic[known])[0, 1])
    assert column(result["OUTPUT"], "missing").tolist() == [0, 2]
    assert column(result["OUTPUT"], "p97_5")[0] == pytest.approx(np.quantile(ZINC, 0.975))
    assert max(map(len, result["OUTPUT"].fields().names())) <= 10
    assert column(result["OUTPUT_HISTOGRAM"], "count").sum() == 155 + 153
    assert column(result["OUTPUT_CORRELATIONS"], "count").tolist() == [153]
    report = (tmp_path / "r.html").read_text()
    assert report.count("<img") == 5
    assert "Use the log transform" in report


def meuse_organic_matter():
    return np.genfromtxt(EXAMPLES / "meuse.csv", delimiter=",", names=True)["om"]


def test_cut_offs_keep_their_own_values():
    result = run("describe", INPUT=MEUSE, FIELDS="zinc", LOWER_CUTOFF=198, UPPER_CUTOFF=1022, OUTPUT="memory:")
    kept = ZINC[(ZINC >= 198) & (ZINC <= 1022)]
    assert (result["MINIMUM"], result["MAXIMUM"], result["MEAN"]) == pytest.approx((198, 1022, kept.mean()))
    assert column(result["OUTPUT"], "cut_off")[0] == 155 - len(kept)


def test_classes_equally_probable_under_a_fitted_model():
    result = run("describe", INPUT=MEUSE, FIELDS="zinc", DISTRIBUTION="normal", CLASSES=2, OUTPUT_HISTOGRAM="memory:")
    np.testing.assert_allclose(column(result["OUTPUT_HISTOGRAM"], "class_to"), [ZINC.mean(), 1839])


def test_a_raster_band(tmp_path):
    cells = read_raster(RASTER).values
    values = cells[cells >= 0]
    result = run("describe", RASTER=RASTER, REPORT=tmp_path / "r.html")
    assert (result["COUNT"], result["MISSING"]) == (len(values), cells.size - len(values))
    assert (result["MEAN"], result["DECLUSTERED_MEAN"]) == (pytest.approx(values.mean()), None)
    assert "trend explains" in (tmp_path / "r.html").read_text()


def test_a_table_of_text_accounts_for_every_row():
    feedback = Feedback()
    table = make_layer("None", [None] * 5, value=["1,5", " 2.5", "dry", None, "-9999"])
    result = run("describe", feedback, INPUT=table, FIELDS="value", MISSING_VALUE=-9999)
    assert (result["COUNT"], result["MISSING"], result["MEAN"]) == (2, 3, 2)
    assert '3 of 5 points were left out: 1 has no value in "value", 1 has the code for a missing' in feedback.text


def test_any_geometry_counts_once_and_z_is_the_default():
    shapes = ["MultiPointZ (0 0 1)", "MultiPointZ (9 0 3)", "MultiPointZ (0 9 5, 1 9 5)", None]
    layer = make_layer("MultiPointZ", shapes, value=[1, 2, 3, 10])
    feedback = Feedback()
    result = run("describe", feedback, INPUT=layer, FIELDS="value")
    assert (result["MEAN"], result["DECLUSTERED_MEAN"]) == (4, pytest.approx(2, abs=0.2))
    assert "1 feature has no geometry" in feedback.text
    assert run("describe", INPUT=point_layer([[0, 0, 2], [1, 1, 4]]))["MEAN"] == 3


def test_one_point_and_hostile_names_still_give_a_report(tmp_path):
    name = "<b>$x^$"
    layer = point_layer([[5, 50]], "EPSG:4326", **{name: [7], "tag": ["$\\bad{$"]})
    result = run("describe", INPUT=layer, FIELDS=[name], LABEL_FIELD="tag", REPORT=tmp_path / "r.html")
    assert (result["MEAN"], result["VARIANCE"]) == (7, None)
    assert "<b>" not in (tmp_path / "r.html").read_text()


def test_close_values_far_from_zero_stay_distinct_in_the_report(tmp_path):
    table = make_layer("None", [None] * 3, level=[2240.12, 2240.31, 2240.86])
    run("describe", INPUT=table, FIELDS="level", REPORT=tmp_path / "r.html")
    report = (tmp_path / "r.html").read_text()
    assert all(f">{number}<" in report for number in ("2240.12", "2240.43", "2240.8"))


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({"INPUT": None}, "nothing to describe"),
        ({"RASTER": RASTER}, "Both a layer and a raster"),
        ({"FIELDS": None}, "No field is chosen"),
        ({"FIELDS": "nickel"}, 'no field "nickel"'),
        ({"FIELDS": "landuse"}, "choose a field that holds numbers"),
        ({"LOWER_CUTOFF": 5000}, "run from 113 to 1839"),
        ({"LOWER_CUTOFF": 2, "UPPER_CUTOFF": 1}, "swap them"),
        ({"QUANTILES": "95"}, "from 0 to 1, not 95"),
        ({"CLASS_WIDTH": 0.001}, "over 1000 classes"),
        ({"OUTPUT_CORRELATIONS": "memory:"}, "two fields or more"),
    ],
)
def test_bad_input(tmp_path, parameters, cause):
    assert cause in refusal(
        "describe", **{"INPUT": MEUSE, "FIELDS": "zinc", "REPORT": tmp_path / "r.html", **parameters}
    )
    assert not list(tmp_path.iterdir())
