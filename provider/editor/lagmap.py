"""The variogram map of the first variable, with the ellipse of each structure's ranges."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QImage, QLinearGradient, QPen

from ...engine.common.wording import format_number, tr
from ...engine.variogram_editing.draft import Draft
from ...engine.variogram_editing.study import Study
from ...engine.variograms.experimental.maps import VariogramMap
from .canvas import Canvas
from .session import Session
from .theme import Theme, colour_ramp

_AXES = ("range", "minor")
_FARTHEST = 50  # map widths; an endless range is drawn this long


class LagMap(Canvas):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._ramp = colour_ramp("Viridis")
        self._picture: tuple[VariogramMap | None, Any, float] = (None, None, 0.0)
        self.setMinimumSize(190, 170)
        explanation = tr(
            "This shows how much the values differ in each direction, with north up. A dark band through the centre "
            "is the direction in which they stay alike for longest. Drag the rings to turn and stretch the model's "
            "ranges."
        )
        self.setToolTip(f"<p>{explanation}</p>")

    @property
    def box(self) -> Any:
        """The square that the cells fill."""
        line = self.fontMetrics().height()
        space = QRectF(self.rect()).adjusted(10, line + 12, -10, -line - 12)
        side = min(space.width(), space.height())
        return QRectF(space.center().x() - side / 2, space.center().y() - side / 2, side, side)

    def places(self, study: Study, draft: Draft) -> list[Any]:
        """The ends of the two axes, held back at the edge."""
        index = self._term(draft)
        if study.map is None or index is None:
            return []
        form, places = draft.terms[index].form, []
        for length, azimuth in zip(form.axes, (form.angles[0], form.angles[0] + 90)):
            east, north = math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))
            share = min(length / study.reach, 1 / max(abs(east), abs(north)))
            places.append(self.box.center() + QPointF(east, -north) * (share * self.box.width() / 2))
        return places

    def moved(self, study: Study, draft: Draft, handle: int, shift: Any) -> Draft:
        lag = (self.places(study, draft)[handle] + shift - self.box.center()) * (2 * study.reach / self.box.width())
        return draft.with_axis(self._term(draft) or 0, _AXES[handle], lag.x(), -lag.y(), study.reach)

    def title(self) -> str:
        return tr("Variogram map")

    def draw(self, painter: Any, theme: Theme, study: Study) -> None:
        space = QRectF(self.rect()).adjusted(10, 6, -10, -6)
        if study.map is None:
            self.draw_notice(
                painter, theme, tr("The points span so much of the globe that directions cannot be compared.")
            )
            return
        if self._picture[0] is not study.map:
            self._picture = (study.map, *self._coloured(study.map))
        _, image, highest = self._picture
        painter.fillRect(self.box, theme.grid)
        painter.drawImage(self.box, image)
        self._draw_key(painter, theme, space, highest)
        self.draw_title(painter, theme, self.title(), f"±{format_number(study.reach, 3)} {self.session.unit}")
        if self.session.draft is not None:
            self._draw_ellipses(painter, study, self.session.draft)

    def _term(self, draft: Draft) -> int | None:
        """The structure that has the handles: the one last touched, if it has a range."""
        ranged = [index for index, term in enumerate(draft.terms) if "range" in term.values]
        return self.session.selected_term if self.session.selected_term in ranged else next(iter(ranged), None)

    def _coloured(self, found: VariogramMap) -> tuple[Any, float]:
        """The picture, and the semivariance of its last colour, which a few wild cells do not set."""
        gamma = found.gamma[0]
        known = np.isfinite(gamma)
        highest = float(np.quantile(gamma[known], 0.95)) if known.any() else 0.0
        image = QImage(gamma.shape[1], gamma.shape[0], QImage.Format.Format_ARGB32)
        image.fill(0)
        for row, column in np.argwhere(known).tolist():
            image.setPixelColor(column, row, self._ramp.color(min(1.0, gamma[row, column] / (highest or 1.0))))
        return image, highest

    def _draw_key(self, painter: Any, theme: Theme, space: Any, highest: float) -> None:
        metrics, label = painter.fontMetrics(), format_number(highest, 2)
        row = QRectF(space.left(), space.bottom() - metrics.height(), space.width(), metrics.height())
        painter.setPen(theme.faint)
        painter.drawText(row, Qt.AlignmentFlag.AlignLeft, "0")
        painter.drawText(row, Qt.AlignmentFlag.AlignRight, label)
        bar = row.adjusted(metrics.horizontalAdvance("0") + 6, 5, -metrics.horizontalAdvance(label) - 6, -5)
        gradient = QLinearGradient(bar.topLeft(), bar.topRight())
        for stop in range(9):
            gradient.setColorAt(stop / 8, self._ramp.color(stop / 8))
        painter.fillRect(bar, QBrush(gradient))

    def _draw_ellipses(self, painter: Any, study: Study, draft: Draft) -> None:
        for index, term in enumerate(draft.terms):
            if "range" not in term.values:
                continue
            major, minor = (min(axis / study.reach, _FARTHEST) * self.box.width() / 2 for axis in term.form.axes[:2])
            painter.save()
            painter.setClipRect(self.box)
            painter.translate(self.box.center())
            painter.rotate(term.form.angles[0])
            painter.setBrush(QBrush(Qt.BrushStyle.NoBrush))
            width = 2 if index == self._term(draft) else 1
            # White on a dark edge shows over every colour of the ramp.
            for pen in (QPen(QColor(0, 0, 0, 110), width + 2), QPen(QColor("white"), width)):
                painter.setPen(pen)
                painter.drawEllipse(QPointF(0, 0), minor, major)
            painter.restore()
