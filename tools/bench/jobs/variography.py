"""The experimental variogram: exact for a large survey, and by sampled pairs for a huge one."""

from __future__ import annotations

import csv
from pathlib import Path

import numpy as np

from ....engine.common.arrays import Array
from ..harness import SIDE, Bench, added_megabytes, uniform_points, values_at

_LAGS = 15
_LAG = SIDE * 2**0.5 / 3 / _LAGS  # gstat's default reach


def run(bench: Bench) -> None:
    points = uniform_points(20_000)
    parameters = {
        "INPUT": bench.save_points("points", points, value=values_at(points)),
        "FIELD": "value",
        "LAG": _LAG,
        "LAGS": _LAGS,
        "OUTPUT": bench.path("variogram.csv"),
    }
    seconds = bench.time("variogram", parameters)
    gstat_seconds, expected = bench.gstat(
        'p <- points("points")',
        f"variogram(value ~ 1, p, width = {_LAG!r}, cutoff = {_LAG * _LAGS!r})",
        "result$gamma",
    )
    bench.faster("Exact variogram and its fit, 20,000 points", seconds, "gstat", gstat_seconds, 3)
    # A pair within a micrometre of a class's edge is on it here, and may be past it for gstat.
    bench.at_most("Largest relative difference from gstat", _difference(bench, expected), 1e-6)

    points = uniform_points(1_000_000)
    parameters.update(
        INPUT=bench.save_points("million", points, value=values_at(points)), REPORT=bench.path("report.html")
    )
    del parameters["LAG"]
    with added_megabytes() as memory:
        seconds = bench.time("variogram", parameters, repeats=1)
    bench.at_most("Variogram and report of 1,000,000 points, seconds", seconds, 30)
    bench.at_most("Memory added to QGIS, MB", memory[0], 700)  # QGIS itself takes under 300 of the 1000
    # The same surface, so the two differ by the sampling error of the 20,000 points.
    bench.at_most("Largest relative difference from the exact one", _difference(bench, expected), 0.05)
    bench.at_most(
        "Reports that omit the sampling", "was drawn" not in Path(bench.path("report.html")).read_text("utf-8"), 0
    )


def _difference(bench: Bench, expected: Array) -> float:
    rows = csv.DictReader(Path(bench.path("variogram.csv")).read_text("utf-8-sig").splitlines())
    return float(np.abs(np.array([float(row["gamma"]) for row in rows]) / expected - 1).max())
