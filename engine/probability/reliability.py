"""How well cross-validated probabilities and quantiles match what was observed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..validation.crossvalidation import Validation
from ..validation.statistics import shares_below
from .surface import ProbabilitySurface


class Curve(NamedTuple):
    """For each class of probability that holds points: its mean, the share that came true, and their number."""

    stated: Array
    observed: Array
    counts: Array


@dataclass(frozen=True, eq=False)
class Reliability:
    """Over the points that could be estimated. `probabilities` and `outcomes` are (points, levels).

    `below_quantiles` is as `shares_below` gives it.
    """

    probabilities: Array
    outcomes: Array
    below_quantiles: Array

    @classmethod
    def of(cls, surface: ProbabilitySurface, validation: Validation) -> Reliability | None:
        """None if no point could be estimated."""
        known = np.isfinite(validation.estimate[:, 0])
        if not known.any():
            return None
        values = validation.samples.values[known]
        chances, quantiles = np.hsplit(validation.estimate[known], [len(surface.levels)])
        return cls(chances, surface.outcomes(values), shares_below(values, quantiles))

    @property
    def brier(self) -> Array:
        """The mean squared difference between probability and outcome, for each level."""
        return np.mean((self.probabilities - self.outcomes) ** 2, axis=0)

    @property
    def baseline(self) -> Array:
        """The Brier score of giving every point the overall share."""
        return self.outcomes.var(axis=0)

    @property
    def skill(self) -> Array:
        """1 is perfect and 0 no better than the overall share; NaN where all outcomes are alike."""
        return 1 - self.brier / np.where(self.baseline > 0, self.baseline, np.nan)

    def curve(self, level: int) -> Curve:
        classes = 5 if len(self.outcomes) < 300 else 10
        chances = self.probabilities[:, level]
        numbers = np.minimum((chances * classes).astype(int), classes - 1)
        counts = np.bincount(numbers)
        stated, observed = (np.bincount(numbers, column)[counts > 0] for column in (chances, self.outcomes[:, level]))
        counts = counts[counts > 0]
        return Curve(stated / counts, observed / counts, counts)
