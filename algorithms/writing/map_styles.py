"""The style that suits each kind of map, from previews of its cells."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.common.arrays import Array
from ...engine.common.round_numbers import multiples, round_step
from ...engine.common.wording import tr
from ...engine.core.preview import Preview
from ...engine.mapping.levels import Levels
from ..framework.band_layers import BandGroup
from ..framework.styling import DIFFERENCES, ERRORS, RampStyle, RasterStyle

_MOST_CELLS = 200_000


def preview_style(
    heading: str, previews: Sequence[Preview], limits: tuple[float, float] | None = None, **settings: Any
) -> RampStyle:
    """One colour scale for them all."""
    step = 1 + sum(preview.values.size for preview in previews) // _MOST_CELLS
    cells = np.concatenate([preview.cells[::step] for preview in previews])
    limits = limits or _outermost([(preview.minimum, preview.maximum) for preview in previews])
    # The few cells with another value may all lie between those of the previews.
    is_flat = not len(cells) or cells.min() == cells.max()
    return RampStyle.of(np.linspace(*limits, 100) if is_flat else cells, heading, limits, **settings)


def map_style(quantity: str, name: str, previews: Sequence[Preview], data: Sequence[Array]) -> RampStyle:
    """For maps of the "estimate", "std_error" or "variance" of `name`, each made from its `data`."""
    is_error = quantity != "estimate"
    limits = _outermost([preview.colour_limits(values, is_error) for preview, values in zip(previews, data)])
    if not is_error:
        return preview_style(name, previews, limits)
    heading = tr("Variance") if quantity == "variance" else tr("Standard error")
    return preview_style(heading, previews, limits, ramp=ERRORS, is_secondary=True)


def difference_style(heading: str, preview: Preview) -> RampStyle:
    """With its palest colours around 0."""
    limit = max(-preview.minimum, preview.maximum)
    breaks = multiples(round_step(limit / 4), -limit, limit) if limit else []
    return RampStyle(-limit, limit, breaks, heading, DIFFERENCES, is_secondary=True)


def chance_style(names: Sequence[str], levels: Levels | None, is_secondary: bool = False) -> RasterStyle:
    style = RampStyle.of_chances(is_secondary)
    return on_levels(style, levels) if levels else BandGroup(names, [style] * len(names), (), is_secondary)


def quantile_style(
    name: str, quantiles: Sequence[str], previews: Sequence[Preview], levels: Levels | None
) -> RasterStyle:
    names = [f"{name} {quantile}".strip() for quantile in quantiles]
    style = preview_style(names[0], previews, is_secondary=True)
    return (
        on_levels(style, levels)
        if levels
        else BandGroup(names, [replace(style, heading=one) for one in names], (), True)
    )


def on_levels(style: RampStyle, levels: Levels | None) -> RampStyle:
    """A 3D grid opens on the level that the report shows, since the lowest is often empty."""
    return replace(style, band=levels.shown + 1) if levels else style


def _outermost(limits: Sequence[tuple[float, float]]) -> tuple[float, float]:
    lows, highs = np.array(limits).T
    low, high = np.nan_to_num([np.fmin.reduce(lows), np.fmax.reduce(highs)]).tolist()
    return low, high
