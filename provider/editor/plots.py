"""The plots that the chosen variables and directions call for."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...engine.variogram_editing.draft import CROSS
from .plot import VariogramPlot
from .session import Session

_TURNS = (0, 1, 2, 3)


class Plots(QWidget):
    """One variable gets a plot a direction. Two get a plot a couple, with the directions in colour."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._panels = [VariogramPlot(session) for _ in _TURNS]
        self._arrangement: object = None
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)
        for panel in self._panels:
            panel.setParent(self)
        session.changed.connect(self._show)
        self._show()

    @property
    def shown(self) -> list[VariogramPlot]:
        return [panel for panel in self._panels if not panel.isHidden()]

    def _show(self) -> None:
        study, directional = self._session.study, self._session.directional
        wanted: list[tuple[int, tuple[int, ...]]] = [(0, ())]
        if study is not None and len(study.names) > 1:
            wanted = [(couple, _TURNS if directional else ()) for couple in (0, 1, CROSS)]
        elif study is not None and directional:
            wanted = [(0, (turn,)) for turn in _TURNS]
        if wanted == self._arrangement:
            return
        self._arrangement, across = wanted, 2 if len(wanted) == 4 else 3
        for place, panel in enumerate(self._panels):
            self._grid.removeWidget(panel)
            panel.setVisible(place < len(wanted))
            if place < len(wanted):
                panel.couple, panel.turns = wanted[place]
                self._grid.addWidget(panel, *divmod(place, across))
