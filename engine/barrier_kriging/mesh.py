"""A mesh of the water: square cells, each split into the pieces that barriers leave of it. Every piece is a node.

Between the nodes a field is a quadratic B-spline, of those in the 3 x 3 cells around that are connected to the place
within their own 3 x 3 cells. So it is smooth in open water, has no seam by the shore, and steps across a barrier.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..common.arrays import Array, diagonal, expand_ranges
from ..common.errors import VariogridError
from ..common.wording import tr
from ..runtime.progress import checkpoint
from .pixels import Axis, Pixels
from .water import Water

ON_LAND, UNSAMPLED, TOO_NARROW = -1, -2, -3  # in place of a node
SLOTS = 9

_OFFSETS = np.array([(x, y) for x in (-1, 0, 1) for y in (-1, 0, 1)])
_MARGIN, _REACH, _NEAR_THE_SHORE = 0.08, 3.0, 0.02  # of the samples' diagonal
_MOST_CELLS, _MOST_PIXELS, _PIXELS_PER_CELL = 200_000, 4_000_000, 8
_CANDIDATES = 6  # pixels


class Places(NamedTuple):
    """Each point's node or the reason for none, and the weights of that node's slots."""

    nodes: Array
    weights: Array


def cell_size(water: Water, points: Array, nodes: int) -> float:
    """With which about so many nodes cover the water around these points."""
    low, high = _box(water, points, _MARGIN)
    probes = low + (high - low) * np.random.default_rng(0).random((4000, 2))
    return math.sqrt(np.prod(high - low) * max(np.mean(water.bodies(probes) >= 0) / nodes, 1 / _MOST_CELLS))


def _box(water: Water, points: Array, margin: float) -> Array:
    reach = margin * (diagonal(points) or diagonal(np.vstack([points, *water.shores, *water.faults])) or 1.0)
    box = np.clip([points.min(axis=0) - reach, points.max(axis=0) + reach], *water.bounds)
    if not (box[1] > box[0]).all():
        raise no_water()
    return box


def no_water() -> VariogridError:
    return VariogridError(tr("No point lies in the water; check the CRS of the points and of the barriers."))


class Mesh:
    """Of the water that is connected to any of the `points`, whose `places` it keeps. Lengths count in cells of `size`.

    `areas` and `laplacian` are the mass and stiffness of finite volumes. `slots` has 9 rows a node: the mean of the
    nodes in each cell around it. `moved` points lay just on land, and `has_channels` if any was too narrow for a pixel.
    """

    def __init__(self, water: Water, points: Array, size: float) -> None:
        self.water, self.size, self._near = water, size, _NEAR_THE_SHORE * diagonal(points)
        core, reach = _box(water, points, _MARGIN), _box(water, points, _REACH)
        self._axes = (Axis.over(core[:, 0], reach[:, 0], size), Axis.over(core[:, 1], reach[:, 1], size))
        cells = self._axes[0].cells * self._axes[1].cells
        self.per_cell = int(np.clip(math.sqrt(_MOST_PIXELS / cells), 2, _PIXELS_PER_CELL))
        pixels = Pixels(water, self._axes, self.per_cell)
        checkpoint()
        self._find_pieces(pixels)
        self._index_the_shore(pixels)
        links = self._links(pixels)
        channels = self._channels(pixels, links)
        links = links + channels
        nodes, self.moved = self._nodes_of_samples(points)
        if (nodes < 0).all():
            raise no_water()
        parts = connected_components(links, directed=False)[1]
        is_kept = np.isin(parts, parts[nodes[nodes >= 0]])
        self.has_channels = bool(channels[is_kept].nnz)
        self._keep(is_kept, links[is_kept][:, is_kept])
        self.places = self._weigh(points, np.where(nodes >= 0, np.cumsum(is_kept)[np.maximum(nodes, 0)] - 1, nodes))

    def __len__(self) -> int:
        return len(self.areas)

    def locate(self, points: Array) -> Places:
        return self._weigh(points, self._nodes_at(points))

    def design(self, places: Places) -> sparse.csr_matrix:
        """The weight of every node at each of the places; none at one that has no node."""
        columns = np.maximum(places.nodes, 0)[:, None] * SLOTS + np.arange(SLOTS)
        parts = (places.weights.ravel(), columns.ravel(), np.arange(len(columns) + 1) * SLOTS)
        return sparse.csr_matrix(parts, (len(columns), self.slots.shape[0])) @ self.slots

    def _find_pieces(self, pixels: Pixels) -> None:
        # Pixels and their links take turns in a raster twice as fine, in which no link leaves its cell.
        per_cell, woven = self.per_cell, np.zeros(2 * np.array(pixels.is_wet.shape) - 1, dtype=bool)
        woven[::2, ::2], woven[1::2, ::2], woven[::2, 1::2] = pixels.is_wet, *pixels.is_open
        woven[2 * per_cell - 1 :: 2 * per_cell] = woven[:, 2 * per_cell - 1 :: 2 * per_cell] = False
        labels, count = ndimage.label(woven)
        self._raster = labels[::2, ::2] - 1
        x, y = np.nonzero(pixels.is_wet)
        nodes, self.cells = self._raster[x, y], np.zeros((count, 2), dtype=np.intp)
        self.areas = np.bincount(nodes, pixels.widths[0][x] * pixels.widths[1][y], count)
        self._shares = np.bincount(nodes, minlength=count) / per_cell**2
        self.cells[nodes, 0], self.cells[nodes, 1] = x // per_cell, y // per_cell

    def _index_the_shore(self, pixels: Pixels) -> None:
        self._is_doubtful = ndimage.binary_dilation(pixels.is_by_a_barrier, np.ones((3, 3), dtype=bool))
        self._shore = np.argwhere(self._is_doubtful & pixels.is_wet)
        self._shore_points = pixels.coordinates(self._shore)
        self._apart = 1e3 * self.size * sum(widths.sum() for widths in pixels.widths)
        # With its lake as a third coordinate, the nearest pixel to a point is one of the same lake.
        self._by_lake = cKDTree(
            np.column_stack([self._shore_points, self._apart * self.water.bodies(self._shore_points)])
        )

    def _links(self, pixels: Pixels) -> sparse.csr_matrix:
        """The open width between two pieces, over the distance between their cells."""
        parts, step = [], self.per_cell
        for axis, along in enumerate(self._axes):
            raster, is_open = (np.swapaxes(one, 0, axis) for one in (self._raster, pixels.is_open[axis]))
            borders, rows = np.nonzero(is_open[step - 1 :: step])
            distances = np.diff(along.coordinates_at(np.arange(along.cells) + 0.5)) / self.size
            first, second = (raster[(borders + 1) * step - back, rows] for back in (1, 0))
            parts.append(self._symmetric(first, second, pixels.widths[1 - axis][rows] / distances[borders]))
        return parts[0] + parts[1]

    def _channels(self, pixels: Pixels, links: sparse.csr_matrix) -> sparse.csr_matrix:
        """Links between pieces that a shore joins and the pixels do not. Each bank stands for a quarter of a pixel."""
        first, second, ways = pixels.along_the_shore()
        first, second = (self._raster[tuple(ends.T)] for ends in (first, second))
        near = links + sparse.identity(links.shape[0], format="csr")
        is_new = np.asarray(near[first].multiply(near[second]).sum(axis=1)).ravel() == 0
        strengths = 0.25 / self.per_cell / np.maximum(ways / self.size, 0.25)
        return self._symmetric(first[is_new], second[is_new], strengths[is_new])

    def _symmetric(self, first: Array, second: Array, values: Array) -> sparse.csr_matrix:
        half = sparse.csr_matrix((values, (first, second)), (len(self), len(self)))
        return half + half.T

    def _keep(self, is_kept: Array, links: sparse.csr_matrix) -> None:
        numbers = np.r_[np.where(is_kept, np.cumsum(is_kept) - 1, UNSAMPLED), ON_LAND].astype(np.int32)
        self._raster, self.cells = numbers[self._raster], self.cells[is_kept]
        degrees = np.asarray(links.sum(axis=1)).ravel()
        self.laplacian = (sparse.diags(degrees) - links).tocsr()
        self.areas = np.maximum(self.areas[is_kept], degrees / 8)  # a sliver would make the equations too stiff
        self.slots, self._slot_shares = _slots(self.cells, self._shares[is_kept], sparse.triu(links).tocoo())

    def _nodes_at(self, points: Array) -> Array:
        pixels = tuple(
            np.clip(axis.place_of(column) * self.per_cell, 0, count - 1).astype(np.intp)
            for axis, column, count in zip(self._axes, points.T, self._raster.shape)
        )
        bodies = self.water.bodies(points)
        nodes = np.where(bodies < 0, ON_LAND, self._raster[pixels])
        doubtful = np.flatnonzero((bodies >= 0) & (self._is_doubtful[pixels] | (nodes == ON_LAND)))
        if len(doubtful):
            nodes[doubtful] = self._nodes_in_sight(points[doubtful], bodies[doubtful])
        return nodes

    def _nodes_in_sight(self, points: Array, bodies: Array) -> Array:
        """Of the nearest pixel that no barrier hides; from a narrow inlet, of the nearest in its lake."""
        if self.water.walls is None or not len(self._shore):
            return np.full(len(points), TOO_NARROW)
        places = np.column_stack([points, self._apart * bodies])
        distances, near = self._by_lake.query(places, _CANDIDATES, distance_upper_bound=self._apart / 2)
        is_found = np.isfinite(distances)
        chosen, pending = np.where(is_found[:, 0], near[:, 0], 0), np.arange(len(points))
        for rank in range(_CANDIDATES):
            pending = pending[is_found[pending, rank]]
            is_hidden = self.water.walls.hides(points[pending], self._shore_points[near[pending, rank]])
            chosen[pending[~is_hidden]] = near[pending[~is_hidden], rank]
            pending = pending[is_hidden]
        return np.where(is_found[:, 0], self._raster[tuple(self._shore[chosen].T)], TOO_NARROW)

    def _nodes_of_samples(self, points: Array) -> tuple[Array, int]:
        nodes = self._nodes_at(points)
        dry = np.flatnonzero(nodes == ON_LAND)
        if not len(dry) or not len(self._shore):
            return nodes, 0
        distances, near = cKDTree(self._shore_points).query(points[dry])
        is_on_it = self.water.is_on_a_barrier(points[dry])
        is_near = is_on_it | (distances <= self._near + self.size / self.per_cell)
        nodes[dry[is_near]] = self._raster[tuple(self._shore[near[is_near]].T)]
        return nodes, int((is_near & ~is_on_it).sum())

    def _weigh(self, points: Array, nodes: Array) -> Places:
        own, splines = np.maximum(nodes, 0), []
        for axis, column, cells in zip(self._axes, points.T, self.cells.T):
            offsets = np.clip(axis.place_of(column) - cells[own] - 0.5, -0.5, 0.5)
            splines.append(np.column_stack([(0.5 - offsets) ** 2 / 2, 0.75 - offsets**2, (0.5 + offsets) ** 2 / 2]))
        weights = (splines[0][:, :, None] * splines[1][:, None]).reshape(-1, SLOTS) * self._slot_shares[own]
        return Places(nodes, weights * ((nodes >= 0) / weights.sum(axis=1))[:, None])

    def slot_pairs(self) -> tuple[Array, Array, Array, Array]:
        """Every two nodes in the slots of one node: both, their place among its 9 x 9 pairs, and their joint weight."""
        entries, starts = self.slots.tocoo(), self.slots.indptr[::SLOTS]
        owners = entries.row // SLOTS
        first, second = expand_ranges(starts[owners], np.diff(starts)[owners])
        pairs = entries.row[first].astype(np.intp) * SLOTS + entries.row[second] % SLOTS
        return entries.col[first], entries.col[second], pairs, entries.data[first] * entries.data[second]


def _slots(cells: Array, shares: Array, links: sparse.coo_matrix) -> tuple[sparse.csr_matrix, Array]:
    """The mean in each slot, and the share of a cell that its nodes fill."""
    count, ends = len(cells), []
    for slot, offset in enumerate(_OFFSETS):  # a node stands once in each of the nine blocks that hold it
        other = cells[links.row] + offset - cells[links.col]
        is_within = (np.abs(other) <= 1).all(axis=1)
        ends.append(
            [links.row[is_within] * SLOTS + slot, links.col[is_within] * SLOTS + (other[is_within] + 1) @ (3, 1)]
        )
    first, second = np.hstack(ends)
    joined = sparse.csr_matrix((np.ones(len(first)), (first, second)), (count * SLOTS,) * 2)
    total, parts = connected_components(joined, directed=False)
    sums = sparse.csr_matrix((shares, (parts[SLOTS // 2 :: SLOTS], np.arange(count))), (total, count))[parts]
    filled = np.asarray(sums.sum(axis=1)).ravel()
    return (sparse.diags(1 / np.where(filled > 0, filled, 1)) @ sums).tocsr(), filled.reshape(count, SLOTS)
