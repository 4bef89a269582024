"""Where the search for a distribution's parameters starts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import permutations

import numpy as np
from scipy.special import xlogy

from ...common.arrays import Array, seeded_subset
from ..histogram import Histogram
from .distribution import Component
from .observations import Observations

Start = tuple[list[dict[str, float]], list[float]]  # each component's parameters, and its share

_MOST_ORDERS = 6
_ORIGIN_DISTANCES = (0.0, 0.3, 3.0)


def lone_starts(part: Component, data: Observations) -> list[Start]:
    guesses = [guess(part, data.typical, data, distance) for distance in _ORIGIN_DISTANCES]
    return [([one], [1.0]) for number, one in enumerate(guesses) if one not in guesses[:number]]


def ordered_starts(parts: Sequence[Component], data: Observations) -> Iterator[Start]:
    """Guessed from pieces of the values: side by side, and narrow ones inside a wide one."""
    values, count = data.typical, len(data.typical)
    even = np.arange(1, len(parts)) / len(parts)
    cuts: list[Array] = [even * count, even**0.3 * count, (1 - even[::-1] ** 0.3) * count]
    cuts += [np.searchsorted(values, values[0] + even * np.ptp(values)), _natural_breaks(values, even)]
    layouts = [np.split(values, cut.astype(int)) for cut in cuts]
    layouts.append([values, *np.array_split(values[count // 6 : count - count // 6], len(parts) - 1)])
    orders = list({tuple(parts[at] for at in order): order for order in permutations(range(len(parts)))}.values())
    for layout in layouts:
        for choice in seeded_subset(len(orders), _MOST_ORDERS, 0):
            pieces = [layout[at] if len(layout[at]) else values for at in np.argsort(orders[choice])]
            yield (
                [guess(part, piece, data, 0.1) for part, piece in zip(parts, pieces)],
                [len(piece) / count for piece in pieces],
            )


def density_jumps(classes: Histogram, most: int) -> Array:
    """The limits at which the density of the data changes most, strongest first: where a component may begin or end.

    Each is the cut that most raises the likelihood of a density that is constant between the cuts.
    """
    limits, running = classes.edges[1:-1], classes.counts.cumsum()[:-1]

    def height(first: Array, last: Array) -> Array:
        counts = running[last] - running[first]
        return xlogy(counts, counts / (limits[last] - limits[first]))

    cuts = [0, len(limits) - 1]
    for _ in range(min(most, len(limits) - 2)):
        others, made = np.setdiff1d(np.arange(len(limits)), cuts), np.sort(cuts)
        before, after = made[np.searchsorted(made, others) - 1], made[np.searchsorted(made, others)]
        cuts.append(others[np.argmax(height(before, others) + height(others, after) - height(before, after))])
    return limits[cuts[2:] or cuts]


def random_start(parts: Sequence[Component], data: Observations, jumps: Array, random: np.random.Generator) -> Start:
    """Guessed from pieces that together hold all the values: side by side or overlapping, and mostly cut at `jumps`."""
    count, size = len(data.typical), len(parts)
    at_jumps = np.searchsorted(data.typical, jumps[(len(jumps) * random.random((size, 2)) ** 2).astype(int)])
    ends = np.sort(np.where(random.random((size, 2)) < 0.7, at_jumps, random.integers(0, count, (size, 2))))
    if random.random() < 0.5:
        cuts = np.r_[0, np.sort(random.choice(ends.ravel(), size - 1, replace=False)), count]
        ends = random.permutation(np.column_stack([cuts[:-1], cuts[1:]]))
    else:
        ends[random.integers(size), 0], ends[random.integers(size), 1] = 0, count
    pieces = [data.typical[first:last] if last > first else data.typical for first, last in ends]
    guesses = [random_guess(part, piece, data, random) for part, piece in zip(parts, pieces)]
    return guesses, [len(piece) / sum(map(len, pieces)) for piece in pieces]


def random_guess(part: Component, values: Array, data: Observations, random: np.random.Generator) -> dict[str, float]:
    return guess(part, values, data, 0.0 if part.family.is_abrupt else _ORIGIN_DISTANCES[random.integers(3)])


def guess(part: Component, values: Array, data: Observations, distance: float) -> dict[str, float]:
    """By the moments of sorted values, with any unknown origin `distance` standard deviations outside them."""
    family, held = part.family, part.parameters
    if values[-1] - values[0] <= 1e-9 * data.spread:
        values = values[0] + np.array([0.0, 0.05 * data.spread])
    bound = {}
    for name, sign, edge, gap in (("origin", 1, values[0], data.low_gap), ("limit", -1, values[-1], data.high_gap)):
        if name in held:
            margin = max(distance * values.std(), min(gap, values[-1] - values[0]) / 2)
            bound[name] = edge - sign * margin if held[name] is None else held[name]
            values = np.abs(values - bound[name]) + 1e-9 * np.abs(values - values[0]) + 1e-12 * data.spread
    return {**dict(zip(family.parameters, family.guess(values))), **bound}


def _natural_breaks(values: Array, shares: Array) -> Array:
    """Where k-means cuts the sorted values."""
    cuts = (shares * len(values)).astype(int)
    for _ in range(30):
        means = np.array([piece.mean() if len(piece) else values[0] for piece in np.split(values, cuts)])
        cuts = np.sort(np.searchsorted(values, (means[1:] + means[:-1]) / 2))
    return cuts
