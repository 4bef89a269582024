"""For each of many squares, the few groups of sites whose kriging variance there is nearly that of all the samples.

A square takes the sites in and around it. Of the groups farther off it takes those that lower the variance at its
probes most, a few at a time, as a Cholesky factorisation that chooses its pivots. If the groups then weigh too much
to pass for points, the choice is made again among smaller ones.
"""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

import numpy as np

from ....common.arrays import Array, expand_ranges, slices
from ....core import batched
from ....runtime.progress import checkpoint
from .groups import Groups
from .kernel import Kernel

ENTRIES_AT_ONCE = 250_000
_STEP = 8  # groups taken at a time, at first
_LEAST_TAKEN, _MOST_CHOSEN = 32, 480
_SHARPNESSES = np.array([2.0, 5.0, 11.0, 25.0])  # the first is for squares with sites all around
_SCREEN = 20  # groups beyond those within reach
_LEAST_GAIN = 0.03  # of the tolerance, by the best candidate; many that add less mostly repeat each other
_BLUR_SHARE = 0.6  # of the tolerance
_SINGLE_NOISE = 1e-4  # of the sill: the least with which single precision can factor
_PROBES = (
    np.array([(x, y) for x in range(-2, 3) for y in range(-2, 3) if 2 in (abs(x), abs(y)) or (x + y) % 2 == 0]) / 2
)


class Squares(NamedTuple):
    """In the sites' frame, where `centres` is (2, squares). Targets lie within about `halves` of them, and every site
    within `reaches` is taken. No group within `grains` is split.
    """

    centres: Array
    halves: Array
    reaches: Array
    grains: Array

    def take(self, rows: Array) -> Squares:
        return Squares(*(column[..., rows] for column in self))


class Tolerance(NamedTuple):
    """A variance that kriging lowers from `before` may come out too high by about `share` of it, or by `most`.

    `precision` is the type of float that is enough for that.
    """

    before: float
    share: float
    most: float
    precision: type[np.floating]

    def at(self, explained: Array) -> Array:
        return np.clip(self.share * (self.before - explained), 1e-12 * self.before, self.most)


class Shortcut(Enum):
    """For squares with sites all around: none, to choose among coarser groups, or just to take the nearest."""

    NONE, COARSER, NEAREST = range(3)


def choose_groups(groups: Groups, squares: Squares, tolerance: Tolerance, shortcut: Shortcut) -> list[Array]:
    """Each square's groups, padded to a multiple of eight."""
    table, inside = groups.seen_from(squares.centres, squares.reaches, squares.grains, _SHARPNESSES[0])
    tiers = 1 - (_is_surrounded(groups, squares, table, inside) & (shortcut is not Shortcut.NONE))
    chosen = _nearest(groups, table, inside)
    for tier in range(shortcut is Shortcut.NEAREST, len(_SHARPNESSES)):
        pending, sharpness = np.flatnonzero(tiers == tier), _SHARPNESSES[tier]
        for rows, members, excess in _choices(groups, squares.take(pending), sharpness, 0, tolerance):
            for square, own in zip(pending[rows], members):
                chosen[square] = own
            wanted = np.searchsorted(_SHARPNESSES, sharpness * np.sqrt(excess))
            tiers[pending[rows]] = np.clip(wanted, tier, len(_SHARPNESSES) - 1)
    return chosen


def nearest_groups(groups: Groups, squares: Squares) -> list[Array]:
    """Enough for the variance at the samples themselves, which their neighbours shield from all that lies farther."""
    return _nearest(groups, *groups.seen_from(squares.centres, squares.reaches, squares.grains, _SHARPNESSES[0]))


def _nearest(groups: Groups, table: Array, inside: Array) -> list[Array]:
    return [row[:count].copy() for row, count in zip(table, _nearest_counts(groups, table, inside + _SCREEN))]


def safe_shortcut(groups: Groups, squares: Squares, tolerance: Tolerance) -> Shortcut:
    """The nearest groups serve if they screen off the others in nearly all the surrounded ones among these squares."""
    table, inside = groups.seen_from(squares.centres, squares.reaches, squares.grains, _SHARPNESSES[0])
    rows = np.flatnonzero(_is_surrounded(groups, squares, table, inside))
    counts = _nearest_counts(groups, table, inside + _SCREEN)[rows]
    lenient = tolerance._replace(share=2 * tolerance.share)
    choices = _choices(groups, squares.take(rows), _SHARPNESSES[0], _SCREEN, lenient)
    screened = sum(np.count_nonzero(counts[own] == members.shape[1]) for own, members, _ in choices)
    return Shortcut.NEAREST if screened > 0.9 * len(rows) else Shortcut.COARSER


def _is_surrounded(groups: Groups, squares: Squares, table: Array, inside: Array) -> Array:
    """Whether each ninth of the ground within a square's reach holds a site."""
    square, column = expand_ranges(0 * inside, inside)
    places = (groups.framed[:, table[square, column]] - squares.centres[:, square]) / squares.reaches[square]
    across, down = np.clip(1.5 * places + 1.5, 0, 2).astype(np.intp)
    return np.bincount(9 * square + 3 * down + across, minlength=9 * len(inside)).reshape(-1, 9).all(axis=1)


