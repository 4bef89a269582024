"""The four steps: which one is open, what to look at in it, and whether that is good."""

from __future__ import annotations

from functools import partial
from html import escape
from typing import NamedTuple

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from ...engine.common.wording import tr
from .session import Session
from .theme import Theme
from .widgets import Lines, button

_ICONS = {"good": "/mIconSuccess.svg", "fair": "/mIconWarning.svg", "poor": "/mIconWarning.svg"}
_STEP_STYLE = """
QPushButton { padding: 5px; border: 1px solid palette(mid); border-radius: 4px; }
QPushButton:hover, QPushButton:focus { border-color: palette(highlight); }
QPushButton:checked { font-weight: bold; color: palette(highlighted-text); background: palette(highlight); }
"""


class Step(NamedTuple):
    name: str
    instruction: str


def steps() -> list[Step]:
    return [
        Step(
            tr("Data"),
            tr("Choose the points and the field to map. Kriging works best when the histogram is roughly bell-shaped."),
        ),
        Step(
            tr("Model"),
            tr(
                "The dots show how much the values differ at each distance. The curve should follow them, especially "
                "on the left."
            ),
        ),
        Step(
            tr("Check"),
            tr(
                "Each point was hidden and estimated from the others. The closer the dots lie to the 1:1 line, the "
                "better the map."
            ),
        ),
        Step(
            tr("Make the map"),
            tr("Choose the kind of map. Its tool opens with your points and your model filled in; press Run there."),
        ),
    ]


class Guide(QWidget):
    """Any step can be opened at any time. Each one's button is marked with what was found there."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._steps = session, steps()
        self._icons = {level: QgsApplication.getThemeIcon(name) for level, name in _ICONS.items()}
        self._levels: list[str] = []
        row, self.buttons = QHBoxLayout(), []
        for number, step in enumerate(self._steps):
            made = button(f" {number + 1}. {step.name}", "", partial(session.go_to, number))
            made.setCheckable(True)
            made.setStyleSheet(_STEP_STYLE)
            row.addWidget(made, 1)
            self.buttons.append(made)
        self.text = Lines(4)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(row)
        column.addWidget(self.text)
        session.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        session, theme = self._session, Theme(self)
        findings = [session.finding(number) for number in range(len(self._steps))]
        levels = [finding.level for finding in findings[:-1]]  # the last step has nothing of its own to judge
        for number, made in enumerate(self.buttons):
            made.setChecked(number == session.step)
        if levels != self._levels:
            self._levels = levels
            for made, level in zip(self.buttons, levels):
                made.setIcon(self._icons.get(level, QIcon()))
        level, sentences = findings[session.step]
        colour = {"good": theme.good, "fair": theme.warning, "poor": theme.error}.get(level, theme.faint)
        found = f'<span style="color: {colour.name()}">{escape(" ".join(sentences))}</span>'
        self.text.label.setText(f"{escape(self._steps[session.step].instruction)}<br>{found}")
