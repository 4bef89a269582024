"""python -m variogrid.tools.seams_picture draws sonar tracks kriged with 32 points and with all, for the README."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, cast

import numpy as np

from ..engine import Grid, Kriging, Samples, Search
from ..engine.common.arrays import Array
from ..engine.reports.drawing.figures import VALUE_RAMP, render

GRID = Grid.covering((0, 0, 1000, 700), 1.6)


def lake_bed(points: Array) -> Array:
    generator = np.random.default_rng(4)
    waves = generator.normal(size=(300, 2)) / np.sqrt(generator.chisquare(5, (300, 1))) / 95
    return 2.5 * np.cos(points @ waves.T + generator.uniform(0, 2 * np.pi, 300)).sum(axis=1) / 150**0.5


def draw(figure: Any) -> None:
    from matplotlib import colormaps
    from matplotlib.colors import LightSource

    along = np.linspace(0, 1000, 2000)
    tracks = [np.column_stack([along, y + 14 * np.sin(along / 90 + y)]) for y in np.linspace(15, 685, 10)]
    points, cells = np.vstack(tracks), GRID.centres()
    samples = Samples(points, lake_bed(points) + np.random.default_rng(0).normal(0, 0.05, len(points)))
    surface, truth = Kriging().fit(samples), lake_bed(cells)
    surfaces = {
        "The nearest 32 points": replace(cast(Kriging, surface.method), search=Search(32)).fit(samples),
        f"All {len(points):,} points": surface,
    }
    for axes, (name, one) in zip(figure.subplots(1, 2), surfaces.items()):
        values, ramp = one.predict(cells, variance=False).estimate, colormaps[VALUE_RAMP]
        shaded = LightSource(340, 40).shade(values.reshape(GRID.shape), ramp, None, "soft", truth.min(), truth.max(), 9)
        axes.imshow(shaded, extent=(0, 1000, 0, 700))
        for track in tracks:
            axes.plot(*track.T, color="white", linewidth=0.4, alpha=0.7)
        axes.set_title(f"{name}: error (RMSE) {np.sqrt(np.mean((values - truth) ** 2)):.2f} m", fontsize=10, loc="left")
        axes.set(xticks=[], yticks=[], xlim=(0, 1000), ylim=(0, 700))


if __name__ == "__main__":
    (Path(__file__).resolve().parents[1] / "docs" / "images" / "all-points.png").write_bytes(render(draw, 3.7))
