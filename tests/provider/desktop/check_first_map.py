"""A newcomer's way from the example data to a printed map."""

from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QComboBox, QToolButton, QTreeWidget
from qgis.utils import iface

from support.data import EXAMPLES
from support.desktop import add_layer, choose_from_menu, pick, tool_dialogs, type_in, wait
from support.dialogs import press_run, wrapper
from support.host import MEUSE, MEUSE_AREA, point_layer, run
from support.project import legend_lines, load, named, panel
from variogrid.provider.dialogs import adjust_tool_dialog, open_tool


@pytest.fixture(autouse=True)
def _empty_project():
    QgsProject.instance().clear()


def listed_results():
    tree = iface.mainWindow().findChild(QTreeWidget, "treeResults")
    return [tree.topLevelItem(row).text(0).rpartition(" [")[0] for row in range(tree.topLevelItemCount())]


def finish(dialog):
    succeeded, results = press_run(dialog)
    assert succeeded
    dialog.close()
    return results


def test_from_the_csv_to_a_pdf_in_two_dialogs_after_the_import():
    finish(open_tool("variogrid:importpoints", {"INPUT": str(EXAMPLES / "meuse.csv"), "CRS": "EPSG:28992"}))
    add_layer(QgsVectorLayer(MEUSE_AREA, "area"))  # filled, on top and selected
    (button,) = [one for one in iface.pluginToolBar().findChildren(QToolButton) if one.text().startswith("Automatic")]
    button.click()
    (dialog,) = tool_dialogs()
    pick(wrapper(dialog, "FIELD").wrappedWidget(), "zinc")
    finish(dialog)
    assert panel() == ["meuse", {"zinc (automatic)": ["zinc (automatic)", "-zinc (automatic, standard error)"]}, "area"]
    assert listed_results()[0] == "zinc (automatic)" and legend_lines(named("zinc (automatic)"))[0] == "zinc"

    choose_from_menu("Map sheet…")
    (dialog,) = tool_dialogs()
    type_in(wrapper(dialog, "UNITS").wrappedWidget(), "mg/kg", None)
    results = finish(dialog)
    layout = QgsProject.instance().layoutManager().layoutByName("zinc")
    assert Path(results["OUTPUT"]).read_bytes().startswith(b"%PDF") and listed_results()[0] == "zinc (map sheet)"
    assert [layer.name() for layer in layout.itemById("map").layers()] == ["meuse", "zinc (automatic)"]
    assert layout.itemById("standard error legend").title() == "Standard error (mg/kg)"
    designer = iface.openLayoutDesigner(layout)
    wait(designer.window().isVisible)
    designer.close()
    QgsProject.instance().layoutManager().clear()


def test_the_example_data_load_once_with_the_points_on_top():
    for _ in range(2):
        choose_from_menu("Load the example data")
    assert panel() == ["meuse", "meuse_area", "-meuse_river_distance"]
    assert iface.activeLayer() is named("meuse") and iface.mapCanvas().extent().contains(named("meuse").extent())


def test_the_field_is_called_optional_only_for_points_with_a_z(meuse):
    add_layer(point_layer([[0, 0, 5], [1, 1, 6]], name="soundings"))
    dialog = open_tool("variogrid:auto", {"INPUT": meuse.id()})
    label, layers = (
        wrapper(dialog, "FIELD").wrappedLabel(),
        wrapper(dialog, "INPUT").wrappedWidget().findChild(QComboBox),
    )
    assert label.text() == "Field with the values"
    pick(layers, "soundings [EPSG:32631]")
    assert label.text() == "Field with the values [optional]"


def test_a_saved_map_opens_with_its_legend(tmp_path):
    run("nearest", INPUT=MEUSE, FIELD="zinc", CELL_SIZE=100, OUTPUT=tmp_path / "map.tif")
    layer = iface.addRasterLayer(str(tmp_path / "map.tif"), "map")
    wait(lambda: legend_lines(layer)[0] == "zinc", 5)
    assert legend_lines(layer)[1].startswith("≤ ")


def test_the_layers_of_bands_follow_their_project_to_another_folder(meuse, tmp_path):
    settings = {"INPUT": meuse, "FIELD": "zinc", "THRESHOLDS": "300 800", "CELL_SIZE": 200, "VALIDATION": 3}
    load("probability", **settings, OUTPUT=tmp_path / "old" / "maps" / "chance.tif")
    QgsProject.instance().setCrs(meuse.crs())  # or QGIS would stop to ask for a transformation
    QgsProject.instance().removeMapLayer(meuse)
    assert QgsProject.instance().write(str(tmp_path / "old" / "project.qgs"))
    QgsProject.instance().clear()
    (tmp_path / "old").rename(tmp_path / "new")
    assert QgsProject.instance().read(str(tmp_path / "new" / "project.qgs"))
    assert named("zinc > 800").isValid() and named("zinc > 800").source().endswith("new/maps/chance.tif?bands=2")


def test_a_batch_dialog_opens_without_an_error(meuse):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialog = BatchAlgorithmDialog(
        QgsApplication.processingRegistry().createAlgorithmById("variogrid:auto"), iface.mainWindow()
    )
    dialog.show()
    adjust_tool_dialog(None, dialog)
    assert dialog.property("variogrid_adjusted")
