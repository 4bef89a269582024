"""Write docs/reference.md from the tools as QGIS sees them: python -m variogrid.tools.reference"""

from __future__ import annotations

import html
import re
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from .headless import leave, start_qgis

PAGE = Path(__file__).resolve().parents[1] / "docs" / "reference.md"
Row = tuple[str, ...]

_SHARED_FROM = 3  # tools
_COLUMNS = ("Name", "Label", "Type", "Default", "Meaning")
_INTRODUCTION = """\
# Tool reference

`make reference` writes this page from the code; edit the tools, not the page.

A script names a tool as `variogrid:ID`, and gives a choice by its index. A dagger (†) marks what the dialog keeps under
Advanced. Outputs are optional: the dialog makes those that are "ticked", and a script gets those that it names. A
"result" is a number or text that the tool returns. What several tools have in common is under
[Shared parameters](#shared-parameters)."""
_KINDS = {
    "boolean": "true or false",
    "crs": "CRS",
    "fileDestination": "output file",
    "multilayer": "rasters",
    "outputNumber": "number result",
    "outputString": "text result",
    "rasterDestination": "output raster",
    "sink": "output layer",
    "string": "text",
}


def reference_text() -> str:
    """Needs a running QGIS with the plugin loaded."""
    from qgis.core import QgsApplication

    from ..algorithms.framework.catalogue import group_names

    tools = QgsApplication.processingRegistry().providerById("variogrid").algorithms()
    tools.sort(key=lambda tool: (list(group_names()).index(tool.groupId()), tool.name()))
    rows = {tool.name(): _rows(tool) for tool in tools}
    shared = _shared_rows(rows)
    index = [(tool.group(), f"[`{tool.name()}`](#{tool.name()})", tool.displayName()) for tool in tools]
    parts = [_INTRODUCTION, _table(("Group", "Id", "Tool"), index)]
    for tool in tools:
        own = [row for row in rows[tool.name()] if row not in shared]
        common = [row[0] for row in rows[tool.name()] if row in shared]
        parts += [f"## {tool.name()}", f"**{tool.displayName()}.** " + " ".join(map(_plain, tool.help_paragraphs()))]
        parts += [_table(_COLUMNS, own)] if own else []
        parts += [f"[Shared](#shared-parameters): {', '.join(common)}."] if common else []
    return "\n\n".join([*parts, "## Shared parameters", _table(_COLUMNS, sorted(shared))]) + "\n"


def _shared_rows(rows: dict[str, list[Row]]) -> set[Row]:
    """For each name, the commonest definition if enough tools have it. A tool that differs lists its own."""
    counts: dict[str, dict[Row, int]] = defaultdict(lambda: defaultdict(int))
    for row in (row for own in rows.values() for row in own):
        counts[row[0].rstrip("†")][row] += 1
    commonest = (max(variants.items(), key=lambda item: item[1]) for variants in counts.values())
    return {row for row, count in commonest if count >= _SHARED_FROM}


def _rows(tool: Any) -> list[Row]:
    parameters = [one for one in tool.parameterDefinitions() if not one.flags() & one.Flag.FlagHidden]
    results = [one for one in tool.outputDefinitions() if not tool.parameterDefinition(one.name())]
    return [
        *map(_parameter_row, parameters),
        *((f"`{one.name()}`", _plain(one.description()), _KINDS[one.type()], "", "") for one in results),
    ]


def _parameter_row(parameter: Any) -> Row:
    name = f"`{parameter.name()}`" + "†" * bool(parameter.flags() & parameter.Flag.FlagAdvanced)
    meaning = _plain(html.unescape(parameter.help()))
    if parameter.type() == "enum":
        meaning += "".join(f"<br>{index}: {_plain(option)}" for index, option in enumerate(parameter.options()))
    return name, _plain(parameter.description()), _kind(parameter), _default(parameter), meaning


def _kind(parameter: Any) -> str:
    from ..algorithms.parameters.declaring import LINES, POINTS, POLYGONS

    kind = parameter.type()
    if kind == "number":
        limits = (("from", parameter.minimum()), ("to", parameter.maximum()))
        name = "whole number" if parameter.dataType() == parameter.Type.Integer else "number"
        return " ".join([name, *(f"{word} {limit:.12g}" for word, limit in limits if abs(limit) < 1e300)])
    if kind == "source":
        shapes = ((POINTS, "points"), (LINES, "lines"), (POLYGONS, "polygons"))
        return " or ".join(name for shape, name in shapes if shape in parameter.dataTypes()) or "layer or table"
    if kind in ("enum", "field"):
        return {"enum": "choice", "field": "field"}[kind] + "s" * parameter.allowMultiple()
    return str(_KINDS.get(kind, kind))


def _default(parameter: Any) -> str:
    if parameter.isDestination():
        return "ticked" if parameter.createByDefault() else "not ticked"
    value = parameter.defaultValue()
    if isinstance(value, (int, float)):
        return str(value).lower().removesuffix(".0")
    if value:
        return _plain(str(value))
    return "empty" if parameter.flags() & parameter.Flag.FlagOptional else "**required**"


def _plain(text: str) -> str:
    """So that Markdown shows it as it is."""
    return re.sub(r"([\\|*<`])", r"\\\1", text)


def _table(columns: Sequence[str], rows: Iterable[Row]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in (columns, *rows)]
    return "\n".join([lines[0], "|---" * len(columns) + "|", *lines[1:]])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(Path(profile))
        PAGE.write_text(reference_text(), encoding="utf-8")
    leave(0)
