"""The map that the model gives, in the classes and colours that the finished one gets."""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPen
from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout

from ...algorithms.framework.styling import ERRORS, VALUES, ramp_colours
from ...engine.common.arrays import seeded_subset
from ...engine.common.wording import format_number, tr
from ...engine.variogram_editing.trial import ClassedMap, Trial
from .panel import polygon_of
from .session import Session
from .theme import Theme
from .trial_panel import TrialPanel

_PIXELS_A_POINT = 60  # more points than this allows would hide the map, so only some are drawn
_SWATCH = 14
_class_colours = cache(ramp_colours)  # it reads the style library


class MapPreview(TrialPanel):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.error = QCheckBox(tr("Show the standard error"))
        self.error.setToolTip(
            f"<p>{tr('How far off the map is likely to be at each place, in the units of the data.')}</p>"
        )
        self.error.clicked.connect(session.show_error)
        corner = QGridLayout(self)
        corner.setContentsMargins(10, 0, 4, 4)
        corner.addWidget(self.error, 0, 0, Qt.AlignmentFlag.AlignBottom | Qt.AlignmentFlag.AlignLeft)
        self.setMinimumSize(230, 180)
        session.changed.connect(self._show)
        self._show()

    def title(self) -> str:
        return tr("Standard error") if self.session.shows_error else tr("Map preview")

    def classed(self, trial: Trial) -> ClassedMap:
        return trial.std_error if self.session.shows_error else trial.estimate

    def box(self, trial: Trial) -> Any:
        """The pixels that the grid covers."""
        space, (rows, columns) = self._space(), trial.grid.shape
        space.adjust(0, 0, -self._legend_width(trial) - 10, 0)
        cell = min(space.width() / columns, space.height() / rows)
        box = QRectF(0, 0, cell * columns, cell * rows)
        box.moveCenter(space.center())
        return box

    def draw_trial(self, painter: Any, theme: Theme, trial: Trial) -> None:
        found, box = self.classed(trial), self.box(trial)
        colours = _class_colours(ERRORS if self.session.shows_error else VALUES, len(found.breaks) + 1)
        (rows, columns), cells = found.classes.shape, found.classes.tobytes()  # the image does not copy them
        image = QImage(cells, columns, rows, columns, QImage.Format.Format_Indexed8)
        image.setColorTable([0, *(colour.rgba() for colour in colours)])
        painter.drawImage(box, image)
        self._draw_points(painter, trial, box)
        self._draw_legend(painter, theme, trial, colours)

    def _show(self) -> None:
        self.error.setChecked(self.session.shows_error)
        self.error.setVisible(self.session.study is not None)

    def _space(self) -> Any:
        return QRectF(self.rect()).adjusted(10, self.fontMetrics().height() + 12, -8, -self.error.height() - 8)

    def _labels(self, trial: Trial) -> list[str]:
        """Of the limits between the classes, or the one value of a level map."""
        found = self.classed(trial)
        limits = found.breaks or found.values[np.isfinite(found.values)][:1].tolist()
        return [format_number(limit, 9 if found.breaks else 4) for limit in limits]

    def _legend_width(self, trial: Trial) -> int:
        return _SWATCH + 5 + max(map(self.fontMetrics().horizontalAdvance, self._labels(trial)), default=0)

    def _draw_points(self, painter: Any, trial: Trial, box: Any) -> None:
        if self.session.points is None:
            return
        points, (west, south, east, north) = self.session.points.frame.points, trial.grid.bounds
        most = max(200, int(box.width() * box.height() / _PIXELS_A_POINT))
        shares = (points[seeded_subset(len(points), most, 0)] - (west, north)) / (east - west, south - north)
        polygon = polygon_of(shares * (box.width(), box.height()) + (box.left(), box.top()))
        size = float(np.clip(np.sqrt(box.width() * box.height() / len(points)) / 6, 1.0, 4.0))
        # White on a dark edge shows over every colour of the ramp, but a crowd of them would hide it.
        edged = [(QColor(0, 0, 0, 170), size + 1.6), (QColor("white"), size)]
        for colour, width in edged if len(points) <= most else [(QColor(0, 0, 0, 90), 1.3)]:
            painter.setPen(QPen(colour, width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
            painter.drawPoints(polygon)

    def _draw_legend(self, painter: Any, theme: Theme, trial: Trial, colours: list[Any]) -> None:
        space, line, labels = self._space(), self.fontMetrics().height(), self._labels(trial)
        step, left = min(1.5 * line, space.height() / len(colours)), self.box(trial).right() + 10
        bottom = space.center().y() + step * len(colours) / 2
        for place, colour in enumerate(colours):
            painter.fillRect(QRectF(left, bottom - (place + 1) * step, _SWATCH, step + 0.5), colour)
        painter.setPen(theme.faint)
        every = 1 if step >= 0.75 * line else 2
        for place, label in list(enumerate(labels))[::every]:
            y = bottom - (place + (1 if len(colours) > 1 else 0.5)) * step
            painter.drawText(
                QRectF(left + _SWATCH + 5, y - line / 2, space.width(), line), Qt.AlignmentFlag.AlignLeft, label
            )
