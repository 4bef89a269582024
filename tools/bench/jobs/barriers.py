"""Kriging around shores: its speed on a large lake and beside mgcv's soap film, and whether its errors hold."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any, Callable

import numpy as np
from scipy.spatial import cKDTree

from ....engine import BarrierKriging, Samples
from ....engine.common.arrays import Array
from ....engine.geometry.polygons import Polygons
from ....engine.runtime.progress import silenced
from ..harness import CRS, SIDE, Bench, added_megabytes, describe, grid_parameters, read_band, uniform_points, values_at

_LAKES = 16  # of each kind and number of samples
_NEAR_THE_SHORE = 250.0


def run(bench: Bench) -> None:
    _large_lake(bench)
    _beside_the_soap_film(bench)
    for name, make in (("Lakes with an island", _with_an_island), ("Bent lakes", _bent)):
        for count in (25, 150):
            with silenced():
                whole, near = np.mean([_coverage(make, count, seed) for seed in range(_LAKES)], axis=0)
            bench.between(f"{name}, {count} samples: share in the 90% interval", whole, 0.86, 0.94)
            bench.between("The same, near the shore", near, 0.86, 0.94)


def _ring(generator: Any, radius: float, vertices: int, harmonics: int = 12) -> Array:
    angles, orders = np.linspace(0, 2 * np.pi, vertices, endpoint=False), np.unique(np.geomspace(2, harmonics, 60) // 1)
    waves = np.cos(np.outer(angles, orders) + generator.uniform(0, 2 * np.pi, len(orders)))
    radii = radius * np.clip(1 + waves @ (0.2 * generator.normal(size=len(orders)) / orders), 0.4, 1.4)
    ring = SIDE / 2 + radii[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])
    return np.vstack([ring, ring[:1]])


def _in_the_water(rings: list[Array], count: int, seed: int = 0) -> Array:
    points = uniform_points(6 * count, seed)
    return points[Polygons([rings]).contains(points)][:count]


def _job(bench: Bench, rings: list[Array], count: int, cells_along: int) -> dict[str, Any]:
    lake = {"type": "Polygon", "coordinates": [ring.tolist() for ring in rings]}
    features = [{"type": "Feature", "properties": {}, "geometry": lake}]
    whole = {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": CRS}}, "features": features}
    Path(bench.path(name := f"lake{len(rings[0])}.geojson")).write_text(json.dumps(whole))
    points = _in_the_water(rings, count)
    return {
        "INPUT": bench.save_points(f"soundings{count}", points, value=values_at(points)),
        "FIELD": "value",
        "BARRIERS": bench.path(name),
        "VALIDATION": 3,
        "OUTPUT": bench.path("map.tif"),
        "OUTPUT_STD_ERROR": bench.path("error.tif"),
        **grid_parameters(cells_along),
    }


def _large_lake(bench: Bench) -> None:
    generator = np.random.default_rng(1)
    rings = [_ring(generator, 4200, 45_000, 5000), _ring(generator, 800, 5000, 500)]
    job = _job(bench, rings, 2000, 1000)
    with added_megabytes() as added:
        seconds = bench.time("barrierkriging", job)
    bench.at_most("A lake of 50,000 vertices, 2,000 samples, a million cells: seconds", seconds, 30)
    bench.at_most("The same: megabytes added", added[0], 2000)
    more = bench.time("barrierkriging", _job(bench, rings, 20_000, 1000))
    bench.at_most("Ten times the samples: times as long", more / seconds, 3)


def _beside_the_soap_film(bench: Bench) -> None:
    generator = np.random.default_rng(1)
    rings = [_ring(generator, 4200, 300), _ring(generator, 800, 60)]
    seconds = bench.time("barrierkriging", _job(bench, rings, 2000, 250))
    steps = (np.arange(250) + 0.5) * SIDE / 250
    cells, ours = np.stack(np.meshgrid(steps, steps[::-1]), -1).reshape(-1, 2), read_band(bench.path("map.tif")).ravel()
    knots = np.stack(np.meshgrid(steps[::15], steps[::15]), -1).reshape(-1, 2)
    knots = knots[Polygons([rings]).contains(knots) & (cKDTree(np.vstack(rings)).query(knots)[0] > 200)]
    is_wet = np.isfinite(ours)
    for name, points in {"outer": rings[0], "island": rings[1], "knots": knots, "cells": cells[is_wet]}.items():
        np.savetxt(bench.path(f"{name}.csv"), points, delimiter=",", header="x,y", comments="")
    peer, theirs = bench.gstat(
        'library(mgcv); table <- function(name) read.csv(paste0(name, ".csv")); cells <- table("cells")\n'
        'shores <- list(as.list(table("outer")), as.list(table("island"))); soundings <- table("soundings2000")',
        'predict(gam(value ~ s(x, y, bs = "so", k = c(40, 10), xt = list(bnd = shores)), data = soundings, '
        'knots = table("knots"), method = "REML"), cells, se.fit = TRUE, block.size = -1)',
        "result$fit",
    )
    print(f"        A lake of 360 vertices: {describe(seconds)}; the soap film, {len(knots)} knots: {describe(peer)}")
    errors = np.array([ours[is_wet], theirs]) - values_at(cells[is_wet], noise=0.0)
    own, film = np.sqrt(np.mean(errors[:, np.isfinite(theirs)] ** 2, axis=1))
    bench.at_most("Its error over the soap film's", own / film, 1.1)


def _with_an_island(generator: Any) -> tuple[list[Array], Callable[[Array], Array]]:
    return [_ring(generator, 3500, 600), _ring(generator, 600, 200)], lambda points: points


def _bent(_: Any) -> tuple[list[Array], Callable[[Array], Array]]:
    """A ring that a thin spit cuts, and the way to straighten it."""
    angles = np.linspace(0.02, 2 * np.pi - 0.02, 300)
    arc = np.column_stack([np.cos(angles), np.sin(angles)])

    def straightened(points: Array) -> Array:
        x, y = (points - SIDE / 2).T
        return np.column_stack([np.arctan2(y, x) % (2 * np.pi) * 3300, np.hypot(x, y)])

    return [SIDE / 2 + np.vstack([4500 * arc, 2100 * arc[::-1], 4500 * arc[:1]])], straightened


def _coverage(make: Callable[[Any], Any], count: int, seed: int) -> tuple[float, float]:
    """On a Matern field of random waves, which knows nothing of the mesh and is often of another smoothness."""
    generator = np.random.default_rng(seed)
    (rings, straightened), smoothness = make(generator), (0.5, 1, 1.5, 2.5)[seed % 4]
    points, scale = _in_the_water(rings, count + 1200, seed), generator.uniform(700, 2300) / np.sqrt(2 * smoothness)
    waves = generator.normal(size=(1500, 2)) / np.sqrt(generator.chisquare(2 * smoothness, (1500, 1))) / scale
    values = np.cos(straightened(points) @ waves.T + generator.uniform(0, 2 * np.pi, 1500)).sum(axis=1) / 750**0.5
    values += generator.normal(0, (0.1, 0.2, 0.3)[seed % 3], len(points))
    found = BarrierKriging(shores=rings).fit(Samples(points[:count], values[:count])).predict(points[count:])
    is_held = np.abs(found.estimate - values[count:]) < 1.645 * np.asarray(found.std_error)
    return is_held.mean(), is_held[cKDTree(np.vstack(rings)).query(points[count:])[0] < _NEAR_THE_SHORE].mean()
