"""The simple kriging weights along one path, solved once for all realisations.

Weights depend on places, not on values. So they are solved beforehand in batches, and a realisation is then a few
hundred sparse products: one for each group of nodes that do not depend on one another.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array, slices
from ..core import batched
from ..kriging.covariance import Covariance
from ..runtime.parallel import parallel_map
from ..runtime.progress import advance, checkpoint
from ..variograms.models.model import VariogramModel
from .nodes import Nodes
from .path import EarlierNodes, SearchSpace, dependency_levels, stretches

_ENTRIES_PER_STACK = 600_000
# A neighbour that the nearer ones fix to this share of the sill is dropped. Under a very smooth model its huge
# weight would multiply the small errors of a finite neighbourhood, from one node to the next.
_SMALLEST_PIVOT = 1e-8


class Step(NamedTuple):
    """Nodes that can be drawn together. `neighbours` is (nodes, k), `weights` (models, nodes, k).

    `spread` is the kriging standard deviation under the first model. Spare neighbours have a weight of 0.
    """

    nodes: Array
    neighbours: Array
    weights: Array
    spread: Array

    def pieces(self, size: int) -> Iterator[Step]:
        for part in slices(len(self.nodes), size):
            yield Step(self.nodes[part], self.neighbours[part], self.weights[:, part], self.spread[part])


@dataclass(frozen=True, eq=False)
class Plan:
    """Nodes are numbered from 0, the `known` samples first. `original[n]` is the first node at the place of node n."""

    known: int
    original: Array
    steps: list[Step]

    @property
    def total(self) -> int:
        return len(self.original)


def make_plan(
    models: Sequence[VariogramModel], searched: VariogramModel, samples: Array, nodes: Nodes, count: int
) -> Plan:
    """Weights under each of `models` for the `count` earlier nodes that are nearest by the anisotropy of `searched`."""
    known, points = len(samples), np.vstack([samples, nodes.points])
    frame = points[: known + (len(nodes.cells) or len(nodes))]  # so that added targets change no cell, even by rounding
    frame = np.asfortranarray(frame)  # its bounds are found several times, and far faster along whole columns
    covariances = []
    for model in models:
        checkpoint()
        covariances.append(Covariance(model, frame))
    checkpoint()
    space = SearchSpace(searched, frame)
    checkpoint()
    rank = np.arange(len(points), dtype=np.int32)
    rank[known + nodes.order] = np.arange(known, len(points))
    reduced, count = space(points), max(1, min(count, len(points) - 1))
    plan = Plan(known, np.arange(len(points), dtype=np.int32), [])
    for start, stop in stretches(known, len(points)):
        run = np.sort(known + nodes.order[start - known : stop - known]).astype(np.int32)  # near in space and in memory
        solve = partial(_solve, covariances, points, EarlierNodes(reduced, rank, stop, space.nudge), count)
        whole = Step(
            run, np.empty((len(run), count), np.int32), np.empty((len(models), len(run), count)), np.empty(len(run))
        )
        twins = np.empty(len(run), np.int32)
        chunks = list(slices(len(run), _ENTRIES_PER_STACK // (count + 1) ** 2))
        for chunk, solved in zip(chunks, parallel_map(solve, (run[chunk] for chunk in chunks))):
            whole.neighbours[chunk], whole.weights[:, chunk], whole.spread[chunk], twins[chunk] = solved
            advance((start - known + chunk.stop) / len(nodes))
        for level in dependency_levels(run, whole.neighbours, len(points)):
            neighbours = np.maximum(whole.neighbours[level], 0)
            plan.steps.append(Step(run[level], neighbours, whole.weights.take(level, axis=1), whole.spread[level]))
            plan.original[run[level]] = plan.original[twins[level]]
    return plan


def _solve(
    covariances: Sequence[Covariance], points: Array, earlier: EarlierNodes, count: int, nodes: Array
) -> tuple[Array, Array, Array, Array]:
    """Neighbours, weights and spreads as in `Step`, and the neighbour at each node's own place, or else the node."""
    neighbours = earlier.nearest(nodes, count)
    is_present = neighbours.T >= 0
    members, targets = np.arange(neighbours.size).reshape(count, -1), points[nodes]
    pool = points.take(neighbours.T.ravel(), axis=0)
    weights, variances, matches = [], [], []
    for covariance in covariances:
        stack = np.empty((count + 1, count, len(nodes)))
        covariance.within_sets(pool.reshape(count, len(nodes), -1), stack)
        sill = covariance.variance(targets)
        stack[np.diag_indices(count)] = sill * is_present
        stack[count] = covariance.gathered(pool, members, targets) * is_present
        matches.append((stack[count] >= sill) & is_present)
        white = batched.factor(stack, _SMALLEST_PIVOT)[count]
        variances.append(sill - np.einsum("kt,kt->t", white, white))
        weights.append(batched.backward(stack, white).T)
    solved, spread = np.array(weights), np.sqrt(np.maximum(variances[0], 0.0))
    # A node on a sample or on another node copies it, without the solver's rounding.
    match = np.logical_and.reduce(matches)
    copies = np.flatnonzero(match.any(axis=0))
    column, twins = match[:, copies].argmax(axis=0), nodes.copy()
    solved[:, copies], spread[copies], twins[copies] = np.eye(count)[column], 0.0, neighbours[copies, column]
    return neighbours, solved, spread, twins
