"""Which pairs of points belong together: classes of distance, and directions."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...common.arrays import Array
from ...common.errors import VariogridError
from ...common.wording import tr
from ...geometry.anisotropy import unit_vectors

MOST_LAGS = 1000


def check_lags(lag: float, count: int = 1, tolerance: float | None = None) -> None:
    if not 0 < lag < math.inf or not (tolerance is None or 0 < tolerance < math.inf):
        raise VariogridError(tr("The lag and its tolerance must be above 0; leave them empty to have them chosen."))
    if not 1 <= count <= MOST_LAGS:
        raise VariogridError(tr("The number of lags must be from 1 to {most}.", most=MOST_LAGS))


class LagClasses:
    """(0, lag], (lag, 2 lag], ...; with a `tolerance`, (k lag - tolerance, k lag + tolerance] for k from 1.

    Classes may overlap or leave gaps, so pairs are summed in the bins between all their edges. Bin 0 and the
    last hold the pairs that are too close and too far.
    """

    def __init__(self, lag: float, count: int, tolerance: float | None = None) -> None:
        check_lags(lag, count, tolerance)
        steps = np.arange(1.0, count + 1)
        below, above = (1.0, 0.0) if tolerance is None else (tolerance / lag,) * 2
        limits = np.maximum([steps - below, steps + above], 0.0)
        _, kept, places = np.unique(limits.ravel().round(12), return_index=True, return_inverse=True)
        self.lower, self.upper = limits * lag
        self.reach = float(self.upper[-1])
        self.bins = len(kept) + 1
        self._edges = limits.ravel()[kept] * lag
        self._lag = lag if np.allclose(np.diff(self._edges), lag, rtol=1e-12, atol=0) else None
        starts, ends = places.reshape(2, count, 1)
        self.membership = (np.arange(self.bins) > starts) & (np.arange(self.bins) <= ends)

    def bins_of(self, distances: Array, slack: float) -> Array:
        """A distance up to `slack` past an edge is on it, so that rounding cannot split a lattice's pairs."""
        if self._lag is None:
            return np.searchsorted(self._edges + slack, distances)
        places = distances * (1 / self._lag)
        places += 1 - (self._edges[0] + slack) / self._lag
        # Even edges start within a lag of 0, and truncation sends what is just below 0 to bin 0.
        return np.minimum(places, self.bins - 1, out=places).astype(np.intp)


@dataclass(frozen=True)
class Direction:
    """The pairs within `tolerance` degrees of an axis and `bandwidth` of its line: a cone, then a cylinder.

    `azimuth` is in degrees clockwise from north, `dip` in degrees up, and the bandwidth in the coordinates' unit. With
    no azimuth and no dip it holds every pair; with no azimuth and a dip of 0, those near the horizontal plane.

    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1, 2, 3, 4])
    >>> experimental_variogram(samples, 100, 1, directions=[Direction(0), Direction(90)]).gamma.tolist()
    [2.0, 0.5]
    """

    azimuth: float | None = None
    dip: float | None = None
    tolerance: float = 22.5
    bandwidth: float = math.inf

    def __post_init__(self) -> None:
        if not 0 <= self.tolerance <= 90:
            raise VariogridError(tr("The angle tolerance must be from 0 to 90 degrees."))
        if not self.bandwidth > 0:
            raise VariogridError(tr("The bandwidth must be above 0; leave it empty for no limit."))
        if not abs(self.dip or 0) <= 90:
            raise VariogridError(tr("A dip must be from -90 to 90 degrees."))
        if self.azimuth is None and self.dip not in (None, 0, 90, -90):
            raise VariogridError(tr("A dip other than 0 or 90 degrees needs an azimuth; give one for each dip."))

    def axis(self, dimensions: int) -> Array | None:
        """The unit vector along it, if it has one. A line has only its own."""
        if (self.azimuth is not None and dimensions < 2) or (self.dip and dimensions < 3):
            raise VariogridError(tr("Azimuths need points in 2D or 3D, and dips need 3D; leave them empty."))
        if dimensions == 1:
            return np.ones(1)
        if self.azimuth is None and not self.dip:
            return None
        return unit_vectors(self.azimuth or 0.0, self.dip or 0.0)[:dimensions]

    def select(self, tails: Array, heads: Array, distances: Array, slack: float) -> tuple[Array | None, Array | None]:
        """For each tail and head: whether the pair is kept (None: all are), and how far along the axis it runs."""
        dimensions = tails.shape[1]
        axis = self.axis(dimensions)
        angle = math.radians(self.tolerance)
        if axis is None:
            if self.dip is None or dimensions < 3:
                return None, None
            rise = np.abs(heads[:, 2] - tails[:, 2:]).ravel()
            return rise <= np.minimum(distances * math.sin(angle), self.bandwidth) + slack, None
        along = (heads @ axis - (tails @ axis)[:, None]).ravel()
        if dimensions == 1:
            return None, along
        # A cosine is too flat near 0 to be given slack, so the distance from the axis is measured itself.
        across = np.zeros(len(along))
        for normal in np.linalg.svd(axis[None])[2][1:]:
            across += np.square(heads @ normal - (tails @ normal)[:, None]).ravel()
        widest = np.minimum(distances * math.sin(angle), self.bandwidth)
        widest += slack
        return across <= np.square(widest, out=widest), along
