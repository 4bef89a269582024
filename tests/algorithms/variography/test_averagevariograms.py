from numpy.testing import assert_allclose

from support.host import MEUSE, Feedback, column, refusal, run


def table(path, field="zinc", **parameters):
    return run("variogram", INPUT=MEUSE, FIELD=field, FIT=False, OUTPUT=path, **parameters)["OUTPUT"]


def test_directions_from_files_of_any_format_average_to_the_whole(tmp_path):
    layers = [table(tmp_path / "one.csv", AZIMUTHS="0 45"), table(tmp_path / "two.gpkg", AZIMUTHS="90 135")]
    result = run(
        "averagevariograms", INPUT=layers, ACROSS_DIRECTIONS=True, OUTPUT="memory:", REPORT=tmp_path / "a.html"
    )
    for name in ("distance", "gamma", "pairs", "lag_to"):
        assert_allclose(column(result["OUTPUT"], name), column(table("memory:"), name))
    assert "60 rows in all, and their average has 15." in (tmp_path / "a.html").read_text()


def test_other_variables_stay_apart_unless_asked():
    layers, feedback = [table("memory:", LAG=100), table("memory:", "lead", LAG=100)], Feedback()
    assert run("averagevariograms", feedback, INPUT=layers, OUTPUT="memory:")["OUTPUT"].featureCount() == 30
    assert "Nothing was averaged" in feedback.warnings[0]
    pooled = run("averagevariograms", INPUT=layers, IGNORE_NAMES=True, LAG=500, OUTPUT="memory:")["OUTPUT"]
    assert column(pooled, "lag_to").tolist() == [500, 1000, 1500]


def test_a_layer_that_is_no_variogram_is_named():
    assert "meuse: A variogram table needs" in refusal("averagevariograms", INPUT=[table("memory:"), MEUSE])
