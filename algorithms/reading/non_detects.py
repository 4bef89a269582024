"""A field's non-detects, read from its text and from a field of flags, and treated as NON_DETECTS says."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import shorten, tr, tr_count
from ...engine.io.text.non_detects import parse_censored, side_of_flag
from ...engine.io.text.numbers import number_text, warn_of_commas
from ...engine.runtime.progress import inform, silenced, warn
from ..framework.inputs import Inputs
from .features import read_rows
from .points import PointTable
from .values import Values, cell_text

_TREATMENTS: tuple[Any, ...] = ("model", 0.5, 1.0, 0.0, "leave out")  # or the share of the limit
_YES, _NO = {"1", "true", "t", "yes", "y", "si", "sí", "s"}, {"0", "false", "f", "no", "n"}
_NAMES_NON_DETECTS = re.compile(r"cens|no[nt]?[ _-]?det|(?:^|[ _])(?:nd|bdl)(?:$|[ _])|below|bajo", re.IGNORECASE)


def with_non_detects(inputs: Inputs, table: PointTable, values: Values, is_flagged: bool = True) -> Values:
    """For a tool that has NON_DETECTS. Any NON_DETECT_FIELD applies if the field `is_flagged`."""
    if inputs.algorithm.parameterDefinition("NON_DETECTS") is None:
        return values
    treatment = inputs.choice("NON_DETECTS", _TREATMENTS) if inputs.is_given("NON_DETECTS") else "model"
    found = {row: one for row, text in values.texts.items() if (one := parse_censored(text))}
    sides, limits, texts = np.zeros(len(table)), values.numbers.copy(), dict(values.texts)
    if is_flagged and inputs.is_given("NON_DETECT_FIELD"):
        sides = np.where(values.is_missing_value, 0.0, _flags(inputs, table))
        sides[[row for row in texts if row not in found]] = 0
        sides[(sides > 0) & np.isnan(limits)] = 0
    for row, one in found.items():
        sides[row], limits[row] = one
    rows, numbers = np.flatnonzero(sides), values.numbers.copy()
    if not len(rows):
        return values
    if treatment == "leave out":
        numbers[rows] = np.nan
        marked = {row: "<>"[int(sides[row] > 0)] + number_text(limits[row]) for row in rows.tolist()}
        warn(
            tr('The non-detects of "{name}" were left out, so the results will tend to be too high.', name=values.name)
        )
        return replace(values, numbers=numbers, texts={**marked, **texts})
    warn_of_commas(values.name, [texts[row].lstrip("<>=≤≥ ") for row in found])
    _settle_limits(inputs, values.name, sides, limits, texts)
    is_below, texts = sides[rows] < 0, {row: text for row, text in texts.items() if not sides[row]}
    share = 0.5 if treatment == "model" else treatment
    numbers[rows] = limits[rows] * np.where(is_below & (limits[rows] > 0), share, 1.0)
    inform(
        tr(
            '"{name}" has {below} values below a detection limit and {above} above an upper limit. Treatment: '
            "{treatment}.",
            name=values.name,
            below=int(is_below.sum()),
            above=int((~is_below).sum()),
            treatment=inputs.algorithm.parameterDefinition("NON_DETECTS").options()[_TREATMENTS.index(treatment)],
        )
    )
    if treatment != "model":
        return replace(values, numbers=numbers, texts=texts)
    # Like concentrations, values that are never negative are not so below their limit either.
    floor, bounds = (
        0.0 if np.nanmin(numbers) >= 0 and limits[rows].min() > 0 else -np.inf,
        np.full((len(table), 2), np.nan),
    )
    bounds[rows] = np.column_stack([np.where(is_below, floor, limits[rows]), np.where(is_below, limits[rows], np.inf)])
    return replace(values, numbers=numbers, texts=texts, bounds=bounds)


def _settle_limits(inputs: Inputs, name: str, sides: Array, limits: Array, texts: dict[int, str]) -> None:
    """Fill in those that are not stated. A flagged 0 among positive values states none."""
    is_bare = (sides < 0) & (np.isnan(limits) | ((limits == 0) & (np.nanmin(np.r_[limits, 0.0]) >= 0)))
    if not is_bare.any():
        return
    stated, text = limits[(sides < 0) & ~is_bare], shorten(texts.get(int(np.argmax(is_bare)), "ND"))
    if stated.size == 0 and not inputs.is_given("DETECTION_LIMIT"):
        raise VariogridError(
            tr(
                '"{name}" has non-detects such as "{text}", but no detection limit; type the limit in "{label}", or '
                'set "{other}" to leave them out.',
                name=name,
                text=text,
                label=inputs.label("DETECTION_LIMIT"),
                other=inputs.label("NON_DETECTS"),
            )
        )
    if inputs.is_given("DETECTION_LIMIT"):
        limits[is_bare] = inputs.number("DETECTION_LIMIT")
        return
    limits[is_bare] = stated.min()
    warn(
        tr_count(
            '{count} non-detect in "{name}" states no detection limit ("{text}"), so the lowest limit in the data, '
            "{limit}, was used.",
            '{count} non-detects in "{name}" state no detection limit ("{text}"), so the lowest limit in the data, '
            "{limit}, was used.",
            int(is_bare.sum()),
            name=name,
            text=text,
            limit=stated.min(),
        )
    )


def _flags(inputs: Inputs, table: PointTable) -> Array:
    """The side of each row. One from another layer than INPUT has no flag."""
    field = inputs.text("NON_DETECT_FIELD")
    with silenced():
        texts = [cell_text(cell).casefold() for cell in read_rows(inputs.source("INPUT"), [field], bool)[1][field]]
    distinct = set(texts) - {""}
    meanings = {text: side_of_flag(text) for text in distinct}
    if distinct and distinct <= _YES | _NO:
        if not (_NAMES_NON_DETECTS.search(field) or "detec" in field.casefold()):
            raise VariogridError(
                tr(
                    'The field "{name}" holds yes and no, but its name does not say which marks a non-detect. Rename '
                    'it "censored" if yes does, or "detected" if no does, or mark the non-detects with "<".',
                    name=field,
                )
            )
        meanings = dict.fromkeys(_YES if _NAMES_NON_DETECTS.search(field) else _NO, -1)
    sides = np.array([*(meanings.get(text, 0) for text in texts), 0], dtype=float)
    if not sides.any():
        warn(tr('The field "{name}" marks no value as a non-detect; use a flag such as "<", "U" or "ND".', name=field))
    return sides[np.minimum(table.features, len(texts))]
