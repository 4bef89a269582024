"""Probabilities from indicators, which assume no distribution: indicator and probability kriging."""

from __future__ import annotations

import copy
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.duplicates import merge_duplicates
from ..core.estimator import Prediction, Surface
from ..core.samples import Samples, Targets
from ..kriging.base import KrigingMethod
from ..kriging.cokriging import Cokriging
from ..kriging.method import Kriging
from ..runtime.progress import silenced, warn
from ..statistics.ranks import indicators, uniform_ranks
from ..statistics.soft_data import SoftIndicators
from ..validation.folds import random_folds
from ..variograms.models.model import VariogramModel
from .cumulative import as_shares, deciles, in_order, invert
from .models import check_model_count, indicator_models, model_list, model_of, most_balanced
from .surface import ProbabilityMethod, ProbabilitySurface, median_threshold

# As a sample's covariate, where the soft data have no value: samples cannot hold NaN.
NO_SOFT_DATA = float(np.finfo(float).max)

_MOST_FOLDS = 20
_REFITTED_SAMPLES = 4000  # over all the folds


@dataclass(frozen=True)
class IndicatorKriging(ProbabilityMethod):
    """Chances from kriging whether each sample is at most each threshold or, if `categorical`, in each class.

    It assumes no distribution. `model` holds one model for all, or one for each in order; with `median_model` only the
    median's is fitted. Quantiles also need the deciles as thresholds, which take the median's model, or one more typed
    at the end. With `soft`, the mean indicator in each class of the first covariate (cut at `class_limits`) is a local
    prior, and the residuals from it, which `model` then describes, are simple-kriged. Without limits, each
    code is a class, and thin classes are pulled toward the mean of all. `thresholds`, `quantiles`,
    `search`, `histogram`, `anisotropy` and `seed` are as for `MultiGaussianKriging`.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> IndicatorKriging([3], model="0.2 spherical(150)").fit(samples).predict([[50, 50]]).estimate.round(3).tolist()
    [[0.25]]
    """

    categorical: bool = False
    median_model: bool = False
    soft: bool = False
    class_limits: Sequence[float] = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.categorical and len(self.quantiles):
            raise VariogridError(
                tr("Values that are classes have no quantiles; leave the quantiles empty, and skip that output.")
            )

    def fit(self, samples: Samples) -> Surface:
        return super().fit(merge_duplicates(samples, "mode") if self.categorical else samples)

    def kriging(self, model: VariogramModel | None, samples: Samples) -> KrigingMethod:
        """The method for one indicator of these samples."""
        return Kriging(model, self.search, self.anisotropy, self.seed, mean=0.0 if self.soft else None)

    def _build(self, samples: Samples) -> Surface:
        return IndicatorSurface(self, samples)


@dataclass(frozen=True)
class ProbabilityKriging(IndicatorKriging):
    """Chances from the ordinary cokriging of each indicator with the values' ranks from 0 to 1.

    Each `model` is of those two variables. `thresholds`, `quantiles`, `search`, `histogram`, `anisotropy`, `seed` and
    `median_model` are as for `IndicatorKriging`, which alone takes `categorical`, `soft` and `class_limits`.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> method = ProbabilityKriging([3], model="[0.2, -0.1; -0.1, 0.08] spherical(150)")
    >>> method.fit(samples).predict([[50, 50]]).estimate.round(3).tolist()
    [[0.25]]
    """

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.categorical or self.soft:
            raise VariogridError(tr("Classes and soft data need indicator kriging; choose that method."))

    def kriging(self, model: VariogramModel | None, samples: Samples) -> KrigingMethod:
        if not np.ptp(samples.values):
            raise VariogridError(
                tr("Every point has the same value, so the points cannot be ranked; choose another method.")
            )
        ranks = Samples(samples.coordinates, uniform_ranks(samples.values))
        return Cokriging(model, self.search, self.anisotropy, self.seed, secondary=ranks, hide_secondary=True)


