"""Cubic pieces on triangles, joined with continuous slopes.

scipy's version cannot be used: it would take in the flat triangles along a straight hull, which rounding decides.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import bsr_matrix

from ...common.arrays import Array
from ...runtime.progress import checkpoint
from ..plane import cross
from .triangulation import Location, Triangulation

_NEXT, _LAST = [1, 2, 0], [2, 0, 1]
_SWEEPS = 40  # each at least halves the slopes' error


class CloughTocher:
    """Each triangle is cut in three at its centroid. Piece k lies on the side that faces corner k, from A to B.

    A piece's ten Bezier ordinates are named by their powers of A, B and the centroid.
    """

    def __init__(self, mesh: Triangulation, values: Array) -> None:
        vertices, heights = mesh.points[mesh.corners], values[mesh.corners]
        slopes = _least_bending_slopes(mesh, values)[mesh.corners]
        centroids = vertices.mean(axis=1, keepdims=True)

        def third_of_the_way(to: Array) -> Array:
            return heights + np.einsum("tkc,tkc->tk", slopes, to - vertices) / 3

        b300, b030 = heights[:, _NEXT], heights[:, _LAST]
        b210, b120 = third_of_the_way(vertices[:, _NEXT])[:, _NEXT], third_of_the_way(vertices[:, _LAST])[:, _LAST]
        inner = third_of_the_way(centroids)
        b201, b021 = inner[:, _NEXT], inner[:, _LAST]
        # The slope from centroid to centroid is made linear along each side, so that both triangles agree on it.
        starts, sides = vertices[:, _NEXT], vertices[:, _LAST] - vertices[:, _NEXT]
        across = np.where(mesh.neighbours[..., None] < 0, starts + sides / 2, centroids[mesh.neighbours, 0]) - centroids
        share = cross(centroids - starts, across) / np.where(mesh.is_real[:, None], cross(sides, across), 1.0)
        at_ends = b201 + b021 - (1 - share) * (b300 + b120) - share * (b210 + b030)
        b111 = at_ends / 2 + (1 - share) * b210 + share * b120
        central = (inner + b111[:, _NEXT] + b111[:, _LAST]) / 3
        b003 = np.broadcast_to(central.mean(axis=1, keepdims=True), central.shape)
        ordinates = [b300, b210, b120, b030, b201, b111, b021, central[:, _NEXT], central[:, _LAST], b003]
        self._ordinates = np.reshape(ordinates, (10, -1))

    def __call__(self, location: Location) -> Array:
        pieces = location.weights.argmin(axis=1)
        least, a, b = np.take_along_axis(location.weights, (pieces[:, None] + np.arange(3)) % 3, axis=1).T
        a, b, c = a - least, b - least, 3 * least
        b300, b210, b120, b030, b201, b111, b021, b102, b012, b003 = self._ordinates[:, 3 * location.triangles + pieces]
        on_side = a * a * (a * b300 + 3 * b * b210) + b * b * (3 * a * b120 + b * b030)
        inward = 3 * (a * a * b201 + 2 * a * b * b111 + b * b * b021) + c * (3 * (a * b102 + b * b012) + c * b003)
        return on_side + c * inward


def _least_bending_slopes(mesh: Triangulation, values: Array) -> Array:
    """The gradients g that bend the cubics along the edges least (Nielson, 1983).

    At each sample, the sum of (2 g.e + g'.e - 3 rise) e / |e|^3 over its edges e is 0; g' is at the other end.
    """
    count, links = len(values), mesh.edges
    starts, ends = np.repeat(np.arange(count), np.diff(links.indptr)), links.indices
    edges = mesh.points[ends] - mesh.points[starts]
    scaled = edges / np.linalg.norm(edges, axis=1, keepdims=True) ** 3
    blocks = scaled[:, :, None] * edges[:, None]
    own, right = np.zeros((count, 2, 2)), np.zeros((count, 2))
    np.add.at(own, starts, 2 * blocks)
    np.add.at(right, starts, 3 * (values[ends] - values[starts])[:, None] * scaled)
    own[np.diff(links.indptr) == 0] = np.eye(2)
    inverse = np.linalg.inv(own)
    coupling = bsr_matrix((inverse[starts] @ blocks, ends, links.indptr), shape=(2 * count, 2 * count))
    slopes = alone = (inverse @ right[:, :, None]).ravel()
    for _ in range(_SWEEPS):
        checkpoint()
        slopes = alone - coupling @ slopes
    return slopes.reshape(count, 2)
