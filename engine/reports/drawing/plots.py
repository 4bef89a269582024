"""Plots that several reports share. Each fills the matplotlib axes it is given."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...common.arrays import Array, seeded_subset
from ...common.wording import tr
from .figures import DATA_COLOUR, GUIDE_COLOUR, label

_MOST_DOTS = 5000


def histogram_edges(values: Array) -> Array:
    low, high = float(values.min()), float(values.max())
    margin = 0.0 if high - low > 1e-9 * abs(high) else max(0.5, abs(high) / 100)
    return np.linspace(low - margin, high + margin, int(np.clip(1.5 * len(values) ** 0.5, 5, 40)) + 1)


def draw_histogram(axes: Any, values: Array, title: str, name: str) -> None:
    counts, edges = np.histogram(values, histogram_edges(values))
    # One outline, cut by white lines, draws many times faster than a bar a class.
    axes.fill_between(edges, np.r_[counts, 0], step="post", color=DATA_COLOUR, linewidth=0)
    axes.vlines(edges[1:-1], 0, np.maximum(counts[1:], counts[:-1]), color="white", linewidth=0.8)
    axes.set_ylim(bottom=0)
    label(axes, title, name, tr("Points"))
    axes.yaxis.get_major_locator().set_params(integer=True)


def draw_scatter(axes: Any, x: Array, y: Array) -> None:
    shown = seeded_subset(len(x), _MOST_DOTS, 0)
    size = float(np.clip(4000 / max(1, len(shown)), 3, 22))
    axes.scatter(x[shown], y[shown], s=size, color=DATA_COLOUR, alpha=0.65, linewidths=0)


def draw_agreement(axes: Any, observed: Array, estimate: Array) -> None:
    draw_scatter(axes, estimate, observed)
    ends = [min(observed.min(), estimate.min()), max(observed.max(), estimate.max())]
    axes.plot(ends, ends, color=GUIDE_COLOUR, linewidth=1)
    label(axes, tr("Observed against estimated"), tr("Estimated"), tr("Observed"))
