import math

import numpy as np
import pytest

from support.data import MEUSE_MODEL, meuse
from variogrid.engine import Samples, VariogridError
from variogrid.engine.core.duplicates import merge_duplicates
from variogrid.engine.variogram_editing.study import Study, StudySettings
from variogrid.engine.variogram_editing.trial import MapFrame, try_out


def test_a_model_is_judged_as_gstat_judges_it():
    study = Study([merge_duplicates(meuse())], ["zinc"], StudySettings())
    draft = study.read(MEUSE_MODEL)
    assert try_out(study, draft, MapFrame(study.samples[0].coordinates)).validation.statistics.rmse == pytest.approx(
        0.39275775, rel=1e-6
    )  # krige.cv
    assert study.objective(study.fit_values(draft, False), False) == pytest.approx(9.011195e-06, rel=1e-5)  # SSErr
    assert study.table(True).pairs.sum() == study.table(False).pairs.sum() == 6883


def test_a_direction_without_pairs_has_no_objective_and_a_clear_refusal():
    line = np.arange(30.0)
    samples = Samples(np.column_stack([line * 0.4, line]), np.sin(line / 3))
    study = Study([samples], ["v"], StudySettings(tolerance=5))
    assert math.isnan(study.objective(study.read("1 spherical(9)"), True))
    with pytest.raises(VariogridError, match="pairs"):
        study.fit_automatically(True)


def test_a_transform_that_cannot_be_taken_names_its_variable():
    samples = merge_duplicates(meuse())
    with pytest.raises(VariogridError, match=r"^depth: "):
        Study(
            [samples, samples.with_values(-samples.values)],
            ["zinc", "depth"],
            StudySettings("log", second_transform="log"),
        )


def test_each_variable_has_its_own_transform():
    zinc, elevation = (merge_duplicates(meuse(name, log=False)) for name in ("zinc", "elev"))
    study = Study([zinc, elevation], ["zinc", "elev"], StudySettings("log"))
    beforehand = Study([zinc.with_values(np.log(zinc.values)), elevation], ["zinc", "elev"], StudySettings())
    np.testing.assert_allclose(study.table(False).gamma, beforehand.table(False).gamma, rtol=1e-12)
    assert study.method(None).secondary_transform == "none"
