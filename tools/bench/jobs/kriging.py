"""Ordinary kriging with its standard error, beside gstat, SAGA and PyKrige."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ....engine.common.arrays import Array
from ....engine.core.grid import Grid
from ..harness import (
    GSTAT_MODEL,
    MODEL,
    SIDE,
    Bench,
    added_megabytes,
    clustered_points,
    grid_parameters,
    gstat_grid,
    median_seconds,
    read_band,
    saga_grid,
    survey_lines,
    uniform_points,
    values_at,
)


def run(bench: Bench) -> None:
    points = uniform_points(10_000)
    with added_megabytes() as memory:
        first = _Job(bench, "10,000 points", points, 16)
    bench.at_most("Memory added to QGIS, MB", memory[0], 300)
    first.beside_gstat(12)
    first.beside_saga(8)
    first.beside_pykrige(8)
    _Job(bench, "10,000 points", points, 32).beside_gstat(7)
    _Job(bench, "100,000 points", uniform_points(100_000), 16).beside_gstat(12)
    _Job(bench, "10,000 clustered points", clustered_points(10_000), 16).beside_gstat(12)
    _Job(bench, "10,000 points on survey lines", survey_lines(10_000), 16).beside_gstat(12)
    _Job(bench, "1000 points", uniform_points(1000), 0, cells_along=500).beside_pykrige(7)


class _Job:
    """Times Variogrid when made. Each peer must then give the same map."""

    def __init__(self, bench: Bench, name: str, points: Array, neighbours: int, cells_along: int = 1000) -> None:
        self._bench, self._points, self._neighbours, self._cells_along = bench, points, neighbours, cells_along
        self._name = f"Kriging, {name}, {neighbours or 'all'} neighbours, {cells_along} x {cells_along}"
        files = {"OUTPUT": bench.path("estimate.tif"), "OUTPUT_STD_ERROR": bench.path("std_error.tif")}
        source = bench.save_points("points", points, value=values_at(points))
        settings = {"FIELD": "value", "MODEL": MODEL, "MAX_POINTS": neighbours, "VALIDATION": 3}
        self._seconds = bench.time("kriging", {"INPUT": source, **settings, **files, **grid_parameters(cells_along)})
        self._maps = np.array([read_band(file) for file in files.values()])

    def beside_gstat(self, goal: float) -> None:
        seconds, maps = self._bench.gstat(
            f'p <- points("points"); g <- {gstat_grid(self._cells_along)}',
            f"krige(value ~ 1, p, g, {GSTAT_MODEL}, nmax = {self._neighbours}, debug.level = 0)",
            "result$var1.pred, sqrt(result$var1.var)",
        )
        self._report("gstat", seconds, goal, maps)

    def beside_saga(self, goal: float) -> None:
        bench = self._bench
        bench.command(["ogr2ogr", "points.shp", "points.gpkg"])
        words = (
            f"saga_cmd -f=q statistics_kriging 0 -POINTS points.shp -FIELD value {saga_grid(self._cells_along)} "
            "-VAR_MODEL 0.1+ifelse(gt(x,2000),1,1.5*x/2000-0.5*(x/2000)^3) -VAR_MAXDIST 100 -VAR_NSKIP 10 -TQUALITY 0 "
            f"-SEARCH_RANGE 1 -SEARCH_POINTS_ALL 0 -SEARCH_POINTS_MAX {self._neighbours} "
            "-PREDICTION saga.sgrd -VARIANCE saga_error.sgrd"
        ).split()
        seconds = median_seconds(lambda: bench.command(words))
        # The estimates only: SAGA's standard errors are not those of gstat and PyKrige.
        self._report("SAGA", seconds, goal, [read_band(bench.path("saga.sdat"))])

    def beside_pykrige(self, goal: float) -> None:
        from pykrige.ok import OrdinaryKriging

        x, y = Grid.covering((0, 0, SIDE, SIDE), SIDE / self._cells_along).axes()
        options = (
            {"backend": "C", "n_closest_points": self._neighbours} if self._neighbours else {"backend": "vectorized"}
        )
        model, values = {"psill": 1.0, "range": 2000.0, "nugget": 0.1}, values_at(self._points)
        maps: list[Any] = []

        def work() -> None:
            peer = OrdinaryKriging(*self._points.T, values, "spherical", model)
            estimate, variance = peer.execute("grid", x, y, **options)
            maps[:] = estimate, np.sqrt(variance)

        self._report("PyKrige", median_seconds(work), goal, maps)

    def _report(self, peer: str, seconds: float, goal: float, maps: Any) -> None:
        self._bench.faster(self._name, self._seconds, peer, seconds, goal)
        theirs = np.reshape(maps, (-1, self._cells_along**2))
        difference = np.abs(self._maps.reshape(2, -1)[: len(theirs)] - theirs)[:, self._has_clear_neighbours()].max()
        self._bench.at_most(
            f"Largest difference from {peer}", difference, np.finfo(np.float32).eps * np.abs(maps).max()
        )

    def _has_clear_neighbours(self) -> Array | slice:
        """Which cells have no tie in single precision, where gstat may take the farther of two points."""
        if not self._neighbours:
            return slice(None)
        cells = Grid.covering((0, 0, SIDE, SIDE), SIDE / self._cells_along).centres()
        last, rival = cKDTree(self._points).query(cells, [self._neighbours, self._neighbours + 1], workers=-1)[0].T
        return rival > last * (1 + np.finfo(np.float32).eps)
