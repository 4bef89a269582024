"""Keeps OpenBLAS from starting threads of its own.

Its threaded routines overflow the 512 KB stack that macOS gives a background thread, round differently for each number
of cores, and inside our own threads would only fight for those cores. Whole runs are no slower without them.
"""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib import import_module
from itertools import product
from typing import Any

# Compiled modules that link the BLAS of numpy and of scipy; wheels bring one each.
_MODULES = ("numpy.linalg._umath_linalg", "scipy.linalg._fblas")

_lock = threading.Lock()
_users = 0  # QGIS may run several tools at once
_counts_before: list[tuple[Any, int]] = []


@contextmanager
def single_threaded_blas() -> Iterator[None]:
    """The setting is the whole process's, so it is put back after its last user. Any other BLAS is left alone."""
    global _users
    controls = list(filter(None, map(_controls, _MODULES)))
    with _lock:
        if not _users:
            _counts_before[:] = [(write, read()) for read, write in controls]
            for _, write in controls:
                write(1)
        _users += 1
    try:
        yield
    finally:
        with _lock:
            _users -= 1
            for write, count in () if _users else _counts_before:
                write(count)


@cache
def _controls(module: str) -> tuple[Any, Any] | None:
    for prefix, suffix in product(("", "scipy_"), ("", "64_")):
        with suppress(AttributeError, ImportError, OSError):
            library = ctypes.CDLL(import_module(module).__file__)
            read, write = (getattr(library, f"{prefix}openblas_{verb}_num_threads{suffix}") for verb in ("get", "set"))
            return read, write
    return None
