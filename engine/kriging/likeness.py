"""A covariance between places whose covariates are alike, which adds to that of their distance."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ..common.arrays import Array
from ..core.samples import Samples, Targets

_KNOTS = np.array([-1.5, -0.75, 0.0, 0.75, 1.5])


def step_columns(table: Array) -> Array:
    """Smooth steps along each scaled covariate, as (places, covariates, steps). Their sums can follow any curve."""
    return (np.tanh(2 * (table[:, :, None] - _KNOTS)) + np.tanh(_KNOTS)) / len(_KNOTS) ** 0.5


def _matern(distances: Array, sills: Array) -> Array:
    """In place."""
    np.negative(distances, out=distances)
    sills *= np.exp(distances)
    return np.multiply(np.subtract(1, distances, out=distances), sills, out=sills)


class Features(NamedTuple):
    """One row a place. `curved` and `places` count in their own lengths."""

    linear: Array
    curved: Array
    places: Array

    def take(self, rows: Array) -> Features:
        return Features(*(table[rows] for table in self))


@dataclass(frozen=True, eq=False)
class Likeness:
    """`slopes` are the prior spread of each covariate's coefficient, and `steps` that of each of its smooth steps.

    The joint part is a Matern 3/2 of the covariates, whose inverse lengths are `rates`. Its `sill` holds everywhere,
    and its `regional` sill fades with distance over the `reach`. All act on the covariates after any `scaling`.
    """

    slopes: Array
    steps: Array | None = None
    rates: Array | None = None
    sill: float = 0.0
    regional: float = 0.0
    reach: float = np.inf
    scaling: Callable[[Array], Array] | None = None
    origin: Array | float = 0.0

    def features(self, places: Samples | Targets) -> Features:
        table = np.asarray(places.covariates) if self.scaling is None else self.scaling(np.asarray(places.covariates))
        used = np.flatnonzero(self.slopes)
        linear = table[:, used] * self.slopes[used]
        if self.steps is not None:
            used = np.flatnonzero(self.steps)
            steps = step_columns(table[:, used]) * self.steps[used, None]
            linear = np.hstack([linear, steps.reshape(len(table), len(used) * len(_KNOTS))])
        curved = table[:, :0] if self.rates is None else table * self.rates
        return Features(linear, curved, (places.coordinates - self.origin) / self.reach)

    def between(self, first: Features, second: Features, members: Array | None = None) -> Array:
        """As (first, second); with `members`, between row `members[j, t]` of the first and row t of the second."""

        def products(one: Array, other: Array) -> Array:
            return one @ other.T if members is None else np.einsum("jtf,tf->jt", one[members], other)

        total = products(first.linear, second.linear)
        if self.sill:
            own, other = (np.einsum("pf,pf->p", one.curved, one.curved) for one in (first, second))
            apart = products(first.curved * -2, second.curved)
            apart += own[:, None] if members is None else own[members]
            apart += other
            np.sqrt(np.abs(apart, out=apart), out=apart)
            if members is None:
                sills = cdist(first.places, second.places)
            else:
                sills = np.linalg.norm(first.places[members] - second.places, axis=2)
            np.exp(np.negative(sills, out=sills), out=sills)
            sills *= self.regional
            sills += self.sill
            total += _matern(apart, sills)
        return total

    def variance(self, features: Features) -> Array:
        return np.einsum("pf,pf->p", features.linear, features.linear) + self.sill + self.regional
