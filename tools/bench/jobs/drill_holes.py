"""Three dimensions: a large block model, simulation beside gstat, and every 3D estimator against gstat's values."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ....engine.common.arrays import Array
from ....engine.core.grid import Grid
from ....engine.io.raster_files.levels import level_names
from ....engine.io.raster_files.reader import RasterReader
from ....engine.io.raster_files.writing import create_raster
from ..harness import CRS, Bench, added_megabytes

_GRID = {"EXTENT": "0,1000,0,1000", "Z_MINIMUM": -200, "Z_MAXIMUM": 0}
_SHAPE = "spherical(400, minor=250, vertical=80, azimuth=30, dip=10)"
_MODEL = 'model <- function(sill, nugget) vgm(sill, "Sph", 400, nugget, anis = c(30, 10, 0, 0.625, 0.2))\n'


def run(bench: Bench) -> None:
    _agreement(bench)
    _block_model(bench)
    _simulation(bench)


def _field(points: Array, seed: int = 0) -> Array:
    generator = np.random.default_rng(seed)
    waves = generator.normal(size=(300, 3)) / np.sqrt(generator.chisquare(2, (300, 1))) / (120, 120, 25)
    return np.cos(points @ waves.T + generator.uniform(0, 2 * np.pi, 300)).sum(axis=1) / 150**0.5


def _scattered(count: int, seed: int) -> Array:
    return np.random.default_rng(seed).uniform((0, 0, -200), (1000, 1000, 0), (count, 3))


def _cells(along: int, levels: int) -> tuple[dict[str, Any], Array, str]:
    """As parameters, as centres in the order of a raster's bands, and as R code."""
    size, height = 1000 / along, 200 / levels
    steps = (np.arange(along) + 0.5) * size
    z, y, x = np.meshgrid((np.arange(levels) + 0.5) * height - 200, steps[::-1], steps, indexing="ij")
    code = (
        f"steps <- (1:{along} - 0.5) * {size}\n"
        f"cells <- expand.grid(x = steps, y = rev(steps), z = (1:{levels} - 0.5) * {height} - 200)\n"
    )
    return {**_GRID, "CELL_SIZE": size, "CELL_HEIGHT": height}, np.column_stack([x.ravel(), y.ravel(), z.ravel()]), code


def _read(path: str) -> Array:
    with RasterReader(path) as reader:
        return reader.read_bands().ravel()


def _agreement(bench: Bench) -> None:
    (grid, centres, code), points, others = _cells(10, 5), _scattered(80, 1), _scattered(120, 2)
    cover, plan = _field(centres, 1), Grid.covering((0, 0, 1000, 1000), 100)
    with create_raster(Path(bench.path("cover.tif")), plan, level_names(np.unique(centres[:, 2])), "float64") as raster:
        for band, level in enumerate(cover.reshape(5, 10, 10), start=1):
            raster.write(plan.whole, level, band)
    column, row, level = ((points - (0, 1000, -200)) / (100, -100, 40)).astype(int).T
    known = cover.reshape(5, 10, 10)[level, row, column]
    bench.save_points("cover", centres, c=cover)
    job = {"INPUT": bench.save_points("few", points, v=_field(points) + known, c=known), "FIELD": "v", **grid}
    job.update(MAX_POINTS=0, DATA_TYPE=1, VALIDATION=3, OUTPUT=bench.path("a.tif"))
    plain = {"MODEL": f"0.1 nugget + 1 {_SHAPE}", "COVARIATES": [bench.path("cover.tif")]}
    joint = {"MODEL": f"[0.1, 0.02; 0.02, 0.2] nugget + [1, 0.6; 0.6, 0.9] {_SHAPE}", "SECONDARY_FIELDS": ["w"]}
    joint["SECONDARY"] = bench.save_points("others", others, w=_field(others) + 2)
    setup = (
        f"{_MODEL}{code}at <- ~x + y + z; few <- points('few', at); others <- points('others', at)\n"
        "cells <- points('cover', at); spread <- sqrt(mean((cells$c - mean(cells$c))^2))\n"
        "both <- function(g, cross) predict(gstat(g, c('v', 'w'), model = cross), cells, debug.level = 0)\n"
        "first <- function(...) gstat(NULL, 'v', v ~ 1, few, model = model(1, 0.1), ...)\n"
        "pair <- function(g, f, ...) both(gstat(g, 'w', f, others, model = model(0.9, 0.2), ...), model(0.6, 0.02))"
    )
    markov = (
        "both(gstat(first(beta = 0.3), 'w', c ~ 1, cells, beta = mean(cells$c), nmax = 1, "
        "model = model(spread^2 / 1.1, spread^2 / 11)), model(0.6 * spread / sqrt(1.1), 0.06 * spread / sqrt(1.1)))"
    )
    cases: dict[str, tuple[dict[str, Any], str]] = {
        "External drift": (plain, "krige(v ~ c, few, cells, model(1, 0.1), debug.level = 0)"),
        "Markov cokriging": ({**plain, "METHOD": 3, "CORRELATIONS": "0.6", "MEANS": "0.3", "WHOLE_RASTERS": 1}, markov),
        "Ordinary cokriging": (joint, "pair(first(), w ~ 1)"),
        "Simple cokriging": ({**joint, "TYPE": 1, "MEANS": "0.3; 2"}, "pair(first(beta = 0.3), w ~ 1, beta = 2)"),
        "Standardized cokriging": (
            {**joint, "TYPE": 2, "MEANS": "0.3; 2"},
            "pair(first(), I(w - 1.7) ~ 1, merge = c('v', 'w'))",
        ),
    }
    for name, (own, call) in cases.items():
        bench.run("kriging3d", {**job, **own, "OUTPUT_VARIANCE": bench.path("b.tif")})
        theirs = bench.gstat(setup, call, "result[[1]], result[[2]]", 1)[1]
        ours = np.r_[_read(job["OUTPUT"]), _read(bench.path("b.tif"))]
        bench.at_most(f"{name} in 3D: largest difference from gstat", np.abs(ours - theirs).max(), 1e-6)
    bench.run("probability", {**job, "METHOD": 1, "THRESHOLDS": "0", "MODEL": f"0.05 nugget + 0.2 {_SHAPE}"})
    call = "krige(I(v > 0) ~ 1, few, cells, model(0.2, 0.05), debug.level = 0)"
    difference = _read(job["OUTPUT"]) - np.clip(bench.gstat(setup, call, "result[[1]]", 1)[1], 0, 1)
    bench.at_most("Indicator kriging in 3D: largest difference from gstat", np.abs(difference).max(), 1e-6)


