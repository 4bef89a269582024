"""The frame of a plot: from data to pixels and back, with its grid and labels."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt

from ...engine.common.wording import format_number
from .theme import Theme

_GAP = 6


@dataclass(frozen=True)
class Axes:
    """Distances run from 0 to `reach`, and levels from `low` to `high`, over the pixels of `box`."""

    box: Any
    reach: float
    low: float
    high: float

    @classmethod
    def fitting(cls, widget: Any, reach: float, low: float, high: float, is_named: bool) -> Axes:
        """With room for a title above, and for the labels; for that of the distances only if `is_named`."""
        metrics = widget.fontMetrics()
        line = metrics.height()
        labels = map(format_number, _ticks(low, high, 8))
        left = max(metrics.horizontalAdvance(label) for label in (*labels, "0.00")) + 2 * _GAP + 4
        box = QRectF(widget.rect()).adjusted(left, line + 2 * _GAP + 2, -16, -line * (1 + is_named) - _GAP - 2)
        return cls(box, reach, low, high)

    def pixel(self, distance: float, level: float) -> Any:
        across, up = distance / self.reach, (level - self.low) / (self.high - self.low)
        return QPointF(self.box.left() + across * self.box.width(), self.box.bottom() - up * self.box.height())

    def inside(self, distance: float, level: float) -> Any:
        """The nearest pixel in the box."""
        return self.pixel(min(distance, self.reach), min(max(level, self.low), self.high))

    def point(self, pixel: Any) -> tuple[float, float]:
        across = (pixel.x() - self.box.left()) / self.box.width()
        up = (self.box.bottom() - pixel.y()) / self.box.height()
        return across * self.reach, self.low + up * (self.high - self.low)

    def draw(self, painter: Any, theme: Theme, distance_label: str) -> None:
        box, metrics = self.box, painter.fontMetrics()
        line, centred = metrics.height(), Qt.AlignmentFlag.AlignCenter
        for level in _ticks(self.low, self.high, min(8, box.height() / (1.4 * line))):
            y = round(self.pixel(0, level).y()) + 0.5
            painter.setPen(theme.grid if level else theme.faint)
            painter.drawLine(QPointF(box.left(), y), QPointF(box.right(), y))
            painter.setPen(theme.faint)
            space = QRectF(0, y - line / 2, box.left() - _GAP - 2, line)
            painter.drawText(space, Qt.AlignmentFlag.AlignRight, format_number(level))
        widest = metrics.horizontalAdvance(format_number(self.reach, 2)) + 2 * line
        for distance in _ticks(0, self.reach, min(8, box.width() / widest)):
            x = round(self.pixel(distance, 0).x()) + 0.5
            painter.setPen(theme.grid if distance else theme.faint)
            painter.drawLine(QPointF(x, box.top()), QPointF(x, box.bottom()))
            text = format_number(distance)
            if x + metrics.horizontalAdvance(text) / 2 < box.right() + 14:
                painter.setPen(theme.faint)
                painter.drawText(QRectF(x - widest, box.bottom() + 4, 2 * widest, line), centred, text)
        painter.setPen(theme.faint)
        painter.drawText(QRectF(box.left(), box.bottom() + line + 3, box.width(), line), centred, distance_label)


def _ticks(low: float, high: float, most: float) -> list[float]:
    """Multiples of a round step."""
    least = (high - low) / max(most, 2)
    power = 10.0 ** math.floor(math.log10(least))
    step = next(power * factor for factor in (1, 2, 5, 10, 20) if power * factor >= least)
    return [step * count for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
