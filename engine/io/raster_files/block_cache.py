"""Keeping rasters from piling up in GDAL's block cache.

GDAL keeps every block that it reads or writes until the cache, 5% of the memory by default, is full. That limit is
shared with all of QGIS, and rasterio cannot flush one file, so a file is closed and opened again instead.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

from ...core.grid import Window
from .dataset import Dataset

CACHED_CELLS = 2**21
# Opening one of these again means scanning its text again.
_TEXT_DRIVERS = ("AAIGrid", "GRASSASCIIGrid", "GSAG", "XYZ")
_TEXT_ALLOWANCE = 16


def blocks_under(window: Window, block_shape: tuple[int, int]) -> list[tuple[int, int]]:
    """The row and column of each block that the window touches."""
    spans = (range(cells.start // size, -(-cells.stop // size)) for cells, size in zip(window.slices, block_shape))
    return [(row, column) for row, column in product(*spans)]


class ReadBlocks:
    """An account of the blocks that reading one file has put in the cache."""

    def __init__(self, dataset: Dataset) -> None:
        self._block_shape, self._columns = dataset.block_shape, dataset.shape[1]
        self._is_interleaved = dataset.is_interleaved
        cells = self._block_shape[0] * self._block_shape[1] * (len(dataset.band_names) if self._is_interleaved else 1)
        self._most = CACHED_CELLS * (_TEXT_ALLOWANCE if dataset.driver in _TEXT_DRIVERS else 1) / cells
        self._places: set[tuple[int, int]] = set()
        self._blocks: set[tuple[int, int, int]] = set()

    def overflow_with(self, window: Window, bands: Sequence[int]) -> bool:
        """Count a read that is about to be made, and say whether the cache should be emptied first."""
        places = blocks_under(window, self._block_shape)
        blocks = {(band, *place) for band in ([0] if self._is_interleaved else bands) for place in places}
        # A file in strips serves a whole row of windows from the same blocks, so they stay until it is done.
        has_moved_on = window.columns == self._columns or not self._places.issuperset(places)
        overflows = len(self._blocks) >= self._most and has_moved_on and not blocks <= self._blocks
        if overflows:
            self._places, self._blocks = set(), set()
        self._places.update(places)
        self._blocks.update(blocks)
        return overflows
