"""The covariance that kriging factors, for any variogram model, supports and number of variables."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ..common.arrays import Array, diagonal, length_tolerance
from ..supports.table import Supports
from ..variograms.models.model import VariogramModel
from ..variograms.models.quadrature import FAST, Precision, mean_unit_gamma
from ..variograms.models.structure import Structure

_WITHIN_ONE = Precision((40, 12, 8), 40_000)  # needed once a form, not once a pair
_TABLES_ABOVE = 5000  # samples


class Places(NamedTuple):
    """Where values are, what they are means over, and which of the model's variables they are: all, or each."""

    coordinates: Array
    supports: Supports | None = None
    variables: Array | int = 0

    def take(self, rows: Array | slice) -> Places:
        supports = None if self.supports is None else self.supports[rows]
        variables = self.variables if isinstance(self.variables, int) else self.variables[rows]
        return Places(self.coordinates[rows], supports, variables)

    @property
    def forms(self) -> Supports:
        return Supports.points(*self.coordinates.shape) if self.supports is None else self.supports


class _Pairing(NamedTuple):
    """Pairs every first place with every second, or else first place `rows[j, t]` with second place t."""

    rows: Array | None = None

    def spread(self, of_first: Any) -> Any:
        """Something known of each first place, laid out so that it broadcasts with what is known of each second."""
        if np.ndim(of_first) == 0:
            return of_first
        return of_first[:, None] if self.rows is None else np.ascontiguousarray(of_first).take(self.rows, mode="wrap")

    def distance(self, first: Array, second: Array) -> Array:
        if self.rows is None:
            return cdist(first, second)
        squares = None
        for axis in range(first.shape[1]):
            lag = self.spread(first[:, axis])
            lag -= np.ascontiguousarray(second[:, axis])
            lag *= lag
            squares = lag if squares is None else np.add(squares, lag, out=squares)
        return np.sqrt(squares, out=squares)  # type: ignore[arg-type]


