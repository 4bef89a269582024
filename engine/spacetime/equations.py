"""The kriging equations of some readings, or of averages of each station's readings."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.linalg import lapack, solve_triangular
from scipy.sparse import csr_matrix

from ..common.arrays import Array, slices
from ..common.errors import VariogridError
from ..common.wording import tr
from ..kriging.solvers.algebra import dots
from ..runtime.progress import checkpoint
from .model import CONSTANT, NUGGET, Factor, SpaceTimeModel, Term
from .network import Network

_ENTRIES_PER_CHUNK = 400_000
_JITTERS = (1e-12, 1e-8, 1e-5)  # of the sill


class Readings(NamedTuple):
    """As the model sees them: `residuals` from a prior fit, the `drift` as (terms, readings), and each one's
    `noise`.
    """

    network: Network
    residuals: Array
    drift: Array
    noise: Array


class Averages(NamedTuple):
    """Reading `rows[i]`, taken to be of `times[i]`, is part of average `numbers[i]`, with others of its station."""

    rows: Array
    times: Array
    numbers: Array


class Equations:
    """With `is_local`, the drift keeps near its prior fit, since a few stations may not determine it."""

    def __init__(self, model: SpaceTimeModel, readings: Readings, averages: Averages, is_local: bool) -> None:
        network, rows, numbers = readings.network, averages.rows, averages.numbers
        self._model, self._groups, self._tolerances = model, model.by_space(), network.tolerances
        weights = 1 / (readings.noise[rows] + 0.3 * model.sill)  # vague stand-ins would drown the others
        weights /= np.bincount(numbers, weights)[numbers]
        stations, self._stations = np.unique(
            network.stations[rows[np.unique(numbers, return_index=True)[1]]], return_inverse=True
        )
        times, nodes = np.unique(averages.times, return_inverse=True)
        self._places, self._times = network.places[stations], times[:, None]
        self._in_time = csr_matrix((weights, (numbers, nodes)))
        columns = [np.bincount(numbers, weights * column[rows]) for column in (*readings.drift, readings.residuals)]
        self._lower = self._factor(np.bincount(numbers, weights**2 * readings.noise[rows]))
        white = self._whiten(np.column_stack(columns))
        self._drift = white[:, :-1]
        self._inverse = np.linalg.inv(self._drift.T @ self._drift + is_local / model.sill * np.eye(len(readings.drift)))
        self._coefficients = self._inverse @ (self._drift.T @ white[:, -1])
        self._residuals = white[:, -1] - self._drift @ self._coefficients

    def solve(self, points: Array, drift: Array) -> Array:
        """At x, y and time, with the `drift` there: the estimate of the residual, its variance and Lagrange's term."""
        spread = [space for space in self._groups if space not in (CONSTANT, NUGGET)]
        size, parts = len(spread) * len(self._places) + 1, np.empty((2 + len(drift), len(points)))
        rest = np.arange(len(points))
        if size < min(len(points), len(self._stations)) and not np.ptp(points[:, 2]):
            self._by_stations(points, spread, parts)
            on_one = NUGGET in self._groups and NUGGET.between(points[:, :2], self._places, self._tolerances.space).any(
                axis=1
            )
            rest = np.flatnonzero(on_one)
        for chunk in slices(len(rest), max(64, _ENTRIES_PER_CHUNK // len(self._stations))):
            checkpoint()
            white = self._whiten(self._covariances(points[rest[chunk]]))
            parts[:, rest[chunk]] = np.vstack([self._residuals @ white, dots(white, white), self._drift.T @ white])
        misfit = drift - parts[2:]
        pull = self._inverse @ misfit
        variance = self._model.sill - parts[1] + dots(misfit, pull)
        return np.array([parts[0] + self._coefficients @ drift, np.maximum(variance, 0.0), -dots(pull, drift)])

    def _by_stations(self, points: Array, spread: Sequence[Factor], parts: Array) -> None:
        """At one time, each station's readings enter only through its correlation in space with the target.

        So they are summed up beforehand, and a cell costs no more than in the kriging of one date.
        """
        members, time = np.eye(len(self._places))[self._stations], points[:1, 2:]
        links = [members * self._to_times(self._groups[space], time) for space in spread]
        links.append(self._to_times(self._groups.get(CONSTANT, []), time))
        white = self._whiten(np.hstack(links))
        table = np.vstack([self._residuals @ white, self._drift.T @ white, np.linalg.qr(white, mode="r")])
        for chunk in slices(len(points), _ENTRIES_PER_CHUNK // white.shape[1]):
            checkpoint()
            own = points[chunk, :2]
            found = table @ np.vstack([*(space.between(self._places, own, 0.0) for space in spread), np.ones(len(own))])
            explained = found[len(parts) - 1 :]
            parts[:, chunk] = np.vstack([found[0], dots(explained, explained), found[1 : len(parts) - 1]])

    def _covariances(self, points: Array) -> Array:
        times, which = np.unique(points[:, 2], return_inverse=True)
        total = np.zeros((len(self._stations), len(points)))
        for space, terms in self._groups.items():
            in_space = space.between(self._places, points[:, :2], self._tolerances.space)
            if in_space.any():
                total += in_space[self._stations] * self._to_times(terms, times[:, None])[:, which]
        return total

    def _to_times(self, terms: Sequence[Term], times: Array) -> Array:
        """As (averages, times): the sum of these terms, without their part in space."""
        total: Any = np.zeros((len(self._times), len(times)))
        for sill, _, time in terms:
            total += sill * time.between(self._times, times, self._tolerances.time)
        return self._in_time @ total

    def _factor(self, noise: Array) -> Array:
        matrix = np.diag(noise)
        for space, terms in self._groups.items():
            checkpoint()
            part = self._in_time @ np.ascontiguousarray(self._to_times(terms, self._times).T)
            if space != CONSTANT:
                in_space = space.between(self._places, self._places, self._tolerances.space)
                part *= in_space.take(self._stations, axis=1).take(self._stations, axis=0)
            matrix += part
        for jitter in _JITTERS:
            matrix.flat[:: len(matrix) + 1] += jitter * self._model.sill
            lower, failed = lapack.dpotrf(matrix.T, lower=True, clean=False)
            if not failed and np.diag(lower).min() ** 2 > 1e-10 * self._model.sill:
                return lower
        raise VariogridError(
            tr("The variogram model makes the kriging equations unstable for these points; add a nugget to it.")
        )

    def _whiten(self, columns: Array) -> Array:
        return solve_triangular(self._lower, columns, lower=True, check_finite=False)
