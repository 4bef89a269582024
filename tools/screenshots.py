"""Photographs the editor, the sample models and every tool's dialog into build/screenshots/LANGUAGE/.

Usage: tools/desktop.sh tools/screenshots.py [LANGUAGE]. ONLY=editor, models or tools takes just those.
"""

import os
from typing import Any

import qgis.utils
from qgis import processing
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication

from variogrid.provider.dialogs import open_in_designer, open_tool
from variogrid.provider.samples import load_sample, sample_titles

iface, wait, photograph, ROOT = (globals()[name] for name in ("iface", "wait", "photograph", "ROOT"))
FOLDER = ROOT / "build" / "screenshots" / QgsApplication.locale()


def add_examples() -> Any:
    """Gives the points."""
    examples = ROOT / "examples"
    points = QgsVectorLayer(str(examples / "meuse.geojson"), "meuse")
    distance = QgsRasterLayer(str(examples / "meuse_river_distance.tif"), "meuse_river_distance")
    QgsProject.instance().addMapLayers([distance, points])
    iface.setActiveLayer(points)
    return points


def photograph_editor(points: Any) -> None:
    menu = qgis.utils.plugins["variogrid"].menu
    menu.open_editor()
    editor, choices, commands = menu.editor, menu.editor.choices, menu.editor.commands

    def settle() -> None:
        wait(lambda: editor.session.job is None, settle=0)

    def take(name: str) -> None:
        settle()
        photograph(editor, FOLDER / f"editor-{name}.png")

    def take_steps(name: str) -> None:
        for number, button in enumerate(editor.guide.buttons, start=1):
            button.click()
            take(f"{name}-{number}")
        editor.guide.buttons[1].click()

    take("empty")
    choices.field.setField("zinc")
    take("skewed")
    choices.transform.setCurrentIndex(1)
    take_steps("step")
    editor.handover.probability.click()
    settle()
    for window in QApplication.topLevelWidgets():
        if window.isVisible() and window not in (editor, iface.mainWindow()):
            photograph(window, FOLDER / "editor-probability.png")
            window.close()
    commands.anisotropy.click()
    settle()
    choices.azimuth.setValue(35)
    settle()
    commands.fit_values.click()
    editor.preview.error.click()
    take("directions")
    editor.preview.error.click()
    choices.second.setField("elev")
    take_steps("cokriging")
    commands.add.click()
    editor.structures.rows[1]["cross_sill"].entered.emit(-0.6)
    take("not-valid")
    parameters = {"INPUT": points, "TARGET_CRS": "EPSG:4326", "OUTPUT": "memory:meuse in degrees"}
    choices.second.setField("")
    editor.session.show_directions(False)
    choices.layer.setLayer(
        QgsProject.instance().addMapLayer(processing.run("native:reprojectlayer", parameters)["OUTPUT"])
    )
    settle()
    commands.add.click()
    take("degrees")
    QgsApplication.setUITheme("Night Mapping")
    choices.second.setField("copper")
    choices.second_transform.setCurrentIndex(1)
    take("dark")


def photograph_models() -> None:
    for name in sample_titles():
        designer = open_in_designer(load_sample(name))
        designer.resize(1340, 720)
        photograph(designer, FOLDER / f"model-{name}.png")
        designer.close()


def photograph_tools() -> None:
    for tool in QgsApplication.processingRegistry().providerById("variogrid").algorithms():
        dialog = open_tool(tool.id(), {})
        dialog.resize(940, 900)
        photograph(dialog, FOLDER / f"{tool.name()}.png")
        dialog.close()
    toolbox = qgis.utils.plugins["processing"].toolbox
    toolbox.show()
    toolbox.setFloating(True)
    toolbox.resize(380, 980)
    tree = toolbox.algorithmTree.model()
    toolbox.algorithmTree.expandRecursively(tree.match(tree.index(0, 0), Qt.ItemDataRole.DisplayRole, "Variogrid")[0])
    toolbox.algorithmTree.scrollToBottom()
    photograph(toolbox, FOLDER / "toolbox.png")


meuse = add_examples()
# The editor is last: its dark theme cannot be taken off again.
parts = {"tools": photograph_tools, "models": photograph_models, "editor": lambda: photograph_editor(meuse)}
for part in os.environ.get("ONLY", "").split() or parts:
    parts[part]()
print(FOLDER)
