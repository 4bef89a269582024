"""The path of a hole by minimum curvature: an arc of a circle between each two survey stations."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array, expand_ranges

_TURN_PER_VERTEX = np.radians(1.0)


class HolePath:
    """From the rising `depths` of the stations and the unit `directions` there. It is straight beyond them.

    Places count from the collar. `turns` are the angles between stations.
    """

    def __init__(self, depths: Array, directions: Array) -> None:
        self._depths = np.r_[min(depths[0], 0.0) - 1, depths, depths[-1] + 1]
        self._directions = np.vstack([directions[:1], directions, directions[-1:]])
        first, second = self._directions[:-1], self._directions[1:]
        self.turns = 2 * np.arctan2(np.linalg.norm(second - first, axis=1), np.linalg.norm(second + first, axis=1))
        arcs, lengths = np.arange(len(self.turns)), np.diff(self._depths)
        self._starts = np.vstack([np.zeros(3), np.cumsum(self._along(arcs, lengths), axis=0)])
        self._starts -= self.at(np.zeros(1))
        pieces = np.ceil(self.turns / _TURN_PER_VERTEX - 1e-9).astype(np.intp)
        arcs, steps = expand_ranges(np.zeros_like(pieces), np.where(pieces > 0, pieces + 1, 0))
        self.bends = np.unique(self._depths[arcs] + lengths[arcs] * steps / pieces[arcs])

    def at(self, depths: Array) -> Array:
        arcs = np.clip(np.searchsorted(self._depths, depths, side="right") - 1, 0, len(self.turns) - 1)
        return self._starts[arcs] + self._along(arcs, depths - self._depths[arcs])

    def lines(self, tops: Array, bottoms: Array) -> list[Array]:
        """The vertices of each stretch, with one for every degree that it turns."""
        first, last = np.searchsorted(self.bends, tops + 1e-9), np.searchsorted(self.bends, bottoms - 1e-9)
        depths = [[top, *self.bends[one:other], bottom] for top, one, other, bottom in zip(tops, first, last, bottoms)]
        return np.split(self.at(np.concatenate(depths)), np.cumsum([len(line) for line in depths])[:-1])

    def _along(self, arcs: Array, lengths: Array) -> Array:
        """The chord of an arc has the direction that the hole has halfway."""
        turns, halves = self.turns[arcs] / np.pi, lengths / np.diff(self._depths)[arcs] / 2
        weights = [(share * np.sinc(share * turns) / np.sinc(turns))[:, None] for share in (1 - halves, halves)]
        halfway = weights[0] * self._directions[arcs] + weights[1] * self._directions[arcs + 1]
        return halfway * (lengths * np.sinc(halves * turns))[:, None]
