"""The new sites that most lower the mean ordinary kriging variance over a region.

The region is a few thousand points, which are also the candidates. With K the covariance of their kriging errors,
a sample at j lowers the summed variance by sum_i K_ij^2 / (K_jj + nugget), and changes K by a term of rank one.
Sites are added greedily; then each is taken out and put back in the best place, while that helps.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Callable

import numpy as np
from scipy.linalg import cho_factor, cho_solve

from ..common.arrays import Array, diagonal, slices
from ..common.errors import VariogridError
from ..common.wording import tr
from ..core.samples import Samples
from ..kriging.covariance import Covariance
from ..kriging.method import Kriging
from ..runtime.progress import advance, checkpoint, silenced, stage, tracked
from ..search.nearest import NearestIndex
from ..variograms.models.model import VariogramModel
from .designs import Design
from .region import Region

MOST_OPTIMAL_SITES = 1000

_CANDIDATES_PER_SITE = 30
_CANDIDATES = (2000, 5000)  # fewest and most
_MOST_EXISTING = 4000
_PASSES = 10
_LEAST_GAIN = 2e-4  # of the variance, for another pass
_LEAST_NOISE = 1e-5  # of the variation, to keep smooth models solvable
_VAGUE_MEAN = 10.0  # times the variation: the variance of a mean about which nothing is known yet


def optimal_sites(region: Region, count: int, model: VariogramModel, existing: Array) -> Array:
    """The sites, in order of worth: each lowers the variance most, of those that follow it."""
    if count > MOST_OPTIMAL_SITES:
        raise VariogridError(
            tr(
                "At most {most} sites can be optimised at once; for more, a regular design does nearly as well.",
                most=MOST_OPTIMAL_SITES,
            )
        )
    points = region.cover(int(np.clip(_CANDIDATES_PER_SITE * count, *_CANDIDATES)))
    errors, noise = _error_covariance(model, points, _relevant(existing, points))
    squared = lru_cache(maxsize=3 * count)(lambda site: errors @ errors[site])

    def grown(among: Array | None = None) -> _Network:
        network = _Network(errors, squared, noise, count)
        for slot in tracked(range(count)):
            network.add(slot, network.best(among))
        return network

    # Single moves cannot turn a greedy layout into a lattice, which is hard to beat on empty ground.
    lattice = Design("regular", count).place(region, np.random.default_rng(0)).points
    on_lattice = np.unique(NearestIndex(points).nearest(lattice, 1))
    with stage(0.0, 0.2):
        starts = [grown()]
    with stage(0.2, 0.3):
        starts += [grown(on_lattice)] if len(on_lattice) >= count else []
    network = min(starts, key=lambda start: start.summed_variance)
    for sweep in range(_PASSES):
        before = network.summed_variance
        for slot in range(count):
            advance(0.3 + 0.6 * (sweep + slot / count) / _PASSES)
            network.remove(slot)
            network.add(slot, network.best())
        if network.summed_variance > before * (1 - _LEAST_GAIN):
            break
    with stage(0.9, 1.0):
        return points[grown(network.sites).sites]


def kriging_variance(model: VariogramModel, sites: Array, targets: Array) -> Array:
    """Of ordinary kriging from these sites, whatever their values."""
    with silenced():
        return np.asarray(Kriging(model).fit(Samples(sites, np.zeros(len(sites)))).predict(targets).variance)


def _relevant(existing: Array, points: Array) -> Array:
    """Of too many samples, those nearest to the points, which screen the others."""
    if len(existing) <= _MOST_EXISTING:
        return existing
    index = NearestIndex(existing)
    for count in (16, 8, 4, 2, 1):
        rows = np.unique(index.nearest(points, count))
        if len(rows) <= _MOST_EXISTING:
            break
    return existing[rows]


def _error_covariance(model: VariogramModel, points: Array, existing: Array) -> tuple[Array, float]:
    """K without the nugget, which sampling lowers nowhere but at the site itself; and the noise of a sample."""
    smooth = model.with_nugget(0.0)
    variation = float(model.gamma(np.eye(2) * diagonal(points)).max())
    if not any(structure.coefficient for structure in model.continuous):
        raise VariogridError(
            tr(
                "The variogram model is a pure nugget, with no spatial correlation, so no site is better than "
                "another; choose another model or design."
            )
        )
    covariance, noise = Covariance(smooth, np.vstack([points, existing])), max(model.nugget, _LEAST_NOISE * variation)
    errors = np.empty((len(points), len(points)))
    for rows in slices(len(points), 256):
        checkpoint()
        errors[rows] = covariance.matrix(points[rows], points)
    if not len(existing):
        errors += _VAGUE_MEAN * variation
        return errors, noise
    try:
        factor = cho_factor(covariance.matrix(existing, existing) + noise * np.eye(len(existing)), overwrite_a=True)
    except np.linalg.LinAlgError:
        raise VariogridError(
            tr("The variogram model makes the kriging equations unstable for these points; add a nugget to it.")
        ) from None
    to_points, of_mean = covariance.matrix(existing, points), cho_solve(factor, np.ones(len(existing)))
    misfit = (1 - of_mean @ to_points) / np.sqrt(of_mean.sum())
    for rows in slices(len(points), 256):
        checkpoint()
        errors[rows] += np.outer(misfit[rows], misfit) - cho_solve(factor, to_points[:, rows]).T @ to_points
    return errors, noise


class _Network:
    """New sites in numbered slots. The current K is `errors - weights' at_sites`, and is never formed.

    `squared` gives a row of the square of `errors`: the only step that reads the whole matrix.
    """

    def __init__(self, errors: Array, squared: Callable[[int], Array], noise: float, slots: int) -> None:
        self._errors, self._squared, self._noise = errors, squared, noise
        self.sites = np.full(slots, -1)
        self._at_sites = np.zeros((slots, len(errors)))
        self._squared_at_sites = np.zeros((slots, len(errors)))
        self._weights = np.zeros((slots, len(errors)))  # of each site, in kriging each point
        self._precision = np.zeros((slots, slots))  # the inverse of the sites' own covariance
        self._variances = np.diag(errors).copy()
        self._squares = np.einsum("ij,ij->i", errors, errors)

    @property
    def summed_variance(self) -> float:
        return float(self._variances.sum())

    def best(self, among: Array | None = None) -> int:
        """The free candidate that gains most; of those that rounding alone separates, the first."""
        gains = self._squares / (np.maximum(self._variances, 0) + self._noise)
        free = np.setdiff1d(np.arange(len(gains)) if among is None else among, self.sites)
        gains = gains[free]
        return int(free[np.argmax(gains >= gains.max() - 1e-9 * np.ptp(gains))])

    def add(self, slot: int, site: int) -> None:
        self.sites[slot] = site
        self._at_sites[slot], self._squared_at_sites[slot] = self._errors[site], self._squared(site)
        mix = -self._weights[:, site]
        mix[slot] = 1.0
        self._change(mix, -1 / (max(self._variances[site], 0.0) + self._noise))

    def remove(self, slot: int) -> None:
        self._change(self._precision[slot].copy(), 1 / self._precision[slot, slot])
        self.sites[slot] = -1
        self._weights[slot] = self._precision[slot] = self._precision[:, slot] = 0.0

    def _change(self, mix: Array, scale: float) -> None:
        """K += scale v v', where v is this mix of the sites' rows of `errors`."""
        vector = mix @ self._at_sites
        product = mix @ self._squared_at_sites - (self._at_sites @ vector) @ self._weights
        self._squares += scale * vector * (2 * product + scale * vector * (vector @ vector))
        self._variances += scale * vector**2
        self._weights -= np.outer(scale * mix, vector)
        self._precision -= np.outer(scale * mix, mix)
