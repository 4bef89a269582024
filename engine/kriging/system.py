"""The kriging equations, C w + F mu = c and F' w = f: the one builder behind every variant."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..common.arrays import Array, length_tolerance
from ..core.samples import Samples, Targets
from ..supports.table import Supports
from ..variograms.models.model import VariogramModel
from .covariance import Covariance, Places
from .drift import Drift
from .likeness import Likeness


class Collocated(NamedTuple):
    """The model's further variables are known at the targets only, as (covariates - `means`) @ `mixing`."""

    means: Array
    mixing: Array

    def at(self, targets: Targets) -> Array:
        """As (variables, targets)."""
        return np.einsum("tc,cv->vt", np.asarray(targets.covariates) - self.means, self.mixing)


class KrigingSystem:
    """Gives the solvers each block of the equations, for any rows of the samples and any targets.

    The rows are those of `variables`, one after another; `starts` are their bounds. Measurement error, and the
    `core_nugget` of samples that are not points, are noise: they add to C among the samples, and never to c. Any
    `likeness` of the covariates adds to both, for one variable.
    """

    def __init__(
        self,
        model: VariogramModel,
        variables: Sequence[Samples],
        drift: Drift,
        core_nugget: float = 0.0,
        collocated: Collocated | None = None,
        likeness: Likeness | None = None,
    ) -> None:
        self._alike = likeness and (likeness, likeness.features(variables[0]))
        self.variables, self.drift, self.collocated = tuple(variables), drift, collocated
        counts = [len(samples) for samples in variables]
        self.starts = np.r_[0, np.cumsum(counts)]
        self.places = Places(variables[0].coordinates, variables[0].supports)
        if len(variables) > 1:
            each = [Places(samples.coordinates, samples.supports) for samples in variables]
            has_supports = any(places.supports is not None for places in each)
            self.places = Places(
                np.vstack([places.coordinates for places in each]),
                Supports.joined([places.forms for places in each]) if has_supports else None,
                np.repeat(np.arange(len(variables)), counts),
            )
        self.covariance = Covariance(model, self.places.coordinates)
        self._core_nugget = core_nugget
        self._noise = self._gather_noise()

    def __len__(self) -> int:
        return int(self.starts[-1])

    @cached_property
    def twins(self) -> Array:
        """For each sample of the first variable, the row of each other one at its place, or else the number of rows."""
        first, tolerance = self.variables[0].coordinates, length_tolerance(self.places.coordinates)
        twins = np.full((len(first), len(self.variables) - 1), len(self))
        for column, (other, start) in enumerate(zip(self.variables[1:], self.starts[1:])):
            rows = cKDTree(other.coordinates, balanced_tree=False).query(first, distance_upper_bound=tolerance)[1]
            twins[rows < len(other), column] = start + rows[rows < len(other)]
        return twins

    def with_drift(self, drift: Drift) -> KrigingSystem:
        system = copy.copy(self)
        system.drift = drift
        return system

    def noise_of(self, samples: Samples) -> Array:
        """The variance that measuring adds to samples of the first variable."""
        noise = np.zeros(len(samples)) if samples.measurement_sd is None else samples.measurement_sd**2
        return noise if samples.supports is None else noise + self._core_nugget * ~samples.supports.is_point

    def among(self, first: Array, second: Array) -> Array:
        """C for two sets of rows, as a matrix."""
        matrix = self.covariance.matrix(self.places.take(first), self.places.take(second))
        if self._alike:
            likeness, own = self._alike
            matrix += likeness.between(own.take(first), own.take(second))
        return self._with_noise(matrix, first[:, None], second)

    def among_paired(self, pool: Array, first: Array, second: Array) -> Array:
        """C between rows `pool[first[j, s]]` and `pool[second[s]]`."""
        places = self.places.take(pool)
        pairs = self.covariance.gathered(places, first, places.take(second))
        if self._alike:
            likeness, own = self._alike
            pairs += likeness.between(own.take(pool), own.take(pool[second]), first)
        return pairs if self._noise is None else self._with_noise(pairs, pool[first], pool[second])

    def to_targets(self, rows: Array, targets: Targets, variable: int = 0, members: Array | None = None) -> Array:
        """c as (rows, targets); with `members`, between row `rows[members[j, t]]` and target t."""
        samples, places = self.places.take(rows), Places(targets.coordinates, targets.supports, variable)
        found = (
            self.covariance.matrix(samples, places)
            if members is None
            else self.covariance.gathered(samples, members, places)
        )
        if self._alike:
            likeness, own = self._alike
            found += likeness.between(own.take(rows), likeness.features(targets), members)
        return found

    def target_variance(self, targets: Targets) -> Array:
        variance = self.covariance.variance(Places(targets.coordinates, targets.supports))
        if self._alike and targets.covariates is not None:
            variance = variance + self._alike[0].variance(self._alike[0].features(targets))
        return variance

    def _gather_noise(self) -> tuple[Array, Array] | None:
        """The site of each row, and its noise's covariance with each variable there; None if there is no noise."""
        sites, table = np.arange(len(self)), np.zeros((len(self), len(self.variables)))
        table[: self.starts[1], 0] = self.noise_of(self.variables[0])
        for variable, other in enumerate(self.variables[1:], start=1):
            if other.measurement_sd is not None:
                table[self.starts[variable] : self.starts[variable + 1], variable] = other.measurement_sd**2
        if len(self.variables) > 1 and self.places.supports is not None and self._core_nugget:
            # Variables assayed on one core share their noise as they share the model's nugget.
            nugget, is_core = self.covariance.nugget, ~self.places.supports.is_point
            shared = nugget * (self._core_nugget / nugget[0, 0] if nugget[0, 0] else 0.0)
            shared[0, 0] = 0.0
            table += shared[self.places.variables] * is_core[:, None]
            first, column = np.nonzero(self.twins < len(self))
            both = is_core[first] & is_core[self.twins[first, column]]
            sites[self.twins[first, column][both]] = first[both]
        return (sites, table) if table.any() else None

    def _with_noise(self, covariances: Array, first: Array, second: Array) -> Array:
        if self._noise is not None:
            sites, table = self._noise
            same = np.nonzero(sites[first] == sites[second])
            own, other = (np.broadcast_to(rows, covariances.shape)[same] for rows in (first, second))
            covariances[same] += table[own, np.broadcast_to(self.places.variables, len(self))[other]]
        return covariances
