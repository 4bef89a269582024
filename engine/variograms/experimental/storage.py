"""The variogram table as it is stored, and as users and other programs write it.

The stored names never change and are never translated. A reader ignores columns that it does not know.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import shorten, tr, tr_count
from ...io.text.numbers import may_group_thousands, parse_number
from ...runtime.progress import warn
from .table import ExperimentalVariogram

NAMING_ROLES = ("field_1", "field_2", "id")
_NUMBERS = ("azimuth", "dip", "lag_from", "lag_to", "distance", "gamma", "pairs", "drift")

# Best first, in lower case and without accents, spaces, marks or a bracketed unit.
_ALIASES = {
    "field_1": "field1 variable1 var1 campo1 field variable campo",
    "field_2": "field2 variable2 var2 campo2",
    "azimuth": "azimuth azimut acimut dirhor direction direccion angle angulo az",
    "dip": "dip dirver buzamiento inclinacion",
    "lag_from": "lagfrom from desde",
    "lag_to": "lagto to hasta",
    "distance": "distance dist distancia meandistance averagedistance avgdistance avgdist distanciamedia lagdistance "
    "h bincenter bincentre lag lags paso",
    "gamma": "gamma gama γ semivariance semivarianza semivariancia semivariogram semivariograma semivar variogram "
    "variograma gammah variance varianza",
    "pairs": "pairs np npairs numpairs numberofpairs noofpairs paircount pares npares nopares nodepares ndepares "
    "numpares numerodepares parejas count counts n",
    "drift": "drift deriva",
    "id": "id",
}
_EMPTY = ("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "–")
_ANY_DIRECTION = ("omni", "omnidirectional", "omnidireccional", "all", "any", "todas")


def stored_columns(table: ExperimentalVariogram) -> dict[str, Array]:
    names = np.array(table.names, dtype=object)
    numbers = {name: getattr(table, name) for name in _NUMBERS}
    return {"field_1": names[table.first], "field_2": names[table.second], **numbers}


def read_table(cells: Mapping[str, Sequence[str]], chosen: Mapping[str, str] | None = None) -> ExperimentalVariogram:
    """From each column's cells as text. `chosen` gives the column for any stored name; the rest are recognised."""
    headers = recognised_headers(list(cells), chosen or {})
    if "gamma" not in headers or not ("distance" in headers or {"lag_from", "lag_to"} <= set(headers)):
        raise missing_fields(list(cells))
    texts = {role: [cell.strip() for cell in cells[header]] for role, header in headers.items()}
    numbers = {role: _numbers(texts[role], role, headers[role]) for role in _NUMBERS if role in headers}
    if "distance" not in numbers:
        numbers["distance"] = (numbers["lag_from"] + numbers["lag_to"]) / 2
    if "pairs" not in numbers or 0 < np.isnan(numbers["pairs"]).sum() == len(numbers["pairs"]):
        warn(tr("The table gives no numbers of pairs, so every row counts as one pair."))
        numbers["pairs"] = np.ones(len(numbers["gamma"]))
    # gstat gives a variogram of all directions the angles 0 and 0.
    if _plain(headers.get("azimuth", "")) == "dirhor" and not any(
        np.any(numbers.get(a, 0)) for a in ("azimuth", "dip")
    ):
        numbers = {role: column for role, column in numbers.items() if role not in ("azimuth", "dip")}
    rows = _usable_rows(numbers, sum(map(any, zip(*texts.values()))))
    is_gstat = _plain(headers.get("pairs", "")) == "np" and "id" in headers and "field_1" not in headers
    couples = _couples(texts, rows, is_gstat)
    direct = [one for one, other in couples if one == other][:: -1 if is_gstat else 1]  # gstat lists the last first
    names = tuple(dict.fromkeys(direct + [name for couple in couples for name in couple]))
    first, second = np.sort([[names.index(name) for name in couple] for couple in couples]).T
    columns = {role: column[rows] for role, column in numbers.items()}
    table = ExperimentalVariogram(columns.pop("distance"), columns.pop("gamma"), columns.pop("pairs"), first, second)
    table = replace(table, names=names, **columns)  # type: ignore[arg-type]
    _refuse((table.gamma < 0) & (first == second), rows, headers["gamma"], tr("it is negative"))
    _refuse(np.abs(table.dip) > 90, rows, headers.get("dip", ""), tr("it is not from -90 to 90"))
    return table


def _plain(header: str) -> str:
    letters = unicodedata.normalize("NFKD", re.sub(r"[(\[].*", "", header).casefold())
    return "".join(filter(str.isalnum, letters))


