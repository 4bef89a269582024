"""Samples that are known only to lie between bounds: non-detects, and the scores of a field's many zeros.

Expectation propagation (Minka, 2001) replaces each by a stand-in: a value with a measurement error, chosen so that
kriging gives its place the mean and variance that the bounds and all the other samples imply. One that its neighbours
already put well inside them tells nothing new, and gets a vast error. Every solver and fit then works unchanged.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np
from scipy.special import ndtri

from ..common.arrays import Array, seeded_subset
from ..core.samples import Samples
from ..runtime.progress import checkpoint
from ..search.settings import Search
from ..statistics.truncated_normal import truncated_moments
from ..variograms.likelihood.fitter import Fitter
from ..variograms.models.model import VariogramModel
from .drift import Drift
from .neighbourhood import Neighbourhood
from .solvers.algebra import Solution
from .solvers.dense import DenseSolver
from .solvers.local import solve_locally
from .system import KrigingSystem

_EXACT_UP_TO = 300  # samples
_NEIGHBOURS = 20
_MOST_ROUNDS = 30
_DAMPING = 0.6
_SETTLED = 0.003  # standard deviations: the root mean square difference of the kriged and the expected values
_VAST = 1e3  # times the sill
_SKETCHES = 2

# From samples with stand-ins and those stand-ins' variances, each censored one's mean and variance given the others.
LeaveOut = Callable[[Samples, Array], tuple[Array, Array]]


class StandIns(NamedTuple):
    """The `samples` with stand-ins, and the `expected` value of each with the `variance` that is left to it."""

    samples: Samples
    expected: Array
    variance: Array


def propagate(samples: Samples, sill: float, leave_out: LeaveOut) -> StandIns:
    """For samples with bounds, under a model of this `sill`."""
    rows, bounds = samples.censored, np.asarray(samples.bounds)[samples.censored]
    values, variances = _rough(samples, sill**0.5)
    expected, left = samples.values.copy(), np.zeros(len(samples))
    for _ in range(_MOST_ROUNDS):
        checkpoint()
        mean, variance = leave_out(_with(samples, values, variances), variances[rows])
        is_known = np.isfinite(mean)  # else it alone determines a term of the drift
        mean, variance = np.where(is_known, mean, values[rows]), np.where(is_known, variance, sill)
        variance = np.maximum(variance, 1e-9 * sill)
        expected[rows], share = truncated_moments(mean, np.sqrt(variance), bounds)
        left[rows] = share * variance
        kriged = mean + (values[rows] - mean) * variance / (variance + variances[rows])
        if np.mean((expected[rows] - kriged) ** 2) < _SETTLED**2 * sill:
            break
        precision = _DAMPING * np.maximum((1 - share) / left[rows], 1 / (_VAST * sill))
        kept, wanted = (1 - _DAMPING) / variances[rows], mean + (expected[rows] - mean) / (1 - share)
        values[rows] = (precision * wanted + kept * values[rows]) / (precision + kept)
        variances[rows] = 1 / (precision + kept)
    return StandIns(_with(samples, values, variances), expected, left)


def stand_ins(samples: Samples, equations: Callable[[Samples], KrigingSystem]) -> StandIns:
    """Under the `equations` of which the samples are the first variable."""
    first, rows = equations(replace(samples, bounds=None)), samples.censored
    total, own = len(first), first.variables[0].take(rows)
    targets, companions = own.as_targets(), np.full((len(rows), len(first.variables) - 1), total)
    sill = float(first.target_variance(targets.take(slice(1)))[0])

    def exactly(current: Samples, variances: Array) -> tuple[Array, Array]:
        solution = DenseSolver(equations(current), np.arange(total)).leave_one_out(rows, companions)
        return solution.estimate, solution.variance - variances

    if total <= _EXACT_UP_TO:
        return propagate(samples, sill, exactly)
    search = Search(max_points=_NEIGHBOURS).following(first.covariance.model)
    batches = list(Neighbourhood(search, first).batches(targets, np.column_stack([rows, companions])))

    def locally(current: Samples, _: Array) -> tuple[Array, Array]:
        system = equations(current)
        if len(system.drift.columns):  # neighbours that are all censored could not tell the mean
            fit = DenseSolver(system, seeded_subset(total, _EXACT_UP_TO, 0)).drift_fit()
            system = system.with_drift(system.drift.settled(*fit))
        parts = ((batch, solve_locally(system, found, targets.take(batch), True)) for batch, found in batches)
        solution = Solution.assemble(len(rows), parts)
        return solution.estimate, solution.variance + first.noise_of(own)

    return propagate(samples, sill, locally)


def for_fitting(samples: Samples, drift_of: Callable[[Samples], Drift], seed: int) -> StandIns:
    """Under a quick model, found by turns. A model fitted to these stand-ins suits the bounds themselves."""
    spread, current = rough_stand_ins(samples)
    for turn in range(_SKETCHES):
        drift = drift_of(current)
        fitter = Fitter(current.with_values(drift.residuals), drift.columns.T, seed)
        model = fitter.model(fitter.sketch())
        if not turn:  # by turns alone, the sill would creep up only slowly
            scale = spread**2 * drift.residuals.var() / current.values.var() / model.sill
            parts = (replace(part, coefficient=part.matrix.item() * scale) for part in model.structures)
            model = VariogramModel(tuple(parts))
        found = stand_ins(samples, _equations_under(model, drift_of))
        current = found.samples
    return found


def rough_stand_ins(samples: Samples) -> tuple[float, Samples]:
    """Without a model. First comes the standard deviation: the slope of the exact values in a normal QQ plot of all."""
    is_exact = np.isnan(np.asarray(samples.bounds)[:, 0])
    scores = ndtri((np.argsort(np.argsort(samples.values, kind="stable"))[is_exact] + 0.5) / len(samples))
    slope = samples.values[is_exact].std() / scores.std() if len(scores) > 1 else 0.0
    is_open = np.isinf(np.asarray(samples.bounds)).any()
    spread = float((slope * is_open) or samples.values.std() or 1.0)
    return spread, _with(samples, *_rough(samples, spread))


def _rough(samples: Samples, spread: float) -> tuple[Array, Array]:
    """Values in the middle of their bounds, or a little past the only one; and their variances."""
    rows, values, variances = samples.censored, samples.values.copy(), np.zeros(len(samples))
    low, high = np.asarray(samples.bounds)[rows].T
    low, high = np.where(np.isinf(low), high - 2 * spread, low), np.where(np.isinf(high), low + 2 * spread, high)
    values[rows], variances[rows] = (low + high) / 2, np.maximum((high - low) ** 2 / 4, 1e-7 * spread**2)
    return values, variances


def _with(samples: Samples, values: Array, variances: Array) -> Samples:
    errors = np.sqrt(variances + (0.0 if samples.measurement_sd is None else samples.measurement_sd**2))
    return replace(samples.with_values(values.copy()), measurement_sd=errors)


def _equations_under(model: VariogramModel, drift_of: Callable[[Samples], Drift]) -> Callable[[Samples], KrigingSystem]:
    return lambda samples: KrigingSystem(model, [samples], drift_of(samples), model.nugget)
