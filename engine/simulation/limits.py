"""Refuses, before any work, a simulation that would not fit in memory or on disk."""

from __future__ import annotations

import math
import shutil
from pathlib import Path

from ..common.errors import VariogridError
from ..common.wording import tr
from ..runtime.memory import memory_budget
from ..runtime.parallel import thread_count

_VALUES_PER_BATCH = 1_000_000
_LARGEST_BATCH = 32
_BYTES_PER_NODE = 130  # coordinates, the path, the search tree and the band being written
_ARRAYS_PER_THREAD = 9  # those of a batch being drawn, and of the two that wait
_DISK_MARGIN = 0.95


def batch_size(nodes: int) -> int:
    return min(_LARGEST_BATCH, max(1, _VALUES_PER_BATCH // nodes))


def bytes_per_node(neighbours: int, models: int) -> float:
    """The last quarter of the weights is held twice while it is put in order."""
    return _BYTES_PER_NODE + 1.25 * neighbours * (4 + 8 * models) + 8 * _ARRAYS_PER_THREAD * thread_count()


def check_memory(nodes: int, neighbours: int, models: int, cell_size: float | None = None) -> None:
    each = bytes_per_node(neighbours, models)
    most = int(min(memory_budget() / each, 2**31 // 2))
    if nodes <= most:
        return
    message = tr(
        "Simulating {count} cells needs {gigabytes} GB of memory, and this computer can take about {most} cells; "
        "use larger cells, a smaller area or fewer neighbours.",
        count=nodes,
        gigabytes=nodes * each / 1e9,
        most=most,
    )
    if cell_size is not None:
        message += " " + tr(
            "A cell size of {size} would fit in memory.", size=_rounded_up(cell_size * 1.02 * math.sqrt(nodes / most))
        )
    raise VariogridError(message)


def check_disk(path: Path, whole: int, cells: int, realisations: int, bytes_per_value: int) -> None:
    """Random values hardly compress, so each of the kept `cells` of the `whole` counts in full; the others little."""
    each = bytes_per_value * (cells + (whole - cells) / 50) + 200
    free = shutil.disk_usage(path.parent).free
    if realisations * each > _DISK_MARGIN * free:
        raise VariogridError(
            tr(
                "{count} realisations need {needed} GB on disk, and {free} GB is free there, enough for {most}; "
                "ask for fewer, use larger cells, or save them on another disk.",
                count=realisations,
                needed=realisations * each / 1e9,
                free=free / 1e9,
                most=int(_DISK_MARGIN * free / each),
            )
        )


def _rounded_up(size: float) -> float:
    unit = 10.0 ** (math.floor(math.log10(size)) - 1)
    return math.ceil(size / unit) * unit
