"""The plugin's entries in QGIS's menus. Nothing heavy is imported until one is chosen."""

from __future__ import annotations

from functools import partial
from html import escape
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMapLayerType, QgsProject
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMenu
from qgis.utils import OverrideCursor

from ..algorithms.framework.dependencies import missing_dependency_message
from ..algorithms.framework.manual import start_page
from ..engine.common.errors import VariogridError
from ..engine.common.wording import tr
from .dialogs import open_in_designer, open_tool
from .example import load_example
from .repeat import has_recipe, read_repetition
from .samples import load_sample, sample_titles


class Menu:
    """Under Plugins, on its toolbar, and on the context menu of the rasters that carry a recipe."""

    def __init__(self, iface: Any, icon: Any) -> None:
        self._iface = iface
        self.editor: Any = None
        self.menu = QMenu("Variogrid", iface.mainWindow())
        self.menu.setIcon(icon)
        self._automatic = self._add(self.menu, tr("Automatic interpolation…"), self._interpolate, icon)
        self._automatic.setObjectName("variogridAutomatic")
        iface.addToolBarIcon(self._automatic)
        self._add(self.menu, tr("Variogram editor…"), self.open_editor, _tool_icon("variogram"))
        self._add(self.menu, tr("Map sheet…"), self._make_sheet, QgsApplication.getThemeIcon("/mActionNewLayout.svg"))
        self._add(self.menu, tr("Repeat this map…"), self._repeat)
        self.menu.addSeparator()
        self._add(self.menu, tr("Load the example data"), self._load_example)
        samples = self.menu.addMenu(QgsApplication.getThemeIcon("/processingModel.svg"), tr("Sample models"))
        for name, title in sample_titles().items():
            self._add(samples, title, partial(self._open_sample, name))
        self._add(self.menu, tr("Manual"), _open_manual, QgsApplication.getThemeIcon("/mActionHelpContents.svg"))
        iface.pluginMenu().addMenu(self.menu)
        iface.pluginMenu().menuAction().setVisible(True)
        # An action of its own, since it hides where there is no recipe and the menu's explains instead.
        self._on_layers = self._add(QMenu(self.menu), tr("Repeat this map…"), self._repeat, icon)
        iface.addCustomActionForLayerType(self._on_layers, "", QgsMapLayerType.RasterLayer, True)
        iface.currentLayerChanged.connect(self._follow_layer)
        self._follow_layer(iface.activeLayer())

    def remove(self) -> None:
        self._iface.currentLayerChanged.disconnect(self._follow_layer)
        self._iface.removeCustomActionForLayerType(self._on_layers)
        self._iface.removeToolBarIcon(self._automatic)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()
        self.discard_editor()

    def discard_editor(self) -> None:
        if self.editor is not None:
            self.editor.close()
            self.editor.session.shut_down()
            self.editor.deleteLater()
            self.editor = None

    def open_editor(self) -> None:
        _require_packages()
        if self.editor is None:
            with OverrideCursor(Qt.CursorShape.WaitCursor):  # importing scipy takes a moment
                from .editor.dialog import VariogramEditor

                self.editor = VariogramEditor(self._iface.mainWindow())
            self.editor.setWindowIcon(self.menu.icon())
        self.editor.offer_layer(self._iface.activeLayer())
        if self.editor.isMinimized():
            self.editor.showNormal()
        self.editor.show()
        self.editor.raise_()
        self.editor.activateWindow()

    def _add(self, menu: Any, text: str, act: Callable[[], None], icon: Any = None) -> Any:
        def attempt() -> None:
            try:
                act()
            except VariogridError as error:
                text = escape(str(error), quote=False)
                self._iface.messageBar().pushMessage("Variogrid", text, Qgis.MessageLevel.Warning, 0)

        action = menu.addAction(text) if icon is None else menu.addAction(icon, text)
        action.triggered.connect(attempt)
        return action

    def _follow_layer(self, layer: Any) -> None:
        self._on_layers.setVisible(has_recipe(layer))

    def _interpolate(self) -> None:
        open_tool("variogrid:auto", {})

    def _make_sheet(self) -> None:
        open_tool("variogrid:mapsheet", {})

    def _load_example(self) -> None:
        self._iface.setActiveLayer(load_example(QgsProject.instance()))
        self._iface.zoomToActiveLayer()
        text = tr('For a first map, choose "Automatic interpolation…" with the field zinc and the mask meuse_area.')
        self._iface.messageBar().pushMessage("Variogrid", text, Qgis.MessageLevel.Info, 20)

    def _repeat(self) -> None:
        _require_packages()
        repetition = read_repetition(self._iface.activeLayer())
        dialog = open_tool(repetition.tool, repetition.parameters)
        if repetition.remarks:
            dialog.messageBar().pushMessage("", repetition.remarks_as_html, Qgis.MessageLevel.Warning, 0)

    def _open_sample(self, name: str) -> None:
        open_in_designer(load_sample(name))


def _open_manual() -> None:
    if not QDesktopServices.openUrl(QUrl(start_page())):
        raise VariogridError(
            tr("No browser could be started; open this address in one: {address}", address=start_page())
        )


def _tool_icon(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"variogrid:{name}").icon()


def _require_packages() -> None:
    if message := missing_dependency_message():
        raise VariogridError(message)
