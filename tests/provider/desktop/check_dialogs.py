"""Every tool in Processing's own windows, and the menu entries that open them."""

import numpy as np
import pytest
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsModelDesignerDialog
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface

from support.data import EXAMPLES, MEUSE_MODEL
from support.data import meuse as meuse_samples
from support.desktop import add_layer, choose_from_menu, click, collect, messages, tool_dialogs, wait
from support.host import MEUSE_AREA, point_layer, read_raster, run, transformed
from variogrid.provider.dialogs import open_tool
from variogrid.provider.samples import sample_titles


def tools():
    return QgsApplication.processingRegistry().providerById("variogrid").algorithms()


def offers_on_layer():
    menu = iface.layerTreeView().menuProvider().createContextMenu()
    return [action for action in menu.actions() if action.text() == "Repeat this map…" and action.isVisible()]


@pytest.mark.parametrize("identifier", [tool.id() for tool in tools()])
def test_a_tool_opens_in_its_dialog_in_batch_mode_and_in_the_modeler(identifier):
    tool = QgsApplication.processingRegistry().createAlgorithmById(identifier)
    names = {definition.name() for definition in tool.parameterDefinitions()}
    assert set(open_tool(identifier, {}).mainWidget().wrappers) == names
    batch = BatchAlgorithmDialog(tool.create(), iface.mainWindow())
    table = batch.mainWidget().tblParameters
    assert sum(table.cellWidget(1, column) is not None for column in range(table.columnCount())) == len(names)
    batch.deleteLater()
    model = QgsProcessingModelAlgorithm()
    step = ModelerParametersDialog(tool, model)
    assert step.createAlgorithm().algorithmId() == identifier
    step.deleteLater()
    collect()


@pytest.mark.parametrize("in_degrees", [False, True])
def test_repeating_a_map_gives_the_same_map(meuse, tmp_path, in_degrees):
    mask = add_layer(QgsVectorLayer(MEUSE_AREA, "area"))
    river = add_layer(QgsRasterLayer(str(EXAMPLES / "meuse_river_distance.tif"), "river"))
    assert offers_on_layer() == []
    points, grid = meuse, {"CELL_SIZE": 100 / 3}
    if in_degrees:
        samples = meuse_samples(log=False)
        degrees = transformed(samples.coordinates, "EPSG:28992", "EPSG:4326")
        points, grid = add_layer(point_layer(degrees, "EPSG:4326", zinc=samples.values)), {"CELL_SIZE": 1 / 1200}
    answers = {"INPUT": points, "FIELD": "zinc", "TRANSFORM": 1, "MODEL": MEUSE_MODEL, "MAX_POINTS": 12, **grid}
    first = run("kriging", **answers, MASK=mask, COVARIATES=[river], OUTPUT=tmp_path / "first.tif")["OUTPUT"]
    add_layer(QgsRasterLayer(first, "first"))
    (action,) = offers_on_layer()
    action.trigger()
    (dialog,) = tool_dialogs()
    assert messages(dialog.messageBar()) == ""
    outputs = {"OUTPUT": tmp_path / "second.tif", "OUTPUT_STD_ERROR": None, "REPORT": None}
    second = run("kriging", **{**dialog.createProcessingParameters(), **outputs})["OUTPUT"]
    assert read_raster(second).values.shape == read_raster(first).values.shape
    # The dialog keeps 8 decimals of a cell size, so the last of 50 cells may be 2.5e-7 degrees, or 3 cm, away.
    np.testing.assert_allclose(
        read_raster(second).centres, read_raster(first).centres, rtol=0, atol=grid["CELL_SIZE"] / 3000
    )
    assert np.nanmedian(np.abs(read_raster(second).values / read_raster(first).values - 1)) < 1e-4


def test_repeating_says_what_is_missing(meuse, tmp_path):
    choose_from_menu("Repeat this map…")
    assert "first select a raster" in messages(iface.messageBar())
    add_layer(QgsRasterLayer(str(EXAMPLES / "meuse_river_distance.tif"), "river"))
    choose_from_menu("Repeat this map…")
    assert "has no record of Variogrid's settings" in messages(iface.messageBar())
    meuse.setName("<i>wells")
    made = run("tin", INPUT=meuse, FIELD="zinc", CELL_SIZE=200, OUTPUT=tmp_path / "map.tif")["OUTPUT"]
    QgsProject.instance().removeMapLayer(meuse)
    add_layer(QgsRasterLayer(made, "map"))
    choose_from_menu("Repeat this map…")
    (dialog,) = tool_dialogs()
    assert 'The layer "&lt;i&gt;wells" is not in the project' in messages(dialog.messageBar())


@pytest.mark.parametrize("title", sample_titles().values())
def test_a_sample_model_opens_in_the_designer_and_runs(meuse, title):
    choose_from_menu("Sample models", title)
    (designer,) = [
        window
        for window in QApplication.topLevelWidgets()
        if isinstance(window, QgsModelDesignerDialog) and window.isVisible()
    ]
    assert (designer.model().name(), designer.model().sourceFilePath()) == (title, "")
    assert designer.model().validate() == (True, [])
    answers = {"points": meuse.id(), "field": "zinc", "cell_size": 100, "realisations": 4, "thresholds": "500"}
    answers.update(file=str(EXAMPLES / "meuse.csv"), crs="EPSG:28992", column="elev", interval=250)
    finished = []

    def press_run():
        (dialog,) = tool_dialogs()
        try:
            dialog.setParameters(answers)
            dialog.algorithmFinished.connect(lambda succeeded, _: finished.append(succeeded))
            click(dialog.runButton())
            wait(lambda: finished, 60)
        finally:
            dialog.close()

    QTimer.singleShot(0, press_run)  # the designer waits for its dialog to close
    designer.actionRun().trigger()
    assert finished == [True]
    assert any(isinstance(layer, QgsRasterLayer) for layer in QgsProject.instance().mapLayers().values())
    designer.setDirty(False)
    assert designer.close()
