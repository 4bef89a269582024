"""Solves for a plate that is held at the samples, in time and memory proportional to its nodes.

With stiffness A and sampling B, the nodes z and the samples' forces f obey A z = B'f and B z + slack f = values.
GMRES solves that, preconditioned by a multigrid V-cycle in which the samples are springs on the coarser scales.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...common.arrays import Array
from ...common.wording import tr
from ...runtime.progress import advance, checkpoint, warn
from .plate import Scale

_DIRECT_NODES = 5000
# A sample holds a coarse surface only as firmly as it costs to dent the finer ones around it: about this many times
# a fine node's own stiffness. Springs any firmer would lock the coarse scales.
_DENT = 3.0
_ROUGH = 1 / 14  # of the largest eigenvalue; the coarser scale takes those below
_WEIGHTS = 2 / (1 + _ROUGH + (1 - _ROUGH) * np.cos(np.pi * np.array([1, 3, 5]) / 6))  # a Chebyshev polynomial's roots
_TOLERATED_OVERLAP = 0.3  # of a sample's weights with the others', relative to that with its own
_RESTART = 25
_MOST_STEPS = 400


Operator = Callable[[Array], Array]


class _Level:
    """A coarser scale, with its `springs`."""

    def __init__(self, scale: Scale, springs: sparse.csr_matrix) -> None:
        (self._stiffness, self._from_coarser), self._springs = scale, springs
        self._yields = _yields(_row_sums(scale.stiffness) + _row_sums(springs))

    def cycle(self, loads: Array, coarser: Operator) -> Array:
        nodes = loads * self._yields * _WEIGHTS[0]
        self._relax(nodes, loads, _WEIGHTS[1:])
        nodes += self._from_coarser @ coarser(self._from_coarser.T @ self._residuals(nodes, loads))
        self._relax(nodes, loads, _WEIGHTS)
        return nodes

    def _relax(self, nodes: Array, loads: Array, weights: Array) -> None:
        for weight in weights:
            nodes += weight * self._yields * self._residuals(nodes, loads)

    def _residuals(self, nodes: Array, loads: Array) -> Array:
        checkpoint()
        return loads - self._stiffness @ nodes - self._springs @ nodes


class _Finest:
    """Its vectors hold the nodes, then the forces over `unit`, which makes them heights too."""

    def __init__(self, scale: Scale, sampling: sparse.csr_matrix) -> None:
        self._stiffness, self._from_coarser = scale
        self.size, self.unit = sampling.shape[1], _usual_stiffness(scale)
        self._yields = _yields(_row_sums(scale.stiffness))
        self._touched = np.flatnonzero(np.bincount(sampling.indices, minlength=self.size))
        self._sampling = sampling[:, self._touched]
        self._sampling.sum_duplicates()
        sizes = abs(self._sampling)
        own = _row_sums(sizes.power(2))
        # Samples that share nodes could all be met only by a surface that swings wildly from node to node. They give
        # way, as a real plate does between the nodes; every other sample is met exactly.
        overlaps = sizes @ _row_sums(sizes.T) - own
        self.slack = 2 * np.maximum(0, overlaps - _TOLERATED_OVERLAP * own) / self.unit
        self._give = sizes @ (self._yields[self._touched] * _row_sums(sizes.T))
        self.firmness = 1 / (self.slack + 1 / (_DENT * self.unit))

    def equations(self, unknowns: Array) -> Array:
        nodes, forces = unknowns[: self.size], unknowns[self.size :] * self.unit
        return np.concatenate([self._net_loads(nodes, forces), self._heights(nodes, forces)])

    def cycle(self, right: Array, coarser: Operator) -> Array:
        loads, values, unknowns = right[: self.size], right[self.size :], np.zeros(len(right))
        nodes, forces = unknowns[: self.size], unknowns[self.size :]

        def relax(weight: float, residuals: Array) -> None:
            """A Jacobi step, with the forces that keep it on the samples (Braess and Sarazin, 1997)."""
            residuals *= self._yields
            residuals *= weight
            nodes[:] += residuals
            added = (values - self._heights(nodes, forces)) / (weight * self._give + self.slack)
            nodes[self._touched] += weight * self._yields[self._touched] * (self._sampling.T @ added)
            forces[:] += added

        def residuals() -> Array:
            found = self._net_loads(nodes, forces)
            return np.subtract(loads, found, out=found)

        for sweep, weight in enumerate(_WEIGHTS):
            relax(weight, residuals() if sweep else loads.copy())
        pulled = residuals()
        pulled[self._touched] += self._sampling.T @ (self.firmness * (values - self._heights(nodes, forces)))
        nodes += self._from_coarser @ coarser(self._from_coarser.T @ pulled)
        forces += self.firmness * (values - self._heights(nodes, forces))
        for weight in _WEIGHTS:
            relax(weight, residuals())
        forces /= self.unit
        return unknowns

    def _net_loads(self, nodes: Array, forces: Array) -> Array:
        checkpoint()
        found = self._stiffness @ nodes
        found[self._touched] -= self._sampling.T @ forces
        return found

    def _heights(self, nodes: Array, forces: Array) -> Array:
        return self._sampling @ nodes[self._touched] + self.slack * forces


def solve_plate(scales: Iterator[Scale], sampling: sparse.csr_matrix, values: Array, tolerance: float) -> Array:
    """The nodes' values, with `sampling` of them equal to `values`, to a root mean square error near `tolerance`."""
    scale = next(scales)
    checkpoint()
    finest = _Finest(scale, sampling)
    checkpoint()
    levels: list[_Finest | _Level] = [finest]
    held = sampling @ scale.from_coarser
    give = 1 / (_DENT * finest.unit)
    springs = held.T.tocsr() @ (sparse.diags(finest.firmness * give) @ held)
    for scale in scales:
        if scale.stiffness.shape[0] <= _DIRECT_NODES or len(levels) > np.log2(finest.size) / 2:
            break
        levels.append(_Level(scale, springs / give))
        springs = scale.from_coarser.T.tocsr() @ (springs @ scale.from_coarser)
        give += 1 / (_DENT * _usual_stiffness(scale))
    coarsest = sparse.csc_matrix(scale.stiffness.tocsc() + springs / give)
    # Pieces of B-splines in a sliver between barriers may depend on each other, which would make it singular.
    coarsest += sparse.diags(1e-12 * coarsest.diagonal() + 1e-14 * coarsest.diagonal().max())
    factor = splu(coarsest, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})

    def cycle(right: Array, depth: int = 0) -> Array:
        if depth == len(levels):
            return factor.solve(right)
        return levels[depth].cycle(right, lambda coarser: cycle(coarser, depth + 1))

    right = np.pad(values, (finest.size, 0))
    return _gmres(finest.equations, cycle, right, tolerance * len(right) ** 0.5)[: finest.size]


