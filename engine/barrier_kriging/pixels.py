"""The water as a fine raster, in which a barrier cuts the link between two neighbouring pixels.

Any crossing cuts a link, so a spit stays closed however thin it is. A channel that slips between the pixels' centres is
found by walking along its bank, from the last pixel that the bank touches to the next.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array, expand_ranges
from ..search.barriers.visibility import Barriers
from .water import Water

_GROWTH = 0.34  # the logarithm of the ratio of one outer cell to the one before


class Axis(NamedTuple):
    """Cells of one `size` from `start` over `even` of them, and ever wider ones beyond. Places on it count in cells."""

    start: float
    size: float
    even: int
    before: int = 0
    after: int = 0

    @classmethod
    def over(cls, core: Array, reach: Array, size: float) -> Axis:
        """Even between the two ends of the `core`, and as long as the `reach`."""
        # The odd fraction keeps barriers with round coordinates off the pixels' centres.
        start = float(core[0]) - 0.3183 * size
        axis = cls(start, size, math.ceil((core[1] - start) / size + 0.01))
        first, last = axis.place_of(reach)
        return axis._replace(before=max(0, math.ceil(-first)), after=max(0, math.ceil(last - axis.even)))

    @property
    def cells(self) -> int:
        return self.before + self.even + self.after

    def place_of(self, coordinates: Array) -> Array:
        places = (coordinates - self.start) / self.size
        within = np.clip(places, 0, self.even)
        return self.before + within + np.arcsinh(_GROWTH * (places - within)) / _GROWTH

    def coordinates_at(self, places: Array) -> Array:
        within = np.clip(places - self.before, 0, self.even)
        return self.start + self.size * (within + np.sinh(_GROWTH * (places - self.before - within)) / _GROWTH)


class _Crossings(NamedTuple):
    """Of barriers with the links along one axis. Link `j` of a `row` joins its pixels `j - 1` and `j`."""

    rows: Array
    links: Array
    coordinates: Array
    lines: Array
    distances: Array


class Pixels:
    """Rasters are indexed by x and then y. `is_open[axis]` is whether a pixel is linked to the next along that axis."""

    def __init__(self, water: Water, axes: tuple[Axis, Axis], per_cell: int) -> None:
        self._water = water
        places = [np.arange(axis.cells * per_cell + 1) / per_cell for axis in axes]
        self.centres = [axis.coordinates_at(one[:-1] + 0.5 / per_cell) for axis, one in zip(axes, places)]
        self.widths = [np.diff(axis.coordinates_at(one)) / axis.size for axis, one in zip(axes, places)]
        self._crossings = [_cross(water.shores + water.faults, self.centres, axis) for axis in (0, 1)]
        shape, along_x = (len(self.centres[0]), len(self.centres[1])), self._crossings[0]
        flips, is_shore = np.zeros((shape[0] + 1, shape[1]), dtype=bool), along_x.lines < len(water.shores)
        np.logical_xor.at(flips, (along_x.links[is_shore], along_x.rows[is_shore]), True)
        self.is_wet = np.logical_xor.accumulate(flips)[:-1] == water.is_inside
        self.is_open, self.is_by_a_barrier = [], np.zeros(shape, dtype=bool)
        for axis, found in enumerate(self._crossings):
            wet, beside = (np.swapaxes(raster, 0, axis) for raster in (self.is_wet, self.is_by_a_barrier))
            is_cut = np.zeros((len(wet) + 1, wet.shape[1]), dtype=bool)
            is_cut[found.links, found.rows] = True
            beside[:-1] |= is_cut[1:-1]
            beside[1:] |= is_cut[1:-1]
            self.is_open.append(np.swapaxes(wet[:-1] & wet[1:] & ~is_cut[1:-1], 0, axis))

    def coordinates(self, pixels: Array) -> Array:
        """Of their centres. Each row of `pixels` holds its two indices."""
        return np.column_stack([centres[index] for centres, index in zip(self.centres, pixels.T)])

    def along_the_shore(self) -> tuple[Array, Array, Array]:
        """Each wet pixel that a shore touches, the next along that shore, and the way between them."""
        pixels, lines, distances = (np.concatenate(part) for part in zip(*map(self._touched, (0, 1))))
        order = np.lexsort((distances, lines))
        pixels, lines, distances = pixels[order], lines[order], distances[order]
        is_inner = ((pixels > 0) & (pixels < np.array(self.is_wet.shape) - 1)).all(axis=1)
        steps = np.flatnonzero((lines[1:] == lines[:-1]) & (is_inner[1:] | is_inner[:-1]))
        if self._water.faults and len(steps):
            ends = (self.coordinates(pixels[steps + end]) for end in (0, 1))
            steps = steps[~Barriers(self._water.faults).hides(*ends)]
        return pixels[steps], pixels[steps + 1], distances[steps + 1] - distances[steps]

    def _touched(self, axis: int) -> tuple[Array, Array, Array]:
        """The crossings of shores with nothing between them and a wet pixel: that pixel, the shore and how far
        along.
        """
        found = self._crossings[axis]
        order = np.lexsort((found.coordinates, found.rows))
        rows, links, _, lines, distances = (column[order] for column in found)
        keys, wet = rows * (len(self.centres[axis]) + 1) + links, np.swapaxes(self.is_wet, 0, axis)
        is_usable = (lines < len(self._water.shores)) & (links > 0) & (links < len(wet))
        firsts = np.flatnonzero((np.diff(keys, prepend=-1) != 0) & is_usable)
        lasts = np.flatnonzero((np.diff(keys, append=-1) != 0) & is_usable)
        which, index = np.r_[firsts, lasts], np.r_[links[firsts] - 1, links[lasts]]
        is_wet = wet[index, rows[which]]
        which, index = which[is_wet], index[is_wet]
        return np.column_stack([index, rows[which]])[:, :: 1 - 2 * axis], lines[which], distances[which]


def _cross(lines: list[Array], centres: list[Array], axis: int) -> _Crossings:
    starts, ends = (np.vstack([np.empty((0, 2)), *(line[part] for line in lines)]) for part in (np.s_[:-1], np.s_[1:]))
    owners = np.repeat(np.arange(len(lines)), np.array([len(line) - 1 for line in lines], dtype=np.intp))
    lengths, other = np.linalg.norm(ends - starts, axis=1), 1 - axis
    first, last = np.searchsorted(centres[other], np.sort([starts[:, other], ends[:, other]], axis=0))
    segments, rows = expand_ranges(first, last - first)
    start, end = starts[segments], ends[segments]
    shares = (centres[other][rows] - start[:, other]) / (end[:, other] - start[:, other])
    coordinates = start[:, axis] + shares * (end[:, axis] - start[:, axis])
    distances = np.cumsum(lengths)[segments] - (1 - shares) * lengths[segments]
    return _Crossings(rows, np.searchsorted(centres[axis], coordinates), coordinates, owners[segments], distances)
