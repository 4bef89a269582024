"""The values of one field, as the model sees them."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QRectF

from ...engine.common.wording import tr
from ...engine.variogram_editing.study import Study
from .axes import Axes
from .panel import Panel
from .session import Session
from .theme import Theme, translucent


class Histogram(Panel):
    def __init__(self, session: Session, variable: int) -> None:
        super().__init__(session)
        self._variable = variable
        self.setMinimumSize(190, 125)

    def title(self) -> str:
        return tr("Histogram")

    def draw(self, painter: Any, theme: Theme, study: Study) -> None:
        counts, edges = study.histograms[self._variable]
        axes = Axes.fitting(self, edges[-1], 0, 1.08 * counts.max(), True, start=edges[0], names_levels=True)
        axes.draw(painter, theme, self._label(study), tr("Points"))
        self.draw_title(painter, theme, tr("Histogram of {name}", name=study.names[self._variable]))
        for count, left, right in zip(counts, edges, edges[1:]):
            bar = QRectF(axes.pixel(left, count), axes.pixel(right, 0)).adjusted(0.5, 0, -0.5, 0)
            painter.fillRect(bar, translucent(theme.series[0], 0.85))

    def _label(self, study: Study) -> str:
        if study.settings.trend:
            return tr("Difference from the trend")
        labels = {
            "none": tr("Value"),
            "log": tr("Natural logarithm"),
            "Box-Cox": tr("Value after Box-Cox"),
            "normal scores": tr("Normal scores"),
        }
        return labels[study.settings.transforms[self._variable]]
