"""The simple kriging variance of all the samples, patch by patch.

The plane is cut into squares that each hold a few dozen sites, and each square has a small system of its own.
Squares overlap and fade into each other, so that no seam shows.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ....common.arrays import Array, expand_ranges, seeded_subset, slices
from ....core import batched
from ....core.samples import Targets
from ....geometry.quadtree import Quadtree
from ....runtime.once import Once
from ....runtime.progress import checkpoint
from ....variograms.models.model import VariogramModel
from ...covariance import Covariance, Places
from .boxes import BinnedPoints
from .group_choice import ENTRIES_AT_ONCE, Shortcut, Squares, Tolerance, choose_groups, nearest_groups, safe_shortcut
from .groups import Groups
from .sites import Sites

_OVERLAP = 0.16  # of a square's half side: it fades from this far inside its edge to this far outside
_SURROUNDINGS = 1.5  # half sides, within which a square's sites are counted
_USUAL_SITES, _MOST_SITES = 45, 80
_MERGING_SHARE = 0.1
_TOLERANCE = 0.018
_FEW_SAMPLES, _SMOOTHEST, _MORE_CARE = 7000, ("gaussian", "hole"), 1.7
_TOLERANCE_OF_MEANS = 0.0025  # a mean has a smaller variance than the points at which it is probed
_GRAINS_ALONG = 45  # half of a square around a large support, in radii of a group
_BUNDLE = 96  # squares, whose groups are chosen together
_PROBED_SQUARES = 48
_SINGLE_FROM = 0.003  # a nugget of this share keeps variances far above the rounding of single precision
_CORNERS = np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)])


class _Tiling(NamedTuple):
    """Squares in the sites' frame, for points, or for blocks that `reach` so far from their centres. With
    a reach of 0, each square is around one line or polygon.

    Their groups are `chosen` a bundle at a time, always the same one, so that no result depends on who asks first.
    """

    centres: Array
    halves: Array
    reach: float | None
    bundles: Array  # their bounds
    chosen: Once[int, list[Array]]

    def squares(self, rows: Array | slice) -> Squares:
        halves, reach = self.halves[rows], self.reach or 0.0
        grains = (halves if self.reach == 0 else np.full(len(halves), 1.5 * reach)) / _GRAINS_ALONG
        return Squares(self.centres[rows].T, halves + reach, halves * _SURROUNDINGS + reach, grains)


class _Systems(NamedTuple):
    """Of some squares: their groups, those as `points` about the `origins`, L^-1, and their stretches of pairs."""

    origins: Array
    groups: Array
    points: Array
    factors: Array
    starts: Array
    counts: Array


class Patches:
    """`nugget` is the part of the samples' noise that a point target has too. Points are centred like the samples.

    Variances come out too high by a few percent at most, and by no more than about `most_error`.
    """

    def __init__(self, samples: Sites, nugget: float, most_error: float) -> None:
        self._samples, self._kernel = samples, samples.kernel
        # Few samples can afford more care. These shapes need it: groups that each add nothing add something together.
        care = _MORE_CARE ** (
            (len(samples) <= _FEW_SAMPLES) + any(part.shape in _SMOOTHEST for part in self._kernel.structures)
        )
        self._sites, self._site = samples.merged(_MERGING_SHARE / care**2, nugget)
        self._groups = Groups(self._sites)
        self._tree = cKDTree(self._sites.points @ samples.frame, balanced_tree=False)
        self._root = self._root_half()
        self._tolerance = Tolerance(
            1.0, _TOLERANCE / care, most_error / care, np.float32 if nugget >= _SINGLE_FROM else np.float64
        )
        self._of_points, self._of_blocks = self._tiling(None), Once[float, _Tiling]()
        self._of_samples = self._of_points._replace(chosen=Once()) if care == 1 else self._of_points
        probed = self._of_points.squares(seeded_subset(len(self._of_points.halves), _PROBED_SQUARES, 0))
        self._shortcut = safe_shortcut(self._groups, probed, self._tolerance) if care == 1 else Shortcut.NONE

    def explained(self, points: Array) -> Array:
        """c' K^-1 c at each point: by how much the samples lower its variance."""
        return self._explained(self._of_points, points)

    def _explained(self, tiling: _Tiling, points: Array) -> Array:
        square, target, weights = self._cover(tiling, points)
        explained, (x, y), precision = np.empty(len(target)), np.ascontiguousarray(points.T), self._tolerance.precision
        for systems in self._systems(tiling, square):
            starts, counts = systems.starts, systems.counts
            sources, factors = systems.points.astype(precision), systems.factors.astype(precision)
            # Each square's targets go in rows of one length, so that all the products are of one shape.
            length = int(np.clip(counts.mean() / 3, 8, 256))
            patch, step = expand_ranges(np.zeros(len(starts), dtype=np.intp), -(-counts // length))
            pairs = np.minimum(step[:, None] * length + np.arange(length), counts[patch, None] - 1)
            pairs += starts[patch, None]
            rows, origins = target.take(pairs), systems.origins[patch]
            local = np.stack([x.take(rows) - origins[:, :1], y.take(rows) - origins[:, 1:]], axis=1)
            local = local.astype(precision).swapaxes(1, 2)
            for some in slices(len(patch), ENTRIES_AT_ONCE // (systems.groups.shape[1] * length)):
                own = patch[some]
                white = factors[own[0] if own[0] == own[-1] else own] @ self._kernel.between(sources[own], local[some])
                explained[pairs[some]] = np.einsum("skt,skt->st", white, white)
        return _blended(target, weights, explained)

    def explained_over(self, targets: Targets) -> Array:
        """The same for means over supports."""
        supports, frame = targets.supports, self._samples.frame
        forms, explained = supports.forms, np.zeros(len(targets))
        if not self._kernel.structures:
            return explained
        reaches = np.abs(forms.edges @ frame).sum(axis=1).max(axis=1, initial=0.0) / 2
        for form in np.flatnonzero(forms.is_irregular):
            reaches[form] = np.abs(forms.nodes(form, 0)[0] @ frame).max()
        # Rounded up, so that blocks of nearly one size share their squares.
        steps = np.ceil(4 * np.log2(np.maximum(reaches / self._root, 1e-9)) + 0.01)
        reaches = (self._root * 2 ** (steps / 4))[supports.kinds]
        shapes = np.flatnonzero(supports.is_irregular)
        if len(shapes):
            around = _Tiling(
                targets.coordinates[shapes] @ frame, reaches[shapes], 0.0, np.arange(len(shapes) + 1), Once()
            )
            explained[shapes] = self._over_supports(around, np.arange(len(shapes)), targets.take(shapes))
        for reach in np.unique(reaches[~supports.is_irregular]).tolist():
            blocks = np.flatnonzero((reaches == reach) & ~supports.is_irregular)
            tiling = self._of_blocks.get(reach, self._tiling)
            square, target, weights = self._cover(tiling, targets.coordinates[blocks])
            parts = self._over_supports(tiling, square, targets.take(blocks[target]))
            explained[blocks] = _blended(target, weights, parts)
        return explained

    def precision(self, rows: Array) -> Array:
        """The diagonal of K^-1 at these samples: one over the variance of each given all the others."""
        precision, is_alone = np.empty(len(rows)), np.bincount(self._site)[self._site[rows]] == 1
        if is_alone.any():
            precision[is_alone] = self._precision_of_sites(self._site[rows[is_alone]])
        if not is_alone.all():
            # These are so noisy that it follows from the variance at their places, with no loss of digits.
            noise, points = self._samples.noise[rows[~is_alone]], self._samples.points[rows[~is_alone]]
            precision[~is_alone] = (
                np.maximum(1 - (self._kernel.sill - self._explained(self._of_samples, points)) / noise, 0.1) / noise
            )
        return precision

    def _precision_of_sites(self, site: Array) -> Array:
        square, target, weights = self._cover(self._of_samples, self._sites.points[site], is_blended=False)
        of_sites, groups = np.empty(len(target)), self._groups.of_sites[site[target]]
        for systems in self._systems(self._of_samples, square):
            patch, pairs = expand_ranges(systems.starts, systems.counts)
            places = np.argmax(systems.groups[patch] == groups[pairs, None], axis=1)
            of_sites[pairs] = np.einsum("skm,skm->sm", systems.factors, systems.factors)[patch, places]
        return _blended(target, weights, of_sites)

    def _over_supports(self, tiling: _Tiling, square: Array, targets: Targets) -> Array:
        covariance = Covariance(VariogramModel(tuple(self._kernel.structures)), np.zeros((1, 2)))
        places, explained = Places(targets.coordinates, targets.supports), np.empty(len(targets))
        for systems in self._systems(tiling, square):
            for groups, factor, start, count in zip(systems.groups, systems.factors, systems.starts, systems.counts):
                for some in slices(count, ENTRIES_AT_ONCE // len(groups)):
                    pairs = slice(start + some.start, start + some.stop)
                    white = factor @ covariance.matrix(self._groups.points[groups], places.take(pairs))
                    explained[pairs] = np.einsum("kt,kt->t", white, white)
        return explained

    def _cover(self, tiling: _Tiling, points: Array, is_blended: bool = True) -> tuple[Array, Array, Array]:
        """Each pair of a square and a point that it reaches, by square, and its weight there."""
        # The outermost squares serve the whole plane beyond them.
        binned = BinnedPoints(np.clip(np.einsum("pi,ij->pj", points, self._samples.frame), -self._root, self._root))
        parts, overlap = [], _OVERLAP if is_blended else 1e-6
        for square, place, east, north in binned.near(tiling.centres.T, tiling.halves * (1 + overlap)):
            scale = tiling.halves.take(square) * (2 * overlap)
            inward = [(1 + overlap) / (2 * overlap) - np.abs(lags) / scale for lags in (east, north)]
            kept = np.flatnonzero(np.minimum(*inward) > 0)
            first, second = (np.minimum(share.take(kept), 1.0) for share in inward)
            weights = (first * second) ** 2 * (3 - 2 * first) * (3 - 2 * second)
            parts.append((square.take(kept), binned.order.take(place.take(kept)), weights))
        square, target, weights = map(np.concatenate, zip(*parts))
        return square, target, weights

    def _systems(self, tiling: _Tiling, square: Array) -> Iterator[_Systems]:
        """Of the squares in the sorted `square`, a few of one size at a time."""
        starts = np.flatnonzero(np.diff(square, prepend=-1))
        counts, own = np.diff(starts, append=len(square)), square[starts]
        bundles = np.searchsorted(tiling.bundles, own, side="right") - 1
        places = own - tiling.bundles[bundles]
        wanted = np.unique(bundles).tolist()
        chosen = dict(zip(wanted, tiling.chosen.get_all(wanted, partial(self._choose, tiling))))
        members = [chosen[bundle][place] for bundle, place in zip(bundles.tolist(), places.tolist())]
        sizes = np.array(list(map(len, members)))
        for size in np.unique(sizes).tolist():
            alike = np.flatnonzero(sizes == size)
            for batch in slices(len(alike), ENTRIES_AT_ONCE // size**2):
                checkpoint()
                rows = alike[batch]
                groups = np.array([members[row] for row in rows])
                origins = tiling.centres[own[rows]] @ self._groups.unframe
                points = self._groups.points[groups] - origins[:, None]
                factors = batched.inverse_factors(self._kernel.among(points, self._groups.noise[groups]))
                yield _Systems(origins, groups, points, factors, starts[rows], counts[rows])

    def _choose(self, tiling: _Tiling, bundle: int) -> list[Array]:
        squares = tiling.squares(slice(*tiling.bundles[bundle : bundle + 2]))
        if tiling is self._of_samples is not self._of_points:
            return nearest_groups(self._groups, squares)
        if tiling.reach is None:
            return choose_groups(self._groups, squares, self._tolerance, self._shortcut)
        tolerance = Tolerance(self._kernel.sill, _TOLERANCE_OF_MEANS, self._tolerance.most, np.float64)
        return choose_groups(self._groups, squares, tolerance, Shortcut.NONE)

    def _root_half(self) -> float:
        """Well past the samples, and such that halving leads to squares with the usual number of sites."""
        tree = self._tree
        least = 3 * float(np.abs(tree.data).max()) + self._sites.side
        if tree.n <= _MOST_SITES:
            return least
        probes = tree.data[seeded_subset(tree.n, 200, 0)]
        usual = float(np.median(tree.query(probes, [_USUAL_SITES], p=np.inf)[0])) * 1.0137 / _SURROUNDINGS
        return usual * 2 ** math.ceil(math.log2(least / usual))

    def _tiling(self, reach: float | None) -> _Tiling:
        # Slightly off centre, so that no lattice lies on the edges.
        centres, half, levels = np.full((1, 2), 0.00531 * self._sites.side), self._root * 1.01, []
        while len(centres):
            crowds = self._tree.query(centres, [_MOST_SITES + 1], p=np.inf, distance_upper_bound=half * _SURROUNDINGS)
            is_split = np.isfinite(crowds[0][:, 0]) & (half >= (reach or 0.0) / 2)
            levels.append((centres[~is_split], np.full(np.count_nonzero(~is_split), half)))
            half /= 2
            centres = (centres[is_split, None] + half * _CORNERS).reshape(-1, 2)
        centres, halves = map(np.concatenate, zip(*levels))
        order = Quadtree(centres).order
        # Squares well beyond the sites cost most and are seldom wanted, so they are bundled apart, in fewer.
        is_beyond = (
            (centres + halves[:, None] * 1.3 < self._tree.mins) | (centres - halves[:, None] * 1.3 > self._tree.maxes)
        ).any(axis=1)
        order = order[np.argsort(is_beyond[order], kind="stable")]
        within = np.count_nonzero(~is_beyond)
        bundles = np.r_[0:within:_BUNDLE, within : len(order) : _BUNDLE // 12, len(order)]
        return _Tiling(np.asfortranarray(centres[order]), halves[order], reach, bundles, Once())


def _blended(target: Array, weights: Array, values: Array) -> Array:
    return np.bincount(target, weights * values) / np.bincount(target, weights)
