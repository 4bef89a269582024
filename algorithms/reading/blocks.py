"""Targets that are the means over grid cells, or over squares of a given size."""

from __future__ import annotations

from itertools import product
from typing import Any

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.errors import VariogridError
from ...engine.common.wording import tr
from ...engine.core.grid import Grid
from ...engine.core.samples import Targets
from ...engine.supports.support import Support
from ...engine.supports.table import Forms, Supports
from ..framework.inputs import Inputs
from .projection import Projector
from .survey import Survey

_STEPS = np.array(list(product((-3 / 8, -1 / 8, 1 / 8, 3 / 8), repeat=2)))  # where covariates are read, in blocks
_GRAIN = 1 / 256  # cells that differ by less than this share of their size are given one form


class Blocks:
    """Squares of BLOCK_SIZE in the samples' space, or else the cells of `grid`, which is in `crs`."""

    def __init__(self, inputs: Inputs, survey: Survey, grid: Grid, crs: Any) -> None:
        self._survey, self._crs, self._context = survey, crs, inputs.context
        self._cell = np.array([grid.cell_width, grid.cell_height])
        self._size = inputs.optional_number("BLOCK_SIZE")
        if self._size == 0:
            raise VariogridError(
                tr("The block size must be above 0; leave it empty to make each block the size of a cell.")
            )

    def targets(self, points: Array, crs: Any) -> Targets:
        """Blocks centred on these x and y. One whose centre has no covariate has none."""
        centres, space = self._survey.targets(points, crs), self._survey.space
        if self._size is None:
            points, crs = Projector(crs, self._crs, self._context)(points), self._crs
            supports = self._cells(points)
        elif space.uses_chords:
            supports = _alike(self._size * _east_and_north(centres.coordinates))
        else:
            supports = Supports.of(Support.box([self._size] * 2), len(points))
        if centres.covariates is None or (self._size is not None and space.uses_chords):
            return Targets(centres.coordinates, centres.covariates, supports)
        if self._size is None:
            nodes = points[:, None] + _STEPS * self._cell
        else:
            nodes, crs = space.to_layer((centres.coordinates[:, None] + _STEPS * self._size).reshape(-1, 2)), space.crs
        table = self._survey.covariates.at(nodes.reshape(-1, 2), crs)  # type: ignore[union-attr]
        table = table.reshape(len(points), len(_STEPS), table.shape[1])
        means = np.where(np.isfinite(table), table, centres.covariates[:, None]).mean(axis=1)
        return Targets(
            centres.coordinates, np.where(np.isfinite(centres.covariates), means, centres.covariates), supports
        )

    def _cells(self, centres: Array) -> Supports:
        space = self._survey.space
        if self._crs == space.crs and not space.crs.isGeographic():
            return Supports.of(Support.box(self._cell), len(centres))
        locate = space.locator(self._crs)
        # Across the middle half of the cell, which stays clear of the poles.
        edges = [2 * (locate(centres + step) - locate(centres - step)) for step in np.diag(self._cell) / 4]
        return _alike(np.stack(edges, axis=1))


def _alike(edges: Array) -> Supports:
    """From the edges of each block, rounded so that the many that are nearly the same share a form."""
    if not len(edges):
        return Supports.points(0, edges.shape[2])
    edges = np.nan_to_num(edges)
    sizes = np.maximum(np.linalg.norm(edges, axis=2).max(axis=1), 1e-100)
    grains = (_GRAIN * 2 ** np.floor(np.log2(sizes) + 0.1))[:, None, None]
    forms, kinds = np.unique(np.round(edges / grains) * grains + 0.0, axis=0, return_inverse=True)
    return Supports(Forms([Support(np.zeros(edges.shape[2]), form) for form in forms]), kinds.ravel())


def _east_and_north(geocentric: Array) -> Array:
    x, y, z = geocentric.T
    longitude, latitude = np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))
    east = [-np.sin(longitude), np.cos(longitude), np.zeros(len(x))]
    north = [-np.sin(latitude) * np.cos(longitude), -np.sin(latitude) * np.sin(longitude), np.cos(latitude)]
    return np.moveaxis(np.array([east, north]), 2, 0)
