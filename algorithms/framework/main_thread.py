"""Having QGIS's main thread do what only it may do, from a tool that runs in the background."""

from __future__ import annotations

from concurrent.futures import Future, wait
from contextvars import copy_context
from typing import Callable

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

PATIENCE = 30.0  # seconds; a script may be holding the main thread until this run ends


def on_main_thread(action: Callable[[], None]) -> bool:
    """Run `action` there and wait for it, passing on what it raises. False if that thread never took it up."""
    if QThread.currentThread() == QCoreApplication.instance().thread():
        action()
        return True
    errand = _Errand(action)
    errand.sent.emit()
    wait([errand.outcome], PATIENCE)
    if errand.outcome.cancel():
        return False
    errand.outcome.result()
    return True


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, action: Callable[[], None]) -> None:
        super().__init__()
        self.outcome: Future[None] = Future()
        self._action, self._context = action, copy_context()
        self.moveToThread(QCoreApplication.instance().thread())
        self.sent.connect(self._run, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot()
    def _run(self) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self.outcome.set_result(self._context.run(self._action))
            except BaseException as error:
                self.outcome.set_exception(error)
