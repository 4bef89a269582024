"""An approximate inverse of the samples' covariance matrix, with which conjugate gradients need about ten steps.

It is Vecchia's: with the sites ordered from a coarse subset to the whole, each depends only on its nearest earlier
ones. That fails where noise drowns the differences between neighbours, so such samples are merged into sites first,
and each then counts by its departure from the kriging of the sites around it.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ....common.arrays import Array, slices
from ....core import batched
from ....geometry.earlier_neighbours import nearest_earlier
from ....runtime.parallel import parallel_map
from .sites import Sites

_MERGING_SHARE = 8.0
_EARLIER = 19
_AROUND = 16  # sites
_SETS_AT_ONCE = 1500


class Preconditioner:
    def __init__(self, samples: Sites) -> None:
        sites, site = samples.merged(_MERGING_SHARE)
        self._factor, self._counts = _vecchia_factor(sites), np.bincount(site)
        self._shares, self._starts = sites.noise[site] / samples.noise, np.cumsum(self._counts) - self._counts
        is_merged = self._counts[site] > 1
        self._precision = is_merged / samples.noise
        self._links = self._prepare_departures(samples, sites, site, is_merged) if is_merged.any() else None

    def apply(self, residuals: Array) -> Array:
        means = np.add.reduceat(self._shares * residuals, self._starts)
        at_sites = self._factor.T @ (self._factor @ means)
        if self._links is None:
            return at_sites
        departures = residuals - self._links @ (self._inverses @ means[self._around][..., None]).ravel()
        departures *= self._precision
        departures -= self._shares * np.repeat(np.add.reduceat(departures, self._starts), self._counts)
        pulls = self._inverses @ (self._links.T @ departures).reshape(*self._around.shape, 1)
        at_sites -= np.bincount(self._around.ravel(), pulls.ravel(), len(means))
        return departures + self._shares * np.repeat(at_sites, self._counts)

    def _prepare_departures(self, samples: Sites, sites: Sites, site: Array, is_merged: Array) -> sparse.csr_matrix:
        """Sets the sites `_around` each merged one and their `_inverses`; gives their covariances with its samples."""
        (owners, owner), merged = np.unique(site[is_merged], return_inverse=True), samples.points[is_merged]
        framed, count = sites.points @ sites.frame, min(_AROUND, len(sites))
        self._around = cKDTree(framed, balanced_tree=False).query(framed[owners], range(1, count + 1))[1]
        self._inverses, links = np.empty((len(owners), count, count)), np.empty((len(owner), count))
        x, y = sites.points.T

        def prepare(some: slice) -> None:
            around = self._around[some]
            local = sites.points[around] - sites.points[owners[some], None]
            factors = batched.inverse_factors(sites.kernel.among(local, sites.noise[around]))
            self._inverses[some] = factors.swapaxes(1, 2) @ factors
            own = slice(*np.searchsorted(owner, [some.start, some.stop]))
            points, around = merged[own], owner[own] - some.start
            east, north = (axis[self._around[some]].take(around, axis=0) for axis in (x, y))
            links[own] = sites.kernel.at(east - points[:, :1], north - points[:, 1:])

        list(parallel_map(prepare, slices(len(owners), min(_SETS_AT_ONCE, 1 + 5000 * len(owners) // len(owner)))))
        columns = (owner[:, None] * count + np.arange(count)).astype(np.int32)
        return sparse.csr_matrix(
            (links.ravel(), columns.ravel(), np.r_[0, np.cumsum(is_merged) * count]),
            shape=(len(samples), self._around.size),
        )


def _vecchia_factor(sites: Sites) -> sparse.csr_matrix:
    """U, for which U'U is nearly the inverse. Each row is a site's error given its earlier ones, standardised."""
    order = np.argsort(sites.depths + np.random.default_rng(0).random(len(sites)))
    sets = np.empty((len(sites), _EARLIER + 1), dtype=np.int32)
    earlier = nearest_earlier(sites.points[order] @ sites.frame, np.arange(len(sites)), _EARLIER)
    sets[order, :-1], sets[order, -1] = np.r_[order, -1][earlier], order
    weights, (x, y) = np.empty(sets.shape), np.ascontiguousarray(sites.points.T)

    def factor(some: slice) -> None:
        members = sets[some].T.astype(np.intp, order="C")
        east, north, size = x[members], y[members], len(members)
        stack = np.empty((size, size, members.shape[1]))
        for j in range(1, size):
            stack[j, :j] = sites.kernel.at(east[:j] - east[j], north[:j] - north[j])
        stack[np.diag_indices(size)] = (sites.kernel.sill + sites.noise[members]) * (members >= 0)
        last = np.zeros(members.shape)
        last[-1] = 1.0
        weights[some] = batched.backward(batched.factor(stack), last).T

    list(parallel_map(factor, slices(len(sites), _SETS_AT_ONCE)))
    starts = np.arange(0, sets.size + 1, sets.shape[1])
    return sparse.csr_matrix((weights.ravel(), np.maximum(sets, 0).ravel(), starts), shape=(len(sites),) * 2)
