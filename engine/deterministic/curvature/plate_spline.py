"""The spline that a minimum curvature grid approaches, for estimates from a few neighbours without a grid.

Its kernel is the Green's function of (1 - T) del^4 - T del^2: the tension kernel, sqrt((1 - T) / T) cells long.
"""

from __future__ import annotations

import math

import numpy as np

from ...common.arrays import Array
from ..splines.kernels import Kernel
from ..splines.radial import THINNEST_NEIGHBOURHOOD, RadialSplines

_MEMBRANE_LENGTH = 32**-0.5  # cells; with it, the kernel is that of a membrane on a square grid
_LEAST_TENSION = 1e-6
_SMOOTHING = 1e-7  # lets a point on an edge coincide with its image


def plate_at_origins(sets: Array, present: Array, origins: Array, shape: tuple[int, int], tension: float) -> Array:
    """`sets` are (sets, k, 3): the row, column and value of the neighbours, relative to each origin's own.

    `origins` are places in a grid of this `shape`. A set in which nothing is `present` gives NaN.
    """
    estimate, served = np.full(len(sets), np.nan), np.flatnonzero(present.any(axis=1))
    if not len(served):
        return estimate
    sets, present = sets[served], present[served]
    kernel, length = Kernel("thin plate"), 1.0
    if tension > _LEAST_TENSION:
        kernel, length = Kernel("tension"), math.hypot(math.sqrt((1 - tension) / tension), _MEMBRANE_LENGTH)
        edges = np.where(origins[served] < np.divide(shape, 2), 0, shape) - 0.5 - origins[served]
        sets, present = _with_images(sets, present, edges, length)
    splines = RadialSplines(kernel, sets[..., :2] / length, sets[..., 2], present, THINNEST_NEIGHBOURHOOD)
    splines.solve(_SMOOTHING)
    estimate[served] = splines.evaluate(np.zeros((len(served), 2)), np.arange(len(served)))
    return estimate


def _with_images(sets: Array, present: Array, edges: Array, length: float) -> tuple[Array, Array]:
    """The nearest of the points and their images in the two nearest `edges`.

    Where tension outweighs bending between the points, the surface meets an edge level, as if it were a mirror.
    """

    def distances() -> Array:
        return np.where(present, np.hypot(sets[..., 0], sets[..., 1]), np.inf)

    size, is_taut = sets.shape[1], distances().min(axis=1, keepdims=True) > length
    for axis in (0, 1):
        images = sets.copy()
        images[..., axis] = 2 * edges[:, axis, None] - sets[..., axis]
        sets, present = np.concatenate([sets, images], axis=1), np.hstack([present, present & is_taut])
    nearest = np.arange(len(sets))[:, None], np.argsort(np.round(distances(), 5), axis=1, kind="stable")[:, :size]
    return sets[nearest], present[nearest]
