"""Moving-window filters and bicubic refinement. Nodata stays nodata, and no value crosses it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import ClassVar

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import ndimage

from ..common.arrays import Array, slices
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.grid import MAXIMUM_CELLS, Grid, Window
from ..io.raster_files.reader import RasterReader
from ..runtime.parallel import parallel_map
from ..runtime.progress import advance, checkpoint

_VALUES_AT_ONCE = 2**21


@dataclass(frozen=True)
class Filter:
    """The "gaussian", "mean" or "median" of a square window that reaches `radius` cells from its centre.

    The Gaussian's standard deviation is a third of the radius. Only cells joined to the centre count: see `_joined`.
    """

    kind: str
    radius: int
    factor: ClassVar[int] = 1

    def apply(self, padded: Array) -> Array:
        """The result for all but the margin of `radius` cells."""
        inner, side = (slice(self.radius, -self.radius),) * 2, 2 * self.radius + 1
        is_empty = np.isnan(padded)
        is_near_nodata = ndimage.maximum_filter(is_empty, side)[inner]
        windows = sliding_window_view(padded, (side, side))
        offsets = np.arange(-self.radius, self.radius + 1)
        weights = np.exp(-0.5 * (3 * offsets / self.radius) ** 2) if self.kind == "gaussian" else np.ones(side)
        weights /= weights.sum()
        if self.kind == "median":
            result = np.full(is_near_nodata.shape, np.nan)
            for cells in _batches(~is_near_nodata, side**2):
                result[cells] = np.partition(windows[cells].reshape(-1, side**2), side**2 // 2)[:, side**2 // 2]
        else:
            result = ndimage.correlate1d(ndimage.correlate1d(padded, weights, 0), weights, 1)[inner]
        for cells in _batches(is_near_nodata & ~is_empty[inner], side**2):
            values = windows[cells]
            counts = _joined(~np.isnan(values)).reshape(len(values), -1)
            values = values.reshape(counts.shape)
            if self.kind == "median":
                result[cells] = _medians(values, counts)
            else:
                shares = counts * np.outer(weights, weights).ravel()
                result[cells] = (np.where(counts, values, 0) * shares).sum(axis=1) / shares.sum(axis=1)
        return result


@dataclass(frozen=True)
class Refinement:
    """Cubic convolution (Keys, a = -1/2) onto cells `factor` times smaller, along rows and then along columns.

    Past the end of a run of valid cells the values continue in a straight line, so planes stay planes.
    """

    factor: int
    radius: ClassVar[int] = 2

    def apply(self, padded: Array) -> Array:
        """The result for all but the margin of `radius` cells."""
        return self._split_rows(self._split_rows(padded.T).T)

    def _split_rows(self, padded: Array) -> Array:
        far_before, before, own, after, far_after = (padded[shift : len(padded) - 4 + shift] for shift in range(5))
        before, far_before, after, far_after = (
            *_continued(after, own, before, far_before),
            *_continued(before, own, after, far_after),
        )
        parts = []
        for offset in (np.arange(self.factor) + 0.5) / self.factor - 0.5:
            behind, near, far = (before, after, far_after) if offset > 0 else (after, before, far_before)
            t = abs(offset)
            weights = -t * (1 - t) ** 2 / 2, t * (1 + 4 * t - 3 * t**2) / 2, -(t**2) * (1 - t) / 2
            parts.append(own + sum(weight * (other - own) for weight, other in zip(weights, (behind, near, far))))
        return np.stack(parts, axis=1).reshape(-1, padded.shape[1])


def refined_grid(grid: Grid, factor: int) -> Grid:
    if grid.cells * factor**2 > MAXIMUM_CELLS:
        raise VariogridError(
            tr(
                "Refining by {factor} gives over 2 billion cells; use at most {most}, or clip the raster first.",
                factor=factor,
                most=int((MAXIMUM_CELLS / grid.cells) ** 0.5),
            )
        )
    sizes = grid.cell_width / factor, grid.cell_height / factor
    return Grid(grid.west, grid.north, *sizes, grid.columns * factor, grid.rows * factor, grid.crs)


def smoothed(reader: RasterReader, method: Filter | Refinement) -> Iterator[tuple[int, Window, Array]]:
    """Each band, window of the result and its values, computed in parallel."""
    bands, windows = range(1, len(reader.band_names) + 1), reader.grid.windows()
    results = parallel_map(
        method.apply, (_padded(reader, window, band, method.radius) for band, window in product(bands, windows))
    )
    for done, (values, (band, window)) in enumerate(zip(results, product(bands, windows)), start=1):
        yield band, Window(*(cells * method.factor for cells in window)), values
        advance(done / (len(bands) * len(windows)))


def _padded(reader: RasterReader, window: Window, band: int, margin: int) -> Array:
    """The window and a margin around it, which is nodata outside the raster."""
    start, stop = np.array(window[:2]) - margin, np.add(window[:2], window.shape) + margin
    first, last = np.maximum(start, 0), np.minimum(stop, reader.grid.shape)
    values = reader.read(Window(*first.tolist(), *(last - first).tolist()), band)
    return np.pad(values, np.column_stack([first - start, stop - last]), constant_values=np.nan)


def _batches(chosen: Array, values_each: int) -> Iterator[tuple[Array, Array]]:
    rows, columns = np.nonzero(chosen)
    for batch in slices(len(rows), _VALUES_AT_ONCE // values_each):
        checkpoint()
        yield rows[batch], columns[batch]


def _joined(is_valid: Array) -> Array:
    """Which cells of each window a path of valid cells reaches from the centre, by side steps that never turn back."""
    valid = np.ascontiguousarray(np.moveaxis(is_valid, 0, -1))  # batch last, so each step is one vector operation
    radius = len(valid) // 2
    quarters = [np.s_[radius::down, radius::across] for down, across in product((1, -1), repeat=2)]
    reached = np.stack([valid[quarter] for quarter in quarters], axis=2)
    reached[0] = np.logical_and.accumulate(reached[0])
    reached[:, 0] = np.logical_and.accumulate(reached[:, 0])
    for row, column in product(range(1, radius + 1), repeat=2):
        reached[row, column] &= reached[row - 1, column] | reached[row, column - 1]
    for index, quarter in enumerate(quarters):
        valid[quarter] = reached[:, :, index]
    return np.ascontiguousarray(np.moveaxis(valid, -1, 0))


def _medians(values: Array, counts: Array) -> Array:
    ordered, sizes = np.sort(np.where(counts, values, np.inf)), counts.sum(axis=1, keepdims=True)
    return np.take_along_axis(ordered, np.hstack([(sizes - 1) // 2, sizes // 2]), axis=1).mean(axis=1)


def _continued(behind: Array, own: Array, near: Array, far: Array) -> tuple[Array, Array]:
    """The next two values on one side of `own`, extrapolated from where nodata begins."""
    is_cut = np.isnan(near)
    near = np.where(is_cut, np.where(np.isnan(behind), own, 2 * own - behind), near)
    return near, np.where(is_cut | np.isnan(far), 2 * near - own, far)
