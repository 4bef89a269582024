"""Every tool's Run button and every menu entry, pressed as a user would."""

import sys

import numpy as np
import pytest
import qgis.gui
import qgis.utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QTranslator
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QScrollArea
from qgis.utils import iface

from support.data import EXAMPLES, MEUSE_MODEL
from support.desktop import add_layer, plugin_menus, tool_dialogs, wait
from support.dialogs import press_run
from support.host import MEUSE_AREA, run
from support.rasters import make_raster
from variogrid.engine.common.wording import set_translator
from variogrid.provider.dialogs import open_in_designer, open_tool
from variogrid.provider.samples import load_sample
from variogrid.provider.translation import CATALOGUES, CONTEXT

PROVIDER = QgsApplication.processingRegistry().providerById("variogrid")
NAMES = [tool.name() for tool in PROVIDER.algorithms()]


def answers_for(name, points, folder):
    """What the tool needs beyond its dialog's defaults."""

    def raster(bands=1, names=()):
        values = np.random.default_rng(0).uniform(100, 900, (bands, 20, 15))
        path = make_raster(folder / "grid.tif", values, (178_500, 200, 0, 333_700, 0, -200), "EPSG:28992", names)
        return add_layer(QgsRasterLayer(path, "grid")).id()

    def table():
        return add_layer(run("variogram", INPUT=points, FIELD="zinc", OUTPUT="memory:")["OUTPUT"]).id()

    def text_grid():
        (folder / "grid.xyz").write_text("x y v\n0 0 1\n1 0 2\n0 1 3\n1 1 4\n")
        return str(folder / "grid.xyz")

    zinc = {"INPUT": points.id(), "FIELD": "zinc", "FIELDS": ["zinc"], "CELL_SIZE": 200}
    own = {
        "averagevariograms": lambda: {"INPUT": [table(), table()]},
        "cokriging": lambda: {**zinc, "SECONDARY": points.id(), "SECONDARY_FIELDS": ["lead"]},
        "collocatedcokriging": lambda: {**zinc, "COVARIATES": [raster()]},
        "drillholes": lambda: {
            name: str(EXAMPLES / f"copper_{name.lower()}.csv") for name in ("COLLARS", "SURVEYS", "INTERVALS")
        },
        "exportgrid": lambda: {"INPUT": raster()},
        "fitvariogram": lambda: {"INPUT": table()},
        "importgrid": lambda: {"INPUT": text_grid()},
        "importpoints": lambda: {"INPUT": str(EXAMPLES / "meuse.csv")},
        "kriging3d": lambda: {**zinc, "Z_FIELD": "elev"},
        "mapsheet": lambda: {"INPUT": raster()},
        "probability": lambda: {**zinc, "THRESHOLDS": "300, 500, 1000"},
        "resampling": lambda: {**zinc, "MODEL": MEUSE_MODEL},
        "samplingdesign": lambda: {"AREA": add_layer(QgsVectorLayer(MEUSE_AREA, "area")).id(), "SITES": 5},
        "slice": lambda: {"INPUT": raster(3, ["z=0", "z=5", "z=10"])},
        "smooth": lambda: {"INPUT": raster()},
        "spacetime": lambda: {**zinc, "TIME_FIELD": "ffreq"},
        "summarise": lambda: {"INPUT": raster(4)},
        "supportvariance": lambda: {"MODEL": MEUSE_MODEL, "BLOCK_SIZE": "100"},
        "validatesurface": lambda: {**zinc, "RASTER": raster()},
        "view3d": lambda: {"INPUT": [raster()]},
        "zones": lambda: {"INPUT": [raster()]},
    }
    return own.get(name, lambda: zinc)()


