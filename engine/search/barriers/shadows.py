"""The directions in which barriers close a target's view, so that one in a fault block need look no further."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Array, slices
from ...runtime.progress import checkpoint
from ..vectors import dot, length
from .strip_tree import chord_distance
from .visibility import Barriers

_TURN = 8.0  # over 2 pi: each target's angles take their own stretch of one sorted axis
_TARGETS_AT_ONCE = 512


class Shadows:
    """For `targets[places]`, in a plane: the angles in which no sample beyond its entry of `radii` is in sight.

    `box` is the low and the high corner of the samples. Its outline casts shadows too, as nothing lies past it.
    """

    def __init__(self, barriers: Barriers | None, targets: Array, places: Array, radii: Array, box: Array) -> None:
        self._barriers, self._tolerance = barriers, 0.0 if barriers is None else barriers.tolerance
        low, high = np.minimum(box[0], targets.min(axis=0)), np.maximum(box[1], targets.max(axis=0))
        margin = 1e-6 * (high - low).max() + 1e-12 * np.abs([low, high]).max() + 4 * self._tolerance
        (west, south), (east, north) = low - margin, high + margin
        self._outline = np.array([[west, east, east, west, west], [south, south, north, north, south]])
        parts = [(np.array([-_TURN]), np.array([-_TURN]))]
        for batch in slices(len(places), _TARGETS_AT_ONCE):
            owners, first, second = self._chords(np.ascontiguousarray(targets[places[batch]].T), radii[batch])
            owners, opens, closes = _angles(owners, first, second, radii[batch].take(owners), self._tolerance)
            offsets = places[batch].take(owners) * _TURN
            parts.append(_union(offsets + opens, offsets + closes))
        self._opens, self._closes = map(np.concatenate, zip(*parts))

    def cover(self, places: Array, lags: Array) -> Array:
        """Whether the direction of each lag, a column, from its target is in shadow."""
        angles = places * _TURN + np.arctan2(lags[1], lags[0])
        return angles < self._closes.take(np.searchsorted(self._opens, angles) - 1)

    def span(self, places: Array, opens: Array | float = -np.pi, closes: Array | float = np.pi) -> Array:
        """Whether every direction from `opens`, anticlockwise to `closes`, is in shadow; by default, all of them."""

        def is_unbroken(low: Array | float, high: Array | float) -> Array:
            found = np.searchsorted(self._opens, places * _TURN + low, side="right") - 1
            return self._closes.take(found) >= places * _TURN + high

        return np.where(
            opens <= closes, is_unbroken(opens, closes), is_unbroken(opens, np.pi) & is_unbroken(-np.pi, closes)
        )

    def _chords(self, centres: Array, radii: Array) -> tuple[Array, Array, Array]:
        """Lags to the ends of the segments that reach each circle, or of pieces inside it that miss its centre."""
        sides = self._outline[:, :, None] - centres[:, None]
        found = [(np.tile(np.arange(len(radii)), 4), sides[:, :-1].reshape(2, -1), sides[:, 1:].reshape(2, -1))]
        if self._barriers is None:
            return found[0]
        tree = self._barriers.tree
        owners, nodes = tree.entries(centres, centres, radii)
        while len(owners):
            checkpoint()
            origins, reach, widths = centres.take(owners, 1), radii.take(owners), tree.widths.take(nodes)
            first, second = tree.starts.take(nodes, 1) - origins, tree.ends.take(nodes, 1) - origins
            gaps = chord_distance(np.zeros((2, 1)), first, second) - widths
            is_inside = np.maximum(length(first), length(second)) + widths < reach
            is_whole = is_inside & (gaps > self._tolerance) & (tree.lines.take(nodes) >= 0)
            is_final = is_whole | (tree.children.take(nodes) == 0)
            taken, deeper = np.flatnonzero(is_final & (gaps < reach)), ~is_final & (gaps < reach)
            found.append((owners.take(taken), first.take(taken, 1), second.take(taken, 1)))
            owners, nodes = tree.descend(owners[deeper], nodes[deeper])
        owners, first, second = (np.concatenate(column, axis=-1) for column in zip(*found))
        return owners, first, second


def _angles(owners: Array, first: Array, second: Array, radii: Array, tolerance: float) -> tuple[Array, Array, Array]:
    """The anticlockwise span of each chord's part inside its circle; one that passes pi is cut in two."""
    steps = second - first
    squares, area = np.maximum(dot(steps, steps), 1e-300), first[0] * second[1] - first[1] * second[0]
    foot, half = -dot(first, steps) / squares, np.sqrt(np.maximum(radii**2 * squares - area**2, 0.0)) / squares
    enters, leaves = np.maximum(foot - half, 0.0), np.minimum(foot + half, 1.0)
    # An end inside the circle is used as it is, so that the shadows of adjoining chords meet exactly.
    ends = [np.arctan2(*lag[::-1]) for lag in (first + enters * steps, second - (1 - leaves) * steps)]
    casts = (enters < leaves) & (np.abs(area) > tolerance * np.sqrt(squares))
    opens, closes = np.where(area > 0, ends, ends[::-1])[:, casts]
    owners, wraps = owners[casts], opens - closes > 1.0  # not by rounding
    return (
        np.concatenate([owners, owners[wraps]]),
        np.concatenate([opens, np.full(wraps.sum(), -np.pi)]),
        np.concatenate([np.where(wraps, np.pi, closes), closes[wraps]]),
    )


def _union(opens: Array, closes: Array) -> tuple[Array, Array]:
    order = np.argsort(opens)
    opens, closes = opens.take(order), np.maximum.accumulate(closes.take(order))
    is_apart = opens[1:] > closes[:-1]
    return np.append(opens[:1], opens[1:][is_apart]), np.append(closes[:-1][is_apart], closes[-1:])
