"""The radial functions of the splines. Distances are in units of the spline's length."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.special import k0

from ...common.arrays import Array

_TINY = 1e-200  # stands in for a squared distance of 0, where each function has a finite limit
_FIRST_LOG, _LAST_LOG = -20, 4  # below, the membrane's function is 0 to rounding; above, K0 is
_STEPS_PER_LOG = 1024
_TERMS = {"thin plate": 3, "biharmonic": 0, "tension": 1, "regularised": 3, "multiquadric": 1}


@dataclass(frozen=True)
class Kernel:
    """`diagonal`, that of all the samples, is the unit in the logarithm of the biharmonic function.

    thin plate    r^2 ln r, with a plane
    biharmonic    r^2 (ln(r / diagonal) - 1), with no polynomial (Sandwell, 1987)
    tension       -(K0(r) + ln(r / 2) + gamma), with a constant (Mitas and Mitasova, 1988)
    regularised   r^2 / 4 (ln(r / 2) + gamma - 1) + K0(r) + ln(r / 2) + gamma, with a plane (the same)
    multiquadric  1 - sqrt(1 + r^2), with a constant (Hardy, 1971)
    """

    name: str
    diagonal: float = 1.0

    @property
    def terms(self) -> int:
        """How many of 1, x and y its polynomial has."""
        return _TERMS[self.name]

    def between(self, first: Array, second: Array) -> Array:
        """From points of shapes (..., m, 2) and (..., n, 2), as (..., m, n)."""
        squares, along_y = (first[..., :, None, axis] - second[..., None, :, axis] for axis in (0, 1))
        squares *= squares
        along_y *= along_y
        squares += along_y
        if self.name == "multiquadric":
            return 1 - np.sqrt(1 + squares)
        squares += _TINY
        logs = np.log(squares, out=along_y)
        logs *= 0.5
        if self.name in ("thin plate", "biharmonic"):
            if self.name == "biharmonic":
                logs -= np.log(self.diagonal) + 1
            return np.multiply(logs, squares, out=logs)
        membrane = _membrane(logs)
        if self.name == "tension":
            return np.negative(membrane, out=membrane)
        return membrane + squares / 4 * (logs + (np.euler_gamma - np.log(2) - 1))


def _membrane(logs: Array) -> Array:
    """K0(r) + ln(r / 2) + gamma from ln r, to 1e-14, by a table: scipy's K0 is several times slower."""
    steps = (np.clip(logs, _FIRST_LOG, _LAST_LOG) - _FIRST_LOG) * _STEPS_PER_LOG
    pieces = steps.astype(np.intp)
    steps -= pieces
    table = _membrane_table()
    values = table[0].take(pieces)
    for coefficients in table[1:]:
        values *= steps
        values += coefficients.take(pieces)
    values += np.maximum(logs - _LAST_LOG, 0)
    return values


@cache
def _membrane_table() -> Array:
    steps = np.arange((_LAST_LOG - _FIRST_LOG) * _STEPS_PER_LOG + 2)
    distances = np.exp(_FIRST_LOG + steps / _STEPS_PER_LOG)
    return CubicSpline(steps, k0(distances) + np.log(distances / 2) + np.euler_gamma).c
