"""Zones from the user's own class limits."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array, slices
from ..common.errors import VariogridError
from ..common.wording import format_number, tr
from ..runtime.progress import checkpoint

_CELLS_AT_ONCE = 2**20
_ROUNDING = 1e-15  # of a raster's scale factor: 53 * 0.1 is just above 5.3


@dataclass(frozen=True)
class ClassLimits:
    """Rising `limits`, which make one class more than their number. A value equal to a limit is in the lower class."""

    limits: tuple[float, ...]

    def __post_init__(self) -> None:
        # They are not sorted for the user, whose rates would then go to the wrong classes.
        if not np.isfinite(self.limits).all() or (np.diff(self.limits) <= 0).any():
            raise VariogridError(
                tr(
                    "The class limits were read as {limits}. Type them from the lowest to the highest, each only "
                    "once, and give any rates in that same order.",
                    limits="; ".join(map(as_typed, self.limits)),
                )
            )

    @property
    def count(self) -> int:
        return len(self.limits) + 1

    def classify(self, values: Array) -> Array:
        """The class of each value, from 1."""
        limits, batches = np.array(self.limits, dtype=float), list(slices(len(values), _CELLS_AT_ONCE))
        with np.errstate(over="ignore"):
            # A Float32 raster holds 5.3 as 5.3000002, so the limits are rounded as its values were.
            if all((values[batch].astype(np.float32) == values[batch]).all() for batch in batches):
                limits = limits.astype(np.float32).astype(float)
        limits *= 1 + _ROUNDING * np.sign(limits)
        classes = np.empty(len(values), dtype=np.uint8)
        for batch in batches:
            checkpoint()
            classes[batch] = np.searchsorted(limits, values[batch]) + 1
        return classes

    def ranges(self) -> list[str]:
        """Each class in words."""
        limits = [as_typed(limit) for limit in self.limits]
        return [
            tr("{high} or less", high=limits[0]),
            *(tr("over {low}, up to {high}", low=low, high=high) for low, high in zip(limits, limits[1:])),
            tr("over {low}", low=limits[-1]),
        ]


def as_typed(number: float) -> str:
    """A limit or a rate with all the digits that the user gave it."""
    return format_number(number, 15)
