"""Work off the main thread, where only the latest request counts."""

from __future__ import annotations

import threading
import traceback
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engine.common.errors import Cancelled, VariogridError
from ...engine.common.wording import tr
from ...engine.runtime.blas import single_threaded_blas
from ...engine.runtime.parallel import using_threads
from ...engine.runtime.progress import Watcher, watching

Note = tuple[str, str]  # "error", "warning" or "information", and the text

_POLL_MILLISECONDS = 30
_PATIENCE_SECONDS = 10


class Job(Watcher):
    """Runs `work` in a thread of its own. `result` stays None if it fails, and `notes` then say why."""

    def __init__(self, work: Callable[[], Any], receive: Callable[[Job], None]) -> None:
        self.receive = receive
        self.result: Any = None
        self.notes: list[Note] = []
        self._doubts: list[str] = []
        self.fraction = 0.0
        self.is_dropped = False
        self._work, self._threads = work, max(0, QgsApplication.maxThreads()) or None
        self.thread = threading.Thread(target=self._run, name="variogrid-editor", daemon=True)

    def is_cancelled(self) -> bool:
        return self.is_dropped

    def show_progress(self, fraction: float) -> None:
        self.fraction = fraction

    def show_information(self, text: str) -> None:
        self.notes.append(("information", text))

    def show_warning(self, text: str) -> None:
        self.notes.append(("warning", text))

    def show_doubt(self, text: str) -> None:
        self._doubts.append(text)
        self.show_warning(text)

    def doubts(self) -> list[str]:
        return self._doubts

    def _run(self) -> None:
        try:
            with watching(self), using_threads(self._threads), single_threaded_blas():
                self.result = self._work()
        except Cancelled:
            pass
        except VariogridError as error:
            self.notes.append(("error", str(error)))
        except Exception as error:  # a thread has no caller to raise to
            QgsMessageLog.logMessage(traceback.format_exc(), "Variogrid", Qgis.MessageLevel.Critical)
            self.notes.append(("error", tr("The computation failed: {cause}", cause=repr(error))))


class Lane(QObject):
    """One job at a time: a new one cancels the last, whose result is never delivered.

    Threads touch no Qt object here. The main thread looks in on them, so there is no signal to outlive its receiver.
    """

    changed = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.job: Job | None = None
        self._running: list[Job] = []
        self._delay, self._poll = QTimer(self), QTimer(self)
        self._delay.setSingleShot(True)
        self._delay.timeout.connect(self._begin)
        self._poll.setInterval(_POLL_MILLISECONDS)
        self._poll.timeout.connect(self._look_in)

    def start(self, work: Callable[[], Any], receive: Callable[[Job], None], delay: int = 0) -> None:
        """After `delay` milliseconds, so that a burst of requests starts one job. `receive` runs on the main thread."""
        self.cancel()
        self.job = Job(work, receive)
        self._delay.start(delay)
        self.changed.emit()

    def cancel(self) -> None:
        self._delay.stop()
        if self.job is not None:
            self.job.is_dropped = True
            self.job = None
            self.changed.emit()

    def shut_down(self) -> None:
        """Cancel, and wait for the threads: they must not run on while QGIS takes itself apart."""
        self.cancel()
        self._poll.stop()
        while self._running:
            self._running.pop().thread.join(_PATIENCE_SECONDS)

    def _begin(self) -> None:
        if self.job is not None:
            self._running.append(self.job)
            self.job.thread.start()
            self._poll.start()

    def _look_in(self) -> None:
        ended = [job for job in self._running if not job.thread.is_alive()]
        self._running = [job for job in self._running if job not in ended]
        if not self._running:
            self._poll.stop()
        if self.job is not None and self.job in ended:
            job, self.job = self.job, None
            job.receive(job)
        self.changed.emit()