def _block_model(bench: Bench) -> None:
    generator, holes, depths = np.random.default_rng(0), np.arange(400), np.arange(75) * 2.5
    collars = (np.column_stack(np.divmod(holes, 20)) + generator.uniform(0.2, 0.8, (400, 2))) * 50
    azimuths, dips = generator.uniform(60, 120, 400), generator.uniform(65, 90, 400)
    turn, fall = np.radians([azimuths, dips])
    directions = np.column_stack([np.sin(turn) * np.cos(fall), np.cos(turn) * np.cos(fall), -np.sin(fall)])
    middles = np.pad(collars, ((0, 0), (0, 1)))[:, None] + directions[:, None] * (depths + 1.25)[:, None]
    grades = 3 + _field(middles.reshape(-1, 3)) + generator.normal(0, 0.3, 30_000)
    surveys = [np.column_stack([holes, 0 * holes + at, azimuths + at / 30, dips - at / 60]) for at in (0, 90, 180)]
    tables = {
        "COLLARS": ("BHID,X,Y,Z", np.column_stack([holes, collars, 0 * holes])),
        "SURVEYS": ("BHID,AT,AZ,DIP", np.vstack(surveys)),
        "INTERVALS": ("BHID,FROM,TO,CU", np.c_[np.repeat(holes, 75), np.tile([depths, depths + 2.5], 400).T, grades]),
    }
    for name, (header, table) in tables.items():
        np.savetxt(bench.path(f"{name}.csv"), table, "%.8g", ",", header=header, comments="")
    files = {name: bench.path(f"{name}.csv") for name in tables}
    seconds = bench.time("drillholes", {**files, "CRS": CRS, "OUTPUT": bench.path("cores.gpkg")}, 1)
    print(f"        Making 30,000 cores in 400 holes: {seconds:.1f} s")
    job = {"INPUT": bench.path("cores.gpkg"), "FIELD": "CU", "VALIDATION": 3, **_cells(160, 40)[0]}
    job.update(OUTPUT=bench.path("a.tif"), OUTPUT_STD_ERROR=bench.path("b.tif"))
    for name, own in (("their centres", {}), ("their means", {"BLOCK": True})):
        with added_megabytes() as added:
            seconds = bench.time("kriging3d", {**job, **own}, 1)
        bench.at_most(f"30,000 cores onto a million blocks, {name}: seconds", seconds, 60)
        bench.at_most("The same: megabytes added", added[0], 2000)


def _simulation(bench: Bench) -> None:
    (grid, _, code), points = _cells(80, 20), _scattered(1000, 3)
    job = {"INPUT": bench.save_points("many", points, v=_field(points)), "FIELD": "v", **grid}
    job.update(MODEL=f"0.1 nugget + 1 {_SHAPE}", NORMAL_SCORES=False, MEAN=0, MAX_POINTS=24, REALISATIONS=20)
    seconds = bench.time("simulate", {**job, "OUTPUT": bench.path("a.tif")})
    peer, _ = bench.gstat(
        f"{_MODEL}{code}coordinates(cells) <- ~x + y + z; gridded(cells) <- TRUE; many <- points('many', ~x + y + z)",
        "krige(v ~ 1, many, cells, model(1, 0.1), beta = 0, nmax = 24, nsim = 20, debug.level = 0)",
        repeats=1,
    )
    bench.faster("20 realisations of 80 x 80 x 20", seconds, "gstat", peer, 6)
