"""Noisy samples so close together that they act as one: their weighted mean, at their centre, with less noise."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....common.arrays import Array
from .kernel import Kernel

_SMOOTH_SHARE = 0.15


@dataclass(frozen=True, eq=False)
class Sites:
    """Centred `points` in the order of a quadtree, with its `depths` and `side`, and each one's `noise` variance.

    The quadtree is of `points @ frame`, which takes out the kernel's anisotropy.
    """

    kernel: Kernel
    frame: Array
    points: Array
    noise: Array
    depths: Array
    side: float

    def __len__(self) -> int:
        return len(self.noise)

    def merged(self, share: float, floor: float = 0.0) -> tuple[Sites, Array]:
        """One site for each cell across which gamma is within `share` of its mean's noise plus `floor`.

        Also gives the site that each of these went into.
        """
        is_first = np.zeros(len(self), dtype=bool)
        is_merged = np.zeros(len(self), dtype=bool)
        precision = 1 / self.noise
        for depth in range(int(self.depths.max()) + 1):
            gamma, twice = self.kernel.steepest_gamma(self.side / 2**depth * np.array([1, 2]), self.frame)
            # An even slope across a cell, for which gamma grows fourfold with twice the distance, does little harm.
            roughness = min(gamma, max((4 * gamma - twice) / 2, gamma * _SMOOTH_SHARE))
            if roughness > share * (self.noise.max() + floor):
                continue
            starts, wider = np.flatnonzero(self.depths <= depth), np.flatnonzero(self.depths <= max(0, depth - 2))
            is_first[starts[~is_merged[starts]]] = True
            counts, noise = np.diff(starts, append=len(self)), 1 / np.add.reduceat(precision, starts)
            # But a cell that holds most of a lone cluster is all that shows the slope there.
            is_lone = 3.3 * counts > np.diff(wider, append=len(self))[np.searchsorted(wider, starts, side="right") - 1]
            is_small = np.where(is_lone, gamma <= share * noise / 4, roughness <= share * (noise + floor))
            is_merged |= np.repeat((counts == 1) | is_small, counts)
            if is_merged.all():
                break
        starts = np.flatnonzero(is_first | ~is_merged)
        noise = 1 / np.add.reduceat(precision, starts)
        centres = np.add.reduceat(self.points * precision[:, None], starts) * noise[:, None]
        merged = Sites(self.kernel, self.frame, centres, noise, self.depths[starts], self.side)
        return merged, np.cumsum(is_first | ~is_merged) - 1
