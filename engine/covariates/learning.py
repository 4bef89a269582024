"""Learns how values depend on covariates, as a covariance in their space beside that of distance.

It has a linear part, a curve for each covariate, and a joint part, some of which may change from region to region.
Each covariate has one relevance, which weighs it in them all. A prior ties the relevances
together, the more firmly the more covariates there are for each sample.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack
from scipy.optimize import minimize
from scipy.spatial.distance import cdist
from scipy.special import ndtri

from ..common.arrays import Array, seeded_subset
from ..core.samples import Samples
from ..kriging.classes import ClassColumns, plain_columns
from ..kriging.likeness import Likeness, step_columns
from ..runtime.parallel import parallel_map
from ..runtime.progress import checkpoint
from ..variograms.likelihood.fitter import snapped
from ..variograms.models.model import VariogramModel, rounded
from ..variograms.models.structure import Structure

_MOST_SAMPLES = 700
_STEPS = 40
_SHARES = (np.arange(21) + 0.5) / 21
_LEVEL = 10.0  # the variance of the unknown mean
_LEAST_NUGGET = 1e-4
# Logarithms, for values and coordinates of variance 1: the nugget; the sill and length of the rough and of the smooth
# spatial part; the linear variance; the sill and the inverse length of the joint part; the variance of the steps;
# and the regional sill.
_CENTRES = np.array([-1.8, -1.8, -1.0, -1.8, -0.7, -2.0, -1.5, 0.0, -2.0, -2.5])
_SPREADS = np.array([2.0, 2.0, 1.2, 2.0, 1.2, 2.0, 2.0, 0.8, 2.0, 2.0])
_SPATIAL = 5
_REGION = 3.0  # times the rough part's length


class Scaling:
    """Halfway between a covariate's standard scores and its normal scores, so that a long tail counts for less."""

    def __init__(self, covariates: Array, plain: Sequence[int]) -> None:
        self._means, spreads = covariates.mean(axis=0), covariates.std(axis=0)
        self._rates, self._curves = np.ones(len(spreads)), {}
        for column in plain:
            knots, places = np.unique(np.quantile(covariates[:, column], _SHARES), return_inverse=True)
            varies = spreads[column] > 1e-9 * abs(self._means[column])
            self._rates[column] = 0.5 / spreads[column] if varies else 0.0
            self._curves[column] = knots, varies * np.bincount(places, ndtri(_SHARES)) / np.bincount(places) / 2

    def __call__(self, covariates: Array) -> Array:
        table = (covariates - self._means) * self._rates
        for column, curve in self._curves.items():
            table[:, column] += np.interp(covariates[:, column], *curve)
        return table


class Learned(NamedTuple):
    """`gain` is the deviance that the covariates save over distance alone."""

    model: VariogramModel
    likeness: Likeness
    gain: float


def learn(samples: Samples, classes: ClassColumns, seed: int) -> Learned:
    covariates = np.asarray(samples.covariates)
    plain = plain_columns(covariates.shape[1], classes)
    scaling, owners = Scaling(covariates, plain), np.empty(covariates.shape[1], dtype=np.intp)
    for number, columns in enumerate([*([column] for column in plain), *classes]):
        owners[list(columns)] = number
    few = samples.take(seeded_subset(len(samples), _MOST_SAMPLES, seed))
    spread, size = float(few.values.std()) or 1.0, float(np.sqrt(few.coordinates.var(axis=0).mean()))
    errors = 0.0 if few.measurement_sd is None else (few.measurement_sd / spread) ** 2
    parts = (few.coordinates - few.coordinates.mean(axis=0)) / size, (few.values - few.values.mean()) / spread
    problem = _Problem(
        snapped(parts[0]), snapped(parts[1]), snapped(scaling(np.asarray(few.covariates))), owners, len(plain), errors
    )
    (logs, score), (_, alone) = parallel_map(problem.solve, (len(problem.centres), _SPATIAL))
    nugget, rough, short, smooth, long, linear, sill, rate, steps, regional = np.exp(logs[: len(_CENTRES)]).tolist()
    structures = (
        Structure("nugget", rounded((nugget + _LEAST_NUGGET) * spread**2)),
        Structure("exponential", rounded(rough * spread**2), scale=rounded(short * size)),
        Structure("matern", rounded(smooth * spread**2), scale=rounded(long * size), smoothness=1.5),
    )
    relevance = problem.relevance(logs)
    likeness = Likeness(
        relevance * linear**0.5 * spread,
        relevance * steps**0.5 * spread * (owners < len(plain)),
        relevance * rate,
        sill * spread**2,
        regional * spread**2,
        _REGION * short * size,
        scaling,
        few.coordinates.mean(axis=0),
    )
    return Learned(VariogramModel(structures), likeness, 2 * (alone - score))


