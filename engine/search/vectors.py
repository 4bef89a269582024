"""Small array steps of the spatial indexes. Vectors are columns: one contiguous row an axis."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array


def dot(first: Array, second: Array) -> Array:
    return np.einsum("i...,i...->...", first, second)


def length(vectors: Array) -> Array:
    return np.sqrt(dot(vectors, vectors))


def unit(vectors: Array) -> Array:
    """A zero vector stays zero."""
    return vectors / np.maximum(length(vectors), 1e-300)


def east_north(lags: Array, origins: Array) -> Array:
    """Lags through the globe, as seen on the horizontal plane at their origins."""
    east = unit(np.array([-origins[1], origins[0], np.zeros_like(origins[0])]))
    return np.array([dot(lags, east), dot(lags, np.cross(unit(origins), east, axis=0))])


def packed(rows: Array, keep: Array, padding: int) -> Array:
    """The kept entries of each row moved to its front, in as few columns as will do (at least one)."""
    counts = np.count_nonzero(keep, axis=1)
    front = np.arange(max(1, counts.max(initial=0))) < counts[:, None]
    table = np.full(front.shape, padding, dtype=rows.dtype)
    table[front] = rows[keep]
    return table
