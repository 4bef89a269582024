"""Local external-drift kriging, block kriging, cokriging and 3D kriging, each with its standard error."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engine.common.arrays import Array
from ....engine.core.grid import Grid
from ....engine.io.raster_files.reader import RasterReader
from ....engine.io.raster_files.writing import create_raster
from ..harness import GSTAT_MODEL, MODEL, SIDE, Bench, grid_parameters, gstat_grid, uniform_points, values_at

_POINTS = 10_000
_CELLS_ALONG = 600
_GOAL = 3
_ROUNDING = 1e-6  # of Float32
# gstat takes 4 x 4 nodes in a block, which is this coarse where a point lies in it.
_BLOCK_NODES = 3e-3


def run(bench: Bench) -> None:
    points = uniform_points(_POINTS)
    grid = Grid.covering((0, 0, SIDE, SIDE), SIDE / _CELLS_ALONG)
    covariate = np.random.default_rng(2).normal(size=grid.shape) + values_at(grid.centres() * 3, 0).reshape(grid.shape)
    with create_raster(bench.path("covariate.tif"), grid, data_type="float64") as writer:
        writer.write(grid.whole, covariate)
    covariate.tofile(bench.path("covariate.bin"))
    at_points = covariate[grid.locate(points)[:2]]
    flat = {
        "INPUT": bench.save_points("points", points, value=values_at(points), covariate=at_points),
        "MODEL": MODEL,
        **grid_parameters(_CELLS_ALONG),
    }
    setup = f'p <- points("points"); g <- {gstat_grid(_CELLS_ALONG)}'
    _race(
        bench,
        "External drift, 10,000 points, 16 neighbours, 600 x 600",
        ("kriging", {**flat, "COVARIATES": [bench.path("covariate.tif")]}),
        f'{setup}; g <- SpatialGridDataFrame(g, data.frame(covariate = readBin("covariate.bin", "double", length(g))))',
        f"krige(value ~ covariate, p, g, {GSTAT_MODEL}, nmax = 16, debug.level = 0)",
    )
    _race(
        bench,
        "Block kriging, 10,000 points, 16 neighbours, 600 x 600",
        ("kriging", {**flat, "BLOCK": True}),
        setup,
        f"krige(value ~ 1, p, g, {GSTAT_MODEL}, nmax = 16, block = rep({grid.cell_width}, 2), debug.level = 0)",
        _BLOCK_NODES,
    )
    _cokriging(bench, flat, setup)
    _in_3d(bench)


def _cokriging(bench: Bench, flat: dict[str, Any], setup: str) -> None:
    sparse = uniform_points(_POINTS // 4, seed=3)
    parameters = {
        **flat,
        "INPUT": bench.save_points("sparse", sparse, value=values_at(sparse)),
        "SECONDARY": flat["INPUT"],
        "SECONDARY_FIELDS": ["value"],
        "MODEL": "[0.1, 0.03; 0.03, 0.1] nugget + [1, 0.7; 0.7, 1] spherical(2000)",
    }
    both = f"""
        {setup}
        both <- gstat(NULL, "a", value ~ 1, points("sparse"), model = {GSTAT_MODEL}, nmax = 16)
        both <- gstat(both, "b", value ~ 1, p, model = {GSTAT_MODEL}, nmax = 16)
        both <- gstat(both, c("a", "b"), model = vgm(0.7, "Sph", 2000, 0.03))
    """
    job = "Cokriging, 2,500 and 10,000 points, 16 neighbours of each, 600 x 600"
    _race(bench, job, ("cokriging", parameters), both, "predict(both, g, debug.level = 0)")


def _in_3d(bench: Bench) -> None:
    points = np.random.default_rng(4).random((_POINTS, 3)) * (SIDE, SIDE, 2000)
    parameters = {
        "INPUT": bench.save_points("solid", points, value=values_at(points) + np.sin(points[:, 2] / 300)),
        "MODEL": "0.1 nugget + 1 spherical(2000, vertical=1000)",
        # A sphere wide enough to hold the nearest 16, which gstat picks without regard to anisotropy.
        "RADIUS": 3000,
        "RADIUS_MINOR": 3000,
        "RADIUS_VERTICAL": 3000,
        "Z_MINIMUM": 0,
        "Z_MAXIMUM": 2000,
        "CELL_HEIGHT": 50,
        **grid_parameters(100),
    }
    setup = f"""
        p <- points("solid", ~x + y + z)
        across <- seq({SIDE / 200}, {SIDE}, {SIDE / 100})
        g <- SpatialPoints(expand.grid(x = across, y = rev(across), z = seq(25, 2000, 50)))
    """
    call = 'krige(value ~ 1, p, g, vgm(1, "Sph", 2000, 0.1, anis = c(0, 0, 0, 1, 0.5)), nmax = 16, debug.level = 0)'
    _race(bench, "3D kriging, 10,000 points, 16 neighbours, 100 x 100 x 40", ("kriging3d", parameters), setup, call)


def _race(
    bench: Bench, job: str, ours: tuple[str, dict[str, Any]], setup: str, call: str, tolerance: float = _ROUNDING
) -> None:
    paths = {"OUTPUT": bench.path("estimate.tif"), "OUTPUT_STD_ERROR": bench.path("std_error.tif")}
    seconds = bench.time(ours[0], {**ours[1], **paths, "FIELD": "value", "MAX_POINTS": 16, "VALIDATION": 3})
    gstat_seconds, expected = bench.gstat(setup, call, "result[[1]], sqrt(result[[2]])", repeats=1)
    bench.faster(job, seconds, "gstat", gstat_seconds, _GOAL)
    found = np.concatenate([_all_bands(path) for path in paths.values()])
    bench.at_most("Largest difference from gstat", np.abs(found - expected).max(), tolerance)


def _all_bands(path: str) -> Array:
    with RasterReader(path) as reader:
        return np.concatenate([reader.read(band=band + 1).ravel() for band in range(len(reader.band_names))])
