"""Kriging in space and time: beside gstat's krigeST under a separable model, and on a large network."""

from __future__ import annotations

import numpy as np

from ....engine.common.arrays import Array
from ....engine.io.raster_files.reader import RasterReader
from ..harness import (
    Bench,
    added_megabytes,
    describe,
    grid_parameters,
    gstat_grid,
    peak_megabytes,
    uniform_points,
    values_at,
)

_MODEL = "2 (0.1 nugget + 0.9 spherical(4000)) * (0.2 nugget + 0.8 exponential(18))"
_GSTAT_MODEL = 'vgmST("separable", space = vgm(0.9, "Sph", 4000, 0.1), time = vgm(0.8, "Exp", 6, 0.2), sill = 2)'


def readings(stations: int, times: int, total: int) -> tuple[Array, Array, Array]:
    """Places, days and values: `total` of all the possible readings, of a pattern that drifts and has a season."""
    generator = np.random.default_rng(0)
    station, day = np.divmod(np.sort(generator.choice(stations * times, total, replace=False)), times)
    points = uniform_points(stations)[station]
    values = values_at(points + 12.0 * day[:, None]) + np.sin(day / 8) + generator.normal(0, 0.3, stations)[station]
    return points, day.astype(float), values


def run(bench: Bench) -> None:
    files = {
        "FIELD": "value",
        "TIME_FIELD": "day",
        "OUTPUT": bench.path("a.tif"),
        "OUTPUT_STD_ERROR": bench.path("b.tif"),
    }
    points, days, values = readings(60, 30, 1500)
    source = bench.save_points("few", points, day=days, value=values)
    settings = {**files, "INPUT": source, "MODEL": _MODEL, "TIMES": list(range(2, 30, 3)), **grid_parameters(50)}
    seconds = bench.time("spacetime", {**settings, "DATA_TYPE": 1})
    setup = f"""
        suppressMessages(library(spacetime)); p <- points("few"); p <- p[order(p$day), ]
        start <- as.POSIXct("2020-01-01", tz = "UTC")
        data <- STIDF(as(p, "SpatialPoints"), start + p$day * 86400, data.frame(value = p$value))
        cells <- STF(as({gstat_grid(50)}, "SpatialPoints"), start + seq(2, 29, 3) * 86400)
        model <- {_GSTAT_MODEL}; attr(model, "temporal unit") <- "days"
    """
    call = "krigeST(value ~ 1, data, cells, model, computeVar = TRUE, progress = FALSE)"
    theirs, numbers = bench.gstat(setup, call, "result$var1.pred, sqrt(result$var1.var)", 1)
    bench.faster("1,500 readings onto 10 maps of 50 x 50, with standard errors", seconds, "krigeST", theirs, 10)
    for name, expected in zip(("a.tif", "b.tif"), numbers.reshape(2, -1)):
        with RasterReader(bench.path(name)) as reader:
            bench.at_most("Largest difference from krigeST", np.abs(reader.read_bands().ravel() - expected).max(), 1e-6)

    points, days, values = readings(500, 230, 100_000)
    source = bench.save_points("many", points, day=days, value=values)
    settings = {**files, "INPUT": source, "TIMES": list(range(10, 210, 4)), "REPORT": bench.path("a.html")}
    with added_megabytes():
        seconds = bench.time("spacetime", {**settings, **grid_parameters(250)}, repeats=1)
    bench.at_most(
        f"100,000 readings onto 50 maps of 250 x 250, fit and report included, in {describe(seconds)}", seconds, 120
    )
    bench.at_most("The same: MB, QGIS included", peak_megabytes(), 1500)
