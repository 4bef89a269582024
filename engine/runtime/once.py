"""Things that are made when first needed, and only once however many threads ask."""

from __future__ import annotations

import threading
from collections.abc import Hashable, Iterable
from typing import Any, Callable, Generic, TypeVar

Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value")


class Once(Generic[Key, Value]):
    """A cache. It is pickled empty, so whatever makes its values must give the same ones every time."""

    def __init__(self) -> None:
        self._values: dict[Key, Value] = {}
        self._locks: dict[Key, Any] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Once, ()

    def get(self, key: Key, make: Callable[[Key], Value]) -> Value:
        return self.get_all([key], make)[0]

    def get_all(self, keys: Iterable[Key], make: Callable[[Key], Value]) -> list[Value]:
        """A thread first makes those that no other is making, and only then waits."""
        keys = list(keys)
        for waits in (False, True):
            for key in keys:
                if key not in self._values and (lock := self._locks.setdefault(key, threading.Lock())).acquire(waits):
                    try:
                        if key not in self._values:
                            self._values[key] = make(key)
                    finally:
                        lock.release()
        return [self._values[key] for key in keys]
