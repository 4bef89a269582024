"""Telling a population from a component that has shrunk onto a few values.

Any sample has values that lie close together by chance, and a narrow component on them raises the likelihood.
"""

from __future__ import annotations

import numpy as np

from ...common.arrays import Array
from .likelihood import Likelihood

_ORDINARY_NARROWNESS = 4.0
_FEW_VALUES = 30.0
_TOO_FEW_VALUES = 5.0
_CHARGE = 4.0  # log-likelihood units for each factor e of narrowness


def collapse_charges(likelihood: Likelihood, positions: Array) -> Array:
    """What is taken off the log-likelihood of each peak when peaks are compared. It never moves a peak.

    The narrower a component, the more places it could have tried, so the gain that chance offers grows as the
    logarithm of its narrowness. The charge does too, and fades as the component holds more values.
    """
    narrowness, counts = _sizes(likelihood, positions)
    excess = np.log(np.maximum(narrowness / _ORDINARY_NARROWNESS, 1))
    return _CHARGE * (excess / (1 + (counts / _FEW_VALUES) ** 2)).sum(axis=1)


def has_slight_component(likelihood: Likelihood, position: Array) -> bool:
    """Whether a component with something to fit rests on too few values for it."""
    counts = likelihood.weights(position) * likelihood.data.count
    return any(counts[number] < _TOO_FEW_VALUES for number, _, _ in likelihood.slots)


def _sizes(likelihood: Likelihood, positions: Array) -> tuple[Array, Array]:
    """By position and component: the data's interquartile range over the component's, and the values it holds."""
    data, widths = likelihood.data, np.empty((len(positions), len(likelihood.parts)))
    with np.errstate(all="ignore"):
        for number, part in enumerate(likelihood.parts):
            quartiles = part.family.quantile([0.25, 0.75], *likelihood.values(number, positions.T[:, :, None]))
            widths[:, number] = np.nan_to_num(np.diff(quartiles)[..., 0])
            if data.is_tied:  # how narrow a component is within one class is not determined
                limits = data.classes.edges[1:-1]
                within = np.clip(np.searchsorted(limits, quartiles[..., 0]), 1, len(limits) - 1)
                widths[:, number] = np.maximum(widths[:, number], np.diff(limits)[within - 1] / 2)
    whole = np.ptp(np.quantile(data.typical, [0.25, 0.75])) or data.spread
    return whole / np.maximum(widths, 1e-12 * whole), likelihood.weights(positions) * data.count
