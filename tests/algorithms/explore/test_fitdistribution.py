import numpy as np
import pytest
from scipy import stats

from support.data import EXAMPLES, meuse
from support.host import MEUSE, Feedback, column, read_raster, refusal, run

ZINC = meuse(log=False).values


def test_layer_field_run_gives_a_distribution_that_can_be_typed_back(tmp_path):
    fitted = run("fitdistribution", INPUT=MEUSE, FIELD="zinc", REPORT=tmp_path / "r.html")
    assert fitted["OUTPUT_DISTRIBUTION"] == "exponential(scale=356.7161, origin=113)"
    assert "Distributions tried" in (tmp_path / "r.html").read_text()
    typed = run("fitdistribution", INPUT=MEUSE, FIELD="zinc", DISTRIBUTION=fitted["OUTPUT_DISTRIBUTION"])
    assert (typed["CHI_SQUARE"], typed["DEGREES_OF_FREEDOM"]) == (
        fitted["CHI_SQUARE"],
        fitted["DEGREES_OF_FREEDOM"] + 2,
    )


def test_typed_parameters_that_were_estimated_cost_degrees_of_freedom():
    common = {"INPUT": MEUSE, "FIELD": "zinc", "CLASSES": 8}
    fitted = run("fitdistribution", DISTRIBUTION="lognormal(origin=0)", **common)
    typed = run("fitdistribution", DISTRIBUTION=fitted["OUTPUT_DISTRIBUTION"], ESTIMATED=2, **common)
    assert typed["P_VALUE"] == fitted["P_VALUE"] == pytest.approx(stats.chi2.sf(fitted["CHI_SQUARE"], 8 - 1 - 2))
    partly = run("fitdistribution", DISTRIBUTION="lognormal(origin=100)", ESTIMATED=1, **common)
    assert partly["DEGREES_OF_FREEDOM"] == 8 - 1 - 3


def test_the_check_values_need_no_data(tmp_path):
    result = run(
        "fitdistribution",
        DISTRIBUTION="0.5 normal(1.27, 0.35) + 0.5 exponential(scale=2, origin=0.1)",
        THRESHOLDS="2; 3",
        QUANTILES="0.5",
        OUTPUT_THRESHOLDS="memory:",
        REPORT=tmp_path / "r.html",
    )
    assert (1 - result["SHARE_ABOVE"], result["QUANTILE"]) == pytest.approx((0.7973784, 1.3104128), abs=5e-8)
    assert column(result["OUTPUT_THRESHOLDS"], "p_below")[0] == pytest.approx(0.7973784, abs=5e-8)
    assert result["P_VALUE"] is None
    assert "in the data" not in (tmp_path / "r.html").read_text()


def test_the_tables_of_a_fit_with_a_held_parameter():
    tables = dict.fromkeys(["OUTPUT", "OUTPUT_THRESHOLDS", "OUTPUT_QUANTILES"], "memory:")
    limits = [200, 300, 500, 800]
    result = run(
        "fitdistribution",
        INPUT=MEUSE,
        FIELD="zinc",
        DISTRIBUTION="lognormal(origin=0)",
        CLASS_LIMITS=" ".join(map(str, limits)),
        THRESHOLDS="500",
        **tables,
    )
    model = stats.lognorm(np.log(ZINC).std(), 0, np.exp(np.log(ZINC).mean()))
    observed = np.diff([np.sum(limit >= ZINC) for limit in [0, *limits, np.inf]])
    expected = stats.chisquare(observed, 155 * np.diff(model.cdf([0, *limits, np.inf])), ddof=2)
    assert (result["CHI_SQUARE"], result["P_VALUE"]) == pytest.approx(tuple(expected), rel=1e-4)
    assert column(result["OUTPUT"], "observed").tolist() == observed.tolist()
    assert result["MEAN_ABOVE"] == pytest.approx(model.expect(lb=500, conditional=True), rel=1e-5)
    assert column(result["OUTPUT_THRESHOLDS"], "data_mean")[0] == pytest.approx(ZINC[ZINC > 500].mean())
    assert column(result["OUTPUT_QUANTILES"], "data_value")[4] == 326


def test_two_populations_count_their_weight_as_estimated():
    result = run("fitdistribution", INPUT=MEUSE, FIELD="zinc", FAMILIES=[1], COMPONENTS=2, CLASSES=12)
    assert result["OUTPUT_DISTRIBUTION"].count("lognormal") == 2
    assert result["DEGREES_OF_FREEDOM"] == 12 - 1 - 5


def test_a_raster():
    path = EXAMPLES / "meuse_river_distance.tif"
    cells = read_raster(path).values
    result = run("fitdistribution", RASTER=path, DISTRIBUTION="normal", QUANTILES="0.5")
    assert result["QUANTILE"] == pytest.approx(cells[cells >= 0].mean(), rel=1e-6)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"DISTRIBUTION": "gamma"}, "do not determine origin: the fit stopped at the end of the allowed range"),
        ({"DISTRIBUTION": "uniform(0, 1000)", "CLASS_WIDTH": 500}, "16 values lie outside"),
        ({"DISTRIBUTION": "normal", "CLASS_WIDTH": 100}, "expected count below 1.5, which makes the test unreliable"),
        ({"DISTRIBUTION": "normal", "COMPONENTS": 2}, '"Populations" was ignored'),
        ({"FAMILIES": [0], "ESTIMATED": 2}, '"Typed parameters that were estimated" was ignored'),
        ({"FAMILIES": [0], "TOTAL_COUNT": 2}, 'number of values" was ignored'),
    ],
)
def test_warnings(parameters, words):
    feedback = Feedback()
    run("fitdistribution", feedback, INPUT=MEUSE, FIELD="zinc", **parameters)
    assert words in " ".join(feedback.warnings)


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({}, "nothing to fit"),
        ({"DISTRIBUTION": "normal"}, "lacks mean, sd"),
        ({"DISTRIBUTION": "normal(0, 1)", "OUTPUT": "memory:"}, "Observed counts need data"),
        ({"DISTRIBUTION": "normal(0, 1)", "QUANTILES": "50"}, "from 0 to 1"),
        (
            {"INPUT": MEUSE, "FIELD": "zinc", "DISTRIBUTION": "gamma(origin=200)"},
            "move the distribution's lower or upper bound",
        ),
        ({"INPUT": MEUSE, "FIELD": "lime"}, "only 2 different values"),
        (
            {"INPUT": MEUSE, "FIELD": "zinc", "DISTRIBUTION": "0.3 normal(sd=9) + normal", "ESTIMATED": 3},
            "only 2 can be counted",
        ),
    ],
)
def test_bad_input(parameters, cause):
    assert cause in refusal("fitdistribution", **parameters)


@pytest.mark.parametrize(("typed", "warnings"), [("1,000; 2,000", 1), ("1,000; 2,5", 0), ("1.000", 0)])
def test_a_threshold_whose_comma_may_separate_thousands_is_pointed_out(typed, warnings):
    feedback = Feedback()
    result = run("fitdistribution", feedback, DISTRIBUTION="normal(mean=1, sd=1)", THRESHOLDS=typed)
    assert (result["SHARE_ABOVE"], feedback.text.count('so "1,000" is 1;')) == (0.5, warnings)
