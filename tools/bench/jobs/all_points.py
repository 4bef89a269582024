"""Kriging with all the points: beside gstat with only 16, on uneven surveys, and how soon it can be cancelled."""

from __future__ import annotations

import threading
import time
from contextlib import suppress
from typing import Any

from ....engine.common.arrays import Array
from ..harness import (
    GSTAT_MODEL,
    MODEL,
    Bench,
    clustered_points,
    describe,
    grid_parameters,
    gstat_grid,
    survey_lines,
    uniform_points,
    values_at,
)


def run(bench: Bench) -> None:
    errors = {"OUTPUT_STD_ERROR": bench.path("std_error.tif")}

    def job(name: str, points: Array) -> dict[str, Any]:
        source = bench.save_points(name, points, value=values_at(points))
        settings = {"FIELD": "value", "MODEL": MODEL, "VALIDATION": 3, "OUTPUT": bench.path("estimate.tif")}
        return {"INPUT": source, **settings, **grid_parameters(1000)}

    for count in (10_000, 100_000):
        even = job(f"even{count}", uniform_points(count))
        alone, seconds = bench.time("kriging", even), bench.time("kriging", {**even, **errors})
        peer = bench.gstat(
            f'p <- points("even{count}"); g <- {gstat_grid(1000)}',
            f"krige(value ~ 1, p, g, {GSTAT_MODEL}, nmax = 16, debug.level = 0)",
        )[0]
        bench.faster(f"All of {count:,} points, with the standard error", seconds, "gstat with 16", peer, 8)
        bench.faster(f"All of {count:,} points, the estimate alone", alone, "gstat with 16", peer, 15)

    uneven = {
        "on 20 lines": survey_lines(count),
        "in 40 clusters": clustered_points(count),
        "in 100 tight clusters": clustered_points(count, 100, 40),
    }
    for name, points in uneven.items():
        taken = bench.time("kriging", {**job(name.replace(" ", "_"), points), **errors})
        bench.at_most(f"{count:,} points {name}, {describe(taken)}; times as long as even ones", taken / seconds, 2)

    million = {**job("million", uniform_points(10 * count)), **errors}
    taken = bench.time("kriging", million)
    bench.at_most(f"Ten times the points, {describe(taken)}; times as long", taken / seconds, 13)
    delays = [_seconds_to_cancel(million, taken * tenths / 10) for tenths in range(1, 10)]
    bench.at_most("Longest wait for a cancel, at nine moments of that run, s", max(delays), 1.5)


def _seconds_to_cancel(parameters: dict[str, Any], after: float) -> float:
    import processing
    from qgis.core import QgsProcessingException, QgsProcessingFeedback

    feedback, started = QgsProcessingFeedback(), time.perf_counter()
    threading.Timer(after, feedback.cancel).start()
    with suppress(QgsProcessingException):
        processing.run("variogrid:kriging", parameters, feedback=feedback)
    return time.perf_counter() - started - after
