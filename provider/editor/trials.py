"""Keeps the map and its check in step with the draft."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.variogram_editing.draft import Draft
from ...engine.variogram_editing.study import Study
from ...engine.variogram_editing.trial import Trial, is_slow, try_out, try_roughly
from .background import Job, Lane, Note
from .reading import Points

_PAUSE_MILLISECONDS = 250  # before a slow trial, which the next move of the mouse would only cancel
_REMEMBERED = 8  # earlier drafts, whose trials come back at once on undoing


class Request(NamedTuple):
    study: Study
    draft: Draft
    points: Points


class Trials(QObject):
    """A quick trial runs to its end even if the draft has moved on, so that the pictures change all along a drag.

    With many points the quick one is rough, and the full one follows once the draft rests. `shown` is the last to end.
    """

    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.lane = Lane(self)
        self.shown: Trial | None = None
        self._done: dict[Draft, Job] = {}
        self._wanted: Request | None = None
        self._is_quick = False

    def of(self, draft: Draft | None) -> Trial | None:
        """Its full trial, if that has been made."""
        return self._done[draft].result if draft in self._done else None

    def notes(self, draft: Draft | None) -> list[Note]:
        return self._done[draft].notes if draft in self._done else []

    def forget(self) -> None:
        """The points or their transform have changed."""
        self.lane.cancel()
        self.shown, self._done, self._wanted = None, {}, None

    def follow(self, request: Request | None, history: Sequence[Draft]) -> None:
        """With None there is nothing to try, or to show."""
        self._wanted = request
        kept = [*history[-_REMEMBERED:], *([request.draft] if request else [])]
        self._done = {draft: self._done[draft] for draft in kept if draft in self._done}
        if request is None or request.draft in self._done:
            self.lane.cancel()
            self.shown = self.of(request.draft if request else None)
        elif self.lane.job is None or not self._is_quick:
            self._start(request, is_slow(request.study))

    def _start(self, request: Request, is_rough: bool) -> None:
        study, draft, points = request
        self._is_quick = is_rough or not is_slow(study)
        work = partial(try_roughly if is_rough else try_out, study, draft, points.frame)
        self.lane.start(work, partial(self._receive, draft, is_rough), 0 if self._is_quick else _PAUSE_MILLISECONDS)

    def _receive(self, draft: Draft, is_rough: bool, job: Job) -> None:
        self.shown, wanted = job.result, self._wanted
        if not is_rough:
            self._done[draft] = job
        if wanted is not None and wanted.draft not in self._done:
            self._start(wanted, wanted.draft != draft and is_slow(wanted.study))
        self.changed.emit()
