"""Sequential Gaussian simulation: its speed, its agreement with gstat, and how it grows with the grid."""

from __future__ import annotations

import numpy as np

from ....engine.io.raster_files.reader import RasterReader
from ....engine.simulation.limits import bytes_per_node
from ..harness import GSTAT_MODEL, MODEL, Bench, added_megabytes, grid_parameters, gstat_grid, uniform_points, values_at

REALISATIONS = 20
NEIGHBOURS = 16
LAGS = (1, 5, 25)  # cells


def run(bench: Bench) -> None:
    points = uniform_points(1000)
    parameters = {
        "INPUT": bench.save_points("points", points, value=values_at(points)),
        "FIELD": "value",
        "MODEL": MODEL,
        "NORMAL_SCORES": False,
        "MEAN": 0,
        "MAX_POINTS": NEIGHBOURS,
        "REALISATIONS": REALISATIONS,
        "OUTPUT": bench.path("fields.tif"),
        **grid_parameters(500),
    }
    seconds = bench.time("simulate", parameters)
    with RasterReader(bench.path("fields.tif")) as reader:
        ours = reader.read_bands(reader.grid.whole)
    gstat_seconds, numbers = bench.gstat(
        f'p <- points("points"); g <- {gstat_grid(500)}; set.seed(1)',
        f"krige(value ~ 1, p, g, {GSTAT_MODEL}, nmax = {NEIGHBOURS}, beta = 0, nsim = {REALISATIONS}, debug.level = 0)",
        "as.matrix(result@data)",
        repeats=1,
    )
    job = f"Gaussian simulation, {REALISATIONS} realisations, 500 x 500"
    bench.faster(job, seconds, "gstat", gstat_seconds, 6)
    bench.faster(
        f"{job}, of normal scores",
        bench.time("simulate", {**parameters, "NORMAL_SCORES": True}),
        "gstat",
        gstat_seconds,
        6,
    )

    theirs = numbers.reshape(ours.shape)
    ratios = [
        np.var(ours[..., lag:] - ours[..., :-lag]) / np.var(theirs[..., lag:] - theirs[..., :-lag]) for lag in LAGS
    ]
    bench.at_most("Largest relative difference from gstat's variogram", np.abs(np.subtract(ratios, 1)).max(), 0.05)
    by_chance = np.sqrt(np.mean(ours.var(axis=0, ddof=1) + theirs.var(axis=0, ddof=1)) / REALISATIONS)
    apart = np.sqrt(np.mean((ours.mean(axis=0) - theirs.mean(axis=0)) ** 2))
    bench.at_most("Difference from gstat's mean map, over what chance gives", apart / by_chance, 1.2)

    with added_megabytes() as memory:
        larger = bench.time("simulate", {**parameters, **grid_parameters(1600)}, repeats=1)
    bench.at_most("Time a cell at 1600 x 1600, over that at 500 x 500", larger / seconds * (500 / 1600) ** 2, 1.25)
    bench.at_most("Memory at 1600 x 1600, MB", memory[0], 1600**2 * bytes_per_node(NEIGHBOURS, 1) / 2**20)
