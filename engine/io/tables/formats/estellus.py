"""ESTELLUS point files: a name, the name of the CRS, tab-separated rows of x, y, h and value, then FIN."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ....common.arrays import Array
from ....common.errors import VariogridError
from ....common.wording import tr
from ....runtime.progress import warn
from ...text.numbers import parse_number
from ..layout import trimmed
from ..names import coordinate_pairs
from ..spelling import count_numeric
from ..splitting import SPACES, split_rows
from ..table import ReadOptions, Table
from ..writing import one_line, write_rows
from .delimited import first_lines, read_body

NO_HEIGHT = -999.99
_END = re.compile(r'\n[ \t"]*FIN[ \t",;]*(?:\n|$)', re.IGNORECASE)


def read_estellus(text: str, options: ReadOptions) -> Table | None:
    """None if the text is not in this format."""
    lines = first_lines(text, options.skipped_lines, 12)
    for separator in [options.separator] if options.separator else ("\t", ";", SPACES, ","):
        rows = [trimmed(next(split_rows([line[:1000]], separator, 1))[1]) for line in lines]
        start = next(
            (at for at, cells in enumerate(rows) if at >= 2 and len(cells) > 2 and count_numeric(cells) >= 2), 0
        )
        if (
            start
            and max(map(len, rows[start:])) == 4
            and not any(0 < len(cells) == count_numeric(cells) > 2 for cells in rows[:start])
        ):
            break
    else:
        return None
    if any(len(cells) == 4 and coordinate_pairs(cells) for cells in rows[:start]):
        return None
    end = _END.search(text)
    if end is None and parse_number(rows[start][2]) != NO_HEIGHT:
        return None
    if end is None:
        warn(tr("The file does not end with FIN; check that it is complete."))
    elif re.search(r"\d", text[end.end() :]):
        raise VariogridError(
            tr(
                "More data follow FIN on line {line}; keep one set of points in each file.",
                line=text.count("\n", 0, end.start()) + 2,
            )
        )
    body = text[: end.start()] if end else text
    table = read_body(body, options.skipped_lines + start + 1, ["x", "y", "z", "value"], separator)
    heading = [line.strip(' \t,;"') for line in lines[:start] if line.strip(" \t,;")]
    table = replace(table, missing_values=(NO_HEIGHT,), crs_name=heading[-1] if len(heading) > 1 else "")
    if any(parse_number(cell) not in (NO_HEIGHT, None) for cell in table.columns[2]):
        return table
    return replace(table, names=["x", "y", "value"], columns=table.columns[:2] + table.columns[3:])


def write_estellus(path: Path, name: str, crs_name: str, rows: Array) -> None:
    """`rows` holds x, y, h and value, with NaN for no height."""
    header = [one_line(name).replace(";", " ") or "points", one_line(crs_name) or "unknown"]
    write_rows(path, header, [np.where(np.isnan(rows), NO_HEIGHT, rows)], "\t", ["FIN"])
