"""Franke and Nielson's nodal functions: a quadratic through each sample, fitted to the samples around it."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Array, compact_chunks, slices
from ...core.samples import Samples
from ...runtime.parallel import parallel_map
from ...search.finder import NeighbourFinder
from ...search.settings import Search
from ...search.vectors import east_north
from ..neighbourhood import Neighbourhood
from ..polynomials import fit_terms, monomials, term_degrees

_NEIGHBOURS = {1: 5, 2: 14, 3: 18}  # by dimensions; the last one sets the radius, and gets no weight
_FITS_AT_ONCE = 4096


class NodalQuadratics:
    """A sample whose neighbours do not determine a quadratic gets a plane, or failing that its own value."""

    def __init__(self, samples: Samples, search: Search) -> None:
        self._values, self._columns = samples.values, np.ascontiguousarray(samples.coordinates.T)
        self._dimensions = 2 if search.on_globe else samples.dimensions
        self._count = _NEIGHBOURS[self._dimensions]
        # One to spare, so that a fit can be done again without any one sample.
        around = Search(self._count + 1, barriers=search.barriers, on_globe=search.on_globe)
        self._finder = NeighbourFinder(around, samples.coordinates)
        self._around = np.full((self._count + 1, len(samples)), len(samples), dtype=np.int32)
        self._coefficients = np.empty((len(term_degrees(self._dimensions, 2)), len(samples)))

        def fit(nodes: Array) -> None:
            for batch, found in self._finder.batches(samples.coordinates[nodes], nodes):
                self._around[: found.rows.shape[1], nodes[batch]] = found.rows.T
            self._coefficients[:, nodes] = self._fit(nodes, self._around[:, nodes])

        list(parallel_map(fit, compact_chunks(samples.coordinates, _FITS_AT_ONCE)))

    def at_targets(self, near: Neighbourhood) -> Array:
        """Each neighbour's quadratic at its target. One that was fitted to a left-out target is fitted again."""
        coefficients = near.gather(self._coefficients)
        if near.left_out is not None:
            place, target = np.nonzero((near.gather(self._around) == near.left_out).any(axis=0) & near.present)
            for piece in slices(len(place), _FITS_AT_ONCE):
                nodes = near.rows[place[piece], target[piece]]
                around = self._around[:, nodes]
                around[around == near.left_out[target[piece]]] = len(self._values)
                coefficients[:, place[piece], target[piece]] = self._fit(nodes, np.sort(around, axis=0))
        lags = east_north(-near.lags, near.gather(self._columns)) if near.finder.search.on_globe else -near.lags
        return near.gather(self._values) + np.einsum("pkt,pkt->kt", coefficients, monomials(lags, 2))

    def _fit(self, nodes: Array, around: Array) -> Array:
        near = Neighbourhood(self._finder, self._columns, self._columns[:, nodes], around)
        distances = np.sqrt(near.squares)
        radius = np.sort(distances, axis=0)[self._count - 1]
        is_short = np.isinf(radius)
        radius[is_short] = 2 * distances.max(axis=0, where=near.present, initial=0.0)[is_short]
        radius[radius == 0] = 1.0
        weights = np.maximum(radius / distances - 1 - 1e-9, 0.0) ** 2
        degrees = term_degrees(self._dimensions, 2)
        rises = near.gather(self._values) - self._values[nodes]
        return fit_terms(monomials(near.flat_lags / radius, 2), rises, weights, degrees)[0] / radius ** degrees[:, None]
