"""Remarks on where a run's points lie: strays, and heights that a tool in two dimensions cannot use."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...engine.common.arrays import Array
from ...engine.common.wording import format_number, tr
from ...engine.geometry.strays import warn_of_strays
from ...engine.runtime.progress import doubt, inform
from .points import PointTable
from .space import Space

_POINTS_STUDIED = 20_000


def check_places(table: PointTable, rows: Array, space: Space, *, is_flattened: bool) -> None:
    """Of these rows of `table`. `is_flattened` says that the run has no use for their Z."""
    xy = table.xy[rows]
    places = space.locate(xy)
    warn_of_strays(places, lambda row: f"({'; '.join(format_number(value, 9) for value in xy[row])})")
    if is_flattened:
        _remark_on_heights(places, table.xyz[rows, 2])


def _remark_on_heights(places: Array, heights: Array) -> None:
    """A GPS gives every point the ground's height, which does no harm. Samples down a hole lie above one another."""
    known = np.flatnonzero(np.isfinite(heights))
    if len(known) < 2 or not np.ptp(heights[known]):
        return
    extremes = {"lowest": heights[known].min(), "highest": heights[known].max()}
    places, heights = places[known[:_POINTS_STUDIED]], heights[known[:_POINTS_STUDIED]]
    distances, neighbours = cKDTree(places).query(places, 2)
    is_steep = np.abs(np.diff(heights[neighbours], axis=1)[:, 0]) > distances[:, 1]
    if is_steep.mean() > 0.5:
        doubt(
            tr(
                "The points lie above one another, at heights from {lowest} to {highest}, but this tool ignored their "
                "heights. Filter the layer to one depth, or use a 3D tool such as Kriging in 3D.",
                **extremes,
            )
        )
    else:
        inform(tr("The points have heights, from {lowest} to {highest}, which were not used.", **extremes))
