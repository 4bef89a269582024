"""Covariate rasters, read at points in any CRS."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from typing import Any

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr, tr_count
from ...engine.io.raster_files.levels import read_stack
from ...engine.io.raster_files.point_values import raster_moments, sample_raster
from ...engine.rasters.slicing import Block
from ...engine.runtime.progress import warn
from ..framework.crs import crs_of
from ..framework.names import raster_name
from .projection import Projector
from .rasters import open_raster
from .values import Values


class Covariates:
    """One band of each raster layer, by default the first. It holds the files open, and is not thread-safe.

    `in_3d`, points have a z too. A 3D grid is read at that height, and any other raster is the same at every height.
    """

    class_columns: tuple[tuple[int, ...], ...] = ()

    def __init__(self, layers: Sequence[Any], context: Any, bands: Sequence[int] = (), *, in_3d: bool = False) -> None:
        self.names = [raster_name(layer) for layer in layers]
        self._context, self._bands = context, [*bands, *[1] * len(layers)]
        with ExitStack() as files:
            self._rasters = [
                (files.enter_context(open_raster(layer, takes_levels=in_3d)), crs_of(layer)) for layer in layers
            ]
            self._files = files.pop_all()
        self._blocks = [
            Block(reader, reader.grid, name) if in_3d and read_stack(reader.band_names) else None
            for (reader, _), name in zip(self._rasters, self.names)
        ]
        for layer, name, block in list(zip(layers, self.names, self._blocks))[len(bands) :]:
            if layer.bandCount() > 1 and block is None:
                warn(tr('Only the first band of "{name}" was used.', name=name))

    def __len__(self) -> int:
        return len(self.names)

    def __enter__(self) -> Covariates:
        return self

    def __exit__(self, *_: object) -> None:
        self._files.close()

    def at(self, points: Array, crs: Any) -> Array:
        """One column a raster, from the cell that holds each x, y; NaN outside it and on its nodata."""
        table = np.empty((len(points), len(self._rasters)))
        for column, (reader, own_crs) in enumerate(self._rasters):
            places = Projector(crs, own_crs, self._context)(points[:, :2])
            if own_crs.isGeographic():
                west = reader.grid.west
                places = np.column_stack([places[:, 0] - 360 * np.floor((places[:, 0] - west) / 360), places[:, 1]])
            if block := self._blocks[column]:
                table[:, column] = block.at(np.column_stack([places, points[:, 2]]))
            else:
                table[:, column] = self._read(column, places)
        return table

    def _read(self, column: int, places: Array) -> Array:
        return sample_raster(self._rasters[column][0], places, self._bands[column])

    def moments(self) -> list[tuple[float, float]]:
        """The mean and variance of each whole raster."""
        bands = [block.bands if block else [band] for block, band in zip(self._blocks, self._bands)]
        return [raster_moments(reader, own) for (reader, _), own in zip(self._rasters, bands)]

    def columns(self, table: Array, is_wanted: Array) -> list[Values]:
        """Of `table`, as columns that say why a point has no number. Each must serve one of the wanted rows."""
        for name, column in zip(self.names, table.T):
            if is_wanted.any() and np.isnan(column[is_wanted]).all():
                raise VariogridError(
                    tr('The raster "{name}" has no value at any of the points; check its CRS and extent.', name=name)
                )
        return [
            _Sampled(name, column, np.zeros(len(table), dtype=bool), {}) for name, column in zip(self.names, table.T)
        ]


class _Sampled(Values):
    def reasons(self, among: Array) -> list[str]:
        count = int((np.isnan(self.numbers) & among).sum())
        phrase = tr_count(
            '{count} lies outside the raster "{name}" or on a nodata cell',
            '{count} lie outside the raster "{name}" or on nodata cells',
            count,
            name=self.name,
        )
        return [phrase] if count else []
