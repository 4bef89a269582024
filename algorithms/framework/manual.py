"""Where the manual's pages are, in the language that the plugin is speaking.

The zip has them as HTML in manual/LANGUAGE/; a checkout has only their Markdown. No address has a #fragment, which
Windows and macOS drop from a file's URL.
"""

from __future__ import annotations

from pathlib import Path

from ...engine.common.wording import tr

_ROOT = Path(__file__).parents[2]


def tool_page(tool_id: str) -> str:
    """The file URL of the page that a tool's Help button opens."""
    return _nearest(f"tools/{tool_id}.html", "reference.md")


def start_page() -> str:
    """The file URL of the manual's first page."""
    return _nearest("index.html", "README.md")


def _nearest(built: str, source: str) -> str:
    language = tr("en")  # each catalogue names its own language here
    pages = (f"manual/{language}/{built}", f"manual/en/{built}", f"docs/{language}/{source}", f"docs/{source}")
    page = next((page for page in pages if (_ROOT / page).is_file()), "README.md")
    return (_ROOT / page).absolute().as_uri()
