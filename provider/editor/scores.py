"""How well the model fits and estimates, and how that changed with the last edit."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFontMetrics
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QWidget

from ...engine.common.wording import format_number, tr
from ...engine.variogram_editing.draft import Draft
from ...engine.variogram_editing.trial import Trial
from .session import Session
from .theme import Theme


def figure_texts() -> dict[str, tuple[str, str]]:
    """Each figure's label and meaning."""
    return {
        "rmse": (
            tr("Error at the points"),
            tr("This is the typical error (RMSE) when a point is estimated from the others, in the units of the data."),
        ),
        "map_rmse": (
            tr("Error over the map"),
            tr("This is the typical error over the whole map, including the parts that lie far from the points."),
        ),
        "z_variance": (
            tr("Variance of z-scores"),
            tr(
                "A z-score is an error divided by its standard error. Their variance is near 1 if the standard errors "
                "are realistic. If it is well above 1, raise the nugget or the sill."
            ),
        ),
        "objective": (
            tr("Misfit to the dots"),
            tr("How far the curve is from the variogram's dots, as a weighted sum of squares. Lower is better."),
        ),
    }


class Scores(QWidget):
    """Figures of an earlier or a rough trial are greyed."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, rows = session, figure_texts()
        self.figures = {name: QLabel() for name in rows}
        self.changes = {name: QLabel() for name in rows}
        grid, bold = QGridLayout(self), self.font()
        bold.setBold(True)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(3)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(0, 1)
        for place, (name, (text, help_text)) in enumerate(rows.items()):
            label, figure, change = QLabel(text), self.figures[name], self.changes[name]
            figure.setFont(bold)
            figure.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            figure.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            # Wide enough for any figure, so that the plots keep their size along a drag.
            figure.setMinimumWidth(QFontMetrics(bold).horizontalAdvance("8.888e-08") + 2)
            change.setFixedWidth(self.fontMetrics().horizontalAdvance("▲ 88.8%") + 2)
            label.setToolTip(f"<p>{help_text}</p>")
            figure.setToolTip(label.toolTip())
            change.setToolTip(tr("The change from the previous model."))
            for column, widget in enumerate((label, figure, change)):
                grid.addWidget(widget, place, column)
        session.changed.connect(self._show)
        session.progressed.connect(self._show_waiting)
        self._show()

    def _measure(self, draft: Draft | None, trial: Trial | None) -> dict[str, float]:
        session, scores = self._session, dict.fromkeys(self.figures, math.nan)
        if session.study is not None and draft is not None:
            scores["objective"] = session.study.objective(draft, session.directional)
            if trial is not None:
                scores.update(rmse=trial.validation.statistics.rmse, z_variance=trial.validation.statistics.z_variance)
                scores["map_rmse"] = trial.checks.like_the_map.statistics.rmse if trial.checks else math.nan
        return scores

    def _show(self) -> None:
        session, theme = self._session, Theme(self)
        previous, shown = session.history[-1] if session.history else None, session.trials.shown
        now = self._measure(session.draft, shown)
        # A rough trial hides other points than a full one, so the two cannot be compared.
        before = self._measure(previous, session.trials.of(previous) if shown and shown.checks else None)
        for name, score in now.items():
            self.figures[name].setText(format_number(score))
            self.figures[name].setEnabled(name == "objective" or shown is session.trial)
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