def recognised_headers(names: Sequence[str], chosen: Mapping[str, str]) -> dict[str, str]:
    """The column for each stored name that is `chosen`, or that one of `names` stands for."""
    free = {_plain(name): name for name in reversed(names) if name not in chosen.values()}
    # QGIS calls a column with no header field_1, field_2 and so on; a variable's name comes with its partner's.
    if not {"field1", "field2"} <= set(free):
        free = {plain: name for plain, name in free.items() if plain not in ("field1", "field2")}
    headers = dict(chosen)
    for role, aliases in _ALIASES.items():
        found = [free[alias] for alias in aliases.split() if alias in free]
        if found:
            headers.setdefault(role, found[0])
    return headers


def missing_fields(names: Sequence[str]) -> VariogridError:
    return VariogridError(
        tr(
            'A variogram table needs the fields "distance" and "gamma", but this table has: {names}. Rename the '
            "fields or choose them in the dialog, and check that their names are in the file's first row.",
            names=shorten(", ".join(names), 200),
        )
    )


def _without_thousands(texts: Sequence[str], role: str, header: str) -> list[str]:
    """The column's other cells tell whether "1,234" groups thousands; a count has no decimals to confuse it with."""
    texts = [re.sub(r"(?<=\d)\s(?=\d{3}(?!\d))", "", text) for text in texts]
    doubtful = [text for text in texts if may_group_thousands(text)]
    decimal_marks = {found[1] for text in set(texts) - set(doubtful) if (found := re.search(r"([.,])\d+$", text))}
    if role == "pairs" and not decimal_marks and any(text.isdigit() for text in texts):
        separators = ".,"
    elif len(decimal_marks) == 1:
        separators = "," if decimal_marks == {"."} else "."
    else:
        separators = ""
        if example := next((text for text in doubtful if "," in text and not decimal_marks), None):
            warn(
                tr(
                    'Commas in "{name}" were read as decimal marks, so "{text}" is {number}; '
                    "if they separate thousands, remove them.",
                    name=header,
                    text=example,
                    number=example.replace(",", "."),
                )
            )
    for mark in separators:
        grouped = re.compile(rf"-?[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+(?:[^{mark}\d]\d+)?")
        texts = [text.replace(mark, "") if grouped.fullmatch(text) else text for text in texts]
    return texts


def _numbers(texts: Sequence[str], role: str, header: str) -> Array:
    is_angle = role in ("azimuth", "dip")
    numbers = np.full(len(texts), np.nan)
    for row, text in enumerate(_without_thousands(texts, role, header)):
        if text.casefold() in _EMPTY + _ANY_DIRECTION * is_angle:
            continue
        number = parse_number(text.rstrip("°º") if is_angle else text)
        if number is None or not abs(number) < (1e18 if role == "pairs" else np.inf):
            raise _bad_cell(row, header, tr('"{text}" is not a number', text=shorten(text)))
        if role == "pairs" and number % 1:
            raise _bad_cell(row, header, tr('"{text}" is not a whole number', text=shorten(text)))
        if number < 0 and role in ("pairs", "distance"):
            raise _bad_cell(row, header, tr("it is negative"))
        numbers[row] = number
    return numbers


def _usable_rows(numbers: Mapping[str, Array], filled: int) -> Array:
    """`filled` counts the rows that are not blank."""
    usable = (numbers["distance"] > 0) & (numbers["pairs"] > 0) & ~np.isnan(numbers["gamma"])
    if not usable.any():
        raise VariogridError(tr("The variogram needs rows with a distance above 0, a gamma and some pairs."))
    left_out = filled - int(usable.sum())
    if left_out:
        warn(
            tr_count(
                "{count} row of the table was left out for having no gamma, no pairs or no distance above 0.",
                "{count} rows of the table were left out for having no gamma, no pairs or no distance above 0.",
                left_out,
            )
        )
    return np.flatnonzero(usable)


def _couples(texts: Mapping[str, Sequence[str]], rows: Array, is_gstat: bool) -> list[tuple[str, str]]:
    """The names of each row's two variables."""
    if "field_1" in texts:
        first, second = texts["field_1"], texts.get("field_2", texts["field_1"])
        return [(first[row] or second[row], second[row] or first[row]) for row in rows]
    ids = [texts["id"][row] for row in rows] if is_gstat else []
    if not ids or any(parse_number(name) is not None for name in ids):
        return [("", "")] * len(rows)
    # gstat names a cross variogram "a.b", and names may hold dots themselves.
    crosses = {f"{one}.{other}": (one, other) for one in set(ids) for other in set(ids) if one != other}
    return [crosses.get(name, (name, name)) for name in ids]


def _refuse(is_bad: Array, rows: Array, header: str, cause: str) -> None:
    if is_bad.any():
        raise _bad_cell(int(rows[np.argmax(is_bad)]), header, cause)


def _bad_cell(row: int, header: str, cause: str) -> VariogridError:
    return VariogridError(
        tr('"{name}" is wrong in row {row} of the table: {cause}; correct it.', name=header, row=row + 1, cause=cause)
    )
