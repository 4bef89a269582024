"""3D grids as rasters: one band a level, lowest first, each named by the height of its cells' centres ("z=12.5").

A stack of several grids holds them one after another, with each grid's name before the height ("P50, z=12.5").
The names are a stored format, so they are never translated.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ..text.numbers import parse_number

MAXIMUM_LEVELS = 65_535  # the most bands that a GeoTIFF holds

_NAME = re.compile(r"\s*z\s*=(.*)", re.IGNORECASE)


def level_names(heights: Iterable[float]) -> list[str]:
    """The band names for levels at these heights. Fifteen digits hide the rounding of bottom + k * step."""
    names = [f"z={height + 0.0:.15g}" for height in heights]
    if len(names) > MAXIMUM_LEVELS:
        raise VariogridError(
            tr(
                "The grid has {levels} levels, and a raster holds at most {limit}; use thicker levels.",
                levels=len(names),
                limit=MAXIMUM_LEVELS,
            )
        )
    return names


def level_heights(band_names: Sequence[str]) -> Array | None:
    """The height of each band, in band order; None unless every band is named by a height of its own."""
    matches = [_NAME.fullmatch(name) for name in band_names]
    heights = [parse_number(match[1]) if match else None for match in matches]
    distinct = {height for height in heights if height is not None and math.isfinite(height)}
    return np.array(heights, dtype=float) if 0 < len(distinct) == len(heights) else None


def readable_level(band_name: str) -> str:
    """With any height at its end cut to seven digits."""
    return re.sub(r"(?<=\bz=)-?\d+\.\d+$", lambda height: f"{float(height[0]):.7g}", band_name)


def stack_names(names: Sequence[str], heights: Array) -> list[str]:
    """A stack of one is a plain 3D grid."""
    levels = level_names(heights)
    return levels if len(names) == 1 else [f"{name}, {level}" for name in names for level in levels]


def read_stack(band_names: Sequence[str]) -> tuple[list[str], Array] | None:
    """The name of each grid, which is empty for a plain one, and the heights that they share; None for other bands."""
    if (heights := level_heights(band_names)) is not None:
        return [""], heights
    parts = [name.rpartition(", ") for name in band_names]
    levels = list(dict.fromkeys(level for _, _, level in parts))
    names, heights = [name for name, _, _ in parts[:: len(levels) or 1]], level_heights(levels)
    is_whole = [f"{name}, {level}" for name in names for level in levels] == list(band_names)
    return (names, heights) if heights is not None and is_whole else None


def check_stack(grids: int, levels: int) -> None:
    if grids * levels > MAXIMUM_LEVELS:
        raise VariogridError(
            tr(
                "{count} maps of {levels} levels need more than the {limit} bands that a raster holds; ask for fewer, "
                "or use thicker levels.",
                count=grids,
                levels=levels,
                limit=MAXIMUM_LEVELS,
            )
        )


def level_step(heights: Array) -> float | None:
    """The thickness of evenly spaced levels, in any order; None if they are uneven or there is only one."""
    if len(heights) < 2:
        return None
    step = float(np.ptp(heights)) / (len(heights) - 1)
    return step if np.allclose(np.diff(np.sort(heights)), step, rtol=1e-6, atol=0) else None
