"""Scripts pass numpy's numbers wherever they would pass Python's."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingContext

from support.data import MEUSE_MODEL
from support.host import MEUSE, read_raster, run
from variogrid.algorithms.framework.inputs import Inputs


@pytest.mark.parametrize("kind", [np.float64, np.float32, np.int64, np.uint8, np.array])
def test_a_numpy_mean_gives_the_map_of_a_plain_one(tmp_path, kind):
    job = {"INPUT": MEUSE, "FIELD": "elev", "MODEL": MEUSE_MODEL}
    run("kriging", **job, TREND=1, MEAN=55, MAX_POINTS=8, CELL_SIZE=200, OUTPUT=tmp_path / "plain.tif")
    numbers = {"TREND": np.int64(1), "MEAN": kind(55), "MAX_POINTS": kind(8), "CELL_SIZE": kind(200)}
    run("kriging", **job, **numbers, OUTPUT=tmp_path / "numpy.tif")
    plain, other = read_raster(tmp_path / "plain.tif"), read_raster(tmp_path / "numpy.tif")
    np.testing.assert_array_equal(other.values, plain.values)
    assert other.metadata == plain.metadata


@pytest.mark.parametrize(
    "thresholds", [np.float64(300), np.array([300, 500.125]), [np.int32(300), np.float64(500.125)]], ids=str
)
def test_numpy_numbers_serve_for_a_typed_list(tmp_path, thresholds):
    job = {"INPUT": MEUSE, "FIELD": "zinc", "CELL_SIZE": 200}
    typed = "300 500.125" if np.ndim(thresholds) else "300"
    run("probability", **job, THRESHOLDS=typed, OUTPUT=tmp_path / "typed.tif")
    run("probability", **job, THRESHOLDS=thresholds, OUTPUT=tmp_path / "numpy.tif")
    np.testing.assert_array_equal(*(read_raster(tmp_path / name).values for name in ("typed.tif", "numpy.tif")))


def test_every_number_choice_and_switch_of_every_tool_reads_numpy():
    read = 0
    for tool in QgsApplication.processingRegistry().providerById("variogrid").algorithms():
        for definition in tool.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            value = {"number": np.float32(3), "enum": np.int16(1), "boolean": np.bool_(True)}.get(kind)
            if value is None:
                continue
            inputs, read = Inputs(tool, {name: value}, QgsProcessingContext(), None), read + 1
            if kind == "enum":
                assert inputs.choices(name, "ab") == ["b"], (tool.name(), name)
            else:
                assert (inputs.number(name) if kind == "number" else inputs.switch(name)) == value, (tool.name(), name)
    assert read > 300
