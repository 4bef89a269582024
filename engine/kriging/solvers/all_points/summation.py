"""Sums of one structure's covariance over all the samples, in time proportional to their number.

The covariance is softened within a radius, which makes it smooth enough for a mesh. The rest is 0 beyond that
radius, and is summed pair by pair. Where samples are so crowded that the pairs would be too many, the rest is split
in the same way onto a finer mesh (multilevel summation). Lengths are in the structure's ranges.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ....common.arrays import Array, slices
from ....runtime.memory import memory_budget
from ....runtime.once import Once
from ....runtime.progress import checkpoint
from ....variograms.models.structure import Structure
from .boxes import BinnedPoints
from .mesh import Blocks, Mesh, Potential

_REFINEMENT = 4  # from one mesh's spacing to the next
_MOST_MESHES = 7
_MARGIN = 0.06  # of the samples' extent, by which the first mesh passes them
_PAIRS_A_NODE = 1.5  # cost as much
_BYTES_A_PAIR = 60  # while they are found
_MOST_NODES_ALONG_A_RING = 1024


class Unsolved(Exception):
    """These samples and this model are beyond the method; a search must serve."""


class Accuracy(NamedTuple):
    """`reach` is the softened radius in mesh cells, and a rest whose sum over its pairs is `negligible` is dropped."""

    reach: int
    negligible: float


@dataclass(frozen=True)
class _Split:
    """A structure's covariance as `smooth` plus `rest`. With no `radius` of its own, all of it is the rest."""

    structure: Structure
    softened: float | None = None

    @cached_property
    def radius(self) -> float:
        if self.softened is not None:
            return self.softened
        distances = np.geomspace(1, 1e4, 200)
        return float(distances[np.flatnonzero(np.r_[True, np.abs(self._covariance(distances[:-1])) > 1e-7])[-1]])

    @cached_property
    def _cubic(self) -> Array:
        """In (r / radius)^2 - 1: it meets gamma at the radius with the same three derivatives."""
        steps = np.linspace(-0.05, 0.05, 7)
        return np.polyfit(steps, self.structure.unit_gamma(self.radius * np.sqrt(1 + steps)), 5)[-4:]

    def rest(self, squares: Array) -> Array:
        """At squared distances within the radius."""
        if self.softened is None:
            return self._covariance(np.sqrt(squares))
        step = squares * self.radius**-2
        step -= 1
        rest = step * self._cubic[0]
        for coefficient in self._cubic[1:3]:
            rest += coefficient
            rest *= step
        rest += self._cubic[3]
        rest -= self.structure.unit_gamma(np.sqrt(squares))
        rest *= self.structure.coefficient
        return rest

    def band(self, finer: _Split, distances: Array) -> Array:
        """The part of this rest that is smooth enough for the mesh of `finer`."""
        band = np.zeros(distances.shape)
        for split, sign in ((self, 1), (finer, -1)):
            is_within = distances < split.radius
            band[is_within] += sign * split.rest(distances[is_within] ** 2)
        return band

    def _covariance(self, distances: Array) -> Array:
        return (1 - self.structure.unit_gamma(distances)) * self.structure.matrix[0, 0]


