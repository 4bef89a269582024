"""What the editor holds, and what it computes again after each change. The widgets only show it and ask for changes."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.reading.variogram_data import VariogramData
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.validation.statistics import ErrorStatistics
from ...engine.variogram_editing.draft import Draft
from ...engine.variogram_editing.study import Study, StudySettings
from .background import Job, Lane, Note
from .reading import Snapshot

_PAUSE_MILLISECONDS = 120
_UNDO_STEPS = 200


@dataclass(frozen=True)
class Source:
    """`fields` are one or two names. An empty first one stands for the points' Z."""

    layer_id: str
    fields: tuple[str, ...]
    selected_only: bool = False
    missing_value: float | None = None

    @property
    def layer(self) -> Any:
        """None once it has left the project."""
        return QgsProject.instance().mapLayer(self.layer_id)


class Session(QObject):
    """Points are read into `data`, measured into `study`, and fitted with a first `draft`, which is then validated."""

    changed = pyqtSignal()
    progressed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.source: Source | None = None
        self.settings = StudySettings()
        self.data: VariogramData | None = None
        self.unit = ""
        self.study: Study | None = None
        self.draft: Draft | None = None
        self.history: list[Draft] = []
        self.errors: dict[Draft, Job] = {}
        self.directional = False
        self.selected_term = 1
        self.is_stopped = False
        self._is_asleep = True
        self._waiting_fit: Callable[[Study], Draft] | None = None
        self._notes: dict[str, list[Note]] = {}
        self._lanes = self._measuring, self._fitting, self._validating = Lane(self), Lane(self), Lane(self)
        for lane in self._lanes:
            lane.changed.connect(self.progressed)

    @property
    def is_ready(self) -> bool:
        """Whether there is a model to show and to edit."""
        return self.study is not None and self.draft is not None

    @property
    def job(self) -> Job | None:
        return next((lane.job for lane in self._lanes if lane.job), None)

    @property
    def notes(self) -> list[Note]:
        notes = [note for step in ("input", "fit", "data", "study") for note in self._notes.get(step, [])]
        if self.draft is not None and not self.draft.is_valid:
            problem = tr(
                "The model is not valid: in each structure, the correlation that the three sills imply must be from "
                "-1 to 1. Bring the cross sill nearer to 0, or raise the other two."
            )
            notes.append(("error", problem))
        return notes + (self.errors[self.draft].notes if self.draft in self.errors else [])

    def statistics(self, draft: Draft | None) -> ErrorStatistics | None:
        return self.errors[draft].result if draft in self.errors else None

    def choose(self, source: Source | None, settings: StudySettings) -> None:
        """The model is kept for as long as it describes the same variables."""
        if (source, settings) == (self.source, self.settings):
            return
        if _variables(source, settings) != _variables(self.source, self.settings):
            self._set_draft(None)
            self.study = None
        if source != self.source:
            self.data = None
        self.source, self.settings = source, settings
        self._measure()

    def read_again(self) -> None:
        """The layer has changed."""
        self.data = None
        self._measure()

    def wake(self) -> None:
        if self._is_asleep:
            self._is_asleep = False
            self.read_again()

    def sleep(self) -> None:
        """Compute nothing until `wake`, whatever happens to the layer."""
        self._is_asleep = True
        self.stop()

    def stop(self) -> None:
        """Cancel whatever is being computed."""
        if self._measuring.job:
            self.study = None  # it is of settings that are no longer shown
        self.is_stopped, self._waiting_fit = True, None
        for lane in self._lanes:
            lane.cancel()
        self.changed.emit()

    def shut_down(self) -> None:
        self._is_asleep = True
        for lane in self._lanes:
            lane.shut_down()

    def show_directions(self, directional: bool) -> None:
        self.directional = directional
        self.changed.emit()

    def select_term(self, index: int) -> None:
        if index and index != self.selected_term:
            self.selected_term = index
            self.changed.emit()

    def complain(self, problem: str) -> None:
        """Say what is wrong with something typed, until the next change."""
        self._notes["input"] = [("error", problem)]
        self.changed.emit()

    def edit(self, change: Callable[[Study, Draft], Draft], *, continues: bool = False) -> None:
        """`continues` makes it one step of undo with the edit before it, as along a drag."""
        if self.study is None or self.draft is None:
            return
        try:
            draft = change(self.study, self.draft)
        except VariogridError as error:
            text = str(error)
            self.complain(text if text.endswith(".") else tr("That value cannot be used: {cause}.", cause=text))
            return
        if draft.is_anisotropic and not self.draft.is_anisotropic:
            self.directional = True
        self._set_draft(draft, remember=not continues)

    def undo(self) -> None:
        if self.history and self.is_ready:
            self._set_draft(self.history.pop(), remember=False)

    def fit(self, work: Callable[[Study], Draft]) -> None:
        """Run one of the study's fits: on the new study, if one is on its way."""
        self._waiting_fit = work if self._measuring.job else None
        if self.study is not None and self._waiting_fit is None:
            self._fitting.start(partial(work, self.study), self._receive_fit)

    def _measure(self) -> None:
        for lane in self._lanes:
            lane.cancel()
        self.is_stopped = False
        self._notes = {"data": self._notes.get("data", []) if self.data else []}
        layer = self.source.layer if self.source else None
        if self.source is None or layer is None or self._is_asleep:
            self.study = None
        elif self.data is None:
            snapshot = Snapshot(layer, self.source.selected_only)
            work = partial(snapshot.read, self.source.fields, self.source.missing_value)
            self._measuring.start(work, self._receive_data, _PAUSE_MILLISECONDS)
        else:
            self._measuring.start(
                partial(Study, self.data.samples, self.data.names, self.settings), self._receive_study
            )
        self.changed.emit()

    def _receive_data(self, job: Job) -> None:
        self.data, self._notes["data"], self.errors = job.result, job.notes, {}
        if self.data is None:
            self.study = None
            self.changed.emit()
        else:
            self.unit = self.data.unit
            self._measure()

    def _receive_study(self, job: Job) -> None:
        self.study, self._notes["study"] = job.result, job.notes
        if self.study is not None:
            self.directional = self.directional and self.study.is_planar
            waiting = self._waiting_fit
            if self.draft is not None and self.draft.is_anisotropic and not self.study.is_planar:
                self._set_draft(self.draft.without_anisotropy())
            if waiting or self.draft is None:
                self.fit(waiting or partial(Study.fit_automatically, directional=self.directional))
            self._validate()
        self.changed.emit()

    def _receive_fit(self, job: Job) -> None:
        if job.result is not None:
            self.directional = self.directional or job.result.is_anisotropic
            self._set_draft(job.result)
        self._notes["fit"] = job.notes
        self.changed.emit()

    def _set_draft(self, draft: Draft | None, remember: bool = True) -> None:
        self._fitting.cancel()
        self._waiting_fit = None
        self._notes.update(input=[], fit=[])
        if draft is None:
            self.history, self.errors = [], {}
        elif remember and self.draft is not None and self.draft != draft:
            self.history = [*self.history[-_UNDO_STEPS:], self.draft]
        self.draft, self.is_stopped = draft, False
        self._validate()
        self.changed.emit()

    def _validate(self) -> None:
        self._validating.cancel()
        study, draft = self.study, self.draft
        if study and draft and draft.is_valid and draft not in self.errors and not self._measuring.job:
            receive = partial(self._receive_errors, draft)
            self._validating.start(partial(study.validate, draft), receive, _PAUSE_MILLISECONDS)

    def _receive_errors(self, draft: Draft, job: Job) -> None:
        self.errors = {old: self.errors[old] for old in self.history if old in self.errors} | {draft: job}
        self.changed.emit()


def _variables(source: Source | None, settings: StudySettings) -> object:
    return source and (source.layer_id, source.fields, source.missing_value, settings.transform, settings.trend)
