"""The plugin object: QGIS calls it to add and remove the provider and the menu."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import Qgis, QgsApplication, QgsLayerTree, QgsPathResolver, QgsProject
from qgis.PyQt.QtCore import QTimer

from ..algorithms.framework.band_layers import follow_moved_band
from ..algorithms.framework.dependencies import missing_dependency_message
from ..algorithms.framework.results_viewer import name_last_report, results_list
from ..algorithms.framework.styling import head_legend
from .dialogs import adjust_tool_dialog
from .provider import VariogridProvider
from .translation import Translation

if TYPE_CHECKING:
    from .menu import Menu


class VariogridPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: VariogridProvider | None = None
        self._translation = Translation()
        self._connections: list[tuple[Any, Any]] = []
        self._preprocessor = ""
        self.menu: Menu | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._translation.install()
            self._provider = VariogridProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        from .menu import Menu  # qgis_process has no use for it

        self.initProcessing()
        self.menu = Menu(self._iface, QgsApplication.processingRegistry().providerById("variogrid").icon())
        self._connections = _connections()
        for signal, slot in self._connections:
            signal.connect(slot)
        self._preprocessor = QgsPathResolver.setPathPreprocessor(_follow_moved_band)
        message = missing_dependency_message()
        if message:
            self._iface.messageBar().pushMessage("Variogrid", message, Qgis.MessageLevel.Warning, 0)

    def unload(self) -> None:
        if self.menu is not None:
            for signal, slot in self._connections:
                signal.disconnect(slot)
            QgsPathResolver.removePathPreprocessor(self._preprocessor)
            self.menu.remove()
            self.menu = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
            self._translation.remove()


def _connections() -> list[tuple[Any, Any]]:
    """The signals of QGIS's window that the plugin listens to."""
    results = results_list()
    return [
        (QgsApplication.instance().focusChanged, adjust_tool_dialog),
        (QgsProject.instance().layerTreeRoot().addedChildren, _head_new_legends),
        *([] if results is None else [(results.resultAdded, name_last_report)]),
    ]


def _head_new_legends(parent: Any, first: int, last: int) -> None:
    """For a saved raster that is opened again, since a style file cannot hold a legend's labels.

    QGIS's window reads that file only after it has added the layer.
    """
    for node in parent.children()[first : last + 1]:
        if QgsLayerTree.isLayer(node):
            QTimer.singleShot(0, partial(_head_legend, node.layerId()))


def _head_legend(layer_id: str) -> None:
    node = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
    if node is not None and not node.customProperty("legend/label-0"):
        head_legend(node)


def _follow_moved_band(source: str) -> str:
    return (
        follow_moved_band(source, Path(QgsProject.instance().absolutePath())) if source.startswith("vrt:") else source
    )
