"""A Matern field on a mesh, and what samples tell of it.

The field solves (1 / scale^2 - Laplacian)^(order / 2) u = white noise with no flow across a barrier, so its precision
is sparse (Lindgren, Rue and Lindström, 2011). The order is the smoothness plus one. A shore would double the variance,
so each node is scaled down, until kriging's errors by the shore are like those in open water.
"""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from scipy import sparse

from ..common.arrays import Array
from ..variograms.models.structure import Structure
from .cholesky import Chain, Factor, unstable
from .mesh import SLOTS, Mesh

SMOOTHNESSES = (1, 2)
# In cells. Beyond these the precision's condition number passes 1e12.
LONGEST_SCALES = {1: 400.0, 2: 40.0}

# The power of a node's excess variance that is divided out. With all of it, errors by the shore come out 6% too small.
_EVENED = 2 / 3
_STEP = 0.04  # of a divided difference
# The variance too fine for the mesh, over the sill, where the scale is one cell. Found by comparing with dense kriging.
_UNRESOLVED = {1: 0.25, 2: 0.05}


def open_water_variance(scale: float, smoothness: int) -> float:
    return float(scale ** (2 * smoothness) / (4 * math.pi * smoothness))


class Fields:
    """Those of one `smoothness` on a `mesh`, with the layouts that their equations share."""

    def __init__(self, mesh: Mesh, smoothness: int) -> None:
        self.mesh, self.smoothness, self.design = mesh, smoothness, mesh.design(mesh.places)
        x, y = mesh.cells.T
        orders, slots = [np.lexsort((x, y)), np.lexsort((y, x))], mesh.slots
        near = wide = (abs(mesh.laplacian) + sparse.identity(len(mesh))).tocsr()
        for _ in range(smoothness):
            wide = wide @ near
        around = sparse.csr_matrix((slots.data, slots.indices, slots.indptr[::SLOTS]), (len(mesh),) * 2)
        self.narrow, self.chain = Chain(near, orders), Chain((wide + around.T @ around).tocsr(), orders)


class Field:
    """With a sill of 1. `scale` counts in cells, and `spread` is what the variance was typically divided by."""

    def __init__(self, fields: Fields, scale: float) -> None:
        mesh, smoothness, nodes = fields.mesh, fields.smoothness, np.arange(len(fields.mesh))
        # The spline between the nodes smooths away about the gamma of one cell. A part comes back as noise.
        shape = Structure("matern", 1.0, scale=scale, smoothness=smoothness)
        lost = float(shape.unit_gamma(np.array([min(1.0, 1.5 * scale) / shape.axes[0]]))[0])
        self.fields, self.unresolved = fields, min(_UNRESOLVED[smoothness] / scale ** (2 * smoothness), 0.95)

        def operator(shift: float) -> sparse.csr_matrix:
            return mesh.laplacian + sparse.diags(mesh.areas * (1 + _STEP * shift) / scale**2)

        # The variances are a derivative of those of the first order, whose equations are far narrower.
        diagonals, determinants = [], []
        for shift in np.arange(smoothness + 1) - smoothness / 2:
            factor = Factor(fields.narrow, operator(shift))
            diagonals.append(factor.inverse_at(nodes, nodes))
            determinants.append(factor.log_determinant)
        variances = np.diff(diagonals, smoothness, axis=0)[0] * (-(scale**2) / _STEP) ** smoothness
        usual = open_water_variance(scale, smoothness)
        variances = usual * (variances / math.factorial(smoothness) / usual) ** _EVENED
        variances *= (1 - lost) / (1 - self.unresolved)
        precision = operator(-smoothness / 2)
        for shift in np.arange(1, smoothness + 1) - smoothness / 2:
            precision = precision @ sparse.diags(1 / mesh.areas) @ operator(shift)
        deviations = sparse.diags(np.sqrt(variances))
        self.precision = deviations @ precision @ deviations
        self.log_determinant = sum(determinants) + float(np.sum(np.log(variances) - smoothness * np.log(mesh.areas)))
        self.spread = float(np.median(variances[mesh.places.nodes[mesh.places.nodes >= 0]]))


class Posterior:
    """Given the samples' `table` of drift columns and then values, each with the `noise` variance over the sill.

    A sample with infinite noise takes no part. With C their covariance and F their drift, `nodes` is the simple kriging
    of each column at the nodes, `whitener` the inverse factor of F' C^-1 F, and `coefficients` those of the drift that
    it whitens.
    """

    def __init__(self, field: Field, table: Array, noise: Array) -> None:
        design, weights = field.fields.design, 1 / noise
        self.field, self._weights = field, weights
        self.factor = Factor(field.fields.chain, field.precision + design.T @ sparse.diags(weights) @ design)
        self.nodes = self.factor.solve(design.T @ (table * weights[:, None]))
        self._duals = (table - design @ self.nodes) * weights[:, None]
        products = table.T @ self._duals
        try:
            lower = np.linalg.cholesky(products[:-1, :-1])
        except np.linalg.LinAlgError:
            raise unstable() from None
        self.whitener = np.linalg.inv(lower)
        self.coefficients = self.whitener @ products[:-1, -1]
        # The terms of the restricted likelihood.
        self.freedom = int(np.count_nonzero(weights)) - len(lower)
        self.squares = max(float(products[-1, -1] - self.coefficients @ self.coefficients), 1e-300)
        self.log_determinant = self.factor.log_determinant - field.log_determinant
        self.log_determinant += float(2 * np.log(lower.diagonal()).sum() - np.log(weights[weights > 0]).sum())

    @cached_property
    def slot_covariances(self) -> Array:
        """9 x 9 for each node."""
        mesh = self.field.fields.mesh
        first, second, pairs, weights = mesh.slot_pairs()
        sums = np.bincount(pairs, weights * self.factor.inverse_at(first, second), len(mesh) * SLOTS**2)
        return sums.reshape(-1, SLOTS, SLOTS)

    def variances(self, nodes: Array, weights: Array) -> Array:
        """Of simple kriging, at places with these weights for the slots of these nodes."""
        return np.einsum(
            "ts,ts->t", np.einsum("tsr,tr->ts", self.slot_covariances[np.maximum(nodes, 0)], weights), weights
        )

    @cached_property
    def left_out(self) -> tuple[Array, Array, Array]:
        """For each sample: its dual weight, the precision of its value given the others, and its whitened dual
        drift.
        """
        drift = self._duals[:, :-1] @ self.whitener.T
        simple = self._weights - self._weights**2 * self.variances(*self.field.fields.mesh.places)
        precisions = simple - np.sum(drift**2, axis=1)
        return (
            self._duals[:, -1] - drift @ self.coefficients,
            np.where(precisions > 1e-9 * simple, precisions, np.nan),
            drift,
        )