class _Problem:
    def __init__(
        self, points: Array, values: Array, table: Array, owners: Array, plain: int, errors: Array | float
    ) -> None:
        self._is_plain = owners < plain
        self._steps = step_columns(table[:, self._is_plain])
        self._distances, self._values, self._table = cdist(points, points), values, table
        self._owners, self._errors, self._count = owners, errors, int(owners.max()) + 1
        freedom = float(np.clip(0.5 * np.sqrt(len(values) / self._count), 0.7, 1.2))
        self.centres = np.r_[_CENTRES, np.zeros(self._count)]
        self._spreads = np.r_[_SPREADS, np.full(self._count, freedom)]

    def relevance(self, logs: Array) -> Array:
        return np.exp(logs[len(_CENTRES) :])[self._owners] / self._count**0.5

    def solve(self, unknowns: int) -> tuple[Array, float]:
        start = self.centres[:unknowns]
        options = {"maxiter": _STEPS, "ftol": 2e-4}
        found = minimize(
            self._loss, start, jac=True, method="L-BFGS-B", bounds=np.c_[start - 8, start + 6], options=options
        )
        return found.x, float(found.fun)

    def _loss(self, logs: Array) -> tuple[float, Array]:
        """Minus the log of the posterior, and its gradient. With only the spatial unknowns, there are no covariates."""
        checkpoint()
        near, far = self._distances * np.exp(-logs[2]), self._distances * np.exp(-logs[4])
        rough, fall = np.exp(logs[1] - near), np.exp(logs[3] - far)
        smooth = fall * (1 + far)
        matrix = rough + smooth + _LEVEL
        if len(logs) > _SPATIAL:
            table = self._table * self.relevance(logs)
            products = table @ table.T
            lengths = np.diag(products)
            apart = np.sqrt(np.abs(lengths[:, None] + lengths - 2 * products)) * np.exp(logs[7])
            everywhere, regional = np.exp(logs[6] - apart), np.exp(logs[9] - apart - near / _REGION)
            decay = everywhere + regional
            steps = self._steps * (self.relevance(logs)[self._is_plain, None] * np.exp(logs[8] / 2))
            linear = np.hstack([table * np.exp(logs[5] / 2), steps.reshape(len(table), -1)])
            matrix += decay * (1 + apart) + linear @ linear.T
        matrix[np.diag_indices(len(matrix))] += np.exp(logs[0]) + _LEAST_NUGGET + self._errors
        lower = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True)[0]
        determinant = np.log(np.diag(lower)).sum()
        inverse = lapack.dpotri(lower, lower=True, overwrite_c=True)[0]
        inverse = inverse.T + np.tril(inverse, -1)
        duals = inverse @ self._values
        pull = (inverse - np.outer(duals, duals)) / 2
        slopes = [np.trace(pull) * np.exp(logs[0])]
        slopes += [np.vdot(pull, part) for part in (rough, rough * near, smooth, fall * far * far)]
        if len(logs) > _SPATIAL:
            bent = pull * decay * np.exp(2 * logs[7])
            of_lengths = -2 * (bent.sum(axis=0) @ table**2 - np.sum(table * (bent @ table), axis=0))
            of_slopes, rest = np.split(np.sum(linear * (pull @ linear), axis=0), [table.shape[1]])
            of_steps, grown = np.zeros(table.shape[1]), pull * (1 + apart)
            of_steps[self._is_plain] = rest.reshape(steps.shape[1:]).sum(axis=1)
            slopes[2] += np.vdot(grown, regional * near) / _REGION
            slopes += [of_slopes.sum(), np.vdot(grown, everywhere), of_lengths.sum()]
            slopes += [of_steps.sum(), np.vdot(grown, regional)]
            slopes += np.bincount(self._owners, of_lengths + 2 * (of_slopes + of_steps)).tolist()
        departures = (logs - self.centres[: len(logs)]) / self._spreads[: len(logs)]
        loss = (self._values @ duals + departures @ departures) / 2 + determinant
        return float(loss), np.array(slopes) + departures / self._spreads[: len(logs)]
