"""From the bytes of a text file to its lines."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Iterator

from ...common.errors import VariogridError
from ...common.wording import shorten, tr
from ...runtime.progress import advance, warn
from .limits import check_line_lengths

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16's, which it begins with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS_LETTERS = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_UNDECODED = re.compile("[\udc80-\udcff]")
_CONTROLS = re.compile("[\x01-\x08\x0e-\x19\x1c-\x1f]")
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_INVISIBLE = "\0\x1a\ufeff\u200b\u200e\u200f"
_BLOCK = 1 << 19


def decode(data: bytes, encoding: str = "") -> str:
    """Text with plain line ends, composed accents and no invisible padding. A byte-order mark overrules `encoding`."""
    encoding = _marked_encoding(data) or encoding.strip()
    try:
        text = data.decode(encoding) if encoding else data.decode("utf-8", "surrogateescape")
    except LookupError:
        raise VariogridError(
            tr('"{name}" is not a known encoding; give one such as windows-1250.', name=shorten(encoding))
        ) from None
    except ValueError:
        raise VariogridError(
            tr("The file is not valid {encoding} text; choose another encoding, or save it again.", encoding=encoding)
        ) from None
    if len(_CONTROLS.findall(text, 0, 4096)) > 2 + min(len(text), 4096) // 50:
        raise VariogridError(tr("The file is not text, a spreadsheet or a MATLAB file; save the table as CSV."))
    for character in _INVISIBLE:
        text = text.replace(character, "")
    text = _COLOUR_CODE.sub("", text) if "\x1b" in text else text
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    check_line_lengths(text)
    return text if text.isascii() else unicodedata.normalize("NFC", _with_windows_letters(text))


def lines_of(text: str, skipped: int = 0) -> Iterator[str]:
    """The lines after the first `skipped`, split a block at a time to save memory, with progress."""
    start = 0
    while start < len(text):
        advance(start / len(text))
        end = text.find("\n", start + _BLOCK)
        end = len(text) if end < 0 else end
        lines = text[start:end].split("\n")
        yield from lines[skipped:]
        start, skipped = end + 1, max(0, skipped - len(lines))


def _marked_encoding(data: bytes) -> str:
    """By the byte-order mark, or by the zero in every other byte of UTF-16 that has none."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:2000:2], data[1:2000:2]
    for low, high, encoding in ((even, odd, "utf-16-le"), (odd, even, "utf-16-be")):
        if high.count(0) > 0.7 * len(high) and low.count(0) < 0.1 * len(low):
            return encoding
    return ""


def _with_windows_letters(text: str) -> str:
    """Read as Windows-1252 just the bytes that are not UTF-8, since a file edited on two systems has both."""
    first = _UNDECODED.search(text)
    if first is None:
        return text
    text = text.translate(_WINDOWS_LETTERS)
    start = max(text.rfind("\n", 0, first.start()) + 1, first.start() - 10)
    warn(
        tr(
            'The file is not UTF-8, so it was read as Windows-1252. If "{text}" on line {line} looks wrong, '
            "set the encoding.",
            text=text[start : first.start() + 10].partition("\n")[0],
            line=text.count("\n", 0, start) + 1,
        )
    )
    return text
