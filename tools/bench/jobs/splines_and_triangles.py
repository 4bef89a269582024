"""Natural neighbour, TIN, minimum curvature and splines: agreement with their peers, and speed beside them."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal

from ....engine.common.arrays import Array
from ..harness import (
    SIDE,
    Bench,
    added_megabytes,
    grid_parameters,
    median_seconds,
    read_band,
    saga_grid,
    uniform_points,
    values_at,
)

_CELLS = 1000
_FIRST, _LAST = SIDE / _CELLS / 2, SIDE - SIDE / _CELLS / 2  # the outermost cell centres
_JOB = "10,000 points, 1000 x 1000"


def run(bench: Bench) -> None:
    points = uniform_points(10_000)
    layer = bench.save_points("points", points, value=values_at(points))
    parameters = {"INPUT": layer, "FIELD": "value", "VALIDATION": 3, "OUTPUT": bench.path("map.tif")}
    parameters.update(grid_parameters(_CELLS))
    spread = float(np.ptp(values_at(points)))
    _natural_neighbour(bench, parameters, spread)
    _tin(bench, parameters, spread)
    _minimum_curvature(bench, parameters)
    _spline(bench, parameters)


def _natural_neighbour(bench: Bench, parameters: dict[str, Any], spread: float) -> None:
    bench.command(["ogr2ogr", "points.shp", "points.gpkg"])
    saga = f"saga_cmd -f=s grid_gridding 3 -POINTS points.shp -FIELD value -METHOD 1 {saga_grid(_CELLS)}".split()
    saga += ["-TARGET_OUT_GRID", "saga.sgrd"]
    seconds, peer_seconds = bench.time("naturalneighbour", parameters), median_seconds(lambda: bench.command(saga))
    bench.faster(f"Natural neighbour, {_JOB}", seconds, "SAGA", peer_seconds, 1)
    _compare(bench, "SAGA's Sibson", read_band(bench.path("saga.sdat")), spread)


def _tin(bench: Bench, parameters: dict[str, Any], spread: float) -> None:
    command = f"gdal_grid -a linear:radius=0:nodata=-9999 -zfield value -ot Float32 -txe 0 {SIDE} -tye {SIDE} 0"
    command += f" -outsize {_CELLS} {_CELLS} points.gpkg gdal.tif"
    bench.run("tin", parameters)
    bench.command(command.split())
    _compare(bench, "gdal_grid linear", read_band(bench.path("gdal.tif")), spread)


def _minimum_curvature(bench: Bench, parameters: dict[str, Any]) -> None:
    """Timed on the noisy values, against GMT's defaults; compared on the smooth ones, with GMT run until it settles.

    On noisy values they differ by design: GMT keeps one point a cell, and applies each one's force to a node.
    """
    gmt = f"gmt surface points.csv -h1 -I{SIDE / _CELLS} -Ggmt.nc".split()
    region = f"-R{_FIRST}/{_LAST}/{_FIRST}/{_LAST}"
    with added_megabytes() as memory:
        seconds = bench.time("minimumcurvature", {**parameters, "TENSION": 0})
    peer_seconds = median_seconds(lambda: bench.command([*gmt, region, "-i0,1,2"]))
    bench.faster(f"Minimum curvature, {_JOB}", seconds, "GMT", peer_seconds, 2)
    bench.at_most("Memory added to QGIS, MB", memory[0], 700)
    # GMT takes thousands of passes to settle, so this is a sixteenth of the area, with points as dense. Its coarser
    # grids divide 257 x 257 cells evenly, and the hull stays clear of the border.
    points = uniform_points(625) / 4
    smooth = values_at(points, noise=0)
    corner = {**parameters, "INPUT": bench.save_points("corner", points, value=smooth), "EXTENT": "-30,2540,-30,2540"}
    bench.run("tin", corner)
    in_hull = np.isfinite(read_band(bench.path("map.tif")))
    for tension in (0, 0.25):
        bench.run("minimumcurvature", {**corner, "TENSION": tension})
        bench.command(
            f"gmt surface corner.csv -h1 -I10 -Ggmt.nc -R-25/2535/-25/2535 -C1e-7 -N20000 -T{tension}".split()
        )
        expected = gdal.Open(bench.path("gmt.nc")).ReadAsArray()
        _compare(bench, f"GMT surface, tension {tension},", expected, float(np.ptp(smooth)), in_hull)


def _spline(bench: Bench, parameters: dict[str, Any]) -> None:
    """With every default, validation included. A seam would show as a sharper bend than the true surface has."""
    points = uniform_points(100_000)
    layer = bench.save_points("many", points, value=values_at(points))
    fewer = bench.time("spline", {**parameters, "VALIDATION": 0}, repeats=1)
    seconds = bench.time("spline", {**parameters, "INPUT": layer, "VALIDATION": 0}, repeats=1)
    bench.at_most(
        f"Spline, 100,000 points, 1000 x 1000: {seconds:.1f} s; over the time for 10,000", seconds / fewer, 10
    )
    centres = np.linspace(_FIRST, _LAST, _CELLS)
    truth = values_at(np.stack(np.meshgrid(centres, centres[::-1]), axis=-1).reshape(-1, 2), 0).reshape(_CELLS, _CELLS)
    found, true = (
        max(np.abs(np.diff(values, 2, axis)).max() for axis in (0, 1))
        for values in (read_band(bench.path("map.tif")), truth)
    )
    bench.at_most("Its sharpest bend over the true surface's", found / true, 4)


def _compare(bench: Bench, peer: str, expected: Array, spread: float, cells: Array | None = None) -> None:
    found = read_band(bench.path("map.tif"))
    cells = np.isfinite(found) if cells is None else cells
    difference = np.abs(found - expected)[cells].max() / spread
    bench.at_most(f"Largest difference from {peer} in the hull, % of the data's range", 100 * difference, 1)
