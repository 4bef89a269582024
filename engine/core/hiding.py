"""Validation like the map: each checked sample is estimated from as far off as the map's cells are.

The samples around each checked one are hidden with it, until the distances to the nearest that remain are distributed
like those of the cells (nearest-neighbour distance matching). A cell beside a track has the next track much farther
off, so the distances to the nearest on the opposite side are then matched in the same way.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..common.arrays import Array, seeded_subset, tie_tolerance
from ..geometry.multiscale_neighbours import spread_among
from ..geometry.quadtree import Quadtree, thinnings

_MOST_CHECKED, _FEWEST_CHECKED = 1000, 250
_ALIKE = 1.25  # cells this much farther from the samples than those are from each other need nothing hidden
_CLASSES = 50  # of distance
_STRATA = 6  # of the nearest distance, within which the opposite one is matched
_OPPOSITE = 0.49  # the cosine of the half angle of the opposite side: just over 60 degrees, which a lattice has
_LONGEST_OPPOSITE = 3.0  # times the nearest distance: the cut end of a track tells less than a whole one as far off
_INDEPENDENT_FOLDS = 2
_CANDIDATES = 32  # from each thinning
_NEIGHBOURS = 56
_KEPT_STEPS, _KEPT_NEAREST = (1, 4, 16, 64), 8  # the nearest few of all, of every fourth, and so on


@dataclass(frozen=True, eq=False)
class Hiding:
    """Each of the sorted `rows` of `points` is hidden along with the points in its hole.

    A hole is the disc from its `radii` behind the row to its `reaches` ahead, in its `directions`, with a wedge of
    that reach. A reach of 0 hides the row alone. `neighbours` are some of the rest at every scale, padded. `turns` put
    the rows in a random order, and `fold_numbers` say which can be hidden at once; -1 for those alone. The points that
    are `kept` stay, even in a hole.
    """

    points: Array
    rows: Array
    radii: Array
    reaches: Array
    directions: Array
    neighbours: Array
    turns: Array
    fold_numbers: Array
    kept: Array | None = None

    @classmethod
    def alone(cls, points: Array, most: int, seed: int) -> Hiding:
        """Leave-one-out, of a seeded subset if there are more than `most` points."""
        rows = seeded_subset(len(points), most, seed)
        zeros = np.zeros(len(rows))
        return cls(
            points, rows, zeros, zeros, 0 * points[rows], np.empty((len(rows), 0), dtype=np.intp), rows, 0 * rows - 1
        )

    @property
    def independent(self) -> int:
        """About how many independent errors it gives: holes that overlap give nearly the same one."""
        counts = np.bincount(self.fold_numbers + 1, minlength=2)
        return int(counts[0] + counts[1 : 1 + _INDEPENDENT_FOLDS].sum())

    def take(self, places: Array) -> Hiding:
        return replace(self, **{field.name: getattr(self, field.name)[places] for field in fields(self)[1:-1]})

    def among(self, points: Array, own: Array) -> Hiding:
        """The same holes, where its points are these sorted rows of more `points`, and the others are never hidden."""
        kept, centres = np.delete(np.arange(len(points)), own), points[own[self.rows]]
        found = [np.append(own, len(points))[self.neighbours]]
        for some in (kept[::step] for step in _KEPT_STEPS if len(kept) >= step):
            found.append(some[cKDTree(points[some]).query(centres, range(1, min(_KEPT_NEAREST, len(some)) + 1))[1]])
        candidates = np.hstack(found)
        neighbours = spread_among(candidates, centres, points, np.ones(len(points)), 1.0, candidates.shape[1])
        return replace(self, points=points, rows=own[self.rows], neighbours=neighbours, kept=kept)

    def limited(self, most_alone: int, most_folds: int) -> Hiding:
        """A part that hides at most so many points alone, and the others in at most so many folds.

        It stops at the first in turn that does not fit, since passing over it would favour the small holes.
        """
        order = np.argsort(self.turns)
        is_over = (np.cumsum(self.reaches[order] == 0) > most_alone) | (self.fold_numbers[order] >= most_folds)
        return self.take(np.sort(order[: np.argmax(is_over)])) if is_over.any() else self

    def folds(self) -> Iterator[tuple[Array, Array]]:
        """Places in `rows` that are far enough apart to be hidden at once, and all the rows that they hide."""
        tree = cKDTree(self.points, balanced_tree=False, compact_nodes=False)
        for number in np.unique(self.fold_numbers[self.reaches > 0]):
            places = np.flatnonzero(self.fold_numbers == number)
            found = tree.query_ball_point(self.points[self.rows[places]], self.reaches[places], return_sorted=False)
            near, own = np.concatenate(found), np.repeat(places, list(map(len, found)))
            lags = self.points[near] - self.points[self.rows[own]]
            hidden = np.unique(near[_is_in_hole(lags, self.radii[own], self.reaches[own], self.directions[own])])
            yield places, hidden if self.kept is None else np.setdiff1d(hidden, self.kept)


def _is_in_hole(lags: Array, radii: Array, reaches: Array, directions: Array) -> Array:
    squares, ahead = np.sum(lags * lags, axis=-1), np.sum(lags * directions, axis=-1)
    is_in_wedge = (ahead > _OPPOSITE * np.sqrt(squares)) & (squares <= reaches**2)
    return is_in_wedge | (squares - ahead * (reaches - radii) <= radii * reaches)


class _Around(NamedTuple):
    """Candidates at every scale around some places, one row a place."""

    rows: Array
    lags: Array
    distances: Array

    def opposite(self, least: Array) -> tuple[Array, Array]:
        """The direction away from the nearest candidate beyond `least`, and which candidates lie on that side."""
        each = np.arange(len(least))
        nearest = np.argmin(
            np.where(self.distances > least[:, None], self.distances, np.inf).astype(np.float32), axis=1
        )
        directions = -self.lags[each, nearest] / np.maximum(self.distances[each, nearest, None], 1e-100)
        return directions, np.einsum("pci,pi->pc", self.lags, directions) > _OPPOSITE * self.distances


def hiding_like(points: Array, places: Array, seed: int = 0, always: bool = False) -> Hiding | None:
    """For a map of `places`. If those lie no farther from the points than the points do from each other, each is hidden
    alone, which gives None unless it is wanted `always`.
    """
    places = places[np.isfinite(places).all(axis=1)]
    if len(points) < 4 or not len(places):
        return None
    places = places[seeded_subset(len(places), _MOST_CHECKED, seed)]
    tree, generator = cKDTree(points, balanced_tree=False, compact_nodes=False), np.random.default_rng(seed)
    wanted = tree.query(places)[0]
    is_alike = wanted.mean() <= _ALIKE * tree.query(points[seeded_subset(len(points), 2000, seed)], [2])[0].mean()
    if is_alike and not always:
        return None
    sides, remote = Quadtree(points).spacings(), float(np.quantile(wanted, 0.75))
    # Spread over the ground as the cells are, and not crowded as the samples may be.
    count = np.clip(np.count_nonzero(sides >= np.median(wanted) / 4), _FEWEST_CHECKED, _MOST_CHECKED)
    rows = np.sort(np.argsort(-sides * (1 + 0.5 * generator.random(len(points))))[:count])
    levels = thinnings(sides, min(2 * wanted.max(), sides.max() / 4), 2.0)
    finest = np.quantile(wanted, 0.1) / 4  # closer than this, the nearest of all the points will do
    levels = [level for level in levels[:-1] if sides[level].min() >= finest] + levels[-1:]
    trees = [cKDTree(points[level], balanced_tree=False) for level in levels[:-1]] + [tree]

    def around(centres: Array) -> _Around:
        found = [one.query(centres, range(1, min(_CANDIDATES, one.n) + 1)) for one in trees]
        near = np.hstack([level[part] for level, (_, part) in zip(levels, found)])
        return _Around(near, points[near] - centres[:, None], np.hstack([part for part, _ in found]))

    own = around(points[rows])
    radii, reaches, directions = np.zeros(len(rows)), np.zeros(len(rows)), 0 * points[rows]
    if not is_alike:
        # No hole hides more than half of the survey.
        most = np.median(cdist(points[rows], points[rows[seeded_subset(len(rows), 101, seed)]]), axis=1)
        radii, reaches, directions = _holes(own, around(places), most, 1e3 * tie_tolerance(points), generator)
    left = np.where(_is_in_hole(own.lags, radii[:, None], reaches[:, None], directions[:, None]), len(points), own.rows)
    neighbours = spread_among(left, points[rows], points, sides, 2 * remote, _NEIGHBOURS, radii)
    turns = generator.permutation(len(rows))
    centres = points[rows] + directions * (reaches - radii)[:, None] / 2
    numbers = _fold_numbers(centres, (radii + reaches) / 2, np.argsort(turns))
    return Hiding(points, rows, radii, reaches, directions, neighbours, turns, numbers)


def _holes(
    own: _Around, cells: _Around, most: Array, margin: float, generator: np.random.Generator
) -> tuple[Array, Array, Array]:
    """Radii, reaches and directions. Each ends a `margin` short of the first point that it leaves."""
    usable = np.where(own.distances <= most[:, None], own.distances, 0)
    nearest, wanted = np.where(own.distances > 0, own.distances, np.inf).min(axis=1), cells.distances.min(axis=1)
    reached = _matched(usable, nearest, wanted, _CLASSES, generator)
    radii = np.where(reached - margin > nearest, reached - margin, 0)
    directions, is_opposite = own.opposite(radii)
    is_opposite &= own.distances > radii[:, None]
    natural = np.where(is_opposite, own.distances, np.inf).min(axis=1)
    beyond = np.where(cells.opposite(0 * wanted)[1], cells.distances, np.inf).min(axis=1)
    beyond = np.minimum(beyond, _LONGEST_OPPOSITE * wanted)
    reaches, strata = radii.copy(), min(_STRATA, len(radii), len(wanted))
    for mine, theirs in zip(
        *(np.array_split(np.argsort(one.astype(np.float32), kind="stable"), strata) for one in (reached, wanted))
    ):
        far = _matched(usable[mine] * is_opposite[mine], natural[mine], beyond[theirs], _CLASSES // _STRATA, generator)
        reaches[mine] = np.where(far - margin > natural[mine], far - margin, radii[mine])
    return radii, reaches, directions


def _matched(distances: Array, nearest: Array, wanted: Array, classes: int, generator: np.random.Generator) -> Array:
    """One of each row's `distances`, or its `nearest`, such that together they are distributed like `wanted`.

    Class by class from the shortest, those points take it that need nothing hidden, and then those that come closest.
    """
    count, classes = len(nearest), min(classes, len(nearest))
    bounds = np.quantile(wanted, np.arange(2 * classes + 1) / (2 * classes))
    reached, free = np.empty(count), generator.permutation(count)
    farthest = np.maximum(distances.max(axis=1), nearest)
    quotas = np.diff(np.arange(classes + 1) * count // classes)
    for low, middle, high, quota in zip(bounds[::2], bounds[1::2], bounds[2::2], quotas):
        own, is_far_enough = distances[free], nearest[free] >= low
        offers = np.where(is_far_enough, nearest[free], np.where(own >= middle, own, farthest[free, None]).min(axis=1))
        costs = np.where(is_far_enough & (offers <= high), 0, 1 + np.abs(offers / (middle or 1.0) - 1))
        order = np.argsort(costs.astype(np.float32), kind="stable")
        reached[free[order[:quota]]] = offers[order[:quota]]
        free = free[np.sort(order[quota:])]
    return reached


def _fold_numbers(centres: Array, radii: Array, order: Array) -> Array:
    """In this order, each hole goes to the first fold in which it is well clear of the others."""
    numbers = np.full(len(radii), -1)
    are_near = cdist(centres, centres) < np.add.outer(radii, radii) + np.maximum.outer(radii, radii)
    for place in order[radii[order] > 0]:
        numbers[place] = np.argmin(np.bincount(numbers[are_near[place]] + 1, minlength=numbers.max() + 3)[1:])
    return numbers
