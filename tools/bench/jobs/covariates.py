"""Covariates: Automatic interpolation beside a random forest, classes against gstat, and the cost of useless ones."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ....engine import Automatic, Grid, Samples, Targets
from ....engine.common.arrays import Array
from ....engine.io.raster_files.writing import create_raster
from ....engine.runtime.progress import silenced
from ..harness import (
    GSTAT_MODEL,
    MODEL,
    SIDE,
    Bench,
    grid_parameters,
    gstat_grid,
    read_band,
    uniform_points,
    values_at,
)

_FIELDS = 24


def run(bench: Bench) -> None:
    _classes(bench)
    _beside_a_forest(bench)
    for count, covariates in ((30, 3), (100, 5), (100, 50), (400, 20)):
        with silenced():
            cost = np.exp(np.mean([_cost_of_noise(count, covariates, seed) for seed in range(_FIELDS)]))
        bench.at_most(f"{count} points and {covariates} useless covariates: error over that without them", cost, 1.02)


def _waves(points: Array, seed: int, length: float) -> Array:
    generator = np.random.default_rng(seed)
    waves = generator.normal(size=(50, 2)) / np.sqrt(generator.chisquare(2, (50, 1))) / length
    return np.cos(points @ waves.T + generator.uniform(0, 2 * np.pi, 50)).sum(axis=1) / 5


def _save(bench: Bench, name: str, grid: Grid, table: Array, points: Array) -> Array:
    """As a raster and for R, with a column a band. It gives their values at the points."""
    names = [f"c{number}" for number in range(table.shape[1])]
    with create_raster(Path(bench.path(f"{name}.tif")), grid, names, "float64") as raster:
        for band, column in enumerate(table.T, start=1):
            raster.write(grid.whole, column.reshape(grid.shape), band)
    table.tofile(bench.path(f"{name}.bin"))
    rows, columns, _ = grid.locate(points)
    return table[rows * grid.columns + columns]


def _classes(bench: Bench) -> None:
    grid, points = Grid.covering((0, 0, SIDE, SIDE), SIDE / 50), uniform_points(150)
    codes = np.digitize(_waves(grid.centres(), 0, 1000), (-0.7, 0, 0.7))[:, None] * 10.0
    known = _save(bench, "soil", grid, codes, points)[:, 0]
    job = {"INPUT": bench.save_points("pits", points, value=values_at(points) + np.sin(known), soil=known)}
    job.update(FIELD="value", MODEL=MODEL, OUTPUT=bench.path("a.tif"), OUTPUT_VARIANCE=bench.path("b.tif"))
    bench.run("kriging", {**job, **grid_parameters(50), "CLASS_COVARIATES": [bench.path("soil.tif")], "DATA_TYPE": 1})
    theirs = bench.gstat(
        f"pits <- points('pits'); soil <- data.frame(soil = readBin('soil.bin', 'double', 2500))\n"
        f"cells <- SpatialGridDataFrame({gstat_grid(50)}, soil)",
        f"krige(value ~ factor(soil), pits, cells, {GSTAT_MODEL}, debug.level = 0)",
        "result[[1]], result[[2]]",
        1,
    )[1]
    ours = np.ravel([read_band(bench.path(name)) for name in ("a.tif", "b.tif")])
    bench.at_most("Kriging with classes: largest difference from gstat's factor", np.abs(ours - theirs).max(), 1e-6)


def _beside_a_forest(bench: Bench) -> None:
    grid, points = Grid.covering((0, 0, SIDE, SIDE), SIDE / 500), uniform_points(1000)
    table = np.column_stack([_waves(grid.centres(), seed, 600) for seed in range(20)])
    known = _save(bench, "stack", grid, table, points)

    def truth(places: Array, own: Array) -> Array:
        return np.sin(2 * own[:, 0]) + own[:, 1] * own[:, 2] / 2 + (own[:, 3] > 0) + values_at(places, 0.0) / 2

    values = truth(points, known) + np.random.default_rng(1).normal(0, 0.3, len(points))
    source = bench.save_points("soils", points, value=values, **{f"c{at}": one for at, one in enumerate(known.T)})
    job = {"INPUT": source, "FIELD": "value", "COVARIATES": [bench.path("stack.tif")], **grid_parameters(500)}
    seconds = bench.time("auto", {**job, "OUTPUT": bench.path("a.tif"), "OUTPUT_STD_ERROR": bench.path("b.tif")})
    peer, theirs = bench.gstat(
        f"library(ranger); soils <- points('soils'); table <- soils@data; cells <- {gstat_grid(500)}\n"
        "stack <- as.data.frame(matrix(readBin('stack.bin', 'double', 5e6), ncol = 20, byrow = TRUE))\n"
        "names(stack) <- paste0('c', 0:19)\n"
        "both <- function() { forest <- ranger(value ~ ., table, seed = 1)\n"
        "soils$rest <- table$value - forest$predictions\n"
        "model <- fit.variogram(variogram(rest ~ 1, soils), vgm('Exp'))\n"
        "predict(forest, stack)$predictions + krige(rest ~ 1, soils, cells, model, nmax = 32, debug.level = 0)[[1]] }",
        "both()",
        "result",
    )
    bench.faster("1,000 points, 20 covariates, 500 x 500", seconds, "ranger and gstat with 32 points", peer, 1)
    own, forest = (
        np.std(one - truth(grid.centres(), table)) for one in (read_band(bench.path("a.tif")).ravel(), theirs)
    )
    bench.at_most("Its error over theirs", own / forest, 1)


def _cost_of_noise(count: int, covariates: int, seed: int) -> float:
    """The logarithm of the ratio. On every other field, the covariates are smooth and resemble each other."""
    generator, points = np.random.default_rng(seed), uniform_points(count + 500, seed)
    values = _waves(points, 1000 + seed, 1500) + generator.normal(0, 0.4, len(points))
    table = generator.normal(size=(len(points), covariates))
    if seed % 2:
        patterns = np.column_stack([_waves(points, 2000 + 10 * seed + one, 1000) for one in range(5)])
        table = patterns @ generator.normal(size=(5, covariates)) + table / 2
    errors = []
    for known, wanted in ((table[:count], table[count:]), (None, None)):
        found = Automatic().fit(Samples(points[:count], values[:count], known)).predict(Targets(points[count:], wanted))
        errors.append(np.linalg.norm(found.estimate - values[count:]))
    return float(np.log(errors[0] / errors[1]))
