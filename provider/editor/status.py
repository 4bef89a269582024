"""What the session has to say, and its progress with a way to stop it."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout, QLabel, QProgressBar, QScrollArea, QWidget

from ...engine.common.wording import tr
from .commands import button
from .session import Session
from .theme import Theme

_LEVELS = ("error", "warning", "information")


class Status(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.message = QLabel()
        self.message.setWordWrap(True)
        self.message.setTextFormat(Qt.TextFormat.RichText)
        self.message.setAlignment(Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignLeft)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        scroller = QScrollArea()
        scroller.setWidget(self.message)
        scroller.setWidgetResizable(True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroller.setStyleSheet("QScrollArea, QLabel { margin: 0; padding: 0; }")  # some themes' would cut a line
        scroller.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 4)
        self._bar = QProgressBar()
        self._bar.setTextVisible(False)
        self._bar.setFixedSize(90, 8)
        self.stop = button(tr("Stop"), "", session.stop)
        self.resume = button(tr("Compute again"), "", session.read_again)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(scroller, 1)
        for widget in (self._bar, self.stop, self.resume):
            row.addWidget(widget)
        session.changed.connect(self._show)
        session.progressed.connect(self._show_progress)
        self._show()

    def _show(self) -> None:
        notes, theme = self._session.notes, Theme(self)
        colours = dict(zip(_LEVELS, (theme.error, theme.warning, theme.faint)))
        ordered = sorted(dict.fromkeys(notes), key=lambda note: _LEVELS.index(note[0]))
        self.message.setText(
            " ".join(f'<span style="color: {colours[level].name()}">{escape(text)}</span>' for level, text in ordered)
        )
        self._show_progress()

    def _show_progress(self) -> None:
        job = self._session.job
        self._bar.setVisible(job is not None)
        self._bar.setValue(round(100 * job.fraction) if job else 0)
        self.stop.setVisible(job is not None)
        self.resume.setVisible(job is None and self._session.is_stopped)
