import numpy as np
import pytest
from scipy import stats

from support.data import random_samples
from variogrid.engine import InverseDistance, Kriging, Nearest, Tin, Trend, VariogridError
from variogrid.engine.automatic.comparison import compare
from variogrid.engine.automatic.tuning import BestOf
from variogrid.engine.core.duplicates import sort_samples
from variogrid.engine.reports.interpolation.comparison import judge_comparison
from variogrid.engine.validation.folds import random_folds

SAMPLES = sort_samples(random_samples(90))
FOLDS = random_folds(90, 3, 0)
POWERS = BestOf(tuple(InverseDistance(power) for power in (0, 1, 4)))


def test_a_fold_has_no_say_in_the_tuning_that_is_scored_on_it():
    spoiled = SAMPLES.values.copy()
    spoiled[FOLDS[0]] += np.random.default_rng(0).normal(size=30) * 100
    clean, noisy = (
        compare({"idw": POWERS}, SAMPLES.with_values(values), FOLDS).trials[0] for values in (SAMPLES.values, spoiled)
    )
    assert clean.surface.method.power != noisy.surface.method.power
    np.testing.assert_array_equal(clean.prediction.estimate[FOLDS[0]], noisy.prediction.estimate[FOLDS[0]])


def test_ranking_counts_only_points_that_all_could_estimate_and_lists_failures():
    methods = {
        "plane": Trend(),
        "broken": Kriging(transform="log"),
        "tin": Tin(),
        "kriging": Kriging("0.01 nugget + 1 gaussian(700)"),
    }
    comparison = compare(methods, SAMPLES, FOLDS)
    columns, inside = comparison.columns(), np.isfinite(comparison.trials[2].prediction.estimate)
    assert columns["method"].tolist() == ["kriging", "tin", "plane", "broken"]
    assert columns["rank"].tolist() == [1, 2, 3, None]
    assert columns["missed"].tolist() == [0, 90 - inside.sum(), 0, None]
    assert "need values above 0" in columns["failure"][3]
    squares = [(trial.prediction.estimate - SAMPLES.values)[inside] ** 2 for trial in comparison.ranked]
    np.testing.assert_allclose(columns["rmse"][:3], np.sqrt(np.mean(squares, axis=1)))
    assert columns["p_value"][1] == pytest.approx(stats.ttest_rel(squares[0], squares[1]).pvalue)


@pytest.mark.parametrize(
    ("rival", "headline"), [(Trend(), "is unlikely to be due to chance"), (Nearest(), "its lead may be due to chance")]
)
def test_the_lead_is_told_from_noise(rival, headline):
    assert headline in judge_comparison(compare({"nearest": Nearest(), "rival": rival}, SAMPLES, FOLDS)).headline


def test_when_all_fail_the_reason_is_given():
    with pytest.raises(VariogridError, match="need values above 0"):
        compare({"broken": Kriging(transform="log")}, SAMPLES, FOLDS)
