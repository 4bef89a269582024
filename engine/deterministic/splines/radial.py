"""Radial splines through sets of points: the equations behind every way in which a spline is laid out.

A spline is sum_i w_i K(x, x_i) + P(x) c, where (K + smoothing / counts) w + P c = z and P'w = 0.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...common.arrays import Array, slices
from ...common.errors import VariogridError
from ...common.wording import tr
from ...runtime.progress import checkpoint
from ..plane import ESSENTIAL_LEVERAGE
from .kernels import Kernel

# Neighbours along one survey line say nothing of the slope across it, though their scatter would give a wild one.
THINNEST_NEIGHBOURHOOD = 0.02
_ENTRIES_PER_CHUNK = 40_000  # a few such arrays stay in the processor's cache
_LARGEST_MISFIT = 1e-4  # of the equations, relative to the values


class RadialSplines:
    """One spline for each of several sets: `points` are (sets, k, 2), and `values` and `counts` are (sets, k).

    A point stands for the mean of `counts` samples; 0 pads a set. A set whose width is under `thinnest` times its
    length gets no slope across it.
    """

    def __init__(self, kernel: Kernel, points: Array, values: Array, counts: Array, thinnest: float) -> None:
        self._kernel, self._points, self._values, self._counts = kernel, points, values, counts
        present = counts > 0
        shares = present / present.sum(axis=1, keepdims=True)
        self._centres = np.einsum("sk,skc->sc", shares, points)[:, None]
        offsets = points - self._centres
        variances, axes = np.linalg.eigh(np.einsum("sk,skc,skd->scd", shares, offsets, offsets))
        has_slope = variances > thinnest**2 * variances[:, 1:]
        self._axes = axes / np.sqrt(np.where(has_slope, variances, np.inf))[:, None]
        self._has_term = np.column_stack([np.ones(len(points), dtype=bool), has_slope])[:, : kernel.terms]

    def solve(self, smoothing: float, left_out: int = 0) -> tuple[Array, Array]:
        """Fit, and give the leave-one-out errors of the first `left_out` points of each set (Rippa, 1999).

        Also gives how much each error falls when all the values rise by 1, which is 0 if there is a polynomial.
        """
        sets, size = self._values.shape
        rows = np.arange(left_out)
        matrix, present = self._matrix(smoothing), self._counts > 0
        right = np.zeros((sets, matrix.shape[1], 1 + left_out))
        right[:, :size, 0] = self._values * present
        right[:, rows, 1 + rows] = 1
        try:
            solution = np.linalg.solve(matrix, right)
        except np.linalg.LinAlgError:
            raise _unstable() from None
        misfit = np.abs(matrix @ solution[..., :1] - right[..., :1]).max()
        if not misfit <= _LARGEST_MISFIT * np.abs(right[..., 0]).max():
            raise _unstable()
        self._weights, self._coefficients = solution[:, :size, 0].copy(), solution[:, size:, 0].copy()
        pivots = solution[:, rows, 1 + rows]
        pivots[self._is_essential()[:, rows]] = np.nan
        return -self._weights[:, rows] / pivots, solution[:, :size, 1:].sum(axis=1) / pivots

    def evaluate(self, targets: Array, sets: Array | None = None) -> Array:
        """Target t on spline `sets[t]`; without `sets`, all on the only one."""
        estimate = np.empty(len(targets))
        for chunk in slices(len(targets), _ENTRIES_PER_CHUNK // self._values.shape[1] + 1):
            checkpoint()
            places, which = (targets[None, chunk], slice(1)) if sets is None else (targets[chunk, None], sets[chunk])
            radial = self._kernel.between(places, self._points[which]) @ self._weights[which, :, None]
            estimate[chunk] = (radial + self._polynomial(places, which) @ self._coefficients[which, :, None]).ravel()
        return estimate

    def error_curve(self, left_out: int) -> Callable[[float], Array]:
        """The leave-one-out errors of the only set as a function of the smoothing, from one eigendecomposition."""
        rows = np.flatnonzero(~self._is_essential()[0, :left_out])
        roots = np.sqrt(self._counts[0])
        polynomial = self._polynomial(self._points, slice(1))[0][:, self._has_term[0]] * roots[:, None]
        free = np.linalg.qr(polynomial, mode="complete")[0][:, polynomial.shape[1] :] * roots[:, None]
        stiffness, modes = np.linalg.eigh(free.T @ self._kernel.between(self._points[0], self._points[0]) @ free)
        amplitudes, shapes = self._values[0] @ free @ modes, free[rows] @ modes
        squares = shapes**2

        def errors(smoothing: float) -> Array:
            yields = 1 / (stiffness + smoothing)
            return -(shapes @ (amplitudes * yields)) / (squares @ yields)

        return errors

    def _polynomial(self, points: Array, sets: Array | slice) -> Array:
        slopes = (points - self._centres[sets]) @ self._axes[sets]
        return np.concatenate([np.ones_like(slopes[..., :1]), slopes], axis=-1)[..., : self._kernel.terms]

    def _is_essential(self) -> Array:
        """The points without which the polynomial is undetermined. Its columns are orthonormal on average."""
        totals = np.count_nonzero(self._counts, axis=1)[:, None]
        return (self._polynomial(self._points, slice(None)) ** 2).sum(axis=2) > totals * ESSENTIAL_LEVERAGE

    def _matrix(self, smoothing: float) -> Array:
        """Padding and missing terms get an equation that sets their unknown to 0."""
        (sets, size), present = self._values.shape, self._counts > 0
        total = size + self._kernel.terms
        matrix = np.zeros((sets, total, total))
        for panel in slices(size, _ENTRIES_PER_CHUNK // (sets * size) + 1):
            checkpoint()
            block = self._kernel.between(self._points[:, panel], self._points[:, : panel.stop])
            matrix[:, panel, : panel.stop] = block
            matrix[:, : panel.stop, panel] = block.transpose(0, 2, 1)
        matrix[:, :size, size:] = self._polynomial(self._points, slice(None))
        matrix[:, size:, :size] = matrix[:, :size, size:].transpose(0, 2, 1)
        padded, rows = np.nonzero(~present)
        matrix[padded, rows] = matrix[padded, :, rows] = 0
        added = np.where(present, smoothing / np.maximum(self._counts, 1), 1)
        matrix[:, np.arange(total), np.arange(total)] += np.column_stack([added, ~self._has_term])
        return matrix


def _unstable() -> VariogridError:
    return VariogridError(
        tr(
            "The spline's equations are unstable, because some points are very close together; "
            "raise the smoothing or leave it empty, or shorten the spline's length."
        )
    )