class Covariance:
    """C(a, b) = sill - gamma(a - b), averaged over the supports. The nugget joins only a point and itself.

    A structure with no sill has no covariance, so it is pinned at the samples' centre o instead:
    C(a, b) = constant + gamma(a - o) + gamma(b - o) - gamma(a - b). That is positive definite, and weights
    that sum to 1 cancel all but its last term, so estimates and variances are those of the variogram.

    Plain coordinates stand for points of the first variable.
    """

    def __init__(self, model: VariogramModel, coordinates: Array) -> None:
        self.model = model
        dimensions = coordinates.shape[1]
        self._origin = (coordinates.min(axis=0) + coordinates.max(axis=0)) / 2
        self._tolerance = length_tolerance(coordinates)
        self._precision = FAST._replace(uses_tables=len(coordinates) > _TABLES_ABOVE)
        # Isotropic structures share the plain distance, and have no reduction.
        self._terms = [
            (structure, None if structure.is_isotropic(dimensions) else structure.reduction(dimensions))
            for structure in model.continuous
        ]
        self._pinned = [structure for structure in model.continuous if not structure.has_sill]
        across = np.eye(dimensions) * (diagonal(coordinates) or 1.0)
        zero = np.zeros((model.variables,) * 2)
        self.nugget = sum((part.matrix for part in model.structures if part.shape == "nugget"), zero)
        self._constant = sum((part.matrix for part in model.continuous if part.has_sill), zero)
        for part in self._pinned:
            reached = part.unit_gamma(np.linalg.norm(across @ part.reduction(dimensions), axis=1)).max()
            self._constant = self._constant + part.matrix * reached

    def matrix(self, first: Places | Array, second: Places | Array) -> Array:
        """Between every place of `first` and every place of `second`."""
        return self._between(self._centred(first), self._centred(second), _Pairing())

    def gathered(self, points: Places | Array, rows: Array, targets: Places | Array) -> Array:
        """Between `points[rows[j, t]]` and `targets[t]`."""
        return self._between(self._centred(points), self._centred(targets), _Pairing(rows))

    def within_sets(self, points: Array, out: Array) -> None:
        """Fill `out[j, i, t]`, for i below j, with that between `points[j, t]` and `points[i, t]`.

        For points of one variable, under a model with a sill. It spares the gathering of each row's points anew.
        """
        sets = np.ascontiguousarray(np.moveaxis(points - self._origin, -1, 0))
        frames = [
            sets / structure.axes[0] if reduction is None else np.tensordot(reduction, sets, (0, 0))
            for structure, reduction in self._terms
        ]
        for j in range(1, len(points)):
            row = out[j, :j]
            row[:] = self._constant[0, 0]
            for (structure, _), frame in zip(self._terms, frames):
                lags = frame[:, :j] - frame[:, j, None]
                row -= structure.matrix[0, 0] * structure.unit_gamma(np.sqrt(np.einsum("ijt,ijt->jt", lags, lags)))
            if len(near := np.flatnonzero(row >= self._constant[0, 0] * (1 - 1e-3))):
                earlier, own = np.divmod(near, row.shape[1])
                same = np.linalg.norm(sets[:, earlier, own] - sets[:, j, own], axis=0) <= self._tolerance
                row[earlier[same], own[same]] = self._constant[0, 0] + self.nugget[0, 0]

    def variance(self, places: Places | Array) -> Array:
        """Of the first variable at each place."""
        places = self._centred(places)
        variance = np.full(len(places.coordinates), self._constant[0, 0] + self.nugget[0, 0])
        for structure in self._pinned:
            variance += 2 * structure.matrix[0, 0] * _pinning(structure, places)
        return variance - self.within(places.supports)

    def within(self, supports: Supports | None) -> Array | float:
        """G(V, V) of the first variable: how much its points vary about their mean over each support."""
        if supports is None:
            return 0.0
        kinds, places = np.unique(supports.kinds, return_inverse=True)
        distinct, lags = Supports(supports.forms, kinds), np.zeros((len(self._origin), len(kinds)))
        total = self.nugget[0, 0] * ~distinct.is_point
        for structure, _ in self._terms:
            total += structure.matrix[0, 0] * mean_unit_gamma(structure, lags, distinct, distinct, _WITHIN_ONE)
        return total[places]

    def _centred(self, places: Places | Array) -> Places:
        places = places if isinstance(places, Places) else Places(places)
        return places._replace(coordinates=np.subtract(places.coordinates, self._origin, order="F"))

    def _between(self, first: Places, second: Places, pairing: _Pairing) -> Array:
        plain = pairing.distance(first.coordinates, second.coordinates)
        couples = pairing.spread(first.variables * self.model.variables) + second.variables
        coincide = plain <= self._tolerance
        extents = None
        if first.supports is not None or second.supports is not None:
            coincide &= pairing.spread(first.forms.is_point) & second.forms.is_point
            extents = _flat_pairs(first, second, pairing, plain.shape)
        total = None
        for structure, reduction in self._terms:
            if extents is not None:
                term = mean_unit_gamma(structure, *extents, self._precision).reshape(plain.shape)
            elif reduction is None:
                term = structure.unit_gamma(plain * (1 / structure.axes[0]))
            else:
                reduced = pairing.distance(first.coordinates @ reduction, second.coordinates @ reduction)
                term = structure.unit_gamma(reduced)
            term *= (-structure.matrix).take(couples)
            total = term if total is None else np.add(total, term, out=total)
        covariance = np.zeros_like(plain) if total is None else total
        covariance += self._constant.take(couples)
        if coincide.any():
            covariance[coincide] = (self._constant + self.nugget).take(np.broadcast_to(couples, plain.shape)[coincide])
        for structure in self._pinned:
            pinning = pairing.spread(_pinning(structure, first)) + _pinning(structure, second)
            covariance += pinning * structure.matrix.take(couples)
        return covariance


def _flat_pairs(
    first: Places, second: Places, pairing: _Pairing, shape: tuple[int, ...]
) -> tuple[Array, Supports, Supports]:
    lags = np.array([pairing.spread(own) - other for own, other in zip(first.coordinates.T, second.coordinates.T)])
    own, other = first.forms, second.forms
    return (
        lags.reshape(len(lags), -1),
        Supports(own.forms, np.broadcast_to(pairing.spread(own.kinds), shape).ravel()),
        Supports(other.forms, np.broadcast_to(other.kinds, shape).ravel()),
    )


def _pinning(structure: Structure, places: Places) -> Array:
    points = places.coordinates
    if places.supports is None:
        return structure.unit_gamma(np.linalg.norm(points @ structure.reduction(points.shape[1]), axis=1))
    return mean_unit_gamma(structure, points.T, places.supports, Supports.points(*points.shape))
