"""Pools noisy samples into the means of small cells, in which their pattern shows far better."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...core.samples import Samples
from ..models.model import VariogramModel

_FEWEST_CELLS = 600
_LEAST_POOLED = 2.5  # samples a cell
_DROWNED = 0.7  # gamma over this share of a cell's side is as large as the noise of its mean


class Pools(NamedTuple):
    """The `means` of the samples, with their errors, and of the `drift` columns. `moments` are as for a support."""

    means: Samples
    drift: Array
    moments: Array


def pooled(samples: Samples, drift: Array, model: VariogramModel) -> Pools | None:
    """None unless the noise under `model` drowns the differences between neighbours."""
    noise = model.nugget + (0.0 if samples.measurement_sd is None else samples.measurement_sd**2)
    signal, points = model.with_nugget(0.0), samples.coordinates - samples.coordinates.min(axis=0)
    side = float(points.max()) / 20.137
    while True:
        cell = np.unique(
            np.floor(points / side + 0.137) @ (2.0**17) ** np.arange(samples.dimensions), return_inverse=True
        )[1]
        counts = np.bincount(cell)
        if counts.mean() < _LEAST_POOLED:
            return None
        # How many times too large the cells are in area, roughly.
        excess = (
            float(signal.gamma(np.eye(samples.dimensions) * side * _DROWNED).max()) * counts.mean() / np.mean(noise)
        )
        if excess <= 1 and len(counts) >= _FEWEST_CELLS:
            break
        side /= max(1.2, excess**0.25)

    def means(table: Array) -> Array:
        return np.reshape([np.bincount(cell, column) / counts for column in table.T], (-1, len(counts))).T

    errors = np.sqrt(np.bincount(cell, np.broadcast_to(noise, len(cell)))) / counts
    centres = means(samples.coordinates)
    offsets = samples.coordinates - centres[cell]
    moments = means((offsets[:, :, None] * offsets[:, None]).reshape(len(cell), -1)).reshape(
        -1, *[samples.dimensions] * 2
    )
    return Pools(Samples(centres, means(samples.values[:, None]), measurement_sd=errors), means(drift), moments)
