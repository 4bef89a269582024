"""Plain widgets, set up as the editor needs them."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QLabel, QPushButton, QScrollArea


def button(text: str, help_text: str, act: Callable[[], object]) -> Any:
    """Enter, which ends the typing of a number, never presses it."""
    made = QPushButton(text)
    made.setAutoDefault(False)
    made.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # on macOS too, so that a click takes in what was being typed
    made.setToolTip(help_text and f"<p>{help_text}</p>")
    made.clicked.connect(lambda: act())
    return made


class Lines(QScrollArea):
    """Rich text in `label` that scrolls rather than grows, so that no plot moves under the mouse when it changes.

    It is `count` lines high, or takes the room that it is given.
    """

    def __init__(self, count: int | None = None) -> None:
        super().__init__()
        self.label = QLabel()
        self.label.setWordWrap(True)
        self.label.setTextFormat(Qt.TextFormat.RichText)
        self.label.setAlignment(Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignLeft)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWidget(self.label)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setStyleSheet("QScrollArea, QLabel { margin: 0; padding: 0; }")  # some themes' would cut a line
        if count:
            self.setFixedHeight(count * self.fontMetrics().lineSpacing() + 4)
