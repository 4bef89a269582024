"""Ways to split samples into folds. Each fold is a sorted array of rows."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array


def random_folds(count: int, folds: int, seed: int) -> list[Array]:
    order = np.random.default_rng(seed).permutation(count)
    return [np.sort(fold) for fold in np.array_split(order, min(folds, count))]


def spatial_folds(coordinates: Array, folds: int) -> list[Array]:
    """Compact blocks with equal numbers of samples, made by cutting across the longest side again and again."""

    def split(rows: Array, pieces: int) -> list[Array]:
        if pieces == 1:
            return [np.sort(rows)]
        sides = np.ptp(coordinates[rows], axis=0)
        axis = np.argmax(sides >= sides.max() * (1 - 1e-9))  # a square is cut the same way in any units
        ordered = rows[np.lexsort((rows, coordinates[rows, axis]))]
        cut = len(rows) * (pieces // 2) // pieces
        return split(ordered[:cut], pieces // 2) + split(ordered[cut:], pieces - pieces // 2)

    return split(np.arange(len(coordinates)), min(folds, len(coordinates)))
