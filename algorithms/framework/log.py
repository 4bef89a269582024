"""Passes what the engine reports to Processing's log."""

from __future__ import annotations

from typing import Any

from ...engine.runtime.progress import Watcher


class Log(Watcher):
    """Also keeps the warnings and doubts, for the report."""

    def __init__(self, feedback: Any) -> None:
        self._feedback = feedback
        self.warnings: list[str] = []
        self._doubts: list[str] = []

    def is_cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())

    def show_progress(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)

    def show_information(self, text: str) -> None:
        self._feedback.pushInfo(text)

    def show_warning(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)
            self._feedback.pushWarning(text)

    def show_doubt(self, text: str) -> None:
        if text not in self._doubts:
            self._doubts.append(text)
        self.show_warning(text)

    def doubts(self) -> list[str]:
        return self._doubts
