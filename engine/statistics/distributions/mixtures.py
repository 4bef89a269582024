"""The search for the highest peak of a mixture's likelihood, which has many.

Many starts climb together on wide classes, where the likelihood is cheap and has few corners. The best are then
rearranged, one or two components at a time, and climb again until that stops paying. Narrow classes decide among them.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from ...common.arrays import Array
from ..histogram import Histogram
from .bounds import cover_classes, settle_bounds
from .collapse import collapse_charges
from .distribution import Component
from .families import BOUNDS, LOWER_BOUNDS
from .likelihood import Likelihood
from .observations import Values
from .starts import Start, density_jumps, guess, ordered_starts, random_guess, random_start

_WIDE_CLASSES = 50
_TRIES_A_COMPONENT = 20
_MOST_ROUNDS = 8
_IDLE_ROUNDS = 2
_PARENTS = 4
_KEPT = 12
_MERCY = 0.01  # see Likelihood.climb_together
_UNLIKE = 0.1  # the share of a component that lies elsewhere in another peak
_WORTHWHILE = 0.3  # log-likelihood units
_CLOSE = 15.0  # the same: a lower peak will not become the highest on narrower classes
_SHARES = (np.arange(24) + 0.5) / 24


def fit_mixture(likelihood: Likelihood) -> Array:
    """The position of the best peak found. The random choices are seeded, so the same data give the same fit."""
    data, parts, random = likelihood.data, likelihood.parts, np.random.default_rng(0)
    wide, tries = _widened(data.classes), _TRIES_A_COMPONENT * len(parts)
    peaks = _Peaks(likelihood, wide)
    starts = [*ordered_starts(parts, data), *(random_start(parts, data, peaks.jumps, random) for _ in range(2 * tries))]
    peaks.climb_from(np.array([likelihood.position(*start) for start in starts]))
    _improve(peaks, tries, random)
    finalists = _Peaks(likelihood, data.classes)
    finalists.climb_from(peaks.positions)
    _improve(finalists, tries // 2, random, _CLOSE)
    return _finish(likelihood, finalists)


class _Peaks:
    """The different peaks found on these classes, best first. A score is a height less the charge for collapsing."""

    def __init__(self, likelihood: Likelihood, classes: Histogram) -> None:
        self.likelihood, self.classes = likelihood, classes
        self.jumps = density_jumps(likelihood.data.classes, 3 * len(likelihood.parts) + 2)
        self.scores: Array = np.empty(0)
        self.positions: Array = np.empty(0)

    def best(self, most: int, within: float) -> Array:
        return self.positions[self.scores >= self.scores[0] - within][:most]

    def climb_from(self, positions: Array) -> None:
        """A few steps from every start show which are worth finishing."""
        bounds = self.likelihood.bound_columns
        if bounds:  # the other parameters adapt first, or they would drag a well-placed bound away
            positions = self._climb(positions, 5, bounds, _MERCY)[1]
        positions = self._climb(positions, 10, mercy=_MERCY)[1]
        positions = positions[self._different(positions, _KEPT)]
        if bounds:
            positions = cover_classes(self.likelihood, positions, self.classes)
        scores, positions = self._climb(positions, 30)
        if bounds:
            scores, positions = self._climb(positions, 8, bounds)
        scores, positions = np.r_[self.scores, scores], np.array([*self.positions, *positions])
        order = np.argsort(-scores, kind="stable")
        kept = order[self._different(positions[order], _KEPT)]
        self.scores, self.positions = scores[kept], positions[kept]

    def _different(self, positions: Array, most: int) -> list[int]:
        """The first rows that share out the values unlike any before them, so that one peak cannot fill the list."""
        shares, parts = self.likelihood.shares(positions, self.classes), self.likelihood.parts
        places = shares @ np.arange(shares.shape[2]) / (shares.sum(axis=2) + 1e-300)
        # Components that were typed alike may come in any order.
        order = np.lexsort((places, np.broadcast_to([parts.index(part) for part in parts], places.shape)))
        shares = np.take_along_axis(shares, order[..., None], axis=1)
        kept, left = list[int](), np.arange(len(positions))
        while len(left) and len(kept) < most:
            kept.append(left[0])
            apart = np.abs(shares[left] - shares[left[0]]).sum(axis=2)
            left = left[(apart / ((shares[left] + shares[left[0]]).sum(axis=2) + 1e-300)).max(axis=1) > _UNLIKE]
        return kept

    def _climb(
        self, positions: Array, iterations: int, held: Sequence[int] = (), mercy: float = 0.0
    ) -> tuple[Array, Array]:
        heights, positions = self.likelihood.climb_together(positions, self.classes, iterations, held, mercy)
        scores = heights - collapse_charges(self.likelihood, positions)
        order = np.argsort(-scores, kind="stable")
        return scores[order], positions[order]


def _improve(peaks: _Peaks, tries: int, random: np.random.Generator, within: float = np.inf) -> None:
    """Rearrange the best peaks, of those `within` so many units of the highest."""
    idle = 0
    for _ in range(_MOST_ROUNDS):
        best = peaks.scores[0]
        parents = [_Rearranger(peaks, position, random) for position in peaks.best(_PARENTS, within)]
        parents += parents[:1]  # the best gets twice the tries
        starts = [parents[number % len(parents)].random_start() for number in range(tries)]
        starts += parents[0].exchanges()
        peaks.climb_from(np.array([peaks.likelihood.position(*start) for start in starts]))
        idle = 0 if peaks.scores[0] > best + _WORTHWHILE else idle + 1
        if idle == _IDLE_ROUNDS:
            break


def _finish(likelihood: Likelihood, peaks: _Peaks) -> Array:
    data = likelihood.data
    if isinstance(data, Values):
        finished = [settle_bounds(likelihood, data, position) for position in peaks.best(3, _CLOSE)]
    else:
        finished = [likelihood.climb(position, data.classes, 100) for position in peaks.best(3, _CLOSE)]
    heights, positions = map(np.array, zip(*finished))
    return positions[np.argmax(heights - collapse_charges(likelihood, positions))]


def _widened(classes: Histogram) -> Histogram:
    """Neighbours joined. Limits are kept evenly by rank and evenly by value, so that the tails keep their shape."""
    if len(classes.counts) <= 1.5 * _WIDE_CLASSES:
        return classes
    edges = classes.edges
    by_rank = np.linspace(1, len(edges) - 2, _WIDE_CLASSES).round().astype(int)
    by_value = np.searchsorted(edges, np.linspace(edges[1], edges[-2], _WIDE_CLASSES // 4))
    is_empty = classes.counts == 0
    by_gaps = np.flatnonzero(is_empty[1:] != is_empty[:-1]) + 1
    kept = np.unique(np.r_[0, by_rank, by_value, by_gaps, len(edges) - 1])
    return Histogram(edges[kept], np.add.reduceat(classes.counts, kept[:-1]))


class _Rearranger:
    """Makes starts that differ from one peak in a way that no climb could bring about."""

    def __init__(self, peaks: _Peaks, position: Array, random: np.random.Generator) -> None:
        self._parts, self._data, self._random = peaks.likelihood.parts, peaks.likelihood.data, random
        self._jumps = peaks.jumps
        self._model = peaks.likelihood.distribution(position)
        self._pieces = [self._typical(part) for part in self._model.components]
        self._moves = [self._swap, self._split, self._fill, self._fill]
        self._bounds = [(number, name) for number, name, _ in peaks.likelihood.slots if name in BOUNDS]
        self._moves += [self._move_bound, self._move_bound] * bool(self._bounds)

    def exchanges(self) -> Iterator[Start]:
        """One for each pair of components that can exchange their lower bounds, or their upper ones."""
        for (first, name), (second, other) in combinations(self._bounds, 2):
            if (name in LOWER_BOUNDS) == (other in LOWER_BOUNDS):
                guesses, shares = self._unchanged()
                own, others = guesses[first][name], guesses[second][other]
                self._set_bound(guesses, first, name, others)
                self._set_bound(guesses, second, other, own)
                yield guesses, shares

    def random_start(self) -> Start:
        guesses, shares = self._unchanged()
        first, second = self._random.permutation(len(shares))[:2]
        self._moves[self._random.integers(len(self._moves))](guesses, shares, first, second)
        return guesses, shares

    def _unchanged(self) -> Start:
        return [part.parameters for part in self._model.components], [part.weight for part in self._model.components]

    def _swap(self, guesses: list[dict[str, float]], shares: list[float], first: int, second: int) -> None:
        """Two components change places."""
        guesses[first], guesses[second] = (
            self._guess(first, self._pieces[second]),
            self._guess(second, self._pieces[first]),
        )
        shares[first], shares[second] = shares[second], shares[first]

    def _split(self, guesses: list[dict[str, float]], shares: list[float], first: int, second: int) -> None:
        """One component leaves its place, and shares that of another."""
        piece = self._pieces[second][:: self._random.choice([-1, 1])]
        cut, overlap = self._random.integers(6, len(piece) - 6), self._random.integers(0, 7)
        guesses[first] = self._guess(first, np.sort(piece[: cut + overlap]))
        guesses[second] = self._guess(second, np.sort(piece[cut - overlap :]))
        shares[first], shares[second] = shares[second] * cut / len(piece), shares[second] * (1 - cut / len(piece))

    def _fill(self, guesses: list[dict[str, float]], shares: list[float], first: int, second: int) -> None:
        """One component moves to where the model expects too few values; another may take over its place."""
        values = self._data.typical
        sizes = np.maximum(len(values) * np.exp(self._random.uniform(-4, 0, 30)), 2).astype(int)
        starts = self._random.integers(0, len(values) - sizes + 1)
        expected = np.subtract(*self._model.below(values[np.array([starts + sizes - 1, starts])])) * len(values)
        best = np.argmax((sizes - expected) / np.sqrt(sizes))
        if self._random.random() < 0.5:
            self._swap(guesses, shares, first, second)
        guesses[first] = self._guess(first, values[starts[best] : starts[best] + sizes[best]])
        shares[first] = sizes[best] / len(values) / 2

    def _move_bound(self, guesses: list[dict[str, float]], shares: list[float], first: int, second: int) -> None:
        """A component begins or ends elsewhere: near by, at the end of the data, or where their density jumps."""
        number, name = self._bounds[self._random.integers(len(self._bounds))]
        values, is_lower = self._data.typical, name in LOWER_BOUNDS
        near = guesses[number][name] + self._random.normal(0, 0.3) * self._pieces[number].std()
        jump = self._random.choice(self._jumps)
        self._set_bound(guesses, number, name, self._random.choice([near, jump, jump, values[0 if is_lower else -1]]))

    def _set_bound(self, guesses: list[dict[str, float]], number: int, name: str, bound: float) -> None:
        piece, is_lower = self._pieces[number], name in LOWER_BOUNDS
        if self._parts[number].name == "uniform":
            guesses[number] = dict(zip(("minimum", "maximum"), sorted({**guesses[number], name: bound}.values())))
        else:
            inside = piece[(piece > bound) == is_lower]
            guesses[number] = guess(self._parts[number], np.sort(np.r_[bound, inside]), self._data, 0.0)

    def _guess(self, number: int, values: Array) -> dict[str, float]:
        return random_guess(self._parts[number], values, self._data, self._random)

    def _typical(self, part: Component) -> Array:
        with np.errstate(all="ignore"):
            return np.clip(np.nan_to_num(part.family.quantile(_SHARES, *part.values)), *self._data.typical[[0, -1]])