class Summation:
    """Multiplies by the covariance matrix of `structure` among `points`, which are centred."""

    def __init__(self, structure: Structure, points: Array, accuracy: Accuracy) -> None:
        self._reduction, self._accuracy = structure.reduction(2), accuracy
        self._points = points = points @ self._reduction
        self._meshes: list[tuple[Array | slice, Mesh]] = []
        self._rests: list[tuple[Array, _Split]] = []
        self._pairs: list[sparse.coo_matrix] = []
        self._own, self._rings = np.zeros(len(points)), None
        split, members = _Split(structure), np.arange(len(points))
        while True:
            checkpoint()
            near = points[members]
            crowds = _crowds(near, split.radius)
            if self._is_negligible(split, crowds):
                return
            blocks, is_crowded = self._next_mesh(near, split, crowds)
            if not is_crowded.all():
                self._add_pairs(members[~is_crowded], members[is_crowded], split, crowds[~is_crowded].sum())
            if not is_crowded.any():
                return
            members, finer = members[is_crowded], _Split(structure, accuracy.reach * blocks.spacing)
            mesh = Mesh(near[is_crowded], blocks, partial(split.band, finer))
            self._meshes.append((members if len(members) < len(points) else slice(None), mesh))
            if blocks.is_single and split.softened is None:
                self._rings = split
            split = finer

    def multiply(self, weights: Array) -> Array:
        product = self._own * weights
        for pairs in self._pairs:
            product += pairs @ weights
            product += weights @ pairs
        for members, mesh in self._meshes:
            product[members] += mesh.at_points(weights[members])
        return product

    def field(self, weights: Array) -> Field:
        """The sums with these `weights`, of shape (sums, points), as functions of place."""
        potentials = [mesh.potential(weights[:, members]) for members, mesh in self._meshes]
        rests = [(self._points[rows].T.copy(), weights[:, rows], split) for rows, split in self._rests]
        rings = None if self._rings is None else _Rings(self._points, weights, self._rings, self._accuracy.reach)
        return Field(self._reduction, potentials, rests, rings)

    def _is_negligible(self, split: _Split, crowds: Array) -> bool:
        return abs(split.rest(np.zeros(1))[0]) * math.sqrt(1 + crowds.mean()) <= self._accuracy.negligible

    def _next_mesh(self, points: Array, split: _Split, crowds: Array) -> tuple[Blocks, Array]:
        """The blocks for what is left, and the points for which those cost less than their pairs do."""
        if split.softened is None:
            spacing, margin = self._first_spacing(split.structure), _first_margin(points, split)
        else:
            spacing, margin = split.radius / (self._accuracy.reach * _REFINEMENT), split.radius
        single = Blocks.around(points, margin, spacing, split.radius)
        if len(self._meshes) == _MOST_MESHES:
            return single, np.zeros(len(points), dtype=bool)
        several = Blocks(points.min(axis=0) - spacing / 3, spacing, split.radius)
        block = np.unique(several.locate(points)[0], return_inverse=True)[1]
        pairs, price = np.bincount(block, crowds), _PAIRS_A_NODE * math.prod(several.size)
        if _PAIRS_A_NODE * math.prod(single.size) < np.minimum(pairs, price).sum():
            return single, np.ones(len(points), dtype=bool)
        return several, (pairs > price)[block]

    def _first_spacing(self, structure: Structure) -> float:
        """About two nodes a sample, and more for a small survey, whose map has many cells a sample."""
        count, extent, reach = len(self._points), np.ptp(self._points, axis=0), self._accuracy.reach
        area = np.prod(extent + 2 * _MARGIN * extent.max())
        coarsest = _coarsest_spacing(structure, reach)
        spacing = min(math.sqrt(area / (2 * count + 1000 * math.sqrt(count))), coarsest) or coarsest
        # A very smooth structure leaves no rest even on a coarser mesh.
        while 1.3 * spacing <= min(coarsest, _MARGIN * extent.max() / 4):
            split = _Split(structure, 1.3 * spacing * reach)
            if not self._is_negligible(split, np.array([count * split.radius**2 / area])):
                break
            spacing *= 1.3
        return spacing

    def _add_pairs(self, rows: Array, crowded: Array, split: _Split, expected: float) -> None:
        """The rest between these rows, and from them to the `crowded` ones."""
        if expected * _BYTES_A_PAIR > memory_budget():
            raise Unsolved
        self._rests.append((rows, split))
        self._own[rows] = split.rest(np.zeros(1))
        trees = [cKDTree(self._points[some], balanced_tree=False) for some in (rows, crowded)]
        found = [rows.astype(np.int32).take(trees[0].query_pairs(split.radius, output_type="ndarray").T)]
        if len(crowded):
            links = trees[0].sparse_distance_matrix(trees[1], split.radius, output_type="ndarray")
            found.append(np.array([rows[links["i"]], crowded[links["j"]]], dtype=np.int32))
        x, y = np.ascontiguousarray(self._points.T)
        for first, second in found:
            rests = np.empty(len(first))
            for some in slices(len(first), 50_000):
                checkpoint()
                one, other = first[some].astype(np.intp), second[some].astype(np.intp)
                rests[some] = split.rest((x.take(one) - x.take(other)) ** 2 + (y.take(one) - y.take(other)) ** 2)
            self._pairs.append(sparse.coo_matrix((rests, (first, second)), shape=(len(x),) * 2))


