"""Numbers that stand for no data."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr, tr_count
from ...runtime.progress import doubt
from .numbers import number_text

_NINES = (999, 999.25, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 999999, 9999999, 99999999)
_USUAL_CODES = (*_NINES, *(-code for code in _NINES), -99, -99.9, -99.99, -32767, -32768, 32767, 65535, -(2**31))
_HUGE = 1e20  # such as 1e30, Surfer's 1.70141e38, or the limits of single precision


def equals_code(values: Array, *codes: float | None) -> Array:
    """A code that was once stored in single precision, such as -999.99, comes back a little changed."""
    found = np.zeros(values.shape, dtype=bool)
    for code in (code for code in codes if code is not None):
        margin = 0.0 if code % 1 == 0 and abs(code) < 1e15 else (5e-7 if abs(code) >= _HUGE else 1e-7) * abs(code)
        found |= (values >= code - margin) & (values <= code + margin)
    return found


def likely_codes(values: Array) -> list[float]:
    """The usual codes and huge numbers among `values` that lie far beyond all the others."""
    codes: list[float] = []
    while values.size:
        ends = {float(np.fmin.reduce(values, axis=None)), float(np.fmax.reduce(values, axis=None))}
        found = [end for end in sorted(ends) if _looks_like_a_code(end) and _stands_apart(end, values)]
        if not found or len(codes) > 3:
            break
        codes += found
        values = values[~np.isin(values, found)]
    return codes


def _looks_like_a_code(value: float) -> bool:
    return abs(value) >= _HUGE or any(abs(value - code) <= 1e-7 * abs(code) * bool(code % 1) for code in _USUAL_CODES)


def _stands_apart(end: float, values: Array) -> bool:
    others = values[(values != end) & ~np.isnan(values)]
    if abs(end) >= _HUGE:  # counts of atoms or cells are huge together
        ordinary = np.abs(others) < 1e-6 * abs(end)
        return bool((ordinary | (np.abs(others) >= 1e6 * abs(end)) | (others == -end)).all())
    if not len(others):
        return True
    gap, repeats = np.abs(others - end).min(), np.count_nonzero(values == end)
    if end == 999 and repeats == 1:  # skewed data reach it by chance
        return False
    return bool(gap > abs(end) / 2 or (repeats > 1 and gap > np.ptp(others) / 2 and len(np.unique(others)) > 4))


def lone_negative(values: Array) -> list[float]:
    """A whole negative number, such as -1, that fills many rows of otherwise positive values; empty if none does."""
    negative = values[values < 0]
    if len(negative) < 3 or np.ptp(negative) or negative[0] % 1:
        return []
    others = np.unique(values[values >= 0])
    # Among whole numbers that come down to 0, it may just be the next one.
    is_in_step = len(others) and others[0] == 0 and negative[0] == -1 and not (others % 1).any()
    share = len(negative) / np.count_nonzero(~np.isnan(values))
    return [float(negative[0])] if len(others) > 3 and share > (0.5 if is_in_step else 0.05) else []


def doubt_likely_codes(values: Array, name: str) -> None:
    """Of the numbers in a field or column that probably stand for no data."""
    for code in likely_codes(values) or lone_negative(values):
        doubt(
            tr_count(
                '"{name}" holds {code} in {count} row, which looks like a code for no data. If it is, type it in '
                '"Value that means missing", or empty that cell.',
                '"{name}" holds {code} in {count} rows, which looks like a code for no data. If it is, type it in '
                '"Value that means missing", or empty those cells.',
                int(np.count_nonzero(values == code)),
                name=name,
                code=code_text(code),
            )
        )


def code_text(code: float) -> str:
    """Without the digits that single precision adds, as in -999.99 or 1e+30."""
    return number_text(code) if code % 1 == 0 and abs(code) < _HUGE else f"{code:.7g}"


def free_missing_value(blocks: Iterable[Array], wanted: float | None) -> float:
    """`wanted` if no value equals it; without one, the first of -999, -9999 and so on that is below every value."""
    codes = [1.0 - 10**digits for digits in range(3, 15)] + [-1e30]
    for block in blocks:
        if wanted is not None and equals_code(block, wanted).any():
            raise VariogridError(
                tr(
                    "{code} occurs in the data, so it cannot also stand for missing values; give another number, or "
                    "leave it empty.",
                    code=number_text(wanted),
                )
            )
        # GSLIB trims by a lower limit, so the code must be below the data, not just absent from them.
        lowest = np.fmin.reduce(block, axis=None, initial=0)
        codes = [code for code in codes if code < lowest] or [-1e300]
    return codes[0] if wanted is None else wanted
