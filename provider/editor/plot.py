"""One direct or cross variogram, in one or more directions, with the model's curve and a handle for each term."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QEvent, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QPen
from qgis.PyQt.QtWidgets import QToolTip

from ...engine.common.wording import format_number, tr
from ...engine.reports.drawing.variogram_plots import direction_name, distance_label
from ...engine.variogram_editing.draft import COUPLES, CROSS, Draft
from ...engine.variogram_editing.study import Study
from ...engine.variograms.experimental.table import ExperimentalVariogram
from .axes import Axes
from .canvas import Canvas
from .panel import polygon_of
from .session import Session
from .theme import Theme, translucent

_MARGIN = 1.04  # of the plot's width, over the longest lag


class VariogramPlot(Canvas):
    """`turns` are places in the study's azimuths, or none for all directions together. Handles follow the first."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.couple = 0
        self.turns: Sequence[int] = ()
        self._levels = (0.0, 1.0)
        self.setMinimumSize(190, 125)

    def axes(self, study: Study) -> Axes:
        """They hold still during a drag, and afterwards make some room for a model that has left them."""
        if not self.is_dragging:
            gamma = study.table(bool(self.turns)).between(*COUPLES[self.couple]).gamma
            low, high = float(gamma.min(initial=0)), float(gamma.max(initial=0))
            span, draft = high - low or 1.0, self.session.draft
            handles = draft.handles(self._azimuths(study)[0], self.couple, study.reach) if draft else []
            levels = [min(max(level, low - span), high + span) for _, level in handles]
            low, high = min([low, *levels]), max([high, *levels])
            span = high - low or 1.0
            self._levels = low - 0.1 * span * (low < 0), high + 0.15 * span
        return Axes.fitting(self, _MARGIN * study.reach, *self._levels, self._names_distances)

    def places(self, study: Study, draft: Draft) -> list[Any]:
        axes = self.axes(study)
        return [axes.inside(*handle) for handle in draft.handles(self._azimuths(study)[0], self.couple, study.reach)]

    def moved(self, study: Study, draft: Draft, handle: int, shift: Any) -> Draft:
        distance, level = self.axes(study).point(self.places(study, draft)[handle] + shift)
        place = distance if shift.x() else None, level if shift.y() else None
        return draft.with_handle(handle, self._azimuths(study)[0], self.couple, study.reach, *place)

    def grabbed(self, handle: int) -> None:
        self.session.select_term(handle)

    def title(self) -> str:
        return tr("Variogram")

    def draw(self, painter: Any, theme: Theme, study: Study) -> None:
        axes, draft = self.axes(study), self.session.draft
        axes.draw(painter, theme, distance_label(self.session.unit) if self._names_distances else "")
        self._draw_title(painter, theme, study)
        painter.save()
        painter.setClipRect(axes.box.adjusted(-6, 0, 0, 6))
        if self.couple != CROSS:
            variance = study.variances[self.couple]
            painter.setPen(QPen(theme.faint, 1, Qt.PenStyle.DotLine))
            painter.drawLine(axes.pixel(0, variance), axes.pixel(axes.reach, variance))
        curves = self._curves(study)
        most = max(int(curve.pairs.max(initial=1)) for curve in curves)
        largest = min(6.0, axes.box.height() / 26) / (1.4 if len(curves) > 1 else 1)
        painter.setPen(QPen(Qt.PenStyle.NoPen))
        for curve, turn in zip(curves, self.turns or [0]):
            painter.setBrush(translucent(theme.series[turn if len(curves) > 1 else 0], 0.85))
            for distance, gamma, pairs in zip(curve.distance, curve.gamma, curve.pairs):
                radius = 1.5 + (largest - 1) * math.sqrt(pairs / most)
                painter.drawEllipse(axes.pixel(distance, gamma), radius, radius)
        if draft is not None:
            self._draw_model(painter, theme, study, draft)
        painter.restore()

    def event(self, event: Any) -> bool:
        if event.type() != QEvent.Type.ToolTip or self.session.study is None:
            return bool(super().event(event))
        QToolTip.showText(event.globalPos(), self.explanation(self.session.study, QPointF(event.pos())), self)
        return True

    def explanation(self, study: Study, place: Any) -> str:
        """Of the dot at this pixel, or else of the plot."""
        axes = self.axes(study)
        for curve in self._curves(study):
            for distance, gamma, pairs in zip(curve.distance, curve.gamma, curve.pairs):
                if (axes.pixel(distance, gamma) - place).manhattanLength() < 9:
                    return tr(
                        "Distance {distance}, semivariance {gamma}, pairs {pairs}",
                        distance=distance,
                        gamma=gamma,
                        pairs=pairs,
                    )
        sentences = (
            tr(
                "Drag the left ring to change the nugget, and any other to change a sill and its range. With the "
                "keyboard, Space picks a ring and the arrows move it."
            ),
            tr(
                "Each dot shows how much the values differ at that distance: half their mean squared difference, or "
                "semivariance. Larger dots stand for more pairs of points."
            ),
            tr("The dotted line is the variance of the data."),
        )
        return f"<p>{' '.join(sentences)}</p>"

    @property
    def _names_distances(self) -> bool:
        """The four plots of one direction each have no height to spare, and name them beside their titles."""
        return len(self.turns) != 1

    def _azimuths(self, study: Study) -> list[float]:
        return [study.azimuths[turn] for turn in self.turns if study.is_planar] or [math.nan]

    def _curves(self, study: Study) -> list[ExperimentalVariogram]:
        table = study.table(bool(self.turns)).between(*COUPLES[self.couple])
        return [table.take(np.isnan(table.azimuth) | (table.azimuth == azimuth)) for azimuth in self._azimuths(study)]

    def _draw_title(self, painter: Any, theme: Theme, study: Study) -> None:
        azimuths = self._azimuths(study)
        title = " × ".join(study.names[variable] for variable in dict.fromkeys(COUPLES[self.couple]))
        space, aside = QRectF(self.rect()).adjusted(10, 6, -10, 0), ""
        if len(azimuths) > 1:
            for turn, azimuth in reversed(list(enumerate(azimuths))):
                key = f"{format_number(azimuth)}°"
                painter.setPen(theme.series[turn])
                painter.drawText(space, Qt.AlignmentFlag.AlignRight, key)
                space.adjust(0, 0, -painter.fontMetrics().horizontalAdvance(key) - 6, 0)
        elif self.turns:
            title, aside = direction_name(azimuths[0], math.nan), distance_label(self.session.unit)
        elif self.couple != CROSS:
            title = tr("Variogram of {name}", name=title)
        self.draw_title(painter, theme, title, aside, self.width() - 10 - space.right())

    def _draw_model(self, painter: Any, theme: Theme, study: Study, draft: Draft) -> None:
        axes, azimuths = self.axes(study), self._azimuths(study)
        painter.setPen(QPen(translucent(theme.model, 0.45), 1, Qt.PenStyle.DashLine))
        for distance, level in draft.handles(azimuths[0], self.couple, study.reach)[1:]:
            corner = axes.inside(distance, level)
            painter.drawLine(axes.inside(0, level), corner)
            if distance <= axes.reach:
                painter.drawLine(axes.inside(distance, 0), corner)
        distances, span = np.linspace(1e-4, 1, 120) ** 2 * axes.reach, axes.high - axes.low
        is_one_curve = len(azimuths) == 1 or not draft.is_anisotropic
        style = Qt.PenStyle.SolidLine if draft.is_valid or self.couple != CROSS else Qt.PenStyle.DashLine
        for turn, azimuth in enumerate(azimuths[:1] if is_one_curve else azimuths):
            gamma = draft.gamma(distances, azimuth, self.couple).clip(axes.low - span, axes.high + span)
            painter.setPen(QPen(theme.model if is_one_curve else theme.series[turn], 2 if is_one_curve else 1.5, style))
            painter.drawPolyline(polygon_of(axes.pixels(distances, gamma)))
