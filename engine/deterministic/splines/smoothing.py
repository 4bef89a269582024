"""Chooses a spline's smoothing by leave-one-out cross-validation."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import Callable

import numpy as np

from ...common.arrays import Array
from ...runtime.progress import checkpoint

_STEPS_PER_DECADE = 4
_LEAST, _MOST = -6, 8  # powers of ten: from exact for any practical purpose, to a plane or a constant


def choose_smoothing(errors: Callable[[float], Array], values: Array) -> float:
    """The round smoothing with the least squared `errors`: by two decades at a time, then by halving that step."""

    def smoothing(step: int) -> float:
        return float(f"{10 ** (step / _STEPS_PER_DECADE):.2g}")

    @cache
    def score(step: int) -> float:
        checkpoint()
        found = errors(smoothing(step))
        found = found[np.isfinite(found)]
        return float(np.sqrt(np.mean(found**2))) if len(found) else np.inf

    def best_of(steps: Iterable[int]) -> int:
        """The least smoothing wins a tie, so that rounding decides nothing."""
        steps = [step for step in steps if _LEAST <= step / _STEPS_PER_DECADE <= _MOST]
        enough = min(map(score, steps)) + 1e-7 * np.ptp(values)
        return next(step for step in steps if score(step) <= enough)

    best = best_of(range(_LEAST * _STEPS_PER_DECADE, _MOST * _STEPS_PER_DECADE + 1, 2 * _STEPS_PER_DECADE))
    for stride in (4, 2, 1):
        best = best_of((best - stride, best, best + stride))
    return smoothing(best)
