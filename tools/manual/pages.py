"""The manual as it is in the zip: all of its pages in manual/LANGUAGE/, for each language.

A page that has no translation is there in English, so a reader's bar and links stay in the reader's language.
Pictures are shown from where the zip already has them.
"""

from __future__ import annotations

import posixpath
import re
from collections.abc import Collection
from dataclasses import dataclass
from html import escape
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from .languages import LANGUAGES, folder_of, say
from .markdown import to_html, words_of
from .tool_pages import split_reference

_STYLE = Path(__file__).with_name("style.css")
_BAR = {"Start": "index", "Tools": "reference", "Index": "index-of-terms"}
# The language and the name of the pages whose folder and file do not give them.
_ELSEWHERE = {
    "README.md": ("en", "about"),
    "examples/README.md": ("en", "examples"),
    "docs/inicio-rapido.md": ("es", "inicio-rapido"),
}


@dataclass(frozen=True)
class _Page:
    name: str  # the same in every language
    language: str
    source: str  # the file that its links start from
    markdown: str
    kind: str = "subject"  # for the style sheet


def html_pages(root: Path, shipped: Collection[str]) -> dict[str, str]:
    """The text of each page by its path in the plugin's folder. `shipped` has the paths of the plugin's other files."""
    manual = _Manual(root, shipped)
    return {
        _path(language, name): manual.html(language, page)
        for language, pages in manual.editions.items()
        for name, page in pages.items()
    }


class _Manual:
    def __init__(self, root: Path, shipped: Collection[str]) -> None:
        self._shipped = shipped
        self._style = _STYLE.read_text(encoding="utf-8")
        pages = [page for file in shipped if file.endswith(".md") for page in _read(root, file)]
        self._by_source = {page.source: page for page in pages if page.kind != "tool"}
        self.editions = {
            language: {page.name: page for own in ("en", language) for page in pages if page.language == own}
            for language in LANGUAGES
        }

    def html(self, edition: str, page: _Page) -> str:
        body = to_html(page.markdown, lambda target: self._address(edition, page, target))
        title = words_of(body.partition("\n")[0])
        notice = say(edition, "This page is only available in English.")
        return "\n".join(
            [
                f'<!DOCTYPE html>\n<html lang="{page.language}"><head><meta charset="utf-8">',
                '<meta name="viewport" content="width=device-width, initial-scale=1">',
                f"<title>{escape(title if 'Variogrid' in title else f'{title} – Variogrid')}</title>",
                # In each page, since a sandboxed browser may be given that one file and no other.
                f"<style>\n{self._style}</style></head><body>",
                self._bar(edition, page),
                *([f'<p class="notice" lang="{edition}">{notice}</p>'] if page.language != edition else []),
                f'<main class="{page.kind}">\n{body}\n</main></body></html>\n',
            ]
        )

    def _bar(self, edition: str, page: _Page) -> str:
        def link(text: str, language: str, name: str, attributes: str = "") -> str:
            name = name if name in self.editions[language] else "index"
            return f'<a href="{_relative(_path(language, name), edition, page)}"{attributes}>{text}</a>'

        own = [
            link(say(edition, text), edition, name, ' aria-current="page"' * (name == page.name))
            for text, name in _BAR.items()
        ]
        others = [
            link(text, language, page.name, f' class="language" lang="{language}"')
            for language, text in LANGUAGES.items()
            if language != edition
        ]
        return f'<nav lang="{edition}"><div><b>Variogrid</b> {" ".join([*own, *others])}</div></nav>'

    def _address(self, edition: str, page: _Page, target: str) -> str | None:
        scheme, _, path, _, anchor = urlsplit(target)
        if scheme or not path:
            return target if scheme in ("", "http", "https", "mailto") else None
        file = posixpath.normpath(posixpath.join(posixpath.dirname(page.source), unquote(path)))
        linked = self._by_source.get(file)
        if linked is None:
            # A browser would offer to save or run a source file, and the zip has no tests or tools.
            return _relative(file, edition, page) if file in self._shipped and not file.endswith(".py") else None
        if linked.kind == "tools":
            tool = f"tools/{anchor}"
            return _relative(_path(edition, tool if tool in self.editions[edition] else linked.name), edition, page)
        # Its translation has other anchors, and a translated page that links to the original means the original.
        is_replaceable = linked.language == page.language and not anchor
        language = edition if is_replaceable or self.editions[edition].get(linked.name) is linked else linked.language
        return _relative(_path(language, linked.name), edition, page) + f"#{anchor}" * bool(anchor)


def _read(root: Path, file: str) -> list[_Page]:
    text = (root / file).read_text(encoding="utf-8")
    language = next((one for one in LANGUAGES if file.startswith(f"docs/{one}/")), "en")
    name = re.sub(r"README$", "index", file.removeprefix(f"{folder_of(language)}/").removesuffix(".md"))
    language, name = _ELSEWHERE.get(file, (language, name))
    if name != "reference":
        return [_Page(name, language, file, text)]
    listing, tools = split_reference(text, language)
    return [
        _Page(name, language, file, listing, "tools"),
        *(_Page(f"tools/{tool}", language, file, markdown, "tool") for tool, markdown in tools.items()),
    ]


def _path(edition: str, name: str) -> str:
    return f"manual/{edition}/{name}.html"


def _relative(path: str, edition: str, page: _Page) -> str:
    return quote(posixpath.relpath(f"/{path}", posixpath.dirname(f"/{_path(edition, page.name)}")))
