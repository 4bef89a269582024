"""Notices a surface that has run away from its samples."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..common.arrays import Array
from ..common.wording import tr


class Extremes:
    """Estimates are wild if they lie more than the values' range beyond it."""

    def __init__(self, values: Array) -> None:
        self._middle, self._reach = (values.min() + values.max()) / 2, 1.5 * np.ptp(values) or np.inf

    def remarks(self, estimate: Array, suggests_radius: bool = False) -> Counter[str]:
        remark = (
            tr(
                "the estimate is far above or below all the measured values; set a search radius or a mask to map "
                "only near the points"
            )
            if suggests_radius
            else tr(
                "the estimate is far above or below all the measured values; set a mask, or choose a method that "
                "overshoots less"
            )
        )
        return +Counter({remark: int(np.count_nonzero(np.abs(estimate - self._middle) > self._reach))})
