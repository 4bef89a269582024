"""The likelihood of a distribution's unknown parameters, and climbing it to the nearest peak."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from scipy import optimize, special

from ...common.arrays import Array
from ...runtime.progress import checkpoint
from ..histogram import Histogram
from .distribution import Component, Distribution, class_probabilities
from .families import BOUNDS, LOWER_BOUNDS, POSITIVE
from .observations import LEAST_PROBABILITY, Observations, Points, Values

_STEP = 1e-6
_FARTHEST = 50.0  # data ranges between the data and an origin
_LONGEST_STEP = 1.5


class Axis:
    """Maps one parameter to a coordinate that has no unit, with limits that keep it valid.

    The origin of a lone distribution stays outside the data. Where the likelihood can grow without end as the origin
    nears the first value, it also stays a little away: half the first gap at most.
    """

    def __init__(self, component: Component, name: str, data: Observations, is_alone: bool) -> None:
        reach = _FARTHEST * data.span / data.spread
        self._is_log, self._base, self._unit = name in POSITIVE, 0.0, 1.0
        self.limits = (-reach, reach)
        if name in ("sd", "scale"):
            self._unit, self.limits = data.spread, (-25.0, 25.0)
        elif name in POSITIVE:
            self.limits = (-9.0, 3.0) if name == "logsd" else (-6.0, 16.0)
        elif name == "logmean":
            self._base, self.limits = math.log(data.spread), (-40.0, 40.0)
        elif is_alone and name in BOUNDS:
            is_lower = name in LOWER_BOUNDS
            self._base, self._unit = (data.low, -data.spread) if is_lower else (data.high, data.spread)
            self._is_log, nearest = True, 1e-9
            if isinstance(data, Values):
                self._is_log = not component.family.is_abrupt
                gap, is_tied = (
                    (data.low_gap, data.values[1] == data.low)
                    if is_lower
                    else (data.high_gap, data.values[-2] == data.high)
                )
                nearest = min(gap / 2 / data.spread, reach / 2 if is_tied else 1 / data.count)
            self.limits = (math.log(nearest), math.log(reach)) if self._is_log else (0.0, reach)
        else:
            self._base, self._unit = data.centre, data.spread

    def value(self, coordinate: Any) -> Any:
        return self._base + self._unit * (np.exp(coordinate) if self._is_log else coordinate)

    def coordinate(self, value: Any) -> Any:
        scaled = (value - self._base) / self._unit
        scaled = np.log(np.maximum(scaled, 1e-300)) if self._is_log else scaled
        return np.minimum(np.maximum(scaled, self.limits[0]), self.limits[1])


class Likelihood:
    """Exact, the sum of log f(z) over `Points`; or grouped, the sum of count x log P(class) over a `Histogram`.

    A position holds a coordinate for each of the `slots`, which are the unknown parameters with the number of their
    component, then the logits of the unknown weights. Many positions are the rows of an array.
    """

    def __init__(self, template: Distribution, data: Observations) -> None:
        self.parts, self.data = template.components, data
        self.slots = [
            (number, name, Axis(part, name, data, len(self.parts) == 1))
            for number, part in enumerate(self.parts)
            for name, value in part.parameters.items()
            if value is None
        ]
        self.bound_columns = [column for column, (_, name, _) in enumerate(self.slots) if name in BOUNDS]
        self._free = [number for number, part in enumerate(self.parts) if part.weight is None]
        self._limits = np.array([axis.limits for _, _, axis in self.slots] + [(-12.0, 12.0)] * len(self._free))

    def position(self, guesses: Sequence[dict[str, float]], shares: Sequence[float]) -> Array:
        coordinates = [axis.coordinate(guesses[number][name]) for number, name, axis in self.slots]
        return np.array(coordinates + [max(math.log(shares[number]), -12.0) for number in self._free])

    def distribution(self, position: Array) -> Distribution:
        return Distribution(
            tuple(
                replace(part, values=tuple(map(float, self.values(number, position))), weight=float(weight))
                for number, (part, weight) in enumerate(zip(self.parts, self.weights(position)))
            )
        )

    def on_limits(self, position: Array) -> list[str]:
        """The parameters that a limit of the search stopped. An origin at the first value itself is a true optimum."""
        return [
            name
            for (_, name, axis), coordinate in zip(self.slots, position)
            if any(limit != 0 and abs(coordinate - limit) < 1e-4 for limit in axis.limits)
        ]

    def values(self, number: int, coordinates: Array) -> list[Any]:
        """The parameters of one component. The first axis of `coordinates` runs over the slots."""
        found = {name: axis.value(at) for (owner, name, axis), at in zip(self.slots, coordinates) if owner == number}
        return list({**self.parts[number].parameters, **found}.values())

    def weights(self, positions: Array) -> Array:
        held = np.array([part.weight or 0.0 for part in self.parts])
        weights = np.tile(held, (*positions.shape[:-1], 1))
        if self._free:
            weights[..., self._free] = (1 - held.sum()) * special.softmax(positions[..., len(self.slots) :], axis=-1)
        return weights

    def heights(self, positions: Array, cells: Points | Histogram) -> Array:
        """The log-likelihood at each position."""
        checkpoint()
        logs = []
        for number, weight in enumerate(self.weights(positions).T):
            # Positions that differ by small steps mostly share a component, which is then computed once.
            own = [column for column, slot in enumerate(self.slots) if slot[0] == number]
            is_new = np.r_[True, (positions[1:, own] != positions[0, own]).any(axis=1)]
            rows = np.where(is_new, is_new.cumsum() - 1, 0)
            logs.append(self._logs(number, positions[is_new], cells)[rows] + np.log(weight)[:, None])
        return np.logaddexp.reduce(logs, axis=0) @ cells.counts

    def climb(
        self, position: Array, cells: Points | Histogram, iterations: int, held: Sequence[int] = ()
    ) -> tuple[float, Array]:
        """The height and the position after these iterations of L-BFGS, which finds a peak precisely.

        The likelihood has corners where a component begins or ends, which can stall the other parameters too;
        with the columns of the bounds `held`, those can finish.
        """
        limits, count = self._limits.copy(), self.data.count
        limits[list(held)] = position[list(held), None]
        moving = np.flatnonzero(limits[:, 0] < limits[:, 1])
        if not len(moving):
            return float(self.heights(position[None], cells)[0]), position
        steps = _STEP * np.eye(len(position))[moving]

        def cost(at: Array) -> tuple[float, Array]:
            up, down = np.minimum(at + steps, limits[:, 1]), np.maximum(at - steps, limits[:, 0])
            costs, slopes = -self.heights(np.vstack([at, up, down]), cells) / count, np.zeros(len(at))
            slopes[moving] = np.subtract(*costs[1:].reshape(2, -1)) / (up - down).sum(axis=1)
            return float(costs[0]), slopes

        options = {"maxiter": iterations, "ftol": 1e-13, "gtol": 1e-8, "maxcor": 30}
        best = optimize.minimize(cost, position, jac=True, method="L-BFGS-B", bounds=limits, options=options)
        return -float(best.fun) * count, best.x

    def climb_together(
        self, positions: Array, classes: Histogram, iterations: int, held: Sequence[int] = (), mercy: float = 0.0
    ) -> tuple[Array, Array]:
        """As `climb`, roughly and from many positions at once: Fisher scoring, damped as by Levenberg and Marquardt.

        Every class is granted the share `mercy` of its own values, so that a start that misses a few is not lost.
        """
        floor = LEAST_PROBABILITY + mercy * classes.counts / self.data.count
        positions, damping = positions.copy(), np.full(len(positions), 0.03)
        heights, each = self._class_heights(positions, classes, floor)
        active = np.arange(len(positions))
        for _ in range(iterations):
            checkpoint()
            slopes, information = self._scores(positions[active], each[active], classes, floor, held)
            diagonal = np.einsum("pii->pi", information)  # a view, so that adding to it damps the matrix
            diagonal += damping[active, None] * (diagonal + 1e-2) + 1e-9
            steps = np.linalg.solve(information, slopes[..., None])[..., 0]
            steps /= np.maximum(np.abs(steps).max(axis=1, keepdims=True) / _LONGEST_STEP, 1)
            trials = np.clip(positions[active] + steps, *self._limits.T)
            reached, new = self._class_heights(trials, classes, floor)
            gains = reached - heights[active]
            is_higher = gains > 0
            moved = active[is_higher]
            positions[moved], heights[moved], each[moved] = trials[is_higher], reached[is_higher], new[is_higher]
            is_done = np.where(is_higher, (gains < 2e-3) & (damping[active] < 0.1), damping[active] > 300)
            damping[active] = np.where(is_higher, damping[active] / 5, np.maximum(damping[active] * 8, 1e-4))
            active = active[~is_done]
            if not len(active):
                break
        return heights, positions

    def shares(self, positions: Array, classes: Histogram) -> Array:
        """The share of all values that each component puts in each class, by position, component and class."""
        return self.weights(positions)[..., None] * self._class_heights(positions, classes, 1.0)[1]

    def _class_heights(self, positions: Array, classes: Histogram, floor: Any) -> tuple[Array, Array]:
        """The log-likelihoods, and the probabilities by position, component and class."""
        each = np.stack([self._probabilities(number, positions, classes) for number in range(len(self.parts))], axis=1)
        mixed = np.einsum("pc,pck->pk", self.weights(positions), each)
        return np.log(mixed + floor) @ classes.counts, each

    def _scores(
        self, positions: Array, each: Array, classes: Histogram, floor: Array, held: Sequence[int]
    ) -> tuple[Array, Array]:
        """The gradient and Fisher's information at each position."""
        weights = self.weights(positions)
        mixed = np.einsum("pc,pck->pk", weights, each) + floor
        changes = np.zeros((*positions.shape, mixed.shape[1]))
        for number in range(len(self.parts)):
            own = [column for column, slot in enumerate(self.slots) if slot[0] == number and column not in held]
            if own:
                stepped = positions[:, None] + _STEP * np.eye(positions.shape[1])[own]
                after = self._probabilities(number, stepped.reshape(-1, positions.shape[1]), classes)
                after = after.reshape(len(positions), len(own), -1)
                changes[:, own] = (after - each[:, [number]]) * weights[:, number, None, None] / _STEP
        if self._free:
            shares, parts = weights[:, self._free, None], each[:, self._free]
            mean = (shares * parts).sum(axis=1, keepdims=True) / shares.sum(axis=1, keepdims=True)
            changes[:, len(self.slots) :] = shares * (parts - mean)
        scores = changes / mixed[:, None]
        slopes = scores @ classes.counts
        # A coordinate that presses on its limit is held, or it would spoil the step of the others.
        is_free = np.where(slopes > 0, positions < self._limits[:, 1], positions > self._limits[:, 0])
        scores *= is_free[..., None]
        # A class that holds values and expects almost none would add no information, and the step would overshoot.
        expected = np.maximum(self.data.count * mixed, np.sqrt(self.data.count * mixed * classes.counts))
        return slopes * is_free, (scores * expected[:, None]) @ scores.transpose(0, 2, 1)

    def _logs(self, number: int, positions: Array, cells: Points | Histogram) -> Array:
        if isinstance(cells, Histogram):
            return np.log(self._probabilities(number, positions, cells) + LEAST_PROBABILITY)
        logs = self.parts[number].family.log_density(cells.values, *self.values(number, positions.T[:, :, None]))
        logs = np.clip(np.nan_to_num(logs + math.log(self.data.spread), nan=-1e9), -1e9, 1e3)
        return np.broadcast_to(logs, (len(positions), len(cells.values)))

    def _probabilities(self, number: int, positions: Array, classes: Histogram) -> Array:
        """One component's class probabilities, a row a position."""
        sides = self.parts[number].family.both_sides(classes.edges, *self.values(number, positions.T[:, :, None]))
        return np.broadcast_to(np.nan_to_num(class_probabilities(*sides)), (len(positions), len(classes.counts)))