class IndicatorSurface(ProbabilitySurface):
    """`soft` is the table of priors, if there are soft data."""

    def __init__(self, method: IndicatorKriging, samples: Samples) -> None:
        self.is_categorical = method.categorical
        levels = np.unique(samples.values) if method.categorical else method.thresholds_for(samples)
        median = [] if method.categorical else [median_threshold(samples.values)]
        self.histogram = method.histogram.fit(samples) if len(method.quantiles) else None
        if any(not 0.1 <= share <= 0.9 for share in method.quantiles):
            warn(
                tr(
                    "Indicators give poor quantiles below 0.1 or above 0.9: the interval between them comes out too "
                    "wide. Multi-Gaussian kriging estimates them better."
                )
            )
        added = np.empty(0) if self.histogram is None else np.setdiff1d(deciles(self.histogram), levels)
        # The median comes last, and is not kriged: it only lends its model.
        cuts, self._cutoffs = np.r_[levels, added, median], np.r_[levels, added]
        self.soft = _fit_soft(method, samples, cuts, len(levels)) if method.soft else None
        self._cuts = cuts
        hard = self._coded(indicators(samples.values, cuts))
        self._proportions, kriged = hard.mean(axis=0), hard - self._prior(samples.as_targets())
        modelled = [*range(len(levels)), *([len(cuts) - 1] * len(median))]
        count = len(levels) + bool(len(added))
        models = _settle_models(method, samples, hard[:, modelled], kriged[:, modelled], len(levels), count)
        with silenced():  # the models have been checked
            parts = [
                _fit_part(method, models[min(column, len(levels))], samples, kriged[:, column])
                for column in range(len(self._cutoffs))
            ]
        super().__init__(method, samples, levels, parts, models)

    def leave_one_out(self, rows: Array) -> Prediction:
        if self.soft is None:
            return super().leave_one_out(rows)
        # A prior that holds the hidden sample gives it away, so the priors are made without its fold.
        samples, parts = self.samples, []
        count = int(np.clip(_REFITTED_SAMPLES // len(samples), 3, _MOST_FOLDS))
        for fold in random_folds(len(samples), count, self.method.seed):
            own, others = np.flatnonzero(np.isin(rows, fold)), np.delete(np.arange(len(samples)), fold)
            if len(own) and len(others):
                surface = self._with_priors_of(samples.take(others), samples)
                parts.append((own, ProbabilitySurface.leave_one_out(surface, rows[own])))
        return Prediction.assemble(len(rows), parts, False, self.columns)

    def refit(self, samples: Samples) -> Surface:
        if self.soft is None:
            return super().refit(samples)
        return self._with_priors_of(samples, samples)

    def _with_priors_of(self, sources: Samples, samples: Samples) -> IndicatorSurface:
        """On `samples`, with the priors that `sources` give."""
        surface, soft = copy.copy(self), cast(SoftIndicators, self.soft)
        surface.samples = samples
        surface.soft = soft.filled(indicators(sources.values, self._cuts), _soft_values(sources.as_targets()))
        kriged = self._coded(indicators(samples.values, self._cuts)) - surface._prior(samples.as_targets())
        surface.parts = [
            part.refit(replace(samples.with_values(column), covariates=None))
            for part, column in zip(self.parts, kriged.T)
        ]
        return surface

    def _coded(self, cumulative: Array) -> Array:
        """From one column a threshold to one a class, where there are classes."""
        return np.diff(cumulative, prepend=0.0, axis=1) if self.is_categorical else cumulative

    def _prior(self, targets: Targets) -> Array:
        return np.zeros((1, 1)) if self.soft is None else self._coded(self.soft.prior(_soft_values(targets)))

    def _remarks(self, targets: Targets) -> Counter[str]:
        lacking = 0 if self.soft is None else int(np.isnan(_soft_values(targets)).sum())
        return +Counter(
            {tr("the soft data have no value, so the overall proportion was used as the prior probability"): lacking}
        )

    def _combine(self, parts: Sequence[Prediction], targets: Targets) -> Array:
        kriged = np.array([part.estimate for part in parts]) + self._prior(targets).T[: len(parts)]
        if self.is_categorical:
            return as_shares(kriged, self._proportions)
        cumulative, rising = np.empty_like(kriged), np.argsort(self.levels, kind="stable")
        cumulative[rising] = in_order(kriged[rising])
        above = 1 - cumulative[: len(self.levels)]
        if self.histogram is None:
            return above
        # The deciles are kept between the thresholds around them, so that asking for quantiles changes no probability.
        added, ends = slice(len(self.levels), None), np.zeros((1, len(targets)))
        bounds = np.vstack([ends, cumulative[rising], ends + 1])
        between = np.searchsorted(self.levels[rising], self._cutoffs[added])
        cumulative[added] = np.clip(in_order(kriged[added]), bounds[between], bounds[between + 1])
        order = np.argsort(self._cutoffs, kind="stable")
        ladder = cumulative[order], self.histogram.share_up_to(self._cutoffs[order])
        return np.vstack([above, *(self.histogram.quantile(invert(*ladder, at)[1]) for at in self.method.quantiles)])


def _settle_models(
    method: IndicatorKriging, samples: Samples, hard: Array, kriged: Array, levels: int, count: int
) -> list[VariogramModel]:
    """One for each of the `levels`, and the deciles' if `count` is one more."""
    typed = model_list(method.model)
    if len(typed) != count:
        check_model_count(typed, levels)
        typed += [typed[most_balanced(hard[:, :levels])]] if len(typed) > 1 else []

    def settle(column: int, model: VariogramModel | None) -> VariogramModel:
        return model_of(method.kriging(model, samples), samples.with_values(kriged[:, column]))

    return indicator_models(typed, hard, count, settle, method.median_model)


def _fit_part(method: IndicatorKriging, model: VariogramModel, samples: Samples, values: Array) -> Surface:
    kriging = method.kriging(model, samples)
    if isinstance(kriging, Cokriging) and not np.ptp(values):  # the ranks must not stir a threshold that none crosses
        kriging = Kriging(model.of_variable(1), method.search)
    return kriging.fit_merged(replace(samples.with_values(values), covariates=None))


def _fit_soft(method: IndicatorKriging, samples: Samples, cuts: Array, levels: int) -> SoftIndicators:
    secondary = _soft_values(samples.as_targets())
    soft = SoftIndicators.fit(samples.values, secondary, cuts, method.class_limits)
    return soft if len(method.class_limits) else soft.shrunk(indicators(samples.values, cuts), secondary, levels)


def _soft_values(targets: Targets) -> Array:
    if targets.covariates is None:
        raise VariogridError(tr("This method needs covariates; add at least one to the samples."))
    return np.where(targets.covariates[:, 0] == NO_SOFT_DATA, np.nan, targets.covariates[:, 0])
