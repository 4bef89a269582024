"""Plane geometry that the triangulated and the spline methods share."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array, length_tolerance
from ..common.errors import VariogridError
from ..common.wording import tr

THINNEST = 1e-6  # the width of a set of points over its length, below which it is a line
ESSENTIAL_LEVERAGE = 1 - 1e-9


def cross(first: Array, second: Array) -> Array:
    """Twice the signed area between vectors whose x and y are the last axis."""
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def refuse_collinear(coordinates: Array) -> None:
    if len(coordinates) < 3 or _is_line(coordinates):
        raise VariogridError(
            tr(
                "The points lie on one straight line, so they do not define a surface; "
                "add points beside the line, or use inverse distance or kriging."
            )
        )


def is_essential(coordinates: Array) -> Array:
    """Which points leave the others on one line: those that a least-squares plane must pass through."""
    axes = np.linalg.qr(coordinates - coordinates.mean(axis=0))[0]
    return (axes**2).sum(axis=1) + 1 / len(coordinates) > ESSENTIAL_LEVERAGE


def _is_line(coordinates: Array) -> bool:
    centred = coordinates - coordinates.mean(axis=0)
    width, length = np.ptp(centred @ np.linalg.eigh(centred.T @ centred)[1], axis=0)
    return bool(width <= max(THINNEST * length, 10 * length_tolerance(coordinates)))
