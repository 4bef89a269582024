"""What every method of mapping probabilities shares: krige some codings of the values, then combine them."""

from __future__ import annotations

import copy
from abc import abstractmethod
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.estimator import Method, Prediction, Surface
from ..core.samples import Samples, Targets
from ..runtime.progress import inform
from ..search.settings import Search
from ..statistics.ranks import check_shares
from ..variograms.likelihood.automatic import MINIMUM_SAMPLES
from ..variograms.models.model import VariogramModel
from .cumulative import warn_of_outside
from .histogram import HistogramSettings
from .models import Models


@dataclass(frozen=True)
class ProbabilityMethod(Method):
    """Each estimate is a row: P(value > threshold) for each of `thresholds`, then the value at each of `quantiles`.

    Without thresholds, the median is used. `model` is fitted if it is not given.
    """

    thresholds: Sequence[float] = ()
    quantiles: Sequence[float] = ()
    model: Models = None
    search: Search = field(default_factory=Search)
    histogram: HistogramSettings = field(default_factory=HistogramSettings)
    anisotropy: bool = True
    seed: int = 0

    def __post_init__(self) -> None:
        check_shares(self.quantiles)
        if not np.isfinite(self.thresholds).all():
            raise VariogridError(tr("Thresholds must be finite numbers."))

    @property
    def minimum_samples(self) -> int:
        return 1 if self.model else MINIMUM_SAMPLES

    def thresholds_for(self, samples: Samples) -> Array:
        thresholds = np.array(self.thresholds if len(self.thresholds) else [median_threshold(samples.values)], float)
        if not len(self.thresholds):
            inform(tr("No threshold was given, so the median is used: {threshold}.", threshold=thresholds[0]))
        warn_of_outside(thresholds, samples.values)
        return thresholds


def median_threshold(values: Array) -> float:
    """The middle value; or the one below, if it is the largest, which nothing exceeds."""
    middle, lower = np.sort(values)[(len(values) - 1) // 2], values[values < values.max()]
    return float(min(middle, lower.max()) if len(lower) else middle)


class ProbabilitySurface(Surface):
    """`levels` are the thresholds, or the classes' values. `parts` are the kriged codings, and `models` theirs."""

    method: ProbabilityMethod
    leave_one_out_limit = 20_000
    parts_need_variance: ClassVar[bool] = False
    is_categorical = False

    def __init__(
        self,
        method: ProbabilityMethod,
        samples: Samples,
        levels: Array,
        parts: Sequence[Surface],
        models: Sequence[VariogramModel],
    ) -> None:
        searches = [part.method.search for part in parts]  # type: ignore[attr-defined]
        search = next((one for one in searches if one.named_points is None), searches[0])
        super().__init__(
            replace(method, thresholds=tuple(levels.tolist()), model=tuple(models), search=search), samples
        )
        self.levels, self.parts, self.models = levels, list(parts), list(models)
        self.columns = (len(levels) + len(method.quantiles),)

    def outcomes(self, values: Array) -> Array:
        """Whether each value is above each threshold, or in each class, as (values, levels)."""
        return (np.equal if self.is_categorical else np.greater)(values[:, None], self.levels)

    def leave_one_out(self, rows: Array) -> Prediction:
        return self._finish([part.leave_one_out(rows) for part in self.parts], self.samples.take(rows).as_targets())

    def refit(self, samples: Samples) -> Surface:
        # By place too, since samples may share an id, as those of one drill hole do.
        is_there = cKDTree(samples.coordinates, balanced_tree=False).query(self.samples.coordinates)[0] == 0
        refitted, rows = copy.copy(self), is_there & np.isin(self.samples.ids, samples.ids)
        refitted.samples, refitted.parts = samples, [part.refit(part.samples.take(rows)) for part in self.parts]
        return refitted

    def _predict(self, targets: Targets, variance: bool) -> Prediction:
        return self._finish([part.predict(targets, variance=self.parts_need_variance) for part in self.parts], targets)

    def _finish(self, parts: Sequence[Prediction], targets: Targets) -> Prediction:
        """Parts may search differently, so a target lacks an estimate if any of them does."""
        lacks = np.array([np.isnan(part.estimate.reshape(len(targets), -1)[:, 0]) for part in parts])
        filled = [
            Prediction(np.nan_to_num(part.estimate), None if part.variance is None else np.nan_to_num(part.variance))
            for part in parts
        ]
        estimate, is_lacking = self._combine(filled, targets).T, lacks.any(axis=0)
        estimate[is_lacking] = np.nan
        gaps = Counter(+parts[int(lacks.sum(axis=1).argmax())].gaps)
        for reason, _ in gaps.most_common(1):
            gaps[reason] += int(is_lacking.sum()) - sum(gaps.values())
        return Prediction(estimate, None, gaps, self._remarks(targets))

    def _remarks(self, targets: Targets) -> Counter[str]:
        return Counter()

    @abstractmethod
    def _combine(self, parts: Sequence[Prediction], targets: Targets) -> Array:
        """As (columns, targets)."""
