"""The settings of a spline."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import ClassVar

import numpy as np

from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.estimator import Method
from ...search.settings import Search

KERNELS = ("thin plate", "biharmonic", "tension", "regularised", "multiquadric", "B-spline")
MOST_KNOTS = 200


@dataclass(frozen=True)
class SplineSettings(Method):
    """The fields of `Spline`, which explains them."""

    kernel: str = "thin plate"
    smoothing: float | None = None
    search: Search = field(default_factory=Search)
    length: float | None = None
    knots: int | None = None

    works_in_3d: ClassVar[bool] = False

    def __post_init__(self) -> None:
        if self.kernel not in KERNELS:
            raise VariogridError(tr("The spline's kernel must be one of: {kernels}.", kernels=", ".join(KERNELS)))
        if not 0 <= (self.smoothing or 0) < np.inf:
            raise VariogridError(tr("The smoothing must be 0 or more; leave it empty to have it chosen."))
        if self.length is not None and not 0 < self.length < np.inf:
            raise VariogridError(tr("The spline's length must be above 0; leave it empty to have it chosen."))
        if not 0 <= (self.knots or 0) <= MOST_KNOTS:
            raise VariogridError(tr("A B-spline takes from 0 to {most} inner knots.", most=MOST_KNOTS))
        if self.kernel == "B-spline" and self.search.barriers is not None:
            raise VariogridError(
                tr("A B-spline cannot stop at barriers; choose another kernel, or use minimum curvature.")
            )

    @property
    def minimum_samples(self) -> int:
        return 3
