"""The buttons that change the whole model."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QCheckBox, QHBoxLayout, QWidget

from ...engine.common.wording import tr
from ...engine.variogram_editing.study import Study
from .session import Session
from .widgets import button

_MOST_STRUCTURES = 3  # beside the nugget; more can be typed


class Commands(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.add = button(
            tr("Add a structure"),
            tr("Adds a second rise to the curve, for dots that climb steeply at first and then slowly."),
            lambda: session.edit(lambda study, draft: draft.with_new_structure(study.reach)),
        )
        self.anisotropy = QCheckBox(tr("Anisotropy"))
        self.anisotropy.setToolTip(tr("Lets the range differ with direction, as it does along and across a river."))
        self.anisotropy.clicked.connect(self._switch_anisotropy)
        self.mend = button(
            tr("Make valid"),
            tr("Reduces each cross sill that is too large to the most that is allowed."),
            lambda: session.edit(lambda _, draft: draft.made_valid()),
        )
        self.fit_values = button(
            tr("Fit these shapes"),
            tr(
                "Keeps the shapes in the table, and finds the sills and ranges that bring the curve closest to the "
                "dots."
            ),
            self._fit_values,
        )
        self.fit_automatically = button(
            tr("Fit automatically"),
            tr(
                "Tries the usual shapes, and keeps the curve that is closest to the dots. With four directions shown, "
                "it tries anisotropy too."
            ),
            lambda: session.fit(partial(Study.fit_automatically, directional=session.directional)),
        )
        self.fit_by_likelihood = button(
            tr("Fit as Kriging does"),
            tr(
                "Fits the model to the points themselves, as the Kriging tool does. Its curve may miss the dots and "
                "still give a better map."
            ),
            lambda: session.fit(Study.fit_by_likelihood),
        )
        self.undo = button(tr("Undo"), tr("Goes back to the previous model."), session.undo)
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
