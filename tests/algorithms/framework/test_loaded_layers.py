"""Running again onto a file that the project has open."""

import gc
import os
import threading
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from support.host import Feedback, column, point_layer, read_raster, refusal, run
from variogrid.algorithms.framework import loaded_layers, main_thread
from variogrid.engine.io.raster_files.recipe import Recipe

PLACES = np.random.default_rng(0).uniform(0, 100, (12, 2)) + np.array([500_000, 4_000_000])


def survey(level, count=12, crs="EPSG:32631"):
    return {"INPUT": point_layer(PLACES[:count], crs, v=level + np.arange(count) / 100), "FIELD": "v", "CELL_SIZE": 10}


def load(path, name="my map"):
    is_raster = Path(path).suffix in (".tif", ".asc", ".grd", ".xyz", ".nc")
    layer = (QgsRasterLayer if is_raster else QgsVectorLayer)(str(path), name)
    assert layer.isValid()
    return QgsProject.instance().addMapLayer(layer)


def shown(layer):
    return layer.dataProvider().sample(layer.extent().center(), 1)[0]


@pytest.fixture(params=["linux", "windows"])
def system(request, monkeypatch):
    if request.param == "windows":
        request.getfixturevalue("windows")


@pytest.fixture
def windows(monkeypatch):
    """A file that this process has open can be written to, but neither renamed nor replaced."""

    def replace(source, target, real=Path.replace):
        for handle in Path("/proc/self/fd").iterdir():
            with suppress(FileNotFoundError):
                if os.readlink(handle) in (str(source), str(target)):  # noqa: PTH115 (the same on Python 3.9)
                    raise PermissionError(13, "being used by another process")
        return real(source, target)

    monkeypatch.setattr(Path, "replace", replace)
    monkeypatch.setattr(loaded_layers, "DRAWING_TIME", 0.1)


@pytest.mark.parametrize("ending", ["tif", "asc", "grd", "xyz", "nc"])
def test_a_loaded_raster_shows_the_new_map_and_leaves_nothing_of_the_old(tmp_path, system, ending):
    path = tmp_path / f"map.{ending}"
    run("idw", **survey(10), POWER=1, OUTPUT=path)
    layer = load(path)
    layer.setOpacity(0.5)
    assert layer.dataProvider().bandStatistics(1).maximumValue < 11
    run("idw", **survey(70, crs="EPSG:32630"), POWER=3, OUTPUT=path)
    assert 70 < shown(layer) < 71
    assert (layer.name(), layer.crs().authid(), layer.opacity()) == ("my map", "EPSG:32630", 0.5)
    QgsProject.instance().clear()
    gc.collect()
    again = load(path)
    assert again.crs().authid() == "EPSG:32630" and again.dataProvider().bandStatistics(1).minimumValue >= 70
    assert Recipe.from_metadata(read_raster(path).metadata).parameters["POWER"] == 3


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson", "csv"])
def test_a_loaded_vector_layer_gets_the_new_rows_and_keeps_its_style(tmp_path, system, ending):
    path = tmp_path / f"errors.{ending}"
    run("idw", **survey(10), OUTPUT_RESIDUALS=path)
    layer = load(path)
    layer.setFieldAlias(layer.fields().indexOf("error"), "Miss")
    colour = layer.renderer() and layer.renderer().symbol().color().name()
    assert len(list(layer.getFeatures())) == 12
    run("idw", **survey(70, 8), OUTPUT_RESIDUALS=path)
    assert [round(float(feature["observed"])) for feature in layer.getFeatures()] == [70] * 8
    assert layer.featureCount() == 8 and layer.fields().field("error").alias() == "Miss"
    assert colour == (layer.renderer() and layer.renderer().symbol().color().name())


def test_a_loaded_table_of_a_geopackage_is_read_again(tmp_path):
    def table(name):
        return f"ogr:dbname='{tmp_path / 'site.gpkg'}' table=\"{name}\" (geom)"

    other = load(run("idw", **survey(5), OUTPUT_RESIDUALS=table("other"))["OUTPUT_RESIDUALS"], "other")
    layer = load(run("idw", **survey(10), OUTPUT_RESIDUALS=table("errors"))["OUTPUT_RESIDUALS"])
    assert layer.featureCount() == 12
    run("idw", **survey(70, 8), OUTPUT_RESIDUALS=table("errors"))
    assert (layer.featureCount(), other.featureCount()) == (8, 12) and column(layer, "observed").min() == 70
    assert 'erase the layer "' in refusal("idw", **survey(70), OUTPUT_RESIDUALS=tmp_path / "site.gpkg")


def test_a_raster_can_be_smoothed_onto_itself(tmp_path, windows):
    path = tmp_path / "map.tif"
    before = read_raster(run("nearest", **survey(10), OUTPUT=path)["OUTPUT"]).values
    run("smooth", INPUT=path, OUTPUT=path)
    assert read_raster(path).values.std() < before.std()


def test_a_layer_that_is_being_edited_is_named_before_the_work(tmp_path):
    run("idw", **survey(10), OUTPUT_RESIDUALS=tmp_path / "errors.gpkg")
    layer, log = load(tmp_path / "errors.gpkg", "my errors"), Feedback()
    layer.startEditing()
    message = refusal("idw", feedback=log, **survey(70), OUTPUT_RESIDUALS=tmp_path / "errors.gpkg")
    assert '"my errors" is being edited' in message and "Using" not in log.text and layer.isEditable()
    layer.rollBack()


@pytest.mark.parametrize("is_loaded", [True, False])
def test_a_file_that_is_open_elsewhere_is_refused_before_the_work(tmp_path, windows, is_loaded):
    path, log = tmp_path / "map.tif", Feedback()
    run("idw", **survey(10), OUTPUT=path)
    layer = load(path) if is_loaded else None
    with path.open("rb"):
        message = refusal("idw", feedback=log, **survey(70), OUTPUT=path)
    assert ('the layer "my map" is also open elsewhere' if is_loaded else "being used by another process") in message
    assert "Using" not in log.text and 10 < shown(layer or load(path)) < 11


def test_a_run_in_the_background_refreshes_the_layer(tmp_path, system):
    path, context, log, ended = str(tmp_path / "map.tif"), QgsProcessingContext(), Feedback(), []
    layer = load(run("idw", **survey(10), OUTPUT=path)["OUTPUT"])
    context.setProject(QgsProject.instance())
    parameters = {**survey(70), "OUTPUT": path}
    tool = QgsApplication.processingRegistry().algorithmById("variogrid:idw")
    task = QgsProcessingAlgRunnerTask(tool, parameters, context, log)
    task.executed.connect(lambda succeeded, _: ended.append(succeeded))
    QgsApplication.taskManager().addTask(task)
    while not ended:
        QgsApplication.processEvents()
    assert ended == [True] and 70 < shown(layer) < 71


def test_a_script_that_holds_the_main_thread_still_gets_its_file(tmp_path, monkeypatch):
    monkeypatch.setattr(main_thread, "PATIENCE", 0.1)
    path, log = tmp_path / "map.tif", Feedback()
    load(run("idw", **survey(10), OUTPUT=path)["OUTPUT"])
    parameters = survey(70)
    thread = threading.Thread(target=lambda: run("idw", log, **parameters, OUTPUT=path))
    thread.start()
    thread.join()
    QgsApplication.processEvents()
    assert read_raster(path).values.min() >= 70 and '"my map" still shows the earlier version' in log.text
