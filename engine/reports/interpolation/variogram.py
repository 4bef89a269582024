"""The variogram section of a map's report."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...common.arrays import diagonal, seeded_subset
from ...common.wording import tr
from ...core.samples import Samples
from ...variograms.experimental.lags import Direction
from ...variograms.experimental.points import experimental_variogram
from ...variograms.experimental.table import ExperimentalVariogram
from ...variograms.models.model import VariogramModel
from ..drawing.figures import DATA_COLOUR, MODEL_COLOUR, label
from ..drawing.variogram_plots import (
    add_variogram_plots,
    describe_nugget,
    describe_ranges,
    distance_label,
    dots_caption,
)
from ..page import Page

_LAGS = 15
_MOST_PAIRS = 3e6
_MOST_POINTS = 10_000


def add_variogram_section(
    page: Page,
    samples: Samples | Sequence[Samples],
    model: VariogramModel,
    was_fitted: bool,
    unit: str,
    names: Sequence[str] = (),
    notes: Sequence[str] = (),
    is_upright: bool = False,
) -> None:
    """For one variable, or several with their `names`. `is_upright` says that a third coordinate is the height."""
    variables = [samples] if isinstance(samples, Samples) else list(samples)
    page.heading(tr("Variogram"))
    page.paragraph(" ".join([*_describe(model, was_fitted, unit, is_upright), *notes]))
    page.code(str(model))
    points = variables[0].coordinates
    if not is_upright and len(variables) == 1:
        _add_plot(page, variables[0], model, unit)
        return
    views = [(Direction(), _reach(model, diagonal(points), 0))]
    if is_upright:
        level = Direction(dip=0, tolerance=10, bandwidth=_reach(model, float(np.ptp(points[:, 2])), 2) / 8)
        views = [(level, _reach(model, diagonal(points[:, :2]), 0))]
        views.append((Direction(dip=90, tolerance=10), _reach(model, float(np.ptp(points[:, 2])), 2)))
    tables = [_table(variables, names, direction, reach) for direction, reach in views]
    table = ExperimentalVariogram.joined(tables)
    if len(table):
        add_variogram_plots(page, table, model, unit)
    if len(variables) > 1:
        page.paragraph(
            tr(
                "For the cross variograms, each point is paired with a point of the secondary variable at or very "
                "near its location."
            )
        )


def _reach(model: VariogramModel, extent: float, axis: int) -> float:
    ranges = [structure.axes[axis] if structure.has_sill else math.inf for structure in model.continuous]
    return min(extent / 2.5, 2.5 * max(ranges, default=math.inf)) or 1.0


def _table(
    variables: Sequence[Samples], names: Sequence[str], direction: Direction, reach: float
) -> ExperimentalVariogram:
    def compute(variables: Sequence[Samples]) -> ExperimentalVariogram:
        return experimental_variogram(variables, reach / _LAGS, _LAGS, _MOST_PAIRS, directions=[direction], names=names)

    table, primary = compute(variables), variables[0]
    if len(variables) == 1:
        return table
    # A cross variogram needs shared places, so secondary samples are moved onto primary ones within half a lag.
    moved = [primary]
    for other in variables[1:]:
        rows = cKDTree(other.coordinates).query(primary.coordinates, distance_upper_bound=reach / _LAGS / 2)[1]
        is_near = rows < len(other)
        moved.append(Samples(primary.coordinates[is_near], other.values[rows[is_near]]) if is_near.any() else other)
    paired = compute(moved)
    return ExperimentalVariogram.joined(
        [table.take((table.first > 0) | (table.second == 0)), paired.take((paired.first == 0) & (paired.second > 0))]
    )


def _add_plot(page: Page, samples: Samples, model: VariogramModel, unit: str) -> None:
    reach = _reach(model, diagonal(samples.coordinates), 0)
    shown = samples.take(seeded_subset(len(samples), _MOST_POINTS, 0))
    variogram = experimental_variogram(shown, reach / _LAGS, _LAGS, _MOST_PAIRS)

    def draw(figure: Any) -> None:
        axes = figure.subplots()
        sizes = 12 + 60 * variogram.pairs / variogram.pairs.max(initial=1)
        axes.scatter(variogram.distance, variogram.gamma, s=sizes, color=DATA_COLOUR, label=tr("Data, all directions"))
        distances = np.linspace(reach / 1000, reach, 200)
        for name, azimuth, style in _directions(model, samples.dimensions):
            direction = [math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))]
            axes.plot(distances, model.gamma(np.outer(distances, direction)), style, color=MODEL_COLOUR, label=name)
        label(axes, "", distance_label(unit), tr("Semivariance"))
        axes.set_xlim(0, reach * 1.02)
        axes.set_ylim(bottom=0)
        axes.legend(frameon=False, fontsize=9, loc="lower right")

    caption = dots_caption()
    if variogram.share < 1 or len(shown) < len(samples):
        caption += " " + tr("The plot uses a random sample of the pairs.")
    page.figure(draw, caption, 3.4)


def _directions(model: VariogramModel, dimensions: int) -> list[tuple[str, float, str]]:
    anisotropic = [structure for structure in model.continuous if not structure.is_isotropic(dimensions)]
    if not anisotropic:
        return [(tr("Model"), 0.0, "-")]
    major = anisotropic[0].angles[0]
    return [
        (tr("Model, azimuth {azimuth}°", azimuth=azimuth % 180), azimuth, style)
        for azimuth, style in ((major, "-"), (major + 90, "--"))
    ]


def _describe(model: VariogramModel, was_fitted: bool, unit: str, is_upright: bool) -> list[str]:
    sentences = [
        tr(
            "The variogram model was fitted directly to the measurements (by maximum likelihood), so it need not pass "
            "through the dots in the plot."
        )
        if was_fitted
        else tr("The variogram model was used as given, without fitting.")
    ]
    dominant = model.dominant
    if dominant is None or not 0 < model.sill < math.inf or math.inf in dominant.axes:
        return sentences
    return [*sentences, *describe_ranges(dominant, unit, is_upright), describe_nugget(model)]
