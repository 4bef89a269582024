import pytest
from numpy.testing import assert_allclose

from support.data import MEUSE_MODEL
from support.host import MEUSE, Feedback, column, refusal, run


@pytest.mark.parametrize(
    ("parameters", "output", "linear", "spherical"),
    [
        ({"BLOCK_SIZE": "1 2"}, "GAMMA_BLOCK", 0.8047718, 0.5405349),
        ({"BLOCK_SIZE": "1 2", "BLOCK_ANGLES": "33; 20; 10"}, "DISPERSION_VARIANCE", 0.8047718, 0.5405349),
        ({"SAMPLE_SIZE": "1; 1; 1"}, "GAMMA_SAMPLE", 0.6617072, 0.4704137),
        ({"BLOCK_SIZE": "1 2"}, "GAMMA_BETWEEN", 0.5932334, 0.4247051),
        (
            {"BLOCK_SIZE": "1 1 1", "SAMPLE_SIZE": "0 0 1", "SAMPLE_OFFSET": "0,5 -0,5"},
            "GAMMA_BETWEEN",
            0.8707768,
            0.5999220,
        ),
        ({"BLOCK_SIZE": "1 1"}, "EXTENSION_VARIANCE", 0.2437903, 0.1880878),
    ],
)
def test_check_values(parameters, output, linear, spherical):
    found = [run("supportvariance", MODEL=model, **parameters)[output] for model in ("1 linear", "1 spherical(2)")]
    assert_allclose(found, [linear, spherical], rtol=0, atol=1e-7)


def test_cores_under_a_linear_model_follow_the_closed_form():
    """h^2 (3 L - h) / 3 L^2 up to their length L, and h - L / 3 past it."""
    cores = {"SAMPLE_SIZE": "3", "SAMPLE_ANGLES": "40 -60", "BLOCK_SIZE": "6", "BLOCK_ANGLES": "40 -60"}
    result = run(
        "supportvariance", MODEL="5 nugget + 1 linear", SAMPLE_NUGGET=0.2, LAG=1, LAGS=4, OUTPUT="memory:", **cores
    )
    table = result["OUTPUT"]
    assert_allclose(column(table, "sample") - 0.2, [8 / 27, 28 / 27, 2, 3], atol=1e-7)
    assert_allclose(column(table, "block"), [17 / 108, 64 / 108, 135 / 108, 224 / 108], atol=1e-7)
    assert_allclose([column(table, name) for name in ("point", "azimuth", "dip")], [[6, 7, 8, 9], [40] * 4, [-60] * 4])
    assert result["DISPERSION_VARIANCE"] == pytest.approx(2 - 1 + 0.2)


def test_curves_are_drawn_over_an_experimental_table_in_its_directions(tmp_path):
    table = run("variogram", INPUT=MEUSE, FIELD="zinc", TRANSFORM=1, AZIMUTHS="40 130", FIT=False, OUTPUT="memory:")
    outputs = {"OUTPUT": "memory:", "REPORT": tmp_path / "report.html"}
    result = run("supportvariance", MODEL=MEUSE_MODEL, BLOCK_SIZE="200 100", INPUT=table["OUTPUT"], LAGS=5, **outputs)
    assert column(result["OUTPUT"], "azimuth").tolist() == [40] * 5 + [130] * 5
    assert column(result["OUTPUT"], "block")[-1] == pytest.approx(0.66 - result["GAMMA_BLOCK"])
    assert "of that of the samples" in (tmp_path / "report.html").read_text()


def test_bad_input():
    assert "at most three" in refusal("supportvariance", MODEL="1 linear", BLOCK_SIZE="1 2 3 4")
    assert "0 or more" in refusal("supportvariance", MODEL="1 linear", BLOCK_SIZE="-1")
    assert "one variable" in refusal("supportvariance", MODEL="[1, 0; 0, 1] linear")
    feedback = Feedback()
    run("supportvariance", feedback, MODEL="1 linear", SAMPLE_SIZE="9", BLOCK_SIZE="1")
    assert "larger than the block" in feedback.warnings[0]
