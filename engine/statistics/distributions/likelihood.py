"""The likelihood of a distribution's unknown parameters, as an optimiser wants it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from scipy import optimize, special

from ...common.arrays import Array
from ...runtime.progress import checkpoint
from .distribution import Component, Distribution, class_probabilities
from .families import LOWER_BOUNDS, POSITIVE, UPPER_BOUNDS

_CLASSES = 250
_POINTS = 4000
_STEP = 1e-6
_FARTHEST = 50.0  # data ranges between the data and an origin
_LEAST_PROBABILITY = 1e-30


class Data:
    """Sorted values, condensed so that the cost of a fit does not grow with their number.

    The exact likelihood uses `points` with `point_counts`; the grouped one, classes with `edges` and `counts`.
    """

    def __init__(self, values: Array) -> None:
        self.values = np.sort(values)
        self.low, self.high = float(self.values[0]), float(self.values[-1])
        self.centre, self.spread = float(self.values.mean()), float(self.values.std())
        changes = np.flatnonzero(np.r_[True, self.values[1:] != self.values[:-1]])
        self.distinct_count = len(changes)
        self.low_gap = float(self.values[changes[min(1, len(changes) - 1)]] - self.low)
        self.high_gap = float(self.high - self.values[changes[-1] - 1])
        starts = self._thinned(changes, _POINTS)
        self.point_counts = np.diff(starts, append=len(values))
        self.points = np.clip(np.add.reduceat(self.values, starts) / self.point_counts, self.low, self.high)
        starts = self._thinned(changes, _CLASSES)
        self.counts = np.diff(starts, append=len(values))
        between = (self.values[starts[1:] - 1] + self.values[starts[1:]]) / 2
        self.edges = np.r_[self.low - self.low_gap / 2, between, self.high + self.high_gap / 2]

    def _thinned(self, starts: Array, most: int) -> Array:
        """Groups are smallest in the tails, where values are far apart."""
        if len(starts) <= most:
            return starts
        wanted = (1 - np.cos(np.linspace(0, np.pi, most))) / 2 * (len(self.values) - 1)
        return np.unique(starts[np.searchsorted(starts, wanted, side="right") - 1])

    def grouped_log_likelihood(self, distribution: Distribution) -> float:
        return float(self.counts @ np.log(distribution.class_probabilities(self.edges) + _LEAST_PROBABILITY))


class _Axis:
    """Maps one parameter to a coordinate that has no unit, with limits that keep it valid.

    The origin of a lone distribution stays outside the data. Where the likelihood can grow without end as the origin
    nears the first value, it also stays a little away: half the first gap at most.
    """

    def __init__(self, component: Component, name: str, data: Data, is_alone: bool) -> None:
        reach = _FARTHEST * (data.high - data.low) / data.spread
        self._is_log, self._base, self._unit = name in POSITIVE, 0.0, 1.0
        self.limits = (-reach, reach)
        if name in ("sd", "scale"):
            self._unit, self.limits = data.spread, (-25.0, 25.0)
        elif name in POSITIVE:
            self.limits = (-9.0, 3.0) if name == "logsd" else (-6.0, 16.0)
        elif name == "logmean":
            self._base, self.limits = math.log(data.spread), (-40.0, 40.0)
        elif is_alone and name in LOWER_BOUNDS | UPPER_BOUNDS:
            is_lower = name in LOWER_BOUNDS
            self._base, self._unit = (data.low, -data.spread) if is_lower else (data.high, data.spread)
            self._is_log = component.name not in ("exponential", "uniform")
            gap, is_tied = (
                (data.low_gap, data.values[1] == data.low)
                if is_lower
                else (data.high_gap, data.values[-2] == data.high)
            )
            nearest = min(gap / 2 / data.spread, reach / 2 if is_tied else 1 / len(data.values))
            self.limits = (math.log(nearest), math.log(reach)) if self._is_log else (0.0, reach)
        else:
            self._base, self._unit = data.centre, data.spread

    def value(self, coordinate: Any) -> Any:
        return self._base + self._unit * (np.exp(coordinate) if self._is_log else coordinate)

    def coordinate(self, value: float) -> float:
        scaled = (value - self._base) / self._unit
        return float(np.clip(math.log(max(scaled, 1e-300)) if self._is_log else scaled, *self.limits))


class Likelihood:
    """Exact for one component. Grouped for a mixture, whose exact likelihood has no maximum and, with origins, jumps.

    A position holds a coordinate for each unknown parameter, then the logits of the unknown weights.
    """

    def __init__(self, template: Distribution, data: Data) -> None:
        self._parts, self._data = template.components, data
        self._is_alone = len(self._parts) == 1
        self._slots = [
            (number, name, _Axis(part, name, data, self._is_alone))
            for number, part in enumerate(self._parts)
            for name, value in part.parameters.items()
            if value is None
        ]
        self._free = [number for number, part in enumerate(self._parts) if part.weight is None]
        self._limits = np.array([axis.limits for _, _, axis in self._slots] + [(-12.0, 12.0)] * len(self._free))

    def position(self, guesses: Sequence[dict[str, float]], shares: Sequence[float]) -> Array:
        coordinates = [axis.coordinate(guesses[number][name]) for number, name, axis in self._slots]
        return np.array(coordinates + [math.log(shares[number]) for number in self._free])

    def distribution(self, position: Array) -> Distribution:
        return Distribution(
            tuple(
                replace(part, values=tuple(map(float, self._values(number, position))), weight=float(weight))
                for number, (part, weight) in enumerate(zip(self._parts, self._weights(position)))
            )
        )

    def on_limits(self, position: Array) -> list[str]:
        """The parameters that a limit of the search stopped. An origin at the first value itself is a true optimum."""
        return [
            name
            for (_, name, axis), coordinate in zip(self._slots, position)
            if any(limit != 0 and abs(coordinate - limit) < 1e-4 for limit in axis.limits)
        ]

    def climb(self, position: Array, iterations: int, *, hold_bounds: bool = False) -> tuple[float, Array]:
        """The cost, minus the mean log-likelihood, and the position after these iterations.

        The likelihood has corners where a component begins or ends, which can stall the other parameters too;
        `hold_bounds` lets those finish.
        """
        limits = self._limits.copy()
        for row, (_, name, _) in enumerate(self._slots):
            if hold_bounds and name in LOWER_BOUNDS | UPPER_BOUNDS:
                limits[row] = position[row]
        if (limits[:, 0] == limits[:, 1]).all():
            return self._cost(position)[0], position
        options = {"maxiter": iterations, "ftol": 1e-13, "gtol": 1e-8, "maxcor": 30}
        best = optimize.minimize(self._cost, position, jac=True, method="L-BFGS-B", bounds=limits, options=options)
        return float(best.fun), best.x

    def _cost(self, position: Array) -> tuple[float, Array]:
        checkpoint()
        # Each coordinate is stepped up and down, and each component evaluates all its steps in one call.
        steps = _STEP * np.eye(len(position))
        up, down = np.minimum(position + steps, self._limits[:, 1]), np.maximum(position - steps, self._limits[:, 0])
        trials = np.vstack([position, up, down])
        if self._is_alone:
            counts = self._data.point_counts
            logs = self._parts[0].family.log_density(self._data.points, *self._values(0, trials.T[:, :, None]))
            logs = np.clip(np.nan_to_num(logs + math.log(self._data.spread), nan=-1e9), -1e9, 1e3)
        else:
            counts, weights = self._data.counts, self._weights(trials)
            mixed = sum(weights[:, [number]] * self._classes(number, trials) for number in range(len(self._parts)))
            logs = np.log(mixed + _LEAST_PROBABILITY)
        costs = -(logs @ counts) / counts.sum()
        return float(costs[0]), np.subtract(*costs[1:].reshape(2, -1)) / np.diag(up - down)

    def _classes(self, number: int, trials: Array) -> Array:
        """One component's class probabilities, a row a trial; computed only for the trials that change it."""
        own = [column for column, slot in enumerate(self._slots) if slot[0] == number]
        rows = np.r_[0, np.flatnonzero((trials[:, own] != trials[0, own]).any(axis=1))]
        family, edges = self._parts[number].family, self._data.edges[None]
        values = self._values(number, trials[rows].T[:, :, None])
        computed = np.nan_to_num(class_probabilities(family.below(edges, *values), family.above(edges, *values)))
        probabilities = np.repeat(computed[:1], len(trials), axis=0)
        probabilities[rows] = computed
        return probabilities

    def _values(self, number: int, position: Array) -> list[Any]:
        found = {name: axis.value(at) for (owner, name, axis), at in zip(self._slots, position) if owner == number}
        return list({**self._parts[number].parameters, **found}.values())

    def _weights(self, positions: Array) -> Array:
        held = np.array([part.weight or 0.0 for part in self._parts])
        weights = np.tile(held, (*positions.shape[:-1], 1))
        if self._free:
            weights[..., self._free] = (1 - held.sum()) * special.softmax(positions[..., len(self._slots) :], axis=-1)
        return weights
