"""Rasters of several bands that are written together, with a preview of each band."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import NamedTuple

from ..common.arrays import Array
from ..core.grid import Grid, Window
from ..core.preview import Preview
from ..io.raster_files.levels import stack_names
from ..io.raster_files.writing import RasterWriter, create_raster
from .levels import Levels

MOST_PREVIEWS = 6  # bands of one raster


class Bands(NamedTuple):
    """A raster whose `path` is None is only previewed."""

    path: Path | None
    names: Sequence[str]
    metadata: Mapping[str, str] | None


class BandWriter:
    """`previews` holds those of the first maps of each raster. With `levels`, each map has a band for every level."""

    def __init__(
        self, writers: Mapping[str, RasterWriter], previews: dict[str, list[Preview]], levels: Levels | None
    ) -> None:
        self._writers, self.previews = writers, previews
        self._count, self._shown = (levels.count, levels.shown) if levels else (1, 0)

    def write(self, window: Window, maps: Mapping[str, Array], level: int = 0) -> None:
        """Each is (maps, cells of the window). One that belongs to no raster is passed over."""
        for name in self.previews:
            for band, values in enumerate(maps[name].reshape(-1, *window.shape), start=1):
                self.write_band(name, band, window, values, level)

    def write_band(self, name: str, band: int, window: Window, values: Array, level: int = 0) -> None:
        for preview in self.previews[name][band - 1 : band]:
            preview.write(window, values) if level == self._shown else preview.widen(values)
            if self._count > 1:
                preview.sample(values)
        if name in self._writers:
            self._writers[name].write(window, values, (band - 1) * self._count + level + 1)


@contextmanager
def writing_bands(
    grid: Grid, rasters: Mapping[str, Bands], data_type: str, shown: int = MOST_PREVIEWS, levels: Levels | None = None
) -> Iterator[BandWriter]:
    """The first `shown` maps of each raster get a preview."""
    with ExitStack() as stack:
        writers = {}
        for name, (path, names, metadata) in rasters.items():
            if path is not None:
                names = stack_names(names, levels.heights) if levels else names
                writers[name] = stack.enter_context(create_raster(path, grid, names, data_type, metadata))
        previews = {name: [Preview(grid) for _ in raster.names[:shown]] for name, raster in rasters.items()}
        yield BandWriter(writers, previews, levels)