def _nearest_counts(groups: Groups, table: Array, wanted: Array | int) -> Array:
    return -(-np.minimum(np.maximum(wanted, _LEAST_TAKEN), (table != groups.padding).sum(axis=1)) // _STEP) * _STEP


def _choices(
    groups: Groups, squares: Squares, sharpness: float, unasked: int, tolerance: Tolerance
) -> Iterator[tuple[Array, Array, Array]]:
    """Some of the squares, their groups, and how many times too blurred those are."""
    if not len(squares.halves):
        return
    table, inside = groups.seen_from(squares.centres, squares.reaches, squares.grains, sharpness)
    origins, probes = squares.centres.T @ groups.unframe, squares.halves[:, None, None] * (_PROBES @ groups.unframe)
    firsts, widths = (_nearest_counts(groups, table, wanted) for wanted in (inside + unasked, table.shape[1]))
    for first in np.unique(firsts).tolist():
        alike = np.flatnonzero(firsts == first)
        alike = alike[np.argsort(widths[alike], kind="stable")]
        for batch in slices(len(alike), 3 * ENTRIES_AT_ONCE // (first * widths[alike[-1]])):
            rows = alike[batch]
            candidates = table[rows, : widths[rows[-1]]]
            places = np.concatenate([groups.points[candidates] - origins[rows, None], probes[rows]], axis=1)
            blur = groups.blur[candidates] * (groups.radii[candidates] > squares.grains[rows, None])
            for done, taken, excess in _pivots(groups.kernel, places, groups.noise[candidates], blur, first, tolerance):
                yield rows[done], candidates[done[:, None], taken], excess


def _pivots(
    kernel: Kernel, places: Array, noise: Array, blur: Array, first: int, tolerance: Tolerance
) -> Iterator[tuple[Array, Array, Array]]:
    """`places` are each square's candidates and then its probes. It stops once those left would gain little.

    Gives the squares that have finished, the columns that they took, and how many times too blurred those are.
    """
    count, width = noise.shape
    noise = np.maximum(noise, _SINGLE_NOISE * (tolerance.precision is np.float32))
    places, noise = places.astype(tolerance.precision), noise.astype(tolerance.precision)
    squares, taken, steps = np.arange(count), np.tile(np.arange(first), (count, 1)), np.arange(first)
    # Throughout, `factors` is L^-1 of those taken, and `white` is that times their covariances with all the places.
    white = kernel.between(places[:, :first], places)
    white[:, steps, steps] = kernel.sill + noise[:, :first]
    factors = batched.inverse_factors(white[..., :first].copy())
    white = added = factors @ white
    unexplained, explained = kernel.sill + noise, np.zeros((count, len(_PROBES)), dtype=noise.dtype)
    links = kernel.between(places[:, width:], places[:, :width])
    while True:
        checkpoint()
        each, lowered = np.arange(len(squares))[:, None], np.einsum("skc,skc->sc", added, added)
        unexplained, explained = unexplained - lowered[:, :width], explained + lowered[:, width:]
        links -= added[..., width:].swapaxes(1, 2) @ added[..., :width]
        allowed, worths = tolerance.at(explained), 1 / np.maximum(unexplained, noise)
        worths[each, taken] = 0
        gains: Array = links * links
        gains *= worths[:, None]
        gains /= allowed[..., None]
        scores = gains.max(axis=1)
        is_done = (gains.sum(axis=2).max(axis=1) <= 1) | (scores.max(axis=1) <= _LEAST_GAIN)
        is_done |= taken.shape[1] >= first + _MOST_CHOSEN
        if is_done.any():
            weights = (factors.swapaxes(1, 2) @ white[..., width:])[is_done]
            at_stake = np.einsum("skp,sk->sp", weights**2, blur[each[is_done], taken[is_done]])
            yield squares[is_done], taken[is_done], (at_stake / (_BLUR_SHARE * allowed[is_done])).max(axis=1)
            if is_done.all():
                return
            state = squares, taken, places, noise, blur, unexplained, explained, links, white, factors, scores
            squares, taken, places, noise, blur, unexplained, explained, links, white, factors, scores = (
                part[~is_done] for part in state
            )
            each = each[: len(squares)]
        scores[each, taken] = -1
        step = min(_STEP * max(1, taken.shape[1] // 40), width - taken.shape[1])
        picks = np.sort(np.argpartition(scores, -step, axis=1)[:, -step:], axis=1)
        added, earlier = kernel.between(places[each, picks], places), white[each, :, picks]
        added[each, np.arange(step), picks] = kernel.sill + noise[each, picks]
        added = added - earlier @ white
        own = batched.inverse_factors(added[each, :, picks])
        added, corner = own @ added, np.zeros_like(earlier).swapaxes(1, 2)
        white, taken = np.concatenate([white, added], axis=1), np.hstack([taken, picks])
        factors = np.block([[factors, corner], [-own @ earlier @ factors, own]])
