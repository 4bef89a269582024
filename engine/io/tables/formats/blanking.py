"""Surfer's blanking files (.bln): each polygon is a line with its number of vertices, then the vertices."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import count, islice

from ....common.errors import VariogridError
from ....common.wording import tr
from ..decoding import lines_of
from ..table import ReadOptions, Row, Table, collect


def read_blanking(text: str, options: ReadOptions) -> Table:
    lines = enumerate(lines_of(text, options.skipped_lines), options.skipped_lines + 1)
    rows = ((number, cells) for number, line in lines if (cells := re.findall(r'[^\s,;"]+', line)))
    return replace(collect(["x", "y", "polygon"], _vertices(rows), ","), polygon_column="polygon")


def _vertices(rows: Iterator[Row]) -> Iterator[Row]:
    for polygon, (line, cells) in zip(count(1), rows):
        announced = int(cells[0]) if re.fullmatch(r"[0-9]{1,9}", cells[0]) else 0
        vertices = list(islice(rows, announced))
        if not 0 < announced == len(vertices) or not all(len(vertex) in (2, 3) for _, vertex in vertices):
            raise VariogridError(
                tr("Line {line} should give the number of vertices that follow it, each as x, y.", line=line)
            )
        yield from ((number, [*vertex[:2], str(polygon)]) for number, vertex in vertices)
