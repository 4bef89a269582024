"""A weighted average of fitted surfaces."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Callable, ClassVar

import numpy as np

from ..common.arrays import Array
from ..core.estimator import Method, Prediction, Surface
from ..core.hiding import Hiding
from ..core.samples import Samples, Targets


@dataclass(frozen=True)
class Blend(Method):
    """The `methods` averaged by `weights`, each kept from falling below `minimum`.

    The variance is the same average over the methods that have one, times `error_factor` squared.
    """

    methods: tuple[Method, ...]
    weights: tuple[float, ...]
    minimum: float = -np.inf
    error_factor: float = 1.0

    has_variance: ClassVar[bool] = True

    def _build(self, samples: Samples) -> Surface:
        return BlendSurface(self, samples, [method.fit_merged(samples) for method in self.methods])

    def combine(self, parts: Sequence[Prediction]) -> Prediction:
        estimate = sum(weight * np.maximum(part.estimate, self.minimum) for weight, part in zip(self.weights, parts))
        gaps, remarks = Counter[str](), Counter[str]()
        for part in parts:
            gaps, remarks = gaps | part.gaps, remarks | part.remarks
        shares, variances = [], []
        for weight, part in zip(self.weights, parts):
            if part.variance is not None:
                shares.append(weight or 1.0)  # a method of no weight is there only for its variance
                variances.append(part.variance)
        variance = np.average(variances, axis=0, weights=shares) * self.error_factor**2 if variances else None
        if variance is not None:
            variance[np.isnan(estimate)] = np.nan
        return Prediction(np.asarray(estimate), variance, gaps, remarks)


class BlendSurface(Surface):
    method: Blend

    def __init__(self, method: Blend, samples: Samples, members: Sequence[Surface]) -> None:
        super().__init__(replace(method, methods=tuple(member.method for member in members)), samples)
        self.members = members
        self.leave_one_out_limit = min(member.leave_one_out_limit for member in members)

    @property
    def exact(self) -> Surface:
        return BlendSurface(self.method, self.samples, [member.exact for member in self.members])

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        return self._combine(lambda member: member.predict(targets, variance=variance))

    def leave_one_out(self, rows: Array) -> Prediction:
        return self._combine(lambda member: member.leave_one_out(rows))

    def affordable(self, hiding: Hiding) -> Hiding:
        return reduce(lambda part, member: member.affordable(part), self.members, hiding)

    def hide(self, hiding: Hiding) -> Prediction:
        return self._combine(lambda member: member.hide(hiding))

    def refit(self, samples: Samples) -> Surface:
        return BlendSurface(self.method, samples, [member.refit(samples) for member in self.members])

    def _combine(self, predict: Callable[[Surface], Prediction]) -> Prediction:
        return self.method.combine([predict(member) for member in self.members])
