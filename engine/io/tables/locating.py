"""Gives a table of results the coordinates of the wells or sites that it names."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...common.errors import VariogridError
from ...common.wording import shorten, tr, tr_count
from ...runtime.progress import inform, warn
from .columns import ColumnReader
from .names import find_columns, listing, matching_columns, words_of
from .points import Points, field_names
from .spelling import is_numeric
from .table import Column, ReadOptions, Table, cell_text, unique_names


def located_results(results: Table, options: ReadOptions, places: Points, of_places: Table, column: str) -> Points:
    """A point for each result, with its own fields and then those of its place. `places` were read from `of_places`."""
    of_places = of_places.take(np.isin(of_places.lines, places.lines))
    if len(of_places) != len(places.lines) or (results.names, len(results)) == (of_places.names, len(of_places)):
        raise VariogridError(
            tr(
                "The results and the coordinates are already in the same table; leave the separate table of "
                "coordinates empty."
            )
        )
    own, other = _join_columns(results, of_places, column)
    known, rows = place_keys(of_places.columns[other]), dict[str, int]()
    for row, key in enumerate(known):
        if key and (places.coordinates[rows.setdefault(key, row), :2] != places.coordinates[row, :2]).any():
            raise VariogridError(
                tr(
                    '"{key}" has two different positions in the table of coordinates (line {line}); keep one of them.',
                    key=of_places.cell(other, row),
                    line=of_places.lines[row],
                )
            )
    keys = place_keys(results.columns[own])
    found = np.array([rows.get(key, -1) for key in keys])
    if found.max() < 0:
        raise _no_common_column(results, of_places)
    inform(
        tr(
            'The tables were joined on "{first}" and "{second}".',
            first=results.label(own),
            second=of_places.label(other),
        )
    )
    if lacking := int((found < 0).sum()):
        warn(
            tr_count(
                "{count} result was skipped, since its place is not in the table of coordinates: {names}.",
                "{count} results were skipped, since their places are not in the table of coordinates: {names}.",
                lacking,
                names=_listed(results.columns[own][found < 0]),
            )
        )
    if (is_unused := ~np.isin(known, keys)).any():
        warn(tr("These places have no result: {names}.", names=_listed(of_places.columns[other][is_unused])))
    kept, taken = results.take(found >= 0), found[found >= 0]
    reader, key_name = ColumnReader(kept, options), field_names(of_places)[other]
    fields = {name: reader.field(at) for at, name in enumerate(field_names(kept)) if name}
    theirs = {name: cells[taken] for name, cells in places.fields.items()}
    if key_name in theirs:  # one spelling for each place
        fields[field_names(kept)[own]] = theirs.pop(key_name)
    fields.update(zip(unique_names(theirs, map(str.lower, fields)), theirs.values()))
    polygons = [places.polygons[row] for row in taken] if places.polygons else []
    return Points(
        places.coordinates[taken], fields, polygons, kept.lines, results.skipped_rows + lacking, places.is_in_degrees
    )


def place_keys(cells: Column) -> list[str]:
    return ["".join(cell_text(cell).casefold().split()) for cell in cells]


def _listed(cells: Iterable[object]) -> str:
    return shorten(", ".join(dict.fromkeys(f'"{cell_text(cell)}"' for cell in cells)), 1000)


def _join_columns(results: Table, places: Table, wanted: str) -> tuple[int, int]:
    """As named; or else the pair with most names in common. Numbers match by chance, so theirs must have one name."""
    if wanted.strip():
        names = [wanted] if matching_columns(results.names, wanted) else wanted.split(";", 1)
        return find_columns(results.names, names[0])[0], find_columns(places.names, names[-1])[0]
    ours, ranked = [set(place_keys(cells)) - {""} for cells in results.columns], []
    for other, cells in enumerate(places.columns):
        theirs = set(place_keys(cells)) - {""}
        for own, keys in enumerate(ours if 2 * len(theirs) > len(places) else ()):
            is_namesake = bool(results.names[own]) and words_of(results.names[own]) == words_of(places.names[other])
            if (common := keys & theirs) and (is_namesake or not all(map(is_numeric, common))):
                ranked.append((not all(map(is_numeric, common)), len(common), is_namesake, -own, -other))
    if not ranked:
        raise _no_common_column(results, places)
    return -max(ranked)[-2], -max(ranked)[-1]


def _no_common_column(results: Table, places: Table) -> VariogridError:
    return VariogridError(
        tr(
            "The two tables have no place names in common; give the column that names the place in both. The columns "
            "of the results are {first}; those of the coordinates are {second}.",
            first=listing(results.names),
            second=listing(places.names),
        )
    )
