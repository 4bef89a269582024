"""The stiffness of a stretched elastic plate on a mesh, and on ever coarser ones.

Its energy is (1 - T) (zxx^2 + 2 zxy^2 + zyy^2) + T (zx^2 + zy^2), summed over every difference that fits in the mesh
and crosses no barrier. The least energy has (1 - T) del^4 z = T del^2 z, with free edges on the border and on barriers.
Each coarse node is a quadratic B-spline on the finer ones, which is smooth enough to carry bending.
"""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...common.arrays import Array, slices
from ...runtime.progress import checkpoint
from .mesh import Mesh

# Barriers may leave an area with too few samples to fix its tilt. A tension this slight, over the whole mesh, does.
_LEVELLING = 1e-4
_NODES_PER_STRIP = 12_000


class Scale(NamedTuple):
    """The `stiffness` at one scale, and the map from the next coarser scale's values onto its own."""

    stiffness: Any
    from_coarser: sparse.csr_matrix


class _Strips:
    """A sum of Kronecker products, as a matrix for each strip of the grid's rows.

    All the inner strips share one, which stays in the processor's cache and takes next to no memory.
    """

    def __init__(self, terms: list[tuple[Any, Any]]) -> None:
        self._terms = terms
        rows, columns = (factor.shape[0] for factor in terms[0])
        self.shape = (rows * columns,) * 2
        self._strips: list[Any] = []
        self._matrices: dict[Any, sparse.dia_matrix] = {}
        bands = [sparse.csr_matrix(down) for down, _ in terms]
        for own in slices(rows, _NODES_PER_STRIP // columns):
            checkpoint()
            reached = slice(max(0, own.start - 2), min(rows, own.stop + 2))
            parts = [band[own, reached].toarray() for band in bands]
            key = parts[0].shape, np.array(parts).tobytes()
            if key not in self._matrices:
                products = (sparse.kron(part, across, format="csr") for part, (_, across) in zip(parts, terms))
                self._matrices[key] = sparse.dia_matrix(sum(products))
            self._strips.append((key, *(slice(span.start * columns, span.stop * columns) for span in (own, reached))))

    def __matmul__(self, values: Array) -> Array:
        product = np.empty(len(values))
        for key, own, reached in self._strips:
            product[own] = self._matrices[key] @ values[reached]
        return product

    def __abs__(self) -> _Strips:
        other = copy(self)
        other._matrices = {key: abs(matrix) for key, matrix in self._matrices.items()}
        return other

    def diagonal(self) -> Array:
        return np.sum([np.outer(down.diagonal(), across.diagonal()).ravel() for down, across in self._terms], axis=0)

    def tocsc(self) -> sparse.csc_matrix:
        return sum(sparse.kron(down, across, format="csc") for down, across in self._terms)


def plate_scales(mesh: Mesh, tension: float, is_used: Array) -> Iterator[Scale]:
    """From the finest, whose nodes are those of the mesh that are used, without end."""
    return _cut_scales(mesh, tension, is_used) if mesh.is_cut else _whole_scales(mesh.grid.shape, tension)


def _terms(tension: float) -> list[tuple[float, tuple[int, int]]]:
    """The weight of each squared difference, and its order down and across."""
    bending = [(1 - tension, (2, 0)), (2 * (1 - tension), (1, 1)), (1 - tension, (0, 2))]
    return [term for term in (*bending, (tension, (1, 0)), (tension, (0, 1))) if term[0]]


def _differences(count: int, order: int) -> sparse.csr_matrix:
    weights = ([1.0], [-1.0, 1.0], [1.0, -2.0, 1.0])[order]
    return sparse.diags(weights, list(range(order + 1)), shape=(count - order, count), format="csr")


def _refinement(places: Array) -> tuple[sparse.csr_matrix, tuple[int, ...]]:
    """From a coarser lattice, whose shape is given too, to nodes at these whole places, in any number of dimensions."""
    shape = tuple(along.max() // 2 + 2 for along in places.T)
    parents, weights = np.zeros((len(places), 1), dtype=np.int32), np.ones((len(places), 1))
    for along, size in zip(places.T.astype(np.int32), shape):
        checkpoint()
        first, share = parents * np.int32(size) + along[:, None] // 2, 0.25 + 0.5 * (along[:, None] % 2)
        parents, weights = np.hstack([first, first + 1]), np.hstack([weights * (1 - share), weights * share])
    checkpoint()
    starts = np.arange(0, parents.size + 1, parents.shape[1])
    return sparse.csr_matrix((weights.ravel(), parents.ravel(), starts), shape=(len(places), np.prod(shape))), shape


def _whole_scales(shape: tuple[int, ...], tension: float) -> Iterator[Scale]:
    """Without barriers each term is a product of one matrix down and one across, which are coarsened on their own."""
    factors = [[(steps := _differences(count, order)).T @ steps for order in range(3)] for count in shape]
    while True:
        stiffness = _Strips(
            [(weight * factors[0][down], factors[1][across]) for weight, (down, across) in _terms(tension)]
        )
        from_coarser, coarser = _refinement(np.indices(shape, dtype=np.int32).reshape(2, -1).T)
        yield Scale(stiffness, from_coarser)
        along = [_refinement(np.arange(count)[:, None])[0] for count in shape]
        factors, shape = [[one.T @ factor @ one for factor in axis] for one, axis in zip(along, factors)], coarser


def _cut_scales(mesh: Mesh, tension: float, is_used: Array) -> Iterator[Scale]:
    down, right, (rows, columns) = mesh.down, mesh.right, mesh.grid.shape
    is_whole = {
        (1, 0): down[:-1],
        (0, 1): right[:, :-1],
        (2, 0): down[:-2] & down[1:-1],
        (0, 2): right[:, :-2] & right[:, 1:-1],
        (1, 1): down[:-1, :-1] & down[:-1, 1:] & right[:-1, :-1] & right[1:, :-1],
    }
    parts = []
    for weight, orders in _terms(max(tension, _LEVELLING / max(rows, columns) ** 2)):
        checkpoint()
        steps = sparse.kron(_differences(rows, orders[0]), _differences(columns, orders[1]), format="csr")
        parts.append(steps[is_whole[orders].ravel()][:, is_used] * weight**0.5)
    steps = sparse.vstack(parts, format="csr")
    stiffness = steps.T.tocsr() @ steps
    del parts, steps
    places, links = mesh.node_places(np.flatnonzero(is_used)), mesh.links()[is_used][:, is_used]
    while True:
        from_coarser, places, links = _split_refinement(places, links)
        yield Scale(stiffness, from_coarser)
        checkpoint()
        stiffness = from_coarser.T.tocsr() @ (stiffness @ from_coarser)


def _split_refinement(places: Array, links: sparse.csr_matrix) -> tuple[sparse.csr_matrix, Array, sparse.csr_matrix]:
    """Each piece that barriers cut a coarse B-spline into becomes a node. Also gives those nodes' places and links.

    Entry 4 n + k of the refinement joins node n to its parent k: bit 0 of k is a step down, and bit 1 one across.
    """
    whole, shape = _refinement(places)
    starts, ends = (nodes.astype(np.int32) for nodes in links.nonzero())
    joined = []
    shift = (places[ends] // 2 - places[starts] // 2) @ (1, 2)  # links run down or across, by one place
    for parent in range(4):
        checkpoint()
        shared = np.flatnonzero(parent & shift == shift)
        joined.append((4 * starts[shared] + parent, 4 * ends[shared] + parent - shift[shared].astype(np.int32)))
    pairs = tuple(np.concatenate(side) for side in zip(*joined))
    graph = sparse.csr_matrix((np.ones(len(pairs[0]), dtype=bool), pairs), shape=(whole.nnz,) * 2)
    count, pieces = connected_components(graph, directed=False)
    parents = np.empty(count, dtype=np.intp)
    parents[pieces] = whole.indices
    around = pieces.reshape(-1, 4)
    pairs = around[:, [0, 2, 0, 1]].ravel(), around[:, [1, 3, 2, 3]].ravel()
    return (
        sparse.csr_matrix((whole.data, pieces, whole.indptr), shape=(len(places), count)),
        np.column_stack(np.divmod(parents, shape[1])),
        sparse.csr_matrix((np.ones(len(pairs[0]), dtype=bool), pairs), shape=(count, count)),
    )
