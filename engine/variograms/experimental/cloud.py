"""The variogram cloud: every pair on its own, before classes average them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from ...common.arrays import Array, seeded_subset
from ...core.samples import Samples
from .lags import Direction
from .pairs import Pairs, as_variables

_FEWEST_EXAMINED = 2e6


@dataclass(frozen=True, eq=False)
class VariogramCloud:
    """One entry a pair: the ids and values of its two samples, and half their squared difference.

    `share` is the part of all such pairs that it holds.
    """

    tails: Array
    heads: Array
    tail_values: Array
    head_values: Array
    distance: Array
    share: float

    @property
    def gamma(self) -> Array:
        return (self.head_values - self.tail_values) ** 2 / 2


def variogram_cloud(
    samples: Samples,
    reach: float | Sequence[float],
    directions: Sequence[Direction] = (),
    most: int = 100_000,
    seed: int = 0,
) -> VariogramCloud:
    """The pairs up to `reach` apart in any of the directions, or a seeded sample of `most` of them.

    Each direction may have a `reach` of its own.
    """
    directions = directions or [Direction()]
    reaches = np.broadcast_to(reach, len(directions))
    pairs = Pairs(as_variables(samples), float(reaches.max()), max(_FEWEST_EXAMINED, 20 * most), seed)
    found = []
    for tails, heads in pairs.blocks():
        starts, ends = pairs.coordinates[tails], pairs.coordinates[heads]
        distances = cdist(starts, ends).ravel()
        is_kept = np.zeros(len(distances), dtype=bool)
        for direction, longest in zip(directions, reaches):
            is_along = direction.select(starts, ends, distances, pairs.slack)[0]
            is_kept |= (distances <= longest + pairs.slack) & (True if is_along is None else is_along)
        is_kept &= distances > pairs.slack
        rows, columns = np.nonzero(is_kept.reshape(len(tails), len(heads)))
        links = np.array([tails[rows], heads[columns]])
        found.append(links[:, links[0] < links[1]] if heads is tails else np.sort(links, axis=0))
    links = np.hstack(found)
    total = links.shape[1]
    tails, heads = links[:, np.lexsort(links[::-1])[seeded_subset(total, most, seed)]]
    return VariogramCloud(
        pairs.ids[tails],
        pairs.ids[heads],
        pairs.values[0, tails],
        pairs.values[0, heads],
        np.linalg.norm(pairs.coordinates[heads] - pairs.coordinates[tails], axis=1),
        pairs.share * min(1.0, most / max(1, total)),
    )
