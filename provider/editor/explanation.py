"""The check in words: the verdict's reasons, and what each figure means."""

from __future__ import annotations

from html import escape

from .scores import figure_texts
from .session import Session
from .theme import Theme
from .widgets import Lines


class Explanation(Lines):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        session.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        verdict, faint = self._session.verdict, Theme(self).faint.name()
        reasons = [f"<p>{escape(text)}</p>" for text in (verdict.sentences if verdict else ())]
        meanings = [
            f'<p style="color: {faint}"><b>{escape(name)}.</b> {escape(meaning)}</p>'
            for figure, (name, meaning) in figure_texts().items()
            if figure != "objective"  # that is of the model's step
        ]
        self.label.setText("".join(reasons + meanings))
