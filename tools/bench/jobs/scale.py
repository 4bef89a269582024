"""How time and memory grow with the cells, and the cost of loading."""

from __future__ import annotations

import os
import subprocess
import sys

from ..harness import MODEL, Bench, grid_parameters, peak_megabytes, uniform_points, values_at

_LOADING = """
import pathlib, sys, time
import qgis.utils
from variogrid.tools.headless import leave, start_qgis
seconds = []
def timed(function):
    def wrapper(name):
        started = time.perf_counter()
        result = function(name)
        seconds.append(time.perf_counter() - started)
        return result
    return wrapper
for name in ("loadPlugin", "startProcessingPlugin"):
    setattr(qgis.utils, name, timed(getattr(qgis.utils, name)))
start_qgis(pathlib.Path.cwd())
print(sum(seconds))
leave(0)
"""


def run(bench: Bench) -> None:
    outputs = {"OUTPUT": bench.path("estimate.tif"), "OUTPUT_STD_ERROR": bench.path("std_error.tif"), "FIELD": "value"}
    points = uniform_points(10_000)
    job = {"INPUT": bench.save_points("few", points, value=values_at(points)), "MODEL": MODEL, "MAX_POINTS": 16}
    seconds, peaks = [], []
    for cells_along in (1581, 5000):
        seconds.append(bench.time("kriging", {**job, **outputs, "VALIDATION": 3, **grid_parameters(cells_along)}))
        peaks.append(peak_megabytes())
        print(f"        {cells_along} x {cells_along} cells: {seconds[-1]:.1f} s, {peaks[-1]:.0f} MB")
    bench.at_most("Ten times the cells, times the time", seconds[1] / seconds[0], 11)
    bench.at_most(
        "Ten times the cells, times the peak memory", peaks[1] / peaks[0], 1.05
    )  # the allocator's own scatter

    # With bytecode cached, as it is after QGIS's first start; the first run here fills that cache.
    cached = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": bench.path("bytecode")}
    command = [sys.executable, "-c", _LOADING]
    loads = [float(subprocess.check_output(command, cwd=bench.folder, env=cached)) for _ in range(4)]
    bench.at_most("Loading the plugin, s", sorted(loads[1:])[1], 0.1)
