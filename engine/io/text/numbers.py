"""Numbers as people type them: the one reader for text fields, typed lists and text files."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ...common.errors import VariogridError
from ...common.wording import format_number, shorten, tr
from ...runtime.progress import warn

_NUMBER = re.compile(r"[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eEdD][+-]?\d+)?", re.ASCII)
_NORMAL_FORM = str.maketrans({",": ".", "d": "e", "D": "e"})
_GROUPED_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
# Such as 1,250,500 or 1.250,5: one number with its thousands marked, or several numbers.
_GROUPED_NUMBER = re.compile(r"[+-]?[1-9]\d{0,2}(?:(?:,\d{3})+(?:\.\d+)?|(?:\.\d{3})+,\d+)|(?:[+-]?0,\d+,?)+", re.ASCII)
_PLAIN_SIGNS = {
    **{code + 0xFEE0: code for code in range(0x21, 0x7F)},  # full-width forms
    **{ord(space): ord(" ") for space in "\xa0\u2009\u202f"},
    **{ord(dash): ord("-") for dash in "\N{MINUS SIGN}\N{EN DASH}\N{EM DASH}"},
    ord("’"): ord("'"),
}


def plain_signs(text: str) -> str:
    """With ASCII for the digits, signs and spaces that word processors and Asian keyboards write."""
    return text if text.isascii() else text.translate(_PLAIN_SIGNS)


def parse_number(text: str) -> float | None:
    """Read "3.5", " 3,5 " or "1.0D+03". Anything else, such as "<0.5" or "1,234.5", gives None."""
    text = plain_signs(text).strip()
    return float(text.translate(_NORMAL_FORM)) if _NUMBER.fullmatch(text) else None


def number_text(value: float) -> str:
    """The shortest text that reads back exactly."""
    return repr(float(value)).removesuffix(".0")


def list_text(numbers: Iterable[float] | None) -> str | None:
    """As a list is typed, with every digit; None if there are no numbers."""
    return None if numbers is None else "; ".join(map(number_text, numbers)) or None


def may_group_thousands(text: str) -> bool:
    """Whether the mark in a number such as "1,234" could be a thousands separator as well as a decimal one."""
    return _GROUPED_THOUSANDS.fullmatch(text.strip()) is not None


def warn_of_commas(name: str, texts: Iterable[str]) -> None:
    """If every comma in these numbers, read as a decimal mark, could as well separate thousands."""
    with_commas = [text for text in texts if "," in text]
    if with_commas and all(map(may_group_thousands, with_commas)):
        warn(
            tr(
                'Commas in "{name}" were read as decimal marks, so "{text}" is {number}; '
                "if they separate thousands, remove them.",
                name=name,
                text=with_commas[0],
                number=format_number(parse_number(with_commas[0]) or 0.0, 9),
            )
        )


def list_words(text: str) -> list[str]:
    """The items of a typed list. A comma separates them wherever it cannot be part of a number."""
    words: list[str] = []
    for word in re.split(r"[;\s]+", re.sub(r",(?=[;\s]|$)", " ", plain_signs(text).strip().strip("[]()"))):
        is_one = parse_number(word) is not None or _GROUPED_NUMBER.fullmatch(word)
        words += [word] if is_one or not all(map(_NUMBER.fullmatch, word.split(","))) else word.split(",")
    return list(filter(None, words))


def parse_number_list(text: str, label: str) -> list[float]:
    """Read numbers separated by semicolons, spaces or commas. `label` names the list in the error."""
    numbers = []
    for word in list_words(text):
        number = parse_number(word)
        if number is None:
            raise VariogridError(
                tr(
                    '"{word}" in "{label}" is not a number; separate the numbers with semicolons or spaces.',
                    word=shorten(word),
                    label=label,
                )
            )
        numbers.append(number)
    return numbers
