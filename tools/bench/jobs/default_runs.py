"""Layer, field and Run, with the default outputs and the report, beside release 1.0 from this repository's history."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

from ..harness import (
    REPEATS,
    Bench,
    Seconds,
    added_megabytes,
    describe,
    grid_parameters,
    peak_megabytes,
    uniform_points,
    values_at,
)

_RELEASE = "5c12ad7"
_GOALS = {150: 1.0, 600: 2.5, 10_000: 2.5, 100_000: 2.5}  # times faster, by the number of points
_TIMING = """
import json, pathlib, statistics, sys, time
from variogrid.tools.headless import leave, start_qgis
start_qgis(pathlib.Path.cwd())
import processing
warming, tool, parameters, repeats = json.loads(sys.argv[1])
processing.run("variogrid:auto", warming)
times = []
for _ in range(repeats):
    started = time.perf_counter(), time.process_time()
    processing.run("variogrid:" + tool, parameters)
    times.append((time.perf_counter() - started[0], time.process_time() - started[1]))
print(*map(statistics.median, zip(*times)))
leave(0)
"""


def run(bench: Bench) -> None:
    release = bench.folder / "release"
    (release / "variogrid").mkdir(parents=True)
    bench.command(
        ["git", "-C", str(Path(__file__).resolve().parents[3]), "archive", "-o", bench.path("release.tar"), _RELEASE]
    )
    bench.command(["tar", "-xf", "release.tar", "-C", str(release / "variogrid")])
    files = {"OUTPUT": "estimate.tif", "OUTPUT_STD_ERROR": "std_error.tif", "REPORT": "report.html"}

    def job(count: int) -> dict[str, Any]:
        points = uniform_points(count)
        source = bench.save_points(f"points{count}", points, value=values_at(points))
        return {"INPUT": source, "FIELD": "value", **{name: bench.path(file) for name, file in files.items()}}

    def released(tool: str, parameters: dict[str, Any], repeats: int = REPEATS) -> Seconds:
        command = [sys.executable, "-c", _TIMING, json.dumps([warming, tool, parameters, repeats])]
        printed = subprocess.check_output(command, cwd=bench.folder, env={**os.environ, "PYTHONPATH": str(release)})
        return Seconds.of(*map(float, printed.split()[-2:]))

    warming = job(50)  # the first run imports scipy and matplotlib
    bench.run("auto", warming)
    for count, goal in _GOALS.items():
        parameters = job(count)
        for tool in ("kriging", "auto"):
            seconds = bench.time(tool, parameters)
            bench.faster(f"{tool}, {count:,} points", seconds, "release 1.0", released(tool, parameters), goal)

    parameters = {**job(1_000_000), **grid_parameters(5000)}
    with added_megabytes():
        seconds = bench.time("kriging", parameters, repeats=1)
    bench.at_most(
        f"A million points onto 5000 x 5000 in {describe(seconds)}: MB, QGIS included", peak_megabytes(), 2000
    )
    bench.faster("The same", seconds, "release 1.0", released("kriging", parameters, 1), 2)
