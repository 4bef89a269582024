"""Finding the header and the first row of data among a file's first rows."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import zip_longest

from ...common.errors import VariogridError
from ...common.wording import tr, tr_count
from ...runtime.progress import inform, warn
from .names import coordinate_pairs, matching_columns
from .spelling import count_numeric, is_numeric, means_no_value
from .table import ReadOptions, Row, Tally

SAMPLE_ROWS = 1000
_SAMPLE_CELLS = 20_000
COMMENT = re.compile(r"\s*(?:[#%!>/]+(?:\s|$)|##|//|```)")
_HEADER_PREFIX = re.compile(r"\s*(?:#+|/+|%|!)\s*(?=\S|$)")


@dataclass(frozen=True)
class Layout:
    """`names` is empty if there is no header. `body` samples the rows of data; `above` has those skipped before."""

    names: list[str]
    body: list[Row]
    above: list[Row]
    header_line: int
    first_line: int
    names_coordinates: bool

    @property
    def usual_width(self) -> int:
        return Counter(len(cells) for _, cells in self.body).most_common(1)[0][0]

    def report(self) -> int:
        """Log the lines skipped above the data, and count those that look like data themselves."""
        doubtful = Tally()
        for line, cells in self.above:
            if 2 * count_numeric(cells) > max(2, len(cells)) and not COMMENT.match(cells[0]):
                doubtful.add(line, cells)
        doubtful.warn_of_skipping()
        if self.above:
            inform(tr("The data start on line {line}.", line=self.first_line))
        return doubtful.count


def sample_of(rows: Iterator[Row]) -> list[Row]:
    """The first rows: enough to pass a long preamble, and few enough to study cell by cell."""
    sample, cells = [], 0
    for row in rows:
        sample.append(row)
        cells += len(row[1])
        if len(sample) == SAMPLE_ROWS or (cells > _SAMPLE_CELLS and len(sample) >= 20):
            break
    return sample


def find_layout(
    sample: list[Row], options: ReadOptions, *, least: int = 2, spaced_lines: Mapping[int, str] | None = None
) -> Layout | None:
    """None if no row has `least` numbers. Rows that were split at spaces come with their lines, by number."""
    sample = [(line, trimmed(cells)) for line, cells in sample if any(map(str.strip, cells))]
    counts = [_count_values(cells) for _, cells in sample]
    data = [index for index, count in enumerate(counts) if count >= least]
    if not data:
        return None
    width = Counter(len(sample[index][1]) for index in data).most_common(1)[0][0]
    typical = [sample[index][1] for index in data if len(sample[index][1]) == width][-50:]
    numeric = {column for column in range(width) if 2 * count_numeric([row[column] for row in typical]) >= len(typical)}

    def is_typical(cells: list[str]) -> bool:
        alike = sum(is_numeric(cell) or means_no_value(cell) for at, cell in enumerate(cells) if at in numeric)
        return alike >= min(len(numeric), 2) and 3 * alike >= 2 * len(numeric)

    def layout(header: int | None, names: list[str], start: int, *, named: bool = False) -> Layout:
        body = [sample[index] for index in data if index >= start]
        if header is not None:
            # Whatever follows the header, its units and any comments is a row, and is counted if it is skipped.
            below = [index for index in range(header + 1, start + 1) if not COMMENT.match(sample[index][1][0])]
            first_cells = sample[below[0]][1]
            has_units = not counts[below[0]] and sum(map(bool, first_cells)) > 1
            start = below[has_units]
        above = [row for index, row in enumerate(sample[:start]) if index != header]
        return Layout(names, body, above, 0 if header is None else sample[header][0], sample[start][0], named)

    is_spaced = bool(spaced_lines)
    candidates = [
        (index, _header_names(cells, width, spaced_lines[line] if spaced_lines else ""))
        for index, (line, cells) in enumerate(sample[: data[-1]])
        if counts[index] <= len(cells) - least
    ]
    first = next((index for index in data if is_typical(sample[index][1])), data[0])
    named = [
        (index, names)
        for index, names in candidates
        if sum(map(is_typical, (cells for _, cells in sample[first:index][:20]))) < 3
        and _names_coordinates(names, [cells for _, cells in sample[index + 1 :]], options)
    ]
    if named:
        header, names = min(named, key=lambda found: (is_spaced and len(found[1]) != width, len(found[1]) < width))
        return layout(header, names, next(index for index in data if index > header), named=True)
    fitting = [
        (index, names)
        for index, names in candidates
        if first - (1 if COMMENT.match(sample[index][1][0]) else 3) <= index < first
        and _could_head(names, width, is_spaced=is_spaced)
    ]
    if not fitting:
        return layout(None, [], first)
    header, names = max(fitting, key=lambda found: (len(set(found[1]) - {""}), -found[0]))
    return layout(header, names, first)


def filled(rows: Iterable[Row], width: int, skipped: Tally, *, may_be_short: bool = False) -> Iterator[Row]:
    """Rows of exactly `width` cells. Empty ones are dropped, and comments and notes are counted in `skipped`."""
    short = Tally()
    for line, cells in rows:
        first = cells[0].lstrip()[:1] if cells else ""
        if first and len(cells) == width and first not in "#%!>/`":
            yield line, cells
            continue
        used = trimmed(cells)
        if not used:
            continue
        if COMMENT.match(cells[0]) or (not len(used) <= width <= len(cells) and count_numeric(used) < min(2, width)):
            skipped.add(line, cells)
            continue
        if len(used) > width:
            raise wrong_width(line, len(used), width)
        if len(cells) < width and not may_be_short:
            short.add(line, cells)
        yield line, used + [""] * (width - len(used))
    if short.count:
        warn(
            tr_count(
                '{count} row has too few values, so its last columns are empty: line {line}, "{text}".',
                "{count} rows have too few values, so their last columns are empty; "
                'the first is line {line}, "{text}".',
                short.count,
                line=short.line,
                text=short.text,
            )
        )


def wrong_width(line: int, found: int, width: int) -> VariogridError:
    if found > width:
        return VariogridError(
            tr(
                "Line {line} has {found} values for {width} columns; put quotes around any value that holds the "
                "separator, or correct the header.",
                line=line,
                found=found,
                width=width,
            )
        )
    return VariogridError(
        tr(
            "Line {line} has {found} values for {width} columns, and it is unclear which are missing; write NaN for "
            "each missing value, or correct the header.",
            line=line,
            found=found,
            width=width,
        )
    )


def trimmed(cells: list[str]) -> list[str]:
    """Without the empty cells at the end."""
    end = len(cells)
    while end and not cells[end - 1].strip():
        end -= 1
    return cells[:end]


def _count_values(cells: list[str]) -> int:
    """The numbers in a row. NaN counts too if there is no text, since a masked grid may start with many."""
    if COMMENT.match(cells[0]):
        return 0
    numbers, blanks = count_numeric(cells), sum(cell.strip() in ("NaN", "nan", "NA") for cell in cells)
    return len(cells) if numbers + blanks == len(cells) else numbers


def _header_names(cells: list[str], width: int, spaced_line: str) -> list[str]:
    """A row as a header: without a comment mark, and with "X (m)" or "soil depth" as one name."""
    names = [cell.strip() for cell in cells]
    if prefix := _HEADER_PREFIX.match(names[0]):
        rest = names[0][prefix.end() :]
        if rest:
            names[0] = rest
        elif spaced_line and len(names) != width:
            del names[0]
    if spaced_line and len(names) > width:
        far_apart = re.split(r"\s{2,}|\t", spaced_line.strip().lstrip("#%!/ \t"))
        if len(far_apart) == width:
            return far_apart
        names = re.sub(r"\n([(\[][^)\]]*[)\]])", lambda unit: " " + unit[1].replace("\n", " "), "\n".join(names)).split(
            "\n"
        )
    return names


def _names_coordinates(names: list[str], below: list[list[str]], options: ReadOptions) -> bool:
    """Whether a row has the names of the coordinates, above numbers."""
    wanted = [matching_columns(names, name) for name in (options.x, options.y) if name.strip(" 0123456789")]
    pairs = [[found[0] for found in wanted]] if wanted and all(wanted) else []
    pairs += [[pair.x, pair.y] for pair in coordinate_pairs(names)]
    if not pairs:
        return False
    columns = list(zip_longest(*below[:100], fillvalue=""))
    return any(all(at < len(columns) and any(map(is_numeric, columns[at])) for at in pair) for pair in pairs)


def _could_head(names: list[str], width: int, *, is_spaced: bool) -> bool:
    if any(name.endswith(":") for name in names):
        return False
    if is_spaced:
        return len(names) == width
    return len(names) >= width - 1 and 2 * sum(map(bool, names)) > width
