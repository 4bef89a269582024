"""What the kinds of sequential simulation share: fit to samples, plan a path, then draw in batches."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import Array, slices
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.duplicates import merge_duplicates
from ..core.grid import Grid
from ..core.samples import Samples
from ..kriging.allowance import Allowance
from ..mapping.area import MapArea
from ..probability.histogram import Histogram
from ..runtime.blas import single_threaded_blas
from ..runtime.cluster import distributed_map
from ..runtime.progress import advance
from ..variograms.models.model import VariogramModel
from .limits import batch_size, check_memory
from .nodes import Nodes
from .plan import Plan, make_plan

DEFAULT_NEIGHBOURS = 24
MOST_NEIGHBOURS = 200

_TARGET_VALUES = 2000


class Batch(NamedTuple):
    """Both are (realisations, nodes). `modelled` is what the variogram describes: normal scores, or indicators."""

    values: Array
    modelled: Array


@dataclass(frozen=True)
class Simulation(ABC):
    """Each node is drawn given its `max_points` nearest samples and earlier nodes.

    If not `conditional`, the samples give the histogram and the model, but are not honoured.
    """

    max_points: int = DEFAULT_NEIGHBOURS
    conditional: bool = True
    anisotropy: bool = True
    seed: int = 0

    def __post_init__(self) -> None:
        if not 1 <= self.max_points <= MOST_NEIGHBOURS:
            raise VariogridError(
                tr(
                    "Simulation needs a limit of 1 to {most} neighbours, because every simulated cell becomes a "
                    "neighbour of later cells; type a number in that range, or leave it empty.",
                    most=MOST_NEIGHBOURS,
                )
            )

    @single_threaded_blas()
    def fit(self, samples: Samples | None = None) -> Simulator:
        """Samples that share a place are merged. Without any, the simulation is unconditional."""
        if samples is None or not len(samples):
            return self._build(Samples(np.empty((0, 2)), np.empty(0)))
        return self._build(merge_duplicates(samples, self._merge_rule))

    @property
    def _merge_rule(self) -> str:
        return "mean"

    @abstractmethod
    def _build(self, samples: Samples) -> Simulator: ...


class Simulator(ABC):
    """A simulation fitted to samples. `models[central]` describes `modelled`, the samples as in `Batch`."""

    models: list[VariogramModel]
    modelled: Samples
    central = 0
    histogram: Histogram | None = None
    allowance = Allowance()

    def __init__(self, method: Simulation, samples: Samples) -> None:
        self.method, self.samples = method, samples

    @property
    def distinct_models(self) -> list[VariogramModel]:
        return list(dict.fromkeys(self.models))

    @single_threaded_blas()
    def simulate(self, where: Any, realisations: int = 1) -> Array:
        """As (realisations, rows, columns) on a grid, or (realisations, points) at coordinates."""
        is_grid, seed = isinstance(where, Grid), self.method.seed
        self.check_fits(where.cells if is_grid else len(where))
        nodes = Nodes.on_grid(MapArea(where), seed) if is_grid else Nodes.scattered(where, seed)
        values = np.vstack([batch.values for batch in self.prepare(nodes).batches(realisations)])
        return values.reshape(realisations, *where.shape) if is_grid else values

    def check_fits(self, nodes: int, cell_size: float | None = None) -> None:
        check_memory(nodes, self.method.max_points, len(self.distinct_models), cell_size)

    def prepare(self, nodes: Nodes) -> Realiser:
        is_conditional = self.method.conditional and len(self.samples)
        known = self.samples.coordinates if is_conditional else nodes.points[:0]
        if known.shape[1] != nodes.points.shape[1] or not len(nodes) or not np.isfinite(nodes.points).all():
            raise VariogridError(
                tr(
                    "Give one or more places to simulate, each with finite coordinates and as many of them as the "
                    "samples have."
                )
            )
        plan = make_plan(self.distinct_models, self.models[self.central], known, nodes, self.method.max_points)
        return Realiser(self, plan)

    def target(self) -> Array:
        """Equally likely values of the distribution that the realisations aim at."""
        return self._quantile((np.arange(_TARGET_VALUES) + 0.5) / _TARGET_VALUES)

    @abstractmethod
    def _quantile(self, shares: Array) -> Array: ...

    @abstractmethod
    def draw(self, plan: Plan, generators: list[np.random.Generator]) -> tuple[Array, Array]:
        """The values and the modelled variable as (all nodes, realisations), one realisation a generator."""


@dataclass(frozen=True, eq=False)
class Realiser:
    """Makes the realisations with given numbers. It is picklable, and each depends only on the seed and its number."""

    simulator: Simulator
    plan: Plan

    def __call__(self, numbers: range) -> Batch:
        plan, seed = self.plan, self.simulator.method.seed
        generators = [np.random.default_rng(np.random.SeedSequence(seed, spawn_key=(number,))) for number in numbers]
        values, modelled = self.simulator.draw(plan, generators)
        samples = self.simulator.samples
        measured = np.delete(np.arange(plan.known), samples.censored if plan.known else [])
        values[measured] = samples.values[measured, None]
        return Batch(*(np.ascontiguousarray(array[plan.original[plan.known :]].T) for array in (values, modelled)))

    def batches(self, realisations: int) -> Iterator[Batch]:
        """The first `realisations`, in order."""
        if realisations < 1:
            raise VariogridError(tr("Ask for at least one realisation."))
        jobs = [range(part.start, part.stop) for part in slices(realisations, batch_size(self.plan.total))]
        for job, batch in zip(jobs, distributed_map(self, jobs)):
            yield batch
            advance(job.stop / realisations)
