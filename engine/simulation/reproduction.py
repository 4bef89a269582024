"""How well the first realisations reproduce the histogram and the variogram."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, seeded_subset
from ..core.grid import Grid
from .nodes import Nodes
from .simulator import Batch, Simulator

MOST_CHECKED = 30  # realisations

_CELLS = 10_000
_LAGS = 14
_FEWEST_PAIRS = 0.25  # for each cell; a lag that fits in less of the map tells only of its corners


class Curves(NamedTuple):
    """Along one direction: each lag's length, the model there, and one row of semivariances a realisation.

    The vertical has no `azimuth`.
    """

    azimuth: float | None
    distance: Array
    model: Array
    realised: Array


class Reproduction:
    """Keeps a seeded subset of the cells of each realisation it is shown, and their variograms.

    The directions are along and across the model's anisotropy, and the model is taken at the very lags measured.
    """

    def __init__(self, simulator: Simulator, nodes: Nodes, grid: Grid) -> None:
        self._model, self._nodes, self._grid = simulator.models[simulator.central], nodes, grid
        self._probes = seeded_subset(len(nodes.cells), _CELLS, 0)
        structure = self._model.dominant
        major = structure.angles[0] if structure is not None and not structure.is_isotropic(2) else 0.0
        self._pairs: dict[float | None, list[tuple[Array, Array]]] = {
            azimuth % 180: self._pairs_along(azimuth) for azimuth in (major, major + 90)
        }
        if levels := int(nodes.cells.max(initial=0)) // grid.cells:
            steps = np.unique(np.ceil(np.linspace(0, 1, _LAGS + 1)[1:] ** 1.5 * levels / 2).astype(int))
            self._pairs[None] = [pair for up in steps.tolist() if len((pair := self._pairs_at(0, 0, up))[0])]
        self._gammas: dict[float | None, list[list[float]]] = {azimuth: [] for azimuth in self._pairs}
        self.values: list[Array] = []
        self._samples = simulator.samples

    def add(self, batch: Batch) -> None:
        for values, modelled in list(zip(*batch))[: MOST_CHECKED - len(self.values)]:
            self.values.append(values[self._probes])
            field = modelled.astype(float)
            for azimuth, lags in self._pairs.items():
                self._gammas[azimuth].append([np.mean((field[one] - field[other]) ** 2) / 2 for one, other in lags])

    def mean_by_ground(self) -> float:
        """Of the samples, each weighted by the cells that it is the nearest to."""
        nearest = cKDTree(self._samples.coordinates, balanced_tree=False).query(self._nodes.points[self._probes])[1]
        return float(self._samples.values[nearest].mean())

    def variograms(self) -> list[Curves]:
        curves = []
        for azimuth, lags in self._pairs.items():
            vectors = [self._nodes.points[other] - self._nodes.points[one] for one, other in lags]
            distance = np.array([np.linalg.norm(vector, axis=1).mean() for vector in vectors])
            model = np.array([self._model.gamma(vector).mean() for vector in vectors])
            curves += [Curves(azimuth, distance, model, np.array(self._gammas[azimuth]))] if lags else []
        return curves

    def _pairs_along(self, azimuth: float) -> list[tuple[Array, Array]]:
        """For each lag, the nodes at its two ends: out to half the grid, or to one and a half ranges."""
        grid = self._grid
        sizes = np.array([self._step_length(1, 0), self._step_length(0, 1)])
        cells_per_length = np.array([-math.cos(math.radians(azimuth)), math.sin(math.radians(azimuth))]) / sizes
        longest = 1.5 * max((structure.axes[0] for structure in self._model.continuous), default=math.inf)
        reach = min(max(longest, 6 * sizes.max()), 0.5 / (np.abs(cells_per_length) / grid.shape).max())
        offsets = np.round(np.outer(np.linspace(0, 1, _LAGS + 1)[1:] ** 1.5 * reach, cells_per_length)).astype(int)
        pairs = (self._pairs_at(*offset) for offset in dict.fromkeys(map(tuple, offsets.tolist())) if any(offset))
        return [pair for pair in pairs if len(pair[0]) >= _FEWEST_PAIRS * len(self._probes)]

    def _pairs_at(self, down: int, right: int, up: int = 0) -> tuple[Array, Array]:
        cells, (rows, columns) = self._nodes.cells, self._grid.shape
        row, column = np.divmod(cells[self._probes] % self._grid.cells, columns)
        wanted = cells[self._probes] + (up * rows + down) * columns + right
        found = np.minimum(np.searchsorted(cells, wanted), len(cells) - 1)
        exists = (cells[found] == wanted) & ((column + right) // columns == 0) & ((row + down) // rows == 0)
        return self._probes[exists], found[exists]

    def _step_length(self, down: int, right: int) -> float:
        """Of one cell, in the samples' space, which need not be the grid's."""
        one, other = (self._nodes.points[ends] for ends in self._pairs_at(down, right))
        return float(np.median(np.linalg.norm(other - one, axis=1))) if len(one) else self._grid.cell_width
