"""What the session has to say, and its progress with a way to stop it."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtWidgets import QHBoxLayout, QProgressBar, QWidget

from ...engine.common.wording import tr
from .session import MODEL, Session
from .theme import Theme
from .widgets import Lines, button

_LEVELS = ("error", "warning", "information")


class Status(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.text = Lines(2)
        self._bar = QProgressBar()
        self._bar.setTextVisible(False)
        self._bar.setFixedSize(90, 8)
        self.stop = button(tr("Stop"), "", session.stop)
        self.resume = button(tr("Compute again"), "", session.read_again)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.text, 1)
        for widget in (self._bar, self.stop, self.resume):
            row.addWidget(widget)
        session.changed.connect(self._show)
        session.progressed.connect(self._show_progress)
        self._show()

    def _show(self) -> None:
        session, theme = self._session, Theme(self)
        in_the_guide, of_model = [*session.finding(session.step).sentences], session.finding(MODEL)
        if of_model.level != "poor":  # doubts about the fit wait in their own step
            in_the_guide += of_model.sentences
        notes = [note for note in session.notes if note[1] not in in_the_guide]
        colours = dict(zip(_LEVELS, (theme.error, theme.warning, theme.faint)))
        ordered = sorted(dict.fromkeys(notes), key=lambda note: _LEVELS.index(note[0]))
        self.text.label.setText(
            " ".join(f'<span style="color: {colours[level].name()}">{escape(text)}</span>' for level, text in ordered)
        )
        self._show_progress()

    def _show_progress(self) -> None:
        job = self._session.job
        self._bar.setVisible(job is not None)
        self._bar.setValue(round(100 * job.fraction) if job else 0)
        self.stop.setVisible(job is not None)
        self.resume.setVisible(job is None and self._session.is_stopped)
