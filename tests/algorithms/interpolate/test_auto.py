import json
import re

import numpy as np
import pytest

from support.data import EXAMPLES, meuse
from support.host import Feedback, column, point_layer, read_raster, run


@pytest.mark.parametrize(
    ("covariates", "step"), [(None, 13), (None, 1), ([str(EXAMPLES / "meuse_river_distance.tif")], 1)]
)
def test_the_method_text_repeats_the_map_and_any_even_standard_error(tmp_path, covariates, step):
    samples = meuse(log=False).take(slice(None, None, step))
    layer = point_layer(samples.coordinates, "EPSG:28992", zinc=samples.values)
    common = {"INPUT": layer, "FIELD": "zinc", "CELL_SIZE": 200, "OUTPUT": tmp_path / "a.tif"}
    errors = {"OUTPUT_STD_ERROR": tmp_path / "b.tif"}
    result = run(
        "auto", **common, **errors, COVARIATES=covariates, OUTPUT_RANKING="memory:", REPORT=tmp_path / "a.html"
    )
    estimate, std_error = (read_raster(result[name]).values for name in ("OUTPUT", "OUTPUT_STD_ERROR"))
    total, variances, shares = 0, [], []
    lines = re.findall(r"([\d.]+) x variogrid:(\w+) (\{.*\})(.*)", result["OUTPUT_METHOD"])
    for weight, tool, parameters, with_covariates in lines:
        extra = {**errors, "COVARIATES": covariates if with_covariates else None} if tool == "kriging" else {}
        part = run(tool, **common, **extra, **json.loads(parameters), CLAMP_MINIMUM=0)
        total += float(weight) * read_raster(part["OUTPUT"]).values
        if extra:
            variances.append(read_raster(part["OUTPUT_STD_ERROR"]).values ** 2)
            shares.append(float(weight))
    np.testing.assert_allclose(estimate, total, rtol=1e-6)
    if step == 1:  # normal scores have a share
        assert "cannot be made by hand" in result["OUTPUT_METHOD"]
    else:
        factor = float(re.findall(r"is ([\d.]+) times", result["OUTPUT_METHOD"])[0])
        np.testing.assert_allclose(
            std_error, factor * np.sqrt(np.average(variances, axis=0, weights=shares)), rtol=1e-6
        )
    assert any(line[3] for line in lines) == bool(covariates)
    assert column(result["OUTPUT_RANKING"], "weight").sum() == pytest.approx(1)
    assert (np.diff(column(result["OUTPUT_RANKING"], "rmse")) >= 0).all()
    report = (tmp_path / "a.html").read_text()
    assert "How the method was chosen" in report
    assert "slightly optimistic, because all the points were used to fit" in report


def test_five_points_give_a_map_and_a_warning_even_without_validation(tmp_path):
    samples, feedback = meuse().take(slice(0, 150, 30)), Feedback()
    layer = point_layer(samples.coordinates, value=samples.values)
    result = run("auto", feedback, INPUT=layer, FIELD="value", VALIDATION=3, CELL_SIZE=200, OUTPUT=tmp_path / "a.tif")
    assert np.isfinite(read_raster(result["OUTPUT"]).values).all()
    assert any("little better than using the mean" in warning for warning in feedback.warnings)