def _row_sums(matrix: Any) -> Array:
    return abs(matrix) @ np.ones(matrix.shape[1])


def _yields(row_sums: Array) -> Array:
    """Their inverses bound the eigenvalues by 1. A node that barriers leave with no link moves as the stiffest does."""
    return 1 / np.where(row_sums > 1e-6 * row_sums.max(), row_sums, row_sums.max() or 1.0)


def _usual_stiffness(scale: Scale) -> float:
    return float(np.median(scale.stiffness.diagonal())) or 1.0


def _gmres(equations: Operator, cycle: Operator, right: Array, goal: float) -> Array:
    """Preconditioned on the left, so that the residual that it watches is an estimate of the error itself."""
    solution, basis = np.zeros(len(right)), np.empty((_RESTART + 1, len(right)))
    first = 0.0
    for _ in range(_MOST_STEPS // _RESTART):
        basis[0] = cycle(right - equations(solution))
        error = float(np.linalg.norm(basis[0]))
        if error <= goal:
            return solution
        first = first or error
        basis[0] /= error
        hessenberg, start = np.zeros((_RESTART + 1, _RESTART)), error * np.eye(_RESTART + 1)[0]
        for steps in range(1, _RESTART + 1):
            direction = cycle(equations(basis[steps - 1]))
            hessenberg[:steps, steps - 1] = basis[:steps] @ direction
            direction -= hessenberg[:steps, steps - 1] @ basis[:steps]
            hessenberg[steps, steps - 1] = np.linalg.norm(direction)
            shares = np.linalg.lstsq(hessenberg[:, :steps], start, rcond=None)[0]
            error = float(np.linalg.norm(hessenberg[:, :steps] @ shares - start))
            if error <= goal:
                return solution + shares @ basis[:steps]
            basis[steps] = direction / hessenberg[steps, steps - 1]
            advance(max(0.0, np.log(first / error) / np.log(first / goal)))
        solution += shares @ basis[:_RESTART]
    warn(
        tr(
            "The calculation did not fully converge, so the surface may be off by about {error}; add some tension, or "
            "use larger cells.",
            error=error / len(right) ** 0.5,
        )
    )
    return solution
