"""A box for one number of any size, typed with either decimal mark."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QLineEdit, QSizePolicy

from ...engine.common.wording import shorten, tr
from ...engine.io.text.numbers import parse_number
from ...engine.variograms.models.model import rounded

_STEP = 0.05


class NumberBox(QLineEdit):
    """Up and Down change it by `step`, or by 5%. With `optional`, empty is None. Bad text is `refused` and put back."""

    entered = pyqtSignal(object)
    refused = pyqtSignal(str)

    def __init__(self, *, optional: bool = False, step: float | None = None) -> None:
        super().__init__()
        self.value: float | None = None
        self._optional, self._step = optional, step
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.editingFinished.connect(self._read)

    def sizeHint(self) -> Any:
        return QSize(self.fontMetrics().horizontalAdvance("0" * 9) + 10, super().sizeHint().height())

    def minimumSizeHint(self) -> Any:
        return QSize(self.fontMetrics().horizontalAdvance("0" * 6) + 10, super().sizeHint().height())

    def show_value(self, value: float | None) -> None:
        """What is being typed is left alone, unless the value has changed under it."""
        if value != self.value or not self.isModified():
            self.value, text = value, "" if value is None else f"{value:.7g}"
            if text != self.text():
                self.setText(text)
                self.setCursorPosition(0)

    def keyPressEvent(self, event: Any) -> None:
        sign = (event.key() == Qt.Key.Key_Up) - (event.key() == Qt.Key.Key_Down)
        if not sign:
            super().keyPressEvent(event)
            return
        self._read()
        if self.value is not None:
            self._enter(rounded(self.value + sign * (self._step or _STEP * abs(self.value)), 4))

    def _read(self) -> None:
        if not self.isModified():
            return
        self.setModified(False)
        text = self.text().strip()
        number = math.inf if text == "inf" and not self._optional else parse_number(text)
        if number is not None or (self._optional and not text):
            self._enter(number)
        else:
            self.show_value(self.value)
            self.refused.emit(tr('"{text}" is not a number.', text=shorten(text)))

    def _enter(self, number: float | None) -> None:
        self.show_value(number)
        self.entered.emit(number)
