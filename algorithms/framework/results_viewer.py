"""Processing's Results Viewer, the panel from which users open reports and map sheets."""

from __future__ import annotations

import html
import re
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import qgis.utils

from ...engine.common.version import REPORT_MARK

_TITLE = re.compile(re.escape(REPORT_MARK) + "<title>(.*?)</title>", re.DOTALL)


def results_list() -> Any:
    """None in a QGIS that has no window, or that no longer keeps its results there."""
    with suppress(ImportError):
        if qgis.utils.iface is not None:
            from processing.core.ProcessingResults import resultsList

            return resultsList
    return None


def list_result(icon: Any, name: str, path: str) -> None:
    """Call it from the main thread."""
    if (results := results_list()) is not None:
        results.addResult(icon, _inert(name), time.localtime(), path)


def name_last_report() -> None:
    """Processing lists every report as "Report"; ours get their title, which is the name of their map."""
    results = results_list()
    last = results.getResults()[-1]
    with suppress(OSError, TypeError), Path(last.filename).open(encoding="utf-8", errors="replace") as page:
        found = _TITLE.search(page.read(4000))
        if found and last.name != (name := _inert(html.unescape(found[1]))):
            last.name = name
            results.resultAdded.emit()  # the panel has listed it already


def _inert(name: str) -> str:
    """The panel shows a name as plain text in its list, but as HTML beneath it."""
    return name.replace("<", "\N{FULLWIDTH LESS-THAN SIGN}")
