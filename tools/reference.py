"""Write each language's reference.md from the tools as QGIS sees them: python -m variogrid.tools.reference

The zip's page for each tool is cut from these, by manual/tool_pages.py.
"""

from __future__ import annotations

import html
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Callable

from ..engine.common.wording import set_translator
from .headless import leave, start_qgis
from .manual.languages import LANGUAGES, REFERENCE_INTRODUCTION, folder_of, from_folder_of, say
from .manual.markdown import literal, table
from .manual.sections import SECTIONS

PAGES = {language: Path(__file__).resolve().parents[1] / folder_of(language) / "reference.md" for language in LANGUAGES}
Row = tuple[str, ...]
Say = Callable[..., str]

_SHARED_FROM = 3  # tools
_COLUMNS = ("Name", "Label", "Type", "Default", "Meaning")
_PARTS = ("Main inputs", "Advanced parameters", "Outputs", "Results for models and scripts")
_KINDS = {
    "boolean": "tick box",
    "crs": "CRS",
    "distance": "number",
    "fileDestination": "output file",
    "outputNumber": "number",
    "outputString": "text",
    "rasterDestination": "output raster",
    "sink": "output layer",
    "string": "text",
    "vectorDestination": "output layer",
}


def reference_text(language: str = "en") -> str:
    """Needs a running QGIS with the plugin loaded."""
    from ..algorithms.framework.catalogue import algorithm_classes

    words = partial(say, language)
    columns, shared_title = [*map(words, _COLUMNS)], words("Shared parameters")
    with _speaking(language):
        tools = [tool_class().create() for tool_class in algorithm_classes()]
        parts = {tool.name(): _parts(tool, words) for tool in tools}
        rows = {tool: [row for part in own.values() for row in part] for tool, own in parts.items()}
        shared = _shared_rows(row for own in rows.values() for row in own)
        index = [(tool.group(), f"[`{tool.name()}`](#{tool.name()})", literal(tool.displayName())) for tool in tools]
        blocks = [
            f"# {words('Tool reference')}",
            words(REFERENCE_INTRODUCTION, shared=shared_title, anchor=shared_title.lower().replace(" ", "-")),
            table([*map(words, ("Group", "Id", "Tool"))], index),
        ]
        for tool in tools:
            name = tool.name()
            own = [row for row in rows[name] if row not in shared]
            blocks += [
                f"## {name}",
                f"**{literal(tool.displayName())}**",
                *map(literal, tool.help_paragraphs()),
                words("[Read how it works in the manual]({page}).", page=from_folder_of(language, _section(name))),
                "\n".join(f"- {title}: {', '.join(row[0] for row in part)}" for title, part in parts[name].items()),
                *([table(columns, own)] if own else []),
            ]
    return "\n\n".join([*blocks, f"## {shared_title}", table(columns, sorted(shared))]) + "\n"


@contextmanager
def _speaking(language: str) -> Iterator[None]:
    from .translations import CATALOGUES, read_catalogue

    catalogue = read_catalogue(CATALOGUES / f"variogrid_{language}.ts")
    set_translator(lambda text: catalogue.get(text) or text)
    try:
        yield
    finally:
        set_translator(None)


def _section(tool: str) -> str:
    if tool not in SECTIONS:
        raise LookupError(f"Say in tools/manual/sections.py which section of the manual explains {tool}.")
    return SECTIONS[tool]


def _shared_rows(rows: Iterable[Row]) -> set[Row]:
    """For each name, the commonest definition if enough tools have it. A tool that differs lists its own."""
    counts: dict[str, Counter[Row]] = defaultdict(Counter)
    for row in rows:
        counts[row[0]][row] += 1
    return {row for variants in counts.values() for row, count in variants.most_common(1) if count >= _SHARED_FROM}


def _parts(tool: Any, words: Say) -> dict[str, list[Row]]:
    """By the title of each part of the dialog, its rows in order."""
    main, advanced, outputs, results = parts = [list[Row]() for _ in _PARTS]
    for parameter in tool.parameterDefinitions():
        if not parameter.flags() & parameter.Flag.FlagHidden:
            is_advanced = parameter.flags() & parameter.Flag.FlagAdvanced
            # The dialog shows every output at its foot, whatever its flags.
            (outputs if parameter.isDestination() else advanced if is_advanced else main).append(_row(parameter, words))
    for result in tool.outputDefinitions():
        if not tool.parameterDefinition(result.name()):
            results.append((f"`{result.name()}`", literal(result.description()), words(_KINDS[result.type()]), "", ""))
    return {words(title): part for title, part in zip(_PARTS, parts) if part}


def _row(parameter: Any, words: Say) -> Row:
    meaning = [literal(html.unescape(parameter.help()))]
    if parameter.type() == "enum":
        meaning += [_option(parameter, index) for index in range(len(parameter.options()))]
    label = literal(parameter.description())
    return f"`{parameter.name()}`", label, _kind(parameter, words), _default(parameter, words), "<br>".join(meaning)


def _option(parameter: Any, index: int) -> str:
    return f"{index}: {literal(parameter.options()[index])}"


def _kind(parameter: Any, words: Say) -> str:
    from qgis.core import QgsProcessing

    from ..algorithms.parameters.declaring import LINES, POINTS, POLYGONS

    kind = parameter.type()
    if kind == "number":
        limits = (("from {limit}", parameter.minimum()), ("to {limit}", parameter.maximum()))
        name = words("whole number" if parameter.dataType() == parameter.Type.Integer else "number")
        return " ".join([name, *(words(text, limit=f"{limit:.12g}") for text, limit in limits if abs(limit) < 1e300)])
    if kind in ("source", "vector"):
        shapes = ((POINTS, "points"), (LINES, "lines"), (POLYGONS, "polygons"))
        names = [name for shape, name in shapes if shape in parameter.dataTypes()] or ["layer or table"]
        *some, last = map(words, names)
        return words("{some} or {last}", some=", ".join(some), last=last) if some else last
    if kind == "multilayer":
        return words("rasters" if parameter.layerType() == QgsProcessing.SourceType.TypeRaster else "layers")
    if kind in ("enum", "field"):
        return words({"enum": "choice", "field": "field"}[kind] + "s" * parameter.allowMultiple())
    return words(_KINDS.get(kind, kind))


def _default(parameter: Any, words: Say) -> str:
    if parameter.isDestination():
        return words("ticked" if parameter.createByDefault() else "not ticked")
    values = (parameter.defaultValueForGui(), parameter.defaultValue())
    dialog, script = (_value(parameter, value, words) for value in values)
    return dialog if dialog == script else words("{dialog} (in a script: {script})", dialog=dialog, script=script)


def _value(parameter: Any, value: Any, words: Say) -> str:
    if isinstance(value, bool):
        return words("ticked" if value else "not ticked")
    if not value and not isinstance(value, (int, float)):
        return words("empty") if parameter.flags() & parameter.Flag.FlagOptional else f"**{words('required')}**"
    if parameter.type() == "enum":
        return "<br>".join(_option(parameter, index) for index in (value if isinstance(value, list) else [value]))
    return literal(f"{value:.12g}" if isinstance(value, float) else str(value))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(Path(profile))
        for code, page in PAGES.items():
            page.parent.mkdir(exist_ok=True)
            page.write_text(reference_text(code), encoding="utf-8")
    leave(0)
