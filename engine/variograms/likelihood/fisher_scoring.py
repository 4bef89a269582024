"""Fisher scoring: finds the likeliest parameters in a few steps, from how each changes the terms of a likelihood."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ...common.arrays import Array

_NUDGE = 1e-4
_LONGEST_STEP = 2.0
_MOST_STEPS = 30
_SETTLED = 0.003  # the deviance that another step must promise


class Terms(NamedTuple):
    """A `score` to minimise: the deviance of samples, each given those before it, plus the squared `penalties`.

    `errors` are the samples' standardised errors, and `log_spreads` the logs of their standard deviations.
    """

    score: float
    errors: Array
    log_spreads: Array
    penalties: Array


def minimise(terms_at: Callable[[Array], Terms], start: Array, low: Array, high: Array) -> tuple[Array, Terms]:
    """The parameters between `low` and `high` with the least score near `start`, and their terms."""
    numbers = np.clip(start, low, high)
    terms = terms_at(numbers)
    for _ in range(_MOST_STEPS if np.isfinite(terms.score) else 0):
        nudged = [terms_at(numbers + nudge) for nudge in _NUDGE * np.eye(len(numbers))]
        if not all(np.isfinite(one.score) for one in nudged):
            break
        slopes, errors, spreads, penalties = ((np.array(new) - old) / _NUDGE for old, new in zip(terms, zip(*nudged)))
        shifts = errors + terms.errors * spreads
        curvature = 2 * (shifts @ shifts.T + 2 * spreads @ spreads.T + penalties @ penalties.T)
        slopes -= np.diag(curvature) * _NUDGE / 2
        is_free = np.where(slopes > 0, numbers > low, numbers < high)
        step = _bounded_step(curvature * np.outer(is_free, is_free), slopes * is_free)
        for share in (1.0, 0.4, 0.1, 0.02):
            tried = np.clip(numbers + share * step, low, high)
            if (new := terms_at(tried)).score < terms.score:
                break
        else:
            break
        numbers, terms, gain = tried, new, terms.score - new.score
        if gain < _SETTLED * max(1.0, len(terms.errors) / 10):
            break
    return numbers, terms


def _bounded_step(curvature: Array, slopes: Array) -> Array:
    """Newton's step, damped along any direction in which the score is so flat that it would go too far."""
    curvatures, directions = np.linalg.eigh(curvature)
    along = slopes @ directions
    return -directions @ (along / np.maximum(curvatures, np.abs(along) / _LONGEST_STEP + 1e-9))
