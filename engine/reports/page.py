"""One self-contained HTML page. Every text passes through here and is escaped."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Sequence
from html import escape
from importlib.util import find_spec
from numbers import Real
from pathlib import Path

from ..common.version import REPORT_MARK
from ..common.wording import format_value, tr
from ..io.staging import unwritable
from ..runtime.progress import checkpoint, doubts
from .drawing.figures import Draw, render

_STYLE = """
body { font: 15px/1.5 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; color: #1d2733; background: #fff;
  max-width: 960px; margin: 2em auto; padding: 0 1.2em; overflow-wrap: anywhere }
h1 { font-size: 1.7em; margin-bottom: 0 }
h2 { font-size: 1.2em; margin-top: 1.8em; padding-bottom: .2em; border-bottom: 1px solid #d5dbe1; break-after: avoid }
.subtitle, figcaption, footer, .aside { color: #586573 }
.subtitle { margin-top: .2em }
figcaption, footer, .aside { font-size: .9em }
footer { margin-top: 3em }
.verdict { border-left: 6px solid; border-radius: 4px; padding: .6em 1.2em; margin: 1.4em 0 }
.verdict p { margin: .4em 0 }
.verdict strong { font-size: 1.15em }
.good { border-color: #2a7d4f; background: #eef7f1 }
.fair { border-color: #c58a00; background: #fdf7e6 }
.poor { border-color: #b3372f; background: #fcefee }
.neutral { border-color: #5b7590; background: #f1f4f8 }
figure { margin: 1.2em 0; break-inside: avoid }
img { max-width: 100%; height: auto }
.table { overflow-x: auto }
table { border-collapse: collapse; margin: 1em 0; overflow-wrap: break-word }
th, td { padding: .3em 1.4em .3em 0; border-bottom: 1px solid #e4e8ec; text-align: left; vertical-align: top }
th { border-bottom-color: #9aa6b2 }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
pre { background: #f1f4f8; padding: .7em 1em; border-radius: 4px; white-space: pre-wrap }
"""


class Page:
    """A report, built from top to bottom. Methods take plain text, never markup."""

    def __init__(self, title: str, subtitle: str = "") -> None:
        self._title = title
        self._parts = [_element("h1", title)]
        self._said_plots_are_absent = False
        if subtitle:
            self._parts.append(_element("p", subtitle, "subtitle"))

    def verdict(self, level: str, headline: str, sentences: Iterable[str] = ()) -> None:
        """A highlighted conclusion. `level` is good, fair, poor or neutral. The run's doubts come first."""
        if doubts():
            level, headline, conclusion = in_doubt(level, headline)
            sentences = [*doubts(), *conclusion, *sentences]
        body = "".join(_element("p", sentence) for sentence in sentences)
        self._parts.append(f'<div class="verdict {escape(level)}"><p>{_element("strong", headline)}</p>{body}</div>')

    def heading(self, text: str) -> None:
        self._parts.append(_element("h2", text))

    def paragraph(self, text: str) -> None:
        self._parts.append(_element("p", text))

    def code(self, text: str) -> None:
        """Text to be copied exactly, such as a model."""
        self._parts.append(_element("pre", text))

    def bullets(self, items: Iterable[str]) -> None:
        self._parts.append(f"<ul>{''.join(_element('li', item) for item in items)}</ul>")

    def table(self, header: Sequence[str] | None, rows: Iterable[Sequence[object]]) -> None:
        """Numbers are rounded for reading, and columns that hold them are aligned right."""
        rows = list(rows)
        numeric = {index for row in rows for index, cell in enumerate(row) if isinstance(cell, Real)}

        def line(tag: str, cells: Sequence[object]) -> str:
            styles = ("number" if index in numeric else "" for index in range(len(cells)))
            return f"<tr>{''.join(_element(tag, format_value(cell), style) for cell, style in zip(cells, styles))}</tr>"

        lines = ([line("th", header)] if header else []) + [line("td", row) for row in rows]
        self._parts.append(f'<div class="table"><table>{"".join(lines)}</table></div>')

    def figure(self, draw: Draw, caption: str, height: float = 3.8) -> None:
        """Have `draw` fill a matplotlib figure as wide as the page and `height` inches high."""
        checkpoint()
        if find_spec("matplotlib") is not None:
            image = base64.b64encode(render(draw, height)).decode()
            self._parts.append(
                f'<figure><img alt="{escape(caption)}" src="data:image/png;base64,{image}">'
                f"{_element('figcaption', caption)}</figure>"
            )
        elif not self._said_plots_are_absent:
            self._said_plots_are_absent = True
            text = tr("This report has no plots because the Python package matplotlib is not installed.")
            self._parts.append(_element("p", text, "aside"))

    def html(self) -> str:
        # "en" is in the catalogue so that each translation can name its own language.
        return (
            f'<!DOCTYPE html>\n<html lang="{escape(tr("en"))}"><head><meta charset="utf-8">'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f"{REPORT_MARK}{_element('title', self._title)}<style>{_STYLE}</style></head><body>\n"
            + "\n".join([*self._parts, _element("footer", tr("Made with Variogrid."))])
            + "\n</body></html>\n"
        )

    def save(self, path: Path | str) -> None:
        try:
            Path(path).write_text(self.html(), encoding="utf-8", errors="replace")
        except OSError as error:
            raise unwritable(Path(path).name, error) from error


def in_doubt(level: str, headline: str) -> tuple[str, str, list[str]]:
    """The level and the headline of a verdict on doubtful data, and what is left of its own conclusion."""
    kept = {"good": [], "fair": [tr("If the data turn out to be correct: {conclusion}", conclusion=headline)]}
    return (
        "poor" if level == "poor" else "fair",
        tr("Check the data before you use these results."),
        kept.get(level, [headline]),
    )


def _element(tag: str, text: str, style: str = "") -> str:
    attribute = f' class="{style}"' if style else ""
    return f"<{tag}{attribute}>{escape(text)}</{tag}>"
