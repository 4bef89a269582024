"""Follow the walk-throughs in desktop QGIS and photograph them: tools/desktop.sh tools/manual_pictures.py"""

from __future__ import annotations

import os
import tempfile
from pathlib import Path
from typing import Any

import processing
from PIL import Image
from qgis.core import (
    QgsHillshadeRenderer,
    QgsInterval,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProject,
    QgsRasterLayer,
    QgsTemporalNavigationObject,
    QgsTemporalUtils,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtWebKitWidgets import QWebView
from qgis.PyQt.QtWidgets import QDockWidget

# desktop.py gives the script these.
iface, wait, photograph, ROOT = (globals()[name] for name in ("iface", "wait", "photograph", "ROOT"))
PROJECT = QgsProject.instance()


def save(widget: Any, name: str) -> None:
    """With a palette, which makes the file a third of the size."""
    path = ROOT / "docs" / "images" / f"{name}.png"
    photograph(widget, path)
    picture = Image.open(path).convert("RGB")
    picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1, dither=Image.Dither.NONE).save(path, optimize=True)


def run_dialog(tool: str, picture: str | None, **parameters: Any) -> dict[str, Any]:
    """Fill in a tool's dialog and press Run."""
    dialog = processing.createAlgorithmDialog(tool, parameters)
    dialog.show()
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


def show_only(*layers: Any) -> None:
    """The first on top."""
    root = PROJECT.layerTreeRoot()
    others = root.children()
    for layer in layers:
        root.addLayer(layer)
    for node in others:
        root.removeChildNode(node)


def finish_map(points: Any, surface: Any) -> None:
    lines = run_dialog("gdal:contour", None, INPUT=surface, INTERVAL=200)["OUTPUT"]
    contours = layer_from(lines)
    contours.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "white", "width": "0.15"}))
    points.renderer().setSymbol(QgsMarkerSymbol.createSimple({"color": "white", "size": "1.3"}))
    shade = QgsRasterLayer(surface.source(), "Hillshade")
    renderer = QgsHillshadeRenderer(shade.dataProvider(), 1, 315, 45)
    renderer.setZFactor(0.2)
    renderer.setOpacity(0.3)
    shade.setRenderer(renderer)
    shade.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
    PROJECT.addMapLayer(shade)
    show_only(points, contours, shade, surface)
    for dock in iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    iface.mainWindow().resize(1000, 760)
    show_map(surface.extent().buffered(80), "tutorial-map")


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
    wells.renderer().setSymbol(QgsMarkerSymbol.createSimple({"color": "white", "size": "1.6"}))
    root = PROJECT.layerTreeRoot()
    old = root.findLayer(wells.id())
    root.insertLayer(0, wells)
    root.removeChildNode(old)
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
    mapped = run_dialog("variogrid:auto", "tutorial-auto", INPUT=points, FIELD="zinc", MASK=mask)
    save_report(mapped["REPORT"], "tutorial-report", 860)
    finish_map(points, layer_from(mapped["OUTPUT"]))
    follow_the_plume()


with tempfile.TemporaryDirectory() as scratch:
    main(Path(scratch))
