"""What every benchmark needs: data, timing, memory, peers and verdicts."""

from __future__ import annotations

import os
import re
import statistics
import subprocess
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ...engine.common.arrays import Array
from ...engine.io.raster_files.reader import RasterReader

SIDE = 10_000.0
CRS = "EPSG:32631"
MODEL = "0.1 nugget + 1 spherical(2000)"
GSTAT_MODEL = 'vgm(1, "Sph", 2000, 0.1)'
REPEATS = 3


def uniform_points(count: int, seed: int = 0) -> Array:
    return np.random.default_rng(seed).random((count, 2)) * SIDE


def clustered_points(count: int, clusters: int = 40, spread: float = 150) -> Array:
    """`spread` is each cluster's standard deviation."""
    generator = np.random.default_rng(2)
    centres = uniform_points(clusters, 3)[generator.integers(clusters, size=count)]
    return centres + generator.normal(scale=spread, size=(count, 2))


def survey_lines(count: int) -> Array:
    """Twenty lines 500 m apart, with each point a few metres off."""
    along, line = np.divmod(np.arange(count), 20)
    jitter = np.random.default_rng(2).normal(scale=3, size=(count, 2))
    return np.column_stack([(along + 0.5) * SIDE * 20 / count, (line + 0.5) * SIDE / 20]) + jitter


def values_at(points: Array, noise: float = 0.3, seed: int = 1) -> Array:
    waves = np.sin(points[:, 0] / 700) + np.cos(points[:, 1] / 500 + points[:, 0] / 1900)
    return waves + noise * np.random.default_rng(seed).normal(size=len(points))


def grid_parameters(cells_along: int) -> dict[str, Any]:
    return {"EXTENT": f"0,{SIDE},0,{SIDE}", "CELL_SIZE": SIDE / cells_along}


def gstat_grid(cells_along: int) -> str:
    """R code for the cell centres of `grid_parameters`, in reading order."""
    size = SIDE / cells_along
    return f"SpatialGrid(GridTopology(rep({size / 2}, 2), rep({size}, 2), rep({cells_along}, 2)))"


def saga_grid(cells_along: int) -> str:
    """SAGA's options for the cell centres of `grid_parameters`."""
    size = SIDE / cells_along
    edges = (f"-TARGET_USER_{axis}MIN {size / 2} -TARGET_USER_{axis}MAX {SIDE - size / 2}" for axis in "XY")
    return f"-TARGET_USER_SIZE {size} {' '.join(edges)}"


def read_band(path: Path | str, band: int = 1) -> Array:
    with RasterReader(path) as reader:
        return reader.read(band=band)


class Seconds(float):
    """Wall time, which also knows the `processor` time of all the threads: a busy host stretches only the first."""

    processor: float

    @classmethod
    def of(cls, wall: float, processor: float) -> Seconds:
        seconds = cls(wall)
        seconds.processor = processor
        return seconds


def describe(seconds: float) -> str:
    return f"{seconds:.2f} s" + (f" (CPU {seconds.processor:.2f})" if isinstance(seconds, Seconds) else "")


def median_seconds(work: Callable[[], object], repeats: int = REPEATS) -> Seconds:
    """The processor time includes that of any programs that `work` runs."""
    times = []
    for _ in range(repeats):
        started = time.perf_counter(), sum(os.times()[:4])
        work()
        times.append((time.perf_counter() - started[0], sum(os.times()[:4]) - started[1]))
    return Seconds.of(*map(statistics.median, zip(*times)))


def peak_megabytes(figure: str = "VmHWM") -> float:
    """This process's highest resident memory, since it started or `added_megabytes` did."""
    return int(re.findall(rf"{figure}:\s+(\d+)", Path("/proc/self/status").read_text())[0]) / 1024


@contextmanager
def added_megabytes() -> Iterator[list[float]]:
    """Afterwards the list holds how far this process's peak memory rose above its memory on entry."""
    Path("/proc/self/clear_refs").write_text("5")  # resets the peak
    before = peak_megabytes("VmRSS")
    result: list[float] = []
    yield result
    result.append(peak_megabytes() - before)


class Bench:
    """`folder` is scratch space, and the working directory of the peers."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.missed: list[str] = []

    def path(self, name: str) -> str:
        return str(self.folder / name)

    def save_points(self, name: str, points: Array, **columns: Array) -> str:
        """Write NAME.csv for the peers, and NAME.gpkg, whose path is returned. A third coordinate is column z."""
        header = ",".join([*"xyz"[: points.shape[1]], *columns])
        table = np.column_stack([points, *columns.values()])
        np.savetxt(self.path(f"{name}.csv"), table, "%.17g", ",", header=header, comments="")
        options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "Z_POSSIBLE_NAMES=z", "AUTODETECT_TYPE=YES"]
        flags = [word for option in options for word in ("-oo", option)]
        self.command(
            ["ogr2ogr", "-overwrite", "-lco", "SPATIAL_INDEX=NO", "-a_srs", CRS, *flags, f"{name}.gpkg", f"{name}.csv"]
        )
        return self.path(f"{name}.gpkg")

    def run(self, tool: str, parameters: dict[str, Any]) -> dict[str, Any]:
        import processing

        return dict(processing.run(f"variogrid:{tool}", parameters))

    def time(self, tool: str, parameters: dict[str, Any], repeats: int = REPEATS) -> Seconds:
        """The median seconds of the whole `processing.run` call."""
        return median_seconds(lambda: self.run(tool, parameters), repeats)

    def command(self, words: Sequence[str]) -> str:
        done = subprocess.run(words, cwd=self.folder, capture_output=True, text=True, check=False)
        if done.returncode:
            raise RuntimeError(f"{words[0]} failed:\n{done.stdout[-2000:]}\n{done.stderr[-2000:]}")
        return done.stdout

    def gstat(self, setup: str, call: str, keep: str = "0", repeats: int = REPEATS) -> tuple[float, Array]:
        """The median seconds of R's `result <- call` alone, and the numbers of the R expression `keep`."""
        script = f"""
            suppressMessages({{library(sp); library(gstat)}})
            points <- function(name, at = ~x + y) {{ p <- read.csv(paste0(name, ".csv")); coordinates(p) <- at; p }}
            {setup}
            seconds <- c()
            for (i in 1:{repeats}) seconds <- rbind(seconds, system.time(result <- {call}))
            writeBin(as.double(c(median(seconds[, 3]), median(seconds[, 1] + seconds[, 2]), {keep})), "gstat.bin")
        """
        (self.folder / "peer.R").write_text(script)
        self.command(["Rscript", "peer.R"])
        numbers = np.fromfile(self.path("gstat.bin"))
        return Seconds.of(*numbers[:2]), numbers[2:]

    def faster(self, job: str, seconds: float, peer: str, peer_seconds: float, times: float) -> None:
        """Report a ratio, which must reach `times`."""
        ratio = peer_seconds / seconds
        self._report(
            f"{job}: {describe(seconds)}, {peer} {describe(peer_seconds)}, {ratio:.1f} x (goal {times:g})",
            ratio >= times,
        )

    def at_most(self, what: str, value: float, limit: float) -> None:
        self._report(f"{what}: {value:.3g} (limit {limit:.3g})", value <= limit)

    def between(self, what: str, value: float, low: float, high: float) -> None:
        self._report(f"{what}: {value:.3f} ({low:g} to {high:g})", low <= value <= high)

    def _report(self, line: str, is_met: bool) -> None:
        print(("ok      " if is_met else "MISSED  ") + line, flush=True)
        if not is_met:
            self.missed.append(line)
