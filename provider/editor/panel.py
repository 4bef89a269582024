"""A sheet of paper that is drawn again whenever the session changes."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont, QFontMetrics, QPainter, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ...engine.common.arrays import Array
from ...engine.variogram_editing.study import Study
from .session import Session
from .theme import Theme


class Panel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        session.changed.connect(self.update)

    def title(self) -> str:
        """What it shows. That is all it says while there are no points."""
        raise NotImplementedError

    def draw(self, painter: Any, theme: Theme, study: Study) -> None:
        raise NotImplementedError

    def draw_on_top(self, painter: Any, theme: Theme) -> None:
        """Whatever `draw` has done."""

    def paintEvent(self, _event: Any) -> None:
        painter, theme = QPainter(self), Theme(self)
        try:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(theme.border)
            painter.setBrush(theme.paper)
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
            if self.session.study is not None:
                self.draw(painter, theme, self.session.study)
                self.draw_on_top(painter, theme)
            else:
                self.draw_notice(painter, theme, self.title())
        finally:
            painter.end()

    def draw_title(self, painter: Any, theme: Theme, title: str, aside: str = "", taken: float = 0) -> None:
        """`aside` goes to the right if there is room. `taken` pixels there are in use already."""
        space, bold = QRectF(self.rect()).adjusted(10, 6, -10 - taken, 0), QFont(self.font())
        bold.setBold(True)
        metrics = QFontMetrics(bold)
        if metrics.horizontalAdvance(title) + self.fontMetrics().horizontalAdvance(aside) + 8 < space.width():
            painter.setPen(theme.faint)
            painter.drawText(space, Qt.AlignmentFlag.AlignRight, aside)
        painter.setFont(bold)
        painter.setPen(theme.ink)
        title = metrics.elidedText(title, Qt.TextElideMode.ElideMiddle, int(space.width()))
        painter.drawText(space, Qt.AlignmentFlag.AlignLeft, title)
        painter.setFont(self.font())

    def draw_notice(self, painter: Any, theme: Theme, text: str) -> None:
        """In place of a drawing."""
        painter.setPen(theme.faint)
        space = QRectF(self.rect()).adjusted(10, 6, -10, -6)
        painter.drawText(space, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, text)


def polygon_of(pixels: Array) -> Any:
    """From rows of x and y, copied in one go: a call for each point would make dragging stutter."""
    polygon = QPolygonF(len(pixels))
    if len(pixels):
        memory = polygon.data()
        memory.setsize(16 * len(pixels))
        memoryview(memory)[:] = pixels.astype(float).tobytes()
    return polygon
