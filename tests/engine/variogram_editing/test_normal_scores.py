import numpy as np
import pytest
from scipy.special import ndtr

from support.data import MEUSE_MODEL, meuse
from variogrid.engine import Kriging, MultiGaussianKriging, VariogridError
from variogrid.engine.core.duplicates import merge_duplicates
from variogrid.engine.variogram_editing.normal_scores import model_of_scores
from variogrid.engine.variogram_editing.study import Study, StudySettings

ZINC, ELEVATION = (merge_duplicates(meuse(name, log=False)) for name in ("zinc", "elev"))
PLACES = (ZINC.coordinates[1:] + ZINC.coordinates[:-1]) / 2 + 30


def chances(model):
    return MultiGaussianKriging([500], model=model).fit(ZINC).predict(PLACES).estimate[:, 0]


@pytest.fixture(scope="module")
def own_chances():
    return chances(None)


@pytest.mark.parametrize(
    ("settings", "text", "how"),
    [
        (StudySettings("log"), None, "rescaled"),
        (StudySettings("normal scores"), None, "rescaled"),
        (StudySettings("log"), "0.02 nugget + 1.2 exponential(scale=1200)", "rescaled"),  # its sill is never seen
        (StudySettings(), None, "fitted again"),
        (StudySettings("log", 2), None, "fitted again"),
        (StudySettings(), "30000 nugget + 130 linear", "fitted again"),
    ],
)
def test_the_chances_are_near_those_of_the_tools_own_fit(settings, text, how, own_chances):
    study = Study([ZINC], ["zinc"], settings)
    model, remark = model_of_scores(study, study.read(text) if text else study.fit_automatically(False))
    assert (model.variables, model.sill, how in remark) == (1, pytest.approx(1, abs=1e-4), True)
    # Two sound models differ by a few points in a hundred.
    assert np.abs(chances(model) - own_chances).mean() < 0.05


@pytest.mark.parametrize(
    ("fields", "text"),
    [
        (1, "0.06 nugget + 0.9 spherical(3800, minor=950, azimuth=39)"),
        (2, "[0.12, -0.1; -0.1, 0.6] nugget + [0.5, -0.4; -0.4, 0.7] gaussian(900)"),
    ],
)
def test_a_model_unlike_the_tools_own_gives_the_chances_that_it_implied_for_the_logarithms(fields, text):
    study = Study([ZINC, ELEVATION][:fields], ["zinc", "elev"][:fields], StudySettings("log"))
    draft = study.read(text)
    logs = Kriging(draft.model.of_variable(0)).fit(ZINC.with_values(np.log(ZINC.values))).predict(PLACES)
    implied = ndtr((logs.estimate - np.log(500)) / logs.std_error)
    assert np.abs(chances(model_of_scores(study, draft).model) - implied).mean() < 0.05


def test_what_was_set_by_hand_is_kept():
    study = Study([ZINC], ["zinc"], StudySettings("log"))
    before = study.read("0.2 nugget + 0.4 gaussian(900, minor=450, azimuth=70)")
    after = model_of_scores(study, before).model
    main = after.dominant
    assert (main.shape, main.azimuth, main.minor / main.range) == ("gaussian", 70, pytest.approx(0.5, rel=1e-3))
    # Declustered scores have a variance near 1, not exactly 1.
    assert after.nugget == pytest.approx(0.2 / np.log(ZINC.values).var(), rel=0.1)


def test_values_that_do_not_vary_are_refused():
    study = Study([ZINC.with_values(np.ones(155))], ["level"], StudySettings())
    with pytest.raises(VariogridError, match="do not vary"):
        model_of_scores(study, study.read(MEUSE_MODEL))
