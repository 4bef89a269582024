"""python -m variogrid.tools.method_pictures draws every interpolator on the example survey, for the manual."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ..engine import Grid, Kriging, Method, Samples, cross_validate
from ..engine.deterministic.curvature.minimum_curvature import MinimumCurvature
from ..engine.deterministic.splines.spline import Spline
from ..engine.deterministic.trend.trend_surface import Trend
from ..engine.deterministic.triangles.natural_neighbour import NaturalNeighbour
from ..engine.deterministic.triangles.tin import Tin
from ..engine.deterministic.weighting.inverse_distance import InverseDistance
from ..engine.deterministic.weighting.nearest import Nearest
from ..engine.reports.drawing.figures import VALUE_RAMP, render

ROOT = Path(__file__).resolve().parents[1]
GRID = Grid.covering((178_450, 329_560, 181_550, 333_760), 10)
METHODS: dict[str, Method] = {
    "Kriging": Kriging(),
    "Inverse distance": InverseDistance(),
    "Nearest neighbour": Nearest(),
    "Natural neighbour": NaturalNeighbour(),
    "TIN, linear": Tin(),
    "TIN, cubic": Tin(cubic=True),
    "Trend surface, degree 2": Trend(degree=2),
    "Trend surface, local": Trend(local=True),
    "Spline, thin plate": Spline(),
    "Spline, tension, exact": Spline("tension", smoothing=0),
    "Minimum curvature": MinimumCurvature(0, GRID),
    "Min. curvature, tension 0.25": MinimumCurvature(0.25, GRID),
}


def draw(figure: Any) -> None:
    from matplotlib import colormaps
    from matplotlib.colors import BoundaryNorm

    table: Any = np.genfromtxt(ROOT / "examples" / "meuse.csv", delimiter=",", names=True)
    samples = Samples(np.column_stack([table["x"], table["y"]]), np.log(table["zinc"]))
    limits = np.linspace(samples.values.min(), samples.values.max(), 15)
    ramp = colormaps[VALUE_RAMP].with_extremes(under="#c9c2d6", over="#e8835a")
    west, south, east, north = GRID.bounds
    surfaces = [method.fit(samples) for method in METHODS.values()]
    errors = np.array([cross_validate(surface).error for surface in surfaces])
    errors = errors[:, np.isfinite(errors).all(axis=0)]  # the points that every method can estimate
    panels = figure.subplots(3, 4)
    for axes, name, surface, error in zip(panels.flat, METHODS, surfaces, errors):
        values = surface.predict(GRID.centres(), variance=False).estimate.reshape(GRID.shape)
        # The margin keeps the highest and lowest points themselves inside the scale.
        norm = BoundaryNorm(limits + np.linspace(-1e-6, 1e-6, len(limits)), ramp.N)
        image = axes.imshow(values, ramp, norm, extent=(west, east, south, north), interpolation="nearest")
        axes.scatter(*samples.coordinates.T, s=3, c="white", edgecolors="black", linewidths=0.25)
        axes.set_title(f"{name}\nRMSE {np.sqrt(np.mean(error**2)):.2f}", fontsize=10, loc="left")
        axes.set(xticks=[], yticks=[])
    zinc = [125, 250, 500, 1000, 1800]
    bar = figure.colorbar(image, ax=panels, location="bottom", shrink=0.6, aspect=40, pad=0.015, extend="both")
    bar.set_ticks(np.log(zinc))
    bar.set_ticklabels(zinc)
    bar.minorticks_off()
    bar.set_label("Zinc, mg/kg. Grey and orange are below and above every measurement.")


if __name__ == "__main__":
    path = ROOT / "docs" / "images" / "methods.png"
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(render(draw, 11.4))
