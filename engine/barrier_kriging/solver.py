"""The kriging equations, solved on a mesh of the water."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..common.arrays import Array, length_tolerance, slices
from ..core.samples import Targets
from ..kriging.solvers.algebra import Solution, dots
from ..kriging.system import KrigingSystem
from .field import Field, Posterior
from .mesh import SLOTS, Places

_COLUMNS_AT_ONCE = 256
_NODES_ALONG = 12  # of a support


class WaterSolver:
    """For a `system` whose model is the `field`'s. The `hidden` rows of its samples take no part."""

    def __init__(self, field: Field, system: KrigingSystem, hidden: Array | None = None) -> None:
        self._system, self._mesh, self._samples = system, field.fields.mesh, system.variables[0]
        model, drift = system.covariance.model, system.drift
        self._sill = model.sill - model.nugget or 1.0
        self._nugget = model.nugget + field.unresolved * self._sill
        self._errors = system.noise_of(self._samples) + np.zeros(len(self._samples))
        noise = np.where(self._mesh.places.nodes >= 0, self._nugget + self._errors, np.inf)
        if hidden is not None:
            noise[hidden] = np.inf
        self._posterior = Posterior(field, np.vstack([drift.columns, drift.residuals]).T, noise / self._sill)

    def drift_fit(self) -> tuple[Array, Array]:
        root = self._sill**0.5
        return self._posterior.whitener * root, self._posterior.coefficients / root

    def solve(self, targets: Targets, variance: bool) -> Solution:
        return self.solve_at(targets, variance)[0]

    def solve_at(self, targets: Targets, variance: bool) -> tuple[Solution, Array]:
        """With each target's node, or the reason why it has none."""
        if targets.supports is not None:
            return self._means(targets)
        places = self._mesh.locate(targets.coordinates)
        tolerance = length_tolerance(self._samples.coordinates)
        rows = self._index.query(targets.coordinates, distance_upper_bound=tolerance)[1]
        hits = np.flatnonzero(rows < len(self._samples))
        places.nodes[hits], places.weights[hits] = (column[rows[hits]] for column in self._mesh.places)
        wet = np.flatnonzero(places.nodes >= 0)
        nodes, weights = places.nodes[wet], places.weights[wet]
        kriged = np.einsum("tsc,ts->tc", self._slot_values[nodes], weights)
        simple = self._posterior.variances(nodes, weights) if variance else np.zeros(len(wet))
        found = Solution.assemble(len(targets), [(wet, self._with_drift(targets.take(wet), kriged, simple, True))])
        if len(hits := hits[places.nodes[hits] >= 0]):
            self._honour(found, targets.take(hits), hits, rows[hits])
        return found, places.nodes

    def at_samples(self, rows: Array) -> Solution:
        """For a few hidden ones, without the cost of the variance everywhere."""
        design = self._posterior.field.fields.design[rows]
        found = self._from_design(self._samples.take(rows).as_targets(), design, True)
        found.estimate[self._mesh.places.nodes[rows] < 0] = np.nan
        return found

    def leave_one_out(self, rows: Array, companions: Array | None = None) -> Solution:
        """The variance includes each sample's own error."""
        duals, precisions, drift = (column[rows] for column in self._posterior.left_out)
        whitened = self._posterior.whitener @ self._system.drift.columns[:, rows]
        estimate, variance = self._samples.values[rows] - duals / precisions, self._sill / precisions
        return Solution(estimate, variance, -dots(drift.T, whitened) * variance, np.zeros(len(rows), dtype=bool))

    @cached_property
    def _index(self) -> cKDTree:
        return cKDTree(self._samples.coordinates)

    @cached_property
    def _slot_values(self) -> Array:
        return (self._mesh.slots @ self._posterior.nodes).reshape(len(self._mesh), SLOTS, -1)

    def _with_drift(self, targets: Targets, kriged: Array, simple: Array, is_point: Array | bool) -> Solution:
        """From the simple kriging of the drift's columns and of the values, and its variance over the sill."""
        posterior, (columns, prior) = self._posterior, self._system.drift.at(targets)
        drift, misfit = posterior.whitener @ columns, posterior.whitener @ (columns - kriged[:, :-1].T)
        estimate = prior + kriged[:, -1] + posterior.coefficients @ misfit
        variance = self._sill * (simple + dots(misfit, misfit)) + self._nugget * is_point
        return Solution(estimate, variance, -self._sill * dots(misfit, drift), np.zeros(len(targets), dtype=bool))

    def _from_design(self, targets: Targets, design: sparse.csr_matrix, is_point: Array | bool) -> Solution:
        simple = np.zeros(len(targets))
        for some in slices(len(targets), _COLUMNS_AT_ONCE):
            white = self._posterior.factor.whiten(design[some].T.toarray())
            simple[some] = dots(white, white)
        return self._with_drift(targets, design @ self._posterior.nodes, simple, is_point)

    def _honour(self, found: Solution, targets: Targets, hits: Array, rows: Array) -> None:
        """The nugget is part of the field, so on a sample only the error of measuring it is smoothed out."""
        own = self._errors[rows]
        kept = own / (own + self._nugget)
        found.estimate[hits] = kept * found.estimate[hits] + (1 - kept) * self._samples.values[rows]
        found.variance[hits] = kept**2 * (found.variance[hits] - self._nugget) + kept * self._nugget
        found.lagrange[hits] *= kept

    def _means(self, targets: Targets) -> tuple[Solution, Array]:
        """Over the part of each support that is in the water."""
        supports, rows, nodes = targets.supports, [], np.empty(len(targets), dtype=np.intp)
        for number, (centre, form) in enumerate(zip(targets.coordinates, supports.kinds.tolist())):
            offsets, weights = supports.forms.nodes(form, _NODES_ALONG)
            places: Places = self._mesh.locate(centre + offsets)
            weights, nodes[number] = weights * (places.nodes >= 0), places.nodes.max()
            rows.append(sparse.csr_matrix(weights / (weights.sum() or 1.0)) @ self._mesh.design(places))
        found = self._from_design(targets, sparse.vstack(rows, format="csr"), supports.is_point)
        found.estimate[nodes < 0] = found.variance[nodes < 0] = np.nan
        return found, nodes
