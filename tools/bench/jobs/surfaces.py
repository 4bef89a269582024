"""Raster writing, smoothing and zones: how time and memory grow with the cells."""

from __future__ import annotations

from typing import Any

from ....engine.core.grid import Grid
from ....engine.io.raster_files.writing import create_raster
from ..harness import SIDE, Bench, added_megabytes, values_at

_SMALL, _LARGE = 1000, 3162  # ten times the cells


def run(bench: Bench) -> None:
    small, large = (_surface(bench, along) for along in (_SMALL, _LARGE))
    smooth: dict[str, Any] = {"OUTPUT": bench.path("smooth.tif")}
    seconds, megabytes = [], []
    for source in (_surface(bench, 1600), _surface(bench, 5060)):
        with added_megabytes() as memory:
            seconds.append(bench.time("smooth", {**smooth, "INPUT": source}))
        megabytes.append(memory[0])
    bench.at_most("Smoothing ten times the cells, times as long", seconds[1] / seconds[0], 11)
    bench.at_most("Smoothing 25 million cells after 2.5 million, MB added", megabytes[1], 20)
    for method, name in enumerate(("K-means", "Hierarchical")):
        zones = {"METHOD": method, "ZONES": 5, "OUTPUT": bench.path("zones.tif"), "OUTPUT_POLYGONS": "memory:"}
        short = bench.time("zones", {**zones, "INPUT": [small]}, repeats=1)
        with added_megabytes() as memory:
            long = bench.time("zones", {**zones, "INPUT": [large]}, repeats=1)
        bench.at_most(f"{name} zones on ten times the cells ({long:.1f} s), times as long", long / short, 11)
        bench.at_most(f"{name} zones, bytes a cell", memory[0] * 2**20 / _LARGE**2, 72)


def _surface(bench: Bench, along: int) -> str:
    grid, path = Grid(0, SIDE, SIDE / along, SIDE / along, along, along), bench.path(f"surface{along}.tif")
    with create_raster(path, grid) as writer:
        for window in grid.windows():
            writer.write(window, values_at(grid.centres(window), noise=0))
    return path
