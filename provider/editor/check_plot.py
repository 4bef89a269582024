"""Each measured value against its estimate from the other points."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPen

from ...engine.common.arrays import Array, seeded_subset
from ...engine.common.wording import tr
from ...engine.variogram_editing.trial import Trial
from .axes import Axes
from .panel import polygon_of
from .session import Session
from .theme import Theme, translucent
from .trial_panel import TrialPanel

_MOST_DOTS = 1500


class CheckPlot(TrialPanel):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.setMinimumSize(230, 150)
        explanation = tr(
            "Each dot is a point that was hidden and estimated from the others. On the 1:1 line, the estimate is "
            "exactly right."
        )
        self.setToolTip(f"<p>{explanation}</p>")

    def title(self) -> str:
        return tr("Cross-validation")

    def axes(self, trial: Trial) -> Axes:
        """Both span the measured values, so that they hold still while the model changes."""
        observed = _drawn(trial)[:, 1]
        low, high = float(observed.min()), float(observed.max())
        margin = 0.04 * (high - low) or abs(low) or 1.0
        low, high = low - margin, high + margin
        axes = Axes.fitting(self, high, low, high, True, start=low, names_levels=True)
        spare = max(0.0, axes.box.height() - axes.box.width()) / 2  # taller than wide, it would hide the scatter
        return replace(axes, box=axes.box.adjusted(0, spare, 0, -spare))

    def dots(self, trial: Trial) -> Array:
        """Estimated and measured, as x and y. An estimate past the plot waits at its edge."""
        axes, dots = self.axes(trial), _drawn(trial)
        return dots[np.isfinite(dots[:, 0])].clip(axes.low, axes.high)

    def draw_trial(self, painter: Any, theme: Theme, trial: Trial) -> None:
        axes, dots = self.axes(trial), self.dots(trial)
        axes.draw(painter, theme, tr("Estimated"), tr("Measured"))
        size = float(np.clip(np.sqrt(axes.box.width() * axes.box.height() / max(len(dots), 1)) / 3, 2.5, 7))
        painter.setPen(QPen(translucent(theme.series[0], 0.6), size, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
        painter.drawPoints(polygon_of(axes.pixels(*dots.T)))
        painter.setPen(QPen(theme.model, 1.5))
        painter.drawLine(axes.box.bottomLeft(), axes.box.topRight())
        corner = axes.box.adjusted(0, 0.12 * axes.box.height(), -2, 0)
        painter.drawText(corner, Qt.AlignmentFlag.AlignRight, "1:1")


def _drawn(trial: Trial) -> Array:
    validation = trial.validation
    rows = seeded_subset(len(validation.estimate), _MOST_DOTS, 0)
    return np.column_stack([validation.estimate[rows], validation.observed[rows]])
