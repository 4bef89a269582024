"""Splits a reference.md into the list of tools and a page for each, with the shared parameters written out."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from itertools import groupby

from .languages import LIST_INTRODUCTION, SCRIPT_NOTE, from_folder_of, say
from .markdown import cells, table

Rows = dict[str, list[str]]  # by the first cell, the other cells


def split_reference(text: str, language: str) -> tuple[str, dict[str, str]]:
    """The Markdown of the list, and of each tool's page by its id. Their links start from the reference's folder."""
    front, *sections, shared = (part.strip().split("\n\n") for part in re.split(r"^## ", text, flags=re.MULTILINE))
    blocks = {tool: rest for tool, *rest in sections}
    shared_rows = _rows(shared)
    listing, pages = [f"# {say(language, 'Tools')}", say(language, LIST_INTRODUCTION)], {}
    for group, members in groupby(map(cells, front[-1].splitlines()[2:]), key=lambda row: row[0]):
        rows = []
        for _, link, title in sorted(members, key=lambda row: unicodedata.normalize("NFD", row[2].casefold())):
            tool = link.split("`")[1]
            _, *body = blocks[tool]
            rows.append((f"[{title}](reference.md#{tool})", body[0]))
            pages[tool] = "\n\n".join(_page(tool, title, group, body, {**shared_rows, **_rows(body)}, language))
        listing += [f"## {group}", table((say(language, "Tool"), say(language, "What it does")), rows)]
    return "\n\n".join(listing), pages


def _page(tool: str, title: str, group: str, body: list[str], rows: Rows, language: str) -> Iterator[str]:
    yield f"# {title}"
    yield say(language, "In the toolbox: {path}", path=f"Variogrid > {group} > {title}")
    for block in body:
        if block.startswith("- "):
            for line in block.splitlines():
                heading, _, names = line.removeprefix("- ").partition(": ")
                yield f"## {heading}"
                yield _parameter_table({name: rows[name] for name in names.split(", ")}, language)
        elif not block.startswith("|"):
            yield block
    yield f"## {say(language, 'In a script')}"
    yield say(language, SCRIPT_NOTE, id=tool, page=from_folder_of(language, "python.md"))


def _parameter_table(rows: Rows, language: str) -> str:
    """Led by the label, which is what the dialog shows."""
    lines = [
        (f"**{label}**<br>{name}", meaning, "<br>".join(filter(None, [default, f"*{kind}*"])))
        for name, (label, kind, default, meaning) in rows.items()
    ]
    if any(meaning for _, meaning, _ in lines):
        return table([say(language, column) for column in ("Label", "Meaning", "Default")], lines)
    return table([say(language, column) for column in ("Label", "Type")], [line[::2] for line in lines])


def _rows(blocks: list[str]) -> Rows:
    lines = (line for block in blocks if block.startswith("|") for line in block.splitlines()[2:])
    return {name: others for name, *others in map(cells, lines)}
