"""What the editor holds, and what it computes again after each change. The widgets only show it and ask for changes."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.reports.interpolation.verdict import Verdict, judge_map
from ...engine.variogram_editing.draft import Draft
from ...engine.variogram_editing.findings import Finding, judge_check, judge_fit
from ...engine.variogram_editing.normal_scores import ScoresModel, model_of_scores
from ...engine.variogram_editing.study import Study, StudySettings
from ...engine.variogram_editing.trial import Trial
from .background import Job, Lane, Note
from .reading import Points, Snapshot
from .trials import Request, Trials

DATA, MODEL, CHECK, MAP = range(4)  # the steps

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
    """A layer is read into `points`, measured into `study` and fitted with a first `draft`, which `trials` try out."""

    changed = pyqtSignal()
    progressed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.source: Source | None = None
        self.settings = StudySettings()
        self.points: Points | None = None
        self.unit = ""
        self.study: Study | None = None
        self.draft: Draft | None = None
        self.history: list[Draft] = []
        self.trials = Trials(self)
        self.trials.changed.connect(self.changed)
        self.step = DATA
        self.directional = self.shows_error = False
        self.selected_term = 1
        self.is_stopped = False
        self._is_asleep = True
        self._waiting_fit: Callable[[Study], Draft] | None = None
        self._judged: tuple[object, Finding] | None = None
        self._notes: dict[str, list[Note]] = {}
        self._measuring, self._fitting, self._converting = Lane(self), Lane(self), Lane(self)
        self._lanes = self._measuring, self._fitting, self._converting, self.trials.lane
        for lane in self._lanes:
            lane.changed.connect(self.progressed)

    @property
    def is_ready(self) -> bool:
        """Whether there is a model to show and to edit."""
        return self.study is not None and self.draft is not None

    @property
    def model_text(self) -> str:
        """Empty unless there is a valid model."""
        return str(self.draft.model) if self.study and self.draft and self.draft.is_valid else ""

    @property
    def trial(self) -> Trial | None:
        """The full one of the draft as it stands."""
        return self.trials.of(self.draft) if self.study else None

    @property
    def verdict(self) -> Verdict | None:
        """As the tool's report would give it."""
        checks = self.trial.checks if self.trial else None
        return judge_map(checks).doubting(self.points.doubts if self.points else ()) if checks else None

    @property
    def job(self) -> Job | None:
        return next((lane.job for lane in self._lanes if lane.job), None)

    @property
    def notes(self) -> list[Note]:
        notes = [note for step in ("input", "fit", "data", "study") for note in self._notes.get(step, [])]
        if self.draft is not None and not self.draft.is_valid:
            problem = tr(
                "This model is not valid, because a cross sill is too large for the sills of the two fields. Bring it "
                'nearer to 0, or press "Make valid" in step 2.'
            )
            notes.append(("error", problem))
        return notes + self.trials.notes(self.draft)

    def finding(self, step: int) -> Finding:
        """What this step has found, or why it has nothing to go by."""
        study, draft, trial = self.study, self.draft, self.trial
        if study is not None and step == DATA:
            return study.finding
        if study is not None and draft is not None and draft.is_valid and step == MODEL:
            shown = study, draft, self.directional
            if self._judged is None or self._judged[0] != shown:  # several widgets ask at each move of a drag
                self._judged = shown, judge_fit(draft.model, study.table(self.directional), self.unit)
            return self._judged[1]
        if trial is not None and trial.checks is not None and (verdict := self.verdict) is not None:
            if step == MAP or (self.points and self.points.doubts):
                return Finding(verdict.level, [verdict.headline])
            return judge_check(verdict.level, verdict.headline, trial.checks)
        if self.source is None:
            return Finding(
                "neutral",
                [
                    tr("No field has been chosen yet.")
                    if step == DATA
                    else tr("Choose the points and a field in step 1 first.")
                ],
            )
        if self.job is None and (errors := [text for level, text in self.notes if level == "error"]):
            return Finding("poor", errors)
        return Finding("neutral", [tr("Computing…")] if self.job else [])

    def choose(self, source: Source | None, settings: StudySettings) -> None:
        """The model is kept for as long as it describes the same variables."""
        if (source, settings) == (self.source, self.settings):
            return
        if _variables(source, settings) != _variables(self.source, self.settings):
            self._set_draft(None)
            self.study = None
        if source != self.source:
            self.points = None
        self.source, self.settings = source, settings
        self._measure()

    def read_again(self) -> None:
        """The layer has changed."""
        self.points = None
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

    def show_error(self, shows_error: bool) -> None:
        self.shows_error = shows_error
        self.changed.emit()

    def go_to(self, step: int) -> None:
        self.step = step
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

    def convert_to_scores(self, use: Callable[[ScoresModel], None]) -> None:
        """`use` is not called if the model or the points change meanwhile."""

        def receive(job: Job) -> None:
            self._notes["input"] = job.notes
            self.changed.emit()
            if job.result is not None:
                use(job.result)

        if self.study is not None and self.draft is not None:
            self._converting.start(partial(model_of_scores, self.study, self.draft), receive)

    def _measure(self) -> None:
        for lane in self._lanes:
            lane.cancel()
        self.is_stopped = False
        self._notes = {"data": self._notes.get("data", []) if self.points else []}
        layer = self.source.layer if self.source else None
        if self.source is None or layer is None or self._is_asleep:
            self.study = None
        elif self.points is None:
            snapshot = Snapshot(layer, self.source.selected_only)
            work = partial(snapshot.read, self.source.fields, self.source.missing_value)
            self._measuring.start(work, self._receive_data, _PAUSE_MILLISECONDS)
        else:
            self._measuring.start(
                partial(Study, self.points.samples, self.points.names, self.settings), self._receive_study
            )
        self.changed.emit()

    def _receive_data(self, job: Job) -> None:
        self.points, self._notes["data"] = job.result, job.notes
        self.trials.forget()
        if self.points is None:
            self.study = None
            self.changed.emit()
        else:
            self.unit = self.points.unit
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
            self._try_out()
        self.changed.emit()

    def _receive_fit(self, job: Job) -> None:
        if job.result is not None:
            self.directional = self.directional or job.result.is_anisotropic
            self._set_draft(job.result)
        self._notes["fit"] = job.notes
        self.changed.emit()

    def _set_draft(self, draft: Draft | None, remember: bool = True) -> None:
        self._fitting.cancel()
        self._converting.cancel()
        self._waiting_fit = None
        self._notes.update(input=[], fit=[])
        if draft is None:
            self.history = []
            self.trials.forget()
        elif remember and self.draft is not None and self.draft != draft:
            self.history = [*self.history[-_UNDO_STEPS:], self.draft]
        self.draft, self.is_stopped = draft, False
        self._try_out()
        self.changed.emit()

    def _try_out(self) -> None:
        study, draft, points = self.study, self.draft, self.points
        if not self._measuring.job:
            request = Request(study, draft, points) if study and draft and points and draft.is_valid else None
            self.trials.follow(request, self.history)


def _variables(source: Source | None, settings: StudySettings) -> object:
    return source and (source.layer_id, source.fields, source.missing_value, settings.transforms, settings.trend)
