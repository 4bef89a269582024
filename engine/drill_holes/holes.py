"""Each hole's collar and path, from the tables of collars and surveys."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr, tr_count
from ..geometry.anisotropy import unit_vectors
from ..io.tables.drill_names import has_columns
from ..runtime.progress import inform, tracked, warn
from .paths import HolePath
from .problems import Problems
from .tables import DrillTable

DIP_RULES = ("", "positive is down", "negative is down", "from the vertical")

_SHARPEST_TURN = np.radians(45.0)
_NEARLY_VERTICAL = 20.0  # degrees


class Hole(NamedTuple):
    name: str
    collar: Array
    path: HolePath


def read_holes(
    collars: DrillTable, places: Array, surveys: DrillTable | None, rule: str, problems: Problems
) -> dict[str, Hole]:
    """By key. `places` are x, y and z of each row of `collars`, and `rule` is one of `DIP_RULES`."""
    rows = _collar_rows(collars, places, problems)
    paths = {} if surveys is None else _paths(surveys, surveys.numbers("at", tr("the depth")), rows, rule, problems)
    unsurveyed = {key: row for key, row in rows.items() if key not in paths}
    if unsurveyed and has_columns(collars.table.names, "azimuth", "dip"):
        paths = {**_paths(collars, np.zeros(len(places)), rows, rule, problems), **paths}
    if vertical := len(rows) - len(paths):
        (inform if surveys is None else warn)(
            tr_count(
                "{count} hole has no survey, and was taken as vertical.",
                "{count} holes have no survey, and were taken as vertical.",
                vertical,
            )
        )
    down = HolePath(np.zeros(1), np.array([[0.0, 0.0, -1.0]]))
    return {key: Hole(collars.holes[row], places[row], paths.get(key, down)) for key, row in rows.items()}


def _collar_rows(collars: DrillTable, places: Array, problems: Problems) -> dict[str, int]:
    is_whole, rows = np.isfinite(places).all(axis=1) & (collars.keys != ""), dict[str, int]()
    collars.note(problems, tr("Collars with no name or no height were left out."), ~is_whole)
    for row in np.flatnonzero(is_whole).tolist():
        if (places[rows.setdefault(collars.keys[row], row)] != places[row]).any():
            raise VariogridError(
                tr(
                    '"{key}" has two different positions in the table of coordinates (line {line}); keep one of them.',
                    key=collars.holes[row],
                    line=collars.table.lines[row],
                )
            )
    return rows


def _paths(
    table: DrillTable, depths: Array, known: dict[str, int], rule: str, problems: Problems
) -> dict[str, HolePath]:
    azimuths, dips = table.numbers("azimuth", tr("the azimuth")), table.numbers("dip", tr("the dip"))
    table.tell_of_columns()
    has_collar = np.array([key in known for key in table.keys])
    table.note(problems, tr("Surveys of holes with no collar were left out."), ~has_collar)
    if not (is_read := has_collar & (np.abs(dips) <= 180)).any():
        raise VariogridError(
            tr(
                'No row of "{table}" has both a valid dip and a hole that is among the collars; check its columns.',
                table=table.title,
            )
        )
    rises = _rises(dips, dips[is_read], table.table.label(table.used["dip"]), rule)
    azimuths = np.where(np.isnan(azimuths) & (np.abs(rises) == 90), 0.0, azimuths)
    is_usable = has_collar & (depths >= 0) & (np.abs(azimuths) <= 360) & (np.abs(rises) <= 90)
    table.note(problems, tr("Surveys with no valid depth, azimuth or dip were left out."), has_collar & ~is_usable)
    stations, directions = defaultdict(list), unit_vectors(azimuths, rises)
    for row in np.flatnonzero(is_usable).tolist():
        stations[table.keys[row]].append(row)
    paths, repeated, sharp, upward = {}, list[int](), list[int](), list[int]()
    for key in tracked(stations):
        every = np.array(stations[key])
        rows = every[np.unique(depths[every], return_index=True)[1]]
        if (np.linalg.norm(directions[rows[1:]] + directions[rows[:-1]], axis=1) < 1e-3).any():
            raise VariogridError(
                tr(
                    'The hole "{hole}" turns right back on itself; check the signs of its dips.',
                    hole=table.holes[rows[0]],
                )
            )
        paths[key] = HolePath(depths[rows], directions[rows])
        repeated += np.setdiff1d(every, rows).tolist()
        sharp += rows[paths[key].turns[:-1] > _SHARPEST_TURN].tolist()
        upward += rows[:1][rises[rows[:1]] > 0].tolist()
    for problem, found in (
        (tr("Surveys at a depth already surveyed in the same hole were left out."), repeated),
        (tr("Some holes turn by more than 45° between two surveys; they were drawn as the table says."), sharp),
        (tr("Some holes point upward; they were drawn as the table says."), upward),
    ):
        table.note(problems, problem, np.array(found, dtype=np.intp))
    return paths


def _rises(dips: Array, known: Array, name: str, rule: str) -> Array:
    """In degrees above the horizontal. Most holes go down, and few are nearly level."""
    if not rule:
        is_inclination = name.casefold().startswith("inc") and np.median(known) < _NEARLY_VERTICAL
        if known.min() >= 0 and (is_inclination or np.median(known) > 90):
            rule = DIP_RULES[3]
        else:
            rule = DIP_RULES[1 if np.sum(np.sign(known)) > 0 else 2]
    sentences = (
        tr("A positive dip was taken as downward."),
        tr("A negative dip was taken as downward."),
        tr("Dips were taken as angles from the vertical, with 0 straight down."),
    )
    inform(sentences[DIP_RULES.index(rule) - 1])
    return (-dips, dips, dips - 90)[DIP_RULES.index(rule) - 1]
