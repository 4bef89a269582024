"""The editor's window: a page for each step, beside the map and the check that the model gives."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QLayout, QStackedWidget, QVBoxLayout, QWidget

from ...engine.common.wording import tr
from .check_plot import CheckPlot
from .choices import Choices
from .commands import Commands
from .explanation import Explanation
from .guide import Guide
from .handover import Handover
from .histogram import Histogram
from .lagmap import LagMap
from .model_text import ModelText
from .plot import VariogramPlot
from .plots import Plots
from .preview import MapPreview
from .scores import Scores
from .session import CHECK, DATA, MAP, Session
from .status import Status
from .structures import Structures
from .widgets import button

_SIZE = (1300, 690)  # with its frame and a task bar, this fits a screen of 1366 x 768


class VariogramEditor(QDialog):
    """Closing it only hides it, so that the model is still there when it is opened again."""

    def __init__(self, parent: Any) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Variogram editor"))
        self.session = session = Session(self)
        self.guide, self.status = Guide(session), Status(session)
        self.histograms = [Histogram(session, variable) for variable in range(2)]
        self.plots, self.map = Plots(session), LagMap(session)
        self.structures, self.commands, self.model = Structures(session), Commands(session), ModelText(session)
        self.preview, self.check, self.scores = MapPreview(session), CheckPlot(session), Scores(session)
        self.large_preview, self.large_check = MapPreview(session), CheckPlot(session)
        self.explanation, self.handover = Explanation(session), Handover(session)
        self.choices = Choices(session, self)
        self.back = button(tr("< Back"), "", lambda: session.go_to(session.step - 1))
        self.next = button(tr("Next >"), "", lambda: session.go_to(session.step + 1))
        self._pages = QStackedWidget()
        self._lay_out()
        session.changed.connect(self._show)
        self._show()
        self.choices.field.setFocus()
        room = self.screen().availableGeometry()
        self.resize(min(_SIZE[0], room.width() - 20), min(_SIZE[1], room.height() - 40))

    def offer_layer(self, layer: Any) -> None:
        """Start on this layer if it holds points, unless there is work to lose."""
        if self.session.draft is None and isinstance(layer, QgsVectorLayer):
            box = self.choices.layer
            if any(box.layer(index) is layer for index in range(box.count())):
                box.setLayer(layer)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.session.wake()

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        if not event.spontaneous():  # as it is when the window is only minimised
            self.session.sleep()

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Undo):  # in any step, unless a box that is typed in has taken it
            self.session.undo()
        else:
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        # The first step shows the variogram too, since a transform or a trend is chosen for what it does there.
        values = _row((_column(*((one, 1) for one in self.histograms)), 1), (VariogramPlot(self.session), 1))
        variograms = _row((self.plots, 3), (self.map, 1))
        for layout in (
            _column(self.choices.variables, (values, 1)),
            _column(self.choices.classes, (variograms, 1), self.structures, self.commands, self.model),
            _row((self.large_check, 3), (self.explanation, 2)),
            _row((self.large_preview, 2), (self.handover, 1)),
        ):
            page = QWidget()
            page.setLayout(layout)
            layout.setContentsMargins(0, 0, 0, 0)
            self._pages.addWidget(page)
        side = _column((self.preview, 5), (self.check, 4), self.scores)
        bottom = _row((self.status, 1), self.back, self.next, button(tr("Close"), "", self.close))
        self.setLayout(_column(self.guide, (_row((self._pages, 13), (side, 4)), 1), bottom))
        self.layout().setContentsMargins(8, 8, 8, 8)

    def _show(self) -> None:
        step, study = self.session.step, self.session.study
        self._pages.setCurrentIndex(step)
        self.histograms[1].setVisible(study is not None and len(study.names) > 1)
        self.check.setVisible(step != CHECK)
        self.preview.setVisible(step != MAP)
        self.back.setEnabled(step > DATA)
        self.next.setEnabled(step < MAP and self.session.is_ready)


def _row(*parts: Any) -> Any:
    return _filled(QHBoxLayout(), parts)


def _column(*parts: Any) -> Any:
    return _filled(QVBoxLayout(), parts)


def _filled(layout: Any, parts: tuple[Any, ...]) -> Any:
    """Each part is a widget or a layout, alone or with its stretch."""
    for part, stretch in (one if isinstance(one, tuple) else (one, 0) for one in parts):
        (layout.addLayout if isinstance(part, QLayout) else layout.addWidget)(part, stretch)
    return layout
