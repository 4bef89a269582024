"""The frame of a plot: from data to pixels and back, with its grid and labels."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt

from ...engine.common.arrays import Array
from ...engine.common.wording import format_number
from .theme import Theme

_GAP = 6


@dataclass(frozen=True)
class Axes:
    """Distances run from `start` to `reach`, and levels from `low` to `high`, over the pixels of `box`."""

    box: Any
    reach: float
    low: float
    high: float
    start: float = 0.0

    @classmethod
    def fitting(
        cls,
        widget: Any,
        reach: float,
        low: float,
        high: float,
        is_named: bool,
        *,
        start: float = 0.0,
        names_levels: bool = False,
    ) -> Axes:
        """With room for a title above, and for the labels; for that of the distances only if `is_named`."""
        metrics = widget.fontMetrics()
        line = metrics.height()
        labels = map(_label, _ticks(low, high, 8))
        left = max(metrics.horizontalAdvance(label) for label in (*labels, "0.00")) + 2 * _GAP + 4 + line * names_levels
        box = QRectF(widget.rect()).adjusted(left, line + 2 * _GAP + 2, -16, -line * (1 + is_named) - _GAP - 2)
        return cls(box, reach, low, high, start)

    def pixel(self, distance: float, level: float) -> Any:
        return QPointF(*self._place(distance, level))

    def pixels(self, distances: Array, levels: Array) -> Array:
        """As rows of x and y."""
        return np.column_stack(self._place(distances, levels))

    def _place(self, distance: Any, level: Any) -> tuple[Any, Any]:
        across, up = (distance - self.start) / (self.reach - self.start), (level - self.low) / (self.high - self.low)
        return self.box.left() + across * self.box.width(), self.box.bottom() - up * self.box.height()

    def inside(self, distance: float, level: float) -> Any:
        """The nearest pixel in the box."""
        return self.pixel(min(distance, self.reach), min(max(level, self.low), self.high))

    def point(self, pixel: Any) -> tuple[float, float]:
        across = (pixel.x() - self.box.left()) / self.box.width()
        up = (self.box.bottom() - pixel.y()) / self.box.height()
        return self.start + across * (self.reach - self.start), self.low + up * (self.high - self.low)

    def draw(self, painter: Any, theme: Theme, distance_label: str, level_label: str = "") -> None:
        box, metrics = self.box, painter.fontMetrics()
        line, centred = metrics.height(), Qt.AlignmentFlag.AlignCenter
        for level in _ticks(self.low, self.high, min(8, box.height() / (1.4 * line))):
            y = round(self.pixel(self.start, level).y()) + 0.5
            painter.setPen(theme.grid if level else theme.faint)
            painter.drawLine(QPointF(box.left(), y), QPointF(box.right(), y))
            painter.setPen(theme.faint)
            space = QRectF(0, y - line / 2, box.left() - _GAP - 2, line)
            painter.drawText(space, Qt.AlignmentFlag.AlignRight, _label(level))
        labels = map(_label, _ticks(self.start, self.reach, 8))
        widest = max(map(metrics.horizontalAdvance, labels), default=0) + (0.8 if level_label else 2) * line
        for distance in _ticks(self.start, self.reach, min(8, box.width() / widest)):
            x = round(self.pixel(distance, 0).x()) + 0.5
            painter.setPen(theme.grid if distance else theme.faint)
            painter.drawLine(QPointF(x, box.top()), QPointF(x, box.bottom()))
            text = _label(distance)
            if x + metrics.horizontalAdvance(text) / 2 < box.right() + 14:
                painter.setPen(theme.faint)
                painter.drawText(QRectF(x - widest, box.bottom() + 4, 2 * widest, line), centred, text)
        painter.setPen(theme.faint)
        painter.drawText(QRectF(box.left(), box.bottom() + line + 3, box.width(), line), centred, distance_label)
        painter.save()
        painter.translate(4, box.center().y())
        painter.rotate(-90)
        painter.drawText(QRectF(-box.height(), 0, 2 * box.height(), line), centred, level_label)
        painter.restore()


def _label(tick: float) -> str:
    """With digits enough for values far from 0, such as water levels."""
    return format_number(tick, 10)


def _ticks(low: float, high: float, most: float) -> list[float]:
    """Multiples of a round step."""
    least = (high - low) / max(most, 2)
    power = 10.0 ** math.floor(math.log10(least))
    step = next(power * factor for factor in (1, 2, 5, 10, 20) if power * factor >= least)
    return [step * count for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
