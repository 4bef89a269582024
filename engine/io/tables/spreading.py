"""A long table, with a row for each result, spread into a field for each analyte."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import shorten, tr
from ...runtime.progress import inform, warn
from ..text.non_detects import parse_censored, side_of_flag
from ..text.numbers import parse_number
from ..text.units import conversion, plain_unit
from .date_columns import DATE_NAMES
from .names import find_columns, listing, words_of
from .points import RESERVED_NAMES, Points
from .table import unique_names

_RESULT = {"result", "results", "resultado", "resultados", "value", "valor", "concentration", "concentracion", "conc"}
_UNIT = {"unit", "units", "unidad", "unidades", "uom"}
_FLAG = {"flag", "qualifier", "qual", "calificador", "cualificador", "signo", "sign", "prefix", "remark"}
_LIMIT = {"limit", "limite", "lod", "loq", "mdl", "rl", "ld"}
_OCCASION = {*DATE_NAMES, "time", "hora", "year", "ano", "month", "mes", "campaign", "campana", "round", "event"}
_OCCASION |= {"depth", "profundidad", "well", "pozo", "station", "estacion", "site", "sample", "muestra"}
_MOST_ANALYTES = 500


def spread_results(points: Points, analyte_column: str, result_column: str = "") -> Points:
    """A point for each place and occasion. An analyte that comes twice there gets a further point, so none is lost."""
    fields, names = dict(points.fields), list(points.fields)
    analytes = _texts(fields.pop(names[find_columns(names, analyte_column)[0]]))
    chosen = fields.pop(names[find_columns(names, result_column)[0]], None) if result_column.strip() else None
    units, flags, limits = (_taken(fields, words) for words in (_UNIT, _FLAG, _LIMIT))
    results = _taken(fields, _RESULT) if chosen is None else _texts(chosen)
    if results is None:
        raise VariogridError(
            tr("No column of results was found; give the name of one of: {names}.", names=listing(names))
        )
    keys = [" ".join(text.casefold().split()) for text in analytes]
    labels = {key: text or tr("unnamed") for key, text in reversed(list(zip(keys, analytes)))}
    if len(labels) > _MOST_ANALYTES:
        raise VariogridError(
            tr(
                '"{name}" holds {count} different names, too many to be analytes; choose the column that names each '
                "analyte.",
                name=analyte_column,
                count=len(labels),
            )
        )
    rows, firsts = _occasions(points, fields, keys)
    kept = {name: column[firsts] for name, column in fields.items() if _texts(column[firsts][rows]) == _texts(column)}
    if dropped := [name for name in fields if name not in kept]:
        warn(
            tr(
                "These columns differ from one analyte to the next, and were left out: {names}.",
                names=", ".join(dropped),
            )
        )
    order, blank = list(dict.fromkeys(keys)), [""] * len(keys)
    table = np.array([results, units or blank, flags or blank, limits or blank], dtype=object)
    titles = unique_names((labels[key] for key in order), [*RESERVED_NAMES, *map(str.lower, kept)])
    for key, title in zip(order, titles):
        own = np.flatnonzero(np.array(keys) == key)
        kept[title] = _field(title, len(firsts), rows[own], table[:, own], points.lines[own])
    return replace(points, coordinates=points.coordinates[firsts], fields=kept, polygons=[], lines=points.lines[firsts])


def _texts(column: Array) -> list[str]:
    if column.dtype.kind == "f":
        return ["" if np.isnan(number) else f"{number:.15g}" for number in column.tolist()]
    return ["" if cell is None else str(cell) for cell in column.tolist()]


def _taken(fields: dict[str, Array], words: Collection[str]) -> list[str] | None:
    """Remove and give the column with the shortest name that has one of these words."""
    found = [name for name in fields if any(word in words for word in words_of(name))]
    return _texts(fields.pop(min(found, key=lambda name: len(words_of(name))))) if found else None


def _occasions(points: Points, fields: dict[str, Array], analytes: list[str]) -> tuple[Array, Array]:
    """The number of each row's point, and the first row of each point."""
    telling = [
        _texts(column)
        for name, column in fields.items()
        if (column.dtype.kind == "M" or _OCCASION.intersection(words_of(name)))
        and not {"analysis", "analysed", "analyzed", "analisis", "lab"}.intersection(words_of(name))
    ]
    seen, numbers, rows = Counter[object](), dict[object, int](), []
    for analyte, *occasion in zip(analytes, *map(_texts, points.coordinates.T), *telling):
        seen[(analyte, *occasion)] += 1
        rows.append(numbers.setdefault((seen[(analyte, *occasion)], *occasion), len(numbers)))
    if repeated := sum(count - 1 for count in seen.values()):
        warn(
            tr(
                "Some results repeat an analyte at the same place and date, so each repeat became a separate point. "
                "Repeats: {count}.",
                count=repeated,
            )
        )
    return np.array(rows), np.unique(rows, return_index=True)[1]


def _field(name: str, total: int, rows: Array, table: Array, lines: Array) -> Array:
    """From the results, units, flags and limits of one analyte: numbers in its commonest unit, or text if some are
    none.
    """
    stated = Counter(unit for result, unit in table[:2].T if result and unit)
    target = stated.most_common(1)[0][0] if stated else ""
    cells = np.full(total, None, dtype=object)
    for row, (result, unit, flag, limit), line in zip(rows, table.T, lines):
        side, number = parse_censored(result) or (side_of_flag(flag), parse_number(result))
        if side < 0 and (number is None or np.isnan(number)) and (not result or parse_censored(result)):
            result, number = result or "ND", parse_number(limit)
        if number is None:
            cells[row] = result or None
            continue
        # A missing unit is safe only where all the others agree.
        factor = 1.0 if not unit and len(set(map(plain_unit, stated))) <= 1 else conversion(unit, target)
        if factor is None:
            raise VariogridError(
                tr(
                    '"{name}" is in "{unit}" on line {line} and in "{other}" elsewhere, and these units cannot be '
                    "converted; correct the unit, or use a different analyte name for each unit.",
                    name=name,
                    unit=shorten(unit),
                    line=line,
                    other=shorten(target),
                )
            )
        cells[row] = f"{('', '>', '<')[side]}{number * factor:.12g}"
    if others := [unit for unit in stated if plain_unit(unit) != plain_unit(target)]:
        inform(tr('"{name}" was converted to {unit} from {others}.', name=name, unit=target, others=", ".join(others)))
    elif target:
        inform(tr('The numbers in "{name}" are in {unit}.', name=name, unit=target))
    are_numbers = all(cell is None or parse_number(cell) is not None for cell in cells)
    return cells.astype(float) if are_numbers else cells
