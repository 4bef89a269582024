"""Rasters of several bands that are written together, with a preview of each band."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import NamedTuple

from ..common.arrays import Array
from ..core.grid import Grid, Window
from ..core.preview import Preview
from ..io.raster_files.writing import RasterWriter, create_raster

MOST_PREVIEWS = 6  # bands of one raster


class Bands(NamedTuple):
    """A raster whose `path` is None is only previewed."""

    path: Path | None
    names: Sequence[str]
    metadata: Mapping[str, str] | None


class BandWriter:
    """`previews` holds those of the first bands of each raster."""

    def __init__(self, writers: Mapping[str, RasterWriter], previews: dict[str, list[Preview]]) -> None:
        self._writers, self.previews = writers, previews

    def write(self, window: Window, maps: Mapping[str, Array]) -> None:
        """Each map is (bands, cells of the window). One that belongs to no raster is passed over."""
        for name in self.previews:
            for band, values in enumerate(maps[name].reshape(-1, *window.shape), start=1):
                self.write_band(name, band, window, values)

    def write_band(self, name: str, band: int, window: Window, values: Array) -> None:
        for preview in self.previews[name][band - 1 : band]:
            preview.write(window, values)
        if name in self._writers:
            self._writers[name].write(window, values, band)


@contextmanager
def writing_bands(
    grid: Grid, rasters: Mapping[str, Bands], data_type: str, shown: int = MOST_PREVIEWS
) -> Iterator[BandWriter]:
    """The first `shown` bands of each raster get a preview."""
    with ExitStack() as stack:
        writers = {
            name: stack.enter_context(create_raster(raster.path, grid, raster.names, data_type, raster.metadata))
            for name, raster in rasters.items()
            if raster.path is not None
        }
        previews = {name: [Preview(grid) for _ in raster.names[:shown]] for name, raster in rasters.items()}
        yield BandWriter(writers, previews)
