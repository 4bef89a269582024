"""How well the model fits and estimates, and how that changed with the last edit."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QWidget

from ...engine.common.wording import format_number, tr
from ...engine.variogram_editing.draft import Draft
from .session import Session
from .theme import Theme


class Scores(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        rows = {
            "objective": (
                tr("Weighted sum of squares"),
                tr("How far the model is from the dots shown, each weighing pairs / distance². Lower is better."),
            ),
            "rmse": (
                tr("Leave-one-out error (RMSE)"),
                tr("The typical error when each point is kriged from the others, in the data's units."),
            ),
            "z_variance": (
                tr("Variance of the z-scores"),
                tr("Near 1 if the standard errors are realistic; above it if they are too small."),
            ),
        }
        self.figures = {name: QLabel() for name in rows}
        self.changes = {name: QLabel() for name in rows}
        grid = QGridLayout(self)
        grid.setContentsMargins(2, 0, 0, 0)
        grid.setVerticalSpacing(0)
        grid.setColumnStretch(1, 1)
        for place, (name, (text, help_text)) in enumerate(rows.items()):
            label, figure, font = QLabel(text), self.figures[name], self.font()
            font.setBold(True)
            figure.setFont(font)
            figure.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            label.setToolTip(f"<p>{help_text}</p>")
            figure.setToolTip(label.toolTip())
            self.changes[name].setToolTip(tr("The change from the previous model."))
            grid.addWidget(label, 3 * place, 0, 1, 2)
            grid.addWidget(figure, 3 * place + 1, 0)
            grid.addWidget(self.changes[name], 3 * place + 1, 1)
            grid.setRowMinimumHeight(3 * place + 2, 3)
        grid.setRowStretch(3 * len(rows), 1)
        session.changed.connect(self._show)
        session.progressed.connect(self._show_waiting)
        self._show()

    def _measure(self, draft: Draft | None) -> dict[str, float]:
        session, scores = self._session, dict.fromkeys(self.figures, math.nan)
        if session.study is not None and draft is not None:
            scores["objective"] = session.study.objective(draft, session.directional)
            if statistics := session.statistics(draft):
                scores.update(rmse=statistics.rmse, z_variance=statistics.z_variance)
        return scores

    def _show(self) -> None:
        history, theme = self._session.history, Theme(self)
        now, before = self._measure(self._session.draft), self._measure(history[-1] if history else None)
        for name, score in now.items():
            self.figures[name].setText(format_number(score))
            change = score / before[name] - 1 if before[name] and name != "z_variance" else math.nan
            arrow, colour = ("▼", theme.good) if change < 0 else ("▲", theme.error)
            size = f"×{format_number(change + 1, 2)}" if change >= 1 else f"{abs(change):.1%}"
            text = f'<span style="color: {colour.name()}">{arrow} {size}</span>' if abs(change) >= 5e-4 else ""
            self.changes[name].setText(text)
        self._show_waiting()

    def _show_waiting(self) -> None:
        for figure in self.figures.values():
            if figure.text() in ("–", "…"):
                figure.setText("…" if self._session.job else "–")
