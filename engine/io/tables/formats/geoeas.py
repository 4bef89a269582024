"""GEO-EAS files, which GSLIB uses: a title, the number of columns, one name a line, then rows of numbers.

The format has no place for a CRS or a missing-value code, so they go in the title. A grid's definition follows the
number of columns, as nx ny nz xmn ymn zmn xsiz ysiz zsiz; programs that do not expect it read only the first number.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ....common.arrays import Array
from ....common.errors import VariogridError
from ....common.wording import tr
from ...text.numbers import number_text, parse_number
from ..decoding import lines_of
from ..layout import COMMENT, trimmed, wrong_width
from ..limits import MAXIMUM_COLUMNS, check_columns
from ..names import coordinate_pairs
from ..spelling import count_numeric, is_numeric, means_no_value
from ..splitting import SPACES, split_rows, split_words
from ..table import ReadOptions, Row, Table, collect, no_rows, unique_names
from ..writing import one_line, write_rows
from .delimited import first_lines, read_body

_NATIVE_MISSING_VALUE = 1e31
_NO_COORDINATES = "coordinates=none"  # for variables whose names would pass for them, such as east and north
_LONGEST_TITLE = 10  # lines
_LONGEST_SAMPLE = 100_000  # characters of a line


def read_geoeas(text: str, options: ReadOptions) -> Table | None:
    """None if the text is not in this format."""
    head = first_lines(text, options.skipped_lines, 2 * MAXIMUM_COLUMNS)
    lines = [(number, line.strip(" \t,;")) for number, line in enumerate(head, options.skipped_lines + 1)]
    lines = [(number, line) for number, line in lines if line]
    at = next((at for at, (number, line) in enumerate(lines[:_LONGEST_TITLE]) if number > 1 and _count(line)), None)
    if at is None:
        return None
    count, *definition = _count(lines[at][1])
    count = int(count)
    names, body = [line for _, line in lines[at + 1 : at + 1 + count]], lines[at + 1 + count :]
    body = [(number, head[number - options.skipped_lines - 1]) for number, line in body if not COMMENT.match(line)][:20]
    if all(map(_is_data, names)) or any(_is_data(name) and len(_words(name)) > 1 for name in names):
        return None
    separator, width = _separator([line for _, line in body], count, options)
    # The supposed count and names may be rows of a plain table.
    like_rows = sum(count_numeric(_words(name)) >= 2 for name in names)
    has_numbers = bool(body) and _is_data(" ".join(_words(body[0][1])[:1]))
    is_in_doubt = len(lines[at][1].split()) > 1 or 2 * like_rows >= len(names)
    if is_in_doubt and (width != count or not has_numbers or (like_rows == len(names) and len(definition) < 9)):
        return None
    check_columns(count)
    if not body:
        raise no_rows()
    if not has_numbers and not count_numeric(_words(body[0][1])):
        raise VariogridError(
            tr(
                "Line {line} announces {count} columns, but more names follow; correct that number.",
                line=lines[at][0],
                count=count,
            )
        )
    table = _read_rows(text, body, [name.strip('"') for name in names], separator)
    title = " ".join(line for _, line in lines[:at])
    codes = [code for code in map(parse_number, re.findall(r"\bmissing=([^\s;,]+)", title)[-1:]) if code is not None]
    return replace(
        table,
        missing_values=tuple(codes) or (_NATIVE_MISSING_VALUE,),
        crs_name="".join(re.findall(r"\bcrs=(\w+:\w+)", title)[-1:]),
        grid_definition=tuple(definition[:9]),
        may_have_coordinates=_NO_COORDINATES not in title,
    )


def write_geoeas(
    path: Path,
    title: str,
    names: Sequence[str],
    blocks: Iterable[Array],
    missing_value: float,
    crs_code: str = "",
    grid_definition: Sequence[float] = (),
    *,
    has_coordinates: bool = True,
) -> None:
    """Each block is (rows, columns), with NaN where a value is missing."""
    check_columns(len(names))
    notes = [f"crs={crs_code}"] * bool(crs_code) + [f"missing={number_text(missing_value)}"]
    notes += [_NO_COORDINATES] * (not has_coordinates and bool(coordinate_pairs(names)))
    names = [one_line(name).strip(' ,;"') for name in names]
    header = [
        "; ".join([one_line(title).replace("=", " "), *notes]),
        " ".join(map(number_text, (len(names), *grid_definition))),
        *unique_names(map(_as_words, names)),
    ]
    write_rows(path, header, (np.where(np.isnan(block), missing_value, block) for block in blocks), " ")


def _as_words(name: str) -> str:
    """A name that a reader cannot take for data."""
    words = _words(name)
    return "_".join(["value", *words]) if _is_data(name) or is_numeric(words[0]) else name


def _words(line: str) -> list[str]:
    return split_words(re.sub(r"[,;]", " ", line))


def _is_data(line: str) -> bool:
    # Na is sodium.
    return all(is_numeric(word) or (means_no_value(word) and word != "Na") for word in _words(line))


def _count(line: str) -> list[float]:
    """The number of columns and any numbers after it, if this could be the line that gives them."""
    words = line.split()
    if not re.fullmatch(r'"?[0-9]{1,6}"?', words[0]) or not int(words[0].strip('"')):
        return []
    numbers = [parse_number(word.strip('"')) for word in words]
    known = [number for number in numbers if number is not None]
    return known if len(known) == len(numbers) or len(known) == 1 else []


def _separator(lines: list[str], count: int, options: ReadOptions) -> tuple[str, int]:
    """The separator that best gives `count` numbers a line, and how many cells it gives on the first."""
    fits = {}
    for separator in [options.separator] if options.separator else ("\t", ";", SPACES, ","):
        rows = [next(split_rows([line[:_LONGEST_SAMPLE]], separator, 1))[1] for line in lines]
        rows = [cells[:count] + trimmed(cells[count:]) for cells in rows]
        fit = sum(len(cells) == count for cells in rows) + sum(count_numeric(cells[:count]) for cells in rows)
        fits[separator, len(rows[0]) if rows else 0] = fit
    return max(fits, key=fits.__getitem__)


def _read_rows(text: str, body: list[tuple[int, str]], names: list[str], separator: str) -> Table:
    first_line = body[0][0]
    if separator != SPACES:
        return read_body(text, first_line, names, separator)
    rows = [split_words(line) for _, line in body]
    if all(len(cells) < len(names) for cells in rows):
        return collect(
            names, _unwrapped(split_rows(lines_of(text, first_line - 1), SPACES, first_line), len(names)), SPACES
        )
    has_labels = any(len(cells) > len(names) and cells[len(names)][:1].isalpha() for cells in rows)
    return read_body(text, first_line, names + ["label"] * has_labels, separator)


def _unwrapped(rows: Iterable[Row], width: int) -> Iterator[Row]:
    """Fortran breaks a long row over several lines, always in the same places."""
    start = 0
    record: list[str] = []
    lengths: list[int] = []
    usual: list[int] = []
    for line, cells in rows:
        if not cells:
            continue
        start = start if record else line
        record += cells
        lengths.append(len(cells))
        if len(record) >= width:
            usual = usual or lengths
            if len(record) > width or lengths != usual:
                raise wrong_width(start, lengths[0], width)
            yield start, record
            record, lengths = [], []
    if record:
        raise wrong_width(start, len(record), width)
