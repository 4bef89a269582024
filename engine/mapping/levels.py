"""The levels of a grid in three dimensions."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.grid import default_cell_size
from ..core.samples import Targets
from ..io.raster_files.levels import MAXIMUM_LEVELS
from ..supports.support import Support
from ..supports.table import Forms, Supports

_THICKER_THAN_CELLS = 25  # than `default_cell_size` would make them, which gives about 20 levels


@dataclass(frozen=True)
class Levels:
    """Layers of cells, counted upward from `bottom`. Reports draw the one that is `shown`."""

    bottom: float
    thickness: float
    count: int
    shown: int = 0

    @classmethod
    def covering(cls, bottom: float, top: float, thickness: float | None = None) -> Levels:
        """Keep the bottom, and grow upward to whole levels. If the top is the bottom, one level is centred there."""
        if top < bottom:
            raise VariogridError(tr("The bottom of the grid is above its top; swap them, or leave them empty."))
        if thickness is None:
            thickness = default_cell_size((0, 0, (top - bottom) * _THICKER_THAN_CELLS, 0))
        if not thickness > 0:
            raise VariogridError(tr("The cell height must be above 0; leave it empty to have one chosen."))
        count = max(1, math.ceil(min((top - bottom) / thickness, 1e15) - 1e-6))
        if count > MAXIMUM_LEVELS:
            raise VariogridError(
                tr(
                    "The grid has {levels} levels, and a raster holds at most {limit}; use thicker levels.",
                    levels=count,
                    limit=MAXIMUM_LEVELS,
                )
            )
        return cls(bottom - thickness / 2 * (top == bottom), thickness, count)

    @property
    def top(self) -> float:
        return self.bottom + self.count * self.thickness

    @property
    def heights(self) -> Array:
        """Of the cells' centres."""
        return self.bottom + (np.arange(self.count) + 0.5) * self.thickness

    def showing(self, height: float) -> Levels:
        return replace(self, shown=int(np.argmin(np.abs(self.heights - height))))

    def lift(self, flat: Targets, heights: Array, covariates: Array | None = None) -> Targets:
        """Put targets in the plane at `heights`, one each. Their rectangles become boxes one level thick."""
        supports = flat.supports
        if supports is not None:
            upright = [0.0, 0.0, self.thickness]
            edges = [np.vstack([np.pad(form.edges, ((0, 0), (0, 1))), upright]) for form in supports.forms.supports]
            supports = Supports(Forms([Support(np.zeros(3), form) for form in edges]), supports.kinds)
        return Targets(np.column_stack([flat.coordinates, heights]), covariates, supports)
