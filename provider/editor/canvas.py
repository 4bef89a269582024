"""A drawing with handles that edit the model, by mouse or by arrow keys."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QPen

from ...engine.variogram_editing.draft import Draft
from ...engine.variogram_editing.study import Study
from .panel import Panel
from .session import Session
from .theme import Theme, translucent

_RADIUS, _REACH = 5.5, 14  # pixels
_STEADY = 3  # a drag along one axis may stray this far along the other without changing it
_ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, -1), Qt.Key.Key_Down: (0, 1)}


class Canvas(Panel):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._hovered: int | None = None
        self._current = -1
        self._drag: tuple[Any, Study | None, Draft] | None = None
        self._has_moved = False
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def places(self, study: Study, draft: Draft) -> list[Any]:
        """Of the handles, in pixels."""
        raise NotImplementedError

    def moved(self, study: Study, draft: Draft, handle: int, shift: Any) -> Draft:
        """The draft with a handle shifted by so many pixels."""
        raise NotImplementedError

    def grabbed(self, handle: int) -> None:
        """A handle was pressed."""

    @property
    def is_dragging(self) -> bool:
        return self._drag is not None

    def handles(self) -> list[Any]:
        study, draft = self.session.study, self.session.draft
        return self.places(study, draft) if study and draft else []

    def mousePressEvent(self, event: Any) -> None:
        handle, draft = self._handle_at(_position(event)), self.session.draft
        if event.button() == Qt.MouseButton.LeftButton and handle is not None and draft is not None:
            self._current, self._has_moved = handle, False
            self._drag = _position(event), self.session.study, draft
            self.setCursor(Qt.CursorShape.ClosedHandCursor)
            self.grabbed(handle)
            self.update()

    def mouseMoveEvent(self, event: Any) -> None:
        if self._drag is not None and self._drag[1] is not self.session.study:
            self._drag = None
        if self._drag is None:
            self._hover(self._handle_at(_position(event)))
            return
        start, _, before = self._drag
        offset = _position(event) - start
        shift = QPointF(*(along if abs(along) > _STEADY else 0 for along in (offset.x(), offset.y())))
        if self._has_moved or not shift.isNull():
            previous = self.session.draft
            self.session.edit(
                lambda study, _: self.moved(study, before, self._current, shift), continues=self._has_moved
            )
            self._has_moved = self._has_moved or self.session.draft != previous

    def mouseReleaseEvent(self, event: Any) -> None:
        self._drag = None
        self._hover(self._handle_at(_position(event)))

    def leaveEvent(self, _event: Any) -> None:
        self._hover(None)

    def keyPressEvent(self, event: Any) -> None:
        count = len(self.handles())
        arrow = next((step for key, step in _ARROWS.items() if event.key() == key), None)
        if count and event.key() == Qt.Key.Key_Space:
            self._current = (self._current + 1) % count
            self.grabbed(self._current)
            self.update()
        elif count and arrow:
            shift = QPointF(*arrow) * (10 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 2)
            self.session.edit(
                lambda study, draft: self.moved(study, draft, self._current % count, shift),
                continues=event.isAutoRepeat(),
            )
        else:
            super().keyPressEvent(event)

    def _handle_at(self, place: Any) -> int | None:
        """The nearest; of several at one place the last, which is free to leave it."""
        gaps = [math.hypot((handle - place).x(), (handle - place).y()) for handle in self.handles()]
        return min(reversed(range(len(gaps))), key=gaps.__getitem__) if gaps and min(gaps) <= _REACH else None

    def _hover(self, handle: int | None) -> None:
        self._hovered = handle
        self.setCursor(Qt.CursorShape.ArrowCursor if handle is None else Qt.CursorShape.OpenHandCursor)
        self.update()

    def draw_on_top(self, painter: Any, theme: Theme) -> None:
        handles = self.handles()
        for index, place in enumerate(handles):
            is_current = self.hasFocus() and index == self._current % len(handles)
            if is_current or index == self._hovered:
                painter.setPen(QPen(Qt.PenStyle.NoPen))
                painter.setBrush(translucent(theme.model, 0.25))
                painter.drawEllipse(place, 2 * _RADIUS, 2 * _RADIUS)
            painter.setPen(QPen(theme.model, 2))
            painter.setBrush(theme.paper)
            painter.drawEllipse(place, _RADIUS, _RADIUS)


def _position(event: Any) -> Any:
    return event.position() if hasattr(event, "position") else event.localPos()  # Qt6, Qt5
