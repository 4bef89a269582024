"""How much memory one job may ask for, so that it is refused at once and not killed later."""

from __future__ import annotations

import ctypes
import os
import sys
from contextlib import suppress
from pathlib import Path

from ..common.errors import VariogridError
from ..common.wording import tr

_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def memory_budget() -> int:
    """Half of the machine's memory, or of its container's, in bytes."""
    limits = [_physical_memory()]
    for file in _CONTAINER_LIMITS:
        with suppress(OSError, ValueError):
            limits.append(int(Path(file).read_text(encoding="ascii")))
    return min(limits) // 2


def check_matrix_fits(points: int, bytes_per_entry: int = 8) -> None:
    """Refuse a system of equations among so many points if its matrix, with any copies, would not fit."""
    most = int((memory_budget() / bytes_per_entry) ** 0.5)
    if points > most:
        raise VariogridError(
            tr(
                "Using all {count} points at once needs {gigabytes} GB of memory, and this computer has enough for "
                "about {most} points; set the maximum number of points to 32, or leave it empty.",
                count=points,
                gigabytes=round(points**2 * bytes_per_entry / 1e9, 1),
                most=most,
            )
        )


def _physical_memory() -> int:
    if sys.platform == "win32":
        kilobytes = ctypes.c_ulonglong()
        ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        return kilobytes.value * 1024 or 8 * 2**30  # some virtual machines do not say
    return os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
