"""How far a model is from an experimental variogram: the weighted sum of squares that fitting makes least."""

from __future__ import annotations

import math

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...geometry.anisotropy import unit_vectors
from ..experimental.table import ExperimentalVariogram
from ..models.model import VariogramModel
from ..models.structure import Structure

# N / h^2, N / gamma_model^2, N and 1. The order is that of the tools' choice.
WEIGHTINGS = ("pairs/distance", "pairs/model", "pairs", "equal")

_AZIMUTHS = (np.arange(36) + 0.5) * 5


class Lags:
    """The rows of a table as a model sees them: along a row's direction, or averaged over azimuths if it has none."""

    def __init__(self, table: ExperimentalVariogram) -> None:
        self._distance, self._is_round = table.distance, np.isnan(table.azimuth)
        dips = np.nan_to_num(table.dip)
        self._vectors = unit_vectors(np.nan_to_num(table.azimuth), dips) * table.distance[:, None]
        self._rings = unit_vectors(_AZIMUTHS, dips[self._is_round, None]) * table.distance[self._is_round, None, None]

    def unit_gamma(self, structure: Structure) -> Array:
        if structure.is_isotropic(3):
            return structure.unit_gamma(self._distance / structure.axes[0])
        reduction = structure.reduction(3)
        reduced = np.linalg.norm(self._vectors @ reduction, axis=-1)
        if math.inf in structure.axes:  # along a zonal axis all is rounding, which a fit would scale up
            reduced[reduced < 1e-12 * self._distance / min(structure.axes)] = 0.0
        gamma = structure.unit_gamma(reduced)
        gamma[self._is_round] = structure.unit_gamma(np.linalg.norm(self._rings @ reduction, axis=-1)).mean(axis=1)
        return gamma


class Objective:
    """sum weight (gamma - model)^2, which for one variable is gstat's SSErr.

    With several variables each is first divided by its `spread`, so that their units do not decide the fit.
    With `balanced`, weights take each distance as a share of the last in its direction.
    """

    def __init__(self, table: ExperimentalVariogram, weighting: str = WEIGHTINGS[0], *, balanced: bool = False) -> None:
        if weighting not in WEIGHTINGS:
            raise VariogridError(tr("The weights must be one of: {names}.", names=", ".join(WEIGHTINGS)))
        if not len(table) or not ((table.distance > 0) & np.isfinite(table.gamma) & (table.pairs > 0)).all():
            raise VariogridError(tr("The variogram needs rows with a distance above 0, a gamma and some pairs."))
        self.table, self.lags = table, Lags(table)
        self.follows_model = weighting == "pairs/model"
        self.spreads = np.array([_spread(table, variable) for variable in range(len(table.names))])
        self.scales = self.spreads[table.first] * self.spreads[table.second]
        self.gamma = table.gamma / self.scales
        power = 2 if weighting == "pairs/distance" else 0
        distance = table.distance / table.reaches() if balanced else table.distance
        self.weights = np.ones(len(table)) if weighting == "equal" else table.pairs / distance**power

    def __call__(self, model: VariogramModel) -> float:
        check_variables(model, self.table)
        columns = np.column_stack([self.lags.unit_gamma(structure) for structure in model.structures])
        matrices = np.array([structure.matrix for structure in model.structures]) / np.outer(self.spreads, self.spreads)
        total = float(np.sum(self.residuals(columns, matrices) ** 2))
        return total if self.follows_model or len(self.spreads) > 1 else total * float(self.spreads[0]) ** 4

    def residuals(self, columns: Array, matrices: Array) -> Array:
        """Weighted, for unit gammas (rows, structures) and coefficients (structures, k, k) in units of `spreads`."""
        first, second = self.table.first, self.table.second

        def modelled(one: Array, other: Array) -> Array:
            return np.einsum("rs,sr->r", columns, matrices[:, one, other])

        gamma, weights = modelled(first, second), self.weights
        if self.follows_model:
            # The variance of a cross variogram's estimate, which for a direct one is gamma^2.
            weights = weights / np.maximum((modelled(first, first) * modelled(second, second) + gamma**2) / 2, 1e-24)
        return np.sqrt(weights) * (self.gamma - gamma)


def score_model(model: VariogramModel | str, table: ExperimentalVariogram, weighting: str = WEIGHTINGS[0]) -> float:
    """The objective of any model; lower is better."""
    return Objective(table, weighting)(VariogramModel.parse(model))


def modelled_gamma(model: VariogramModel, table: ExperimentalVariogram) -> Array:
    """The model's value for each row."""
    check_variables(model, table)
    lags = Lags(table)
    return np.sum([part.matrix[table.first, table.second] * lags.unit_gamma(part) for part in model.structures], axis=0)


def check_variables(model: VariogramModel, table: ExperimentalVariogram) -> None:
    if model.variables != len(table.names):
        raise VariogridError(
            tr(
                "The model and the variogram have different numbers of variables: {given} and {count}. For two "
                "variables, write each coefficient as a matrix, as in [0.6, 0.4; 0.4, 0.5] spherical(900).",
                given=model.variables,
                count=len(table.names),
            )
        )


def _spread(table: ExperimentalVariogram, variable: int) -> float:
    direct = table.between(variable, variable)
    if not len(direct):
        raise VariogridError(
            tr(
                'The model needs a variogram of "{name}" on its own, and the table has none; check the name, use '
                "longer lags, or leave that variable out.",
                name=table.names[variable],
            )
        )
    return float(np.sqrt(np.average(np.abs(direct.gamma), weights=direct.pairs))) or 1.0
