"""Sequential Gaussian simulation: each node is its simple kriging estimate plus a draw of its error."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.sparse import csr_matrix
from scipy.special import ndtri

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from ..kriging.allowance import Allowance, allowance_for
from ..probability.histogram import HistogramSettings
from ..probability.models import Models, only_model, scores_model, settled_model
from ..probability.resampled_histogram import shifted_scores
from ..runtime.progress import checkpoint, inform, stage
from ..variograms.models.model import rounded
from .censored_draws import draw_censored
from .nodes import Nodes
from .plan import Plan, make_plan
from .simulator import Simulation, Simulator

_SCORES = np.linspace(-5, 5, 101)


@dataclass(frozen=True)
class GaussianSimulation(Simulation):
    """Sequential Gaussian simulation: equally likely maps that keep the samples' histogram and variogram.

    Each node is drawn given its `max_points` nearest samples and earlier nodes. If not `conditional`, the samples give
    the histogram and the model, but are not honoured. With `normal_scores`, the scores of `histogram` are simulated and
    turned back, and `model` and `mean` describe them. Without a `mean` it is 0 for scores and where there are no
    samples, and otherwise the declustered mean; each conditional realisation then also draws how far the samples' mean
    and histogram are off. `anisotropy` and `error_allowance` are as for `Kriging`, and the same `seed` gives the same
    maps.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> simulator = GaussianSimulation(model="1 spherical(150)").fit(samples)
    >>> simulator.simulate(Grid.covering((0, 0, 100, 100), 20), 3).shape
    (3, 5, 5)
    """

    model: Models = None
    normal_scores: bool = True
    mean: float | None = None
    histogram: HistogramSettings = field(default_factory=HistogramSettings)
    error_allowance: Sequence[float] | None = None

    def _build(self, samples: Samples) -> Simulator:
        return GaussianSimulator(self, samples)


class GaussianSimulator(Simulator):
    def __init__(self, method: GaussianSimulation, samples: Samples) -> None:
        super().__init__(method, samples)
        model, self.mean, self.modelled = only_model(method.model), method.mean or 0.0, samples
        # Whether the samples' mean and histogram are taken as uncertain.
        self.is_resampled = method.mean is None and method.conditional and len(samples) > 1
        if not len(samples):
            if model is None:
                raise VariogridError(tr("A variogram cannot be fitted without points; choose points, or type a model."))
            if not 0 < model.sill < np.inf or model.variables > 1:
                raise VariogridError(
                    tr(
                        "Simulation needs a variogram model of one variable that levels off at a sill, as in 0.1 "
                        "nugget + 0.9 spherical(900)."
                    )
                )
        elif method.normal_scores:
            self.histogram = method.histogram.fit(samples, self.is_resampled)
            self.modelled = self.histogram.scores(samples, method.seed)
            model = scores_model(model, self.modelled, self.mean, method.anisotropy, method.seed)
        else:
            if method.mean is None:
                self.mean = rounded(float(np.average(samples.values, weights=method.histogram.weights(samples))), 10)
                inform(tr("No mean was given, so that of the points is used: {mean}.", mean=self.mean))
            model = settled_model(model, samples, self.mean, method.anisotropy, method.seed)
        self.models = [model]
        self.allowance = Allowance.of(method.error_allowance)
        if method.error_allowance is None and method.conditional and only_model(method.model) is None:
            centred, on_globe = self.modelled.with_values(self.modelled.values - self.mean), not method.anisotropy
            self.allowance = allowance_for(
                model, centred, np.empty((0, len(samples))), on_globe and samples.dimensions == 3
            )
        self._censored = self.modelled.censored if method.conditional else np.empty(0, dtype=np.intp)
        if self.is_resampled or len(self._censored):
            nodes = Nodes.scattered(samples.coordinates, method.seed)
            with stage(0.9, 1.0):
                self._at_samples = make_plan([model], model, nodes.points[:0], nodes, method.max_points)
            self._weights = method.histogram.weights(samples) if self.histogram is None else self.histogram.weights
        if len(self._censored):
            self._draws = draw_censored(self.modelled, self.mean, self._at_samples, method.seed)

    def draw(self, plan: Plan, generators: list[np.random.Generator]) -> tuple[Array, Array]:
        known = self.modelled.values[: plan.known, None] - self.mean
        known = np.repeat(known, len(generators), axis=1)
        if len(self._censored):
            known[self._censored] = self._draws[
                :, [generator.integers(self._draws.shape[1]) for generator in generators]
            ]
        if not self.is_resampled:
            drawn = _draw(plan, known, generators, self.allowance) + self.mean
            return drawn if self.histogram is None else self.histogram.transform.backward(drawn), drawn
        simulated = _draw(self._at_samples, known[:0], generators, Allowance())
        if self.histogram is None:
            offsets = np.array([np.average(column, weights=self._weights) for column in simulated.T.copy()])
            drawn = _draw(plan, known + offsets, generators, self.allowance) + (self.mean - offsets)
            return drawn, drawn
        transform = self.histogram.transform
        knots = np.union1d(transform.spans, _SCORES)
        shifted = np.array(
            [shifted_scores(np.r_[own, knots], one, self._weights) for own, one in zip(known.T, simulated.T)]
        )
        drawn, values = _draw(plan, shifted[:, : plan.known].T, generators, self.allowance), transform.backward(knots)
        return np.array(
            [np.interp(column, own, values) for column, own in zip(drawn.T, shifted[:, plan.known :])]
        ).T, drawn

    def _quantile(self, shares: Array) -> Array:
        if self.histogram is None:
            return self.mean + np.sqrt(self.models[0].sill) * ndtri(shares)
        return self.histogram.quantile(shares)


def _draw(plan: Plan, known: Array, generators: list[np.random.Generator], allowance: Allowance) -> Array:
    """As (all nodes, realisations), around a mean of 0."""
    # A node holds its standard normal draw until its turn comes.
    drawn = np.empty((plan.total, len(generators)))
    drawn[: plan.known] = known
    for column, generator in enumerate(generators):
        drawn[plan.known :, column] = generator.standard_normal(plan.total - plan.known)
    for nodes, neighbours, weights, spread in plan.steps:
        checkpoint()
        starts = np.arange(len(nodes) + 1) * neighbours.shape[1]
        kriging = csr_matrix((weights.ravel(), neighbours.ravel(), starts), shape=(len(nodes), plan.total))
        drawn[nodes] = kriging @ drawn + (allowance.factor * spread)[:, None] * drawn[nodes]
    for column, generator in enumerate(generators if allowance.extra else ()):
        # The points cannot rule out a larger nugget, so each realisation has its own.
        extra = allowance.extra * np.sqrt(generator.exponential())
        drawn[plan.known :, column] += extra * generator.standard_normal(plan.total - plan.known)
    return drawn
