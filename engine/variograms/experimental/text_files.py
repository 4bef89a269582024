"""A variogram from a bare table of distance, pairs and gamma, whose columns may have no names."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import permutations

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import shorten, tr
from ...io.tables.columns import ColumnReader
from ...io.tables.names import coordinate_pairs
from ...io.tables.table import ReadOptions, Table, cell_text, unique_names
from ...io.text.numbers import number_text, parse_number
from ...runtime.progress import doubt, inform, silenced, warn
from .storage import NAMING_ROLES, missing_fields, read_table, recognised_headers
from .table import ExperimentalVariogram

_ROLES = ("distance", "pairs", "gamma")
# Where the numbers allow several orders. The last is gstat's.
_USUAL_ORDERS = (_ROLES, ("distance", "gamma", "pairs"), ("pairs", "distance", "gamma"))
_EVEN = 0.25  # the steps' standard deviation over their mean, up to which they look like those of lag classes
_NUMBERED = re.compile(r"(?:field_?)?([0-9]{1,4})", re.IGNORECASE)
_TITLE = re.compile(r"(?:semi-?)?variograma?$", re.IGNORECASE)

Roles = dict[str, str]  # the column's name, by the name that it is stored under


def read_bare_table(table: Table, chosen: Mapping[str, str] | None = None) -> ExperimentalVariogram:
    """From a file's `table`. Columns are told by `chosen` names or positions, then the header, then their numbers."""
    names = unique_names(name or _numbered(place) for place, name in enumerate(table.names, 1))
    picked = {role: _named(names, name) for role, name in (chosen or {}).items()}
    roles = recognised_headers(names, picked)
    if _TITLE.match(names[0]) and not {"distance", "lag_to"} & set(roles) - set(picked):
        # A title of as many words as there are columns, such as "Variogram of zinc", passes for a header.
        names, roles = _without_title(names, picked), picked
    texts = [roles[role] for role in NAMING_ROLES if role in roles]
    reader = ColumnReader(table, ReadOptions())
    cells = {
        name: list(map(cell_text, table.columns[column])) if name in texts else _plain_cells(table, reader, column)
        for column, name in enumerate(names)
    }
    needed = [role for role in _ROLES if role not in roles and not (role == "distance" and "lag_to" in roles)]
    free = _numeric_columns({name: column for name, column in cells.items() if name not in roles.values()})
    if len(free) > len(needed) or needed == ["pairs"]:
        free = {name: numbers for name, numbers in free.items() if not _counts_rows(numbers)}
    if needed == ["pairs"] and (len(free) != 1 or not _are_counts(*free.values())):
        needed = []
    elif len(free) == len(needed) - 1 and "pairs" in needed:
        needed.remove("pairs")
    if needed and coordinate_pairs(names):
        raise missing_fields(names)
    found = _by_numbers(free, needed, roles, names) if needed else {}
    roles = {**roles, **found}
    if found:
        warn(
            tr(
                "The columns were guessed from the values in them; check that they are right: {columns}.",
                columns=_listing(roles, names),
            )
        )
    else:
        inform(tr("The columns are: {columns}.", columns=_listing(roles, names)))
    return read_table(cells, roles)


def are_unnamed(names: Sequence[str]) -> bool:
    """Whether these are the names that QGIS gives to the columns of a table without a header."""
    return all(_NUMBERED.fullmatch(name) or name == "fid" for name in names)


def _without_title(words: Sequence[str], picked: Roles) -> list[str]:
    return [word if word in picked.values() else _numbered(place) for place, word in enumerate(words, 1)]


def _numbered(place: int) -> str:
    return tr("column {place}", place=place)


def _named(names: Sequence[str], wanted: str) -> str:
    """By its name in any case, or by its position, as in 2 or field_2."""
    for name in names:
        if name.casefold() == wanted.strip().casefold():
            return name
    if (match := _NUMBERED.fullmatch(wanted.strip())) and 1 <= int(match[1]) <= len(names):
        return names[int(match[1]) - 1]
    raise VariogridError(
        tr(
            'The table has no field "{name}"; choose one of: {names}.',
            name=shorten(wanted),
            names=shorten(", ".join(names), 200),
        )
    )


