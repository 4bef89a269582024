"""Inverse distance weighting and its variants."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, field, replace

import numpy as np

from ...common.arrays import Array, length_tolerance
from ...common.errors import VariogridError
from ...common.wording import tr
from ...core.estimator import Method, Prediction, Surface
from ...core.samples import Samples
from ...search.finder import mean_spacing
from ...search.settings import Search
from ...search.vectors import dot, unit
from ..neighbourhood import Neighbourhood, NeighbourhoodSurface
from ..polynomials import value_at_origin
from .nodal import NodalQuadratics

VARIANTS = (
    "classic",
    "local plane",
    "two-power shepard",
    "quadratic shepard",
    "moving average",
    "cressman",
    "angular distance",
)
WINDOWS = ("moving average", "cressman")  # they smooth, and take neither a power nor a smoothing distance
_AUTOMATIC_NEIGHBOURS = 16


@dataclass(frozen=True)
class InverseDistance(Method):
    """A mean of the samples that `search` finds, weighted by 1 / d^`power` (Shepard, 1968).

    d^2 is the squared distance plus `smoothing_distance` squared; above 0, the map no longer passes through the
    samples. `variant` is one of "classic", "local plane", "two-power shepard", "quadratic shepard", "moving average",
    "cressman", "angular distance". In the two-power one the power doubles beyond `near_distance` (None: the samples'
    mean spacing). Distances are in the coordinates' unit.

    >>> samples = Samples([[0, 0], [100, 0]], [10, 20])
    >>> InverseDistance(power=2).fit(samples).predict([[25, 0]]).estimate.round(6).tolist()
    [11.0]
    """

    power: float = 2.0
    variant: str = "classic"
    smoothing_distance: float = 0.0
    search: Search = field(default_factory=Search)
    near_distance: float | None = None

    def __post_init__(self) -> None:
        if self.variant not in VARIANTS:
            raise VariogridError(tr("The variant must be one of: {variants}.", variants=", ".join(VARIANTS)))
        if not (0 <= self.power < math.inf and 0 <= self.smoothing_distance < 1e100):
            raise VariogridError(tr("The power and the smoothing distance must be finite numbers, 0 or more."))
        if self.near_distance is not None and not self.near_distance > 0:
            raise VariogridError(tr('"{name}" must be above 0', name="near_distance"))

    @property
    def counts_repeats(self) -> bool:
        return self.variant != "quadratic shepard"

    def _build(self, samples: Samples) -> Surface:
        if self.variant in WINDOWS:
            search = self.search.all_within_radius().resolved(
                len(samples), _AUTOMATIC_NEIGHBOURS, _AUTOMATIC_NEIGHBOURS
            )
        else:
            search = self.search.spread_if_needed(samples.coordinates, _AUTOMATIC_NEIGHBOURS, _AUTOMATIC_NEIGHBOURS)
        near_distance = self.near_distance or mean_spacing(samples.coordinates, search.on_globe)
        resolved = replace(self, search=search.with_ranking_model(samples), near_distance=near_distance)
        return InverseDistanceSurface(resolved, samples)


class InverseDistanceSurface(NeighbourhoodSurface):
    method: InverseDistance

    def __init__(self, method: InverseDistance, samples: Samples) -> None:
        super().__init__(method, samples, method.search)
        self._same_place = length_tolerance(samples.coordinates) ** 2
        # Centring keeps a constant field exactly constant.
        self._offset = float(samples.values[0] if np.ptp(samples.values) == 0 else 0.0)
        self._values = samples.values - self._offset
        self._nodal = None
        if method.variant == "quadratic shepard":
            self._nodal = NodalQuadratics(samples.with_values(self._values), method.search)

    def refit(self, samples: Samples) -> Surface:
        return InverseDistanceSurface(self.method, samples) if len(samples) else super().refit(samples)

    def _estimate(self, near: Neighbourhood) -> Prediction:
        method, remarks = self.method, Counter[str]()
        weights = self._weights(near)
        if not near.present[-1].all():
            weights = weights * near.present
        values = near.gather(self._values) if self._nodal is None else self._nodal.at_targets(near)
        hits = np.zeros(0, dtype=np.intp)
        if method.variant not in WINDOWS and not method.smoothing_distance:
            hits = np.flatnonzero(near.squares.min(axis=0) <= self._same_place)
        if method.variant == "local plane":
            estimate, degrees = value_at_origin(near.flat_lags, values, weights, 1)
            degrees[hits] = 1
            remarks[tr("the points lie on a line, so classic weights were used")] = int((degrees == 0).sum())
        else:
            estimate = np.einsum("kt,kt->t", weights, values) / weights.sum(axis=0)
        estimate[hits] = self._values[near.rows[near.squares[:, hits].argmin(axis=0), hits]]
        estimate += self._offset
        if method.variant in ("local plane", "quadratic shepard"):
            remarks.update(self._extremes.remarks(estimate, suggests_radius=True))
        return Prediction(estimate, remarks=remarks)

    def _weights(self, near: Neighbourhood) -> Array:
        method = self.method
        if method.variant == "moving average":
            return np.ones(near.rows.shape)
        if method.variant == "cressman":
            shares = near.reach_shares()
            return (1 - shares) / (1 + shares)
        squares = near.squares + (method.smoothing_distance**2 + 1e-280)
        if method.variant == "two-power shepard":
            squares *= np.maximum(squares / (method.near_distance or 1.0) ** 2, 1.0)
        elif method.variant == "quadratic shepard":
            squares /= (1 - np.sqrt(near.reach_shares())) ** 2
        # Relative to the nearest sample's, so that no power overflows.
        weights = np.divide(squares.min(axis=0), squares, out=squares)
        if method.power != 2:
            weights **= method.power / 2
        if method.variant == "angular distance":
            # Shepard's direction term: 1 plus the mean of 1 - cos(angle) to the others, weighted by 1 / d.
            directions, pulls = unit(near.flat_lags), np.sqrt(weights) * near.present
            weights *= 2 - dot(directions, (directions * pulls).sum(axis=1, keepdims=True)) / pulls.sum(axis=0)
        return weights
