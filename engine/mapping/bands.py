"""Rasters of several bands that are written together, with a preview of each band."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import NamedTuple

from ..common.arrays import Array
from ..core.grid import Grid, Window
from ..io.raster_files.raster import RasterWriter, create_raster
from .preview import Preview

MOST_PREVIEWS = 6  # bands of one raster


class Bands(NamedTuple):
    """A raster whose `path` is None is only previewed."""

    path: Path | None
    names: Sequence[str]
    metadata: Mapping[str, str]


class BandWriter:
    """`previews` holds those of the first bands of each raster."""

    def __init__(self, writers: Mapping[str, RasterWriter], previews: dict[str, list[Preview]]) -> None:
        self._writers, self.previews = writers, previews

    def write(self, window: Window, maps: Mapping[str, Array]) -> None:
        """Each map is (bands, cells of the window). One that belongs to no raster is passed over."""
        for name, previews in self.previews.items():
            for band, values in enumerate(maps[name].reshape(-1, *window.shape)):
                if band < len(previews):
                    previews[band].write(window, values)
                if name in self._writers:
                    self._writers[name].write(window, values, band + 1)


@contextmanager
def writing_bands(grid: Grid, rasters: Mapping[str, Bands], data_type: str) -> Iterator[BandWriter]:
    with ExitStack() as stack:
        writers = {
            name: stack.enter_context(create_raster(raster.path, grid, raster.names, data_type, raster.metadata))
            for name, raster in rasters.items()
            if raster.path is not None
        }
        previews = {name: [Preview(grid) for _ in raster.names[:MOST_PREVIEWS]] for name, raster in rasters.items()}
        yield BandWriter(writers, previews)
