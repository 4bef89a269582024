"""The editor's window: its parts put together, and the model's way out, as text or into a tool."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QDialog, QGridLayout, QHBoxLayout, QLabel, QLineEdit, QVBoxLayout

from ...engine.common.wording import tr
from ..dialogs import open_tool
from .choices import Choices
from .commands import Commands, button
from .lagmap import LagMap
from .plots import Plots
from .scores import Scores
from .session import Session
from .status import Status
from .structures import Structures

_SIZE = (1180, 690)  # with its frame and a task bar, this fits a screen of 1366 x 768


class VariogramEditor(QDialog):
    """Closing it only hides it, so that the model is still there when it is opened again."""

    def __init__(self, parent: Any) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Variogram editor"))
        self.session = session = Session(self)
        self.plots, self.map = Plots(session), LagMap(session)
        self.structures, self.commands = Structures(session), Commands(session)
        self.scores, self.status = Scores(session), Status(session)
        self.choices = Choices(session, self)
        self.text = QLineEdit()
        self.text.setToolTip(tr("Type or paste a model here, and press Enter."))
        self.text.editingFinished.connect(self._read_text)
        self.copy = button(tr("Copy"), "", lambda: QApplication.clipboard().setText(self._model_text()))
        self.krige = button("", tr("With these points and this model filled in."), self._open_kriging)
        self._shown_text = ""
        self._lay_out()
        session.changed.connect(self._show)
        self._show()
        room = self.screen().availableGeometry()
        self.resize(min(_SIZE[0], room.width() - 20), min(_SIZE[1], room.height() - 40))

    def offer_layer(self, layer: Any) -> None:
        """Start on this layer if it holds points, unless there is work to lose."""
        if self.session.draft is None and isinstance(layer, QgsVectorLayer):
            box = self.choices.layer
            if any(box.layer(index) is layer for index in range(box.count())):
                box.setLayer(layer)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.session.wake()

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        if not event.spontaneous():  # as it is when the window is only minimised
            self.session.sleep()

    def _lay_out(self) -> None:
        middle = QGridLayout()
        middle.addWidget(self.plots, 0, 0)
        middle.addWidget(self.map, 0, 1)
        middle.addWidget(self.structures, 1, 0)
        middle.addWidget(self.commands, 2, 0)
        middle.addWidget(self.scores, 1, 1, 2, 1)
        middle.setRowStretch(0, 1)
        middle.setColumnStretch(0, 10)
        middle.setColumnStretch(1, 3)
        bottom, label = QHBoxLayout(), QLabel(tr("Variogram model"))
        label.setBuddy(self.text)
        for widget in (label, self.text, self.copy, self.krige, button(tr("Close"), "", self.close)):
            bottom.addWidget(widget)
        whole = QVBoxLayout(self)
        whole.addLayout(self.choices.variables)
        whole.addLayout(self.choices.classes)
        whole.addLayout(middle, 1)
        whole.addWidget(self.status)
        whole.addLayout(bottom)

    def _model_text(self) -> str:
        draft = self.session.draft
        return str(draft.model) if self.session.study and draft and draft.is_valid else ""

    def _show(self) -> None:
        text, source = self._model_text(), self.session.source
        if text != self._shown_text:  # otherwise a typed text stays, to be corrected
            self._show_text()
        self.text.setEnabled(self.session.is_ready)
        self.copy.setEnabled(bool(text))
        self.krige.setEnabled(bool(text))
        self.krige.setText(tr("Open Cokriging…") if source and source.fields[1:] else tr("Open Kriging…"))

    def _show_text(self) -> None:
        self._shown_text = self._model_text()
        self.text.setText(self._shown_text)
        self.text.setCursorPosition(0)

    def _read_text(self) -> None:
        if self.text.isModified():
            self.text.setModified(False)
            self.session.edit(lambda study, _: study.read(self.text.text()))

    def _open_kriging(self) -> None:
        tool, parameters = self.choices.tool_request()
        open_tool(f"variogrid:{tool}", {**parameters, "MODEL": self._model_text()})
