"""What users saved with each release, in a folder of its own, still opens and gives the same result."""

import json
import shutil
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsProject, QgsRasterLayer, QgsVectorLayer

from released.make import AREA, MODEL_ANSWERS, POINTS, RASTERS, RIVER, required_parameters
from support.host import read_raster, run
from variogrid import engine
from variogrid.engine import VariogramModel
from variogrid.engine.io.raster_files.reader import RasterReader
from variogrid.engine.io.raster_files.recipe import Recipe
from variogrid.provider.repeat import read_repetition


@pytest.fixture(params=sorted(Path(__file__).parent.glob("[0-9]*")), ids=lambda path: path.name)
def release(request, tmp_path):
    """A copy, since QGIS writes statistics beside the rasters that it opens."""
    return shutil.copytree(request.param, tmp_path / "saved")


def assert_same(new, old):
    with RasterReader(new) as now, RasterReader(old) as then:
        assert now.grid.bounds == pytest.approx(then.grid.bounds, rel=1e-12)
        assert now.band_names == then.band_names or then.band_names == [""]  # GDAL names no lone band of a NetCDF
        values = then.read_bands()
        np.testing.assert_allclose(now.read_bands(), values, rtol=0, atol=1e-6 * np.nanmax(np.abs(values)))


@pytest.mark.parametrize("name", [*RASTERS, "error.tif", "contours.tif"])
def test_a_recipe_gives_its_raster_again(release, name, tmp_path):
    layers = [QgsVectorLayer(POINTS, "meuse"), QgsVectorLayer(AREA, "meuse_area")]
    QgsProject.instance().addMapLayers([*layers, QgsRasterLayer(RIVER, "meuse_river_distance")])
    repetition = read_repetition(QgsRasterLayer(str(release / name)))
    output = "OUTPUT_STD_ERROR" if name == "error.tif" else "OUTPUT"
    assert repetition.remarks == []
    made = run(repetition.tool.partition(":")[2], **repetition.parameters, **{output: tmp_path / "again.tif"})
    assert_same(made[output], release / name)


def test_a_variogram_table_gives_its_model_again(release):
    saved = json.loads((release / "variogram.json").read_text())
    fitted = run("fitvariogram", INPUT=release / "variogram.csv", SHAPE=saved["SHAPE"])["OUTPUT_MODEL"]
    assert fitted == saved["OUTPUT_MODEL"] == str(VariogramModel.parse(saved["OUTPUT_MODEL"]))


def test_a_3d_grid_opens_with_its_levels(release, tmp_path):
    imported = run("importgrid", INPUT=release / "volume.dat", OUTPUT=tmp_path / "imported.tif")["OUTPUT"]
    assert_same(imported, release / "volume.tif")
    with RasterReader(release / "volume.tif") as reader:
        height, level = float(reader.band_names[1].removeprefix("z=")), reader.read(band=2)
    cut = run("slice", INPUT=release / "volume.tif", HEIGHT=height, OUTPUT=tmp_path / "level.tif")["OUTPUT"]
    np.testing.assert_array_equal(read_raster(cut).values, level)


def test_a_saved_model_runs(release, tmp_path):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(release / "contours.model3")) and model.validate() == (True, [])
    outputs = {one.description(): one.name() for one in model.destinationParameterDefinitions()}
    paths = {**dict.fromkeys(outputs.values(), "TEMPORARY_OUTPUT"), outputs["Map"]: str(tmp_path / "map.tif")}
    processing.run(model, {**MODEL_ANSWERS, **paths})
    new, old = (read_raster(path) for path in (tmp_path / "map.tif", release / "contours.tif"))
    assert len({Recipe.from_metadata(raster.metadata).parameters["MODEL"] for raster in (new, old)}) == 1
    assert_same(tmp_path / "map.tif", release / "contours.tif")


def test_no_tool_requires_a_parameter_that_a_saved_model_lacks(release):
    now = required_parameters()
    for tool, names in json.loads((release / "required.json").read_text()).items():
        assert set(now[tool].split()) <= set(names.split()), tool


def test_the_imports_that_the_manual_of_1_0_shows():
    shown = {
        "experimental": ["experimental_variogram"],
        "fitting": ["assess_model", "fit_variogram"],
        "lags": ["Direction"],
        "maps": ["LagGrid", "suggested_axes", "variogram_map"],
    }
    for module, names in shown.items():
        found = import_module(f"variogrid.engine.variograms.{module}")
        assert all(getattr(found, name) is getattr(engine, name) for name in names)
