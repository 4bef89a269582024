"""python -m variogrid.tools.barriers_picture draws a lake and a fault, by plain kriging and around the barriers."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..engine import BarrierKriging, Grid, Kriging, Samples
from ..engine.common.arrays import Array
from ..engine.geometry.polygons import Polygons
from ..engine.reports.drawing.figures import VALUE_RAMP, render

GRID = Grid.covering((-1200, -800, 1200, 800), 3)


def _ring(centre: tuple[float, float], radii: tuple[float, float], waviness: float) -> Array:
    angles = np.linspace(0, 2 * np.pi, 400)
    reach = 1 + waviness * (np.sin(5 * angles) + np.cos(8 * angles) / 2)
    return centre + reach[:, None] * radii * np.column_stack([np.cos(angles), np.sin(angles)])


def _cases() -> Iterator[tuple[str, dict[str, Any], Callable[[Array, Array], Array]]]:
    shores = [_ring((0, 0), (1080, 700), 0.07), _ring((0, -30), (45, 470), 0.05), _ring((520, 150), (130, 90), 0.1)]
    yield "A lake", {"shores": shores}, lambda x, y: 3 * np.tanh(x / (30 + 2 * np.maximum(abs(y + 30) - 330, 0)))
    fault = np.array([(-160, -900), (-40, -300), (0, 200)])

    def head(x: Array, y: Array) -> Array:
        across = x - np.interp(y, fault[:, 1], fault[:, 0])
        return np.sin(np.arctan2(across, y - 200) / 2) * np.hypot(across, y - 200) ** 0.5 / 10

    yield "A fault", {"faults": [fault]}, head


def draw(figure: Any) -> None:
    from matplotlib import colormaps
    from matplotlib.colors import LightSource

    generator, cells = np.random.default_rng(1), GRID.centres()
    for row, (name, barriers, truth_at) in zip(figure.subplots(2, 2), _cases()):
        points, is_wet = generator.uniform((-1200, -800), (1200, 800), (130, 2)), np.ones(len(cells), dtype=bool)
        if "shores" in barriers:
            lake = Polygons([barriers["shores"]])
            points, is_wet = points[lake.contains(points)], lake.contains(cells)
        samples, truth = (
            Samples(points, truth_at(*points.T) + generator.normal(0, 0.1, len(points))),
            truth_at(*cells.T),
        )
        methods = {"by kriging": Kriging(), "by kriging around barriers": BarrierKriging(**barriers)}
        for axes, (label, method) in zip(row, methods.items()):
            values = method.fit(samples).predict(cells, variance=False).estimate
            error = np.sqrt(np.mean((values - truth)[is_wet] ** 2))
            heights = np.ma.array(np.nan_to_num(values), mask=~is_wet).reshape(GRID.shape)
            shaded = LightSource(290, 45).shade(heights, colormaps[VALUE_RAMP], None, "soft", -3.5, 3.5, 25)
            axes.imshow(shaded, extent=np.array(GRID.bounds)[[0, 2, 1, 3]])
            for line in next(iter(barriers.values())):
                axes.plot(*line.T, color="black", linewidth=0.8)
            axes.plot(*points.T, ".", color="white", markersize=2.5)
            axes.set_title(f"{name}, {label}: error (RMSE) {error:.2f}", fontsize=10, loc="left")
            axes.set(xticks=[], yticks=[], xlim=(-1200, 1200), ylim=(-800, 800))


if __name__ == "__main__":
    (Path(__file__).resolve().parents[1] / "docs" / "images" / "barriers.png").write_bytes(render(draw, 6.6))