class Field(NamedTuple):
    """Sums of weight times covariance over the samples, which are continuous functions of place."""

    reduction: Array
    potentials: list[Potential]
    rests: list[tuple[Array, Array, _Split]]
    rings: _Rings | None

    def add_to(self, totals: Array, points: Array) -> None:
        """Add the first sums at these centred points to `totals`, of shape (sums, points)."""
        points = np.einsum("pi,ij->pj", points, self.reduction)
        outside = [potential.add_to(totals, points) for potential in self.potentials]
        if self.rings is not None and outside[0].any():
            totals[:, outside[0]] = totals[:, outside[0]] + self.rings.at(points[outside[0]], len(totals))
        if not self.rests:
            return
        binned, sums = BinnedPoints(points), np.zeros(totals.shape)
        for sources, weights, split in self.rests:
            for source, place, east, north in binned.near(sources, split.radius):
                east *= east
                east += np.multiply(north, north, out=north)
                rests = split.rest(np.minimum(east, split.radius**2, out=east))
                for total, row in zip(sums, weights):
                    total += np.bincount(place, rests * row.take(source), len(total))
        totals[:, binned.order] += sums


class _Rings:
    """Ever wider and coarser meshes, made when first needed, for places beyond the first mesh's margin."""

    def __init__(self, points: Array, weights: Array, whole: _Split, reach: int) -> None:
        self._points, self._weights, self._whole, self._reach = points, weights, whole, reach
        self._made = Once[float, Potential]()

    def at(self, points: Array, sums: int) -> Array:
        low, high = self._points.min(axis=0), self._points.max(axis=0)
        distances = np.maximum(low - points, points - high).max(axis=1)
        first = _first_margin(self._points, self._whole)
        rings = np.ceil(np.log(np.maximum(distances / first, 2)) / math.log(_REFINEMENT)) * (
            distances < self._whole.radius
        )
        totals = np.zeros((sums, len(points)))
        for ring in np.unique(rings[rings > 0]).astype(int).tolist():
            part = np.zeros((sums, np.count_nonzero(rings == ring)))
            self._made.get(first * _REFINEMENT ** (ring - 1), self._make).add_to(part, points[rings == ring])
            totals[:, rings == ring] = part
        return totals

    def _make(self, inner: float) -> Potential:
        whole = self._whole
        margin = min(_REFINEMENT * inner, whole.radius) * 1.001
        spacing = min(inner / (2 * self._reach), _coarsest_spacing(whole.structure, self._reach))
        spacing = max(spacing, (np.ptp(self._points, axis=0).max() + 2 * margin) / _MOST_NODES_ALONG_A_RING)
        band = partial(whole.band, _Split(whole.structure, self._reach * spacing))
        return Mesh(self._points, Blocks.around(self._points, margin, spacing, whole.radius), band).potential(
            self._weights
        )


def _coarsest_spacing(structure: Structure, reach: int) -> float:
    """A mesh must follow the waves of the hole effect, and the kink where a spherical structure ends."""
    return 1 / (reach * {"hole": 3, "spherical": 2 * reach}.get(structure.shape, 2))


def _first_margin(points: Array, whole: _Split) -> float:
    return min(_MARGIN * float(np.ptp(points, axis=0).max()), whole.radius) or whole.radius


def _crowds(points: Array, radius: float) -> Array:
    """About how many pairs within `radius` each point accounts for."""
    cells = np.floor((points - points.min(axis=0)) / radius + 0.37).astype(np.int64)
    _, cell, counts = np.unique(cells[:, 0] * 2**31 + cells[:, 1], return_inverse=True, return_counts=True)
    return 1.4 * (counts[cell] - 1)
