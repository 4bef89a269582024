"""Fits a space-time model by restricted likelihood: exactly for few readings, and otherwise on blocks of them.

The terms are a lasting pattern in space, each station's own level, a course in time and a date's own level that all
stations share, a pattern that changes gradually or from date to date, each station's own course, and noise. A series
that spans several seasons also gets a cycle that all share, one that changes in space and each station's own.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle, islice
from typing import NamedTuple

import numpy as np
from scipy import optimize
from scipy.linalg import lapack
from scipy.spatial.distance import cdist

from ..common.arrays import Array, diagonal
from ..runtime.parallel import parallel_map
from ..runtime.progress import checkpoint
from ..variograms.likelihood.fitter import snapped
from ..variograms.models.model import rounded
from ..variograms.models.structure import Structure
from .equations import Readings
from .model import CONSTANT, NUGGET, Factor, SpaceTimeModel, Term
from .network import Network

_EXACT_UP_TO = 450  # readings
_BLOCK = 300  # readings
_MOST_BLOCKS = 10
# Stations, whether they lie together, and whether their times do.
_DESIGNS = ((60, True, True), (15, True, False), (20, True, True), (50, False, False), (8, True, True))
# Each term's correlation in space and in time, and its first share of the variance. A number names a range.
_TERMS: tuple[tuple[int | str, int | str, float], ...] = (
    (0, "constant", 0.2),
    ("nugget", "constant", 0.05),
    ("constant", 2, 0.1),
    ("constant", "nugget", 0.03),
    (1, 3, 0.1),
    (1, "nugget", 0.03),
    ("nugget", 4, 0.02),
    ("nugget", "nugget", 0.03),
    ("constant", "seasonal", 0.1),
    (0, "seasonal", 0.02),
    ("nugget", "seasonal", 0.01),
)
_RANGES = 5
_RANGE_SPREAD = 2.0  # of the prior on the log of each range
_SEASONS_NEEDED = 1.5
_VAGUE = 100.0  # the variance of each term of the drift, which leaves it free
_NEGLIGIBLE = 0.02  # of what changes from one reading to the next
_SHAPES = (Structure("exponential", 1.0, scale=1.0), Structure("matern", 1.0, scale=1.0, smoothness=1.5))
_SMOOTH = ((True, False), (True, True), (False, False))  # the candidates: in space, and in time


class _Fit(NamedTuple):
    deviance: float
    model: SpaceTimeModel


def fit_model(readings: Readings, period: float, seed: int, quickly: bool = False) -> SpaceTimeModel:
    """With a cycle of this `period`, if that is not 0 and the readings can show one."""
    network, spread = readings.network, float(np.sqrt(np.mean(readings.residuals**2)))
    has_seasons = period and network.span >= _SEASONS_NEEDED * period and network.step < 0.6 * period
    period, units = period * bool(has_seasons), np.array([diagonal(network.places) or 1.0, network.span or 1.0])
    chosen = _blocks(network, seed)[: 3 if quickly else None]
    blocks = [_Block(readings, rows, spread, units, period) for rows in chosen]
    fits = parallel_map(lambda smooth: _fit(blocks, smooth, network, units, period), _SMOOTH[: 1 if quickly else None])
    best = min(fits, key=lambda fit: round(fit.deviance, 3)).model.scaled(spread**2)
    return SpaceTimeModel(tuple(term._replace(sill=rounded(term.sill, 4)) for term in best.terms))


def _blocks(network: Network, seed: int) -> list[Array]:
    total, generator, blocks = len(network.times), np.random.default_rng(seed), []
    if total <= _EXACT_UP_TO:
        return [np.arange(total)]
    for count, are_near, are_recent in islice(cycle(_DESIGNS), int(np.clip(2 * total // _BLOCK, 5, _MOST_BLOCKS))):
        count, centre = (
            min(max(count, int(_BLOCK / network.counts.mean())), len(network.places)),
            generator.integers(total),
        )
        stations = generator.choice(len(network.places), count, replace=False)
        if are_near:
            stations = network.nearest_stations(network.places[network.stations[[centre]]], count)[0]
        each = np.arange(_BLOCK // count)
        if are_recent:
            slots = network.slots_after(stations, network.times[centre]) - len(each) // 2
            slots = np.maximum(
                np.minimum(slots, (network.starts + network.counts)[stations] - len(each)), network.starts[stations]
            )
            rows = network.rows_at(stations[:, None], slots[:, None] + each)
        else:
            rows = network.nearest(stations[:, None], generator.choice(network.times, len(each), replace=False))
        blocks.append(np.unique(rows[rows >= 0]))
    return blocks


class _Block:
    """Readings whose joint likelihood is exact. Lengths and times are in `units`, and values in their `spread`."""

    def __init__(self, readings: Readings, rows: Array, spread: float, units: Array, period: float) -> None:
        network, drift = readings.network, readings.drift[:, rows]
        stations, self._stations = np.unique(network.stations[rows], return_inverse=True)
        times, self._times = np.unique(network.times[rows], return_inverse=True)
        self._distances = snapped(cdist(network.places[stations], network.places[stations]) / units[0])
        self._lags = snapped(np.abs(times[:, None] - times) / units[1])
        self._season = Factor(period=period).between(times[:, None], times[:, None], 0.0)
        self._values, self._members = snapped(readings.residuals[rows] / spread), np.eye(len(times))[self._times]
        self._fixed = snapped(_VAGUE * drift.T @ drift + np.diag(readings.noise[rows]) / spread**2)

    def deviance(self, sills: Array, scales: Array, smooth: Sequence[bool]) -> tuple[float, Array]:
        """-2 log likelihood up to a constant, and its slopes in the logs of the `sills` and then of the `scales`."""
        terms, slopes = _TERMS[: len(sills)], np.zeros(len(sills) + _RANGES)
        spaces = {
            key: self._correlation(key, self._distances, scales, smooth[0])
            for key in dict.fromkeys(term[0] for term in terms)
        }
        times = [self._correlation(key, self._lags, scales, smooth[1]) for _, key, _ in terms]
        sums = {
            key: sum(sill * time[0] for sill, time, term in zip(sills, times, terms) if term[0] == key)
            for key in spaces
        }
        gathered = {key: _gathered(space[0], self._stations) for key, space in spaces.items()}
        matrix = self._fixed + sum(gathered[key] * _gathered(sums[key], self._times) for key in spaces)
        lower, failed = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True)
        if failed:
            return 1e12, slopes
        log_determinant = 2 * np.log(np.diag(lower)).sum()
        inverse = lapack.dpotri(lower, lower=True, overwrite_c=True)[0]
        inverse = inverse.T + np.tril(inverse, -1)
        weights = inverse @ self._values
        inverse -= np.outer(weights, weights)
        by_times = {key: self._members.T @ (inverse * gathered[key]) @ self._members for key in spaces}
        for number, (sill, (time, time_slope), (space, key, _)) in enumerate(zip(sills, times, terms)):
            slopes[number] = sill * np.vdot(by_times[space], time)
            if isinstance(key, int):
                slopes[len(sills) + key] += sill * np.vdot(by_times[space], time_slope)
        for space in (0, 1):
            slope = _gathered(spaces[space][1], self._stations) * _gathered(sums[space], self._times)
            slopes[len(sills) + space] = np.vdot(inverse, slope)
        return float(log_determinant + weights @ self._values), slopes

    def _correlation(self, key: int | str, lags: Array, scales: Array, is_smooth: bool) -> tuple[Array, Array]:
        """With its slope in the log of its scale, if it has one."""
        if isinstance(key, str):
            return {"constant": np.ones(lags.shape), "nugget": np.eye(len(lags)), "seasonal": self._season}[key], lags
        reduced = lags / scales[key]
        decay = np.exp(-np.minimum(reduced, 60))
        return ((1 + reduced) * decay, reduced**2 * decay) if is_smooth else (decay, reduced * decay)


def _gathered(table: Array | float, rows: Array) -> Array:
    return np.asarray(table).take(rows, axis=1).take(rows, axis=0)


def _fit(blocks: Sequence[_Block], smooth: Sequence[bool], network: Network, units: Array, period: float) -> _Fit:
    terms = [term for term in _TERMS if period or term[1] != "seasonal"]
    step = min(network.step / units[1], 1.0)
    usual = np.log([*np.array([0.6, 0.8]) / _SHAPES[smooth[0]].axes[0], step**0.5, step**0.6, step**0.6])

    def objective(logs: Array) -> tuple[float, Array]:
        checkpoint()
        sills, off = np.exp(logs[:-_RANGES]), (logs[-_RANGES:] - usual) / _RANGE_SPREAD
        deviances, slopes = zip(*(block.deviance(sills, np.exp(logs[-_RANGES:]), smooth) for block in blocks))
        # The data cannot tell a huge sill with a long range from a smaller one with a shorter range.
        return sum(deviances) + sills.sum() + off @ off, np.sum(slopes, axis=0) + np.r_[sills, 2 * off / _RANGE_SPREAD]

    limits = [(-14.0, 3.0)] * len(terms) + [(-7.0, 2.0)] * 2 + [(np.log(step / 3), 2.0)] * 3
    start = np.r_[np.log([share for _, _, share in terms]), usual]
    found = optimize.minimize(
        objective, start, jac=True, method="L-BFGS-B", bounds=limits, options={"maxfun": 45, "gtol": 0.3, "ftol": 1e-7}
    )
    sills, scales = np.exp(found.x[:-_RANGES]), np.exp(found.x[-_RANGES:])

    def factor(key: int | str) -> Factor:
        if isinstance(key, str):
            return {"constant": CONSTANT, "nugget": NUGGET, "seasonal": Factor(period=period)}[key]
        own = _SHAPES[smooth[key >= 2]]
        length = rounded(scales[key] * own.axes[0] * units[int(key >= 2)], 4)
        return Factor(Structure(own.shape, 1.0, range=length, smoothness=own.smoothness))

    least = _NEGLIGIBLE * (sills[5] + sills[7] + 0.1 * (sills[4] + sills[6]))
    kept = [
        Term(float(sill), factor(space), factor(time))
        for sill, (space, time, _) in zip(sills, terms)
        if sill > least or space == time == "nugget"
    ]
    return _Fit(found.fun, SpaceTimeModel(tuple(kept)))
