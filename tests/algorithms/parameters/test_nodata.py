import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsApplication

from support.host import MEUSE, MEUSE_AREA, Feedback, point_layer, read_raster, refusal, run

MASKED = {"INPUT": MEUSE, "FIELD": "zinc", "MASK": MEUSE_AREA, "CELL_SIZE": 200}


def code_and_mask(path):
    dataset = gdal.Open(str(path))
    band = dataset.GetRasterBand(1)
    return band.GetNoDataValue(), np.frombuffer(band.GetMaskBand().ReadRaster(), np.uint8) > 0


def test_every_tool_that_writes_rasters_gives_dialogs_a_number_and_scripts_nan():
    for tool in QgsApplication.processingRegistry().providerById("variogrid").algorithms():
        nodata = tool.parameterDefinition("NODATA")
        writes = any(one.type() == "rasterDestination" for one in tool.parameterDefinitions())
        assert (nodata is not None) == writes, tool.id()
        assert not writes or (nodata.defaultValue(), nodata.defaultValueForGui()) == (None, -999_999)


@pytest.mark.parametrize("ending", ["tif", "asc", "xyz", "nc"])
def test_empty_cells_get_the_code_and_the_others_are_unchanged(tmp_path, raster_backend, ending):
    plain = read_raster(run("idw", **MASKED, OUTPUT=tmp_path / "plain.tif")["OUTPUT"]).values
    assert np.isnan(code_and_mask(tmp_path / "plain.tif")[0]) and np.isnan(plain).any()
    coded = run("idw", **MASKED, NODATA=-77, OUTPUT=tmp_path / f"coded.{ending}")["OUTPUT"]
    np.testing.assert_array_equal(read_raster(coded).values.astype(np.float32), np.where(np.isnan(plain), -77, plain))
    assert code_and_mask(coded)[0] == -77


@pytest.mark.parametrize("data_type", [0, 1])
@pytest.mark.parametrize("code", [0, -40, 12.3])
def test_a_value_that_equals_the_code_leaves_no_hole(tmp_path, code, data_type):
    layer, log = point_layer([(0, 0), (900, 0), (0, 900)], v=[code, 5, 7]), Feedback()
    made = run("nearest", log, INPUT=layer, FIELD="v", NODATA=code, DATA_TYPE=data_type, OUTPUT=tmp_path / "map.tif")
    assert code_and_mask(made["OUTPUT"])[1].all() and "choose a nodata value" in log.text
    assert read_raster(made["OUTPUT"]).values[-1, 0] == pytest.approx(code, rel=1.2e-6, abs=1e-30)


def test_a_code_that_the_type_cannot_hold_is_refused(tmp_path):
    assert "too large" in refusal("idw", **MASKED, NODATA=-1e300, OUTPUT=tmp_path / "map.tif")
