"""A weighted average of fitted surfaces."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import Callable, ClassVar, cast

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array
from ..core.estimator import Method, Prediction, Surface
from ..core.hiding import Hiding
from ..core.samples import Samples, Targets
from ..kriging.surface import KrigingSurface
from .calibration import Calibration, HiddenErrors

_FOLDS = 4


@dataclass(frozen=True)
class Blend(Method):
    """The `methods` averaged by `weights`, each kept from falling below `minimum`.

    The variance is the same average over the methods that have one, as any `calibration` scales it. That also gives the
    value at each of `quantiles`.
    """

    methods: tuple[Method, ...]
    weights: tuple[float, ...]
    minimum: float = -np.inf
    calibration: Calibration | None = None
    quantiles: tuple[float, ...] = ()

    has_variance: ClassVar[bool] = True

    def _build(self, samples: Samples) -> Surface:
        return BlendSurface(self, samples, [method.fit_merged(samples) for method in self.methods])

    def combine(self, parts: Sequence[Prediction]) -> Prediction:
        """Without the calibration."""
        estimate = sum(weight * np.maximum(part.estimate, self.minimum) for weight, part in zip(self.weights, parts))
        gaps, remarks = Counter[str](), Counter[str]()
        for part in parts:
            gaps, remarks = gaps | part.gaps, remarks | part.remarks
        shares, variances = [], []
        for weight, part in zip(self.weights, parts):
            if part.variance is not None:
                shares.append(weight or 1.0)  # a method of no weight is there only for its variance
                variances.append(part.variance)
        variance = np.average(variances, axis=0, weights=shares) if variances else None
        if variance is not None:
            variance[np.isnan(estimate)] = np.nan
        return Prediction(np.asarray(estimate), variance, gaps, remarks)


class BlendSurface(Surface):
    """`errors` are those that the calibration was made from. Validation makes it anew without the samples it checks."""

    method: Blend

    def __init__(
        self, method: Blend, samples: Samples, members: Sequence[Surface], errors: HiddenErrors | None = None
    ) -> None:
        super().__init__(replace(method, methods=tuple(member.method for member in members)), samples)
        self.members = [one.with_smooth_error() if isinstance(one, KrigingSurface) else one for one in members]
        self.errors = errors
        self.leave_one_out_limit = min(member.leave_one_out_limit for member in members)

    @property
    def exact(self) -> Surface:
        return BlendSurface(self.method, self.samples, [member.exact for member in self.members])

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        combined = self._combine(lambda member: member.predict(targets, variance=variance))
        return self._calibrated(combined, targets.coordinates, self.method.calibration)

    def leave_one_out(self, rows: Array) -> Prediction:
        return self._checked(self._combine(lambda member: member.leave_one_out(rows)), rows)

    def affordable(self, hiding: Hiding) -> Hiding:
        return reduce(lambda part, member: member.affordable(part), self.members, hiding)

    def hide(self, hiding: Hiding) -> Prediction:
        return self._checked(self._combine(lambda member: member.hide(hiding)), hiding.rows)

    def refit(self, samples: Samples) -> Surface:
        method = self.method
        if self.errors is not None:
            is_kept = cKDTree(samples.coordinates, balanced_tree=False).query(self.errors.points)[0] == 0
            method = replace(method, calibration=Calibration.fit(self.errors.take(is_kept)))
        return BlendSurface(method, samples, [member.refit(samples) for member in self.members])

    def _combine(self, predict: Callable[[Surface], Prediction]) -> Prediction:
        return self.method.combine([predict(member) for member in self.members])

    def _checked(self, combined: Prediction, rows: Array) -> Prediction:
        """For these rows of the samples, each with a calibration in which it took no part."""
        points = self.samples.coordinates[rows]
        if self.errors is None:
            return self._calibrated(combined, points, self.method.calibration)
        folds, calibrations = self._folds
        places = (np.flatnonzero(folds[rows] == fold) for fold in range(_FOLDS))
        parts = [
            (own, self._calibrated(combined.take(own), points[own], calibration))
            for own, calibration in zip(places, calibrations)
        ]
        return replace(Prediction.assemble(len(rows), parts, True), gaps=combined.gaps, remarks=combined.remarks)

    @cached_property
    def _folds(self) -> tuple[Array, list[Calibration]]:
        """The fold of each sample, and the calibration without each fold."""
        errors, folds = (
            cast(HiddenErrors, self.errors),
            np.random.default_rng(0).permutation(len(self.samples)) % _FOLDS,
        )
        return folds, [Calibration.fit(errors.take(folds[errors.rows] != fold)) for fold in range(_FOLDS)]

    def _calibrated(self, combined: Prediction, points: Array, calibration: Calibration | None) -> Prediction:
        if calibration is None or combined.variance is None:
            return combined
        variance, shares = calibration.scaled(combined, points), np.array(self.method.quantiles)
        if not len(shares):
            return replace(combined, variance=variance)
        quantiles = np.maximum(calibration.quantiles(combined.estimate, np.sqrt(variance), shares), self.method.minimum)
        return replace(combined, variance=variance, quantiles=quantiles.T)
