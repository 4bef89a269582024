"""The report of a variogram map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.wording import format_percent, tr
from ...geometry.anisotropy import rotation
from ...variograms.experimental.maps import LagGrid, VariogramMap
from ...variograms.fitting.map_axes import Axes
from ..drawing.figures import ERROR_RAMP, MODEL_COLOUR, VALUE_RAMP, add_colour_bar, label
from ..page import Page


def describe_axes(axes: Axes | None, dimensions: int) -> list[str]:
    """A headline, then details."""
    if axes is None:
        return [
            tr("No axes of anisotropy could be fitted to the variogram map."),
            tr("The map is flat, or has too few pairs; try other lags, or a transform."),
        ]
    azimuth, dip, roll = (round(angle) for angle in axes.structure.angles)
    minor, vertical = map(format_percent, axes.ratios)
    if not axes.is_clear:
        hint = tr(
            "The best fit has azimuth {azimuth}° and a minor range that is {share} of the major one, but this could "
            "be due to chance.",
            azimuth=azimuth,
            share=minor,
        )
        return [
            tr("There is no clear anisotropy: no direction stands out as more continuous."),
            *[hint] * (axes.ratios[0] < 1),
        ]
    rough = [
        tr("The longest range extends past the edge of the variogram map, so these figures are rough.")
    ] * axes.is_off_map
    if dimensions == 2:
        if axes.ratios[0] > 1:
            azimuth, minor = azimuth + 90, format_percent(1 / axes.ratios[0])
        return [
            tr("The values are most continuous along azimuth {azimuth}°.", azimuth=azimuth % 180),
            tr("At right angles to that direction, the range is {share} of the longest range.", share=minor),
            *rough,
        ]
    return [
        tr("The major axis has azimuth {azimuth}°, dip {dip}° and roll {roll}°.", azimuth=azimuth, dip=dip, roll=roll),
        tr(
            "The ranges along the other two axes are {minor} and {vertical} of the major range.",
            minor=minor,
            vertical=vertical,
        ),
        *rough,
    ]


def add_axes(page: Page, axes: Axes | None, dimensions: int) -> None:
    headline, *sentences = describe_axes(axes, dimensions)
    page.verdict("neutral", headline, sentences)


def add_maps(
    page: Page,
    grid: LagGrid,
    found: VariogramMap | None,
    modelled: Array | None,
    axes: Axes | None,
    unit: str,
    remarks: Sequence[str],
) -> None:
    """Data and model on one colour scale; in 3D, the three sections through lag 0."""
    page.heading(tr("Variogram map"))
    if remarks:
        page.paragraph(" ".join(remarks))
    layers = [(tr("Data"), found.gamma if found else None), (tr("Model"), modelled)]
    shown = [(title, values) for title, values in layers if values is not None]
    # The outer cells hold few pairs and stray far, so they must not set the scale.
    low, high = np.nanquantile(shown[0][1], [0.02, 0.97] if found else [0, 1])
    limits = (min(low, 0.0), max(high, 0.0))
    caption = tr(
        "Each cell shows how much pairs of points differ (their semivariance) at that distance and direction from "
        "each other. The centre is a distance of 0."
    )
    if axes is not None and axes.is_clear:
        caption += " " + tr("The ellipse shows the range in each direction, and the dashed line is the major axis.")
    sections = [(0, 1), (0, 2), (1, 2)] if len(grid.sizes) == 3 else [(0, 1)]

    def draw(figure: Any) -> None:
        shape = (len(shown), 3) if len(sections) > 1 else (1, len(shown))
        plots = figure.subplots(*shape, squeeze=False)
        panels = [(title, values, section) for title, values in shown for section in sections]
        for plot, (title, values, section) in zip(plots.ravel(), panels):
            image = _draw_section(plot, grid, values, section, title, unit, VALUE_RAMP, limits)
            if axes is not None and axes.is_clear:
                _draw_axes(plot, axes, section, grid)
        add_colour_bar(image, plots[0, -1])

    page.figure(draw, caption, 3.0 * len(shown) if len(sections) > 1 else 4.2)
    if found is None:
        return

    def draw_pairs(figure: Any) -> None:
        plots = figure.subplots(1, len(sections), squeeze=False)
        counts = np.where(found.pairs > 0, found.pairs, np.nan)
        most = float(np.nanquantile(counts, 0.98))  # the cells down drill holes would outshine the rest
        for plot, section in zip(plots[0], sections):
            image = _draw_section(plot, grid, counts, section, tr("Pairs"), unit, ERROR_RAMP, (0, most))
        add_colour_bar(image, plots[0, -1])

    page.figure(draw_pairs, tr("How many pairs of points each cell holds."), 3.0)


def _draw_section(
    plot: Any,
    grid: LagGrid,
    values: Array,
    section: tuple[int, int],
    title: str,
    unit: str,
    ramp: str,
    limits: tuple[float, float],
) -> Any:
    cube = values[:, ::-1].T  # x, y, z, each rising
    unseen = 3 - sum(section)
    half_width, half_height = ((grid.counts[axis] + 0.5) * grid.sizes[axis] for axis in section)
    image = plot.imshow(
        cube.take(cube.shape[unseen] // 2, axis=unseen).T,
        cmap=ramp,
        vmin=limits[0],
        vmax=limits[1],
        origin="lower",
        extent=(-half_width, half_width, -half_height, half_height),
        aspect=half_width / half_height,
        interpolation="nearest",
    )
    names = [name + (f" ({unit})" if unit else "") for name in (tr("Lag east"), tr("Lag north"), tr("Lag up"))]
    label(plot, title, names[section[0]], names[section[1]])
    plot.locator_params(nbins=5)
    plot.autoscale(False)
    return image


def _draw_axes(plot: Any, axes: Axes, section: tuple[int, int], grid: LagGrid) -> None:
    """Where the range is reached on this section and, in plan, the direction of the major axis."""
    structure, turn = axes.structure, np.linspace(0, 2 * np.pi, 721)
    sizes = np.array([grid.sizes[axis] * grid.counts[axis] for axis in section])
    if structure.has_sill:
        ring = np.column_stack([np.cos(turn), np.sin(turn)]) * sizes
        reduced = np.linalg.norm(ring @ structure.reduction(3)[list(section)], axis=1)
        plot.plot(*(ring.T / np.maximum(reduced, 0.01)), color=MODEL_COLOUR, linewidth=1.6)
    if section == (0, 1):
        major = rotation(*structure.angles)[int(structure.axes[1] > structure.axes[0]), :2]
        plot.plot(*np.outer(major, [-2, 2]) * sizes[0], "--", color=MODEL_COLOUR, linewidth=1.2)
