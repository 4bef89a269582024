"""CSV and free-format text, with or without a header."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice, takewhile

from ....common.errors import VariogridError
from ....runtime.progress import silenced
from ..decoding import lines_of
from ..layout import SAMPLE_ROWS, Layout, filled, find_layout, sample_of
from ..limits import check_columns
from ..spelling import count_numeric, is_numeric
from ..splitting import SPACES, SpacedRows, split_rows
from ..table import ReadOptions, Row, Table, Tally, collect, no_rows

SEPARATORS = ("\t", ";", "|", ",", SPACES)  # the first wins where several fit
_QUOTED_LINE = re.compile(r'^"(?=.*[,;])((?:[^"\n]|"")*)";*$', re.MULTILINE)
_MIXED_LINE = re.compile(r"(?=.*\.\d*, *-?\d*\.\d)(?=.*\.\d+ +-?\d)[-+.,\deED ]+$")


def first_lines(text: str, skipped: int = 0, count: int = SAMPLE_ROWS) -> list[str]:
    with silenced():
        return list(islice(lines_of(text, skipped), count))


def read_delimited(text: str, options: ReadOptions) -> Table:
    text = text if options.separator else _with_one_separator(text)
    lines = first_lines(text, options.skipped_lines)
    separator, layout = _best_layout(lines, options)
    names = _column_names(layout, separator, lines, options.skipped_lines)
    skipped_above = layout.report()
    table = read_body(text, layout.first_line, names, separator)
    return replace(table, skipped_rows=table.skipped_rows + skipped_above)


def read_body(text: str, first_line: int, names: Sequence[str], separator: str) -> Table:
    """The rows from `first_line` on."""
    check_columns(len(names))
    lines = lines_of(text, first_line - 1)
    if separator == SPACES:
        sample = first_lines(text, first_line - 1, max(20, SAMPLE_ROWS // len(names)))
        rows = SpacedRows(sample, len(names))(lines, first_line)
    else:
        rows = split_rows(lines, separator, first_line)
    skipped = Tally()
    table = collect(names, filled(rows, len(names), skipped), separator)
    skipped.warn_of_skipping()
    return replace(table, skipped_rows=skipped.count)


def _with_one_separator(text: str) -> str:
    """Undo the quotes that a spreadsheet puts around whole lines, and Fortran's free mix of commas and spaces."""
    lines = list(filter(None, first_lines(text, count=20)))
    if len(lines) > 1 and all(map(_QUOTED_LINE.fullmatch, lines)) and not is_numeric(lines[0].strip('";')):
        return _QUOTED_LINE.sub(lambda line: line[1].replace('""', '"'), text)
    return text.replace(",", " ") if any(_MIXED_LINE.match(line[:200]) for line in lines) else text


def _best_layout(lines: list[str], options: ReadOptions) -> tuple[str, Layout]:
    declared = re.fullmatch(r'"?sep=([^"])"?\W*', lines[0], re.IGNORECASE) if lines else None
    chosen = options.separator or (declared[1] if declared else "")
    present = [separator for separator in SEPARATORS if separator == SPACES or separator in "".join(lines)]
    numbered = dict(enumerate(lines, options.skipped_lines + 1))
    for least in (2, 1):
        layouts = {}
        for separator in [chosen] if chosen else present:
            sample = sample_of(_readable_rows(lines, separator, options.skipped_lines + 1))
            check_columns(max((len(cells) for _, cells in sample if count_numeric(cells[:50]) >= least), default=0))
            if layout := find_layout(
                sample, options, least=least, spaced_lines=numbered if separator == SPACES else None
            ):
                layouts[separator] = layout
        if layouts:
            # Samples differ in length, so they are compared over the lines that all of them reach.
            reach = max(min(layout.body[-1][0] for layout in layouts.values()), options.skipped_lines + 20)
            return max(layouts.items(), key=lambda item: _fit(*item, reach))
    raise no_rows()


def _readable_rows(lines: list[str], separator: str, first_line: int) -> Iterator[Row]:
    """Line by line from any fault in the quoting on: the separator may be the wrong one, or the line a title."""
    done = 0
    with suppress(VariogridError):
        for row in split_rows(lines, separator, first_line):
            yield row
            done = row[0] - first_line + 1
        return
    for number, line in enumerate(lines[done:], first_line + done):
        yield number, [cell.strip('"') for cell in line.split(separator)]


def _fit(separator: str, layout: Layout, reach: int) -> tuple[bool, int, bool]:
    """How well a separator explains the file."""
    rows = [cells for line, cells in layout.body if line <= reach]
    width = len(layout.names) or layout.usual_width
    if separator == SPACES:
        fitting = sum(len(cells) == width for cells in rows)
    else:
        fitting = sum(
            (len(cells) <= width + _has_row_numbers(layout) or not layout.names)
            and not _joins_numbers(cells, separator)
            for cells in rows
        )
    has_decimal_commas = separator == SPACES and all(count_numeric(cells) == len(cells) for cells in rows)
    has_decimal_commas &= any("," in cell for cells in rows for cell in cells) and not layout.names
    return layout.names_coordinates, fitting, has_decimal_commas and fitting == len(rows) > 0


def _joins_numbers(cells: list[str], separator: str) -> bool:
    """Whether a cell is really several numbers with spaces between them."""
    return any(
        len(words := cell.split()) > 1 and count_numeric(words) == len(words) and not is_numeric(cell)
        for cell in cells[:20]
    ) or (separator == "," and any("\t" in cell.strip() for cell in cells[:2]))


def _has_row_numbers(layout: Layout) -> bool:
    """R writes the number of each row in a first column that has no name."""
    rows = [cells for _, cells in layout.body[:20]]
    return len(rows) > 1 and all(
        len(cells) == len(layout.names) + 1 and cells[0] == str(number) for number, cells in enumerate(rows, start=1)
    )


def _column_names(layout: Layout, separator: str, lines: list[str], skipped: int) -> list[str]:
    widths = [len(cells) for _, cells in layout.body]
    if not layout.names:
        if separator != SPACES:
            return [""] * max(widths)
        # Words after the numbers, where their count varies, are one remark.
        before_remark = {
            len(cells) - len(list(takewhile(lambda cell: not is_numeric(cell), reversed(cells))))
            for _, cells in layout.body
        }
        return [""] * (before_remark.pop() + 1 if len(set(widths)) > 1 == len(before_remark) else layout.usual_width)
    if _has_row_numbers(layout):
        return ["", *layout.names]
    if separator == SPACES:
        return layout.names
    header = lines[layout.header_line - skipped - 1]
    # A header may end in empty names that stand above values.
    return layout.names + [""] * (min(header.count(separator) + 1, max(widths)) - len(layout.names))
