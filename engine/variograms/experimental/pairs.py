"""The pairs of points within reach of each other, block by block: all of them, or a seeded sample."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Callable

import numpy as np

from ...common.arrays import Array, compact_chunks, length_tolerance, seeded_subset, slices
from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.duplicates import merge_duplicates
from ...core.samples import Samples
from ...runtime.parallel import parallel_map
from ...runtime.progress import advance, checkpoint

_BLOCK_SIZE = 256
_HEADS = 512  # that a block meets at once: enough to hide Python's overhead, few enough to stay in the cache
_SMALLEST_GROUP = 1024
_PILOT_POINTS = 200_000
_PARTNERS_A_JOB = 16

Job = tuple[Array, list[list[Array]]]  # a block of rows, and the batches of blocks that it meets


class Pairs:
    """`values` holds one row a variable, with NaN where it was not measured; `ids` are the samples' own.

    Past about `most_pairs`, the points are dealt at random into groups and only pairs within a group are formed.
    Every pair then has the same chance, `share`, and far more points take part than one subset could hold.
    """

    def __init__(self, variables: Sequence[Samples], reach: float, most_pairs: float = math.inf, seed: int = 0) -> None:
        coordinates, self.values, self.ids = _side_by_side(variables)
        self.slack = length_tolerance(coordinates)
        self.coordinates = coordinates - coordinates.min(axis=0)
        self._reach = reach + 2 * self.slack
        self._jobs: list[Job] = []
        self.points, formed, total = 0, 0, len(coordinates)
        examined = 0
        for group in self._groups(most_pairs, seed):
            jobs = self._plan(group)
            examined += _examined(jobs)
            self._jobs += jobs
            self.points += len(group)
            formed += len(group) * (len(group) - 1)
            if examined >= most_pairs:
                break
        self.share = formed / (total * (total - 1)) if total > 1 else 1.0

    def blocks(self) -> Iterator[tuple[Array, Array]]:
        """Rows of tails and of heads. A block that meets itself is the same object twice."""
        return (meeting for job in self._jobs for meeting in _meetings(job))

    def sum(self, block_sums: Callable[[Array, Array], Array]) -> Array:
        """Add up `block_sums(tails, heads)`, which must not depend on which end of a pair is which."""

        def job_sums(job: Job) -> Array:
            shares = (block_sums(tails, heads) / (2 if heads is tails else 1) for tails, heads in _meetings(job))
            return sum(shares, np.zeros(()))

        total = np.zeros(())
        for done, sums in enumerate(parallel_map(job_sums, self._jobs)):
            advance(done / len(self._jobs))
            total = total + sums
        return total

    def differences(self, tails: Array, heads: Array) -> list[Array]:
        """For each variable, head minus tail of every pair."""
        return [(values[heads] - values[tails, None]).ravel() for values in self.values]

    def _groups(self, most_pairs: float, seed: int) -> list[Array]:
        total = len(self.coordinates)
        if total * (total - 1) / 2 <= most_pairs:
            return [np.arange(total)]
        pilot = seeded_subset(total, _PILOT_POINTS, seed)
        examined = _examined(self._plan(pilot)) * (total / len(pilot)) ** 2
        smallest = min(_SMALLEST_GROUP, math.ceil(math.sqrt(2 * most_pairs)) + 1)
        count = max(1, min(math.ceil(examined / most_pairs), total // smallest))
        return [np.sort(group) for group in np.array_split(np.random.default_rng(seed).permutation(total), count)]

    def _plan(self, rows: Array) -> list[Job]:
        """Compact blocks of the rows, each with the blocks from itself on that come within reach."""
        checkpoint()
        blocks = [rows[chunk] for chunk in compact_chunks(self.coordinates[rows], _BLOCK_SIZE)]
        low = np.array([self.coordinates[block].min(axis=0) for block in blocks])
        high = np.array([self.coordinates[block].max(axis=0) for block in blocks])
        jobs, at_once = [], _HEADS // len(blocks[0])
        for index, block in enumerate(blocks):
            gaps = np.maximum(0, np.maximum(low[index:] - high[index], low[index] - high[index:]))
            near = index + np.flatnonzero(np.linalg.norm(gaps, axis=1) <= self._reach)
            batches = math.ceil((len(near) - 1) / at_once)
            partners = [[block]] + [[blocks[other] for other in near[1 + start :: batches]] for start in range(batches)]
            jobs += [(block, partners[piece]) for piece in slices(len(partners), _PARTNERS_A_JOB)]
        return jobs


def as_variables(samples: Samples | Sequence[Samples]) -> list[Samples]:
    variables = [samples] if isinstance(samples, Samples) else list(samples)
    if not variables or not all(map(len, variables)) or len({variable.dimensions for variable in variables}) > 1:
        raise VariogridError(tr("Each variable needs some points, all with the same number of coordinates."))
    return variables


def canonical_order(coordinates: Array, values: Array) -> Array | slice:
    """By x, y, z and then each row of `values`. Merged samples are in it already, which is far quicker to check."""
    steps = np.diff(coordinates, axis=0)
    if (steps[np.arange(len(steps)), np.argmax(steps != 0, axis=1)] > 0).all():
        return slice(None)
    return np.lexsort((*values[::-1], *coordinates.T[::-1]))


def _meetings(job: Job) -> Iterator[tuple[Array, Array]]:
    """Heads take turns among their blocks: sums run twice as fast when successive pairs fall in different classes."""
    tails, batches = job
    for batch in batches:
        turns = np.argsort(np.concatenate([np.arange(len(block)) for block in batch]), kind="stable")
        yield tails, tails if batch[0] is tails else np.concatenate(batch)[turns]


def _examined(jobs: Sequence[Job]) -> int:
    return sum(len(tails) * len(block) for tails, batches in jobs for batch in batches for block in batch)


def _side_by_side(variables: Sequence[Samples]) -> tuple[Array, Array, Array]:
    """The places of all the variables in canonical order, their values there, and an id for each place."""
    coordinates, ids = variables[0].coordinates, variables[0].ids
    if all(np.array_equal(variable.coordinates, coordinates) for variable in variables[1:]):
        values = np.array([variable.values for variable in variables])
        order = canonical_order(coordinates, values)
        return coordinates[order], values[:, order], ids[order]
    variables = [merge_duplicates(variable) for variable in variables]
    stacked = np.vstack([variable.coordinates for variable in variables]) + 0.0
    coordinates, firsts, places = np.unique(stacked, axis=0, return_index=True, return_inverse=True)
    values = np.full((len(variables), len(coordinates)), np.nan)
    owners = np.repeat(np.arange(len(variables)), list(map(len, variables)))
    values[owners, places.ravel()] = np.concatenate([variable.values for variable in variables])
    return coordinates, values, np.concatenate([variable.ids for variable in variables])[firsts]
