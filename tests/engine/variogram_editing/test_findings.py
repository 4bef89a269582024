import numpy as np
import pytest

from support.data import MEUSE_MODEL, meuse
from variogrid.engine import ExperimentalVariogram, VariogramModel
from variogrid.engine.core.duplicates import merge_duplicates
from variogrid.engine.reports.interpolation.verdict import judge_map
from variogrid.engine.variogram_editing.findings import judge_check, judge_fit
from variogrid.engine.variogram_editing.study import Study, StudySettings
from variogrid.engine.variogram_editing.trial import MapFrame, try_out, try_roughly

ZINC = merge_duplicates(meuse(log=False))
DISTANCES = np.arange(1, 11) * 100.0


def found(finding):
    return finding.level, " ".join(finding.sentences)


def dots_of(text, pairs, factor=1.0):
    gamma = VariogramModel.parse(text).gamma(DISTANCES[:, None]) * factor
    return ExperimentalVariogram(DISTANCES, gamma, np.full(10, pairs))


@pytest.mark.parametrize(
    ("values", "transform", "level", "words"),
    [
        (ZINC.values, "none", "fair", "log"),
        (ZINC.values, "log", "good", "skewness 0.33"),  # scipy.stats.skew(bias=False)
        (1900 - ZINC.values, "log", "fair", "lopsided"),
    ],
)
def test_the_values_are_judged_after_their_transform(values, transform, level, words):
    result, text = found(Study([ZINC.with_values(values)], ["zinc"], StudySettings(transform)).finding)
    assert (result, words in text) == (level, True)


def test_a_curve_is_judged_by_its_distance_from_the_dots_and_by_how_many_pairs_they_hold():
    text = "0.2 nugget + 0.8 spherical(600)"
    model = VariogramModel.parse(text)
    level, words = found(judge_fit(model, dots_of(text, 5000, 1 / 1.05), "m"))
    assert (level, "about 5% off" in words, "600 m" in words, "20% of the" in words) == ("good", True, True, True)
    level, words = found(judge_fit(model, dots_of(text, 5000, 1 / 1.3), "m"))
    assert (level, "misses the dots by about 30%" in words) == ("fair", True)
    level, words = found(judge_fit(model, dots_of(text, 40, 1 / 1.3), "m"))
    assert (level, "so few pairs" in words) == ("good", True)
    assert "flat" in found(judge_fit(VariogramModel.parse("1 nugget"), dots_of("1 nugget", 5000), "m"))[1]


@pytest.mark.parametrize(
    ("model", "words"),
    [
        (MEUSE_MODEL, "mask"),  # the survey is a diagonal strip
        ("0.006 nugget + 0.06 spherical(900)", "raise the nugget"),
        ("0.3 nugget + 3 spherical(900)", "lower the nugget"),
    ],
)
def test_the_check_says_what_to_try(model, words):
    study = Study([merge_duplicates(meuse())], ["zinc"], StudySettings())
    trial = try_out(study, study.read(model), MapFrame(study.samples[0].coordinates))
    assert words in found(judge_check(*judge_map(trial.checks)[:2], trial.checks))[1]


def test_a_rough_trial_is_near_the_full_one_and_gives_no_verdict():
    study = Study([ZINC], ["zinc"], StudySettings("log"))
    rough, full = (work(study, study.read(MEUSE_MODEL), MapFrame(ZINC.coordinates)) for work in (try_roughly, try_out))
    assert rough.checks is None
    # Sixteen neighbours screen off nearly all the others.
    assert rough.validation.statistics.rmse == pytest.approx(full.validation.statistics.rmse, rel=0.05)
