"""The cells to be computed, and the tiled runner that computes them."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable, NamedTuple, TypeVar

import numpy as np

from ..common.arrays import Array, seeded_subset
from ..core.grid import Grid, Window
from ..core.preview import preview_step
from ..core.samples import Targets
from ..runtime.cluster import distributed_map
from ..runtime.progress import advance, checkpoint
from .levels import Levels

Result = TypeVar("Result")

_PLACES = 2000


class Tile(NamedTuple):
    """`cells` are those of the window, in reading order, that the mask keeps."""

    window: Window
    cells: Array | slice

    def spread(self, values: Array) -> Array:
        """Lay one value a kept cell out over the window, with NaN elsewhere."""
        whole = np.full(self.window.rows * self.window.columns, np.nan)
        whole[self.cells] = values
        return whole.reshape(self.window.shape)


@dataclass(frozen=True)
class MapArea:
    """`keeps` says which cell centres to compute, and `locate` turns them into targets in the samples' space.

    With `levels` the cells are in three dimensions: `locate` then places them in plan, and `covariates_at` takes x, y
    and z. All three run in the calling thread only.
    """

    grid: Grid
    keeps: Callable[[Array], Array] | None = None
    locate: Callable[[Array], Targets] = Targets
    levels: Levels | None = None
    covariates_at: Callable[[Array], Array] | None = None

    @property
    def level_count(self) -> int:
        return self.levels.count if self.levels else 1

    def coarsened(self, most_along: int) -> MapArea:
        """The same area in larger cells, at most this many along its longer side."""
        return replace(self, grid=self.grid.coarsened(preview_step(self.grid, most_along)))

    def has_cells(self) -> bool:
        if self.keeps is None:
            return True
        for window in self.grid.windows():
            checkpoint()
            if self.keeps(self.grid.centres(window)).any():
                return True
        return False

    def some_places(self) -> Array:
        """A seeded sample of the cells that it keeps, as coordinates in the samples' space."""
        generator, grid = np.random.default_rng(0), self.grid
        for count in (_PLACES, 10 * _PLACES, 100 * _PLACES):  # a mask may keep very few
            rows, columns = np.divmod(np.unique(generator.integers(grid.cells, size=count)), grid.columns)
            x, y = grid.west + (columns + 0.5) * grid.cell_width, grid.north - (rows + 0.5) * grid.cell_height
            centres = np.column_stack([x, y])
            centres = centres if self.keeps is None else centres[self.keeps(centres)]
            if len(centres) > _PLACES / 4:
                break
        places = self.locate(centres[seeded_subset(len(centres), _PLACES, 0)]).coordinates
        if self.levels is None:
            return places
        return np.column_stack([places, np.random.default_rng(0).choice(self.levels.heights, len(places))])

    def tile(self, window: Window) -> tuple[Tile, Array]:
        """With the centres of the cells that it keeps."""
        centres = self.grid.centres(window)
        tile = Tile(window, slice(None) if self.keeps is None else np.flatnonzero(self.keeps(centres)))
        return tile, centres[tile.cells]

    def compute(self, function: Callable[[Targets], Result]) -> Iterator[tuple[Tile, Result]]:
        """Apply `function` to each tile's targets (there may be none), in parallel, with progress."""
        windows = self.grid.windows()
        started: deque[Tile] = deque()

        def jobs() -> Iterator[Targets]:
            for window in windows:
                tile, centres = self.tile(window)
                started.append(tile)
                yield self.locate(centres)

        for done, result in enumerate(distributed_map(function, jobs()), start=1):
            yield started.popleft(), result
            advance(done / len(windows))
