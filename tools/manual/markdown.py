"""From the Markdown that the manual uses to HTML, as GitHub shows it. Whatever else a page holds is shown as text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from html import escape, unescape
from itertools import takewhile
from typing import Callable, Optional

# From the target of a link or picture to its address in the HTML. With None, only its words are shown.
Address = Callable[[str], Optional[str]]

_WIDE_FROM = 6  # columns
_HEADING = re.compile(r"(#{1,6}) +(.*)")
_FENCE = re.compile(r"( *)(`{3,})[^`]*$")
_ITEM = re.compile(r" {0,3}(?:[-*+]|(\d{1,9})\.) +(?=\S)")
_TABLE_RULE = re.compile(r" *\|?( *:?-+:? *\|)+( *:?-+:?)? *$")
_CODE = r"(?<!`)(?P<ticks>`+)(?!`)(?P<code>.+?)(?<!`)(?P=ticks)(?!`)"
_LABEL = r"(?:\\.|`[^`]*`|[^\[\]\\`]|\[[^\[\]]*\])*"
_SPAN = re.compile(
    rf"\\(?P<escaped>[!-/:-@\[-`{{-~])|{_CODE}|(?P<br><br ?/?>)"
    rf"|(?P<picture>!)?\[(?P<label>{_LABEL})\]\((?P<target>(?:[^\s()]|\([^\s()]*\))+)\)",
    re.DOTALL,
)
_EMPHASES = (
    (r"\*\*\*(?=[^\s*])([^*]+?)(?<=\S)\*\*\*", r"<em><strong>\1</strong></em>"),
    (r"\*\*(?=\S)(.+?)(?<=\S)\*\*(?!\*)", r"<strong>\1</strong>"),
    (r"\*(?=[^\s*])([^*]+?)(?<=\S)\*", r"<em>\1</em>"),
    (r"(?<!\w)_(?=[^\s_])(.+?)(?<=[^\s_])_(?!\w)", r"<em>\1</em>"),
)


def to_html(text: str, address: Address = str) -> str:
    return "\n".join(_Converter(address).blocks(text.replace("\0", "").expandtabs(4).splitlines()))


def words_of(html: str) -> str:
    return unescape(re.sub(r"<[^>]*>", "", html))


def cells(line: str) -> list[str]:
    """Of a row of a table. An escaped pipe stays escaped."""
    inside = re.sub(r"^\||(?<!\\)\|$", "", line.strip())
    return [cell.strip() for cell in re.split(r"(?<!\\)\|", inside)]


def table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """The Markdown of a table, from that of its cells."""
    lines = [f"| {' | '.join(row)} |" for row in (columns, *rows)]
    return "\n".join([lines[0], "|---" * len(columns) + "|", *lines[1:]])


def literal(text: str) -> str:
    """The Markdown that shows `text` as it is, in a paragraph or a cell."""
    return re.sub(r"[\\|*<`]|\](?=\()|(?<![^\W_])_", r"\\\g<0>", " ".join(text.split()))


class _Converter:
    """Each method for a kind of block removes that block from the start of `lines`."""

    def __init__(self, address: Address) -> None:
        self._address = address
        self._anchors: set[str] = set()

    def blocks(self, lines: list[str]) -> list[str]:
        blocks = []
        while lines:
            if lines[0].strip():
                blocks.append((self._reader(lines) or self._paragraph)(lines))
            else:
                del lines[0]
        return blocks

    def _reader(self, lines: list[str]) -> Callable[[list[str]], str] | None:
        """For the block that starts here, unless it is a paragraph."""
        if _FENCE.match(lines[0]):
            return self._code
        if _HEADING.match(lines[0]):
            return self._heading
        if lines[0].startswith(">"):
            return self._quote
        if _ITEM.match(lines[0]):
            return self._list
        return self._table if len(lines) > 1 and "|" in lines[0] and _TABLE_RULE.match(lines[1]) else None

    def _continues_paragraph(self, lines: list[str]) -> bool:
        if not (lines and lines[0].strip()):
            return False
        # A sentence that wraps just before "2024. Then" starts no list.
        item = _ITEM.match(lines[0])
        return item[1] not in (None, "1") if item else self._reader(lines) is None

    def _paragraph(self, lines: list[str]) -> str:
        own = [lines.pop(0)]
        while self._continues_paragraph(lines):
            own.append(lines.pop(0))
        html = self._inline("\n".join(line.strip() for line in own))
        return f'<div class="picture">{html}</div>' if re.fullmatch(r"<img [^>]*>", html) else f"<p>{html}</p>"

    def _heading(self, lines: list[str]) -> str:
        marks, _, text = lines.pop(0).partition(" ")
        html = self._inline(text.strip())
        anchor = stem = re.sub(r"[^\w -]", "", words_of(html).lower()).replace(" ", "-")
        repeats = 0
        while anchor in self._anchors:
            repeats += 1
            anchor = f"{stem}-{repeats}"
        self._anchors.add(anchor)
        return f'<h{len(marks)} id="{anchor}">{html}</h{len(marks)}>'

    def _code(self, lines: list[str]) -> str:
        indent, fence = _FENCE.findall(lines.pop(0))[0]
        own = _take(lines, lambda line: not re.fullmatch(f" *{fence}`* *", line))
        del lines[:1]
        return "<pre><code>" + _text("\n".join(line.removeprefix(indent) for line in own)) + "</code></pre>"

    def _quote(self, lines: list[str]) -> str:
        own: list[str] = []
        while lines and (lines[0].startswith(">") or (own[-1] and self._continues_paragraph(lines))):
            own.append(re.sub("^> ?", "", lines.pop(0)))
        return f"<blockquote>{''.join(self.blocks(own))}</blockquote>"

    def _list(self, lines: list[str]) -> str:
        first_number = _ITEM.findall(lines[0])[0]
        items = []
        while lines and (item := _ITEM.match(lines[0])) and bool(item[1]) == bool(first_number):
            indent, own = " " * item.end(), [lines.pop(0)[item.end() :]]
            while lines and (
                lines[0].startswith(indent)
                or not lines[0].strip()
                or (own[-1].strip() and not _ITEM.match(lines[0]) and self._continues_paragraph(lines))
            ):
                own.append(lines.pop(0).removeprefix(indent))
            first, *others = self.blocks(own)
            items.append(f"<li>{first.removeprefix('<p>').removesuffix('</p>')}{''.join(others)}</li>")
        start = "" if first_number in ("", "1") else f' start="{first_number}"'
        tag = "ol" if first_number else "ul"
        return f"<{tag}{start}>" + "\n".join(items) + f"</{tag}>"

    def _table(self, lines: list[str]) -> str:
        header, rule = cells(lines.pop(0)), cells(lines.pop(0))
        styles = [(' class="centre"' if cell[0] == ":" else ' class="right"') * (cell[-1] == ":") for cell in rule]

        def row(tag: str, texts: list[str]) -> str:
            # GitHub frees the pipes before anything else, so in code too.
            inner = (self._inline(text.replace("\\|", "|")) for text in [*texts, *[""] * (len(rule) - len(texts))])
            return "<tr>" + "".join(f"<{tag}{style}>{html}</{tag}>" for style, html in zip(styles, inner)) + "</tr>"

        body = []
        while self._continues_paragraph(lines):
            body.append(row("td", cells(lines.pop(0))))
        head = f"<thead>{row('th', header)}</thead>" if any(header) else ""
        kind = "table wide" if len(rule) >= _WIDE_FROM else "table"
        return f'<div class="{kind}"><table>{head}<tbody>' + "\n".join(body) + "</tbody></table></div>"

    def _inline(self, text: str) -> str:
        """Code, links and escapes are set aside first, so that nothing in them is taken for emphasis."""
        spans = [self._span(match) for match in _SPAN.finditer(text)]
        html = _text(_SPAN.sub("\0", text))
        for pattern, replacement in _EMPHASES:
            html = re.sub(pattern, replacement, html, flags=re.DOTALL)
        return re.sub("\0", lambda _: spans.pop(0), html)

    def _span(self, match: re.Match[str]) -> str:
        if match["escaped"]:
            return _text(match["escaped"])
        if match["code"]:
            code = re.sub(r"^ (.*\S.*) $", r"\1", match["code"].replace("\n", " "))
            return f"<code>{_text(code)}</code>"
        if match["br"]:
            return "<br>"
        label, address = self._inline(match["label"]), self._address(match["target"])
        if address is None:
            return label
        if match["picture"]:
            return f'<img src="{escape(address)}" alt="{escape(words_of(label))}">'
        return f'<a href="{escape(address)}">{label}</a>'


def _text(text: str) -> str:
    return escape(text, quote=False)


def _take(lines: list[str], condition: Callable[[str], bool]) -> list[str]:
    taken = list(takewhile(condition, lines))
    del lines[: len(taken)]
    return taken
