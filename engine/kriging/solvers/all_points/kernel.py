"""The covariance of a model with a sill, between many small sets of points in a plane at once."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....common.arrays import Array
from ....variograms.models.model import VariogramModel

_MOST_ELONGATION = 30.0


class Kernel:
    """Without the nugget, which `sill` leaves out too. The model is scaled to a total sill of 1."""

    def __init__(self, model: VariogramModel) -> None:
        parts = [part for part in model.continuous if part.coefficient]
        self.structures = [replace(part, coefficient=float(part.matrix[0, 0]) / model.sill) for part in parts]
        self._terms = [(part, part.reduction(2), float(part.matrix[0, 0])) for part in self.structures]
        self.sill = float(sum(coefficient for _, _, coefficient in self._terms))

    @property
    def frame(self) -> Array:
        """The matrix by which lags become most nearly isotropic for all the structures. It shortens none."""
        slopes = np.zeros((2, 2))
        for _, reduction, coefficient in self._terms:
            axes, stretches, _ = np.linalg.svd(reduction)
            slopes += coefficient * (axes * stretches) @ axes.T
        stretches, axes = np.linalg.eigh(slopes)
        if stretches[1] <= stretches[0] * (1 + 1e-9):
            return np.eye(2)
        return (axes * [1, stretches[1] / max(stretches[0], stretches[1] / _MOST_ELONGATION)]) @ axes.T

    def at(self, east: Array, north: Array) -> Array:
        """At lags with these components."""
        total = np.full(east.shape, self.sill)
        for structure, ((a, b), (c, d)), coefficient in self._terms:
            along, across = (a * east + c * north, b * east + d * north) if b or c else (a * east, d * north)
            along *= along
            along += np.multiply(across, across, out=across)
            total -= coefficient * structure.unit_gamma(np.sqrt(along, out=along))
        return total

    def between(self, first: Array, second: Array) -> Array:
        """As (sets, first points, second points), for points of shape (sets, points, 2) near each set's own origin."""
        total = None
        for structure, reduction, coefficient in self._terms:
            turn = reduction.astype(first.dtype)
            own, other = first @ turn, turn.T @ second.swapaxes(1, 2)
            # One product gives |a|^2 - 2 a.b + |b|^2, which is accurate because the points are near the origin.
            left, right = np.ones((*own.shape[:2], 4), own.dtype), np.ones((len(other), 4, other.shape[2]), own.dtype)
            left[..., :2], left[..., 2] = -2 * own, own[..., 0] ** 2 + own[..., 1] ** 2
            right[:, :2], right[:, 3] = other, other[:, 0] ** 2 + other[:, 1] ** 2
            squares = left @ right
            term = structure.unit_gamma(np.sqrt(np.abs(squares, out=squares), out=squares))
            term *= -coefficient
            total = np.add(term, self.sill if total is None else total, out=term)
        return np.zeros((*first.shape[:2], second.shape[1]), first.dtype) if total is None else total

    def among(self, points: Array, noise: Array) -> Array:
        """With `noise`, of shape (sets, points), added to the diagonal."""
        matrices, steps = self.between(points, points), np.arange(points.shape[1])
        matrices[:, steps, steps] = noise + self.sill
        return matrices

    def steepest_gamma(self, distances: Array | float, frame: Array) -> Array:
        """The most that gamma can be within these distances, measured after multiplying lags by `frame`."""
        total = np.zeros(np.shape(distances))
        for structure, reduction, coefficient in self._terms:
            stretch = np.linalg.norm(np.linalg.solve(frame, reduction), 2)
            total += coefficient * structure.unit_gamma(np.minimum(distances * stretch, 1.0))
        return total
