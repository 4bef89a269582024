"""Sequential Gaussian simulation: each node is its simple kriging estimate plus a draw of its error."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy.sparse import csr_matrix
from scipy.special import ndtri

from ..common.arrays import Array
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from ..probability.histogram import HistogramSettings
from ..probability.models import Models, only_model, scores_model, settled_model
from ..runtime.progress import checkpoint, inform
from ..variograms.models.model import rounded
from .plan import Plan
from .simulator import Simulation, Simulator


@dataclass(frozen=True)
class GaussianSimulation(Simulation):
    """Sequential Gaussian simulation: equally likely maps that keep the samples' histogram and variogram.

    Each node is drawn given its `max_points` nearest samples and earlier nodes. If not `conditional`, the samples give
    the histogram and the model, but are not honoured. With `normal_scores`, the scores of `histogram` are simulated and
    turned back, and `model` and `mean` describe them. Without a `mean` it is 0 for scores and where there are no
    samples, and otherwise the declustered mean. `anisotropy` is as for `Kriging`, and the same `seed` gives the same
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

    def _build(self, samples: Samples) -> Simulator:
        return GaussianSimulator(self, samples)


class GaussianSimulator(Simulator):
    def __init__(self, method: GaussianSimulation, samples: Samples) -> None:
        super().__init__(method, samples)
        model, self.mean, self.modelled = only_model(method.model), method.mean or 0.0, samples
        if not len(samples):
            if model is None:
                raise VariogridError(tr("Without points there is nothing to fit; choose points, or type a model."))
            if not 0 < model.sill < np.inf or model.variables > 1:
                raise VariogridError(
                    tr("Simulation needs a model of one variable with a sill, as in 0.1 nugget + 0.9 spherical(900).")
                )
        elif method.normal_scores:
            self.histogram = method.histogram.fit(samples)
            self.modelled = self.histogram.scores(samples, method.seed)
            model = scores_model(model, self.modelled, self.mean, method.anisotropy, method.seed)
        else:
            if method.mean is None:
                self.mean = rounded(float(np.average(samples.values, weights=method.histogram.weights(samples))), 10)
                inform(tr("No mean was given, so that of the points is used: {mean}.", mean=self.mean))
            model = settled_model(model, samples, self.mean, method.anisotropy, method.seed)
        self.models = [model]

    def draw(self, plan: Plan, generators: list[np.random.Generator]) -> tuple[Array, Array]:
        # A node holds its standard normal draw until its turn comes.
        drawn = np.empty((plan.total, len(generators)))
        drawn[: plan.known] = self.modelled.values[: plan.known, None] - self.mean
        for column, generator in enumerate(generators):
            drawn[plan.known :, column] = generator.standard_normal(plan.total - plan.known)
        for nodes, neighbours, weights, spread in plan.steps:
            checkpoint()
            starts = np.arange(len(nodes) + 1) * neighbours.shape[1]
            kriging = csr_matrix((weights.ravel(), neighbours.ravel(), starts), shape=(len(nodes), plan.total))
            drawn[nodes] = kriging @ drawn + spread[:, None] * drawn[nodes]
        drawn += self.mean
        return drawn if self.histogram is None else self.histogram.transform.backward(drawn), drawn

    def _quantile(self, shares: Array) -> Array:
        if self.histogram is None:
            return self.mean + np.sqrt(self.models[0].sill) * ndtri(shares)
        return self.histogram.quantile(shares)
