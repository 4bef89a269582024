"""Estimates where a covariate has a gap, or a class has no sample."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array, seeded_subset
from ..common.wording import tr
from ..core.estimator import Prediction, Surface
from ..core.samples import Samples, Targets
from ..core.wrapping import Wrapping
from ..runtime.progress import silenced
from ..validation.statistics import z_scores

GAP = np.inf  # in place of a covariate. NaN is where it does not reach at all, and gets no estimate.

_MOST_CHECKED = 500  # samples
_MOST_KEPT = 24  # surfaces


class Covariate(NamedTuple):
    """One that the user chose, in these `columns`. With `classes`, the last column is for any that has no sample."""

    name: str
    columns: list[int]
    classes: tuple[str, ...] = ()


def without_columns(covariates: Array | None, columns: Array | list[int]) -> Array:
    """A covariate that is the same everywhere tells nothing, and leaves a method's settings as they are."""
    table = np.array(covariates)
    table[:, columns] = 0.0
    return table


class AcrossGaps(Wrapping):
    """A target with a `GAP` is estimated without that covariate, and with the larger error that this gives."""

    def __init__(self, surface: Surface, covariates: Sequence[Covariate]) -> None:
        super().__init__(surface)
        self._covariates, self._others = covariates, dict[bytes, tuple[Surface, float]]()

    def refit(self, samples: Samples) -> Surface:
        return self._surface.refit(samples)

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        known = np.asarray(targets.covariates)
        has_gap = (known == GAP).any(axis=1) & ~np.isnan(known).any(axis=1)
        whole, gaps = np.flatnonzero(~has_gap), np.flatnonzero(has_gap)
        parts = [(whole, self._surface.predict(targets.take(whole) if len(gaps) else targets, variance=variance))]
        patterns, owners = np.unique(known[gaps] == GAP, axis=0, return_inverse=True)
        for number, pattern in enumerate(patterns):
            rows, (surface, factor) = gaps[owners.ravel() == number], self._without_these(pattern)
            own = replace(targets.take(rows), covariates=without_columns(known[rows], pattern))
            parts.append((rows, _widened(surface.predict(own, variance=variance), factor)))
        found = Prediction.assemble(len(targets), parts, variance)
        counts = Counter({tr("a covariate had no value, so the estimate was made without it"): len(gaps)})
        unsampled = known[:, [one.columns[-1] for one in self._covariates if one.classes]].any(axis=1)
        remark = tr(
            "a covariate has a class with no points, so the estimate is based on all the classes together and has a "
            "larger error"
        )
        counts[remark] = int((unsampled & np.isfinite(found.estimate)).sum())
        found.remarks.update(+counts)
        return found

    def _without_these(self, columns: Array) -> tuple[Surface, float]:
        """The surface, and the factor by which its errors outgrow what it expects."""
        if (found := self._others.get(columns.tobytes())) is None:
            with silenced():
                blanked = replace(self.samples, covariates=without_columns(self.samples.covariates, columns))
                surface = self._surface.refit(blanked)
                found = surface, max(_spread_of_scores(surface) / _spread_of_scores(self._surface), 1.0)
            self._others = {**(self._others if len(self._others) < _MOST_KEPT else {}), columns.tobytes(): found}
        return found


def _spread_of_scores(surface: Surface) -> float:
    rows = seeded_subset(len(surface.samples), _MOST_CHECKED, 0)
    hidden = surface.leave_one_out(rows)
    scores = z_scores(hidden.estimate - surface.samples.values[rows], np.asarray(hidden.std_error))
    return float(np.sqrt(np.nansum(scores**2))) or 1.0


def _widened(found: Prediction, factor: float) -> Prediction:
    middle, quantiles = found.estimate[:, None], found.quantiles
    if quantiles is not None:  # as a ratio below the estimate, so that none turns negative
        is_ratio = (quantiles >= 0) & (quantiles < middle)
        ratios = np.divide(quantiles, middle, out=np.ones_like(quantiles), where=is_ratio)
        quantiles = np.where(is_ratio, middle * ratios**factor, middle + factor * (quantiles - middle))
    return replace(found, variance=None if found.variance is None else found.variance * factor**2, quantiles=quantiles)