def _plain_cells(table: Table, reader: ColumnReader, column: int) -> list[str]:
    """With numbers spelled one way. Other cells are left for `read_table`, which says what is doubtful or wrong."""
    cells = list(map(cell_text, table.columns[column]))
    with suppress(VariogridError), silenced():  # its messages ask for a decimal mark, which cannot be chosen here
        values, is_text = reader.numbers(column)
        is_empty = np.isnan(values) | reader.is_missing(values)
        cells = [
            cell if keep else "" if empty else number_text(value)
            for cell, value, keep, empty in zip(cells, values, is_text, is_empty)
        ]
    return cells


def _numeric_columns(cells: Mapping[str, Sequence[str]]) -> dict[str, Array]:
    """Those in which most of the filled cells are numbers."""
    columns = {name: np.array(list(map(parse_number, column)), dtype=float) for name, column in cells.items()}
    return {name: one for name, one in columns.items() if 2 * np.isfinite(one).sum() > sum(map(bool, cells[name]))}


def _by_numbers(free: Mapping[str, Array], needed: Sequence[str], known: Roles, names: Sequence[str]) -> Roles:
    """Distances rise down the table, and pairs are whole. Of two columns that rise, distances do so more evenly."""
    options = [dict(zip(needed, order)) for order in permutations(free)] if len(free) == len(needed) else []
    columns = [_filled_rows({role: free[name] for role, name in option.items()}) for option in options]
    possible = [(option, numbers) for option, numbers in zip(options, columns) if _is_possible(numbers)]
    options = [option for option, _ in possible]
    if "distance" in needed and len(options) > 1:
        unevenness = [_unevenness(numbers["distance"]) for _, numbers in possible]
        if min(unevenness) < _EVEN:
            options = [option for option, own in zip(options, unevenness) if own <= 2 * min(unevenness) + 0.02]
    if len(options) == 1:
        return options[0]
    for order in _USUAL_ORDERS:
        for option in options:
            roles = {**known, **option}
            places = [names.index(roles[role]) for role in order if role in roles]
            if places == sorted(places):
                doubt(
                    tr(
                        "The values do not show for certain which column is which, so a usual order was assumed. If "
                        'it is wrong, name the columns in the file\'s first line, as in "distance gamma pairs".'
                    )
                )
                return option
    raise VariogridError(
        tr(
            "The columns of distance, pairs and gamma could not be recognised; name them in the file's first line, "
            'as in "distance pairs gamma". Without names, the file needs two or three columns, with rising distances, '
            "whole numbers of pairs and no negative values."
        )
    )


def _filled_rows(columns: Mapping[str, Array]) -> dict[str, Array]:
    """Programs write anything, often 0, as the distance and gamma of a class with no pairs."""
    is_filled = np.isfinite(list(columns.values())).all(axis=0) & (columns.get("pairs", 1) != 0)
    return {role: numbers[is_filled] for role, numbers in columns.items()}


def _is_possible(columns: Mapping[str, Array]) -> bool:
    return (
        all(len(numbers) > 1 and numbers.min() >= 0 for numbers in columns.values())
        and ("distance" not in columns or bool((np.diff(columns["distance"]) > 0).all()))
        and ("pairs" not in columns or (_are_counts(columns["pairs"]) and not _counts_rows(columns["pairs"])))
    )


def _are_counts(numbers: Array) -> bool:
    numbers = numbers[np.isfinite(numbers)]
    return bool(((numbers >= 0) & (numbers % 1 == 0)).all())


def _counts_rows(numbers: Array) -> bool:
    return len(numbers) > 2 and numbers[0] in (0, 1) and bool((np.diff(numbers) == 1).all())


def _unevenness(rising: Array) -> float:
    """Of the steps or, since classes may widen with distance, of their ratios."""
    if len(rising) < 4:
        return np.inf
    scales = [rising, np.log(rising)] if rising[0] > 0 else [rising]
    return min(float(steps.std() / steps.mean()) for steps in map(np.diff, scales))


def _listing(roles: Roles, names: Sequence[str]) -> str:
    labels = {"distance": tr("distance"), "pairs": tr("pairs"), "gamma": tr("gamma")}
    places = sorted((names.index(name) + 1, labels.get(role, role)) for role, name in roles.items())
    return ", ".join(tr("{role} in column {place}", role=role, place=place) for place, role in places)