@pytest.mark.parametrize("name", NAMES)
def test_the_run_button_gives_every_ticked_output(meuse, tmp_path, name):
    dialog = open_tool(f"variogrid:{name}", answers_for(name, meuse, tmp_path))
    before = set(QgsProject.instance().mapLayers())
    succeeded, results = press_run(dialog)
    assert succeeded
    ticked = [one for one in dialog.algorithm().destinationParameterDefinitions() if one.createByDefault()]
    assert all(results.get(output.name()) for output in ticked)
    loaded = [layer for key, layer in QgsProject.instance().mapLayers().items() if key not in before]
    if name == "mapsheet":  # its only layer is a coloured copy of the grey raster
        loaded.pop()
    whole = [layer for layer in loaded if not layer.source().startswith("vrt://")]  # the others are their bands
    assert len(whole) == sum(output.type() != "fileDestination" for output in ticked)
    assert all(layer.isValid() for layer in loaded)
    for layer in (layer for layer in loaded if isinstance(layer, QgsRasterLayer)):
        assert layer.dataProvider().sourceNoDataValue(1) == -999_999


def test_running_again_shows_the_new_map_in_the_same_layer(meuse, tmp_path):
    iface.mapCanvas().setRenderFlag(True)
    dialog, found = open_tool("variogrid:idw", {}), []
    for field in ("zinc", "elev"):
        dialog.setParameters({"INPUT": meuse.id(), "FIELD": field, "CELL_SIZE": 50})
        dialog.mainWidget().wrappers["OUTPUT"].setParameterValue(str(tmp_path / "map.tif"), QgsProcessingContext())
        assert press_run(dialog)[0]
        (layer,) = [layer for layer in QgsProject.instance().mapLayers().values() if layer is not meuse]
        found.append((layer.id(), layer.name()[:4], layer.dataProvider().sample(layer.extent().center(), 1)[0]))
    assert found[0][0] == found[1][0] and found[0][2] > 100 and 5 < found[1][2] < 11
    assert 5 < layer.renderer().classificationMax() < 11


def test_every_menu_entry_does_something(meuse):
    def entries(menu):
        return [entry for action in menu.actions() for entry in (entries(action.menu()) if action.menu() else [action])]

    def shown():
        return {window for window in QApplication.topLevelWidgets() if window.isVisible()}

    # check_help.py presses Manual, with no browser to start.
    for action in (action for action in entries(*plugin_menus()) if action.text() not in ("", "Manual")):
        before = shown()
        action.trigger()
        wait(lambda before=before: shown() - before or iface.messageBar().items(), 10)
        for window in shown() - before:
            assert window.close()
        iface.messageBar().clearWidgets()


def test_a_sample_model_opens_in_a_qgis_that_has_no_modeler_dialog(monkeypatch):
    monkeypatch.setitem(sys.modules, "processing.modeler.ModelerDialog", None)
    assert open_in_designer(load_sample("import_zones")) in tool_dialogs()


@pytest.fixture(params=["en", "es"])
def language(request):
    """Variogrid's texts and QGIS's own."""
    ours, qgis_own = QTranslator(), QTranslator()
    if request.param == "es":
        assert ours.load("variogrid_es", str(CATALOGUES)) and qgis_own.load("qgis_es", QgsApplication.i18nPath())
        set_translator(lambda text: ours.translate(CONTEXT, text.encode()) or text)
        QApplication.installTranslator(qgis_own)
    yield
    QApplication.removeTranslator(qgis_own)
    set_translator(None)


def test_no_dialog_is_cut_off_at_its_first_size(meuse, language):
    cut = []
    for name in NAMES:
        dialog = open_tool(f"variogrid:{name}", {})
        dialog.resize(688, 523)  # QGIS's own, which it replaces by the last one used
        dialog.activateWindow()
        assert QTest.qWaitForWindowActive(dialog.window(), 30_000)
        for group in dialog.findChildren(qgis.gui.QgsCollapsibleGroupBox):
            group.setCollapsed(False)
        QTest.qWait(20)
        area = dialog.mainWidget().findChild(QScrollArea)
        cut += [name] * (area.widget().minimumSizeHint().width() > area.viewport().width())
        dialog.close()
    assert cut == []
