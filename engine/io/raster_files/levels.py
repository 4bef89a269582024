"""3D grids as rasters: one band a level, lowest first, each named by the height of its cells' centres ("z=12.5").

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


def level_step(heights: Array) -> float | None:
    """The thickness of evenly spaced levels, in any order; None if they are uneven or there is only one."""
    if len(heights) < 2:
        return None
    step = float(np.ptp(heights)) / (len(heights) - 1)
    return step if np.allclose(np.diff(np.sort(heights)), step, rtol=1e-6, atol=0) else None
