"""The plugin object: QGIS calls it to add and remove the provider and the menu."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import Qgis, QgsApplication

from ..algorithms.framework.dependencies import missing_dependency_message
from .dialogs import widen_tool_dialog
from .provider import VariogridProvider
from .translation import Translation

if TYPE_CHECKING:
    from .menu import Menu


class VariogridPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: VariogridProvider | None = None
        self._translation = Translation()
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
        QgsApplication.instance().focusChanged.connect(widen_tool_dialog)
        message = missing_dependency_message()
        if message:
            self._iface.messageBar().pushMessage("Variogrid", message, Qgis.MessageLevel.Warning, 0)

    def unload(self) -> None:
        if self.menu is not None:
            QgsApplication.instance().focusChanged.disconnect(widen_tool_dialog)
            self.menu.remove()
            self.menu = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
            self._translation.remove()
