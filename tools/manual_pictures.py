"""Follow the walk-throughs in desktop QGIS and photograph them: tools/desktop.sh tools/manual_pictures.py"""

from __future__ import annotations

import os
import tempfile
from pathlib import Path
from typing import Any

from PIL import Image, ImageOps
from qgis.core import (
    QgsInterval,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsTemporalNavigationObject,
    QgsTemporalUtils,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWebKitWidgets import QWebView
from qgis.PyQt.QtWidgets import QDockWidget

from variogrid.provider.dialogs import open_tool

# desktop.py gives the script these.
iface, wait, photograph, ROOT = (globals()[name] for name in ("iface", "wait", "photograph", "ROOT"))
PROJECT = QgsProject.instance()


def save(widget: Any, name: str) -> None:
    photograph(widget, f"{name}.png")
    keep(Image.open(f"{name}.png").convert("RGB"), name)


def keep(picture: Any, name: str) -> None:
    """With a palette, which makes the file a third of the size."""
    path = ROOT / "docs" / "images" / f"{name}.png"
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1, dither=Image.Dither.NONE).save(path, optimize=True)


def run_dialog(tool: str, picture: str | None, **parameters: Any) -> dict[str, Any]:
    """Fill in a tool's dialog and press Run."""
    dialog = open_tool(tool, parameters)
    dialog.resize(860, 640)
    if picture:
        save(dialog, picture)
    dialog.runButton().click()
    wait(dialog.results, seconds=400)
    results = dict(dialog.results())
    dialog.close()
    return results


def save_report(path: str, name: str, height: int) -> None:
    view = QWebView()
    view.setFixedSize(900, height)
    loaded: list[bool] = []
    view.loadFinished.connect(loaded.append)
    view.load(QUrl.fromLocalFile(path))
    view.show()
    wait(lambda: loaded)
    save(view, name)
    view.close()


def layer_from(source: str) -> Any:
    return next(layer for layer in PROJECT.mapLayers().values() if source in (layer.id(), layer.source().split("|")[0]))


def finish_map(surface: Any) -> None:
    for dock in iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    iface.mainWindow().resize(1000, 760)
    iface.mainWindow().resizeDocks(
        [iface.mainWindow().findChild(QDockWidget, "Layers")], [310], Qt.Orientation.Horizontal
    )
    show_map(surface.extent().buffered(80), "tutorial-map")
    title = "Zinc in the topsoil beside the Meuse"
    sheet = run_dialog("variogrid:mapsheet", None, INPUT=surface, TITLE=title, UNITS="mg/kg", OUTPUT="sheet.png")
    page = Image.open(sheet["OUTPUT"]).convert("RGB")
    page.thumbnail((900, 900), Image.Resampling.LANCZOS)
    keep(ImageOps.expand(page, 1, "#b8c0c8"), "map-sheet")


def show_map(extent: Any, picture: str) -> None:
    iface.messageBar().clearWidgets()
    wait()
    iface.mapCanvas().setExtent(extent)
    iface.mapCanvas().refresh()
    wait(settle=2)
    save(iface.mainWindow(), picture)


def follow_the_plume() -> None:
    """The steps of docs/monitoring.md."""
    PROJECT.clear()
    book = "examples/laboratory.xlsx"
    imported = run_dialog(
        "variogrid:importpoints", None, INPUT=book, LOCATIONS=book, SPREAD_COLUMN="Analyte", CRS="EPSG:25830"
    )
    wells = layer_from(imported["OUTPUT"])
    run_dialog("variogrid:spacetime", None, INPUT=wells, FIELD="Benzene", TIME_FIELD="Date", TRANSFORM=1)
    for dock in iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock.objectName() in ("Layers", "Temporal Controller"))
    controller = iface.mapCanvas().temporalController()
    controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.Animated)
    controller.setTemporalExtents(QgsTemporalUtils.calculateTemporalRangeForProject(PROJECT))
    controller.setFrameDuration(QgsInterval(3, QgsUnitTypes.TemporalUnit.TemporalMonths))
    controller.setCurrentFrameNumber(2)
    iface.mainWindow().resize(1250, 760)
    docks = [iface.mainWindow().findChild(QDockWidget, name) for name in ("Layers", "Temporal Controller")]
    iface.mainWindow().resizeDocks(docks[:1], [290], Qt.Orientation.Horizontal)
    iface.mainWindow().resizeDocks(docks[1:], [100], Qt.Orientation.Vertical)
    show_map(wells.extent().buffered(20), "monitoring")


def main(folder: Path) -> None:
    # A relative path, so that the pictures show no folder of this computer.
    (folder / "examples").symlink_to(ROOT / "examples")
    os.chdir(folder)
    imported = run_dialog("variogrid:importpoints", "tutorial-import", INPUT="examples/meuse.csv", CRS="EPSG:28992")
    points = layer_from(imported["OUTPUT"])
    described = run_dialog("variogrid:describe", None, INPUT=points, FIELDS=["zinc"])
    save_report(described["REPORT"], "tutorial-describe", 345)
    mask = PROJECT.addMapLayer(QgsVectorLayer(str(ROOT / "examples" / "meuse_area.geojson"), "meuse_area"))
    contours = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", PROJECT)
    mapped = run_dialog(
        "variogrid:auto", "tutorial-auto", INPUT=points, FIELD="zinc", MASK=mask, OUTPUT_CONTOURS=contours
    )
    save_report(mapped["REPORT"], "tutorial-report", 860)
    PROJECT.layerTreeRoot().findLayer(mask.id()).setItemVisibilityChecked(False)
    finish_map(layer_from(mapped["OUTPUT"]))
    follow_the_plume()


with tempfile.TemporaryDirectory() as scratch:
    main(Path(scratch))
