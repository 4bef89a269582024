"""The buttons that change the whole model."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QCheckBox, QHBoxLayout, QPushButton, QWidget

from ...engine.common.wording import tr
from ...engine.variogram_editing.study import Study
from .session import Session

_MOST_STRUCTURES = 3  # beside the nugget; more can be typed


def button(text: str, help_text: str, act: Callable[[], object]) -> Any:
    """Enter, which ends the typing of a number, never presses it."""
    made = QPushButton(text)
    made.setAutoDefault(False)
    made.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # on macOS too, so that a click takes in what was being typed
    made.setToolTip(help_text and f"<p>{help_text}</p>")
    made.clicked.connect(lambda: act())
    return made


class Commands(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.add = button(
            tr("Add a structure"),
            tr("For a variogram that rises in two stages."),
            lambda: session.edit(lambda study, draft: draft.with_new_structure(study.reach)),
        )
        self.anisotropy = QCheckBox(tr("Anisotropy"))
        self.anisotropy.setToolTip(tr("Let the range depend on the direction, starting from what the map suggests."))
        self.anisotropy.clicked.connect(self._switch_anisotropy)
        self.mend = button(
            tr("Make valid"),
            tr("Shrink each cross sill that is too large to its limit."),
            lambda: session.edit(lambda _, draft: draft.made_valid()),
        )
        self.fit_values = button(
            tr("Fit the values"),
            tr("Keep these structures, and fit their values to the plots by least squares."),
            self._fit_values,
        )
        self.fit_automatically = button(
            tr("Fit automatically"),
            tr("Try the usual shapes, and keep the closest to the plots. With four directions, anisotropy is tried."),
            lambda: session.fit(partial(Study.fit_automatically, directional=session.directional)),
        )
        self.fit_by_likelihood = button(
            tr("Fit as Kriging does"),
            tr("By likelihood, from the points themselves. It may miss the dots and still estimate better."),
            lambda: session.fit(Study.fit_by_likelihood),
        )
        self.undo = button(tr("Undo"), tr("Go back to the previous model."), session.undo)
        self.undo.setShortcut(QKeySequence(QKeySequence.StandardKey.Undo))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.add, self.anisotropy, self.mend):
            row.addWidget(widget)
        row.addStretch()
        for widget in (self.fit_automatically, self.fit_values, self.fit_by_likelihood, self.undo):
            row.addWidget(widget)
        session.changed.connect(self._show)
        self._show()

    def _fit_values(self) -> None:
        session = self._session
        if session.draft is not None:
            session.fit(partial(Study.fit_values, draft=session.draft, directional=session.directional))

    def _switch_anisotropy(self, is_on: bool) -> None:
        if is_on and self._session.draft is not None:
            self._session.fit(partial(Study.add_anisotropy, draft=self._session.draft))
        else:
            self._session.edit(lambda _, draft: draft.without_anisotropy())

    def _show(self) -> None:
        study = self._session.study
        draft = self._session.draft if study else None
        self.add.setEnabled(draft is not None and len(draft.terms) <= _MOST_STRUCTURES)
        self.anisotropy.setEnabled(bool(study and study.is_planar and draft and draft.terms[1:]))
        self.anisotropy.setChecked(draft is not None and draft.is_anisotropic)
        self.mend.setVisible(draft is not None and not draft.is_valid)
        self.fit_values.setEnabled(draft is not None)
        self.fit_automatically.setEnabled(study is not None)
        self.fit_by_likelihood.setEnabled(study is not None)
        self.undo.setEnabled(draft is not None and bool(self._session.history))
