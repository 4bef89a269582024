"""Minimum curvature with tension (Smith and Wessel, 1990): a plate on a grid, held at the samples."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ...common.arrays import Array, slices
from ...common.errors import VariogridError
from ...common.wording import tr, tr_count
from ...core.estimator import Method, Prediction, Surface
from ...core.grid import Grid
from ...core.hiding import Hiding
from ...core.samples import Samples, Targets
from ...mapping.area import MapArea
from ...runtime.memory import memory_budget
from ...runtime.parallel import parallel_map
from ...runtime.progress import inform, warn
from ...search.barriers.visibility import Barriers
from ...search.finder import NeighbourFinder
from ...search.settings import Search
from ..extremes import Extremes
from ..plane import THINNEST, cross, refuse_collinear
from .mesh import Mesh
from .multigrid import solve_plate
from .plate import plate_scales
from .plate_spline import plate_at_origins

_BYTES_PER_NODE = {False: 700, True: 1300}  # without and with barriers
_PROBES_ALONG = 33
_FEWEST_NODES = 4  # along each side
_CLOSEST = 0.4999  # cells; the grid cannot follow a difference between samples any closer
_TOLERANCE = 5e-6  # of the values' range
_NOTABLE_MISFIT = 1e-3
_VALIDATION_NEIGHBOURS = 48
_REFITTED_CELLS = 400_000  # over all the folds of a validation like the map
_CELLS_A_RADIUS = 6


@dataclass(frozen=True)
class MinimumCurvature(Method):
    """An elastic plate held at the samples (Smith and Wessel, 1990), and cut along any `barriers`.

    `tension` runs from 0, the smoothest surface, to 1, which has no peak or pit but at a sample. It is solved at the
    centres of `grid`, whose cells are square and which is widened to hold all the samples. Without one, the samples get
    a grid of about 500 cells along their longer side.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> method = MinimumCurvature(grid=Grid.covering((0, 0, 100, 100), 10))
    >>> method.fit(samples).predict([[50, 25]]).estimate.round(3).tolist()
    [2.0]
    """

    tension: float = 0.0
    grid: Grid | None = None
    barriers: Barriers | None = None

    works_in_3d: ClassVar[bool] = False

    def __post_init__(self) -> None:
        if not 0 <= self.tension <= 1:
            raise VariogridError(tr("The tension must be from 0 to 1."))
        if self.grid is not None and not math.isclose(self.grid.cell_width, self.grid.cell_height):
            raise VariogridError(tr("Minimum curvature needs square cells; use a grid whose cells are square."))

    @property
    def minimum_samples(self) -> int:
        return 3

    def _build(self, samples: Samples) -> Surface:
        refuse_collinear(samples.coordinates)
        corners = np.r_[samples.coordinates.min(axis=0), samples.coordinates.max(axis=0)]
        grid = solving_grid(self.grid or Grid.covering(tuple(corners)), samples.coordinates, self.barriers is not None)
        return MinimumCurvatureSurface(replace(self, grid=grid), samples, Mesh(grid, self.barriers))


def grid_in_space(area: MapArea) -> Grid:
    """The map's own grid if it is in the samples' space; otherwise square cells there, as fine and as far-reaching."""
    grid = area.grid
    rows, columns = (np.linspace(0, count - 1, _PROBES_ALONG) + 0.5 for count in grid.shape)
    centres = np.array(
        [(grid.west + x * grid.cell_width, grid.north - y * grid.cell_height) for y in rows for x in columns]
    )
    places = area.locate(centres).coordinates
    if np.array_equal(places, centres) and math.isclose(grid.cell_width, grid.cell_height):
        return replace(grid, crs="")
    steps = (area.locate(centres + step).coordinates - places for step in np.diag([grid.cell_width, grid.cell_height]))
    cell_areas = np.abs(cross(*steps))
    exists = cell_areas > 0
    if not exists.any():
        raise VariogridError(tr("All the points lie outside the map; check the extent and its CRS."))
    size = float(np.sqrt(np.median(cell_areas[exists])))
    return Grid.covering((*(places[exists].min(axis=0) - size / 2), *(places[exists].max(axis=0) + size / 2)), size)


def solving_grid(grid: Grid, points: Array, has_barriers: bool, cell_size: float | None = None) -> Grid:
    """`grid` with as many more cells as hold `points`, if they fit in memory.

    `cell_size` is the size that the user knows these cells by, if it is in other units.
    """
    size, (west, south, east, north) = grid.cell_width, grid.bounds
    beyond = np.r_[(west, south) - points.min(axis=0), points.max(axis=0) - (east, north)] / size
    left, below, right, above = (max(0, math.ceil(cells - 1e-6)) for cells in beyond)
    columns, rows = (max(_FEWEST_NODES, count) for count in (left + grid.columns + right, above + grid.rows + below))
    most = memory_budget() // _BYTES_PER_NODE[has_barriers]
    if columns * rows > most:
        least = (cell_size or size) * math.sqrt(columns * rows / most) * 1.02
        step = 10.0 ** (math.floor(math.log10(least)) - 1)
        raise VariogridError(
            tr(
                "Minimum curvature needs {columns} x {rows} cells at once to cover the map and all the points, but "
                "this computer has memory for about {most}; try a cell size of {suggestion}, or use a spline.",
                columns=columns,
                rows=rows,
                most=int(float(f"{most:.2g}")),
                suggestion=math.ceil(least / step) * step,
            )
        )
    return replace(grid, west=west - left * size, north=north + above * size, columns=columns, rows=rows)


class MinimumCurvatureSurface(Surface):
    """Samples too close for the grid form a group, whose mean it honours. A plane is taken out first, and put back."""

    method: MinimumCurvature
    leave_one_out_limit = 3000

    def __init__(self, method: MinimumCurvature, samples: Samples, mesh: Mesh) -> None:
        super().__init__(method, samples)
        self._mesh = mesh
        self._extremes = Extremes(samples.values)
        places = mesh.places(samples.coordinates)
        homes = mesh.homes(places)
        self._used = self._keep_those_with_homes(homes)
        self._table = np.column_stack([places, samples.values])
        self._groups = np.full(len(samples), -1)
        self._groups[self._used], homes = self._group(self._table[self._used], homes[self._used])
        self._counts, self._means = _means(self._groups[self._used], self._table[self._used])
        if len(homes) < len(self._used):
            inform(
                tr(
                    "Points in the same cell, or under half a cell apart, were averaged, leaving {count}.",
                    count=len(homes),
                )
            )
        self._nodes = self._solve(homes)

    def refit(self, samples: Samples) -> Surface:
        refuse_collinear(samples.coordinates)
        return MinimumCurvatureSurface(self.method, samples, self._mesh)

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        mesh = self._mesh
        places = mesh.places(targets.coordinates)
        homes = mesh.homes(places)
        estimate = np.where(homes < 0, np.nan, self._nodes[homes])
        between = np.flatnonzero(np.isfinite(estimate) & (np.abs(places - mesh.node_places(homes)) > 1e-7).any(axis=1))
        estimate[between] = mesh.sampling(places[between], homes[between]) @ self._nodes
        is_beyond = ((places < -1) | (places > mesh.grid.shape)).any(axis=1) & np.isfinite(estimate)
        return Prediction(
            estimate,
            gaps=+Counter({tr("barriers block the way to every point"): int(np.isnan(estimate).sum())}),
            remarks=self._extremes.remarks(estimate)
            + Counter({tr("the surface was extended in a straight line beyond the grid"): int(is_beyond.sum())}),
        )

    def leave_one_out(self, rows: Array) -> Prediction:
        """From the nearest groups, by the spline that obeys the same equation: a solve for each would take hours."""
        inform(
            tr(
                "Leave-one-out validation uses a spline that approximates this surface. To validate the grid itself, "
                "choose K-fold."
            )
        )
        mesh, search = self._mesh, Search(_VALIDATION_NEIGHBOURS, barriers=self.method.barriers)
        finder = NeighbourFinder(search, mesh.coordinates(self._means[:, :2]))

        def estimate(chunk: Array) -> Prediction:
            own, table = self._groups[rows[chunk]], self._table[rows[chunk]]
            others = np.vstack([found.rows for _, found in finder.batches(mesh.coordinates(table[:, :2]), own)])
            left = self._counts[own, None] - 1
            rest_of_own = self._means[own] + (self._means[own] - table) / np.maximum(left, 1)
            sets = np.concatenate([rest_of_own[:, None], self._means.take(others, 0, mode="clip")], axis=1)
            sets -= table[:, None]
            sets[..., 2] -= sets[..., :2] @ self._slope
            present = np.column_stack([left > 0, others < len(self._means)])
            errors = plate_at_origins(sets, present, table[:, :2], mesh.grid.shape, self.method.tension)
            return Prediction(table[:, 2] + errors)

        usable = np.flatnonzero(self._groups[rows] >= 0)
        chunks = [usable[part] for part in slices(len(usable), 128)]
        estimates = Prediction.assemble(len(rows), zip(chunks, parallel_map(estimate, chunks)), False).estimate
        return Prediction.left_out(estimates)

    def affordable(self, hiding: Hiding) -> Hiding:
        return hiding.limited(
            self.leave_one_out_limit, int(np.clip(_REFITTED_CELLS // self._coarser(hiding).cells, 6, 24))
        )

    def _hide_around(self, hiding: Hiding) -> Prediction:
        coarser = replace(self.method, grid=self._coarser(hiding))
        return self._without(list(hiding.folds()), hiding.rows, coarser.fit_merged)

    def _coarser(self, hiding: Hiding) -> Grid:
        """Each fold solves a grid anew, and a few cells across a hole are enough."""
        grid, radii = self._mesh.grid, (hiding.radii + hiding.reaches)[hiding.reaches > 0] / 2
        return grid.coarsened(max(1, int(np.median(radii) / (_CELLS_A_RADIUS * grid.cell_width))) if len(radii) else 1)

    def _keep_those_with_homes(self, homes: Array) -> Array:
        used = np.flatnonzero(homes >= 0)
        if not len(used):
            raise VariogridError(tr("Barriers shut every point off from the nearest cells; use smaller cells."))
        if len(used) < len(homes):
            warn(
                tr_count(
                    "{count} point was not used: barriers shut it off from the nearest cells; use smaller cells.",
                    "{count} points were not used: barriers shut them off from the nearest cells; use smaller cells.",
                    len(homes) - len(used),
                )
            )
        return used

    def _group(self, table: Array, homes: Array) -> tuple[Array, Array]:
        """Each sample's group, and each group's home: of its members' homes, the nearest to their mean."""
        mesh = self._mesh
        nodes, cells = np.unique(homes, return_inverse=True)
        centres = _means(cells, table)[1][:, :2]
        pairs = cKDTree(centres, balanced_tree=False).query_pairs(_CLOSEST, output_type="ndarray")
        if mesh.barriers is not None:
            pairs = pairs[~mesh.barriers.hides(*(mesh.coordinates(mesh.node_places(nodes[end])) for end in pairs.T))]
            pairs = pairs[np.equal(*mesh.compartments[nodes[pairs.T]])]
        links = sparse.csr_matrix((np.ones(len(pairs)), tuple(pairs.T)), shape=(len(nodes),) * 2)
        merged = connected_components(links, directed=False)[1]
        offsets = mesh.node_places(nodes) - _means(merged[cells], table)[1][merged, :2]
        order = np.lexsort((np.round((offsets**2).sum(axis=1), 5), merged))
        return merged[cells], nodes[order[np.flatnonzero(np.diff(merged[order], prepend=-1))]]

    def _solve(self, homes: Array) -> Array:
        """NaN in the compartments without a sample. Each other has its own level, so a step does not tilt the plane."""
        mesh, compartments = self._mesh, self._mesh.compartments
        occupied, members = np.unique(compartments[homes], return_inverse=True)
        centres = _means(members, self._means)[1]
        offsets = self._means - centres[members]
        self._slope = np.linalg.lstsq(np.round(offsets[:, :2], 9), offsets[:, 2], rcond=THINNEST)[0]
        levels = np.full(int(compartments.max()) + 1, np.nan)
        levels[occupied] = centres[:, 2] - centres[:, :2] @ self._slope
        down, across = (np.arange(count) * slope for count, slope in zip(mesh.grid.shape, self._slope))
        nodes = levels[compartments] + (down[:, None] + across).ravel()
        is_used = np.isfinite(nodes)
        sampling = mesh.sampling(self._means[:, :2], homes)
        residuals = self._means[:, 2] - sampling @ nodes
        tolerance = _TOLERANCE * np.ptp(self.samples.values)
        if np.abs(residuals).max() > tolerance > 0:
            scales = plate_scales(mesh, self.method.tension, is_used)
            nodes[is_used] += solve_plate(scales, sampling[:, is_used], residuals, tolerance)
        misfits = np.abs(sampling @ nodes - self._means[:, 2])
        if missed := int(np.count_nonzero(misfits > (_NOTABLE_MISFIT * np.ptp(self.samples.values) or np.inf))):
            inform(
                tr_count(
                    "The map differs by {misfit} from {count} point that is very close to others; smaller cells would "
                    "follow it better.",
                    "The map differs by up to {misfit} from {count} points that are very close to others; smaller "
                    "cells would follow them better.",
                    missed,
                    misfit=misfits.max(),
                )
            )
        return nodes


def _means(groups: Array, table: Array) -> tuple[Array, Array]:
    """The size of each group, and its mean of each column."""
    counts = np.bincount(groups)
    return counts, np.column_stack([np.bincount(groups, column) / counts for column in table.T])
