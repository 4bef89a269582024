"""Progress, cancelling and messages, for whoever is watching the current run.

The watcher is ambient (a context variable), so that the mathematics needs no feedback argument. With nobody
watching, warnings go to Python's `warnings` and the rest is dropped.
"""

from __future__ import annotations

import warnings
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import TypeVar

from ..common.errors import Cancelled, VariogridWarning

Item = TypeVar("Item")


class Watcher:
    """Receives what a run reports. Subclass it and pass it to `watching`."""

    def is_cancelled(self) -> bool:
        return False

    def show_progress(self, fraction: float) -> None:
        """The run is this far along, from 0 to 1."""

    def show_information(self, text: str) -> None:
        """A fact for the log."""

    def show_warning(self, text: str) -> None:
        warnings.warn(text, VariogridWarning, stacklevel=4)

    def show_doubt(self, text: str) -> None:
        self.show_warning(text)

    def doubts(self) -> Sequence[str]:
        """Those shown so far, if it keeps them for the run's verdicts."""
        return ()


@dataclass(frozen=True)
class _State:
    watcher: Watcher
    start: float = 0.0
    span: float = 1.0
    silent: bool = False


_state = ContextVar("variogrid_progress", default=_State(Watcher()))  # noqa: B039 (frozen)


@contextmanager
def _using(state: _State) -> Iterator[None]:
    token = _state.set(state)
    try:
        yield
    finally:
        _state.reset(token)


@contextmanager
def watching(watcher: Watcher) -> Iterator[None]:
    """Send everything that the engine reports inside this block to `watcher`."""
    with _using(_State(watcher)):
        yield


@contextmanager
def stage(start: float, end: float) -> Iterator[None]:
    """Map the progress made inside this block onto a part of the enclosing stage."""
    state = _state.get()
    with _using(replace(state, start=state.start + start * state.span, span=(end - start) * state.span)):
        yield
        advance(1.0)


@contextmanager
def silenced() -> Iterator[None]:
    """Drop messages and progress, as for trial fits; cancelling still works."""
    with _using(replace(_state.get(), silent=True)):
        yield


class _Labelled(Watcher):
    def __init__(self, label: str, inner: Watcher) -> None:
        self.label, self.inner, self._doubts = label, inner, list[str]()

    def is_cancelled(self) -> bool:
        return self.inner.is_cancelled()

    def show_progress(self, fraction: float) -> None:
        self.inner.show_progress(fraction)

    def show_information(self, text: str) -> None:
        self.inner.show_information(f"{self.label}: {text}")

    def show_warning(self, text: str) -> None:
        self.inner.show_warning(f"{self.label}: {text}")

    def show_doubt(self, text: str) -> None:
        self._doubts.append(text)
        self.show_warning(text)

    def doubts(self) -> Sequence[str]:
        return [*self.inner.doubts(), *self._doubts]


@contextmanager
def labelled(label: str) -> Iterator[None]:
    """For one of several results: its messages begin with its label, and its doubts do not touch the others."""
    state = _state.get()
    outer = state.watcher.inner if isinstance(state.watcher, _Labelled) else state.watcher
    with _using(replace(state, watcher=_Labelled(label, outer))):
        yield


def checkpoint() -> None:
    """Raise `Cancelled` if the user asked to stop. Long loops call this several times a second."""
    if _state.get().watcher.is_cancelled():
        raise Cancelled


def advance(fraction: float) -> None:
    """Report how far along the current stage is; also a checkpoint."""
    checkpoint()
    state = _state.get()
    if not state.silent:
        state.watcher.show_progress(state.start + fraction * state.span)


def tracked(items: Collection[Item]) -> Iterator[Item]:
    """Iterate, reporting progress and checking for cancellation before each item."""
    for done, item in enumerate(items):
        advance(done / len(items))
        yield item


def inform(text: str) -> None:
    """Put a fact in the log."""
    if not _state.get().silent:
        _state.get().watcher.show_information(text)


def warn(text: str) -> None:
    """Put a warning in the log, and in the report if there is one."""
    if not _state.get().silent:
        _state.get().watcher.show_warning(text)


def doubt(text: str) -> None:
    """Warn that the data may not mean what they were taken to mean. No verdict of the run is then good."""
    if not _state.get().silent:
        _state.get().watcher.show_doubt(text)


def doubts() -> Sequence[str]:
    """What the current run has doubted so far."""
    return _state.get().watcher.doubts()
