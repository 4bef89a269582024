"""Spatial outliers against gstat's cross-validation, and the description of a large raster."""

from __future__ import annotations

import numpy as np

from ....engine.core.grid import Grid
from ....engine.io.raster_files.writing import create_raster
from ..harness import GSTAT_MODEL, MODEL, SIDE, Bench, added_megabytes, uniform_points, values_at


def run(bench: Bench) -> None:
    _outliers(bench)
    _describe_raster(bench)


def _outliers(bench: Bench) -> None:
    points = uniform_points(600)
    layer = bench.save_points("explored", points, value=values_at(points))
    parameters = {"INPUT": layer, "FIELDS": ["value"], "MODEL": MODEL, "OUTPUT": "memory:"}
    seconds = bench.time("outliers", parameters)
    gstat_seconds, expected = bench.gstat(
        'p <- points("explored")',
        f"krige.cv(value ~ 1, p, {GSTAT_MODEL}, verbose = FALSE)",
        "-result$zscore",
        repeats=1,
    )
    bench.faster("Spatial outliers, 600 points", seconds, "gstat", gstat_seconds, 10)
    flagged = bench.run("outliers", parameters)["OUTPUT"]
    found = np.array([feature["z_score"] for feature in flagged.getFeatures()])
    bench.at_most("Largest difference from gstat's z-scores", np.abs(found - expected).max(), 1e-9)


def _describe_raster(bench: Bench) -> None:
    """As many cells as are described without sampling."""
    grid = Grid(0, SIDE, 2, 2, 5000, 4000)
    with create_raster(bench.path("described.tif"), grid) as writer:
        for seed, window in enumerate(grid.windows()):
            writer.write(window, np.exp(values_at(grid.centres(window), seed=seed)))
    with added_megabytes() as memory:
        bench.run("describe", {"RASTER": bench.path("described.tif"), "REPORT": bench.path("described.html")})
    bench.at_most("Memory added by describing 20 million cells, MB", memory[0], 1500)
