"""Plots of one variable's distribution and places. Each fills the matplotlib axes it is given."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import ndtri

from ...common.arrays import Array, diagonal, seeded_subset
from ...common.wording import format_number, shorten, tr
from ...io.raster_files.wkt import is_geographic
from ...statistics.distributions.distribution import Distribution
from ...statistics.histogram import Histogram
from .figures import DATA_COLOUR, GUIDE_COLOUR, MODEL_COLOUR, PAGE_WIDTH, VALUE_RAMP, add_colour_bar, label, literal
from .maps import map_aspect
from .plots import draw_scatter

_MOST_QUANTILES = 1000
_MOST_DOTS = 20_000
_MOST_LABELS = 400
_LABEL_BOX = {"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 0.4}
MOST_LABELS_TRIED = 4000


def draw_classes(axes: Any, histogram: Histogram, name: str, model: Distribution | None = None) -> None:
    """Counts if the classes are equally wide, otherwise densities, so that areas always show shares."""
    edges, counts = histogram.edges, histogram.counts
    widths = np.diff(edges)
    is_even = np.allclose(widths, widths[0], rtol=1e-3, atol=0)
    scale = counts.sum() * widths[0] if is_even else 1.0
    heights = counts / counts.sum() / np.where(widths > 0, widths, np.inf) * scale
    outline = 0.5 if len(counts) < 80 else 0
    axes.bar(edges[:-1], heights, widths, align="edge", color=DATA_COLOUR, edgecolor="white", linewidth=outline)
    if model is not None:
        grid = np.linspace(edges[0], edges[-1], 400)
        axes.plot(grid, model.density(grid) * scale, color=MODEL_COLOUR)
        axes.set_ylim(0, min(axes.get_ylim()[1], 1.6 * heights.max()))
    label(axes, tr("Histogram"), name, tr("Count") if is_even else tr("Density"))
    plain_ticks(axes)
    axes.locator_params(axis="y", integer=is_even)


def draw_cumulative(axes: Any, values: Array, name: str, model: Distribution | None = None) -> None:
    shown, ranks = _order_statistics(values)
    axes.step(np.r_[shown[0], shown], np.r_[0, (ranks + 1) / len(values)], where="post", color=DATA_COLOUR)
    if model is not None:
        grid = np.linspace(shown[0], shown[-1], 400)
        axes.plot(grid, model.below(grid), color=MODEL_COLOUR, linewidth=1.2)
    label(axes, tr("Cumulative curve"), name, tr("Share at or below"))
    plain_ticks(axes)


def draw_quantiles(axes: Any, values: Array, name: str, model: Distribution | None = None) -> None:
    """A QQ plot against the model, or against the standard normal with a line through the quartiles."""
    shown, ranks = _order_statistics(values)
    shares = (ranks + 0.5) / len(values)
    expected = ndtri(shares) if model is None else model.quantile(shares)
    draw_scatter(axes, expected, shown)
    ends = expected[[0, -1]]
    if model is None:
        low, high = np.quantile(values, [0.25, 0.75])
        axes.plot(ends, (low + high) / 2 + ends * (high - low) / (2 * ndtri(0.75)), color=GUIDE_COLOUR, linewidth=1)
        label(axes, tr("Normal QQ plot"), tr("Normal scores"), name)
    else:
        axes.plot(ends, ends, color=MODEL_COLOUR, linewidth=1.2)
        label(axes, tr("QQ plot"), tr("Model"), name)
    plain_ticks(axes)


def plain_ticks(axes: Any) -> None:
    """Full numbers such as 2240.5, not 0.5 with an offset in a corner; few, so that long ones fit."""
    axes.ticklabel_format(useOffset=False)
    axes.locator_params(axis="x", nbins=4)


def _order_statistics(values: Array) -> tuple[Array, Array]:
    """Sorted values and their ranks from 0; of many, a selection that keeps the tails."""
    ranks = np.arange(len(values))
    if len(values) > _MOST_QUANTILES:
        ranks = np.unique(np.round(np.sin(np.linspace(0, np.pi / 2, _MOST_QUANTILES)) ** 2 * ranks[-1])).astype(int)
    return np.sort(values)[ranks], ranks


@dataclass(frozen=True, eq=False)
class Locations:
    """x and y in the layer's CRS, whose WKT is `crs`; NaN for a row with no place."""

    xy: Array
    crs: str = ""

    def __post_init__(self) -> None:
        """Keep points on both sides of the antimeridian together."""
        x = self.xy[:, 0]
        if is_geographic(self.crs) and np.nanmax(x) - np.nanmin(x) > 180 > np.nanmax(x % 360) - np.nanmin(x % 360):
            object.__setattr__(self, "xy", np.column_stack([x % 360, self.xy[:, 1]]))

    @property
    def _aspect(self) -> float:
        (west, south), (east, north) = np.nanmin(self.xy, axis=0), np.nanmax(self.xy, axis=0)
        return map_aspect((west, south, east, north), self.crs)

    @property
    def height(self) -> float:
        """In inches, for a map as wide as the page."""
        across, along = np.nanmax(self.xy, axis=0) - np.nanmin(self.xy, axis=0)
        return float(np.clip((PAGE_WIDTH - 2) * along * self._aspect / (across or along or 1) + 0.8, 2.6, 7.0))

    def draw(self, axes: Any, rows: Array, values: Array | None = None, title: str = "") -> None:
        """These rows as dots: grey, or coloured by their `values` with the highest on top."""
        placed = np.flatnonzero(np.isfinite(self.xy[rows, 0]))
        shown = placed[seeded_subset(len(placed), _MOST_DOTS, 0)]
        size = float(np.clip(9000 / max(1, len(shown)), 3, 36))
        if values is None:
            axes.scatter(*self.xy[rows[shown]].T, s=size / 2, color=GUIDE_COLOUR, linewidths=0)
        else:
            shown = shown[np.argsort(values[shown], kind="stable")]
            dots = axes.scatter(*self.xy[rows[shown]].T, s=size, c=values[shown], cmap=VALUE_RAMP, linewidths=0)
            bar = add_colour_bar(dots, axes, inset=False, pad=0.01, aspect=35)
            bar.ax.ticklabel_format(axis="y", useOffset=False)
        axes.set_aspect(self._aspect, adjustable="datalim")
        label(axes, title)
        axes.locator_params(nbins=5)
        axes.ticklabel_format(style="plain", useOffset=False)

    def write(self, axes: Any, rows: Array, texts: Sequence[object] | Array) -> None:
        """Label these rows in order, skipping a label that would cover an earlier one."""
        points = self.xy * (1, self._aspect)
        placed = points[np.isfinite(points[:, 0])]
        across, along = np.ptp(placed, axis=0)
        inch = 1.1 * max(across / (PAGE_WIDTH - 1.6), along / (self.height - 0.6)) if diagonal(placed) else 1.0
        boxes = np.empty((0, 3))  # x, y and width, in inches
        for row, text in zip(rows, texts):
            words = format_number(text) if isinstance(text, float) else shorten(str(text), 20)
            (x, y), width = points[row] / inch, 0.062 * len(words) + 0.03
            covers = (np.abs(boxes[:, 1] - y) < 0.1) & (boxes[:, 0] < x + width) & (x < boxes[:, 0] + boxes[:, 2])
            if np.isfinite(x) and not covers.any() and len(boxes) < _MOST_LABELS:
                boxes = np.vstack([boxes, (x, y, width)])
                note = axes.annotate(
                    literal(words), self.xy[row], (3, 2), textcoords="offset points", fontsize=6.5, bbox=_LABEL_BOX
                )
                note.set_in_layout(False)
