"""Sums of a smooth kernel over many points, by cubic B-splines on a mesh and the fast Fourier transform."""

from __future__ import annotations

import math
from itertools import product
from typing import Callable

import numpy as np
from scipy import fft, ndimage, sparse

from ....common.arrays import Array

_STENCIL = 4  # nodes along each axis that a point touches
_TAIL = 2  # nodes by which undoing the splines' blur widens a kernel
_ROW = 2**31  # a block's key is its column plus this times its row


class Blocks:
    """Where a mesh has nodes: in one block of `shape` cells, or in many, so that empty ground costs nothing.

    The kernel is 0 beyond `support`. Lengths are in the points' units, and `size` is that of a block's transform.
    """

    def __init__(self, origin: Array, spacing: float, support: float, extent: Array | None = None) -> None:
        self.origin, self.spacing, self.is_single = origin, spacing, extent is not None
        reach = math.ceil(min(support / spacing, 1e6)) + _TAIL
        if extent is None:
            size = fft.next_fast_len(4 * reach + _STENCIL - 1, real=True)
            self.lead, self.size = reach, (size, size)
            self.shape = np.full(2, size - 2 * reach - _STENCIL + 1)
        else:
            self.lead, self.shape = 0, np.ceil(extent / spacing + 0.5).astype(np.intp)
            self.size = tuple(fft.next_fast_len(count + min(count, reach), real=True) for count in self.nodes)

    @classmethod
    def around(cls, points: Array, margin: float, spacing: float, support: float) -> Blocks:
        """One block that reaches `margin` beyond the points."""
        return cls(points.min(axis=0) - margin, spacing, support, np.ptp(points, axis=0) + 2 * margin)

    @property
    def nodes(self) -> tuple[int, int]:
        """Of one block, which shares its last few with the next."""
        return int(self.shape[0]) + _STENCIL - 1, int(self.shape[1]) + _STENCIL - 1

    def locate(self, points: Array) -> tuple[Array, Array]:
        """The key of each point's block, and its place there in cells, as (2, points)."""
        places = np.subtract(points.T, self.origin[:, None], order="C")
        places /= self.spacing
        blocks = np.floor(places / self.shape[:, None])
        places -= blocks * self.shape[:, None]
        row, column = np.clip(blocks, -_ROW // 4, _ROW // 4).astype(np.int64)
        return row * _ROW + column, np.clip(places, 0, np.nextafter(self.shape, 0)[:, None], out=places)


class Mesh:
    """Gives the sum over `points` of weight times `kernel(distance)`, at those points or as a `Potential`."""

    def __init__(self, points: Array, blocks: Blocks, kernel: Callable[[Array], Array]) -> None:
        self._blocks = blocks
        keys, places = blocks.locate(points)
        occupied = np.zeros(1, dtype=np.int64) if blocks.is_single else np.unique(keys)
        steps = [(0, 0)] if blocks.is_single else list(product((-1, 0, 1), (-1, 0, 1)))
        reached = [occupied + row * _ROW + column for row, column in steps]
        self._keys = np.unique(reached)
        self._neighbours = [(step, np.searchsorted(self._keys, found)) for step, found in zip(steps, reached)]
        self._occupied = np.searchsorted(self._keys, occupied)
        self._splines = _spline_matrix(places, np.searchsorted(occupied, keys), (len(occupied), *blocks.nodes))
        self._spectrum = _spectrum(kernel, blocks)

    def at_points(self, weights: Array) -> Array:
        nodes = self._convolve(weights)
        return self._splines @ (nodes if self._blocks.is_single else nodes[self._occupied]).ravel()

    def potential(self, weights: Array) -> Potential:
        """For `weights` of shape (sums, points)."""
        return Potential(self._blocks, self._keys, [self._convolve(row) for row in weights])

    def _convolve(self, weights: Array) -> Array:
        blocks, (rows, columns) = self._blocks, self._blocks.nodes
        waves = fft.rfft((self._splines.T @ weights).reshape(-1, rows, columns), blocks.size[1])
        waves = fft.fft(waves, blocks.size[0], axis=1, overwrite_x=True)
        waves *= self._spectrum
        waves = fft.ifft(waves, axis=1, overwrite_x=True)
        if blocks.is_single:
            return np.ascontiguousarray(fft.irfft(waves[:, :rows], blocks.size[1])[..., :columns])
        padded, nodes = fft.irfft(waves, blocks.size[1]), np.zeros((len(self._keys), rows, columns))
        for step, neighbours in self._neighbours:
            # Each block's result spills over into the eight around it.
            starts = blocks.lead + blocks.shape * step
            theirs = [slice(max(0, -start), min(rows, blocks.size[0] - start)) for start in starts]
            own = [slice(part.start + start, part.stop + start) for part, start in zip(theirs, starts)]
            nodes[neighbours, theirs[0], theirs[1]] += padded[:, own[0], own[1]]
        return nodes


class Potential:
    """Sums that a mesh has made, to be read anywhere within its blocks."""

    def __init__(self, blocks: Blocks, keys: Array, sums: list[Array]) -> None:
        self._blocks, self._keys = blocks, keys
        self._sums = [nodes.reshape(-1, nodes.shape[-1]) for nodes in sums]

    def add_to(self, totals: Array, points: Array) -> Array:
        """Add the first sums to `totals`, of shape (sums, points). Gives which points lie outside the blocks."""
        keys, places = self._blocks.locate(points)
        block = np.minimum(np.searchsorted(self._keys, keys), len(self._keys) - 1)
        is_outside = self._keys[block] != keys
        inside = np.flatnonzero(~is_outside) if is_outside.any() else slice(None)
        places[0] += block * self._blocks.nodes[0]
        places = places[:, inside] + 1
        for total, nodes in zip(totals, self._sums):
            total[inside] += ndimage.map_coordinates(nodes, places, order=3, prefilter=False)
        return is_outside


def _spline_matrix(places: Array, block: Array, shape: tuple[int, ...]) -> sparse.csr_matrix:
    """The weight of each node at each point, as (points, nodes)."""
    cells = places.astype(np.int32)
    ahead = places - cells
    behind = 1 - ahead
    inner = [2 / 3 - part * part * (1 - part / 2) for part in (ahead, behind)]
    down, across = np.stack([behind * behind * behind / 6, *inner, ahead * ahead * ahead / 6], axis=-1)
    steps = np.arange(_STENCIL, dtype=np.int32)
    firsts = (block.astype(np.int32) * shape[1] + cells[0]) * shape[2] + cells[1]
    nodes = firsts[:, None] + (steps[:, None] * shape[2] + steps).ravel()
    starts = np.arange(0, nodes.size + 1, _STENCIL**2, dtype=np.int32)
    weights = np.einsum("pi,pj->pij", down, across)
    return sparse.csr_matrix((weights.ravel(), nodes.ravel(), starts), shape=(len(block), math.prod(shape)))


def _spectrum(kernel: Callable[[Array], Array], blocks: Blocks) -> Array:
    """Of the kernel, less the blur of spreading points onto the nodes and of reading them back."""
    steps = [np.arange(count) for count in blocks.size]
    down, across = (np.minimum(step, len(step) - step) for step in steps)
    quarter = kernel(
        np.sqrt(np.arange(down.max() + 1)[:, None] ** 2 + np.arange(across.max() + 1) ** 2) * blocks.spacing
    )
    spectrum = fft.fft(fft.rfft(quarter[:, across]).real[down], axis=0).real
    angles = [math.tau / len(step) * step[:count] for step, count in zip(steps, spectrum.shape)]
    factors = [9 / (2 + np.cos(angle)) ** 2 for angle in angles]
    if blocks.lead:  # moves the result so that what spills backward does not wrap around
        factors = [factor * np.exp(-1j * blocks.lead * angle) for factor, angle in zip(factors, angles)]
    return spectrum * np.outer(*factors)
