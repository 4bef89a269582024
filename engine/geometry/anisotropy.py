"""Rotation to the axes of an ellipse or ellipsoid, shared by variogram models and searches."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Array


def rotation(azimuth: float, dip: float = 0.0, roll: float = 0.0) -> Array:
    """Rows are the major, minor and vertical axes in x, y, z: GSLIB's matrix, with dip positive upward."""
    angles = np.radians([90.0 - azimuth, -dip, roll])
    (cos_a, cos_b, cos_t), (sin_a, sin_b, sin_t) = np.cos(angles), np.sin(angles)
    return np.array(
        [
            [cos_b * cos_a, cos_b * sin_a, -sin_b],
            [sin_t * sin_b * cos_a - cos_t * sin_a, sin_t * sin_b * sin_a + cos_t * cos_a, sin_t * cos_b],
            [cos_t * sin_b * cos_a + sin_t * sin_a, cos_t * sin_b * sin_a - sin_t * cos_a, cos_t * cos_b],
        ]
    )


def rotation_angles(axes: Array) -> tuple[float, float, float]:
    """The azimuth (below 180), dip and roll (within 90) of a `rotation` with these axes, each taken either way."""
    azimuth, dip = map(float, angles_of(axes[0]))
    azimuth, dip = (azimuth, dip) if azimuth < 180 else (azimuth - 180, -dip)
    _, sideways, upward = rotation(azimuth, dip) @ axes[1]
    return azimuth, dip, float(np.degrees(np.arctan2(upward, sideways)) + 90) % 180 - 90


def reduction(dimensions: int, axes: Sequence[float], azimuth: float, dip: float = 0.0, roll: float = 0.0) -> Array:
    """The square matrix M for which `points @ M` has unit length on the ellipsoid with these three semi-axes.

    A line runs along the major axis; a plane is the ellipsoid's horizontal section.
    """
    if dimensions == 1:
        return np.array([[1.0 / axes[0]]])
    if axes[0] == axes[1] == axes[2]:
        return np.eye(dimensions) / axes[0]
    matrix = (rotation(azimuth, dip, roll) / np.asarray(axes, dtype=float)[:, None])[:, :dimensions]
    if dimensions == 2:
        matrix = np.linalg.qr(matrix, mode="r") if dip or roll else matrix[:2]
    return matrix.T


def unit_vectors(azimuth: Array | float, dip: Array | float) -> Array:
    """x, y, z on the last axis, for degrees clockwise from north and up from the horizontal."""
    turn, rise = np.broadcast_arrays(np.radians(azimuth), np.radians(dip))
    return np.stack([np.sin(turn) * np.cos(rise), np.cos(turn) * np.cos(rise), np.sin(rise)], axis=-1)


def angles_of(vectors: Array) -> tuple[Array, Array]:
    """The azimuth and dip of vectors with two or three coordinates."""
    x, y = vectors[..., 0], vectors[..., 1]
    rise = vectors[..., 2] if vectors.shape[-1] > 2 else np.zeros_like(x)
    return np.degrees(np.arctan2(x, y)) % 360, np.degrees(np.arctan2(rise, np.hypot(x, y)))


def lag_products(lags: Array) -> Array:
    """h_i h_j for i <= j, one row each, so that any anisotropic squared distance is one matrix product."""
    first, second = np.triu_indices(lags.shape[-1])
    return np.array([lags[:, one] * lags[:, other] for one, other in zip(first, second)])
