"""Maps in reports."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...common.arrays import Array, seeded_subset
from ...common.wording import format_number
from ...core.grid import Bounds, Grid
from ...io.raster_files.wkt import is_geographic
from .figures import PAGE_WIDTH, VALUE_RAMP, add_colour_bar, label

_MOST_DOTS = 3000


def map_aspect(bounds: Bounds, crs: str = "") -> float:
    """How much longer a unit of y is drawn than a unit of x."""
    return 1 / max(0.2, math.cos(math.radians((bounds[1] + bounds[3]) / 2))) if is_geographic(crs) else 1.0


def map_height(grid: Grid, across: int) -> float:
    """The height in inches that suits a row of this many maps."""
    west, south, east, north = grid.bounds
    shape = (north - south) / (east - west) * map_aspect(grid.bounds, grid.crs)
    return float(np.clip((PAGE_WIDTH / across - 1.4) * shape + 0.8, 2.2, 6.0))


def marked(points: Array, bounds: Array | None) -> Array:
    """With a third column, if there are bounds: -1 for a value below a limit, 1 for one above, and otherwise 0."""
    if bounds is None:
        return points
    return np.column_stack([points, np.isposinf(bounds[:, 1]) - 1.0 * np.isfinite(bounds[:, 1])])


def draw_map(
    axes: Any,
    grid: Grid,
    values: Array,
    title: str,
    ramp: str = VALUE_RAMP,
    points: Array | None = None,
    limits: tuple[float, float] | None = None,
    breaks: Sequence[float] = (),
) -> None:
    """Draw `values` on `grid` with a colour bar, and any `points` as dots.

    They may have a third column, as `marked` adds. With `limits`, any `breaks` are evenly spaced along the colours.
    """
    west, south, east, north = grid.bounds
    low, high = limits or (None, None)
    scale = {"norm": _stretched([limits[0], *breaks, limits[1]])} if limits and breaks else {"vmin": low, "vmax": high}
    image = axes.imshow(values, cmap=ramp, extent=(west, east, south, north), interpolation="nearest", **scale)
    if points is not None:
        dots = points[seeded_subset(len(points), _MOST_DOTS, 0)]
        size = float(np.clip(1500 / len(dots), 1, 12) * min(1.0, 2.5 * axes.get_position().width) ** 2)
        sides = dots[:, 2] if dots.shape[1] > 2 else np.zeros(len(dots))
        axes.scatter(*dots[sides == 0, :2].T, s=size, c="white", edgecolors="black", linewidths=size / 30)
        for side in np.unique(sides[sides != 0]):
            style = {"marker": "^" if side > 0 else "v", "c": "#e8483c", "edgecolors": "white", "linewidths": size / 30}
            axes.scatter(*dots[sides == side, :2].T, s=2 * size, **style)
    axes.set(xlim=(west, east), ylim=(south, north), aspect=map_aspect(grid.bounds, grid.crs))
    label(axes, title)
    axes.locator_params(nbins=4)
    axes.ticklabel_format(style="plain", useOffset=False)
    bar = add_colour_bar(image, axes)
    if "norm" in scale:
        bar.set_ticks(breaks)
        bar.set_ticklabels([format_number(limit, 12) for limit in breaks])


def _stretched(stops: Sequence[float]) -> Any:
    from matplotlib.colors import FuncNorm

    places = np.linspace(0, 1, len(stops))

    def place(values: Array) -> Array:
        return np.ma.array(np.interp(values, stops, places), mask=np.ma.getmask(values))

    return FuncNorm((place, lambda at: np.interp(at, places, stops)), stops[0], stops[-1])


def draw_hatching(axes: Any, grid: Grid, cells: Array) -> None:
    """Over the marked `cells` of a map that is drawn already."""
    x = grid.west + (np.arange(-1, grid.columns + 1) + 0.5) * grid.cell_width
    y = grid.north - (np.arange(-1, grid.rows + 1) + 0.5) * grid.cell_height
    before = len(axes.collections)
    axes.contourf(x, y, np.pad(cells, 1, "edge").astype(float), [0.5, 1.5], colors="none", hatches=["///"], zorder=0.5)
    for hatching in axes.collections[before:]:
        hatching.set(edgecolor="#b8b8b8", linewidth=0)
