"""Stand-ins for censored readings, each from its station's other readings and from those of its neighbours."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array, slices
from ..core import batched
from ..core.samples import Samples
from ..kriging.censoring import StandIns, propagate
from ..kriging.drift import Drift
from ..kriging.solvers.algebra import dots
from ..runtime.progress import checkpoint
from .model import SpaceTimeModel
from .network import Network

_OWN = np.array([-1, 1, -2, 2, -3, 3, -6, 6])  # readings before and after
_STATIONS = 6
_AT_ONCE = 2000
_MOST_KEPT = 30_000  # censored readings whose covariances are held in single precision


def stand_ins_for(samples: Samples, network: Network, model: SpaceTimeModel, names: tuple[str, ...]) -> StandIns:
    """`names` are those of the covariates."""
    rows = samples.censored
    near, sill = _neighbours(network, rows), model.sill
    points = np.column_stack([network.places[network.stations], network.times])
    size, own = len(near), np.vstack([near, rows])
    below = np.tril_indices(size + 1, -1)
    covariances = np.empty((len(below[0]), len(rows)), dtype=float if len(rows) <= _MOST_KEPT else np.float32)
    for chunk in slices(len(rows), _AT_ONCE):
        checkpoint()
        covariances[:, chunk] = sill - model.gamma(points[own[below[0], chunk]] - points[own[below[1], chunk]])
    errors = np.zeros(len(samples)) if samples.measurement_sd is None else samples.measurement_sd**2
    expected = samples.values.copy()

    def leave_out(current: Samples, variances: Array) -> tuple[Array, Array]:
        # The drift is that of the expected values, since the stand-ins' own may lie anywhere.
        prior = expected - Drift([samples.with_values(expected)], covariate_names=names).residuals
        noise, residuals = np.asarray(current.measurement_sd) ** 2, current.values - prior
        mean, variance = np.empty((2, len(rows)))
        for chunk in slices(len(rows), _AT_ONCE):
            checkpoint()
            stack, members = np.zeros((size + 2, size, len(rows[chunk]))), near[:, chunk]
            stack[below] = covariances[:, chunk]
            stack[np.diag_indices(size)] = (sill * (1 + 1e-6) + noise[members]) * (members >= 0)
            stack[size + 1] = residuals[members]
            links, white = batched.factor(stack)[size:]
            mean[chunk], variance[chunk] = prior[rows[chunk]] + dots(links, white), sill - dots(links, links)
        variance = np.maximum(variance, 0.0) + errors[rows]
        expected[rows] = mean + (current.values[rows] - mean) * variance / (variance + variances)
        return mean, variance

    return propagate(samples, sill, leave_out)


def _neighbours(network: Network, rows: Array) -> Array:
    """As (neighbours, rows), with -1 for none."""
    stations, times = network.stations[rows], network.times[rows]
    others = network.nearest_stations(network.places[stations], _STATIONS + 1)[:, 1:].T
    after = network.slots_after(others, times)
    own = network.rows_at(stations, network.slots_after(stations, times) + _OWN[:, None])
    return np.vstack([own, *(network.rows_at(others, after + offset) for offset in (0, -1, 1))])
