"""Sequential indicator simulation: each node is drawn from its kriged distribution, whatever its shape.

The indicators are simple-kriged around the declustered proportions.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from ..probability.cumulative import as_shares, deciles, in_order, invert, warn_of_outside
from ..probability.histogram import HistogramSettings
from ..probability.models import Models, check_model_count, indicator_models, model_list, most_balanced, settled_model
from ..runtime.progress import checkpoint
from ..statistics.ranks import class_numbers
from ..variograms.models.model import VariogramModel
from .plan import Plan, Step
from .simulator import Simulation, Simulator

_VALUES_AT_ONCE = 400_000


@dataclass(frozen=True)
class IndicatorSimulation(Simulation):
    """Sequential indicator simulation, of values cut at `thresholds` or, if `categorical`, of classes.

    The thresholds are by default the deciles. `model` holds one model for all, or one for each threshold or class in
    order. With `median_model`, only the most balanced indicator's is fitted. `max_points`, `conditional`, `histogram`,
    `anisotropy` and `seed` are as for `GaussianSimulation`.

    >>> soils = Samples([[0, 0], [100, 0], [0, 100]], [1, 2, 2])
    >>> simulator = IndicatorSimulation(model="0.2 spherical(150)", categorical=True).fit(soils)
    >>> simulator.simulate([[0, 0], [100, 0]]).tolist()
    [[1.0, 2.0]]
    """

    model: Models = None
    thresholds: Sequence[float] = ()
    categorical: bool = False
    median_model: bool = False
    histogram: HistogramSettings = field(default_factory=HistogramSettings)

    @property
    def _merge_rule(self) -> str:
        return "mode" if self.categorical else "mean"

    def _build(self, samples: Samples) -> Simulator:
        if not len(samples):
            raise VariogridError(
                tr("Indicator simulation calculates its proportions from measured points; choose a point layer.")
            )
        return IndicatorSimulator(self, samples)


class IndicatorSimulator(Simulator):
    """`levels` are the thresholds or the classes' values, and `proportions` the means of their indicators."""

    def __init__(self, method: IndicatorSimulation, samples: Samples) -> None:
        super().__init__(method, samples)
        typed = model_list(method.model)
        if method.categorical:
            self.levels = np.unique(samples.values)
        else:
            self.histogram = method.histogram.fit(samples)
            thresholds = method.thresholds if len(method.thresholds) else deciles(self.histogram)
            check_model_count(typed, len(thresholds))
            self.levels, firsts = np.unique(thresholds, return_index=True)
            typed = [typed[first] for first in firsts] if len(typed) > 1 else typed
            self._overall = self.histogram.share_up_to(self.levels)
            warn_of_outside(self.levels, samples.values)
        self._classes = class_numbers(samples.values, self.levels)
        self._compare = np.equal if method.categorical else np.less_equal
        indicators = self._compare(self._classes[:, None], np.arange(len(self.levels))).astype(float)
        weights = method.histogram.weights(samples) if self.histogram is None else self.histogram.weights
        self.proportions = np.average(indicators, axis=0, weights=weights)

        def settle(column: int, model: VariogramModel | None) -> VariogramModel:
            residuals = samples.with_values(indicators[:, column] - self.proportions[column])
            return settled_model(model, residuals, 0.0, method.anisotropy, method.seed)

        self.models = indicator_models(typed, indicators, len(self.levels), settle, method.median_model)
        self.central = most_balanced(indicators)
        self.modelled = samples.with_values(indicators[:, self.central])
        self._model_of_level = [self.distinct_models.index(model) for model in self.models]

    def draw(self, plan: Plan, generators: list[np.random.Generator]) -> tuple[Array, Array]:
        # A node holds its uniform draw until its turn comes, and then its share of the histogram.
        shares = np.full((plan.total, len(generators)), 0.5)
        for column, generator in enumerate(generators):
            shares[plan.known :, column] = 1 - generator.random(plan.total - plan.known)
        classes = np.zeros(shares.shape, dtype=np.min_scalar_type(len(self.levels)))
        classes[: plan.known] = self._classes[: plan.known, None]
        for whole in plan.steps:
            for step in whole.pieces(_VALUES_AT_ONCE // (len(generators) * whole.neighbours.shape[1])):
                checkpoint()
                kriged, nodes = self._krige(step, classes), step.nodes
                if self.histogram is None:
                    chances = as_shares(kriged, self.proportions)
                    drawn = (np.cumsum(chances[:-1], axis=0) < shares[nodes]).sum(axis=0)
                else:
                    drawn, shares[nodes] = invert(in_order(kriged), self._overall, shares[nodes])
                classes[nodes] = drawn
        values = self.levels[classes] if self.histogram is None else self.histogram.quantile(shares)
        values[: plan.known] = self.samples.values[: plan.known, None]
        return values, self._compare(classes, self.central)

    def _quantile(self, shares: Array) -> Array:
        if self.histogram is None:
            return self.levels[np.searchsorted(np.cumsum(self.proportions[:-1]), shares)]
        return self.histogram.quantile(shares)

    def _krige(self, step: Step, classes: Array) -> Array:
        """Each level's indicator, as (levels, nodes, realisations)."""
        # Rounded to binary fractions, the weights sum exactly in any order, so the size of a batch changes nothing.
        weights = np.round(step.weights * 2.0**40) / 2.0**40
        around, of_mean = classes.take(step.neighbours, axis=0), 1 - weights.sum(axis=2, keepdims=True)
        return np.array(
            [
                (weights[model][:, None] @ self._compare(around, level).astype(float))[:, 0] + of_mean[model] * mean
                for level, (model, mean) in enumerate(zip(self._model_of_level, self.proportions))
            ]
        )
