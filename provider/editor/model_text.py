"""The model as one line of text, to copy or to replace."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QApplication, QHBoxLayout, QLabel, QLineEdit, QWidget

from ...engine.common.wording import tr
from .session import Session
from .widgets import button


class ModelText(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._shown = session, ""
        self.box, label = QLineEdit(), QLabel(tr("Variogram model"))
        self.box.setToolTip(tr("Type or paste a model here, and press Enter."))
        self.box.editingFinished.connect(self._read)
        label.setBuddy(self.box)
        self.copy = button(tr("Copy"), "", lambda: QApplication.clipboard().setText(session.model_text))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (label, self.box, self.copy):
            row.addWidget(widget)
        session.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        text = self._session.model_text
        if text != self._shown:  # otherwise a typed text stays, to be corrected
            self._shown = text
            self.box.setText(text)
            self.box.setCursorPosition(0)
        self.box.setEnabled(self._session.is_ready)
        self.copy.setEnabled(bool(text))

    def _read(self) -> None:
        if self.box.isModified():
            self.box.setModified(False)
            self._session.edit(lambda study, _: study.read(self.box.text()))
