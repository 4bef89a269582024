"""Probabilities from normal scores: multi-Gaussian and disjunctive kriging."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np
from scipy.special import ndtr, ndtri

from ..common.arrays import Array
from ..core.estimator import Prediction, Surface
from ..core.samples import Samples, Targets
from ..kriging.method import Kriging
from ..kriging.surface import KrigingSurface
from ..runtime.progress import silenced
from ..variograms.models.model import VariogramModel
from .cumulative import in_order, invert
from .hermite import HermiteKriging, cumulative_from_hermite
from .models import only_model, scores_model
from .surface import ProbabilityMethod, ProbabilitySurface

_CERTAIN = 1e-6  # a standard deviation of the scores that only rounding keeps from 0
_SCORES = np.linspace(-4, 4, 81)


@dataclass(frozen=True)
class MultiGaussianKriging(ProbabilityMethod):
    """Chances and quantiles from the simple kriging of normal scores, which gives each place a normal distribution.

    `thresholds` are in the data's units, and `quantiles` are shares from 0 to 1. Each estimate is a row: the chance of
    exceeding each threshold, then the value at each quantile. Without thresholds, the median is used. `model` describes
    the scores, and is fitted if it is not given. `histogram` is a `HistogramSettings`. `search`, `anisotropy` and
    `seed` are as for `Kriging`, and so is `error_allowance`, which applies to the scores.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> method = MultiGaussianKriging([2.5], model="1 spherical(150)")
    >>> method.fit(samples).predict([[0, 0], [100, 100]]).estimate.round(3).tolist()
    [[0.0], [1.0]]
    """

    error_allowance: Sequence[float] | None = None

    def _build(self, samples: Samples) -> Surface:
        return MultiGaussianSurface(self, samples)


@dataclass(frozen=True)
class DisjunctiveKriging(ProbabilityMethod):
    """Chances and quantiles from the kriging of Hermite polynomials of the normal scores (Matheron, 1976).

    It needs only pairs of scores to be normal, not all of them at once. `thresholds`, `quantiles`, `model`, `search`,
    `histogram`, `anisotropy` and `seed` are as for `MultiGaussianKriging`.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> method = DisjunctiveKriging([2.5], model="1 spherical(150)")
    >>> method.fit(samples).predict([[900, 900]]).estimate.round(1).tolist()
    [[0.5]]
    """

    def _build(self, samples: Samples) -> Surface:
        return DisjunctiveSurface(self, samples)


class MultiGaussianSurface(ProbabilitySurface):
    parts_need_variance = True

    def __init__(self, method: ProbabilityMethod, samples: Samples) -> None:
        thresholds, self.histogram = method.thresholds_for(samples), method.histogram.fit(samples)
        scores = self.histogram.scores(samples, method.seed)
        model = scores_model(only_model(method.model), scores, 0.0, method.anisotropy, method.seed)
        with silenced():  # the model has been checked
            part = self._fit_part(method, model, scores)
        super().__init__(method, samples, thresholds, [part], [model])
        if isinstance(part, KrigingSurface) and isinstance(self.method, MultiGaussianKriging):
            self.method = replace(self.method, error_allowance=part.allowance.if_any)
        self._limits = self.histogram.score_above(thresholds)

    def _fit_part(self, method: ProbabilityMethod, model: VariogramModel, scores: Samples) -> Surface:
        given = cast(MultiGaussianKriging, method).error_allowance
        part = cast(KrigingSurface, Kriging(model, method.search, mean=0.0, error_allowance=given).fit_merged(scores))
        return part.allowing() if given is None and only_model(method.model) is None else part

    def _combine(self, parts: Sequence[Prediction], targets: Targets) -> Array:
        return self._from_normal(parts[0].estimate, np.asarray(parts[0].std_error))

    def _from_normal(self, mean: Array, spread: Array) -> Array:
        excess, is_certain = mean - self._limits[:, None], spread < _CERTAIN
        above = np.where(is_certain, excess > _CERTAIN, ndtr(excess / np.maximum(spread, _CERTAIN)))
        scores = mean + np.outer(ndtri(self.method.quantiles), spread * ~is_certain)
        return np.vstack([above, self.histogram.transform.backward(scores)])


class DisjunctiveSurface(MultiGaussianSurface):
    """The kriged series is no distribution, so it is put in order on a fixed ladder of scores and read from there."""

    parts_need_variance = False

    def _fit_part(self, method: ProbabilityMethod, model: VariogramModel, scores: Samples) -> Surface:
        return HermiteKriging(model, method.search).fit_merged(scores)

    def _combine(self, parts: Sequence[Prediction], targets: Targets) -> Array:
        closeness, polynomials = parts[0].estimate[:, 0], parts[0].estimate[:, 1:].T
        cumulative, overall = in_order(cumulative_from_hermite(polynomials, _SCORES)), ndtr(_SCORES)
        ladder, edges = np.pad(cumulative, ((1, 1), (0, 0)), constant_values=((0, 1), (0, 0))), np.r_[0, overall, 1]
        places = np.interp(ndtr(self._limits), edges, np.arange(len(edges)))
        low, high = ladder[np.floor(places).astype(int)], ladder[np.ceil(places).astype(int)]
        quantiles = [self.histogram.quantile(invert(cumulative, overall, share)[1]) for share in self.method.quantiles]
        combined = np.vstack([1 - np.minimum(low + (high - low) * (places % 1)[:, None], high), *quantiles])
        # On a sample the distribution is a step, which no finite series can follow.
        exact = closeness >= 1 - _CERTAIN**2
        combined[:, exact] = self._from_normal(polynomials[0, exact], np.zeros(exact.sum()))
        return combined
